package grammarfile

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"minijava/reporter"
)

// One small language, as each tool has it: prints and assignments, with strings and comments.
const (
	forANTLRText = `/** Little */ grammar Little;
@header { package little; }
options { language = Java; }
program returns [int n] locals [List<X> all] @init { $n = 0; } : all+=stmt* EOF ;
stmt : 'print' value=expr ';' # Print
     | ID '=' expr ';' { System.out.println("}"); } # Assign ;
expr : expr op=('*' | '/') expr | expr PLUS expr | '(' expr ')' | ID | NUMBER | STRING ;
PLUS : '+' ;
ID : LETTER (LETTER | '0'..'9')* ;
fragment LETTER : [a-z_] ;
NUMBER : [0-9]+ ;
STRING : '"' ('\\"' | .)*? '"' ;
COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
BLANK : [ \t\r\n]+ -> skip ;`

	antlrParser = `parser grammar LittleParser; options { tokenVocab = LittleLexer; }
stmt : PRINT expr ';' | ID '=' expr ';' ;
program : stmt* EOF ;
expr : expr TIMES expr | expr '+' expr | '(' expr ')' | ID | NUMBER | STRING ;`

	antlrLexer = `lexer grammar LittleLexer;
PRINT : 'print' ; END : ';' ; IS : '=' ; TIMES : [*/] ; PLUS : '+' ; OPEN : '(' ; SHUT : ')' ;
ID : [a-z_] [a-z_0-9]* ; NUMBER : [0-9]+ ;
QUOTE : '"' -> more, pushMode(TEXT) ;
COMMENT : '/*' (COMMENT | .)*? '*/' -> skip ;
BLANK : [ \t\r\n] { skip(); } ;
mode TEXT;
STRING : '"' -> popMode ;
PART : ('\\' . | ~["\\]) -> more ;`

	forBisonText = `%{
#include "little.h" /* it's %% here */
%}
%define api.token.prefix {TOK_}
%code requires { struct node { int kind; }; }
%token <std::string> ID NUMBER STRING
%token PRINT "print" TIMES END 0 "end of file"
%nterm <std::vector<int>> expr
%left '+'
%left TIMES
%start program
%%
stmt: "print" expr[value] ';' { print($value, '}'); }
    | ID { enter($1); } '=' expr ';'
    | error ';' { yyerror("no statement"); }
program: %empty | program stmt ;
expr: expr '+' expr | expr TIMES expr | '(' expr ')' | ID | NUMBER | STRING ;
%%
int main(void) { return yyparse(); }`

	forFlexText = `%filenames = scanner
%x TEXT
%%
print[ \t\n]+  return TOK_PRINT;
[a-z_][a-z_0-9]*  return TOK_ID;
[0-9]+  { yylval = atoi(yytext); return TOK_NUMBER; }
"*"|"/"  return TOK_TIMES;
\"  BEGIN(TEXT);
<TEXT>\\.|[^"]  keep(yytext);
<TEXT>\"  { BEGIN(INITIAL); return TOK_STRING; }
<TEXT><<EOF>>  yyerror("unterminated string");
"/*"([^*]|"*"[^/])*"*/"
";"  return ';';
[+=()]  return yytext[0];
%%`

	forCUPText = `package little; import java.util.*;
parser code {: void complain() { throw new Error(":"); } :};
terminal PRINT, SEMI, IS, PLUS, TIMES, OPEN, SHUT;
terminal java.lang.String ID, NUMBER, STRING;
non terminal Map<String, List<Stmt>> program; nonterminal stmt, expr;
precedence left PLUS;
precedence left TIMES;
start with program;
stmt ::= (Print) PRINT expr:e SEMI {: RESULT = e; :} | ID:name IS expr SEMI | error SEMI;
program ::= program stmt | ;
expr ::= expr PLUS expr | expr TIMES expr %prec TIMES | OPEN expr SHUT | ID | NUMBER | STRING;`

	forJFlexText = `import java_cup.runtime.Symbol;
%%
%cup
%eofval{
  return new Symbol(sym.EOF);
%eofval};
%%
"print" { return new Symbol(sym.PRINT); }
";" { return new Symbol(sym.SEMI); }
"=" { return new Symbol(sym.IS); }
"+" { return new Symbol(sym.PLUS); }
[*/] { return new Symbol(sym.TIMES); }
"(" { return new Symbol(sym.OPEN); }
")" { return new Symbol(sym.SHUT); }
[a-z_][a-z_0-9]* { return new Symbol(sym.ID, yytext()); }
[0-9]+ { return new Symbol(sym.NUMBER, yytext()); }
\"([^\"\\]|\\.)*\" { return new Symbol(sym.STRING, yytext()); }
"/*" ~"*/" | [ \t\r\n] { }`

	forJavaCCText = `options { STATIC = false; }
PARSER_BEGIN (Little) class Little { char brace = '}'; } PARSER_END (Little)
SKIP : { " " | "\t" | "\n" | "\r" }
MORE : { "/*" : COMMENT }
<COMMENT> SPECIAL_TOKEN : { <WHOLE: "*/"> : DEFAULT }
<COMMENT> MORE : { <~[]> }
TOKEN : { <PRINT: "print"> | <Name: <LETTER> (<LETTER> | ["0"-"9"])*> | <#LETTER: ["a"-"z", "_"]> }
TOKEN : { <STRING: "\"" (~["\"", "\\"] | "\\" ~[])* "\""> }
void Name() : {} { <Name> }
List<Stmt> Program() throws Oops #Root : { int[] n; } { ( n[0] = Stmt() )* <EOF> { return null; } }
void Stmt() : {} { try { "print" Sum() ";" | LOOKAHEAD(2) Name() "=" Sum() ";" } catch (ParseException e) { skip(); } }
void Sum() : {} { Product() [ "+" Sum() #Plus(2) ] }
void Product() : {} { Atom() ( ( "*" | "/" ) Atom() )* }
void Atom() : {} { "(" Sum() ")" | Name() | t.text = <STRING>.image | <NUMBER: (["0"-"9"]){1,9}> }
JAVACODE void skip() { while (getNextToken().kind != 0); }`
)

