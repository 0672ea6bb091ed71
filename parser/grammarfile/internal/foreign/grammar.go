// Package foreign is what the readers of other tools' grammar files share, and what they give.
//
//	grammar.go             the rules, as a file has them
//	cursor.go, code.go     cutting a file into words, and passing over its code
//	quoted.go              the escapes in quotes
//	lexer.go, pattern.go   token rules, and writing them as a spec for lexgen
package foreign

import (
	"cmp"
	"slices"
	"text/scanner"

	"golang.org/x/exp/ebnf"

	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Grammar is what some files say. In its rules, a token is named as the file names it.
type Grammar struct {
	Rules   []Rule
	Start   Word                   // without text if the file does not say
	Tokens  map[string]syntax.Span // where each is declared
	Aliases map[string]string      // the token that some text in quotes stands for
	Ends    []string               // the tokens that stand for the end of the text
	Prefix  string                 // that the scanner puts before the name of each token

	Levels           []grammar.Level
	OthersAreLoosest bool
	Policy           grammar.Policy

	Lexer *Lexer // nil if the tokens are in a flex or JFlex file
}

// Error is the token of a production that is only for recovering from a mistake.
const Error = "error"

// A Rule is a name and its choices. Several may have one name.
type Rule struct {
	Name    Word
	Choices []Choice
}

// A Choice is one production.
type Choice struct {
	Body ebnf.Sequence
	Mark string // the token whose level it has; "" for the usual one
}

// NewGrammar returns a grammar with no rules.
func NewGrammar() *Grammar {
	return &Grammar{Tokens: map[string]syntax.Span{}, Aliases: map[string]string{}, Ends: []string{"EOF"}}
}

// Declare notes a token, unless it is known.
func (g *Grammar) Declare(token Word) {
	if _, isKnown := g.Tokens[token.Text]; !isKnown {
		g.Tokens[token.Text] = token.Span
	}
}

// Use returns a word as a part of a rule.
func Use(w Word) *ebnf.Name {
	return &ebnf.Name{StringPos: scanner.Position{Offset: int(w.Start), Column: int(w.End - w.Start)}, String: w.Text}
}

// PlaceOf returns where the word stands that [Use] was given.
func PlaceOf(use *ebnf.Name) syntax.Span {
	return syntax.SpanOf(use.StringPos.Offset, use.StringPos.Offset+use.StringPos.Column)
}

// Group returns some choices as one part of a sequence.
func Group(choices []Choice) ebnf.Expression {
	if len(choices) == 1 {
		return choices[0].Body
	}
	var bodies ebnf.Alternative
	for _, choice := range choices {
		bodies = append(bodies, choice.Body)
	}
	return &ebnf.Group{Body: bodies}
}

// Repeated returns a part with the sign ?, * or + after it.
func Repeated(part ebnf.Expression, sign string) ebnf.Expression {
	body := part
	if group, isGroup := part.(*ebnf.Group); isGroup {
		body = group.Body
	}
	switch sign {
	case "?":
		return &ebnf.Option{Body: body}
	case "*":
		return &ebnf.Repetition{Body: body}
	}
	return ebnf.Sequence{part, &ebnf.Repetition{Body: body}}
}

// IsForErrors reports whether a choice has the token [Error], so that no valid program takes it.
func (c Choice) IsForErrors() bool {
	return slices.ContainsFunc(c.Body, func(part ebnf.Expression) bool { return grammar.NameOf(part) == Error })
}

// TokenFor returns the name of the token that some text in quotes stands for. Any other name stays as it is.
func (g *Grammar) TokenFor(name string) string { return cmp.Or(g.Aliases[name], name) }
