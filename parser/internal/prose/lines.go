package prose

import (
	"slices"
	"strings"
	"unicode"
)

// A kind says whether a line is prose.
type kind int

const (
	code kind = iota
	perhaps
	surely
)

// A judge knows which words belong to the program.
type judge struct {
	isKeyword func(word string) bool
	inCode    map[string]bool
	isOutside bool // of the program, where "n = 5" is more likely a sample of its input
}

func (j judge) isStrange(word string) bool {
	return unicode.IsLetter([]rune(word)[0]) && !j.isKeyword(word) && !j.inCode[word]
}

// endsAsCode is true of what no passage may take with it: the end of a statement, a block's edge, or a comment's.
func endsAsCode(line string) bool {
	unquoted := withoutStrings(line)
	upsetsBlocks := strings.Count(unquoted, "{") != strings.Count(unquoted, "}") || strings.HasPrefix(unquoted, "}")
	return strings.HasSuffix(unquoted, ";") || upsetsBlocks || strings.Contains(line, "/*") || strings.Contains(line, "*/")
}

func (j judge) kindOf(line string) kind {
	unquoted := withoutStrings(line)
	words := wordsOf(unquoted)
	switch {
	case endsAsCode(line):
		return code
	case len(words) == 0:
		return perhaps
	case j.isHeading(unquoted), j.isAddress(line):
		return surely
	case strings.HasSuffix(unquoted, "}"):
		return code
	case j.isSentence(unquoted), isPath(unquoted), isMarkup(unquoted), isOneWord(unquoted) && j.isStrange(unquoted):
		return surely
	case !strings.HasPrefix(unquoted, words[0]):
		return perhaps
	case j.isKeyword(words[0]), j.inCode[words[0]] && !j.isOutside:
		return code
	}
	return perhaps
}

// isSentence is true of "Add the two numbers", and false of "Shop corner", "x = a b" and "public int get size".
func (j judge) isSentence(line string) bool {
	const fewestWords, surePairs = 3, 3
	fields := strings.Fields(line)
	strangePairs, plain := 0, 0
	wasStrange := false
	for _, field := range fields {
		word := strings.TrimRight(field, ".,:?!")
		isStrange := isOneWord(word) && j.isStrange(word)
		if isOneWord(word) {
			plain++
		}
		if isStrange && wasStrange {
			strangePairs++
		}
		wasStrange = isStrange && word == field
	}
	mayBeStatement := j.isKeyword(fields[0]) || strings.ContainsAny(line, "=(")
	return strangePairs >= surePairs || strangePairs > 0 && plain >= fewestWords && !mayBeStatement
}

// isHeading is true of "Sample output: 6" and "Example 2:".
func (j judge) isHeading(line string) bool {
	title, rest, hasColon := strings.Cut(line, ":")
	fields := strings.Fields(title)
	isPlain := len(fields) > 0 && !slices.ContainsFunc(fields, func(field string) bool { return len(wordsOf(field)) != 1 })
	if !hasColon || !isPlain || strings.HasPrefix(rest, "=") || strings.HasPrefix(rest, "-") && len(rest) > 1 {
		return false
	}
	return isOneWord(fields[0]) && unicode.IsUpper([]rune(title)[0]) && j.isStrange(fields[0])
}

// isAddress is true of "http://example.org", most of which a scanner takes for a comment.
func (j judge) isAddress(line string) bool {
	scheme, _, isFound := strings.Cut(line, "://")
	return isFound && isOneWord(scheme) && !j.isKeyword(scheme)
}

func isPath(line string) bool {
	hasFolders := strings.Count(line, "/") > 1 || strings.Count(line, `\`) > 1
	return strings.Index(line, `:\`) == len("C") || hasFolders && !strings.ContainsAny(line, " =()")
}

func isMarkup(line string) bool {
	return strings.HasPrefix(line, "<") && strings.HasSuffix(line, ">") && strings.Contains(line, "</")
}

func isOneWord(text string) bool {
	words := wordsOf(text)
	return len(words) == 1 && words[0] == text && unicode.IsLetter([]rune(text)[0])
}
