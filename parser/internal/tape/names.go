package tape

import (
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/syntax"
)

// declaredNames are the declarations around one place.
type declaredNames struct {
	names  evidence.Names
	around syntax.Span // the text for which they will do
}

// NamesAround returns what is declared near token i, besides in its statement and on its line.
func (t *Tape) NamesAround(i int) evidence.Names {
	start := t.Token(i).Start
	if around := t.declared.around; start < around.Start || start >= around.End {
		t.readNames(i)
	}
	return t.declared.names.Besides(t.suspectText(i))
}

func (t *Tape) readNames(i int) {
	const reach, workPerToken = 6000, 4
	tokens := t.Slice(max(0, i-reach), t.Clamp(i+reach))
	t.declared.names = evidence.Read(t.Source, tokens)
	t.declared.around = syntax.Span{Start: t.Token(i - reach/2).Start, End: t.Token(i+reach/2).End + 1}
	t.Spend(workPerToken * len(tokens))
}

// suspectText returns the text that a mistake at token i may have garbled: from the
// start of its statement, parameter or argument up to the end of its statement or line.
func (t *Tape) suspectText(i int) syntax.Span {
	first := i
	for first > max(0, i-LongestItem) && !t.FollowsBoundary(first) && !t.Is(first-1, syntax.RightParen, syntax.Comma) {
		first--
	}
	start := t.Token(i).Start
	rest := t.Source.Text()[start:min(t.SourceEnd(), start+LongestLine)]
	length := strings.IndexAny(rest+";", ";{\r\n")
	return syntax.Span{Start: t.Token(first).Start, End: start + syntax.Offset(length)}
}

// ResultOf returns the type that the returns give of the method whose header token i is in.
func (t *Tape) ResultOf(i int) string {
	const longestMethod = 1000
	t.Spend(longestMethod)
	names := t.NamesAround(i).Besides(syntax.Span{})
	return names.ResultOf(t.Slice(i, t.Clamp(i+longestMethod)))
}
