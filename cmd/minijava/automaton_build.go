package main

import (
	"errors"
	"fmt"
	"io"

	"minijava/scanner/automata"
)

var errDirectNeedsExpression = errors.New("the direct construction needs a regular expression, not a table")

func (cmd *automatonCommand) build(c *console) error {
	flags := map[string]buildCommand{"nfa": cmd.NFA, "dfa": cmd.DFA, "min": cmd.Min, "direct": cmd.Direct}[cmd.stage]
	given, err := cmd.readOperand(flags.Operand, c)
	if err != nil {
		return err
	}

	extra, err := cmd.intersected(c)
	if err != nil {
		return err
	}
	// Without the working first, so that a blow-up is refused before any of it is printed.
	result, err := cmd.construct(given, extra, nil)
	if err != nil {
		return err
	}
	if flags.Steps {
		steps := c.stdout
		if flags.Format != "text" { // There, the working would spoil the result.
			steps = c.stderr
		}
		if _, err := cmd.construct(given, extra, steps); err != nil {
			return err
		}
		fmt.Fprintln(steps)
	}
	switch flags.Format {
	case "json":
		return result.WriteJSON(c.stdout)
	case "dot":
		return result.WriteDOT(c.stdout)
	}
	return result.WriteTable(c.stdout)
}

func (cmd *automatonCommand) construct(
	given automata.Reading, extra *automata.NFA, steps io.Writer,
) (*automata.NFA, error) {
	nfa := given.NFA
	switch {
	case cmd.stage == "nfa" && given.Expr != nil:
		nfa = automata.Thompson(given.Expr, steps)
	case cmd.stage == "direct" && given.Expr == nil:
		return nil, errDirectNeedsExpression
	case cmd.stage == "direct":
		dfa, err := automata.Direct(given.Expr, steps)
		if err != nil {
			return nil, badExpression(cmd.Direct.Operand, err)
		}
		nfa = dfa.NFA()
		if !cmd.Reverse { // The other changes give a DFA.
			return cmd.change(nfa, extra)
		}
	}
	nfa, err := cmd.change(nfa, extra)
	if err != nil || cmd.stage == "nfa" {
		return nfa, err
	}
	determinise := nfa.Determinise
	if cmd.stage == "min" {
		determinise = nfa.AsDFA
	}
	dfa, err := determinise(steps)
	if err != nil {
		return nil, err
	}
	if cmd.stage == "min" {
		dfa = dfa.Minimise(steps)
	}
	return dfa.NFA(), nil
}
