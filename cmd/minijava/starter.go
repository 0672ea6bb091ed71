package main

import (
	"fmt"

	"minijava/cmd/minijava/internal/starter"
	"minijava/syntax/escape"
)

type starterCommand struct {
	Dir      string `arg:"" help:"A new or empty folder."`
	Solution bool   `xor:"solved" help:"Write the whole solution instead."`
	Solved   uint8  `xor:"solved" placeholder:"N" help:"Fill in stages 1 to N, such as 4 for a finished scanner."`
}

// Help is called by kong.
func (*starterCommand) Help() string {
	return `A small Go project, in which a student builds the scanner and parser for comp520 in eight stages.

Examples:

  minijava starter my-compiler
  cd my-compiler && go run ./cmd/progress`
}

// Validate is called by kong.
func (cmd *starterCommand) Validate() error {
	if cmd.Solved > starter.Stages {
		return fmt.Errorf("--solved must be at most %d", starter.Stages)
	}
	return nil
}

func (cmd *starterCommand) run(c *console) exitCode {
	if cmd.Solution {
		cmd.Solved = starter.Stages
	}
	if err := starter.Write(cmd.Dir, int(cmd.Solved)); err != nil {
		return c.failf(exitUnjudged, "cannot write the kit into %s: %s", cmd.Dir, reason(err))
	}
	fmt.Fprintf(c.stdout, "Wrote the kit into %s. In that folder, read README.md and run: go run ./cmd/progress\n",
		escape.Terminal(cmd.Dir))
	return exitOK
}
