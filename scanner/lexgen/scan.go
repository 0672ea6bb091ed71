package lexgen

import (
	"iter"

	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// Recovery says what to delete where no rule matches.
type Recovery string

// The two ways to recover.
const (
	DeleteFirst Recovery = "first" // one character
	DeleteAll   Recovery = "all"   // all that was read before the scanner was stuck
)

// Tokens yields the kind and span of each token of source, and "eot" last.
func (l *Lexer) Tokens(source *syntax.Source, recovery Recovery, errors *reporter.ErrorReporter) iter.Seq2[string, syntax.Span] {
	return func(yield func(string, syntax.Span) bool) {
		d := driver{machine: l.newMachine(), actions: l.actions, atEnd: l.atEnd, discardAll: recovery == DeleteAll, text: source.Text()}
		d.unmatched = func(start, end int) {
			place := syntax.SpanOf(start, end)
			errors.Report(reporter.Diagnostic{
				Code: reporter.IllegalCharacter, Span: place, Fixes: []reporter.Fix{{Span: place}},
				Message: "no rule matches '" + escape.Shorten(source.Spelling(place), 30) + "'",
			})
		}
		d.report = func(what report, start, end int) {
			severity := reporter.Error
			if what.isWarning {
				severity = reporter.Warning
			}
			errors.Report(reporter.Diagnostic{Severity: severity, Code: reporter.SpecAction, Span: syntax.SpanOf(start, end), Message: what.message})
		}
		for {
			token := d.scan()
			if !yield(token.kind, syntax.SpanOf(token.start, token.end)) || token.kind == endOfText {
				return
			}
		}
	}
}

func (l *Lexer) newMachine() machine {
	if l.tables != nil {
		return tableMachine{l.tables}
	}
	return setMachine{nfa: l.nfa, simulation: automata.NewSimulation(l.nfa), starts: map[int]state{}}
}
