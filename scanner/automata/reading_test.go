package automata

import (
	"errors"
	"strings"
	"testing"
)

func mustParse(t *testing.T, notation Notation, text string) *Expr {
	t.Helper()
	e, err := ParseIn(notation, text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return e
}

func wantSameLanguage(t *testing.T, what string, got *NFA, want string) {
	t.Helper()
	if text, differ, err := Distinguish(got, Thompson(mustParse(t, Flex, want), nil)); differ || err != nil {
		t.Errorf("%s is not %s: they differ on %q %v", what, want, text, err)
	}
}

func TestExpressionsAsTheyArePrinted(t *testing.T) {
	for notation, pairs := range map[Notation]map[string]string{
		Flex: {
			"(a | b)* a b b": "(a|b)*abb", "a|ϵ": "a?", "Λ ∪ a∗·b⁺": `""|a*b+`, "a ∣ ∅b": "a", "∅*": `""`, "a\u00a0b *": "ab*",
			`"ϵ ∪"\∅[·]`: `\u{3f5}\x20\u{222a}\u{2205}\u{b7}`, "(a+b)*": "(aa*b)*", "(?i:a)": "a|A", "(𝑎 ∣ ℎ)∗𝐙𝟏": "(a|h)*Z1",
		},
		Textbook: {
			"(a+b)*abb": "(a|b)*abb", "ε + 0 1+": `""|01+`, "(a+)b + c^+d^*": "a+b|c+d*", "// Not(Eol)* Eol": `"//".*\n`,
			"Not(a+b)": "[^ab]", "'(' Not(ab)": `\((""|[^a](.|\n)*|a|a[^b](.|\n)*|ab(.|\n)+)`,
		},
	} {
		for text, want := range pairs {
			e := mustParse(t, notation, text)
			wantSameLanguage(t, text, Thompson(e, nil), want)
			if dfa, err := Direct(e, nil); err == nil {
				wantSameLanguage(t, "directly, "+text, dfa.NFA(), want)
			} else if !strings.Contains(text, "Not(ab)") {
				t.Errorf("%s: %v", text, err)
			}
		}
	}
}

func TestStraySignsAreNoticed(t *testing.T) {
	for text, want := range map[string]string{
		"a|∈": "∈", "(ab)²": "²", "[a–z]": "–", "Σ*a": "Σ", "“a”": "“", `a|\epsilon`: `\epsilon`,
		`"∈"\²`: "", "é|ε∪∅⁺·a": "", `\e\n`: "",
	} {
		if got := NoteStraySign(text); (got == "") != (want == "") || !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestTextbookIsNoticed(t *testing.T) {
	for text, want := range map[string]bool{
		"(a+b)*": true, "0 + 1": true, "a*+b*": true, "ε+a": true, "Not(Eol)*": true, "(0+1)(0+1)": true, "a^*b": true,
		"(a|b)+c": false, "(ab)+": false, "([0-9]+x)*": false, `(a\+b)`: false, "(a+|b+c)": false, "a+": false,
	} {
		if LooksLikeTextbook(text) != want {
			t.Errorf("%s: want %v", text, want)
		}
	}
}

func TestTablesAsPeopleTypeThem(t *testing.T) {
	for _, table := range []string{
		"δ 0 1\nC* – –\n=>A {A, B} A\nB C Ø",
		"Table 2: an NFA\n\nQ   0    1\n-----------\n*C ∅ {}\n⇒ A  A, B  A\nB C* -",
		"state,0,1\r\n*C,,\r\n->A,\"A,B\",A\r\nB,C,\r\n",
		"\"My NFA\";;\n;0;1;\n→A;A,B;A;\nB;C;;\nC*;;;",
		",state,0,1\n*,C,-,-\n-->,A,{A,B},A\n,B,C,-",
		"\t0\t1\n→ A\tA B\tA\nB\tC\t\n← C\t\t",
		"| δ | 0 | 1 |\n|---|---|---|\n| ⟶A | {A, B} | {A} |\n| B | {C} | ∅ |\n| *C | ∅ | ∅ |",
		"```csv\nstate,0,1\n->A,\"A,B\",A\nB,C,\n*C,,\n```\n",
		"state;0;1\n→\u00a0A;A,\u00a0B;A\nB;C;\nC\u00a0*;;",
		"Q\\Σ | 0 | 1\n----+---+--\n>A | A,B | A\nB | C |\nC * | |",
	} {
		if nfa, err := ParseTable(table); err != nil {
			t.Errorf("%s\n%v", table, err)
		} else {
			wantSameLanguage(t, table, nfa, "(0|1)*00")
		}
	}
	// Separators and corners can be symbols too.
	for table, want := range map[string]string{"state , ; |\n* A A A A": `[,;|]*`, "Q δ\n* A A -": "Q*"} {
		if nfa, err := ParseTable(table); err != nil {
			t.Errorf("%s\n%v", table, err)
		} else {
			wantSameLanguage(t, table, nfa, want)
		}
	}
	for table, want := range map[string]string{
		"state,0,1\nA,A,B,A\nB,B,B": "3 cells, but the header has 2 symbols", "state,0,1\nA,A,X": "'X' has no row", "0,1\nA,A,A": "a cell above", "a b c\nA A A": "2 cells, but the header has 3", "state a b\nA A": "has 1 cell, but",
	} {
		if _, err := ParseTable(table); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot %v, want %q", table, err, want)
		}
	}
}

func TestMarkdownIsNoMark(t *testing.T) {
	for _, rows := range [][2]string{
		{"**→ A**", `**\* B**`}, {"→ **A**", "***B**"}, {"**A**", "**B***"}, {"**A**", `**B\***`},
		{"***A***", "* **B**"}, {"*A*", `\*B`}, {"`A`", `B\*`},
	} {
		table := "| **δ** | `0` | `1` |\n|---|---|---|\n| " + rows[0] + " | **B** | A |\n| " + rows[1] + " | B | A |\n"
		if nfa, err := ParseTable(table); err != nil {
			t.Errorf("%s%v", table, err)
		} else {
			wantSameLanguage(t, table, nfa, "(0|1)*0")
		}
	}
	reading, err := Reader{}.Any("| state | a |\n| A | B |\n| **B** | B |\n")
	if err != nil || len(reading.Doubts) != 1 || !strings.Contains(reading.Doubts[0].Message, "no state is accepting") {
		t.Errorf("a table whose only mark is bold gives %v, %v", reading.Doubts, err)
	}
}

func FuzzTextbook(f *testing.F) {
	f.Add("(a + b)^* Not('x' ab)·∅⁺ Eol")
	f.Fuzz(func(t *testing.T, text string) {
		e, err := ParseIn(Textbook, text)
		if mistake, ok := errors.AsType[*SyntaxError](err); ok && (mistake.Start > mistake.End || mistake.End > len(text)) {
			t.Errorf("%+v is outside the text", mistake)
		} else if err == nil && Thompson(e, nil).Len() > MaxStates {
			t.Error("the limit on states is passed")
		}
	})
}
