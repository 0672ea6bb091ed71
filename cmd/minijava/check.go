package main

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"sync/atomic"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
)

type checkCommand struct {
	Paths  []string `arg:"" name:"path" help:"A file, a folder (every .java, .mjava and .mj below it), or - for standard input."`
	Format string   `enum:"text,json" default:"text" placeholder:"FORMAT" help:"How to report: text (default), or json, which prints one line for each file."`
	extensionFlag
	frontEndFlags
}

// checkOf returns the command as kong makes it where there is no flag.
func checkOf(paths []string) *checkCommand {
	flags := frontEndFlags{MaxErrors: 20, colorFlag: colorFlag{Color: "auto"}}
	return &checkCommand{Paths: paths, Format: "text", frontEndFlags: flags}
}

// Help is called by kong.
func (*checkCommand) Help() string {
	return `Prints nothing for one valid file. Exits with 0 if all are valid and 4 if not.

Examples:

  minijava Stack.java
  minijava check --dialect=comp520 --format=json tests/
  minijava check --verdict - < Stack.java`
}

// Validate is called by kong.
func (cmd *checkCommand) Validate() error {
	if cmd.Verdict && cmd.Format == "json" {
		return errors.New("--verdict and --format=json cannot be used together")
	}
	return cmd.frontEndFlags.Validate()
}

func (cmd *checkCommand) run(c *console) exitCode {
	inputs, err := files.Find(cmd.Paths, cmd.Extension)
	if err != nil {
		return c.failf(exitUsage, "%v", err)
	}
	if cmd.Verdict && len(inputs) > 1 {
		return c.failf(exitUsage, "--verdict judges one file, but %d were given", len(inputs))
	}

	var counts [exitWrong + 1]atomic.Int64
	// A trace can be far longer than its source, so it is not held in a buffer.
	inOrder(c, len(inputs), !cmd.Trace, func(i int, to streams) {
		counts[cmd.check(inputs[i], to, c)].Add(1)
	})
	if len(inputs) > 1 && cmd.Format == "text" {
		fmt.Fprintf(c.stdout, "%d files: %d valid, %d invalid",
			len(inputs), counts[exitOK].Load(), counts[exitWrong].Load())
		if n := counts[exitUnjudged].Load() + counts[exitBug].Load(); n > 0 {
			fmt.Fprintf(c.stdout, ", %d not judged", n)
		}
		fmt.Fprintln(c.stdout)
	}
	overall := exitOK
	for code := range counts {
		if counts[code].Load() > 0 {
			overall = overall.and(exitCode(code))
		}
	}
	return overall
}

func (cmd *checkCommand) check(in files.Input, to streams, c *console) exitCode {
	report := cmd.judge(in, to, c)
	if cmd.Format == "json" {
		_ = report.WriteJSON(to.stdout)
		return exitCodeOf(report)
	}
	if cmd.Verdict && report.Status == reporter.Valid {
		fmt.Fprintln(to.stdout, "Success")
	}
	return cmd.show(report, to, c)
}

func (cmd *checkCommand) judge(in files.Input, to streams, c *console) (report reporter.Report) {
	// A bug that one file sets off must not cost the others their verdicts.
	defer func() {
		if bug := recover(); bug != nil {
			report = reporter.Refusal(in.Name(), reporter.InternalError, fmt.Sprintf("internal error: %v", bug),
				"this is a bug in minijava")
		}
	}()
	file, err := in.Open(c.stdin)
	if err != nil {
		return refusal(in, err)
	}
	defer file.Close()
	options := cmd.parserOptions(to, true)
	if isClean, err := isLargeAndClean(file, cmd.language, options); err != nil {
		return refusal(in, err)
	} else if isClean {
		return reporter.Report{Source: syntax.NewSource(in.Name(), ""), Status: reporter.Valid}
	}
	contents, err := file.ReadAll()
	if err != nil {
		return refusal(in, err)
	}
	return cmd.language.Parse(in.Name(), contents, options).Report
}

// isLargeAndClean reports whether the file is large, valid and free of warnings, judging
// its classes on all cores. Any diagnostic sends it the ordinary way, so this words nothing.
func isLargeAndClean(file *files.File, l language.Language, options parser.Options) (bool, error) {
	if options.Trace != nil {
		return false, nil
	}
	options.MaxErrors = 1
	options.SkipRecovery = true
	split := func(text string) []string { return l.Split(text, runtime.GOMAXPROCS(0)) }
	return file.AllParts(split, func(part string) bool {
		result := l.Parse("", part, options)
		// A part that had to be decoded may have been cut within a character.
		return len(result.Diagnostics) == 0 && strings.HasSuffix(part, result.Source.Text())
	})
}
