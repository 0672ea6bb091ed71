package evidence

import (
	"cmp"
	"strings"

	"minijava/syntax"
)

// mostKept bounds the declarations and the mentions of one name that are kept.
const mostKept = 16

// Read finds the declarations among tokens, which need not be a valid program.
func Read(source *syntax.Source, tokens []syntax.Token) Names {
	n := Names{source: source, declared: map[string][]declaration{}, mentions: map[string][]syntax.Offset{}}
	for i, token := range tokens {
		name := source.Spelling(token.Span)
		if token.Kind != syntax.Identifier || name == "" {
			continue
		}
		if len(n.mentions[name]) < mostKept {
			n.mentions[name] = append(n.mentions[name], token.Start)
		}
		if d, ok := n.declarationAt(tokens, i); ok && isWorthKeeping(d, n.declared[name]) {
			n.declared[name] = append(n.declared[name], d)
		}
	}
	return n
}

// isWorthKeeping lets in, past the bound, a declaration that disagrees with the first. It makes the type unknown.
func isWorthKeeping(d declaration, kept []declaration) bool {
	return len(kept) < mostKept || len(kept) < 2*mostKept && d.typ != kept[0].typ
}

// declarationAt returns what the name at token i is declared as there, if anything.
func (n Names) declarationAt(tokens []syntax.Token, i int) (d declaration, ok bool) {
	d.at = tokens[i].Start
	switch kindAt(tokens, i-1) {
	case syntax.Class, syntax.New, syntax.Extends:
		d.role = Class
		return d, true
	}
	d.typ = cmp.Or(n.typeBefore(tokens, i), n.sharedType(tokens, i))
	if d.typ == "" {
		return d, false
	}
	switch kindAt(tokens, i+1) {
	case syntax.LeftParen:
		d.role = Method
		d.parameters, ok = n.parametersAt(tokens, i+1)
		return d, ok
	case syntax.LeftBracket: // "int a[]"
		d.role = Variable
		pairs := 0
		for i++; kindAt(tokens, i) == syntax.LeftBracket && kindAt(tokens, i+1) == syntax.RightBracket; i += 2 {
			pairs++
		}
		d.typ += strings.Repeat("[]", pairs)
		return d, pairs > 0
	case syntax.Assign, syntax.Semicolon, syntax.Comma, syntax.RightParen:
		d.role = Variable
		return d, true
	}
	return d, false
}

func kindAt(tokens []syntax.Token, i int) syntax.Kind {
	if i < 0 || i >= len(tokens) {
		return syntax.EOT
	}
	return tokens[i].Kind
}

// typeBefore returns the type that ends before token i on its line, or "".
func (n Names) typeBefore(tokens []syntax.Token, i int) string {
	first := i - 1
	brackets := 0
	for kindAt(tokens, first) == syntax.RightBracket && kindAt(tokens, first-1) == syntax.LeftBracket {
		first -= 2
		brackets++
	}
	if !n.startsType(tokens, first) || !n.areClose(tokens[i-1], tokens[i]) {
		return ""
	}
	return n.source.Spelling(tokens[first].Span) + strings.Repeat("[]", brackets)
}

// sharedType returns the type of a later variable in "int a = 1, b", or "". A name after
// a ',' that ends its line is not taken for one: that ',' may be a slip for a ';'.
func (n Names) sharedType(tokens []syntax.Token, i int) string {
	const farthest = 40 // tokens
	if kindAt(tokens, i-1) != syntax.Comma || !n.areClose(tokens[i-1], tokens[i]) {
		return ""
	}
	depth := 0
	for at := i - 2; at > max(0, i-farthest) && depth >= 0; at-- {
		switch kind := tokens[at].Kind; {
		case kind == syntax.Semicolon:
			return ""
		case kind.IsCloser():
			depth++
		case kind.IsOpener():
			depth--
		case kind == syntax.Identifier && depth == 0 && n.typeBefore(tokens, at) != "":
			if startsStatement(tokens, at) {
				return n.typeBefore(tokens, at)
			}
		}
	}
	return ""
}

// startsStatement tells the first variable of a declaration from a parameter.
func startsStatement(tokens []syntax.Token, name int) bool {
	typ := name - 1
	for kindAt(tokens, typ) == syntax.RightBracket {
		typ -= 2
	}
	before := kindAt(tokens, typ-1)
	return before != syntax.Comma && (before != syntax.LeftParen || kindAt(tokens, typ-2) == syntax.For)
}

// startsType reports whether token i is a primitive type, or a name where a declaration may start.
func (n Names) startsType(tokens []syntax.Token, i int) bool {
	if i < 0 {
		return false
	}
	if tokens[i].Kind == syntax.Void || IsPrimitive(n.source.Spelling(tokens[i].Span)) {
		return true
	}
	followsFinal := i > 0 && n.source.Spelling(tokens[i-1].Span) == "final"
	return tokens[i].Kind == syntax.Identifier && (mayPrecedeType(kindAt(tokens, i-1)) || followsFinal)
}

func mayPrecedeType(kind syntax.Kind) bool {
	switch kind {
	case syntax.Semicolon, syntax.LeftBrace, syntax.RightBrace, syntax.LeftParen, syntax.Comma,
		syntax.Public, syntax.Private, syntax.Static:
		return true
	}
	return false
}

// areClose reports whether two tokens are on one line, with little between them.
func (n Names) areClose(first, second syntax.Token) bool {
	const widest = 40
	gap := n.source.Text()[min(first.End, second.Start):second.Start]
	return len(gap) <= widest && !strings.ContainsAny(gap, "\r\n")
}

// parametersAt reads a well-formed list of parameters that a body follows.
func (n Names) parametersAt(tokens []syntax.Token, open int) (types []string, ok bool) {
	for i := open + 1; i < len(tokens); i++ {
		switch kind := tokens[i].Kind; kind {
		case syntax.Comma, syntax.RightParen:
			if i > open+1 {
				types = append(types, n.typeBefore(tokens, i-1))
			}
			if kind == syntax.RightParen {
				after := kindAt(tokens, i+1)
				return types, after == syntax.LeftBrace || after == syntax.Throws
			}
		case syntax.Identifier, syntax.Int, syntax.Boolean, syntax.LeftBracket, syntax.RightBracket:
		default:
			return nil, false
		}
	}
	return nil, false
}
