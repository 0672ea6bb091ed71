package parser

import (
	"math"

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
	openBraces    int           // '{' less '}', kept up to date by repairs
	tooDeep       *syntax.Token // where brackets or prefix operators pass the limit
}

func takeSurvey(source *syntax.Source, options Options) survey {
	// One repair can stand for several lexical errors, so keep some to spare.
	errors := &reporter.ErrorReporter{MaxErrors: 16 * min(options.MaxErrors, math.MaxInt32/16)}
	facts := survey{knownUpTo: math.MaxInt32}
	var nesting nestingCounter
	s := scanner.New(source, errors, options.forScanner())
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		if nesting.count(token.Kind) > syntax.MaxNesting {
			deep := token
			return survey{tooDeep: &deep}
		}
	}
	facts.openBraces, facts.complete = nesting.braces, errors.Wants(reporter.Error)
	for _, d := range errors.Finish(source).Diagnostics {
		if d.Code == reporter.BinaryFile {
			return survey{binary: true, lexical: []reporter.Diagnostic{d}}
		}
		if d.Severity == reporter.Error && !facts.complete {
			facts.knownUpTo = d.Span.Start
		}
		if d.Severity != reporter.Note {
			facts.lexical = append(facts.lexical, d)
		}
		facts.endsInComment = facts.endsInComment || d.Code == reporter.RunawayComment
	}
	return facts
}

// A nestingCounter measures nesting from the tokens alone, so that the limit
// holds after a syntax error too. It never counts more than the parser would.
type nestingCounter struct {
	braces, brackets, prefixes int
}

func (c *nestingCounter) count(kind syntax.Kind) (depth int) {
	if c.prefixes++; kind != syntax.Not && kind != syntax.Minus {
		c.prefixes = 0
	}
	switch kind {
	case syntax.LeftParen, syntax.LeftBracket:
		c.brackets++
	case syntax.RightParen, syntax.RightBracket:
		c.brackets = max(0, c.brackets-1)
	case syntax.LeftBrace:
		c.braces, c.brackets = c.braces+1, 0
	case syntax.RightBrace:
		c.braces, c.brackets = c.braces-1, 0
	case syntax.Semicolon:
		c.brackets = 0
	}
	// Not nesting: a class's and a method's brace, a condition's parenthesis, a binary minus.
	return max(c.braces-2, c.brackets-1, c.prefixes-1)
}

func braceSurplus(tokens []syntax.Token) int {
	var c nestingCounter
	for _, token := range tokens {
		c.count(token.Kind)
	}
	return c.braces
}
