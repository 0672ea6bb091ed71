package notation

import (
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/syntax"
)

// A markdown finds the rules in a README.
type markdown struct{ *reader }

// A fence is the lines between two of Markdown's ```.
type fence struct {
	label string // as "sh" in ```sh
	lines []syntax.Span
}

func isFence(line string) bool { return chars.PrefixAmong(strings.TrimSpace(line), "```", "~~~") != "" }

func (m markdown) findFences() (fences []fence, outside []syntax.Span) {
	isInside := false
	for at, line := range linesOf(m.text) {
		place := syntax.SpanOf(at, at+len(line))
		switch {
		case isFence(line):
			if isInside = !isInside; isInside {
				fences = append(fences, fence{label: strings.Trim(line, "`~ \t")})
			}
		case strings.TrimFunc(line, chars.IsBlank) == "":
		case isInside:
			fences[len(fences)-1].lines = append(fences[len(fences)-1].lines, place)
		default:
			outside = append(outside, place)
		}
	}
	return fences, outside
}

// blankOutProse keeps only what is in those of Markdown's fences that hold rules, if the file has any fences.
func (m markdown) blankOutProse() {
	fences, outside := m.findFences()
	if fences == nil {
		m.blankOutMarkup()
		return
	}
	kept := []byte(m.text)
	for at, line := range linesOf(m.text) {
		copy(kept[at:], strings.Repeat(" ", len(line)))
	}
	separator := m.likeliestSeparator(fences)
	for _, f := range fences {
		if !m.holdsRules(f, separator) {
			m.warnOfSkipped(f.lines, separator, "this fence does not look like a part of the grammar, so it is not read")
			continue
		}
		for _, line := range f.lines {
			copy(kept[line.Start:], m.source.Spelling(line))
		}
	}
	m.text = string(kept)
	m.warnOfSkipped(outside, "", "this line is outside the ``` fences, so it is not read")
}

// isSureSeparator is false for those that prose, programs and command lines have too.
func isSureSeparator(separator string) bool {
	return !slices.Contains([]string{"", "=", ":", ":="}, separator)
}

func (m markdown) warnOfSkipped(lines []syntax.Span, only, message string) {
	for _, place := range lines {
		line := m.source.Spelling(place)
		_, separator := headOf(line)
		isRule := separator != "" && separator != ":" && separator != ":="
		if only != "" {
			isRule = separator == only && isSureSeparator(only)
		}
		if isRule || isDirective(strings.TrimSpace(line)) {
			m.log.Warn(place, message, "")
		}
	}
}

// likeliestSeparator returns the most frequent, and one that only grammars have if there is any.
func (m markdown) likeliestSeparator(fences []fence) (likeliest string) {
	const weightIfSure = 100
	weights := map[string]int{}
	for _, f := range fences {
		for _, line := range f.lines {
			_, separator := headOf(m.text[line.Start:])
			if separator == "" {
				continue
			}
			weights[separator]++
			if isSureSeparator(separator) {
				weights[separator] += weightIfSure
			}
			if weights[separator] > weights[likeliest] {
				likeliest = separator
			}
		}
	}
	return likeliest
}

// holdsRules is false for a command to run, and for a sample program, although that may have "x = 1;".
func (m markdown) holdsRules(f fence, separator string) bool {
	isForShell := slices.Contains([]string{"sh", "bash", "shell", "console", "zsh"}, strings.ToLower(f.label))
	if isForShell && !isSureSeparator(separator) {
		return false
	}
	ofRules := 0
	for i, place := range f.lines {
		line := strings.TrimLeftFunc(m.text[place.Start:], chars.IsBlankInLine)
		_, own := headOf(line)
		isHead := own != "" && (own == separator || isSureSeparator(own))
		if isHead && (i == 0 || isSureSeparator(own)) || isDirective(line) {
			return true
		}
		if isHead || chars.PrefixAmong(line, "|", "//", "#") != "" {
			ofRules++
		}
	}
	return 2*ofRules >= len(f.lines)
}

// blankOutMarkup is for rules in a list, each perhaps between backticks, or with its name in bold.
func (m markdown) blankOutMarkup() {
	kept := []byte(m.text)
	for at, line := range linesOf(m.text) {
		plain := []byte(line)
		start := len(chars.Run(line, chars.IsBlankInLine))
		if chars.PrefixAmong(line[start:], "- ", "* ") != "" {
			plain[start] = ' '
			start += 1 + len(chars.Run(line[start+1:], chars.IsBlankInLine))
		}
		if inner, length := markedOf(line[start:]); length > 0 {
			margin := strings.Repeat(" ", (length-len(inner))/2)
			copy(plain[start:], margin+inner+margin)
		}
		if _, separator := headOf(string(plain)); isSureSeparator(separator) {
			copy(kept[at:], plain)
		}
	}
	m.text = string(kept)
}

// markedOf reads `if` or **if** at the start of a line. The length is 0 if there is no such thing.
func markedOf(line string) (inner string, length int) {
	marker := chars.PrefixAmong(line, "`", "**")
	if marker == "" || len(line) <= len(marker) || chars.IsBlank(chars.FirstOf(line[len(marker):])) {
		return "", 0
	}
	const longest = 400 // so that a line of openers is not searched again for each
	rest := line[len(marker):min(len(line), longest)]
	first := max(1, len(chars.PrefixAmong(rest, `\*`)))
	end := strings.Index(rest[first:], marker) + first
	if end < first || rest[end-1] == ' ' {
		return "", 0
	}
	return rest[:end], end + 2*len(marker)
}

// atMarked is false for the first "**" of "E**T**F".
func (c *cutter) atMarked() bool {
	if chars.PrefixAmong(c.rest(), "`", "**") == "" {
		return false
	}
	_, length := markedOf(c.restOfLine())
	return length > 0 && !chars.IsInWord(rune(c.text[c.at-1]))
}

// takeMarked takes a terminal that is in bold or between backticks. A handout that marks
// even its symbols so is like one with quotes: its bare brackets are notation.
func (c *cutter) takeMarked() lexeme {
	inner, length := markedOf(c.restOfLine())
	if strings.HasPrefix(c.rest(), "*") && len(inner) == 2 {
		inner = strings.TrimPrefix(inner, `\`) // Markdown's escape, as in **\***
	}
	c.hasMetQuote = c.hasMetQuote || !chars.IsWord(inner)
	return lexeme{Span: c.take(length), form: inQuotes, text: inner}
}
