package structure

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"minijava/syntax/spelling"
)

// A Finding is how one check went. Its zero value is a pass.
type Finding struct {
	Fault    string // what the front end does wrong, as in "loses the name 'alpha'"; "" for nothing
	Expected string
	// IsOpen says that the output does not show enough to tell. The check then counts as passed.
	IsOpen bool
}

// Outputs holds what a front end printed for each program that it accepted.
type Outputs map[string]string

// A judge knows the habits of one front end.
type judge struct {
	Outputs
	isSteady bool // Even its numbers are the same from run to run.
	// keepsParentheses is set if they leave a trace in the tree. They may add a node, and they may replace
	// some words, as when "inParens=false" becomes "inParens=true".
	keepsParentheses bool
	replacedWords    []string
	isMirrored       bool // It prints all children from the last to the first.
}

// Judge returns a finding for each check. One that lacks an output is left at its zero value. The probe's
// program must have been run twice, and again is its second output. An error says why the front end cannot be judged.
func (p Plan) Judge(outputs Outputs, again string) ([]Finding, error) {
	j := judge{Outputs: outputs}
	if err := j.learnHabits(p, again); err != nil {
		return nil, err
	}
	findings := make([]Finding, len(p.Checks))
	for i, check := range p.Checks {
		if j.hasOutputsFor(check) {
			findings[i] = j.judge(check)
		}
	}
	return findings, j.checkShowsATree(p, findings)
}

func (j judge) hasOutputsFor(c Check) bool {
	return !slices.ContainsFunc(c.Programs(), func(program string) bool {
		_, has := j.Outputs[program]
		return !has
	})
}

func (j judge) outputFor(c Check, code string) output {
	return outputOf(j.Outputs[c.ProgramWith(code)], code)
}

func (j *judge) learnHabits(p Plan, again string) error {
	probe := p.Probe
	first := j.outputFor(probe, probe.Code)
	second := outputOf(again, probe.Code)
	switch {
	case !j.hasOutputsFor(probe):
		return fmt.Errorf("it does not accept even %s", quoted(probe.ProgramWith(probe.Code)))
	case len(first.missing(probe.Names)) == len(probe.Names):
		return fmt.Errorf("it prints no tree: its output for %s lacks %s", quoted(probe.Code), listed(probe.Names, "and"))
	case !slices.Equal(first.words(), second.words()):
		return errors.New("it prints other words each time for the same program")
	}
	j.isSteady = first.text == second.text
	j.isMirrored = j.reversesAll(p.Checks)
	if probe.Same != "" {
		inParentheses := j.outputFor(probe, probe.Same).words()
		j.keepsParentheses = !slices.Equal(first.words(), inParentheses)
		j.replacedWords = rarerIn(inParentheses, first.words())
	}
	return nil
}

// rarerIn returns the words that come less often in one output than they do in another.
func rarerIn(words, others []string) (rarer []string) {
	surplus := map[string]int{}
	for _, word := range words {
		surplus[word]++
	}
	for _, word := range others {
		surplus[word]--
		if surplus[word] == -1 {
			rarer = append(rarer, word)
		}
	}
	return rarer
}

// reversesAll tells a tree that is drawn on its side from a list that was built backwards. The former reverses operands too.
func (j judge) reversesAll(checks []Check) bool {
	reversed := 0
	for _, c := range checks {
		if c.Topic != Order || c.Shuffled != nil || !j.hasOutputsFor(c) {
			continue
		}
		if j.outputFor(c, c.Code).hasInOrder(c.Names) {
			return false
		}
		reversed++
	}
	return reversed > 1
}

// checkShowsATree refuses a front end that passes only because nothing can be told, such as one that lists its tokens.
func (j judge) checkShowsATree(p Plan, findings []Finding) error {
	pairs, open := 0, 0
	for i, c := range p.Checks {
		if c.Pair == TwoLevels && j.hasOutputsFor(c) {
			pairs++
			if findings[i].IsOpen {
				open++
			}
		}
	}
	switch {
	case 2*open > pairs:
		return errors.New("it prints no tree, or one that does not show how operators group")
	case pairs == 0 && !slices.ContainsFunc(p.Checks, j.showsNesting):
		return errors.New("it prints no tree, or one that has neither brackets nor indents")
	}
	return nil
}

// showsNesting reports whether an output has more brackets than its program, or indents that the program lacks.
func (j judge) showsNesting(c Check) bool {
	program := c.ProgramWith(c.Code)
	printed := j.Outputs[program]
	indents := map[int]bool{}
	for line := range strings.Lines(printed) {
		indents[indentOf(line)] = true
	}
	isEcho := slices.Equal(outputOf(printed, "").words(), outputOf(program, "").words())
	return !isEcho && (len(indents) > 2 || countBrackets(printed) > 2*countBrackets(program))
}

func countBrackets(text string) int {
	return strings.Count(text, "(") + strings.Count(text, "[") + strings.Count(text, "{")
}

func (j judge) judge(c Check) Finding {
	if lost := j.outputFor(c, c.Code).missing(c.Names); len(lost) > 0 {
		return Finding{
			Fault:    fmt.Sprintf("leaves %s out of the tree of %s", listed(lost, "and"), quoted(c.Code)),
			Expected: "a tree that has " + listed(c.Names, "and"),
		}
	}
	switch c.Topic {
	case Grouping:
		return j.judgeGrouping(c)
	case Order:
		return j.judgeOrder(c)
	}
	return j.judgeChanges(c)
}

// judgeChanges lets numbers count if it can, since an operator may be printed as one. The
// pieces of code are padded to the same length, so that lines and columns stay the same.
func (j judge) judgeChanges(c Check) Finding {
	own := j.outputFor(c, c.Code)
	for _, code := range c.Unlike {
		other := j.outputFor(c, code)
		if own.text == other.text || !j.isSteady && own.masked == other.masked {
			return Finding{
				Fault:    fmt.Sprintf("prints the same tree for %s as for %s", quoted(c.Code), quoted(code)),
				Expected: "two different trees",
			}
		}
	}
	return Finding{}
}

func (j judge) judgeOrder(c Check) Finding {
	printed := j.outputFor(c, c.Code)
	wanted := slices.Clone(c.Names)
	if j.isMirrored {
		slices.Reverse(wanted)
	}
	if printed.hasInOrder(wanted) || j.ignoresSourceOrder(c) {
		return Finding{}
	}
	return Finding{
		Fault:    fmt.Sprintf("prints %s in the order %s", quoted(c.Code), strings.Join(printed.orderOf(c.Names), ", ")),
		Expected: "the order " + strings.Join(wanted, ", "),
	}
}

// ignoresSourceOrder reports whether declarations are sorted or hashed, which is a fair choice. A
// list that is built wrongly is not: it moves the items of each order in the same way, as by reversing them.
func (j judge) ignoresSourceOrder(c Check) bool {
	moves := func(code string) (places []int) {
		inSource := outputOf(code, code).orderOf(c.Names)
		for _, name := range j.outputFor(c, code).orderOf(c.Names) {
			places = append(places, slices.Index(inSource, name))
		}
		return places
	}
	return slices.ContainsFunc(c.Shuffled, func(code string) bool { return !slices.Equal(moves(code), moves(c.Code)) })
}

func quoted(code string) string { return "'" + strings.Join(strings.Fields(code), " ") + "'" }

func listed(names []string, conjunction string) string {
	all := make([]string, len(names))
	for i, name := range names {
		all[i] = quoted(name)
	}
	return spelling.Listed(all, conjunction)
}
