package syntax

import "minijava/syntax/feature"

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

	// The rest of Java's keywords. One is exported once a rule uses it.
	javaAbstract
	javaAssert
	javaByte
	javaCase
	javaCatch
	javaChar
	javaConst
	javaDefault
	javaDouble
	javaEnum
	javaFinal
	javaFinally
	javaFloat
	javaGoto
	javaImplements
	Import
	javaInterface
	javaLong
	javaNative
	Package
	javaProtected
	javaShort
	javaStrictfp
	javaSuper
	javaSwitch
	javaSynchronized
	javaThrow
	javaTransient
	javaTry
	javaVolatile

	Character

	// The grammar asks for these names by their spelling. The scanner gives them as
	// identifiers; their kinds let an error ask for one, and a repair make one up.
	NameMain
	NameString
	NameSystem
	NameOut
	NamePrintln
	NameLength

	// Only error recovery makes these two. No rule accepts them, so a lexical
	// error that may upset the syntax is repaired like any other.
	Stray   // characters that the scanner deleted
	Runaway // a string that the scanner closed

	kindCount
)

// A tokenClass is a set of the parts that a kind of token can play.
type tokenClass uint16

const (
	keyword     tokenClass = 1 << iota
	operator               // binary or prefix, and a symbol
	comparison             // an operator that compares two values
	assignment             // = +=
	step                   // ++ --
	punctuation            // ; , . and the brackets
	opener                 // ( [ {
	closer                 // ) ] }
	literal                // 1 true
	atom                   // any other operand of one token
	prefix                 // it can start a longer operand
	suffix                 // it can end one
	fixedName
	damaged
)

// A tokenRow holds the facts about one kind of token.
type tokenRow struct {
	spelling    string
	class       tokenClass
	precedence  int8 // as a binary operator
	partner     Kind
	feature     feature.Set // what it takes to use it
	scannedWith feature.Set // what it takes for the scanner to know it at all
}

// The precedences, from the loosest to the tightest.
const (
	disjunction = 1 + iota
	conjunction
	equality
	relation
	sum
	product
)

