package lexgen

// Like driver.go, this file is part of every scanner that emit.go writes.

import (
	"strings"
	"unicode/utf8"
)

// A node is a value or a step of an action, as package actions has read it.
type node struct {
	op     string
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
	case "if":
		if d.value(&n.parts[0]) != 0 {
			return d.perform(n.parts[1].parts)
		}
		return d.perform(n.parts[2].parts)
	case "switch":
		if d.perform(n.parts) == returns {
			return returns
		}
	case "break":
		return breaks
	case "begin":
		d.begin(d.value(&n.parts[0]))
	case "push":
		d.stack = append(d.stack, d.condition)
		d.begin(d.value(&n.parts[0]))
	case "pop":
		if len(d.stack) == 0 {
			d.report("there is no start condition to pop", false, d.start, d.offset)
			d.stopped = true
			return returns
		}
		d.begin(d.stack[len(d.stack)-1])
		d.stack, d.hasChanged = d.stack[:len(d.stack)-1], true
	case "more":
		d.keepsText = true
	case "less":
		d.offset = d.offsetOf(max(0, d.value(&n.parts[0])))
	case "error", "warning":
		const longest = 40
		matched := strings.ToValidUTF8(d.text[d.start:min(d.offset, d.start+longest)], "")
		d.report(strings.ReplaceAll(n.text, "\x00", matched), n.op == "warning", d.start, d.offset)
	case "stop":
		d.stopped = true
		return returns
	case "return", "return-char", "return-text":
		d.kind = d.kindOf(n)
		return returns
	default:
		d.value(n)
	}
	return goesOn
}

func (d *driver) begin(condition int) {
	if 0 <= condition && condition < len(d.atEnd) && condition != d.condition {
		d.condition, d.hasChanged = condition, true
	}
}

func (d *driver) kindOf(n *node) string {
	switch n.op {
	case "return-text":
		return d.text[d.start:d.offset]
	case "return-char":
		at := d.offsetOf(max(0, d.value(&n.parts[0].parts[0])))
		_, size := utf8.DecodeRuneInString(d.text[at:d.offset])
		return d.text[at : at+size]
	}
	return n.text
}

// offsetOf returns where character i of the match is. For flex, a character is a byte.
func (d *driver) offsetOf(i int) int {
	if d.alphabet == nil {
		return d.start + min(i, d.offset-d.start)
	}
	for at := range d.text[d.start:d.offset] {
		if i--; i < 0 {
			return d.start + at
		}
	}
	return d.offset
}

func (d *driver) value(n *node) int {
	matched := d.text[d.start:d.offset]
	switch n.op {
	case "number":
		return n.number
	case "variable":
		return d.variables[n.number]
	case "=":
		value := d.value(&n.parts[0])
		d.hasChanged = d.hasChanged || d.variables[n.number] != value
		d.variables[n.number] = value
		return value
	case "if":
		return d.value(&n.parts[2-truth(d.value(&n.parts[0]) != 0)])
	case "&&":
		return truth(d.value(&n.parts[0]) != 0 && d.value(&n.parts[1]) != 0)
	case "||":
		return truth(d.value(&n.parts[0]) != 0 || d.value(&n.parts[1]) != 0)
	case "length":
		if d.alphabet == nil {
			return len(matched)
		}
		return utf8.RuneCountInString(matched)
	case "char":
		for _, c := range d.text[d.offsetOf(max(0, d.value(&n.parts[0]))):d.offset] {
			return int(c)
		}
		return 0
	case "compare":
		return strings.Compare(matched, n.text)
	case "integer":
		return leadingInteger(matched)
	case "condition":
		return d.condition
	case "top":
		if len(d.stack) == 0 {
			return 0
		}
		return d.stack[len(d.stack)-1]
	}
	return calculate(d.value(&n.parts[0]), n.op, d.value(&n.parts[1]))
}

func calculate(a int, operator string, b int) int {
	switch {
	case operator == "+":
		return a + b
	case operator == "-":
		return a - b
	case operator == "*":
		return a * b
	case operator == "/" && b != 0:
		return a / b
	case operator == "%" && b != 0:
		return a % b
	case operator == "!=":
		return truth(a != b)
	}
	return truth(a == b && strings.Contains(operator, "=") || a < b && operator[0] == '<' || a > b && operator[0] == '>')
}

func leadingInteger(text string) (n int) {
	const largest = int(^uint(0)>>1)/10 - 1
	digits, isNegative := strings.CutPrefix(strings.TrimPrefix(text, "+"), "-")
	for i := 0; i < len(digits) && '0' <= digits[i] && digits[i] <= '9' && n < largest; i++ {
		n = 10*n + int(digits[i]-'0')
	}
	return n * (1 - 2*truth(isNegative))
}

func truth(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
