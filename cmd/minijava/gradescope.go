package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/alecthomas/kong"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/autograder"
	"minijava/cmd/internal/grading/running/java"
	"minijava/cmd/internal/grading/tools"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

type gradescopeCommand struct {
	Zip     string   `arg:"" help:"The zip file to write."`
	Command []string `arg:"" optional:"" help:"The command that runs the student's front end, unless you give --java. Put it after --."`
	gradingFlags
	Deadline time.Duration `group:"running" default:"8m" placeholder:"TIME" help:"The time limit for one submission (default 8m, at most 38m). Set Gradescope's own limit at least two minutes higher."`
	Install  []string      `group:"running" placeholder:"PACKAGE" help:"Ubuntu packages that the build needs, besides a JDK and the usual tools that --build names."`
	Binary   string        `setting:"path" group:"running" placeholder:"FILE" help:"The minijava program to pack, which must be for Linux on amd64 (default: the one that is running)."`
}

// Gradescope ends a run at the first of these, unless it is told to wait for up to the second.
const (
	usualLimit   = 10 * time.Minute
	highestLimit = 40 * time.Minute
	timeToSpare  = 2 * time.Minute
)

// Help is called by kong.
func (*gradescopeCommand) Help() string {
	return `Packs the suite, minijava and two scripts.
If you give no command, --java is miniJava.Compiler. The default for --points is 100.

Examples:

  minijava gradescope autograder.zip --suite suite --points 40 --visibility after_due_date
  minijava gradescope autograder.zip --settings pa1.toml`
}

// BeforeResolve is called by kong.
func (cmd *gradescopeCommand) BeforeResolve(ctx *kong.Context) error {
	return cmd.readSettings(ctx, &cmd.Command)
}

// Validate is called by kong.
func (cmd *gradescopeCommand) Validate() error {
	if len(cmd.Command) == 0 {
		cmd.Java = cmp.Or(cmd.Java, "miniJava.Compiler")
	}
	switch {
	case !strings.EqualFold(filepath.Ext(cmd.Zip), ".zip"):
		return errors.New("name the file to write, as in 'minijava gradescope autograder.zip'")
	case cmd.Deadline < time.Second || cmd.Deadline+timeToSpare > highestLimit:
		return errors.New("--deadline must be from 1s to 38m, since Gradescope allows 40 minutes at the most")
	case cmd.Binary == "" && runtime.GOOS+"/"+runtime.GOARCH != "linux/amd64":
		return errors.New("the autograder runs on Linux: " +
			"give --binary a minijava for linux-amd64, as 'make dist' packs")
	}
	return cmd.validate(cmd.Command)
}

func (cmd *gradescopeCommand) run(c *console) exitCode {
	suite, err := cmd.loadSuite(c, cmd.selection())
	if err == nil && cmd.Binary == "" {
		cmd.Binary, err = os.Executable()
	}
	var classPath java.ClassPath
	if err == nil {
		classPath, err = java.FindClassPath(cmd.Classpath)
	}
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	if len(cmd.file.students) > 0 {
		c.warnf("an autograder is the same for everyone, so the students' tables in %s are left out", cmd.Settings)
	}
	plan := autograder.Plan{
		Binary: cmd.Binary, Suites: cmd.Suite, Files: suite.Files(), ClassPath: classPath,
		Packages: cmd.packages(c), Arguments: cmd.arguments(), Deadline: cmd.Deadline,
		HasGlobs: len(cmd.Valid)+len(cmd.Invalid)+len(cmd.Excuse)+len(cmd.Visible) > 0,
	}
	if cmd.Grammar != "" {
		plan.Grammar = cmd.language.Grammar().Source().Text()
	}
	if err := files.Save(cmd.Zip, plan.Write); err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	fmt.Fprintf(c.stdout, "Wrote %s, with %s worth %g points\n",
		escape.Terminal(cmd.Zip), spelling.Counted(suite.Counted(), "test"), cmp.Or(cmd.Points, 100))
	if limit := cmd.Deadline + timeToSpare; limit > usualLimit {
		minutes := math.Ceil(limit.Minutes())
		fmt.Fprintf(c.stdout, "In Gradescope, set the autograder's timeout to %.0f minutes or more\n", minutes)
	}
	return exitOK
}

// packages returns those of --install, and those of the tools that the build and the command name.
func (cmd *gradescopeCommand) packages(c *console) []string {
	programs := tools.ProgramsIn(cmd.Build)
	if cmd.Java == "" {
		programs = append(programs, cmd.Command[0])
	}
	packages, unknown := tools.PackagesFor(programs)
	unknown = slices.DeleteFunc(unknown, func(program string) bool { return slices.Contains(cmd.Install, program) })
	if len(unknown) > 0 {
		c.warnf("the autograder may lack %s, and then everyone gets 0: check that --install names the Ubuntu package",
			spelling.Listed(unknown, "and"))
	}
	packages = append(packages, cmd.Install...)
	slices.Sort(packages)
	return slices.Compact(packages)
}

// arguments returns the flags for grade that are not at their defaults, and the command.
func (cmd *gradescopeCommand) arguments() []string {
	values := cmd.values(cmd.Command)
	values.Put("points", fmt.Sprint(cmp.Or(cmd.Points, 100)), "")
	values.Put("visibility", cmd.Visibility, "visible")
	values.Put("dialect", cmd.Dialect.dialect.String(), "minijava")
	values.Put("expected", cmd.selection().Expected.Beside(), "")
	values.PutList("weights", cmd.Weights)
	globsByFlag := map[string][]files.Glob{"valid": cmd.Valid, "invalid": cmd.Invalid, "excuse": cmd.Excuse, "visible": cmd.Visible}
	for flag, globs := range globsByFlag {
		for _, glob := range globs {
			values[flag] = append(values[flag], string(glob))
		}
	}
	return values.Arguments()
}
