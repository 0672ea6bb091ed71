package actions

import (
	"maps"
	"slices"
)

// A scope is what all the actions of a spec share.
type scope struct {
	conditions    []string
	isJava        bool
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

// exists reports whether the spec does anything with v besides reading it.
func (v variable) exists() bool { return v.isSet || v.isLost }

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
var steeringWords = code{
	"BEGIN", "yybegin", "yy_push_state", "yy_pop_state",
	"input", "yyinput", "unput", "yyunput", "yyless", "yymore", "yypushback",
}

var integerTypes = code{
	"int", "long", "short", "unsigned", "size_t", "bool", "boolean", "char", "int32_t", "uint32_t", "auto",
}

// What changes a variable, when it stands before its name and after it.
var (
	changesNext     = code{"++", "--", "&"}
	changesPrevious = code{"++", "--", "=", "+=", "-=", "*=", "/=", "%=", "|=", "&="}
)

func newScope(conditions []string) *scope {
	return &scope{
		conditions: conditions,
		macros:     map[string]macro{},
		functions:  map[string]function{},
		lostBy:     map[string]bool{},
		numbers:    map[string]int{},
	}
}

// variable returns the number of a variable, which need not have been declared.
func (s *scope) variable(name string) int {
	if _, known := s.numbers[name]; !known {
		s.numbers[name] = len(s.variables)
		s.variables = append(s.variables, variable{})
	}
	return s.numbers[name]
}

// declare reads the variables and functions outside the rules.
func (s *scope) declare(tokens code) {
	for len(tokens) > 0 {
		end := tokens.find(";", "{")
		head := tokens[:end]
		body, afterBody := tokens.group(end)
		open := head.find("(", "=")
		if tokens.at(end) == "{" && head.at(open) == "(" {
			parameters, _ := head.group(open)
			s.declareFunction(head.at(open-1), parameters, body)
		} else if head[:open].has(integerTypes...) && !head.has("extern") {
			s.declareVariables(head)
		}
		tokens = tokens[max(min(end+1, len(tokens)), afterBody):]
	}
}

func (s *scope) declareVariables(declaration code) {
	for _, part := range declaration.split(",") {
		equals := part.find("=")
		n := s.variable(part.at(equals - 1))
		value := number(0)
		if equals < len(part) {
			value = (&reader{scope: s}).value(part[equals+1:])
		}
		isCounter := value.Op == OpNumber && !part[:equals].has("*", "[", "(")
		s.variables[n] = variable{first: value.Number, isSet: true, isLost: s.variables[n].isLost || !isCounter}
	}
}

func (s *scope) declareFunction(name string, parameters, body code) {
	if name == "main" || name == "yywrap" {
		return
	}
	const longestPlain = 100 // tokens, which each call repeats
	f := function{body: body, steers: body.has(steeringWords...)}
	takesNothing := len(parameters) == 0 || parameters.String() == "void"
	isSimple := takesNothing && len(body) <= longestPlain && !body.has("return")
	matters := f.steers || body.has("++", "--", "=", "+=", "-=")
	f.isPlain = isSimple && matters && !reporterName().MatchString(name)
	if first := slices.Index(body, "return"); first >= 0 {
		result := body[first+1:]
		f.result = result[:min(result.find(";"), longestName)]
		f.chooses = result.has("return", "?")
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
		isChanged := changesNext.has(tokens.at(i-1)) || changesPrevious.has(tokens.at(i+1))
		isDeclared := integerTypes.has(tokens.at(i - 1))
		if isName(token) && isChanged && !isDeclared {
			lost := s.variable(token)
			s.variables[lost].isLost = true
		}
		if f := s.functions[token]; f.isPlain && !s.lostBy[token] {
			s.lostBy[token] = true
			s.loseChanged(f.body)
		}
	}
}

// namesAsValues leaves out what the body only compares with, as one does that prints the name of each token.
func (f function) namesAsValues() (names code) {
	start := 0 // of a path such as sym.ID
	for i, token := range f.body {
		if !(code{".", "::"}).has(token, f.body.at(i-1)) {
			start = i
		}
		if !(code{"case", "==", "!="}).has(f.body.at(start - 1)) {
			names = append(names, token)
		}
	}
	return names
}
