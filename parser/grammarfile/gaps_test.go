package grammarfile

import (
	"strings"
	"testing"
)

func TestWhichTextsDependOnAGap(t *testing.T) {
	const list = "%token ID INT\n%%\ns : | s ID ';' ;"
	for name, c := range map[string]struct {
		texts           []string
		gap             string // its start
		dependent, sure string // with | between the programs
	}{
		"a predicate": {
			[]string{"grammar G;\ns : (ID | '!' {ok()}? ID) EOF ;" + antlrNames}, "a:2, in s: this predicate", "! a", "a|a a",
		},
		"a predicate in a fragment": {
			[]string{"grammar G; s : (ID | N) EOF ;\nN : D+ ; fragment D : [0-9] {ok()}? ;" + antlrNames}, "a:2, for N: this predicate", "1", "a",
		},
		"a token's action": {
			[]string{"grammar G; s : (ID | N) EOF ; N : [0-9] {this.count();} ;" + antlrNames}, "a:1, for N: this action", "1", "a",
		},
		"a lexer's own class": {
			[]string{"parser grammar P; s : ID EOF ;", "lexer grammar L; options { superClass = Base; }" + antlrNames}, "b:1: this class", "a|", "",
		},
		"a nested comment that is not closed": {
			[]string{"grammar G; s : ID EOF ; C : '(*' (C | .)*? '*)' -> skip ;" + antlrNames}, "a:1: where a nested", "(* (* *) a", "(* (* *) *) a",
		},
		"an operator on two levels": {
			[]string{"grammar G; s : e EOF ; e : e '<' '<' e | e '+' e | e '<' e | ID ;" + antlrNames}, "a:1, in e: '<' starts", "a < b", "a + b",
		},
		"no EOF for ANTLR": {
			[]string{"grammar G; s : item* ; item : 'if' item ('else' item)? | ID ';' ;" + antlrNames}, "a:1: the start rule",
			"a; ;|a; @|if a; else", "a;|a; b|if a",
		},
		"no EOF for JavaCC": {
			[]string{javaCCHeader + `void S() : {} { ( <ID> ";" )* }`}, "a:1: the start rule", "a; ;|a; @", "a;|a; b",
		},
		"a semantic lookahead": {
			[]string{javaCCHeader + `void S() : {} { ( "!" | LOOKAHEAD({ok()}) <ID> | "?" ) <EOF> }`}, "a:1, in S: this predicate", "a|?", "!",
		},
		"a lookahead where there is no choice": {
			[]string{javaCCHeader + `void S() : {} { ( "!" | <ID> ( LOOKAHEAD(2) <ID> ) ) <EOF> }`}, "a:1, in S: there is nothing to choose", "a b", "!",
		},
		"a lookahead that JavaCC cuts short": {
			[]string{javaCCHeader + `void S() : {} { ( LOOKAHEAD(2) ( "!" | {} ) <ID> "=" | <ID> ";" ) <EOF> }`}, "a:1: JavaCC overlooks", "a;", "a =|! a =",
		},
		"a return before the end": {
			[]string{javaCCHeader + `void S() : {} { [ "!" { return; } ] <ID> <EOF> }`}, "a:1, in S: this action", "!|! a", "a",
		},
		"an action that reports an error": {
			[]string{"%token ID INT\n%%\ns : INT ID ';'\n | INT ID { yyerror(\"no ;\"); } ;", flexScanner}, "a:4, in s: this action", "int a", "int a;|int",
		},
		"an action that only prints an error": {
			[]string{`terminal ID, INT; nonterminal s; s ::= INT ID {: if (known) log("error"); :} | ID {: log("Error: no type"); :} ;`, flexScanner},
			"a:1, in s: this action", "a", "int a",
		},
		"an action that accepts": {
			[]string{"%token ID INT\n%%\ns : ID ';' { YYACCEPT; } ;", flexScanner}, "a:3: this action stops", "a; b", "a;|a",
		},
		"another type of LR parser": {
			[]string{"%define lr.type ielr\n%token ID INT\n%%\ns : a b ; a : | a ID ID ; b : | b ID '=' ;", flexScanner}, "a:1: we do not build", "a =", "a b|=",
		},
		"a GLR parser": {
			[]string{"%glr-parser\n%token ID INT\n%%\ns : s '+' s | ID ;", flexScanner}, "a:1: a GLR parser", "a + b + c", "a + b|a +",
		},
		"text that flex echoes": {[]string{list, flexNames + "; return ';';"}, "b:5: the scanner has no rule", "a; @", "a;|a @"},
		"a rule that only prints": {
			[]string{list, flexNames + "; return ';';\n. printf(\"Unknown %s\", yytext);"}, "b:6: we guess", "a; @", "a;|a @",
		},
		"a rule that calls what we cannot see": {
			[]string{list, flexNames + "; return ';';\n[0-9]+ oops(yytext);\n. exit(1);"}, "b:6: this action gives no token", "a; 1", "a; @",
		},
		"a rule that ends the scan": {[]string{list, flexNames + "; return ';';\n. return 0;"}, "b:6: this action ends", "a; @", "a;"},
		"a negative token":          {[]string{list, flexNames + "; return ';';\n. return -1;"}, "b:6: this action returns a number", "a; @", "a;"},
		"a NUL as its own token":    {[]string{list, flexScanner}, "b:5: the parser may take", "a;\x00", "a; @"},
		"the token error": {
			[]string{list + " s : s error ;", flexNames + "; return ';';\n. return error;"}, "b:6: this action returns the token 'error'", "a; @", "a;",
		},
		"a start condition in an unknown call": {
			[]string{list, "%x TEXT\n" + flexNames + "; return ';';\n\\\" begin(Condition::TEXT);"}, "b:7: this action is never run", `"a`, "a;",
		},
		"a rare token that no sample text gives": {
			[]string{"%token ID INT RARE\n%%\ns : ID | INT ID | RARE ;", "%{\nint count;\n%}\n" + flexNames + "[0-9] { if (++count == 7) return RARE; }"},
			"b:8: this action returns a token that it did not", "1234567", "a|int a|int",
		},
		"most rules need a token that no sample text gives": {
			[]string{"%token ID INT RARE\n%%\ns : ID | RARE t ; t : INT ID | INT INT ID ;", flexNames}, "a:3: most of the rules", "a", "",
		},
		"a value with a token's name": {
			[]string{"%token name\n%%\ns : name ;", "%%\n[a-z]+ { yylval.name = strdup(yytext); return name; }"},
			"b:2: the scanner has no rule", "a@", "a",
		},
		"tokens from indentation": {
			[]string{"%token ID INDENT\n%%\ns : ID | ID INDENT s ;", flexNames + "%%\nint next(void) { return deeper() ? INDENT : yylex(); }"},
			"a:3: the scanner may return INDENT", "a", "",
		},
	} {
		t.Run(name, func(t *testing.T) {
			given, complaints := readTexts(c.texts...)
			if given == nil {
				t.Fatal(complaints)
			}
			printed, _ := Read("printed", given.Handout())
			for text := range strings.SplitSeq(c.dependent, "|") {
				gap, _ := given.GapIn(text)
				same, _ := printed.GapIn(text)
				if !strings.HasPrefix(gap.String(), c.gap) || same.Reason != gap.Reason {
					t.Errorf("%q depends on %q, and once printed on %q", text, gap, same)
				}
			}
			for _, text := range strings.FieldsFunc(c.sure, func(c rune) bool { return c == '|' }) {
				for _, language := range []*Language{given, printed} {
					if gap, depends := language.GapIn(text); depends {
						t.Errorf("%q depends on %q", text, gap)
					}
				}
			}
			if printed.Handout() != given.Source().Text() {
				t.Errorf("printed twice, it is\n%s\nand not\n%s", printed.Handout(), given.Source().Text())
			}
		})
	}
}

