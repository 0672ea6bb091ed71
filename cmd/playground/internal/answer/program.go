package answer

import (
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/syntax"
)

type verdict struct {
	Status      string       `json:"status"`
	Diagnostics []diagnostic `json:"diagnostics"`
}

// mostErrors is the command line's default, so that both say the same.
const mostErrors = 20

func (q question) check(l language.Language, d document) verdict {
	report := l.Parse("", q.Text, parser.Options{MaxErrors: mostErrors, SkipTree: true}).Report
	v := verdict{string(report.Status), d.diagnostics(report)}
	chosen, _ := q.dialect() // The language was made from it, or else no diagnostic names a feature.
	for i, found := range report.Diagnostics {
		v.Diagnostics[i].offerDialect(found, chosen)
	}
	return v
}

type colour struct {
	Range
	Style string `json:"style"`
}

func coloursOf(l language.Language, d document) []colour {
	colours := []colour{}
	end := syntax.Offset(0)
	for kind, token := range l.Tokens(d.Source, nil, false) {
		// Between tokens, all that is no blank is a comment, or else has its own diagnostic.
		if gap := strings.TrimSpace(d.Text()[end:token.Start]); len(gap) > 1 {
			start := end + syntax.Offset(strings.Index(d.Text()[end:], gap))
			colours = append(colours, colour{d.rangeOf(syntax.Span{Start: start, End: token.Start}), "comment"})
		}
		end = token.End
		if style := l.StyleOf(kind); style != language.Plain {
			colours = append(colours, colour{d.rangeOf(token), string(style)})
		}
	}
	return colours
}

func tokensOf(l language.Language, d document) rows {
	list := noRows()
	for kind, token := range l.Tokens(d.Source, nil, false) {
		cells := []string{d.placeOf(token.Start), kind, d.Spelling(token)}
		if !list.add(row{Range: d.rangeOf(token), Style: string(l.StyleOf(kind)), Cells: cells}) {
			break
		}
	}
	return list
}
