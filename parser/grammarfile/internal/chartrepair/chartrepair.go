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

// A recovery goes from failure to failure.
type recovery struct {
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

// Recover returns the syntax errors of a source, whose tokens end with [grammar.End], and those of the lexical errors that
// still stand. It stops once it has more than maxErrors, unless that is 0, or when a bound on its work is reached.
// It reports whether it got to the end. What only follows from a lexical error is left out.
func (terms *Terms) Recover(
	source *syntax.Source, tokens []Token, lexical []reporter.Diagnostic, maxErrors int,
) (found []reporter.Diagnostic, isFinished bool) {
	rc := &recovery{Terms: terms, tape: newTape(terms.grammar, tokens), source: source}
	rc.survey(tokens, lexical)
	for (maxErrors == 0 || len(rc.found) <= maxErrors) && rc.repairs-len(rc.found) < mostUnreported {
		rc.stuck = rc.parseOn()
		if rc.stuck == rc.length() {
			isFinished = true
			break
		}
		chosen, ok := rc.findRepair()
		if !ok {
			break
		}
		rc.record(chosen)
		if chosen.cause == cutOff {
			isFinished = true
			break
		}
		rc.apply(chosen.edit)
	}
	rc.checkSafety(tokens)
	return append(rc.found, rc.lexicalLeft()...), isFinished
}

func (rc *recovery) survey(tokens []Token, lexical []reporter.Diagnostic) {
	rc.surplus = map[grammar.Terminal]int{}
	rc.uses = map[string]int{}
	for _, token := range tokens {
		rc.countBrackets(rc.surplus, 1, token)
		if rc.isName(token) {
			rc.uses[rc.source.Spelling(token.Span)]++
		}
	}
	rc.surveyLexical(lexical)
}

func (rc *recovery) lineAt(offset syntax.Offset) int32 { return rc.source.Position(offset).Line }

// record words a repair, unless it only follows from a lexical error or from the repair before.
func (rc *recovery) record(r repair) {
	d := rc.explain(r)
	line := rc.lineAt(d.Span.Start)
	touchesLineOfFailure := r.to >= rc.stuck && !rc.endsLineAbove(r)
	failsOnLexicalLine := rc.lexicalLine[rc.lineAt(rc.at(rc.stuck).Start)]
	isEcho := rc.lexicalLine[line] || failsOnLexicalLine && touchesLineOfFailure
	continuesLast := len(rc.found) > 0 && (line == rc.latestLine || rc.wasForced && r.from <= rc.settled)
	switch {
	case r.cause == notCode && !continuesLast:
		rc.withdrawLexical(r.passage.Span)
		rc.found = append(rc.found, d)
	case isEcho:
		rc.echoLine[line] = true
		rc.adviseOnLexical(r)
	case continuesLast:
		rc.found[len(rc.found)-1].Applicability = reporter.Guess
	case r.cause == misplaced && rc.wasForced && rc.found != nil && rc.found[len(rc.found)-1].Message == d.Message:
		rc.pointAlsoAt(d.Span)
	default:
		rc.found = append(rc.found, d)
	}
	rc.wasForced = r.removesLines()
	rc.latestLine = line
}

func (rc *recovery) pointAlsoAt(span syntax.Span) {
	const mostShown = 3
	if last := &rc.found[len(rc.found)-1]; len(last.Related) < mostShown {
		last.Related = append(last.Related, reporter.Related{Span: span, Message: "the same here"})
	}
}

func (rc *recovery) apply(e edit) {
	rc.countEdit(rc.surplus, e)
	rc.splice(e)
	rc.settled = max(e.from+len(e.with), rc.settled+len(e.with)-(e.to-e.from))
	rc.repairs++
}
