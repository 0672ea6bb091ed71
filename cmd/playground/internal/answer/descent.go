package answer

import (
	"slices"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax/escape"
	"minijava/syntax/grammar"
)

// A descent goes by the rules that the page shows, and not by the hand-written parser's functions.
type descent struct {
	rows
	Rules []markedRule `json:"rules"`
	Shown []int        `json:"shown"` // for each row, which of those
}

// A markedRule is a rule's text, cut where the descent is.
type markedRule struct {
	Before string `json:"before"`
	Past   string `json:"past"` // the token that was just accepted, if any
	Next   string `json:"next"` // or else the symbol that comes next
	After  string `json:"after"`
}

type descender struct {
	descent
	document
	grammarfile.Descent
	grammar  *grammar.Grammar
	numbers  map[position]int
	language language.Language
}

type position struct {
	grammar.Place
	isPast bool
}

func descentOf(l language.Language, d document) (descent, error) {
	way, err := l.Grammar().Descend(d.Source, mostRows)
	if err != nil {
		return descent{}, err
	}
	walker := descender{
		descent: descent{rows: noRows()}, document: d, Descent: way, language: l,
		grammar: l.Grammar().Grammar(), numbers: map[position]int{},
	}
	walker.enter(way.Root, 0, "")
	if way.Stuck != "" && way.Root.End < len(way.Tokens) { // A whole program came before it.
		walker.stop(grammar.Call{Place: grammar.Place{Rule: way.Root.Rule}}, 1)
	}
	walker.rows.IsCut = walker.rows.IsCut || way.IsCut
	return walker.descent, nil
}

// isBeyond reports whether a call is only for the token that should have come.
func (d *descender) isBeyond(call grammar.Call) bool {
	return d.Stuck != "" && call.First == len(d.Tokens)-1 && call.End > call.First
}

func (d *descender) enter(call grammar.Call, depth int, remark string) {
	start := position{Place: grammar.Place{Rule: call.Rule}}
	if len(call.Calls) > 0 {
		start.Place = call.Calls[0].Place
	}
	d.step(row{Depth: depth, Style: "rule", Cells: []string{call.Rule, remark}}, call.First, start)
	if d.isOperation(call) {
		call.Calls = d.byPrecedence(call.Calls)
	}
	for i, inner := range call.Calls {
		switch {
		case d.isBeyond(inner):
			d.stop(inner, depth+1)
		case inner.Rule == "":
			accepted := "accept '" + d.Spelling(d.Tokens[inner.First]) + "'"
			line := row{Depth: depth + 1, Style: "accept", Cells: []string{accepted}}
			d.step(line, inner.First, position{Place: inner.Place, isPast: true})
		case d.bindsTighter(call, i):
			d.enter(inner, depth+1, "binds tighter")
		default:
			d.enter(inner, depth+1, "")
		}
	}
}

func (d *descender) isOperation(call grammar.Call) bool {
	return d.language.Facts().HasSyntaxTree && call.Rule == "Expr"
}

// bindsTighter is true of the "2 * 3" in "1 + 2 * 3", but not of the "a" in "c ? a : b".
func (d *descender) bindsTighter(outer grammar.Call, i int) bool {
	if !d.isOperation(outer) || !d.isOperation(outer.Calls[i]) {
		return false
	}
	return i == 0 || d.levelOf(outer.Calls[i-1]) > 0
}

func (d *descender) stop(call grammar.Call, depth int) {
	line := row{Depth: depth, Style: "stuck", Cells: []string{"stuck: " + d.Stuck}}
	d.step(line, len(d.Tokens)-1, position{Place: call.Place})
}

func (d *descender) step(line row, token int, at position) {
	line.Range = d.rangeOf(d.Tokens[min(token, len(d.Tokens)-1)])
	if !d.add(line) {
		return
	}
	if _, isKnown := d.numbers[at]; !isKnown {
		before, symbol, after := d.grammar.Around(at.Place)
		marked := markedRule{Before: before, Next: escape.Terminal(symbol), After: after}
		if at.isPast {
			marked = markedRule{Before: before, Past: marked.Next, After: after}
		}
		d.numbers[at] = len(d.Rules)
		d.Rules = append(d.Rules, marked)
	}
	d.Shown = append(d.Shown, d.numbers[at])
}

func (d *descender) levelOf(operator grammar.Call) int {
	return d.language.Precedence(d.Spelling(d.Tokens[operator.First]))
}

// byPrecedence takes operands with operators between them. It leaves the loosest of those,
// and puts each run of tighter ones into an Expr of its own, as a parser that climbs does.
func (d *descender) byPrecedence(calls []grammar.Call) (nested []grammar.Call) {
	var operators []int
	for i := 1; i < len(calls) && !d.isBeyond(calls[i]); i += 2 {
		operators = append(operators, i)
	}
	if len(operators) < 2 {
		return calls
	}
	loosest := slices.MinFunc(operators, func(a, b int) int { return d.levelOf(calls[a]) - d.levelOf(calls[b]) })
	start := 0
	for _, end := range append(operators, len(calls)) {
		if end < len(calls) && d.levelOf(calls[end]) > d.levelOf(calls[loosest]) {
			continue
		}
		if end > start {
			nested = append(nested, asOneOperand(calls[start:end], calls[0].Place))
		}
		nested = append(nested, calls[end:min(end+1, len(calls))]...)
		start = end + 1
	}
	return nested
}

// asOneOperand makes an Expr of a run of operands and operators. That starts at the first place of its rule.
func asOneOperand(run []grammar.Call, first grammar.Place) grammar.Call {
	whole := run[0]
	if len(run) > 1 {
		whole.Rule = "Expr"
		whole.End = run[len(run)-1].End
		whole.Calls = slices.Clone(run)
		whole.Calls[0].Place = first
	}
	return whole
}
