package chartrepair

import (
	"maps"
	"slices"
	"sort"
	"strings"

	"minijava/parser/internal/fixkind"
	"minijava/reporter"
	"minijava/syntax"
)

func (m *mender) surveyLexical(lexical []reporter.Diagnostic) {
	m.lexical = slices.Clone(lexical)
	slices.SortStableFunc(m.lexical, func(a, b reporter.Diagnostic) int { return int(a.Span.Start - b.Span.Start) })
	m.lexicalLine = map[int32]bool{}
	m.echoLine = map[int32]bool{}
	for _, d := range lexical {
		m.lexicalLine[m.lineAt(d.Span.Start)] = true
	}
}

// lexicalWithin returns the lexical errors that start in a span, to be changed in place.
func (m *mender) lexicalWithin(span syntax.Span) []reporter.Diagnostic {
	firstFrom := func(offset syntax.Offset) int {
		return sort.Search(len(m.lexical), func(i int) bool { return m.lexical[i].Span.Start >= offset })
	}
	return m.lexical[firstFrom(span.Start):firstFrom(max(span.Start, span.End))]
}

func (m *mender) withdrawLexical(span syntax.Span) {
	within := m.lexicalWithin(span)
	for i := range within {
		within[i].Code = ""
	}
}

// endsLineAbove is true of a terminator that is missing before the failure's line, with nothing illegal in between.
func (m *mender) endsLineAbove(r repair) bool {
	between := syntax.Span{Start: m.at(r.from - 1).End, End: m.at(r.from).End}
	return m.addsFinalTerminator(r) && len(m.lexicalWithin(between)) == 0
}

// adviseOnLexical offers the mark that is missing just where an illegal character stands, as in "x = 1:".
func (m *mender) adviseOnLexical(r repair) {
	if !r.isInsertion() || len(r.with) != 1 || m.isClass(r.with[0].terminal()) || m.isOperatorSign(r.with[0].Word) {
		return
	}
	within := m.lexicalWithin(syntax.Span{Start: m.at(r.from - 1).End, End: m.at(r.from).Start})
	if len(within) == 1 && within[0].Code == reporter.IllegalCharacter && !fixkind.IsOfLookalikes(m.source, within[0]) {
		within[0].Label = "write " + m.nameOf(r.with[0].Word)
		within[0].Fixes = []reporter.Fix{{Span: within[0].Span, Text: m.word(r.with[0].Word)}}
		within[0].Applicability = reporter.Guess
	}
}

// lexicalLeft returns those that still stand. Illegal characters on one line are one mistake, such as "a ? b : c".
func (m *mender) lexicalLeft() (left []reporter.Diagnostic) {
	illegalLine := int32(0)
	for _, d := range m.lexical {
		written := m.source.Spelling(d.Span)
		isLookalike := fixkind.IsOfLookalikes(m.source, d)
		switch {
		case isLookalike && strings.TrimSpace(written) == "":
			d.Applicability = reporter.Safe
		case d.Applicability == reporter.Safe && (!isLookalike || m.echoLine[m.lineAt(d.Span.Start)]):
			d.Applicability = reporter.Guess
		}
		isIllegal := d.Code == reporter.IllegalCharacter && !isLookalike
		isRepeated := isIllegal && m.lineAt(d.Span.Start) == illegalLine
		isSaidTwice := d.Code == reporter.SpecAction && left != nil && left[len(left)-1].Span == d.Span
		switch {
		case isSaidTwice: // An action may print a message, and then throw another.
		case isRepeated && written == "'" && m.hasStrings():
			left[len(left)-1].Help = "if this is a string, put it between double quotes"
		case d.Code != "" && !isRepeated:
			left = append(left, d)
		}
		if isIllegal {
			illegalLine = m.lineAt(d.Span.Start)
		}
	}
	return left
}

func (t *Terms) hasStrings() bool {
	isOfStrings := func(c Class) bool { return strings.HasPrefix(c.Example, `"`) }
	return slices.ContainsFunc(slices.Collect(maps.Values(t.classes)), isOfStrings)
}
