package antlr

import (
	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/foreign"
)

// ParserRule = name { Trimming } ":" Choice { "|" Choice } ";" { "catch" arguments block | "finally" block } .
func (r *reader) parserRule() {
	r.Got("public", "private", "protected")
	rule := foreign.Rule{Name: r.WantName()}
	r.trimmings()
	r.Want(":")
	isKept := r.isFirstDefinition(rule.Name)
	for more := true; more; more = r.Got("|") {
		choice, groupsRight := r.choice()
		if isKept {
			r.groupsRight[choiceAt{len(r.Rules), len(rule.Choices)}] = groupsRight
		}
		rule.Choices = append(rule.Choices, choice)
	}
	r.endRule()
	for r.Got("catch", "finally") {
		r.Skip("[", "]")
		r.Bracketed("{", "}")
	}
	if isKept {
		r.Rules = append(r.Rules, rule)
	}
	r.literalsIgnoreCase = r.ignoresCase
}

func (r *reader) endRule() {
	if r.At("^", "!", "=>", "->") {
		r.refuseVersion3(r.Peek())
	}
	r.Want(";")
}

// Trimming = [ "returns" | "locals" ] arguments | "throws" name { "," name } | "options" block | NamedAction .
func (r *reader) trimmings() {
	for {
		switch {
		case r.Got("returns", "locals"), r.At("["):
			r.Bracketed("[", "]")
		case r.Got("throws", ","):
			r.WantName()
		case r.Got("options"):
			r.options(false)
		case r.At("@"):
			r.namedAction()
		default:
			return
		}
	}
}

// Choice = { "<" options ">" | Action | Element } [ "#" label ] .
func (r *reader) choice() (choice foreign.Choice, groupsRight bool) {
	for {
		switch {
		case r.At("<"):
			_, saysRight := r.Find(r.Bracketed("<", ">"), "right")
			groupsRight = groupsRight || saysRight && len(choice.Body) == 0 // Anywhere else, ANTLR ignores it.
		case r.At("{"):
			r.action()
		case r.Got("#"):
			r.WantName()
		case r.At("(", ".", "~") || r.Peek().IsName() || r.Peek().IsQuoted():
			choice.Body = append(choice.Body, r.element())
		default:
			return choice, groupsRight
		}
	}
}

// Action = block [ "?" ] .
func (r *reader) action() {
	if code := r.Bracketed("{", "}"); r.Got("?") {
		r.DoubtPredicate(code)
	} else {
		r.DoubtAction(code)
	}
}

// Element = [ label ( "=" | "+=" ) ] Atom [ ( "?" | "*" | "+" ) [ "?" ] ] .
func (r *reader) element() ebnf.Expression {
	if second := r.Second().Text; r.Peek().IsName() && (second == "=" || second == "+=") {
		r.Next()
		r.Next()
	}
	atom := r.atom()
	if !r.At("?", "*", "+") {
		return atom
	}
	sign := r.Next()
	r.Got("?")
	return foreign.Repeated(atom, sign.Text)
}

// Atom = "(" Choice { "|" Choice } ")" | "." | "~" Atom | literal | name [ arguments ] .
func (r *reader) atom() ebnf.Expression {
	switch w := r.Peek(); {
	case w.Text == "(":
		return r.group()
	case r.Got("."):
		return r.anyTokenBut(ebnf.Sequence{})
	case w.Text == "~" && r.Second().Text != "~":
		r.Next()
		return r.anyTokenBut(r.atom())
	case w.IsQuoted():
		r.literals = append(r.literals, w)
		return foreign.Use(r.Next())
	}
	name := r.WantName()
	r.Skip("[", "]")
	if isTokenName(name.Text) {
		r.Declare(name)
	}
	return foreign.Use(name)
}

func (r *reader) group() ebnf.Expression {
	r.Open()
	if r.At("options", ":") {
		r.trimmings()
		r.Want(":")
	}
	var choices []foreign.Choice
	for more := true; more; more = r.Got("|") {
		choice, _ := r.choice()
		choices = append(choices, choice)
	}
	if r.At("^", "!", "=>", "->") {
		r.refuseVersion3(r.Peek())
	}
	r.Close(")")
	return foreign.Group(choices)
}

func (r *reader) anyTokenBut(except ebnf.Expression) ebnf.Expression {
	w := wildcard{&ebnf.Group{Body: ebnf.Sequence{}}, except}
	r.wildcards = append(r.wildcards, w)
	return w.group
}
