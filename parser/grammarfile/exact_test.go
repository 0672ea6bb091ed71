package grammarfile

import (
	"fmt"
	"strings"
	"testing"
)

const (
	antlrNames   = " ID : [a-z]+ ; WS : [ \\r\\n]+ -> skip ;"
	javaCCHeader = `PARSER_BEGIN(P) PARSER_END(P) SKIP : { " " } TOKEN : { <ID : (["a"-"z"])+ > } `
	flexNames    = "%%\nint return INT;\n[a-z]+ return ID;\n[ \\t\\r\\n] ;\n"
	flexScanner  = flexNames + ". return yytext[0];\n"
)

// everyOtherLetter returns choices for a token of ANTLR's, from U+0100 on.
func everyOtherLetter(count int) string {
	var choices strings.Builder
	for i := range count {
		fmt.Fprintf(&choices, ` | [\u%04X]`, 0x100+2*i)
	}
	return choices.String()
}

// The verdicts here are those of the tools' own parsers.
func TestWhatAToolDeclaresIsFollowed(t *testing.T) {
	const declarations = `void Decl() : {} { <ID> <ID> ";" } void Stmt() : {} { <ID> "=" <ID> ";" }`
	for name, c := range map[string]struct {
		texts          []string
		valid, invalid string // with | between the programs
	}{
		"EOF in a token": {
			[]string{"grammar G; s : ID* EOF ; LINE : '#' .*? ('\\n' | EOF) -> skip ;" + antlrNames}, "a # b;|# ;\na", "# a\n;",
		},
		"a lazy loop in a fragment": {
			[]string{`grammar G; s : TEXT EOF ; TEXT : '"' BODY '"' ; fragment BODY : .*? ;` + antlrNames}, `"a b"|""`, `"a" "b"`,
		},
		"a lazy loop in brackets": {
			[]string{"grammar G; s : ID EOF ; C : '/*' (.*?) '*/' -> skip ;" + antlrNames}, "/* */ a /* */", "/* */ */ a",
		},
		"a lazy loop with two ends": {
			[]string{`grammar G; s : TEXT ';' EOF ; TEXT : '"' ('\\"' | .)*? '"' ;`}, `"a\";|"a\"b";`, `"a"b";`,
		},
		"a lazy loop whose dot comes first": {
			[]string{`grammar G; s : TEXT ';' EOF ; TEXT : '"' (. | '\\"')*? '"' ;`}, `"a\";`, `"a\"b";`,
		},
		"a lazy loop at the end": {[]string{"grammar G; s : A A EOF ; A : 'a'+? ;"}, "aa", "a|aaa"},
		"a token that holds itself": {
			[]string{"grammar G; s : T EOF ; T : '[' PAD ']' ; fragment PAD : '=' PAD '=' | '[' .*? ']' ;"}, "[==[a]]==]", "[==[a]=]",
		},
		"hundreds of choices of letters": {
			[]string{"grammar G; s : T EOF ; T : ('a'" + everyOtherLetter(300) + ")+ ;"}, "aĀĂ", "aā",
		},
		"any token":         {[]string{"grammar G; s : .*? ';' EOF ; N : [0-9]+ ;"}, "12;|;;", "12"},
		"any other token":   {[]string{"grammar G; s : (~';')* ';' EOF ; N : D+ ; fragment D : [0-9] ;"}, "12;", ";;"},
		"EOF within a loop": {[]string{"grammar G; s : (ID (';' | EOF))+ EOF ;" + antlrNames}, "a; b|a;", "a b|a b;"},
		"an empty token that changes the mode": {
			[]string{
				"parser grammar P; s : ID ID SEMI EOF ;",
				`lexer grammar L; ID : [a-z]+ -> mode(AFTER) ; WS : ' '+ -> skip ;
				 mode AFTER; SEMI : ';' -> mode(DEFAULT_MODE) ; OTHER : -> mode(DEFAULT_MODE), channel(HIDDEN) ;`,
			},
			"a b;", "a b ;",
		},
		"names that other notations have": {
			[]string{"grammar G; s : REJECT error ECHO EOF ; error : BEGIN ; REJECT : [Rr] É ; ECHO : 'PARSER_BEGIN(' ; BEGIN : [bB] ; fragment É : 'é' ;"},
			"RébPARSER_BEGIN(", "Ré",
		},
		"a command with a capital": {[]string{"grammar G; s : ID EOF ; C : '#' -> Channel(HIDDEN) ;" + antlrNames}, "# a", "#"},
		"tokens with quotes in them": {
			[]string{`grammar G; s : ('"v2"' | '"""' | '\'"\\' | '\\x22') EOF ;`}, `"v2"|"""|'"\|\x22`, `v2|"`,
		},
		"the rule that leads to EOF": {
			[]string{"grammar G; item : ID ; all : item+ EOF ; file : '!' all ;" + antlrNames}, "! a b", "a",
		},

		"one token of lookahead": {
			[]string{javaCCHeader + `void S() : {} { ( Decl() )* ( Stmt() )* <EOF> }` + declarations}, "a b;", "a = b;",
		},
		"a lookahead at a loop": {
			[]string{javaCCHeader + `void S() : {} { ( LOOKAHEAD(2) Decl() )* ( Stmt() )* <EOF> }` + declarations}, "a b; a = b;", "a = b; a b;",
		},
		"a lookahead within a loop's choice is not the loop's": {
			[]string{javaCCHeader + `void S() : {} { ( LOOKAHEAD(2) Decl() | "!" )* ( Stmt() )* <EOF> }` + declarations}, "! a b;", "a = b;",
		},
		"the first round of a loop is no choice": {
			[]string{javaCCHeader + `void S() : {} { ( ( LOOKAHEAD(2) Decl() )+ | Stmt() ) <EOF> }` + declarations}, "a b;", "a = b;",
		},
		"a lookahead for the whole file": {
			[]string{"options { LOOKAHEAD = 2; }" + javaCCHeader + `void S() : {} { ( <ID> "!" | <ID> "." "(" | <ID> "." "=" ) <EOF> }`},
			"a!|a.(", "a.=",
		},
		"a syntactic lookahead": {
			[]string{javaCCHeader + `void S() : {} { ( LOOKAHEAD(( <ID> )+ "=") ( <ID> )+ "=" | ( <ID> )+ ";" ) <EOF> }`},
			"a b c d =|a b c d ;", "a b",
		},
		"an empty choice that comes first": {
			[]string{javaCCHeader + `void S() : {} { ( {} | "!" ) <ID> <EOF> }`}, "a", "! a",
		},
		"EOF within try": {
			[]string{javaCCHeader + `void S() : {} { try { ( <ID> )* <EOF> } catch (ParseException e) { } }`}, "a b", "a ;",
		},
		"a return at the end of a rule": {
			[]string{javaCCHeader + `int S() : {} { <ID> ( "!" <EOF> { return 1; } | <EOF> { return 2; } ) }`}, "a|a!", "!",
		},

		"an action in the middle, for bison": {
			[]string{"%token ID INT\n%%\ns : INT ID ';' | INT { open(); } ID '(' ;", flexScanner}, "int a;", "int a(",
		},
		"an action in the middle, for CUP": {
			[]string{"terminal ID, INT; nonterminal s; s ::= INT ID | INT {: open(); :} ID ID ;", flexScanner}, "int a", "int a b",
		},
		"two actions at the end are one for CUP": {
			[]string{"terminal ID, INT; nonterminal s, t; s ::= t ID ; t ::= INT {: :} {: :} | INT ID ID ;", flexScanner}, "int a b c", "int a",
		},
		"the order of productions in the file": {
			[]string{"%token ID INT\n%%\ns : a INT ';' | b INT '!' ; a : '?' ; b : ID ; a : ID ;", flexScanner}, "x int!|? int;", "x int;",
		},
		"a start that is not first": {
			[]string{"%token ID INT\n%start s\n%%\nt : ID ; s : ID | '(' s ';' | '(' t ';' ';' ;", flexScanner}, "( a ; ;", "( a ;",
		},
		"a production with error wins a conflict": {
			[]string{"%token ID INT\n%%\ns : t ';' | ID ';' error ; t : ID | INT ;", flexScanner}, "int;", "a;",
		},
		"a number for a token": {
			[]string{"%token ID 300\n%%\ns : ID '=' ;", "%%\n[a-z]+ return 300;\n\"=\" return 61;\n"}, "a=", "a",
		},
		"skipping by a call of yylex": {
			[]string{"%token ID\n%%\ns : ID ;", flexNames + "\"#\".* return yylex();\n"}, "a # b", "# b",
		},
		"no default rule": {[]string{"%token ID\n%%\ns : ID ;", "%option nodefault\n%%\n[a-z]+ return ID;\n"}, "a", "a "},
		"a semicolon after JFlex's code": {
			[]string{"terminal ID; nonterminal s; s ::= ID ;", "%%\n%cup\n%{\nint n;\n%};\n%%\n[a-z]+ { return new Symbol(sym.ID); }\n"}, "a", "1",
		},
	} {
		t.Run(name, func(t *testing.T) {
			language, complaints := readTexts(c.texts...)
			if complaints != "" {
				t.Fatal(complaints)
			}
			wantVerdicts(t, language.Source().Text(), strings.Split(c.valid, "|"), strings.Split(c.invalid, "|"))
		})
	}
}

