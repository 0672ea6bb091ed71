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
	DeleteFirst Recovery = "first" // one character
	DeleteAll   Recovery = "all"   // all that was read before the scanner was stuck
	Echo        Recovery = "echo"  // none: as by flex's default rule, one character is a token of the kind ECHO
)

// A Step is one match, or one failure to match.
type Step struct {
	Rule          syntax.Span   // its pattern in the spec; empty if no rule matched
	Text          syntax.Span   // what it took
	ReadTo        syntax.Offset // beyond that, if the scanner backed up
	Kind          string        // of the token, if there is one
	Before, After string        // the start conditions
}

// Describe words a step in one to three lines.
func (s Step) Describe(spec, text *syntax.Source) string {
	quote := func(span syntax.Span) string { return strconv.Quote(escape.Shorten(text.Spelling(span), 40)) }
	at := text.Position(s.Text.Start)
	line := func(format, first, second string) string {
		return fmt.Sprintf("%d:%d\t"+format+"\n", at.Line, at.Column, first, second)
	}
	var lines string
	if s.ReadTo > s.Text.End {
		lines += line("read %s, and back up to %s", quote(syntax.Span{Start: s.Text.Start, End: s.ReadTo}), quote(s.Text))
	}
	rule := "no rule"
	if s.Rule != (syntax.Span{}) {
		rule = fmt.Sprintf("the rule at line %d, %s,", spec.Position(s.Rule.Start).Line, escape.Terminal(escape.Shorten(spec.Spelling(s.Rule), 40)))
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
func (l *Lexer) Tokens(source *syntax.Source, recovery Recovery, errors *reporter.ErrorReporter) iter.Seq2[string, syntax.Span] {
	return l.TracedTokens(source, recovery, errors, nil)
}

// TracedTokens is [Lexer.Tokens], and calls trace, unless it is nil, with each step on the way.
func (l *Lexer) TracedTokens(source *syntax.Source, recovery Recovery, errors *reporter.ErrorReporter, trace func(Step)) iter.Seq2[string, syntax.Span] {
	return func(yield func(string, syntax.Span) bool) {
		d := l.newDriver(source.Text())
		if d.recovery = l.spec.recovery(recovery); trace != nil {
			d.trace = func(m match, start, before int) {
				step := Step{
					Text: syntax.SpanOf(min(start, d.offset), d.offset), ReadTo: syntax.Offset(max(m.stuckAt, d.offset)), Kind: d.kind,
					Before: l.spec.conditions[before].name, After: l.spec.conditions[d.condition].name,
				}
				if m.rule > 0 {
					step.Rule = l.spec.rules[m.rule-1].span
				}
				trace(step)
			}
		}
		d.unmatched = func(start, end int) {
			place := syntax.SpanOf(start, end)
			errors.Report(reporter.Diagnostic{
				Code: reporter.IllegalCharacter, Span: place, Fixes: []reporter.Fix{{Span: place}},
				Message: "no rule matches '" + escape.Shorten(source.Spelling(place), 30) + "'",
			})
		}
		d.report = func(message string, isWarning bool, start, end int) {
			severity := reporter.Error
			if isWarning {
				severity = reporter.Warning
			}
			errors.Report(reporter.Diagnostic{Severity: severity, Code: reporter.SpecAction, Span: syntax.SpanOf(start, end), Message: message})
		}
		for {
			token := d.scan()
			if !yield(token.kind, syntax.SpanOf(token.start, token.end)) || token.kind == endOfText && token.start == token.end {
				return
			}
		}
	}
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
	return setMachine{nfa: l.nfa, simulation: automata.NewSimulation(l.nfa), starts: map[int]state{}, symbols: &l.symbols}
}