var littleFiles = [][]string{
	{forANTLRText}, {antlrParser, antlrLexer}, {forBisonText, forFlexText}, {forCUPText, forJFlexText}, {forJavaCCText},
}

func readTexts(texts ...string) (*Language, string) {
	var files []File
	for i, text := range texts {
		files = append(files, File{string(rune('a' + i)), text})
	}
	language, reports := ReadFiles(files...)
	var summaries []string
	for _, report := range reports {
		if len(report.Diagnostics) > 0 {
			summaries = append(summaries, report.Source.Name()+":"+summary(report))
		}
	}
	return language, strings.Join(summaries, "\n")
}

func withLineEnds(lineEnd string, texts []string) (changed []string) {
	for _, text := range texts {
		changed = append(changed, strings.ReplaceAll(text, "\n", lineEnd))
	}
	return changed
}

func TestEveryToolsFilesGiveTheSameLanguage(t *testing.T) {
	for _, texts := range littleFiles {
		for _, lineEnd := range []string{"\n", "\r\n"} {
			slices.Reverse(texts)
			language, complaints := readTexts(withLineEnds(lineEnd, texts)...)
			if complaints != "" {
				t.Fatalf("%s\nin\n%s", complaints, texts)
			}
			wantVerdicts(t, language.Source().Text(),
				[]string{"", "print 1 + x * (y / 2);", `printer = "a \" ; b"; /* print */ x9 = "";`},
				[]string{"print = 1;", "x = 1", "x = 1 +;", `x = "a;`, "x = 1; /* x", "x = 1 $ 2;", "X = 1;", ";"})
			const want = "1:10 error missing-token: missing ';' after '\"a b\"'"
			if got := summary(language.Parse("", `x = "a b" y = 2;`, Options{}).Report); got != want {
				t.Errorf("%s\nby\n%s", got, texts)
			}
			if got := shapeOf(language, "x = 1 + 2 * 3;"); got != "[x = [1 + [2 * 3]] ;]" {
				t.Errorf("the tree is %s by\n%s", got, texts)
			}
			plain, err := language.WithPlainTokens()
			if err != nil || plain.lexicon.Spec != nil || !plain.Accepts(`print (x9 + 1) / "a"; /* c */`) || plain.Accepts("X = 1;") {
				t.Errorf("with plain tokens: %v for\n%s", err, texts)
			}
		}
	}
}

