package corpus

import (
	"math/rand/v2"
	"slices"
	"strings"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
)

// CutLines returns n of the programs, each with one line that stops short at a random token.
func CutLines(random *rand.Rand, programs []string, dialect syntax.Dialect, n int) (mistakes []Mistake) {
	for len(mistakes) < n {
		program := programs[random.IntN(len(programs))]
		source := syntax.NewSource("", program)
		tokens := Tokens(program, dialect)
		lineOf := func(i int) int32 { return source.Position(tokens[i].Start).Line }
		lost := 1 + random.IntN(len(tokens)-1) // the first token that is cut off
		line := lineOf(lost)
		if lineOf(lost-1) != line {
			continue
		}
		last := lost
		for last+1 < len(tokens) && lineOf(last+1) == line {
			last++
		}
		written := program[:tokens[lost-1].End] + program[tokens[last].End:]
		if !IsValid(written, dialect) {
			mistakes = append(mistakes, Mistake{
				Name: "cut before " + program[tokens[lost].Start:tokens[last].End], Dialect: dialect,
				Written: written, Meant: program, FirstLine: line, LastLine: line,
			})
		}
	}
	return mistakes
}

// Cuts counts what comes of lines that stop short.
type Cuts struct {
	Cases        int
	OnLine       int // one error, on that line
	Unfinished   int // which says that the line is unfinished
	Guessed      int // the safe fixes change that line, but not back into what it was
	OthersEdited int // they change another line
}

// Add judges one cut line. It returns the report, and what falls short.
func (c *Cuts) Add(m Mistake) (report reporter.Report, faults []string) {
	c.Cases++
	report = parser.Parse("cut.java", m.Written, parser.Options{Dialect: m.Dialect, SkipTree: true}).Report
	errors := report.Errors()
	if len(errors) == 1 && report.Source.Position(errors[0].Span.Start).Line == m.FirstLine {
		c.OnLine++
		c.Unfinished += strings.Count(errors[0].Message, " is unfinished: ")
	} else {
		faults = append(faults, "misplaced")
	}
	switch fixed, _ := parser.Fix("", m.Written, m.Dialect); {
	case !keepsLinesBut(m.FirstLine, m.Written, fixed):
		c.OthersEdited++
		faults = append(faults, "harmful")
	case fixed != m.Written && treeOf(fixed, m.Dialect) != treeOf(m.Meant, m.Dialect):
		c.Guessed++
		faults = append(faults, "guessed")
	}
	return report, faults
}

// keepsLinesBut reports whether all the text before one line, and all after it, is still there.
func keepsLinesBut(line int32, before, after string) bool {
	lines := slices.Collect(strings.Lines(before))
	head := strings.Join(lines[:line-1], "")
	tail := strings.Join(lines[line:], "")
	return strings.HasPrefix(after, head) && strings.HasSuffix(after[len(head):], tail)
}

// Percent returns count as a share of the cases.
func (c *Cuts) Percent(count int) float64 { return 100 * float64(count) / float64(max(1, c.Cases)) }
