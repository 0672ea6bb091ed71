package check

import (
	"fmt"
	"slices"

	"minijava/parser/grammarfile/internal/problems"
	"minijava/reporter"
	"minijava/syntax/grammar"
	"minijava/syntax/spelling"
)

// countOf words a number of conflicts as bison counts them.
func countOf(conflicts []conflict) string {
	switch shifts := countShifts(conflicts); shifts {
	case 0:
		return spelling.Counted(len(conflicts), "reduce/reduce conflict")
	case len(conflicts):
		return spelling.Counted(shifts, "shift/reduce conflict")
	default:
		return fmt.Sprintf("%d shift/reduce and %d reduce/reduce conflicts", shifts, len(conflicts)-shifts)
	}
}

func (f *conflictFinder) findingFor(c cause) reporter.Diagnostic {
	loser, winner := c.shown.loser, c.shown.winner
	d := finding(reporter.Conflict, loser.at, c.summary+" ("+countOf(c.conflicts)+")")
	token := f.tokenName(c.shown.Token)
	d.Label = "the parser does not " + loser.ending() + " before " + token
	d.Related = []reporter.Related{{Span: winner.at, Message: "the parser chooses to " + winner.ending()}}
	if c.shown.ShiftsWin {
		d.Related[0].Message = "the parser shifts " + token + " for this production"
	}
	d.Related = withRelated(d, c.root, "the cause lies here")
	d.Details = []reporter.Detail{resultOf("no program was found that gets here; mend the other conflicts first")}
	if example := f.exampleFor(c.shown); example != nil {
		d.Details = f.detailsOf(example)
		j := f.junctionOf(example)
		d.Related = withRelated(d, j.whole, "this lets "+token+" come next")
		if example.Built != nil {
			d.Related = withRelated(d, j.ended, "nothing marks the end of this")
		}
	}
	slices.SortStableFunc(d.Related, func(x, y reporter.Related) int { return int(x.Span.Start - y.Span.Start) })
	if c.remedy != nil {
		d.Help = c.remedy.advice + f.outcomeOf(c.remedy)
		d.Rewrite = f.rewriteTo(c.remedy.Grammar)
	}
	return d
}

// withRelated adds a production to the places of a finding, unless it is nil or among them.
func withRelated(d reporter.Diagnostic, p *production, message string) []reporter.Related {
	isAtIt := func(related reporter.Related) bool { return p.holds(related.Span) }
	if p == nil || p.holds(d.Span) || slices.ContainsFunc(d.Related, isAtIt) {
		return d.Related
	}
	return append(d.Related, reporter.Related{Span: p.place, Message: message})
}

func (s side) ending() string {
	switch {
	case s.action != nil:
		return "run this action"
	case len(s.item.Before) == 0:
		return "take this empty production"
	}
	return "end this production"
}

func (g *Grammar) detailsOf(example *grammar.Example) []reporter.Detail {
	texts := g.textsOf(example.Words)
	result := "the parser rejects this valid program, at " + tokenAt(texts, example.Stuck)
	if example.Loops {
		result = "the parser never accepts this valid program, since it reduces for ever at " + tokenAt(texts, example.Stuck)
	}
	if example.Built != nil {
		builtPart, lostPart := grammar.Differing(*example.Built, example.Lost)
		built, lost := grammar.Shapes(builtPart, lostPart, texts)
		result = "the parser builds " + built + ", and not " + lost
		if built == lost {
			result = "the parser builds " + built + " by the earlier production"
		}
	}
	return []reporter.Detail{g.markedExampleOf(texts, example.At), resultOf(result)}
}

func tokenAt(texts []string, number int) string {
	if number >= len(texts) {
		return "its end"
	}
	return problems.Quoted(texts[number])
}

// outcomeOf says what trying a remedy has shown.
func (f *conflictFinder) outcomeOf(r *remedy) string {
	isOld := keysOf(f.all)
	if slices.ContainsFunc(r.conflicts, func(c conflict) bool { return !isOld[c.key()] && r.isDanglingElse(c) }) {
		return "; tried on your grammar, this leaves the usual conflict of a dangling else in their place:"
	}
	if len(r.conflicts) == 0 {
		return "; tried on your grammar, this leaves no conflict:"
	}
	return fmt.Sprintf("; tried on your grammar, this leaves %d of its %d conflicts:", len(r.conflicts), len(f.all))
}

