// Package sandbox confines other people's programs, with the means of the Linux kernel.
//
//	sandbox.go         what a course allows, and the environment
//	paths.go           which files can be read
//	box.go, limits.go  one submission's sandbox, and the watch on its memory and files
//	hints.go           which flag would let a command through
//	kernel_linux.go    Landlock, which guards files and signals
//	filter_linux.go    seccomp, which guards the network
//	launcher_linux.go  our side of starting a command
//	helper_linux.go    the other side: a process that confines itself
//	session_linux.go   finding and ending the processes of a box
package sandbox

import (
	"fmt"
	"os"
	"path"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
)

// Options say what a course hides from its students' code, and what it allows besides the usual.
type Options struct {
	Private   []string // paths, such as those of the suite and the gradebook
	Libraries []string // paths of the course's own, which can be read but for anything private in them

	AllowRead  []string
	AllowWrite []string // These can be read too.
	AllowEnv   []string // names of variables, in which * stands for any text
	MostMemory int64    // in bytes, for one command with its children
}

// A Sandbox is the rules that all submissions of a run share. A nil *Sandbox confines nothing.
type Sandbox struct {
	// Warnings name what this kernel cannot guard, and the private files that the options give away.
	Warnings []string

	kernel     kernel
	private    []string
	readable   []string
	writable   []string
	variables  []string // of our environment, as NAME=value
	mostMemory int64
}

// New fails if this system cannot confine files.
func New(options Options) (*Sandbox, error) {
	k, err := findKernel()
	if err != nil {
		return nil, fmt.Errorf("--sandbox cannot confine students' code here, since %w. Nothing was run. "+
			"Run minijava on Linux 5.13 or later: on Windows in WSL 2, and elsewhere in a container, as in "+
			`'docker run --rm -v "$PWD:/work" -w /work eclipse-temurin:17 ./minijava grade …' with the minijava for Linux`, err)
	}
	// A path such as /dev/fd/3 is a stream of ours, which Landlock guards anyway.
	private := slices.DeleteFunc(files.ResolveAll(options.Private), func(path string) bool { return files.IsWithin(path, "/proc") })
	s := &Sandbox{
		Warnings:   k.warnings(),
		kernel:     k,
		private:    private,
		variables:  variablesCalled(slices.Concat(usualVariables, options.AllowEnv)),
		mostMemory: options.MostMemory,
	}
	for name, folder := range toolHomes() {
		s.variables = append(s.variables, name+"="+folder)
	}
	s.readable = usualReadable(s.private, files.ResolveAll(options.Libraries))
	allowedToRead, err := s.allow("--allow-read", options.AllowRead)
	if err != nil {
		return nil, err
	}
	s.readable = append(s.readable, allowedToRead...)
	s.writable, err = s.allow("--allow-write", options.AllowWrite)
	return s, err
}

// allow checks the paths of a flag. The instructor has the last word, but should know what that gives away.
func (s *Sandbox) allow(flag string, paths []string) (allowed []string, err error) {
	for _, given := range paths {
		if _, err := os.Stat(given); err != nil {
			return nil, fmt.Errorf("%s=%s: %s", flag, given, files.Reason(err))
		}
		resolved := files.Resolve(given)
		allowed = append(allowed, resolved)
		overlaps := func(private string) bool {
			return files.IsWithin(private, resolved) || files.IsWithin(resolved, private)
		}
		if i := slices.IndexFunc(s.private, overlaps); i >= 0 {
			s.Warnings = append(s.Warnings, fmt.Sprintf("%s=%s lets students' code reach %s", flag, given, s.private[i]))
		} else if files.IsWithin(files.Resolve(os.TempDir()), resolved) {
			s.Warnings = append(s.Warnings, fmt.Sprintf(
				"%s=%s lets students' code reach the copies of other submissions; set TMPDIR to another folder", flag, given))
		}
	}
	return allowed, nil
}

// usualVariables find the tools, and choose the encoding of text.
var usualVariables = []string{"PATH", "LANG", "LC_ALL", "LC_CTYPE", "TZ"}

func variablesCalled(patterns []string) (variables []string) {
	for _, variable := range os.Environ() {
		name, _, _ := strings.Cut(variable, "=")
		fits := func(pattern string) bool {
			isMatch, _ := path.Match(pattern, name) // A broken pattern fits no name.
			return isMatch
		}
		if slices.ContainsFunc(patterns, fits) {
			variables = append(variables, variable)
		}
	}
	return variables
}

// Getenv returns one of our variables if students' code may see it, and "" if not.
func (s *Sandbox) Getenv(name string) string {
	if s == nil {
		return os.Getenv(name)
	}
	for _, variable := range s.variables {
		if value, isNamed := strings.CutPrefix(variable, name+"="); isNamed {
			return value
		}
	}
	return ""
}