func TestOnlyAnErrorInAGapSaysThatTheRealParserMayDiffer(t *testing.T) {
	language, _ := readTexts("%token ID INT\n%%\ns : | s ID ';' | s INT { check(); exit(1); } ID ';' ;",
		flexNames+"; return ';';\n. errors->add(yytext);")
	for text, want := range map[string]string{
		"a; @":        "the real parser may differ here, because of b:6: we guess from its words that this action reports an error",
		"int ;":       "the real parser may differ here, because of a:3: this action is never run, and its 'exit'",
		"int a;\nb;;": "",
	} {
		help := language.Parse("", text, Options{}).Errors()[0].Help
		if !strings.HasPrefix(help, want) || want == "" && help != "" {
			t.Errorf("the help for %q is %q", text, help)
		}
	}
}

func TestMistakesInNotes(t *testing.T) {
	for text, want := range map[string]string{
		`S = "a" %gap(1) .`:                             "1:9 warning notation: no %gap line has this number",
		"S = \"a\" .\n%gap 1":                           "2:1 error bad-grammar: this is not a gap",
		"S = \"a\" .\n%gap some \"why\"":                "2:6 error bad-grammar: 'some' is not a number",
		"S = \"a\" .\n%gap 1 \"why\"\n%gap 1 \"again\"": "3:6 error bad-grammar: there is already a gap",
		`S = %lookahead(2) "a" | "b" .`:                 "1:5 error bad-grammar: a lookahead counts only",
		"S = %lookahead(T) \"a\" | \"b\" .\n%ll 1":      "1:5 error bad-grammar: a lookahead takes a number",
		"S = \"a\" .\n%ll":                              "2:1 error bad-grammar: this line must say how many",
		"S = S \"a\" | \"b\" .\n%ll 1":                  "1:1 error bad-grammar: a recursive descent would never stop",
		"S = \"a\" .\n%ll 1\n%left \"a\"":               "3:7 error bad-grammar: a recursive descent, as %ll asks for, has no levels",
		"S = \"a\" .\n%start T":                         "2:8 error bad-grammar: no rule defines the start",
		"S = \"a\" %never .":                            "1:1 error endless-rule: the start",
	} {
		if _, report := Read("", text); !strings.HasPrefix(summary(report), want) {
			t.Errorf("%q gives %s", text, summary(report))
		}
	}
}
