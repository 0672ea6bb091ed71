package gradebook

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/grade"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// An Overview is how a class did. It counts submissions, so partners count once.
type Overview struct {
	Submissions int      `json:"submissions"`
	Perfect     int      `json:"perfect"`
	NotRun      int      `json:"not_run"`
	Late        int      `json:"late"`
	Scores      *spread  `json:"scores"` // nil if there is none
	Causes      []common `json:"causes"`
	HardTests   []common `json:"hard_tests"`
}

type spread struct {
	Lowest  float64 `json:"lowest"`
	Median  float64 `json:"median"`
	Mean    float64 `json:"mean"`
	Highest float64 `json:"highest"`
	Bands   []band  `json:"bands"`
}

// A band counts the scores from one on, up to where the band before it starts.
type band struct {
	From  float64 `json:"from"`
	Count int     `json:"count"`
}

// A common is a cause or a test, and how many submissions it hit.
type common struct {
	Name  string `json:"name"`
	Count int    `json:"count"`
	Input string `json:"input,omitempty"` // for a test, the smallest program that is known to fail as it does
}

// Overview sums up the book. Only marks from this suite count towards its tests.
func (b *Book) Overview(suite grade.Suite) Overview {
	var o Overview
	var scores []float64
	causes := map[string]int{}
	marks := b.oneRowEach()
	for _, r := range marks {
		o.count(r)
		if score, hasScore := r.score(); hasScore {
			scores = append(scores, score)
		}
		for _, cause := range r.causes {
			causes[cause.summary]++
		}
	}
	o.Scores = spreadOf(scores)
	o.Causes = commonest(causes)
	o.HardTests = hardTests(marks, suite)
	return o
}

func (b *Book) oneRowEach() (rows []*row) {
	isCounted := map[string]bool{}
	for _, r := range b.rows() {
		if !r.isByHand && !isCounted[r.submission] {
			rows = append(rows, r)
		}
		isCounted[r.submission] = r.submission != ""
	}
	return rows
}

func (o *Overview) count(r *row) {
	o.Submissions++
	switch r.text("failed") {
	case "":
		o.NotRun++
	case "0":
		o.Perfect++
	}
	if r.text("late") == lateWord(true) {
		o.Late++
	}
}

func spreadOf(scores []float64) *spread {
	if len(scores) == 0 {
		return nil
	}
	slices.Sort(scores)
	last := len(scores) - 1
	s := &spread{
		Lowest:  scores[0],
		Median:  toTenths((scores[last/2] + scores[(last+1)/2]) / 2),
		Highest: scores[last],
		Bands:   []band{{From: 100}, {From: 90}, {From: 75}, {From: 50}, {From: 25}, {From: 0}},
	}
	sum := 0.0
	for _, score := range scores {
		sum += score
		i := slices.IndexFunc(s.Bands, func(b band) bool { return max(0, score) >= b.From })
		s.Bands[i].Count++
	}
	s.Mean = toTenths(sum / float64(len(scores)))
	return s
}

func toTenths(number float64) float64 { return math.Round(10*number) / 10 }

// hardTests returns each test that four in five fail: the test or the handout may be at fault.
// A front end that scores 0 fails so much that it says nothing of any one test.
func hardTests(marks []*row, suite grade.Suite) []common {
	const fewestToJudgeBy = 3
	tests := suite.Fingerprint()
	working := slices.DeleteFunc(slices.Clone(marks), func(r *row) bool {
		return r.Tests != tests || r.text("total") == "" || r.text("score") == "0"
	})
	hard := []common{}
	for i, test := range suite.Tests {
		failures := 0
		for _, r := range working {
			if r.outcomes.failed.has(i) {
				failures++
			}
		}
		if len(working) >= fewestToJudgeBy && 5*failures >= 4*len(working) && !test.IsExcused {
			hard = append(hard, common{Name: test.Name, Count: failures, Input: smallProgramFor(i, test, working)})
		}
	}
	slices.SortStableFunc(hard, func(a, b common) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Name, b.Name)) })
	return hard
}

// smallProgramFor returns the program that most students' failures of a test were cut down to, or else the test itself.
func smallProgramFor(index int, test grade.Test, marks []*row) string {
	counts := map[string]int{}
	for _, r := range marks {
		for _, c := range r.causes {
			if c.tests.has(index) && c.program != "" {
				counts[c.program]++
			}
		}
	}
	if len(counts) == 0 {
		return grade.Cause{Input: test.Source}.ShortInput()
	}
	return slices.MinFunc(commonest(counts), func(a, b common) int { return cmp.Or(b.Count-a.Count, len(a.Name)-len(b.Name)) }).Name
}

func commonest(counts map[string]int) []common {
	all := []common{}
	for _, name := range slices.Sorted(maps.Keys(counts)) {
		all = append(all, common{Name: name, Count: counts[name]})
	}
	slices.SortStableFunc(all, func(a, b common) int { return cmp.Compare(b.Count, a.Count) })
	return all
}

// WriteText writes the overview for a person. Of a class with one score it gives only the first line.
func (o Overview) WriteText(w io.Writer) {
	fmt.Fprintf(w, "%s: %d passed every test, %d could not be run\n", spelling.Counted(o.Submissions, "submission"), o.Perfect, o.NotRun)
	if o.Submissions-o.NotRun < 2 || o.Scores == nil {
		return
	}
	s := o.Scores
	fmt.Fprintf(w, "Scores: lowest %g, median %g, mean %g, highest %g\n", s.Lowest, s.Median, s.Mean, s.Highest)
	const longestBar = 40
	for _, b := range s.Bands {
		bar := strings.Repeat("#", int(math.Ceil(float64(b.Count)*min(1, longestBar/float64(o.Submissions)))))
		fmt.Fprintln(w, strings.TrimRight(fmt.Sprintf("  from %3g %4d %s", b.From, b.Count, bar), " "))
	}
	writeCommon(w, "The commonest causes:", "it ", o.Causes)
	writeCommon(w, "Tests that nearly everyone fails:", "", o.HardTests)
}

func writeCommon(w io.Writer, heading, prefix string, all []common) {
	const mostShown = 5
	if len(all) > 0 {
		fmt.Fprintln(w, heading)
	}
	for i, c := range all[:min(len(all), mostShown)] {
		fmt.Fprintf(w, "  %4d %s%s\n", c.Count, prefix, escape.Terminal(c.Name))
		if sameAs := slices.IndexFunc(all[:i], func(other common) bool { return other.Input == c.Input }); sameAs < 0 {
			writeProgram(w, c.Input)
		} else if c.Input != "" {
			writeProgram(w, "(as for "+all[sameAs].Name+")")
		}
	}
	if len(all) > mostShown {
		fmt.Fprintf(w, "       and %d more\n", len(all)-mostShown)
	}
}

func writeProgram(w io.Writer, program string) {
	const mostLines = 12
	lines := slices.Collect(strings.Lines(program))
	if len(lines) > mostLines {
		lines = append(lines[:mostLines], "...")
	}
	for _, line := range lines {
		fmt.Fprintf(w, "           %s\n", escape.Terminal(strings.TrimSuffix(line, "\n")))
	}
}

// WriteJSON writes the overview as one object.
func (o Overview) WriteJSON(w io.Writer) error {
	encoded, err := json.Marshal(o)
	if err == nil {
		_, err = fmt.Fprintln(w, escape.WithinJSON(string(encoded)))
	}
	return err
}
