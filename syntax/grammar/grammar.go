// Package grammar holds context-free grammars: each dialect's, or any other. It shares
// no code with the scanner or the parser, so it can serve as their independent witness.
//
//	rules.go, handout.go    a dialect's grammar, as EBNF
//	flatten.go, sets.go     EBNF as BNF; nullable, FIRST and FOLLOW
//	earley.go, tree.go      the general parser, and its trees
//	descent.go              a tree as the calls of a recursive descent
//	analyse.go              where one token cannot choose
//	derive.go, cover.go     random sentences, and ones that cover every choice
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

// A Rule is a name and its body. In a body, a name that no rule has is a class of
// words. No word of a terminal may be the name of such a class.
type Rule struct {
	Name string
	Body ebnf.Expression
}

// A Grammar is a set of rules. It is safe for concurrent use.
type Grammar struct {
	rules     []Rule // the start first
	bodies    map[string]ebnf.Expression
	plain     *plainGrammar
	table     func() *dotTable
	sentences func() sentenceTable

	// Only a dialect's grammar knows how its tokens are spelt.
	dialect  syntax.Dialect
	lexeme   func() *regexp.Regexp
	reserved map[string]bool
}

// New returns the grammar of some rules, less what is in no program. The first
// rule is the start, and must not be [Endless].
func New(rules []Rule) *Grammar {
	g := &Grammar{rules: useful(rules)}
	g.bodies = bodiesOf(g.rules)
	g.plain = flatten(g.rules, leftRecursion)
	g.table = sync.OnceValue(func() *dotTable { return dotTableOf(g.plain) })
	g.sentences = sync.OnceValue(func() sentenceTable { return sentencesOf(g.plain) })
	return g
}

// Of returns the grammar of a dialect.
func Of(dialect syntax.Dialect) *Grammar {
	productions, err := ebnf.Parse("", strings.NewReader(rulesOf(dialect)))
	if err != nil {
		panic(fmt.Sprintf("the built-in grammar is malformed: %v", err))
	}
	inOrder := func(a, b *ebnf.Production) int { return a.Pos().Offset - b.Pos().Offset }
	var rules []Rule
	for _, p := range slices.SortedFunc(maps.Values(productions), inOrder) {
		rules = append(rules, Rule{p.Name.String, p.Expr})
	}
	g := New(rules)
	g.dialect = dialect
	g.lexeme = sync.OnceValue(func() *regexp.Regexp { return lexemeOf(dialect) })
	g.reserved = map[string]bool{}
	for _, keyword := range dialect.Keywords() {
		g.reserved[keyword.String()] = true
	}
	return g
}

// Rules returns the rules in their order.
func (g *Grammar) Rules() []Rule { return slices.Clone(g.rules) }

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
