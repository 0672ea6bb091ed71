package tape

import "minijava/syntax"

// IsBoundary reports whether kind ends an item, or starts a list of them.
func IsBoundary(kind syntax.Kind) bool {
	return kind == syntax.Semicolon || kind == syntax.LeftBrace || kind == syntax.RightBrace
}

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
