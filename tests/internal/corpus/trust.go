package corpus

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
)

// Trust counts how far the messages and the fixes for some mistakes can be trusted.
type Trust struct {
	Cases      int
	OnLine     int // one error, on the mistake's line
	Named      int // it names the cause
	NoClaim    int // or else says only what is wrong
	SafeRight  int // the safe fixes give the tree that was meant
	SafeHarmed int // they give another
}

var claimsNoCause = regexp.MustCompile(`^(un)?expected |side by side|cannot stand alone`)

// Add judges one mistake. It returns the report, and what falls short.
func (t *Trust) Add(m Mistake) (report reporter.Report, faults []string) {
	report = parser.Parse("mistake.java", m.Written, parser.Options{Dialect: m.Dialect, SkipTree: true}).Report
	t.Cases++
	errors := report.Errors()
	if len(errors) == 0 { // A mistake that the grammar allows may still get its warning.
		errors = report.Diagnostics
	}
	if len(errors) == 0 {
		return report, []string{"valid"}
	}
	count := func(counter *int, holds bool, otherwise string) {
		if holds {
			*counter++
		} else {
			faults = append(faults, otherwise)
		}
	}
	d := errors[0]
	line := report.Source.Position(d.Span.Start).Line
	count(&t.OnLine, len(errors) == 1 && m.FirstLine <= line && line <= m.LastLine, "misplaced")
	switch {
	case m.Cause == nil:
	case m.Cause.MatchString(d.Message + " " + d.Label + " " + d.Help):
		t.Named++
	default:
		faults = append(faults, "unnamed")
		count(&t.NoClaim, claimsNoCause.MatchString(d.Message) && d.Applicability != reporter.Safe, "misleading")
	}
	if fixed, _ := parser.Fix("", m.Written, m.Dialect); fixed != m.Written {
		isRight := m.Meant != "" && treeOf(fixed, m.Dialect) == treeOf(m.Meant, m.Dialect)
		count(&t.SafeRight, isRight, "harmful")
		if !isRight {
			t.SafeHarmed++
		}
	} else if m.Meant != "" {
		faults = append(faults, "unsure")
	}
	return report, faults
}

// Percent returns count as a share of the cases.
func (t *Trust) Percent(count int) float64 { return 100 * float64(count) / float64(max(1, t.Cases)) }

// treeOf returns the display of a program, or else its text.
func treeOf(text string, dialect syntax.Dialect) string {
	result := parser.Parse("", text, parser.Options{Dialect: dialect, SkipRecovery: true})
	var tree strings.Builder
	if result.Status != reporter.Valid || dump.Course(&tree, result.Program) != nil {
		return text
	}
	return tree.String()
}

// DroppedClosers returns n of the programs, each without one ';', ')', ']' or '}'.
func DroppedClosers(random *rand.Rand, programs []string, dialect syntax.Dialect, n int) (mistakes []Mistake) {
	closers := []syntax.Kind{syntax.Semicolon, syntax.RightParen, syntax.RightBracket, syntax.RightBrace}
	for len(mistakes) < n {
		program := programs[random.IntN(len(programs))]
		tokens := slices.DeleteFunc(Tokens(program, dialect), func(token syntax.Token) bool {
			return !slices.Contains(closers, token.Kind)
		})
		token := tokens[random.IntN(len(tokens))]
		if written := program[:token.Start] + program[token.End:]; !IsValid(written, dialect) {
			line := syntax.NewSource("", program).Position(token.Start).Line
			mistakes = append(mistakes, Mistake{
				Name: "dropped " + token.Kind.String(), Dialect: dialect,
				Written: written, Meant: program, FirstLine: 1, LastLine: line,
			})
		}
	}
	return mistakes
}

// Mistake returns the trial as a mistake on any line.
func (t Trial) Mistake(dialect syntax.Dialect) Mistake {
	return Mistake{
		Name:      t.Slips[0].Kind,
		Dialect:   dialect,
		Written:   t.Text(),
		Meant:     t.Program,
		FirstLine: 1,
		LastLine:  syntax.MaxSourceSize,
	}
}
