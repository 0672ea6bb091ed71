// Package evidence reads what the rest of a file says about a mistake: which names are
// declared and as what. It only ranks repairs, and never decides a verdict, so it may
// be rough: it knows nothing of scopes.
package evidence

import (
	"slices"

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
	return method == "println" && count <= 1 || len(n.methodsTaking(method, count)) > 0
}

func (n Names) methodsTaking(name string, count int) []declaration {
	takesOther := func(d declaration) bool { return len(d.parameters) != count }
	return slices.DeleteFunc(n.declarationsOf(name, Method), takesOther)
}

// IsOnly reports whether name is declared in that role, and in no other.
func (n Names) IsOnly(name string, role Role) bool { return n.RolesOf(name) == role }

// MayBe reports whether name is declared in that role, among others.
func (n Names) MayBe(name string, role Role) bool { return n.RolesOf(name)&role != 0 }

// IsDeclared reports whether name is declared as anything.
func (n Names) IsDeclared(name string) bool { return n.RolesOf(name) != 0 }
