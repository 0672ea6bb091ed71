package main

import (
	"fmt"
	"io"
	"strings"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/infer"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

type dialectCommand struct {
	Features struct{} `cmd:"" help:"List every feature with an example, marking those in force."`
	Show     struct{} `cmd:"" help:"Print the grammar, tokens and precedence, for a handout."`
	Infer    struct {
		Paths []string `arg:"" name:"path" help:"Valid programs: files, or folders of them."`
	} `cmd:"" help:"Print a dialect that accepts the given programs."`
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

func (cmd *dialectCommand) infer(c *console) exitCode {
	inputs, err := files.Find(cmd.Infer.Paths)
	if err != nil {
		return c.failf(exitUsage, "%v", err)
	}
	code := exitOK
	var samples []*syntax.Source
	for _, in := range inputs {
		contents, err := in.Read(c.stdin)
		if err != nil {
			_ = refusal(in, err).WriteText(c.stderr, cmd.coloured(c))
			code = exitUnjudged
			continue
		}
		samples = append(samples, syntax.NewSource(in.Name(), contents))
	}

	answer := infer.From(samples)
	for _, stray := range answer.LeftOut {
		fmt.Fprintf(c.stderr, "%s: left out: %s\n", escape.Terminal(stray.Report.Source.Name()), stray.Reason)
		_ = stray.Report.WriteText(c.stderr, cmd.coloured(c))
		code = code.and(exitCodeOf(stray.Report))
	}
	if accepted := len(samples) - len(answer.LeftOut); accepted > 0 {
		for _, change := range answer.Changes {
			fmt.Fprintf(c.stderr, "%-23s %d of %d files, as at %s\n",
				change.Word+":", change.Files, accepted, escape.Terminal(change.Place))
		}
		fmt.Fprintln(c.stdout, answer.Dialect)
	}
	return code
}
