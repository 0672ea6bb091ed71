package advice

import "minijava/reporter"

const unexpected, missing = reporter.UnexpectedToken, reporter.MissingToken

// textIdioms are text that is no code: comments in other styles, and what comes along by pasting.
var textIdioms = []idiom{
	{in: anywhere, pattern: "BOL «<<<<<<< LINE?» SIDE? «======= SIDE? >>>>>>> LINE?»", edit: skip("¦"), mistakenFor: nothing, code: unexpected,
		message: "this is a merge conflict that has not been resolved", help: "keep one side, and remove the lines that start with <<<<<<<, ======= and >>>>>>>"},
	{in: anywhere, pattern: "BOL «<<<<<<<|=======|>>>>>>> LINE?»", edit: guess(""), mistakenFor: nothing | thePrevious, code: unexpected,
		message: "this line is left over from a merge conflict", help: "remove it"},
	{in: anywhere, pattern: "BOL «``` LINE?»", edit: fix(""), mistakenFor: nothing | thePrevious,
		message: "'```' is Markdown, which came along with pasted code", help: "remove each such line"},
	{in: anywhere, pattern: "«NUMBERED»", edit: fix(""), mistakenFor: nothing | thePrevious, code: unexpected,
		message: "the lines start with line numbers, which came along with pasted code", help: "remove the numbers"},
	{in: anywhere, pattern: "^ BOL «...|…» BOL", edit: guess(""), code: unexpected,
		message: "'$1' stands for code that is left out", help: "write that code, or remove this line"},

	{in: anywhere, pattern: "^ «# GLUED include|import|pragma LINE?»", edit: fix(""), mistakenFor: nothing,
		lacks: "preprocessor, and no '#include'", help: "remove this line: a program is one file"},
	{in: anywhere, pattern: "^ «# GLUED define|ifdef|ifndef|endif|if|else|undef LINE?»", edit: skip(""), mistakenFor: nothing,
		lacks: "preprocessor, and no '#define'", help: "remove this line, and use a variable for a constant"},
	{in: anywhere, pattern: "^ «#|##|###|\\\\» «¬GLUED WORD LINE?»", edit: fix("//¦$2"), mistakenFor: nothing,
		lacks: "'$1' comments", help: "start a comment with '//'"},
	{in: anywhere, pattern: "^ «#|\\\\|\\|--|/|%|'» «WORDS»", edit: fix("//¦$2"),
		lacks: "'$1' comments", help: "start a comment with '//'"},
	{in: anywhere, pattern: "^ «#|\\\\» «WORD LINE?»", edit: guess("//¦$2"), mistakenFor: aSlip,
		lacks: "'$1' comments", help: "start a comment with '//'"},
	{in: anywhere, pattern: "^ «» «<!-- LINE?»", edit: guess("// ¦$2"), mistakenFor: nothing,
		lacks: "HTML comments", help: "start a comment with '//'"},
	{in: anywhere, pattern: `^ «""» «STRING» «""» BOL`, edit: guess("/*¦$2¦*/"), mistakenFor: nothing,
		lacks: "comments between triple quotes", help: "put a comment between '/*' and '*/'"},
	{in: anywhere, pattern: "^ «*/» «COMMENTED»", edit: fix("/*¦$2"), code: unexpected,
		message: "a comment starts with '/*', not '*/'", help: "write '/*'"},
	{in: anywhere, pattern: "^ BOL «» «* COMMENTED»", edit: fix("/*¦$2"), code: unexpected,
		message: "this comment lacks its opening '/*'", help: "write '/*' before it"},
	{in: anywhere, pattern: "^ ¬from «» «PROSE»", edit: guess("// ¦$2"), code: unexpected,
		message: "these words are not code", help: "if they are a comment, start it with '//'"},
	{in: anywhere, pattern: "«*/»", edit: guess(""), code: unexpected,
		message: "this '*/' closes no comment", help: "comments do not nest: the first '*/' ends the comment"},

	{in: inCode, pattern: "println ( «TEXT» )|+", edit: composed(inQuotes), code: unexpected,
		message: "this text is not in quotes", help: "write $E"},
	{in: inCode, pattern: "\\String ID = «TEXT» ;", edit: composed(inQuotes), code: unexpected,
		message: "this text is not in quotes", help: "write $E"},
	{in: inCode, pattern: "equals|println ( «OP|?|:|#|@|$|,|.|=|!» )", edit: composed(inQuotes), code: unexpected,
		message: "this '$1' is not in quotes", help: "write $E"},
	{in: inCode, pattern: "«STRING GLUED TEXT GLUED STRING»", edit: composed(innerQuotesEscaped), code: unexpected,
		message: "a quote within a string ends it", help: `write \" for each quote within the string`},
	{in: inCode, pattern: "STRING «» VAR «» STRING", edit: fix(" +¦ +"), code: missing,
		message: "missing '+' on both sides of this variable", help: "join strings and values with '+'"},
	{in: inCode, pattern: "STRING «.|,|&» ¬GLUED VAR|STRING )|+|;", edit: guess("+"), code: unexpected, mistakenFor: anyOther,
		message: "'$1' does not join a string to a value", help: "write '+'"},
	{in: inCode, pattern: "«f|$ GLUED STRING»", edit: composed(interpolated),
		lacks: "interpolated strings", help: "join the parts with '+': $E"},
}

// nameIdioms are spellings that are no names.
var nameIdioms = []idiom{
	{in: anywhere, pattern: "class|KNOWN|void ¬BOL «INT GLUED ID» =|;|(|{|,|)|extends", edit: blank("my$1"), mistakenFor: aName, code: unexpected,
		message: "a name cannot start with a digit", help: "choose another, such as '$E'"},
	{in: anywhere, pattern: "class|KNOWN|void ¬BOL «ID GLUED - GLUED WORD» =|;|(|{|,|)|extends", edit: composed(joinedName), mistakenFor: aName, code: unexpected,
		message: "a name cannot hold a hyphen ('-')", help: "write '$E'"},
	{in: anywhere, pattern: "«ID GLUED ,|;|. GLUED ID» ID|(", edit: composed(rejoinedName), mistakenFor: anyOther, code: unexpected,
		message: "the name '$1' has a stray character in it", help: "write '$E'"},
	{in: anywhere, pattern: "«CLASS GLUED ,|; GLUED ID» ID =", edit: composed(rejoinedName), code: unexpected,
		message: "the name '$1' has a stray character in it", help: "write '$E'"},
	{in: anywhere, pattern: "class|KNOWN|void ¬BOL «FRESH ¬BOL ID» =|;|(|{", edit: composed(joinedName), mistakenFor: aName | anyOther, code: unexpected,
		message: "two names stand side by side, and a name cannot hold a space", help: "if they are one name, write '$E'"},
	{in: atTop, pattern: "class ID «. java» {", edit: fix(""), code: unexpected,
		message: "'.java' ends the name of a file, not of a class", help: "remove it"},
}
