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

func (rc *recovery) surveyLexical(lexical []reporter.Diagnostic) {
	rc.lexical = slices.Clone(lexical)
	slices.SortStableFunc(rc.lexical, func(a, b reporter.Diagnostic) int { return int(a.Span.Start - b.Span.Start) })
	rc.lexicalLine = map[int32]bool{}
	rc.echoLine = map[int32]bool{}
	for _, d := range lexical {
		rc.lexicalLine[rc.lineAt(d.Span.Start)] = true
	}
}

// lexicalWithin returns the lexical errors that start in a span, to be changed in place.
func (rc *recovery) lexicalWithin(span syntax.Span) []reporter.Diagnostic {
	firstFrom := func(offset syntax.Offset) int {
		return sort.Search(len(rc.lexical), func(i int) bool { return rc.lexical[i].Span.Start >= offset })
	}
	return rc.lexical[firstFrom(span.Start):firstFrom(max(span.Start, span.End))]
}

func (rc *recovery) withdrawLexical(span syntax.Span) {
	within := rc.lexicalWithin(span)
	for i := range within {
		within[i].Code = ""
	}
}

// endsLineAbove is true of a terminator that is missing before the failure's line, with nothing illegal in between.
func (rc *recovery) endsLineAbove(r repair) bool {
	between := syntax.Span{Start: rc.at(r.from - 1).End, End: rc.at(r.from).End}
	return rc.addsFinalTerminator(r) && len(rc.lexicalWithin(between)) == 0
}

// adviseOnLexical offers the mark that is missing just where an illegal character stands, as in "x = 1:".
func (rc *recovery) adviseOnLexical(r repair) {
	if !r.isInsertion() || len(r.with) != 1 || rc.isClass(r.with[0].terminal()) || rc.isOperatorSign(r.with[0].Word) {
		return
	}
	within := rc.lexicalWithin(syntax.Span{Start: rc.at(r.from - 1).End, End: rc.at(r.from).Start})
	if len(within) == 1 && within[0].Code == reporter.IllegalCharacter && !fixkind.IsOfLookalikes(rc.source, within[0]) {
		within[0].Label = "write " + rc.nameOf(r.with[0].Word)
		within[0].Fixes = []reporter.Fix{{Span: within[0].Span, Text: rc.word(r.with[0].Word)}}
		within[0].Applicability = reporter.Guess
	}
}

// lexicalLeft returns those that still stand. Illegal characters on one line are one mistake, such as "a ? b : c".
func (rc *recovery) lexicalLeft() (left []reporter.Diagnostic) {
	illegalLine := int32(0)
	for _, d := range rc.lexical {
		written := rc.source.Spelling(d.Span)
		isLookalike := fixkind.IsOfLookalikes(rc.source, d)
		switch {
		case isLookalike && strings.TrimSpace(written) == "":
			d.Applicability = reporter.Safe
		case d.Applicability == reporter.Safe && (!isLookalike || rc.echoLine[rc.lineAt(d.Span.Start)]):
			d.Applicability = reporter.Guess
		}
		isIllegal := d.Code == reporter.IllegalCharacter && !isLookalike
		isRepeated := isIllegal && rc.lineAt(d.Span.Start) == illegalLine
		isSaidTwice := d.Code == reporter.SpecAction && left != nil && left[len(left)-1].Span == d.Span
		switch {
		case isSaidTwice: // An action may print a message, and then throw another.
		case isRepeated && written == "'" && rc.hasStrings():
			left[len(left)-1].Help = "if this is a string, put it between double quotes"
		case d.Code != "" && !isRepeated:
			left = append(left, d)
		}
		if isIllegal {
			illegalLine = rc.lineAt(d.Span.Start)
		}
	}
	return left
}

func (t *Terms) hasStrings() bool {
	isOfStrings := func(c Class) bool { return strings.HasPrefix(c.Example, `"`) }
	return slices.ContainsFunc(slices.Collect(maps.Values(t.classes)), isOfStrings)
}
