package grammarfile

import (
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"minijava/reporter"
)

const modules = `
File   = { Module } .
Module = "module" id "{" { Field | Func } "}" .
Field  = id id ";" .
Func   = "func" id "(" ")" Block .
Block  = "{" { Stmt } "}" .
Stmt   = id "=" Expr ";" | id Args ";" | "return" Expr ";" | "while" "(" Expr ")" Stmt | Block
       | "if" "(" Expr ")" Block [ "else" Stmt ] .
Expr   = Term { ( "+" | "-" | "<" ) Term } .
Term   = id [ Args ] | integer | string | "(" Expr ")" .
Args   = "(" [ Expr { "," Expr } ] ")" .`

// inFunc puts code on line 3.
func inFunc(code string) string {
	return "module m {\n  func f() {\n    " + code + "\n    total = 1;\n    return total;\n  }\n}\n"
}

// expectErrors compares the start of each "line: message". A "!" is before one whose fix is safe.
func expectErrors(t *testing.T, language *Language, cases map[string][]string) {
	t.Helper()
	for text, want := range cases {
		var got []string
		report := language.Parse("", text, Options{}).Report
		for _, d := range report.Errors() {
			line := fmt.Sprintf("%d: %s", report.Source.Position(d.Span.Start).Line, d.Message)
			if d.Applicability == reporter.Safe {
				line = "!" + line
			}
			got = append(got, line)
		}
		if !slices.EqualFunc(got, want, strings.HasPrefix) {
			t.Errorf("%s\ngot  %q\nwant %q", text, got, want)
		}
	}
}

func TestCausesFollowFromTheRules(t *testing.T) {
	expectErrors(t, read(t, modules), map[string][]string{
		inFunc("retrun total;"):                  {"!3: 'retrun' looks like a misspelling of 'return'"},
		inFunc("returntotal;"):                   {"3: 'returntotal' is two words that have run together"},
		inFunc("total = 2"):                      {"!3: missing ';' after '2'"},
		inFunc("total = ;"):                      {"3: expected an expression after '='"},
		inFunc("total = f(1"):                    {"3: this line is unfinished: missing ')' and ';'"},
		inFunc("total = f(1));"):                 {"!3: extra ')'"},
		inFunc("if (total) {\n      total = 2;"): {"!4: missing '}' for the '{' of line 3"},
		inFunc("f();") + "}":                     {"!8: extra '}': there is no '{' for it to close"},
		inFunc("f();") + "  }\n}":                {"8: the file ends in 2 extra '}'"},
		"func f() {\n  g();\n}\n}":               {"1: a function is not allowed here"},
		inFunc("else total = 2 +;"):              {"3: 'else' is not allowed here: expected a statement or '}'"},
		"module m() { }":                         {"!1: no '()' goes after 'm'"},

		"module m {\n  while (a) { f(); }\n}":                {"2: a statement is not allowed here: expected 'func', a name or '}'"},
		"module m {\n  module n {\n    a b;\n  }\n  a c;\n}": {"2: a module is not allowed here"},
	})
}

func TestRecursiveListsTellWhatIsOutOfPlace(t *testing.T) {
	language := read(t, `
		File   = "file" Fields "do" Stmts "end" .
		Fields = Fields Field | Field .
		Field  = "var" id ":" Type ";" .
		Type   = "list" Item | id .
		Item   = "of" id .
		Stmts  = Stmt Stmts | Stmt .
		Stmt   = "print" id "," id ";" .`)
	amongFields := func(line string) string {
		return "file\nvar a : b;\n" + line + "\nvar c : d;\ndo\nprint a, b;\nend\n"
	}
	expectErrors(t, language, map[string][]string{
		amongFields("print a, b;"): {"3: a statement is not allowed here"},
		amongFields("of a"):        {"3: 'of' is not allowed here"},
	})
}

const expressions = `
Exp  = "let" Decs "in" Exps "end" | "if" Exp "then" Exp | Sum [ "=" Sum ] .
Decs = Dec { Dec } .
Dec  = "var" id ":=" Exp | "type" id | "use" id | "open" id .
Exps = Exp { ";" Exp } .
Sum  = Term { "+" Term } .
Term = id [ "(" Exp ")" ] | integer | "(" Exps ")" .`

