package layout

import (
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// DoubledLine words the line that starts at an offset, if that has a word and is the same as the line above.
func DoubledLine(source *syntax.Source, start syntax.Offset) (d reporter.Diagnostic, isDoubled bool) {
	text := source.Text()
	line := text[start:min(len(text), int(start)+longestLine)]
	line = strings.TrimSpace(line[:strings.IndexAny(line+"\n", "\r\n")])
	before := strings.TrimSpace(text[max(0, start-longestLine):start])
	above := strings.TrimSpace(before[strings.LastIndexAny(before, "\r\n")+1:])
	if line != above || !strings.Contains(line, " ") {
		return d, false
	}
	span := syntax.SpanOf(int(start), int(start)+len(line))
	return reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: span, Message: "this line is written twice", Label: "remove one",
		Fixes: []reporter.Fix{Removal(source, span)},
	}, true
}

// RunTogether words a word that lacks a space in the middle.
func RunTogether(source *syntax.Source, word syntax.Span, middle syntax.Offset) reporter.Diagnostic {
	const longestShown = 40
	parted := source.Text()[word.Start:middle] + " " + source.Text()[middle:word.End]
	return reporter.Diagnostic{
		Code: reporter.MissingToken, Span: word, Fixes: []reporter.Fix{{Span: word, Text: parted}},
		Message: "'" + escape.Shorten(source.Spelling(word), longestShown) + "' is two words that have run together",
		Label:   "write '" + escape.Shorten(parted, longestShown) + "'",
	}
}

// StringOverLines is for a string that is open at the end of a line. It returns the next quote, and the fixes that
// put an escape for each line end before that; or no fixes, if a line that ends as code comes first.
func StringOverLines(text string, lineEnd syntax.Offset) (quote syntax.Offset, fixes []reporter.Fix) {
	const longest = 4000
	inside, _, isClosed := strings.Cut(text[lineEnd:min(len(text), int(lineEnd)+longest)], `"`)
	for at := 0; isClosed && at < len(inside); at++ {
		if inside[at] != '\r' && inside[at] != '\n' {
			continue
		}
		if before := strings.TrimSpace(inside[:at]); before != "" && strings.ContainsAny(before[len(before)-1:], ";{}") {
			return 0, nil
		}
		start := at
		if strings.HasPrefix(inside[at:], "\r\n") {
			at++
		}
		fixes = append(fixes, reporter.Fix{Span: syntax.SpanOf(int(lineEnd)+start, int(lineEnd)+at+1), Text: `\n`})
	}
	return lineEnd + syntax.Offset(len(inside)), fixes
}
