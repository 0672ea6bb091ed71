package advice

import (
	"regexp"
	"strings"
	"sync"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// Refine takes the lexical diagnostics that upset no syntax, and adds what their
// surroundings tell: how sure their fixes are, and which are one mistake.
func Refine(t *tape.Tape, lexical []reporter.Diagnostic) (refined []reporter.Diagnostic) {
	var path syntax.Span // the string of the last bad escape, if that is a file's path
	for _, d := range lexical {
		switch text := t.Source.Spelling(d.Span); {
		case d.Code == reporter.BadEscape && d.Span.Start < path.End:
			continue
		case d.Code == reporter.BadEscape:
			if literal, ok := pathAround(t, d.Span.Start); ok {
				path = literal
				doubled := backslashes().ReplaceAllString(t.Source.Spelling(path), `\\`)
				d.Fixes = []reporter.Fix{{Span: path, Text: doubled}}
				d.Applicability = reporter.Safe
			}
		case d.Code == reporter.IllegalCharacter && (text == "&" || text == "|"):
			d.Applicability = safeIf(joinsConditions(t, t.IndexAt(d.Span.Start)))
		}
		refined = append(refined, withinDialect(t, d))
	}
	return refined
}

var backslashes = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\\\\?`) })

// pathAround returns the string that offset is in, if that is a path such as "C:\temp".
func pathAround(t *tape.Tape, offset syntax.Offset) (literal syntax.Span, ok bool) {
	literal = t.Token(t.IndexAt(offset) - 1).Span
	text := t.Source.Spelling(literal)
	if literal.End <= offset || len(text) >= tape.LongestLine {
		return literal, false
	}
	return literal, strings.Index(text, `:\`) == len(`"C`) && !strings.Contains(text, `\"`)
}

// joinsConditions reports whether both sides of operator i are boolean, so that it is no bitwise one.
func joinsConditions(t *tape.Tape, i int) bool {
	if i == 0 || !t.Is(i, syntax.And, syntax.Or) {
		return false
	}
	first := edgeOfCondition(t, i, -1) + 1
	end := edgeOfCondition(t, i, +1)
	names := t.NamesAround(i)
	left := names.TypeOfTokens(t.Slice(first, i))
	right := names.TypeOfTokens(t.Slice(i+1, end))
	return left == "boolean" && right == "boolean"
}

// edgeOfCondition steps from operator i to the first token that is not part of its operand on that side.
func edgeOfCondition(t *tape.Tape, i, step int) int {
	depth := 0
	at := i + step
	for ; max(at-i, i-at) < tape.LongestItem && at > 0; at += step {
		kind := t.Kind(at)
		if kind.IsOpener() {
			depth += step
		} else if kind.IsCloser() {
			depth -= step
		}
		isSeparator := depth == 0 && t.Is(at, syntax.And, syntax.Or, syntax.Comma, syntax.Assign, syntax.Return)
		if depth < 0 || kind == syntax.EOT || tape.IsBoundary(kind) || isSeparator {
			break
		}
	}
	return at
}
