package grammar

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
)

// An Ambiguity is what a search for a program with two trees has found. No method can decide that for every
// grammar, so there may be neither an example nor a proof.
type Ambiguity struct {
	IsRuledOut  bool     // The grammar is LALR(1), once its levels are applied.
	NeedsLevels bool     // for that
	Words       []string // a short program with two trees
	Trees       []Node   // two of them, or none if no such program was found
}

// IsLALR reports whether the levels leave no conflict open. Then no program has two trees.
func (g *Grammar) IsLALR() bool { return g.automaton() != nil && !g.automaton().hasOpenConflicts }

// FindAmbiguity looks for a program to which the rules and their levels give two trees.
func (g *Grammar) FindAmbiguity() Ambiguity {
	a := g.automaton()
	if a == nil {
		return Ambiguity{}
	}
	if g.IsLALR() {
		return Ambiguity{IsRuledOut: true, NeedsLevels: slices.ContainsFunc(a.states, hasConflicts)}
	}
	declared := g.allowing(lostToElse)
	programs := g.shortPrograms()
	for _, sample := range a.samplesOf(isOpen) {
		programs = append(programs, sample.Words)
	}
	slices.SortStableFunc(programs, func(x, y []string) int { return len(x) - len(y) })
	isTried := map[string]bool{}
	for _, words := range programs {
		key := strings.Join(words, "\n")
		if isTried[key] {
			continue
		}
		isTried[key] = true
		if trees := declared.twoTreesOf(words); trees != nil {
			return Ambiguity{Words: words, Trees: trees}
		}
	}
	return Ambiguity{}
}

func (g *Grammar) shortPrograms() (programs [][]string) {
	const count, longest = 1000, 25
	for _, sample := range g.Samples() {
		if sample.Slip == NoSlip {
			programs = append(programs, sample.Words)
		}
	}
	random := rand.New(rand.NewPCG(1, 1))
	for i := range count {
		programs = append(programs, g.Random(random, i%longest))
	}
	return programs
}

// twoTreesOf returns nil unless a sentence has two trees that look different.
func (g *Grammar) twoTreesOf(words []string) (trees []Node) {
	var tokens []Token
	for _, word := range words {
		tokens = append(tokens, Token{Word: g.Terminal(word)})
	}
	tokens = append(tokens, Token{Word: End})
	for derivation := range g.automaton().derivations(tokens, g.worst) {
		tree, err := g.automaton().treeOf(derivation)
		if err == nil && (trees == nil || !reflect.DeepEqual(tree, trees[0])) {
			trees = append(trees, tree)
		}
		if len(trees) == 2 {
			return trees
		}
	}
	return nil
}
