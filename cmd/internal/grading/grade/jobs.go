package grade

import (
	"context"
	"errors"
	"path"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"minijava/cmd/internal/grading/running/java"
	"minijava/cmd/internal/grading/running/process"
	"minijava/cmd/internal/grading/submissions"
	"minijava/cmd/internal/grading/tools"
)

// A Job is a submission, and how to build and run it.
type Job struct {
	Grader
	Submission *submissions.Submission // nil for the current folder, which is then graded where it is
}

// A Graded is the report on a submission. That has only a note if it could not be run.
type Graded struct {
	Report Report
	// CannotStart is set if the command could not be run at all. If that is so for everyone, the command is at fault.
	CannotStart error
}

// Run grades a copy of the submission. What goes wrong with that becomes its note. An error is ours.
func (j Job) Run(ctx context.Context, suite Suite) (Graded, error) {
	if j.Submission == nil {
		report, err := j.Grader.Run(ctx, suite, "")
		return Graded{Report: report}, err
	}
	w, err := openWorkspace()
	if err != nil {
		return Graded{}, err
	}
	defer w.close()
	return j.runIn(ctx, suite, w.folder)
}

func (j Job) runIn(ctx context.Context, suite Suite, parent string) (graded Graded, err error) {
	a, err := makeArea(parent)
	if err != nil {
		return graded, err
	}
	defer a.remove()
	work, refusal := j.Submission.Unpack(a.Project, j.ProjectFiles())
	if refusal != nil {
		graded.Report = withoutScore(strings.Join(append(work.Notes, refusal.Error()), "; "))
		return graded, ctx.Err()
	}
	graded.Report, err = j.runSession(ctx, suite, a, work)
	if errors.Is(err, process.ErrCannotStart) {
		graded.CannotStart = err
	}
	// In the sandbox, a submission that wrecks its own folders must not end the run.
	mayHaveWreckedThem := err != nil && j.Sandbox != nil && ctx.Err() == nil
	if graded.CannotStart != nil || mayHaveWreckedThem {
		graded.Report.addNote(err.Error())
		err = nil
	}
	graded.Report.Note = strings.ReplaceAll(graded.Report.Note, a.Project, ".")
	return graded, err
}

// RunClass grades each submission in a copy, and calls finished with each one's place; the calls do not overlap.
func RunClass(ctx context.Context, suite Suite, class []Job, finished func(int, Graded) error) error {
	if len(class) == 0 {
		return nil
	}
	w, err := openWorkspace()
	if err != nil {
		return err
	}
	defer w.close()
	waiting := make(chan int, len(class))
	for place := range class {
		waiting <- place
	}
	close(waiting)

	var mutex sync.Mutex
	finishAlone := func(place int, graded Graded) error {
		mutex.Lock()
		defer mutex.Unlock()
		return finished(place, graded)
	}
	count := min(class[0].Jobs, len(class))
	keepsJavac := slices.ContainsFunc(class, Job.canUseKeptJavac) && len(class) > count
	workers, failed := errgroup.WithContext(context.Background())
	for range count {
		workers.Go(func() error {
			me, err := startWorker(ctx, w, class[0].Grader, keepsJavac)
			if err != nil {
				return err
			}
			defer me.stop()
			for place := range waiting {
				if failed.Err() != nil {
					break
				}
				job := class[place]
				job.javac = me.javac
				job.Jobs /= count // Builds and JVMs are spared by running students side by side, and not their tests.
				graded, err := job.runIn(ctx, suite, me.folder)
				if err != nil {
					return err
				}
				if err := finishAlone(place, graded); err != nil {
					return err
				}
			}
			return nil
		})
	}
	return workers.Wait()
}

// canUseKeptJavac is false for another user, whose build would have our rights in a compiler that we keep running.
func (j Job) canUseKeptJavac() bool { return j.JavaClass != "" && j.User == nil }

// A worker grades one submission after another in a folder of its own. Its javac is confined
// to that folder, and so never sees two submissions at once.
type worker struct {
	folder      string
	javac       *java.Javac // may be nil
	javacRights process.Rights
}

func startWorker(ctx context.Context, w workspace, g Grader, keepsJavac bool) (me worker, err error) {
	me.folder, err = makeFolderIn(w.folder, "")
	if err != nil || !keepsJavac {
		return me, err
	}
	a, err := makeArea(me.folder)
	if err != nil {
		return me, err
	}
	scratch := a.Shared
	a.Shared = me.folder
	if me.javacRights, err = g.rightsIn(a, nil); err == nil {
		me.javac = java.StartJavac(ctx, scratch, me.javacRights)
	}
	return me, err
}

func (me worker) stop() {
	me.javac.Close()
	me.javacRights.Box.Close()
}

// commandFiles returns the files by which the folder to run in is known: first the sure ones, and then the others.
func (g Grader) commandFiles() (sure, likely []string) {
	if g.Build == "" {
		return g.Command, nil
	}
	return append(strings.Fields(g.Build), tools.FilesOf(g.Build)...), tools.BuildFiles()
}

// ProjectFiles returns the paths of files that a student's project is likely to hold.
func (g Grader) ProjectFiles() (paths []string) {
	sure, _ := g.commandFiles()
	for _, word := range slices.Concat(sure, tools.BuildFiles()) {
		paths = append(paths, path.Clean(word))
	}
	if g.JavaClass != "" {
		paths = append(paths, strings.ReplaceAll(g.JavaClass, ".", "/")+".java")
	}
	return paths
}
