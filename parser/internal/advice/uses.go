package advice

import (
	"cmp"
	"slices"
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// The parser names each construct that the dialect lacks. This file decides which of
// those are worth a message of their own; uses_*.go have the words and the fixes.

// IsLoneExpression reports whether use is an expression that stands as a statement.
func IsLoneExpression(use expect.Use) bool {
	return use.Missing == feature.ExpressionStatements && use.Mark == use.Whole
}

// IsSuspect reports whether use is more often a slip than what it parses as: an
// expression for a statement, or a declaration such as "retrun x;" and "throw e;".
func IsSuspect(source *syntax.Source, use expect.Use) bool {
	text := source.Spelling(use.Whole)
	if !use.Missing.Has(feature.BareLocals) {
		return use.Missing.Has(feature.ExpressionStatements) && !strings.HasPrefix(text, "new ")
	}
	typ := text[:strings.IndexAny(text+" ", " \t\r\n")]
	if typ == "" || strings.Contains(text, "[") || evidence.IsPrimitive(typ) {
		return false
	}
	return typ[0] >= 'a' || strings.EqualFold(typ, "return") // A class's name has a capital.
}

// DependsOnReading reports whether the same tokens could be right if they were read
// in another way. After an edit, such a use hints that the edit is wrong.
func DependsOnReading(use expect.Use) bool {
	const others = feature.ReturnAnywhere | feature.EmptyStatement | feature.Casts |
		feature.SeveralVariables | feature.ArrayInitialisers
	return use.Missing.HasAny(anyAssignment | ofLocals | ofMembers | others)
}

// IsMadeBy reports whether all that use marks was put there by an edit of span.
func IsMadeBy(use expect.Use, span syntax.Span) bool {
	return span.Start <= use.Mark.Start && use.Mark.End <= span.End
}

// ExplainUses words the uses that the parser found on a repaired tape, and those of
// the scanner. With a maxErrors other than 0, it stops after one more than that.
func ExplainUses(t *tape.Tape, uses []expect.Use, maxErrors int) (found []reporter.Diagnostic) {
	uses = slices.Concat(uses, t.Facts.Uses)
	uses = slices.DeleteFunc(uses, func(use expect.Use) bool { return comesOfRepair(t, use) || isInRefusedFor(t, use) })
	named := map[string]int{} // for a name with an underscore, its diagnostic's index in found
	for _, c := range joinRelated(t, uses) {
		if i, again := named[c.marked()]; again && c.Missing == feature.UnderscoreNames {
			found[i].Fixes = append(found[i].Fixes, c.explain().Fixes...)
		} else if maxErrors == 0 || len(found) <= maxErrors {
			if c.Missing == feature.UnderscoreNames {
				named[c.marked()] = len(found)
			}
			found = append(found, c.explain())
		}
	}
	return found
}

// isInRefusedFor reports whether use is in the header of a "for" that has to go as a whole.
func isInRefusedFor(t *tape.Tape, use expect.Use) bool {
	return !t.Dialect.Has(feature.For) && t.InForHeader(t.IndexAt(use.Mark.Start))
}

// comesOfRepair reports whether use is there only because of an edit, which has its own message.
func comesOfRepair(t *tape.Tape, use expect.Use) bool {
	if use.Missing == feature.FreeMain {
		for range t.EditsTouching(construct{Use: use, tape: t}.memberHeader()) {
			return true
		}
	}
	around := use.Mark
	if use.Missing.HasAny(ofLeftovers | ofWhatIsLeftOut) {
		around = use.Whole
	}
	for edit, size := range t.EditsTouching(around) {
		if comesOfEdit(use, edit) || size > tape.OneToken && comesOfLargeEdit(use, edit) {
			return true
		}
	}
	return isOnUnfinishedLine(t, use)
}

// isOnUnfinishedLine reports whether use rests on how the rest of its line was made up.
func isOnUnfinishedLine(t *tape.Tape, use expect.Use) bool {
	for edit, size := range t.EditsTouching(use.Whole) {
		if t.Line(edit.Start) > t.Line(use.Mark.End) {
			break
		}
		if size == tape.RestOfLine && t.Line(edit.Start) >= t.Line(use.Mark.Start) {
			return true
		}
	}
	return false
}

func comesOfEdit(use expect.Use, edit syntax.Span) bool {
	replacesText := edit.Start < edit.End
	isInside := use.Whole.Start < edit.Start && edit.End < use.Whole.End
	switch {
	case use.Missing.Has(feature.BareLocals) && replacesText && isInside:
		return true // It became a declaration only when a token was taken for a name.
	case use.Missing == feature.Modifiers && replacesText:
		return true // The words are not where they were parsed.
	case use.Missing.HasAny(ofOperands) && edit.Start == use.Mark.Start:
		return true
	case use.Missing.HasAny(ofLeftovers) && edit.End > use.Whole.Start:
		return true
	}
	return IsMadeBy(use, edit)
}

func comesOfLargeEdit(use expect.Use, edit syntax.Span) bool {
	rewritesUpToSemicolon := edit.Start >= use.Mark.Start && edit.End == use.Mark.End-1
	isDeclaration := use.Missing.HasAny(ofLocals | feature.FieldInitialisers)
	return isDeclaration && rewritesUpToSemicolon || use.Missing.HasAny(ofWhatIsLeftOut)
}

// A construct is one use, or several that a person would see as one.
type construct struct {
	expect.Use
	tape        *tape.Tape
	isStatement bool // a step, that stands alone
}

// The features, by the kind of construct that takes them.
const (
	ofOperands = feature.FieldAccess | feature.Chaining | feature.BareCalls | feature.AnyTarget | feature.CallStatements
	ofArrays   = feature.BooleanArrays | feature.ObjectArrays | feature.NestedArrays
	ofLocals   = feature.BareLocals | feature.InitialisedLocals |
		feature.BlockLocals | feature.LocalsAnywhere | feature.LocalsAsBody
	ofMembers = feature.FieldInitialisers | feature.Constructors |
		feature.MemberOrder | feature.Modifiers | feature.FreeMain
	ofValues = feature.BareLocals | feature.InitialisedLocals | feature.FieldInitialisers

	// What an edit may leave over, and what it may make a body or a declaration lack.
	ofLeftovers     = feature.ExpressionStatements | feature.AssignmentExpressions | feature.EmptyStatement
	ofWhatIsLeftOut = feature.FreeMain | feature.MainBody | feature.ReturnAnywhere |
		feature.OptionalElse | feature.BareLocals
)

// Uses with the same key are one construct. The zero key joins nothing.
type joinKey struct {
	group feature.Set
	place int32
}

func keyOf(t *tape.Tape, use expect.Use) joinKey {
	switch missing := use.Missing; {
	case ofOperands.Has(missing): // this.a.f();
		return joinKey{ofOperands, use.Whole.Start}
	case (ofLocals | feature.MainBody | feature.SeveralVariables | feature.FieldInitialisers).Has(missing):
		return joinKey{ofLocals, use.Whole.Start}
	case missing == feature.Increment: // the operator, and its statement
		return joinKey{missing, use.Whole.Start}
	case ofArrays.Has(missing): // A[] a = new A[n];
		return joinKey{missing, t.Line(use.Mark.Start)}
	}
	return joinKey{}
}

// joinRelated returns the constructs in source order.
func joinRelated(t *tape.Tape, uses []expect.Use) (constructs []construct) {
	first := map[joinKey]int{} // index in constructs
	var lastReturn syntax.Offset
	mainHeader := mainHeaderIn(t, uses)
	for _, use := range uses {
		switch {
		case IsMadeBy(use, mainHeader) && !use.Missing.Has(feature.FreeMain):
			continue // One message says how to write all of it.
		case use.Missing.Has(feature.ReturnAnywhere) && use.Mark == use.Whole:
			lastReturn = use.Mark.Start
		case use.Missing == feature.ReturnAnywhere && lastReturn > use.Whole.Start:
			continue // It does return, only not at its end.
		}
		key := keyOf(t, use)
		if i, again := first[key]; again {
			c := &constructs[i]
			if use.Missing == feature.SeveralVariables { // That is what the message will be about.
				c.Mark = use.Mark
			}
			c.Missing |= use.Missing
			c.Whole.End = max(c.Whole.End, use.Whole.End)
			c.isStatement = key.group == feature.Increment
			continue
		}
		if key != (joinKey{}) {
			first[key] = len(constructs)
		}
		constructs = append(constructs, construct{Use: use, tape: t})
	}
	slices.SortStableFunc(constructs, func(a, b construct) int { return cmp.Compare(a.Mark.Start, b.Mark.Start) })
	return constructs
}

// mainHeaderIn returns the header of a method that is a wrongly written main, if there is one.
func mainHeaderIn(t *tape.Tape, uses []expect.Use) syntax.Span {
	for _, use := range uses {
		if c := (construct{Use: use, tape: t}); use.Missing == feature.FreeMain {
			if _, _, ok := c.resemblesMain(c.memberHeader()); ok {
				return c.memberHeader()
			}
		}
	}
	return syntax.Span{Start: -1, End: -1}
}

func (c construct) explain() reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.Unsupported, Span: c.Mark}
	// Each words the features of one part of the language, and reports whether this is one of them.
	parts := []func(*reporter.Diagnostic) bool{
		c.wordClass, c.wordGroup, c.wordMember, c.wordVariable, c.wordStatement, c.wordOperator, c.wordOperand,
	}
	for _, word := range parts {
		if word(&d) {
			break
		}
	}
	if d.Message == "" { // so that a new feature needs no words of its own
		c.lacks(&d, "such construct", "")
	}
	if d.Span.End < d.Span.Start {
		d.Span = c.Mark
	}
	if d.Code != reporter.Unsupported && d.Help == "" { // A slip: nobody wants the feature that would hide it.
		d.Features = c.Missing
		return d
	}
	return d.Needing(c.Missing)
}
