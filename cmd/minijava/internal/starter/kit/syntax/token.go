// Package syntax holds the tokens and the tree nodes. It is given.
package syntax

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

// A Kind is a class of tokens. The kind of a keyword or a symbol is its spelling,
// so Kind("(") is LeftParen.
type Kind string

// The kinds that have many spellings, or none.
const (
	EOT        Kind = "eot" // end of text
	Identifier Kind = "identifier"
	Integer    Kind = "integer"
	String     Kind = "string" // scanned, but no rule of the grammar has it
)

// The keywords.
const (
	Class   Kind = "class"
	Public  Kind = "public"
	Private Kind = "private"
	Static  Kind = "static"
	Void    Kind = "void"
	Int     Kind = "int"
	Boolean Kind = "boolean"
	This    Kind = "this"
	Return  Kind = "return"
	If      Kind = "if"
	Else    Kind = "else"
	While   Kind = "while"
	True    Kind = "true"
	False   Kind = "false"
	New     Kind = "new"
)

// Keywords lists them all.
var Keywords = []Kind{Class, Public, Private, Static, Void, Int, Boolean, This, Return, If, Else, While, True, False, New}

// The operators and the punctuation.
const (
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
