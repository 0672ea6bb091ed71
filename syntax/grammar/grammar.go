// Package grammar holds each dialect's grammar as EBNF data, with a general
// recogniser and a sentence generator over it. It shares no code with the scanner
// or the parser, so it can serve as their independent witness.
//
// A sentence here is a list of words: the spellings of its tokens.
package grammar

import (
	"embed"
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/syntax"
)

//go:embed *.ebnf
var files embed.FS

// The terminals that stand for a whole class of words.
const (
	idClass      = "id"
	integerClass = "integer"
	stringClass  = "string"
)

const startRule = "Program"

// A Grammar is the grammar of one dialect. It is safe for concurrent use.
type Grammar struct {
	rules    ebnf.Grammar
	reserved map[string]bool
	plain    *plainGrammar
	shortest map[string]int // the fewest words that each rule derives
}

// Of returns the grammar of a dialect.
func Of(dialect syntax.Dialect) *Grammar {
	g := &Grammar{rules: load(dialect), reserved: map[string]bool{}}
	for _, keyword := range dialect.Keywords() {
		g.reserved[keyword.String()] = true
	}
	g.plain = flatten(g.rules)
	g.measureRules()
	return g
}

func load(dialect syntax.Dialect) ebnf.Grammar {
	rules := ebnf.Grammar{}
	if dialect == syntax.MiniJava {
		rules = load(syntax.Comp520)
	}
	name := dialect.String() + ".ebnf"
	text, err := files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	own, err := ebnf.Parse(name, strings.NewReader(string(text)))
	if err != nil {
		panic(fmt.Sprintf("the built-in grammar is malformed: %v", err))
	}
	maps.Copy(rules, own)
	return rules
}

// ruleNames returns the rules' names in a fixed order.
func ruleNames(rules ebnf.Grammar) []string { return slices.Sorted(maps.Keys(rules)) }

// classOf returns the class of terminals that word belongs to, if any.
func (g *Grammar) classOf(word string) string {
	const digits, letters = "0123456789", "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	switch {
	case word == "" || g.reserved[word]:
		return ""
	case word[0] == '"':
		return stringClass
	case strings.Trim(word, digits) == "":
		return integerClass
	case strings.Contains(letters, word[:1]) && strings.Trim(word, letters+digits+"_") == "":
		return idClass
	}
	return ""
}
