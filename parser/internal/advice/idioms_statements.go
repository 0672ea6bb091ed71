package advice

import (
	"minijava/reporter"
	"minijava/syntax/feature"
)

// statementIdioms are Java's statements that the dialects lack, and slips in the others.
var statementIdioms = []idiom{
	{in: inCode, pattern: "^ «for ( MOD* TYPE ID : INSIDE )»", edit: skip("while (true)"), mistakenFor: nothing,
		lacks: "'for' loop over the elements of an array", help: "count through the indexes in a loop"},
	{in: inCode, unless: feature.For, pattern: "^ «for (…)»", edit: skip("while (true)"), mistakenFor: nothing,
		lacks: "'for' loop", help: "use 'while'"},
	{in: inCode, pattern: "^ «switch (…) {…}»", edit: skip("{ }"),
		lacks: "'switch' statement", help: "use 'if ... else if ... else'"},
	{in: inCode, pattern: "«switch (…) {…}»", edit: skip("0"),
		lacks: "'switch' expression", help: "use 'if ... else if ... else'"},
	{in: inCode, pattern: "^ «try (…)? {…} HANDLER*»", edit: skip("{ }"),
		lacks: "exceptions ('try' and 'catch')", help: "test for the problem with 'if' instead"},
	{in: inCode, pattern: "^ «throw REST ;»", edit: skip("{ }"),
		lacks: "exceptions ('throw')", help: "return a value that signals the problem instead"},
	{in: inCode, pattern: "^ «break|continue ID ;»", edit: skip("{ }"),
		lacks: "labels", help: "end the loops through their conditions, with a boolean such as 'done'"},
	{in: inCode, pattern: "^ «assert REST ;»", edit: skip("{ }"),
		lacks: "'assert' statement", help: "test the condition with 'if'"},
	{in: inCode, pattern: "^ «synchronized (…)» {", edit: fix(""),
		lacks: "threads ('synchronized')", help: "keep just the block"},
	{in: inCode, pattern: "^ «ID :» while|for|do|{", edit: fix(""),
		lacks: "labels", help: "remove '$1'"},

	{in: inCode, pattern: "^ REF «&|BAR|XOR|>>>|>>|<<» GLUED «=»", edit: skip("¦="),
		lacks: "'$1=' operator", help: "write out the assignment: '$0 = ...'"},
	{in: inCode, pattern: "^ REF «>>>=|>>=|<<=»", edit: skip("="),
		lacks: "'$1' operator", help: "write out the assignment, with a power of two: '$0 = $0 * 2'"},

	{in: inCode, pattern: "if|while «[|{» EXPR «]|}» ¬;", edit: fix("(¦)"), code: unexpected,
		message: "the condition of '$0' goes in parentheses", help: "write '$0 (condition)'"},
	{in: inCode, pattern: "if|while «» (…) OP EXPR «» ANY", edit: fix("(¦)"), code: missing,
		message: "the whole condition of '$0' needs one pair of parentheses around it", help: "write '$0 (condition)'"},
	{in: inCode, pattern: "if|while «» EXPR «» ANY", edit: fix("(¦)"), code: missing,
		message: "the condition of '$0' needs parentheses around it", help: "write '$0 (condition)'"},
	{in: inCode, pattern: "if|while ( EXPR «,» EXPR )", edit: guess(" &&"), code: unexpected, mistakenFor: anyOther,
		message: "a ',' does not join two conditions", help: "if both must hold, write '&&'"},
	{in: inCode, pattern: "if|while (…)|else «(» STATEMENT+ «)»", edit: fix("{¦}"), code: unexpected,
		message: "a block goes between braces", help: "write '{' and '}'"},
	{in: inCode, pattern: "«elseif|elif|elsif» (…) ¬;", edit: fix("else if"), code: reporter.MisspeltKeyword, mistakenFor: nothing,
		message: "'$1' is not a keyword", help: "write 'else if'"},
	{in: inCode, pattern: "«if else» (…)", edit: fix("else if"), code: unexpected,
		message: "'if' and 'else' are in the wrong order", help: "write 'else if'"},
	{in: inCode, pattern: "else «» (…) {|ID|return", edit: fix("if "), code: missing,
		message: "'else' takes no condition", help: "write 'else if'"},
	{in: inCode, pattern: "else «if» {", edit: guess(""), code: unexpected,
		message: "this 'if' has no condition", help: "give it one, or write just 'else'"},
	{in: inCode, pattern: "return EXPR «, REST» ;", edit: skip(""), code: unexpected, mistakenFor: anyOther,
		message: "a method can return only one value", help: "keep the others in fields, or return an array"},
	{in: inClass | inCode, unless: feature.Reals, pattern: "«ATOM» BOL ANY", edit: composed(withoutFullStop), code: unexpected,
		message: "a statement ends with ';', not with '.'", help: "write ';'"},
	{in: inCode, pattern: "^ PRIMITIVE «» ;", edit: blank(" name = 0"), code: missing, mistakenFor: anyOther,
		message: "expected a name after '$0'", help: "a declaration gives the type, and then the variable's name"},
	{in: inCode, pattern: "^ «FRESH» «PRIMITIVE» =|;", edit: fix("$2¦$1"), code: unexpected,
		message: "the type comes before the name", help: "write '$2 $1'"},
	{in: inCode, pattern: "^ «MOD* TYPE ID (…) {…}»", edit: skip(""), code: unexpected, mistakenFor: aBraceSlip | anyOther,
		message: "a method cannot be declared inside another", help: "move it out, to between the other methods"},
}
