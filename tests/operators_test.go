package tests

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// An operatorGrammar is one random rule, e, whose tokens are single characters. It can be written for each tool.
type operatorGrammar struct {
	choices []operatorChoice
	levels  []operatorLevel
}

type operatorChoice struct {
	symbols     string // each a token, or e
	mark        rune   // the token whose level it has, or 0
	groupsRight bool   // for ANTLR
}

type operatorLevel struct{ grouping, tokens string }

const (
	operatorTokens = "a()[]+-*<^!@?:itl"
	madeUpToken    = 'u'
)

func randomOperatorGrammar(random *rand.Rand) (g operatorGrammar) {
	forms := strings.Fields("e+e e-e e*e e<e e^e -e !e e@ e[e] e?e:e iete ietele (e) e(e)")
	random.Shuffle(len(forms), func(i, j int) { forms[i], forms[j] = forms[j], forms[i] })
	for _, form := range append(forms[:3+random.IntN(7)], "a") {
		choice := operatorChoice{symbols: form, groupsRight: random.IntN(3) == 0}
		if random.IntN(5) == 0 {
			choice.mark = []rune{madeUpToken, '*', '+'}[random.IntN(3)]
		}
		g.choices = append(g.choices, choice)
	}
	tokens := []rune("+-*<^!@?:[(tl" + string(madeUpToken))
	random.Shuffle(len(tokens), func(i, j int) { tokens[i], tokens[j] = tokens[j], tokens[i] })
	for level := range slices.Chunk(tokens[:len(tokens)-random.IntN(6)], 1+random.IntN(3)) {
		g.levels = append(g.levels, operatorLevel{[]string{"left", "right", "nonassoc"}[random.IntN(3)], string(level)})
	}
	return g
}

// programs returns texts that the rule derives, a quarter of them with a token dropped.
func (g operatorGrammar) programs(random *rand.Rand, count int) (programs []string) {
	for i := range count {
		text := "e"
		for range 1 + random.IntN(6) {
			places := strings.Split(text, "e")
			if at := random.IntN(len(places)); at > 0 {
				choice := g.choices[random.IntN(len(g.choices)-1)].symbols
				text = strings.Join(places[:at], "e") + choice + strings.Join(places[at:], "e")
			}
		}
		if at := random.IntN(len(text)); i%4 == 0 && len(text) > 1 {
			text = text[:at] + text[at+1:]
		}
		programs = append(programs, strings.ReplaceAll(text, "e", "a"))
	}
	return programs
}

func tokenName(token rune) string { return fmt.Sprintf("T%d", token) }

func mapSymbols(symbols, between string, write func(i int, symbol rune) string) string {
	var texts []string
	for i, symbol := range symbols {
		texts = append(texts, write(i, symbol))
	}
	return strings.Join(texts, between)
}

func symbolName(_ int, symbol rune) string {
	if symbol == 'e' {
		return "e"
	}
	return tokenName(symbol)
}

// shapeCode returns the parts of a choice's shape as code: a string for a token, and child for a subtree.
func shapeCode(symbols, between, child string) string {
	return mapSymbols(symbols, between, func(i int, symbol rune) string {
		if symbol == 'e' {
			return fmt.Sprintf(child, i+1)
		}
		return fmt.Sprintf("%q", string(symbol))
	})
}

func (c operatorChoice) markText() string {
	if c.mark == 0 {
		return ""
	}
	return " %prec " + tokenName(c.mark)
}

// forBison is a whole program, which prints the shape of each line of its input, or "invalid".
func (g operatorGrammar) forBison() string {
	var text strings.Builder
	text.WriteString("%{\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n" +
		"char line[999], *next, *tree; int yylex(void); void yyerror(const char *m) {}\n" +
		"char *node(char **parts) { if (!parts[1]) return *parts; char *s = calloc(9999, 1);\n" +
		"  for (; *parts; parts++) strcat(strcat(s, *s ? \" \" : \"[\"), *parts); return strcat(s, \"]\"); }\n" +
		"%}\n%define api.value.type {char *}\n%token")
	for _, token := range operatorTokens + string(madeUpToken) {
		fmt.Fprintf(&text, " %s %d", tokenName(token), 300+token)
	}
	for _, level := range g.levels {
		text.WriteString("\n%" + level.grouping + " " + mapSymbols(level.tokens, " ", symbolName))
	}
	text.WriteString("\n%%\ns: e { tree = $1; }\n")
	for _, c := range g.choices {
		fmt.Fprintf(&text, "e: %s%s { $$ = node((char *[]){%s, 0}); }\n",
			mapSymbols(c.symbols, " ", symbolName), c.markText(), shapeCode(c.symbols, ", ", "$%d"))
	}
	return text.String() + "%%\nint yylex(void) { return *next == '\\n' ? 0 : 300 + *next++; }\n" +
		"int main(void) { while ((next = fgets(line, sizeof line, stdin))) puts(yyparse() ? \"invalid\" : tree); }\n"
}

func (g operatorGrammar) forCUP() string {
	var text strings.Builder
	text.WriteString("terminal " + mapSymbols(operatorTokens+string(madeUpToken), ", ", symbolName) + ";\nnon terminal String e;\n")
	for _, level := range g.levels {
		text.WriteString("precedence " + level.grouping + " " + mapSymbols(level.tokens, ", ", symbolName) + ";\n")
	}
	for _, c := range g.choices {
		labelled := func(i int, symbol rune) string { return fmt.Sprintf("%s:p%d", symbolName(i, symbol), i+1) }
		shape := `String.join(" ", ` + shapeCode(c.symbols, ", ", "p%d") + ")"
		if len(c.symbols) > 1 {
			shape = `"[" + ` + shape + ` + "]"`
		}
		fmt.Fprintf(&text, "e ::= %s {: RESULT = %s; :}%s;\n", mapSymbols(c.symbols, " ", labelled), shape, c.markText())
	}
	return text.String()
}

// forANTLR makes one choice of the two with "i". See the limits in docs/tools.md.
func (g operatorGrammar) forANTLR(name string) string {
	hasElse := slices.ContainsFunc(g.choices, func(c operatorChoice) bool { return c.symbols == "ietele" })
	var choices []string
	for _, c := range g.choices {
		choice := mapSymbols(c.symbols, " ", func(_ int, symbol rune) string {
			return strings.Replace("'"+string(symbol)+"'", "'e'", "e", 1)
		})
		switch {
		case c.symbols == "ietele":
			continue
		case c.symbols == "iete" && hasElse:
			choice += " ('l' e)?"
		}
		if c.groupsRight {
			choice = "<assoc=right> " + choice
		}
		choices = append(choices, choice)
	}
	return "grammar " + name + ";\ns : e EOF ;\ne : " + strings.Join(choices, "\n  | ") + " ;\nOTHER : . ;\n"
}

// operatorScanner is for flex, and serves CUP's grammars as well.
func operatorScanner() string {
	return "%%\n" + mapSymbols(operatorTokens, "", func(_ int, token rune) string {
		return fmt.Sprintf("%q return %s;\n", string(token), tokenName(token))
	})
}
