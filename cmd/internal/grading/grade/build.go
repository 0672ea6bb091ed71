package grade

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/running/java"
	"minijava/cmd/internal/grading/running/process"
	"minijava/syntax/spelling"
)

// build finds the project and builds it. It returns a program only for a Java class.
func (s *Session) build(ctx context.Context) (*java.Program, error) {
	if s.JavaClass != "" && s.Build == "" {
		mainFolder := s.chooseMainFolder()
		s.folder = s.work.Project(s.Prefer, s.Command)
		return s.compile(ctx, mainFolder)
	}
	sure, likely := s.commandFiles()
	s.folder = s.work.Project(s.Prefer, sure, likely)
	if s.Build != "" {
		if err := s.runBuildCommand(ctx); err != nil {
			return nil, err
		}
	}
	if s.JavaClass == "" {
		return nil, nil
	}
	return s.compile(ctx, s.chooseMainFolder())
}

func (s *Session) chooseMainFolder() string {
	return s.work.Choose(s.Prefer, java.MainFolders(s.JavaClass, s.folder))
}

func (s *Session) runBuildCommand(ctx context.Context) error {
	before := files.Resolve(s.folder)
	job := process.Job{
		Args: process.Shell(s.Build), Folder: s.folder, Mark: s.scratch, Rights: s.rights, Environment: s.environment(),
	}
	err := process.Build(ctx, job, process.Run)
	s.rights.Box.EndProcesses()            // Nothing may change the folder while we read it.
	if files.Resolve(s.folder) != before { // We would read its sources for it, from wherever that leads.
		s.folder = s.scratch
		return &process.BuildError{Words: "it put a link in place of the project's folder"}
	}
	return err
}

func (s *Session) compile(ctx context.Context, mainFolder string) (*java.Program, error) {
	program, err := s.javac.Build(ctx, java.Project{
		Class: s.JavaClass, Folder: s.folder, MainFolder: mainFolder,
		ClassPath: s.ClassPath, Scratch: s.scratch, Rights: s.rights,
	})
	if err == nil && len(program.Borrowed) > 0 {
		s.work.Notes = append(s.work.Notes, "what that lacks was taken from "+spelling.FirstFew(program.Borrowed))
	}
	return program, err
}

func (s *Session) environment() []string {
	return s.ClassPath.Environment(s.Sandbox.Getenv("CLASSPATH"))
}

// lendClassPath returns a copy that is this front end's own.
func (g Grader) lendClassPath(scratch string) (java.ClassPath, error) {
	if len(g.ClassPath) == 0 {
		return nil, nil
	}
	folder := filepath.Join(scratch, "classpath")
	err := os.Mkdir(folder, 0o700)
	copied, copyErr := g.ClassPath.CopyTo(folder)
	return copied, errors.Join(err, copyErr, g.User.Own(folder))
}

func (s *Session) hintOnBuild(failure *process.BuildError) string {
	onJava := java.FailedBuild{
		Words:        failure.Words,
		Folder:       s.folder,
		HadCommand:   s.Build != "",
		HadClassPath: len(s.ClassPath) > 0,
	}.Hint()
	if s.rights.Box == nil {
		return onJava
	}
	onSandbox := s.rights.Box.Hint(failure.Words, s.buildScripts())
	return strings.Trim(onSandbox+"; "+onJava, "; ")
}

// buildScripts returns the build's command, with the files that this names or that its tool reads.
func (s *Session) buildScripts() string {
	const largestScript = 1 << 20
	if s.Build == "" {
		return ""
	}
	root, err := os.OpenRoot(s.folder) // No link leads out of it.
	if err != nil {
		return s.Build
	}
	defer root.Close()
	scripts := []string{s.Build}
	names, _ := s.commandFiles()
	for _, name := range names {
		if info, err := root.Stat(name); err == nil && info.Mode().IsRegular() && info.Size() <= largestScript {
			script, _ := root.ReadFile(name) // This is only for a hint.
			scripts = append(scripts, string(script))
		}
	}
	return strings.Join(scripts, "\n")
}

// hintOnSandbox is for a front end that fails tests because it cannot reach a file.
func (s *Session) hintOnSandbox(report Report) string {
	first := slices.IndexFunc(report.Tests, func(r Result) bool { return r.Outcome != OK && r.Answer.Run.Stderr != "" })
	if first < 0 {
		return ""
	}
	return s.rights.Box.Hint(report.Tests[first].Answer.Run.Stderr, "")
}
