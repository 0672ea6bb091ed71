package syntax

// A Token is one word or symbol. [Source.Spelling] and [Source.Position] tell
// the rest from its span.
type Token struct {
	Kind Kind
	Span
}

// A Kind is a class of tokens. Every keyword and operator has its own.
type Kind uint8

// The kinds of token.
const (
	EOT Kind = iota // end of text
	Identifier
	Integer
	Real // scanned as one token, but valid in no dialect
	String

	Class
	Public
	Private
	Static
	Void
	Int
	Boolean
	This
	Return
	If
	Else
	While
	True
	False
	New
	Null
	Extends

	Or
	And
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	Plus
	Minus
	Times
	Divide
	Not

	LeftParen
	RightParen
	LeftBracket
	RightBracket
	LeftBrace
	RightBrace
	Semicolon
	Comma
	Dot
	Assign
)

var kindNames = [...]string{
	EOT: "eot", Identifier: "identifier", Integer: "integer", Real: "real", String: "string",

	Class: "class", Public: "public", Private: "private", Static: "static", Void: "void",
	Int: "int", Boolean: "boolean", This: "this", Return: "return", If: "if", Else: "else",
	While: "while", True: "true", False: "false", New: "new", Null: "null", Extends: "extends",

	Or: "||", And: "&&", Equal: "==", NotEqual: "!=",
	Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=",
	Plus: "+", Minus: "-", Times: "*", Divide: "/", Not: "!",

	LeftParen: "(", RightParen: ")", LeftBracket: "[", RightBracket: "]",
	LeftBrace: "{", RightBrace: "}", Semicolon: ";", Comma: ",", Dot: ".", Assign: "=",
}

// String returns the spelling of a keyword or symbol, and otherwise "eot",
// "identifier", "integer", "real" or "string".
func (k Kind) String() string {
	if int(k) >= len(kindNames) {
		return "unknown"
	}
	return kindNames[k]
}

// IsKeyword reports whether k is a keyword in some dialect.
func (k Kind) IsKeyword() bool { return Class <= k && k <= Extends }

// IsOperator reports whether k is a binary or prefix operator.
func (k Kind) IsOperator() bool { return Or <= k && k <= Not }

// EndsOperand reports whether k can be the last token of an expression.
func (k Kind) EndsOperand() bool {
	switch k {
	case Identifier, Integer, Real, String, This, True, False, Null, RightParen, RightBracket:
		return true
	}
	return false
}
