package advice

import (
	"slices"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/prose"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// Passages returns the proposals that leave out whole lines: those that are no code, and one that is written twice.
// A stray word parses on as the start of something, so they may start before the failure's line.
func (a Adviser) Passages() (proposals []Proposal) {
	const mostLines = 4
	tried := 0
	for first := a.stuck; first >= a.BaseFor(a.stuck) && a.isAsWritten(first) && tried < mostLines; first-- {
		if a.StartsLine(first) && a.MayStartStatement(first) {
			tried++
			proposals = slices.Concat(a.proseFrom(first), a.doubledLine(first), proposals)
		}
	}
	return proposals
}

func (a Adviser) proseFrom(first int) (proposals []Proposal) {
	keywords := a.Dialect.Keywords()
	finder := prose.Finder{
		Source: a.Source,
		IsKeyword: func(word string) bool {
			return slices.ContainsFunc(keywords, func(kind syntax.Kind) bool { return kind.String() == word })
		},
		Spend: a.Spend,
	}
	isOutside := a.PlaceOf(first) == tape.AtTop && a.StartsItem(first)
	for _, passage := range finder.From(a.Token(first).Start, isOutside) {
		proposals = append(proposals, a.leavingOut(first, passage.Span, finder.Explain(passage, "//")))
	}
	return proposals
}

func (a Adviser) doubledLine(first int) []Proposal {
	line, isDoubled := layout.DoubledLine(a.Source, a.Token(first).Start)
	if !isDoubled {
		return nil
	}
	return []Proposal{a.leavingOut(first, line.Span, line)}
}

func (a Adviser) leavingOut(first int, lines syntax.Span, d reporter.Diagnostic) Proposal {
	end := first
	for a.Kind(end) != syntax.EOT && a.Token(end).Start < lines.End {
		end++
	}
	return Proposal{Edit: tape.Edit{From: first, To: end}, Cost: costWholeLines, Explain: a.inPlaceOfLexical(lines, d)}
}
