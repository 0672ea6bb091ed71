package tests

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Random grammars for the two tools that have loops and options. Each token is one character.

const ebnfTokens = "abc"

// An ebnfWriter makes up expressions in one tool's syntax.
type ebnfWriter struct {
	*rand.Rand
	atom     func(isFirst bool) string
	suffixes []string      // for a group
	prefix   func() string // for an alternative
}

func (w ebnfWriter) pick(texts ...string) string { return texts[w.IntN(len(texts))] }

// choices has at most so many levels of groups. Its first atoms are told that they are.
func (w ebnfWriter) choices(depth int) string {
	var choices []string
	for range 1 + w.IntN(3) {
		parts := []string{w.prefix()}
		for i := range 1 + w.IntN(3) {
			if depth > 0 && w.IntN(4) == 0 {
				parts = append(parts, "("+w.choices(depth-1)+" )"+w.pick(w.suffixes...))
			} else {
				parts = append(parts, w.atom(i == 0))
			}
		}
		choices = append(choices, strings.Join(parts, " "))
	}
	return strings.Join(choices, " |")
}

// sometimesARule seldom gives one first, since that is mostly left recursion.
func (w ebnfWriter) sometimesARule(isFirst bool, token, format string) string {
	if w.IntN(3) > 0 || isFirst && w.IntN(6) > 0 {
		return token
	}
	return fmt.Sprintf(format, w.pick("e", "f", "g"))
}

// randomANTLRRules has wildcards, lazy loops and EOF in its rules. A third of the grammars do not end in EOF.
func randomANTLRRules(random *rand.Rand, name string) string {
	w := ebnfWriter{Rand: random, suffixes: []string{"", "?", "*", "+", "*?", "+?", "??"}, prefix: func() string { return "" }}
	w.atom = func(isFirst bool) string {
		return w.sometimesARule(isFirst, w.pick("A", "A", "A", "B", "B", "B", "C", "C", "C", ".", "~A"), "%s")
	}
	return fmt.Sprintf("grammar %s;\ns : e %s ;\ne :%s | A f ;\nf :%s | B g ;\ng :%s | %s ;\nA : 'a' ; B : 'b' ; C : 'c' ;\n",
		name, w.pick("EOF", "(C C | EOF) EOF", ""), w.choices(2), w.choices(2), w.choices(1), w.pick("C", ""))
}

// randomANTLRTokens accepts any tokens, so the shape shows where each ends. They have lazy loops, a fragment and EOF.
func randomANTLRTokens(random *rand.Rand, name string) string {
	w := ebnfWriter{Rand: random, suffixes: []string{"", "?", "*", "+", "*?", "*?", "+?", "??"}, prefix: func() string { return "" }}
	w.atom = func(bool) string { return w.pick("'a'", "'b'", "'c'", "'ab'", ".", ".", "[ab]", "~'a'") }
	fragment := w.choices(1)
	return fmt.Sprintf("grammar %s;\ns : .* EOF ;\nX : 'a' (%s ) %s ;\nY : [ab] (%s )*? F ;\nfragment F :%s ;\nC : 'c' ;\n",
		name, w.choices(1), w.pick("", "F", "('c' | EOF)"), w.choices(0), fragment)
}

// randomJavaCCRules has each kind of lookahead, also where there is no choice.
func randomJavaCCRules(random *rand.Rand, name string) string {
	w := ebnfWriter{Rand: random, suffixes: []string{"", "?", "*", "+"}}
	w.atom = func(isFirst bool) string { return w.sometimesARule(isFirst, w.pick(`"a"`, `"b"`, `"c"`), "%s()") }
	w.prefix = func() string {
		if w.IntN(3) > 0 {
			return ""
		}
		wanted := w.pick(`"a"`, `"b"`, `"c"`) + " " + w.atom(false) + " " + w.pick("", "<EOF>", `[ "a" ] "b"`)
		return " LOOKAHEAD(" + w.pick("1", "2", "2", "3", "5", wanted, wanted, "2, "+wanted) + ")"
	}
	text := fmt.Sprintf("options { STATIC = false; LOOKAHEAD = %s; }\nPARSER_BEGIN(%s) public class %[2]s {} PARSER_END(%[2]s)\n",
		w.pick("1", "1", "2", "3"), name)
	text += "TOKEN : { <A: \"a\"> | <B: \"b\"> | <C: \"c\"> }\nvoid s() : {} { e() " + w.pick("<EOF>", "<EOF>", "") + " }\n"
	for _, rule := range [][2]string{{"e", `"a" f()`}, {"f", `"b" g()`}, {"g", w.pick(`"c"`, "{}")}} {
		text += fmt.Sprintf("void %s() : { Token before = token; } { (%s | %s ) { JavaccWitness.node(before, token); } }\n",
			rule[0], w.choices(2), rule[1])
	}
	return text
}
