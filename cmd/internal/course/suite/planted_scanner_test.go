package suite

import (
	"slices"
	"strings"
)

// A student is a comp520 front end with one planted bug, or with none.
type student struct {
	bug    string
	known  map[string]bool // every bug that has been asked about
	tokens []string        // Names and numbers have "id:" and "int:" in front.
}

func (s *student) has(bug string) bool {
	s.known[bug] = true
	return s.bug == bug
}

type rejection struct{}

func require(condition bool) {
	if !condition {
		panic(rejection{})
	}
}

func (s *student) scan(text string) {
	for text != "" {
		if rest := s.skip(text); len(rest) < len(text) {
			text = rest
			continue
		}
		token, length := s.token(text)
		if token == "" {
			if s.has("an illegal character ends the text") || text[0] == 0 && s.has("NUL ends the text") || len(text) == 1 && s.has("the last character is dropped") {
				return
			}
			require(s.has("illegal characters are skipped"))
			text = text[1:]
			continue
		}
		if token == "/" && len(text) == 1 && s.has("a final / is dropped") {
			return
		}
		if n := len(s.tokens); n > 0 && token == "=" && len(s.tokens[n-1]) == 1 && strings.ContainsAny(s.tokens[n-1], "<>=!") &&
			s.has("a space is allowed in "+s.tokens[n-1]+"=") {
			token, s.tokens = s.tokens[n-1]+"=", s.tokens[:n-1]
		}
		s.tokens, text = append(s.tokens, token), text[length:]
	}
}

func (s *student) skip(text string) string {
	switch c := text[0]; {
	case c == ' ', c == '\n', c == '\t' && !s.has("tab is illegal"), c == '\r' && !s.has("CR is illegal"),
		c == '\f' && s.has("form feed is a blank"):
		return text[1:]
	case strings.HasPrefix(text, "//"):
		end := strings.IndexAny(text, "\r\n")
		if s.has("only LF ends a // comment") {
			end = strings.Index(text, "\n")
		}
		if end == 2 && s.has("an empty // comment takes the next line too") {
			end += 1 + strings.Index(text[3:]+"\n", "\n")
		}
		if end < 0 {
			require(!s.has("a // comment needs a line end"))
			return ""
		}
		return text[end:]
	case strings.HasPrefix(text, "/*"):
		return s.skipBlockComment(text)
	}
	return text
}

func (s *student) skipBlockComment(text string) string {
	i, depth := 2, 1
	if s.has("/*/ is a whole comment") {
		i = 1
	} else if s.has("/**/ is not a whole comment") {
		i = 3
	}
	for ; i < len(text); i++ {
		require(text[i] < 0x80 || !s.has("a comment must be ASCII"))
		switch {
		case strings.HasPrefix(text[i:], "*/"):
			if i, depth = i+1, depth-1; depth == 0 {
				rest := text[i+1:]
				require(!strings.HasPrefix(rest, "/*") || !s.has("one comment cannot follow another"))
				require(rest != "" || !s.has("a comment cannot end the file"))
				return rest
			}
		case strings.HasPrefix(text[i:], "/*") && s.has("comments nest"):
			depth++
		case strings.HasPrefix(text[i:], "**") && s.has("**/ closes no comment"):
			i++
		case text[i] == '/' && s.has("any / closes a comment"):
			return text[i+1:]
		}
	}
	require(s.has("a comment may stay open"))
	return ""
}

func (s *student) token(text string) (token string, length int) {
	isLetter := func(c byte) bool {
		return 'a' <= c|0x20 && c|0x20 <= 'z' || c >= 0x80 && s.has("letters may be non-ASCII")
	}
	isDigit := func(c byte) bool { return '0' <= c && c <= '9' }
	run := func(in func(byte) bool) string {
		for length = 1; length < len(text) && in(text[length]); {
			length++
		}
		return text[:length]
	}
	switch c := text[0]; {
	case isLetter(c), c == '_' && s.has("a name may start with _"), c == '$' && s.has("a name may start with $"):
		name := run(func(c byte) bool {
			return isLetter(c) || isDigit(c) && !s.has("no digits in names") || c == '_' && !s.has("no _ in names") || c == '$' && s.has("$ in names")
		})
		return s.word(name), length
	case isDigit(c), c == '-' && len(text) > 1 && isDigit(text[1]) && s.has("a minus is part of a number"):
		number := run(func(c byte) bool {
			return isDigit(c) || c == '.' && s.has("reals are integers") || isLetter(c) && s.has("letters in numbers")
		})
		require(len(number) < 11 || !s.has("large numbers overflow"))
		if len(number) > 1 && c == '0' && s.has("leading zeros are dropped") {
			number = strings.TrimLeft(number, "0")
		}
		return "int:" + number, length
	case c == '"' && s.has("strings exist"):
		return "int:string", 2 + strings.Index(text[1:], `"`)
	}
	for _, operator := range []string{"<=", ">=", "==", "!=", "&&", "||"} {
		if strings.HasPrefix(text, operator) {
			return operator, 2
		}
	}
	switch c := text[:1]; {
	case strings.HasPrefix(text, "--") && s.has("-- is one token"):
		return "--", 2
	case (c == "&" || c == "|") && s.has("a lone "+c+" is doubled"):
		return c + c, 1
	case c == "%" && s.has("% is an operator"):
		return "*", 1
	case strings.ContainsAny(c, "<>=!+-*/()[]{};,."):
		return c, 1
	}
	return "", 0
}

func (s *student) word(name string) string {
	require(len(name) < 256 || !s.has("long names overflow a buffer"))
	if slices.Contains([]string{"null", "String", "main", "for", "length", "extends"}, name) && s.has(name+" is reserved") {
		return name
	}
	for keyword := range strings.FieldsSeq("class public private static void int boolean this return if else while true false new") {
		if name == keyword || strings.EqualFold(name, keyword) && s.has("keywords ignore case") ||
			strings.HasPrefix(name, keyword) && s.has("a keyword is matched by its prefix") {
			return keyword
		}
	}
	return "id:" + name
}
