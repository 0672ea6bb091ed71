package automata

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"minijava/syntax/spelling"
)

const noAlphabet = "nothing says what Σ is: write its symbols out, as in (a|b), or put a line Σ = {a, b} first"

// warningsOnSymbols returns the first few symbols that are read as input, but look like something else.
func (r *respeller) warningsOnSymbols() (warnings []Warning) {
	const mostWarnings = 3
	j := symbolJudge{r, strings.ContainsAny(r.text, `["\?`) && !r.isLaTeX, map[rune]bool{}}
	for _, at := range r.symbols {
		symbol, _ := utf8.DecodeRuneInString(r.text[at:])
		j.holds[symbol] = true
	}
	if wrapping, message := r.warningOnWrapping(); message != "" {
		warnings = append(warnings, wrapping.warningf("%s", message))
	}
	said := map[string]bool{}
	for _, at := range r.symbols {
		size, message := j.warningAt(at)
		if message != "" && !said[message] && len(warnings) < mostWarnings {
			said[message] = true
			warnings = append(warnings, r.written.slice(at, at+size).warningf("%s", message))
		}
	}
	return warnings
}

var wrappings = sync.OnceValue(func() (shapes struct{ label, quoted, grouping *regexp.Regexp }) {
	shapes.label = regexp.MustCompile(`^\s*(L\(|\([a-z]\)\s+\S)`)
	shapes.quoted = regexp.MustCompile(`^\s*"[^"]*[|∪)][^"]*\*[^"]*"\s*$`)
	shapes.grouping = regexp.MustCompile(`\w[|∪]\w|\w [|∪+U] \w|\(\w+[+*]\w*\)|\w\*\w`)
	return shapes
})

// warningOnWrapping is for what was copied along with an expression.
func (r *respeller) warningOnWrapping() (word, string) {
	switch whole := r.written.trimmed(); {
	case wrappings().label.MatchString(r.text):
		return whole.slice(0, 1), "what stands first here is read as input; if it is only a label, leave it out"
	case wrappings().quoted.MatchString(r.text):
		return whole, "all between these quotes is read as input; if it is an expression, leave them out"
	}
	return word{}, ""
}

// warnOfClass is for "[(a|b)c]*", as books write a group that holds another.
func (r *respeller) warnOfClass(class word) {
	if len(r.warnings) == 0 && wrappings().grouping.MatchString(class.text) {
		warning := class.warningf("this is read as a class, for any one of its symbols; a group needs parentheses")
		r.warnings = append(r.warnings, warning)
	}
}

