package notation

import (
	"fmt"
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/syntax/grammar"
)

// Handout shows how the file was read: its rules in Wirth's notation, and every token.
// It is a grammar file itself, for the same language.
func (f *File) Handout() string {
	if f.Lexicon.Spec != nil {
		return f.draft().String() + ScannerSection(f.Lexicon.Spec)
	}
	if f.Lexicon.IgnoresCase {
		return f.withTokenLines(nil) + "%ignorecase\n"
	}
	return f.withTokenLines(f.Lexicon.KeywordsInAnyCase())
}

// WithPlainTokens writes the grammar with only words, %token lines and comments. A keyword stays free
// in its letter case if a scanner can read it in capitals as one of a class, and then look it up.
func (f *File) WithPlainTokens() string {
	isOfNoClass := func(word string) bool { return !f.Lexicon.IsOfAClass(strings.ToUpper(word)) }
	return f.withTokenLines(slices.DeleteFunc(f.Lexicon.KeywordsInAnyCase(), isOfNoClass))
}

// withTokenLines writes the rules and then the tokens, of which some words are free in their letter case.
func (f *File) withTokenLines(inAnyCase []string) string {
	var text strings.Builder
	text.WriteString(f.draft().String())
	v := f.Lexicon.Vocabulary
	text.WriteString("\n// Tokens. The longest match wins. Space, tab and line ends separate them.\n")
	for _, class := range v.Classes {
		text.WriteString(describeClass(class) + "\n")
	}
	writeWords(&text, "// Symbols:", v.Symbols)
	isTypable := func(symbol string) bool { return !strings.ContainsFunc(symbol, isOnNoKeyboard) }
	writeWords(&text, "%reserved", slices.Concat(v.Keywords, slices.DeleteFunc(slices.Clone(v.Symbols), isTypable)))
	writeWords(&text, "%unreserved", v.Unreserved)
	writeWords(&text, "%anycase", inAnyCase)
	for _, comment := range v.Comments {
		text.WriteString(commentLine(comment) + "\n")
	}
	if len(v.Comments) == 0 {
		text.WriteString("%comment none\n")
	}
	return text.String()
}

func describeClass(c lexicon.Class) string {
	if c.Pattern != "" {
		return "%token " + grammar.ShowName(c.Name) + " " + c.Pattern
	}
	return fmt.Sprintf("// %s: %s", c.Name, c.Role.Description())
}

func writeWords(text *strings.Builder, label string, words []string) {
	const wordsPerLine = 14
	for line := range slices.Chunk(words, wordsPerLine) {
		text.WriteString(label)
		for _, word := range line {
			if label[0] == '%' && chars.Run(word, chars.IsInWord) != word {
				word = grammar.Quote(word)
			}
			text.WriteString(" " + word)
		}
		text.WriteString("\n")
	}
}

func commentLine(c lexicon.Comment) string {
	line := "%comment " + grammar.Quote(c.Opener)
	if c.Closer != "" {
		line += " " + grammar.Quote(c.Closer)
	}
	if c.Nests {
		line += " nested"
	}
	return line
}
