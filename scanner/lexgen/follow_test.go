package lexgen

import (
	"flag"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"minijava/reporter"
	"minijava/syntax"
)

// Each spec is run on its text. What is wanted is its own diagnostics, and then the tokens and the text's.
func TestActionsAreFollowed(t *testing.T) {
	const id = "%%\n[a-z]+ return ID;\n"
	for _, c := range [][3]string{
		{id + ". return yytext[0];", "a+é", "ID:a +:+ \xc3:\xc3 \xa9:\xa9"},
		{id + `. { yyerror("bad"); exit(1); }`, "a#b", "ID:a (error: bad)"},
		{id + `. { printf("line %d: what is %s?\n", yylineno, yytext); }`, "#b", "ID:b (error: line …: what is #?)"},
		{id + `. throw yy::parser::syntax_error(loc, "stray " + std::string(yytext));`, "#b", "(error: stray #)"},
		{id + `. std::cerr << "no " << yytext << std::endl;`, "#", "(error: no #)"},
		{id + ". exit(1);\n\\n ;", "#", "(error: '#' makes the scanner exit with an error)"},
		{id + `. { printf("%s", yytext); }`, "#a", "ID:a"},
		{id + ". bail();\n%%\nvoid bail() { puts(\"x\"); exit(2); }", "#a", "(error: '#' is reported as an error)"},
		{"%%\nerror { puts(\"ERROR\"); return E; }\n\\\"[a-z]* { puts(\"Unterminated string\"); return S; }", `error"a`, `E:error S:"a (error: Unterminated string)`},
		{"%%\n[0-9]+ printf(\"NUM\");\n\" \" ;\n[a-z] words++;\n. puts(\"other\");", "12 a#", "no-tokens [0-9]+:12 [a-z]:a .:#"},

		{"%%\na return make_PLUS(loc);\nb return yy::parser::token::ID;\nc return create_token(NUM, yytext);", "abc", "PLUS:a ID:b NUM:c"},
		{"%%\na return static_cast<int>(Kind::A);\nb return (yylval.token = B);\nc return new Token(Token::C, line);", "abc", "A:a B:b C:c"},
		{"%{\n#define ID 257\n#define R(x) { save(); return x; }\n%}\n%%\na R(ID)\nb return 'b';", "ab", "ID:a 'b':b"},
		{"%%\na return kind();\n%%\nint kind() { if (isType(yytext)) return T; return ID; }", "a", "depends-on-c kind():a"},
		{"%%\na { int t = lookup(yytext); return t; }", "a", "depends-on-c lookup(yytext):a"},
		{"%%\na { Symbol S = new Symbol(sym.A, line); column++; return S; }\nb { t = B; return (t); }\nc return (int) 'c';", "abc", "A:a B:b 'c':c"},
		{"%%\na { int T = A; if (x) T = B; return T; }", "a", "depends-on-c T:a"},
		{"%%\na { if (LEX_ONLY) printf(\"A\"); else return A; }\nb { if (size() > MAX) return ERROR; return B; }", "ab", "depends-on-c depends-on-c A:a B:b"},
		{id + `. System.err.printf("%nbad '%s' at %d%n", yytext(), yyline);`, "#", "(error: bad '#' at …)"},
		{id + "\"+\" TOKEN(PLUS);", "+", "depends-on-c"},

		{"%%\na { if (debug) printf(\"a\"); for (i = 0; i < yyleng; i++) column++; return A; }", "a", "A:a"},
		{"%%\na { if (!insert(yytext)) { yyerror(\"full\"); } else return A; }", "a", "depends-on-c A:a"},
		{"%%\na { n = lookup(); if (n) return A; return B; }", "a", "depends-on-c A:a"},
		{"%{\nint n = 2;\n%}\n%%\na { if (n-- > 0) return A; }\n<<EOF>> { if (n++ < 0) return END; return 0; }", "aaaa", "A:a A:a END: END:"},
		{id + "\"/*\" { while ((c = input()) != '/') ; }\n\"//\" skip();\n%%\nvoid skip() { while (input() != '\\n'); }", "/*a*/b//c", "depends-on-c depends-on-c ID:b"},
		{"%%\na if (x) return A;\nb if (y) return B;\nc if (z) return C;", "c", "depends-on-c C:c"},
		{"%x C\n" + id + "\"<\" enter();\n<C>\"<\" enter();\n<C>\">\" if (--n == 0) BEGIN(0);\n<C>. ;\n%%\nint n;\nvoid enter(void) { n++; BEGIN(C); }", "<<a>b>c", "ID:c"},
		{"%%\na up(1);\nb if (n) return B;\n%%\nint n;\nvoid up(int by) { one(); }\nvoid one() { n++; }", "b", "depends-on-c B:b"},
		{"%x C\n" + id + "\"<\" go(1);\n%%\nvoid go(int by) { enter(); }\nvoid enter() { BEGIN(C); }", "<a", "depends-on-c ID:a"},
		{id + ". { yyless(0); }", "#a", "ID:a (error: no rule matches '#')"},
		{id + ". yy_pop_state();", "#a", "(error: there is no start condition to pop)"},
		{"%%\n  a return A;\nb return B;", "b", "depends-on-c B:b"},

		{"%%\n%cup\nD = [0-9]\n%%\n{D}+ { return new Symbol(sym.INT, new Integer(yytext())); }\n[^] { throw new Error(\"Illegal <\"+yytext()+\">\"); }", "1é", "INT:1 (error: Illegal <é>)"},
		{"%%\r%cup\r// a comment\r%%\r\"a\" { return tok(A); } // another\r\"b\" { return tok(B); }", "ab", "A:a B:b"},
		{"%%\n%eofval{\n return tok(EOF);\n%eofval}\n%%\n\"a\"\n  { if (yytext().equals(\"a\")) return A; }\n. { return (int) yycharat(0); }", "aé", "A:a é:é EOF:"},
	} {
		var found reporter.ErrorReporter
		lexer, err := Compile(syntax.NewSource("", c[0]), DFA, &found)
		var words []string
		for _, d := range found.Finish(nil).Diagnostics {
			words = append(words, string(d.Code))
		}
		if lexer != nil {
			words = append(words, run(lexer, c[1], DeleteFirst))
		}
		if got := strings.TrimSpace(strings.Join(words, " ")); got != c[2] {
			t.Errorf("%s\ngot  %q %v\nwant %q", c[0], got, err, c[2])
		}
	}
}