// With no terminators, any two lines can be joined by some token.
func TestALineThatIsRightIsNotBlamed(t *testing.T) {
	expectErrors(t, read(t, expressions), map[string][]string{
		"let\n  var a := 1\nb in\n  f(a)\nend\n":        {"3: missing 'open', 'use' or 'type' before 'b'"},
		"let\n  var a := 1\n7 in\n  f(a)\nend\n":        {"3: expected "},
		"(\n  f(1);\n  f(2\n)\n":                        {"!3: missing ')' after '2'"},
		"let\n  var a :=\n    a = 1 then 2\nin a end\n": {"3: missing 'if' before 'a'"},
		"let 1 1 1 in a end":                            {"1: expected a declaration, but found '1'"},
	})
}

func TestRecoveryGetsToTheEndOfAShortText(t *testing.T) {
	language := read(t, expressions)
	expectErrors(t, language, map[string][]string{
		"let\n  var a := 1 1\n  var b := 2\n  var c := (if": {"2: '1' is written twice", "4: expected an expression, but the file ends"},
	})
	for _, text := range []string{"let 1 1 1 in a end", "let if if var", "let var a := f(((("} {
		for _, d := range language.Parse("", text, Options{}).Diagnostics {
			if d.Code == reporter.TooManyErrors {
				t.Errorf("%q gives: %s", text, d.Message)
			}
		}
	}
}

func TestAMessageDoesNotAskForWhatIsThere(t *testing.T) {
	language := read(t, `
		Stmts = { "print" "(" Exp ")" ";" } .
		Exp   = integer | string | "true" | "-" Exp | id [ "." "size" ] .`)
	expectErrors(t, language, map[string][]string{
		"print(5.size);": {"1: expected a name before '.', but found '5'"},
	})
}

func TestAScannersRefusalIsSaidOnce(t *testing.T) {
	const scanner = `%%
[ \n]  ;
[a-z]+ return WORD;
";"    return ';';
.      { printf("Illegal character"); throw std::runtime_error("lexical error"); }
`
	const rules = "%token WORD\n%%\nwords : words WORD ';' | ;\n"
	language, _ := ReadFiles(File{Name: "words.y", Contents: rules}, File{Name: "words.l", Contents: scanner})
	expectErrors(t, language, map[string][]string{
		"a;\nb ? ;\n":            {"2: Illegal character"},
		"a;\r\nb;\r\nc d;\r\ne;": {"1: this file has Windows line ends", "3: "},
	})
}

func TestSeveralErrorsAreFound(t *testing.T) {
	expectErrors(t, read(t, modules), map[string][]string{
		inFunc("total = 2\n    f();\n    f(1 2);"):         {"!3: missing ';'", "5: '1' and '2' stand side by side"},
		inFunc("total = 2 ? 3 : 4;\n    f();\n    f(1;"):   {"3: illegal character '?'", "!5: missing ')'"},
		inFunc("f(\"open);\n    f();\n    f();\n    f(1;"): {"3: this string has no closing quote", "!6: missing ')'"},
	})
}

func TestOneMistakeIsOneError(t *testing.T) {
	expectErrors(t, read(t, modules), map[string][]string{
		"Sum a list.\nInput: 4 5\n# 2\n" + inFunc("f();"): {"1: these lines are not code, down to line 3"},
		inFunc("(1, 2, 3) = (a, b, c);"):                  {"3: expected a statement or '}', but found '('"},
		inFunc("f();") + "Output\n4 5\n":                  {"8: these lines are not code, down to line 9"},
		inFunc("f();") + "4 5\n6\n":                       {"8: these lines are not code, down to line 9"},
		inFunc("draft"):                                   {"3: the word 'draft' is not code"},
		inFunc(`E:\labs\week2`):                           {"3: this line is not code"},
		inFunc("func f() {"):                              {"3: this line is written twice"},
		inFunc("f(\"\n    Sum: \" + total);"):             {"3: this string has no closing quote"},
		inFunc("f(“a: 1”);\n    f(“b?”);"):                {"!3: illegal character '“'"},
		inFunc("total = total –;"):                        {"3: illegal character '–'"},
		"module m {\n  f();\n  a b;\n  f();\n}":           {"2: a statement is not allowed here"},
	})
}

func TestAnUnclosedTokenOfTheCoursesOwnIsCalledThat(t *testing.T) {
	language := read(t, `grammar Own;
		file : (NAME '=' TEXT ';')* EOF ;
		NAME : [a-z]+ ;
		TEXT : '\'' ~['\n]* '\'' ;
		NOTE : '(*' .*? '*)' -> skip ;
		BLANK : [ \n]+ -> skip ;`)
	expectErrors(t, language, map[string][]string{
		"a = 'x?;\nb = 'y';\nc = 'z';\nd 'w';": {"1: this string has no closing quote", "4: missing '='"},
		"a = 'x';\n(* why? \nb = 'y';":         {"2: this comment is never closed"},
	})
}

