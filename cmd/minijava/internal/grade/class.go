package grade

import (
	"context"
	"errors"
	"os"
	"path"
	"strings"
	"sync"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/java"
	"minijava/cmd/minijava/internal/process"
	"minijava/cmd/minijava/internal/submissions"
)

// A Graded is a submission with its report. That has only a note if it could not be run.
type Graded struct {
	submissions.Submission
	Report Report
	// CannotStart is set if the command could not be run at all. If that is so for everyone, the command is at fault.
	CannotStart error
}

// RunClass grades each submission in a copy, and calls finished with each; the calls do not overlap.
func (g Grader) RunClass(
	ctx context.Context, suite Suite, class []submissions.Submission, finished func(Graded) error,
) error {
	workers := max(1, min(g.Jobs, len(class)))
	g.Jobs /= workers // Builds and JVMs are spared by running students side by side, and not their tests.
	// Another user's build would have our rights in a compiler that we keep running.
	if g.JavaClass != "" && g.User == nil && len(class) > workers {
		scratch, err := makeScratch()
		if err != nil {
			return err
		}
		defer files.RemoveAll(scratch)
		g.javac = java.StartJavac(ctx, scratch)
		defer g.javac.Close()
	}
	var mutex sync.Mutex
	return inParallel(len(class), workers, func(i int) error {
		graded, err := g.RunSubmission(ctx, suite, class[i])
		if err != nil {
			return err
		}
		mutex.Lock()
		defer mutex.Unlock()
		return finished(graded)
	})
}

// RunSubmission grades a copy of one submission. What goes wrong with that becomes its note. An error is ours.
func (g Grader) RunSubmission(ctx context.Context, suite Suite, submission submissions.Submission) (Graded, error) {
	graded := Graded{Submission: submission, Report: withoutScore("")}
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
	project := submissions.ProjectIn(folder, g.commandFiles())
	if err := g.User.Own(folder); err != nil {
		return graded, err
	}
	graded.Report, err = g.Run(ctx, suite, project)
	if errors.Is(err, process.ErrCannotStart) {
		graded.Report = withoutScore(err.Error())
		graded.CannotStart = err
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

// commandFiles returns the files by which the folder to run in is known.
func (g Grader) commandFiles() []string {
	if g.Build == "" {
		return g.Command
	}
	return append(strings.Fields(g.Build), buildFiles...)
}

// ProjectFiles returns the paths of files that a student's project is likely to hold.
func (g Grader) ProjectFiles() (paths []string) {
	for _, word := range append(g.commandFiles(), buildFiles...) {
		paths = append(paths, path.Clean(word))
	}
	if g.JavaClass != "" {
		paths = append(paths, strings.ReplaceAll(g.JavaClass, ".", "/")+".java")
	}
	return paths
}
