package language

import (
	"io"
	"iter"
	"strings"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// writeShape writes the tokens of a source on one line, with brackets around each node
// that has several children: 1 + 2 * 3 is [1 + [2 * 3]].
func writeShape(w io.Writer, l Language, source *syntax.Source, nodes iter.Seq[Node]) error {
	tokens := TokensOf(l, source)
	var texts []string
	startingAt := map[syntax.Offset]int{}
	endingAt := map[syntax.Offset]int{}
	for i, token := range tokens[:len(tokens)-1] {
		texts = append(texts, escape.Terminal(source.Spelling(token.Span)))
		startingAt[token.Start] = i
		endingAt[token.End] = i + 1
	}
	var runs []run
	for node := range nodes {
		if node.Start < node.End {
			runs = append(runs, run{startingAt[node.Start], endingAt[node.End]})
		}
	}
	_, err := io.WriteString(w, shapeOf(texts, runs)+"\n")
	return err
}

// A run is the numbers of a node's first token, and of the one after its last.
type run struct{ first, end int }

// shapeOf takes the runs with each parent before its children. An only child has the run of its parent.
func shapeOf(texts []string, runs []run) string {
	opening := make([]int, len(texts))
	closing := make([]int, len(texts))
	for i, r := range runs {
		isOnlyChild := i > 0 && runs[i-1] == r
		if r.end-r.first > 1 && !isOnlyChild {
			opening[r.first]++
			closing[r.end-1]++
		}
	}
	words := make([]string, len(texts))
	for i, text := range texts {
		words[i] = strings.Repeat("[", opening[i]) + text + strings.Repeat("]", closing[i])
	}
	return strings.Join(words, " ")
}

// TreeToExpect returns the tree that a suite asks a front end to print for a valid text: a dialect's display,
// or else the shape. It returns "" for a text whose tree it would not be fair to ask for.
func TreeToExpect(l Language, text string) string {
	format := Text
	if !l.Facts().HasSyntaxTree {
		format = Shape
	}
	if format == Shape && !l.Grammar().HasSettledTree(text) {
		return ""
	}
	var tree strings.Builder
	result := l.Parse("", text, parser.Options{SkipRecovery: true})
	if result.Status != reporter.Valid || result.WriteTree(&tree, format) != nil {
		return ""
	}
	if isOneToken := !strings.HasSuffix(tree.String(), "]\n"); format == Shape && isOneToken {
		return ""
	}
	return tree.String()
}
