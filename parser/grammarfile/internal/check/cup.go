package check

import (
	"minijava/parser/grammarfile/internal/chars"
	"minijava/reporter"
	"minijava/syntax/grammar"
	"minijava/syntax/spelling"
)

// findSilentLevels is for CUP, which takes an operator with no level for the loosest of all, and reports no conflict.
// So with a level only for "+", it reads "a + b[i]" as "(a + b)[i]". These are the conflicts that bison would report.
func (p *parser) findSilentLevels() []reporter.Diagnostic {
	if !p.Precedence.OthersAreLoosest || p.Precedence.Policy != grammar.FirstOnly {
		return nil
	}
	asForBison := *p.Grammar
	asForBison.Precedence.OthersAreLoosest = false
	strict, err := asForBison.parser()
	if err != nil {
		return nil
	}
	isReported := keysOf(p.conflicts())
	silent := matching(strict.conflicts(), func(c conflict) bool {
		return !isReported[c.key()] && strict.isOfOperators(c) && strict.isUnusualInCUP(c)
	})
	const mostTried = 10
	for _, c := range silent[:min(mostTried, len(silent))] {
		if example, isFound := c.ShortestExample(); isFound && example.Built != nil && p.accepts(example.Words) {
			return []reporter.Diagnostic{p.findingOfSilentLevels(silent, c, example)}
		}
	}
	return nil
}

// isUnusualInCUP reports whether CUP's way out of a conflict is not that of most languages. The side that has a level wins.
func (g *Grammar) isUnusualInCUP(c conflict) bool {
	production, token := g.rankOfProduction(c.loser.production), g.rankOfShifted(c)
	isWordPrefix := production == ofPrefixes && chars.IsWord(g.lastTerminalOf(c.loser.production)) // "not" is loose in some languages.
	if isWordPrefix || production == ofUnknownOperators || token == ofUnknownOperators {
		return false
	}
	if g.levelOf(c.Token) < 0 {
		return token > production
	}
	return production > token
}

func (p *parser) findingOfSilentLevels(silent []conflict, shown conflict, example grammar.Example) reporter.Diagnostic {
	needs := p.levelsNeededBy(silent)
	place := shown.loser.at
	if p.levelOf(shown.Token) < 0 {
		place = shown.winner.at
		example.Built, example.Lost = new(example.Lost), *example.Built
	}
	d := finding(reporter.Slip, place, "no level says how "+spelling.FirstFew(p.tokenNames(needs.operators))+
		" should group, so CUP takes that for the loosest of all, and reports no conflict")
	d.Details = p.detailsOf(&example)
	if repaired, err := needs.met().parser(); err == nil && len(repaired.conflicts()) <= len(p.conflicts()) {
		d.Help = "declare the levels, from the loosest to the tightest; this is the usual order:"
		d.Rewrite = p.rewriteTo(repaired.Grammar)
	}
	return d
}
