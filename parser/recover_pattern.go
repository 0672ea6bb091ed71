package parser

import (
	"strings"

	"minijava/syntax"
)

// A pattern describes a run of tokens. Its elements are separated by spaces:
//
//	for  ++  %     this text; several tokens may spell it if they abut
//	a|b            either; OR, BAR and XOR stand for "||", "|" and "^"
//	X?  X*  X+     for a class X: at most once, any number of times, at least once
//	ID  EXPR  (…)  the classes in recover_classes.go
//	^              the start of a statement or member
//	GLUED          the next token abuts the last
//	FAILED         the failure is no later than the next token
//	«  »           the edges of a region that the idiom rewrites
//
// Each element takes as much as it can, and never gives any back.
type pattern []element

type element struct {
	choices        []string
	least, repeats bool // whether it must match once, and may match again
}

const noMatch = -1

func compilePattern(text string) pattern {
	var p pattern
	for _, word := range strings.Fields(strings.NewReplacer("«", " « ", "»", " » ").Replace(text)) {
		e := element{least: true}
		if last := word[len(word)-1]; strings.IndexByte("?*+", last) >= 0 && isClass(word[:len(word)-1]) {
			e.least, e.repeats, word = last == '+', last != '?', word[:len(word)-1]
		}
		e.choices = strings.Split(word, "|")
		p = append(p, e)
	}
	return p
}

func isClass(word string) bool {
	return word != "" && ('A' <= word[0] && word[0] <= 'Z' || strings.Contains(word, "…"))
}

// match matches p from token i. It returns the edges of its regions and its end.
func (m *mender) match(p pattern, i int) (edges []int, end int) {
	for _, e := range p {
		if mark := e.choices[0]; mark == "«" || mark == "»" {
			edges = append(edges, i)
			continue
		}
		next := m.matchOnce(e, i)
		if next == noMatch && e.least {
			return nil, noMatch
		}
		for next > i {
			if i = next; e.repeats {
				next = m.matchOnce(e, i)
			}
		}
	}
	return edges, i
}

func (m *mender) matchOnce(e element, i int) int {
	for _, choice := range e.choices {
		end := noMatch
		switch m.work++; {
		case isClass(choice):
			end = m.matchClass(choice, i)
		case choice != "^":
			end = m.matchText(choice, i)
		case m.mayStartStatement(i):
			end = i
		}
		if end != noMatch {
			return end
		}
	}
	return noMatch
}

func (m *mender) mayStartStatement(i int) bool {
	before := m.kind(i - 1)
	return i == 0 || isBoundary(before) || before == syntax.RightParen || before == syntax.Else
}

func (m *mender) matchText(text string, i int) int {
	for first := i; text != ""; i++ {
		piece := m.text(i)
		if piece == "" || !strings.HasPrefix(text, piece) || i > first && !m.abuts(i) {
			return noMatch
		}
		text = text[len(piece):]
	}
	return i
}
