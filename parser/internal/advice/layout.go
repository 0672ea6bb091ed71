package advice

import (
	"slices"
	"strings"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// Layout returns the proposals that go by lines, and reach further than one statement.
func (a Adviser) Layout() []Proposal {
	if a.Kind(a.stuck) == syntax.Else && a.PlaceOf(a.stuck) == tape.InCode {
		return a.findIfForElse()
	}
	return a.divisionInComment()
}

// findIfForElse repairs what parts an "else" from the "if" that it is indented like.
func (a Adviser) findIfForElse() []Proposal {
	if before := a.stuck - 1; a.Kind(before) == syntax.Semicolon && a.FollowsBoundary(before) {
		return a.removeSemicolon(before, "this ';' parts the 'else' from its 'if'")
	}
	margin := len(a.MarginOfLine(a.stuck))
	header := a.lastIfWithin(margin)
	body := matcher{&a}.matchGroup(header+1, syntax.LeftParen)
	switch {
	case a.Kind(header) != syntax.If || body == noMatch || body >= a.stuck:
		return nil
	case a.Kind(body) == syntax.Semicolon:
		return a.removeSemicolon(body, "this ';' ends the 'if', so its block and its 'else' do not belong to it")
	case a.Kind(body) == syntax.LeftBrace || a.Facts.OpenBraces != 0 || a.Token(body).Start < a.Settled:
		return nil
	}
	return a.bracesAround(body, margin)
}

// lastIfWithin returns the last "if" of the failure's own block whose line has at most
// that margin, or else where it gave up.
func (a Adviser) lastIfWithin(margin int) int {
	const farthest = 1000
	brace := a.BraceAround(a.stuck)
	i := a.stuck - 1
	for ; i > max(brace, a.stuck-farthest); i-- {
		if a.BraceAround(i) == brace && a.Kind(i) == syntax.If && len(a.MarginOfLine(i)) <= margin {
			break
		}
		a.Spend(1)
	}
	return i
}

func (a Adviser) removeSemicolon(i int, message string) []Proposal {
	if a.Text(i) != ";" {
		return nil
	}
	d := reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: a.Token(i).Span, Message: message, Label: "remove it",
		Fixes: []reporter.Fix{layout.Removal(a.Source, a.Token(i).Span)}, Applicability: reporter.Safe,
	}
	return []Proposal{{Edit: tape.Deletion(i), Cost: CostIdiom, Explain: saying(d)}}
}

// bracesAround makes a block of the statements from token body up to the "else".
func (a Adviser) bracesAround(body, margin int) []Proposal {
	for i := body; i < a.stuck; i++ {
		if a.StartsLine(i) && len(a.MarginOfLine(i)) <= margin && margin > 0 {
			return nil
		}
	}
	opener := a.MadeUp(body, syntax.LeftBrace)
	closer := a.MadeUp(a.stuck, syntax.RightBrace)
	with := slices.Concat(opener, a.Slice(body, a.stuck), closer)
	d := reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: a.Token(a.stuck).Span, Applicability: safeIf(margin > 0),
		Message: "this 'else' has no 'if' just before it: without braces, an 'if' takes only one statement",
		Help:    "put the statements of the 'if' between '{' and '}'",
		Fixes:   []reporter.Fix{{Span: a.Span(body, body), Text: " {"}, {Span: at(a.Token(a.stuck).Start), Text: "} "}},
	}
	return []Proposal{{Edit: tape.Edit{From: body, To: a.stuck, With: with}, Cost: CostIdiom, Explain: saying(d)}}
}

// divisionInComment reads "a // 2;" as Python does.
func (a Adviser) divisionInComment() []Proposal {
	for i := a.stuck; i > max(0, a.BaseFor(a.stuck)) && i > a.stuck-2; i-- {
		start := a.EndBefore(i)
		gap := a.Source.Text()[start:max(start, min(a.Token(i).Start, start+tape.LongestLine))]
		line := strings.TrimRight(gap[:strings.IndexAny(gap+"\n", "\r\n")], " \t")
		rest, isComment := strings.CutPrefix(strings.TrimLeft(line, " \t"), "//")
		tokens, clean := a.Rescan(rest)
		hidesCode := isComment && clean && endsInAny(rest, ";", "{")
		if !hidesCode || !a.Kind(i-1).EndsOperand() || start < a.Settled {
			continue
		}
		edit := a.Insertion(i, syntax.Times)
		for _, token := range tokens {
			edit.With = append(edit.With, tape.StandIn(token.Kind, start))
		}
		afterSlashes := int(start) + len(line) - len(rest)
		slashes := syntax.SpanOf(afterSlashes-len("//"), afterSlashes)
		d := reporter.Diagnostic{
			Code: reporter.UnexpectedToken, Span: slashes, Fixes: []reporter.Fix{{Span: slashes, Text: "/"}},
			Message: "'//' starts a comment, which takes the rest of this statement", Help: "to divide, write '/'",
		}
		return []Proposal{{Edit: edit, Cost: CostIdiom, IsRewrite: true, Explain: saying(d)}}
	}
	return nil
}
