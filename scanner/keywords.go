package scanner

import "minijava/syntax"

// A packedName holds the last eight characters of a name, one to a byte. No keyword
// is that long, so a name is a keyword exactly if the two pack to the same number.
type packedName uint64

// A keywordTable is a perfect hash table: one multiplication finds the only keyword
// that a name can be, and one comparison settles it.
type keywordTable [64]struct {
	name packedName
	kind syntax.Kind
}

// The constant was found by trying random ones until no two keywords shared a slot.
func slotOf(name packedName) packedName { return name * 0x78e510617311d8a3 >> 58 }

func (t *keywordTable) kindOf(name packedName) syntax.Kind {
	slot := &t[slotOf(name)]
	if slot.name == name {
		return slot.kind
	}
	return syntax.Identifier
}

var keywordsOf = func() (tables [syntax.Appel + 1]keywordTable) {
	for _, dialect := range syntax.Dialects() {
		for _, kind := range dialect.Keywords() {
			var name packedName
			for _, c := range kind.String() {
				name = name<<8 | packedName(c)
			}
			slot := &tables[dialect][slotOf(name)]
			if slot.name != 0 || len(kind.String()) >= 8 {
				panic("the keyword table cannot hold " + kind.String())
			}
			slot.name, slot.kind = name, kind
		}
	}
	return tables
}()
