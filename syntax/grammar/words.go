package grammar

import (
	"regexp"
	"sync"
)

// The tokens once more, as one regular expression, so that a text can be judged
// without the scanner. What is skipped comes first, and then the group for a word.
var lexeme = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\A(?:[ \t\r\n]+|//[^\r\n]*|/\*(?s:.*?)\*/|(` +
		`/\*|[A-Za-z]\w*|\d+(?:\.\d+)?|"(?:[^"\\\r\n]|\\[btnfr"'\\])*"|[<>=!]=|&&|\|\||[-+*/<>=!()\[\]{};,.]))`)
})

// AcceptsText reports whether text, in plain UTF-8, is a program.
func (g *Grammar) AcceptsText(text string) bool {
	var words []string
	for text != "" {
		match := lexeme().FindStringSubmatch(text)
		if match == nil {
			return false
		}
		if match[1] != "" { // An unclosed "/*" is a word that no rule has.
			words = append(words, match[1])
		}
		text = text[len(match[0]):]
	}
	return g.accepts(words)
}
