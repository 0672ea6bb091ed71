package grade

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/syntax"
)

// A Recording is what a reference front end printed for each test.
type Recording struct {
	Disagreements []Result // with the labels, and crashes and time-outs, of which nothing is kept
	Changes       []string // the paths of files that hold other output now
	Silent        int      // the tests for which it printed only on a stream that is not compared
	Unchanged     int
	Leftovers     int // the invalid tests that were not recorded, but have an output from before
	Messages      int // the invalid tests for which something was recorded, which is then the reference's own wording

	outputs map[string]string // by their paths; only what is new or changed
}

// Record runs a reference over a suite. It writes nothing yet.
func (j Job) Record(ctx context.Context, suite Suite, validOnly bool) (Recording, error) {
	j.isRecording = true
	j.Explainer = nil
	recording := Recording{outputs: map[string]string{}}
	graded, err := j.Run(ctx, suite)
	if err != nil {
		return recording, err
	}
	report := graded.Report
	if report.Score == nil {
		return recording, errors.New(report.Note)
	}
	for i, result := range report.Tests {
		test := suite.Tests[i]
		hasFailed := result.Outcome == Crash || result.Outcome == Timeout
		if hasFailed || result.Outcome != OK && test.isLabelled {
			recording.Disagreements = append(recording.Disagreements, result)
		}
		isLeftOut := validOnly && !test.Valid
		if isLeftOut && test.hasOutput {
			recording.Leftovers++
		}
		if hasFailed || isLeftOut {
			continue
		}
		if !test.Valid && strings.TrimSpace(result.Answer.compared) != "" {
			recording.Messages++
		}
		if result.Answer.compared == "" && strings.TrimSpace(Both.Of(result.Answer.Run)) != "" {
			recording.Silent++
		}
		if err := recording.add(test.outputPath, result.Answer.compared); err != nil {
			return recording, err
		}
	}
	return recording, nil
}

func (r *Recording) add(path, output string) error {
	saved, err := readFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case slices.Equal(Outputs.LinesOf(syntax.NewSource("", saved).Text()), Outputs.LinesOf(output)):
		r.Unchanged++
		return nil
	default:
		r.Changes = append(r.Changes, path)
	}
	r.outputs[path] = output
	return nil
}

// Write puts each output that is new or changed beside its test, and returns how many those are.
func (r Recording) Write() (int, error) {
	for path, output := range r.outputs {
		_ = os.MkdirAll(filepath.Dir(path), 0o777) // An error here comes again below.
		err := files.Save(path, func(w io.Writer) error {
			_, err := io.WriteString(w, output)
			return err
		})
		if err != nil {
			return 0, err
		}
	}
	return len(r.outputs), nil
}
