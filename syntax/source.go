package syntax

import (
	"strings"
	"sync"
	"unicode/utf8"
)

// An Offset counts bytes from the start of a [Source]'s text.
type Offset = int32

// A Span is the text from Start up to, but not including, End.
type Span struct {
	Start, End Offset
}

// SpanOf returns the span between two indexes into a text.
func SpanOf(start, end int) Span { return Span{Start: Offset(start), End: Offset(end)} }

// Bounds returns s. Embedding a Span thus gives every [Node] this method.
func (s Span) Bounds() Span { return s }

// A Position is a place as a person counts it: both numbers start at 1, and a
// column counts Unicode code points.
type Position struct {
	Line, Column int32
}

// A Source is the decoded text of one file. It is safe for concurrent use.
type Source struct {
	name, text string

	// milestones[i] is the position of byte i*milestoneGap. Unlike a table of
	// line starts, this finds a column quickly even on an enormous line.
	milestones []Position
	measure    sync.Once
}

const milestoneGap = 256

// NewSource decodes the contents of a file, as it was saved, into UTF-8. It
// reads UTF-8, UTF-16 and Windows-1252, and drops a byte-order mark and a final
// Ctrl-Z. The contents must be no longer than [MaxSourceSize].
func NewSource(name, contents string) *Source {
	return &Source{name: name, text: decode(contents)}
}

// Name returns the name that the source was given.
func (s *Source) Name() string { return s.name }

// Text returns the decoded text, which all offsets refer to.
func (s *Source) Text() string { return s.text }

// Spelling returns the text within span.
func (s *Source) Spelling(span Span) string { return s.text[span.Start:span.End] }

// Position returns the line and column of offset.
func (s *Source) Position(offset Offset) Position {
	s.measure.Do(s.placeMilestones)
	nearest := int(offset) / milestoneGap
	return s.advance(s.milestones[nearest], nearest*milestoneGap, int(offset))
}

func (s *Source) placeMilestones() {
	s.milestones = make([]Position, len(s.text)/milestoneGap+1)
	s.milestones[0] = Position{Line: 1, Column: 1}
	for i := 1; i < len(s.milestones); i++ {
		s.milestones[i] = s.advance(s.milestones[i-1], (i-1)*milestoneGap, i*milestoneGap)
	}
}

// advance returns the position of byte to, given the position of byte from.
func (s *Source) advance(at Position, from, to int) Position {
	piece := s.text[from:to]
	if strings.IndexByte(piece, '\r') < 0 || strings.Count(piece, "\r") == strings.Count(piece, "\r\n") {
		if lines := strings.Count(piece, "\n"); lines > 0 { // Whole lines can be counted many bytes at a time.
			at = Position{Line: at.Line + int32(lines), Column: 1}
			from += strings.LastIndexByte(piece, '\n') + 1
		}
	}
	for i := from; i < to; i++ {
		switch c := s.text[i]; {
		case c == '\r' && i+1 < len(s.text) && s.text[i+1] == '\n':
			// The LF that follows ends the line.
		case c == '\r' || c == '\n':
			at = Position{Line: at.Line + 1, Column: 1}
		case utf8.RuneStart(c):
			at.Column++
		}
	}
	return at
}
