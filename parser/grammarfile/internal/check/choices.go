package check

import (
	"cmp"
	"slices"

	"golang.org/x/exp/ebnf"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A choiceFinder looks for the choices at which JavaCC's parser loses valid programs.
type choiceFinder struct {
	*parser
	conflicts []grammar.Conflict // where one token cannot choose
	programs  [][]string
	repaired  *parser // with all the advice so far, so that one wrong choice does not hide the next
	isShown   map[syntax.Span]bool
}

// findWrongChoices runs the parser on many short programs, and asks of each that it rejects where it went wrong.
func (p *parser) findWrongChoices() (findings []reporter.Diagnostic) {
	const mostTurns = 200
	f := &choiceFinder{parser: p, conflicts: p.rules.Analyse(nil).Conflicts, repaired: p, isShown: map[syntax.Span]bool{}}
	f.programs = slices.Clone(p.programs())
	for _, conflict := range f.conflicts {
		for _, way := range conflict.Ways {
			f.programs = append(f.programs, slices.Concat(way.Before, way.After))
		}
	}
	slices.SortStableFunc(f.programs, func(x, y []string) int { return len(x) - len(y) })
	turns := 0
	for _, words := range f.programs {
		if turns == mostTurns || !f.repaired.loses(words) || !p.loses(words) {
			continue
		}
		turns++
		turn, isFound := f.repaired.rules.FindWrongTurn(f.repaired.rules.Tokens(words))
		if place := f.placeOfTurn(turn); isFound && !f.isShown[place] {
			f.isShown[place] = true
			if isOnPurpose := hasNote(turn.Taken, grammar.Action) || hasNote(turn.Right, grammar.Action); !isOnPurpose {
				findings = append(findings, f.findingFor(turn, words))
			}
		}
	}
	return append(findings, f.findHarmlessChoices()...)
}

// loses is false also where only a predicate could tell.
func (p *parser) loses(words []string) bool {
	prediction := p.rules.Predict(p.rules.Tokens(words), false)
	return !prediction.IsWhole() && !prediction.IsExhausted && prediction.LatestGap.Gap == 0 && !prediction.MayMiscount
}

func (p *parser) predictsWhole(words []string) bool {
	return p.rules.Predict(p.rules.Tokens(words), false).IsWhole()
}

// placeOfTurn is that of the way that is wrongly taken, or else of the one that is wrongly passed over.
func (g *Grammar) placeOfTurn(turn grammar.WrongTurn) syntax.Span {
	return cmp.Or(g.placeOf(turn.Taken), g.placeOf(turn.Right), g.Heads[turn.Rule])
}

func (f *choiceFinder) findingFor(turn grammar.WrongTurn, words []string) reporter.Diagnostic {
	texts := f.textsOf(words)
	next := f.tokenName(append(slices.Clip(words), grammar.EndWord)[turn.At])
	d := finding(reporter.Conflict, f.placeOfTurn(turn), "a choice conflict in "+f.quotedRule(turn.Rule)+": "+f.describe(turn, next))
	d.Label = "the parser takes this"
	switch taken, right := f.placeOf(turn.Taken), f.placeOf(turn.Right); {
	case taken == syntax.Span{}:
		d.Label = "the parser passes over this"
	case right != syntax.Span{}:
		d.Related = []reporter.Related{{Span: right, Message: "although the program needs this"}}
	}
	prediction := f.rules.Predict(f.rules.Tokens(words), false)
	result := "the parser rejects this valid program, at " + tokenAt(texts, prediction.Taken)
	if prediction.HasReturned {
		result = "the parser stops at " + tokenAt(texts, prediction.Taken) + ", and never reads the rest of this valid program"
	}
	d.Details = []reporter.Detail{f.markedExampleOf(texts, turn.At), resultOf(result)}
	if remedy, isFound := f.findLookahead(turn); isFound {
		f.repaired = remedy.parser
		d.Help = remedy.advice + "; tried on your grammar, this is enough"
	}
	return d
}

func (g *Grammar) describe(turn grammar.WrongTurn, next string) string {
	switch {
	case turn.Taken == nil:
		return "its lookahead rules out a way that a program needs"
	case g.placeOf(turn.Taken) == syntax.Span{}:
		return "an empty choice is always taken, so no later one is"
	case turn.Right == nil:
		return nameOfBrackets(turn.Part) + " and what follows it can both start with " + next + ", and the lookahead does not tell them apart"
	}
	return "two choices can start with " + next + ", and the lookahead does not tell them apart"
}

func nameOfBrackets(part ebnf.Expression) string {
	if _, isLoop := part.(*ebnf.Repetition); isLoop {
		return "a loop"
	}
	return "an option"
}

// findHarmlessChoices finds the other choices of which JavaCC warns. Any LOOKAHEAD at a choice stops that warning.
func (f *choiceFinder) findHarmlessChoices() (findings []reporter.Diagnostic) {
	if f.Precedence.Lookahead > 1 {
		return nil
	}
	hasLookahead := f.repaired.placesWithLookahead()
	for _, conflict := range f.conflicts {
		first, second := conflict.Ways[0], conflict.Ways[1]
		place := f.placeOf(first.Body)
		isEmptyLast := second.Body != nil && f.placeOf(second.Body) == syntax.Span{} // JavaCC does not look at what follows that.
		words := slices.Concat(second.Before, second.After)
		isNew := place != syntax.Span{} && !f.isShown[place]
		isWarnedOf := !isEmptyLast && !hasLookahead[place]
		if !isNew || !isWarnedOf || !f.predictsWhole(words) {
			continue
		}
		f.isShown[place] = true
		d := finding(reporter.Conflict, place, "a choice conflict in "+f.quotedRule(conflict.Rule)+": "+
			"this and another way can both start with "+f.tokenName(append(second.After, grammar.EndWord)[0])+", and the parser always takes this")
		if other := f.placeOf(second.Body); other != (syntax.Span{}) {
			d.Related = []reporter.Related{{Span: other, Message: "the other way"}}
		}
		d.Details = []reporter.Detail{
			f.markedExampleOf(f.textsOf(words), len(second.Before)),
			resultOf("the parser takes this way, and that loses none of the programs that were tried"),
		}
		d.Help = "if you mean that, as for a dangling else, write LOOKAHEAD(1) before it, and JavaCC no longer warns"
		findings = append(findings, d)
	}
	return findings
}

func (g *Grammar) placesWithLookahead() map[syntax.Span]bool {
	places := map[syntax.Span]bool{}
	for _, p := range g.productions {
		for e := range grammar.Walk(p.body) {
			if parts, isSequence := e.(ebnf.Sequence); isSequence && startsWithLookahead(parts) {
				places[g.placeOf(parts)] = true
			}
		}
	}
	return places
}

func startsWithLookahead(parts ebnf.Sequence) bool {
	return len(parts) > 0 && grammar.KindOfNote(parts[0]) == grammar.Lookahead
}
