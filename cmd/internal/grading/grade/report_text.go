package grade

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// WriteText writes the causes, or with all set every failure too, and then the summary.
func (r Report) WriteText(w io.Writer, all bool) error {
	text := r.overview()
	for _, result := range r.Tests {
		if all && result.Outcome != OK {
			text += result.heading() + result.explain() + "\n"
		}
	}
	if r.Score != nil {
		text += r.closing()
	}
	_, err := io.WriteString(w, text)
	return err
}

// overview is the note, the hint and the main causes.
func (r Report) overview() string {
	const mostShown, mostNamed = 6, 4
	var text strings.Builder
	if r.Score == nil {
		text.WriteString("No score: " + strings.TrimLeft(indented(strings.Replace(r.whyNoScore(), ": ", ":\n", 1)), " "))
		if r.preface != "" {
			fmt.Fprintf(&text, "\nNote: %s\n", escape.Terminal(r.preface))
		}
		if r.Hint != "" {
			fmt.Fprintf(&text, "\nHint: %s\n", escape.Terminal(r.Hint))
		}
		return text.String()
	}
	for _, remark := range [][2]string{{"Note", r.Note}, {"Hint", r.Hint}} {
		if remark[1] != "" {
			fmt.Fprintf(&text, "%s: %s\n\n", remark[0], escape.Terminal(remark[1]))
		}
	}
	for i, cause := range r.Causes {
		fmt.Fprintf(&text, "Cause %d, %s: it %s\n", i+1, spelling.Counted(cause.Count, "test"), escape.Terminal(cause.Summary))
		if i >= mostShown {
			text.WriteString(indented(cause.ShortInput()))
			continue
		}
		shown := cause.Shown
		shown.Input = cause.ShortInput()
		if shown.Outcome != WrongTree { // There it has been cut to the part that matters.
			shown.Output = excerpt(shown.Output, 3)
		}
		shown.Shrunk = nil
		if r.all[cause.Example].Shrunk != nil {
			shown.inputLabel = shrunkLabel
		}
		text.WriteString(shown.heading() + shown.explain())
		others := slices.DeleteFunc(slices.Clone(cause.Tests), func(name string) bool { return name == shown.Name })
		if len(others) > 0 {
			names := strings.Join(others[:min(len(others), mostNamed)], ", ")
			if len(others) > mostNamed {
				names += fmt.Sprintf(" and %d more", len(others)-mostNamed)
			}
			fmt.Fprintf(&text, "also:     %s\n", escape.Terminal(names))
		}
		text.WriteString("\n")
	}
	if len(r.Causes) > mostShown {
		text.WriteString("\n")
	}
	return text.String()
}

// ShortInput returns a short program on one line, unless its line ends may matter.
func (c Cause) ShortInput() string {
	const widest = 120
	line := strings.Join(strings.Fields(c.Input), " ")
	hasOddBlanks := strings.Contains(c.Input, "//") || strings.ContainsAny(c.Input, "\"\t\r\f\v")
	switch {
	case strings.Trim(c.Input, " \n") == "":
		return emptyInput
	case len(line) > widest, hasOddBlanks, c.Outcome == WrongOutput: // There the lines and columns may be what differs.
		return c.Input
	}
	return line
}

func (r Result) heading() string {
	return fmt.Sprintf("FAIL %s: %s\n", escape.Terminal(r.Name), r.Outcome)
}

const (
	shrunkLabel = "smallest input found that fails too"
	emptyInput  = "(an empty file)"
)

// explain describes a failure in lines that are safe to show anywhere.
func (r Result) explain() string {
	var text strings.Builder
	line := func(label, value string) {
		if value != "" {
			fmt.Fprintf(&text, "%-9s %s\n", label+":", escape.Terminal(value))
		}
	}
	block := func(label, lines string) {
		if lines != "" {
			text.WriteString(label + ":\n" + indented(lines))
		}
	}
	line("tests", r.About)
	line("expected", r.Expected)
	line("got", r.Got)
	block(cmp.Or(r.inputLabel, "input"), cmp.Or(r.Input, emptyInput))
	if r.Shrunk != nil {
		block(shrunkLabel, cmp.Or(excerpt(*r.Shrunk, 60), emptyInput))
	}
	block("first difference", r.Diff)
	block("output", r.Output)
	return text.String()
}

func indented(lines string) string {
	var text strings.Builder
	for line := range strings.Lines(lines) {
		text.WriteString(strings.TrimRight("    "+escape.Terminal(strings.TrimSuffix(line, "\n")), " ") + "\n")
	}
	return text.String()
}
