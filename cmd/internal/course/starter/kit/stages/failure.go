package stages

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
)

// The size of each part of a report.
const (
	width             = 100
	mostLines         = 4 // of the input
	mostLinesOfAField = 6
)

// A Failure is how a test has failed.
type Failure struct {
	Expected, Actual string
	Line             int  // of the input, where it shows; 0 if there is no such line
	IsStuck          bool // Your code is still running, so no more tests should be.
}

// Describe returns a report that fits on one screen, below the list of stages.
func (f *Failure) Describe(t Test) string {
	input, _ := os.ReadFile(t.Path)
	command := fmt.Sprint("go run ./cmd/progress ", t.Stage, t.Number)
	return field("test:", t.Path+"   (to run only this one: "+command+")") +
		field("about:", t.About) +
		field("input:", f.show(string(input))) +
		field("expected:", f.Expected) +
		field("actual:", f.Actual)
}

func field(label, text string) string {
	var shown []string
	for _, line := range lines(text) {
		if characters := []rune(line); len(characters) > width+20 {
			line = string(characters[:width+16]) + " ..."
		}
		shown = append(shown, line)
	}
	shown = shown[:min(len(shown), mostLinesOfAField)]
	return fmt.Sprintf("%-10s%s\n", label, strings.Join(shown, "\n"+strings.Repeat(" ", 10)))
}

func (f *Failure) show(input string) string {
	if !strings.HasSuffix(input, "\n") && len(input) <= width { // Its blanks may be the point.
		return strconv.Quote(input)
	}
	if all := lines(input); f.Line > 0 || len(all) <= mostLines {
		return f.around(all)
	}
	fullLine := regexp.MustCompile(fmt.Sprintf("(.{1,%d})( |$)", width))
	return fullLine.ReplaceAllString(strings.Join(strings.Fields(input), " "), "$1\n")
}

// around shows a few lines with their numbers, up to the one after the failure's.
func (f *Failure) around(all []string) (shown string) {
	last := min(len(all), max(f.Line+1, mostLines))
	for number := max(1, last-mostLines+1); number <= last; number++ {
		shown += fmt.Sprintf("%2d | %s\n", number, all[number-1])
	}
	return shown
}
