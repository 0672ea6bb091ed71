package starter

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"minijava/cmd/internal/course/starter/stages"
	"minijava/parser/grammarfile"
)

// symbolNames gives the usual name of a symbol. Any other is named by its characters.
func symbolNames() map[string]string {
	return map[string]string{
		"(": "left paren", ")": "right paren", "[": "left bracket", "]": "right bracket",
		"{": "left brace", "}": "right brace", ";": "semicolon", ",": "comma", ".": "dot", ":": "colon",
		"+": "plus", "-": "minus", "*": "times", "/": "divide", "%": "percent", "^": "caret", "~": "tilde",
		"<": "less", ">": "greater", "=": "assign", "!": "not", "&": "ampersand", "|": "bar", "?": "question",
		"@": "at", "#": "hash", "$": "dollar", "_": "underscore", `\`: "backslash",
		`"`: "double quote", "'": "quote", "`": "backquote",
		"<=": "less equal", ">=": "greater equal", "==": "equal", "!=": "not equal", "<>": "less greater",
		"&&": "and", "||": "or", "++": "increment", "--": "decrement", ":=": "becomes",
		"->": "arrow", "<-": "left arrow", "=>": "double arrow",
	}
}

// wordsOf cuts a name, keyword or symbol into plain words in lower case.
func wordsOf(text string) (words []string) {
	names := symbolNames()
	if name, isKnown := names[text]; isKnown {
		return strings.Fields(name)
	}
	for _, part := range regexp.MustCompile(`[A-Z]?[a-z0-9]+|[A-Z][A-Z0-9]*|[^ ]`).FindAllString(text, -1) {
		name, isKnown := names[part]
		switch first := []rune(part)[0]; {
		case (part == "_" || part == "-") && len(words) > 0 && strings.ContainsAny(strings.ToLower(text), letters):
			// It only joins two words.
		case isKnown:
			words = append(words, strings.Fields(name)...)
		case first < '0' || first > 'z':
			words = append(words, fmt.Sprintf("u%04x", first))
		default:
			words = append(words, strings.ToLower(part))
		}
	}
	if len(words) == 0 || !strings.ContainsAny(words[0][:1], letters) {
		return append([]string{"the"}, words...)
	}
	return words
}

const letters = "abcdefghijklmnopqrstuvwxyz"

func capitalised(words []string) string {
	joined := ""
	for _, word := range words {
		joined += strings.ToUpper(word[:1]) + word[1:]
	}
	return joined
}

// A nameSpace gives out names that all differ.
type nameSpace struct {
	join    func(words []string) string
	isTaken map[string]bool
}

func newNameSpace(join func([]string) string, taken string) nameSpace {
	space := nameSpace{join, map[string]bool{}}
	for name := range strings.FieldsSeq(taken) {
		space.isTaken[name] = true
	}
	return space
}

// reserve returns the name for some words, with a suffix and then a number if that is taken.
func (s nameSpace) reserve(words []string, suffix string) string {
	name := s.join(words)
	if s.isTaken[name] {
		name = s.join(append(slices.Clone(words), suffix))
	}
	for n := 2; s.isTaken[name]; n++ {
		name = s.join(append(slices.Clone(words), suffix, fmt.Sprint(n)))
	}
	s.isTaken[name] = true
	return name
}

// kindNames holds the name of the constant for each kind of token, by its text in a list of tokens.
type kindNames map[string]string

func nameKinds(x stages.Lexicon, h host) kindNames {
	const taken = "EOT Token Position Kind Keywords Symbols Operators KEYWORDS SYMBOLS OPERATORS " +
		"Program Import Type Block Member Param Variable Node Part Rule Leaf NewRule" // the nodes that a keyword could be named like
	space := newNameSpace(h.kindName, taken)
	names := kindNames{"eot": "EOT"}
	for _, class := range x.Classes {
		if class.IsByHand { // The scanner's code has these names.
			names[class.Kind] = space.reserve(wordsOf(kindOfRole(class.Role)), "literal")
		}
	}
	for _, class := range x.Classes {
		if !class.IsByHand {
			names[class.Kind] = space.reserve(wordsOf(class.Kind), "token")
		}
	}
	all := slices.Concat(x.Symbols, x.Operators)
	for _, symbol := range all {
		words := wordsOf(symbol)
		if symbol == "=" && !slices.Contains(all, "==") && !x.RefusesStrings && !x.HasStrings {
			words = []string{"equals"} // It may well be a comparison.
		}
		names[symbol] = space.reserve(words, "symbol")
	}
	for _, keyword := range x.Keywords {
		names[keyword] = space.reserve(wordsOf(keyword), "keyword")
	}
	return names
}

func kindOfRole(role grammarfile.Role) string {
	if role == grammarfile.Names {
		return "identifier"
	}
	return string(role)
}
