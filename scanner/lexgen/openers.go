package lexgen

import (
	"minijava/scanner/automata"
	"minijava/scanner/lexgen/internal/actions"
)

// An opener starts something that scanners often read by hand, in a loop over input().
type opener struct {
	pattern   string // of the whole, in flex's syntax
	meaning   string
	isComment bool
}

var openers = map[string]opener{
	"/*": {`"/*"([^*]|"*"+[^*/])*"*"+"/"`, "skip up to the first */", true},
	"(*": {`"(*"([^*]|"*"+[^*)])*"*"+")"`, "skip up to the first *)", true},
	"//": {`"//".*`, "skip the rest of the line", true},
	"--": {`"--".*`, "skip the rest of the line", true},
	`"`:  {`\"([^"\\]|\\(.|\n))*\"`, "read a string, in which a backslash escapes the next character", false},
}

func (s *spec) assumeUsualLoops(programs []actions.Program, readingOf []int) {
	users := make([]int, len(programs))
	for _, n := range readingOf {
		users[n]++
	}
	for i, n := range readingOf {
		if users[n] == 1 {
			s.assumeUsualLoop(&s.rules[i], &programs[n])
		}
	}
}

// assumeUsualLoop replaces a rule whose action reads on from an opener by one that matches the whole.
func (s *spec) assumeUsualLoop(r *rule, p *actions.Program) {
	if !p.ReadsOn || r.Head == nil || r.Tail != nil {
		return
	}
	spellings := r.Head.Spellings(1)
	if spellings == nil {
		return
	}
	o, isKnown := openers[string(spellings[0])]
	if !isKnown || o.isComment != (p.LastKind == "") || s.isJFlex {
		return
	}
	whole, err := automata.RuleSyntax{}.Parse(o.pattern, 0)
	if err != nil {
		panic("the pattern for an opener is malformed: " + err.Error())
	}
	r.Head = whole.Head
	p.Warning = "it reads on by itself, and is taken to " + o.meaning
	p.Steps = nil
	if !o.isComment {
		p.Steps = []actions.Node{{Op: actions.OpReturn, Text: p.LastKind}}
	}
}
