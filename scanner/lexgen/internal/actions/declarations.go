package actions

import (
	"maps"
	"slices"
)

// A scope is what all the actions of a spec share.
type scope struct {
	conditions    []string
	macros        map[string]macro
	expandedSoFar int
	isExhausted   bool
	functions     map[string]function
	lostBy        map[string]bool // the plain functions with a call that is not followed
	variables     []variable
	numbers       map[string]int // of the variables
}

// A variable is a counter, if all that is done to it can be followed.
type variable struct {
	first  int
	isSet  bool // declared, or assigned in an action
	isLost bool
}

// A function is a helper. Unless it is plain, its body is not followed, only looked through.
type function struct {
	body    code
	isPlain bool // short, with no parameter or result: its body can stand for a call
	result  code // what it returns, unless it chooses
	chooses bool // between several results
	steers  bool // the scanner, in some case
	quits   bool // the program, in every case
}

// steeringWords change what the scanner reads next.
var steeringWords = code{"BEGIN", "yybegin", "yy_push_state", "yy_pop_state", "input", "yyinput", "unput", "yyunput", "yyless", "yymore", "yypushback"}

var integerTypes = code{"int", "long", "short", "unsigned", "size_t", "bool", "boolean", "char", "int32_t", "uint32_t", "auto"}

func newScope(conditions []string) *scope {
	return &scope{conditions: conditions, macros: map[string]macro{}, functions: map[string]function{}, lostBy: map[string]bool{}, numbers: map[string]int{}}
}

func (s *scope) variable(name string) int {
	if _, known := s.numbers[name]; !known {
		s.numbers[name], s.variables = len(s.variables), append(s.variables, variable{})
	}
	return s.numbers[name]
}

// declare reads the variables and functions outside the rules.
func (s *scope) declare(tokens code) {
	for len(tokens) > 0 {
		end := tokens.find(";", "{")
		head := tokens[:end]
		body, afterBody := tokens.group(end)
		if open := head.find("(", "="); tokens.at(end) == "{" && head.at(open) == "(" {
			parameters, _ := head.group(open)
			s.declareFunction(head.at(open-1), parameters, body)
		} else if head[:min(open, len(head))].has(integerTypes...) && !head.has("extern") {
			s.declareVariables(head)
		}
		tokens = tokens[max(min(end+1, len(tokens)), afterBody):]
	}
}

func (s *scope) declareVariables(declaration code) {
	for _, part := range declaration.split(",") {
		equals := part.find("=")
		n, value := s.variable(part.at(equals-1)), number(0)
		if equals < len(part) {
			value = (&reader{scope: s}).value(part[equals+1:])
		}
		s.variables[n] = variable{value.Number, true, s.variables[n].isLost || part[:equals].has("*", "[", "(") || value.Op != "number"}
	}
}

func (s *scope) declareFunction(name string, parameters, body code) {
	if name == "main" || name == "yywrap" {
		return
	}
	const longestPlain = 100 // tokens, which each call repeats
	f := function{body: body, steers: body.has(steeringWords...)}
	f.isPlain = (len(parameters) == 0 || parameters.String() == "void") && len(body) <= longestPlain && !body.has("return") &&
		(f.steers || body.has("++", "--", "=", "+=", "-=")) && !patterns().reporter.MatchString(name)
	if first := slices.Index(body, "return"); first >= 0 {
		result := body[first+1:]
		f.result, f.chooses = result[:min(result.find(";"), longestName)], result.has("return", "?")
	}
	if quit := body.find("exit", "abort", "throw"); quit < len(body) {
		f.quits = !body[:quit].has("if", "return", "switch")
	}
	s.loseChanged(s.functions[name].body) // of an overload
	s.functions[name] = f
}

// lookThroughFunctions notes what the helpers that are not followed may do, by themselves or by one call.
func (s *scope) lookThroughFunctions() {
	var steering []string
	for _, name := range slices.Sorted(maps.Keys(s.functions)) {
		f := s.functions[name]
		if !f.isPlain {
			s.loseChanged(f.body)
		}
		if slices.ContainsFunc(f.body, func(token string) bool { return s.functions[token].steers }) {
			steering = append(steering, name)
		}
	}
	for _, name := range steering {
		f := s.functions[name]
		f.steers = true
		s.functions[name] = f
	}
}

// loseChanged gives up on each variable that code which is not followed may change.
func (s *scope) loseChanged(tokens code) {
	for i, token := range tokens {
		before, after := tokens.at(i-1), tokens.at(i+1)
		isChanged := slices.Contains(code{"++", "--", "&"}, before) || slices.Contains(code{"++", "--", "=", "+=", "-=", "*=", "/=", "%=", "|=", "&="}, after)
		if isName(token) && isChanged && !slices.Contains(integerTypes, before) {
			lost := s.variable(token)
			s.variables[lost].isLost = true
		}
		if f := s.functions[token]; f.isPlain && !s.lostBy[token] {
			s.lostBy[token] = true
			s.loseChanged(f.body)
		}
	}
}
