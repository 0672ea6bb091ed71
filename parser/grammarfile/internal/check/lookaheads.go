package check

import (
	"fmt"
	"reflect"
	"slices"

	"golang.org/x/exp/ebnf"

	"minijava/syntax/grammar"
)

// A lookaheadEdit puts a lookahead before one way of a choice, and may move that way before another.
type lookaheadEdit struct {
	way    ebnf.Expression
	before ebnf.Expression // nil if it stays where it is
	amount int             // of tokens; or else 0, and it looks for some symbols
	wanted ebnf.Sequence
}

// findLookahead returns the simplest lookahead that is enough. It must end all the wrong turns at its choice, and lose no program.
func (f *choiceFinder) findLookahead(turn grammar.WrongTurn) (r remedy, isFound bool) {
	var lost, kept [][]string
	for _, words := range f.programs {
		if f.repaired.loses(words) {
			lost = append(lost, words)
		} else {
			kept = append(kept, words)
		}
	}
	for _, e := range f.lookaheadsFor(turn) {
		p, err := f.repaired.withLookahead(turn, e).parser()
		if err != nil {
			continue
		}
		stillLost := slices.DeleteFunc(slices.Clone(lost), func(words []string) bool { return !p.loses(words) })
		if !p.stillTurnsWrong(turn, stillLost) && !slices.ContainsFunc(kept, p.loses) {
			return remedy{parser: p, description: description{advice: f.adviceFor(e)}}, true
		}
	}
	return r, false
}

func (p *parser) stillTurnsWrong(old grammar.WrongTurn, lost [][]string) bool {
	const mostTried = 40
	return slices.ContainsFunc(lost[:min(mostTried, len(lost))], func(words []string) bool {
		turn, isFound := p.rules.FindWrongTurn(p.rules.Tokens(words))
		isSwapped := p.placeOf(turn.Taken) == p.placeOf(old.Right) && p.placeOf(turn.Right) == p.placeOf(old.Taken)
		return isFound && turn.Rule == old.Rule && (isSwapped || p.placeOfTurn(turn) == p.placeOfTurn(old))
	})
}

// lookaheadsFor returns the edits to try. No lookahead helps a way that is the start of a later one, as id is of id "(" ")".
// Then the later must come first.
func (f *choiceFinder) lookaheadsFor(turn grammar.WrongTurn) (edits []lookaheadEdit) {
	if turn.Taken == nil {
		return f.lookaheadsBefore(turn.Right, nil)
	}
	edits = f.lookaheadsBefore(turn.Taken, nil)
	if turn.Right != nil {
		edits = append(edits, f.lookaheadsBefore(turn.Right, turn.Taken)...)
	}
	return edits
}

// lookaheadsBefore has a number first, if any number is enough, and then longer and longer starts of the way.
func (f *choiceFinder) lookaheadsBefore(way, before ebnf.Expression) (edits []lookaheadEdit) {
	if amount := f.tokensNeededFor(way); amount > 0 {
		edits = append(edits, lookaheadEdit{way: way, before: before, amount: amount})
	}
	symbols := slices.DeleteFunc(slices.Clone(sequenceOf(way)), func(e ebnf.Expression) bool { return f.write(e) == "" })
	for length := range symbols {
		e := lookaheadEdit{way: way, before: before, wanted: symbols[:length+1]}
		if !slices.ContainsFunc(e.wanted, func(symbol ebnf.Expression) bool { return f.terminalIn(symbol) == "" }) {
			e.amount = len(e.wanted) // To look for some tokens is to count them.
		}
		edits = append(edits, e)
	}
	return edits
}

// tokensNeededFor returns how many tokens tell a way from all the others, or 0 if no number does.
func (f *choiceFinder) tokensNeededFor(way ebnf.Expression) int {
	most := 1
	for _, conflict := range f.conflicts {
		if !slices.ContainsFunc(conflict.Ways, func(w grammar.Way) bool { return f.placeOf(w.Body) == f.placeOf(way) }) {
			continue
		}
		amount := conflict.Lookahead()
		if amount == 0 {
			return 0
		}
		most = max(most, amount)
	}
	return most
}

func (g *Grammar) adviceFor(e lookaheadEdit) string {
	lookahead := fmt.Sprintf("LOOKAHEAD(%d)", e.amount)
	if e.amount == 0 {
		lookahead = "LOOKAHEAD(" + g.write(e.wanted) + ")"
	}
	if g.Tool == Ours {
		lookahead = "a %lookahead like JavaCC's " + lookahead
	}
	if e.before != nil {
		return "put the choice that the program needs first, with " + lookahead + " before it"
	}
	if startsWithLookahead(sequenceOf(e.way)) {
		return "change its lookahead to " + lookahead
	}
	return "write " + lookahead + " directly before the marked part"
}

// withLookahead makes an edit at the choice of a wrong turn. It knows that choice by its kind of brackets, and each way by its place.
func (g *Grammar) withLookahead(turn grammar.WrongTurn, e lookaheadEdit) *Grammar {
	note := &grammar.Note{Kind: grammar.Lookahead, Number: e.amount}
	productions := slices.Clone(g.productions)
	if e.amount == 0 {
		note = &grammar.Note{Kind: grammar.Lookahead, Number: grammar.NoLimit, Rule: fmt.Sprint(grammar.Unwritable, len(productions))}
		productions = append(productions, &production{rule: note.Rule, body: e.wanted})
	}
	var ways []ebnf.Expression
	var numbers []int
	for i, p := range productions {
		if p.rule == turn.Rule {
			ways = append(ways, p.body)
			numbers = append(numbers, i)
		}
	}
	for i := range ways {
		ways[i] = g.editedWithin(ways[i], turn.Part, e, note)
	}
	if turn.Part == nil {
		ways = g.edited(ways, e, note)
	}
	for i, number := range numbers {
		productions[number] = productions[number].withBody(sequenceOf(ways[i])...)
	}
	return g.with(productions)
}

func (g *Grammar) editedWithin(whole, kind ebnf.Expression, e lookaheadEdit, note *grammar.Note) ebnf.Expression {
	if isLeaf(whole) {
		return whole
	}
	var parts []ebnf.Expression
	for _, part := range grammar.Parts(whole) {
		parts = append(parts, g.editedWithin(part, kind, e, note))
	}
	if reflect.TypeOf(whole) == reflect.TypeOf(kind) {
		parts = g.edited(parts, e, note)
	}
	return grammar.WithParts(whole, parts)
}

// edited returns the ways of a choice with an edit made, if they have its way.
func (g *Grammar) edited(ways []ebnf.Expression, e lookaheadEdit, note *grammar.Note) []ebnf.Expression {
	indexOf := func(way ebnf.Expression) int {
		return slices.IndexFunc(ways, func(other ebnf.Expression) bool { return g.placeOf(other) == g.placeOf(way) })
	}
	from := indexOf(e.way)
	if from < 0 {
		return ways
	}
	to := from
	if e.before != nil {
		to = min(from, max(0, indexOf(e.before)))
	}
	symbols := sequenceOf(ways[from])
	if startsWithLookahead(symbols) {
		symbols = symbols[1:]
	}
	others := slices.Concat(ways[:from], ways[from+1:])
	return slices.Insert(others, to, ebnf.Expression(slices.Concat(ebnf.Sequence{note}, symbols)))
}
