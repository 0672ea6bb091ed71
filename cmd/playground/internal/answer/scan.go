package answer

import (
	"strconv"

	"minijava/reporter"
	"minijava/scanner/lexgen"
	"minijava/syntax"
)

type scan struct {
	rows
	OfSpec []diagnostic `json:"ofSpec"`
	OfText []diagnostic `json:"ofText"`
}

// scan gives a row for each match, and one before it for any backing up.
func (q question) scan() (scan, error) {
	if isBlank(q.Other) {
		return scan{rows: noRows(), OfSpec: []diagnostic{}, OfText: []diagnostic{}}, nil
	}
	spec := newDocument(q.Other)
	text := newDocument(q.Text)
	ofSpec := reporter.ErrorReporter{MaxErrors: mostErrors}
	ofText := reporter.ErrorReporter{MaxErrors: mostErrors}
	lexer, err := lexgen.Compile(spec.Source, lexgen.AnyEngine, &ofSpec)
	s := scan{rows: noRows(), OfSpec: spec.diagnostics(ofSpec.Finish(spec.Source)), OfText: []diagnostic{}}
	if lexer == nil {
		return s, err
	}
	trace := func(step lexgen.Step) {
		place := text.placeOf(step.Text.Start)
		rule := new(spec.rangeOf(step.Rule))
		if read := (syntax.Span{Start: step.Text.Start, End: step.ReadTo}); read.End > step.Text.End {
			s.add(row{
				Range: text.rangeOf(read),
				Style: "backup",
				Cells: []string{place, "backs up", "after " + strconv.Quote(text.Spelling(read))},
			})
		}
		matched := step.Text
		if step.Kind != "" {
			matched = step.Token
		}
		match := row{
			Range: text.rangeOf(matched),
			Rule:  rule,
			Cells: []string{text.placeOf(matched.Start), step.Kind, strconv.Quote(text.Spelling(matched))},
		}
		if step.Rule == (syntax.Span{}) && step.Kind == "" {
			match.Style = "stuck"
			match.Cells[1] = "no rule"
		} else if step.Kind == "" {
			match.Style = "skipped"
			match.Cells[1] = "no token"
		}
		if step.Before != step.After {
			match.Cells = append(match.Cells, "→ "+step.After)
		}
		s.add(match)
	}
	for range lexer.TracedTokens(text.Source, lexgen.DeleteFirst, &ofText, trace) {
		if s.IsCut {
			break
		}
	}
	s.OfText = text.diagnostics(ofText.Finish(text.Source))
	return s, nil
}
