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

// when returns the features if the condition holds, and otherwise none.
func when(condition bool, features feature.Set) feature.Set {
	if condition {
		return features
	}
	return feature.None
}

// refuse records the use of features that the dialect lacks.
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
