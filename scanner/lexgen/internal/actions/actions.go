// Package actions reads the C, C++ or Java in a scanner spec for what it does to the
// scan: the token it returns, the condition it begins, the error it reports. It follows
// macros, integer counters and simple tests on the text. It is no interpreter: whatever
// else could change the scan makes the action doubtful.
//
//	tokens.go, macros.go  the code as tokens, with its macros expanded
//	declarations.go       the counters and functions outside the actions
//	statements.go         an action's statements
//	values.go, kinds.go   its integer expressions, and what it returns
//	calls.go              what its calls do
//	settle.go             which counters can be followed, and what is left
package actions

// A Node is a value or a step. Its Op is a C operator, or one of these:
//
//	number  variable  length  char  compare  integer  condition  top     the values
//	block  if  switch  break  begin  push  pop  more  less  error  warning  stop
//	return  return-char  return-text
//
// lexgen's evaluate.go says what each means.
type Node struct {
	Op     string
	Number int
	Text   string
	Parts  []Node
}

// Matched stands for the matched text in a message.
const Matched = "\x00"

// A Spec is all the code of a scanner.
type Spec struct {
	Declarations []string // the code outside the rules
	Conditions   []string
	Rules        []Rule
}

// A Rule is a pattern and its action, as written.
type Rule struct {
	Pattern, Code string
	IsFallback    bool // it is the last, and matches any character
}

// A Program is what an action does.
type Program struct {
	Steps   []Node
	IsEmpty bool   // the action has no statement at all
	Returns bool   // a token, in some case
	Doubt   string // why the steps may be wrong
	Mistake string // why the spec cannot be run
}

// Follow returns each rule's program, and the first values of their variables.
func Follow(spec Spec) (programs []Program, variables []int) {
	s := newScope(spec.Conditions)
	for _, code := range spec.Declarations {
		s.declare(s.expanded(code))
	}
	s.lookThroughFunctions()
	readers := make([]*reader, len(spec.Rules))
	for i, rule := range spec.Rules {
		readers[i] = s.read(rule)
	}
	return s.settle(readers)
}

func node(op string, parts ...Node) Node { return Node{Op: op, Parts: parts} }

func number(n int) Node { return Node{Op: "number", Number: n} }

// unknown is a value that cannot be followed. It is gone once the programs are settled.
var unknown = Node{Op: "unknown"}
