package lexgen

import (
	"fmt"
	"iter"
	"strconv"

	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// Recovery says what to delete where no rule matches.
type Recovery string

// The ways to recover.
const (
	DeleteFirst Recovery = deletesFirst // one character
	DeleteAll   Recovery = deletesAll   // all that was read before the scanner was stuck
	Echo        Recovery = echoesFirst  // none: as by flex's default rule, one character is a token of the kind ECHO
)

// A Step is one match, or one failure to match.
type Step struct {
	Rule          syntax.Span   // its pattern in the spec; empty if no rule matched
	Text          syntax.Span   // what it took
	ReadTo        syntax.Offset // beyond that, if the scanner backed up
	Kind          string        // of the token, if there is one
	Token         syntax.Span   // all of that token, which starts before Text after a yymore()
	Before, After string        // the start conditions
}

// Describe words a step in one to three lines.
func (s Step) Describe(spec, text *syntax.Source) string {
	const longestShown = 40
	quote := func(span syntax.Span) string { return strconv.Quote(escape.Shorten(text.Spelling(span), longestShown)) }
	at := text.Position(s.Text.Start)
	line := func(format, first, second string) string {
		return fmt.Sprintf("%d:%d\t"+format+"\n", at.Line, at.Column, first, second)
	}
	var lines string
	if s.ReadTo > s.Text.End {
		read := syntax.Span{Start: s.Text.Start, End: s.ReadTo}
		lines += line("read %s, and back up to %s", quote(read), quote(s.Text))
	}
	rule := "no rule"
	if s.Rule != (syntax.Span{}) {
		pattern := escape.Terminal(escape.Shorten(spec.Spelling(s.Rule), longestShown))
		rule = fmt.Sprintf("the rule at line %d, %s,", spec.Position(s.Rule.Start).Line, pattern)
	}
	if s.Kind != "" {
		lines += line("%s matches %s", rule, quote(s.Text)+": "+escape.Terminal(s.Kind))
	} else {
		lines += line("%s matches %s", rule, quote(s.Text))
	}
	if s.Before != s.After {
		lines += line("change from %s to %s", escape.Terminal(s.Before), escape.Terminal(s.After))
	}
	return lines
}

// Tokens yields the kind and span of each token of source, and "eot" last.
func (l *Lexer) Tokens(
	source *syntax.Source, recovery Recovery, errors *reporter.ErrorReporter,
) iter.Seq2[string, syntax.Span] {
	return l.TracedTokens(source, recovery, errors, nil)
}

// TracedTokens is [Lexer.Tokens], and calls trace, unless it is nil, with each step on the way.
func (l *Lexer) TracedTokens(
	source *syntax.Source, recovery Recovery, errors *reporter.ErrorReporter, trace func(Step),
) iter.Seq2[string, syntax.Span] {
	return func(yield func(string, syntax.Span) bool) {
		d := l.newDriver(source.Text())
		d.recovery = l.spec.recovery(recovery)
		d.unmatched = func(start, end int) {
			errors.Report(illegal("no rule matches", source, syntax.SpanOf(start, end)))
		}
		d.report = func(message string, isWarning bool, start, end int) {
			errors.Report(reportedByAction(message, isWarning, syntax.SpanOf(start, end)))
		}
		if trace != nil {
			d.trace = func(m match, start, before int) { trace(l.stepOf(d, m, start, before)) }
		}
		for {
			token := d.scan()
			isLast := token.kind == endOfText && token.start == token.end
			if !yield(token.kind, syntax.SpanOf(token.start, token.end)) || isLast {
				return
			}
		}
	}
}

func illegal(complaint string, source *syntax.Source, place syntax.Span) reporter.Diagnostic {
	const longestShown = 30
	return reporter.Diagnostic{
		Code: reporter.IllegalCharacter, Span: place, Fixes: []reporter.Fix{{Span: place}},
		Message: complaint + " '" + escape.Shorten(source.Spelling(place), longestShown) + "'",
	}
}

func reportedByAction(message string, isWarning bool, place syntax.Span) reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.SpecAction, Span: place, Message: message}
	if isWarning {
		d.Severity = reporter.Warning
	}
	return d
}

// stepOf describes the match that d has just acted on.
func (l *Lexer) stepOf(d *driver, m match, start, conditionBefore int) Step {
	step := Step{
		Text:   syntax.SpanOf(min(start, d.offset), d.offset),
		ReadTo: syntax.Offset(max(m.stuckAt, d.offset)),
		Kind:   d.kind,
		Token:  syntax.SpanOf(min(d.start, d.offset), d.offset),
		Before: l.spec.conditions[conditionBefore].name,
		After:  l.spec.conditions[d.condition].name,
	}
	if m.rule > 0 {
		step.Rule = l.spec.rules[m.rule-1].span
	}
	return step
}

func (s *spec) recovery(asked Recovery) string {
	if s.echoes {
		return string(Echo)
	}
	return string(asked)
}

func (l *Lexer) newDriver(text string) *driver {
	d := &driver{machine: l.newMachine(), actions: l.actions, atEnd: l.atEnd, alphabet: l.alphabet}
	d.open(text, l.variables)
	return d
}

func (l *Lexer) newMachine() machine {
	if l.tables != nil {
		return tableMachine{l.tables}
	}
	return setMachine{
		nfa: l.nfa, simulation: automata.NewSimulation(l.nfa), starts: map[int]state{}, symbols: &l.symbols,
	}
}
