package grammarfile

import (
	"math/rand/v2"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
)

// Writing sentences out as programs. Package typeset has the rules of layout.

// A List is some statements, members or their like in a row, with the blanks and comments around them.
type List struct {
	syntax.Span
	Depth int // how many such items it is within
}

// Random returns a sentence of roughly size words, which go into many statements and not one long expression.
func (l *Language) Random(random *rand.Rand, size int) []string { return l.style.Random(random, size) }

// Spell returns a sentence with some text of each class in place of its name. Without
// a source of randomness it takes the usual texts in turn.
func (l *Language) Spell(words []string, random *rand.Rand) []string {
	return l.lexicon.Spell(words, random)
}

// StayApart reports whether two tokens are still those two with no blank between them.
func (l *Language) StayApart(left, right string) bool { return l.lexicon.StayApart(left, right) }

// Line writes the texts of some tokens on one line, with blanks where a person would put them.
func (l *Language) Line(texts []string) string { return l.style.Line(texts) }

// Gaps returns what a person would put before each token of a program: nothing, a blank, or
// a line end and some indents. It goes by the tree, so an invalid program stays on one line.
func (l *Language) Gaps(texts []string, indent string) []string {
	result := l.Parse("", strings.Join(texts, " "), Options{SkipRecovery: true})
	return l.style.Spacing(texts, result.Tree, indent)
}

// Lists returns those of a valid program.
func (l *Language) Lists(text string) []List {
	result := l.Parse("", text, Options{SkipRecovery: true})
	if result.Status != reporter.Valid {
		return nil
	}
	var lists []List
	for _, list := range l.style.Lists(text, result.Tree) {
		lists = append(lists, List(list))
	}
	return lists
}
