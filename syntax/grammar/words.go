package grammar

import (
	"regexp"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// lexemeOf gives the tokens once more, as one regular expression, so that a text can
// be judged without the scanner. What is skipped comes first, then the group for a word.
func lexemeOf(dialect syntax.Dialect) *regexp.Regexp {
	w := writer{Dialect: dialect}
	const exponent = `[eE][-+]?\d+`
	words := strings.Join(present(
		`/\*`,
		w.either(feature.UnderscoreNames, `[A-Za-z_]\w*`, `[A-Za-z]\w*`),
		w.either(feature.Reals, `(?:\d+\.?\d*|\.\d+)(?:`+exponent+`)?[dDfF]?`, `\d+(?:\.\d+)?`),
		`"(?:[^"\\\r\n]|\\[btnfr"'\\])*"`,
		w.with(feature.Characters, `'(?:[^'\\\r\n]|\\[btnfr"'\\])'`),
		w.with(feature.Increment, `\+\+|--`),
		w.with(feature.CompoundAssignment, `[-+*/%]=`),
		`[<>=!]=|&&|\|\||[-+*/%<>=!()\[\]{};,.]`,
	), "|")
	return regexp.MustCompile(`\A(?:[ \t\r\n]+|//[^\r\n]*|(` + words + `))`)
}

// AcceptsText reports whether text, in plain UTF-8, is a program. The grammar must be a dialect's.
func (g *Grammar) AcceptsText(text string) bool {
	var words []string
	for text != "" {
		match := g.lexeme().FindStringSubmatch(text)
		if match == nil {
			return false
		}
		text = text[len(match[0]):]
		if match[1] == "/*" {
			var closed bool
			text, closed = g.afterComment(text)
			if !closed {
				return false
			}
		} else if match[1] != "" {
			words = append(words, match[1])
		}
	}
	return g.accepts(words)
}

func (g *Grammar) accepts(words []string) bool {
	p := g.NewParser(false)
	for _, word := range words {
		token := Token{Word: g.Terminal(word), Class: g.Terminal(g.classOf(word))}
		if g.plain.terminals[token.Word].isClass { // "integer" is just a name.
			token.Word = NoTerminal
		}
		if !p.Take(token) {
			return false
		}
	}
	return p.Take(Token{Word: End})
}

// afterComment returns what follows the comment whose opener came just before text.
func (g *Grammar) afterComment(text string) (rest string, closed bool) {
	for depth := 1; depth > 0; {
		closer := strings.Index(text, "*/")
		if closer < 0 {
			return "", false
		}
		// In "/*/" the opener comes first, and takes the star.
		if opener := strings.Index(text[:closer+1], "/*"); opener >= 0 && g.dialect.Has(feature.NestedComments) {
			text = text[opener+2:]
			depth++
		} else {
			text = text[closer+2:]
			depth--
		}
	}
	return text, true
}
