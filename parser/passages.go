package parser

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Recovery leaves out a construct that no dialect has, such as a "try" or a nested class.
// The code in its blocks will outlive it, so each is read as a small program of its own.

// These bound the work: each passage has a search to itself.
const (
	mostPassages    = 16
	deepestPassages = 2
	mostInAPassage  = 5 // errors
)

// anyJava leaves out the features that make some valid code invalid.
const anyJava = feature.All &^ (feature.JavaKeywords | feature.NestedComments)

// mistakesWithin returns the plain mistakes in the passages of a tape.
func mistakesWithin(t *tape.Tape, options Options) (found []reporter.Diagnostic) {
	if options.passageDepth == deepestPassages {
		return nil
	}
	inner := Options{
		Dialect: options.Dialect.With(anyJava), MaxErrors: mostInAPassage, SkipTree: true,
		passageDepth: options.passageDepth + 1,
	}
	for _, passage := range t.Passages[:min(mostPassages, len(t.Passages))] {
		before, after := frameFor(passage.Holds)
		text := before + withoutCaseLabels(t.Source.Spelling(passage.Span)) + after
		for _, d := range Parse("", text, inner).Errors() {
			if !isPlainMistake(d) {
				continue
			}
			if options.passageDepth == 0 { // The gate has seen only the passage, and not the file.
				d.Applicability = reporter.Guess
			}
			found = append(found, moved(d, passage.Start-syntax.Offset(len(before))))
		}
	}
	return found
}

// frameFor returns what makes a program of a block.
func frameFor(holds tape.Place) (before, after string) {
	if holds == tape.InCode {
		return "class Passage { Object passage() { ", " } }"
	}
	return "class Passage ", ""
}

// isPlainMistake is false for whatever may be more of the Java that no dialect has.
func isPlainMistake(d reporter.Diagnostic) bool {
	isSlip := d.Code == reporter.MissingToken || d.Code == reporter.MisspeltKeyword
	// After the label of a case, the layout makes a ';' no more than likely.
	lacksSemicolon := len(d.Fixes) == 1 && d.Fixes[0].Text == ";"
	return isSlip && (d.Applicability == reporter.Safe || lacksSemicolon)
}

// moved returns d for the source that its passage is in.
func moved(d reporter.Diagnostic, by syntax.Offset) reporter.Diagnostic {
	move := func(span syntax.Span) syntax.Span { return syntax.Span{Start: span.Start + by, End: span.End + by} }
	d.Span = move(d.Span)
	d.Related = nil
	d.Fixes = slices.Clone(d.Fixes)
	for i := range d.Fixes {
		d.Fixes[i].Span = move(d.Fixes[i].Span)
	}
	return d
}

var caseLabel = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b(case\s[^:;\r\n]*|default *):`) })

// withoutCaseLabels makes plain statements of the body of a "switch", and leaves each where it is.
func withoutCaseLabels(text string) string {
	return caseLabel().ReplaceAllStringFunc(text, func(label string) string { return strings.Repeat(" ", len(label)) })
}
