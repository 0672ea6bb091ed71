package structure

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

var patterns = sync.OnceValue(func() (p struct{ address, number, word *regexp.Regexp }) {
	p.address = regexp.MustCompile(`@[0-9a-f]{4,}\b|\b(0x)?[0-9a-fA-F]*[0-9][0-9a-fA-F]{6,}\b`)
	p.number = regexp.MustCompile(`[0-9]+`)
	p.word = regexp.MustCompile(`[\pL\pN_]+|\S`)
	return p
})

// An output is what a front end printed for one piece of code.
type output struct {
	text string // in lower case, and without the addresses of objects
	// masked also lacks each number that the code does not have, such as those of lines and columns.
	masked string
}

func outputOf(printed, code string) output {
	text := strings.ToLower(patterns().address.ReplaceAllString(printed, "@"))
	literals := patterns().number.FindAllString(code, -1)
	masked := patterns().number.ReplaceAllStringFunc(text, func(number string) string {
		if slices.Contains(literals, number) {
			return number
		}
		return "0"
	})
	return output{text: text, masked: masked}
}

// words returns the words and the single symbols, without the blanks between them.
func (o output) words() []string { return patterns().word.FindAllString(o.masked, -1) }

// wordsWithoutMargins leaves out the lines of a drawn tree too.
func (o output) wordsWithoutMargins() (words []string) {
	for line := range strings.Lines(o.masked) {
		words = append(words, patterns().word.FindAllString(line[len(marginOf(line)):], -1)...)
	}
	return words
}

// placeOf returns where a name first stands, or -1.
func (o output) placeOf(name string) int { return strings.Index(o.masked, strings.ToLower(name)) }

// missing returns those of some names that it lacks.
func (o output) missing(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return o.placeOf(name) >= 0 })
}

// hasInOrder allows for names that are printed more than once, as in a table of symbols before the tree.
func (o output) hasInOrder(names []string) bool {
	rest := o.masked
	for _, name := range names {
		var isThere bool
		if _, rest, isThere = strings.Cut(rest, strings.ToLower(name)); !isThere {
			return false
		}
	}
	return true
}

// orderOf returns some names in the order in which they first stand.
func (o output) orderOf(names []string) []string {
	return slices.SortedFunc(slices.Values(names), func(a, b string) int { return o.placeOf(a) - o.placeOf(b) })
}

// A depth is how far within the tree a place is: first by the brackets that are open, and then by its line's indent.
type depth struct{ brackets, indent int }

func (d depth) isAbove(other depth) bool {
	return d.brackets < other.brackets || d.brackets == other.brackets && d.indent < other.indent
}

// meetingOf returns the depth at which two names meet. That is the least depth on the way from the first to the second.
//
//	Sum
//	  alpha
//	  +              alpha and beta meet at this indent,
//	  Product
//	    beta
//	    *            and beta and gamma at this deeper one
//	    gamma
func (o output) meetingOf(first, second string) (least depth) {
	from, to := o.placeOf(first), o.placeOf(second)
	from, to = min(from, to), max(from, to)
	here := depth{indent: indentOf(o.masked[strings.LastIndex(o.masked[:from], "\n")+1:])}
	for at, c := range o.masked[:to] {
		switch {
		case strings.ContainsRune("([{", c):
			here.brackets++
		case strings.ContainsRune(")]}", c):
			here.brackets--
		case c == '\n' && at > from:
			here.indent = indentOf(o.masked[at+1:])
		}
		if at <= from || here.isAbove(least) {
			least = here
		}
	}
	return least
}

// indentOf counts blanks and the lines of a drawn tree alike.
func indentOf(text string) int { return utf8.RuneCountInString(marginOf(text)) }

// marginOf returns what comes before the first word of a line, or if it has none before its last symbols.
func marginOf(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	line = strings.TrimRight(line, " \t\r")
	start := strings.IndexFunc(line, func(c rune) bool { return unicode.IsLetter(c) || strings.ContainsRune(`"'([{`, c) })
	if start < 0 {
		start = strings.LastIndexAny(line, " \t") + 1
	}
	return line[:start]
}

// isWithin reports whether some words can be made into others just by adding more.
func isWithin(some, others []string) bool {
	for _, word := range others {
		if len(some) > 0 && some[0] == word {
			some = some[1:]
		}
	}
	return len(some) == 0
}
