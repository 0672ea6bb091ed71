package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"minijava/cmd/minijava/internal/autograder"
	"minijava/cmd/minijava/internal/files"
	"minijava/syntax/escape"
)

type gradescopeCommand struct {
	Zip     string   `arg:"" help:"The zip file to write."`
	Command []string `arg:"" optional:"" help:"The front end, after --, if it is not --java."`
	gradingFlags
	Install []string `placeholder:"PACKAGE" help:"Ubuntu packages that the build needs, besides a JDK."`
	Binary  string   `placeholder:"FILE" help:"A minijava for Linux on amd64 (default: this one)."`
}

// Help is called by kong.
func (*gradescopeCommand) Help() string {
	return `Packs the suite, minijava and two scripts. Without a command, --java is miniJava.Compiler; --points is 100.

Examples:

  minijava gradescope autograder.zip --suite suite --points 40 --visibility after_due_date`
}

// Validate is called by kong.
func (cmd *gradescopeCommand) Validate() error {
	if len(cmd.Command) == 0 {
		cmd.Java = cmp.Or(cmd.Java, "miniJava.Compiler")
	}
	switch {
	case !strings.EqualFold(filepath.Ext(cmd.Zip), ".zip"):
		return errors.New("name the file to write, as in 'minijava gradescope autograder.zip'")
	case cmd.Binary == "" && runtime.GOOS+"/"+runtime.GOARCH != "linux/amd64":
		return errors.New("the autograder runs on Linux: give --binary a minijava for linux-amd64, as 'make dist' packs")
	}
	return cmd.validate(cmd.Command)
}

func (cmd *gradescopeCommand) run(c *console) exitCode {
	suite, err := cmd.loadSuite(c)
	if err == nil && cmd.Binary == "" {
		cmd.Binary, err = os.Executable()
	}
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	plan := autograder.Plan{
		Binary: cmd.Binary, Suites: cmd.Suite, Files: suite.Files, Grammar: cmd.Grammar,
		Packages: cmd.Install, Arguments: cmd.arguments(),
	}
	if err := files.WriteAtomically(cmd.Zip, plan.Write); err != nil {
		return c.failf(exitUnjudged, "cannot write %s: %v", cmd.Zip, err)
	}
	fmt.Fprintf(c.stdout, "Wrote %s, with %d tests worth %g points\n",
		escape.Terminal(cmd.Zip), len(suite.Tests), cmp.Or(cmd.Points, 100))
	return exitOK
}

// arguments returns the flags for grade that are not at their defaults, and the command.
func (cmd *gradescopeCommand) arguments() (args []string) {
	for _, flag := range [][3]string{
		{"java", cmd.Java, ""}, {"build", cmd.Build, ""}, {"points", fmt.Sprint(cmp.Or(cmd.Points, 100)), ""}, {"stage", cmd.Stage, "verdict"},
		{"protocol", cmd.Protocol, "exit"}, {"reject-exit", cmd.RejectExit, "4"}, {"stdin", fmt.Sprint(cmd.Stdin), "false"},
		{"timeout", cmd.Timeout.String(), "4s"}, {"visibility", cmd.Visibility, "visible"},
		{"dialect", cmd.Dialect.dialect.String(), "minijava"},
	} {
		if flag[1] != flag[2] {
			args = append(args, "--"+flag[0]+"="+flag[1])
		}
	}
	if len(cmd.Command) > 0 {
		args = append(append(args, "--"), cmd.Command...)
	}
	return args
}
