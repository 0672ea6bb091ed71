package suite

import (
	"slices"
	"strings"

	"minijava/cmd/internal/language"
)

// Cases are all that a suite of the usual size tests, whatever its seed. Each case is in a
// file of its own, so that a failure shows one mistake.
type Cases struct {
	// Groupings are the shortest expressions that show the three usual mistakes of precedence.
	Groupings []Test
	Others    []Test
}

// CasesOf returns the cases of a language. An error is as for [Generate].
func CasesOf(l language.Language) (cases Cases, err error) {
	p := newPlanner(l)
	p.plan()
	room := max(0, usualCount-len(p.pack(p.essential))-p.longerPrograms())
	if cases.Groupings, err = p.instantiateAll(p.groupings(), nil); err != nil {
		return cases, err
	}
	cases.Others, err = p.instantiateAll(slices.Concat(p.essential, p.extraFor(room)), nil)
	return cases, err
}

// groupings returns those of the usual expressions that the language has.
func (p *planner) groupings() (drafts []draft) {
	o := p.operators
	withOperands := strings.NewReplacer("a", o.operand, "b", o.operand, "c", o.operand)
	for _, expression := range []string{"a - b - c", "a + b * c", "! a && b"} {
		words := o.in(strings.Fields(expression)...)
		if !p.hasSentence(words) { // Its operands may be numbers only.
			words = o.in(strings.Fields(withOperands.Replace(expression))...)
		}
		if len(o.binary) > 0 && p.hasSureSentence(words) {
			d := draftOf(words, "the grouping of "+strings.Replace(expression, "! ", "!", 1))
			d.valid = true
			drafts = append(drafts, d)
		}
	}
	return drafts
}
