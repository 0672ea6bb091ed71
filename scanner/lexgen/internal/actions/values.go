package actions

import (
	"slices"
	"strings"
)

// levels holds the binary operators, from the loosest.
var levels = []code{{"||"}, {"&&"}, {"==", "!="}, {"<", "<=", ">", ">="}, {"+", "-"}, {"*", "/", "%"}}

// value reads an integer expression. What it cannot read is unknown.
func (r *reader) value(tokens code) Node {
	const longest = 200
	if len(tokens) == 0 || len(tokens) > longest {
		r.loseChanged(tokens)
		return unknown
	}
	equals, question := tokens.find("=", "+=", "-=", "*="), tokens.find("?")
	switch {
	case equals < question:
		return r.assignment(tokens[:equals], tokens[equals], r.value(tokens[equals+1:]))
	case question < len(tokens):
		if rest := tokens[question+1:]; rest.find(":") < len(rest) {
			return node("if", r.value(tokens[:question]), r.value(rest[:rest.find(":")]), r.value(rest[rest.find(":")+1:]))
		}
	}
	for _, operators := range levels {
		for i, depth := len(tokens)-1, 0; i > 0; i-- {
			depth += depthOf(tokens[i])
			if before := tokens[i-1]; depth == 0 && slices.Contains(operators, tokens[i]) && (isWordChar(before[0]) || strings.ContainsAny(before[:1], `)]'"`) || before == "++" || before == "--") {
				return node(tokens[i], r.value(tokens[:i]), r.value(tokens[i+1:]))
			}
		}
	}
	return r.operand(tokens)
}

func (r *reader) operand(tokens code) Node {
	last := len(tokens) - 1
	inside, end := tokens.group(0)
	switch first := tokens[0]; {
	case first == "!":
		return node("==", r.value(tokens[1:]), number(0))
	case first == "-":
		value := r.value(tokens[1:])
		if value.Op == "number" {
			return number(-value.Number)
		}
		return node("-", number(0), value)
	case first == "++" || first == "--":
		return r.assignment(tokens[1:], first[:1]+"=", number(1))
	case tokens[last] == "++":
		return node("-", r.assignment(tokens[:last], "+=", number(1)), number(1))
	case tokens[last] == "--":
		return node("+", r.assignment(tokens[:last], "-=", number(1)), number(1))
	case first == "(" && end == len(tokens):
		return r.value(inside)
	case first == "(" && inside.has(integerTypes...):
		return r.value(tokens[end:])
	}
	if value, ok := r.ofTheMatch(tokens); ok {
		return value
	} else if n := slices.Index(r.conditions, tokens[0]); last == 0 && n >= 0 {
		return number(n)
	} else if n, ok := r.constant(tokens[0]); last == 0 && ok {
		return number(n)
	} else if isVariable(tokens) {
		return Node{Op: "variable", Number: r.variable(tokens[last])}
	}
	r.loseChanged(tokens)
	return unknown
}

// isVariable reports whether the tokens are a name, or a member such as yyextra->depth.
func isVariable(tokens code) bool {
	for i, token := range tokens {
		if i%2 == 0 && !isName(token) || i%2 == 1 && token != "." && token != "->" {
			return false
		}
	}
	return len(tokens)%2 == 1
}

func (r *reader) assignment(target code, operator string, value Node) Node {
	if !isVariable(target) {
		r.loseChanged(target)
		return node("block", value, unknown)
	}
	n := r.variable(target[len(target)-1])
	if r.variables[n].isSet = true; operator != "=" {
		value = node(operator[:1], Node{Op: "variable", Number: n}, value)
	}
	return Node{Op: "=", Number: n, Parts: []Node{value}}
}

// ofTheMatch reads what flex and JFlex let an action know of the match.
func (r *reader) ofTheMatch(tokens code) (Node, bool) {
	open := tokens.find("(", "[")
	if ofString := (code{"yytext", "(", ")", "."}); slices.Equal(tokens[:min(len(tokens), len(ofString))], ofString) {
		open = len(ofString) + 1
	}
	inside, end := tokens.group(open)
	head, arguments := strings.TrimPrefix(strings.Join(tokens[:min(open, len(tokens))], ""), "std::"), inside.split(",")
	literal := slices.IndexFunc(arguments, func(argument code) bool { return len(argument) == 1 && argument[0][0] == '"' })
	switch ofText := inside.has("yytext") && !inside.has("+", "[", "."); {
	case end < len(tokens):
	case head == "yyleng" || head == "yylength" || head == "yytext().length" || head == "strlen" && ofText:
		return node("length"), true
	case head == "*yytext":
		return node("char", number(0)), true
	case (head == "yytext" || head == "yycharat" || head == "yytext().charAt") && len(inside) > 0:
		return node("char", r.value(inside)), true
	case head == "strcmp" && ofText && literal == 1:
		return Node{Op: "compare", Text: stringValue(arguments[1][0])}, true
	case head == "strcmp" && ofText && literal == 0:
		return node("-", number(0), Node{Op: "compare", Text: stringValue(arguments[0][0])}), true
	case head == "yytext().equals" && literal == 0:
		return node("==", Node{Op: "compare", Text: stringValue(arguments[0][0])}, number(0)), true
	case slices.Contains(code{"atoi", "atol", "atoll", "stoi", "Integer.parseInt", "Long.parseLong"}, head) && ofText && len(arguments) == 1:
		return node("integer"), true
	case head == "YY_START" || head == "YYSTATE" || head == "yystate":
		return node("condition"), true
	case head == "yy_top_state":
		return node("top"), true
	}
	return unknown, false
}

func changesVariables(n Node) bool {
	return n.Op == "=" || slices.ContainsFunc(n.Parts, changesVariables)
}
