package lexgen

// Like driver.go, this file is part of every scanner that emit.go writes.

import (
	"strings"
	"unicode/utf8"

	"minijava/scanner/lexgen/internal/actions"
)

// A node is a value or a step of an action, as package actions has read it.
type node struct {
	op     actions.Op
	number int
	text   string
	parts  []node
}

// An ending says why steps stopped before their end.
type ending int

const (
	goesOn ending = iota
	breaks
	returns
)

// perform takes steps for the current match. It leaves any token's kind in d.kind.
func (d *driver) perform(steps []node) ending {
	for i := range steps {
		if end := d.step(&steps[i]); end != goesOn {
			return end
		}
	}
	return goesOn
}

func (d *driver) step(n *node) ending {
	switch n.op {
	case actions.OpIf:
		return d.perform(d.branchOf(n).parts)
	case actions.OpSwitch:
		if d.perform(n.parts) == returns {
			return returns
		}
	case actions.OpBreak:
		return breaks
	case actions.OpBegin:
		d.begin(d.operand(n))
	case actions.OpPush:
		d.stack = append(d.stack, d.condition)
		d.begin(d.operand(n))
	case actions.OpPop:
		return d.pop()
	case actions.OpMore:
		d.keepsText = true
	case actions.OpLess:
		d.offset = d.offsetOf(d.operand(n))
	case actions.OpError, actions.OpWarning:
		const longest = 40
		matched := strings.ToValidUTF8(d.text[d.start:min(d.offset, d.start+longest)], "")
		message := strings.ReplaceAll(n.text, actions.MatchMark, matched)
		d.report(message, n.op == actions.OpWarning, d.start, d.offset)
	case actions.OpStop:
		d.stopped = true
		d.hasQuit = n.number != 0
		return returns
	case actions.OpReturn, actions.OpReturnChar, actions.OpReturnText:
		d.kind = d.kindOf(n)
		return returns
	default:
		d.value(n)
	}
	return goesOn
}

// operand returns the value of the first part of n.
func (d *driver) operand(n *node) int { return d.value(&n.parts[0]) }

// branchOf returns the part of an "if" that its condition chooses.
func (d *driver) branchOf(n *node) *node {
	if d.operand(n) != 0 {
		return &n.parts[1]
	}
	return &n.parts[2]
}

func (d *driver) begin(condition int) {
	isDeclared := 0 <= condition && condition < len(d.atEnd)
	if isDeclared && condition != d.condition {
		d.condition = condition
		d.hasChanged = true
	}
}

func (d *driver) pop() ending {
	if len(d.stack) == 0 {
		d.report("there is no start condition to pop", false, d.start, d.offset)
		d.stopped = true
		return returns
	}
	top := len(d.stack) - 1
	d.begin(d.stack[top])
	d.stack = d.stack[:top]
	d.hasChanged = true
	return goesOn
}

func (d *driver) kindOf(n *node) string {
	switch n.op {
	case actions.OpReturnText:
		return d.text[d.start:d.offset]
	case actions.OpReturnChar:
		rest := d.matchFrom(&n.parts[0])
		_, size := utf8.DecodeRuneInString(rest)
		return rest[:size]
	}
	return n.text
}

// matchFrom returns the match from the character that a node stands for.
func (d *driver) matchFrom(character *node) string {
	return d.text[d.offsetOf(d.operand(character)):d.offset]
}

// offsetOf returns where character i of the match is. For flex, a character is a byte.
func (d *driver) offsetOf(i int) int {
	i = max(0, i)
	if d.alphabet == nil {
		return d.start + min(i, d.offset-d.start)
	}
	for at := range d.text[d.start:d.offset] {
		if i == 0 {
			return d.start + at
		}
		i--
	}
	return d.offset
}

func (d *driver) value(n *node) int {
	matched := d.text[d.start:d.offset]
	switch n.op {
	case actions.OpNumber:
		return n.number
	case actions.OpVariable:
		return d.variables[n.number]
	case actions.OpAssign:
		value := d.operand(n)
		d.hasChanged = d.hasChanged || d.variables[n.number] != value
		d.variables[n.number] = value
		return value
	case actions.OpIf:
		return d.value(d.branchOf(n))
	case actions.OpAnd:
		return truth(d.operand(n) != 0 && d.value(&n.parts[1]) != 0)
	case actions.OpOr:
		return truth(d.operand(n) != 0 || d.value(&n.parts[1]) != 0)
	case actions.OpLength:
		if d.alphabet == nil {
			return len(matched)
		}
		return utf8.RuneCountInString(matched)
	case actions.OpChar:
		return firstCharacter(d.matchFrom(n))
	case actions.OpCompare:
		return strings.Compare(matched, n.text)
	case actions.OpInteger:
		return leadingInteger(matched)
	case actions.OpCondition:
		return d.condition
	case actions.OpTop:
		if len(d.stack) == 0 {
			return 0
		}
		return d.stack[len(d.stack)-1]
	}
	return calculate(d.operand(n), n.op, d.value(&n.parts[1]))
}

// calculate gives 0 for a division by 0.
func calculate(a int, operator actions.Op, b int) int {
	switch operator {
	case actions.OpAdd:
		return a + b
	case actions.OpSubtract:
		return a - b
	case actions.OpMultiply:
		return a * b
	case actions.OpDivide:
		if b != 0 {
			return a / b
		}
	case actions.OpRemainder:
		if b != 0 {
			return a % b
		}
	case actions.OpEqual:
		return truth(a == b)
	case actions.OpNotEqual:
		return truth(a != b)
	case actions.OpBelow:
		return truth(a < b)
	case actions.OpAtMost:
		return truth(a <= b)
	case actions.OpAbove:
		return truth(a > b)
	case actions.OpAtLeast:
		return truth(a >= b)
	}
	return 0
}

// firstCharacter gives 0 for no text, like the NUL that ends a string in C.
func firstCharacter(text string) int {
	if text == "" {
		return 0
	}
	c, _ := utf8.DecodeRuneInString(text)
	return int(c)
}

// leadingInteger is C's atoi, but stops before it would overflow.
func leadingInteger(text string) (n int) {
	const largestInt = int(^uint(0) >> 1)
	digits, isNegative := strings.CutPrefix(strings.TrimPrefix(text, "+"), "-")
	for _, c := range digits {
		if c < '0' || c > '9' || n >= largestInt/10-1 {
			break
		}
		n = 10*n + int(c-'0')
	}
	if isNegative {
		return -n
	}
	return n
}

func truth(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
