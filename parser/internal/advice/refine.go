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
// surroundings tell: which of them are one mistake.
func Refine(t *tape.Tape, lexical []reporter.Diagnostic) (refined []reporter.Diagnostic) {
	var path syntax.Span // the string of the last bad escape, if that is a file's path
	for _, d := range lexical {
		switch {
		case d.Code == reporter.BadEscape && d.Span.Start < path.End:
			continue
		case d.Code == reporter.BadEscape:
			if literal, ok := pathAround(t, d.Span.Start); ok {
				path = literal
				doubled := backslashes().ReplaceAllString(t.Source.Spelling(path), `\\`)
				d.Fixes = []reporter.Fix{{Span: path, Text: doubled}}
			}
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
