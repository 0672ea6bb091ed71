package tape

import (
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/syntax"
)

// namesRead are the declarations around one place.
type namesRead struct {
	names  evidence.Names
	around syntax.Span // the text for which they will do
}

// NamesAround returns what is declared near token i, besides in its statement and on its line.
func (t *Tape) NamesAround(i int) evidence.Names {
	const reach, workPerToken = 6000, 4
	token := t.Token(i)
	if token.Start < t.read.around.Start || token.Start >= t.read.around.End {
		tokens := t.Slice(max(0, i-reach), t.Clamp(i+reach))
		t.read = namesRead{evidence.Read(t.Source, tokens), syntax.Span{Start: t.Token(i - reach/2).Start, End: t.Token(i+reach/2).End + 1}}
		t.Work += workPerToken * len(tokens)
	}
	first := i
	for first > max(0, i-LongestItem) && !IsBoundary(t.Kind(first-1)) && t.Kind(first-1) != syntax.RightParen && t.Kind(first-1) != syntax.Comma {
		first--
	}
	rest := t.Source.Text()[token.Start:min(t.SourceEnd(), token.Start+LongestLine)]
	return t.read.names.Besides(syntax.Span{Start: t.Token(first).Start, End: token.Start + syntax.Offset(strings.IndexAny(rest+";", ";{\r\n"))})
}

// ResultOf returns the type that the returns give of the method whose header token i is in.
func (t *Tape) ResultOf(i int) string {
	const longestMethod = 1000
	t.Work += longestMethod
	return t.NamesAround(i).Besides(syntax.Span{}).ResultOf(t.Slice(i, t.Clamp(i+longestMethod)))
}
