package antlr

import (
	"cmp"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/foreign"
	"minijava/syntax/grammar"
)

// ParserRule = name { Trimming } ":" Choice { "|" Choice } ";" { "catch" arguments block | "finally" block } .
func (r *reader) parserRule() {
	r.Got("public", "private", "protected")
	rule := foreign.Rule{Name: r.WantName()}
	gap := r.trimmings()
	r.Want(":")
	isKept := r.isFirstDefinition(rule.Name)
	for more := true; more; more = r.Got("|") {
		choice, groupsRight := r.choice()
		if isKept {
			r.groupsRight[choiceAt{len(r.Rules), len(rule.Choices)}] = groupsRight
		}
		choice.AddNote(gap)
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
// It returns the gap of an action such as @after, if there is one.
func (r *reader) trimmings() (gap *grammar.Note) {
	for {
		switch {
		case r.Got("returns", "locals"), r.At("["):
			r.Bracketed("[", "]")
		case r.Got("throws", ","):
			r.WantName()
		case r.Got("options"):
			r.options(false)
		case r.At("@"):
			gap = cmp.Or(gap, r.Action(r.namedAction()))
		default:
			return gap
		}
	}
}

// Choice = { "<" options ">" | Action | Element } [ "#" label ] .
func (r *reader) choice() (choice foreign.Choice, groupsRight bool) {
	for {
		switch {
		case r.At("<"):
			_, saysRight := r.Bracketed("<", ">").Find("right")
			groupsRight = groupsRight || saysRight && len(choice.Body) == 0 // Anywhere else, ANTLR ignores it.
		case r.At("{"):
			choice.AddNote(r.action())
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
func (r *reader) action() *grammar.Note {
	code := r.Bracketed("{", "}")
	if r.Got("?") {
		return r.Predicate(code)
	}
	return r.Action(code)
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
	if r.Got("?") && sign.Text == "?" {
		atom = ebnf.Sequence{atom, r.NoteGap(sign.Span, "this option is lazy, so ANTLR's tree may differ from ours")}
	}
	return foreign.Repeated(atom, sign.Text)
}

// Atom = "(" Choice { "|" Choice } ")" | "." | "~" Atom | literal | name [ arguments ] .
func (r *reader) atom() ebnf.Expression {
	switch w := r.Peek(); {
	case w.Text == "(":
		return r.group()
	case r.Got("."):
		return &foreign.AnyToken{Except: ebnf.Sequence{}}
	case w.Text == "~" && r.Second().Text != "~":
		r.Next()
		return &foreign.AnyToken{Except: r.atom()}
	case w.IsQuoted():
		r.literals = append(r.literals, w)
		return r.Use(r.Next())
	}
	name := r.WantName()
	r.Skip("[", "]")
	if isTokenName(name.Text) {
		r.Declare(name)
	}
	return r.Use(name)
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
