package actions

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
)

// settle finds the variables that can be followed and that matter, and leaves of each
// action only the steps that change the scan.
func (s *scope) settle(readers []*reader) (programs []Program, variables []int) {
	s.loseUntilStable(readers)
	anyReturns := slices.ContainsFunc(readers, func(r *reader) bool { return returnsToken(r.program.Steps) })
	matters := make([]bool, len(s.variables))
	// Keeping an assignment may make another variable matter. After long chains of that, all do.
	for round := 0; ; round++ {
		before := slices.Clone(matters)
		programs = programs[:0]
		for _, r := range readers {
			p := pruner{reader: *r, matters: matters, anyReturns: anyReturns}
			programs = append(programs, p.prune())
		}
		if slices.Equal(before, matters) {
			break
		}
		if round == mostRounds {
			matters = slices.Repeat([]bool{true}, len(matters))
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
			s.loseAssigned(node(OpBlock, r.program.Steps...), round >= mostRounds)
		}
		if slices.Equal(before, s.variables) {
			return
		}
	}
}

// loseAssigned gives up on each variable that gets an unknown value, or gets one in unknown cases.
func (s *scope) loseAssigned(n Node, isUnsure bool) {
	if n.Op == OpAssign && (isUnsure || !s.isKnown(n.Parts[0])) {
		s.variables[n.Number].isLost = true
	}
	for i, part := range n.Parts {
		isGuarded := i > 0 && n.is(OpIf, OpAnd, OpOr) && !s.isKnown(n.Parts[0])
		s.loseAssigned(part, isUnsure || isGuarded || n.Op == opLoop)
	}
}

func (s *scope) isKnown(value Node) bool {
	if value.Op == OpVariable || value.Op == OpAssign {
		if v := s.variables[value.Number]; v.isLost || !v.isSet {
			return false
		}
	}
	isUnknown := func(part Node) bool { return !s.isKnown(part) }
	return value.Op != opUnknown && !slices.ContainsFunc(value.Parts, isUnknown)
}

// fails reports whether a step may report an error, return a token for one, or end the scan.
func fails(n Node) bool {
	isErrorToken := n.Op == OpReturn && strings.Contains(strings.ToLower(n.Text), "error")
	return isErrorToken || n.is(OpError, OpStop) || slices.ContainsFunc(n.Parts, fails)
}

// A pruner leaves out of one action what changes nothing.
type pruner struct {
	reader
	matters    []bool
	anyReturns bool
	hasFailed  bool // it has reported an error
}

func (p *pruner) prune() Program {
	p.program.LastKind = lastKindIn(p.program.Steps)
	p.program.Steps = p.steps(p.program.Steps...)
	p.program.Returns = returnsToken(p.program.Steps)
	mayBeBlanks := strings.ContainsAny(p.rule.Pattern, " \t\\") // which nobody makes a token of
	doesNothing := len(p.program.Steps) == 0
	if p.mayReturn != "" && p.anyReturns && doesNothing && !mayBeBlanks {
		p.warn("the spec does not define " + p.mayReturn + ", which may return a token")
	}
	return p.program
}

// steps returns what is left of some steps, up to one that ends the action.
func (p *pruner) steps(nodes ...Node) (kept []Node) {
	for _, n := range nodes {
		kept = append(kept, p.step(n)...)
		if len(kept) > 0 && kept[len(kept)-1].endsAction() {
			break
		}
	}
	return kept
}

func (p *pruner) step(n Node) []Node {
	switch n.Op {
	case OpIf:
		return p.choice(n)
	case OpSwitch:
		n.Parts = p.steps(n.Parts...)
		if holds(n.Parts, OpBreak) {
			return []Node{n}
		}
		return n.Parts
	case opLoop:
		if slices.ContainsFunc(p.steps(n.Parts...), changesScan) {
			p.warn("its '" + n.Text + "' is ignored")
		}
		return nil
	case OpBegin, OpPush, OpLess, OpReturnChar:
		return p.withOperand(n)
	case OpReturn:
		if i, ok := p.numbers[n.Text]; ok && !isCapitalised(n.Text) && p.variables[i].exists() {
			p.warn(namedByVariable)
		}
	case opQuit, opFallbackPrint:
		isJustOutput := n.Op == opFallbackPrint && (!p.anyReturns || returnsToken(p.program.Steps))
		if p.hasFailed || isJustOutput {
			return nil
		}
		n.Op = OpError
		p.hasFailed = true
	case OpError:
		p.hasFailed = true
	case OpAssign:
		if !p.matters[n.Number] || !p.isKnown(n) {
			return p.steps(n.Parts...)
		}
		p.keep(n)
	case OpWarning, OpPop, OpMore, OpStop, OpBreak, OpReturnText:
	default:
		return p.steps(n.Parts...)
	}
	return []Node{n}
}

func changesScan(n Node) bool {
	switch n.Op {
	case OpIf:
		return slices.ContainsFunc(n.Parts[1:], changesScan)
	case OpBlock, OpSwitch:
		return slices.ContainsFunc(n.Parts, changesScan)
	}
	return n.Op != OpBreak && n.Op != OpAssign
}

// withOperand keeps a step only if its value can be followed.
func (p *pruner) withOperand(n Node) []Node {
	switch operand := n.Parts[0]; {
	case p.isKnown(operand):
		p.keep(operand)
		n.Parts = []Node{{Op: operand.Op, Number: operand.Number, Parts: operand.Parts}}
		return []Node{n}
	case operand.Op == OpVariable && operand.Text != "" && !p.variables[operand.Number].exists(): // "BEGIN(COMENT)"
		p.program.Mistake = operand.Text
	default:
		p.warn("it steers the scanner by a value that is not followed, which is ignored")
	}
	return nil
}

// keep notes that the variables in a value matter.
func (p *pruner) keep(value Node) {
	if value.Op == OpVariable || value.Op == OpAssign {
		p.matters[value.Number] = true
	}
	for _, part := range value.Parts {
		p.keep(part)
	}
}

// choice keeps an "if" whose condition can be followed. Of any other it keeps the likelier branch.
func (p *pruner) choice(n Node) []Node {
	condition := n.Parts[0]
	failedBefore := p.hasFailed
	then := p.steps(n.Parts[1])
	p.hasFailed = failedBefore
	otherwise := p.steps(n.Parts[2])
	p.hasFailed = failedBefore
	switch {
	case reflect.DeepEqual(then, otherwise):
		return append(p.steps(condition), then...)
	case p.isKnown(condition):
		p.keep(condition)
		return []Node{node(OpIf, condition, node(OpBlock, then...), node(OpBlock, otherwise...))}
	case slices.ContainsFunc(then, fails):
		p.warn("the condition of its 'if' is not followed, so the branch that reports no error is taken")
		return otherwise
	case len(then) == 0 && returnsToken(otherwise) && !slices.ContainsFunc(otherwise, fails):
		p.warn("the condition of its 'if' is not followed, so the branch that returns a token is taken")
		return otherwise
	}
	p.warn("the condition of its 'if' is not followed, so the first branch is taken")
	return then
}

func lastKindIn(steps []Node) (kind string) {
	for _, step := range steps {
		kind = cmp.Or(lastKindIn(step.Parts), kind)
		if step.Op == OpReturn && !fails(step) {
			kind = step.Text
		}
	}
	return kind
}
