// Package grammarfile reads a course's own grammar, and judges programs by it.
// [Read] makes a [Language]; docs/grammars.md describes the notation.
//
//	lines.go, lexemes.go      finding the rules in the file, and cutting them up
//	directives.go             the lines that start with %
//	names.go, classes.go      what each name and terminal stands for
//	rules.go                  the rules' structure
//	warnings.go               warnings of what may have been meant otherwise
//	vocabulary.go, scan.go    the language's tokens, and its scanner
//	parse.go, explain.go      judging a program, and wording its error
//	descent.go                the way through the rules, to show it step by step
//	spell.go, layout.go       writing sentences out as programs
package grammarfile

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"minijava/reporter"
	"minijava/scanner/lexgen"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Language is a grammar file that has been read. It is safe for concurrent use.
type Language struct {
	source       *syntax.Source
	grammar      *grammar.Grammar
	vocabulary   Vocabulary
	matcher      *lexgen.Matcher
	classMatcher *lexgen.Matcher // without the words
	patterns     []pattern       // what each of the matcher's stands for
	layoutRules
}

// The limits on a grammar file. Java's whole grammar is well within them.
const (
	largestFile     = 1 << 20
	mostRules       = 1000
	mostSymbols     = 10_000
	deepestNesting  = 100
	longestShortest = 1000 // tokens in a rule's shortest sentence
)

// Read reads the contents of a grammar file, as it was saved. If that has an error
// there is no Language, and the report is not judged.
func Read(name, contents string) (*Language, reporter.Report) {
	const mostShown = 20
	source := syntax.NewSource(name, contents)
	r := &reader{source: source, text: source.Text(), errors: &reporter.ErrorReporter{MaxErrors: mostShown}}
	r.hasCodePage = !utf8.ValidString(contents) && !strings.Contains(contents, "\x00") // UTF-16 has those.
	language := r.read()
	report := r.errors.Finish(source)
	if report.Status == reporter.Invalid {
		report.Status = reporter.Unjudged
		return nil, report
	}
	return language, report
}

// Of returns a dialect as the language of its own grammar file.
func Of(dialect syntax.Dialect) *Language {
	language, report := Read(dialect.String(), grammar.Of(dialect).File())
	if language == nil {
		panic("the built-in grammar is malformed: " + report.Diagnostics[0].Message)
	}
	return language
}

// Source returns the grammar file.
func (l *Language) Source() *syntax.Source { return l.source }

// Grammar returns the rules.
func (l *Language) Grammar() *grammar.Grammar { return l.grammar }

// A reader takes a file through the steps of [reader.read].
type reader struct {
	source *syntax.Source
	text   string // with what is no part of the grammar blanked out
	errors *reporter.ErrorReporter

	separator   string
	hasQuotes   bool
	hasCodePage bool
	title       []syntax.Span
	definitions []definition
	heads       map[string]lexeme // the first of each name
	directives
	classes []*Class // that the rules use
	words   wordList
	rules   []grammar.Rule
}

func (r *reader) read() *Language {
	language := &Language{source: r.source}
	steps := []func(){
		r.checkSize,
		r.cutIntoDefinitions,
		r.findMeanings,
		r.parseRules,
		r.voiceDoubts,
		r.checkRules,
		func() { r.buildGrammar(language) },
		func() { r.buildScanner(language) },
	}
	for _, step := range steps {
		step()
		if r.errors.HasErrors() {
			return nil
		}
	}
	language.layoutRules = layoutRulesOf(language.grammar)
	return language
}

func (r *reader) checkSize() {
	if len(r.text) > largestFile {
		r.errors.Report(reporter.Diagnostic{
			Code: reporter.TooLarge, Message: "the grammar file is larger than the limit of 1 MiB",
		})
	}
}

func (r *reader) checkRules() {
	endless := grammar.Endless(r.rules)
	used := grammar.Used(r.rules)
	start := r.rules[0].Name
	for _, rule := range r.rules {
		d := reporter.Diagnostic{Severity: reporter.Warning, Span: r.heads[rule.Name].Span}
		switch {
		case endless[rule.Name]:
			d.Code = reporter.EndlessRule
			d.Message = fmt.Sprintf("%s can never end, so no program has it", quoted(rule.Name))
			d.Help = "each of its choices needs itself again, or another rule that cannot end"
		case !used[rule.Name]:
			d.Code = reporter.UnusedRule
			d.Message = quoted(rule.Name) + " is never used"
			d.Help = fmt.Sprintf("the first rule, %s, is the start, and does not lead here", quoted(start))
		default:
			continue
		}
		if rule.Name == start {
			d.Severity = reporter.Error
			d.Message = fmt.Sprintf("the start, %s, can never end, so there is no program at all", quoted(start))
		}
		r.errors.Report(d)
	}
}

func (r *reader) buildGrammar(l *Language) {
	l.grammar = grammar.New(r.rules)
	for _, rule := range l.grammar.Rules() {
		if l.grammar.FewestWords(rule.Name) > longestShortest {
			r.fail(r.heads[rule.Name].Span, "the shortest text of this rule passes the limit of 1,000 tokens", "")
			return
		}
	}
}

func (r *reader) fail(place syntax.Span, message, help string) {
	r.errors.Report(reporter.Diagnostic{Code: reporter.BadGrammar, Span: place, Message: message, Help: help})
}

func (r *reader) doubt(place syntax.Span, message, help string) {
	r.errors.Report(reporter.Diagnostic{
		Severity: reporter.Warning, Code: reporter.Notation, Span: place, Message: message, Help: help,
	})
}
