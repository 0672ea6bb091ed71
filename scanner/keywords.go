package scanner

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A packedName holds the last eight characters of a name, one to a byte. Two shorter
// names are the same exactly if they pack to the same number.
type packedName uint64

const packedLength = 8

// keywords is a perfect hash table: one multiplication finds the only keyword that
// a name can be, and one comparison settles it for nearly every name.
var keywords = func() (table [256]keyword) {
	for _, kind := range syntax.MiniJava.With(feature.All).Keywords() {
		var name packedName
		for _, c := range kind.String() {
			name = name<<8 | packedName(c)
		}
		if table[slotOf(name)].name != 0 {
			panic("the keyword table cannot hold " + kind.String())
		}
		table[slotOf(name)] = keyword{name, kind, kind.ReservedBy() == feature.None && len(kind.String()) < packedLength}
	}
	return table
}()

type keyword struct {
	name   packedName
	kind   syntax.Kind
	isSure bool // short, and reserved in every dialect
}

// The constant was found by trying random ones until no two keywords shared a slot.
func slotOf(name packedName) packedName { return name * 0xa6f38e3e767fe953 >> 56 }

// kindOfWord tells whether the name from start up to currentChar, which packs like
// the given keyword, is that keyword in this dialect.
func (s *Scanner) kindOfWord(keyword syntax.Kind, start int) syntax.Kind {
	by := keyword.ReservedBy()
	if (by == feature.None || s.features.HasAny(by)) && s.text[start:s.offset] == keyword.String() {
		return keyword
	}
	return syntax.Identifier
}
