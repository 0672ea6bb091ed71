package lexgen

import (
	"slices"
	"strings"

	"minijava/scanner/automata"
	"minijava/syntax"
)

func (r *specReader) ruleSection() error {
	var scopes [][]int // the conditions of each open "<S>{"
	sharing := 0       // rules whose action is "|"
	for ; r.at < len(r.text) && !r.got("%%"); r.nextLine() {
		indented := r.take(" \t") != ""
		line := strings.TrimSpace(r.restOfLine())
		var err error
		switch {
		case line == "":
		case strings.HasPrefix(line, "%{"):
			err = r.skipPast("%}")
		case strings.HasPrefix(line, "/*"):
			err = r.skipPast("*/")
		case len(scopes) > 0 && line[0] == '}':
			scopes = scopes[:len(scopes)-1]
		case indented && len(scopes) == 0: // C code
		default:
			scopes, sharing, err = r.ruleOrScope(scopes, sharing)
		}
		if err != nil {
			return err
		}
	}
	switch {
	case len(scopes) > 0:
		return r.errorAt(r.at, r.at, "a start condition's '{' is never closed")
	case sharing > 0:
		last := r.rules[len(r.rules)-1].span
		return r.errorAt(int(last.Start), int(last.End), "the action '|' needs a rule after it")
	}
	return nil
}

// Rule = [ Conditions ] ( "{" | ( pattern | "<<EOF>>" ) ( "|" | action ) ) .
func (r *specReader) ruleOrScope(scopes [][]int, sharing int) ([][]int, int, error) {
	var next rule
	var err error
	if next.conditions, err = r.conditionList(); err != nil {
		return nil, 0, err
	}
	if len(scopes) > 0 {
		next.conditions = slices.Concat(next.conditions, scopes[len(scopes)-1])
		slices.Sort(next.conditions)
		next.conditions = slices.Compact(next.conditions)
	}
	if words := strings.Fields(r.restOfLine()); next.conditions != nil && len(words) > 0 && words[0] == "{" {
		return append(scopes, next.conditions), sharing, nil
	}

	start := r.at
	if !r.got("<<EOF>>") {
		if next.Pattern, err = r.syntax().Parse(r.text, r.at); err != nil {
			return nil, 0, err
		}
		r.at = next.End
	}
	if next.span = syntax.SpanOf(start, r.at); len(r.rules) == automata.MaxStates {
		return nil, 0, automata.ErrStates
	}
	r.rules = append(r.rules, next)
	if r.take(" \t"); r.got("|") {
		return scopes, sharing + 1, nil
	}
	shared, err := r.action()
	for i := len(r.rules) - 1 - sharing; i < len(r.rules); i++ {
		r.rules[i].action = shared
	}
	return scopes, 0, err
}

// Conditions = "<" ( "*" | name { "," name } ) ">" .
func (r *specReader) conditionList() (numbers []int, err error) {
	if r.got("<*>") {
		for number := range r.conditions {
			numbers = append(numbers, number)
		}
		return numbers, nil
	}
	opener := r.at
	if strings.HasPrefix(r.text[r.at:], "<<EOF>>") || !r.got("<") {
		return nil, nil
	}
	for more := true; more; more = r.got(",") {
		r.take(" \t")
		start := r.at
		name := r.take(automata.NameChars)
		number := r.conditionNumber(name)
		if name == "" {
			return nil, r.errorAt(opener, opener+1, `'<' starts a list of start conditions; for the symbol, write "<"`)
		} else if number < 0 {
			return nil, r.errorAt(start, r.at, "the start condition %s is not declared with %%s or %%x", name)
		}
		numbers = append(numbers, number)
	}
	if !r.got(">") {
		return nil, r.errorAt(opener, r.at, "this list of start conditions has no '>'")
	}
	return numbers, nil
}

func (s *spec) conditionNumber(name string) int {
	if name == "0" {
		return 0
	}
	return slices.IndexFunc(s.conditions, func(c condition) bool { return c.name == name })
}

// activeIn returns the start conditions in which a rule can match.
func (s *spec) activeIn(r rule) []int {
	active := r.conditions
	for number, c := range s.conditions {
		if r.conditions == nil && !c.exclusive {
			active = append(active, number)
		}
	}
	return active
}
