package actions

import (
	"slices"
	"strings"
)

// levels holds the binary operators, from the loosest.
var levels = [][]Op{
	{OpOr},
	{OpAnd},
	{OpEqual, OpNotEqual},
	{OpBelow, OpAtMost, OpAbove, OpAtLeast},
	{OpAdd, OpSubtract},
	{OpMultiply, OpDivide, OpRemainder},
}

// value reads an integer expression. What it cannot read is unknown.
func (r *reader) value(tokens code) Node {
	const longest = 200
	if len(tokens) == 0 || len(tokens) > longest {
		r.loseChanged(tokens)
		return unknown
	}
	if equals := tokens.find("=", "+=", "-=", "*="); equals < tokens.find("?") {
		return r.assignment(tokens[:equals], tokens[equals], r.value(tokens[equals+1:]))
	}
	if condition, then, otherwise, ok := tokens.conditional(); ok {
		return node(OpIf, r.value(condition), r.value(then), r.value(otherwise))
	}
	for _, operators := range levels {
		if i := lastBinary(tokens, operators); i >= 0 {
			return node(Op(tokens[i]), r.value(tokens[:i]), r.value(tokens[i+1:]))
		}
	}
	return r.operand(tokens)
}

// lastBinary returns the index of the last of the operators that follows an operand
// and is in no brackets, or -1.
func lastBinary(tokens code, operators []Op) int {
	depth := 0
	for i := len(tokens) - 1; i > 0; i-- {
		depth += depthOf(tokens[i])
		if depth == 0 && slices.Contains(operators, Op(tokens[i])) && endsOperand(tokens[i-1]) {
			return i
		}
	}
	return -1
}

func endsOperand(token string) bool {
	return isWord(token) || isString(token) || isCharacter(token) || code{")", "]", "++", "--"}.has(token)
}

func (r *reader) operand(tokens code) Node {
	last := len(tokens) - 1
	inside, end := tokens.group(0)
	switch first := tokens[0]; {
	case first == "!":
		return node(OpEqual, r.value(tokens[1:]), number(0))
	case first == "-":
		value := r.value(tokens[1:])
		if value.Op == OpNumber {
			return number(-value.Number)
		}
		return node(OpSubtract, number(0), value)
	case first == "++" || first == "--":
		return r.assignment(tokens[1:], first[:1]+"=", number(1))
	case tokens[last] == "++":
		return node(OpSubtract, r.assignment(tokens[:last], "+=", number(1)), number(1))
	case tokens[last] == "--":
		return node(OpAdd, r.assignment(tokens[:last], "-=", number(1)), number(1))
	case first == "(" && end == len(tokens):
		return r.value(inside)
	case first == "(" && inside.has(integerTypes...):
		return r.value(tokens[end:])
	}
	if value, ok := r.ofTheMatch(tokens); ok {
		return value
	}
	if n := slices.Index(r.conditions, tokens[0]); last == 0 && n >= 0 {
		return number(n)
	}
	if n, ok := r.constant(tokens[0]); last == 0 && ok {
		return number(n)
	}
	if isVariable(tokens) {
		return Node{Op: OpVariable, Number: r.variable(tokens[last])}
	}
	r.loseChanged(tokens)
	return unknown
}

// isVariable reports whether the tokens are a name, or a member such as yyextra->depth.
func isVariable(tokens code) bool { return tokens.isPath(".", "->") }

func (r *reader) assignment(target code, operator string, value Node) Node {
	// In "yylval.name = text; return name;", the name that is returned is a token, and no variable.
	if !isVariable(target) || target[0] == "yylval" {
		r.loseChanged(target)
		return node(OpBlock, value, unknown)
	}
	n := r.variable(target[len(target)-1])
	r.variables[n].isSet = true
	if operator != "=" {
		value = node(Op(operator[:1]), Node{Op: OpVariable, Number: n}, value)
	}
	return Node{Op: OpAssign, Number: n, Parts: []Node{value}}
}

// ofTheMatch reads what flex and JFlex let an action know of the match.
func (r *reader) ofTheMatch(tokens code) (Node, bool) {
	head, inside, ok := cutCall(tokens)
	if !ok {
		return unknown, false
	}
	arguments := inside.split(",")
	literal := slices.IndexFunc(arguments, func(argument code) bool {
		return len(argument) == 1 && isString(argument[0])
	})
	comparison := func() Node { return Node{Op: OpCompare, Text: stringValue(arguments[literal][0])} }
	ofText := inside.has("yytext") && !inside.has("+", "[", ".")
	switch {
	case lengths.has(head), head == "strlen" && ofText:
		return node(OpLength), true
	case head == "*yytext":
		return node(OpChar, number(0)), true
	case characters.has(head) && len(inside) > 0:
		return node(OpChar, r.value(inside)), true
	case head == "strcmp" && ofText && literal == 1:
		return comparison(), true
	case head == "strcmp" && ofText && literal == 0:
		return node(OpSubtract, number(0), comparison()), true
	case head == "yytext().equals" && literal == 0:
		return node(OpEqual, comparison(), number(0)), true
	case conversions.has(head) && ofText && len(arguments) == 1:
		return node(OpInteger), true
	case head == "YY_START" || head == "YYSTATE" || head == "yystate":
		return node(OpCondition), true
	case head == "yy_top_state":
		return node(OpTop), true
	}
	return unknown, false
}

// The ways to ask for the length of the match, a character of it, and its value.
var (
	lengths     = code{"yyleng", "yylength", "yytext().length"}
	characters  = code{"yytext", "yycharat", "yytext().charAt"}
	conversions = code{"atoi", "atol", "atoll", "stoi", "Integer.parseInt", "Long.parseLong"}
)

// cutCall cuts "strlen(yytext)", "yytext[0]" or "yytext().charAt(0)" at its last brackets,
// if it has any. It fails if something follows them.
func cutCall(tokens code) (head string, inside code, ok bool) {
	open := tokens.find("(", "[")
	if ofString := (code{"yytext", "(", ")", "."}); slices.Equal(tokens[:min(len(tokens), len(ofString))], ofString) {
		open = min(len(ofString)+1, len(tokens))
	}
	inside, end := tokens.group(open)
	return strings.TrimPrefix(strings.Join(tokens[:open], ""), "std::"), inside, end == len(tokens)
}
