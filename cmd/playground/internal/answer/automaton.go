package answer

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
)

// In an automaton's picture, the node sN is state N.
type automaton struct {
	Diagnostics []diagnostic `json:"diagnostics"`
	States      int          `json:"states"` // 0 after an error
	DOT         string       `json:"dot"`    // "" if it is too large to draw
	Table       string       `json:"table"`
	Working     string       `json:"working"`
	Run         []moment     `json:"run"` // before each symbol of the input, and after the last
}

type moment struct {
	States  []automata.State `json:"states"`
	Accepts bool             `json:"accepts"`
}

// operand reads a table if the text has several lines, and otherwise an expression.
func (q question) operand(text string) (*automata.Expr, *automata.NFA, error) {
	if strings.Contains(strings.TrimSpace(text), "\n") {
		nfa, err := automata.ParseTable(text)
		return nil, nfa, err
	}
	e, err := automata.ParseIn(automata.Notation(q.Notation), text)
	if err != nil {
		return nil, nil, err
	}
	return e, automata.Thompson(e, nil), nil
}

func (q question) automaton() (automaton, error) {
	d := newDocument(q.Text)
	var found reporter.ErrorReporter
	var working, table clipped
	e, nfa, err := q.operand(d.Text())
	if e != nil && q.Notation != string(automata.Textbook) && automata.LooksLikeTextbook(q.Text) {
		found.Report(reporter.Diagnostic{
			Severity: reporter.Note,
			Code:     reporter.Notation,
			Message:  "here r+ is one or more of r; if r+s is a choice, choose the textbook notation",
		})
	}
	if message := automata.NoteStraySign(q.Text); e != nil && message != "" {
		found.Report(reporter.Diagnostic{Severity: reporter.Note, Code: reporter.Notation, Message: message})
	}
	if err == nil {
		nfa, err = construct(q.Stage, e, nfa, &working)
	}
	if mistake, ok := errors.AsType[*automata.SyntaxError](err); ok {
		found.Report(reporter.Diagnostic{Message: mistake.Message, Span: syntax.SpanOf(mistake.Start, mistake.End)})
		nfa = nil
		err = nil
	}
	a := automaton{Diagnostics: d.diagnostics(found.Finish(d.Source)), Run: []moment{}}
	if err != nil || nfa == nil {
		return a, err
	}
	var dot strings.Builder
	err = nfa.WriteTable(&table)
	if nfa.Len() <= mostDrawn/2 {
		err = nfa.WriteDOT(&dot)
	}
	a.States = nfa.Len()
	a.DOT = dot.String()
	a.Table = table.String()
	a.Working = working.String()
	a.Run = run(nfa, q.Input)
	return a, err
}

func construct(stage string, e *automata.Expr, nfa *automata.NFA, working io.Writer) (_ *automata.NFA, err error) {
	var dfa *automata.DFA
	switch {
	case stage == "nfa" && e == nil:
		return nfa, nil
	case stage == "nfa":
		return automata.Thompson(e, working), nil
	case stage == "direct" && e == nil:
		return nil, errors.New("the direct construction needs a regular expression, not a table")
	case stage == "direct":
		dfa, err = automata.Direct(e, working)
	case stage == "dfa":
		dfa, err = nfa.Determinise(working)
	default:
		dfa, err = nfa.AsDFA(working)
		if err == nil {
			dfa = dfa.Minimise(working)
		}
	}
	if err != nil {
		return nil, err
	}
	return dfa.NFA(), nil
}

func run(nfa *automata.NFA, input string) (moments []moment) {
	simulation := automata.NewSimulation(nfa)
	states := simulation.Begin()
	for _, symbol := range input + " " { // The last moment is before this blank.
		moments = append(moments,
			moment{append([]automata.State{}, states[:min(len(states), mostDrawn)]...), nfa.Accepted(states) != 0})
		states = simulation.Step(states, symbol)
		if len(moments) > mostRows {
			break
		}
	}
	return moments
}

func (q question) compare() (string, error) {
	_, first, err := q.operand(q.Text)
	if err != nil {
		return "", fmt.Errorf("in the first: %w", err)
	}
	_, second, err := q.operand(q.Other)
	if err != nil {
		return "", fmt.Errorf("in the second: %w", err)
	}
	verdict, _, err := automata.Compare(first, second)
	return verdict, err
}