func TestTheCallerCanNameTheStart(t *testing.T) {
	for _, text := range []string{"grammar G; s : 'x' EOF ; t : 'y' EOF ;", `s = "x" . t = "y" .`, "s = \"x\" . t = \"y\" .\n%start s"} {
		language, _ := ReadFilesFrom("t", File{"a", text})
		printed, _ := Read("", language.Handout())
		if !language.Accepts("y") || language.Accepts("x") || !printed.Accepts("y") {
			t.Errorf("the start is not t in\n%s", language.Handout())
		}
		if _, reports := ReadFilesFrom("u", File{"a", text}); !strings.Contains(summary(reports[0]), "no rule defines the start, 'u'") {
			t.Errorf("an unknown start gives %s", summary(reports[0]))
		}
	}
}

func TestALookaheadIsBlamedWhereTheRulesAllowAProgram(t *testing.T) {
	language, _ := readTexts(javaCCHeader + `void S() : {} { ( <ID> <ID> | <ID> "=" ) <EOF> }`)
	d := language.Parse("", "a =", Options{}).Errors()[0]
	if d.Message != "expected a name, but found '='" || !strings.HasPrefix(d.Help, "the rules allow this program") {
		t.Errorf("the error is %q, with the help %q", d.Message, d.Help)
	}
	if !language.IsLostToConflict("a =") || language.IsLostToConflict("a") || language.IsLostToConflict("a b") {
		t.Error("only 'a =' is lost to the lookahead")
	}
}

