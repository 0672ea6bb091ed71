package foreign

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// A Pattern is a regular expression, as ANTLR and JavaCC have them.
type Pattern struct {
	Form      Form
	Text      []rune    // of Letters
	Ranges    []Range   // of a Set
	IsNegated bool      // a Set: it is all but its ranges, and all but what its parts match
	Name      Word      // of a Reference
	Times     string    // of a Repeat, as in "*", "{2,4}" or the lazy "*?"
	Parts     []Pattern // of the others
}

// A Form is a kind of pattern.
type Form int

// The forms.
const (
	InRow Form = iota
	AnyOf
	Repeat
	Letters
	Set
	Reference
	EndOfText
)

// A Range is some characters in a row, or else a class of Unicode's, as in \p{L}.
type Range struct {
	Low, High rune
	Property  string
}

// Joined returns the one part, or else a pattern of that form around them all.
func Joined(form Form, parts []Pattern) Pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	return Pattern{Form: form, Parts: parts}
}

// walk calls visit for p and all within it.
func (p Pattern) walk(visit func(Pattern)) {
	visit(p)
	for _, part := range p.Parts {
		part.walk(visit)
	}
}

func (p Pattern) isAnyCharacter() bool {
	return p.Form == Set && p.IsNegated && len(p.Ranges) == 0 && len(p.Parts) == 0
}

// plainRanges returns nil unless p is one character, or a set that only lists its characters.
func (p Pattern) plainRanges() []Range {
	switch {
	case p.Form == Letters && len(p.Text) == 1:
		return []Range{{Low: p.Text[0], High: p.Text[0]}}
	case p.Form == Set && !p.IsNegated && len(p.Parts) == 0:
		return p.Ranges
	}
	return nil
}

// withSetsMerged makes [a-z] | '_' one set. A grammar for Java lists its letters in hundreds of
// such choices, and the scanner would take each for a kind of character of its own.
func withSetsMerged(choices []Pattern) (merged []Pattern) {
	var ranges []Range
	for _, choice := range choices {
		switch more := choice.plainRanges(); {
		case more == nil:
			ranges = nil
			merged = append(merged, choice)
		case ranges == nil:
			ranges = slices.Clone(more)
			merged = append(merged, choice)
		default:
			ranges = append(ranges, more...)
			merged[len(merged)-1] = Pattern{Form: Set, Ranges: ranges}
		}
	}
	return merged
}

// A patternWriter writes the patterns of one token in JFlex's syntax.
type patternWriter struct {
	*specWriter
	ignoresCase bool
}

func (w patternWriter) write(p Pattern) string {
	switch p.Form {
	case AnyOf:
		return strings.Join(w.writeEach(withSetsMerged(p.Parts), w.write), " | ")
	case EndOfText:
		w.isLazy = true
		return "(<<EOF>>)"
	case Repeat:
		w.isLazy = w.isLazy || len(p.Times) == 2 && p.Times[1] == '?'
		return w.writeTight(p.Parts[0]) + p.Times
	case Letters:
		return w.writeLetters(p.Text)
	case Set:
		return w.writeSet(p)
	case Reference:
		return w.writeReference(p.Name, w.ignoresCase)
	}
	return w.writeRow(p.Parts)
}

func (w patternWriter) writeEach(parts []Pattern, write func(Pattern) string) (texts []string) {
	for _, part := range parts {
		texts = append(texts, write(part))
	}
	return texts
}

// writeTight writes what an operator can stand beside.
func (w patternWriter) writeTight(p Pattern) string {
	if p.Form == Set || p.Form == Reference || p.Form == Letters && !w.ignoresCase {
		return w.write(p)
	}
	return "(" + w.write(p) + ")"
}

func (w patternWriter) writeInRow(p Pattern) string {
	if p.Form == AnyOf {
		return w.writeTight(p)
	}
	return w.write(p)
}

func (w patternWriter) writeRow(parts []Pattern) string {
	if len(parts) == 0 {
		return `""`
	}
	return strings.Join(w.writeEach(parts, w.writeInRow), " ")
}

func (w patternWriter) writeLetters(text []rune) string {
	var written strings.Builder
	if w.ignoresCase && slices.ContainsFunc(text, unicode.IsLetter) {
		for _, c := range text {
			written.WriteString(w.writeSet(Pattern{Ranges: []Range{{Low: c, High: c}}}))
		}
		return written.String()
	}
	for _, c := range text {
		written.WriteString(escaped(c, `"\`))
	}
	return `"` + written.String() + `"`
}

func (w patternWriter) writeSet(set Pattern) string {
	var written strings.Builder
	if set.IsNegated {
		written.WriteString("^")
	}
	ranges := slices.Concat(set.Ranges, w.rangesOf(set.Parts, 0))
	for _, r := range ranges {
		written.WriteString(r.String())
		if other, hasOther := r.inOtherCase(); hasOther && w.ignoresCase {
			written.WriteString(other.String())
		}
	}
	return "[" + written.String() + "]"
}

// rangesOf is for ~( 'a' | DIGIT ), whose parts must each match one character.
func (w patternWriter) rangesOf(parts []Pattern, depth int) (ranges []Range) {
	const deepest = 20
	for _, p := range parts {
		w.work++
		switch plain := p.plainRanges(); {
		case depth > deepest || w.work > mostWork:
			w.fail("the sets in this token are nested too deeply")
		case plain != nil:
			ranges = append(ranges, plain...)
			w.work += len(p.Ranges)
		case p.Form == AnyOf, p.Form == InRow && len(p.Parts) == 1:
			ranges = append(ranges, w.rangesOf(p.Parts, depth+1)...)
		case p.Form == Reference:
			ranges = append(ranges, w.rangesOf([]Pattern{w.named[p.Name.Text].Pattern}, depth+1)...)
		default:
			w.fail("what follows a '~' must be single characters")
		}
	}
	return ranges
}

const mostWork = 100_000

func (r Range) inOtherCase() (other Range, ok bool) {
	for _, change := range []func(rune) rune{unicode.ToUpper, unicode.ToLower} {
		other = Range{Low: change(r.Low), High: change(r.High)}
		if other.Low != r.Low && other.High-other.Low == r.High-r.Low {
			return other, true
		}
	}
	return other, false
}

// String writes the range as it stands within brackets.
func (r Range) String() string {
	switch {
	case r.Property != "":
		return r.Property
	case r.Low == r.High:
		return escapeInSet(r.Low)
	}
	return escapeInSet(r.Low) + "-" + escapeInSet(r.High)
}

func escapeInSet(c rune) string { return escaped(c, `\[]^-"&|~{}`) }

func escaped(c rune, special string) string {
	switch {
	case strings.ContainsRune("\n\r\t\f", c):
		return `\` + string("nrtf"[strings.IndexRune("\n\r\t\f", c)])
	case c > 0xFFFF:
		return fmt.Sprintf(`\U%06X`, c)
	case c < ' ' || c > '~':
		return fmt.Sprintf(`\u%04X`, c)
	case strings.ContainsRune(special, c):
		return `\` + string(c)
	}
	return string(c)
}
