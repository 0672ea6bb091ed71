// Package javacc reads a grammar for JavaCC, JJTree or JTB.
//
//	javacc.go    the file, and the parser's rules
//	tokens.go    the token manager's rules
package javacc

import (
	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/foreign"
)

type reader struct {
	*foreign.Cursor
	*foreign.Grammar
	ignoresCase bool
	literals    []int          // the numbers of the token rules that were made for texts in quotes
	inJava      []foreign.Word // the JAVACODE rules
	isCalled    map[string]bool
}

// Read reads one file.
//
//	File = [ "options" block ] "PARSER_BEGIN" code "PARSER_END" "(" name ")" { Production } .
func Read(c *foreign.Cursor) *foreign.Grammar {
	c.InNames = "$"
	r := &reader{Cursor: c, Grammar: foreign.NewGrammar(), isCalled: map[string]bool{}}
	r.Lexer = &foreign.Lexer{}
	if r.Got("options") {
		r.ignoresCase = foreign.Has(r.Bracketed("{", "}").Text, `(?im)^[^/\n]*IGNORE_CASE\s*=\s*true`)
	}
	r.Want("PARSER_BEGIN")
	for !r.At("", "PARSER_END") {
		r.Next()
	}
	r.Want("PARSER_END")
	r.Bracketed("(", ")")
	for !r.AtEnd() {
		r.production()
	}
	r.addJavaRules()
	r.mergeLiterals()
	return r.Grammar
}

// Production = Tokens | "TOKEN_MGR_DECLS" ":" block | "JAVACODE" Header block | Header ":" block "{" Choices "}" .
func (r *reader) production() {
	switch {
	case r.At("<", "TOKEN", "SKIP", "MORE", "SPECIAL_TOKEN"):
		r.tokens()
	case r.Got("TOKEN_MGR_DECLS"):
		r.Want(":")
		r.Lexer.Declarations = asJFlex(r.Bracketed("{", "}"))
	case r.Got("JAVACODE"):
		r.javaCode()
	default:
		rule := foreign.Rule{Name: r.header()}
		r.Want(":")
		r.Bracketed("{", "}")
		rule.Choices = r.choicesIn("{", "}")
		r.Rules = append(r.Rules, rule)
	}
}

func (r *reader) javaCode() {
	name := r.header()
	r.Bracketed("{", "}")
	r.inJava = append(r.inJava, name)
}

// addJavaRules leaves out those that only actions call, as one that skips to the next ';' after an error.
func (r *reader) addJavaRules() {
	for _, name := range r.inJava {
		if r.isCalled[name.Text] {
			r.Warn(name.Span, "this rule is Java, which is never run, so it is taken to match nothing", "")
			r.Rules = append(r.Rules, foreign.Rule{Name: name, Choices: []foreign.Choice{{}}})
		}
	}
}

// Header = type name "(" parameters ")" [ "throws" names ] [ Node ] .
func (r *reader) header() (name foreign.Word) {
	name = r.WantName()
	for !r.At("", "(", "{", ":", "}") {
		name = r.Next()
	}
	r.Bracketed("(", ")")
	for !r.At("", ":", "{", "#") {
		r.Next()
	}
	r.node()
	return name
}

// Node = "#" name [ "(" condition ")" ] . It tells JJTree what to build.
func (r *reader) node() {
	if !r.Got("#") {
		return
	}
	if name := r.WantName(); r.Peek().Start == name.End || !r.atGroup() {
		r.Skip("(", ")")
	}
}

// atGroup tells "#Node ( <A> | B() )" from "#Node (2)".
func (r *reader) atGroup() bool {
	second := r.Second()
	return r.At("(") && !second.IsNumber() && second.Text != ">"
}

// Choices = Choice { "|" Choice } .
func (r *reader) choicesIn(opener, closer string) (choices []foreign.Choice) {
	if !r.At(opener) {
		r.Expected("'" + opener + "'")
	}
	r.Open()
	for more := true; more; more = r.Got("|") {
		choices = append(choices, r.choice())
	}
	r.Close(closer)
	return choices
}

// Choice = { "LOOKAHEAD" "(" hint ")" | block | Node | Unit } .
func (r *reader) choice() (choice foreign.Choice) {
	for !r.At("", "|", ")", "]", "}") {
		switch {
		case r.Got("LOOKAHEAD"):
			r.lookahead()
		case r.At("{"):
			r.DoubtAction(r.Bracketed("{", "}"))
		case r.At("#"):
			r.node()
		default:
			choice.Body = append(choice.Body, r.unit())
		}
	}
	return choice
}

// lookahead passes over how far to look, since our parser looks as far as it needs.
func (r *reader) lookahead() {
	hint := r.Bracketed("(", ")")
	if _, hasCode := r.Find(hint, "{"); hasCode {
		r.DoubtPredicate(hint)
	}
}

// Unit = "(" Choices ")" [ "?" | "*" | "+" ] | "[" Choices "]" | Try | [ variable "=" ] ( Token | name arguments ) .
func (r *reader) unit() ebnf.Expression {
	switch {
	case r.At("("):
		group := foreign.Group(r.choicesIn("(", ")"))
		if r.At("?", "*", "+") {
			return foreign.Repeated(group, r.Next().Text)
		}
		return group
	case r.At("["):
		return foreign.Repeated(foreign.Group(r.choicesIn("[", "]")), "?")
	case r.Got("try"):
		return r.try()
	}
	r.skipAssignment()
	if r.At("<") || r.Peek().IsQuoted() {
		token := r.tokenInRule()
		if r.Got(".") {
			r.WantName()
		}
		return foreign.Use(token)
	}
	name := r.WantName()
	r.Bracketed("(", ")")
	r.isCalled[name.Text] = true
	return foreign.Use(name)
}

// Try = "try" "{" Choices "}" { "catch" "(" exception ")" block | "finally" block } .
func (r *reader) try() ebnf.Expression {
	group := foreign.Group(r.choicesIn("{", "}"))
	for r.Got("catch", "finally") {
		r.Skip("(", ")")
		r.Bracketed("{", "}")
	}
	return group
}

// skipAssignment passes over "n =", "jjtThis.name =" and "all[i] =".
func (r *reader) skipAssignment() {
	first := r.Peek()
	if !first.IsName() {
		return
	}
	for more := true; more; more = r.Got(".") {
		r.WantName()
		r.Skip("[", "]")
		r.Skip("(", ")")
	}
	if !r.Got("=") {
		r.BackTo(first)
	}
}
