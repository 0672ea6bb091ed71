package causes

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"minijava/cmd/internal/language"
	"minijava/syntax"
)

// traits are the things that a program has, each with the place where it first shows.
// They serve only to tell whether two programs are alike, and nobody reads them.
type traits map[string]syntax.Span

func (t traits) add(span syntax.Span, words ...string) {
	trait := strings.Join(words, " ")
	if _, isKnown := t[trait]; !isKnown {
		t[trait] = span
	}
}

func (t traits) has(trait string) bool {
	_, isKnown := t[trait]
	return isKnown
}

func (t traits) hasAll(signs []string) bool {
	return !slices.ContainsFunc(signs, func(sign string) bool { return !t.has(sign) })
}

func (t traits) hasAllOf(others traits) bool { return t.hasAll(slices.Collect(maps.Keys(others))) }

// sharedWith returns those that another program has too.
func (t traits) sharedWith(others traits) traits {
	shared := maps.Clone(t)
	maps.DeleteFunc(shared, func(trait string, _ syntax.Span) bool { return !others.has(trait) })
	return shared
}

// placeOf returns where the first of some signs is, which is the most telling.
func (t traits) placeOf(signs []string) (span syntax.Span, isKnown bool) {
	if len(signs) > 0 {
		span, isKnown = t[signs[0]]
	}
	return span, isKnown
}

// longestRun is how many tokens, or characters, in a row make a trait.
const longestRun = 3

// contentsOf returns the traits of a valid text. The marked names are those that a check looks for.
func contentsOf(text string, l language.Language, marked []string) traits {
	found := traits{}
	source := syntax.NewSource("", text[:min(len(text), longestCut)])
	tokens := language.TokensOf(l, source)
	kinds := make([]string, len(tokens))
	var previous language.Token
	for i, token := range tokens {
		spelt := source.Spelling(token.Span)
		kinds[i] = token.Kind
		if slices.Contains(marked, spelt) {
			kinds[i] = "marked"
		}
		for first := max(0, i+1-longestRun); first <= i; first++ {
			found.add(syntax.Span{Start: tokens[first].Start, End: token.End}, kinds[first:i+1]...)
		}
		if spelt != token.Kind && marked == nil {
			found.addSpelling(token, spelt, l.Grammar().Vocabulary().Keywords)
		}
		found.addGap(source, previous, token)
		previous = token
	}
	found.addTree(source.Text(), tokens, l)
	if l.Facts().HasSyntaxTree { // That shows precedence, but leaves out such things as parentheses.
		found.addTree(source.Text(), tokens, language.OfGrammar(l.Grammar()))
	}
	return found
}

// addSpelling adds what a scanner may get wrong in a name or a literal.
func (t traits) addSpelling(token language.Token, spelt string, keywords []string) {
	t.add(token.Span, token.Kind, "spelt", spelt)
	t.addRuns(token.Span, token.Kind, "^"+spelt)
	if len(spelt) > 1 && spelt[0] == '0' {
		t.add(token.Span, "a leading zero")
	}
	for _, length := range []int{10, 32, 256} {
		if len(spelt) >= length {
			t.add(token.Span, token.Kind, "as long as", fmt.Sprint(length))
		}
	}
	for _, keyword := range keywords {
		if strings.HasPrefix(spelt, keyword) {
			t.add(token.Span, "starts with a keyword")
		} else if strings.EqualFold(spelt, keyword) {
			t.add(token.Span, "a keyword in another letter case")
		}
	}
}

// addGap adds what stands between two tokens.
func (t traits) addGap(source *syntax.Source, before, after language.Token) {
	span := syntax.Span{Start: before.End, End: after.Start}
	gap := source.Spelling(span)
	if after.IsEnd() {
		if lastLine := strings.TrimSpace(gap[strings.LastIndex(gap, "\n")+1:]); lastLine != "" {
			t.add(span, "ends in a comment that starts with", lastLine[:min(len(lastLine), len("//"))])
		}
		gap += "∎"
	}
	if gap == "" {
		t.add(syntax.Span{Start: before.Start, End: after.End}, before.Kind, "right before", after.Kind)
	}
	if strings.Trim(gap, " \n") != "" {
		t.add(span, "between tokens is", strings.Trim(gap, " \n∎"))
		t.addRuns(span, "between tokens", "^"+strings.ReplaceAll(gap, " ", ""))
	}
}

// addRuns adds the short runs of a text's characters. All letters of one case count as the same, as do all digits but 0.
func (t traits) addRuns(span syntax.Span, where, text string) {
	var shape []rune
	for _, c := range text {
		switch {
		case c > unicode.MaxASCII && c != '∎':
			c = 'é'
		case unicode.IsLower(c):
			c = 'a'
		case unicode.IsUpper(c):
			c = 'A'
		case '1' <= c && c <= '9':
			c = '1'
		}
		shape = append(shape, c)
		for first := max(0, len(shape)-longestRun); first < len(shape); first++ {
			t.add(span, where, "has", string(shape[first:]))
		}
	}
}