// warnOfEscape is for the classes of other tools, and for a star that Markdown had to escape.
func (r *respeller) warnOfEscape(escape word) {
	switch symbol := strings.TrimPrefix(escape.text, `\`); {
	case len(r.warnings) > 0:
	case len(symbol) == 1 && strings.ContainsAny(symbol, "dDwWsSe"):
		warning := escape.warningf(`'\%s' is read as the letter; write a class such as [0-9], or ε`, symbol)
		r.warnings = append(r.warnings, warning)
	case symbol == "*" && lastBefore(r.text[:r.at]) == ')':
		r.warnings = append(r.warnings, escape.warningf(`'\*' is read as input; to repeat, write * alone`))
	}
}

// WarningOnSymbols words a note on the symbols that only one of two languages uses, or returns "".
// If they were to be equal, that is the mark of an operator which was read as input.
func WarningOnSymbols(first, second *NFA) string {
	if own := Symbols(first).minus(Symbols(second)); len(own) > 0 {
		return "only the first has the input symbols " + shorten(own.String())
	}
	if own := Symbols(second).minus(Symbols(first)); len(own) > 0 {
		return "only the second has the input symbols " + shorten(own.String())
	}
	return ""
}

type symbolJudge struct {
	*respeller
	knowsFlex bool // its author has used a class, a quote or an escape, and so means what flex does
	holds     map[rune]bool
}

// warningAt returns what there is to say of the symbol at an offset, or "".
func (j symbolJudge) warningAt(at int) (size int, message string) {
	symbol, size := utf8.DecodeRuneInString(j.text[at:])
	if word := j.wordAt(at); len(word) > 1 {
		return len(word), j.warningOnWord(word, at)
	}
	if unicode.IsSpace(symbol) {
		return size, ""
	}
	before := lastBefore(j.text[:at])
	after := firstAfter(j.text[at+size:])
	switch {
	case symbol == 'Σ' || symbol == '∑':
		return size, "this is read as input, since " + noAlphabet
	case symbol >= utf8.RuneSelf && (isUnknownSign(symbol) || isStray(symbol)):
		return size, noOperator(string(symbol))
	case symbol == 'U' && j.isBetweenOperands(at), strings.ContainsRune("uv", symbol) && j.standsApart(at):
		return size, "'" + string(symbol) + "' is read as input; for a choice, write |"
	case symbol == '^':
		return size, "'^' is read as input; a power is ^*, ^+ or a fixed number, as in a^3"
	case symbol == '{' && strings.HasPrefix(j.text[at:], "{0,1}") && strings.ContainsRune("01*}", before):
		return len("{0,1}"), "this is read as a count, for none or one; for either digit, write (0|1)"
	case symbol == '.' && (len(j.defined) > 1 || !j.knowsFlex) && !strings.ContainsRune("*+{", after):
		return size, `'.' is read as any symbol; to join two parts, leave it out, and for a dot write \.`
	case j.knowsFlex:
		return size, ""
	}
	return size, j.warningForBeginner(before, symbol, after)
}

func (j symbolJudge) warningForBeginner(before, symbol, after rune) string {
	isLoneChoice := strings.ContainsRune("(|+U"+choiceSigns, before) && strings.ContainsRune(")|+U"+choiceSigns, after)
	isAtEdge := before == 0 && strings.ContainsRune("|+", after) || after == 0 && strings.ContainsRune("|+", before)
	isOddLetter := !j.holds['d'] && !j.holds['D'] && j.holds['e'] != j.holds['E'] // not in a|b|c|d|e, or in e|E
	switch {
	case unicode.ToLower(symbol) == 'e' && (isLoneChoice || isAtEdge) && isOddLetter:
		return "'" + string(symbol) + "' is read as input; for the empty string, write ε or epsilon"
	case symbol == ',':
		return "',' is read as input; for a choice, write |"
	case symbol == '-' && isRange(before+1, after):
		return "'-' is read as input; a range needs square brackets, as in [a-z]"
	case symbol == '\'':
		return "a single quote is read as input; quote with double ones"
	case strings.ContainsRune("!_@#&", symbol) && (isLoneChoice || isAtEdge) && len(j.defined) < 2:
		return "'" + string(symbol) + "' is read as input; for the empty string, write ε or epsilon"
	case strings.ContainsRune("`;~&", symbol):
		return noOperator(string(symbol))
	}
	return ""
}

// isStray reports whether a character beyond ASCII is neither a part of a word, nor a sign that the parser knows.
func isStray(r rune) bool {
	const known = choiceSigns + joinSigns + starSigns + plusSigns + noneSigns
	return !unicode.In(r, unicode.L, unicode.M, unicode.Nd) && !strings.ContainsRune(known, r)
}

// wordAt returns the word that starts at an offset, or "".
func (j symbolJudge) wordAt(at int) string {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
	if at > 0 && strings.IndexByte(letters, j.text[at-1]) >= 0 {
		return ""
	}
	return strings.TrimSuffix(j.text[at:], strings.TrimLeft(j.text[at:], letters))
}

func (j symbolJudge) warningOnWord(word string, at int) string {
	letters := "'" + shorten(word) + "' is read as its letters"
	switch lower := strings.TrimSuffix(strings.ToLower(word), "s"); {
	case lower == "or" && strings.HasSuffix(j.text[:at], " "):
		return letters + "; for a choice, write |"
	case lower == "empty":
		return letters + "; write ε for the empty string, or ∅ for no string"
	case strings.HasPrefix(lower, "letter") || strings.HasPrefix(lower, "digit") || lower == "sigma":
		return letters + "; if it is a name, define it on a line of its own, as in digit = [0-9]"
	case len(j.defined) < 2 || len(word) <= len("if"):
		return ""
	}
	if name := spelling.Closest(word, slices.Sorted(maps.Keys(j.defined))); name != "" && name != word {
		return letters + "; is it '" + shorten(name) + "'?"
	}
	return ""
}

// DoubtSymbols is the released name of [WarningOnSymbols].
func DoubtSymbols(first, second *NFA) string { return WarningOnSymbols(first, second) }
