package main

import (
	"errors"

	"minijava/scanner/automata"
)

type automatonCommand struct {
	NFA    buildCommand `cmd:"" name:"nfa" help:"Build an NFA by Thompson's construction."`
	DFA    buildCommand `cmd:"" name:"dfa" help:"Build a DFA by the subset construction."`
	Min    buildCommand `cmd:"" help:"Build the minimal DFA by splitting."`
	Direct buildCommand `cmd:"" help:"Build a DFA straight from the expression, by nullable, first, last and follow."`
	Match  struct {
		Operand string   `arg:"" help:"A regular expression, or @FILE for a table, definitions or a JFLAP file."`
		Strings []string `arg:"" name:"string" help:"The strings to try. Write '' for the empty string."`
	} `cmd:"" help:"Say whether each string is in the language."`
	Equal struct {
		First  string `arg:"" help:"A regular expression, or @FILE for a table, definitions or a JFLAP file."`
		Second string `arg:"" help:"The second language, given in the same way."`
	} `cmd:"" help:"Say whether two languages are equal, or give a shortest string that tells them apart."`

	Notation   string  `enum:"flex,textbook" default:"flex" placeholder:"NAME" help:"How expressions are written: flex (default) or textbook. In the textbook notation, a+b is a choice."`
	Reverse    bool    `help:"Reverse the language. With equal, this and the next flags change the first language."`
	Complement bool    `help:"Take the complement of the language, after any --reverse."`
	Alphabet   *string `placeholder:"SYMBOLS" help:"The alphabet for --complement and Σ, as abc or [a-z] (default: the symbols used)."`
	Intersect  *string `placeholder:"OPERAND" help:"Intersect the language with this one, after any --complement."`
	colorFlag

	stage string
}

type buildCommand struct {
	Operand string `arg:"" help:"A regular expression, or @FILE for a table, definitions or a JFLAP file."`
	Steps   bool   `help:"Print each step of the construction before the result."`
	Format  string `enum:"text,json,dot" default:"text" placeholder:"FORMAT" help:"How to print the automaton: text (default) for a transition table, json, or dot for Graphviz."`
}

// Help is called by kong.
func (*automatonCommand) Help() string {
	return `Expressions use flex's syntax, but blanks do not count, and ε is the empty string.
Put -- before an expression that starts with a dash.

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
		yes = true
		err = cmd.build(c)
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

// intersected returns the language of --intersect, or nil.
func (cmd *automatonCommand) intersected(c *console) (*automata.NFA, error) {
	if cmd.Intersect == nil {
		return nil, nil
	}
	given, err := cmd.readOperand(*cmd.Intersect, c)
	return given.NFA, err
}

// change applies --reverse, --complement and --intersect. The symbols of the others
// count as used.
func (cmd *automatonCommand) change(
	nfa, intersected *automata.NFA, others ...*automata.NFA,
) (_ *automata.NFA, err error) {
	if intersected != nil {
		others = append(others, intersected)
	}
	if cmd.Reverse {
		nfa, err = nfa.Reverse()
		if err != nil {
			return nil, err
		}
	}
	if cmd.Complement {
		alphabet := automata.Symbols(append(others, nfa)...)
		if cmd.Alphabet != nil {
			alphabet, err = automata.ParseSet(*cmd.Alphabet)
			if err != nil {
				return nil, badExpression(*cmd.Alphabet, err)
			}
		}
		nfa, err = asNFA(automata.Complement(nfa, alphabet))
		if err != nil {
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