func TestAnIllegalCharacterGivesWayToTheMissingMark(t *testing.T) {
	report := read(t, modules).Parse("", inFunc("total = 2:"), Options{}).Report
	if got := report.Errors(); len(got) != 1 || len(got[0].Fixes) != 1 || got[0].Fixes[0].Text != ";" {
		t.Errorf("got %+v", got)
	}
}

func TestALoneBarOrAmpersandStandsForTwo(t *testing.T) {
	language := read(t, `Test = id { ( "||" | "&&" | "==" ) id } .`)
	for text, want := range map[string]string{"a | b": "||", "a & b": "&&"} {
		got := language.Parse("", text, Options{}).Errors()
		if len(got) != 1 || len(got[0].Fixes) != 1 || got[0].Fixes[0].Text != want {
			t.Errorf("%s gives %+v", text, got)
		}
	}
}

func TestOnlySafeKindsAreFixed(t *testing.T) {
	language := read(t, modules)
	for written, meant := range map[string]string{
		"total = 2\n    whlie (total) f();": "total = 2;\n    while (total) f();",
		"until (total)\n      f();":         "",
		"while (total) {\n    f();":         "",
		"total = 1 2;":                      "",
		"total = 2 f();":                    "",
	} {
		if meant == "" {
			meant = written
		}
		if fixed, _ := language.Fix("", inFunc(written)); fixed != inFunc(meant) {
			t.Errorf("%s became\n%s", written, fixed)
		}
	}
}

func TestABracketThatHasAPartnerIsNotRemovedSafely(t *testing.T) {
	language := read(t, `Goals = Goal { "," Goal } "." . Goal = id "(" id { "," id } ")" .`)
	expectErrors(t, language, map[string][]string{
		"p(X, Y), qY, Z).\n":   {"1: extra ')': it closes its '(' too early"},
		"p(X, Y)), q(Y, Z).\n": {"!1: extra ')': there is no '(' for it to close"},
	})
}

func TestAFixWithARivalIsAGuess(t *testing.T) {
	expectErrors(t, read(t, modules), map[string][]string{
		inFunc("total = (1 + 2 - 3;"): {"3: missing ')'"},
		inFunc("total = f(1;"):        {"!3: missing ')'"},
	})
}

func TestAFixThatRestsOnAGuessIsAGuess(t *testing.T) {
	const guess = "total = 1 2;\n    "
	expectErrors(t, read(t, modules), map[string][]string{
		inFunc(guess + "total = 2"):           {"3: '1' and '2'", "4: missing ';'"},
		inFunc(guess + "f();\n    total = 2"): {"3: '1' and '2'", "!5: missing ';'"},
		inFunc(guess + "f();\n    f(1;"):      {"3: '1' and '2'", "5: missing ')'"},
	})
}

func TestASlipInAFixedPhraseBlamesNoOtherLine(t *testing.T) {
	language := read(t, `
		File  = "class" id "{" "public" "static" "main" "(" "String" "[" "]" id ")" "{" Stmt "}" "}" { Class } .
		Class = "class" id "{" { "int" id ";" } "}" .
		Stmt  = "print" id ";" .`)
	withMain := func(header string) string {
		return "class M {\n  " + header + " { print a; }\n}\nclass A {\n  int a;\n  int b\n}\n"
	}
	const later = "!6: missing ';'"
	expectErrors(t, language, map[string][]string{
		withMain("public static main(String a[])"): {"2: expected '[', but found 'a'", later},
		withMain("public static main()"):           {"2: expected 'String', but found ')'", later},
		withMain("main(String[] a)"):               {"2: expected 'public', but found 'main'", later},
		withMain("static main(int a)"):             {"2: missing 'public' before 'static'", later},
	})
}

func TestALexicalErrorHidesNothingOnTheLineAbove(t *testing.T) {
	expectErrors(t, read(t, modules), map[string][]string{
		inFunc("total = 2\n    total = \"abc;"): {"!3: missing ';'", "4: this string has no closing quote"},
		inFunc("total = 2\n    total = 3 # 4;"): {"!3: missing ';'", "4: illegal character '#'"},
		inFunc("total = 2\n      # total;"):     {"4: illegal character '#'"},
	})
}

