package grade

import (
	"context"
	"errors"
	"os"
	"path"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/running/java"
	"minijava/cmd/internal/grading/running/process"
	"minijava/cmd/internal/grading/submissions"
)

// A Job is a submission, and how to build and run it.
type Job struct {
	Grader
	Submission submissions.Submission
}

// A Graded is the report on a submission. That has only a note if it could not be run.
type Graded struct {
	Report Report
	// CannotStart is set if the command could not be run at all. If that is so for everyone, the command is at fault.
	CannotStart error
}

// RunClass grades each submission in a copy, and calls finished with each one's place; the calls do not overlap.
func RunClass(ctx context.Context, suite Suite, class []Job, finished func(int, Graded) error) error {
	if len(class) == 0 {
		return nil
	}
	workers := min(class[0].Jobs, len(class))
	var javac *java.Javac
	// Another user's build would have our rights in a compiler that we keep running.
	canShareJavac := func(job Job) bool { return job.JavaClass != "" && job.User == nil }
	if slices.ContainsFunc(class, canShareJavac) && len(class) > workers {
		scratch, err := makeScratch()
		if err != nil {
			return err
		}
		defer files.RemoveAll(scratch)
		javac = java.StartJavac(ctx, scratch)
		defer javac.Close()
	}
	var mutex sync.Mutex
	graders, failed := errgroup.WithContext(context.Background())
	graders.SetLimit(workers)
	for i, job := range class {
		job.javac = javac
		job.Jobs /= workers // Builds and JVMs are spared by running students side by side, and not their tests.
		graders.Go(func() error {
			if failed.Err() != nil {
				return nil
			}
			graded, err := job.Run(ctx, suite)
			if err != nil {
				return err
			}
			mutex.Lock()
			defer mutex.Unlock()
			return finished(i, graded)
		})
	}
	return graders.Wait()
}

// Run grades a copy of the submission. What goes wrong with that becomes its note. An error is ours.
func (j Job) Run(ctx context.Context, suite Suite) (graded Graded, err error) {
	folder, err := os.MkdirTemp("", "submission")
	if err != nil {
		return graded, err
	}
	defer files.RemoveAll(folder)
	unpacked, refusal := j.Submission.Unpack(folder)
	if refusal != nil {
		graded.Report = withoutScore(strings.Join(append(unpacked.Notes, refusal.Error()), "; "))
		return graded, ctx.Err()
	}
	unpacked.KeepOneProject(j.ProjectFiles())
	project := unpacked.Project(j.commandFiles())
	if err := j.User.Own(folder); err != nil {
		return graded, err
	}
	graded.Report, err = j.Grader.Run(ctx, suite, project)
	if errors.Is(err, process.ErrCannotStart) {
		graded.Report = withoutScore(err.Error())
		graded.CannotStart = err
		err = nil
	}
	notes := unpacked.Notes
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
