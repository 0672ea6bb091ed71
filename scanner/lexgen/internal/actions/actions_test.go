package actions

import (
	"fmt"
	"strings"
	"testing"
)

// shown writes nodes as "op(parts)", with any text or number.
func shown(nodes []Node) string {
	var words []string
	for _, n := range nodes {
		word := string(n.Op)
		switch {
		case n.Op == OpNumber:
			word = fmt.Sprint(n.Number)
		case n.Text != "":
			word += ":" + strings.ReplaceAll(n.Text, MatchMark, "<match>")
		}
		if len(n.Parts) > 0 {
			word += "(" + shown(n.Parts) + ")"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

// follow reads one action, in a spec whose other rule returns a token.
func follow(declarations, action string) Program {
	programs, _ := Follow(Spec{
		Declarations: []string{declarations},
		Conditions:   []string{"INITIAL", "COMMENT"},
		Rules:        []Rule{{Pattern: "x", Code: action}, {Pattern: "y", Code: "return Y;"}},
	})
	return programs[0]
}

func TestWhatAnActionDoes(t *testing.T) {
	for _, c := range []struct{ declarations, action, want string }{
		// Kinds of token
		{"", "return ID;", "return:ID"},
		{"", "{ yylval.s = strdup(yytext); return (ID); }", "return:ID"},
		{"", "return yytext[0];", "return-char(char(0))"},
		{"", "return yy::parser::make_PLUS(loc);", "return:PLUS"},
		{"", "return new Symbol(sym.ID, yytext());", "return:ID"},
		{"", "{ Symbol s = symbol(sym.IF); return s; }", "return:IF"},
		{"", "return yyleng > 1 ? WORD : LETTER;", "if(>(length 1) block(return:WORD) block(return:LETTER))"},
		{"", "return 0;", "stop"},
		{"#define TOKEN(k) return T_##k\n", "TOKEN(IF);", "return:T_IF"},
		{"#define ID 258\n", "return ID;", "return:ID"},

		// Steering
		{"", "BEGIN(COMMENT);", "begin(1)"},
		{"", "yy_push_state(COMMENT);", "push(1)"},
		{"", "yypushback(1);", "less(-(length 1))"},
		{"void enter() { BEGIN COMMENT; }", "enter();", "begin(1)"},
		{"int depth = 0;", "if (--depth == 0) BEGIN(0);", "if(==(=(-(variable 1)) 0) block(begin(0)) block)"},
		{"int lines;", "lines++;", ""},

		// Reports
		{"", `yyerror("no such sign");`, "error:no such sign"},
		{"", `printf("illegal %s on line %d\n", yytext, line);`, "error:illegal <match> on line …"},
		{"", `printf("warning: a tab");`, "warning:warning: a tab"},
		{"", `printf("NAME %s\n", yytext);`, ""},
		{"", `printf("badge %s", yytext);`, ""},
		{"", `printf("BADGE %s", yytext);`, ""},
		{"", `printf("invalidate %s", yytext);`, ""},
		{"", `puts("BadChar");`, "error:BadChar"},
		{"", `puts("ERROR_TOKEN");`, "error:ERROR_TOKEN"},
		{"", `puts("caractere invalido");`, "error:caractere invalido"},
		{"", `{ fprintf(stderr, "bad sign"); exit(1); }`, "error:bad sign stop"},
		{"", `throw new Error("stray " + yytext());`, "error:stray <match> stop"},
	} {
		program := follow(c.declarations, c.action)
		if got := shown(program.Steps); got != c.want || program.Warning != "" || program.Mistake != "" {
			t.Errorf("%s\n got %s %s%s\nwant %s", c.action, got, program.Warning, program.Mistake, c.want)
		}
	}
}

func TestWhatCannotBeFollowedIsSaid(t *testing.T) {
	for _, c := range []struct{ action, warning, mistake string }{
		{action: "while (input() != '*') ;", warning: "its input() is ignored"},
		{action: "if (lookup(yytext)) return TYPE; else return ID;", warning: "the first branch is taken"},
		{action: "return base + 1;", warning: "the text of the expression"},
		{action: "goto again;", warning: "its 'goto' is ignored"},
		{action: "EMIT;", warning: "does not define EMIT"},
		{action: "BEGIN(COMENT);", mistake: "not 'COMENT'"},
		{action: "BEGIN(7);", mistake: "not '(7)'"},
		{action: "REJECT;", mistake: "REJECT is not supported"},
		{action: strings.Repeat("{", 200), mistake: "nested too deeply"},
	} {
		program := follow("", c.action)
		if !strings.Contains(program.Warning, c.warning) || !strings.Contains(program.Mistake, c.mistake) {
			t.Errorf("%.60s: warning %q and mistake %q", c.action, program.Warning, program.Mistake)
		}
	}
}
