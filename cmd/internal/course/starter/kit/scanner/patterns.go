// if patterns

package scanner

import (
	"regexp"
	"unicode/utf8"

	"minijava/cmd/internal/course/starter/kit/syntax"
)

// This file is given. It leaves the classes of tokens to Go's regular expressions.

// Of two patterns that match the same text, the earlier wins.
var patterns = []struct {
	kind       syntax.Kind
	expression *regexp.Regexp
}{
	// insert patterns
	{syntax.Identifier, longest(`[A-Za-z]\w*`)},
	// inserted
}

func longest(expression string) *regexp.Regexp {
	compiled := regexp.MustCompile(`^(?:` + expression + `)`)
	compiled.Longest()
	return compiled
}

// longestMatch returns the longest text at currentChar that a pattern matches. It may be empty.
func (s *Scanner) longestMatch() (kind syntax.Kind, text string) {
	for _, pattern := range patterns {
		if match := pattern.expression.FindString(s.rest); len(match) > len(text) {
			kind = pattern.kind
			text = match
		}
	}
	return kind, text
}

func (s *Scanner) matchLength() int {
	_, text := s.longestMatch()
	return utf8.RuneCountInString(text)
}

// atPattern reports whether a pattern matches at currentChar, and no operator matches more.
func (s *Scanner) atPattern() bool {
	length := s.matchLength()
	// if operators
	for _, operator := range syntax.Operators {
		if s.isAt(string(operator)) && utf8.RuneCountInString(string(operator)) > length {
			return false
		}
	}
	// fi
	return length > 0
}

// fi
