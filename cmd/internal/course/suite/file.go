package suite

import (
	"math/rand/v2"
	"slices"

	"minijava/parser/grammarfile"
	"minijava/syntax/grammar"
)

// A filePlanner plans the tests for a grammar file. Each has one case, so that a
// mistake in one construct costs only the tests for that.
type filePlanner struct {
	*grammarfile.Language
	random    *rand.Rand
	seen      map[string]bool
	sentences [][]string // valid ones, the shortest first

	essential, open, extra []draft
}

// OfRules returns only the tests of a language's rules: each choice, and the most telling slips against it.
func OfRules(l *grammarfile.Language) (tests []Test) {
	p := &filePlanner{Language: l, seen: map[string]bool{}}
	for _, sample := range l.Grammar().Samples() {
		switch sample.Slip {
		case grammar.NoSlip:
			p.add(&p.essential, draftOf(sample.Words, sample.About))
		case grammar.Dropped:
			p.addInvalid(&p.essential, slipOf(sample))
		}
	}
	p.planNearMisses()
	for _, d := range p.essential {
		tests = append(tests, p.instantiate(d))
	}
	return tests
}

func newFilePlanner(l *grammarfile.Language, random *rand.Rand) *filePlanner {
	p := &filePlanner{Language: l, random: random, seen: map[string]bool{}}
	samples := l.Grammar().Samples()
	for _, sample := range samples {
		if sample.Slip == grammar.NoSlip {
			p.add(&p.essential, draftOf(sample.Words, sample.About))
			p.sentences = append(p.sentences, sample.Words)
		}
	}
	slices.SortStableFunc(p.sentences, func(a, b []string) int { return len(a) - len(b) })
	p.planTokens()
	p.planGaps()
	for _, sample := range samples {
		if sample.Slip == grammar.Dropped {
			p.addInvalid(&p.essential, slipOf(sample))
		}
	}
	p.planNearMisses()
	for _, sample := range samples {
		if sample.Slip > grammar.Dropped {
			p.addInvalid(&p.extra, slipOf(sample))
		}
	}
	return p
}

func slipOf(sample grammar.Sample) draft {
	return draft{words: sample.Words, meant: sample.Meant, about: sample.About}
}

// add plans a test under whichever label the grammar gives it.
func (p *filePlanner) add(to *[]draft, d draft) {
	text := d.plainly(p.Language)
	if !p.seen[text] {
		p.seen[text] = true
		d.valid = p.Accepts(text)
		*to = append(*to, d)
	}
}

func (p *filePlanner) addInvalid(to *[]draft, d draft) {
	if !p.Accepts(d.plainly(p.Language)) {
		p.add(to, d)
	}
}

func (p *filePlanner) planNearMisses() {
	const mostWidened = 120
	var widened []draft
	for _, sample := range p.Grammar().NearMisses() {
		if sample.Slip == grammar.Widened {
			p.addInvalid(&widened, slipOf(sample))
		} else {
			p.addInvalid(&p.essential, slipOf(sample))
		}
	}
	every := len(widened)/mostWidened + 1
	for i, d := range widened {
		if i%every == 0 {
			p.essential = append(p.essential, d)
		} else {
			p.extra = append(p.extra, d)
		}
	}
}

// randomDraft returns a longer program, perhaps with a token dropped. The label is whatever comes of that.
func (p *filePlanner) randomDraft(isDamaged bool) draft {
	d := draftOf(p.Random(p.random, 40+p.random.IntN(110)), "a random program")
	if isDamaged && len(d.words) > 0 {
		at := p.random.IntN(len(d.words))
		d = d.with(at, "a random program without one "+d.words[at])
	}
	d.valid = p.Accepts(d.plainly(p.Language))
	return d
}

func (p *filePlanner) tests(options Options) (tests []Test, needed int, err error) {
	const longerPrograms = 20 // so that length does not tell, and constructs meet
	essential := p.essential
	if options.OpenPoints {
		essential = append(essential, p.open...)
	}
	for i := range longerPrograms {
		essential = append(essential, p.randomDraft(i%2 == 1))
	}
	drafts := selection(essential, p.extra, options.Count, func(i int) draft { return p.randomDraft(i%2 == 1) })
	for _, d := range drafts {
		tests = append(tests, p.instantiate(d))
	}
	return tests, len(essential), nil
}

func (p *filePlanner) instantiate(d draft) Test {
	text := d.render(p.Language, p.random)
	if p.Accepts(text) != d.valid { // Its layout counts in this language.
		text = d.plainly(p.Language)
	}
	return Test{Valid: d.valid, About: []string{d.about}, Source: text}
}
