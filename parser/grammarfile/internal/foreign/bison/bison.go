// Package bison reads the grammar in a file for bison or yacc.
package bison

import (
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/foreign"
	"minijava/syntax/grammar"
)

type reader struct {
	*foreign.Cursor
	*foreign.Grammar
}

// Read reads one file.
//
//	File = { Declaration } "%%" { Rule | Declaration } [ "%%" code ] .
func Read(c *foreign.Cursor) *foreign.Grammar {
	c.InNames = ".-"
	c.Signs = []string{"%%", "%{", "%?"}
	r := reader{c, foreign.NewGrammar()}
	r.Policy = grammar.FirstOnly
	r.Ends = []string{"YYEOF"}
	for !r.AtEnd() && !r.At("%%") {
		r.declaration()
	}
	r.Want("%%")
	for !r.AtEnd() && !r.At("%%") {
		if r.Peek().IsName() {
			r.rule()
		} else {
			r.declaration()
		}
	}
	if r.Start.Text == "" && len(r.Rules) > 0 {
		r.Start = r.Rules[0].Name
	}
	return r.Grammar
}

// Declaration = "%{" code "%}" | "%" name arguments | ";" .
func (r reader) declaration() {
	switch {
	case r.At("%{"):
		r.UpTo(r.Peek(), "%}")
	case r.Got("%"):
		r.directive(r.WantName())
	case !r.Got(";"):
		r.Expected("a declaration or a rule")
	}
}

func (r reader) directive(name foreign.Word) {
	switch name.Text {
	case "token", "term":
		r.tokens(true)
	case "left", "right", "nonassoc", "precedence":
		r.Levels = append(r.Levels, grammar.Level{Grouping: grammar.Grouping("%" + name.Text), Operators: r.tokens(false)})
	case "start":
		r.Start = r.WantName()
	case "define":
		r.define(r.arguments())
	case "glr-parser":
		r.Policy = grammar.AsDeclared
	case "no-default-prec":
		r.Warn(name.Span, "this directive is ignored", "a production with no %prec gets the level of its last token")
	default:
		r.arguments()
	}
}

func (r reader) atArgument() bool { return !r.At("", "%", "%%", "%{", ";") && !r.atRule() }

// arguments returns the words and the blocks of code up to the end of a declaration.
func (r reader) arguments() (texts []string) {
	for r.atArgument() {
		switch {
		case r.At("{"):
			texts = append(texts, r.Bracketed("{", "}").Text)
		case r.At("<"):
			r.Bracketed("<", ">")
		default:
			texts = append(texts, r.Next().Text)
		}
	}
	return texts
}

func (r reader) define(arguments []string) {
	if len(arguments) != 2 {
		return
	}
	switch value := strings.Trim(arguments[1], "{}\" \t"); {
	case arguments[0] == "api.token.prefix":
		r.Prefix = value
	case arguments[0] == "lr.type" && value != "lalr": // Such a parser has fewer conflicts than our automaton.
		r.Policy = grammar.AsDeclared
	}
}

// Tokens = { "<" type ">" | ( name | character ) [ number ] [ string ] } .
func (r reader) tokens(mayHaveAliases bool) (names []string) {
	var latest foreign.Word
	for r.atArgument() {
		r.Skip("<", ">")
		switch w := r.Next(); {
		case w.Text == "0":
			r.Ends = append(r.Ends, latest.Text)
		case strings.HasPrefix(w.Text, `"`) && latest.IsName() && mayHaveAliases:
			r.Aliases[w.Text] = latest.Text
			latest = w
		case w.IsName() && w.Text != "_", w.IsQuoted(): // _("text") is a string to translate.
			r.Declare(w)
			names = append(names, w.Text)
			latest = w
		}
	}
	return names
}

// atRule looks ahead, since the ";" before a rule may be left out.
func (r reader) atRule() bool {
	name := r.Next()
	defer r.BackTo(name)
	if !name.IsName() {
		return false
	}
	r.Skip("[", "]")
	return r.At(":")
}

// Rule = name [ "[" label "]" ] ":" Choice { { ";" } "|" Choice } .
func (r reader) rule() {
	rule := foreign.Rule{Name: r.Next()}
	r.Skip("[", "]")
	r.Want(":")
	for more := true; more; more = r.Got("|") {
		rule.Choices = append(rule.Choices, r.choice())
		for r.At(";") {
			r.Next()
		}
	}
	r.Rules = append(r.Rules, rule)
}

// Choice = { name | character | string | action | label | "%" name [ argument ] } .
func (r reader) choice() (choice foreign.Choice) {
	for !r.At("", "|", ";", "%%") && !r.atRule() && !r.atDeclaration() {
		switch w := r.Peek(); {
		case w.IsName() || w.IsQuoted():
			choice.Body = append(choice.Body, foreign.Use(r.Next()))
		case w.Text == "{":
			r.action(choice)
		case w.Text == "[", w.Text == "<":
			r.Skip("[", "]")
			r.Skip("<", ">")
		case r.Got("%?"):
			r.DoubtPredicate(r.Bracketed("{", "}"))
		case r.Got("%"):
			r.annotate(&choice)
		case !r.Got("="): // The first yacc had that before an action.
			r.Expected("a symbol, '|' or ';'")
		}
	}
	return choice
}

func (r reader) action(soFar foreign.Choice) {
	if code := r.Bracketed("{", "}"); !soFar.IsForErrors() {
		r.DoubtAction(code)
	}
}

var annotations = []string{"empty", "prec", "dprec", "merge", "expect", "expect-rr"}

func (r reader) atDeclaration() bool {
	return r.At("%") && !slices.Contains(annotations, r.Second().Text)
}

func (r reader) annotate(choice *foreign.Choice) {
	switch r.Next().Text {
	case "prec":
		choice.Mark = r.Next().Text
	case "dprec", "expect", "expect-rr":
		r.Next()
	}
}
