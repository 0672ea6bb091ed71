package infer

import (
	"fmt"
	"slices"

	"minijava/parser"
	"minijava/syntax"
)

// A Primitive is one of Java's primitive types that the dialect lacks, and so reads as the name of a class.
// A sample with "long[] w;" then passes for one with an array of objects, which the course may not allow.
type Primitive struct {
	Name  string
	Place string // of its first use, as "path:line:column"
}

func primitivesIn(samples []*syntax.Source, dialect syntax.Dialect) (found []Primitive) {
	unseen := []string{"byte", "short", "long", "char", "float", "double"}
	for _, sample := range samples {
		for node := range syntax.Walk(parser.Parse("", sample.Text(), parser.Options{Dialect: dialect}).Program) {
			class, isClass := node.(*syntax.ClassType)
			if !isClass || !slices.Contains(unseen, class.Name) {
				continue
			}
			at := sample.Position(class.Start)
			found = append(found, Primitive{class.Name, fmt.Sprintf("%s:%d:%d", sample.Name(), at.Line, at.Column)})
			unseen = slices.DeleteFunc(unseen, func(name string) bool { return name == class.Name })
		}
	}
	return found
}