// The rest of the front end takes its lists of tokens from here. There is a row for
// every value of a Kind, so that looking one up needs no check.
var tokenTable = [256]tokenRow{
	EOT:        {spelling: "eot"},
	Identifier: {spelling: "identifier", class: atom},
	Integer:    {spelling: "integer", class: literal},
	Real:       {spelling: "real", class: literal, feature: feature.Reals},
	String:     {spelling: "string", class: literal, feature: feature.Strings},
	Character:  {spelling: "character", class: literal, feature: feature.Characters, scannedWith: feature.Characters},

	Class:   {spelling: "class", class: keyword},
	Public:  {spelling: "public", class: keyword},
	Private: {spelling: "private", class: keyword},
	Static:  {spelling: "static", class: keyword},
	Void:    {spelling: "void", class: keyword},
	Int:     {spelling: "int", class: keyword},
	Boolean: {spelling: "boolean", class: keyword},
	Return:  {spelling: "return", class: keyword},
	If:      {spelling: "if", class: keyword},
	Else:    {spelling: "else", class: keyword},
	While:   {spelling: "while", class: keyword},
	This:    {spelling: "this", class: keyword | atom},
	True:    {spelling: "true", class: keyword | literal},
	False:   {spelling: "false", class: keyword | literal},
	New:     {spelling: "new", class: keyword | prefix},

	Null:     {spelling: "null", class: keyword | literal, feature: feature.Null, scannedWith: feature.ReservedNull},
	Extends:  {spelling: "extends", class: keyword, feature: feature.Extends, scannedWith: feature.Extends},
	For:      {spelling: "for", class: keyword, feature: feature.For, scannedWith: feature.For},
	Do:       {spelling: "do", class: keyword, feature: feature.DoWhile, scannedWith: feature.DoWhile},
	Break:    {spelling: "break", class: keyword, feature: feature.Break, scannedWith: feature.Break},
	Continue: {spelling: "continue", class: keyword, feature: feature.Break, scannedWith: feature.Break},
	Throws:   {spelling: "throws", class: keyword, feature: feature.Throws, scannedWith: feature.Throws},
	Package:  {spelling: "package", class: keyword, feature: feature.Imports, scannedWith: feature.Imports},
	Import:   {spelling: "import", class: keyword, feature: feature.Imports, scannedWith: feature.Imports},
	Instanceof: {
		spelling: "instanceof", class: keyword, precedence: relation,
		feature: feature.Instanceof, scannedWith: feature.Instanceof,
	},

	Or:           {spelling: "||", class: operator, precedence: disjunction, feature: feature.Or},
	And:          {spelling: "&&", class: operator, precedence: conjunction},
	Equal:        {spelling: "==", class: operator | comparison, precedence: equality, feature: feature.Equal},
	NotEqual:     {spelling: "!=", class: operator | comparison, precedence: equality, feature: feature.NotEqual},
	Less:         {spelling: "<", class: operator | comparison, precedence: relation, feature: feature.Less},
	LessEqual:    {spelling: "<=", class: operator | comparison, precedence: relation, feature: feature.LessEqual},
	Greater:      {spelling: ">", class: operator | comparison, precedence: relation, feature: feature.Greater},
	GreaterEqual: {spelling: ">=", class: operator | comparison, precedence: relation, feature: feature.GreaterEqual},
	Plus:         {spelling: "+", class: operator | prefix, precedence: sum},
	Minus:        {spelling: "-", class: operator | prefix, precedence: sum},
	Times:        {spelling: "*", class: operator, precedence: product},
	Divide:       {spelling: "/", class: operator, precedence: product, feature: feature.Divide},
	Not:          {spelling: "!", class: operator | prefix},
	Remainder: {
		spelling: "%", class: operator, precedence: product,
		feature: feature.Remainder, scannedWith: feature.Remainder,
	},

	LeftParen:    {spelling: "(", class: punctuation | opener | prefix, partner: RightParen},
	RightParen:   {spelling: ")", class: punctuation | closer | suffix, partner: LeftParen},
	LeftBracket:  {spelling: "[", class: punctuation | opener, partner: RightBracket},
	RightBracket: {spelling: "]", class: punctuation | closer | suffix, partner: LeftBracket},
	LeftBrace:    {spelling: "{", class: punctuation | opener, partner: RightBrace},
	RightBrace:   {spelling: "}", class: punctuation | closer, partner: LeftBrace},
	Semicolon:    {spelling: ";", class: punctuation},
	Comma:        {spelling: ",", class: punctuation},
	Dot:          {spelling: ".", class: punctuation},

	Increment: {spelling: "++", class: step | prefix, feature: feature.Increment, scannedWith: feature.Increment},
	Decrement: {spelling: "--", class: step | prefix, feature: feature.Increment, scannedWith: feature.Increment},

	Assign:       {spelling: "=", class: assignment},
	PlusAssign:   {spelling: "+=", class: assignment, feature: compound, scannedWith: compound},
	MinusAssign:  {spelling: "-=", class: assignment, feature: compound, scannedWith: compound},
	TimesAssign:  {spelling: "*=", class: assignment, feature: compound, scannedWith: compound},
	DivideAssign: {spelling: "/=", class: assignment, feature: compound | feature.Divide, scannedWith: compound},
	RemainderAssign: {
		spelling: "%=", class: assignment,
		feature: compound | feature.Remainder, scannedWith: compound | feature.Remainder,
	},

	javaAbstract:     {spelling: "abstract", class: keyword, scannedWith: feature.JavaKeywords},
	javaAssert:       {spelling: "assert", class: keyword, scannedWith: feature.JavaKeywords},
	javaByte:         {spelling: "byte", class: keyword, scannedWith: feature.JavaKeywords},
	javaCase:         {spelling: "case", class: keyword, scannedWith: feature.JavaKeywords},
	javaCatch:        {spelling: "catch", class: keyword, scannedWith: feature.JavaKeywords},
	javaChar:         {spelling: "char", class: keyword, scannedWith: feature.JavaKeywords},
	javaConst:        {spelling: "const", class: keyword, scannedWith: feature.JavaKeywords},
	javaDefault:      {spelling: "default", class: keyword, scannedWith: feature.JavaKeywords},
	javaDouble:       {spelling: "double", class: keyword, scannedWith: feature.JavaKeywords},
	javaEnum:         {spelling: "enum", class: keyword, scannedWith: feature.JavaKeywords},
	javaFinal:        {spelling: "final", class: keyword, scannedWith: feature.JavaKeywords},
	javaFinally:      {spelling: "finally", class: keyword, scannedWith: feature.JavaKeywords},
	javaFloat:        {spelling: "float", class: keyword, scannedWith: feature.JavaKeywords},
	javaGoto:         {spelling: "goto", class: keyword, scannedWith: feature.JavaKeywords},
	javaImplements:   {spelling: "implements", class: keyword, scannedWith: feature.JavaKeywords},
	javaInterface:    {spelling: "interface", class: keyword, scannedWith: feature.JavaKeywords},
	javaLong:         {spelling: "long", class: keyword, scannedWith: feature.JavaKeywords},
	javaNative:       {spelling: "native", class: keyword, scannedWith: feature.JavaKeywords},
	javaProtected:    {spelling: "protected", class: keyword, scannedWith: feature.JavaKeywords},
	javaShort:        {spelling: "short", class: keyword, scannedWith: feature.JavaKeywords},
	javaStrictfp:     {spelling: "strictfp", class: keyword, scannedWith: feature.JavaKeywords},
	javaSuper:        {spelling: "super", class: keyword, scannedWith: feature.JavaKeywords},
	javaSwitch:       {spelling: "switch", class: keyword, scannedWith: feature.JavaKeywords},
	javaSynchronized: {spelling: "synchronized", class: keyword, scannedWith: feature.JavaKeywords},
	javaThrow:        {spelling: "throw", class: keyword, scannedWith: feature.JavaKeywords},
	javaTransient:    {spelling: "transient", class: keyword, scannedWith: feature.JavaKeywords},
	javaTry:          {spelling: "try", class: keyword, scannedWith: feature.JavaKeywords},
	javaVolatile:     {spelling: "volatile", class: keyword, scannedWith: feature.JavaKeywords},

	NameMain:    {spelling: "main", class: fixedName},
	NameString:  {spelling: "String", class: fixedName},
	NameSystem:  {spelling: "System", class: fixedName},
	NameOut:     {spelling: "out", class: fixedName},
	NamePrintln: {spelling: "println", class: fixedName},
	NameLength:  {spelling: "length", class: fixedName},

	Stray:   {spelling: "stray", class: damaged},
	Runaway: {spelling: "runaway", class: damaged},
}

const compound = feature.CompoundAssignment
