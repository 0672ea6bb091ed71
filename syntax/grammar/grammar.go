// Package grammar writes each dialect's grammar as EBNF, with a general
// recogniser and a sentence generator over it. It shares no code with the scanner
// or the parser, so it can serve as their independent witness.
//
// A sentence here is a list of words: the spellings of its tokens.
package grammar

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/exp/ebnf"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// The terminals that stand for a whole class of words.
const (
	idClass        = "id"
	integerClass   = "integer"
	realClass      = "real"
	stringClass    = "string"
	characterClass = "character"
)

const startRule = "Program"

// A Grammar is the grammar of one dialect. It is safe for concurrent use.
type Grammar struct {
	dialect  syntax.Dialect
	lexeme   func() *regexp.Regexp
	rules    ebnf.Grammar
	reserved map[string]bool
	plain    *plainGrammar
	shortest map[string]int // the fewest words that each rule derives
}

// Of returns the grammar of a dialect.
func Of(dialect syntax.Dialect) *Grammar {
	rules, err := ebnf.Parse("", strings.NewReader(rulesOf(dialect)))
	if err != nil {
		panic(fmt.Sprintf("the built-in grammar is malformed: %v", err))
	}
	g := &Grammar{dialect: dialect, rules: rules, reserved: map[string]bool{}}
	g.lexeme = sync.OnceValue(func() *regexp.Regexp { return lexemeOf(dialect) })
	for _, keyword := range dialect.Keywords() {
		g.reserved[keyword.String()] = true
	}
	g.plain = flatten(g.rules)
	g.measureRules()
	return g
}

// ruleNames returns the rules' names in a fixed order.
func ruleNames(rules ebnf.Grammar) []string { return slices.Sorted(maps.Keys(rules)) }

// classOf returns the class of terminals that word belongs to, if any.
func (g *Grammar) classOf(word string) string {
	const digits, letters = "0123456789", "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
	switch {
	case word == "" || g.reserved[word]:
		return ""
	case word[0] == '"':
		return stringClass
	case word[0] == '\'':
		return characterClass
	case strings.Trim(word, digits) == "":
		if len(word) > 1 && word[0] == '0' && !g.dialect.Has(feature.LeadingZeros) {
			return ""
		}
		return integerClass
	case word != "." && strings.ContainsAny(word[:1], digits+"."):
		return realClass
	case strings.Contains(letters, word[:1]) && strings.Trim(word, letters+digits) == "":
		return idClass
	}
	return ""
}
