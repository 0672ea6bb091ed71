package grammarfile

import (
	"fmt"
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/syntax/grammar"
)

// Handout shows how the file was read: its rules in Wirth's notation, and every token.
// It is a grammar file itself, for the same language.
func (l *Language) Handout() string {
	if l.spec != nil {
		return l.rulesAndLevels() + l.spec.section()
	}
	if l.ignoresCase {
		return l.rulesAndLevels() + l.tokenLines() + "%ignorecase\n"
	}
	return l.rulesAndLevels() + l.tokenLines()
}

func rulesText(rules []grammar.Rule) string {
	var lines strings.Builder
	for _, rule := range rules {
		lines.WriteString(rule.String() + "\n")
	}
	text := strings.ReplaceAll(lines.String(), hardBlank, " ")
	if !strings.Contains(text, `"`) { // Without any quotes, the brackets would be terminals.
		text = strings.Replace(text, " .\n", ` "" .`+"\n", 1)
	}
	return "// [ x ] is optional, and { x } is repeated any number of times.\n\n" + text
}

func (l *Language) tokenLines() string {
	var text strings.Builder
	v := l.vocabulary
	text.WriteString("\n// Tokens. The longest match wins. Space, tab and line ends separate them.\n")
	for _, class := range v.Classes {
		text.WriteString(class.describe() + "\n")
	}
	writeWords(&text, "// Symbols:", v.Symbols)
	isTypable := func(symbol string) bool { return !strings.ContainsFunc(symbol, isOnNoKeyboard) }
	writeWords(&text, "%reserved", slices.Concat(v.Keywords, slices.DeleteFunc(slices.Clone(v.Symbols), isTypable)))
	writeWords(&text, "%unreserved", v.Unreserved)
	for _, comment := range v.Comments {
		text.WriteString(comment.directive() + "\n")
	}
	if len(v.Comments) == 0 {
		text.WriteString("%comment none\n")
	}
	return text.String()
}

func (c Class) describe() string {
	if c.Pattern != "" {
		return "%token " + grammar.ShowName(c.Name) + " " + c.Pattern
	}
	return fmt.Sprintf("// %s: %s", c.Name, c.Role.Description())
}

// Description says in words what the built-in class matches.
func (r Role) Description() string {
	return map[Role]string{
		Names:      "a letter, then letters, digits and _",
		Integers:   "decimal digits",
		Reals:      "Java's decimal forms: 1.5  1.  .5  2e-3  1.5d  3f",
		Strings:    `"..." on one line, with the escapes \b \t \n \f \r \" \' \\`,
		Characters: `'.' around one character, or one of \b \t \n \f \r \" \' \\`,
	}[r]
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

func (c Comment) directive() string {
	line := "%comment " + grammar.Quote(c.Opener)
	if c.Closer != "" {
		line += " " + grammar.Quote(c.Closer)
	}
	if c.Nests {
		line += " nested"
	}
	return line
}
