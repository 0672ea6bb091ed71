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

// followActions reads the action of each rule, from 1, and the first values of their variables.
func (l *Lexer) followActions(errors *reporter.ErrorReporter) error {
	const longestKind = 60
	s := l.spec
	code, readingOf := s.code()
	programs, variables := actions.Follow(code)
	l.namesInCode = actions.NamesInFunctions(code)
	s.assumeUsualLoops(programs, readingOf)
	steps := make([][]node, len(programs))
	namesByRule := len(s.rules) > 0
	allEmpty := true
	for n, p := range programs {
		steps[n] = nodesOf(p.Steps)
		isForText := code.Rules[n].Pattern != "" // and not for <<EOF>> alone
		namesByRule = namesByRule && (!p.Returns || !isForText)
		allEmpty = allEmpty && p.IsEmpty
	}

	l.variables = variables
	l.actions = []action{{}}
	l.guesses = []guess{{}}
	for i, r := range s.rules {
		p := programs[readingOf[i]]
		if p.Mistake != "" {
			return &automata.SyntaxError{Start: int(r.code.Start), End: int(r.code.End), Message: p.Mistake}
		}
		a := actionOf(steps[readingOf[i]])
		acts := r.Head != nil && (!p.IsEmpty || allEmpty)
		if namesByRule && acts && !anyStep(a.steps, actions.OpError, actions.OpMore) {
			a.kind = escape.Shorten(s.patternOf(r), longestKind)
		}
		l.actions = append(l.actions, a)
		l.guesses = append(l.guesses, guessOf(p))
	}
	if namesByRule {
		errors.Report(reporter.Diagnostic{
			Severity: reporter.Note, Code: reporter.NoTokens,
			Message: "no action returns a token, so each match that one acts on is named by its rule",
		})
	}
	s.warnOfActions(programs, readingOf, errors)
	return nil
}

// code returns what package actions is to read, and the index there of each rule's action.
// Rules that share an action share its reading too, or a long one would take quadratic time.
func (s *spec) code() (code actions.Spec, readingOf []int) {
	code.Declarations = s.declarations
	code.IsJava = s.isJFlex
	for _, c := range s.conditions {
		code.Conditions = append(code.Conditions, c.name)
	}
	fallback := s.fallbackRule()
	for i, r := range s.rules {
		if i == 0 || r.code != s.rules[i-1].code {
			code.Rules = append(code.Rules, actions.Rule{Code: s.text[r.code.Start:r.code.End]})
		}
		readingOf = append(readingOf, len(code.Rules)-1)
		shared := &code.Rules[len(code.Rules)-1]
		if i == fallback {
			shared.IsFallback = true
		}
		if r.Head != nil && shared.Pattern == "" {
			shared.Pattern = s.patternOf(r)
		}
	}
	return code, readingOf
}

func (s *spec) patternOf(r rule) string { return s.text[r.span.Start:r.span.End] }

func actionOf(steps []node) action {
	if len(steps) == 1 && steps[0].op == actions.OpReturn {
		return action{kind: steps[0].text}
	}
	return action{steps: steps, givesBack: anyStep(steps, actions.OpLess)}
}

func nodesOf(steps []actions.Node) (nodes []node) {
	for _, n := range steps {
		nodes = append(nodes, node{n.Op, n.Number, n.Text, nodesOf(n.Parts)})
	}
	return nodes
}

func anyStep(steps []node, ops ...actions.Op) bool {
	return slices.ContainsFunc(steps, func(n node) bool {
		return slices.Contains(ops, n.op) || anyStep(n.parts, ops...)
	})
}

// fallbackRule returns the index of the last rule for the first condition, if that takes
// any character, or else -1. A rule for line ends may follow it.
func (s *spec) fallbackRule() int {
	for i, r := range slices.Backward(s.rules) {
		if !slices.Contains(s.activeIn(r), 0) || r.Head == nil || s.patternOf(r) == `\n` {
			continue
		}
		if takesAnything(s.patternOf(r)) {
			return i
		}
		break
	}
	return -1
}

// takesAnything knows the usual ways to write that: .  (.|\n)  \n|.  [^]
func takesAnything(pattern string) bool {
	startsWithDot := strings.HasPrefix(strings.TrimPrefix(pattern, "("), ".")
	return startsWithDot || strings.HasSuffix(pattern, "|.") || strings.HasPrefix(pattern, "[^")
}

// warnOfActions gives one warning for all the actions that may be misread for one reason.
func (s *spec) warnOfActions(programs []actions.Program, readingOf []int, errors *reporter.ErrorReporter) {
	var reasons []string
	places := map[string][]syntax.Span{}
	for i, r := range s.rules {
		reason := programs[readingOf[i]].Warning
		isShared := i > 0 && readingOf[i] == readingOf[i-1]
		if reason == "" || isShared {
			continue
		}
		if places[reason] == nil {
			reasons = append(reasons, reason)
		}
		places[reason] = append(places[reason], r.code)
	}
	language := "C"
	if s.isJFlex {
		language = "Java"
	}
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
