package suite

import "slices"

// addValid packs t into a recent file if it fits: one valid file can test many things.
func (p *planner) addValid(t template) {
	const mostWords, recent = 120, 3
	for i := len(p.valid) - 1; i >= max(0, len(p.valid)-recent); i-- {
		last := &p.valid[i]
		start, own, added, end := divide(last.words, t.words)
		// Being empty is worth its own test.
		if len(own) == 0 || len(added) == 0 || len(last.words)+len(added) > mostWords {
			continue
		}
		// A main may hold just one statement, so several go into a block.
		inBlock := slices.Concat([]string{"{"}, own, added, []string{"}"})
		if last.hasPackedBlock {
			inBlock = slices.Concat(own[:len(own)-1], added, []string{"}"})
		}
		for way, both := range [][]string{slices.Concat(own, added), inBlock} {
			if words := slices.Concat(start, both, end); p.grammar.AcceptsText(plainly(words)) {
				last.noteStart(len(last.words)-len(end), len(words)-len(last.words), len(words)-len(end)-len(added)-way)
				last.words = words
				last.about = append(last.about, t.about...)
				last.hasPackedBlock = last.hasPackedBlock || way == 1
				return
			}
		}
	}
	p.valid = append(p.valid, t)
}

// noteStart records the word where another case starts. Those from word moved on have moved that far.
func (t *template) noteStart(moved, far, start int) {
	for i := range t.starts {
		if t.starts[i] >= moved {
			t.starts[i] += far
		}
	}
	t.starts = append(t.starts, start)
}

// divide cuts two programs that differ only inside the same braces into what they
// share and what each has there. Otherwise it returns nothing.
func divide(a, b []string) (start, onlyA, onlyB, end []string) {
	at := 0
	for i := 0; i < min(len(a), len(b)) && a[i] == b[i]; i++ {
		if a[i] == "{" {
			at = i + 1
		}
	}
	end = closing(a[at:])
	if at == 0 || end == nil || !slices.Equal(end, closing(b[at:])) {
		return nil, nil, nil, nil
	}
	return a[:at], a[at : len(a)-len(end)], b[at : len(b)-len(end)], end
}

// closing returns words from the '}' that has no partner in them, or from the
// "return" that ends a method there.
func closing(words []string) []string {
	finalReturn := []string{"return", "integer", ";", "}"}
	depth := 0
	for i, word := range words {
		switch {
		case depth == 0 && (word == "}" || slices.Equal(words[i:min(i+len(finalReturn), len(words))], finalReturn)):
			return words[i:]
		case word == "{":
			depth++
		case word == "}":
			depth--
		}
	}
	return nil
}
