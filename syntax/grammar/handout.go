package grammar

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// Handout describes the dialect in full: its rules, tokens, reserved words and
// precedence. It is EBNF, in which all but the rules are comments.
func (g *Grammar) Handout() string {
	w := &writer{Dialect: g.dialect}
	var text strings.Builder
	section := func(title string, lines ...string) {
		text.WriteString("\n// " + title + "\n")
		for _, line := range present(lines...) {
			text.WriteString("//   " + line + "\n")
		}
	}
	fmt.Fprintf(&text, "// MiniJava, --dialect=%s\n", g.dialect)
	text.WriteString("// [ x ] is optional, and { x } is repeated any number of times.\n\n")
	text.WriteString(rulesOf(g.dialect))
	section("Tokens. The longest match wins.",
		"id       a letter"+w.with(feature.UnderscoreNames, " or _")+
			", then letters, digits and _; not a reserved word",
		"integer  decimal digits"+w.either(feature.LeadingZeros, "", "; only 0 itself may start with 0"),
		w.with(feature.Reals, "real     Java's decimal forms: 1.5  1.  .5  2e-3  1.5d  3f"),
		w.with(feature.Strings, `string   "..." on one line, with the escapes \b \t \n \f \r \" \' \\`),
		w.with(feature.Characters, `character '.' around one character, or one of \b \t \n \f \r \" \' \\`),
		"Space, tab and line ends separate tokens. So do // comments, to the end of the line,",
		"and /* comments */, which "+w.either(feature.NestedComments, "nest.", "do not nest."))
	section("Reserved words. Any other quoted word above is an id with that spelling.", g.reservedWords()...)

	var table []string
	if w.Has(feature.AssignmentExpressions) {
		table = append(table, sequence(w.tokens(syntax.Kind.IsAssignment)...)+"  (groups to the right)")
	}
	for _, level := range w.levels(func(syntax.Kind) bool { return true }) {
		table = append(table, sequence(level...))
	}
	prefix := sequence(sequence(w.signs()...), `"!"`, w.with(feature.Increment, `"++" "--"`),
		w.with(feature.Casts, "and casts"))
	section("Precedence, from the loosest to the tightest. Binary operators group to the left.",
		append(table, "prefix "+prefix)...)
	text.WriteString(w.with(feature.OptionalElse, "\n// An \"else\" belongs to the nearest \"if\".\n"))
	return text.String()
}

func (g *Grammar) reservedWords() (lines []string) {
	const wordsPerLine = 11
	for words := range slices.Chunk(slices.Sorted(maps.Keys(g.reserved)), wordsPerLine) {
		lines = append(lines, strings.Join(words, " "))
	}
	return lines
}
