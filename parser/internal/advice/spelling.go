package advice

import (
	"slices"
	"strings"

	"minijava/parser/internal/expect"
	"minijava/reporter"
	"minijava/syntax"
)

// Respellings proposes a keyword in place of each name that looks like one, from
// the failure back to token earliest.
func (a Adviser) Respellings(earliest int) (proposals []Proposal) {
	kinds := a.Dialect.Keywords()
	if a.Dialect == syntax.Appel {
		kinds = append(kinds, expect.Main, expect.String, expect.System, expect.Out, expect.Println, expect.Length)
	}
	words := make([]string, len(kinds))
	for n, kind := range kinds {
		words[n] = expect.Spell(kind)
	}
	for i := a.stuck; i >= earliest; i-- {
		if a.Kind(i) != syntax.Identifier || len(a.Text(i)) < 2 {
			continue
		}
		a.Work += workOfSpelling
		if word := reporter.Closest(a.Text(i), words); word != "" && word != a.Text(i) {
			proposals = append(proposals, Proposal{
				Edit: a.Replacement(i, kinds[slices.Index(words, word)]), Cost: costMisspelt,
				Explain: func() reporter.Diagnostic { return a.explainMisspelling(i, word) },
			})
		}
	}
	return proposals
}

func (a Adviser) explainMisspelling(i int, word string) reporter.Diagnostic {
	d := reporter.Diagnostic{
		Code: reporter.MisspeltKeyword, Span: a.Token(i).Span, Label: "write '" + word + "'",
		Message: a.quote(i) + " looks like a misspelling of '" + word + "'",
		Fixes:   []reporter.Fix{{Span: a.Token(i).Span, Text: word}},
	}
	if strings.EqualFold(a.Text(i), word) {
		d.Message = a.quote(i) + " must be written '" + word + "': capitals matter"
	}
	return d
}
