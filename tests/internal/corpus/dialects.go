package corpus

import (
	"math/rand/v2"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

// Courses holds the dialects that docs/dialects.md gives as examples.
var Courses = map[string]string{
	"Tel Aviv":   "appel,null,no-leading-zeros",
	"Athens":     "appel,main-body,boolean-arrays,negate,underscore-names",
	"IIT Madras": "appel,no-less,less-equal,not-equal,or,divide,optional-else",
	"LMU Munich": "appel,call-statements,field-access,divide,throws,casts",
	"KTH":        "appel,main-body,block-locals,optional-else,or,equal,not-equal,less-equal,greater,greater-equal",
	"Helsinki": "appel,bare-main,main-body,void,return-anywhere,locals-anywhere,optional-else,call-statements,bare-calls," +
		"object-arrays,boolean-arrays,divide,remainder,equal,greater,or",
	"KIT": "minijava,no-strings,no-locals-as-body,no-leading-zeros,bare-locals,chaining,remainder,boolean-arrays,nested-arrays," +
		"expression-statements,assignment-expressions,empty-statement,underscore-names,throws,java-keywords",
}

// Dialect reads a dialect that is known to be well written.
func Dialect(text string) (dialect syntax.Dialect) {
	if err := dialect.UnmarshalText([]byte(text)); err != nil {
		panic(err)
	}
	return dialect
}

// RandomDialect returns a base with a few, or with many, features added and removed.
func RandomDialect(random *rand.Rand) syntax.Dialect {
	some := func() feature.Set {
		set := feature.All
		for range 1 + random.IntN(4) {
			set &= feature.Set(random.Uint64())
		}
		return set
	}
	return syntax.Dialects()[random.IntN(len(syntax.Dialects()))].With(some()).Without(some())
}

// RandomProgram returns a program of the grammar, on one line. Some of its names are
// words that mean something in other places or dialects.
func RandomProgram(random *rand.Rand, g *grammar.Grammar, dialect syntax.Dialect) string {
	instances := map[string][]string{
		"id": {"x", "y", "Node", "Tree", "item_2", "length", "System", "main"}, "integer": {"0", "42"},
		"real": {"1.5", "2.", ".5", "3e-1", "4f"}, "string": {`""`, `"a\n"`},
		"character": {`'a'`, `'\''`, `'"'`},
	}
	if dialect.Has(feature.UnderscoreNames) {
		instances["id"] = append(instances["id"], "_x")
	}
	if dialect.Has(feature.LeadingZeros) {
		instances["integer"] = append(instances["integer"], "007")
	}
	words := g.Random(random, 20+random.IntN(200))
	for i, word := range words {
		if choices := instances[word]; choices != nil {
			words[i] = choices[random.IntN(len(choices))]
		}
	}
	return strings.Join(words, " ")
}
