package suite

import (
	"math/rand/v2"
	"slices"
	"strings"

	"minijava/cmd/internal/course/topics"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/syntax/grammar"
)

// A planner lists the cases that a suite could test. Each is a draft of its own, until pack joins some.
type planner struct {
	target
	judge language.Language // a dialect's hand-written parser, or else the grammar again

	seen      map[string]bool
	samples   []grammar.Sample
	sentences [][]string // valid ones, the shortest first
	operators operators
	lists     []listSite
	division  topics.Division

	essential   []draft
	open        []draft // which turn on what handouts leave open
	extra       []draft // for when there is room
	omissions   Omissions
	keepsUnfair bool // It is planning for a comparison, which needs no labels.
	isLexical   bool // It is planning the cases for the scanner.
}

func newPlanner(l language.Language) *planner {
	file := l.Grammar()
	p := &planner{judge: l, seen: map[string]bool{}, division: topics.Of(l)}
	p.omissions.byGap = map[grammarfile.Gap]int{}
	p.samples = file.Grammar().Samples()
	for _, sample := range p.samples {
		if sample.Slip == grammar.NoSlip {
			p.sentences = append(p.sentences, sample.Words)
		}
	}
	slices.SortStableFunc(p.sentences, func(a, b []string) int { return len(a) - len(b) })
	p.target = targetFor(file, p.sentences)
	return p
}

// plan lists every case of the language.
func (p *planner) plan() {
	if dialect := p.judge.Facts().Dialect; dialect != nil {
		dialectPlanner{p, *dialect}.plan()
		return
	}
	p.operators = p.findOperators()
	p.planOperatorPairs()
	p.planConflicts()
	p.planRules(&p.essential, grammar.NoSlip, grammar.Dropped)
	p.planNesting()
	p.planSuffixes()
	p.planLists()
	p.planFixedNames()
	p.forTheScanner(p.planTokens)
	p.forTheScanner(p.planBetweenTokens)
	p.planNearMisses()
	p.planRules(&p.extra, lesserSlips...)
}

// forTheScanner marks all that a function plans as lexical.
func (p *planner) forTheScanner(plan func()) {
	p.isLexical = true
	plan()
	p.isLexical = false
}

// topicOf returns the part of the language that a draft is about.
func (p *planner) topicOf(d draft) string {
	if d.topic != "" {
		return d.topic
	}
	text := d.plainly(p.target)
	isInText := func(c grammarfile.Comment) bool { return strings.Contains(text, c.Opener) }
	switch {
	case !d.isLexical, len(d.operators) > 0: // An operator is kept to the few files that have it anyway.
		group := p.division.GroupOf(text)
		if !d.valid { // A parser with no statements yet rejects a stray "else" as well, but that is no test of classes.
			group = max(group, p.division.GroupOf(draftOf(d.meant, "").plainly(p.target)))
		}
		return p.division.Groups[group].Topic
	case slices.ContainsFunc(p.Vocabulary().Comments, isInText):
		return topics.Comments
	}
	return topics.Tokens
}

// lesserSlips are less telling than a symbol that is dropped.
var lesserSlips = []grammar.Slip{grammar.Swapped, grammar.Doubled, grammar.Added}

// add plans a test under whichever label the grammar gives it.
func (p *planner) add(to *[]draft, d draft) {
	if text := d.plainly(p.target); !p.seen[text] {
		d.valid = p.Accepts(text)
		p.keep(to, d, text)
	}
}

// addInvalid is for a slip, which may happen to be valid.
func (p *planner) addInvalid(to *[]draft, d draft) {
	if text := d.plainly(p.target); !p.seen[text] && !p.Accepts(text) {
		d.valid = false
		p.keep(to, d, text)
	}
}

func (p *planner) keep(to *[]draft, d draft, text string) {
	p.seen[text] = true
	d.isLexical = p.isLexical
	if p.keepsUnfair || p.isFair(text, d.valid) {
		*to = append(*to, d)
	} else {
		p.omit(text)
	}
}

// errorsIn counts up to two. A test with two could be rejected for the one that it is not about.
func (p *planner) errorsIn(text string) int {
	isSlow := p.judge.Facts().Dialect == nil // Recovery by any grammar would take most of the time.
	return len(p.judge.Parse("", text, parser.Options{SkipTree: true, MaxErrors: 2, SkipRecovery: isSlow}).Errors())
}

func (p *planner) hasSeveralFaults(d draft) bool { return p.errorsIn(d.plainly(p.target)) > 1 }

func (p *planner) planRules(to *[]draft, slips ...grammar.Slip) {
	for _, sample := range p.samples {
		switch {
		case !slices.Contains(slips, sample.Slip):
		case sample.Slip == grammar.NoSlip:
			p.add(to, draftOf(sample.Words, sample.About))
		default:
			p.addInvalid(to, slipOf(sample))
		}
	}
}

func slipOf(sample grammar.Sample) draft {
	return draft{words: sample.Words, meant: sample.Meant, about: []string{sample.About}}
}

func (p *planner) planNearMisses() {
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
func (p *planner) randomDraft(random *rand.Rand, size int, isDamaged bool) draft {
	d := draftOf(p.Random(random, size), "a random program")
	if isDamaged && len(d.words) > 0 {
		at := random.IntN(len(d.words))
		d = d.with(at, "a random program without one "+d.words[at])
	}
	d.valid = p.Accepts(d.plainly(p.target))
	return d
}

// addRandom adds random programs to a suite, every other one damaged. It tries
// ever shorter ones, until no operator would be in too many of the valid files.
func (p *planner) addRandom(drafts []draft, count int, random *rand.Rand) []draft {
	const attempts, shortest, longest = 12, 40, 150
	var uses operatorUses
	for _, d := range drafts {
		uses.count(d)
	}
	for i := range count {
		size := shortest + random.IntN(longest-shortest)
		var d draft
		isFair := false
		for attempt := range attempts {
			d = p.randomDraft(random, size*(attempts-attempt)/attempts, i%2 == 1)
			d.operators = p.operatorsIn(d)
			text := d.plainly(p.target)
			isFair = p.isFair(text, d.valid)
			if isFair && (d.valid && uses.allow(d) || !d.valid && p.errorsIn(text) == 1) {
				break
			}
		}
		if !isFair {
			continue
		}
		uses.count(d)
		drafts = append(drafts, d)
	}
	return drafts
}
