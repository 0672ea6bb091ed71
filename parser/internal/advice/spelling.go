package advice

import (
	"slices"
	"strings"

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
