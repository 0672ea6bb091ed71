package main

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/settings"
)

// runningFlags say how a front end is built and run, and how it answers. They may differ from student to student.
type runningFlags struct {
	Java    string        `group:"running" placeholder:"CLASS" help:"Compile the student's Java and run this main class, in place of a command."`
	Build   string        `group:"running" placeholder:"COMMAND" help:"A shell command that builds the front end. It runs in the project's folder."`
	Prefer  string        `group:"running" placeholder:"NAME" help:"If a submission holds several projects, grade the one in the folder or archive of this name."`
	Stdin   bool          `group:"running" help:"Pass each test on standard input, and not as a path."`
	Timeout time.Duration `group:"running" default:"4s" help:"The time limit for one test."`

	Protocol   string `group:"answers" enum:"exit,verdict,none" default:"exit" placeholder:"HOW" help:"How the front end gives its verdict: exit (default) for an exit code, verdict for a first line of Success or Error, or none if only its output counts."`
	RejectExit string `setting:"commas" group:"answers" default:"4" placeholder:"N,..." help:"The exit codes with which the front end rejects a program (default 4), or the word nonzero."`
	Accept     string `group:"answers" placeholder:"REGEX" help:"The front end accepts a program by printing this, whatever its exit code."`
	Reject     string `group:"answers" placeholder:"REGEX" help:"The front end rejects a program by printing this. One of --accept and --reject is enough."`

	VerdictStands bool `group:"answers" help:"Count a printed verdict even if the front end then crashes or hangs."`
}

func (f *runningFlags) validate(command []string) error {
	switch {
	case f.Java == "" && len(command) == 0:
		return errors.New("name the front end: a command after --, or a class with --java")
	case f.Java != "" && !regexp.MustCompile(`^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$`).MatchString(f.Java):
		return errors.New("--java takes the name of a class, such as miniJava.Compiler")
	case f.Java != "" && len(command) > 0 && command[0] == "java":
		return errors.New("--java takes the place of the command; after -- come only the class's arguments")
	case f.Timeout <= 0:
		return errors.New("--timeout must be more than 0")
	}
	_, err := f.protocol()
	return err
}

// values returns the flags that are not at their defaults.
func (f *runningFlags) values(command []string) settings.Values {
	values := settings.Values{}
	values.PutList(settings.Command, command)
	values.Put("java", f.Java, "")
	values.Put("build", f.Build, "")
	values.Put("prefer", f.Prefer, "")
	values.Put("stdin", fmt.Sprint(f.Stdin), "false")
	values.Put("timeout", f.Timeout.String(), "4s")
	values.Put("protocol", f.Protocol, "exit")
	values.Put("reject-exit", f.RejectExit, "4")
	values.Put("accept", f.Accept, "")
	values.Put("reject", f.Reject, "")
	values.Put("verdict-stands", fmt.Sprint(f.VerdictStands), "false")
	return values
}

func (f *runningFlags) protocol() (p grade.Protocol, err error) {
	p.UsesStdin = f.Stdin
	p.VerdictStands = f.VerdictStands
	hasWords := f.Accept != "" || f.Reject != ""
	switch {
	case hasWords && (f.Protocol != "exit" || f.RejectExit != "4"):
		return p, errors.New("--accept and --reject cannot be used together with --protocol or --reject-exit")
	case f.VerdictStands && !hasWords && f.Protocol != string(grade.ByFirstLine):
		return p, errors.New("--verdict-stands is for a verdict that is printed: give --accept, or --protocol=verdict")
	case hasWords:
		p.Way = grade.ByWords
	case f.Protocol != "exit":
		p.Way = grade.Way(f.Protocol)
	}
	p.RejectCodes, err = readExitCodes(f.RejectExit)
	if err == nil {
		p.Accept, err = readPattern("--accept", f.Accept)
	}
	if err == nil {
		p.Reject, err = readPattern("--reject", f.Reject)
	}
	return p, err
}

// readExitCodes returns none for "nonzero".
func readExitCodes(list string) (codes []int, err error) {
	if list == "nonzero" {
		return nil, nil
	}
	for text := range strings.SplitSeq(list, ",") {
		code, err := strconv.ParseUint(strings.TrimSpace(text), 10, 8)
		if err != nil || code == 0 {
			return nil, errors.New("--reject-exit must be from 1 to 255, or several of those as in 1,2, or nonzero")
		}
		codes = append(codes, int(code))
	}
	return codes, nil
}

func readPattern(flag, text string) (*regexp.Regexp, error) {
	if text == "" {
		return nil, nil
	}
	pattern, err := grade.CompilePattern(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", flag, err)
	}
	return pattern, nil
}
