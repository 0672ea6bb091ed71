package automata

import (
	"fmt"
	"slices"
	"strings"
)

// A Reader reads a language as people write it down: by hand, in LaTeX or in JFLAP. Unlike [ParseIn]
// it takes a sign for what was most likely meant, and says so. The zero value is for flex's notation.
type Reader struct {
	Notation Notation
	Alphabet Set // what Σ stands for; may be nil
}

// A Reading is a language, and the warnings about it.
type Reading struct {
	Expr   *Expr // nil for a table or a JFLAP file
	NFA    *NFA
	Doubts []Warning // The field keeps the name that it was released with.
	// MayBeTextbook is set if a '+' was read as a repetition, but looks like a choice.
	MayBeTextbook bool
}

// A Warning is a part of a text that may have been meant in another way than it was read.
type Warning struct {
	Start, End int // byte offsets in the text; both are 0 if it is about the whole
	Message    string
}

// Doubt is the released name of [Warning].
type Doubt = Warning

func (w word) warningf(format string, args ...any) Warning {
	return Warning{w.offset, w.offset + len(w.text), fmt.Sprintf(format, args...)}
}

// Expression reads an expression, or regular definitions. Even with an error, it gives the warnings so far.
func (r Reader) Expression(text string) (Reading, error) {
	lines := definitionsIn(text)
	if lines == nil {
		lines = []definition{{body: word{text: text}}}
	}
	return r.readDefinitions(lines)
}

// Any reads a JFLAP file, a table, regular definitions or an expression, whichever the text is.
func (r Reader) Any(text string) (Reading, error) {
	if isXML(text) {
		return readJFLAP(text)
	}
	lines := linesOf(text)
	if len(lines) == 1 && !isHeader(lines[0].text) {
		if definitionsIn(text) == nil { // The comments around it are no part of it.
			return r.readDefinitions([]definition{{body: lines[0]}})
		}
		return r.Expression(text)
	}
	table, err := readTable(text)
	if err != nil && definitionsIn(text) != nil {
		return r.Expression(text)
	}
	return table, err
}

// isHeader tells a table that has no rows yet from an expression.
func isHeader(line string) bool {
	first, _, hasMore := strings.Cut(strings.NewReplacer(",", " ", "\t", " ").Replace(line), " ")
	return hasMore && isCorner(first) && !strings.EqualFold(first, "q")
}

// linesOf returns the lines of a text that are neither empty nor comments, without the blanks around them.
func linesOf(text string) (lines []word) {
	offset := 0
	for line := range strings.Lines(strings.ReplaceAll(text, "\r", "\n")) {
		lines = append(lines, word{line, offset}.trimmed())
		offset += len(line)
	}
	isComment := func(line word) bool { return strings.HasPrefix(line.text, "#") }
	lines = slices.DeleteFunc(lines, func(line word) bool { return line.text == "" })
	if len(lines) == 1 { // Alone, "#a*" is an expression.
		return lines
	}
	return slices.DeleteFunc(lines, isComment)
}

func (w word) trimmed() word {
	text := strings.TrimSpace(w.text)
	return word{text, w.offset + strings.Index(w.text, text)}
}

func (w word) slice(start, end int) word { return word{w.text[start:end], w.offset + start} }