func TestWhatIsExpectedIsNamedInPlainWords(t *testing.T) {
	language := read(t, `
		File       = "begin" Statements "end" .
		Statements = Statement { ";" Statement } .
		Statement  = "var" Type id | "skip" | "stop" | "do" MultDiv "." .
		Type       = "int" | "bool" | "char" | "text" .
		MultDiv    = "up" | "down" | "left" | "right" .`)
	expectErrors(t, language, map[string][]string{
		"begin end":       {"1: missing 'stop' or 'skip' after 'begin'"},
		"begin . . . end": {"1: expected a statement, but found '.'"},
		"begin var x end": {"1: missing a type after 'var'"},
		"begin do . end":  {"1: missing 'right', 'left', 'down' or 'up' after 'do'"},
	})
}

func TestAClosedStringIsNotCalledOpen(t *testing.T) {
	language := read(t, `grammar Own;
		file : (TEXT ';')* EOF ;
		TEXT : '"' (~["\\\n] | '\\' [nt"\\])* '"' ;
		BLANK : [ \n]+ -> skip ;`)
	expectErrors(t, language, map[string][]string{
		`"a\qb";`: {`1: this string cannot hold '\q'`},
		`"a\";`:   {"1: this string has no closing quote"},
	})
}

func TestACharacterIsNamedWhateverTheScannerMakesOfIt(t *testing.T) {
	const rules = "%token WORD\n%%\nsum : WORD '-' WORD ;\n"
	for _, lastRule := range []string{". return yytext[0];", `"-" return '-';`} {
		scanner := "%%\n[ \\n] ;\n[a-z]+ return WORD;\n" + lastRule + "\n"
		language, _ := ReadFiles(File{Name: "sum.y", Contents: rules}, File{Name: "sum.l", Contents: scanner})
		expectErrors(t, language, map[string][]string{"a – b": {"!1: illegal character '–' (U+2013, an en dash)"}})
	}
}

func TestFixFinishesInOneRound(t *testing.T) {
	language := read(t, modules)
	const many = 100
	written := inFunc(strings.Repeat("total = 2\n    f();\n    While (total < 1 + 2 + 3) f();\n    ", many))
	if got := len(language.Parse("", written, Options{}).SafeEdits()); got != 2*many {
		t.Errorf("%d of %d fixes are safe", got, 2*many)
	}
}

func TestRecoveryKeepsToTheCapAndEnds(t *testing.T) {
	language := read(t, modules)
	const many = 3000
	text := inFunc(strings.Repeat("total = 2\n    ", many))
	for limit, want := range map[int]int{0: many, 20: 20} {
		if got := len(language.Parse("", text, Options{MaxErrors: limit}).Errors()); got != want {
			t.Errorf("%d errors with a cap of %d", got, limit)
		}
	}
}

func TestTraceFollowsTheRules(t *testing.T) {
	language := read(t, `Pair = "(" Item Item ")" . Item = id .`)
	for text, want := range map[string]string{
		"(a b)": "   1:1   Pair\n   1:1   | accept '('\n   1:2   | Item\n   1:2   | | accept 'a'\n",
		"(a)":   "   1:3   | | stuck: ",
	} {
		var trace strings.Builder
		if language.Trace(&trace, "", text); !strings.Contains(trace.String(), want) {
			t.Errorf("%s gives\n%s", text, trace.String())
		}
	}
}

// Recovery cuts and pastes text, so it meets it here in every broken shape.
func TestDamagedTextsGetSoundDiagnostics(t *testing.T) {
	language := read(t, modules)
	random := rand.New(rand.NewPCG(1, 0))
	junk := []string{"", "{", "}", "(", ")", ";", "\"", "“", "”", "\u00a0", "\n", "\r\n", "/*", "#", "func", "some odd words\n", "é"}
	pieces := regexp.MustCompile(`(?s)\w+|\s+|.`).FindAllString(inFunc("if (a < 1) { f(\"b\", 2); } else g();"), -1)
	for range 1500 {
		damaged := slices.Clone(pieces[:len(pieces)-random.IntN(2)*random.IntN(len(pieces))])
		for range 1 + random.IntN(6) {
			damaged[random.IntN(len(damaged))] = junk[random.IntN(len(junk))]
		}
		text := strings.Join(damaged, "")
		report := language.Parse("", text, Options{}).Report
		if (report.Status == reporter.Valid) != language.Accepts(text) {
			t.Fatalf("recovery changes the verdict on %q", text)
		}
		if err := report.WriteText(io.Discard, false); err != nil || !utf8.ValidString(report.Fixed()) {
			t.Fatalf("%q gives %v and %q", text, err, report.Fixed())
		}
		if _, after := language.Fix("", text); len(after.Errors()) > len(report.Errors())+1 {
			t.Errorf("the safe fixes of %q bring new errors", text)
		}
	}
}
