package suite

import "strings"

var lexicalEdges = []pieces{
	{"comments", aMember, []string{
		"int /**/ id ;", "int /***/ id ;", "int /****/ id ;", "int /*/␣*/ id ;", "int /*␣*␣/␣**/ id ;",
		"int /*␣/*␣*/ id ;", "int /*␣//␣*/ id ;", "int //␣/*\n id ;", "int //␣*/\n id ;", "int //\n id ;",
		"int ///\n id ;", "int /*␣one\n␣*␣two\n␣*/ id ;", "int·/**/·id ;", "int /*␣a␣*//*␣b␣*/ //␣c\n //␣d\n id ;",
		"/*␣a␣*/ int id ; /*␣b␣*/", "int /*␣\"␣'␣#␣$␣\\␣*/ id ;", "int //␣\"␣'␣#␣$␣\\\n id ;",
		"int /*␣café␣→␣ÿ␣*/ id ;", "int //␣café␣→\n id ;", "int /*␣/*␣*/␣*/ id ;", "int /*/ id ;", "int */ id ;",
		"in/**/t id ;", "int /␣/␣note\n id ;",
	}},
	{"line ends and blanks", aMember, []string{
		"int\tsize ;", "int\r\nsize ;", "int\rsize ;", "int //␣note\r\n id ;", "int //␣note\rsize ;",
		"int /*␣a\rb*/ id ;", "int /*␣a\r\n*/ id ;", "int\fsize ;", "int\vsize ;", "int\u00a0size ;", "int ␣\x00 id ;",
	}},
	{"the end of the file", afterClasses, []string{
		end, "//␣note" + end, "//" + end, "/*␣note␣*/" + end, "/**/" + end, "\r" + end, "␣\t␣" + end, "/*" + end,
		"/*␣note", "/*␣note␣*" + end, "/*/", "/" + end, "*/", "\"" + end, "#", "&" + end, "id" + end, "}", ";",
		"\x00 id",
	}},
	{"the start of the file", wholeFile, []string{
		end, "\n", "//␣note\n", "/*␣note␣*/", "\n\n\t class id { }", "{ }", "id",
	}},
	{"names", aMember, []string{
		"int a ;", "int Z ;", "int z9 ;", "int A0_ ;", "int a_b__1 ;",
		"int abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 ;",
		"int " + strings.Repeat("long", 70) + " ;",
		"int classes ; int iffy ; int int1 ; int new_ ; int whil ; int returned ; int thistle ; int truer ;",
		"int Class ; int IF ; int True ; int While ; Int id ;",
		"int String ;", "int main ;", "int length ;", "int System ; int out ; int println ;",
		"int for ; int do ; int break ; int char ; int final ; int super ; int protected ;",
		"int eot ;", "int null ;", "int extends ;",
		"int _size ;", "int _ ;", "int $size ;", "int si$ze ;", "int 2size ;", "int café ;", "int été ;", "int si-ze ;",
		"int class ;", "int public ;", "int private ;", "int static ;",
		"int void ;", "int int ;", "int boolean ;", "int this ;",
		"int return ;", "int if ;", "int else ;", "int while ;", "int true ;", "int false ;", "int new ;",
	}},
	{"numbers and strings", anExpression, []string{
		"0", "007", "1234567890", "2147483648", "123456789012345678901234567890",
		"1.5", "1.", ".5", "0x1F", "10L", "1_000", "1e3", "12ab", "'a'", "null",
		`"text"`, `"\b\t\n\f\r\"\'\\"`, `"/*␣//"`, `"é"`, `""`, `"\q"`, "\"open\n", "\"two\nlines\"",
		`"a"␣"b"`, `"a"␣+␣"b"`,
	}},
	{"tokens with no space between them", anExpression, []string{
		"id·-1", "id·+1", "1-1*1", "id·<·id·&&!·id", "!!·id", "id·--·id", "id·---·id", "--·id", "-1", "id·<-1",
		"id·==!·id", "id·!=-·id", "id·<=·id", "id·||·id·>=·id", "id·/·id·*·id", "id·//␣note\n", "id·/␣/**/·id", "id·*/**/·id",
		"(·id·)*(1)", "id·[1]", "this ␣. ␣·id ␣( )",
	}},
	{"broken operators", anExpression, []string{
		"id & id", "id | id", "id &␣& id", "id |␣| id", "id =␣= id", "id !␣= id", "id <␣= id", "id >␣= id",
		"id </**/= id", "id &| id", "id &&& id", "id === id", "id =< id", "id => id", "id <> id",
	}},
	{"illegal characters", aStatement, []string{
		"id = id # ;", "id = @·id ;", "id = id \\ ;", "id = `·id ;", "id = id ? ;", "id = id : ;", "id = ~·id ;",
		"id = id ^ id ;", "id = id % id ;",
	}},
}
