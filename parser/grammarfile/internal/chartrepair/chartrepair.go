// Package chartrepair explains an invalid text by any grammar. At each failure it gathers small edits of the tokens, lets
// the general parser try each one from an earlier place in its chart, and keeps the likeliest of those that get far.
//
//	terms.go      what the rules tell of a language: its brackets and its terminator
//	names.go      what to call its tokens and its rules
//	tape.go       the tokens, and the parser's place in them
//	edits.go      the edits to try near a failure
//	spelling.go   those that find a keyword in a name
//	lines.go      those for whole lines
//	brackets.go   those for a bracket far back
//	pieces.go     that for lines which are right, but not here
//	lexical.go    what the repairs tell of the lexical errors
//	choose.go     trying them, and choosing one
//	skip.go       getting on where none fits
//	messages.go   what to say of it, and in messages_missing.go of an insertion
//	sureness.go   whether its fix is safe
package chartrepair

import (
	"cmp"
	"slices"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Token is what the scanner found. One that an edit has made up has an empty span.
type Token struct {
	grammar.Token
	syntax.Span
}

func (t Token) terminal() grammar.Terminal { return cmp.Or(t.Word, t.Class) }
func (t Token) isMadeUp() bool             { return t.Start == t.End && t.Word != grammar.End }

func (t Token) isAmong(terminals []grammar.Terminal) bool {
	return slices.Contains(terminals, t.Word) || slices.Contains(terminals, t.Class)
}

// A mender goes from failure to failure.
type mender struct {
	*Terms
	tape
	source      *syntax.Source
	pieceParser *grammar.Parser // once it is needed

	stuck   int // the token that the parser could not take
	settled int // the first token after the last repair
	repairs int // so far

	surplus     map[grammar.Terminal]int // for each closer, how many more openers the text has
	uses        map[string]int           // of each name
	lexical     []reporter.Diagnostic    // in order; one that a repair stands for has no code
	lexicalLine map[int32]bool           // the lines that have one
	echoLine    map[int32]bool           // those of them that needed a repair too

	found      []reporter.Diagnostic
	wasForced  bool  // the last repair only got on
	latestLine int32 // where it ended
}

// After so many repairs that only go on with an error, the text is not in this language at all.
const mostUnreported = 200

// Mend returns the syntax errors of a source, whose tokens end with [grammar.End], and those of the lexical errors that
// still stand. It stops once it has more than maxErrors, unless that is 0, or when a bound on its work is reached.
// It reports whether it got to the end. What only follows from a lexical error is left out.
func (terms *Terms) Mend(
	source *syntax.Source, tokens []Token, lexical []reporter.Diagnostic, maxErrors int,
) (found []reporter.Diagnostic, isFinished bool) {
	m := &mender{Terms: terms, tape: newTape(terms.grammar, tokens), source: source}
	m.survey(tokens, lexical)
	for (maxErrors == 0 || len(m.found) <= maxErrors) && m.repairs-len(m.found) < mostUnreported {
		m.stuck = m.parseOn()
		if m.stuck == m.length() {
			isFinished = true
			break
		}
		chosen, ok := m.findRepair()
		if !ok {
			break
		}
		m.record(chosen)
		if chosen.cause == cutOff {
			isFinished = true
			break
		}
		m.apply(chosen.edit)
	}
	m.checkSafety(tokens)
	return append(m.found, m.lexicalLeft()...), isFinished
}

func (m *mender) survey(tokens []Token, lexical []reporter.Diagnostic) {
	m.surplus = map[grammar.Terminal]int{}
	m.uses = map[string]int{}
	for _, token := range tokens {
		m.countBrackets(m.surplus, 1, token)
		if m.isName(token) {
			m.uses[m.source.Spelling(token.Span)]++
		}
	}
	m.surveyLexical(lexical)
}

func (m *mender) lineAt(offset syntax.Offset) int32 { return m.source.Position(offset).Line }

// record words a repair, unless it only follows from a lexical error or from the repair before.
func (m *mender) record(r repair) {
	d := m.explain(r)
	line := m.lineAt(d.Span.Start)
	touchesLineOfFailure := r.to >= m.stuck && !m.endsLineAbove(r)
	isEcho := m.lexicalLine[line] || m.lexicalLine[m.lineAt(m.at(m.stuck).Start)] && touchesLineOfFailure
	continuesLast := len(m.found) > 0 && (line == m.latestLine || m.wasForced && r.from <= m.settled)
	switch {
	case r.cause == notCode && !continuesLast:
		m.withdrawLexical(r.passage.Span)
		m.found = append(m.found, d)
	case isEcho:
		m.echoLine[line] = true
		m.adviseOnLexical(r)
	case continuesLast:
		m.found[len(m.found)-1].Applicability = reporter.Guess
	case r.cause == misplaced && m.wasForced && m.found != nil && m.found[len(m.found)-1].Message == d.Message:
		m.pointAlsoAt(d.Span)
	default:
		m.found = append(m.found, d)
	}
	m.wasForced = r.removesLines()
	m.latestLine = line
}

func (m *mender) pointAlsoAt(span syntax.Span) {
	const mostShown = 3
	if last := &m.found[len(m.found)-1]; len(last.Related) < mostShown {
		last.Related = append(last.Related, reporter.Related{Span: span, Message: "the same here"})
	}
}

func (m *mender) apply(e edit) {
	m.countEdit(m.surplus, e)
	m.splice(e)
	m.settled = max(e.from+len(e.with), m.settled+len(e.with)-(e.to-e.from))
	m.repairs++
}
