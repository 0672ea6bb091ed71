package automata

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

func warningsOf(reading Reading) string {
	var messages []string
	for _, warning := range reading.Doubts {
		messages = append(messages, warning.Message)
	}
	return strings.Join(messages, "\n")
}

// A homework is a text, its language in flex's notation, and a part of what must be said of it.
type homework struct{ text, language, warning string }

func checkHomework(t *testing.T, reader Reader, all []homework) {
	t.Helper()
	for _, each := range all {
		reading, err := reader.Any(each.text)
		if err != nil {
			t.Errorf("%s\n%v", each.text, err)
			continue
		}
		wantSameLanguage(t, each.text, reading.NFA, each.language)
		if got := warningsOf(reading); (got == "") != (each.warning == "") || !strings.Contains(got, each.warning) {
			t.Errorf("%s\nthe warnings are %q, want %q", each.text, got, each.warning)
		}
		var printed strings.Builder
		if err := reading.NFA.WriteTable(&printed); err != nil {
			t.Fatal(err)
		}
		if again, err := ParseTable(printed.String()); err != nil {
			t.Errorf("%s\ndoes not read back: %v", &printed, err)
		} else {
			wantSameLanguage(t, printed.String(), again, each.language)
		}
	}
}

func TestExpressionsByHand(t *testing.T) {
	checkHomework(t, Reader{}, []homework{
		{"(a U b)*", "(a|b)*", "read as (a | b)*"},
		{"(0U1)*1", "(0|1)*1", "read as (0|1)*1"},
		{"(ab U epsilon)a", "(ab)?a", "read as (ab | ε)a"},
		{"a|eps|Lambda", "a?", "'eps'"},
		{"a|∈", "a?", "'∈'"},
		{"a|φ", "a", "'φ'"},
		{"(ab)^*c^+", "(ab)*c+", ""},
		{"a^3b²", "aaabb", "read as a{3}b{2}"},
		{"{a, b}*{c}", "(a|b)*c", ""},
		{"{0,1}*1", "(0|1)*1", ""},
		{"1{0,1}*0", "1(0|1)*0", "read as 1(0|1)*0"},
		{"0|1|...|9", "[0-9]", ""},
		{"L = a*b", "a*b", ""},
		{"# the answer\na*b\n", "a*b", ""},
		{`(a \cup b)^* \cdot (\epsilon \mid c)`, "(a|b)*c?", ""},
		{`$\left(\mathtt{0} \cup \varepsilon\right)^{\ast}\,1^{+}$`, "0*1+", ""},
		{`\{0,1\}^{2} \cup \emptyset`, "[01][01]", ""},
		{`$0^21$`, "001", ""},
		{`\((0|1)^*0\)`, "[01]*0", ""},
	})
	checkHomework(t, Reader{Notation: Textbook}, []homework{{`(0 + \epsilon)1^+0`, "0?1+0", ""}})
	checkHomework(t, Reader{Alphabet: SetOf('a', '*')}, []homework{{`Σ*a\Sigma`, "[a*]*a[a*]", ""}})
}

func TestInputThatLooksLikeAnOperator(t *testing.T) {
	checkHomework(t, Reader{}, []homework{
		{"L U R", "LUR", "'U' is read as input"},
		{"mixedUp", "mixedUp", "'U' is read as input"},
		{"a u b", "aub", "'u' is read as input"},
		{"a or b", "aorb", "for a choice"},
		{"(a|e)b", "(a|e)b", "empty string"},
		{"(a|b).a", "(a|b).a", "any symbol"},
		{"(a,b)*", "(a,b)*", "for a choice"},
		{"(a-z)*", "(a-z)*", "square brackets"},
		{"a^nb^n", `a\^nb\^n`, "a power"},
		{"Σ*a", "Σ*a", "nothing says what Σ is"},
		{"0{0,1}1", "0?1", "a count"},
		{"letter(letter|digit)*", "letter(letter|digit)*", "define it"},
		{"a∩b", "a∩b", "not an operator"},
		{"a*\u200b", "a*\u200b", "not an operator"},
		{"`a*`", "`a*`", "not an operator"},
		{"(a v b)", "avb", "for a choice"},
		{"(a|!)b", "(a|!)b", "empty string"},
		{"[(a|b)c]*", "[(a|b)c]*", "a group needs parentheses"},
		{`\d+`, "d+", "the letter"},
		{`(ab)\*`, `ab\*`, "to repeat"},
		{`"(a|b)*"`, `"(a|b)*"`, "leave them out"},
		{"(a) 0*", "a0*", "a label"},
	})
}

