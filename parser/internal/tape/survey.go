package tape

import (
	"math"
	"slices"

	"minijava/parser/internal/expect"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A Survey is what one scan of a whole invalid source finds out.
type Survey struct {
	Complete      bool          // false if there were too many lexical errors to keep
	KnownUpTo     syntax.Offset // if not Complete, those kept cover only this much
	Binary        bool
	EndsInComment bool
	HasRunaways   bool          // strings
	OpenBraces    int           // '{' less '}', kept up to date by edits
	TooDeep       *syntax.Token // where brackets or prefix operators pass the limit

	Uses []expect.Use // of the features that only the scanner sees

	lexical []reporter.Diagnostic // in source order
	runs    []syntax.Span         // that a tape may leave out; see gaps.go
	dialect syntax.Dialect        // the one to read the source in
}

// survey reads the comments as nested ones if that is how they pair up.
func survey(source *syntax.Source, options scanner.Options, maxErrors int) Survey {
	facts := takeSurvey(source, options, maxErrors)
	var inner []expect.Use
	for _, d := range facts.lexical {
		if d.Code == reporter.UnclosedComment {
			inner = append(inner, expect.Use{Missing: feature.NestedComments, Mark: d.Span, Whole: d.Span})
		}
	}
	if len(inner) > 0 {
		options.Dialect = options.Dialect.With(feature.NestedComments)
		if nested := takeSurvey(source, options, maxErrors); !nested.EndsInComment && nested.Complete {
			nested.Uses = append(nested.Uses, inner...)
			return nested
		}
	}
	return facts
}

func takeSurvey(source *syntax.Source, options scanner.Options, maxErrors int) Survey {
	const spare = 16 // One repair can stand for several lexical errors.
	errors := &reporter.ErrorReporter{MaxErrors: spare * min(maxErrors, math.MaxInt32/spare)}
	facts := Survey{KnownUpTo: math.MaxInt32, dialect: options.Dialect}
	allowsUnderscores := options.Dialect.Has(feature.UnderscoreNames)
	options.Dialect = options.Dialect.With(alwaysRead)
	finder, previous, levels := runFinder{starts: []syntax.Offset{0}}, syntax.EOT, 0
	s, text := scanner.New(source, errors, options), source.Text()
	for token := s.Scan(); token.Kind != syntax.EOT; previous, token = token.Kind, s.Scan() {
		if IsBoundary(previous) {
			finder.see(previous, token)
		}
		switch token.Kind {
		case syntax.Identifier:
			if text[token.Start] == '_' && !allowsUnderscores {
				facts.Uses = append(facts.Uses, expect.Use{Missing: feature.UnderscoreNames, Mark: token.Span, Whole: token.Span})
			}
		case syntax.LeftBrace:
			facts.OpenBraces++
		case syntax.RightBrace:
			facts.OpenBraces--
		case syntax.LeftParen:
			finder.parens++
		case syntax.RightParen:
			finder.parens--
		}
		if levels++; !opensLevel[token.Kind] {
			levels = 0
		} else if levels > syntax.MaxNesting+1 { // The first may be a method's brace or a binary minus.
			deep := token
			return Survey{TooDeep: &deep}
		}
	}
	facts.runs = finder.inOrder()
	facts.Complete = errors.Wants(reporter.Error)
	facts.lexical = slices.DeleteFunc(errors.Finish(source).Diagnostics, func(d reporter.Diagnostic) bool { return d.Severity == reporter.Note })
	for _, d := range facts.lexical {
		if d.Code == reporter.BinaryFile {
			return Survey{Binary: true, lexical: []reporter.Diagnostic{d}}
		}
		if d.Severity == reporter.Error && !facts.Complete {
			facts.KnownUpTo = d.Span.Start
		}
		facts.HasRunaways = facts.HasRunaways || d.Code == reporter.RunawayString
		facts.EndsInComment = facts.EndsInComment || d.Code == reporter.RunawayComment
	}
	return facts
}

// opensLevel holds the tokens that start a level of nesting when they follow another
// that does. Counting such runs enforces the limit after a syntax error too.
var opensLevel = [256]bool{syntax.LeftParen: true, syntax.LeftBracket: true, syntax.LeftBrace: true, syntax.Not: true, syntax.Minus: true}
