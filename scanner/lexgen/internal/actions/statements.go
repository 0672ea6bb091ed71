package actions

import (
	"cmp"
	"slices"
)

// A reader reads one action.
type reader struct {
	*scope
	rule    Rule
	whole   code
	tokens  code // what is left
	depth   int
	inCall  bool // it is reading a plain function's body
	program Program

	mayReturn string // a macro that it uses, and the spec does not define
}

// Beyond these, an action is no longer followed.
const deepest, longestAction = 100, 20_000

func (s *scope) read(rule Rule) *reader {
	r := &reader{scope: s, rule: rule, tokens: s.expanded(rule.Code)}
	r.program.IsEmpty = !slices.ContainsFunc(r.tokens, func(token string) bool { return isWordChar(token[0]) })
	if r.tokens.has("REJECT") {
		r.program.Mistake = "flex's REJECT is not supported"
	}
	if _, isDefined := s.macros["YY_USER_ACTION"]; isDefined && rule.Pattern != "" {
		r.tokens = append(append(s.expanded("YY_USER_ACTION"), ";"), r.tokens...)
	}
	if s.isExhausted || len(r.tokens) > longestAction {
		r.tokens, r.program.Mistake = nil, "this action is too long, with its macros expanded"
	}
	r.whole = r.tokens
	r.program.Steps = r.statements(r.tokens).Parts
	return r
}

func (r *reader) doubt(reason string) { r.program.Doubt = cmp.Or(r.program.Doubt, reason) }

func (r *reader) statements(tokens code) Node {
	block, rest := node("block"), r.tokens
	for r.tokens = tokens; len(r.tokens) > 0; {
		block.Parts = append(block.Parts, r.statement())
	}
	r.tokens = rest
	return block
}

// take returns the tokens up to index end, and moves past that many more.
func (r *reader) take(end, more int) code {
	taken := r.tokens[:end]
	r.tokens = r.tokens[min(end+more, len(r.tokens)):]
	return taken
}

func (r *reader) group() code {
	inside, end := r.tokens.group(0)
	r.take(end, 0)
	return inside
}

func (r *reader) got(token string) bool {
	found := r.tokens.at(0) == token
	if found {
		r.take(1, 0)
	}
	return found
}

func (r *reader) statement() Node {
	if r.depth++; r.depth > deepest {
		r.tokens, r.program.Mistake = nil, "this action is nested too deeply"
	}
	defer func() { r.depth-- }()
	switch first := r.tokens.at(0); {
	case first == "{":
		return r.statements(r.group())
	case r.got("if"):
		choice := node("if", r.value(r.group()), r.statement(), node("block"))
		if r.got("else") {
			choice.Parts[2] = r.statement()
		}
		return choice
	case r.got("switch"):
		return r.cases(r.value(r.group()), r.group())
	case r.got("while"), r.got("for"):
		return r.loop(first, r.group(), r.statement())
	case r.got("do"):
		body := r.statement()
		r.got("while")
		if condition := r.group(); condition.String() != "0" && condition.String() != "false" { // which is how a macro makes one statement
			return r.loop("do", condition, body)
		}
		return node("switch", body)
	case r.got("try"), r.got("finally"):
		return r.statement()
	case r.got("catch"):
		r.group()
		r.loseChanged(r.group())
		return node("block")
	}
	return r.simple(r.take(r.tokens.find(";"), 1))
}

// cases writes a switch as a chain of ifs.
func (r *reader) cases(value Node, body code) Node {
	const mostCases = 64
	var labels []Node
	var starts []int // of each label's steps
	var steps []Node
	rest, otherwise := r.tokens, -1
	for r.tokens = body; len(r.tokens) > 0; {
		switch {
		case r.got("case"):
			labels, starts = append(labels, r.value(r.take(r.tokens.find(":"), 1))), append(starts, len(steps))
		case r.got("default"):
			r.got(":")
			otherwise = len(steps)
		default:
			steps = append(steps, r.statement())
		}
	}
	r.tokens = rest
	if len(labels) > mostCases || changesVariables(value) || slices.ContainsFunc(steps, isSwitch) {
		return r.loop("switch", nil, node("block", steps...))
	}
	from := func(start int) Node {
		if last := slices.IndexFunc(steps[start:], func(step Node) bool { return step.Op == "break" || step.Op == "return" }); last >= 0 {
			return node("block", steps[start:start+last+1]...)
		}
		return node("block", steps[start:]...)
	}
	chain := node("block")
	if otherwise >= 0 {
		chain = from(otherwise)
	}
	for i, label := range slices.Backward(labels) {
		chain = node("if", node("==", value, label), from(starts[i]), chain)
	}
	return node("switch", chain)
}

func isSwitch(n Node) bool { return n.Op == "switch" || slices.ContainsFunc(n.Parts, isSwitch) }

// loop is never run. It is doubtful if it could change the scan.
func (r *reader) loop(keyword string, header code, body Node) Node {
	r.loseChanged(header)
	r.doubtReading(header)
	return Node{Op: "loop", Text: keyword, Parts: []Node{body}}
}

func (r *reader) simple(tokens code) Node {
	if f := r.functions[tokens.at(0)]; f.isPlain && !r.inCall && slices.Equal(tokens[1:], code{"(", ")"}) {
		r.inCall = true
		defer func() { r.inCall = false }()
		return r.statements(f.body)
	}
	r.doubtReading(tokens)
	switch tokens.at(0) {
	case "":
		return node("block")
	case "return":
		return r.returned(tokens[1:])
	case "break", "YY_BREAK":
		return node("break")
	case "throw":
		return node("block", Node{Op: "error", Text: cmp.Or(message(tokens), "this match ends the scan with an exception")}, node("stop"))
	case "goto":
		r.doubt("its 'goto' is ignored")
		return node("block")
	}
	block := node("block")
	for _, part := range tokens.split(",") {
		block.Parts = append(block.Parts, r.effect(part))
	}
	return block
}

// effect reads a call, an assignment or a declaration.
func (r *reader) effect(tokens code) Node {
	if step, isCall := r.call(tokens); isCall {
		return step
	}
	isDeclaration := false
	for isName(tokens.at(0)) && isName(tokens.at(1)) {
		tokens, isDeclaration = tokens[1:], true
	}
	if isDeclaration && len(tokens) == 1 {
		return node("block")
	}
	return r.value(tokens)
}
