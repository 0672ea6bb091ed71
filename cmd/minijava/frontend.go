package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"minijava/parser"
	"minijava/reporter"
)

type extensionFlag struct {
	Extension []string `placeholder:"EXT" help:"In a folder, take the files with these extensions, as in jmm,txt."`
}

type colorFlag struct {
	Color string `enum:"auto,always,never" default:"auto" placeholder:"WHEN" help:"Colour the diagnostics: auto (default), always or never."`
}

func (f colorFlag) coloured(c *console) bool {
	return f.Color == "always" || f.Color == "auto" && os.Getenv("NO_COLOR") == "" && c.errorsGoToTerminal()
}

// frontEndFlags are the flags that check, tokens and ast share.
type frontEndFlags struct {
	languageFlags
	Verdict   bool `help:"Answer as COMP 520's autograder expects: for an invalid file, print Error and then the errors on standard output."`
	Werror    bool `help:"Treat warnings as errors."`
	Pedantic  bool `help:"Also warn of a // comment with no line end after it."`
	MaxErrors int  `default:"20" placeholder:"N" help:"Show at most N errors for each file (default 20). 0 shows them all."`
	Trace     bool `help:"Print the parser's descent, rule by rule, on standard error."`
	colorFlag
}

// Validate is called by kong.
func (f *frontEndFlags) Validate() error {
	if f.MaxErrors < 0 {
		return errors.New("--max-errors must be 0 or more")
	}
	return nil
}

func (f *frontEndFlags) parserOptions(to streams, skipTree bool) parser.Options {
	options := parser.Options{
		MaxErrors: f.MaxErrors, WarningsAsErrors: f.Werror, Pedantic: f.Pedantic, SkipTree: skipTree,
	}
	if f.Trace {
		options.Trace = to.stderr
	}
	return options
}

// show prints a report's diagnostics as text, and returns its exit code. Write
// errors stay in the console's streams.
func (f *frontEndFlags) show(report reporter.Report, to streams, c *console) exitCode {
	switch {
	case len(report.Diagnostics) == 0:
	case !f.Verdict || report.Status == reporter.Unjudged: // not judged must never read as "Error"
		_ = report.WriteText(to.stderr, f.coloured(c))
	case report.Status == reporter.Invalid:
		report.Diagnostics = slices.DeleteFunc(report.Diagnostics, reporter.Diagnostic.AboutWarnings)
		fmt.Fprintln(to.stdout, "Error")
		_ = report.WriteText(to.stdout, f.Color == "always")
	}
	return exitCodeOf(report)
}
