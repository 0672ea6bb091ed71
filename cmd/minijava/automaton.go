package main

import (
	"errors"
	"fmt"
	"io"
	"strconv"

	"minijava/scanner/automata"
)

type automatonCommand struct {
	NFA    buildCommand `cmd:"" name:"nfa" help:"Build an NFA by Thompson's construction."`
	DFA    buildCommand `cmd:"" name:"dfa" help:"Build a DFA by the subset construction."`
	Min    buildCommand `cmd:"" help:"Build the minimal DFA by splitting."`
	Direct buildCommand `cmd:"" help:"Build a DFA straight from the expression, by nullable, first, last and follow."`
	Match  struct {
		Operand string   `arg:"" help:"A regular expression, or @FILE for a transition table."`
		Strings []string `arg:"" name:"string" help:"The strings to try; '' is the empty one."`
	} `cmd:"" help:"Say whether each string is in the language."`
	Equal struct {
		First  string `arg:"" help:"A regular expression, or @FILE for a transition table."`
		Second string `arg:"" help:"Another."`
	} `cmd:"" help:"Say whether two languages are equal, or give a shortest string that tells them apart."`

	Reverse    bool    `help:"Reverse the (first) language."`
	Complement bool    `help:"Then take its complement."`
	Alphabet   *string `placeholder:"SYMBOLS" help:"The alphabet for --complement, as abc or [a-z] (default: the symbols used)."`
	Intersect  *string `placeholder:"OPERAND" help:"Then intersect it with this language."`
	colorFlag

	stage string
}

type buildCommand struct {
	Operand string `arg:"" help:"A regular expression, or @FILE for a transition table."`
	Steps   bool   `help:"Show the working first."`
	Format  string `enum:"text,json,dot" default:"text" placeholder:"FORMAT" help:"text (default): a transition table; json; or dot, for Graphviz."`
}

// Help is called by kong.
func (*automatonCommand) Help() string {
	return `Expressions use flex's syntax; ε or λ is the empty string. Put -- before one that starts with a dash.

Examples:

  minijava automaton min --steps '(a|b)*abb'
  minijava automaton dfa --format=dot @table.txt | dot -Tsvg > dfa.svg
  minijava automaton equal '(ab)+' '(ab)(ab)*'`
}

func (cmd *automatonCommand) choose(subcommand string) { cmd.stage = subcommand }

func (cmd *automatonCommand) run(c *console) exitCode {
	var yes bool
	var err error
	switch cmd.stage {
	case "match":
		yes, err = cmd.match(c)
	case "equal":
		yes, err = cmd.equal(c)
	default:
		yes, err = true, cmd.build(c)
	}
	if bad, ok := errors.AsType[*badInput](err); ok {
		_ = bad.report.WriteText(c.stderr, cmd.coloured(c))
		return bad.code
	}
	switch {
	case errors.Is(err, automata.ErrLimit):
		return c.failf(exitUnjudged, "%v", err)
	case errors.Is(err, errDirectNeedsExpression):
		return c.failf(exitUsage, "%v", err)
	case !yes:
		return exitWrong
	}
	return exitOK // A write error stays in the console.
}

var errDirectNeedsExpression = errors.New("the direct construction needs a regular expression, not a table")

func (cmd *automatonCommand) build(c *console) error {
	flags := map[string]buildCommand{"nfa": cmd.NFA, "dfa": cmd.DFA, "min": cmd.Min, "direct": cmd.Direct}[cmd.stage]
	given, err := readOperand(flags.Operand, c)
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

func (cmd *automatonCommand) construct(given operand, extra *automata.NFA, steps io.Writer) (*automata.NFA, error) {
	nfa := given.nfa
	switch {
	case cmd.stage == "nfa" && given.expr != nil:
		nfa = automata.Thompson(given.expr, steps)
	case cmd.stage == "direct" && given.expr == nil:
		return nil, errDirectNeedsExpression
	case cmd.stage == "direct":
		dfa, err := automata.Direct(given.expr, steps)
		if err != nil {
			return nil, err
		}
		if nfa = dfa.NFA(); !cmd.Reverse { // The other changes give a DFA.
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

// intersected returns the language of --intersect, or nil.
func (cmd *automatonCommand) intersected(c *console) (*automata.NFA, error) {
	if cmd.Intersect == nil {
		return nil, nil
	}
	given, err := readOperand(*cmd.Intersect, c)
	return given.nfa, err
}

// change applies --reverse, --complement and --intersect. The symbols of the others
// count as used.
func (cmd *automatonCommand) change(nfa, intersected *automata.NFA, others ...*automata.NFA) (_ *automata.NFA, err error) {
	if intersected != nil {
		others = append(others, intersected)
	}
	if cmd.Reverse {
		if nfa, err = nfa.Reverse(); err != nil {
			return nil, err
		}
	}
	if cmd.Complement {
		alphabet := automata.Symbols(append(others, nfa)...)
		if cmd.Alphabet != nil {
			if alphabet, err = automata.ParseSet(*cmd.Alphabet); err != nil {
				return nil, badExpression(*cmd.Alphabet, err)
			}
		}
		if nfa, err = asNFA(automata.Complement(nfa, alphabet)); err != nil {
			return nil, err
		}
	}
	if intersected != nil {
		return asNFA(automata.Intersect(nfa, intersected))
	}
	return nfa, nil
}

func asNFA(dfa *automata.DFA, err error) (*automata.NFA, error) {
	if err != nil {
		return nil, err
	}
	return dfa.NFA(), nil
}

// language reads an operand, and applies the flags that change it.
func (cmd *automatonCommand) language(text string, c *console, others ...*automata.NFA) (*automata.NFA, error) {
	given, err := readOperand(text, c)
	if err != nil {
		return nil, err
	}
	intersected, err := cmd.intersected(c)
	if err != nil {
		return nil, err
	}
	return cmd.change(given.nfa, intersected, others...)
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
			answer, all = "no ", false
		}
		fmt.Fprintln(c.stdout, answer, strconv.Quote(text))
	}
	return all, nil
}

func (cmd *automatonCommand) equal(c *console) (bool, error) {
	second, err := readOperand(cmd.Equal.Second, c)
	if err != nil {
		return false, err
	}
	first, err := cmd.language(cmd.Equal.First, c, second.nfa)
	if err != nil {
		return false, err
	}
	text, differ, err := automata.Distinguish(first, second.nfa)
	if err != nil {
		return false, err
	}
	if !differ {
		fmt.Fprintln(c.stdout, "equal")
		return true, nil
	}
	shown, sides := strconv.Quote(text), []string{"first", "second"}
	if text == "" {
		shown += " (ε, the empty string)"
	}
	if !first.Match(text) {
		sides[0], sides[1] = sides[1], sides[0]
	}
	fmt.Fprintf(c.stdout, "not equal: %s is in the %s language, but not in the %s\n", shown, sides[0], sides[1])
	return false, nil
}
