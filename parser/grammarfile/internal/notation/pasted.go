package notation

import (
	"slices"
	"strings"
	"unicode"

	"minijava/parser/grammarfile/internal/chars"
)

// What a PDF, a slide or LaTeX makes of a grammar, and how that is undone.

// typed returns a text with what a keyboard has in place of each character that only looks like that.
func typed(text string) string {
	var plain strings.Builder
	for _, c := range text {
		plain.WriteString(keyFor(c))
	}
	return plain.String()
}

// Formulas have these alphabets in several styles, such as bold and italic, one style after the other.
const (
	latinLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	greekLetters = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ"
)

// keyFor does a small part of Unicode's NFKC, whose tables would take the playground's download past its limit.
func keyFor(c rune) string {
	switch {
	case c <= unicode.MaxASCII:
	case unicode.Is(unicode.Pd, c), c == '−':
		return "-"
	case c == '∗', c == '⁎':
		return "*"
	case c == '∣', c == '│', c == '¦':
		return "|"
	case 'ﬀ' <= c && c <= 'ﬆ':
		return []string{"ff", "fi", "fl", "ffi", "ffl", "st", "st"}[c-'ﬀ']
	case '！' <= c && c <= '～':
		return string(c - '！' + '!')
	case '𝐀' <= c && c <= '𝚣':
		return string(latinLetters[int(c-'𝐀')%len(latinLetters)])
	case '𝚨' <= c && c <= '𝟉':
		letters := []rune(greekLetters)
		return string(letters[int(c-'𝚨')%len(letters)])
	case '𝟎' <= c && c <= '𝟿':
		return string('0' + (c-'𝟎')%10)
	}
	return string(c)
}

// typedSymbolOf is symbolOf for a text that may have lookalikes. It returns the symbol as it is written.
func typedSymbolOf(text string) string {
	const longest = len(">>>=")
	characters := []rune(text[:min(len(text), longest*len("–"))])
	return string(characters[:min(len(characters), len([]rune(symbolOf(typed(string(characters))))))])
}

// emptyOf returns the way to write ε that text starts with, if that is more than a name.
func emptyOf(text string) string {
	written := chars.PrefixAmong(text, "%empty", `$\epsilon$`, `$\varepsilon$`, `$\lambda$`, `\epsilon`, `\varepsilon`, `\lambda`, "&epsilon;")
	if chars.IsInWord(chars.FirstOf(text[len(written):])) {
		return ""
	}
	return written
}

// labelOf returns the number such as "(12)" or "[12]" that ends a line, if text starts with that.
func labelOf(text string) string {
	opener := chars.PrefixAmong(text, "(", "[")
	if opener == "" {
		return ""
	}
	number := chars.Run(text[len(opener):], func(c rune) bool { return chars.IsDigit(c) || c == '.' })
	label := chars.PrefixAmong(text, "("+number+")", "["+number+"]")
	after := strings.TrimLeftFunc(text[len(label):], chars.IsBlankInLine)
	endsLine := after == "" || chars.IsLineEnd(chars.FirstOf(after))
	if !endsLine || !chars.IsDigit(chars.FirstOf(number)) {
		return ""
	}
	return label
}

// dropLeadingBars takes a bar before a rule's first choice for decoration, unless it may mean an empty choice,
// as it does in yacc's "list : | list item".
func (r *reader) dropLeadingBars() {
	leading := 0
	others := 0
	for _, d := range r.definitions {
		if d.leadsWithBar() {
			leading++
		} else if slices.ContainsFunc(d.body, lexeme.isBar) {
			others++
		}
	}
	isTheStyle := others == 0 && leading > 1
	for i, d := range r.definitions {
		if !d.leadsWithBar() {
			continue
		}
		choices := d.choices()[1:]
		needsItself := !slices.ContainsFunc(choices, func(choice []lexeme) bool { return !hasText(choice, d.head.text) })
		isOnItsLine := d.body[0].isFirstInLine && (r.separator != ":" || others == 0)
		switch {
		case needsItself:
		case len(choices) > 1 && isOnItsLine, isTheStyle && r.separator != ":":
			r.definitions[i].body = d.body[1:]
		case d.body[0].isFirstInLine || r.separator != ":":
			r.log.Warn(d.body[0].Span, "the rule's first choice is empty", "write ε if that is meant; if not, remove this bar")
		}
	}
}

func (l lexeme) isBar() bool { return l.form == sign && l.text == "|" }

func (d definition) leadsWithBar() bool { return len(d.body) > 0 && d.body[0].isBar() }

// choices cuts a body at each bar, whatever brackets that stands in.
func (d definition) choices() [][]lexeme {
	choices := [][]lexeme{nil}
	for _, l := range d.body {
		if l.isBar() {
			choices = append(choices, nil)
		} else {
			choices[len(choices)-1] = append(choices[len(choices)-1], l)
		}
	}
	return choices
}

func hasText(lexemes []lexeme, text string) bool {
	return slices.ContainsFunc(lexemes, func(l lexeme) bool { return l.text == text })
}
