package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"minijava/cmd/internal/course/starter"
	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/files"
	"minijava/cmd/internal/language"
	"minijava/syntax"
	"minijava/syntax/escape"
)

type starterCommand struct {
	Dir      string `arg:"" help:"A new or empty folder."`
	Language string `enum:"go,java,none" default:"go" placeholder:"NAME" help:"The language that students program in: go (default) or java. With none, the kit has only briefs and tests."`
	Solution bool   `xor:"solved" help:"Write the kit with every stage solved."`
	Solved   uint8  `xor:"solved" placeholder:"N" help:"Fill in stages 1 to N, such as 4 for a finished scanner."`
	languageFlags
}

// Help is called by kong.
func (*starterCommand) Help() string {
	return `A small project, in which a student builds a scanner and a parser in up to eight stages, each with a brief and
tests. Here the default dialect is comp520.

Examples:

  minijava starter kit --language=java --dialect=appel,for
  cd kit && java Progress.java
  minijava starter kit --language=none --grammar=ours.ebnf`
}

// Validate is called by kong.
func (cmd *starterCommand) Validate() error {
	switch solved := cmd.solved(); {
	case solved > starter.Stages:
		return fmt.Errorf("--solved must be at most %d", starter.Stages)
	case solved > 0 && starter.Host(cmd.Language) == starter.None:
		return errors.New("with --language=none there is no code to fill in")
	case solved > starter.ScannerStages:
		return cmd.refuseGrammar("there is no solution for a grammar file, but --solved=4 gives a finished scanner")
	}
	return nil
}

func (cmd *starterCommand) solved() int {
	if cmd.Solution {
		return starter.Stages
	}
	return int(cmd.Solved)
}

func (cmd *starterCommand) run(c *console) exitCode {
	options := starter.Options{Language: cmd.language, Host: starter.Host(cmd.Language), Solved: cmd.solved()}
	if !cmd.namesLanguage() {
		options.Language = language.OfDialect(syntax.Comp520)
	}
	if cmd.Grammar != "" {
		cmd.showSlips(c)
		omissions, err := suite.OmissionsOf(cmd.language)
		if err != nil {
			return refuseSuite(err, c)
		}
		showOmissions(omissions, c)
		plain, err := cmd.language.Grammar().WithPlainTokens()
		if err != nil {
			return c.failf(exitUnjudged, "%v", err)
		}
		if plain != cmd.language.Grammar() {
			c.warnf("a kit's scanner is written by hand, so it has only this grammar's words, classes and usual comments, "+
				"with each keyword in one letter case or in any. To test just that, make your suites with --grammar=%s",
				filepath.Join(cmd.Dir, starter.GrammarName))
		}
		options.Language = language.OfGrammar(plain)
	}
	if err := starter.Write(cmd.Dir, options); err != nil {
		return c.failf(exitUnjudged, "cannot write the kit into %s: %s", cmd.Dir, files.Reason(err))
	}
	next := map[starter.Host]string{
		starter.Go:   " and run: go run ./cmd/progress",
		starter.Java: " and run: java Progress.java",
		starter.None: ".",
	}[options.Host]
	fmt.Fprintf(c.stdout, "Wrote the kit into %s. In that folder, read README.md%s\n", escape.Terminal(cmd.Dir), next)
	if base, isOther := options.OtherBase(); isOther {
		fmt.Fprintf(c.stdout, "Its parser is the one for %s. The tests that fail are the work left for %s.\n",
			base, options.Language)
	}
	return exitOK
}
