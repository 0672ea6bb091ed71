package causes

import (
	"regexp"
	"sync"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
)

var quotedName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`'[A-Za-z0-9][^' ]*'`) })

func (t traits) addFault(text string, detail int, offset syntax.Offset) {
	t.put(trait{text: text, detail: detail, isFault: true}, offset)
}

// faultsOf returns what is wrong with an invalid text, in ever more detail.
func faultsOf(text string, l language.Language) traits {
	found := traits{}
	options := parser.Options{SkipTree: true, MaxErrors: 1}
	explained := l.Parse("", text, options)
	options.SkipRecovery = true
	strict := l.Parse("", text, options).Errors()
	if len(strict) == 0 || len(explained.Errors()) == 0 {
		return found
	}
	d := explained.Errors()[0]
	found.addFault("this fault: "+quotedName().ReplaceAllString(d.Message, "…"), 3, d.Span.Start)
	for entry := range d.Features.Entries() {
		found.addFault("what the language lacks: "+entry.Adds, 1, d.Span.Start)
	}
	if d.Code == reporter.KeywordAsName {
		found.addFault("'"+explained.Source.Spelling(d.Span)+"' as a name", 1, d.Span.Start)
		found.addFault("a keyword as a name", 2, d.Span.Start)
	}
	if lexical := describeLexical(strict[0].Code); lexical != "" {
		found.addFault(lexical, lexicalDetail, strict[0].Span.Start)
	} else {
		found.addPlaceOfFault(strict[0], explained.Source, l)
	}
	return found
}

// describeLexical returns "" for a syntax error.
func describeLexical(code reporter.Code) string {
	return map[reporter.Code]string{
		reporter.IllegalCharacter: "an illegal character",
		reporter.BinaryFile:       "an illegal character",
		reporter.RunawayString:    "a string that is never closed",
		reporter.RunawayComment:   "a comment that is never closed",
		reporter.BadEscape:        "an unknown escape",
		reporter.LeadingZero:      "a number that starts with a zero",
	}[code]
}

// addPlaceOfFault says at what token a parser that does not recover is stuck.
func (t traits) addPlaceOfFault(d reporter.Diagnostic, source *syntax.Source, l language.Language) {
	stuck := d.Span.Start
	var previous, token language.Token
	for _, token = range language.TokensOf(l, source) {
		if token.Start >= stuck {
			break
		}
		previous = token
	}
	if language.Accepts(l, source.Text()[:stuck]) {
		t.addFault("more text after a whole program", 2, stuck)
		return
	}
	t.addFault(nameOf(token)+" out of place", 4, stuck)
	t.addFault(nameOf(token)+" after "+nameOf(previous), 4, stuck)
	if d.Expected != "" {
		t.addFault(d.Expected+" missing", 4, stuck)
		t.addFault(d.Expected+" missing after "+nameOf(previous), 5, stuck)
	}
}
