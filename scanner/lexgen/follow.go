package lexgen

import (
	"fmt"
	"slices"
	"strings"

	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/scanner/lexgen/internal/actions"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// followActions returns the action of each rule, from 1, and the first values of their variables.
func (s *spec) followActions(errors *reporter.ErrorReporter) ([]action, []int, error) {
	code, fallback := actions.Spec{Declarations: s.declarations}, s.fallbackRule()
	for _, c := range s.conditions {
		code.Conditions = append(code.Conditions, c.name)
	}
	// Rules that share an action share its reading too, or a long one would take quadratic time.
	readingOf := make([]int, len(s.rules))
	for i, r := range s.rules {
		if i == 0 || r.code != s.rules[i-1].code {
			code.Rules = append(code.Rules, actions.Rule{Code: s.text[r.code.Start:r.code.End]})
		}
		last := &code.Rules[len(code.Rules)-1]
		if readingOf[i], last.IsFallback = len(code.Rules)-1, last.IsFallback || i == fallback; r.Head != nil && last.Pattern == "" {
			last.Pattern = s.text[r.span.Start:r.span.End]
		}
	}
	programs, variables := actions.Follow(code)

	namesByRule := len(s.rules) > 0 && !slices.ContainsFunc(readingOf, func(n int) bool { return programs[n].Returns && code.Rules[n].Pattern != "" })
	allEmpty := !slices.ContainsFunc(programs, func(p actions.Program) bool { return !p.IsEmpty })
	followed, steps := []action{{}}, make([][]node, len(programs))
	for n, p := range programs {
		steps[n] = nodesOf(p.Steps)
	}
	for i, r := range s.rules {
		p, a := programs[readingOf[i]], action{steps: steps[readingOf[i]]}
		if p.Mistake != "" {
			return nil, nil, &automata.SyntaxError{Start: int(r.code.Start), End: int(r.code.End), Message: p.Mistake}
		}
		if len(a.steps) == 1 && a.steps[0].op == "return" {
			a = action{kind: a.steps[0].text}
		}
		if namesByRule && r.Head != nil && (!p.IsEmpty || allEmpty) && !anyStep(a.steps, "error", "more") {
			a.kind = escape.Shorten(s.text[r.span.Start:r.span.End], 60)
		}
		a.givesBack = anyStep(a.steps, "less")
		followed = append(followed, a)
	}
	if namesByRule {
		errors.Report(reporter.Diagnostic{
			Severity: reporter.Note, Code: reporter.NoTokens, Message: "no action returns a token, so each match that one acts on is named by its rule",
		})
	}
	s.warnOfDoubts(programs, readingOf, errors)
	return followed, variables, nil
}

func nodesOf(steps []actions.Node) (nodes []node) {
	for _, n := range steps {
		nodes = append(nodes, node{n.Op, n.Number, n.Text, nodesOf(n.Parts)})
	}
	return nodes
}

func anyStep(steps []node, ops ...string) bool {
	return slices.ContainsFunc(steps, func(n node) bool { return slices.Contains(ops, n.op) || anyStep(n.parts, ops...) })
}

func changesCondition(n node) bool { return anyStep([]node{n}, "begin", "push", "pop") }

// fallbackRule returns the index of the last rule for the first condition, if that takes any character, or else -1.
func (s *spec) fallbackRule() int {
	for i, r := range slices.Backward(s.rules) {
		if pattern := s.text[r.span.Start:r.span.End]; slices.Contains(s.activeIn(r), 0) && r.Head != nil && pattern != `\n` {
			if pattern[0] == '.' || strings.HasPrefix(pattern, "[^") || strings.HasSuffix(pattern, "|.") || strings.HasPrefix(pattern, "(.") {
				return i
			}
			break
		}
	}
	return -1
}

// warnOfDoubts gives one warning for all the actions that are doubtful for one reason.
func (s *spec) warnOfDoubts(programs []actions.Program, readingOf []int, errors *reporter.ErrorReporter) {
	var reasons []string
	places := map[string][]syntax.Span{}
	for i, r := range s.rules {
		if reason := programs[readingOf[i]].Doubt; reason != "" && (i == 0 || readingOf[i] != readingOf[i-1]) {
			if places[reason] = append(places[reason], r.code); len(places[reason]) == 1 {
				reasons = append(reasons, reason)
			}
		}
	}
	language := map[bool]string{false: "C", true: "Java"}[s.isJFlex]
	for _, reason := range reasons {
		which := "this action"
		if others := len(places[reason]) - 1; others > 0 {
			which = fmt.Sprintf("this action, and of %d more like it,", others)
		}
		errors.Report(reporter.Diagnostic{
			Severity: reporter.Warning, Code: reporter.DependsOnC, Span: places[reason][0], Help: reason,
			Message: fmt.Sprintf("the meaning of %s depends on %s, which is never run", which, language),
		})
	}
}
