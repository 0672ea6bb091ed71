package safety

import (
	"iter"

	"minijava/parser/internal/fixkind"
	"minijava/reporter"
	"minijava/syntax"
)

// isOfSafeKind is true of the kinds that any language has, and of a rewrite, whose meaning must then be proved.
func (g gate) isOfSafeKind(d reporter.Diagnostic) bool {
	text := fixkind.Text{
		Source: g.Source, Terminator: ";",
		IsKeyword: func(word string) bool { return fixedWords()[word] != syntax.EOT },
		Before:    func(offset syntax.Offset) iter.Seq[syntax.Span] { return g.written(g.IndexAt(offset)-1, -1) },
		After:     func(offset syntax.Offset) iter.Seq[syntax.Span] { return g.written(g.IndexAt(offset), +1) },
	}
	return isRewrite(d) || text.Of(d) != fixkind.None
}

// written yields the tokens that the author wrote, from one of them on in some direction.
func (g gate) written(from, step int) iter.Seq[syntax.Span] {
	const farthest = 2500
	return func(yield func(syntax.Span) bool) {
		for i := from; i >= 0 && i != from+step*farthest && g.Kind(i) != syntax.EOT; i += step {
			if !g.IsMadeUp(i) && !yield(g.Token(i).Span) {
				return
			}
		}
	}
}
