package grammarfile

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"minijava/reporter"
)

func read(t testing.TB, text string) *Language {
	t.Helper()
	language, report := Read("test", text)
	if len(report.Diagnostics) > 0 {
		t.Fatalf("%s\nin\n%s", summary(report), text)
	}
	return language
}

func summary(report reporter.Report) string {
	var lines []string
	for _, d := range report.Diagnostics {
		at := report.Source.Position(d.Span.Start)
		lines = append(lines, fmt.Sprintf("%d:%d %s %s: %s", at.Line, at.Column, d.Severity, d.Code, d.Message))
	}
	return strings.Join(lines, "\n")
}

func wantVerdicts(t *testing.T, rules string, valid, invalid []string) {
	t.Helper()
	language := read(t, rules)
	for _, l := range []*Language{language, read(t, language.Handout())} {
		for _, text := range valid {
			if !l.Accepts(text) {
				t.Errorf("%q is rejected by\n%s", text, l.Source().Text())
			}
		}
		for _, text := range invalid {
			if l.Accepts(text) {
				t.Errorf("%q is accepted by\n%s", text, l.Source().Text())
			}
		}
	}
}

func TestEveryNotationGivesTheSameLanguage(t *testing.T) {
	for _, rules := range []string{
		`Block = "{" { Stmt } "}" . Stmt = id "=" integer ";" | "read" id [ "," id ] ";" | Block .`,
		`Block ::= "{" ( Stmt )* "}" <EOF>
Stmt  ::= <IDENTIFIER> "=" <INTEGER_LITERAL> ";"
        | 'read' <IDENTIFIER> ( "," <IDENTIFIER> )? ";" | "{" Stmt* "}"`,
		"Block -> { Stmts }\nStmts -> Stmts Stmt | ε\nStmt -> id = num ; | read id ; | read id , id ; | Block",
		"Grammar: blocks\n===\n1. Block → { Rest\n2. Rest → Stmt Rest | }\n3. Stmt → Ident=num;\n  → read id Id' ;\n  → Block\n4. Id' → ,id|λ",
		"# Blocks\n\nIt's this:\n```ebnf\n<block> --> “{” <stmt list>? “}”\n```\nAnd:\n```\n<stmt list> --> <stmt>+\n" +
			"<stmt> --> ID ‘=’ Number ‘;’\n<stmt> --> <block> | “read” ID ( “,” ID | ) “;”\n```\nThe end.",
		"/* Note: yacc's way */\nblock\n  : '{' stmt-list '}'\n  ;\nstmt-list : %empty | stmt-list stmt ;\n" +
			"stmt : IDENT'='NUM ';' // it's short\n | 'read' IDENT ';' | 'read' IDENT ',' IDENT ';' | block ;",
		"\uFEFFBlock\u00A0= { Stmts }\rStmts = eps | Stmt Stmts\rStmt = Block | read id ; | read id , id ; |\r id = num ;",
		"<block> ::= { <all> }\n<all> ::= <empty> | <all> <stmt>\n<stmt> ::= <id> = <num> ; | <read> ; | <block>\n<read> ::= read <id> | read <id> , <id>",
	} {
		wantVerdicts(t, rules,
			[]string{"{}", "{ x = 1; read a, b; { read c; } } // end", "{ id = 2; num = 3; eot = 4; Block = 5; }"},
			[]string{"", "{", "{} {}", "{ read = 1; }", "{ read a, b, c; }", "{ x = y; }", `{ x = "s"; }`, "{ x = 1.5; }"})
	}
}

