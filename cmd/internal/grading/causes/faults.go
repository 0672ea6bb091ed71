package causes

import (
	"regexp"
	"slices"
	"sync"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
)

var quotedName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`'[A-Za-z0-9][^' ]*'`) })

func withoutNames(message string) string { return quotedName().ReplaceAllString(message, "…") }

// lexicalCodes are those of the errors that a scanner finds.
var lexicalCodes = []reporter.Code{
	reporter.IllegalCharacter, reporter.BinaryFile, reporter.RunawayString, reporter.RunawayComment,
	reporter.BadEscape, reporter.LeadingZero,
}

// firstErrorIn returns the mistake as we would explain it, or with isStrict just where a parser is stuck.
func firstErrorIn(text string, l language.Language, isStrict bool) (d reporter.Diagnostic, isFound bool) {
	errors := l.Parse("", text, parser.Options{SkipTree: true, MaxErrors: 1, SkipRecovery: isStrict}).Errors()
	if len(errors) == 0 {
		return d, false
	}
	return errors[0], true
}

const severalFaults = "several faults"

// faultsOf returns the traits of an invalid text. Most say what is wrong with it.
func faultsOf(text string, l language.Language) traits {
	found := traits{}
	source := syntax.NewSource("", text)
	stuck, isStuck := firstErrorIn(text, l, true)
	mistakes := l.Parse("", text, parser.Options{SkipTree: true, MaxErrors: 2}).Errors()
	if !isStuck || len(mistakes) == 0 {
		return found
	}
	mistake := mistakes[0]
	if len(mistakes) > 1 {
		found.add(mistakes[1].Span, severalFaults)
	}
	found.addHeld(language.TokensOf(l, source))
	for entry := range mistake.Features.Entries() {
		found.add(mistake.Span, "the language lacks", entry.Name)
	}
	if slices.Contains(lexicalCodes, stuck.Code) {
		found.addLexicalFault(stuck, source, l)
		return found
	}
	found.add(mistake.Span, "message", withoutNames(mistake.Message))
	found.addPlaceOfFault(stuck, source, l)
	return found
}

// addHeld is for a parser that misses any mistake in some places, such as all that follows the first class.
func (t traits) addHeld(tokens []language.Token) {
	for i, token := range tokens {
		before := tokens[max(0, i-1)]
		t.add(token.Span, "holds", token.Kind)
		t.add(syntax.Span{Start: before.Start, End: token.End}, "holds", before.Kind, token.Kind)
	}
}

func (t traits) addLexicalFault(d reporter.Diagnostic, source *syntax.Source, l language.Language) {
	text := source.Text()
	t.add(d.Span, string(d.Code), text[d.Span.Start:min(d.Span.Start+1, d.Span.End)])
	// A scanner that passes over what it does not know gets away with just these.
	if language.Accepts(l, text[:d.Span.Start]+text[d.Span.End:]) {
		t.add(d.Span, string(d.Code), "could be skipped")
	}
}

// addPlaceOfFault says at what token a parser that does not recover is stuck.
func (t traits) addPlaceOfFault(d reporter.Diagnostic, source *syntax.Source, l language.Language) {
	if language.Accepts(l, source.Text()[:d.Span.Start]) {
		t.add(d.Span, "after a whole program")
	}
	kinds := []string{"", ""}
	for _, token := range tokensUpTo(d, source, l) {
		kinds = append(kinds, token.Kind)
	}
	for length := 1; length <= longestRun; length++ {
		run := kinds[len(kinds)-length:]
		t.add(d.Span, slices.Concat([]string{"stuck at"}, run)...)
		if d.Expected != "" {
			t.add(d.Span, slices.Concat([]string{d.Expected, "missing after"}, run[:length-1])...)
		}
	}
}

// tokensUpTo ends with the token at which an error is. That may be the end of the text.
func tokensUpTo(d reporter.Diagnostic, source *syntax.Source, l language.Language) []language.Token {
	tokens := language.TokensOf(l, source)
	at := slices.IndexFunc(tokens, func(token language.Token) bool { return token.Start >= d.Span.Start || token.IsEnd() })
	return tokens[:at+1]
}
