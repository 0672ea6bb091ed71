package advice

import (
	"minijava/reporter"
	"minijava/syntax/feature"
)

// expressionIdioms are Java's operators, literals and operands that the dialects
// lack, and operators from mathematics.
var expressionIdioms = []idiom{
	{in: inClass | inCode, pattern: "«>>>|>>»", edit: skip("*"), traits: unmistakable, takes: feature.Divide,
		lacks: "shift operator '$1'", help: "divide by a power of two"},
	{in: inClass | inCode, pattern: "«<<»", edit: skip("*"), traits: unmistakable,
		lacks: "shift operator '$1'", help: "multiply by a power of two"},
	{in: inClass | inCode, pattern: "«XOR»", edit: skip("*"),
		lacks: "'^' operator", help: "for a power, multiply: 'x * x'"},
	{in: inClass | inCode, pattern: "«~» ATOM|(", edit: skip(""),
		lacks: "'~' operator", help: "for '~x', write '0 - x - 1'"},
	{in: inClass | inCode, pattern: "«? EXPR :»", edit: skip("+"), traits: unmistakable,
		lacks: "conditional operator ('? :')", help: "use 'if' and 'else'"},
	{in: inClass | inCode, pattern: "«ID|(…) -> {…}|EXPR»", edit: skip("0"), holds: inCode,
		lacks: "lambdas ('->')", help: "write a method in a class, and pass an object of that class"},
	{in: inClass | inCode, pattern: "«:: ID|new»", edit: skip(""),
		lacks: "method references ('::')", help: "pass an object, and call its method with '.'"},

	{in: inClass | inCode, pattern: "«NUMBER»", edit: skip("0"), traits: unmistakable,
		lacks: "numbers such as '$1'",
		help:  "write it in plain decimal digits, with no prefix, suffix or '_'"},
	{in: inClass | inCode, pattern: "«THOUSANDS»", edit: composed(digitsAlone), code: unexpected,
		message: "a number is written without commas or spaces", help: "write '$E'"},
	{in: inClass | inCode, pattern: "«new QUALIFIER* TYPE (…) {…}» ;|)|,|.",
		edit: skip("0"), traits: needsPairedBraces, holds: inClass,
		lacks: "anonymous classes", help: "declare a class with a name"},
	{in: inClass | inCode, pattern: "new ID (…) «{…}» ;|)|,", edit: skip(""), holds: inClass,
		lacks: "anonymous classes", help: "declare a class with a name"},

	{in: inCode, pattern: "INT «» GLUED VAR|(", edit: guess(" * "), code: missing,
		message: "there is no operator after '$0'", help: "a product needs its '*'"},
	{in: inCode, pattern: "=|OP|return (…) «» GLUED (…)", edit: guess(" * "), code: missing,
		message: "there is no operator between these parentheses", help: "a product needs its '*'"},
	{in: inCode, pattern: "VAR|INT|) ¬VAR «x» VAR|INT|(", edit: guess("*"), code: unexpected,
		message: "'x' is no operator", help: "to multiply, write '*'"},
	{in: inCode, pattern: "ATOM|)|] «\\» ATOM|(", edit: guess("/"),
		message: "'\\' is no operator", help: "to divide, write '/'"},
	{in: inCode, pattern: "=|OP|return «[|{» EXPR «]|}» OP", edit: fix("(¦)"), code: unexpected,
		message: "only parentheses group an expression", help: "write '(' and ')'"},
	{in: inCode, pattern: "&&|OR «» COMPARISON", edit: composed(leftOperand), code: missing,
		message: "this comparison has no left side", help: "write each comparison out, with both sides"},
	{in: inClass | inCode, pattern: "«&|BAR» «&|BAR»", edit: fix("$1$1¦"), code: reporter.IllegalCharacter,
		message: "'$1$1' is one operator, with no space in it", help: "write '$1$1'"},
	{in: inClass | inCode, pattern: "«<|>|!|= =»", edit: composed(withoutBlanks), code: unexpected,
		message: "'$E' is one operator, with no space in it", help: "write '$E'"},
	{in: inCode, pattern: "^ REF «+|-|*|/» «=» EXPR «» ;", edit: guess("= $0 $1¦(¦)"), code: unexpected,
		message: "'$1 =' is not an operator", help: "write '$0 = $0 $1 ...'"},
	{in: inClass | inCode, pattern: "«=» GLUED «<|>»", edit: fix("$2=¦"), code: unexpected,
		message: "'=$2' is not an operator", help: "write '$2='"},
	{in: inClass | inCode, pattern: "«==|!=|<=|>=» GLUED «=»", edit: fix("$1¦"), code: unexpected,
		message: "'$1=' is not an operator", help: "write '$1'"},
	{in: inClass | inCode, pattern: "«<>|=/=|~=|≠»", edit: fix("!="),
		lacks: "'$1' operator", help: "write '!='"},
	{in: inClass | inCode, pattern: "«≤|!>»", edit: fix("<="),
		lacks: "'$1' operator", help: "write '<='"},
	{in: inClass | inCode, pattern: "«≥|!<»", edit: fix(">="),
		lacks: "'$1' operator", help: "write '>='"},
}
