package stages

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
)

// A Lexicon sorts a language's tokens by how a student's scanner reads them.
type Lexicon struct {
	Keywords  []string // that are read as one of a class, and then looked up
	InAnyCase []string // those of them whose letter case is free
	Symbols   []string // of one character
	Operators []string // of several
	Classes   []Class
	Comments  []grammarfile.Comment

	LoneHalves     []string // such as &, where only && is a token
	HasStrings     bool     // that are read by hand; and so for characters
	HasCharacters  bool
	RefusesStrings bool // as a MiniJava without them does, with one error for each
}

// A Class is a kind of token that has many spellings.
type Class struct {
	grammarfile.Class
	IsByHand bool // and not by a regular expression
}

// IsQuoted reports whether c is read by hand from quote to quote, and so can run away.
func (c Class) IsQuoted() bool {
	return c.IsByHand && (c.Role == grammarfile.Strings || c.Role == grammarfile.Characters)
}

// LexiconOf returns the tokens of a language.
func LexiconOf(l language.Language) Lexicon {
	vocabulary := l.Grammar().Vocabulary()
	x := Lexicon{Comments: vocabulary.Comments, InAnyCase: l.Grammar().KeywordsInAnyCase()}
	for _, word := range slices.Concat(vocabulary.Keywords, vocabulary.Symbols) {
		switch {
		case l.Grammar().IsOfAClass(word):
			x.Keywords = append(x.Keywords, word)
		case utf8.RuneCountInString(word) == 1:
			x.Symbols = append(x.Symbols, word)
		default:
			x.Operators = append(x.Operators, word)
		}
	}
	isJavaLike := l.Facts().ScansAsJava || x.isJavaLike(vocabulary.Classes)
	for _, class := range vocabulary.Classes {
		quote := map[grammarfile.Role]string{grammarfile.Strings: `"`, grammarfile.Characters: `'`}[class.Role]
		isOwnQuote := class.Pattern == "" && quote != "" && !x.startsWith(quote)
		x.Classes = append(x.Classes, Class{class, isJavaLike || isOwnQuote})
	}
	x.HasStrings = x.ReadsByHand(grammarfile.Strings)
	x.HasCharacters = x.ReadsByHand(grammarfile.Characters)
	x.RefusesStrings = l.Facts().ScansAsJava && !x.HasStrings
	for _, half := range []string{"&", "|"} {
		if slices.Contains(x.Operators, half+half) && !slices.Contains(x.Symbols, half) {
			x.LoneHalves = append(x.LoneHalves, half)
		}
	}
	return x
}

// ReadsByHand reports whether the language has a built-in class, and the student writes a loop for it.
func (x Lexicon) ReadsByHand(role grammarfile.Role) bool {
	return slices.ContainsFunc(x.Classes, func(c Class) bool { return c.Role == role && c.IsByHand })
}

// isJavaLike reports whether there are names and integers, and the first character tells each class.
func (x Lexicon) isJavaLike(classes []grammarfile.Class) bool {
	has := map[grammarfile.Role]bool{}
	for _, class := range classes {
		if class.Pattern != "" {
			return false
		}
		has[class.Role] = true
	}
	for _, word := range slices.Concat(x.Symbols, x.Operators) {
		first, _ := utf8.DecodeRuneInString(word)
		if unicode.IsLetter(first) || unicode.IsDigit(first) || first == '"' || first == '\'' {
			return false
		}
	}
	return has[grammarfile.Names] && has[grammarfile.Integers]
}

func (x Lexicon) startsWith(quote string) bool {
	return slices.ContainsFunc(slices.Concat(x.Symbols, x.Operators), func(word string) bool {
		return strings.HasPrefix(word, quote)
	})
}
