package answer

import (
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
)

type diagnostic struct {
	Range
	Place    string `json:"place"` // "" for one about the whole text
	Severity string `json:"severity"`
	Code     string `json:"code"`
	Message  string `json:"message"`
	Help     string `json:"help"`
	Fix      *fix   `json:"fix,omitempty"`
}

type fix struct {
	Title         string `json:"title"`
	Applicability string `json:"applicability"`
	Edits         []edit `json:"edits"`
}

type edit struct {
	Range
	Insert string `json:"insert"`
}

func (d document) diagnostics(report reporter.Report) []diagnostic {
	all := []diagnostic{}
	for _, found := range report.Diagnostics {
		next := diagnostic{
			Range: d.rangeOf(found.Span), Place: d.placeOf(found.Span.Start), Severity: found.Severity.String(), Code: string(found.Code),
			Message: escape.Terminal(found.Message), Help: escape.Terminal(found.Help),
		}
		if found.Span == (syntax.Span{}) && found.Severity == reporter.Note {
			next.Place = ""
		}
		if edits := found.Edits(); len(edits) > 0 {
			next.Fix = &fix{
				Title: escape.Terminal(found.FixTitle(d.Source)), Applicability: found.Applicability.String(),
			}
			for _, e := range edits {
				next.Fix.Edits = append(next.Fix.Edits, edit{d.rangeOf(e.Span), e.Text})
			}
		}
		all = append(all, next)
	}
	return all
}
