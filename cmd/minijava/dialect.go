package main

import (
	"fmt"
	"io"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

type dialectCommand struct {
	Features struct{} `cmd:"" help:"List every feature with an example, marking those in force."`
	Show     struct{} `cmd:"" help:"Print the grammar, tokens and precedence, for a handout."`
	Infer    struct {
		Paths []string `arg:"" name:"path" help:"Programs: files, or folders of them. Those labelled as for grade, such as fail/x.java, are invalid."`
		extensionFlag
	} `cmd:"" help:"Print a dialect that fits the given programs. --dialect names its base."`
	dialectFlag
	colorFlag

	subcommand string
}

// Help is called by kong.
func (*dialectCommand) Help() string {
	return `A dialect is a base (minijava, comp520 or appel), and features to add or, with no-, to remove.

Examples:

  minijava dialect infer samples/ > course.dialect
  minijava dialect show --dialect=@course.dialect
  minijava dialect features --dialect=appel,for,no-chaining`
}

func (cmd *dialectCommand) choose(subcommand string) { cmd.subcommand = subcommand }

func (cmd *dialectCommand) run(c *console) exitCode {
	switch cmd.subcommand {
	case "infer":
		return cmd.infer(c)
	case "show":
		fmt.Fprint(c.stdout, grammar.Of(cmd.dialect()).Handout())
	default:
		listFeatures(c.stdout, cmd.dialect())
	}
	return exitOK
}

func listFeatures(w io.Writer, dialect syntax.Dialect) {
	fmt.Fprintf(w, "* marks the features of %s\n", dialect)
	group := ""
	for entry := range feature.All.Entries() {
		if entry.Group != group {
			group = entry.Group
			fmt.Fprintf(w, "\n%s\n", group)
		}
		mark := ' '
		if dialect.Has(entry.Feature) {
			mark = '*'
		}
		if entry.Brings != feature.None {
			entry.Adds += "; brings " + strings.Join(entry.Brings.Names(), ", ")
		}
		fmt.Fprintf(w, "%c %-22s  %-34s  %s\n", mark, entry.Name, entry.Example, entry.Adds)
	}
}
