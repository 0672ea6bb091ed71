package lexgen

import (
	"slices"
	"strings"

	"minijava/scanner/automata"
	"minijava/syntax"
)

// An openRules is what the rules so far leave open.
type openRules struct {
	scopes  [][]int // the conditions of each open "<S>{"
	sharing int     // rules whose action is "|"
}

func (r *specReader) closeRules(open openRules) error {
	switch {
	case len(open.scopes) > 0:
		return r.errorAt(r.at, r.at, "a start condition's '{' is never closed")
	case open.sharing > 0:
		last := r.rules[len(r.rules)-1].span
		return r.errorAt(int(last.Start), int(last.End), "the action '|' needs a rule after it")
	}
	return nil
}

// Rule = [ Conditions ] ( "{" | ( pattern | "<<EOF>>" ) ( "|" | action ) ) .
func (r *specReader) ruleOrScope(open *openRules) (err error) {
	var next rule
	next.conditions, err = r.conditionList()
	if err != nil {
		return err
	}
	opensScope := next.conditions != nil && r.gotScopeOpener()
	if len(open.scopes) > 0 {
		next.conditions = slices.Concat(next.conditions, open.scopes[len(open.scopes)-1])
		slices.Sort(next.conditions)
		next.conditions = slices.Compact(next.conditions)
	}
	if opensScope {
		open.scopes = append(open.scopes, next.conditions)
		return nil
	}

	start := r.at
	next.Pattern, err = r.pattern()
	if err != nil {
		return err
	}
	if len(r.rules) == automata.MaxStates {
		return automata.ErrStates
	}
	written := strings.TrimRight(r.text[start:r.at], " \t\r\n")
	next.span = syntax.SpanOf(start, start+len(written))
	r.rules = append(r.rules, next)
	r.skipGap()
	if r.got("|") {
		open.sharing++
		return nil
	}
	if r.isJFlex && !strings.HasPrefix(r.text[r.at:], "{") {
		return r.errorAt(start, r.at, "this rule has no action between '{' and '}'")
	}
	code, err := r.action()
	for i := len(r.rules) - 1 - open.sharing; i < len(r.rules); i++ {
		r.rules[i].code = code
	}
	open.sharing = 0
	return err
}

// pattern reads a rule's pattern. That of <<EOF>> has no Head.
func (r *specReader) pattern() (automata.Pattern, error) {
	if r.atEndOfFileRule() {
		r.at += len("<<EOF>>")
		return automata.Pattern{}, nil
	}
	pattern, err := r.parse(r.at, len(r.text), r.syntax().Parse)
	if err != nil {
		return pattern, err
	}
	if r.isLazy {
		pattern.Head, err = pattern.Head.Eager()
	}
	if err != nil {
		return pattern, r.errorAt(r.at, pattern.End, "%v", err)
	}
	r.at = pattern.End
	return pattern, nil
}

// skipGap skips blanks, and for JFlex line ends and comments too.
func (r *specReader) skipGap() {
	if r.isJFlex {
		r.at = automata.SkipJFlexGap(r.text, r.at)
	}
	r.take(" \t")
}

func (r *specReader) atEndOfFileRule() bool {
	return strings.EqualFold(r.text[r.at:min(len(r.text), r.at+len("<<EOF>>"))], "<<EOF>>")
}

// gotScopeOpener takes a '{' that starts no {name}.
func (r *specReader) gotScopeOpener() bool {
	r.skipGap()
	rest, opens := strings.CutPrefix(r.text[r.at:], "{")
	if r.isJFlex {
		rest = strings.TrimLeft(rest, " \t")
	}
	afterName := strings.TrimLeft(rest, automata.NameChars)
	if !opens || len(afterName) < len(rest) && strings.HasPrefix(strings.TrimLeft(afterName, " \t"), "}") {
		return false
	}
	return r.got("{")
}

// Conditions = "<" ( "*" | name { "," name } ) ">" .
func (r *specReader) conditionList() (numbers []int, err error) {
	if r.got("<*>") {
		for number := range r.conditions {
			numbers = append(numbers, number)
		}
		return numbers, nil
	}
	opener := r.at
	if r.atEndOfFileRule() || !r.got("<") {
		return nil, nil
	}
	for more := true; more; more = r.got(",") {
		r.take(" \t")
		start := r.at
		name := r.take(automata.NameChars)
		number := r.conditionNumber(name)
		if name == "" {
			return nil, r.errorAt(opener, opener+1, `'<' starts a list of start conditions; for the symbol, write "<"`)
		}
		if number < 0 {
			return nil, r.errorAt(start, r.at, "the start condition %s is not declared with %%s or %%x", name)
		}
		numbers = append(numbers, number)
		r.take(" \t")
	}
	if !r.got(">") {
		return nil, r.errorAt(opener, r.at, "this list of start conditions has no '>'")
	}
	return numbers, nil
}

func (s *spec) conditionNumber(name string) int {
	if name == "0" {
		return 0
	}
	return slices.IndexFunc(s.conditions, func(c condition) bool { return c.name == name })
}

// activeIn returns the start conditions in which a rule can match.
func (s *spec) activeIn(r rule) []int {
	active := r.conditions
	for number, c := range s.conditions {
		if r.conditions == nil && !c.exclusive {
			active = append(active, number)
		}
	}
	return active
}
