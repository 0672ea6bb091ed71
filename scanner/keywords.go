package scanner

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A packedName holds the last eight characters of a name, one to a byte. Two shorter
// names are the same exactly if they pack to the same number.
type packedName uint64

const packedLength = 8

func pack(word string) (name packedName) {
	for _, c := range word {
		name = name<<8 | packedName(c)
	}
	return name
}

type keyword struct {
	name     packedName
	spelling string
	kind     syntax.Kind
	isSure   bool // it is short, and reserved in every dialect
}

// keywords is a perfect hash table: one multiplication finds the only keyword that
// a name can be, and one comparison settles it for nearly every name.
var keywords = func() (table [256]keyword) {
	for kind := range syntax.Kinds() {
		if !kind.IsKeyword() {
			continue
		}
		name := pack(kind.String())
		slot := &table[slotOf(name)]
		if slot.name != 0 {
			panic("slotOf needs a new constant: " + kind.String() + " shares a slot with " + slot.kind.String())
		}
		isShort := len(kind.String()) < packedLength
		*slot = keyword{name: name, spelling: kind.String(), kind: kind, isSure: isShort && kind.IsScannedWith(feature.None)}
	}
	return table
}()

// The constant was found by trying random ones until no two keywords shared a slot.
func slotOf(name packedName) packedName { return name * 0xa6f38e3e767fe953 >> 56 }

// closestKeyword returns the only keyword that a word can be.
func closestKeyword(word packedName) *keyword { return &keywords[slotOf(word)] }

// keywordOrName tells whether the word from start up to currentChar is a name, or is the keyword k in this dialect.
// It is apart from closestKeyword so that each is small enough for the compiler to put inside Scan.
func (s *Scanner) keywordOrName(word packedName, start int, k *keyword) syntax.Kind {
	if k.name != word {
		return syntax.Identifier
	}
	// "for" is a keyword in only some dialects, and "discontinue" packs as "continue" does.
	if k.isSure || (k.kind.IsScannedWith(s.features) && s.text[start:s.offset] == k.spelling) {
		return k.kind
	}
	return syntax.Identifier
}
