package advice

import "minijava/reporter"

// expressionIdioms are Java's operators, literals and operands that the dialects
// lack, and operators from other languages.
var expressionIdioms = []idiom{
	{in: inClass | inCode, pattern: "«>>>|>>|<<»", edit: skip("*"), mistakenFor: nothing,
		lacks: "shift operator '$1'", help: "multiply or divide by a power of two"},
	{in: inClass | inCode, pattern: "«XOR»", edit: skip("*"),
		lacks: "'^' operator", help: "for booleans use '!='; for a power, multiply in a loop"},
	{in: inClass | inCode, pattern: "«~» ATOM|(", edit: skip(""),
		lacks: "'~' operator", help: "for '~x', write '0 - x - 1'"},
	{in: inClass | inCode, pattern: "«? EXPR :»", edit: skip("+"), mistakenFor: nothing,
		lacks: "conditional operator ('? :')", help: "use 'if' and 'else'"},
	{in: inClass | inCode, pattern: "«ID|(…) -> {…}|EXPR»", edit: skip("0"),
		lacks: "lambdas ('->')", help: "write a method in a class, and pass an object of that class"},
	{in: inClass | inCode, pattern: "«:: ID|new»", edit: skip(""),
		lacks: "method references ('::')", help: "pass an object, and call its method with '.'"},

	{in: inClass | inCode, pattern: "«NUMBER»", edit: skip("0"), mistakenFor: nothing,
		lacks: "numbers such as '$1'", help: "write it in plain decimal digits, with no prefix, suffix or '_'"},
	{in: inClass | inCode, pattern: "= «{…}» ;", edit: skip("0"),
		lacks: "array initialisers ('{...}')", help: "create the array with 'new int[n]', then assign each element"},
	{in: inClass | inCode, pattern: "«new TYPE {…}»", edit: skip("0"),
		lacks: "array initialisers ('{...}')", help: "create the array with 'new int[n]', then assign each element"},
	{in: inClass | inCode, pattern: "new ID (…) «{…}» ;|)|,", edit: skip(""),
		lacks: "anonymous classes", help: "declare a class with a name"},

	{in: inClass | inCode, pattern: "ID (…) «(…)» ;|)|,", edit: skip(""),
		message: "only the name of a method can be called", help: "write the name before the '(', as in 'a.f()'"},
	{in: inClass | inCode, pattern: "ID «[…]» FAILED (…) ;|)|,", edit: skip(""),
		message: "only the name of a method can be called", help: "write the name before the '(', as in 'a.f()'"},
	{in: inClass | inCode, pattern: "«&|BAR» «&|BAR»", edit: fix("$1$1¦"), code: reporter.IllegalCharacter,
		message: "'$1$1' is one operator, with no space in it", help: "write '$1$1'"},
	{in: inClass | inCode, pattern: "«<|>|!|=» «=»", edit: fix("$1=¦"), code: reporter.UnexpectedToken,
		message: "'$1=' is one operator, with no space in it", help: "write '$1='"},
	{in: inClass | inCode, pattern: "«=» GLUED «<|>»", edit: fix("$2=¦"), code: reporter.UnexpectedToken,
		message: "'=$2' is not an operator", help: "write '$2='"},
	{in: inClass | inCode, pattern: "«==|!=» GLUED «=»", edit: fix("$1¦"), code: reporter.UnexpectedToken,
		message: "'$1=' is not an operator", help: "write '$1'"},
	{in: inClass | inCode, pattern: "«<>»", edit: fix("!="), lacks: "'<>' operator", help: "write '!='"},
	{in: inClass | inCode, pattern: "«and»", edit: fix("&&"), lacks: "'and' operator", help: "write '&&'"},
	{in: inClass | inCode, pattern: "«or»", edit: fix("||"), lacks: "'or' operator", help: "write '||'"},
	{in: inClass | inCode, pattern: "«not» ATOM", edit: fix("!"), lacks: "'not' operator", help: "write '!'"},
	{in: anywhere, pattern: "«*/»", edit: fix(""), code: reporter.UnexpectedToken,
		message: "this '*/' closes no comment", help: "comments do not nest: the first '*/' ends the comment"},
	{in: anywhere, pattern: "^ «#» «ID LINE?»", edit: skip("//¦"), mistakenFor: aSlip,
		lacks: "'#' comments", help: "start a comment with '//'"},
}
