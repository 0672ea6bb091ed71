package suite

import (
	"iter"
	"slices"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

// featurePieces test what a feature's rules in the grammar do not show.
var featurePieces = map[feature.Set]pieces{
	feature.UnderscoreNames: {"names", aMember, []string{"int __ ;", "int _9 ;", "int _class ;"}},
	feature.NestedComments: {"nested comments", aMember, []string{
		"int /*/*/**/*/*/ id ;", "int /*␣/*␣a␣*/␣/*␣b␣*/␣*/ id ;", "int /*␣//␣/*\n*/␣*/ id ;",
		"int /*␣/*␣*/␣*/␣*/ id ;",
	}},
	feature.Imports: {"imports", beforeClasses, []string{
		"package id ; package id ;", "import id ; package id ;", "package id . * ;",
		"import * ;", "import id . * . id ;",
		"import static id . id ;", "import id , id ;", "import id·.·*·; import id . id . id ;",
	}},
	feature.SeveralVariables: {"several variables", aStatement, []string{
		"int id = id , int id = id ;", "int id = id , id , id = id ;", "int [ ] id = id , id [ ] = id ;",
		"int id , ;", "int id = id , id . id = id ;", "while ( id ) int id = id , id = id ;",
	}},
	feature.ArrayInitialisers: {"array initialisers", aStatement, []string{
		"id = { integer } ;", "id = new int [ integer ] { integer } ;",
		"id = new int [ ] { , } ;", "id = new int { integer } ;",
		"id = new int [ ] { integer , , } ;", "id = new int [ ] { { } , { id , } , } ;", "id = id + new int [ ] { } ;",
	}},
	feature.Characters: {"characters", anExpression, []string{
		`'\n'`, `'\''`, `'\\'`, `'"'`, `'␣'`, `'/'·/·'*'`, `''`, `'ab'`, `'\q'`, `'''`, `'\'`, `'a`,
	}},
	feature.Reals: {"reals", anExpression, []string{
		"2e-3", "2E+3", "1.5d", "3f", "4D", "1.e2F", ".5e1", "09.5", "1e", "1.5.5", "1.5e+", "1.5L",
	}},
	feature.Increment: {"steps", anExpression, []string{
		"id·+++·id", "id ++ ++", "++ id ++", "integer ++", "( id ) ++", "- id ++", "! ++ id", "id +␣+",
		"this . id ( ) ++",
	}},
	feature.CompoundAssignment: {"compound assignment", aStatement, []string{
		"id +␣= id ;", "id /= id ;", "id %= id ;", "id·-=-·id ;", "id *= id + id ;", "int id += id ;",
	}},
	feature.AssignmentExpressions: {
		"assignment", anExpression, []string{"id = id = id", "id + id = id && id", "id [ id = id ]"},
	},
	feature.Casts: {"casts", anExpression, []string{
		"( id ) - id", "( id ) + id", "( id ) ( id )", "( int ) - id", "( id ) id . id ( )", "( id ) id * id",
		"( void ) id", "( id . id ) id",
	}},
	feature.For: {"for", aStatement, []string{
		"for ( int id : id ) { }", "for ( id = id , id = id ; ; ) { }", "for ( ; ; id = id ; ) { }",
	}},
	feature.DoWhile: {"do", aStatement, []string{
		"if ( id ) do id = id ; while ( id ) ; else { }", "do while ( id ) { } while ( id ) ;",
	}},
}

func piecesFor(dialect syntax.Dialect) (all []pieces) {
	for entry := range dialect.Features().Entries() {
		all = append(all, featurePieces[entry.Feature])
	}
	return append(all, keywordsAsNames(dialect))
}

func keywordsAsNames(dialect syntax.Dialect) pieces {
	names := pieces{about: "names", place: aMember}
	for _, keyword := range dialect.Keywords() {
		names.pieces = append(names.pieces, "int "+keyword.String()+" ;")
	}
	return names
}

// nearbyDialects sees to it that a front end with any one feature more or less fails a test.
func (p *planner) nearbyDialects() {
	var planned []string
	for _, t := range slices.Concat(p.valid, p.invalid) {
		planned = append(planned, plainly(t.words))
	}
	isValid := func(text string, dialect syntax.Dialect) bool {
		options := parser.Options{Dialect: dialect, SkipTree: true, SkipRecovery: true}
		return parser.Parse("", text, options).Status == reporter.Valid
	}
	for entry := range feature.All.Entries() {
		other := p.dialect.With(entry.Feature)
		about := "the feature '" + entry.Name + "', which is off"
		if other == p.dialect {
			other = p.dialect.Without(entry.Feature)
			about = "the feature '" + entry.Name + "'"
		}
		tellsApart := func(text string) bool { return isValid(text, p.dialect) != isValid(text, other) }
		if slices.ContainsFunc(planned, tellsApart) {
			continue
		}
		for words := range p.programsOf(other) {
			if text := plainly(words); tellsApart(text) && p.add(words, about, true) {
				break
			}
		}
	}
}

// programsOf yields what a suite for another dialect would test.
func (p *planner) programsOf(other syntax.Dialect) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		for _, sample := range grammar.Of(other).Samples() {
			if sample.Slip == grammar.NoSlip && !yield(sample.Words) {
				return
			}
		}
		for _, table := range piecesFor(other) {
			for _, piece := range table.pieces {
				if !yield(p.embed(table.place, piece)) {
					return
				}
			}
		}
	}
}
