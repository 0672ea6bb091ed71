package main

import (
	"minijava/cmd/internal/files"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
)

type tokensCommand struct {
	File   string `arg:"" help:"A source file, or - for standard input."`
	Format string `enum:"text,json" default:"text" placeholder:"FORMAT" help:"How to print the tokens: text (default) or json. Each token has one line."`
	frontEndFlags
}

// Help is called by kong.
func (*tokensCommand) Help() string {
	return `Only lexical errors count here: the exit code is 4 if there is one.

Examples:

  minijava tokens Stack.java
  echo 'x<=10..50' | minijava tokens --format=json -`
}

func (cmd *tokensCommand) run(c *console) exitCode {
	in := files.Input{Path: cmd.File}
	contents, err := in.Read(c.stdin)
	if err != nil {
		return cmd.show(refusal(in, err), c.streams(), c)
	}
	if cmd.Trace {
		cmd.language.Parse(in.Name(), contents, cmd.parserOptions(c.streams(), true))
	}
	source := syntax.NewSource(in.Name(), contents)
	errors := &reporter.ErrorReporter{MaxErrors: cmd.MaxErrors, WarningsAsErrors: cmd.Werror}
	if !cmd.Verdict {
		printTokens(c, cmd.Format, source, cmd.tokens(source, errors))
		return cmd.show(errors.Finish(source), c.streams(), c)
	}
	// "Error" must be the first line, so the verdict is needed before any token.
	for range cmd.tokens(source, errors) {
		continue
	}
	if !errors.HasErrors() {
		printTokens(c, cmd.Format, source, cmd.tokens(source, nil))
	}
	return cmd.show(errors.Finish(source), c.streams(), c)
}

func (cmd *tokensCommand) tokens(source *syntax.Source, errors *reporter.ErrorReporter) dump.Tokens {
	return cmd.language.Tokens(source, errors, cmd.Pedantic)
}

func printTokens(c *console, format string, source *syntax.Source, tokens dump.Tokens) {
	if format == "json" {
		_ = dump.TokensJSON(c.stdout, source, tokens)
	} else {
		_ = dump.TokensText(c.stdout, source, tokens)
	}
	_ = c.stdout.Flush() // Errors are easier to find after the tokens.
}
