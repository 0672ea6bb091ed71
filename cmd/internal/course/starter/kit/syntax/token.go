// Package syntax holds what the scanner and the parser make. It is given.
package syntax

// if any-case
import (
	"slices"
	"strings"
)

// fi

// A Token is one word or symbol of a program.
type Token struct {
	Kind     Kind
	Spelling string
	Position Position
}

// A Position is where something starts. Both numbers count from 1.
type Position struct {
	Line, Column int
}

// Start returns p. That gives the method to each node of the tree, since it embeds a Position.
func (p Position) Start() Position { return p }

// A Kind is a class of tokens. The kind of a keyword or a symbol is its spelling.
type Kind string

// IsSpelt reports whether a text is the keyword k.
func (k Kind) IsSpelt(text string) bool {
	// if any-case
	if slices.Contains(Caseless, k) {
		return strings.EqualFold(text, string(k))
	}
	// fi
	return text == string(k)
}

// insert kinds

// These are the kinds that the rest of this folder names. A kit gets its own language's.
const (
	EOT          Kind = "eot"
	Identifier   Kind = "identifier"
	Integer      Kind = "integer"
	Real         Kind = "real"
	String       Kind = "string"
	Character    Kind = "character"
	Class        Kind = "class"
	Public       Kind = "public"
	Private      Kind = "private"
	Static       Kind = "static"
	Void         Kind = "void"
	Int          Kind = "int"
	Boolean      Kind = "boolean"
	This         Kind = "this"
	Return       Kind = "return"
	If           Kind = "if"
	Else         Kind = "else"
	While        Kind = "while"
	True         Kind = "true"
	False        Kind = "false"
	New          Kind = "new"
	Null         Kind = "null"
	Extends      Kind = "extends"
	Or           Kind = "||"
	And          Kind = "&&"
	Equal        Kind = "=="
	NotEqual     Kind = "!="
	Less         Kind = "<"
	LessEqual    Kind = "<="
	Greater      Kind = ">"
	GreaterEqual Kind = ">="
	Plus         Kind = "+"
	Minus        Kind = "-"
	Times        Kind = "*"
	Divide       Kind = "/"
	Not          Kind = "!"
	LeftParen    Kind = "("
	RightParen   Kind = ")"
	LeftBracket  Kind = "["
	RightBracket Kind = "]"
	LeftBrace    Kind = "{"
	RightBrace   Kind = "}"
	Semicolon    Kind = ";"
	Comma        Kind = ","
	Dot          Kind = "."
	Assign       Kind = "="
)

// A kit lists its own kinds in these.
var (
	Keywords  []Kind
	Caseless  []Kind
	Symbols   []Kind
	Operators []Kind
)

// inserted
