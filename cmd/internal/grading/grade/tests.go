// Package grade runs someone's front end, in any language, over a test suite, and scores it.
// Why it fails is for an [Explainer] to say, which cannot change the score.
//
//	tests.go, load.go        a suite, and reading it
//	manifest.go, expected.go what gen says of it, and where its expected outputs are
//	grader.go, execute.go    running a front end on each test
//	build.go, workspace.go   finding and building it, and the folders that it gets
//	protocol.go, endings.go  what its answer means
//	judge.go, compare.go     whether that is right
//	shapes.go, places.go     the same for trees in brackets, and for the places of errors
//	structure.go             the checks of trees in any format
//	topics.go, score.go      what each test counts for, and the score
//	record.go                keeping a reference's answers as the expected ones
//	jobs.go, report*.go      many front ends; the forms of a report
package grade

import (
	"fmt"
	"path"
	"strings"

	"minijava/cmd/internal/course/structure"
	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/files"
	"minijava/cmd/internal/language"
)

// A Stage says what is compared besides the verdict.
type Stage string

// The stages.
const (
	Verdicts  Stage = "verdict"
	Trees     Stage = "ast"
	Outputs   Stage = "output"
	Structure Stage = "structure"
)

// A Test is one file of a suite.
type Test struct {
	Name      string
	Valid     bool
	Source    string
	Expected  []string          // the lines that the stage compares; nil if the suite has none
	Places    []string          // of its errors and warnings, from its .err file; nil if those do not count
	Language  language.Language // the manifest's; nil if there is none
	Topic     string
	IsExcused bool             // It is run, so that its outcome is known if the excuse is taken back, but it does not count.
	Check     *structure.Check // nil for a test that is a file

	path        string // from the name of the suite's folder on
	isVisible   bool   // in Gradescope, at once
	keepsOutput bool
	file        string
	isLabelled  bool   // If not, it is only there for its output, and counts as valid.
	outputPath  string // of the file that has the expected lines, or would
	hasOutput   bool
	placesPath  string              // of its .err file, if it has one
	cases       suite.ManifestEntry // what the manifest says it tests
}

// Nowhere is an offset that is not known.
const Nowhere = -1

// A Suite is the tests in some folders.
type Suite struct {
	Tests   []Test
	Skipped []string // the sources that nothing labels valid or invalid
	Dropped []string // the valid programs that gen left out, since a reference disputed them
	others  []string // the paths of manifests and grammars
	weights Weights
	plan    *structure.Plan // of the first manifest that has one
	// Disputed are the tests without a manifest whose label the language does not bear out, by that label.
	Disputed struct{ Valid, Invalid []string }
}

// Files returns the paths of all that was read, by where each would be in a suite that has its outputs beside its tests.
func (s Suite) Files() map[string]string {
	paths := map[string]string{}
	for _, path := range s.others {
		paths[path] = path
	}
	for _, test := range s.Tests[:s.firstCheck()] {
		paths[test.file] = test.file
		if test.Expected != nil {
			paths[test.file+".out"] = test.outputPath
		}
		if test.Places != nil {
			paths[test.file+".err"] = test.placesPath
		}
	}
	return paths
}

// Fingerprint sums up all that bears on the outcomes. It stays the same if the suite is moved.
func (s Suite) Fingerprint() string {
	sum := files.NewFingerprint()
	for _, test := range s.Tests {
		sum.Add(path.Base(test.Name), fmt.Sprint(test.Valid, len(test.Expected)), test.Source)
		sum.Add(test.Expected...)
		sum.Add(test.Places...)
		if test.Check != nil {
			sum.Add(fmt.Sprint(*test.Check))
		}
	}
	return sum.String()
}

// isInLanguage reports whether our parser can stand in as the judge of the tests' pieces.
func (s Suite) isInLanguage() bool { return len(s.Disputed.Valid) == 0 }

// IsPacked reports whether the test holds several cases.
func (t Test) IsPacked() bool { return len(t.cases.Tests) > 1 }

// About says what the test is for. A valid file holds many cases: this is the one at
// offset, or if that is not known just their number.
func (t Test) About(offset int) string {
	cases := t.cases.Tests
	starts := t.cases.Starts
	switch {
	case len(cases) <= 1:
		return strings.Join(cases, "")
	case offset == Nowhere || len(starts) != len(cases)-1:
		return fmt.Sprintf("one of %d cases, which the manifest lists", len(cases))
	}
	at := 0
	start := 0
	for i := range starts {
		if start <= starts[i] && starts[i] <= offset {
			at = i + 1
			start = starts[i]
		}
	}
	return cases[at]
}
