package actions

import (
	"slices"
	"strings"
)

// readingCalls take characters from the input, or change where it comes from.
var readingCalls = code{
	"input", "yyinput", "unput", "yy_set_bol", "yy_switch_to_buffer", "yypush_buffer_state",
	"yypushStream", "yyreset", "yyrestart",
}

// warnOfReading is for code that reads the input by itself.
func (r *reader) warnOfReading(tokens code) {
	for i, token := range tokens {
		switch {
		case tokens.at(i+1) != "(" || tokens.at(i-1) == ".":
		case readingCalls.has(token):
			r.program.ReadsOn = true
			r.warn("its " + token + "() is ignored, so the scan goes on right after the match")
		case r.functions[token].steers:
			r.program.ReadsOn = true
			r.warn("its " + token + "() steers the scanner, and is ignored")
		}
	}
}

// call reads a statement that is a call, or one of flex's macros.
func (r *reader) call(tokens code) (step Node, ok bool) {
	if tokens.at(0) == "BEGIN" {
		return node(OpBegin, r.condition("BEGIN", tokens[1:])), true
	}
	open := tokens.find("(", "<<", "=")
	name := tokens.at(open - 1)
	isCall := open < len(tokens) && tokens[open] != "="
	isMacro := len(tokens) == 1 && isUpperCase(name) // "ECHO;"
	if !isName(name) || !isCall && !isMacro {
		return step, false
	}
	inside, _ := tokens.group(open)
	first := slices.Clip(inside[:inside.find(",")])
	switch name {
	case "yybegin":
		return node(OpBegin, r.condition(name, first)), true
	case "yy_push_state":
		return node(OpPush, r.condition(name, first)), true
	case "yy_pop_state":
		return node(OpPop), true
	case "yygap": // This one is ours, for what the tokens of ANTLR and JavaCC do besides.
		r.program.Gap = stringValue(first.at(0))
		return node(OpBlock), true
	case "yymore":
		return node(OpMore), true
	case "yyless":
		return node(OpLess, r.value(first)), true
	case "yypushback":
		return node(OpLess, node(OpSubtract, node(OpLength), r.value(first))), true
	case "yyterminate", "yyclose":
		return node(OpStop), true
	case "exit", "abort":
		if name == "exit" && (first.String() == "0" || first.String() == "EXIT_SUCCESS") {
			return node(OpStop), true
		}
		return andQuit(Node{Op: opQuit, Text: "'" + MatchMark + "' makes the scanner exit with an error"}), true
	}
	r.loseChanged(tokens)
	r.checkForConditions(name, inside)
	return r.report(name, tokens), true
}

// checkForConditions is for a call that we do not know, such as begin(StartCondition::TEXT).
func (r *reader) checkForConditions(call string, arguments code) {
	for i, argument := range arguments {
		if slices.Contains(r.conditions, argument) && arguments.at(i-1) != "." {
			r.warn("its " + call + "() is given a start condition, and is ignored")
		}
	}
}

func isUpperCase(name string) bool { return name == strings.ToUpper(name) }

// condition reads the start condition that a call names. Its Text is the mistake, should it prove to be none.
func (r *reader) condition(call string, tokens code) Node {
	value := r.value(tokens)
	isOutOfRange := value.Op == OpNumber && (value.Number < 0 || value.Number >= len(r.conditions))
	if isOutOfRange || len(tokens) == 0 {
		r.program.Mistake = needsCondition(call, tokens.String())
	}
	value.Text = needsCondition(call, strings.Trim(tokens.String(), "()"))
	return value
}

func needsCondition(call, given string) string {
	return call + " needs the name of a declared start condition, not '" + given + "'"
}