func TestMacrosCannotBlowUp(t *testing.T) {
	spec := "%{\n#define A0 x x\n"
	for i := range 'Y' - 'A' {
		spec += "#define " + string('B'+i) + "0 " + strings.Repeat(string('A'+i)+"0 ", 8) + "\n"
	}
	var found reporter.ErrorReporter
	if lexer, _ := Compile(syntax.NewSource("", spec+"%}\n%%\na Y0"), DFA, &found); lexer != nil || !found.HasErrors() {
		t.Error("it is not refused")
	}
}

var damages = flag.Int("damages", 40, "how many specs TestDamagedSpecs tries")

// Cutting and mixing real specs reaches deeper into their readers than random bytes do.
func TestDamagedSpecs(t *testing.T) {
	random, piece := rand.New(rand.NewPCG(1, 0)), regexp.MustCompile(`(?s)\w+|\s+|.`)
	for _, path := range []string{"../../tests/testdata/styles.l", "../../docs/examples/specs/tiny.flex"} {
		spec, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pieces := piece.FindAllString(string(spec), -1)
		for range *damages {
			damaged := slices.Clone(pieces)
			for range 1 + random.IntN(4) {
				at, other := random.IntN(len(damaged)), random.IntN(len(pieces))
				damaged[at] = []string{"", pieces[other], strings.Join(pieces[other:min(other+8, len(pieces))], "")}[random.IntN(3)]
			}
			checkSpec(t, strings.Join(damaged[:len(damaged)-random.IntN(len(damaged))*truth(random.IntN(8) == 0)], ""), sampleText)
		}
	}
}

const sampleText = "if ab (* (* *) *) \"é\" [x] xyy + 250 <a>\n"
