package grade

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/process"
	"minijava/cmd/minijava/internal/submissions"
)

// A Graded is a submission with its report. That has only a note if it could not be run.
type Graded struct {
	submissions.Submission
	Report      Report
	cannotStart error
}

// RunClass grades each submission in a copy, and calls finished with each; the calls do
// not overlap. The reports that it returns keep only the outcomes.
func (g Grader) RunClass(
	ctx context.Context, suite Suite, class []submissions.Submission, finished func(Graded) error,
) ([]Graded, error) {
	all := make([]Graded, len(class))
	workers := min(g.Jobs, len(class))
	g.Jobs /= workers // Builds and JVMs are spared by running students side by side, and not their tests.
	var mutex sync.Mutex
	err := inParallel(len(class), workers, func(i int) (err error) {
		all[i], err = g.runSubmission(ctx, suite, class[i])
		if err != nil {
			return err
		}
		mutex.Lock()
		defer mutex.Unlock()
		err = finished(all[i])
		all[i].Report.Causes = nil
		for n, result := range all[i].Report.Tests {
			all[i].Report.Tests[n] = Result{Outcome: result.Outcome}
		}
		return err
	})
	anyStarted := slices.ContainsFunc(all, func(s Graded) bool { return s.cannotStart == nil })
	if err == nil && !anyStarted { // Then the fault is in the command.
		err = fmt.Errorf("in every submission: %w", all[0].cannotStart)
	}
	return all, err
}

// What goes wrong with the submission becomes its note. An error is ours.
func (g Grader) runSubmission(ctx context.Context, suite Suite, submission submissions.Submission) (Graded, error) {
	graded := Graded{Submission: submission}
	folder, err := os.MkdirTemp("", "submission")
	if err != nil {
		return graded, err
	}
	defer files.RemoveAll(folder)
	notes, refusal := submission.Unpack(folder)
	if refusal != nil {
		graded.Report.Note = strings.Join(append(notes, refusal.Error()), "; ")
		return graded, ctx.Err()
	}
	graded.Report, err = g.Run(ctx, suite, submissions.ProjectIn(folder, g.projectFiles()))
	if errors.Is(err, process.ErrCannotStart) {
		graded.Report.Note = err.Error()
		graded.cannotStart = err
		err = nil
	}
	if graded.Report.Note != "" {
		notes = append(notes, strings.ReplaceAll(graded.Report.Note, folder, "."))
	}
	graded.Report.Note = strings.Join(notes, "; ")
	return graded, err
}

// buildFiles are those that the usual build tools look for.
var buildFiles = []string{
	"Makefile", "makefile", "CMakeLists.txt", "go.mod", "Cargo.toml",
	"pom.xml", "build.gradle", "build.xml", "package.json", "dune-project",
}

// projectFiles returns the files by which a project's folder is known.
func (g Grader) projectFiles() []string {
	if g.Build == "" {
		return g.Command
	}
	return append(strings.Fields(g.Build), buildFiles...)
}