func TestWhatOtherToolsHave(t *testing.T) {
	const digits = "%%\n[0-9] return NUM;\n. return yytext[0];\n"
	for _, c := range []struct {
		texts          []string
		valid, invalid string
	}{
		{[]string{"grammar G; s : 'a' ~('a' | B) . ; B : 'b' ; C : 'c' ;"}, "aca|acc", "aab|aba|ac"},
		{[]string{"grammar G; options { caseInsensitive = true; } s : 'if' N ; N : [x-z]+ ;"}, "IFxY", "ifa"},
		{[]string{"grammar G; s : NULL 'else if' ; NULL : N U ; fragment N : [nN] ; fragment U : [uU] ;"}, "nUelse if", "nuelse  if"},
		{[]string{`grammar G; s : W+ ; W : [\p{Lu}] | '\u{1F600}' | ~[\u0000-\uFFFF] 'x' ; T : 't' -> type(W) ;`}, "Ét😀", "é"},
		{[]string{"grammar G; s : (T '.')+ ; T : '<' [a-z>]+? '>' ;"}, "<a>.<>>.", "<a>b>."},
		{[]string{"grammar G; s : N ; N : 'n' ; C : '(*' (C | .)*? '*)' -> skip ;"}, "(*(**)x*)n", "(*(**)n|n(*"},
		{[]string{"grammar G; import Base; s : A+ ; A : 'a' ;", "lexer grammar Base; A : 'x' ; B : ' ' -> skip ;"}, "a a", "x"},
		{[]string{"grammar G; s : e '.' N '=' e ; e : e '.' N | e '+' e | N ; N : 'n' ;"}, "n+n.n=n", "n+n=n"},
		{[]string{"grammar Title;\nSum : IDENTIFIER ( '+' Sum )? ;"}, "a + b", "a +"},
		{[]string{"%token NUM\n%%\ns: a NUM 'x' | NUM 'y'; a: ;", digits}, "1y", "1x"},
		{[]string{"%token NUM\n%glr-parser\n%%\ns: a NUM 'x' | NUM 'y'; a: ;", digits}, "1y|1x", "1"},
		{[]string{"%token NUM\n%%\nline.s: | line.s NUM '\\n' ;", digits + "\\n return '\\n';"}, "1\n2\n", "1\n2"},
		{[]string{"%token IF ID\n%%\ns: IF ID;", "%%\n[a-z]+ { if (!strcmp(yytext, \"if\")) return IF; return ID; }"}, "if x", "x x|if if"},
		{[]string{`s = "main" id { "+" NUM } .`, "%%\n[a-z]+ return NAME;\n[0-9]+ return NUM;\n\\+ return PLUS;"}, "main main + 1", "x x"},
		{[]string{`PARSER_BEGIN(P) PARSER_END(P) TOKEN [IGNORE_CASE] : { <IF: "if"> } void s() : {} { <IF> "x" }`}, "iFx", "ifX"},
		{[]string{`PARSER_BEGIN(P) PARSER_END(P) TOKEN_MGR_DECLS : { int depth = 0; } SKIP : { "{" { depth = 1; } : IN }
			<IN> SKIP : { "{" { depth++; } | "}" { if (--depth == 0) SwitchTo(DEFAULT); } | <~[]> }
			void s() : {} { "x" }`}, "{{}y}x", "{{}x"},
	} {
		language, complaints := readTexts(c.texts...)
		if complaints != "" {
			t.Errorf("%s\nin\n%s", complaints, c.texts)
			continue
		}
		wantVerdicts(t, language.Source().Text(), strings.Split(c.valid, "|"), strings.Split(c.invalid, "|"))
	}
}

