package answer

import (
	"regexp"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
)

type diagnostic struct {
	Range
	Place    string   `json:"place"` // "" for one about the whole text
	Severity string   `json:"severity"`
	Code     string   `json:"code"`
	Message  string   `json:"message"`
	Help     string   `json:"help"`
	Others   []other  `json:"others"`
	Details  []string `json:"details"`
	Rewrite  string   `json:"rewrite"`
	Fix      *fix     `json:"fix,omitempty"`
	Offer    *offer   `json:"offer,omitempty"`
}

// An other is a second place that explains a diagnostic.
type other struct {
	Range
	Place   string `json:"place"`
	Message string `json:"message"`
}

// An offer is another dialect, in which a mistake is none.
type offer struct {
	Title   string `json:"title"`
	Dialect string `json:"dialect"`
}

// offerDialect gives a button for what the command line says in flags.
func (d *diagnostic) offerDialect(found reporter.Diagnostic, chosen syntax.Dialect) {
	switch {
	case found.Suggestion != nil:
		other := found.Suggestion.Dialect.String()
		d.Message = found.Suggestion.Finding
		d.Offer = &offer{"to " + other, other}
	case found.Features != feature.None:
		names := (found.Features &^ found.Features.Brought()).Names()
		d.Offer = &offer{"on '" + strings.Join(names, "', '") + "'", chosen.With(found.Features).String()}
	}
}

// pageWords stand in for those that speak of the command line.
var pageWords = strings.NewReplacer(
	" (--max-errors=0 shows all)", "",
	"'minijava dialect analyse' shows", "the conflicts below the grammar show",
	"'minijava check' can still judge it", "It is still judged",
	"'minijava ast' gives", "the Tree tab shows",
	"'minijava lex'", "the Scanner view",
	"give the parser's file too, as in --grammar=parser.y,lexer.l", "open the parser's file too",
	"give the parser's file too, after a comma", "open the parser's file too",
)

var choiceOfStart = regexp.MustCompile(`give --start=\S+ or --start=\S+, or `)

func forThePage(words string) string {
	words = choiceOfStart.ReplaceAllString(words, "")
	return escape.Terminal(pageWords.Replace(words))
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
			Range: d.rangeOf(found.Span), Place: d.placeOf(found.Span.Start),
			Severity: found.Severity.String(), Code: string(found.Code),
			Message: forThePage(found.Message), Help: forThePage(found.Help),
		}
		d.addExplanation(&next, found)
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

// addExplanation is for a finding in a grammar. The message of an error in a program says enough without its other places.
func (d document) addExplanation(to *diagnostic, found reporter.Diagnostic) {
	to.Others = []other{}
	to.Details = []string{}
	for _, related := range found.Related {
		if len(found.Details) > 0 || found.Code == reporter.UnusedRule {
			to.Others = append(to.Others, other{d.rangeOf(related.Span), d.placeOf(related.Span.Start), forThePage(related.Message)})
		}
	}
	if len(to.Others) > 0 && found.Label != "" {
		to.Details = append(to.Details, "here: "+forThePage(found.Label))
	}
	for _, detail := range found.Details {
		to.Details = append(to.Details, detail.Name+": "+forThePage(detail.Text))
	}
	for _, line := range found.Rewrite {
		to.Rewrite += forThePage(line) + "\n"
	}
}
