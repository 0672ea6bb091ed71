package syntax

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"minijava/syntax/feature"
	"minijava/syntax/spelling"
)

const removal = "no-"

// String returns d as the --dialect flag takes it.
func (d Dialect) String() string {
	added, removed := d.Changes()
	words := append([]string{bases[d.Base()].name}, added.Names()...)
	for removed != feature.None { // A feature must go before those that it brings.
		next := removed &^ removed.Brought()
		for _, name := range next.Names() {
			words = append(words, removal+name)
		}
		removed &^= next
	}
	return strings.Join(words, ",")
}

// UnmarshalText sets d from a base and its changes, such as "comp520,for,no-divide".
// Commas, blanks or line ends separate the words, and "#" starts a comment.
func (d *Dialect) UnmarshalText(text []byte) error {
	var words []string
	isLineEnd := func(r rune) bool { return r == '\n' || r == '\r' }
	for line := range strings.FieldsFuncSeq(strings.ToLower(string(text)), isLineEnd) {
		line, _, _ = strings.Cut(line, "#")
		words = append(words, strings.FieldsFunc(line, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })...)
	}
	if len(words) == 0 {
		return errors.New("a dialect starts with its base: minijava, comp520 or appel")
	}
	dialect, err := baseNamed(words[0])
	for i := 1; i < len(words) && err == nil; i++ {
		dialect, err = dialect.changedBy(words[i])
	}
	if err == nil {
		*d = dialect
	}
	return err
}

func baseNamed(word string) (Dialect, error) {
	var names []string
	for _, base := range Dialects() {
		names = append(names, base.String())
		if base.String() == word {
			return base, nil
		}
	}
	if feature.Named(strings.TrimPrefix(word, removal)) != feature.None {
		return 0, fmt.Errorf("a dialect starts with its base, as in 'minijava,%s': choose minijava, comp520 or appel",
			word)
	}
	return 0, fmt.Errorf("unknown dialect %.60q (the nearest is '%s'): choose minijava, comp520 or appel",
		word, spelling.Nearest(word, names))
}

func (d Dialect) changedBy(word string) (Dialect, error) {
	name, removes := strings.CutPrefix(word, removal)
	named := feature.Named(name)
	switch bringers := named.Bringers() & d.Features(); {
	case named == feature.None:
		if _, err := baseNamed(word); err == nil {
			return d, fmt.Errorf("'%s' is a base, so it can only be the first word", word)
		}
		return d, fmt.Errorf("unknown feature %.60q: the nearest is '%s%s'",
			word, word[:len(word)-len(name)], spelling.Nearest(name, feature.All.Names()))
	case !removes:
		return d.With(named), nil
	case bringers != feature.None:
		other := (bringers &^ bringers.Brought()).Names()[0]
		return d, fmt.Errorf("'%s' cannot be removed, since '%s' brings it: put '%s%s' first",
			name, other, removal, other)
	}
	return d.Without(named), nil
}
