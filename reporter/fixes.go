package reporter

import (
	"cmp"
	"slices"
	"strings"

	"minijava/syntax"
)

// Fixed returns the source's text with the fixes of every error applied, guesses too.
func (r Report) Fixed() string {
	var fixed strings.Builder
	text := r.Source.Text()
	copied := syntax.Offset(0)
	for _, edit := range editsOf(r.Errors()) {
		fixed.WriteString(text[copied:edit.Span.Start])
		fixed.WriteString(edit.Text)
		copied = edit.Span.End
	}
	return fixed.String() + text[copied:]
}

// SafeEdits returns the edits of the errors whose fixes are safe, for [syntax.Rewrite].
func (r Report) SafeEdits() []syntax.Edit {
	return editsOf(slices.DeleteFunc(r.Errors(), func(d Diagnostic) bool { return d.Applicability != Safe }))
}

// Edits returns the diagnostic's fixes in order.
func (d Diagnostic) Edits() []syntax.Edit { return editsOf([]Diagnostic{d}) }

// editsOf puts the fixes in order. Where two diagnostics' fixes overlap, it leaves
// out all of the later one's: half a fix is worse than none.
func editsOf(diagnostics []Diagnostic) (edits []syntax.Edit) {
	type owned struct {
		Fix
		owner int
	}
	var all []owned
	for i, d := range diagnostics {
		for _, fix := range d.Fixes {
			all = append(all, owned{fix, i})
		}
	}
	slices.SortStableFunc(all, func(a, b owned) int {
		return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(a.Span.End, b.Span.End))
	})
	leftOut := make([]bool, len(diagnostics))
	taken := syntax.Offset(0)
	for _, fix := range all {
		if fix.Span.Start < taken {
			leftOut[fix.owner] = true
		} else if !leftOut[fix.owner] {
			taken = fix.Span.End
		}
	}
	for _, fix := range all {
		if !leftOut[fix.owner] {
			edits = append(edits, syntax.Edit(fix.Fix))
		}
	}
	return edits
}

// label returns the words for beside the caret. Those of a guess are a question.
func (d Diagnostic) label(source *syntax.Source) string {
	if len(d.Fixes) > 0 && d.Applicability == Guess && d.Severity == Error {
		return d.FixTitle(source)
	}
	return d.Label
}

// FixTitle says in a few words what the fixes do, as a question if they are a guess.
func (d Diagnostic) FixTitle(source *syntax.Source) string {
	edits := d.Edits()
	title := d.Label
	if title == "" && len(edits) == 1 && edits[0].Text == "" {
		title = "remove it"
	}
	line := fixedLine(source.Text(), edits)
	switch isGuess := d.Applicability == Guess; {
	case title != "" && isGuess:
		return title + "?"
	case title != "":
		return title
	case line != "" && isGuess:
		return "did you mean '" + line + "'?"
	case line != "":
		return "write '" + line + "'"
	case isGuess:
		return "do as the help says?"
	}
	return "do as the help says"
}

// fixedLine returns the line that edits leave, or "" if that is not one short line.
func fixedLine(text string, edits []syntax.Edit) string {
	const longest = 70
	if len(edits) == 0 {
		return ""
	}
	first := edits[0].Span.Start
	last := edits[len(edits)-1].Span.End
	before := text[max(0, first-longest):first]
	after := text[last:min(len(text), int(last)+longest)]
	line := before[strings.LastIndexAny(before, "\r\n")+1:]
	for i, edit := range edits {
		line += edit.Text
		if i+1 < len(edits) && len(line) <= 2*longest {
			line += text[edit.Span.End:edits[i+1].Span.Start]
		}
	}
	line = strings.TrimSpace(line + after[:strings.IndexAny(after+"\n", "\r\n")])
	if len(line) >= longest || strings.ContainsAny(line, "\r\n") {
		return ""
	}
	return line
}
