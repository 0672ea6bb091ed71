package chartrepair

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"minijava/parser/grammarfile/internal/problems"
	"minijava/syntax/grammar"
	"minijava/syntax/spelling"
)

// EndOfLine is what a message calls a line end that is a token.
const EndOfLine = "the end of the line"

// Shown returns what a message calls a token with some text.
func Shown(text string) string {
	switch {
	case text == "":
		return "the end of the file"
	case strings.TrimSpace(text) == "" && strings.ContainsAny(text, "\r\n"):
		return EndOfLine
	}
	return problems.Quoted(text)
}

func (t *Terms) nameOf(terminal grammar.Terminal) string {
	switch {
	case terminal == grammar.End:
		return Shown("")
	case t.isClass(terminal):
		return t.classes[terminal].InWords
	}
	return problems.Quoted(t.word(terminal))
}

// So few terminals are clearer than the name of a rule.
const few = 3

// Describe lists what was expected. Where that is much, the names of rules stand for their first
// tokens, and "an operator" for all the operators.
func (t *Terms) Describe(expected grammar.Expectation) string {
	const mostListed = 5
	var names []string
	terminals := expected.Terminals
	hasNoNoun := func(rule string) bool { return t.ruleInWords(rule) == "" }
	if len(terminals) > few && !slices.ContainsFunc(expected.Rules, hasNoNoun) {
		terminals = expected.Others
		for _, rule := range expected.Rules {
			names = append(names, t.ruleInWords(rule))
		}
	}
	isOther := func(terminal grammar.Terminal) bool { return !t.isOperatorSign(terminal) }
	operators := slices.DeleteFunc(slices.Clone(terminals), isOther)
	hasManyOperators := len(operators) >= few || slices.Contains(names, anOperator)
	for _, terminal := range terminals {
		if hasManyOperators && t.isOperatorSign(terminal) {
			names = append(names, anOperator)
		} else {
			names = append(names, t.nameOf(terminal))
		}
	}
	names = distinct(names)
	if hasManyOperators && len(names) > few { // What goes on with an operand is less likely than what ends it.
		names = slices.DeleteFunc(names, func(name string) bool { return slices.Contains([]string{"'.'", "'['", "'('"}, name) })
	}
	if len(names) > mostListed {
		names = append(names[:mostListed-1], fmt.Sprintf("one of %d more", len(names)-mostListed+1))
	}
	return spelling.Listed(names, "or")
}

const (
	anOperator   = "an operator"
	anExpression = "an expression"
)

func distinct(names []string) (kept []string) {
	for _, name := range names {
		if !slices.Contains(kept, name) {
			kept = append(kept, name)
		}
	}
	return kept
}

var abbreviations = map[string]string{
	"e": "expression", "exp": "expression", "expr": "expression", "s": "statement", "stm": "statement", "stat": "statement",
	"stmt": "statement", "dec": "declaration", "decl": "declaration", "def": "definition", "op": "operator",
	"param": "parameter", "arg": "argument", "var": "variable", "func": "function", "cond": "condition",
	"local": "local variable", "init": "initial value",
}

// nouns are what a student knows the parts of a program by.
var nouns = strings.Fields(`argument assignment attribute block body call case class clause command condition constant
	constructor declaration definition element entry fact feature field formal function goal header identifier import
	instruction item label line literal member method modifier module name number operator parameter pattern procedure
	program reference rule selector statement type value variable`)

var levelsOfExpression = strings.Fields("expression term factor operand primary unary")

// nounFor makes "argument" of "arg", "args" and "arguments". It returns "" for a word that it does not know.
func nounFor(word string) string {
	for _, singular := range []string{word, strings.TrimSuffix(word, "s"), strings.TrimSuffix(word, "es")} {
		if slices.Contains(nouns, singular) || slices.Contains(levelsOfExpression, singular) || abbreviations[singular] != "" {
			return cmp.Or(abbreviations[singular], singular)
		}
	}
	return ""
}

// ruleInWords makes "a variable declaration" of VarDecl, and of var_decl_list, which starts with one. A student need
// not know the levels of an expression by name. It returns "" for a name that ends in no noun, such as MultDiv.
func (t *Terms) ruleInWords(rule string) string {
	if t.isOperator[rule] {
		return anOperator
	}
	var spaced strings.Builder
	previous := ' '
	for _, c := range rule {
		if unicode.IsUpper(c) && unicode.IsLower(previous) {
			spaced.WriteRune(' ')
		}
		spaced.WriteRune(unicode.ToLower(c))
		previous = c
	}
	words := strings.FieldsFunc(spaced.String(), func(c rune) bool { return !unicode.IsLetter(c) })
	words = slices.DeleteFunc(words, func(word string) bool { return word == "list" || word == "seq" || word == "opt" })
	noun := ""
	for i, word := range words {
		noun = nounFor(word)
		words[i] = cmp.Or(noun, word)
	}
	switch {
	case noun == "":
		return ""
	case slices.Contains(levelsOfExpression, noun):
		return anExpression
	case strings.ContainsAny(words[0][:1], "aeiou"):
		return "an " + strings.Join(words, " ")
	}
	return "a " + strings.Join(words, " ")
}
