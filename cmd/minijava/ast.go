package main

import (
	"errors"

	"minijava/cmd/minijava/internal/files"
	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax/dump"
)

type astCommand struct {
	File   string `arg:"" help:"A source file, or - for standard input."`
	Format string `enum:"course,json,dot" default:"course" placeholder:"FORMAT" help:"course (default): COMP 520's display; json; or dot, for Graphviz."`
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
	result := parser.Parse(in.Name(), contents, cmd.parserOptions(c.streams(), false))
	code := cmd.show(result.Report, c.streams(), c)
	if code != exitOK {
		return code
	}
	_ = c.stderr.Flush()
	switch cmd.Format {
	case "json":
		err = dump.JSON(c.stdout, result.Source, result.Program)
	case "dot":
		err = dump.DOT(c.stdout, result.Program)
	default:
		err = dump.Course(c.stdout, result.Program)
	}
	if errors.Is(err, dump.ErrTooDeep) {
		refusal := reporter.Refusal(in.Name(), reporter.TooDeep, err.Error(), "'minijava check' can still judge it")
		return cmd.show(refusal, c.streams(), c)
	}
	return exitOK
}
