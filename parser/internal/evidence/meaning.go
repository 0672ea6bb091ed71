package evidence

import (
	"hash/maphash"

	"minijava/syntax"
	"minijava/syntax/dump"
)

// SameMeaning reports whether two trees differ in nothing but parentheses and layout.
func SameMeaning(a, b syntax.Node) bool {
	seed := maphash.MakeSeed()
	return digest(seed, a) == digest(seed, b)
}

// digest hashes the depth and the label of each node, which together give the tree.
func digest(seed maphash.Seed, tree syntax.Node) uint64 {
	type entry struct {
		depth      int
		kind, text string
	}
	var sum maphash.Hash
	sum.SetSeed(seed)
	for node, depth := range syntax.Walk(tree) {
		kind, text := dump.Describe(node)
		maphash.WriteComparable(&sum, entry{depth, kind, text})
	}
	return sum.Sum64()
}
