// Package advice knows the mistakes that people make, and the words for them. It
// proposes edits for a failure, from a table of patterns (idioms_*.go), from the text
// (lexical.go) and from its indentation (layout.go). It words whichever edit is chosen
// (messages.go), and says how sure that is (sureness.go).
// It never parses: whether an edit works is for package repair to find out.
package advice

import (
	"minijava/parser/internal/evidence"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/reporter"
)

// An Adviser looks at one failure.
type Adviser struct {
	*tape.Tape
	stuck    int // index of the token that the parser could not take
	expected expect.Expectation
	names    evidence.Names
}

// At returns the adviser for a failure at token stuck.
func At(t *tape.Tape, stuck int, expected expect.Expectation) Adviser {
	return Adviser{Tape: t, stuck: stuck, expected: expected, names: t.NamesAround(stuck)}
}

// A Proposal is an edit that may undo the mistake.
type Proposal struct {
	tape.Edit
	Cost int // how unlikely a mistake it undoes, in points
	// Unmistakable marks what no slip looks like. It wins even where, with another
	// mistake close behind, some other edit happens to get further.
	Unmistakable bool
	IsRewrite    bool // it is meant as code, and does not just let parsing go on
	Renames      bool // the first edit of its fix puts a name for a spelling that is none
	IsPartOfLast bool // if the last diagnostic had the same message
	// Explain words an edit that is more than one of plain tokens. It may be nil.
	Explain func() reporter.Diagnostic
}

// saying returns an explanation that is already worded.
func saying(d reporter.Diagnostic) func() reporter.Diagnostic {
	return func() reporter.Diagnostic { return d }
}

// A Confidence says how a repair compares with its rivals.
type Confidence uint8

// The degrees of confidence, from the least.
const (
	Unsure      Confidence = iota // a slip of another kind is about as likely
	SureOfCause                   // the same slip in another place is
	Sure
)

// The costs of proposals. They matter only between edits that get equally far.
const (
	costLexical    = 0   // the scanner's own suggestion, or one like it
	costMisspelt   = 1   // a keyword but for a letter or two
	CostIdiom      = 5   // Java that the dialect lacks
	costWholeLines = 9   // that are no code: likelier than a stray character among them
	CostNamed      = 10  // up to here, a proposal names the very mistake
	costLikeASlip  = 38  // an idiom that the evidence must tell from a slip of one token
	CostUnlikely   = 999 // an idiom that any one slip is likelier than
)

// What some steps take, as tokens that could be parsed in the time.
const (
	workOfRescan   = 100 // starting a scanner on a piece of text
	workOfSpelling = 200 // comparing a word with every keyword
	workOfRegexp   = 20  // starting a regular expression
	bytesPerWork   = 32  // of a plain search through the text
)
