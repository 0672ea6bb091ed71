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
	Engine    string `enum:",dfa,nfa" default:"" placeholder:"ENGINE" help:"How to match: dfa or nfa. The default is dfa, unless the DFA would be too large."`
	Recover   string `enum:"first,all" default:"first" placeholder:"HOW" help:"What to delete where no rule matches: first (default) for one character, or all for everything that was read."`
	Echo      bool   `help:"Pass on text that no rule matches, as flex does. It becomes tokens of the kind ECHO."`
	Trace     bool   `help:"Print each match, each backing up and each change of start condition on standard error."`
	Format    string `enum:"text,json" default:"text" placeholder:"FORMAT" help:"How to print the tokens: text (default) or json. Each token has one line."`
	MaxErrors uint   `default:"20" placeholder:"N" help:"Show at most N errors (default 20). 0 shows them all."`
	EmitGo    bool   `help:"Write the scanner as a Go file instead."`
	Package   string `default:"lexer" placeholder:"NAME" help:"The package for --emit-go (default lexer). With main, the file is a whole program."`
	colorFlag
}

// Help is called by kong.
func (*lexCommand) Help() string {
	return `C and Java are never run. An action is read for the token that it returns, the start condition that it begins and the error that it reports.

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
