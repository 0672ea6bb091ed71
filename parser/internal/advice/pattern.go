package advice

import (
	"strings"
)

// A pattern describes a run of tokens. Its elements are separated by spaces:
//
//	for  ++  %     this text; several tokens may spell it if they abut
//	a|b            either; BAR and XOR stand for "|" and "^"
//	\AND           this text, although it looks like a class
//	X?  X*  X+     for a class or a word X: at most once, any number of times, at least once
//	¬X             X does not come next
//	ID  EXPR  (…)  the classes in classes.go, classes_names.go and classes_lines.go
//	^              the start of a statement or member
//	GLUED  BOL     the next token abuts the last; it begins a line
//	FAILED         the failure is no later than the next token
//	«  »           the edges of a region that the idiom rewrites
//
// Each element takes as much as it can, and never gives any back.
type pattern []element

type element struct {
	choices    []string
	isOptional bool
	repeats    bool
	isNegated  bool
}

// A matcher matches patterns on a tape, around a failure.
type matcher struct{ *Adviser }

const noMatch = -1

func compilePattern(text string) (p pattern) {
	spaced := strings.NewReplacer("«", " « ", "»", " » ").Replace(text)
	for _, word := range strings.Fields(spaced) {
		var e element
		word, e.isNegated = strings.CutPrefix(word, "¬")
		word, count := cutCount(word)
		e.isOptional = count == "?" || count == "*"
		e.repeats = count == "*" || count == "+"
		e.choices = strings.Split(word, "|")
		p = append(p, e)
	}
	return p
}

// cutCount splits "MOD*" and "static?". In "++" and "a|*" the last character is plain text.
func cutCount(word string) (rest, count string) {
	rest = word[:len(word)-1]
	count = word[len(word)-1:]
	isCountable := isClass(rest) || 'a' <= word[0] && word[0] <= 'z'
	if !isCountable || !strings.ContainsAny(count, "?*+") || strings.Contains(word, "|") {
		return word, ""
	}
	return rest, count
}

func isClass(word string) bool {
	isGroup := word != "…" && strings.Contains(word, "…")
	return startsWithCapital(word) || isGroup
}

func startsWithCapital(word string) bool { return word != "" && 'A' <= word[0] && word[0] <= 'Z' }

// match matches p from token i. It returns the edges of its regions and its end.
func (m matcher) match(p pattern, i int) (edges []int, end int) {
	for _, e := range p {
		if mark := e.choices[0]; mark == "«" || mark == "»" {
			edges = append(edges, i)
			continue
		}
		next := m.matchOnce(e, i)
		if e.isNegated && next == noMatch {
			continue
		}
		if e.isNegated || next == noMatch && !e.isOptional {
			return nil, noMatch
		}
		for next > i {
			i = next
			if e.repeats {
				next = m.matchOnce(e, i)
			}
		}
	}
	if p[len(p)-1].isNegated { // It has looked at that token too.
		i++
	}
	return edges, i
}

func (m matcher) matchOnce(e element, i int) int {
	for _, choice := range e.choices {
		end := noMatch
		m.Spend(1)
		switch {
		case isClass(choice):
			end = m.matchClass(choice, i)
		case len(choice) > 2 && choice[0] == '\\':
			end = m.matchText(choice[1:], i)
		case choice != "^":
			end = m.matchText(choice, i)
		case m.MayStartStatement(i):
			end = i
		}
		if end != noMatch {
			return end
		}
	}
	return noMatch
}

func (m matcher) matchText(text string, i int) int {
	for first := i; text != ""; i++ {
		piece := m.Text(i)
		if piece == "" || !strings.HasPrefix(text, piece) || i > first && !m.Abuts(i) {
			return noMatch
		}
		text = text[len(piece):]
	}
	return i
}
