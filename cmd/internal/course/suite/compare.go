package suite

import (
	"math/rand/v2"
	"slices"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/reporter"
)

// A Difference is a program that only one of two languages has.
type Difference struct {
	Program            string
	Accepter, Rejecter language.Language
	Reason, Help       string // the rejecter's
}

// Compare tries what a suite for either language would, and many random programs.
// It returns a short one on which they differ, or else nil and how many it tried.
func Compare(a, b language.Language) (shortest *Difference, tried int) {
	const randomPrograms = 2000
	seen := map[string]bool{}
	for _, side := range []language.Language{a, b} {
		p := newPlanner(language.OfGrammar(side.Grammar()))
		l := p.target
		p.keepsUnfair = true
		p.plan()
		random := rand.New(rand.NewPCG(1, 0))
		drafts := slices.Concat(p.essential, p.open, p.extra)
		for i := range randomPrograms {
			drafts = append(drafts, p.randomDraft(random, 40+random.IntN(110), i%4 == 0))
		}
		slices.SortStableFunc(drafts, func(x, y draft) int { return len(x.words) - len(y.words) })
		differ := func(d draft) bool { return differenceOn(d.plainly(l), a, b) != nil }
		for _, d := range drafts {
			seen[d.plainly(l)] = true
			if !differ(d) {
				continue
			}
			found := differenceOn(onOneLine(l, shrunk(d, differ), a, b), a, b)
			if shortest == nil || len(found.Program) < len(shortest.Program) {
				shortest = found
			}
			break
		}
	}
	return shortest, len(seen)
}

// onOneLine leaves out the blanks that a person would, unless the difference lies in those.
func onOneLine(l target, d draft, a, b language.Language) string {
	if tidy := l.Line(l.Spell(d.words, nil)); differenceOn(tidy, a, b) != nil {
		return tidy
	}
	return d.plainly(l)
}

// acceptsQuickly words no error. Under a large grammar file, that would take most of the time.
func acceptsQuickly(l language.Language, text string) bool {
	if l.Facts().Dialect == nil {
		return l.Grammar().Accepts(text)
	}
	return language.Accepts(l, text)
}

// differenceOn returns nil also if either cannot judge the text.
func differenceOn(text string, a, b language.Language) *Difference {
	if acceptsQuickly(a, text) == acceptsQuickly(b, text) {
		return nil
	}
	options := parser.Options{SkipTree: true, SkipRecovery: true, MaxErrors: 1}
	first := a.Parse("", text, options).Status
	second := b.Parse("", text, options).Status
	if first == second || first == reporter.Unjudged || second == reporter.Unjudged {
		return nil
	}
	difference := &Difference{Program: text, Accepter: a, Rejecter: b}
	if second == reporter.Valid {
		difference = &Difference{Program: text, Accepter: b, Rejecter: a}
	}
	recovering := options
	recovering.SkipRecovery = false
	mistake := difference.Rejecter.Parse("", text, recovering).Errors()[0]
	difference.Reason = mistake.Message
	if difference.Rejecter.Facts().Dialect == nil { // The author of a grammar wants to know where its rules stop.
		stop := difference.Rejecter.Parse("", text, options).Errors()[0]
		difference.Reason = stop.Message
		difference.Help = mistake.Help
	}
	return difference
}

// shrunk cuts runs of words out of a draft, the longest first, for as long as something holds of it.
func shrunk(d draft, holds func(draft) bool) draft {
	const longestCut = 40
	for length := min(longestCut, len(d.words)); length > 0 && d.fixedGaps == nil; length-- {
		for from := 0; from+length <= len(d.words); from++ {
			shorter := d
			shorter.words = slices.Concat(d.words[:from], d.words[from+length:])
			if holds(shorter) {
				return shrunk(shorter, holds)
			}
		}
	}
	return d
}
