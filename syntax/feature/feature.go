// Package feature names the switches that a dialect of MiniJava is made of.
package feature

import (
	"iter"
	"math/bits"
	"strings"
)

// A Set holds any number of features. Sets combine with | and &^.
type Set uint64

// The empty and the full set.
const (
	None Set = 0
	All  Set = 1<<len(table) - 1
)

// Has reports whether s holds every feature of wanted.
func (s Set) Has(wanted Set) bool { return wanted&^s == 0 }

// HasAny reports whether s holds some feature of wanted.
func (s Set) HasAny(wanted Set) bool { return wanted&s != 0 }

// Len returns the number of features in s.
func (s Set) Len() int { return bits.OnesCount64(uint64(s)) }

// Entries yields each feature of s, in the order of the manual.
func (s Set) Entries() iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for i := range table {
			if s.Has(table[i].Feature) && !yield(table[i]) {
				return
			}
		}
	}
}

// Names returns the words for the features of s.
func (s Set) Names() (names []string) {
	for entry := range s.Entries() {
		names = append(names, entry.Name)
	}
	return names
}

// String returns the names with commas between.
func (s Set) String() string { return strings.Join(s.Names(), ",") }

// Named returns the feature with the given name, or None.
func Named(name string) Set {
	for entry := range All.Entries() {
		if entry.Name == name {
			return entry.Feature
		}
	}
	return None
}

// Brought returns the features that those of s bring with them.
func (s Set) Brought() (brought Set) {
	for entry := range s.Entries() {
		brought |= entry.Brings
	}
	return brought
}

// Bringers returns the features that bring any of s with them.
func (s Set) Bringers() (bringers Set) {
	for entry := range All.Entries() {
		if entry.Brings.HasAny(s) {
			bringers |= entry.Feature
		}
	}
	return bringers
}
