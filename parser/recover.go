package parser

import (
	"slices"

	"minijava/reporter"
	"minijava/syntax"
)

// Recovery mends the token stream, not the parser's state. At each failure it
// proposes edits to the tokens (recover_edits.go, recover_lexical.go and
// recover_idioms.go), lets the ordinary parser try each one (recover_trial.go),
// and keeps the edit that gets furthest. Plausibility and indentation break ties
// (recover_choose.go). The diagnostic then describes that edit (recover_messages.go).

// A mender repairs the tokens of one invalid source.
type mender struct {
	*tape
	options Options
	judge   *parser        // runs the trials
	buffer  []syntax.Token // the tokens of the current trial

	// The failure that is being mended.
	stuck    int // index of its token
	expected expectation

	found      []reporter.Diagnostic
	last       lastRepair
	usedAsName map[syntax.Kind]int // for a keyword, its diagnostic's index in found
	work       int                 // roughly, the tokens that trials have read; see recover_effort.go
}

// lastRepair is what the next repair must know of the one before.
type lastRepair struct {
	end    syntax.Offset // the text up to here is settled
	next   int           // index of the token after it
	forced bool          // nothing fitted, so a failure right after it is no news
}

// A repair replaces tokens[from:to].
type repair struct {
	from, to int
	with     []syntax.Token
	cost     int // how unlikely a mistake it undoes
	reach    int // index of the token where the parser next fails
	forced   bool
	certain  bool // see idiom
	// explain words a repair that is more than an edit of plain tokens.
	explain func() reporter.Diagnostic
}

// recoverFromErrors explains a source that the strict pass rejected, at first if
// that was for its syntax.
func recoverFromErrors(source *syntax.Source, options Options, first *failure) Result {
	facts := takeSurvey(source, options)
	errors := options.newReporter()
	if facts.tooDeep != nil {
		return tooDeep(source, *facts.tooDeep)
	}
	m := &mender{
		tape: newTape(source, options, facts), options: options, usedAsName: map[syntax.Kind]int{},
		judge: newParser(source, Options{Dialect: options.Dialect, SkipTree: true}),
	}
	finished := !facts.binary && m.mendAll()
	errors.ReportAll(m.appendUnclaimed(m.found))
	if first != nil && !errors.HasErrors() { // The verdict never rests on recovery.
		errors.Report(reporter.Diagnostic{Code: reporter.UnexpectedToken, Span: first.token.Span, Message: "expected " + first.expected.String()})
	}
	if !finished && !facts.binary {
		errors.GiveUp()
	}
	return Result{Report: errors.Finish(source), Program: m.partialTree()}
}

// mendAll reports whether it got to the end of the source.
func (m *mender) mendAll() bool {
	for from := 0; ; {
		failure, failed := m.nextFailure(from)
		if !failed {
			return m.facts.complete
		}
		capped := m.options.MaxErrors > 0 && len(m.found) > m.options.MaxErrors
		if capped || failure.tooDeep() || m.isExhausted() || m.tokens[m.stuck].Start > m.facts.knownUpTo {
			return false
		}
		m.expected = failure.expected
		chosen, ok := m.chooseRepair()
		if !ok {
			m.report(m.explainSkip())
			return false
		}
		from = m.baseFor(chosen.from)
		m.record(chosen)
		m.apply(chosen)
	}
}

// record reports a repair, unless it only goes on mending the last mistake.
func (m *mender) record(r repair) {
	if m.facts.endsInComment && m.kind(m.stuck) == syntax.EOT {
		return // The runaway comment took the rest, and has its own error.
	}
	d := m.explain(r)
	if d.Code == reporter.KeywordAsName {
		if first, ok := m.usedAsName[m.kind(r.from)]; ok {
			m.found[first].Fixes = append(m.found[first].Fixes, d.Fixes...)
			return
		}
		m.usedAsName[m.kind(r.from)] = len(m.found)
	} else if len(m.found) > 0 && m.continuesLast(r, d) {
		previous := &m.found[len(m.found)-1]
		if len(previous.Fixes) > 0 {
			previous.Fixes = append(previous.Fixes, d.Fixes...)
		}
		return
	}
	m.report(d)
}

func (m *mender) report(d reporter.Diagnostic) { m.found = append(m.found, d) }

// continuesLast reports whether r is in the statement and on the line of the last
// repair, and has nothing new to say.
func (m *mender) continuesLast(r repair, d reporter.Diagnostic) bool {
	if d.Code == reporter.IllegalCharacter || d.Code == reporter.RunawayString {
		return false
	}
	if m.last.forced && m.stuck <= m.last.next {
		return true
	}
	if m.last.next <= m.itemStart(m.stuck) || m.line(m.last.end) != m.line(d.Span.Start) {
		return false
	}
	return r.explain == nil || r.forced || d.Message == m.found[len(m.found)-1].Message
}

func (m *mender) apply(r repair) {
	m.work += (len(m.tokens) - r.from) / 8
	m.facts.openBraces = m.openBracesAfter(r)
	end := m.endBefore(r.to)
	m.tokens = slices.Replace(m.tokens, r.from, r.to, r.with...)
	m.forgetLinks(r.from)
	m.last = lastRepair{end: max(end, m.last.end), next: r.from + len(r.with), forced: r.forced}
}

func (m *mender) openBracesAfter(r repair) int {
	return m.facts.openBraces + braceSurplus(r.with...) - braceSurplus(m.tokens[r.from:r.to]...)
}

// partialTree parses the mended tokens. If mending stopped early, the program is
// closed where it stopped.
func (m *mender) partialTree() *syntax.Program {
	if m.options.SkipTree {
		return nil
	}
	p := newParser(m.source, Options{Dialect: m.options.Dialect})
	end := syntax.Token{Span: syntax.Span{Start: m.sourceEnd(), End: m.sourceEnd()}}
	if m.kind(m.stuck) != syntax.EOT {
		cut := m.itemStart(m.stuck)
		m.tokens = slices.Concat(m.tokens[:cut], m.closeProgram(cut), []syntax.Token{end})
	}
	p.queue = m.tokens
	if program := p.parse(); p.failure == nil {
		return program
	}
	return &syntax.Program{}
}
