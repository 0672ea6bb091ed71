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
	if tokens.at(1) == "(" && (code{"yylex", "next_token"}).has(tokens[0]) { // It gives the next token, and so skips this match.
		return returning("")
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
		isMember := r.whole.at(i-1) == "." || r.whole.at(i-1) == "->"
		if token == name && r.whole.at(i+1) == "=" && !isMember {
			assignments = append(assignments, i)
		}
	}
	if len(assignments) == 0 {
		return code{name}
	}
	at := assignments[0]
	isDeclaration := isName(r.whole.at(at-1)) && r.whole[at-1] != "else" || r.whole.at(at-1) == "*"
	if len(assignments) > 1 || !isDeclaration && r.whole[:at].has("if", "switch", "while", "for", "?") {
		r.warn(namedByVariable)
		return code{name}
	}
	value := r.whole[at+len(code{name, "="}):]
	return value[:value.find(";", ",")]
}

const namedByVariable = "the kind of its tokens is the name of a variable, not its value"

// kind reads an expression for the kind of token that it gives.
func (r *reader) kind(tokens code, depth int) Node {
	if depth > deepest {
		return r.computed(tokens)
	}
	if parts := tokens.split(",", "="); len(parts) > 1 && !tokens.has("<") { // "count++, ID" or "last = ID"
		return r.kind(parts[len(parts)-1], depth+1)
	}
	if condition, then, otherwise, ok := tokens.conditional(); ok {
		return node(OpIf, r.value(condition), r.kind(then, depth+1), r.kind(otherwise, depth+1))
	}
	inside, end := tokens.group(0)
	switch text := tokens.String(); {
	case tokens.at(0) == "(" && end == len(tokens):
		return r.kind(inside, depth+1)
	case tokens.at(0) == "(" && isCast(inside, tokens[end]):
		return r.kind(tokens[end:], depth+1)
	case endOfInput.has(text):
		return node(OpStop)
	case text == "yytext()" || text == "yytext":
		return node(OpReturnText)
	case len(tokens) == 1 && isString(text):
		return returning(stringValue(text))
	case len(tokens) == 1 || text == "-1":
		return returning(text)
	}
	if value, ok := r.ofTheMatch(tokens); ok && value.Op == OpChar {
		return node(OpReturnChar, value)
	}
	if name := qualified(tokens); name != "" {
		return returning(name)
	}
	return r.kindInCall(tokens, depth)
}

// endOfInput holds what an action returns to end the scan.
var endOfInput = code{"", "0", "YY_NULL", "NULL", "null", "eot", `"eot"`, `""`, "YYEOF"}

// isCast reports whether parentheses with this inside, and this token after them, are a cast.
func isCast(inside code, next string) bool {
	if next == "*" { // "(int) *yytext", and not "(a) * b"
		return inside.has(integerTypes...)
	}
	return isName(next) || next == "(" || isCharacter(next)
}

// qualified returns the last name of token::ID or sym.ID, or "" for what is likelier a variable.
func qualified(tokens code) string {
	if !tokens.isPath("::", ".") {
		return ""
	}
	name := tokens[len(tokens)-1]
	if isCapitalised(name) || strings.HasPrefix(name, "t_") || tokens.has("::") || tokens[0] == "sym" {
		return name
	}
	return ""
}

func isCapitalised(name string) bool { return name != "" && name[0] <= 'Z' }

// kindInCall reads make_PLUS(loc), create_token(ID), new Symbol(sym.ID, yytext()) and their like.
func (r *reader) kindInCall(tokens code, depth int) Node {
	open := tokens.find("(")
	inside, end := tokens.group(open)
	goesOn := end < len(tokens) && tokens.at(end+1) != "ordinal"
	if open == len(tokens) || goesOn || tokens[:open].has("+", "-") {
		return r.computed(tokens)
	}
	callee := tokens.at(open - 1)
	if name := madeBy(callee, tokens); name != "" {
		return returning(name)
	}
	if callee == "ordinal" && open > 2 { // "Kind.ID.ordinal()"
		return r.kind(tokens[:open-2], depth+1)
	}
	helper := r.functions[callee]
	arguments := inside.split(",")
	if helper.chooses && !slices.ContainsFunc(arguments, isConstant) {
		return r.computed(tokens)
	}
	if argument, ok := r.kindAmong(arguments); ok {
		if argument.String() == "0" { // As an argument, it does not end the scan.
			return returning("0")
		}
		return r.kind(argument, depth+1)
	}
	namesConstant := slices.ContainsFunc(helper.result, func(token string) bool {
		return isName(token) && isUpperCase(token)
	})
	if len(helper.result) > 0 && (len(arguments) == 0 || namesConstant) {
		return r.kind(helper.result, depth+deepest/4)
	}
	isGeneralClass := code{"Token", "Symbol", "Yytoken"}.has(callee)
	if tokens[0] == "new" && isName(callee) && !isGeneralClass { // "new Plus()"
		return returning(callee)
	}
	return r.computed(tokens)
}

// madeBy returns PLUS for Bison's make_PLUS, and "" for anything else, such as std::make_pair.
func madeBy(callee string, call code) string {
	name, ok := strings.CutPrefix(callee, "make_")
	if ok && (isCapitalised(name) || call.has("::") && !call.has("std")) {
		return name
	}
	return ""
}

// kindAmong returns the argument that is most like a kind: a constant, else a character, else any literal.
func (r *reader) kindAmong(arguments []code) (code, bool) {
	givesCharacter := func(argument code) bool {
		value, _ := r.ofTheMatch(argument)
		return value.Op == OpChar || isCharacter(argument.at(0))
	}
	isLiteral := func(argument code) bool { return len(argument) == 1 && !isName(argument[0]) }
	for _, isKind := range []func(code) bool{isConstant, givesCharacter, isLiteral} {
		if i := slices.IndexFunc(arguments, isKind); i >= 0 {
			return arguments[i], true
		}
	}
	return nil, false
}

func isConstant(tokens code) bool { return qualified(tokens) != "" && tokens[0] != "NULL" }

func (r *reader) computed(tokens code) Node {
	r.warn("the kind of its tokens is the text of the expression, not its value")
	return returning(tokens.String())
}
