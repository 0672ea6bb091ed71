package parser

import (
	"math"
	"slices"

	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

// A survey is what one scan of a whole invalid source finds out.
type survey struct {
	lexical       []reporter.Diagnostic // in source order
	complete      bool                  // false if there were too many to keep
	knownUpTo     syntax.Offset         // if not complete, lexical covers only this much
	binary        bool
	endsInComment bool
	hasRunaways   bool          // strings
	openBraces    int           // '{' less '}', kept up to date by repairs
	tooDeep       *syntax.Token // where brackets or prefix operators pass the limit
}

func takeSurvey(source *syntax.Source, options Options) survey {
	// One repair can stand for several lexical errors, so keep some to spare.
	errors := &reporter.ErrorReporter{MaxErrors: 16 * min(options.MaxErrors, math.MaxInt32/16)}
	facts := survey{knownUpTo: math.MaxInt32}
	run := 0
	s := scanner.New(source, errors, options.forScanner())
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		facts.openBraces += braceSurplus(token)
		if run++; !opensLevel(token.Kind) {
			run = 0
		}
		if run > syntax.MaxNesting+1 { // The first may be a method's brace or a binary minus.
			deep := token
			return survey{tooDeep: &deep}
		}
	}
	facts.complete = errors.Wants(reporter.Error)
	facts.lexical = slices.DeleteFunc(errors.Finish(source).Diagnostics, func(d reporter.Diagnostic) bool { return d.Severity == reporter.Note })
	for _, d := range facts.lexical {
		if d.Code == reporter.BinaryFile {
			return survey{binary: true, lexical: []reporter.Diagnostic{d}}
		}
		if d.Severity == reporter.Error && !facts.complete {
			facts.knownUpTo = d.Span.Start
		}
		facts.hasRunaways = facts.hasRunaways || d.Code == reporter.RunawayString
		facts.endsInComment = facts.endsInComment || d.Code == reporter.RunawayComment
	}
	return facts
}

// opensLevel reports whether a token starts a level of nesting when it follows
// another that does. Counting such runs enforces the limit after a syntax error too.
func opensLevel(kind syntax.Kind) bool {
	return isOpener(kind) || kind == syntax.Not || kind == syntax.Minus
}

// braceSurplus counts each '{' as one and each '}' as minus one.
func braceSurplus(tokens ...syntax.Token) (surplus int) {
	for _, token := range tokens {
		switch token.Kind {
		case syntax.LeftBrace:
			surplus++
		case syntax.RightBrace:
			surplus--
		}
	}
	return surplus
}
