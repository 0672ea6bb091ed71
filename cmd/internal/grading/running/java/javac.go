package java

import (
	"context"
	_ "embed"
	"errors"
	"path/filepath"
	"slices"

	"minijava/cmd/internal/grading/running/process"
)

//go:embed Javac.java
var javacSource string

// A Javac keeps the compiler running for a whole class, since most of a small build is its start.
// It runs none of the students' code. A nil *Javac starts a new compiler for each build.
type Javac struct{ hosts *Hosts }

// StartJavac writes only in scratch. It returns nil if this JDK's compiler cannot be kept running.
func StartJavac(ctx context.Context, scratch string, rights process.Rights) *Javac {
	folder := filepath.Join(scratch, "javac")
	if writeFile(filepath.Join(folder, "minijavac", "Javac.java"), []byte(javacSource)) != nil {
		return nil
	}
	var fresh *Javac
	program, err := fresh.Build(ctx, Project{Class: "minijavac.Javac", Folder: folder, Scratch: scratch, Rights: rights})
	if err != nil {
		return nil
	}
	return &Javac{program.Hosts()}
}

// Close ends the compilers.
func (j *Javac) Close() {
	if j != nil {
		j.hosts.Close()
	}
}

// run takes a job whose arguments are javac's. The paths among them must be absolute.
func (j *Javac) run(ctx context.Context, job process.Job) (process.Result, error) {
	args := job.Args
	if j != nil {
		job.Args = slices.Concat(j.hosts.program.Command(), args)
		result, err := j.hosts.Run(ctx, job)
		if !errors.Is(err, ErrNoHost) {
			return result, err
		}
	}
	job.Args = slices.Concat([]string{
		"javac", "-J-XX:+UseSerialGC", "-J-XX:TieredStopAtLevel=1", "-J" + heapLimit,
		"-J-Duser.language=en", "-J-Dfile.encoding=UTF-8",
	}, args)
	return process.Run(ctx, job)
}
