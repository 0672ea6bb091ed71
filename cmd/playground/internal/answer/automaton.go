package answer

import (
	"errors"
	"slices"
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
	Given       string       `json:"given"` // the picture of what the steps work on; "" for none
	Steps       []step       `json:"steps"`
	Input       string       `json:"input"` // as it was read
	Run         []moment     `json:"run"`   // before each symbol of the input, and after the last
}

type moment struct {
	States  []automata.State `json:"states"`
	Accepts bool             `json:"accepts"`
}

// read returns a reading with no automaton after a mistake. That is among the diagnostics.
func (q question) read(text string) (automata.Reading, []diagnostic, error) {
	if isBlank(text) {
		return automata.Reading{}, []diagnostic{}, nil
	}
	d := newDocument(text)
	reader := automata.Reader{Notation: automata.Notation(q.Notation)}
	read := reader.Any
	if !strings.ContainsAny(strings.TrimSpace(text), "\n<") {
		read = reader.Expression
	}
	reading, err := read(d.Text())
	if reading.MayBeTextbook {
		const message = "here r+ is one or more of r; if r+s is a choice, choose the textbook notation"
		reading.Doubts = append(reading.Doubts, automata.Warning{Message: message})
	}
	var found reporter.ErrorReporter
	for _, warning := range reading.Doubts {
		found.Report(reporter.Diagnostic{
			Severity: reporter.Note, Code: reporter.Notation,
			Message: warning.Message, Span: syntax.SpanOf(warning.Start, warning.End),
		})
	}
	if mistake, ok := errors.AsType[*automata.SyntaxError](err); ok {
		found.Report(reporter.Diagnostic{Message: mistake.Message, Span: syntax.SpanOf(mistake.Start, mistake.End)})
		err = nil
	}
	return reading, d.diagnostics(found.Finish(d.Source)), err
}

func (q question) automaton() (automaton, error) {
	reading, diagnostics, err := q.read(q.Text)
	a := automaton{Diagnostics: diagnostics, Steps: []step{}, Run: []moment{}}
	if err != nil || reading.NFA == nil {
		return a, err
	}
	var shown working
	given, made, err := construct(q.Stage, reading, &shown)
	if err != nil {
		return a, err
	}
	var table clipped
	err = made.WriteTable(&table)
	a.States = made.Len()
	a.DOT = drawingOf(made)
	a.Given = drawingOf(given)
	if q.Stage == "direct" {
		a.Given = drawingOfTree(reading)
	}
	a.Table = table.String()
	a.Steps = append(a.Steps, shown.steps...)
	if !slices.Contains([]string{"ε", "ϵ", "λ", "Λ"}, q.Input) { // These stand for the empty string.
		a.Input = q.Input
	}
	a.Run = run(made, a.Input)
	return a, err
}

func drawingOf(nfa *automata.NFA) string {
	var dot strings.Builder
	if nfa != nil && nfa.Len() <= mostStates {
		_ = nfa.WriteDOT(&dot) // A builder takes all.
	}
	return dot.String()
}

func drawingOfTree(reading automata.Reading) string {
	var dot strings.Builder
	if reading.NFA.Len() <= mostStates { // The tree has about as many nodes.
		_ = reading.Expr.WriteTreeDOT(&dot)
	}
	return dot.String()
}

// construct returns the automaton that the steps are about, if there is one, and the result.
func construct(stage string, reading automata.Reading, steps *working) (given, made *automata.NFA, err error) {
	var dfa *automata.DFA
	switch {
	case stage == "nfa" && reading.Expr == nil:
		return nil, reading.NFA, nil
	case stage == "nfa":
		return nil, automata.Thompson(reading.Expr, steps), nil
	case stage == "direct" && reading.Expr == nil:
		return nil, nil, errors.New("the direct construction needs a regular expression, not a table")
	case stage == "direct":
		dfa, err = automata.Direct(reading.Expr, steps)
	case stage == "dfa":
		given = reading.NFA
		dfa, err = given.Determinise(steps)
	default:
		return minimise(reading.NFA, steps)
	}
	if err != nil {
		return nil, nil, err
	}
	return given, dfa.NFA(), nil
}

// minimise leaves out the subset construction, which has a tab of its own.
func minimise(nfa *automata.NFA, steps *working) (given, made *automata.NFA, err error) {
	var before working
	dfa, err := nfa.AsDFA(&before)
	if err != nil {
		return nil, nil, err
	}
	for _, earlier := range before.steps {
		if len(earlier.Apart) > 0 { // These are unreachable, and so are not in the picture.
			steps.WriteStep(automata.Step{Text: earlier.Text})
		}
	}
	return dfa.NFA(), dfa.Minimise(steps).NFA(), nil
}

func run(nfa *automata.NFA, input string) (moments []moment) {
	simulation := automata.NewSimulation(nfa)
	states := simulation.Begin()
	for _, symbol := range input + " " { // The last moment is before this blank.
		moments = append(moments,
			moment{append([]automata.State{}, states[:min(len(states), mostStates)]...), nfa.Accepted(states) != 0})
		states = simulation.Step(states, symbol)
		if len(moments) > mostSteps {
			break
		}
	}
	return moments
}

// A comparison has the diagnostics of the second language. It has no verdict if either has a mistake.
type comparison struct {
	Diagnostics []diagnostic `json:"diagnostics"`
	Verdict     string       `json:"verdict"`
}

func (q question) compare() (c comparison, err error) {
	first, _, _ := q.read(q.Text) // Its own box shows what is wrong with it.
	second, diagnostics, err := q.read(q.Other)
	c.Diagnostics = diagnostics
	if err != nil || first.NFA == nil || second.NFA == nil {
		return c, err
	}
	verdict, isEqual, err := automata.Compare(first.NFA, second.NFA)
	c.Verdict = verdict
	if warning := automata.WarningOnSymbols(first.NFA, second.NFA); warning != "" && !isEqual {
		c.Verdict += "; " + warning
	}
	return c, err
}
