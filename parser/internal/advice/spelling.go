package advice

import (
	"slices"
	"strings"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// Respellings proposes a keyword in place of each name that looks like one, from
// the failure back to token earliest.
func (a Adviser) Respellings(earliest int) (proposals []Proposal) {
	kinds := a.Dialect.Keywords()
	words := make([]string, len(kinds))
	for n, kind := range kinds {
		words[n] = kind.String()
	}
	for i := a.stuck; i >= earliest; i-- {
		if a.Kind(i) != syntax.Identifier || len(a.Text(i)) < 2 {
			continue
		}
		a.Spend(workOfSpelling)
		if word := reporter.Closest(a.Text(i), words); word != "" && word != a.Text(i) {
			proposals = append(proposals, Proposal{
				Edit: a.Replacement(i, kinds[slices.Index(words, word)]), Cost: costMisspelt,
				Explain: func() reporter.Diagnostic {
					return misspelling(a.Token(i).Span, a.Text(i), word)
				},
			})
		}
		proposals = append(proposals, a.partWords(i, kinds)...)
	}
	return proposals
}

func misspelling(span syntax.Span, written, word string) reporter.Diagnostic {
	const longestShortWord = 3 // Many short words are one letter from a keyword.
	isLong := min(len(word), len(written)) > longestShortWord
	d := reporter.Diagnostic{
		Code: reporter.MisspeltKeyword, Span: span, Label: "write '" + word + "'",
		Message:       quoted(written) + " looks like a misspelling of '" + word + "'",
		Fixes:         []reporter.Fix{{Span: span, Text: word}},
		Applicability: safeIf(isLong || strings.EqualFold(written, word)),
	}
	if strings.EqualFold(written, word) {
		d.Message = quoted(written) + " must be written '" + word + "': capitals matter"
	}
	return d
}

// partWords reads token i as a keyword and a name of the file that have run together, as in "returnsum".
func (a Adviser) partWords(i int, keywords []syntax.Kind) (proposals []Proposal) {
	span := a.Token(i).Span
	for _, keyword := range keywords {
		name, hasKeyword := strings.CutPrefix(a.Text(i), keyword.String())
		isClassName := keyword == syntax.Class && name != "" && name == capitalised(name)
		if !hasKeyword || name == "" || !a.names.IsMentioned(name) && !isClassName {
			continue
		}
		middle := span.End - syntax.Offset(len(name))
		words := []syntax.Token{
			{Kind: keyword, Span: syntax.Span{Start: span.Start, End: middle}},
			{Kind: syntax.Identifier, Span: syntax.Span{Start: middle, End: span.End}},
		}
		proposals = append(proposals, Proposal{
			Edit: tape.Edit{From: i, To: i + 1, With: words}, Cost: CostIdiom,
			Explain: saying(layout.RunTogether(a.Source, span, middle)),
		})
	}
	return proposals
}
