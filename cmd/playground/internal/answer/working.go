package answer

import (
	"strings"

	"minijava/scanner/automata"
)

// A step is a line of the working, with the states to light up. See [automata.Step].
type step struct {
	Text  string           `json:"text"`
	From  []automata.State `json:"from,omitempty"`
	To    []automata.State `json:"to,omitempty"`
	Apart []automata.State `json:"apart,omitempty"`
	Made  []automata.State `json:"made,omitempty"`
}

// A working keeps the first steps of a construction.
type working struct {
	steps []step
	line  clipped // that has no end yet
}

// WriteStep is a part of [automata.StepWriter].
func (w *working) WriteStep(next automata.Step) {
	if len(w.steps) < mostSteps {
		w.steps = append(w.steps, step(next))
	} else if len(w.steps) == mostSteps {
		w.steps = append(w.steps, step{Text: "… (the rest is left out)"})
	}
}

// Write makes a step of each line.
func (w *working) Write(p []byte) (int, error) {
	for line := range strings.Lines(string(p)) {
		text, isWhole := strings.CutSuffix(line, "\n")
		_, _ = w.line.WriteString(text)
		if isWhole && w.line.Len() > 0 {
			w.WriteStep(automata.Step{Text: w.line.String()})
			w.line.Reset()
		}
	}
	return len(p), nil
}
