package actions

import (
	"slices"
	"strings"
)

// returned reads what follows "return".
func (r *reader) returned(tokens code) Node {
	r.loseChanged(tokens)
	if inside, end := tokens.group(0); end == len(tokens) && len(inside) == 1 {
		tokens = inside
	}
	if len(tokens) == 1 && isName(tokens[0]) {
		tokens = r.heldBy(tokens[0])
	}
	return r.kind(tokens, 0)
}

// heldBy returns what the action assigns to a name, as in "Symbol s = new Symbol(sym.ID);
// return s;", or else the name.
func (r *reader) heldBy(name string) code {
	var assignments []int
	for i, token := range r.whole {
		if token == name && r.whole.at(i+1) == "=" && r.whole.at(i-1) != "." && r.whole.at(i-1) != "->" {
			assignments = append(assignments, i)
		}
	}
	if len(assignments) == 0 {
		return code{name}
	}
	at := assignments[0]
	isDeclaration := isName(r.whole.at(at-1)) && r.whole[at-1] != "else" || r.whole.at(at-1) == "*"
	if len(assignments) > 1 || !isDeclaration && r.whole[:at].has("if", "switch", "while", "for", "?") {
		r.doubt(namedByVariable)
		return code{name}
	}
	value := r.whole[at+len(code{name, "="}):]
	return value[:value.find(";", ",")]
}

const namedByVariable = "the kind of its tokens is the name of a variable, not its value"

func (r *reader) kind(tokens code, depth int) Node {
	inside, end := tokens.group(0)
	question := tokens.find("?")
	switch parts := tokens.split(",", "="); {
	case depth > deepest:
		return r.computed(tokens)
	case len(parts) > 1 && !tokens.has("<"):
		return r.kind(parts[len(parts)-1], depth+1)
	case question < len(tokens) && tokens[question:].find(":") < len(tokens)-question:
		colon := question + tokens[question:].find(":")
		return node("if", r.value(tokens[:question]), r.kind(tokens[question+1:colon], depth+1), r.kind(tokens[colon+1:], depth+1))
	case tokens.at(0) == "(" && end == len(tokens):
		return r.kind(inside, depth+1)
	case tokens.at(0) == "(" && (isName(tokens[end]) || tokens[end] == "*" && inside.has(integerTypes...) || tokens[end] == "(" || tokens[end][0] == '\''): // a cast
		return r.kind(tokens[end:], depth+1)
	case slices.Contains(code{"", "0", "YY_NULL", "NULL", "null", "eot", `"eot"`, `""`, "YYEOF"}, tokens.String()):
		return node("stop")
	case tokens.String() == "yytext()" || tokens.String() == "yytext":
		return node("return-text")
	case len(tokens) == 1 && tokens[0][0] == '"':
		return Node{Op: "return", Text: stringValue(tokens[0])}
	case len(tokens) == 1 || tokens.String() == "-1":
		return Node{Op: "return", Text: tokens.String()}
	}
	if value, ok := r.ofTheMatch(tokens); ok && value.Op == "char" {
		return node("return-char", value)
	} else if name := qualified(tokens); name != "" {
		return Node{Op: "return", Text: name}
	}
	return r.kindInCall(tokens, depth)
}

// qualified returns the last name of token::ID or sym.ID, or "".
func qualified(tokens code) string {
	for i, token := range tokens {
		if i%2 == 0 && !isName(token) || i%2 == 1 && token != "::" && token != "." {
			return ""
		}
	}
	if name := tokens.at(len(tokens) - 1); len(tokens)%2 == 1 && (name[0] <= 'Z' || tokens.has("::") || strings.HasPrefix(name, "t_") || tokens[0] == "sym") {
		return name
	}
	return ""
}

// kindInCall reads make_PLUS(loc), create_token(ID), new Symbol(sym.ID, yytext()) and their like.
func (r *reader) kindInCall(tokens code, depth int) Node {
	open := tokens.find("(")
	inside, end := tokens.group(open)
	callee := tokens.at(open - 1)
	if end < len(tokens) && tokens.at(end+1) != "ordinal" || open == len(tokens) || tokens[:open].has("+", "-") {
		return r.computed(tokens)
	}
	if name, ok := strings.CutPrefix(callee, "make_"); ok && name != "" && (name[0] <= 'Z' || tokens.has("::") && !tokens.has("std")) {
		return Node{Op: "return", Text: name}
	}
	if callee == "ordinal" && open > 2 {
		return r.kind(tokens[:open-2], depth+1)
	}
	helper := r.functions[callee]
	arguments := inside.split(",")
	if helper.chooses && !slices.ContainsFunc(arguments, isConstant) {
		return r.computed(tokens)
	}
	for _, isKind := range []func(code) bool{
		isConstant,
		func(argument code) bool {
			value, _ := r.ofTheMatch(argument)
			return value.Op == "char" || argument.at(0) != "" && argument[0][0] == '\''
		},
		func(argument code) bool { return len(argument) == 1 && !isName(argument[0]) },
	} {
		if i := slices.IndexFunc(arguments, isKind); i >= 0 && arguments[i].String() != "0" {
			return r.kind(arguments[i], depth+1)
		} else if i >= 0 {
			return Node{Op: "return", Text: "0"}
		}
	}
	if len(helper.result) > 0 && (len(arguments) == 0 || slices.ContainsFunc(helper.result, func(token string) bool { return strings.ToUpper(token) == token && isName(token) })) {
		return r.kind(helper.result, depth+deepest/4)
	}
	if tokens[0] == "new" && !slices.Contains(code{"Token", "Symbol", "Yytoken"}, callee) && isName(callee) {
		return Node{Op: "return", Text: callee}
	}
	return r.computed(tokens)
}

func isConstant(tokens code) bool { return qualified(tokens) != "" && tokens[0] != "NULL" }

func (r *reader) computed(tokens code) Node {
	r.doubt("the kind of its tokens is the text of the expression, not its value")
	return Node{Op: "return", Text: tokens.String()}
}
