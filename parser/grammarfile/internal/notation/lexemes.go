package notation

import (
	"cmp"
	"fmt"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/syntax"
)

// A lexeme is one name, terminal or sign of a grammar file.
type lexeme struct {
	syntax.Span
	form form
	text string // without quotes or angle brackets

	isFirstInLine bool
	operator      *lexeme // of a mark
	meaning
}

func (l lexeme) isOpener() bool { return l.text == "(" || l.text == "[" || l.text == "{" }
func (l lexeme) isCloser() bool { return l.text == ")" || l.text == "]" || l.text == "}" }

// A form is how a lexeme is written.
type form int

const (
	bareName      form = iota // Stmt
	bracketedName             // <stmt>
	inQuotes                  // "while"
	sign                      // | or <=, or a number
	aMark                     // %prec UMINUS
	aNote                     // %gap(1)
)

// commentOf returns the comment that text starts with, or "". One that is never closed is the whole text.
func commentOf(text string, hasQuotes bool) string {
	closer := ""
	switch {
	case strings.HasPrefix(text, "//"), hasQuotes && strings.HasPrefix(text, "#"):
		return chars.FirstLine(text)
	case strings.HasPrefix(text, "/*"):
		closer = "*/"
	case hasQuotes && strings.HasPrefix(text, "(*"):
		closer = "*)"
	default:
		return ""
	}
	if length := strings.Index(text[2:], closer); length >= 0 {
		return text[:2+length+2]
	}
	return text
}

// closersOf returns the quotes that may close a terminal, or "" if c opens none. Word processors mix them up.
func closersOf(c rune) string {
	switch c {
	case '"', '\'':
		return string(c)
	case '“', '”', '„':
		return `”“"`
	case '‘', '’':
		return `’‘'`
	}
	return ""
}

// terminalOf reads the terminal in quotes that a line starts with. The length is 0 if it is not closed.
func terminalOf(line string) (terminal string, length int) {
	opener := chars.FirstOf(line)
	inside := line[len(string(opener)):]
	closers := closersOf(opener)
	var text strings.Builder
	for rest := inside; rest != ""; {
		c := chars.FirstOf(rest)
		rest = rest[len(string(c)):]
		if strings.ContainsRune(closers, c) {
			return text.String(), len(line) - len(rest)
		}
		if c == '\\' {
			c, rest = afterBackslash(rest, closers)
		}
		text.WriteRune(c)
	}
	return "", 0
}

