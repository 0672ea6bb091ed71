package evidence

import (
	"hash/maphash"
	"reflect"

	"minijava/syntax"
)

// SameMeaning reports whether two trees differ in nothing but parentheses and layout.
func SameMeaning(a, b syntax.Node) bool {
	seed := maphash.MakeSeed()
	return digest(seed, a) == digest(seed, b)
}

func digest(seed maphash.Seed, tree syntax.Node) uint64 {
	var sum maphash.Hash
	sum.SetSeed(seed)
	for node, depth := range syntax.Walk(tree) {
		maphash.WriteComparable(&sum, depth)
		maphash.WriteComparable(&sum, reflect.TypeOf(node))
		switch node := node.(type) {
		case *syntax.Ident:
			sum.WriteString(node.Name)
		case *syntax.ClassType:
			sum.WriteString(node.Name)
		case *syntax.Literal:
			sum.WriteString(node.Text)
		case *syntax.BaseType:
			maphash.WriteComparable(&sum, node.Kind)
		case *syntax.UnaryExpr:
			maphash.WriteComparable(&sum, node.Operator)
		case *syntax.BinaryExpr:
			maphash.WriteComparable(&sum, node.Operator)
		case *syntax.FieldDecl:
			maphash.WriteComparable(&sum, node.Modifiers)
		case *syntax.MethodDecl:
			maphash.WriteComparable(&sum, node.Modifiers)
		}
	}
	return sum.Sum64()
}
