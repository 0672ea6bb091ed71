// Package prose finds lines that are code in no language: a note, a stray word, pasted output or a path.
// It reads only the text, so it is asked only where a parser has failed, and what it finds is tried like any repair.
package prose

import (
	"strconv"
	"strings"
	"unicode"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
)

const (
	reach       = 6000 // bytes that are read on each side of a passage's start
	longestLine = 400
)

// A Finder looks for passages in one source.
type Finder struct {
	Source    *syntax.Source
	IsKeyword func(word string) bool
	Spend     func(bytes int) // is told of the work
}

// A Passage is a run of lines.
type Passage struct {
	syntax.Span
	IsSure bool // its first line reads as no code, and does not just fail to look like it
}

// From returns the passages that start with the line at an offset, the shorter first. Of these lines,
//
//	Output:          surely no code
//	1 2 3            perhaps
//	The sum is 6.    surely
//	6                perhaps
//	int n;           code
//
// they are the first three, and the first four. A passage may start with a line that
// is unsure only outside the program, where there is little else that it could be.
func (f Finder) From(offset syntax.Offset, isOutside bool) (passages []Passage) {
	text := f.Source.Text()
	from := max(0, int(offset)-reach)
	start := from + strings.LastIndexAny(text[from:offset], "\r\n") + 1
	first := linesOf(text, start, min(len(text), start+longestLine))
	j := judge{isKeyword: f.IsKeyword, isOutside: isOutside}
	mayStart := func() bool {
		kind := j.kindOf(first[0].text)
		return kind == surely || kind == perhaps && isOutside
	}
	if len(first) == 0 || !mayStart() { // That is quick, and knowing the program's words would only tell against it.
		return nil
	}
	f.Spend(2 * reach)
	lines := linesOf(text, start, min(len(text), start+reach))
	j.inCode = f.wordsOfCode(from, min(len(text), start+reach))
	if !mayStart() {
		return nil
	}
	var sure, whole Passage
	for i, line := range lines {
		kind := j.kindOf(line.text)
		if kind == code {
			break
		}
		if i == 0 {
			whole = Passage{Span: line.Span, IsSure: kind == surely}
		}
		whole.End = line.End
		if kind == surely {
			sure = whole
		}
	}
	if sure.End > 0 {
		passages = append(passages, sure)
	}
	if whole != sure {
		passages = append(passages, whole)
	}
	return passages
}

type line struct {
	syntax.Span
	text string
}

// linesOf returns the lines that are not blank, without their margins.
func linesOf(text string, from, to int) (lines []line) {
	for from < to {
		length := strings.IndexAny(text[from:to], "\r\n")
		if length < 0 && to < len(text) {
			break
		}
		if length < 0 {
			length = to - from
		}
		whole := text[from : from+length]
		if trimmed := strings.TrimSpace(whole); trimmed != "" {
			start := from + strings.Index(whole, trimmed)
			lines = append(lines, line{syntax.SpanOf(start, start+len(trimmed)), trimmed})
		}
		from += length + 1
	}
	return lines
}

// wordsOfCode returns the words on the lines that are plainly code.
func (f Finder) wordsOfCode(from, to int) map[string]bool {
	known := map[string]bool{}
	for _, line := range linesOf(f.Source.Text(), from, to) {
		unquoted := withoutStrings(line.text)
		words := wordsOf(unquoted)
		startsAsCode := len(words) > 0 && f.IsKeyword(words[0])
		hasMarks := strings.Contains(unquoted, ":=") || strings.ContainsAny(unquoted, ";{") || strings.HasSuffix(unquoted, ")")
		if (startsAsCode || hasMarks) && !(judge{isKeyword: f.IsKeyword}).isSentence(unquoted) {
			for _, word := range words {
				known[word] = true
			}
		}
	}
	return known
}

func withoutStrings(line string) string {
	line, _, _ = strings.Cut(line, "//")
	var kept []string
	for i, piece := range strings.Split(line, `"`) {
		if i%2 == 0 {
			kept = append(kept, piece)
		}
	}
	return strings.TrimSpace(strings.Join(kept, `""`))
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' })
}

// Explain words a passage. The fix makes a comment of each line, if the language has such comments.
func (f Finder) Explain(p Passage, commentOpener string) reporter.Diagnostic {
	const longestShown = 40
	lines := linesOf(f.Source.Text()[:p.End], int(p.Start), int(p.End))
	d := reporter.Diagnostic{Code: reporter.UnexpectedToken, Span: lines[0].Span, Help: "remove them, or make them a comment"}
	switch first := lines[0].text; {
	case len(lines) > 1:
		d.Message = "these lines are not code, down to line " + strconv.Itoa(int(f.Source.Position(p.End).Line))
	case isOneWord(first):
		d.Message = "the word '" + escape.Shorten(first, longestShown) + "' is not code"
		d.Help = "remove it, or finish the line"
	case strings.Contains(first, " "):
		d.Message = "these words are not code"
	default:
		d.Message = "this line is not code"
		d.Help = "remove it, or make it a comment"
	}
	for _, line := range lines {
		if commentOpener != "" {
			start := syntax.Span{Start: line.Start, End: line.Start}
			d.Fixes = append(d.Fixes, reporter.Fix{Span: start, Text: commentOpener + " "})
		}
	}
	if commentOpener == "" {
		d.Fixes = []reporter.Fix{{Span: p.Span}}
	}
	return d
}
