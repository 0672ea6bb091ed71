package grammarfile

import (
	"cmp"
	"slices"

	"minijava/parser/grammarfile/internal/chartrepair"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/internal/fixkind"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// complain words the error at the first token that cannot go on, with no thought of what would repair it.
func (p *parse) complain(found lexicon.Token) reporter.Diagnostic {
	return p.complainOf(found, p.parser.Expected())
}

func (p *parse) complainOf(found lexicon.Token, expected grammar.Expectation) reporter.Diagnostic {
	wanted := p.terms().Describe(expected)
	d := reporter.Diagnostic{Code: reporter.UnexpectedToken, Span: found.Span, Expected: wanted}
	d.Message = "expected " + wanted + ", but found " + chartrepair.Shown(p.source.Spelling(found.Span))
	if found.IsEnd() {
		d.Code = reporter.MissingToken
		d.Span = syntax.Span{Start: p.previous.End, End: p.previous.End}
		d.Message = "expected " + wanted + ", but the file ends"
	}
	return d
}

var rolesInWords = map[Role]string{Names: "a name", Integers: "a number", Strings: "a string", Characters: "a character"}

// findTerms tells recovery of the language.
func (l *Language) findTerms() *chartrepair.Terms {
	var classes []chartrepair.Class
	for _, class := range l.lexicon.Classes {
		role := Role(class.Role)
		inWords := rolesInWords[role]
		if l.HasLineEnds() && l.lexicon.PatternOf("\n").Kind == class.Kind {
			inWords = chartrepair.EndOfLine
		}
		example := cmp.Or(map[Role]string{Names: "name", Integers: "0"}[role], class.UsualText())
		if p := l.lexicon.PatternOf(example); p == nil || p.Kind != class.Kind {
			example = class.UsualText()
		}
		classes = append(classes, chartrepair.Class{
			Name: class.Name, InWords: cmp.Or(inWords, class.Name), Example: example, IsOfName: role == Names,
		})
	}
	commentOpener := ""
	if i := slices.IndexFunc(l.vocabulary.Comments, func(c Comment) bool { return c.Closer == "" }); i >= 0 {
		commentOpener = l.vocabulary.Comments[i].Opener
	}
	if l.grammar.Precedence().Policy == grammar.Lenient {
		return chartrepair.TermsOf(l.grammar.WithoutPrecedence(), classes, commentOpener)
	}
	return chartrepair.TermsOf(l.grammar, classes, commentOpener)
}

// explain returns all the errors of a source that the strict pass rejected. That pass alone decides the verdict.
func (l *Language) explain(strict reporter.Report, options Options) reporter.Report {
	if i := slices.IndexFunc(strict.Diagnostics, isSyntaxError); i >= 0 && l.blameGrammar(strict.Source, &strict.Diagnostics[i]) {
		return strict
	}
	tokens, lexical := l.scanForRecovery(strict.Source, options)
	errors := &reporter.ErrorReporter{MaxErrors: options.MaxErrors, WarningsAsErrors: options.WarningsAsErrors}
	found, isFinished := l.terms().Recover(strict.Source, tokens, lexical.Errors(), options.MaxErrors)
	if endsEarly(lexical) { // Whatever is wrong at the end of the tokens follows from that.
		last := tokens[max(0, len(tokens)-2)].End
		found = slices.DeleteFunc(found, func(d reporter.Diagnostic) bool {
			return d.Expected != "" && (d.Span.Start >= last || d.Related != nil)
		})
	}
	isError := func(d reporter.Diagnostic) bool { return d.Severity == reporter.Error }
	warnings := slices.DeleteFunc(slices.Clone(lexical.Diagnostics), isError)
	errors.ReportAll(fixkind.JoinLookalikes(strict.Source, slices.Concat(found, warnings)))
	if !errors.HasErrors() {
		return strict
	}
	if !isFinished && !endsEarly(lexical) {
		errors.GiveUp()
	}
	return errors.Finish(strict.Source)
}

func endsEarly(lexical reporter.Report) bool {
	return slices.ContainsFunc(lexical.Diagnostics, func(d reporter.Diagnostic) bool {
		return d.Code == reporter.RunawayComment || d.Code == reporter.BinaryFile
	})
}

// Fix applies the safe fixes to the contents of a file, until none is left. It returns
// the new contents, saved as the old ones were, and the report on them.
func (l *Language) Fix(name, contents string) (string, reporter.Report) {
	return fixkind.ApplySafe(contents, func(contents string) reporter.Report {
		return l.Parse(name, contents, Options{SkipTree: true}).Report
	})
}
