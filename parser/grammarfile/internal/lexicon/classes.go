package lexicon

import (
	"minijava/scanner/automata"
	"minijava/syntax"
)

// A Role is one of the classes that need no %token.
type Role string

// The built-in classes.
const (
	Names      Role = "id"
	Integers   Role = "integer"
	Reals      Role = "real"
	Strings    Role = "string"
	Characters Role = "character"
)

// A Class is a kind of token that has many spellings.
type Class struct {
	Name    string // as the rules have it
	Kind    string // as the list of tokens has it
	Role    Role   // the built-in class that it is, or takes the place of; "" for none
	Pattern string // of its %token; "" if it is built in

	Examples             []string // that between them take each way through its pattern
	usual                []string // as a person would write
	forTypes, forMethods []string // the usual names of those, if they are of this class

	Place syntax.Span // where it is defined, or else first used
	expr  *automata.Expr
}

// Expression returns what the class matches.
func (c Class) Expression() *automata.Expr { return c.expr }

// builtIn says how a class is scanned. A damaged string or character matches too: see [scan.check].
var builtIn = map[Role]string{
	Names:      `[A-Za-z][A-Za-z0-9_]*`,
	Integers:   `[0-9]+`,
	Reals:      `([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?[dDfF]? | [0-9]+([eE][-+]?[0-9]+[dDfF]?|[dDfF])`,
	Strings:    `\"([^"\\\r\n]|\\[^\r\n])*[\"\\]?`,
	Characters: `\'([^'\\\r\n]|\\[^\r\n])\'`,
}

// Description says in words what the built-in class matches.
func (r Role) Description() string {
	return map[Role]string{
		Names:      "a letter, then letters, digits and _",
		Integers:   "decimal digits",
		Reals:      "Java's decimal forms: 1.5  1.  .5  2e-3  1.5d  3f",
		Strings:    `"..." on one line, with the escapes \b \t \n \f \r \" \' \\`,
		Characters: `'.' around one character, or one of \b \t \n \f \r \" \' \\`,
	}[r]
}

// Roles returns the built-in classes. Of two that match a text, the earlier wins.
func Roles() []Role { return []Role{Names, Integers, Reals, Strings, Characters} }

// NewClass returns the class of a %token, whose name stands at a place.
func NewClass(name, pattern string, expr *automata.Expr, place syntax.Span) *Class {
	return &Class{Name: name, Pattern: pattern, expr: expr, Place: place}
}

// BuiltInClass returns a class that needs no %token.
func BuiltInClass(role Role, firstUse syntax.Span) *Class {
	expr, err := automata.Parse(builtIn[role])
	if err != nil {
		panic("a built-in class is malformed: " + err.Error())
	}
	return &Class{Name: string(role), Role: role, Place: firstUse, expr: expr}
}

// UsualText returns what a person might write for a class.
func (c Class) UsualText() string { return c.usual[0] }
