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
	OpenAsWritten int           // the same, before any edit
	TooDeep       *syntax.Token // where brackets or prefix operators pass the limit

	Uses []expect.Use // of the features that only the scanner sees

	lexical []reporter.Diagnostic // in source order
	runs    []syntax.Span         // that a tape may leave out; see gaps.go
	dialect syntax.Dialect        // the one to read the source in
}

// survey reads the comments as nested ones if that is how they pair up.
func survey(source *syntax.Source, options scanner.Options, maxErrors int) Survey {
	facts := takeSurvey(source, options, maxErrors)
	var innerComments []expect.Use
	for _, d := range facts.lexical {
		if d.Code == reporter.UnclosedComment {
			innerComments = append(innerComments, useOf(feature.NestedComments, d.Span))
		}
	}
	if len(innerComments) == 0 {
		return facts
	}
	options.Dialect = options.Dialect.With(feature.NestedComments)
	nested := takeSurvey(source, options, maxErrors)
	if nested.EndsInComment || !nested.Complete {
		return facts
	}
	nested.Uses = append(nested.Uses, innerComments...)
	return nested
}

func useOf(missing feature.Set, span syntax.Span) expect.Use {
	return expect.Use{Missing: missing, Mark: span, Whole: span}
}

func takeSurvey(source *syntax.Source, options scanner.Options, maxErrors int) Survey {
	const spare = 16 // One repair can stand for several lexical errors.
	errors := &reporter.ErrorReporter{MaxErrors: spare * min(maxErrors, math.MaxInt32/spare)}
	facts := Survey{KnownUpTo: math.MaxInt32, dialect: options.Dialect}
	options.Dialect = options.Dialect.With(alwaysRead)
	facts.noteTokens(scanner.New(source, errors, options), source.Text())
	if facts.TooDeep != nil {
		return Survey{TooDeep: facts.TooDeep}
	}
	facts.Complete = errors.Wants(reporter.Error)
	isNote := func(d reporter.Diagnostic) bool { return d.Severity == reporter.Note }
	facts.lexical = slices.DeleteFunc(errors.Finish(source).Diagnostics, isNote)
	for _, d := range facts.lexical {
		switch d.Code {
		case reporter.BinaryFile:
			return Survey{Binary: true, lexical: []reporter.Diagnostic{d}}
		case reporter.RunawayString:
			facts.HasRunaways = true
		case reporter.RunawayComment:
			facts.EndsInComment = true
		}
		if d.Severity == reporter.Error && !facts.Complete {
			facts.KnownUpTo = d.Span.Start
		}
	}
	return facts
}

func (facts *Survey) noteTokens(s *scanner.Scanner, text string) {
	allowsUnderscores := facts.dialect.Has(feature.UnderscoreNames)
	finder := runFinder{starts: []syntax.Offset{0}}
	levels := 0
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		finder.see(token)
		switch token.Kind {
		case syntax.Identifier:
			if text[token.Start] == '_' && !allowsUnderscores {
				facts.Uses = append(facts.Uses, useOf(feature.UnderscoreNames, token.Span))
			}
		case syntax.LeftBrace:
			facts.OpenBraces++
		case syntax.RightBrace:
			facts.OpenBraces--
		}
		if !opensLevel(token.Kind) {
			levels = 0
			continue
		}
		levels++
		if levels > syntax.MaxNesting+1 { // The first may be a method's brace or a binary minus.
			deep := token
			facts.TooDeep = &deep
			return
		}
	}
	facts.OpenAsWritten = facts.OpenBraces
	facts.runs = finder.inOrder()
}

// opensLevel reports whether a token starts a level of nesting when it follows another
// that does. Counting such runs enforces the limit after a syntax error too.
func opensLevel(kind syntax.Kind) bool {
	return kind.IsOpener() || kind == syntax.Not || kind == syntax.Minus
}