// afterBackslash reads the rest of an escape: "\"", "\\" or "\x22". Any other backslash is itself, as in "\".
func afterBackslash(text, closers string) (c rune, rest string) {
	if rest, isQuote := strings.CutPrefix(text, "x22"); isQuote {
		return '"', rest
	}
	if chars.PrefixAmong(text, `\`, closers+closers) == "" {
		return '\\', text
	}
	c = chars.FirstOf(text)
	return c, text[len(string(c)):]
}

// symbolOf returns the longest symbol that text starts with: one of Java's, or of a few that other languages have.
func symbolOf(text string) string {
	long := chars.PrefixAmong(text, ">>>=", ">>>", "<<=", ">>=", "...", "->", "::", "++", "--", "&&", "||", "<<", ">>",
		"==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", "&=", "|=", "^=", "%=", ":=", "<>", "..", "<-", "=>")
	return cmp.Or(long, string(chars.FirstOf(text)))
}

// A cutter cuts a file into its title, directives and definitions.
type cutter struct {
	*reader
	at            int
	lineEnd       int // kept, so that a long line is not searched again for each lexeme
	isFirstInLine bool
	lexemes       int
	hasMetQuote   bool
	hasStopped    bool
}

func (c *cutter) rest() string { return c.text[c.at:] }

func (c *cutter) restOfLine() string {
	if c.at >= c.lineEnd {
		c.lineEnd = c.at + len(chars.FirstLine(c.rest()))
	}
	return c.text[c.at:c.lineEnd]
}

func (c *cutter) take(length int) syntax.Span {
	c.at += length
	return syntax.SpanOf(c.at-length, c.at)
}

func (c *cutter) stop(place syntax.Span, message, help string) {
	c.log.Fail(place, message, help)
	c.hasStopped = true
}

func (c *cutter) cut() {
	c.isFirstInLine = true
	for c.skipBlanksAndComments(); c.rest() != "" && !c.hasStopped; c.skipBlanksAndComments() {
		switch {
		case c.isFirstInLine && isDirective(c.rest()):
			c.readDirective(c.take(len(c.restOfLine())))
		case c.atHead():
			c.takeHead()
		case len(c.definitions) == 0:
			c.title = append(c.title, c.take(len(c.restOfLine())))
		case labelOf(c.rest()) != "" && chars.IsBlankInLine(rune(c.text[c.at-1])):
			c.take(len(labelOf(c.rest())))
		default:
			c.takeLexeme()
		}
		c.isFirstInLine = false
	}
}

func (c *cutter) skipBlanksAndComments() {
	for {
		blanks := chars.Run(c.rest(), chars.IsBlank)
		c.take(len(blanks))
		c.isFirstInLine = c.isFirstInLine || strings.ContainsFunc(blanks, chars.IsLineEnd)
		// Where a line starts, these two cannot be terminals: a heading, and a comment of Wirth's.
		comment := commentOf(c.rest(), c.hasQuotes || c.isFirstInLine)
		if comment == "" {
			return
		}
		place := c.take(len(comment))
		isClosed := len(comment) >= len("/**/") && chars.PrefixAmong(comment[len(comment)-2:], "*/", "*)") != ""
		if chars.PrefixAmong(comment, "/*", "(*") != "" && !isClosed {
			place.End = place.Start + 2
			c.stop(place, "this comment is never closed", "")
		}
	}
}

func (c *cutter) atHead() bool {
	name, separator := headOf(c.rest())
	switch {
	case separator == "" || separator != c.separator:
		return false
	case !c.isFirstInLine:
		return c.hasQuotes && numberingOf(c.rest()) == ""
	case c.hasQuotes || len(c.definitions) == 0:
		return true
	}
	// In "Stmt = Block |" and then "id = Expr ;", the second line is a choice.
	body := c.definitions[len(c.definitions)-1].body
	mustGoOn := len(body) == 0 || body[len(body)-1].text == "|"
	return !mustGoOn || isSureSeparator(separator) || builtInNamed(unbracketed(name)) == ""
}

func (c *cutter) takeHead() {
	c.take(len(numberingOf(c.rest())))
	head := c.takeName()
	c.take(len(chars.Run(c.rest(), chars.IsBlank)))
	c.take(len(c.separator))
	c.definitions = append(c.definitions, definition{head: head})
}

func unbracketed(name string) string { return strings.Trim(name, "<>") }

func (c *cutter) takeName() lexeme {
	written := chars.NameOf(c.rest())
	name := lexeme{Span: c.take(len(written)), form: bareName}
	name.text = strings.NewReplacer("’", "'", "′", "'").Replace(typed(unbracketed(written)))
	if written[0] == '<' {
		name.form = bracketedName
	}
	return name
}

func (c *cutter) takeLexeme() {
	c.checkSeparator()
	var next lexeme
	switch rest := c.rest(); {
	case c.isFirstInLine && separatorOf(rest) == c.separator: // The textbook repeats the arrow for each choice.
		next = lexeme{Span: c.take(len(c.separator)), form: sign, text: "|"}
	case chars.NameOf(rest) != "":
		next = c.takeName()
	case closersOf(chars.FirstOf(rest)) != "":
		next = c.takeTerminal()
	case isMark(rest):
		next = c.takeMark()
	case noteOf(rest) != "":
		next = lexeme{Span: c.take(len(noteOf(rest))), form: aNote, text: noteOf(rest)}
	case emptyOf(rest) != "":
		next = lexeme{Span: c.take(len(emptyOf(rest))), form: bareName, text: "ε"}
	case c.atMarked():
		next = c.takeMarked()
	default:
		text := c.signOf(rest)
		next = lexeme{Span: c.take(len(text)), form: sign, text: typed(text)}
	}
	next.isFirstInLine = c.isFirstInLine
	last := &c.definitions[len(c.definitions)-1]
	last.body = append(last.body, next)
	c.lexemes++
	if c.lexemes > 2*MostSymbols {
		c.stop(next.Span, TooManySymbols, "")
	}
}

// The errors for passing the limits.
const (
	TooManyRules   = "the grammar passes the limit of 1,000 rules"
	TooManySymbols = "the grammar passes the limit of 10,000 symbols"
)

func (c *cutter) signOf(text string) string {
	switch {
	case chars.IsDigit(chars.FirstOf(text)):
		return chars.Run(text, chars.IsDigit)
	case c.hasQuotes:
		return string(chars.FirstOf(text))
	}
	return typedSymbolOf(text)
}

func (c *cutter) takeTerminal() lexeme {
	c.hasMetQuote = true
	terminal, length := terminalOf(c.restOfLine())
	if length == 0 {
		place := c.take(len(string(chars.FirstOf(c.rest()))))
		c.stop(place, "this quote is never closed", "a terminal must end on the line where it starts")
	}
	return lexeme{Span: c.take(length), form: inQuotes, text: terminal}
}

// checkSeparator keeps a rule with another separator from becoming a part of the one above.
func (c *cutter) checkSeparator() {
	if !c.isFirstInLine {
		return
	}
	name, separator := headOf(c.restOfLine())
	if separator == "" || separator == c.separator {
		return
	}
	if separator == ":=" && !c.hasQuotes { // Pascal's assignment
		return
	}
	mayBeChoice := !isSureSeparator(separator) && (builtInNamed(unbracketed(name)) != "" || c.isIndented(c.at))
	if c.hasQuotes || !mayBeChoice {
		start := c.at + strings.Index(c.rest(), name) + len(name)
		start += strings.Index(c.text[start:], separator)
		c.stop(syntax.SpanOf(start, start+len(separator)),
			fmt.Sprintf("this rule has '%s', but the first has '%s'", separator, c.separator),
			"use one of them for all")
	}
}

// isIndented reports whether an offset is further right than the name of the last rule.
func (c *cutter) isIndented(offset int) bool {
	return c.columnOf(offset) > c.columnOf(int(c.definitions[len(c.definitions)-1].head.Start))
}

func (r *reader) columnOf(offset int) int {
	return offset - strings.LastIndexAny(r.text[:offset], "\r\n")
}
