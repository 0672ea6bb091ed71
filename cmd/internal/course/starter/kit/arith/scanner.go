package arith

// A kind is a class of tokens. It is also how a message names them.
type kind string

const (
	number     kind = "a number"
	plus       kind = "'+'"
	times      kind = "'*'"
	leftParen  kind = "'('"
	rightParen kind = "')'"
	illegal    kind = "an illegal character"
	eot        kind = "the end of the text"
)

type token struct {
	kind   kind
	column int
}

const endOfText = -1

// A scanner looks at one character at a time: currentChar.
type scanner struct {
	rest        []rune // what comes after currentChar
	currentChar rune
	column      int // of currentChar
}

func newScanner(text string) *scanner {
	s := &scanner{rest: []rune(text)}
	s.nextChar()
	return s
}

func (s *scanner) nextChar() {
	s.column++
	if len(s.rest) == 0 {
		s.currentChar = endOfText
		return
	}
	s.currentChar = s.rest[0]
	s.rest = s.rest[1:]
}

// Scan skips blanks, and lets the first character decide what token follows.
func (s *scanner) Scan() token {
	for s.currentChar == ' ' || s.currentChar == '\t' {
		s.nextChar()
	}
	found := token{kind: illegal, column: s.column}
	switch s.currentChar {
	case endOfText:
		return token{eot, s.column}
	case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
		// The longest match wins: 12 is one number, not two.
		for '0' <= s.currentChar && s.currentChar <= '9' {
			s.nextChar()
		}
		return token{number, found.column}
	case '+':
		found.kind = plus
	case '*':
		found.kind = times
	case '(':
		found.kind = leftParen
	case ')':
		found.kind = rightParen
	}
	s.nextChar()
	return found
}
