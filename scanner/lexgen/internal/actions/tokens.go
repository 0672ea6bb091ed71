package actions

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// code is a run of words, literals and symbols.
type code []string

var longSymbols = strings.Fields("++ -- += -= *= /= %= |= &= == != <= >= && || << >> -> :: ##")

func isWordChar(c byte) bool {
	isLetter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
	isDigit := '0' <= c && c <= '9'
	isOther := c == '_' || c == '$' || c >= utf8.RuneSelf
	return isLetter || isDigit || isOther
}

// A word is a name or a number.
func isWord(token string) bool      { return token != "" && isWordChar(token[0]) }
func isName(token string) bool      { return isWord(token) && token[0] > '9' }
func isString(token string) bool    { return strings.HasPrefix(token, `"`) }
func isCharacter(token string) bool { return strings.HasPrefix(token, "'") }

// NextToken returns the length of the token, comment or blank that text starts with.
func NextToken(text string) (length int) {
	through := func(closer string, from int) int {
		if i := strings.Index(text[from:], closer); i >= 0 {
			return from + i + len(closer)
		}
		return len(text)
	}
	switch c := text[0]; {
	case strings.HasPrefix(text, "/*"):
		return through("*/", len("/*"))
	case strings.HasPrefix(text, "//"):
		if end := strings.IndexAny(text, "\r\n"); end >= 0 {
			return end
		}
		return len(text)
	case strings.HasPrefix(text, "\\\r\n"), strings.HasPrefix(text, "\\\n"):
		return through("\n", 0)
	case c == '"' || c == '\'':
		return lengthOfLiteral(text)
	case isWordChar(c):
		for length < len(text) && isWordChar(text[length]) {
			length++
		}
		return length
	}
	for _, symbol := range longSymbols {
		if strings.HasPrefix(text, symbol) {
			return len(symbol)
		}
	}
	return 1
}

// lengthOfLiteral goes up to the quote like the first, or else to the end of the line.
func lengthOfLiteral(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case text[0]:
			return i + 1
		case '\n':
			return i
		case '\\':
			i++
		}
	}
	return len(text)
}

// gap stands between a macro's name and a '(' that is no list of parameters.
const gap = " "

// linesOf returns the tokens of each line.
func linesOf(text string) (lines []code) {
	var line code
	for text != "" {
		token := text[:NextToken(text)]
		text = text[len(token):]
		followsMacroName := len(line) == 3 && line[0] == "#" && line[1] == "define"
		switch {
		case token == "\n" || token == "\r":
			lines = append(lines, line)
			line = nil
		case followsMacroName && token != "(":
			line = append(line, gap)
		case token[0] <= ' ' || token[0] == '\\' || strings.HasPrefix(token, "/*") || strings.HasPrefix(token, "//"):
		default:
			line = append(line, token)
		}
	}
	return append(lines, line)
}

func (c code) at(i int) string {
	if i < 0 || i >= len(c) {
		return ""
	}
	return c[i]
}

// depthOf is 1 for an opening bracket and -1 for a closing one.
func depthOf(token string) int {
	switch token {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// find returns the index of the first of the tokens that is in no brackets, or the length.
func (c code) find(tokens ...string) int {
	depth := 0
	for i, token := range c {
		if depth == 0 && slices.Contains(tokens, token) {
			return i
		}
		depth += depthOf(token)
	}
	return len(c)
}

// group returns what is inside the bracket at i, and the index after its partner.
func (c code) group(i int) (inside code, end int) {
	if depthOf(c.at(i)) != 1 {
		return nil, min(i, len(c))
	}
	end = i + 1 + c[i+1:].find(")", "]", "}")
	return c[i+1 : end], min(end+1, len(c))
}

// split cuts at each separator that is in no brackets.
func (c code) split(separators ...string) (parts []code) {
	for len(c) > 0 {
		end := c.find(separators...)
		parts = append(parts, c[:end])
		c = c[min(end+1, len(c)):]
	}
	return parts
}

func (c code) has(tokens ...string) bool {
	return slices.ContainsFunc(c, func(token string) bool { return slices.Contains(tokens, token) })
}

// only returns the tokens that pass a test.
func (c code) only(test func(string) bool) code {
	return slices.DeleteFunc(slices.Clone(c), func(token string) bool { return !test(token) })
}

// isPath reports whether c is names with one of the separators between each two.
func (c code) isPath(separators ...string) bool {
	for i, token := range c {
		if i%2 == 0 && !isName(token) || i%2 == 1 && !slices.Contains(separators, token) {
			return false
		}
	}
	return len(c)%2 == 1
}

// conditional cuts "a ? b : c" into its parts.
func (c code) conditional() (condition, then, otherwise code, ok bool) {
	question := c.find("?")
	colon := question + c[question:].find(":")
	if colon == len(c) {
		return nil, nil, nil, false
	}
	return c[:question], c[question+1 : colon], c[colon+1:], true
}

// String returns the code with the spaces that people usually write.
func (c code) String() string {
	var text strings.Builder
	for i, token := range c {
		if i > 0 && c.hasSpaceBefore(i) {
			text.WriteByte(' ')
		}
		text.WriteString(token)
	}
	return text.String()
}

func (c code) hasSpaceBefore(i int) bool {
	operators := code{"+", "-", "*", "/", "?"}
	isBesideOperator := operators.has(c[i]) || i > 1 && operators.has(c[i-1]) // The first is a prefix.
	return isBesideOperator || c[i-1] == "," || isWord(c[i]) && isWord(c[i-1])
}

// stringValue returns what a string literal stands for.
func stringValue(literal string) string {
	if value, err := strconv.Unquote(strings.ReplaceAll(literal, `\'`, "'")); err == nil {
		return value
	}
	return strings.Trim(literal, `"`)
}

// numberValue returns what a number, a character literal or a truth value stands for.
func numberValue(token string) (value int, ok bool) {
	switch {
	case token == "true":
		return 1, true
	case token == "false":
		return 0, true
	case token == `'\0'`:
		return 0, true
	case len(token) > 2 && token[0] == '\'':
		r, _, rest, err := strconv.UnquoteChar(strings.Replace(token[1:], `\"`, `"`, 1), '\'')
		return int(r), err == nil && rest == "'"
	}
	n, err := strconv.ParseInt(strings.TrimRight(token, "uUlL"), 0, strconv.IntSize)
	return int(n), err == nil
}
