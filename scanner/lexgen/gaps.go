package lexgen

import (
	"strings"

	"minijava/scanner/lexgen/internal/actions"
	"minijava/syntax"
)

// A Gap is a match of which we cannot say for sure what the real scanner makes of it.
type Gap struct {
	Action syntax.Span // in the spec
	Text   syntax.Span // in the source
	Reason string
	Kind   string // of the token that we take it to give, if any
	// IsComplaint says that the real scanner goes on as we do. It is only open whether the text then counts as wrong.
	IsComplaint bool
}

// A guess is what is unsure about one rule's action.
type guess struct {
	reason      string // why its steps may be wrong; "" if they are sure
	mayComplain bool   // although none of its steps does
}

func guessOf(p actions.Program) guess {
	g := guess{reason: p.Gap, mayComplain: p.MayComplain}
	if p.Gap == "" && p.Warning != "" {
		g.reason = "this action is never run: " + p.Warning
	}
	return g
}

// Watch makes the feed tell of each gap that it comes to. It then reports only the errors that are sure.
func (f *Feed) Watch(onGap func(Gap)) {
	f.onGap = onGap
	if code := f.lexer.spec.entryCode; code.Start < code.End {
		onGap(Gap{Action: code, Text: syntax.SpanOf(0, len(f.driver.text)), Reason: "this code is outside the rules, and is never run"})
	}
}

// Action returns where the action of the latest match stands in the spec. If no rule matched, that is the last rule's.
func (f *Feed) Action() syntax.Span {
	rules := f.lexer.spec.rules
	switch {
	case f.rule > 0:
		return rules[f.rule-1].code
	case len(rules) > 0:
		return rules[len(rules)-1].code
	}
	return syntax.Span{}
}

// LatestKind returns that of the latest token.
func (f *Feed) LatestKind() string { return f.driver.kind }

// settle reports the errors of the match that has just been acted on, or else tells of its gap.
func (f *Feed) settle(start int) {
	if f.onGap != nil && !f.driver.hasQuit {
		gap := f.gapOfMatch(start)
		if gap.Reason != "" {
			f.onGap(gap)
			f.complaints = nil
		}
	}
	for _, complaint := range f.complaints {
		f.errors.Report(complaint)
	}
	f.complaints = nil
}

// gapOfMatch has no reason if the match is sure.
func (f *Feed) gapOfMatch(start int) Gap {
	d := f.driver
	guess := f.lexer.guesses[f.rule]
	gap := Gap{Action: f.Action(), Text: syntax.SpanOf(min(start, d.offset), d.offset), Kind: d.kind}
	if f.complaints != nil { // It may point back, to where a comment was opened.
		gap.Text.Start = min(gap.Text.Start, f.complaints[0].Span.Start)
	}
	isDropped := d.kind == "" && !d.keepsText && !f.isOpen && !f.hasLeft
	switch {
	case guess.reason != "":
		gap.Reason = guess.reason
	case d.stopped && start < len(d.text):
		gap.Reason = "this action ends the scan, so the rest of the text is never read"
	case f.complaints != nil && f.rule == 0:
		if f.lexer.spec.echoesUnmatched() {
			gap.Reason = "the scanner has no rule for some text, and only prints it and goes on"
			gap.IsComplaint = true
		}
	case f.complaints != nil:
		gap.Reason = "we guess from its words that this action reports an error, but the scanner goes on"
		gap.IsComplaint = true
	case guess.mayComplain && isDropped && strings.TrimSpace(f.source.Spelling(gap.Text)) != "":
		gap.Reason = "this action gives no token, and what it calls may report an error"
		gap.IsComplaint = true
	}
	return gap
}

func (s *spec) echoesUnmatched() bool { return !s.isJFlex && !s.jams || s.echoes }

// MayReturn reports whether a kind of token is named in a function beside the rules.
// Such a function may stand between the scanner and the parser, and make tokens from any text.
func (l *Lexer) MayReturn(kind string) bool { return l.namesInCode[kind] }
