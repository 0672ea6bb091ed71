package advice

import (
	"cmp"

	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// An IdiomRow is what the tests that need the parser can see of an idiom.
type IdiomRow struct {
	Example, Words string
	In             tape.Place
	Only, Unless   feature.Set
	compiled       pattern
}

func IdiomRows() (rows []IdiomRow) {
	for _, entry := range idioms() {
		words := cmp.Or(entry.message, "has no "+entry.lacks)
		rows = append(rows, IdiomRow{entry.example, words, entry.in, entry.only, entry.unless, entry.compiled})
	}
	return rows
}

// MatchesIn reports whether the row's pattern fits somewhere in a text, so that its words are not just another row's.
func (r IdiomRow) MatchesIn(text string, dialect syntax.Dialect) bool {
	t := tape.New(syntax.NewSource("", text), scanner.Options{Dialect: dialect}, 0)
	for start := 0; t.Kind(start) != syntax.EOT; start++ {
		adviser := At(t, start, expect.Name)
		if _, end := (matcher{&adviser}).match(r.compiled, start); end != noMatch {
			return true
		}
	}
	return false
}
