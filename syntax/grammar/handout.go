package grammar

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// Handout describes a dialect in full: its rules, tokens, reserved words and
// precedence. It is EBNF, in which all but the rules are comments.
func (g *Grammar) Handout() string {
	w := &writer{Dialect: g.dialect}
	reserved := section("Reserved words. Any other quoted word above is an id with that spelling.",
		inLines(slices.Sorted(maps.Keys(g.reserved)))...)
	return w.heading() + rulesOf(g.dialect) + w.describeTokens() + reserved + w.describePrecedence()
}

// File returns a dialect as a grammar file, which gives the same verdicts.
func (g *Grammar) File() string {
	w := &writer{Dialect: g.dialect}
	return w.heading() + rulesOf(g.dialect) + w.describeTokens() + g.directives(w) + w.describePrecedence()
}

func (w *writer) heading() string {
	return fmt.Sprintf("// MiniJava, --dialect=%s\n", w.Dialect) +
		"// [ x ] is optional, and { x } is repeated any number of times.\n\n"
}

func section(title string, lines ...string) string {
	text := "\n// " + title + "\n"
	for _, line := range present(lines...) {
		text += "//   " + line + "\n"
	}
	return text
}

func (w *writer) describeTokens() string {
	return section("Tokens. The longest match wins.",
		"id       a letter"+w.with(feature.UnderscoreNames, " or _")+
			", then letters, digits and _; not a reserved word",
		"integer  decimal digits"+w.either(feature.LeadingZeros, "", "; only 0 itself may start with 0"),
		w.with(feature.Reals, "real     Java's decimal forms: 1.5  1.  .5  2e-3  1.5d  3f"),
		w.with(feature.Strings, `string   "..." on one line, with the escapes \b \t \n \f \r \" \' \\`),
		w.with(feature.Characters, `character '.' around one character, or one of \b \t \n \f \r \" \' \\`),
		"Space, tab and line ends separate tokens. So do // comments, to the end of the line,",
		"and /* comments */, which "+w.either(feature.NestedComments, "nest.", "do not nest."))
}

func (w *writer) describePrecedence() string {
	var table []string
	if w.Has(feature.AssignmentExpressions) {
		table = append(table, sequence(w.tokens(syntax.Kind.IsAssignment)...)+"  (groups to the right)")
	}
	for _, level := range w.levels(func(syntax.Kind) bool { return true }) {
		table = append(table, sequence(level...))
	}
	prefix := sequence(sequence(w.signs()...), `"!"`, w.with(feature.Increment, `"++" "--"`),
		w.with(feature.Casts, "and casts"))
	table = append(table, "prefix "+prefix)
	return section("Precedence, from the loosest to the tightest. Binary operators group to the left.", table...) +
		w.with(feature.OptionalElse, "\n// An \"else\" belongs to the nearest \"if\".\n")
}

// directives says where the dialect's tokens are not what a grammar file's rules imply.
func (g *Grammar) directives(w *writer) string {
	var unreserved, unused []string
	for _, t := range g.plain.terminals[End+1:] {
		if !t.isClass && g.classOf(t.word) == idClass {
			unreserved = append(unreserved, t.word)
		}
	}
	for _, word := range slices.Sorted(maps.Keys(g.reserved)) {
		if g.Terminal(word) == NoTerminal {
			unused = append(unused, word)
		}
	}
	lines := present(
		w.with(feature.UnderscoreNames, "%token id [A-Za-z_][A-Za-z0-9_]*"),
		w.either(feature.LeadingZeros, "", "%token integer 0|[1-9][0-9]*"),
		w.with(feature.NestedComments, `%comment "//"`),
		w.with(feature.NestedComments, `%comment "/*" "*/" nested`))
	for _, words := range inLines(unreserved) {
		lines = append(lines, "%unreserved "+words)
	}
	for _, words := range inLines(unused) {
		lines = append(lines, "%reserved "+words)
	}
	if len(lines) == 0 {
		return section("Every quoted word is reserved.")
	}
	heading := section("Every quoted word is reserved, unless a line here says otherwise.")
	return heading + strings.Join(lines, "\n") + "\n"
}

func inLines(words []string) (lines []string) {
	const wordsPerLine = 11
	for line := range slices.Chunk(words, wordsPerLine) {
		lines = append(lines, strings.Join(line, " "))
	}
	return lines
}