func TestFlexStaysFlex(t *testing.T) {
	for _, text := range []string{
		"U|D", "steps", `"a U b"|"epsilon"`, "[U∈^*]", `\U\^*`, "a{2,3}*", "a{0,1}", "a|b|c|d|e", "(e|E)1", ".*a",
		`[0-9]+(,[0-9]+)*`, `\{a\}\tt`, `\u{3f5}`, "a = b", "(?i:a)", "[a-z]{-}[b]", "#a*", `"∈"`,
	} {
		checkHomework(t, Reader{}, []homework{{text, text, ""}})
	}
}

func TestRegularDefinitions(t *testing.T) {
	const id = "[A-Za-z_][A-Za-z_0-9]*"
	checkHomework(t, Reader{}, []homework{
		{"letter_ → A | B | ... | Z | a | b | … | z | _\ndigit → 0 | 1 | ... | 9\nid → letter_ ( letter_ | digit )*", id, ""},
		{"id ::= L (L\n  | D)*\r\nL ::= [A-Za-z_]\nD ::= [0-9]", id, ""},
		{"LETTER [A-Za-z_]\nDIGIT  [0-9]\n{LETTER}({LETTER}|{DIGIT})*", id, ""},
		{"r1 = ab\nr2 = c*\nr1r2", "abc*", ""},
		{"Σ = {a, b}\nΣ*aΣ", "[ab]*a[ab]", ""},
		{"<d> -> 0|1\n<n> -> <d><d>*", "[01]+", ""},
		{"if -> if\nelse -> else", "else", "'if' is not used"},
		{"number = [0-9]\nreal = numbre . number", "numbre.[0-9]", "is it 'number'?"},
	})
}

func TestTablesOfHomework(t *testing.T) {
	const endsInOne = "(0|1)*1"
	checkHomework(t, Reader{}, []homework{
		{"state 0 1 ∈\n>A A A B\nB - C -\n*C - - -", endsInOne, ""},
		{"state 0 1\n->{0} {0} {0,1}\n*{0,1} {0} {1, 0}", endsInOne, ""},
		{"state 0 1\n→[q] [q] [q, s]\n[q, s]* q [s,q]", endsInOne, ""},
		{"state,0,1\n[q],[q],[q,s]\n*[q,s],[q],[q,s]", endsInOne, ""},
		{"| | 0 | 1 |\n| → q | q | q, s |\n| * q, s | q | {q,s} |", endsInOne, ""},
		{"δ 0 1\n> { a, b } ∅ {c}\n* {c} ∅ ∅\n∅ ∅ ∅", "1", ""},
		{"state 0 1\n(a,b) (a,b) (b,a)\n*(b,a) (a, b) (b,a)", endsInOne, ""},
		{"q δ(q,0) δ(q, 1)\nA A B\n*B A B", endsInOne, ""},
		{"δ(q,0) δ(q,1)\nA A B\n*B A B", endsInOne, ""},
		{"state,δ(q,0),δ(q,1)\nA,A,B\n*B,A,B", endsInOne, ""},
		{"Present State\tNext State for Input 0\tNext State for Input 1\nA\tA\tB\n*B\tA\tB", endsInOne, ""},
		{"Present state x=0 x=1\nA A B\n*B A B", endsInOne, ""},
		{"state 0 1\nq1 q1 q2\nq2 q1 q2\nF = {q2}", endsInOne, ""},
		{"state 0 1     q0 = q1\nq2 q1 q2   F = {q2}\nq1 q1 q2", endsInOne, ""},
		{"Q = {A, B}, Σ = {0, 1}, start = A, F = {B}\nδ 0 1\nB A B\nA A B", endsInOne, ""},
		{"Start state: A\nFinal states: B, C\nδ 0 1\nB A C\nA A B\nC A B", endsInOne, ""},
		{"δ 0 1\nB A C\nA A B\nC A B\nThe start state is A. The accepting states are B and C.", endsInOne, ""},
		{"state 0 1\n{0} {0} {0,1}\n{0,1} {0} {0,1}\nF = {{0,1}}", endsInOne, ""},
		{"a,b c\np p q\n*q - -", "[ab]*c", ""},
		{"state F = x\n* A A A -", "[F=]*", ""},
		{"state 0 1\nA A B\nB A B", "∅", "no state is accepting"},
		{"state 0 1\n*q1 q0 q1\nq0 q0 q1", `""|` + endsInOne, "if it is q0"},
		{"state 0 e\n*A A A", "[0e]*", "ε-moves"},
		{"With B as its initial one\nstate 0\n*A A\nB A", "0*", "passed over"},
	})
}

