package language

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"minijava/parser/grammarfile"
	"minijava/syntax/escape"
	"minijava/syntax/grammar"
)

// Mark shows the place of a choice within a program.
const Mark = "•"

// Example returns the program that takes one way out of a conflict, with a [Mark] where the choice is made.
func Example(l *grammarfile.Language, way grammar.Way) string {
	texts := l.Spell(slices.Concat(way.Before, way.After), nil)
	before := l.Line(texts[:len(way.Before)])
	after := l.Line(texts[len(way.Before):])
	return strings.TrimSpace(before + " " + Mark + " " + after)
}

// WriteAnalysis writes each rule's sets, the left recursion and the conflicts, and then the verdict.
func WriteAnalysis(w io.Writer, l *grammarfile.Language, analysis grammar.Analysis) {
	say := func(line string) { fmt.Fprintln(w, escape.Terminal(line)) }
	for _, rule := range analysis.Rules {
		if rule.IsNullable {
			say(rule.Name + " (nullable)")
		} else {
			say(rule.Name)
		}
		say(strings.TrimRight("  FIRST   "+strings.Join(rule.First, " "), " "))
		say("  FOLLOW  " + strings.Join(rule.Follow, " "))
	}
	for _, circle := range analysis.LeftRecursion {
		say("")
		say("Left recursion: " + DescribeCircle(circle) + ".")
	}
	for _, conflict := range analysis.Conflicts {
		say("")
		say(fmt.Sprintf("Conflict in %s, on %s:", conflict.Rule, strings.Join(conflict.Tokens, " ")))
		for _, way := range conflict.Ways {
			say("  " + way.Choice)
			say("      " + Example(l, way))
		}
	}
	say("")
	say(Verdict(analysis))
}

// DescribeCircle words a left recursion.
func DescribeCircle(rules []string) string {
	if len(rules) == 1 {
		return rules[0] + " can start with itself"
	}
	return rules[0] + " can start with " + strings.Join(rules[1:], ", which can start with ") +
		", which can start with " + rules[0]
}

// Verdict says in a sentence whether a grammar is LL(1).
func Verdict(analysis grammar.Analysis) string {
	if analysis.IsLL1() {
		return "The grammar is LL(1): the next token always tells which way to go."
	}
	places := "1 place"
	if n := len(analysis.Conflicts); n != 1 {
		places = fmt.Sprintf("%d places", n)
	}
	return "The grammar is not LL(1): at " + places + ", the token after " + Mark + " cannot choose."
}
