package parser_test

import (
	"testing"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// nearJava is a dialect in which a beginner's Java is mostly valid.
var nearJava = syntax.MiniJava.With(feature.Imports | feature.Extends | feature.For | feature.Characters |
	feature.Increment | feature.FieldInitialisers | feature.TrailingBrackets | feature.BareLocals)

func TestTextThatIsNoCodeIsOneError(t *testing.T) {
	expectMessages(t, nearJava, map[string][]string{
		"class A {\n  void f() { }\n  draft\n}":                       {"3: the word 'draft' is not code"},
		"class A {\n  Left\n  Right\n}":                               {"2: these lines are not code, down to line 3"},
		"class A {\n  Override\n  void f() { }\n}":                    {"2: this dialect has no annotations"},
		"class A {\n  E:\\labs\\week2\\Shop\n}":                       {"2: this line is not code"},
		"Sum a list.\nInput: v = [4, 5]\n# 2\nOutput: 9\nclass A { }": {"1: these lines are not code, down to line 4"},
		"class A { }\nRESULT\n7 8\nIt's done: 100%":                   {"2: these lines are not code, down to line 4"},
		inBody("f(1);q\n    return 1;"):                               {"3: the word 'q' at the end of this line is not code"},
		inBody("now add them all up\n    x = 2"):                      {"3: these words are not code", "!4: missing ';'"},
		"class A {\n  void f() {\n  void f() {\n  }\n}":               {"3: this line is written twice"},
		// A word that the program has is the start of something.
		inBody("x\n    return 1;"): {"3: this statement is unfinished"},
	})
}

func TestOneMistakeOverSeveralLinesIsOneError(t *testing.T) {
	expectMessages(t, nearJava, map[string][]string{
		"class A {\n  B b;\n  b.f();\n  B c;\n  c.f();\n}": {"3: a statement must be inside a method"},
		"class A { }\nimport a.B;\nimport a.C;":            {"2: this line is out of place"},
		inBody("f(\"\n    Sum: \" + x + \" kg\");"):        {"3: this string has no closing quote"},
		inBody("g(“a”);\n    g(“b”);"):                     {"!3: illegal character '“'"},
		inBody("\u00a0x = 2;\n\u00a0\u00a0x = 3;"):         {"!3: illegal character U+00A0"},
		inBody("g(\"\n  one\n  two\n    \");"):             {"3: this string has no closing quote"},
		inBody(`g(\'a\', \'b\');`):                         {"3: a quote has a backslash before it"},
		"class A {\n  package a;\n  import b.C;\n}":        {"2: this line is out of place"},
		"void f() {\n  int n;\n  n = 1;\n}\n}":             {"1: a method must be inside a class"},
		"module shop {\n  class A { }\n}":                  {"1: this dialect has no 'module' around classes"},
		inBody("(x < 0) ? return 0 : return 1;"):           {"3: this dialect has no conditional operator"},
		"class A {\n  void f() {\n  }\n}\n  }\n}":          {"5: several extra '}'"},
	})
}

func TestAWholeHeaderIsNotBlamedForABraceFurtherDown(t *testing.T) {
	expectMessages(t, nearJava, map[string][]string{
		"class A {\n  void f() {\n    while (a)\n    { f();\n    }\n    }\n  }\n}":        {"6: there is a '}' with no '{'"},
		"class A {\n  int f() {\n    f();\n      return 1;\n    }\n    return 0;\n  }\n}": {"3: a '}' further down has no '{'"},
	})
}

func TestJavaThatLooksLikeSomethingElseIsOneError(t *testing.T) {
	expectMessages(t, nearJava.With(feature.Casts|feature.AssignmentExpressions), map[string][]string{
		inBody("Set<Set<A>> all = new Bag<>();"):                         {"3: this dialect has no generics"},
		inBody("x = f() ? (int) x : 0;"):                                 {"3: this dialect has no conditional operator"},
		inBody("while (x &lt;= 9) x++;"):                                 {"3: '&lt;=' is how a web page spells '<='"},
		inBody("for (x = 9; x > 0; x–) f();"):                            {"3: this is a dash"},
		inBody("if (v[0] x) f();"):                                       {"3: ']' and 'x' stand side by side"},
		"class A {\n  int f(int n, intsize) {\n    return size;\n  }\n}": {"2: 'intsize' is two words"},
	})
}

func TestAClosingBraceAtTheEndEndsNothingTooEarly(t *testing.T) {
	expectMessages(t, nearJava, map[string][]string{
		"class A {\nvoid f() {\n    g();\n    }\n}\n}": {"!4: extra '}': there is no '{' for it to close"},
	})
}

func TestBeginnersMistakesAreNamed(t *testing.T) {
	expectMessages(t, nearJava, map[string][]string{
		"package a;\npackage b;\nclass A { }": {"2: a file has only one 'package' line"},
		"java.util.List;\nclass A { }":        {"1: missing 'import'"},
		"class A {\nvoid f()\nB.g(1);\n}":     {"2: missing '{' after ')'", "4: missing '}'"},
		"classShop { }":                       {"1: 'classShop' is two words that have run together"},
		"Take the numbers\nint[] v = {1, 2} and then add them up\nclass A { }": {"1: these lines are not code"},
		"class A extends B() { }":                   {"!1: no parentheses follow the name of a class"},
		inBody("if (int n = 1) f(1);"):              {"3: a condition cannot declare a variable"},
		inBody("for (int i = 0, i < 5, i++) { }"):   {"3: the parts of a 'for' are separated by ';'"},
		inBody("A[] all;\n    A all[0] = new A();"): {"4: an element of an array is assigned, not declared"},
		inBody("door.open;"):                        {"3: a call needs '()'"},
		inBody("Shop boolean;"):                     {"3: 'boolean' is a keyword"},
		inBody(`x = '\u0041';`):                     {`3: this dialect has no '\u' escapes`},
		inBody("until (x)\n      x = 2;"):           {"3: this dialect has no 'until' loop"},
		inBody("int sum;\n    returnsum;"):          {"4: 'returnsum' is two words that have run together"},
	})
}
