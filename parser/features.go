package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// The rules parse every construct, whatever the dialect. Each then says which
// features its construct takes, and parsing goes on either way.

func (p *parser) has(features feature.Set) bool { return p.features.Has(features) }

// needs says what the text from start up to here takes.
func (p *parser) needs(features feature.Set, start syntax.Offset) {
	if features&^p.features != 0 { // spelt out, so that the compiler inlines this
		p.refuse(features, syntax.Span{Start: start, End: p.previousEnd}, start)
	}
}

// needsAt is needs for a construct of which only a part, such as its operator, is to be marked.
func (p *parser) needsAt(features feature.Set, mark syntax.Span, start syntax.Offset) {
	if !p.has(features) {
		p.refuse(features, mark, start)
	}
}

// allow adds features for a while, and returns those to go back to.
func (p *parser) allow(more feature.Set) (before feature.Set) {
	before, p.features = p.features, p.features|more
	return before
}

func when(condition bool, features feature.Set) feature.Set {
	if condition {
		return features
	}
	return feature.None
}

func (p *parser) refuse(features feature.Set, mark syntax.Span, start syntax.Offset) {
	if p.failure != nil { // What the rules make of the rest means nothing.
		return
	}
	use := expect.Use{Missing: features &^ p.features, Mark: mark, Whole: p.from(start)}
	p.uses = append(p.uses, use)
	if p.tracer != nil {
		p.tracer.stop(p.token, "needs "+use.Missing.String())
	}
	if p.previousEnd > p.stopsAtUseAfter {
		p.fail(expect.Feature)
	}
}

// A form is the outline of an expression: as much of it as the features ask about.
type form uint8

const (
	aName     form = iota // a
	aThis                 // this
	aField                // a.b.c
	anElement             // a[i]
	aVariable             // anything else that ends in .b or [i]
	aCall
	aPrintln
	aStep  // i++
	aValue // anything else
)

// isReference reports whether a suffix can follow without chaining.
func (f form) isReference() bool { return f <= aField }

func (f form) indexed() form {
	if f == aName {
		return anElement
	}
	return aVariable
}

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
