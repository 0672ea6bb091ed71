package feature

// The features, each a set of one. Their values are released, so new ones go at the end.
const (
	LeadingZeros Set = 1 << iota
	UnderscoreNames
	NestedComments
	ReservedNull
	Null
	Strings
	Reals
	JavaKeywords

	MainBody
	BareMain
	FreeMain
	PublicClass
	Extends
	Modifiers
	Void
	MemberOrder
	Constructors
	FieldInitialisers
	Throws

	ObjectArrays
	BooleanArrays
	NestedArrays
	TrailingBrackets

	BareLocals
	InitialisedLocals
	BlockLocals
	LocalsAnywhere
	LocalsAsBody
	OptionalElse
	ReturnAnywhere
	AnyTarget
	CallStatements
	ExpressionStatements
	EmptyStatement
	For
	DoWhile
	Break
	Increment
	CompoundAssignment

	Less
	LessEqual
	Greater
	GreaterEqual
	Equal
	NotEqual
	Or
	Divide
	Remainder
	Negate
	UnaryPlus
	FieldAccess
	BareCalls
	Chaining
	AssignmentExpressions
	Casts
	Instanceof

	Imports
	SeveralVariables
	ArrayInitialisers
	Characters
)

// An Entry describes one feature.
type Entry struct {
	Feature Set
	Name    string // the word for it in a dialect
	Group   string // the part of the language that it belongs to
	Adds    string
	Example string
	Brings  Set // every other feature that comes with it
}

// The rows are in the order of the manual.
var table = [...]Entry{
	{LeadingZeros, "leading-zeros", "Tokens", "007, with a warning", "x = 007;", None},
	{UnderscoreNames, "underscore-names", "Tokens", "a name may start with _", "int _count;", None},
	{NestedComments, "nested-comments", "Tokens", "comments nest", "/* a /* b */ c */", None},
	{ReservedNull, "reserved-null", "Tokens", "null cannot be a name", "int null; // an error", None},
	{Null, "null", "Tokens", "the literal null", "x = null;", ReservedNull},
	{Strings, "strings", "Tokens", "string literals", `x = "text";`, None},
	{Characters, "characters", "Tokens", "character literals", `x = 'a' + '\n';`, None},
	{Reals, "reals", "Tokens", "Java's decimal forms", "x = 1.5 + .5 + 2e-3 + 3f;", None},
	{JavaKeywords, "java-keywords", "Tokens", "reserves all of Java's keywords", "int goto; // an error", None},
	{MainBody, "main-body", "Classes", "main has a body like a void method's", "{ x = 1; x = 2; }", None},
	{BareMain, "bare-main", "Classes", "main may have no parameter", "public static void main() { … }", None},
	{FreeMain, "free-main", "Classes", "no class or method is special",
		"class A { }", MainBody | Modifiers | Void | ObjectArrays},
	{Imports, "imports", "Classes", "package and import before the classes", "package a; import b.c.*;", None},
	{PublicClass, "public-class", "Classes", "public before a class", "public class A { }", None},
	{Extends, "extends", "Classes", "inheritance", "class B extends A { }", None},
	{Modifiers, "modifiers", "Classes", "public or private, and static, on any member", "private static int n;", None},
	{Void, "void", "Classes", "void methods", "public void f() { }", None},
	{MemberOrder, "member-order", "Classes", "fields after methods", "public int f() { … } int n;", None},
	{Constructors, "constructors", "Classes", "constructors, and arguments to new", "public A(int n) { }", None},
	{FieldInitialisers, "field-initialisers", "Classes", "a field's first value", "int n = 1;", None},
	{Throws, "throws", "Classes", "throws after the parameters", "public int f() throws A, b.C { … }", None},
	{ObjectArrays, "object-arrays", "Types", "arrays of objects", "A[] a;", None},
	{BooleanArrays, "boolean-arrays", "Types", "arrays of booleans", "boolean[] b;", None},
	{NestedArrays, "nested-arrays", "Types", "arrays of arrays", "m = new int[2][3][];", None},
	{TrailingBrackets, "trailing-brackets", "Types", "brackets after a variable's name", "int a[];", None},
	{SeveralVariables, "several-variables", "Types", "one type for several fields or locals", "int a, b;", None},
	{BareLocals, "bare-locals", "Statements", "locals without a value", "int i;", None},
	{InitialisedLocals, "initialised-locals", "Statements", "locals with a value", "int i = 0;", None},
	{BlockLocals, "block-locals", "Statements", "locals at the top of any block", "while (a) { int i; }", None},
	{LocalsAnywhere, "locals-anywhere", "Statements", "locals between statements", "x = 1; int i;", BlockLocals},
	{LocalsAsBody, "locals-as-body", "Statements", "a local wherever a statement may stand",
		"if (a) int i = 1;", BlockLocals | LocalsAnywhere},
	{OptionalElse, "optional-else", "Statements", "if without else", "if (a) x = 1;", None},
	{ReturnAnywhere, "return-anywhere", "Statements", "return is a statement, and need not end a method",
		"while (a) return 1;", None},
	{AnyTarget, "any-target", "Statements", "assignment to any field or element", "a.b[i] = 1;", None},
	{CallStatements, "call-statements", "Statements", "a call as a statement", "a.f();", None},
	{ExpressionStatements, "expression-statements", "Statements", "any expression as a statement",
		"a + b;", CallStatements},
	{EmptyStatement, "empty-statement", "Statements", "a lone semicolon", "while (a) ;", None},
	{For, "for", "Statements", "the for loop", "for (i = 0; i < n; i = i + 1) { }", None},
	{DoWhile, "do-while", "Statements", "the do loop", "do { } while (a);", None},
	{Break, "break", "Statements", "break and continue", "while (a) break;", None},
	{Increment, "increment", "Statements", "++ and --", "i++;", None},
	{CompoundAssignment, "compound-assignment", "Statements", "+= -= *= /= %=", "i += 2;", None},
	{Less, "less", "Expressions", "the operator <", "a < b", None},
	{LessEqual, "less-equal", "Expressions", "the operator <=", "a <= b", None},
	{Greater, "greater", "Expressions", "the operator >", "a > b", None},
	{GreaterEqual, "greater-equal", "Expressions", "the operator >=", "a >= b", None},
	{Equal, "equal", "Expressions", "the operator ==", "a == b", None},
	{NotEqual, "not-equal", "Expressions", "the operator !=", "a != b", None},
	{Or, "or", "Expressions", "the operator ||", "a || b", None},
	{Divide, "divide", "Expressions", "the operator /", "a / b", None},
	{Remainder, "remainder", "Expressions", "the operator %", "a % b", None},
	{Negate, "negate", "Expressions", "prefix -", "-a", None},
	{UnaryPlus, "unary-plus", "Expressions", "prefix +", "+a", None},
	{ArrayInitialisers, "array-initialisers", "Expressions", "an array's values in braces, also as a first value",
		"a = new int[] {1, 2};", None},
	{FieldAccess, "field-access", "Expressions", "any field, not only length", "a.b", None},
	{BareCalls, "bare-calls", "Expressions", "calls without an object", "f(1)", None},
	{Chaining, "chaining", "Expressions", "any number of indexes, calls and fields", "new A().f()[0]", None},
	{AssignmentExpressions, "assignment-expressions", "Expressions", "assignment within an expression",
		"a = b = 0;", None},
	{Casts, "casts", "Expressions", "casts", "(int) a", None},
	{Instanceof, "instanceof", "Expressions", "the operator instanceof", "a instanceof B", None},
}
