package tests

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A yaccGrammar is some random productions, whose symbols are single characters. Its start is the rule e.
type yaccGrammar struct {
	choices []production
	levels  []level
}

type production struct {
	head        rune
	symbols     string // each a token, a rule, midAction or errorToken
	mark        rune   // the token whose level it has, or 0
	groupsRight bool   // for ANTLR
}

type level struct{ grouping, tokens string }

const (
	operatorTokens = "a()[]+-*<^!@?:itl"
	madeUpToken    = 'u'
	ruleNames      = "efg"
	midAction      = '{'
	errorToken     = '#'
)

func randomOperatorGrammar(random *rand.Rand) (g yaccGrammar) {
	forms := strings.Fields("e+e e-e e*e e<e e^e -e !e e@ e[e] e?e:e iete ietele (e) e(e)")
	random.Shuffle(len(forms), func(i, j int) { forms[i], forms[j] = forms[j], forms[i] })
	for _, form := range append(forms[:3+random.IntN(7)], "a") {
		choice := production{head: 'e', symbols: form, groupsRight: random.IntN(3) == 0}
		if random.IntN(5) == 0 {
			choice.mark = []rune{madeUpToken, '*', '+'}[random.IntN(3)]
		}
		g.choices = append(g.choices, choice)
	}
	tokens := []rune("+-*<^!@?:[(tl" + string(madeUpToken))
	random.Shuffle(len(tokens), func(i, j int) { tokens[i], tokens[j] = tokens[j], tokens[i] })
	for two := range slices.Chunk(tokens[:len(tokens)-random.IntN(6)], 1+random.IntN(3)) {
		g.levels = append(g.levels, level{[]string{"left", "right", "nonassoc"}[random.IntN(3)], string(two)})
	}
	return g
}

// randomYaccGrammar has three rules in any order, with empty productions, actions in the middle and "error".
// Most such grammars have conflicts. One production of each rule is only tokens, so that each can end.
func randomYaccGrammar(random *rand.Rand) (g yaccGrammar) {
	for _, head := range ruleNames {
		g.choices = append(g.choices, production{head: head, symbols: randomText(random, "a+*", random.IntN(3))})
		for range 1 + random.IntN(3) {
			symbols := randomText(random, "aa++**!effgg{{{#", 1+random.IntN(4))
			g.choices = append(g.choices, production{head: head, symbols: symbols})
		}
	}
	random.Shuffle(len(g.choices), func(i, j int) { g.choices[i], g.choices[j] = g.choices[j], g.choices[i] })
	g.choices = append(g.choices, production{head: 'e', symbols: "(f!g"})
	for _, token := range "+*"[:random.IntN(3)] {
		g.levels = append(g.levels, level{[]string{"left", "right", "nonassoc"}[random.IntN(3)], string(token)})
	}
	return g
}

func randomText(random *rand.Rand, characters string, length int) string {
	text := make([]byte, length)
	for i := range text {
		text[i] = characters[random.IntN(len(characters))]
	}
	return string(text)
}

// programs returns texts that an operator grammar derives, a quarter of them with a token dropped.
func (g yaccGrammar) programs(random *rand.Rand, count int) (programs []string) {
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
	switch {
	case strings.ContainsRune(ruleNames, symbol):
		return string(symbol)
	case symbol == errorToken:
		return "error"
	case symbol == midAction:
		return "{ }"
	}
	return tokenName(symbol)
}

// shapeCode returns the parts of a choice's shape as code: a string for a token, and child for a subtree.
// The first is empty, so that there always is one.
func shapeCode(symbols, between, child string) string {
	return mapSymbols(string(midAction)+symbols, between, func(i int, symbol rune) string {
		switch {
		case strings.ContainsRune(ruleNames, symbol):
			return fmt.Sprintf(child, i)
		case symbol == midAction:
			return `""`
		}
		return fmt.Sprintf("%q", string(symbol))
	})
}

func (c production) markText() string {
	if c.mark == 0 {
		return ""
	}
	return " %prec " + tokenName(c.mark)
}

// forBison is a whole program, which prints the shape of each line of its input, or "invalid".
func (g yaccGrammar) forBison() string {
	var text strings.Builder
	text.WriteString("%{\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n" +
		"char line[999], *next, *tree; int wrong, steps; int yylex(void); void yyerror(const char *m) { wrong = 1; }\n" +
		"char *node(char **parts) { char *s = calloc(999, 1), *only = \"\"; int n = 0;\n" +
		"  for (; *parts; parts++) if (**parts) strncat(strcat(s, n++ ? \" \" : \"[\"), only = *parts, 200);\n" +
		"  return n < 2 ? only : strcat(s, \"]\"); }\n" +
		"#define YYLLOC_DEFAULT(a, b, c) if (wrong || ++steps > 999) YYABORT\n" + // A conflict may make it reduce for ever.
		"%}\n%locations\n%define api.value.type {char *}\n%token")
	for _, token := range operatorTokens + string(madeUpToken) {
		fmt.Fprintf(&text, " %s %d", tokenName(token), 300+token)
	}
	for _, level := range g.levels {
		text.WriteString("\n%" + level.grouping + " " + mapSymbols(level.tokens, " ", symbolName))
	}
	text.WriteString("\n%%\ns: e { tree = $1; }\n")
	for _, c := range g.choices {
		fmt.Fprintf(&text, "%c: %s%s { $$ = node((char *[]){%s, 0}); }\n",
			c.head, mapSymbols(c.symbols, " ", symbolName), c.markText(), shapeCode(c.symbols, ", ", "$%d"))
	}
	return text.String() + "%%\nint yylex(void) { return *next == '\\n' ? 0 : 300 + *next++; }\n" +
		"int main(void) { while ((next = fgets(line, sizeof line, stdin))) {\n" +
		"  wrong = steps = 0; puts(yyparse() || wrong ? \"invalid\" : tree); } }\n"
}

func (g yaccGrammar) forCUP() string {
	var text strings.Builder
	text.WriteString("import java_cup.runtime.Symbol;\nparser code {: public void syntax_error(Symbol at) { throw new IllegalStateException(); } :};\n")
	text.WriteString("terminal " + mapSymbols(operatorTokens+string(madeUpToken), ", ", symbolName) + ";\nnon terminal String e, f, g;\n")
	for _, level := range g.levels {
		text.WriteString("precedence " + level.grouping + " " + mapSymbols(level.tokens, ", ", symbolName) + ";\n")
	}
	text.WriteString("start with e;\n")
	labelled := func(i int, symbol rune) string {
		if symbol == midAction {
			return "{: CupWitness.node(); :}"
		}
		return fmt.Sprintf("%s:p%d", symbolName(i, symbol), i+1)
	}
	for _, c := range g.choices {
		// CUP makes one action of two in a row, but then gives the labels wrong values.
		c.symbols = strings.TrimSuffix(string(slices.CompactFunc([]rune(c.symbols), areActions)), string(midAction))
		fmt.Fprintf(&text, "%c ::= %s {: RESULT = CupWitness.node(%s); :}%s;\n",
			c.head, mapSymbols(c.symbols, " ", labelled), shapeCode(c.symbols, ", ", "p%d"), c.markText())
	}
	return text.String()
}

func areActions(a, b rune) bool { return a == midAction && b == midAction }

// forANTLR is for an operator grammar. It makes one choice of the two with "i", so that the tree is settled.
func (g yaccGrammar) forANTLR(name string) string {
	hasElse := slices.ContainsFunc(g.choices, func(c production) bool { return c.symbols == "ietele" })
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
