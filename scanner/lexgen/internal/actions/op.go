package actions

// This file is also part of every scanner that lexgen writes, with its names unexported.

// An Op says what a node is: a step to take, or an integer to work out.
type Op string

// The steps. A value can be a step too, for its assignments.
const (
	OpBlock      Op = "block"       // holds the steps of a branch
	OpIf         Op = "if"          // a condition and two blocks; or as a value, two values
	OpSwitch     Op = "switch"      // takes its steps, up to a break
	OpBreak      Op = "break"       // leaves the innermost switch
	OpBegin      Op = "begin"       // changes the start condition to a value
	OpPush       Op = "push"        // the same, and keeps the old one on the stack
	OpPop        Op = "pop"         // goes back to the condition on top of the stack
	OpMore       Op = "more"        // lets the next match add to this one
	OpLess       Op = "less"        // keeps so many characters, and gives the rest back
	OpError      Op = "error"       // reports its text
	OpWarning    Op = "warning"     // the same, as a warning
	OpStop       Op = "stop"        // ends the scan; with a number, the whole program
	OpReturn     Op = "return"      // gives a token whose kind is its text
	OpReturnChar Op = "return-char" // or is one character of the match
	OpReturnText Op = "return-text" // or is the whole match
)

// The values.
const (
	OpNumber    Op = "number"    // its own number
	OpVariable  Op = "variable"  // the variable with that number
	OpAssign    Op = "="         // sets that variable to a value
	OpLength    Op = "length"    // of the match
	OpChar      Op = "char"      // the character of the match at an index
	OpCompare   Op = "compare"   // the match with its text, as strcmp does
	OpInteger   Op = "integer"   // the match as a number, as atoi reads it
	OpCondition Op = "condition" // the current start condition
	OpTop       Op = "top"       // the one on top of the stack
)

// C's operators on two values. As in C, a truth is 1 or 0.
const (
	OpOr        Op = "||"
	OpAnd       Op = "&&"
	OpEqual     Op = "=="
	OpNotEqual  Op = "!="
	OpBelow     Op = "<"
	OpAtMost    Op = "<="
	OpAbove     Op = ">"
	OpAtLeast   Op = ">="
	OpAdd       Op = "+"
	OpSubtract  Op = "-"
	OpMultiply  Op = "*"
	OpDivide    Op = "/"
	OpRemainder Op = "%"
)

// MatchMark stands for the matched text in a message.
const MatchMark = "\x00"
