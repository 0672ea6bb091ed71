package suite

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

// A dialectPlanner adds what the grammar does not show: the ways in which Java and the other dialects differ.
type dialectPlanner struct {
	*planner
	dialect syntax.Dialect
}

// plan has tables for the edges of tokens and for near misses. They take the place of
// those that are worked out for any grammar, and need far fewer files to catch as much.
func (p dialectPlanner) plan() {
	around := p.wordsAround(anExpression, anExpression.usual)
	hole := slices.Index(around, anExpression.usual)
	p.operators = p.operatorsAt(around[:hole], "id", around[hole+1:])
	p.planOperatorPairs()
	p.planPieces(p.instanceofPairs())
	p.forTheScanner(func() { p.planPieces(slices.Concat(lexicalEdges, lexicalPiecesFor(p.dialect))) })
	p.planPieces(slices.Concat(nearJava, piecesFor(p.dialect, featurePieces)))
	p.planRules(&p.essential, grammar.NoSlip, grammar.Dropped)
	p.planNesting()
	p.planSuffixes()
	p.planLists()
	p.planFixedNames()
	p.planRules(&p.extra, lesserSlips...)
	p.essential = slices.DeleteFunc(p.essential, p.hasSeveralFaults)
	p.planNearbyDialects()
	p.setOpenPointsApart()
}

func (p dialectPlanner) planPieces(tables []pieces) {
	for _, table := range tables {
		for _, piece := range table.pieces {
			p.add(&p.essential, p.embed(table, piece))
		}
	}
}

// instanceofPairs are needed since a type, and no operand, follows that word.
func (p dialectPlanner) instanceofPairs() []pieces {
	if !p.dialect.Has(feature.Instanceof) {
		return nil
	}
	pairs := pieces{about: "operators", place: anExpression}
	for _, operator := range p.operators.binary {
		pairs.pieces = append(pairs.pieces, "id "+operator+" id instanceof id "+operator+" id")
	}
	return []pieces{pairs}
}

// A place is a program with a hole at %s, and a valid piece that fits there.
type place struct {
	program, usual string
	isAtStart      bool // It comes before any main class.
	hasNoMainClass bool
}

var (
	anExpression   = place{program: "class id { public int id ( ) { id = %s ; return integer ; } }", usual: "false"}
	aStatement     = place{program: "class id { public int id ( ) { %s return id ; } }", usual: "id = id ;"}
	aParameterList = place{program: "class id { public int id ( %s ) { return id ; } }"}
	aMember        = place{program: "class id { %s }", usual: "boolean id ;"}
	afterClasses   = place{program: "class id { } %s", usual: "class id { }"}
	beforeClasses  = place{program: "%s", isAtStart: true}
	wholeFile      = place{program: "%s", hasNoMainClass: true}
)

// pieces are for one place, and are valid or not as the dialect has it.
type pieces struct {
	about  string
	place  place
	pieces []string
}

// In a piece, single spaces separate words, and the layout is free to change them. These marks fix it instead.
const (
	glue  = "·" // nothing between two parts of a word
	space = "␣" // a space within a word
	end   = "∎" // the file ends here, with no line end
)

func (p dialectPlanner) embed(table pieces, piece string) draft {
	piece, endsFile := strings.CutSuffix(piece, end)
	d := draftOf(p.wordsAround(table.place, piece), table.about+": "+strings.NewReplacer(glue, "", space, " ").Replace(piece))
	d.meant = p.wordsAround(table.place, table.place.usual)
	d.isTidy = true
	if endsFile {
		d.fixedGaps = map[int]string{len(d.words): ""}
	}
	return d
}

func (p dialectPlanner) wordsAround(at place, piece string) []string {
	const mainClass = " class id { public static void main ( String [ ] id ) { { } } } "
	program := strings.Replace(at.program, "%s", piece, 1)
	switch {
	case at.hasNoMainClass || p.dialect.Has(feature.FreeMain):
	case at.isAtStart:
		program += mainClass
	default:
		program = mainClass + program
	}
	words := strings.FieldsFunc(program, func(r rune) bool { return r == ' ' })
	marks := strings.NewReplacer(glue, joint, space, " ")
	for i, word := range words {
		words[i] = marks.Replace(word)
	}
	return words
}

// planNearbyDialects sees to it that a front end with any one feature more or less fails a test.
func (p dialectPlanner) planNearbyDialects() {
	labels := map[string]bool{}
	for _, d := range p.essential {
		labels[d.plainly(p.target)] = d.valid
	}
	for entry := range feature.All.Entries() {
		dialect := p.dialect.With(entry.Feature)
		about := "the feature '" + entry.Name + "', which is off"
		if dialect == p.dialect {
			dialect = p.dialect.Without(entry.Feature)
			about = "the feature '" + entry.Name + "'"
		}
		other := language.OfDialect(dialect)
		if isToldApart(other, labels) {
			continue
		}
		for d := range p.programsOf(dialect) {
			d.about = []string{about}
			text := d.plainly(p.target)
			d.valid = language.Accepts(p.judge, text)
			if d.valid != language.Accepts(other, text) && !p.hasSeveralFaults(d) {
				p.essential = append(p.essential, d)
				break
			}
		}
	}
}

func isToldApart(other language.Language, labels map[string]bool) bool {
	for text, isValid := range labels {
		if language.Accepts(other, text) != isValid {
			return true
		}
	}
	return false
}

// programsOf yields what a suite for another dialect would test.
func (p dialectPlanner) programsOf(other syntax.Dialect) iter.Seq[draft] {
	literals := map[string]string{"real": "1.5", "string": `"text"`, "character": "'a'"} // which this one may lack
	usual := p.wordsAround(aStatement, aStatement.usual)
	return func(yield func(draft) bool) {
		for _, sample := range grammar.Of(other).Samples() {
			words := slices.Clone(sample.Words)
			for i, word := range words {
				words[i] = cmp.Or(literals[word], word)
			}
			if sample.Slip == grammar.NoSlip && !yield(draft{words: words, meant: usual, isTidy: true}) {
				return
			}
		}
		for _, table := range slices.Concat(piecesFor(other, featurePieces), lexicalPiecesFor(other)) {
			for _, piece := range table.pieces {
				if !yield(p.embed(table, piece)) {
					return
				}
			}
		}
	}
}
