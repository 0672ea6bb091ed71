// Package suite generates test suites for a front end, from the grammar.
//
// What a suite covers is planned as templates, without any randomness. The seed
// then chooses only names, numbers, layout, padding and the order of the files.
package suite

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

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
	Dialect syntax.Dialect
	Seed    uint64
	Tests   []Test
	Needed  int // how many tests the systematic coverage takes
}

// A template is a program whose names and numbers are still to be chosen.
type template struct {
	words  []string
	about  []string
	starts []int // the word where each of those after the first starts
	valid  bool

	hasPackedBlock bool // see addValid
}

type generator struct {
	dialect syntax.Dialect
	grammar *grammar.Grammar
	random  *rand.Rand
}

// Options say what suite to generate.
type Options struct {
	Dialect    syntax.Dialect
	Seed       uint64
	Count      int  // 0 for enough for full coverage. If it is too few for that, the selection is even
	OpenPoints bool // also test what handouts leave open
}

// Generate returns a suite. An error means that the parser and the recogniser disagree.
func Generate(options Options) (Suite, error) {
	dialect := options.Dialect
	seed := options.Seed
	count := options.Count
	g := generator{dialect: dialect, grammar: grammar.Of(dialect), random: rand.New(rand.NewPCG(seed, 0))}
	essential, open, extra := g.plan()
	if options.OpenPoints {
		essential = append(essential, open...)
	}
	if count == 0 {
		count = max(usualCount, len(essential))
	}
	templates := evenSelection(essential, count)
	templates = append(templates, evenSelection(extra, count-len(templates))...)
	for len(templates) < count {
		templates = append(templates, g.randomTemplate(len(templates)%2 == 0))
	}

	suite := Suite{Dialect: dialect, Seed: seed, Needed: len(essential)}
	g.random.Shuffle(len(templates), func(i, j int) { templates[i], templates[j] = templates[j], templates[i] })
	digits := max(3, len(fmt.Sprint(count)))
	for i, t := range templates {
		test, err := g.instantiate(t)
		if err != nil {
			return Suite{}, err
		}
		label := map[bool]string{true: "pass", false: "fail"}[test.Valid]
		test.Name = fmt.Sprintf("%s%0*d.java", label, digits, i+1)
		suite.Tests = append(suite.Tests, test)
	}
	return suite, nil
}

func evenSelection(templates []template, count int) []template {
	count = min(count, len(templates))
	selection := make([]template, count)
	for i := range selection {
		selection[i] = templates[i*len(templates)/count]
	}
	return selection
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
