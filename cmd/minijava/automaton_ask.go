package main

import (
	"fmt"
	"strconv"

	"minijava/scanner/automata"
	"minijava/syntax"
)

// language reads an operand, and applies the flags that change it.
func (cmd *automatonCommand) language(text string, c *console, others ...*automata.NFA) (*automata.NFA, error) {
	given, err := cmd.readOperand(text, c)
	if err != nil {
		return nil, err
	}
	intersected, err := cmd.intersected(c)
	if err != nil {
		return nil, err
	}
	return cmd.change(given.NFA, intersected, others...)
}

func (cmd *automatonCommand) match(c *console) (all bool, err error) {
	nfa, err := cmd.language(cmd.Match.Operand, c)
	if err != nil {
		return false, err
	}
	all = true
	for _, text := range cmd.Match.Strings {
		answer := "yes"
		if !nfa.Match(text) {
			answer = "no "
			all = false
		}
		fmt.Fprintln(c.stdout, answer, strconv.Quote(text))
	}
	return all, nil
}

func (cmd *automatonCommand) equal(c *console) (bool, error) {
	second, err := cmd.readOperand(cmd.Equal.Second, c)
	if err != nil {
		return false, err
	}
	first, err := cmd.language(cmd.Equal.First, c, second.NFA)
	if err != nil {
		return false, err
	}
	verdict, equal, err := automata.Compare(first, second.NFA)
	if err != nil {
		return false, err
	}
	if warning := automata.WarningOnSymbols(first, second.NFA); !equal && warning != "" {
		reading := automata.Reading{Doubts: []automata.Warning{{Message: warning}}}
		cmd.noteWarnings(reading, syntax.NewSource("<expression>", ""), c)
	}
	fmt.Fprintln(c.stdout, verdict)
	return equal, nil
}
