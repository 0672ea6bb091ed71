// Package cup reads the grammar in a file for CUP.
package cup

import (
	"minijava/parser/grammarfile/internal/foreign"
	"minijava/syntax/grammar"
)

type reader struct {
	*foreign.Cursor
	*foreign.Grammar
	nonterminals []foreign.Word
}

// Read reads one file.
//
//	File = { Rule | Symbols | Level | "start" "with" name ";" | Code | other ";" } .
func Read(c *foreign.Cursor) *foreign.Grammar {
	c.InNames = "$"
	c.Signs = []string{"::=", "{:", "%prec"}
	r := &reader{Cursor: c, Grammar: foreign.NewGrammar()}
	r.Policy = grammar.FirstOnly
	r.OthersAreLoosest = true
	for !r.AtEnd() {
		r.statement()
	}
	if r.Start.Text == "" && len(r.Rules) > 0 {
		r.Start = r.Rules[0].Name
	}
	for _, name := range r.nonterminals { // CUP allows one that has no production.
		r.Rules = append(r.Rules, foreign.Rule{Name: name})
	}
	return r.Grammar
}

func (r *reader) statement() {
	switch {
	case r.Got(";"):
	case r.Second().Text == "::=":
		r.rule()
	case r.Got("terminal"):
		for _, name := range r.symbols() {
			r.Declare(name)
		}
	case r.Got("nonterminal"), r.Got("non") && r.Got("terminal"):
		r.nonterminals = append(r.nonterminals, r.symbols()...)
	case r.Got("precedence"):
		r.level()
	case r.Got("start"):
		r.Want("with")
		r.Start = r.WantName()
	case r.At("action", "parser", "init", "scan"):
		r.code()
	case r.Got("package", "import", "class", "option"):
		r.symbols()
	default:
		r.Next()
		r.Expected("'::='")
	}
}

// Symbols = [ type ] name { "," name } ";" .
func (r *reader) symbols() (names []foreign.Word) {
	for !r.At(";", "", "::=") {
		w := r.Next()
		r.Skip("<", ">")
		if r.At(",", ";") {
			names = append(names, w)
		}
	}
	r.Want(";")
	return names
}

// Level = "precedence" ( "left" | "right" | "nonassoc" ) Symbols .
func (r *reader) level() {
	if !r.At("left", "right", "nonassoc") {
		r.Expected("left, right or nonassoc")
	}
	level := grammar.Level{Grouping: grammar.Grouping("%" + r.Next().Text)}
	for _, name := range r.symbols() {
		level.Operators = append(level.Operators, name.Text)
	}
	r.Levels = append(r.Levels, level)
}

// Code = ( "action" | "parser" ) "code" block | ( "init" | "scan" ) "with" block .
func (r *reader) code() {
	use := r.Next()
	r.WantName()
	code := r.block()
	if choice, chooses := r.Find(code, "if", "while", "switch"); chooses && use.Text == "scan" {
		r.Warn(choice.Span, "this code is never run, and it could drop or change tokens",
			"the parser gets each token as the scanner returns it")
	}
}

func (r *reader) block() foreign.Word {
	opener := r.Peek()
	r.Want("{:")
	return r.UpTo(opener, ":}")
}

// Rule = name "::=" Choice { "|" Choice } ";" .
func (r *reader) rule() {
	rule := foreign.Rule{Name: r.WantName()}
	r.Want("::=")
	for more := true; more; more = r.Got("|") {
		rule.Choices = append(rule.Choices, r.choice())
	}
	r.Want(";")
	r.Rules = append(r.Rules, rule)
}

// Choice = [ "(" label ")" ] { name [ ":" label ] | block | "%prec" name } .
func (r *reader) choice() (choice foreign.Choice) {
	r.Skip("(", ")") // the class of the node, for the variant of CUP that builds trees
	for {
		switch {
		case r.Peek().IsName() && r.Second().Text != "::=":
			choice.Body = append(choice.Body, foreign.Use(r.Next()))
		case r.Got(":"):
			r.WantName()
		case r.At("{:") && choice.IsForErrors():
			r.block()
		case r.At("{:"):
			r.DoubtAction(r.block())
		case r.Got("%prec"):
			choice.Mark = r.WantName().Text
		default:
			return choice
		}
	}
}
