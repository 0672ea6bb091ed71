package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
)

type fixCommand struct {
	Paths []string `arg:"" name:"path" help:"A file, a folder of sources, or - for standard input."`
	Write bool     `help:"Change the files, in place of printing a diff."`
	extensionFlag
	languageFlags
	colorFlag
}

// Help is called by kong.
func (*fixCommand) Help() string {
	return `Prints the safe fixes as a diff, or with --write applies them. Reports the errors that remain. Exits with 0 only if the result is valid.

Examples:

  minijava fix Stack.java            show what would change
  minijava fix --write Stack.java    change it
  minijava fix src/ | patch -p0`
}

// Validate is called by kong.
func (cmd *fixCommand) Validate() error {
	if cmd.Write && slices.Contains(cmd.Paths, files.StandardInput) {
		return errors.New("--write needs a file, not standard input")
	}
	return nil
}

func (cmd *fixCommand) run(c *console) exitCode {
	inputs, err := files.FindToChange(cmd.Paths, cmd.Extension)
	if err != nil {
		return c.failf(exitUsage, "%v", err)
	}
	code := exitOK
	for _, in := range inputs {
		report := cmd.fix(in, c)
		_ = report.WriteText(c.stderr, cmd.coloured(c))
		code = code.and(exitCodeOf(report))
	}
	return code
}

const mostErrorsShown = 20

// fix returns the report on what the file holds after its fixes.
func (cmd *fixCommand) fix(in files.Input, c *console) reporter.Report {
	saved, err := in.Read(c.stdin)
	if errors.Is(err, files.ErrLeadsOutside) {
		fmt.Fprintf(c.stderr, "Skipped %s: %v\n", escape.Terminal(in.Name()), err)
		return reporter.Report{Source: syntax.NewSource(in.Name(), ""), Status: reporter.Valid}
	}
	if err != nil {
		return refusal(in, err)
	}
	fixed, report := cmd.language.Fix(in.Name(), saved)
	switch {
	case fixed == saved:
	case cmd.Write:
		if why := cmd.whyNoProgram(in.Path, report.Source); why != "" {
			return reporter.Refusal(in.Name(), reporter.Unwritable, "will not change this file: it is not a program", why)
		}
		if err := replaceWhole(in.Path, saved, fixed); err != nil {
			return reporter.Refusal(in.Name(), reporter.Unwritable, "cannot change this file: "+files.Reason(err), "")
		}
		fmt.Fprintf(c.stdout, "Fixed %s\n", escape.Terminal(in.Name()))
	case c.outputGoesToTerminal(): // A person reads it, so it is shown as text.
		showDiff(c.stdout, files.Diff(in.Name(), syntax.NewSource("", saved).Text(), report.Source.Text()))
	default:
		fmt.Fprint(c.stdout, files.Diff(in.Name(), saved, fixed))
	}
	if len(report.Diagnostics) > mostErrorsShown {
		options := parser.Options{MaxErrors: mostErrorsShown, SkipTree: true}
		return cmd.language.Parse(in.Name(), fixed, options).Report
	}
	return report
}

// replaceWhole holds an interrupt back until the file is replaced, so that no temporary file is left behind.
func replaceWhole(path, old, contents string) error {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	err := files.Replace(path, old, contents)
	signal.Stop(interrupts)
	if len(interrupts) > 0 {
		const bySignal = 128 // and its number, as shells have it
		number, _ := (<-interrupts).(syscall.Signal)
		os.Exit(bySignal + int(number))
	}
	return err
}

// whyNoProgram returns "" for a file that may be a program of the language.
func (cmd *fixCommand) whyNoProgram(path string, source *syntax.Source) string {
	switch {
	case cmd.Grammar != "" && !startsAsProgram(cmd.language, source):
		return "no program of this grammar starts as it does"
	case cmd.Grammar == "" && !mayBeProgram(path, source):
		return "a program starts with 'class', or is in a .java file and holds a class"
	}
	return ""
}

// mayBeProgram is false for the notes or the Makefile that a '*' has swept up.
func mayBeProgram(path string, source *syntax.Source) bool {
	tokens := scanner.New(source, nil, scanner.Options{Dialect: syntax.MiniJava.With(feature.Imports)})
	token := tokens.Scan()
	if !files.IsSource(path) {
		return slices.Contains([]syntax.Kind{syntax.Class, syntax.Public, syntax.Import, syntax.Package}, token.Kind)
	}
	for token.Kind != syntax.Class && token.Kind != syntax.EOT {
		token = tokens.Scan()
	}
	return token.Kind == syntax.Class
}

// startsAsProgram is mayBeProgram for a grammar file.
func startsAsProgram(l language.Language, source *syntax.Source) bool {
	const enough = 3 // tokens
	rules := l.Grammar()
	return rules.Reach(rules.Grammar(), source.Text()) >= min(enough, len(language.TokensOf(l, source)))
}

func showDiff(w io.Writer, diff string) {
	for line := range strings.Lines(diff) {
		cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		for i := range cells {
			cells[i] = escape.Terminal(cells[i])
		}
		fmt.Fprintln(w, strings.Join(cells, "\t"))
	}
}
