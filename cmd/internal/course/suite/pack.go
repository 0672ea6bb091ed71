package suite

import (
	"slices"

	"minijava/parser"
	"minijava/syntax"
)

// addValid packs t into another file if it fits: one valid file can test many things. But
// a front end that lacks one operator should fail few files, so each operator is kept to few.
func (p *planner) addValid(t template) {
	t.operators = p.binaryOperatorsIn(plainly(t.words))
	for _, i := range p.filesFor(t) {
		if p.pack(&p.valid[i], t) {
			return
		}
	}
	p.valid = append(p.valid, t)
}

// The limits on a packed file. One with operators may be longer, so that fewer have them.
const (
	usualWords    = 66
	mostWords     = 400
	mostOperators = 4
)

// filesFor returns the files that a template may go into, the best first.
func (p *planner) filesFor(t template) (files []int) {
	const recent = 3
	newOperators := func(i int) int { return len(union(p.valid[i].operators, t.operators)) - len(p.valid[i].operators) }
	for i, file := range slices.Backward(p.valid) {
		switch {
		case len(t.operators) == 0:
			if len(file.operators) == 0 && len(files) < recent {
				files = append(files, i)
			}
		case newOperators(i) == 0, i == p.openFile && len(file.operators)+newOperators(i) <= mostOperators:
			files = append(files, i)
		}
	}
	return files
}

func union(a, b []syntax.Kind) []syntax.Kind {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

func (p *planner) binaryOperatorsIn(text string) (operators []syntax.Kind) {
	program := parser.Parse("", text, parser.Options{Dialect: p.dialect, SkipRecovery: true}).Program
	if program == nil { // The recogniser disagrees, which comes to light later.
		return nil
	}
	for node := range syntax.Walk(program) {
		if binary, ok := node.(*syntax.BinaryExpr); ok {
			operators = append(operators, binary.Operator)
		}
	}
	return union(operators, nil)
}

// pack adds the case of t to a file, and reports whether it could.
func (p *planner) pack(file *template, t template) bool {
	start, own, added, end := divide(file.words, t.words)
	limit := usualWords
	if len(t.operators) > 0 {
		limit = mostWords
	}
	// Being empty is worth its own test.
	if len(own) == 0 || len(added) == 0 || len(file.words)+len(added) > limit {
		return false
	}
	// A main may hold just one statement, so several go into a block.
	inBlock := slices.Concat([]string{"{"}, own, added, []string{"}"})
	if file.hasPackedBlock {
		inBlock = slices.Concat(own[:len(own)-1], added, []string{"}"})
	}
	for way, both := range [][]string{slices.Concat(own, added), inBlock} {
		if words := slices.Concat(start, both, end); p.grammar.AcceptsText(plainly(words)) {
			file.noteStart(len(file.words)-len(end), len(words)-len(file.words), len(words)-len(end)-len(added)-way)
			file.words = words
			file.about = append(file.about, t.about...)
			file.operators = union(file.operators, t.operators)
			file.hasPackedBlock = file.hasPackedBlock || way == 1
			return true
		}
	}
	return false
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
