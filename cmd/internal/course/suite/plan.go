package suite

import (
	"slices"
	"strings"

	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

// plan returns the templates that systematic coverage needs, those for open points,
// and further near misses for when there is room.
func (g *generator) plan() (essential, open, extra []template) {
	p := planner{generator: g, seen: map[string]bool{}, samples: g.grammar.Samples()}
	fromGrammar := func(slip grammar.Slip) {
		for _, sample := range p.samples {
			if sample.Slip == slip {
				p.add(sample.Words, sample.About, slip == grammar.NoSlip)
			}
		}
	}
	p.operatorPairs()
	for _, table := range slices.Concat(lexicalEdges, nearJava, piecesFor(g.dialect)) {
		for _, piece := range table.pieces {
			p.add(g.embed(table.place, piece), table.about+": "+describe(piece), true)
		}
	}
	fromGrammar(grammar.NoSlip) // after the pieces, which pack only into a file of their own shape
	fromGrammar(grammar.Dropped)
	p.nearbyDialects()
	essential = slices.Concat(p.valid, p.invalid)
	open = p.open
	p.invalid = nil
	for slip := grammar.Swapped; slip <= grammar.Added; slip++ {
		fromGrammar(slip)
	}
	return essential, open, p.invalid
}

type planner struct {
	*generator
	seen                 map[string]bool
	samples              []grammar.Sample
	unusedWords          map[string]bool // that are reserved, but in no rule
	valid, invalid, open []template
	openFile             int // the valid one that may take more operators; see operatorPairs
}

// add plans a test under whichever label the recogniser gives it in this dialect,
// and reports whether it did.
func (p *planner) add(words []string, about string, mayBeValid bool) bool {
	text := plainly(words)
	if p.seen[text] {
		return false
	}
	t := template{words: words, about: []string{about}, valid: p.grammar.AcceptsText(text)}
	if t.valid && !mayBeValid {
		return false
	}
	p.seen[text] = true
	if !t.valid {
		if _, hasOneFault := p.confirm(t, text); !hasOneFault {
			return false
		}
	}
	switch {
	case p.isOpenPoint(t, text):
		t.about[0] = "an open point: " + about
		p.open = append(p.open, t)
	case t.valid:
		p.addValid(t)
	default:
		p.invalid = append(p.invalid, t)
	}
	return true
}

// operatorPairs plans every ordered pair of operators. Only the tree shows a wrong precedence.
// They go in twos, with a file for each two of those, so that most files lack any one operator.
func (p *planner) operatorPairs() {
	binary, prefix := p.grammar.Operators()
	add := func(expression string) { p.add(p.embed(anExpression, expression), "operators: "+expression, true) }
	twos := slices.Collect(slices.Chunk(binary, mostOperators/2))
	for i, two := range twos {
		for _, others := range twos[i+1:] {
			p.openFile = len(p.valid)
			for _, first := range two {
				for _, second := range others {
					add("id " + first + " id " + second + " id")
					add("id " + second + " id " + first + " id")
				}
			}
		}
	}
	p.openFile = -1
	for _, first := range binary {
		for _, second := range binary {
			add("id " + first + " id " + second + " id") // Those within a two are still left.
		}
		for _, unary := range prefix {
			add(unary + " id " + first + " " + unary + " id")
		}
		if p.dialect.Has(feature.Instanceof) {
			add("id " + first + " id instanceof id " + first + " id")
		}
	}
	for _, first := range prefix {
		for _, second := range prefix {
			add(first + " " + second + " id")
		}
	}
}

// A place is where in a program a piece goes.
type place int

const (
	anExpression place = iota
	aStatement
	aParameterList
	aMember
	beforeClasses
	afterClasses
	wholeFile
)

// pieces are templates for one place, which are valid or not as the dialect has it.
type pieces struct {
	about  string
	place  place
	pieces []string
}

// opening is what every program of the dialect starts with.
func (g *generator) opening() []string {
	if g.dialect.Has(feature.FreeMain) {
		return nil
	}
	return strings.Fields("class id { public static void main ( String [ ] id ) { { } } }")
}

func (g *generator) embed(at place, piece string) []string {
	around := func(before, after string) { piece = before + " " + piece + " " + after }
	switch at {
	case anExpression:
		around("id =", ";")
		fallthrough
	case aStatement:
		around("class id { public int id ( ) {", "return integer ; } }")
	case aParameterList:
		around("class id { public int id (", ") { return integer ; } }")
	case aMember:
		around("class id {", "}")
	case afterClasses:
		around("class id { }", "")
	}
	words := strings.FieldsFunc(piece, func(r rune) bool { return r == ' ' })
	switch at {
	case wholeFile:
		return words
	case beforeClasses:
		return append(words, g.opening()...)
	}
	return append(g.opening(), words...)
}

func describe(piece string) string {
	return strings.NewReplacer(glue, "", space, " ", end, "").Replace(piece)
}