func TestMistakesInOtherToolsFiles(t *testing.T) {
	const lexer = "%%\nx return X;\n"
	const javacc = "PARSER_BEGIN(P) PARSER_END(P)\n"
	for _, c := range [][]string{
		{"a:1:1 error bad-grammar: this grammar for bison needs its scanner", "%token X\n%%\ns: X;"},
		{"a:1:1 error bad-grammar: this grammar for CUP needs its scanner", forCUPText},
		{"a:1:1 error bad-grammar: this grammar for ANTLR needs its scanner", antlrParser},
		{"a:1:1 error bad-grammar: this file has only tokens", antlrLexer},
		{"a:1:1 error bad-grammar: this is a scanner, and has no grammar", lexer},
		{"b:1:1 error bad-grammar: this is a second grammar", forCUPText, forBisonText},
		{"c:1:1 error bad-grammar: this is a second scanner", forCUPText, lexer, lexer},
		{"b:1:1 error bad-grammar: a grammar for JavaCC has its own tokens", forJavaCCText, lexer},
		{"a:1:1 error bad-grammar: this file is for SableCC", "Package p;\nTokens\n x = 'x';\nProductions\n s = x;"},
		{"a:1:1 error bad-grammar: this file is for Menhir", "%token X\n%start <int> s\n%%\ns: X { 1 }"},
		{"a:1:22 error bad-grammar: this is a grammar for ANTLR 3", "grammar G; options { output = AST; } s : X^ ; X : 'x' ;"},
		{"a:1:17 error bad-grammar: this is a grammar for ANTLR 3", "grammar G; s : X! ; X : 'x' ;"},
		{"a:1:28 error bad-grammar: this '/*' is never closed", "grammar G; s : X ; X : 'x' /*"},
		{"a:1:19 error bad-grammar: this grammar is imported, but not given", "grammar G; import H; s : X ;"},
		{"a:1:24 error bad-grammar: no rule defines the token 'Y'", "grammar G; s : X ; X : Y [a] ;"},
		{"a:3:4 error bad-grammar: no rule or token is named 'stnt'", "%token X\n%%\ns: stnt; stmt: X;", lexer},
		{"a:3:6 error bad-grammar: this '{' is never closed", "%token X\n%%\ns: X { f();", lexer},
		{"a:2:9 error bad-grammar: expected ';', but found 't'", "terminal X; nonterminal s, t;\ns ::= X t ::= X;", lexer},
		{"a:3:1 error bad-grammar: every program needs a token", "%token Y\n%%\ns: Y;", lexer},
		{"b:2:3 error bad-spec: a blank would end the pattern", "%token X\n%%\ns: X;", "%%\n(x return X;"},
		{"a:1:116 error bad-grammar: these brackets pass the limit", "grammar G; s : " + strings.Repeat("(", 200)},
		{"a:2:115 error bad-grammar: these brackets pass the limit", javacc + "void s() : {} {" + strings.Repeat("(", 200)},
		{"a:1:12 error bad-grammar: the grammar passes the limit", "grammar G; s : " + strings.Repeat("(", 60) + "X" + strings.Repeat(")+", 60) + "; X : [x] ;"},
		{"a:3:8 warning unused-rule: the scanner never returns Y", "%token X Y\n%%\ns: X | Y;", lexer},
		{"a:3:8 warning skipped-code: this action is never run, and its 'YYERROR'", "%token X\n%%\ns: X { YYERROR; };", lexer},
		{"a:1:16 warning skipped-code: this predicate is never run", "grammar G; s : {ok()}? X ; X : 'x' ;"},
		{"a:1:28 warning skipped-code: this action is never run", "grammar G; s : X ; X : 'x' { if (a) more(); } ;"},
		{"a:2:27 warning skipped-code: this predicate is never run", javacc + `void s() : {} { LOOKAHEAD({ok()}) "x" }`},
		{"a:2:39 warning skipped-code: this rule is Java", javacc + `void s() : {} {"x" j()} JAVACODE void j() {}`},
		{"a:1:1 warning skipped-code: this code is never run", "scan with {: while (a) b(); :}; terminal X; nonterminal s; s ::= X;", lexer},
		{"a:2:4 warning notation: bison would refuse this grammar, since the token X is not declared", "%%\ns: X;", lexer},
		{"a:1:13 warning notation: bison would refuse this grammar, since single quotes", "%precedence ''\n%token X\n%%\ns: X;", lexer},
		{"a:3:5 warning notation: bison would refuse this grammar, since this production is not empty", "%token X\n%%\ns: %empty X;", lexer},
		{"a:2:8 warning notation: bison would refuse this grammar, since this token already has a level", "%left X\n%right X\n%%\ns: X;", lexer},
		{"a:1:41 warning notation: CUP ignores this ')'", "terminal X; nonterminal s; s ::= X {: :}) ;", lexer},
		{"a:1:36 warning notation: this code has another '{:' in it", "terminal X; nonterminal s; s ::= X {: f(); | X X {: g(); :} ;", lexer},
		{"a:2:6 warning notation: JavaCC would refuse this grammar: a recursive descent would never stop, since 's' can start", javacc + `void s() : {} { s() "x" | "y" }`},
		{"a:2:6 warning notation: JavaCC would refuse this grammar: a recursive descent cannot tell when to enter", javacc + `void s() : {} { ( [ "x" ] )* }`},
		{"a:1:12 warning notation: ANTLR would refuse this grammar, since this rule can start with itself through 't'", "grammar G; s : t 'x' | 'y' ; t : s ;"},
		{"a:1:12 warning notation: ANTLR would refuse this grammar, since a loop", "grammar G; s : ('x'?)* ;"},
		{"a:1:21 warning notation: ANTLR would refuse this grammar, since it already has a rule", "grammar G; s : 'x'; s : 'y' ;"},
		{"a:1:42 warning unused-rule: this rule can never match, since the rule for ID takes \"if\"", "grammar G; s : ID | 'if' ; ID : [a-z]+ ; IF : 'if' ;"},
		{"a:1:12 warning notation: 's' is taken for the start, but 't' could be meant", "grammar G; s : 'x' EOF ; t : u u EOF ; u : 'y' ;"},
	} {
		language, got := readTexts(c[1:]...)
		if !strings.HasPrefix(got, c[0]) || (language == nil) != strings.Contains(c[0], "error") {
			t.Errorf("%q gives\n%s\nand not\n%s", c[1:], got, c[0])
		}
	}
}