func jflap(kind, contents string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1" standalone="no"?><!--Made up.--><structure>&#13;` +
		"\n<type>" + kind + "</type>\n" + contents + "</structure>"
}

func jflapOf(reads ...string) string {
	contents := `<state id="7" name="the end"><x>1.0</x><final/></state><state id="0" name="the end"><initial/></state>`
	for _, read := range reads {
		contents += fmt.Sprintf("<transition><from>0</from><to>7</to><read>%s</read></transition>\n", read)
	}
	return jflap("fa", "<automaton>"+contents+"</automaton>")
}

func TestJFLAP(t *testing.T) {
	checkHomework(t, Reader{}, []homework{
		{jflapOf("a", "", "bcd", "&lt;", "[0-3]"), `a|""|bcd|<|[0-3]`, ""},
		{jflapOf("0,1"), "0,1", "one string"},
		{jflapOf("λ"), `"λ"`, "empty label"},
		{jflap("fa", `<state id="0"><initial/><final/></state><transition><from>0</from><to>0</to><read>a</read></transition>`), "a*", ""},
		{jflap("fa", `<state id="0" name="0,1"><initial/></state>`), "∅", "no state is marked as final"},
	})
}

func TestMistakesHaveTheirPlace(t *testing.T) {
	for _, test := range []struct{ text, place, message string }{
		{`a \cup \cup b`, "", "expected an expression"},
		{`a \cap b`, `\cap`, "not a known operator"},
		{`\Sigma^*`, `\Sigma`, "nothing says what Σ is"},
		{`\epsilon \cup (a`, "(", "never closed"},
		{"d = 0|1\nS = dS | d", "S", "its own definition"},
		{"d = 0\nd = 1", "d", "defined twice"},
		{"d = 0\nn = d{x1}", "{x1}", "not defined"},
		{"state a b", "", "a row for each state"},
		{"state a\n{0} {0,2}\n*{0,1} {0}\n{2} -", "{0,2}", "has no row"},
		{"state a\n*A B\nB A\nF = {B}", "{B}", "disagree on whether A"},
		{"state a\n>A B\n*B A\nstart: B", "B", "given as A too"},
		{"state a\nA A\nFinal state: X", "X", "has no row"},
		{jflap("pda", ""), "<type>", "a pushdown automaton (type 'pda')"},
		{jflap("fa", `<state id="0"/>`), "", "initial"},
		{jflap("fa", `<state id="0"><initial/></state><transition><from>0</from></transition>`), "<transition>", "<to>"},
		{jflapOf("a")[:200], "", "damaged"},
	} {
		_, err := Reader{}.Any(test.text)
		mistake, ok := errors.AsType[*SyntaxError](err)
		if !ok || test.text[mistake.Start:mistake.End] != test.place || !strings.Contains(mistake.Message, test.message) {
			t.Errorf("%s\ngot %#v, want %q at %q", test.text, err, test.message, test.place)
		}
	}
}

func FuzzReader(f *testing.F) {
	f.Add(`$\{a, b\}^{*} \cup (0U1)² eps$`)
	f.Add("d → 0 | ... | 9\nΣ = {a,b}\nd Σ{d}")
	f.Add("q δ(q,a) ∈\n>{0, 1} [q, s] -\n[q,s] - -\nF = {[q,s]}, start: {0,1}")
	f.Add(jflapOf("ab", ""))
	f.Fuzz(func(t *testing.T, text string) {
		reading, err := Reader{}.Any(text)
		places := reading.Doubts
		if mistake, ok := errors.AsType[*SyntaxError](err); ok {
			places = append(places, Warning(*mistake))
		} else if err == nil && reading.NFA.Len() > MaxStates {
			t.Error("the limit on states is passed")
		}
		for _, place := range places {
			if place.Start > place.End || place.End > len(text) {
				t.Errorf("%+v is outside the text", place)
			}
		}
	})
}
