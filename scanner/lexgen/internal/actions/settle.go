package actions

import (
	"reflect"
	"slices"
	"strings"
)

// settle finds the variables that can be followed and that matter, and leaves of each
// action only the steps that change the scan.
func (s *scope) settle(readers []*reader) (programs []Program, variables []int) {
	s.loseUntilStable(readers)
	anyReturns := slices.ContainsFunc(readers, func(r *reader) bool { return slices.ContainsFunc(r.program.Steps, returnsToken) })
	matters := make([]bool, len(s.variables))
	// Keeping an assignment may make another variable matter. Long chains of that are lost.
	for round, isStable := 0, false; !isStable; round++ {
		before := slices.Clone(matters)
		programs = programs[:0]
		for _, r := range readers {
			p := pruner{reader: *r, matters: matters, anyReturns: anyReturns}
			programs = append(programs, p.prune())
		}
		if isStable = slices.Equal(before, matters); round == mostRounds {
			for i := range matters {
				matters[i] = true
			}
		}
	}
	for _, v := range s.variables {
		variables = append(variables, v.first)
	}
	return programs, variables
}

const mostRounds = 10

func (s *scope) loseUntilStable(readers []*reader) {
	for round := 0; ; round++ {
		before := slices.Clone(s.variables)
		for _, r := range readers {
			s.loseAssigned(node("block", r.program.Steps...), round >= mostRounds)
		}
		if slices.Equal(before, s.variables) {
			return
		}
	}
}

// loseAssigned gives up on each variable that gets an unknown value, or gets one in unknown cases.
func (s *scope) loseAssigned(n Node, isUnsure bool) {
	if n.Op == "=" && (isUnsure || !s.isKnown(n.Parts[0])) {
		s.variables[n.Number].isLost = true
	}
	for i, part := range n.Parts {
		isGuarded := i > 0 && (n.Op == "if" || n.Op == "&&" || n.Op == "||") && !s.isKnown(n.Parts[0])
		s.loseAssigned(part, isUnsure || isGuarded || n.Op == "loop")
	}
}

func (s *scope) isKnown(value Node) bool {
	if value.Op == "variable" || value.Op == "=" {
		if v := s.variables[value.Number]; v.isLost || !v.isSet {
			return false
		}
	}
	return value.Op != "unknown" && !slices.ContainsFunc(value.Parts, func(part Node) bool { return !s.isKnown(part) })
}

func returnsToken(n Node) bool {
	return strings.HasPrefix(n.Op, "return") || slices.ContainsFunc(n.Parts, returnsToken)
}

func fails(n Node) bool {
	isErrorToken := n.Op == "return" && strings.Contains(strings.ToLower(n.Text), "error")
	return isErrorToken || n.Op == "error" || n.Op == "stop" || slices.ContainsFunc(n.Parts, fails)
}

// A pruner leaves out of one action what changes nothing.
type pruner struct {
	reader
	matters    []bool
	anyReturns bool
	hasFailed  bool // it has reported an error
}

func (p *pruner) prune() Program {
	p.program.Steps = p.steps(p.program.Steps...)
	p.program.Returns = slices.ContainsFunc(p.program.Steps, returnsToken)
	if p.mayReturn != "" && p.anyReturns && len(p.program.Steps) == 0 && !strings.ContainsAny(p.rule.Pattern, " \t") && !strings.Contains(p.rule.Pattern, `\`) {
		p.doubt("the spec does not define " + p.mayReturn + ", which may return a token")
	}
	return p.program
}

// steps returns what is left of some steps, up to one that ends the action.
func (p *pruner) steps(nodes ...Node) (kept []Node) {
	for _, n := range nodes {
		kept = append(kept, p.step(n)...)
		if last := len(kept) - 1; last >= 0 && (kept[last].Op == "stop" || kept[last].Op == "break" || strings.HasPrefix(kept[last].Op, "return")) {
			break
		}
	}
	return kept
}

func (p *pruner) step(n Node) []Node {
	switch n.Op {
	case "if":
		return p.choice(n)
	case "switch":
		if n.Parts = p.steps(n.Parts...); slices.ContainsFunc(n.Parts, breaks) {
			return []Node{n}
		}
		return n.Parts
	case "loop":
		if slices.ContainsFunc(p.steps(n.Parts...), changesScan) {
			p.doubt("its '" + n.Text + "' is ignored")
		}
		return nil
	case "begin", "push", "less", "return-char":
		return p.withOperand(n)
	case "return":
		if i, isVariable := p.numbers[n.Text]; isVariable && n.Text[0] > 'Z' && (p.variables[i].isSet || p.variables[i].isLost) {
			p.doubt(namedByVariable)
		}
	case "quit", "grumble": // A fallback that prints is a complaint only where other rules return tokens.
		if p.hasFailed || n.Op == "grumble" && (!p.anyReturns || slices.ContainsFunc(p.program.Steps, returnsToken)) {
			return nil
		}
		n.Op, p.hasFailed = "error", true
	case "error":
		p.hasFailed = true
	case "=":
		if !p.matters[n.Number] || !p.isKnown(n) {
			return p.steps(n.Parts...)
		}
		p.keep(n)
	case "warning", "pop", "more", "stop", "break", "return-text":
	default:
		return p.steps(n.Parts...)
	}
	return []Node{n}
}

func breaks(n Node) bool { return n.Op == "break" || slices.ContainsFunc(n.Parts, breaks) }

func changesScan(n Node) bool {
	switch n.Op {
	case "if":
		return slices.ContainsFunc(n.Parts[1:], changesScan)
	case "block", "switch":
		return slices.ContainsFunc(n.Parts, changesScan)
	}
	return n.Op != "break" && n.Op != "="
}

func (p *pruner) withOperand(n Node) []Node {
	switch operand := n.Parts[0]; {
	case p.isKnown(operand):
		p.keep(operand)
		n.Parts = []Node{{Op: operand.Op, Number: operand.Number, Parts: operand.Parts}}
		return []Node{n}
	case operand.Op == "variable" && operand.Text != "" && !p.variables[operand.Number].isSet && !p.variables[operand.Number].isLost:
		p.program.Mistake = operand.Text
	default:
		p.doubt("it steers the scanner by a value that is not followed, which is ignored")
	}
	return nil
}

// keep notes that the variables in a value matter.
func (p *pruner) keep(value Node) {
	if value.Op == "variable" || value.Op == "=" {
		p.matters[value.Number] = true
	}
	for _, part := range value.Parts {
		p.keep(part)
	}
}

func (p *pruner) choice(n Node) []Node {
	condition, failedBefore := n.Parts[0], p.hasFailed
	then := p.steps(n.Parts[1])
	p.hasFailed = failedBefore
	otherwise := p.steps(n.Parts[2])
	switch p.hasFailed = failedBefore; {
	case reflect.DeepEqual(then, otherwise):
		return append(p.steps(condition), then...)
	case p.isKnown(condition):
		p.keep(condition)
		return []Node{node("if", condition, node("block", then...), node("block", otherwise...))}
	case slices.ContainsFunc(then, fails):
		p.doubt("the condition of its 'if' is not followed, so the branch that reports no error is taken")
		return otherwise
	case len(then) == 0 && slices.ContainsFunc(otherwise, returnsToken) && !slices.ContainsFunc(otherwise, fails):
		p.doubt("the condition of its 'if' is not followed, so the branch that returns a token is taken")
		return otherwise
	}
	p.doubt("the condition of its 'if' is not followed, so the first branch is taken")
	return then
}
