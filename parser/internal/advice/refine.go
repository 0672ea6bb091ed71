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
			if literal := t.Token(t.IndexAt(d.Span.Start) - 1).Span; literal.End > d.Span.Start && literal.End-literal.Start < tape.LongestLine && isPath(t.Source.Spelling(literal)) {
				path = literal
				d.Fixes = []reporter.Fix{{Span: path, Text: backslashes().ReplaceAllString(t.Source.Spelling(path), `\\`)}}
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

func isPath(literal string) bool {
	return strings.Index(literal, `:\`) == len(`"C`) && !strings.Contains(literal, `\"`)
}

// joinsConditions reports whether both sides of operator i are boolean, so that it is no bitwise one.
func joinsConditions(t *tape.Tape, i int) bool {
	edge := func(step int) int {
		at := i + step
		for depth := 0; max(at-i, i-at) < tape.LongestItem && at > 0; at += step {
			kind := t.Kind(at)
			if kind.IsOpener() {
				depth += step
			} else if kind.IsCloser() {
				depth -= step
			}
			if depth < 0 || kind == syntax.EOT || tape.IsBoundary(kind) ||
				depth == 0 && (kind == syntax.And || kind == syntax.Or || kind == syntax.Comma || kind == syntax.Assign || kind == syntax.Return) {
				break
			}
		}
		return at
	}
	if kind := t.Kind(i); i == 0 || kind != syntax.And && kind != syntax.Or {
		return false
	}
	first, end, names := edge(-1)+1, edge(1), t.NamesAround(i)
	return names.TypeOfTokens(t.Slice(first, i)) == "boolean" && names.TypeOfTokens(t.Slice(i+1, end)) == "boolean"
}
