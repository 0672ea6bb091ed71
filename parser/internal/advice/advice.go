// Package advice knows the mistakes that people make, and the words for them. It
// proposes edits for a failure, from a table of patterns (idioms_*.go) and from the
// text itself (lexical.go), and explains whichever edit is chosen (messages.go).
// It never parses: whether an edit works is for package repair to find out.
package advice

import (
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/reporter"
)

// An Adviser looks at one failure.
type Adviser struct {
	*tape.Tape
	stuck    int // index of the token that the parser could not take
	expected expect.Expectation
}

// At returns the adviser for a failure at token stuck.
func At(t *tape.Tape, stuck int, expected expect.Expectation) Adviser {
	return Adviser{t, stuck, expected}
}

// A Proposal is an edit that may undo the mistake.
type Proposal struct {
	tape.Edit
	Cost int // how unlikely a mistake it undoes, in points
	// Unmistakable marks what no slip looks like. It wins even where, with another
	// mistake close behind, some other edit happens to get further.
	Unmistakable bool
	// Explain words an edit that is more than one of plain tokens. It may be nil.
	Explain func() reporter.Diagnostic
}

// The costs of proposals. They matter only between edits that get equally far.
const (
	costLexical  = 0   // the scanner's own suggestion, or one like it
	costMisspelt = 1   // a keyword but for a letter or two
	costIdiom    = 5   // Java that the dialect lacks
	CostNamed    = 10  // up to here, a proposal names the very mistake
	CostUnlikely = 999 // an idiom that any one slip is likelier than
)

// What some steps take, as tokens that could be parsed in the time.
const (
	workOfRescan   = 100 // starting a scanner on a piece of text
	workOfSpelling = 200 // comparing a word with every keyword
	workOfRegexp   = 20  // starting a regular expression
	bytesPerWork   = 32  // of a plain search through the text
)
