package tape

import "minijava/syntax"

// Two kinds that exist only on the tape. No rule accepts them, so each lexical
// error that may upset the syntax is mended like any other failure.
const (
	Stray   syntax.Kind = 200 + iota // characters that the scanner deleted
	Runaway                          // a string that the scanner closed
)

// IsBoundary reports whether kind ends an item, or starts a list of them.
func IsBoundary(kind syntax.Kind) bool {
	return kind == syntax.Semicolon || kind == syntax.LeftBrace || kind == syntax.RightBrace
}

// IsOpener reports whether kind is an opening bracket. Its partner is the next kind.
func IsOpener(kind syntax.Kind) bool {
	return kind == syntax.LeftParen || kind == syntax.LeftBracket || kind == syntax.LeftBrace
}

// IsCloser reports whether kind is a closing bracket.
func IsCloser(kind syntax.Kind) bool { return IsOpener(kind - 1) }

// BraceSurplus counts each '{' as one and each '}' as minus one.
func BraceSurplus(tokens ...syntax.Token) (surplus int) {
	for _, token := range tokens {
		switch token.Kind {
		case syntax.LeftBrace:
			surplus++
		case syntax.RightBrace:
			surplus--
		}
	}
	return surplus
}
