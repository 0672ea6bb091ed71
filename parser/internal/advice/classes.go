package advice

import (
	"regexp"
	"slices"
	"sync"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// matchClass matches one of the classes that a pattern can name, from token i.
func (m matcher) matchClass(class string, i int) int {
	kind := m.Kind(i)
	oneIf := func(fits bool) int { return endIf(fits, i+1) }
	noneIf := func(fits bool) int { return endIf(fits, i) }
	switch class {
	case "ANY":
		return i + 1
	case "GLUED":
		return noneIf(m.Abuts(i))
	case "FAILED":
		return noneIf(m.stuck <= i)
	case "ID":
		return oneIf(kind == syntax.Identifier)
	case "INT":
		return oneIf(kind == syntax.Integer)
	case "STRING":
		return oneIf(kind == syntax.String)
	case "WORD":
		return oneIf(isWord(kind))
	case "OP": // a binary operator
		return oneIf(kind.IsOperator() && kind != syntax.Not)
	case "COMPARISON":
		return oneIf(syntax.Equal <= kind && kind <= syntax.GreaterEqual)
	case "END":
		return noneIf(kind == syntax.EOT)
	case "BAR":
		return m.matchText("|", i)
	case "OR":
		return oneIf(kind == syntax.Or)
	case "XOR":
		return m.matchText("^", i)
	case "ATOM": // an operand of one token
		return oneIf(startsOperand(kind) && kind != syntax.New)
	case "MOD": // any of Java's modifiers
		return oneIf(kind == syntax.Public || kind == syntax.Private || kind == syntax.Static || isForeignModifier(m.Text(i)))
	case "FOREIGNMOD":
		return oneIf(isForeignModifier(m.Text(i)))
	case "QUALIFIER": // "java."
		return m.sequence(i, syntax.Identifier, syntax.Dot)
	case "BRACKETS":
		return m.sequence(i, syntax.LeftBracket, syntax.RightBracket)
	case "NUMBER":
		return m.matchJavaNumber(i)
	case "TYPE":
		return m.matchType(i)
	case "REF": // "a.b[i]"
		return m.matchReference(i)
	case "EXPR":
		return m.matchExpression(i)
	case "REST": // up to the ';'
		return m.matchUpTo(i, func(i int) bool { return m.Kind(i) == syntax.Semicolon || isStatementWord(m.Kind(i)) })
	case "HEAD": // up to the ';' or '{'
		return m.matchUpTo(i, func(i int) bool { return tape.IsBoundary(m.Kind(i)) })
	case "INSIDE": // up to the closing bracket
		return m.matchUpTo(i, func(int) bool { return false })
	case "THROWS":
		return endIf(kind == syntax.Throws, m.matchClass("HEAD", i+1))
	case "STATEMENT":
		return m.matchStatement(i)
	case "MEMBER":
		return m.matchMember(i)
	case "HANDLER": // "catch (…) {…}"
		return m.matchHandler(i)
	case "(…)":
		return m.matchGroup(i, syntax.LeftParen)
	case "[…]":
		return m.matchGroup(i, syntax.LeftBracket)
	case "{…}": // A failure inside the braces is another mistake.
		if end := m.matchGroup(i, syntax.LeftBrace); m.stuck <= i || m.stuck >= end {
			return end
		}
		return noMatch
	case "<…>":
		return m.matchTypeArguments(i)
	}
	return m.matchNameClass(class, i)
}

func endIf(fits bool, end int) int {
	if !fits {
		return noMatch
	}
	return end
}

func isWord(kind syntax.Kind) bool {
	return kind == syntax.Identifier || kind == syntax.Integer || kind.IsKeyword()
}

func isForeignModifier(word string) bool {
	switch word {
	case "final", "protected", "abstract", "native", "synchronized", "transient", "volatile", "strictfp", "sealed", "default", "const",
		"override", "virtual", "readonly", "unsigned", "inline", "internal", "extern", "async", "export", "friend":
		return true
	}
	return false
}

func startsOperand(kind syntax.Kind) bool {
	return kind == syntax.New || kind.EndsOperand() && kind != syntax.RightParen && kind != syntax.RightBracket
}

// isStatementWord reports whether kind is a keyword that no expression holds.
func isStatementWord(kind syntax.Kind) bool {
	return kind.IsKeyword() && !startsOperand(kind) && kind != syntax.Int && kind != syntax.Boolean && kind != syntax.Extends && kind != syntax.Instanceof
}

func (m matcher) sequence(i int, kinds ...syntax.Kind) int {
	for n, kind := range kinds {
		if m.Kind(i+n) != kind {
			return noMatch
		}
	}
	return i + len(kinds)
}

// matchGroup matches a bracket of the given kind, up to and with its partner.
func (m matcher) matchGroup(i int, opener syntax.Kind) int {
	const longest = 20_000 // tokens: a whole nested class, but not the rest of a huge file
	if m.Kind(i) != opener {
		return noMatch
	}
	for at, depth := i, 0; m.Kind(at) != syntax.EOT && at < i+longest; at++ {
		if m.Work++; m.Kind(at).IsOpener() {
			depth++
		} else if m.Kind(at).IsCloser() {
			if depth--; depth == 0 {
				return m.sequence(at, opener+1)
			}
		}
	}
	return noMatch
}

// matchUpTo matches one or more tokens and whole groups, up to a stop or a closer.
func (m matcher) matchUpTo(i int, stops func(int) bool) int {
	const longestRun = 10 * tape.LongestItem // keeps a failed match cheap in an enormous statement
	start := i
	for i != noMatch && i < start+longestRun && m.Kind(i) != syntax.EOT && !m.Kind(i).IsCloser() && !stops(i) {
		if m.Work++; m.Kind(i).IsOpener() {
			i = m.matchGroup(i, m.Kind(i))
		} else {
			i++
		}
	}
	if i == start {
		return noMatch
	}
	return i
}

func (m matcher) matchExpression(start int) int {
	return m.matchUpTo(start, func(i int) bool {
		kind := m.Kind(i)
		return tape.IsBoundary(kind) || kind == syntax.Comma || m.Text(i) == ":" || isStatementWord(kind) ||
			i > start && m.Kind(i-1).EndsOperand() && (startsOperand(kind) || kind.IsKeyword())
	})
}

func (m matcher) matchReference(i int) int {
	if m.Kind(i) != syntax.Identifier && m.Kind(i) != syntax.This || m.Kind(i-1) == syntax.Dot {
		return noMatch
	}
	for i++; m.sequence(i, syntax.Dot, syntax.Identifier) != noMatch; {
		i, m.Work = i+2, m.Work+2
	}
	return max(i, m.matchGroup(i, syntax.LeftBracket))
}

func (m matcher) matchType(i int) int {
	if kind := m.Kind(i); kind != syntax.Identifier && kind != syntax.Int && kind != syntax.Boolean && kind != syntax.Void || m.names.RolesOf(m.Text(i)) == evidence.Variable {
		return noMatch
	}
	for i = max(i+1, m.matchTypeArguments(i+1)); m.sequence(i, syntax.LeftBracket, syntax.RightBracket) != noMatch; {
		i, m.Work = i+2, m.Work+2
	}
	return i
}

func (m matcher) matchTypeArguments(i int) int {
	for at, depth := i, 0; at < i+tape.LongestItem; at++ {
		switch kind := m.Kind(at); {
		case kind == syntax.Less:
			depth++
		case depth == 0:
			return noMatch
		case kind == syntax.Greater:
			if depth--; depth == 0 {
				return at + 1
			}
		case kind != syntax.Identifier && !slices.Contains([]string{",", ".", "[", "]", "?", "int", "boolean", "extends"}, m.Text(at)):
			return noMatch
		}
	}
	return noMatch
}

// matchStatement matches what can only be a statement, and no member.
func (m matcher) matchStatement(i int) int {
	kind := m.Kind(i)
	afterHeader := m.matchGroup(i+1, syntax.LeftParen)
	switch {
	case kind == syntax.Else && m.Kind(i+1) != syntax.RightBrace && m.matchMember(i+1) == noMatch && i > m.stuck, kind == syntax.Do:
		return max(i+1, m.matchGroup(i+1, syntax.LeftBrace))
	case kind == syntax.If || kind == syntax.While || kind == syntax.For:
		return max(afterHeader, m.matchGroup(afterHeader, syntax.LeftBrace), m.sequence(afterHeader, syntax.Semicolon))
	case kind == syntax.Return:
		return m.sequence(max(i+1, endIf(m.Kind(i+1).StartsOperand(), m.matchExpression(i+1))), syntax.Semicolon)
	}
	end := m.matchReference(i)
	if next := m.Kind(end); end == noMatch || !next.IsAssignment() && next != syntax.LeftParen && next != syntax.Increment && next != syntax.Decrement {
		return noMatch
	}
	return m.sequence(m.matchUpTo(end, func(i int) bool { return tape.IsBoundary(m.Kind(i)) }), syntax.Semicolon)
}

// matchMember matches a field or a method.
func (m matcher) matchMember(i int) int {
	for m.matchClass("MOD", i) != noMatch {
		i++
	}
	if i = m.matchType(i); i == noMatch || m.Kind(i) != syntax.Identifier {
		return noMatch
	}
	if m.Kind(i+1) == syntax.Assign {
		return m.sequence(m.matchClass("REST", i+1), syntax.Semicolon)
	}
	return max(m.sequence(i+1, syntax.Semicolon), m.matchGroup(m.matchGroup(i+1, syntax.LeftParen), syntax.LeftBrace))
}

func (m matcher) matchHandler(i int) int {
	switch m.Text(i) {
	case "catch":
		return m.matchGroup(m.matchGroup(i+1, syntax.LeftParen), syntax.LeftBrace)
	case "finally":
		return m.matchGroup(i+1, syntax.LeftBrace)
	}
	return noMatch
}

var javaNumber = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?i:0x[0-9a-f_]+l?|0b[01_]+l?|(\d[\d_]*\.?[\d_]*|\.\d+)(e[-+]?\d+)?[lfd]?)`)
})

// matchJavaNumber matches a number that is in no form that a feature adds: 0x1F, 10L, 1_000.
func (m matcher) matchJavaNumber(i int) int {
	if kind := m.Kind(i); kind != syntax.Integer && kind != syntax.Real && kind != syntax.Dot || m.Text(i) == "" {
		return noMatch
	}
	number := javaNumber().FindString(m.Source.Text()[m.Token(i).Start:])
	if m.Work += workOfRegexp + len(number); number == "" || number == m.Text(i) {
		return noMatch
	}
	return m.matchText(number, i)
}
