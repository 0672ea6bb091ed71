// Package gaps describes the parts of a course's parser that we cannot follow.
package gaps

import (
	"fmt"
	"path"
	"regexp"
	"sort"
	"strings"

	"minijava/syntax"
)

// A Gap is a place where the real parser may do something else than we do.
type Gap struct {
	File   string // without its folder
	Line   int
	Reason string
	Rule   string // that it touches, if it is in a rule
	Token  string // the kind that it touches, if it is in an action of the scanner that returns one
}

// Place returns the file and the line, as in "parser.y:12".
func (g Gap) Place() string { return fmt.Sprintf("%s:%d", g.File, g.Line) }

// String gives the place, what the gap touches and the reason.
func (g Gap) String() string {
	switch {
	case g.Rule != "":
		return g.Place() + ", in " + g.Rule + ": " + g.Reason
	case g.Token != "":
		return g.Place() + ", for " + g.Token + ": " + g.Reason
	}
	return g.Place() + ": " + g.Reason
}

// An Extent says which texts depend on a gap. Its value is the word for it in a %gap line.
type Extent string

// The extents.
const (
	Noted     Extent = ""          // those that get to one of its notes in the rules
	All       Extent = "all"       // every text
	Rest      Extent = "rest"      // those that go on after a whole program
	Conflicts Extent = "conflicts" // those that the rules allow, but yacc's usual way out of a conflict does not
	Ambiguous Extent = "ambiguous" // those that have several trees
	Lookahead Extent = "lookahead" // those on which a lookahead fails that JavaCC may cut short
)

// A Declared is a gap that a grammar states. Those of its scanner show only when it runs.
type Declared struct {
	Gap
	Extent Extent
	Number int // of its notes
}

// Headers returns the lines such as "==> lexer.flex <==", which is how one text holds several files.
func Headers(text string) (lines []syntax.Span) {
	if !strings.Contains(text, "==> ") {
		return nil
	}
	for _, found := range regexp.MustCompile(`(?m)^==> .* <==\r?\n`).FindAllStringIndex(text, -1) {
		lines = append(lines, syntax.SpanOf(found[0], found[1]))
	}
	return lines
}

// A Locator makes the gaps of a source, which may hold several files.
type Locator struct {
	source  *syntax.Source
	headers []syntax.Span
}

// NewLocator returns a locator for a source.
func NewLocator(source *syntax.Source) Locator { return Locator{source, Headers(source.Text())} }

// At returns a gap at some place of the source.
func (l Locator) At(place syntax.Span, reason string) Gap {
	name := l.source.Name()
	line := l.source.Position(place.Start).Line
	if above := sort.Search(len(l.headers), func(i int) bool { return l.headers[i].Start > place.Start }); above > 0 {
		header := l.headers[above-1]
		name = strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(l.source.Spelling(header)), "==> "), " <==")
		line -= l.source.Position(header.Start).Line
	}
	return Gap{File: path.Base(strings.ReplaceAll(name, `\`, "/")), Line: int(line), Reason: reason}
}
