package advice

import (
	"cmp"
	"slices"
	"strings"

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

// IsDoubtful reports whether use is more often a slip than what it parses as: an
// expression for a statement, or a declaration such as "retrun x;" and "throw e;".
func IsDoubtful(source *syntax.Source, use expect.Use) bool {
	text := source.Spelling(use.Whole)
	if use.Missing.Has(feature.BareLocals) {
		typ := text[:strings.IndexAny(text+" ", " \t\r\n")]
		return typ != "" && !strings.Contains(text, "[") && !slices.Contains(primitives, typ) && (typ[0] >= 'a' || strings.EqualFold(typ, "return"))
	}
	return use.Missing.Has(feature.ExpressionStatements) && !strings.HasPrefix(text, "new ")
}

var primitives = []string{"boolean", "byte", "char", "double", "float", "int", "long", "short"}

// DependsOnReading reports whether the same tokens could be right if they were read
// in another way. After an edit, such a use hints that the edit is wrong.
func DependsOnReading(use expect.Use) bool {
	const ofMembers = feature.FieldInitialisers | feature.Constructors | feature.MemberOrder | feature.Modifiers | feature.FreeMain
	return use.Missing.HasAny(anyAssignment | ofLocals | ofMembers | feature.ReturnAnywhere | feature.EmptyStatement | feature.Casts)
}

// IsMadeBy reports whether all that use marks was put there by an edit of span.
func IsMadeBy(use expect.Use, span syntax.Span) bool {
	return span.Start <= use.Mark.Start && use.Mark.End <= span.End
}

// ExplainUses words the uses that the parser found on a mended tape, and those of
// the scanner. With a maxErrors other than 0, it stops after one more than that.
func ExplainUses(t *tape.Tape, uses []expect.Use, maxErrors int) (found []reporter.Diagnostic) {
	uses = slices.DeleteFunc(slices.Concat(uses, t.Facts.Uses), func(use expect.Use) bool { return comesOfRepair(t, use) })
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

// comesOfRepair reports whether use is there only because of an edit, which has its own message.
func comesOfRepair(t *tape.Tape, use expect.Use) bool {
	const ofLeftovers = feature.ExpressionStatements | feature.AssignmentExpressions | feature.EmptyStatement
	const ofWhatIsLeftOut = feature.FreeMain | feature.MainBody | feature.ReturnAnywhere | feature.OptionalElse | feature.BareLocals
	around := use.Mark
	if use.Missing.HasAny(ofLeftovers | ofWhatIsLeftOut) {
		around = use.Whole
	}
	if use.Missing == feature.FreeMain {
		for range t.EditsTouching(construct{Use: use, tape: t}.memberHeader()) {
			return true
		}
	}
	for span, isLarge := range t.EditsTouching(around) {
		if isLarge && span.Start >= use.Mark.Start && span.End <= use.Mark.End && use.Missing.HasAny(ofLocals|feature.FieldInitialisers) && span.End == use.Mark.End-1 {
			return true
		}
		if use.Missing.Has(feature.BareLocals) && use.Whole.Start < span.Start && span.Start < span.End && span.End < use.Whole.End {
			return true // It became a declaration only when a token was taken for a name.
		}
		if use.Missing == feature.Modifiers && span.Start < span.End {
			return true // The words are not where they were parsed.
		}
		if IsMadeBy(use, span) || span.Start == use.Mark.Start && use.Missing.HasAny(ofOperands) || use.Missing.HasAny(ofLeftovers) && span.End > around.Start || use.Missing.HasAny(ofWhatIsLeftOut) && isLarge {
			return true
		}
	}
	return false
}

// A construct is one use, or several that a person would see as one.
type construct struct {
	expect.Use
	tape        *tape.Tape
	isStatement bool // a step, that stands alone
}

const (
	ofOperands = feature.FieldAccess | feature.Chaining | feature.BareCalls | feature.AnyTarget | feature.CallStatements
	ofLocals   = feature.BareLocals | feature.InitialisedLocals | feature.BlockLocals | feature.LocalsAnywhere | feature.LocalsAsBody
	ofArrays   = feature.BooleanArrays | feature.ObjectArrays | feature.NestedArrays
)

// joinRelated returns the constructs in source order.
func joinRelated(t *tape.Tape, uses []expect.Use) (constructs []construct) {
	type key struct {
		group feature.Set
		place int32
	}
	first := map[key]int{}
	var lastReturn syntax.Offset
	mainHeader := mainHeaderIn(t, uses)
	for _, use := range uses {
		if mainHeader.Start <= use.Mark.Start && use.Mark.End <= mainHeader.End && !use.Missing.Has(feature.FreeMain) {
			continue // One message says how to write all of it.
		}
		var k key
		switch missing := use.Missing; {
		case ofOperands.Has(missing):
			k = key{ofOperands, use.Whole.Start} // this.a.f();
		case (ofLocals | feature.MainBody).Has(missing):
			k = key{ofLocals, use.Whole.Start}
		case missing == feature.Increment:
			k = key{missing, use.Whole.Start}
		case ofArrays.Has(missing):
			k = key{missing, t.Line(use.Mark.Start)} // A[] a = new A[n];
		case missing.HasAny(feature.ReturnAnywhere) && use.Mark == use.Whole:
			lastReturn = use.Mark.Start
		case missing == feature.ReturnAnywhere && lastReturn > use.Whole.Start:
			continue // It does return, only not at its end.
		}
		if i, again := first[k]; again {
			c := &constructs[i]
			c.Missing |= use.Missing
			c.Whole.End, c.isStatement = max(c.Whole.End, use.Whole.End), k.group == feature.Increment
			continue
		} else if k.group != feature.None {
			first[k] = len(constructs)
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
	for _, word := range []func(*reporter.Diagnostic) bool{c.wordClass, c.wordMember, c.wordVariable, c.wordStatement, c.wordOperator, c.wordOperand} {
		if word(&d) {
			break
		}
	}
	if d.Message == "" { // so that a new feature needs no words of its own
		c.lacks(&d, "such construct", "")
	}
	if c.holdsSlip() { // The words and the fix come from text that is not as it was parsed.
		d.Applicability = reporter.Guess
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

// OtherDialect returns a note that names a dialect in which an invalid source is
// valid, if there is one: another base, or else the chosen one with more features.
func OtherDialect(chosen syntax.Dialect, report reporter.Report, uses []expect.Use, isValidIn func(syntax.Dialect) bool) []reporter.Diagnostic {
	note := func(text string, dialect syntax.Dialect) []reporter.Diagnostic {
		return []reporter.Diagnostic{{Severity: reporter.Note, Code: reporter.OtherDialect, Message: text + ": try --dialect=" + dialect.String()}}
	}
	for _, base := range syntax.Dialects() {
		if base != chosen && isValidIn(base) {
			return note("this file is valid in another dialect", base)
		}
	}
	var missing feature.Set
	for _, d := range report.Errors() {
		if missing |= d.Features; d.Code != reporter.Unsupported || d.Features == feature.None {
			return nil // There is a slip, and a feature would only hide it.
		}
	}
	for _, use := range uses {
		missing |= use.Missing
	}
	if !isValidIn(chosen.With(missing)) {
		return nil
	}
	for entry := range missing.Entries() { // One feature may do for another's construct too.
		if fewer := missing &^ entry.Feature; missing.Len() > 1 && isValidIn(chosen.With(fewer)) {
			missing = fewer
		}
	}
	return note("this file is valid with more features", chosen.With(missing))
}
