package suite

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// featurePieces test what a feature's rules in the grammar do not show.
var featurePieces = map[feature.Set]pieces{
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

// lexicalFeaturePieces do the same for the scanner.
var lexicalFeaturePieces = map[feature.Set]pieces{
	feature.UnderscoreNames: {"names", aMember, []string{"int __ ;", "int _9 ;", "int _class ;"}},
	feature.NestedComments: {"nested comments", aMember, []string{
		"int /*/*/**/*/*/ id ;", "int /*␣/*␣a␣*/␣/*␣b␣*/␣*/ id ;", "int /*␣//␣/*\n*/␣*/ id ;",
		"int /*␣/*␣*/␣*/␣*/ id ;", "int /*␣/*/␣*/␣*/ id ;",
	}},
	feature.Characters: {"characters", anExpression, []string{
		`'\n'`, `'\''`, `'\\'`, `'"'`, `'␣'`, `'/'·/·'*'`, `''`, `'ab'`, `'\q'`, `'''`, `'\'`, `'a`,
	}},
	feature.Reals: {"reals", anExpression, []string{
		"2e-3", "2E+3", "1.5d", "3f", "4D", "1.e2F", ".5e1", "09.5", "1e", "1.5.5", "1.5e+", "1.5L",
	}},
}

func piecesFor(dialect syntax.Dialect, byFeature map[feature.Set]pieces) (all []pieces) {
	for entry := range dialect.Features().Entries() {
		all = append(all, byFeature[entry.Feature])
	}
	return all
}

func lexicalPiecesFor(dialect syntax.Dialect) []pieces {
	return append(piecesFor(dialect, lexicalFeaturePieces), keywordsAsNames(dialect))
}

func keywordsAsNames(dialect syntax.Dialect) pieces {
	names := pieces{about: "names", place: aMember}
	for _, keyword := range dialect.Keywords() {
		names.pieces = append(names.pieces, "int "+keyword.String()+" ;")
	}
	return names
}
