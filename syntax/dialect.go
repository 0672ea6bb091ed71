package syntax

import "minijava/syntax/feature"

// A Dialect is one of the languages that go by the name MiniJava: a base, with any
// features added or removed. Dialects are comparable.
//
// The lowest bits hold the base, and the rest the features that differ from it.
type Dialect uint64

// The bases. The zero value is the default.
const (
	MiniJava Dialect = iota // Comp520 with null and string literals
	Comp520                 // the first two assignments of UNC's COMP 520
	Appel                   // Appel and Palsberg's textbook
)

const baseBits = 2

// This fails to compile once there are more features than a Dialect has room for.
const _ = Dialect(feature.All << baseBits)

const comp520Features = feature.LeadingZeros |
	feature.FreeMain | feature.MainBody | feature.Modifiers | feature.Void | feature.MemberOrder |
	feature.ObjectArrays |
	feature.InitialisedLocals | feature.BlockLocals | feature.LocalsAnywhere | feature.LocalsAsBody |
	feature.OptionalElse | feature.ReturnAnywhere | feature.CallStatements | feature.AnyTarget |
	feature.Less | feature.LessEqual | feature.Greater | feature.GreaterEqual | feature.Equal | feature.NotEqual |
	feature.Or | feature.Divide | feature.Negate | feature.FieldAccess | feature.BareCalls

const appelFeatures = feature.LeadingZeros | feature.ReservedNull |
	feature.Extends | feature.BareLocals | feature.Chaining | feature.Less

var bases = [1 << baseBits]struct {
	name     string
	features feature.Set
}{
	MiniJava: {"minijava", comp520Features | feature.Null | feature.ReservedNull | feature.Strings},
	Comp520:  {"comp520", comp520Features},
	Appel:    {"appel", appelFeatures},
}

// Dialects returns the bases, the default first.
func Dialects() []Dialect { return []Dialect{MiniJava, Comp520, Appel} }

// Base returns the dialect that d is a change of, which may be d.
func (d Dialect) Base() Dialect { return d & (1<<baseBits - 1) }

// Features returns the features in force.
func (d Dialect) Features() feature.Set { return bases[d.Base()].features ^ feature.Set(d>>baseBits) }

// Has reports whether all the given features are in force.
func (d Dialect) Has(features feature.Set) bool { return d.Features().Has(features) }

// With returns d with more features, and those that they bring.
func (d Dialect) With(features feature.Set) Dialect {
	return d.having(d.Features() | features | features.Brought())
}

// Without returns d less some features, and any that would bring them back.
func (d Dialect) Without(features feature.Set) Dialect {
	return d.having(d.Features() &^ (features | features.Bringers()))
}

func (d Dialect) having(features feature.Set) Dialect {
	return d.Base() | Dialect(features^bases[d.Base()].features)<<baseBits
}

// Changes returns the fewest features to add to d's base, and those to remove, to get d.
func (d Dialect) Changes() (added, removed feature.Set) {
	added = d.Features() &^ d.Base().Features()
	return added &^ added.Brought(), d.Base().Features() &^ d.Features()
}

// Keywords returns the words that d reserves.
func (d Dialect) Keywords() (keywords []Kind) {
	for kind := range Kinds() {
		if kind.IsKeyword() && kind.IsScannedWith(d.Features()) {
			keywords = append(keywords, kind)
		}
	}
	return keywords
}
