package chartrepair

import (
	"slices"

	"golang.org/x/exp/ebnf"

	"minijava/syntax/grammar"
)

// Lines may be right in themselves and stand in the wrong place, as a statement does among fields. A second grammar finds
// that out. It has the same rules under a new start, with a made-up word to choose each rule that lists are made of:
//
//	Pieces = "<Stmt" Stmt { Stmt } | "<Field" Field { Field } | ...

// pieces are that grammar, and those rules.
type pieces struct {
	*grammar.Grammar
	rules []string
}

func markerOf(rule string) string { return "<\x00" + rule }

func (t *Terms) findPieces() (p pieces) {
	const most = 24
	var start ebnf.Alternative
	for _, rule := range t.grammar.Rules() {
		words := t.ruleInWords(rule.Name)
		if len(p.rules) < most && words != anOperator && words != anExpression && t.isListed(rule.Name) {
			name := &ebnf.Name{String: rule.Name}
			start = append(start, ebnf.Sequence{&ebnf.Token{String: markerOf(rule.Name)}, name, &ebnf.Repetition{Body: name}})
			p.rules = append(p.rules, rule.Name)
		}
	}
	if start != nil {
		p.Grammar = grammar.New(append([]grammar.Rule{{Name: markerOf(""), Body: start}}, t.grammar.Rules()...))
	}
	return p
}

// isListed is true of X in "{ X | Y }", in "L = L X" and in "L = X L".
func (t *Terms) isListed(name string) bool {
	names := func(wanted string) func(ebnf.Expression) bool {
		return func(e ebnf.Expression) bool { return grammar.NameOf(e) == wanted }
	}
	for _, rule := range t.grammar.Rules() {
		for e := range grammar.Walk(rule.Body) {
			if repetition, ok := e.(*ebnf.Repetition); ok && slices.ContainsFunc(grammar.Choices(repetition.Body), names(name)) {
				return true
			}
			pair, _ := e.(ebnf.Sequence)
			isList := len(pair) == 2 && rule.Name != name && slices.ContainsFunc(pair, names(rule.Name))
			if isList && slices.ContainsFunc(pair, names(name)) {
				return true
			}
		}
	}
	return false
}

// misplacedPieces leaves out the longest run of one rule's texts from the start of the failure's line.
func (rc *recovery) misplacedPieces() []repair {
	first := rc.startOfLine(rc.stuck)
	if first < rc.settled || rc.isFrugal() {
		return nil
	}
	longest := repair{edit: edit{first, rc.stuck, nil}, cause: misplaced, cost: costMisplacedPiece}
	for _, rule := range rc.pieces().rules {
		if end := rc.endOfPieces(rule, first); end > longest.to {
			longest.to = end
			longest.rule = rule
		}
	}
	if longest.rule == "" {
		return nil
	}
	return []repair{longest}
}

func (rc *recovery) endOfPieces(rule string, first int) (end int) {
	other := rc.pieces().Grammar
	if rc.pieceParser == nil {
		rc.pieceParser = other.NewParser(false) // One serves for all, so that one bound holds for their work.
	}
	parser := rc.pieceParser
	defer parser.Reset(parser.Mark())
	parser.Take(grammar.Token{Word: other.Terminal(markerOf(rule))})
	for i := first; !rc.isEnd(i) && i < first+farthestBracket; i++ {
		word := other.Translate(rc.grammar, rc.at(i).Word)
		class := other.Translate(rc.grammar, rc.at(i).Class)
		if !parser.Take(grammar.Token{Word: word, Class: class}) {
			break
		}
		if rc.startsLine(i+1) && parser.Try([]grammar.Token{{Word: grammar.End}}) == 1 {
			end = i + 1
		}
	}
	return end
}

func (rc *recovery) blocksPairUp() bool {
	for closer, open := range rc.surplus {
		if open != 0 && rc.isOfBlocks(closer) {
			return false
		}
	}
	return true
}
