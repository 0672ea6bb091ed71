package main

import (
	"errors"
	"fmt"

	"minijava/cmd/internal/files"
	"minijava/reporter"
	"minijava/scanner/lexgen"
	"minijava/syntax"
)

type lexCommand struct {
	Spec      string `arg:"" help:"A flex or JFlex file."`
	File      string `arg:"" optional:"" help:"The text to scan, or - for standard input."`
	Engine    string `enum:",dfa,nfa" default:"" placeholder:"ENGINE" help:"dfa or nfa (default: dfa, unless it would be too large)."`
	Recover   string `enum:"first,all" default:"first" placeholder:"HOW" help:"Where no rule matches, delete the first character (default), or all that was read."`
	Echo      bool   `help:"As flex does, pass on text that no rule matches: as tokens of the kind ECHO."`
	Trace     bool   `help:"Print each match, backing up and change of condition on standard error."`
	Format    string `enum:"text,json" default:"text" placeholder:"FORMAT" help:"text (default), or json: one line a token."`
	MaxErrors uint   `default:"20" placeholder:"N" help:"Show at most N errors (default 20, 0 for all)."`
	EmitGo    bool   `help:"Write the scanner as a Go file instead."`
	Package   string `default:"lexer" placeholder:"NAME" help:"The package of that file (default lexer); main makes it a program."`
	colorFlag
}

// Help is called by kong.
func (*lexCommand) Help() string {
	return `C and Java are never run. An action is read for the token that it returns, the condition that it begins and the error that it reports.

Examples:

  minijava lex numbers.l input.txt
  minijava lex numbers.l --emit-go --package=numbers > numbers.go`
}

// Validate is called by kong.
func (cmd *lexCommand) Validate() error {
	switch {
	case cmd.Spec != "" && cmd.EmitGo == (cmd.File != ""):
		return errors.New("give either a file to scan or --emit-go")
	case cmd.EmitGo && cmd.Engine == "nfa":
		return errors.New("--emit-go needs the dfa engine")
	case cmd.EmitGo && cmd.Trace:
		return errors.New("--trace needs a file to scan")
	case cmd.Spec == files.StandardInput && cmd.File == files.StandardInput:
		return files.ErrStandardInputTwice
	}
	return lexgen.CheckPackageName(cmd.Package)
}

func (cmd *lexCommand) run(c *console) exitCode {
	spec, ok := cmd.source(cmd.Spec, c)
	if !ok {
		return exitUnjudged
	}
	engine := lexgen.Engine(cmd.Engine)
	if cmd.EmitGo {
		engine = lexgen.DFA
	}
	recovery := lexgen.Recovery(cmd.Recover)
	if cmd.Echo {
		recovery = lexgen.Echo
	}
	errors := cmd.newReporter()
	lexer, err := lexgen.Compile(spec, engine, errors)
	_ = errors.Finish(spec).WriteText(c.stderr, cmd.coloured(c))
	switch {
	case err != nil:
		return c.failf(exitUnjudged, "%s: %v", spec.Name(), err)
	case lexer == nil: // Exit 4 would blame the text.
		return exitUnjudged
	case cmd.EmitGo:
		_ = lexer.EmitGo(c.stdout, cmd.Package, recovery)
		return exitOK
	}

	text, ok := cmd.source(cmd.File, c)
	if !ok {
		return exitUnjudged
	}
	_ = c.stderr.Flush()
	errors = cmd.newReporter()
	var trace func(lexgen.Step)
	if cmd.Trace {
		trace = func(step lexgen.Step) { fmt.Fprint(c.stderr, step.Describe(spec, text)) }
	}
	printTokens(c, cmd.Format, text, lexer.TracedTokens(text, recovery, errors, trace))
	report := errors.Finish(text)
	_ = report.WriteText(c.stderr, cmd.coloured(c))
	return exitCodeOf(report)
}

func (cmd *lexCommand) newReporter() *reporter.ErrorReporter {
	return &reporter.ErrorReporter{MaxErrors: int(min(cmd.MaxErrors, syntax.MaxSourceSize))}
}

func (cmd *lexCommand) source(path string, c *console) (*syntax.Source, bool) {
	in := files.Input{Path: path}
	contents, err := in.Read(c.stdin)
	if err != nil {
		_ = refusal(in, err).WriteText(c.stderr, cmd.coloured(c))
	}
	return syntax.NewSource(in.Name(), contents), err == nil
}
