package suite

import (
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/course/structure"
	"minijava/parser/grammarfile"
)

// planOperatorChanges holds each operator against the others that can stand in its place.
func (c *checkPlanner) planOperatorChanges(e expressionSite) {
	o := c.operators
	c.planChanges(e.frame, []string{e.a}, o.binary, []string{e.b})
	c.planChanges(e.frame, nil, o.prefix, []string{e.a})
	var postfix []string
	for _, suffix := range e.suffixes {
		if len(suffix) == 1 {
			postfix = append(postfix, suffix[0])
		}
	}
	c.planChanges(e.frame, []string{e.a}, postfix, nil)
}

// planOtherOperatorChanges does the same for those that stand outside of expressions, as "<" may in a condition, and "+=".
func (c *checkPlanner) planOtherOperatorChanges() {
	o := c.operators
	var assigning []string
	for _, operator := range o.binary {
		if symbol := operator + "="; slices.Contains(c.Vocabulary().Symbols, symbol) {
			assigning = append(assigning, symbol)
		}
	}
	for _, others := range [][]string{o.comparisons, assigning} {
		others = slices.DeleteFunc(slices.Clone(others), func(word string) bool { return slices.Contains(o.binary, word) })
		if len(others) > 0 {
			c.planChangesAt(others[0], others)
		}
	}
}

// planLiteralChanges holds two literals of each class against each other.
func (c *checkPlanner) planLiteralChanges() {
	for _, class := range c.Vocabulary().Classes {
		switch {
		case class.Role == grammarfile.Characters:
			c.planChangesAt(class.Name, []string{"'a'", "'b'"})
		case c.marker(class.Name, 0) != "" && !c.isNameClass(class.Name):
			c.planChangesAt(class.Name, []string{c.marker(class.Name, 0), c.marker(class.Name, 1)})
		}
	}
	c.planChangesAt("true", []string{"true", "false"})
}

// planChangesAt puts some rivals in the place of a word: in an expression if it is one, or else in the shortest sentence that has it.
func (c *checkPlanner) planChangesAt(word string, rivals []string) {
	if o := c.operators; len(o.binary) > 0 && c.hasSentence(o.in(word)) {
		c.planChanges(frame{o.before, o.after}, nil, rivals, nil)
	} else if d, at, isFound := c.holding(word); isFound {
		c.planChanges(frame{d.words[:at], d.words[at+1:]}, nil, rivals, nil)
	}
}

// planChanges plans a check for each of some rivals but the first, which holds it against those before it.
func (c *checkPlanner) planChanges(f frame, left, rivals, right []string) {
	widest := 0
	for _, rival := range rivals {
		widest = max(widest, len(rival))
	}
	codeWith := func(rival string) []string {
		if !c.isTight {
			rival += strings.Repeat(" ", widest-len(rival))
		}
		return slices.Concat(left, []string{rival}, right)
	}
	for i, rival := range rivals {
		check, isSure := c.checkOf(f, codeWith(rival))
		for _, other := range within(c.operators.reach(), i, rivals[:i]) {
			if code := c.variantOf(check, f, codeWith(other)); code != "" && !maySayTheSame(rival, other) {
				check.Unlike = append(check.Unlike, code)
			}
		}
		if isSure && check.Unlike != nil {
			c.addCheck(structure.Contents, "a tree of its own for ", check)
		}
	}
}

// maySayTheSame reports whether a language that has both of two operators may mean the same by them.
func maySayTheSame(a, b string) bool {
	synonyms := []string{"!= <> ~= /= # ne", "== = eq", "&& & and", "|| | or", "! ~ not", "% mod", "** ^", "/ div", "= := <-"}
	both := []string{strings.ToLower(a), strings.ToLower(b)}
	return both[0] == both[1] || slices.ContainsFunc(synonyms, func(words string) bool { return hasAll(strings.Fields(words), both) })
}

// planNameChecks plans a check for each place where a name can stand.
func (c *checkPlanner) planNameChecks() {
	const mostChecks = 80
	isTried := map[string]bool{}
	for _, words := range c.sentences {
		parts := c.rulesIn(words)
		for _, part := range parts {
			place := fmt.Sprintln(part.parent, ownWordAt(part.from-1, part, parts), part.kind, ownWordAt(part.to, part, parts))
			isName := part.to == part.from+1 && c.isNameClass(words[part.from])
			if isName && !isTried[place] && !isParameterOfMain(words, part.from) && len(isTried) < mostChecks {
				isTried[place] = true
				c.planNameCheck(words, part.from)
			}
		}
	}
}

// ownWordAt returns the word at an index if the rule around a part spells that out, as it does the "extends" before a name.
func ownWordAt(index int, beside part, parts []part) string {
	for _, other := range parts {
		if other.isAt(index, index+1) && other.parent == beside.parent && other.isToken {
			return other.kind
		}
	}
	return ""
}

// isParameterOfMain knows the one name that a MiniJava's tree can do without: that of main(String[] args).
func isParameterOfMain(words []string, at int) bool {
	main := slices.Index(words[:at], "main")
	return main >= 0 && !slices.Contains(words[main:at], ")")
}

// planNameCheck takes the name's line for its code, so that a failure can show the name among its neighbours.
func (c *checkPlanner) planNameCheck(words []string, at int) {
	name := c.marker(words[at], 0)
	check, isSure := c.checkOf(frame{words[:at], words[at+1:]}, []string{name})
	lineStart := strings.LastIndex(check.Before, "\n") + 1
	restOfLine, _, _ := strings.Cut(check.After, "\n")
	check.Code = check.Before[lineStart:] + check.Code + restOfLine
	check.Before = check.Before[:lineStart]
	check.After = check.After[len(restOfLine):]
	check.Names = []string{name}
	if isSure {
		c.addCheck(structure.Contents, "the name "+name+" in ", check)
	}
}
