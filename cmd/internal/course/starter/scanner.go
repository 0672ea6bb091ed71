package starter

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"minijava/cmd/internal/course/starter/stages"
	"minijava/parser/grammarfile"
)

// A branch is one choice of the scanner's main loop. It is written in Go, which
// differs from Java there in little but the names.
type branch struct {
	condition string
	action    string
}

// branches returns the choices for the kit's language, in the order that makes the longest match win.
func (m *maker) branches() []branch {
	branches := m.commentBranches()
	add := func(needs, condition, action string) {
		if m.holds[needs] {
			branches = append(branches, branch{condition, action})
		}
	}
	startsName := "isLetter(c)"
	if m.holds["underscore-names"] {
		startsName += " || c == '_'"
	}
	startsNumber := "isDigit(c)"
	if m.holds["reals"] {
		startsNumber += " || c == '.' && isDigit(s.peekChar())"
	}
	add("patterns", "s.atPattern()", "return s.scanPattern()")
	add("names", startsName, "return s.scanName()")
	add("names", startsNumber, "return s.scanNumber()")
	add("strings", `c == '"'`, "return s.scanString()")
	add("refuses-strings", `c == '"'`, "s.skipString()")
	add("characters", `c == '\''`, "return s.scanCharacter()")
	add("operators", "s.isAtAny(syntax.Operators)", "return s.scanOperator()")
	add("symbols", "s.isAtAny(syntax.Symbols)", "return s.scanSymbol()")
	add("lone-halves", "c == '"+strings.Join(m.lexicon.LoneHalves, "' || c == '")+"'", "return s.repairLoneHalf()")
	for i := len(m.lexicon.Comments); i < len(branches); i++ {
		branches[i] = branch{m.translate(branches[i].condition), m.translate(branches[i].action)}
	}
	return branches
}

func (m *maker) commentBranches() (branches []branch) {
	longestFirst := slices.Clone(m.lexicon.Comments)
	slices.SortStableFunc(longestFirst, func(a, b grammarfile.Comment) int { return len(b.Opener) - len(a.Opener) })
	for _, comment := range longestFirst {
		marks := "(" + m.quote(comment.Opener) + ", " + m.quote(comment.Closer) + ")"
		action := map[string]string{
			"line-comments":   m.translate("s.skipLineComment()"),
			"block-comments":  m.translate("s.skipBlockComment") + marks,
			"nested-comments": m.translate("s.skipNestedComment") + marks,
		}[kindOf(comment)]
		branches = append(branches, branch{m.startsComment(comment.Opener), action})
	}
	return branches
}

// startsComment makes way for a longer token that starts as the comment does.
func (m *maker) startsComment(opener string) string {
	isLonger := func(text string) bool { return text != opener && strings.HasPrefix(text, opener) }
	condition := m.translate("s.isAt(") + m.quote(opener) + ")"
	for _, operator := range m.lexicon.Operators {
		if isLonger(operator) {
			condition += m.translate(" && !s.isAt(") + m.quote(operator) + ")"
		}
	}
	hasLonger := func(c stages.Class) bool { return !c.IsByHand && slices.ContainsFunc(c.Examples, isLonger) }
	if slices.ContainsFunc(m.lexicon.Classes, hasLonger) {
		condition += m.translate(" && s.matchLength() <= ") + strconv.Itoa(utf8.RuneCountInString(opener))
	}
	return condition
}

// blanks returns the test for a blank. One that the language has as a token is none.
func (m *maker) blanks() string {
	var tests []string
	blanks := []struct{ text, literal string }{{" ", `' '`}, {"\t", `'\t'`}, {"\r", `'\r'`}, {"\n", `'\n'`}}
	for _, blank := range blanks {
		if !m.code.Grammar().IsOfAClass(blank.text) {
			tests = append(tests, "c == "+blank.literal)
		}
	}
	if len(tests) == 0 {
		return "false"
	}
	return strings.Join(tests, " || ")
}

// patternClasses returns the classes that are not read by hand.
func (m *maker) patternClasses() []stages.Class {
	return slices.DeleteFunc(slices.Clone(m.lexicon.Classes), func(c stages.Class) bool { return c.IsByHand })
}

// portable returns a class's expression as Go and Java write it.
func portable(class stages.Class) string {
	expression, _ := class.Expression().Portable() // A %token has no complement.
	return expression
}

// A kindGroup is the kinds of one sort, and the list that the scanner finds them in.
type kindGroup struct {
	list, about string
	texts       []string
}

func (m *maker) kindGroups() []kindGroup {
	classes := []string{"eot"}
	for _, class := range m.lexicon.Classes {
		classes = append(classes, class.Kind)
	}
	groups := []kindGroup{{"", "The end of the text, and the kinds that have many spellings.", classes}}
	if m.holds["names"] || m.holds["patterns"] {
		groups = append(groups, kindGroup{"Keywords", "The reserved words.", m.lexicon.Keywords})
	}
	if m.holds["symbols"] {
		groups = append(groups, kindGroup{"Symbols", "The symbols of one character.", m.lexicon.Symbols})
	}
	if m.holds["operators"] {
		groups = append(groups, kindGroup{"Operators", "The symbols of several characters.", m.lexicon.Operators})
	}
	return groups
}

// kindLists returns the groups that the scanner has a list of.
func (m *maker) kindLists() []kindGroup {
	lists := m.kindGroups()[1:]
	if m.holds["any-case"] {
		lists = append(lists, kindGroup{"Caseless", "The reserved words whose letters may be in either case.", m.lexicon.InAnyCase})
	}
	return lists
}

func (m *maker) namesOf(texts []string) string {
	names := make([]string, len(texts))
	for i, text := range texts {
		names[i] = m.kinds[text]
	}
	return strings.Join(names, ", ")
}
