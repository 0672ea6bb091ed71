// Package tape holds the tokens of an invalid source while they are repaired, and
// answers questions about their text, their layout and their place in the program.
package tape

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"minijava/parser/internal/layout"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

// A Tape is the token stream under repair. It is scanned as far as it is read.
type Tape struct {
	Source  *syntax.Source
	Dialect syntax.Dialect
	Facts   Survey
	Settled syntax.Offset // edits have been made up to here
	// Passages are the blocks that edits have left out, although they hold ordinary code.
	Passages []Passage

	work   int // spent on this tape so far
	tokens []syntax.Token
	links  []link // for the tokens known to be valid; see context.go

	reader      *reader
	trusted     syntax.Span   // known to parse; see gaps.go
	gaps        []syntax.Span // left out
	declared    declaredNames
	edited      []edited // in source order
	nextLexical int      // index of the first lexical diagnostic that the reader has not passed
	withdrawn   []bool   // the lexical errors that a repair has spoken for
}

// New surveys a source, and returns its tape. With a maxErrors other than 0, it
// keeps only enough lexical errors for that many messages.
func New(source *syntax.Source, options scanner.Options, maxErrors int) *Tape {
	facts := survey(source, options, maxErrors)
	return &Tape{
		Source: source, Dialect: options.Dialect, Facts: facts,
		reader: newReader(source, facts.dialect), withdrawn: make([]bool, len(facts.lexical)),
	}
}

// Spend counts work, in tokens parsed or their equivalent. Recovery stays linear by
// searching less as the count grows.
func (t *Tape) Spend(work int) { t.work += work }

// Spent returns the work that has been counted.
func (t *Tape) Spent() int { return t.work }

// Clamp scans up to token i, and returns i, or the index of EOT if that is less.
func (t *Tape) Clamp(i int) int {
	for len(t.tokens) <= i && !t.hasReadAll() {
		t.scanOne()
	}
	return min(i, len(t.tokens)-1)
}

func (t *Tape) hasReadAll() bool {
	return len(t.tokens) > 0 && t.tokens[len(t.tokens)-1].Kind == syntax.EOT
}

// scanOne adds the next token, after a stray for any characters that the scanner deleted before it.
func (t *Tape) scanOne() {
	token := t.reader.Scan()
	for t.leaveOutRun(token) {
		token = t.reader.Scan()
	}
	for ; t.nextLexical < len(t.Facts.lexical); t.nextLexical++ {
		d := t.Facts.lexical[t.nextLexical]
		if d.Span.Start > token.Start {
			break
		}
		if d.Code == reporter.IllegalCharacter && d.Span.Start < token.Start {
			t.tokens = append(t.tokens, syntax.Token{Kind: syntax.Stray, Span: d.Span})
		} else if d.Code == reporter.RunawayString {
			token.Kind = syntax.Runaway
		}
	}
	t.tokens = append(t.tokens, token)
}

// Token returns token i. Before the first and after the last there is EOT.
func (t *Tape) Token(i int) syntax.Token {
	if i < 0 {
		return syntax.Token{}
	}
	return t.tokens[t.Clamp(i)]
}

// Kind returns the kind of token i.
func (t *Tape) Kind(i int) syntax.Kind { return t.Token(i).Kind }

// Slice returns tokens that have been read, without copying them.
func (t *Tape) Slice(from, to int) []syntax.Token { return t.tokens[from:to] }

// Text returns the spelling of token i, which is empty if it was made up.
func (t *Tape) Text(i int) string { return t.Source.Spelling(t.Token(i).Span) }

// SourceEnd returns the offset of the end of the text.
func (t *Tape) SourceEnd() syntax.Offset { return syntax.Offset(len(t.Source.Text())) }

// Line returns the line that offset is on.
func (t *Tape) Line(offset syntax.Offset) int32 { return t.Source.Position(offset).Line }

// EndBefore returns where the token before token i ends.
func (t *Tape) EndBefore(i int) syntax.Offset { return t.Token(i - 1).End }

// Abuts reports whether token i follows the one before with nothing between.
func (t *Tape) Abuts(i int) bool { return i > 0 && t.EndBefore(i) == t.Token(i).Start }

// StartsLine reports whether token i is the first on its line.
func (t *Tape) StartsLine(i int) bool {
	return i == 0 || strings.ContainsAny(t.GapBefore(i), "\r\n")
}

// LongestLine is how many bytes of a line are worth looking at again.
const LongestLine = 400

// GapBefore returns the text between token i and the one before, or just its end:
// deletions can make a gap as long as the file.
func (t *Tape) GapBefore(i int) string {
	start := t.Token(i).Start
	return t.Source.Text()[min(start, max(t.EndBefore(i), start-LongestLine)):start]
}

// Span returns the text of tokens[from:to], or if there are none the place before them.
func (t *Tape) Span(from, to int) syntax.Span {
	if from == to {
		return syntax.Span{Start: t.EndBefore(from), End: t.EndBefore(from)}
	}
	start := t.Token(from).Start
	return syntax.Span{Start: start, End: max(start, t.EndBefore(to))} // Made-up tokens may lie before it.
}

// MarginOfLine returns the indentation of the line that token i is on.
func (t *Tape) MarginOfLine(i int) string {
	for steps := 0; !t.StartsLine(i) && steps < LongestItem; steps++ {
		i--
	}
	margin, _ := layout.MarginOf(t.Source.Text(), t.Token(i).Span)
	return margin
}

// Indentation returns the width of that margin, with a tab as wide as most files that mix it with spaces mean it.
func (t *Tape) Indentation(i int) int {
	const tabWidth = 8
	return layout.Width(t.MarginOfLine(i), tabWidth)
}

// IsMadeUp reports whether token i was put there by a repair. EOT was not.
func (t *Tape) IsMadeUp(i int) bool { return t.Text(i) == "" && t.Kind(i) != syntax.EOT }

// Is reports whether token i is of one of the kinds.
func (t *Tape) Is(i int, kinds ...syntax.Kind) bool { return slices.Contains(kinds, t.Kind(i)) }

// FollowsBoundary reports whether token i comes after a ';' or a brace.
func (t *Tape) FollowsBoundary(i int) bool { return IsBoundary(t.Kind(i - 1)) }

// IndexAt returns the index of the first token that starts at or after offset, among those read so far.
func (t *Tape) IndexAt(offset syntax.Offset) int {
	return sort.Search(len(t.tokens), func(i int) bool { return t.tokens[i].Start >= offset })
}

// TokensFrom yields the source's own tokens from offset on, whatever edits have been made.
func (t *Tape) TokensFrom(offset syntax.Offset) iter.Seq[syntax.Token] {
	return func(yield func(syntax.Token) bool) {
		r := newReader(t.Source, t.Facts.dialect)
		r.rich.Seek(offset)
		for token := r.Scan(); token.Kind != syntax.EOT; token = r.Scan() {
			if !yield(token) {
				return
			}
		}
	}
}
