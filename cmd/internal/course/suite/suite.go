// Package suite generates test suites for a front end, from the grammar.
//
// What a suite covers is planned as templates, without any randomness. The seed
// then chooses only names, numbers, layout, padding and the order of the files.
package suite

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/grammar"
)

// usualCount is enough for full coverage of each base, and keeps a suite with its
// trees within 500 files.
const usualCount = 420

// A Test is one source file with its label.
type Test struct {
	Name   string
	Valid  bool
	About  []string // what it tests
	Starts []int    // the offset where each of those after the first starts
	Source string
	Tree   string // the display, for a valid one
}

// A Suite is a set of tests.
type Suite struct {
	Language language.Language
	Seed     uint64
	Tests    []Test
	Needed   int // how many tests the systematic coverage takes
}

// A template is a program whose names and numbers are still to be chosen.
type template struct {
	words  []string
	about  []string
	starts []int // the word where each of those after the first starts
	valid  bool

	operators      []syntax.Kind // the binary ones that a valid one holds
	hasPackedBlock bool          // see pack
}

type generator struct {
	dialect syntax.Dialect
	grammar *grammar.Grammar
	random  *rand.Rand
}

// Options say what suite to generate.
type Options struct {
	Language   language.Language
	Seed       uint64
	Count      int    // 0 for enough for full coverage. If it is too few for that, the selection is even
	OpenPoints bool   // also test what handouts leave open
	Extension  string // of the programs' names; "" for java
}

// A maker makes the tests for one kind of language, and says how many full coverage takes.
type maker interface {
	tests(options Options) (tests []Test, needed int, err error)
}

// A dialect's suite has more than its grammar shows: trees, and what Java and other dialects have.
func makerFor(l language.Language, random *rand.Rand) maker {
	if d := l.Facts().Dialect; d != nil {
		return &generator{dialect: *d, grammar: grammar.Of(*d), random: random}
	}
	return newFilePlanner(l.Grammar(), random)
}

// Generate returns a suite. An error means that the parser and the recogniser disagree.
func Generate(options Options) (Suite, error) {
	random := rand.New(rand.NewPCG(options.Seed, 0))
	tests, needed, err := makerFor(options.Language, random).tests(options)
	random.Shuffle(len(tests), func(i, j int) { tests[i], tests[j] = tests[j], tests[i] })
	digits := max(3, len(fmt.Sprint(len(tests))))
	for i, test := range tests {
		tests[i].Name = fmt.Sprintf("%s%0*d.%s", LabelOf(test.Valid), digits, i+1, cmp.Or(options.Extension, "java"))
	}
	return Suite{Language: options.Language, Seed: options.Seed, Tests: tests, Needed: needed}, err
}

// LabelOf returns the word that a test's name starts with.
func LabelOf(isValid bool) string {
	if isValid {
		return "pass"
	}
	return "fail"
}

func (g *generator) tests(options Options) (tests []Test, needed int, err error) {
	essential, open, extra := g.plan()
	if options.OpenPoints {
		essential = append(essential, open...)
	}
	filler := func(i int) template { return g.randomTemplate(i%2 == 0) }
	for _, t := range selection(essential, extra, options.Count, filler) {
		test, err := g.instantiate(t)
		if err != nil {
			return nil, 0, err
		}
		tests = append(tests, test)
	}
	return tests, len(essential), nil
}

// selection takes what is essential, then what is extra, and makes up the rest of the count.
func selection[Plan template | draft](essential, extra []Plan, count int, another func(i int) Plan) []Plan {
	if count == 0 {
		count = max(usualCount, len(essential))
	}
	plans := evenSelection(essential, count)
	plans = append(plans, evenSelection(extra, count-len(plans))...)
	for len(plans) < count {
		plans = append(plans, another(len(plans)))
	}
	return plans
}

func evenSelection[Item template | draft | string | []string](items []Item, count int) []Item {
	count = min(count, len(items))
	chosen := make([]Item, count)
	for i := range chosen {
		chosen[i] = items[i*len(items)/count]
	}
	return chosen
}

// instantiate turns a template into a test whose label is confirmed.
func (g *generator) instantiate(t template) (Test, error) {
	for attempt := range 10 {
		words := t.words
		if !t.valid && attempt == 0 && g.random.IntN(2) == 0 { // Valid files are packed, so length must not tell.
			words = g.padded(words)
		}
		text, offsets := render(words, newNamer(g.random))
		if test, ok := g.confirm(t, text); ok {
			for _, word := range t.starts {
				test.Starts = append(test.Starts, offsets[word])
			}
			return test, nil
		}
	}
	// The plan was made with these names, so only a bug can make this fail.
	if test, ok := g.confirm(t, plainly(t.words)); ok {
		return test, nil
	}
	return Test{}, fmt.Errorf("the parser and the recogniser disagree on %q", plainly(t.words))
}

// confirm asks both the parser and the recogniser for the label. An invalid text
// must have exactly one error.
func (g *generator) confirm(t template, text string) (Test, bool) {
	result := parser.Parse("", text, parser.Options{Dialect: g.dialect, MaxErrors: 2})
	errors := len(result.Errors())
	test := Test{Valid: t.valid, About: t.about, Source: text}
	if g.grammar.AcceptsText(text) != t.valid || (errors == 0) != t.valid || errors > 1 {
		return test, false
	}
	var tree strings.Builder
	if t.valid && dump.Course(&tree, result.Program) != nil {
		return test, false
	}
	test.Tree = tree.String()
	return test, true
}

// padded puts a random valid class before the first class of words, or after
// the main class if there must be one.
func (g *generator) padded(words []string) []string {
	opening := g.opening()
	if len(words) <= len(opening) || !slices.Equal(words[:len(opening)], opening) || words[len(opening)] != "class" {
		return words
	}
	classes := g.grammar.Random(g.random, 45+len(opening))
	if len(opening) > 0 {
		classes = closing(classes[1+slices.Index(classes, "{"):])[1:]
	}
	return slices.Concat(opening, classes, words[len(opening):])
}

func (g *generator) randomTemplate(valid bool) template {
	for {
		t := template{
			words: g.grammar.Random(g.random, 60+g.random.IntN(90)),
			about: []string{"a random program"},
			valid: valid,
		}
		if len(t.words) == 0 {
			continue
		}
		if valid {
			return t
		}
		at := g.random.IntN(len(t.words))
		t.about = []string{"a random program without one " + t.words[at]}
		t.words = slices.Delete(t.words, at, at+1)
		if _, ok := g.confirm(t, plainly(t.words)); ok {
			return t
		}
	}
}
