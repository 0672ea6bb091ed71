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
	r.program.IsEmpty = !slices.ContainsFunc(r.tokens, isWord)
	r.program.MayComplain = rule.IsFallback && !r.program.IsEmpty
	if !s.isJava && r.tokens.has("REJECT") {
		r.program.Mistake = "flex's REJECT is not supported"
	}
	if _, isDefined := s.macros["YY_USER_ACTION"]; isDefined && rule.Pattern != "" {
		r.tokens = slices.Concat(s.expanded("YY_USER_ACTION"), code{";"}, r.tokens)
	}
	if s.isExhausted || len(r.tokens) > longestAction {
		r.tokens = nil
		r.program.Mistake = "this action is too long, with its macros expanded"
	}
	r.whole = r.tokens
	r.program.Steps = r.statements(r.tokens).Parts
	return r
}

func (r *reader) warn(reason string) { r.program.Warning = cmp.Or(r.program.Warning, reason) }

func (r *reader) statements(tokens code) Node {
	block := node(OpBlock)
	rest := r.tokens
	r.tokens = tokens
	for len(r.tokens) > 0 {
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
	r.depth++
	if r.depth > deepest {
		r.tokens = nil
		r.program.Mistake = "this action is nested too deeply"
	}
	defer func() { r.depth-- }()
	switch first := r.tokens.at(0); {
	case first == "{":
		return r.statements(r.group())
	case r.got("if"):
		choice := node(OpIf, r.value(r.group()), r.statement(), node(OpBlock))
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
		condition := r.group()
		if condition.String() == "0" || condition.String() == "false" { // which is how a macro makes one statement
			return node(OpSwitch, body)
		}
		return r.loop("do", condition, body)
	case r.got("try"), r.got("finally"):
		return r.statement()
	case r.got("catch"):
		r.group()
		r.loseChanged(r.group())
		return node(OpBlock)
	}
	return r.simple(r.take(r.tokens.find(";"), 1))
}

// cases writes a switch as a chain of ifs.
func (r *reader) cases(value Node, body code) Node {
	const mostCases = 64
	var labels []Node
	var starts []int // of each label's steps
	var steps []Node
	otherwise := -1 // the start of the default's
	rest := r.tokens
	r.tokens = body
	for len(r.tokens) > 0 {
		switch {
		case r.got("case"):
			labels = append(labels, r.value(r.take(r.tokens.find(":"), 1)))
			starts = append(starts, len(steps))
		case r.got("default"):
			r.got(":")
			otherwise = len(steps)
		default:
			steps = append(steps, r.statement())
		}
	}
	r.tokens = rest
	if len(labels) > mostCases || holds([]Node{value}, OpAssign) || holds(steps, OpSwitch) {
		return r.loop("switch", nil, node(OpBlock, steps...))
	}
	chain := node(OpBlock)
	if otherwise >= 0 {
		chain = caseOf(steps[otherwise:])
	}
	for i, label := range slices.Backward(labels) {
		chain = node(OpIf, node(OpEqual, value, label), caseOf(steps[starts[i]:]), chain)
	}
	return node(OpSwitch, chain)
}

// caseOf returns the steps up to the first that leaves the switch.
func caseOf(steps []Node) Node {
	for i, step := range steps {
		if step.is(OpBreak, OpReturn) {
			return node(OpBlock, steps[:i+1]...)
		}
	}
	return node(OpBlock, steps...)
}

// loop is never run. It gets a warning if it could change the scan.
func (r *reader) loop(keyword string, header code, body Node) Node {
	r.loseChanged(header)
	r.warnOfReading(header)
	return Node{Op: opLoop, Text: keyword, Parts: []Node{body}}
}

func (r *reader) simple(tokens code) Node {
	if f := r.functions[tokens.at(0)]; f.isPlain && !r.inCall && slices.Equal(tokens[1:], code{"(", ")"}) {
		r.inCall = true
		defer func() { r.inCall = false }()
		return r.statements(f.body)
	}
	r.warnOfReading(tokens)
	switch tokens.at(0) {
	case "":
		return node(OpBlock)
	case "return":
		return r.returned(tokens[1:])
	case "break", "YY_BREAK":
		return node(OpBreak)
	case "throw":
		return andQuit(Node{Op: OpError, Text: cmp.Or(message(tokens), "this match ends the scan with an exception")})
	case "goto":
		r.warn("its 'goto' is ignored")
		return node(OpBlock)
	}
	block := node(OpBlock)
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
		tokens = tokens[1:]
		isDeclaration = true
	}
	if isDeclaration && len(tokens) == 1 {
		return node(OpBlock)
	}
	return r.value(tokens)
}