func TestTokens(t *testing.T) {
	for _, c := range []struct{ rules, valid, invalid string }{
		{`S = "System.out.println" id "[]" .`, "System . out.println out [ ]|System.out.println System[]", "System.out.print x []"},
		{"S -> System.out.println ( String id )", "System.out.println(String out)", `System.out.println("s" x)`},
		{`S = id ":=" id "<" "-" id .`, "a := b <- c", "a : = b < -c"},
		{`S = "integer" integer "id" id .`, "integer 1 id x", "1 1 id x|integer integer id x|integer 1 x x|integer 1 id id"},
		{"S = \"\" integer .\n%token integer 0|[1-9][0-9]*|0[xX][0-9a-fA-F]+", "0|0xFf|10", "0x|007|0xg"},
		{"S = \"main\" id .\n%unreserved main\n%reserved goto, const", "main main|main x", "x main|main goto|main const"},
		{`S = "0" integer real string character .`, `0 0 .5e1 "\n" '\''`, `1 0 1. "" 'a'|0 0 1 "" 'a'|0 0 1. "\q" 'a'|0 0 1. "" ''`},
		{"S = { \"//\" } .\n%comment \"#\"\n%comment \"(*\" \"*)\" nested", "// # x|(* (* *) *) //", "/* */|(* (* *)|*)"},
		{"S = \"a\" .\n%comment none", "a", "a //|a /**/"},
		{"S = { \"set!\" id } .\n%token id [a-z!?-]+", "set! null? set! set", "set ! x|set! set!"},
		{"S = { word \"→\" } .\n%token word [a-zα-ω]+\n%reserved →", "λx →", "λX →"},
		{"S = { \"print\" eol } .\n%token eol \\r?\\n", "print \nprint\r\n", "print print\n"},
		{`S = "\" "\"" '"' "'" .`, `\ " " '`, `\ " '`},
		{"S -> a S′\nS' -> b S’ | ε", "a|a b b", "a S"},
		{`S = A EOF | "b" . A = "a" A | "a" eot .`, "a a|b", "a b"},
	} {
		wantVerdicts(t, c.rules, strings.Split(c.valid, "|"), strings.Split(c.invalid, "|"))
	}
}

func TestMistakesInAFile(t *testing.T) {
	for rules, want := range map[string]string{
		"":                                      "1:1 error bad-grammar: there is no rule",
		`S = Stmnt . Stmt = "a" .`:              "1:5 error bad-grammar: no rule or %token defines 'Stmnt'",
		"<s> ::= a <t>":                         "1:11 error bad-grammar: no rule or %token defines 't'",
		"E -> TE'":                              "1:6 error bad-grammar: no rule or %token defines",
		`S = "a" ( "b" .`:                       "1:9 error bad-grammar: this '(' is never closed",
		`S = "a" ] .`:                           "1:9 error bad-grammar: ']' closes nothing",
		`S = "a .`:                              "1:5 error bad-grammar: this quote is never closed",
		`S = "a" , "b" .`:                       "1:9 error bad-grammar: ',' means nothing here",
		`S = id [ ] "a" .`:                      "1:8 error bad-grammar: there is nothing in these brackets",
		`S = id ; | "a" .`:                      "1:8 error bad-grammar: this ';' ends the rule",
		`S = "a".."z" .`:                        "1:8 error bad-grammar: a rule can have no range",
		`S = "a" /* b`:                          "1:9 error bad-grammar: this comment is never closed",
		"S => a":                                "1:1 error bad-grammar: '=>' cannot stand between",
		"S ::= \"a\" T\nT = \"b\"":              "2:3 error bad-grammar: this rule has '='",
		"S -> a T\nT ::= b":                     "2:3 error bad-grammar: this rule has '::='",
		`S = "(" S ")" .`:                       "1:1 error endless-rule: the start",
		`S = A "b" . A = "a" EOF .`:             "1:21 error bad-grammar: the text ends here",
		`S = id "//" id .`:                      "1:8 error bad-grammar: '//' starts a comment",
		"S = \"a\" .\n%begin S":                 "2:1 error bad-grammar: there is no directive '%begin'",
		"S = \"a\" .\n%left \"+\"":              "2:7 warning notation: no rule has the token '+'",
		"S = \"a\" .\n%anycase b":               "2:10 warning notation: 'b' is no word of this grammar",
		"S = \"a\" .\n%left a a":                "2:9 error bad-grammar: 'a' already has a level",
		"S = S O S | id . O = \"+\" .\n%left O": "2:7 error bad-grammar: 'O' is a rule",
		`S = "a" %prec X .`:                     "1:15 warning notation: 'X' has no level",
		`S = [ "a" %prec X ] .`:                 "1:17 error bad-grammar: %prec is for a whole choice",
		"S = \"b\" .\n%scanner\n%%\na return A;\n. error();":    "1:5 error bad-grammar: the scanner has no token for 'b'",
		"S = \"a\" .\n%comment none\n%scanner\n%%\na return A;": "2:1 error bad-grammar: the scanner says what the tokens are",
		"S = \"a\" .\n%token IF ELSE":                           "2:1 error bad-grammar: this %token has no expression",
		"S = \"a\" x .\n%token x = b":                           "2:1 error bad-grammar: '=' would be a part",
		"S = \"a\" x .\n%token x (b":                            "2:10 error bad-grammar: this '(' is never closed",
		"S = \"a\" x .\n%token x a":                             "2:8 error bad-grammar: no text is ever scanned as 'x'",
		"S = \"a\" .\n%comment a b c":                           "2:1 error bad-grammar: this is not a kind of comment",
		"S = \"a\" .\n%token x b":                               "2:8 warning unused-rule: no rule uses 'x'",
		`S = "a" . T = "b" .`:                                   "1:11 warning unused-rule: 'T' is never used",
		`S = "a" | T . T = T "b" .`:                             "1:15 warning endless-rule: 'T' can never end",
		"S { T } .\nT = \"a\" .":                                "1:1 warning notation: this line is taken for a title",
		"T = a\n```\nS = b\n```":                                "1:1 warning notation: this line is outside",
		`S = { "a" }+ .`:                                        "1:12 warning notation: what is in these brackets may be left out",
		`S = "a" || "b" .`:                                      "1:9 warning notation: there is an empty choice",
		"S -> { T* }\nT -> a":                                   "1:9 warning notation: this '*' is a terminal",
		"S -> ( a b )* c":                                       "1:13 warning notation: this '*' is a terminal",
		"S -> ( a | b ) c":                                      "1:6 warning notation: this '(' is a terminal",
		"S -> if a [ else a ]":                                  "1:11 warning notation: this '[' is a terminal",
		"S = id S | id .":                                       "1:15 warning notation: the '.' at the end of each rule",
		"S -> a | \xE5":                                         "1:10 warning notation: this file is not in UTF-8",
		"S -> aSb | ε":                                          "1:6 warning notation: 'aSb' is not a rule",
		"List -> Lists a | a":                                   "1:9 warning notation: 'Lists' is not a rule",
		"S -> a\nThat is all":                                   "2:1 warning notation: this line is read as more",
		"S:\n  a\n  b":                                          "3:3 warning notation: this line goes on from the one above",
		"S -> integer id = num":                                 "1:19 warning notation: 'integer' and 'num' are the same class",
		"D -> 0|1|2|3|4|5|6|7|8|9":                              "1:1 warning notation: each character in this rule",
		"S ::= T \"a\" ;\nT ::= U\nU ::= id":                    "1:13 warning notation: this ';' only ends the rule",

		`S = ` + strings.Repeat("(", 200) + `"a"`:                                 "1:105 error bad-grammar: these brackets pass the limit",
		`S = ` + strings.Repeat("(", 50) + `"a"` + strings.Repeat(")+", 50):       "1:1 error bad-grammar: the grammar passes the limit",
		`S = A A A A A A . A = B B B B B B . B = C C C C C C . C = "a a a a a" .`: "1:1 error bad-grammar: the shortest text",
	} {
		language, report := Read("", rules)
		isRefused := strings.Contains(want, "error")
		if got := summary(report); !strings.HasPrefix(got, want) || (language == nil) != isRefused {
			t.Errorf("%q gives\n%s\nand not\n%s", rules, got, want)
		}
		if (report.Status == reporter.Unjudged) != isRefused {
			t.Errorf("%q has the status %v", rules, report.Status)
		}
	}
}