func TestAConflictIsBlamedWhereTheRulesAllowAProgram(t *testing.T) {
	language, _ := readTexts("%%\ns: a 'n' 'x' | 'n' 'y'; a: ;", "%%\n. return yytext[0];")
	if help := language.Parse("", "nx", Options{}).Errors()[0].Help; !strings.Contains(help, "conflict") {
		t.Errorf("the help is %q", help)
	}
	if !language.IsLostToConflict("nx") || language.IsLostToConflict("nn") || language.IsLostToConflict("ny") {
		t.Error("only nx is lost to the conflict")
	}
}

func FuzzReadFiles(f *testing.F) {
	for _, texts := range littleFiles {
		f.Add(texts[0], strings.Join(texts[1:], ""), "x = 1 + 2;")
	}
	f.Add(javaCCHeader+`void S() : {} { ( LOOKAHEAD(2, T() "=") T() "=" | LOOKAHEAD({ok()}) T() )* } void T() : {} { <ID> [ "!" { return; } ] }`, "", "a = b!")
	f.Add("grammar G; s : (~';' | {ok()}? .)*? ';' ; C : '<' (C | .)*? ('>' | EOF) -> skip ;"+antlrNames, "", "a <b> ;")
	f.Add("%glr-parser\n%token ID INT\n%%\ns : INT { open(); } ID | INT ID { yyerror(0); } | s error ';' ;", flexScanner, "int a")
	f.Add("S = %lookahead(2, T) T %gap(1) | \"b\" %eof . T = \"a\" %action | %never .\n%ll 2\n%start S\n%gap 1 \"why\"\n%gap rest \"why\"", "", "a")
	f.Fuzz(func(t *testing.T, first, second, program string) {
		language, reports := ReadFiles(File{"a", first}, File{"b", second})
		for _, report := range reports {
			if err := report.WriteText(&strings.Builder{}, false); err != nil || (language == nil) != (report.Status != reporter.Valid) {
				t.Fatalf("a language is %v after %s", language, summary(report))
			}
		}
		if language == nil {
			return
		}
		printed, report := Read("", language.Handout())
		if printed == nil || printed.Accepts(program) != language.Accepts(program) {
			t.Fatalf("the printed grammar differs: %s\n%s", summary(report), language.Handout())
		}
		_, depends := language.GapIn(program)
		if _, stillDepends := printed.GapIn(program); stillDepends != depends {
			t.Fatalf("the printed grammar has other gaps:\n%s", language.Handout())
		}
		language.Parse("", program, Options{})
		language.IsLostToConflict(program)
		random := rand.New(rand.NewPCG(1, 1))
		language.Gaps(language.Spell(language.Random(random, 30), random), " ")
	})
}

func TestPlainTokensKeepTheFreedomOfEachKeyword(t *testing.T) {
	for name, text := range map[string]string{
		"A.g4":   "grammar A;\ns : IF 'do' ID ;\nIF : [iI] [fF] ;\nID : [A-Za-z]+ ;\nWS : ' ' -> skip ;\n",
		"A.ebnf": "S = \"if\" \"do\" id .\n%anycase if\n",
	} {
		l, report := Read(name, text)
		if l == nil {
			t.Fatal(report.Diagnostics)
		}
		plain, err := l.WithPlainTokens()
		if err != nil {
			t.Fatal(err)
		}
		again, _ := Read("handout.ebnf", plain.Handout())
		for _, l := range []*Language{plain, again} {
			if !l.Accepts("iF do DO") || l.Accepts("if DO x") || l.Accepts("if do IF") {
				t.Errorf("%s has become:\n%s", name, l.Handout())
			}
		}
	}
}

func TestPlainTokensKeepATokenWithDotsWhole(t *testing.T) {
	l, report := Read("A.g4", "grammar A;\nprint : 'System.out.println' '(' ID ')' ;\nID : [A-Za-z]+ ;\nWS : ' ' -> skip ;\n")
	if l == nil {
		t.Fatal(report.Diagnostics)
	}
	plain, err := l.WithPlainTokens()
	if err != nil || !plain.Accepts("System.out.println (x)") || plain.Accepts("System . out . println (x)") {
		t.Errorf("its plain form is another language: %v", err)
	}
}
