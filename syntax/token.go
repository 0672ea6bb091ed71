package syntax

import "minijava/syntax/feature"

// A Token is one word or symbol. [Source.Spelling] and [Source.Position] tell
// the rest from its span.
type Token struct {
	Kind Kind
	Span
}

// A Kind is a class of tokens. Every keyword and operator has its own.
type Kind uint8

// The kinds of token. Their values are released, so new ones go at the end.
const (
	EOT Kind = iota // end of text
	Identifier
	Integer
	Real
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

	Remainder
	Increment
	Decrement
	PlusAssign
	MinusAssign
	TimesAssign
	DivideAssign
	RemainderAssign

	For
	Do
	Break
	Continue
	Instanceof
	Throws
	firstUnusedKeyword // Those that no rule uses follow, without names here.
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

	Remainder: "%", Increment: "++", Decrement: "--",
	PlusAssign: "+=", MinusAssign: "-=", TimesAssign: "*=", DivideAssign: "/=", RemainderAssign: "%=",

	For: "for", Do: "do", Break: "break", Continue: "continue", Instanceof: "instanceof", Throws: "throws",
	firstUnusedKeyword: "abstract", "assert", "byte", "case", "catch", "char", "const", "default", "double", "enum",
	"final", "finally", "float", "goto", "implements", "import", "interface", "long", "native", "package", "protected",
	"short", "strictfp", "super", "switch", "synchronized", "throw", "transient", "try", "volatile",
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
func (k Kind) IsKeyword() bool {
	return Class <= k && k <= Extends || For <= k && int(k) < len(kindNames)
}

// ReservedBy returns the features of which any one reserves keyword k. That is none
// for a word that every dialect reserves.
func (k Kind) ReservedBy() feature.Set {
	switch {
	case k == Null:
		return feature.ReservedNull | feature.JavaKeywords
	case k == Extends || k >= For:
		return k.Feature() | feature.JavaKeywords
	}
	return feature.None
}

// Feature returns what it takes to use a token of kind k at all.
func (k Kind) Feature() feature.Set { return featureOf[k] }

var featureOf = [256]feature.Set{
	Real: feature.Reals, String: feature.Strings, Null: feature.Null, Extends: feature.Extends, Throws: feature.Throws,
	For: feature.For, Do: feature.DoWhile, Break: feature.Break, Continue: feature.Break, Instanceof: feature.Instanceof,

	Or: feature.Or, Equal: feature.Equal, NotEqual: feature.NotEqual, Divide: feature.Divide, Remainder: feature.Remainder,
	Less: feature.Less, LessEqual: feature.LessEqual, Greater: feature.Greater, GreaterEqual: feature.GreaterEqual,

	Increment: feature.Increment, Decrement: feature.Increment,
	PlusAssign: feature.CompoundAssignment, MinusAssign: feature.CompoundAssignment, TimesAssign: feature.CompoundAssignment,
	DivideAssign: feature.CompoundAssignment | feature.Divide, RemainderAssign: feature.CompoundAssignment | feature.Remainder,
}

// IsOperator reports whether k is a binary or prefix operator.
func (k Kind) IsOperator() bool { return Or <= k && k <= Not || k == Remainder }

// IsAssignment reports whether k is "=", or a compound such as "+=".
func (k Kind) IsAssignment() bool { return k == Assign || PlusAssign <= k && k <= RemainderAssign }

// StartsOperand reports whether k can be the first token of an expression.
func (k Kind) StartsOperand() bool {
	switch k {
	case Identifier, Integer, Real, String, This, True, False, Null, New, LeftParen, Not, Minus, Plus, Increment, Decrement:
		return true
	}
	return false
}

// EndsOperand reports whether k can be the last token of an expression.
func (k Kind) EndsOperand() bool {
	switch k {
	case Identifier, Integer, Real, String, This, True, False, Null, RightParen, RightBracket:
		return true
	}
	return false
}
