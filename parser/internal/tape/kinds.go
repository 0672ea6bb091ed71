package tape

import "minijava/syntax"

// IsBoundary reports whether kind ends an item, or starts a list of them.
func IsBoundary(kind syntax.Kind) bool {
	return kind == syntax.Semicolon || kind == syntax.LeftBrace || kind == syntax.RightBrace
}

// isBraceOfValues reports whether, in valid code, a token is a brace around an array's
// values. It is told the kind before, and how many such braces are open.
func isBraceOfValues(previous, kind syntax.Kind, open int) bool {
	if kind == syntax.LeftBrace {
		return open > 0 || previous == syntax.Assign || previous == syntax.RightBracket
	}
	return kind == syntax.RightBrace && open > 0
}

// A valueBraces follows the braces around arrays' values through tokens that need not be valid.
type valueBraces struct {
	open     int
	previous syntax.Kind
}

// see takes the next token, and reports whether it is such a brace.
func (v *valueBraces) see(token syntax.Token) bool {
	isOne := isBraceOfValues(v.previous, token.Kind, v.open)
	v.previous = token.Kind
	if isOne {
		v.open += BraceSurplus(token)
	} else if token.Kind == syntax.Semicolon { // Whatever is wrong, no values go on past this.
		v.open = 0
	}
	return isOne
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
