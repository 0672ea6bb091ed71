package main

import (
	"errors"
	"regexp"
	"strconv"
	"time"

	"minijava/cmd/minijava/internal/grade"
)

// gradingFlags are the flags that grade and gradescope share.
type gradingFlags struct {
	Suite      []string      `required:"" sep:"none" placeholder:"DIR" help:"One or more folders of tests, such as gen writes."`
	Java       string        `placeholder:"CLASS" help:"Build and run this main class, in place of a command."`
	Build      string        `placeholder:"COMMAND" help:"Have the shell run this first, in the project's folder."`
	Stage      string        `enum:"verdict,ast,output" default:"verdict" placeholder:"STAGE" help:"verdict (default); ast to compare trees too; output to compare all that is printed."`
	Protocol   string        `enum:"exit,verdict" default:"exit" placeholder:"HOW" help:"exit (default): by the exit code. verdict: a first line of Success or Error."`
	RejectExit string        `default:"4" placeholder:"N" help:"The exit code that rejects a program (default 4), or nonzero."`
	Stdin      bool          `help:"Give the test on standard input, and not as a path."`
	Timeout    time.Duration `default:"4s" help:"The time for one test."`
	Points     float64       `placeholder:"N" help:"For Gradescope: what a score of 100 is worth."`
	Visibility string        `enum:"visible,hidden,after_due_date,after_published" default:"visible" placeholder:"WHEN" help:"For Gradescope: visible (default), hidden, after_due_date or after_published."`
	languageFlags
}

func (f *gradingFlags) validate(command []string) error {
	switch {
	case f.Java == "" && len(command) == 0:
		return errors.New("name the front end: a command after --, or a class with --java")
	case f.Java != "" && !regexp.MustCompile(`^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$`).MatchString(f.Java):
		return errors.New("--java takes the name of a class, such as miniJava.Compiler")
	case f.Java != "" && len(command) > 0 && command[0] == "java":
		return errors.New("--java takes the place of the command; after -- come only the class's arguments")
	case f.Timeout <= 0:
		return errors.New("--timeout must be more than 0")
	case f.rejectCode() == 0:
		return errors.New("--reject-exit must be from 1 to 255, or nonzero")
	case !(f.Points >= 0 && f.Points <= 1e6):
		return errors.New("--points must be from 0 to 1,000,000")
	}
	return nil
}

// rejectCode returns 0 for a value that is wrong.
func (f *gradingFlags) rejectCode() int {
	if f.RejectExit == "nonzero" {
		return grade.AnyButZero
	}
	if code, err := strconv.ParseUint(f.RejectExit, 10, 8); err == nil {
		return int(code)
	}
	return 0
}

// loadSuite reads the tests, and says what it had to skip.
func (f *gradingFlags) loadSuite(c *console) (grade.Suite, error) {
	suite, err := grade.Load(f.Suite, grade.Stage(f.Stage))
	if n := len(suite.Skipped); n > 0 && err == nil {
		c.warnf("skipped %d of the suite's sources, such as %s: nothing says whether they are valid",
			n, suite.Skipped[0])
	}
	return suite, err
}
