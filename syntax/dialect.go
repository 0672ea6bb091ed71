package syntax

import "fmt"

// A Dialect is one of the languages that go by the name MiniJava.
type Dialect uint8

// The dialects. The zero value is the default.
const (
	MiniJava Dialect = iota // Comp520 with null and string literals
	Comp520                 // the first two assignments of UNC's COMP 520
	Appel                   // Appel and Palsberg's textbook
)

var dialectNames = [...]string{MiniJava: "minijava", Comp520: "comp520", Appel: "appel"}

// Dialects returns every dialect, the default first.
func Dialects() []Dialect { return []Dialect{MiniJava, Comp520, Appel} }

// String returns the name that the --dialect flag takes.
func (d Dialect) String() string { return dialectNames[d] }

// UnmarshalText sets d to the dialect with the given name.
func (d *Dialect) UnmarshalText(name []byte) error {
	for _, known := range Dialects() {
		if known.String() == string(name) {
			*d = known
			return nil
		}
	}
	return fmt.Errorf("unknown dialect %q: choose minijava, comp520 or appel", name)
}

// Keywords returns the words that d reserves.
func (d Dialect) Keywords() []Kind {
	keywords := []Kind{Class, Public, Private, Static, Void, Int, Boolean, This, Return, If, Else, While, True, False, New}
	if d != Comp520 {
		keywords = append(keywords, Null)
	}
	if d == Appel {
		keywords = append(keywords, Extends)
	}
	return keywords
}
