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
	case "ITEM": // like "^", but not after a header
		return noneIf(m.FollowsBoundary(i))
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
		return oneIf(kind.IsComparison())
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
		return oneIf(m.isModifier(i))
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
		return m.matchUpTo(i, m.isBoundary)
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

func (a Adviser) isBoundary(i int) bool { return tape.IsBoundary(a.Kind(i)) }

func (a Adviser) isModifier(i int) bool {
	return a.Is(i, syntax.Public, syntax.Private, syntax.Static) || isForeignModifier(a.Text(i))
}

func isForeignModifier(word string) bool {
	switch word {
	case "final", "protected", "abstract", "native", "synchronized", "transient", "volatile", "strictfp", "sealed",
		"default", "const", "override", "virtual", "readonly", "unsigned", "inline", "internal", "extern", "async",
		"export", "friend":
		return true
	}
	return false
}

// startsOperand reports whether kind starts an operand, and cannot go on with the one before as '(' and '-' can.
func startsOperand(kind syntax.Kind) bool {
	return kind == syntax.New || kind.EndsOperand() && kind != syntax.RightParen && kind != syntax.RightBracket
}

// isStatementWord reports whether kind is a keyword that no expression holds.
func isStatementWord(kind syntax.Kind) bool {
	switch kind {
	case syntax.Int, syntax.Boolean, syntax.Extends, syntax.Instanceof: // "new int[n]", "List<? extends A>"
		return false
	}
	return kind.IsKeyword() && !startsOperand(kind)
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
	depth := 0
	for at := i; m.Kind(at) != syntax.EOT && at < i+longest; at++ {
		m.Spend(1)
		switch {
		case opener == syntax.LeftBrace: // A slip in some other bracket inside does not hide the end of a block.
			depth += tape.BraceSurplus(m.Token(at))
		case m.Kind(at).IsOpener():
			depth++
		case m.Kind(at).IsCloser():
			depth--
		}
		if depth == 0 {
			return m.sequence(at, opener.Partner())
		}
	}
	return noMatch
}

// matchUpTo matches one or more tokens and whole groups, up to a stop or a closer.
func (m matcher) matchUpTo(i int, stops func(int) bool) int {
	const longestRun = 10 * tape.LongestItem // keeps a failed match cheap in an enormous statement
	start := i
	for i != noMatch && i < start+longestRun {
		if m.Kind(i) == syntax.EOT || m.Kind(i).IsCloser() || stops(i) {
			break
		}
		m.Spend(1)
		if m.Kind(i).IsOpener() {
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
		if tape.IsBoundary(kind) || kind == syntax.Comma || m.Text(i) == ":" || isStatementWord(kind) {
			return true
		}
		followsOperand := i > start && m.Kind(i-1).EndsOperand() && !m.followsCast(i)
		return followsOperand && (startsOperand(kind) || kind.IsKeyword())
	})
}

// followsCast is true after "(int)".
func (m matcher) followsCast(i int) bool {
	return m.Kind(i-1) == syntax.RightParen && m.isPrimitive(i-2) && m.Kind(i-3) == syntax.LeftParen
}

func (m matcher) matchReference(i int) int {
	if !m.Is(i, syntax.Identifier, syntax.This) || m.Kind(i-1) == syntax.Dot {
		return noMatch
	}
	i = m.skipPairs(i+1, syntax.Dot, syntax.Identifier)
	return max(i, m.matchGroup(i, syntax.LeftBracket))
}

// skipPairs matches two kinds in turn, any number of times.
func (m matcher) skipPairs(i int, first, second syntax.Kind) int {
	for m.sequence(i, first, second) != noMatch {
		i += 2
		m.Spend(2)
	}
	return i
}

func (m matcher) matchType(i int) int {
	isTypeWord := m.Is(i, syntax.Identifier, syntax.Void) || m.isPrimitive(i)
	if !isTypeWord || m.names.IsOnly(m.Text(i), evidence.Variable) {
		return noMatch
	}
	i = max(i+1, m.matchTypeArguments(i+1))
	return m.skipPairs(i, syntax.LeftBracket, syntax.RightBracket)
}

// inTypeArguments is what may stand between '<' and '>', besides names.
var inTypeArguments = []string{",", ".", "[", "]", "?", "int", "boolean", "extends"}

func (m matcher) matchTypeArguments(i int) int {
	depth := 0
	for at := i; at < i+tape.LongestItem; at++ {
		switch kind := m.Kind(at); {
		case kind == syntax.Less:
			depth++
		case depth == 0:
			return noMatch
		case kind == syntax.Greater:
			depth--
			if depth == 0 {
				return at + 1
			}
		case kind != syntax.Identifier && !slices.Contains(inTypeArguments, m.Text(at)):
			return noMatch
		}
	}
	return noMatch
}

// matchStatement matches what can only be a statement, and no member. Without braces,
// the body of an "if" or a loop is left for the next match.
func (m matcher) matchStatement(i int) int {
	afterHeader := m.matchGroup(i+1, syntax.LeftParen)
	switch kind := m.Kind(i); {
	case kind == syntax.Else && m.isElseOfStatements(i), kind == syntax.Do:
		return max(i+1, m.matchGroup(i+1, syntax.LeftBrace))
	case kind == syntax.If || kind == syntax.While || kind == syntax.For:
		return max(afterHeader, m.matchGroup(afterHeader, syntax.LeftBrace), m.sequence(afterHeader, syntax.Semicolon))
	case kind == syntax.Return:
		afterValue := endIf(m.Kind(i+1).StartsOperand(), m.matchExpression(i+1))
		return m.sequence(max(i+1, afterValue), syntax.Semicolon)
	}
	end := m.matchReference(i)
	next := m.Kind(end)
	hasEffect := next.IsAssignment() || next.IsStep() || next == syntax.LeftParen
	if end == noMatch || !hasEffect {
		return noMatch
	}
	return m.sequence(m.matchUpTo(end, m.isBoundary), syntax.Semicolon)
}

// isElseOfStatements tells an "else" that has statements on both sides from one that is a stray word.
func (m matcher) isElseOfStatements(i int) bool {
	return m.Kind(i+1) != syntax.RightBrace && m.matchMember(i+1) == noMatch && i > m.stuck
}

// matchMember matches a field or a method.
func (m matcher) matchMember(i int) int {
	for m.isModifier(i) {
		i++
	}
	name := m.matchType(i)
	if name == noMatch || m.Kind(name) != syntax.Identifier {
		return noMatch
	}
	switch m.Kind(name + 1) {
	case syntax.Assign:
		return m.sequence(m.matchClass("REST", name+1), syntax.Semicolon)
	case syntax.LeftParen:
		return m.matchGroup(m.matchGroup(name+1, syntax.LeftParen), syntax.LeftBrace)
	}
	return m.sequence(name+1, syntax.Semicolon)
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
	if !m.Is(i, syntax.Integer, syntax.Real, syntax.Dot) || m.IsMadeUp(i) {
		return noMatch
	}
	number := javaNumber().FindString(m.Source.Text()[m.Token(i).Start:])
	m.Spend(workOfRegexp + len(number))
	if number == "" || number == m.Text(i) {
		return noMatch
	}
	return m.matchText(number, i)
}
