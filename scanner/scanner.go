// Package scanner turns source text into tokens, by hand: it looks at the
// current character and decides what must follow.
//
// It never stops at an error and has no error token. It reports the error,
// repairs or deletes the text, and goes on.
package scanner

import (
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Options say what to scan. The zero value is the default dialect.
type Options struct {
	Dialect  syntax.Dialect
	Pedantic bool // also warn of a "//" comment that no line end closes
}

// A Scanner reads the tokens of one source in order.
type Scanner struct {
	text        string
	offset      int  // of currentChar
	currentChar byte // 0 at the end of the text

	features feature.Set
	lone     *loneTable
	pedantic bool
	errors   *reporter.ErrorReporter

	rescanFrom int // see sign.go
}

// New returns a scanner at the start of source that reports to errors.
func New(source *syntax.Source, errors *reporter.ErrorReporter, options Options) *Scanner {
	s := &Scanner{errors: errors}
	s.start(source, options)
	return s
}

// start is apart so that New can be inlined, and need not allocate.
func (s *Scanner) start(source *syntax.Source, options Options) {
	s.text = source.Text()
	s.features = options.Dialect.Features()
	s.lone = loneTableFor(s.features)
	s.pedantic = options.Pedantic
	s.moveTo(0)
}

// Seek makes the scanner go on from offset, which should not be within a token or a comment.
func (s *Scanner) Seek(offset syntax.Offset) {
	s.moveTo(int(offset))
	s.rescanFrom = s.offset
}

// Scan returns the next token. At the end of the text it returns EOT, each time.
func (s *Scanner) Scan() syntax.Token {
	for {
		s.skipBlanks()
		start := s.offset
		var kind syntax.Kind
		switch c := s.currentChar; { // the commonest first
		case letters[c]:
			word := s.scanWord()
			kind = s.keywordOrName(word, start, closestKeyword(word))
		case s.isLoneSymbol(c):
			kind = s.scanLoneSymbol(c)
		case digits[c], c == '.' && s.atReal():
			kind = s.scanNumber()
		case c == '"':
			s.skipString()
			kind = syntax.String
		case c == '\'' && s.atCharacter():
			s.skipCharacter()
			kind = syntax.Character
		case c == '/' && s.atComment():
			s.skipComment()
			continue
		case s.startsSymbol(c):
			kind = s.scanSymbol()
		case c == '_' && s.features.Has(feature.UnderscoreNames):
			s.moveTo(s.endOfRun(start, &nameChars))
			kind = syntax.Identifier
		case s.atEnd():
			kind = syntax.EOT
		default:
			s.skipIllegal()
			continue
		}
		return syntax.Token{Kind: kind, Span: syntax.SpanOf(start, s.offset)}
	}
}

// nextChar moves on by one character.
func (s *Scanner) nextChar() { s.moveTo(s.offset + 1) }

func (s *Scanner) moveTo(offset int) {
	s.offset = offset
	s.currentChar = s.charAt(offset)
}

func (s *Scanner) peekChar() byte { return s.charAt(s.offset + 1) }

func (s *Scanner) charAt(offset int) byte {
	if uint(offset) < uint(len(s.text)) {
		return s.text[offset]
	}
	return 0
}

// atEnd tells the end of the text from a NUL in it.
func (s *Scanner) atEnd() bool { return s.offset >= len(s.text) }

func (s *Scanner) skipBlanks() {
	if blanks[s.currentChar] {
		s.moveTo(s.endOfRun(s.offset+1, &blanks))
	}
}