func TestAnUnclosedCommentIsTheOnlyError(t *testing.T) {
	_, report := Read("", `/* S = "a" .`)
	if got := summary(report); got != "1:1 error bad-grammar: this comment is never closed" {
		t.Error(got)
	}
}

func FuzzRead(f *testing.F) {
	paths, _ := filepath.Glob("../../docs/examples/grammars/*bnf")
	for _, path := range paths {
		contents, _ := os.ReadFile(path)
		f.Add(string(contents), "a(1).")
	}
	f.Add("E -> E + T | T\nT -> id T' | ε\nT' → ( E )\n%comment # \n%unreserved a", "a + b")
	f.Add("S = { [ A ] } \"a\"+ . A = A A | S? | x .\n%token x [^a]+", "a b")
	f.Fuzz(func(t *testing.T, rules, program string) {
		language, report := Read("", rules)
		if err := report.WriteText(&strings.Builder{}, false); err != nil || (language == nil) != (len(report.Errors()) > 0) {
			t.Fatalf("a language is %v after %s", language, summary(report))
		}
		if language == nil {
			return
		}
		result := language.Parse("", program, Options{})
		if err := result.WriteText(&strings.Builder{}, false); err != nil {
			t.Fatal(err)
		}
		language.Analyse()
		random := rand.New(rand.NewPCG(1, 1))
		language.Gaps(language.Spell(language.Random(random, 30), random), " ")
	})
}
