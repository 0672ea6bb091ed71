package parser

import "minijava/syntax/feature"

// A form is the outline of an expression: as much of it as the features ask about.
// A rule returns it beside the node, because without a tree there is no node to look at.
type form uint8

const (
	aName     form = iota // a
	aThis                 // this
	aField                // a.b.c
	anElement             // a[i]
	aVariable             // anything else that ends in .b or [i]
	aCall                 // a.f()
	aPrintln              // System.out.println(a)
	aStep                 // i++
	aValue                // anything else
)

// isReference reports whether a suffix can follow without chaining.
func (f form) isReference() bool { return f == aName || f == aThis || f == aField }

// indexed returns the form that "[i]" makes of f.
func (f form) indexed() form {
	if f == aName {
		return anElement
	}
	return aVariable
}

// selected returns the form that ".b" makes of f.
func (f form) selected() form {
	if f.isReference() {
		return aField
	}
	return aVariable
}

// With these two, any assignment is an expression, and so a statement.
const anyAssignment = feature.AssignmentExpressions | feature.ExpressionStatements

// asTarget returns what it takes to assign to an expression of this form.
func (f form) asTarget() feature.Set {
	switch f {
	case aName, anElement:
		return feature.None
	case aThis, aField, aVariable:
		return feature.AnyTarget
	}
	return anyAssignment
}

// asStatement returns what it takes for an expression of this form to stand alone.
func (f form) asStatement() feature.Set {
	switch f {
	case aPrintln:
		return feature.None
	case aStep:
		return feature.Increment
	case aCall:
		return feature.CallStatements
	}
	return feature.ExpressionStatements
}