func TestALookaheadThroughNestedBracketsIsNotExponential(t *testing.T) {
	language, _ := readTexts(javaCCHeader + `void S() : {} { E() <EOF> }
		void E() : {} { LOOKAHEAD(T() "+") T() "+" E() | T() } void T() : {} { <ID> | "(" E() ")" }`)
	if !language.Accepts(strings.Repeat("(", 200) + "a" + strings.Repeat(")", 200)) {
		t.Error("200 levels of brackets are not accepted")
	}
}

func TestANTLRsElseIsSettledOnlyWhereItGoesToTheNearestIf(t *testing.T) {
	for rules, want := range map[string]bool{
		"t : 'if' t ('else' t)? | ID ;":                       true,
		"t : 'if' t | 'if' t 'else' t | ID ;":                 true,
		"t : 'if' t rest | ID ; rest : 'else' t | ;":          true,
		"t : 'if' t 'else' t | 'if' t | ID ;":                 false,
		"t : 'if' t rest | ID ; rest : | 'else' t ;":          false,
		"t : a | b | ID ; a : 'if' t 'else' t ; b : 'if' t ;": false,
	} {
		language, _ := readTexts("grammar G; s : t EOF ;" + rules + antlrNames)
		if language.HasSettledTree("if if a else b") != want {
			t.Errorf("the tree is not settled as %v by %s", want, rules)
		}
	}
}
