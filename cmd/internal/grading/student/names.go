package student

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// wordsOf returns the words of a name in lower case, without accents: "O'Neil, Zoë" gives oneil and zoe.
func wordsOf(name string) []string {
	plain := strings.Map(func(r rune) rune {
		switch {
		case unicode.IsLetter(r), unicode.IsDigit(r):
			return unicode.ToLower(r)
		case unicode.IsMark(r), strings.ContainsRune("'’?\uFFFD", r):
			return -1
		}
		return ' '
	}, norm.NFD.String(name))
	return strings.Fields(plain)
}

// Squeezed returns a name as Canvas puts it in the name of a file: "Team A" gives "teama".
func Squeezed(name string) string { return strings.Join(wordsOf(name), "") }

// spellingsOf returns a name squeezed, starting from each word in turn. "Jo Doe" gives jodoe and doejo.
func spellingsOf(name string) (spellings []string) {
	const mostWords = 12 // A cell that has more is no name.
	words := wordsOf(name)
	for first := range min(len(words), mostWords) {
		spellings = append(spellings, strings.Join(slices.Concat(words[first:], words[:first]), ""))
	}
	return spellings
}

// namesAgree reports whether two names can be one person's. It checks a match of IDs, so it is lenient.
func namesAgree(a, b string) bool {
	if isUnknown(a) || isUnknown(b) {
		return true
	}
	return isFormOf(a, b) || isFormOf(b, a)
}

// isUnknown allows for a name that was saved as "??", and for an email that stands in for a name.
func isUnknown(name string) bool { return Squeezed(name) == "" || strings.Contains(name, "@") }

func isFormOf(short, full string) bool {
	return slices.Contains(spellingsOf(full), Squeezed(short)) ||
		slices.Contains(spellingsOf(withoutNonASCII(full)), Squeezed(short)) || // "Zo? Li"
		isAbridged(wordsOf(short), wordsOf(full))
}

func withoutNonASCII(name string) string {
	return strings.Map(func(r rune) rune {
		if r >= utf8.RuneSelf {
			return -1
		}
		return r
	}, norm.NFC.String(name))
}

// isAbridged takes "Rob Roe" for "Roe, Robert James": one word is whole, and each of the others starts a word.
func isAbridged(short, full []string) bool {
	if !sharesWord(short, full) {
		return false
	}
	unused := slices.Clone(full)
	for _, word := range short {
		i := slices.Index(unused, word)
		if i < 0 && !unicode.IsDigit([]rune(word)[0]) { // "Student 1" is not short for "Student 12".
			i = slices.IndexFunc(unused, func(whole string) bool { return strings.HasPrefix(whole, word) })
		}
		if i < 0 {
			return false
		}
		unused = slices.Delete(unused, i, i+1)
	}
	return true
}

func sharesWord(a, b []string) bool {
	return slices.ContainsFunc(a, func(word string) bool { return slices.Contains(b, word) })
}
