// Package evidence reads what the rest of a file says about a mistake: which names are
// declared and as what. It only ranks repairs, and never decides a verdict, so it may
// be rough: it knows nothing of scopes.
package evidence

import (
	"slices"
	"strings"

	"minijava/syntax"
)

// A Role is a set of the things that a name may stand for.
type Role uint8

// The roles.
const (
	Variable Role = 1 << iota
	Method
	Class
)

type declaration struct {
	at         syntax.Offset
	role       Role
	typ        string   // as spelt, without blanks
	parameters []string // their types
}

// Names holds the declarations in a stretch of a source.
type Names struct {
	source   *syntax.Source
	declared map[string][]declaration
	mentions map[string][]syntax.Offset
	suspect  syntax.Span // what is declared or mentioned in here proves nothing
}

// mostKept bounds the declarations and the mentions of one name that are kept.
const mostKept = 16

// Read finds the declarations among tokens, which need not be a valid program.
func Read(source *syntax.Source, tokens []syntax.Token) Names {
	n := Names{source: source, declared: map[string][]declaration{}, mentions: map[string][]syntax.Offset{}}
	declare := func(name string, d declaration) {
		if len(n.declared[name]) < mostKept {
			n.declared[name] = append(n.declared[name], d)
		}
	}
	for i, token := range tokens {
		name := source.Spelling(token.Span)
		if token.Kind != syntax.Identifier || name == "" {
			continue
		}
		if len(n.mentions[name]) < mostKept {
			n.mentions[name] = append(n.mentions[name], token.Start)
		}
		typ := n.typeBefore(tokens, i)
		switch before, after := kindAt(tokens, i-1), kindAt(tokens, i+1); {
		case before == syntax.Class, before == syntax.New, before == syntax.Extends:
			declare(name, declaration{at: token.Start, role: Class})
		case typ == "":
		case after == syntax.LeftParen:
			if parameters, ok := n.parametersAt(tokens, i+1); ok {
				declare(name, declaration{token.Start, Method, typ, parameters})
			}
		case after == syntax.Assign, after == syntax.Semicolon, after == syntax.Comma, after == syntax.RightParen:
			declare(name, declaration{at: token.Start, role: Variable, typ: typ})
		}
	}
	return n
}

func kindAt(tokens []syntax.Token, i int) syntax.Kind {
	if i < 0 || i >= len(tokens) {
		return syntax.EOT
	}
	return tokens[i].Kind
}

// typeBefore returns the type that ends before token i on its line, or "".
func (n Names) typeBefore(tokens []syntax.Token, i int) string {
	first := i - 1
	for kindAt(tokens, first) == syntax.RightBracket && kindAt(tokens, first-1) == syntax.LeftBracket {
		first -= 2
	}
	switch kindAt(tokens, first) {
	case syntax.Int, syntax.Boolean, syntax.Void, syntax.Identifier:
	default:
		return ""
	}
	switch kindAt(tokens, first-1) {
	case syntax.Semicolon, syntax.LeftBrace, syntax.RightBrace, syntax.LeftParen, syntax.Comma, syntax.Public, syntax.Private, syntax.Static:
	default:
		if tokens[first].Kind == syntax.Identifier {
			return ""
		}
	}
	const widest = 40
	if gap := n.source.Text()[min(tokens[i-1].End, tokens[i].Start):tokens[i].Start]; len(gap) > widest || strings.ContainsAny(gap, "\r\n") {
		return ""
	}
	return n.source.Spelling(tokens[first].Span) + strings.Repeat("[]", (i-first)/2)
}

// parametersAt reads a well-formed list of parameters that a body follows.
func (n Names) parametersAt(tokens []syntax.Token, open int) (types []string, ok bool) {
	for i := open + 1; i < len(tokens); i++ {
		switch kind := tokens[i].Kind; kind {
		case syntax.Comma, syntax.RightParen:
			if i > open+1 {
				types = append(types, n.typeBefore(tokens, i-1))
			}
			if kind == syntax.RightParen {
				return types, kindAt(tokens, i+1) == syntax.LeftBrace || kindAt(tokens, i+1) == syntax.Throws
			}
		case syntax.Identifier, syntax.Int, syntax.Boolean, syntax.LeftBracket, syntax.RightBracket:
		default:
			return nil, false
		}
	}
	return nil, false
}

// Besides returns the names without what the text of span says of them.
func (n Names) Besides(span syntax.Span) Names {
	n.suspect = span
	return n
}

func (n Names) isSuspect(at syntax.Offset) bool { return n.suspect.Start <= at && at < n.suspect.End }

func (n Names) declarationsOf(name string, roles Role) (found []declaration) {
	for _, d := range n.declared[name] {
		if d.role&roles != 0 && !n.isSuspect(d.at) {
			found = append(found, d)
		}
	}
	return found
}

// RolesOf returns what name is declared as.
func (n Names) RolesOf(name string) (roles Role) {
	for _, d := range n.declared[name] {
		if !n.isSuspect(d.at) {
			roles |= d.role
		}
	}
	switch name {
	case "String", "System":
		roles |= Class
	case "println":
		roles |= Method
	}
	return roles
}

// IsMentioned reports whether name occurs at all.
func (n Names) IsMentioned(name string) bool {
	return slices.ContainsFunc(n.mentions[name], func(at syntax.Offset) bool { return !n.isSuspect(at) })
}

// TypeOf returns the type of a variable or a method's result, or "" if its declarations disagree.
func (n Names) TypeOf(name string, role Role) (typ string) {
	for _, d := range n.declarationsOf(name, role) {
		if typ != "" && typ != d.typ {
			return ""
		}
		typ = d.typ
	}
	return typ
}

// Takes reports whether a method is declared with that many parameters.
func (n Names) Takes(method string, count int) bool {
	return method == "println" && count <= 1 ||
		slices.ContainsFunc(n.declarationsOf(method, Method), func(d declaration) bool { return len(d.parameters) == count })
}
