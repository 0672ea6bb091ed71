package corpus

import (
	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
)

// A Score counts how well a parser explained some trials.
type Score struct {
	Trials  int
	Exact   int // one error for each slip
	OnLines int // and each on its slip's line
	Fixed   int // applying all the fixes gave a valid program
}

// Add scores the lines of the errors that a parser gave. It reports whether they
// were all that they should be.
func (s *Score) Add(t Trial, errorLines []int32) bool {
	s.Trials++
	if len(errorLines) != len(t.Slips) {
		return false
	}
	s.Exact++
	for i, slip := range t.Slips {
		if !slip.IsOn(errorLines[i]) {
			return false
		}
	}
	s.OnLines++
	return true
}

// AddOurs scores our parser on a trial. It returns the report, and whether it was perfect.
func (s *Score) AddOurs(t Trial, dialect syntax.Dialect) (reporter.Report, bool) {
	report := parser.Parse("slip.java", t.Text(), parser.Options{Dialect: dialect, SkipTree: true}).Report
	isFixed := IsValid(report.Fixed(), dialect)
	if isFixed {
		s.Fixed++
	}
	return report, s.Add(t, linesOf(report)) && isFixed
}

func linesOf(report reporter.Report) (lines []int32) {
	for _, d := range report.Errors() {
		lines = append(lines, report.Source.Position(d.Span.Start).Line)
	}
	return lines
}

// Percent returns count as a share of the trials.
func (s *Score) Percent(count int) float64 { return 100 * float64(count) / float64(max(1, s.Trials)) }
