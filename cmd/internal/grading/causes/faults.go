package causes

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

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

// The starts of some traits.
const (
	severalFaults = "several faults"
	stuckBetween  = "stuck between"
	lacksFeature  = "the language lacks"
	lexicalFault  = "lexical fault"
	ourMessage    = "our message"
)

// faultsOf returns the traits of an invalid text. Most say what is wrong with it.
func faultsOf(text string, l language.Language) traits {
	found := traits{}
	source := syntax.NewSource("", text)
	text = source.Text()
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
		found.add(mistake.Span, lacksFeature, entry.Name)
	}
	if isValidWithoutStrays(text, stuck, l) {
		found.add(stuck.Span, "only stray characters")
	}
	if slices.Contains(lexicalCodes, stuck.Code) {
		found.add(stuck.Span, lexicalFault, string(stuck.Code), text[stuck.Span.Start:min(stuck.Span.Start+1, stuck.Span.End)])
		return found
	}
	found.add(mistake.Span, ourMessage, withoutNames(mistake.Message))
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

// isValidWithoutStrays reports whether a scanner that passes over what it does not know would get a valid program.
func isValidWithoutStrays(text string, stuck reporter.Diagnostic, l language.Language) bool {
	symbols := l.Grammar().Vocabulary().Symbols
	isStray := func(c rune) bool {
		isOfWord := c <= unicode.MaxASCII && (unicode.IsLetter(c) || unicode.IsDigit(c))
		return !isOfWord && !strings.ContainsRune(" \n", c) && !slices.Contains(symbols, string(c))
	}
	rest, _, _ := strings.Cut(text[stuck.Span.Start:], "\n")
	kept := strings.Join(strings.FieldsFunc(rest, isStray), " ")
	return kept != rest && language.Accepts(l, text[:stuck.Span.Start]+" "+kept+text[int(stuck.Span.Start)+len(rest):])
}

// addPlaceOfFault says at what token a parser that does not recover is stuck, and what small change there would mend the text.
func (t traits) addPlaceOfFault(d reporter.Diagnostic, source *syntax.Source, l language.Language) {
	text := source.Text()
	tokens := slices.Concat(make([]language.Token, longestRun), tokensUpTo(d, source, l))
	last := len(tokens) - 1
	stuck := tokens[last]
	t.add(d.Span, "stuck at", stuck.Kind)
	t.add(d.Span, stuckBetween, tokens[last-1].Kind, stuck.Kind)
	t.add(d.Span, "stuck after", tokens[last-2].Kind, tokens[last-1].Kind)
	t.add(d.Span, "stuck after", tokens[last-2].Kind, tokens[last-1].Kind, stuck.Kind)
	if language.Accepts(l, text[:stuck.Start]) {
		t.add(d.Span, "after a whole program")
	}
	for _, missing := range []string{";", ",", ")", "]", "}"} {
		if language.Accepts(l, text[:stuck.Start]+missing+text[stuck.Start:]) {
			t.add(d.Span, "lacks only", missing)
			t.add(d.Span, "lacks only", missing, "before", stuck.Kind)
		}
	}
	for _, extra := range tokens[last-1:] {
		if language.Accepts(l, text[:extra.Start]+" "+text[extra.End:]) {
			t.add(d.Span, "has an extra", extra.Kind)
		}
	}
}

// accountsOfMistake returns the traits that say what is wrong with an invalid text: first a few, which leave most to cut, and then more.
func (t traits) accountsOfMistake() (accounts [][]string) {
	few := t.startingWith(stuckBetween, lacksFeature, lexicalFault)
	if few != nil {
		accounts = append(accounts, few)
	}
	if message := t.startingWith(ourMessage); message != nil {
		accounts = append(accounts, slices.Concat(few, message))
	}
	return accounts
}

// hasMistakeOf reports whether two invalid texts use a feature that the language lacks, or get one message at like tokens.
func (t traits) hasMistakeOf(other traits) bool {
	features := other.startingWith(lacksFeature)
	message := other.startingWith(ourMessage, stuckBetween)
	return features != nil && t.hasAll(features) || message != nil && t.hasAll(message)
}

func (t traits) startingWith(prefixes ...string) (some []string) {
	for _, trait := range slices.Sorted(maps.Keys(t)) {
		if slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(trait, prefix) }) {
			some = append(some, trait)
		}
	}
	return some
}

// tokensUpTo ends with the token at which an error is. That may be the end of the text.
func tokensUpTo(d reporter.Diagnostic, source *syntax.Source, l language.Language) []language.Token {
	tokens := language.TokensOf(l, source)
	at := slices.IndexFunc(tokens, func(token language.Token) bool { return token.Start >= d.Span.Start || token.IsEnd() })
	return tokens[:at+1]
}
