// Package grammarfile reads a course's own grammar, and judges programs by it.
// [Read] makes a [Language]; docs/grammars.md describes the notation.
//
//	files.go, forms.go        several files, and which tool each is for
//	convert*.go, internal/    other tools' files, and writing them in our notation
//	lines.go, lexemes.go      finding the rules in the file, and cutting them up
//	markdown.go, pasted.go    undoing what a README or a PDF does to them
//	directives.go             the lines that start with %
//	names.go, classes.go      what each name and terminal stands for
//	rules.go                  the rules' structure
//	precedence.go             levels of operators
//	warnings*.go              warnings of what may have been meant otherwise
//	vocabulary.go, scan.go    the language's tokens, and its scanner
//	spec.go, spec_scan.go     the same, where the course has a scanner of its own
//	parse.go, explain.go      judging a program, and explaining its errors, with internal/chartrepair
//	runaways.go               strings and comments that are never closed
//	descent.go, trace.go      the way through the rules, to show it step by step
//	spell.go, layout.go       writing sentences out as programs
package grammarfile

import (
	"cmp"
	"fmt"
	"strings"
	"sync"
	"unicode/utf8"

	"minijava/parser/grammarfile/internal/chartrepair"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/parser/grammarfile/internal/typeset"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Language is a grammar file that has been read. It is safe for concurrent use.
type Language struct {
	source  *syntax.Source
	grammar *grammar.Grammar
	lexicon *lexicon.Lexicon
	terms   func() *chartrepair.Terms
	style   *typeset.Style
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
	source := syntax.NewSource(name, contents)
	r := &reader{source: source, text: source.Text(), log: problems.NewLog()}
	r.hasCodePage = !utf8.ValidString(contents) && !strings.Contains(contents, "\x00") // UTF-16 has those.
	language := r.read()
	report := r.log.Finish(source)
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

// Source returns the grammar file. For another tool's files, it is what they say in our notation.
func (l *Language) Source() *syntax.Source { return l.source }

// Grammar returns the rules.
func (l *Language) Grammar() *grammar.Grammar { return l.grammar }

// A reader takes a file through the steps of [reader.read].
type reader struct {
	source *syntax.Source
	text   string // with what is no part of the grammar blanked out
	log    problems.Log

	separator   string
	hasQuotes   bool
	hasCodePage bool
	title       []syntax.Span
	definitions []definition
	heads       map[string]lexeme // the first of each name
	directives
	spec *lexicon.Spec // nil if the directives say what the tokens are

	classesByName map[string]*Class // as the rules write it
	marks         []lexeme          // the operator of each %prec
	classes       []*Class          // that the rules use
	words         wordList
	rules         []grammar.Rule
}

func (r *reader) read() *Language {
	if len(r.text) > largestFile {
		r.log.Report(reporter.Diagnostic{
			Code: reporter.TooLarge, Message: "the grammar file is larger than the limit of 1 MiB",
		})
		return nil
	}
	switch b, ok := r.sortFiles(); {
	case !ok:
		return nil
	case b.tool == ourNotation:
		return r.readOurs(b)
	case b.tool == forANTLR && len(b.grammars) == 1:
		return r.readEither(b)
	default:
		return r.readForeign(b)
	}
}

// readEither is for a file that starts with "grammar Name;". That may be just the title of rules in our notation.
func (r *reader) readEither(b bundle) *Language {
	asOurs := *r
	asOurs.log = problems.NewLog()
	if language := r.readForeign(b); language != nil {
		return language
	}
	language := asOurs.readOurs(b)
	if language != nil {
		r.log = asOurs.log
	}
	return language
}

func (r *reader) readOurs(b bundle) *Language {
	language := &Language{source: r.source}
	steps := []func(){
		func() { r.separateScanner(b) },
		r.cutIntoDefinitions,
		r.findMeanings,
		r.parseRules,
		r.findLevels,
		r.voiceDoubts,
		r.checkRules,
		func() { r.buildGrammar(language) },
		func() { r.buildScanner(language) },
	}
	for _, step := range steps {
		step()
		if r.log.HasErrors() {
			return nil
		}
	}
	language.terms = sync.OnceValue(language.findTerms)
	language.style = typeset.StyleOf(language.grammar, language.lexicon)
	return language
}

// separateScanner reads any spec, and leaves only the rules in the text.
func (r *reader) separateScanner(b bundle) {
	rules, scanner := r.cutOffScanner(b.grammars[0])
	if scanner != nil && b.scanner != nil {
		r.log.Fail(startOf(*b.scanner), "this is a second scanner, since the grammar has a %scanner", "")
	} else if scanner = cmp.Or(scanner, b.scanner); scanner != nil && r.spec == nil {
		r.spec = lexicon.ReadSpecAt(r.source, *scanner, r.log)
	}
	r.text = strings.Repeat("\n", int(rules.Start)) + r.source.Spelling(rules)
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
			d.Message = fmt.Sprintf("%s can never end, so no program has it", problems.Quoted(rule.Name))
			d.Help = "each of its choices needs itself again, or another rule that cannot end"
		case !used[rule.Name]:
			d.Code = reporter.UnusedRule
			d.Message = problems.Quoted(rule.Name) + " is never used"
			d.Help = fmt.Sprintf("the first rule, %s, is the start, and does not lead here", problems.Quoted(start))
		default:
			continue
		}
		if rule.Name == start {
			d.Severity = reporter.Error
			d.Message = fmt.Sprintf("the start, %s, can never end, so there is no program at all", problems.Quoted(start))
		}
		r.log.Report(d)
	}
}

func (r *reader) buildGrammar(l *Language) {
	var err error
	l.grammar, err = grammar.NewWithPrecedence(r.rules, r.precedence)
	if err != nil {
		r.log.Fail(r.heads[r.rules[0].Name].Span, err.Error(), "")
		return
	}
	for _, rule := range l.grammar.Rules() {
		if l.grammar.FewestWords(rule.Name) > longestShortest {
			r.log.Fail(r.heads[rule.Name].Span, "the shortest text of this rule passes the limit of 1,000 tokens", "")
			return
		}
	}
}
