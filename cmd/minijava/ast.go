package main

import (
	"errors"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/language"
	"minijava/reporter"
	"minijava/syntax/dump"
)

type astCommand struct {
	File   string `arg:"" help:"A source file, or - for standard input."`
	Format string `enum:"text,course,shape,json,dot" default:"text" placeholder:"FORMAT" help:"How to print the tree: text (default), shape, json, or dot for Graphviz. For a dialect, text is COMP 520's display. A shape looks like [1 + [2 * 3]]."`
	frontEndFlags
}

// Help is called by kong.
func (*astCommand) Help() string {
	return `An invalid file gets its errors and no tree.

Examples:

  minijava ast Stack.java
  minijava ast --format=dot Stack.java | dot -Tsvg > Stack.svg`
}

func (cmd *astCommand) run(c *console) exitCode {
	in := files.Input{Path: cmd.File}
	contents, err := in.Read(c.stdin)
	if err != nil {
		return cmd.show(refusal(in, err), c.streams(), c)
	}
	result := cmd.language.Parse(in.Name(), contents, cmd.parserOptions(c.streams(), false))
	code := cmd.show(result.Report, c.streams(), c)
	if code != exitOK {
		return code
	}
	_ = c.stderr.Flush()
	err = result.WriteTree(c.stdout, language.TreeFormat(cmd.Format))
	if errors.Is(err, dump.ErrTooDeep) {
		refusal := reporter.Refusal(in.Name(), reporter.TooDeep, err.Error(), "'minijava check' can still judge it")
		return cmd.show(refusal, c.streams(), c)
	}
	return exitOK
}
