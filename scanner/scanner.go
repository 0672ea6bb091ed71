// Package scanner turns source text into tokens, by hand: it looks at the
// current character and decides what must follow.
//
// It never stops at an error and has no error token. It reports the error,
// repairs or deletes the text, and goes on.
package scanner

import (
	"minijava/reporter"
	"minijava/syntax"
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

	keywords *keywordTable
	pedantic bool
	errors   *reporter.ErrorReporter

	// These two tell -2147483648, which fits an int, from x-2147483648.
	previous     syntax.Kind
	minusIsUnary bool
}

// New returns a scanner at the start of source that reports to errors.
func New(source *syntax.Source, errors *reporter.ErrorReporter, options Options) *Scanner {
	s := &Scanner{text: source.Text(), keywords: &keywordsOf[options.Dialect], pedantic: options.Pedantic, errors: errors}
	s.moveTo(0)
	return s
}

// Scan returns the next token. At the end of the text it returns EOT, each time.
func (s *Scanner) Scan() syntax.Token {
	for {
		s.skipBlanks()
		start := s.offset
		var kind syntax.Kind
		switch c := s.currentChar; { // the commonest first
		case letters[c]:
			end, name := s.endOfName()
			s.moveTo(end)
			kind = s.keywords.kindOf(name)
		case symbolOf[c] != syntax.EOT:
			s.nextChar()
			kind = symbolOf[c]
		case digits[c]:
			kind = s.scanNumber()
		case c == '"':
			s.skipString()
			kind = syntax.String
		case c == '/' && (s.peekChar() == '/' || s.peekChar() == '*'):
			s.skipComment()
			continue
		case legal[c]:
			kind = s.scanOperator()
		case s.atEnd():
			kind = syntax.EOT
		default:
			s.skipIllegal()
			continue
		}
		s.previous = kind
		return syntax.Token{Kind: kind, Span: syntax.SpanOf(start, s.offset)}
	}
}

// nextChar moves on by one character.
func (s *Scanner) nextChar() { s.moveTo(s.offset + 1) }

func (s *Scanner) moveTo(offset int) { s.offset, s.currentChar = offset, s.charAt(offset) }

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

// The longest match wins: "<=" is one token, not "<" and "=".
func (s *Scanner) scanOperator() syntax.Kind {
	first := s.currentChar
	s.nextChar()
	switch first {
	case '=':
		return s.orEqual(syntax.Equal, syntax.Assign)
	case '!':
		return s.orEqual(syntax.NotEqual, syntax.Not)
	case '<':
		return s.orEqual(syntax.LessEqual, syntax.Less)
	case '>':
		return s.orEqual(syntax.GreaterEqual, syntax.Greater)
	case '/':
		return syntax.Divide
	case '&':
		return s.doubled('&', syntax.And)
	case '|':
		return s.doubled('|', syntax.Or)
	default:
		s.minusIsUnary = !s.previous.EndsOperand()
		return syntax.Minus
	}
}

func (s *Scanner) orEqual(long, short syntax.Kind) syntax.Kind {
	if s.currentChar != '=' {
		return short
	}
	s.nextChar()
	return long
}

// doubled finishes "&&" or "||", and carries on as if a lone half were whole.
func (s *Scanner) doubled(c byte, kind syntax.Kind) syntax.Kind {
	if s.currentChar == c {
		s.nextChar()
	} else {
		s.reportLoneHalf(kind)
	}
	return kind
}