// summaryOf names a cause that is neither an operator nor a dangling else.
func (f *conflictFinder) summaryOf(c conflict, r *remedy) string {
	token := f.tokenName(c.Token)
	loser, winner := f.quotedRule(c.loser.rule), f.quotedRule(c.winner.rule)
	example := f.exampleFor(c)
	j := f.junctionFor(c)
	isAmbiguous := example != nil && example.Built != nil
	switch {
	case c.loser.action != nil || c.winner.action != nil:
		return "an action in the middle of a production must be run before the parser can tell which production it is in"
	case r != nil && r.nested != "":
		return "a list of lists: " + f.quotedRule(r.nested) + " is repeated, and so the parser cannot tell where one ends and the next starts"
	case isAmbiguous && (!c.ShiftsWin || r != nil && r.removes):
		part, _ := grammar.Differing(*example.Built, example.Lost)
		return "two rules for the same text: " + f.inTwoWays(part, f.textsOf(example.Words))
	case isAmbiguous && j.ended != nil:
		return fmt.Sprintf("the grammar is ambiguous: nothing marks the end of %s, so %s can belong to it, or to the next part of %s",
			f.quotedRule(j.ended.rule), token, f.quotedRule(j.whole.rule))
	case isAmbiguous && j.whole != nil && len(c.loser.body) > 0:
		return fmt.Sprintf("the grammar is ambiguous: nothing separates the parts of %s, so %s can go on with one, or start the next",
			f.quotedRule(j.whole.rule), token)
	case isAmbiguous && len(c.loser.body) == 0:
		return fmt.Sprintf("the grammar is ambiguous: %s can be empty, so %s fits in two places", loser, token)
	case isAmbiguous:
		return "the grammar is ambiguous: " + loser + " can end before " + token + ", or " + winner + " can take it"
	case len(c.loser.body) == 0 && f.isList(c.loser.rule):
		return f.listsStartAlike(c)
	case len(c.loser.body) == 0:
		return fmt.Sprintf("the parser must decide whether %s is empty, but both ways go on with %s", loser, token)
	case !c.ShiftsWin && c.loser.rule != c.winner.rule && len(c.loser.body) == len(c.winner.body):
		// Both end in one state, so bodies of one length are the same.
		return fmt.Sprintf("two rules for the same text: %s and %s are both %s, and %s can follow both",
			winner, loser, f.write(c.loser.body), token)
	case f.isList(c.loser.rule) && c.ShiftsWin && len(c.winner.item.Before) == 0:
		return f.listsStartAlike(c)
	}
	if loser == winner {
		return fmt.Sprintf("one token is not enough to tell two productions of %s apart: both go on with %s", loser, token)
	}
	return fmt.Sprintf("one token is not enough to tell %s from %s: both go on with %s", loser, winner, token)
}

// listsStartAlike is for a list that ends or begins at a conflict. The other list is the one that has a production there.
func (f *conflictFinder) listsStartAlike(c conflict) string {
	lists := f.listsAt(c)
	token := f.tokenName(c.Token)
	if whole := f.junctionFor(c).whole; whole != nil {
		for _, symbol := range whole.body {
			if rule := f.ruleIn(symbol); f.isList(rule) && !slices.Contains(lists, rule) {
				lists = append(lists, rule)
			}
		}
	}
	if len(lists) == 1 {
		return fmt.Sprintf("the parser cannot tell where the list %s starts or ends, since both ways go on with %s",
			f.quotedRule(lists[0]), token)
	}
	lists = lists[:2]
	slices.SortFunc(lists, func(x, y string) int { return int(f.Heads[x].Start - f.Heads[y].Start) })
	return fmt.Sprintf("two lists start alike: %s and %s can both go on with %s, so the parser cannot tell where one ends",
		f.quotedRule(lists[0]), f.quotedRule(lists[1]), token)
}

// inTwoWays takes the part of a program in which its two trees differ.
func (g *Grammar) inTwoWays(part grammar.Node, texts []string) string {
	text := "nothing"
	if part.First < part.End {
		text = problems.Quoted(g.line(texts[part.First:part.End]))
	}
	return g.quotedRule(part.Rule) + " can be " + text + " in two ways"
}
