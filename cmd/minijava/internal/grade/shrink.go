package grade

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"minijava/parser"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/dump"
)

// Shrinking runs the command many times, so it is bounded.
const (
	mostShrunk     = 10 // failures of one front end
	mostShrinkRuns = 400
	mostShrinkTime = 30 * time.Second
)

// A shrinker cuts pieces out of a failing input for as long as our parser gives it
// the same label and the front end fails in the same way.
type shrinker struct {
	*Grader
	ctx      context.Context
	deadline time.Time
	runs     int
	tried    map[string]bool

	dialect syntax.Dialect
	test    Test
	outcome Outcome
	errors  int // that our parser finds; a cut must not add any
	pieces  []piece
}

// A piece is a token, with the blanks and comments before it.
type piece struct {
	gap, text string
	depth     int // 1 for an opening bracket, -1 for a closing one
}

// shrink returns nil if our parser disputes the test's label, and so cannot be the judge.
func (g *Grader) shrink(ctx context.Context, test Test, outcome Outcome) *string {
	s := shrinker{Grader: g, ctx: ctx, deadline: time.Now().Add(mostShrinkTime), tried: map[string]bool{}, test: test, outcome: outcome}
	if s.dialect.UnmarshalText([]byte(cmp.Or(test.dialect, g.Dialect))) != nil {
		return nil
	}
	if _, s.errors = s.label(test.source); (s.errors == 0) != test.valid {
		return nil
	}
	s.pieces = s.cutIntoPieces(test.source)
	for progress := true; progress && s.hasBudget(); {
		progress = s.cutRuns()
		progress = s.cutBrackets() || progress
	}
	s.tidyGaps()
	shrunk := join(s.pieces)
	if !s.tried[shrunk] { // Nothing could be cut.
		shrunk = test.source
	}
	return &shrunk
}

func (s *shrinker) hasBudget() bool {
	return s.runs < mostShrinkRuns && s.ctx.Err() == nil && time.Now().Before(s.deadline)
}

func (s *shrinker) cutIntoPieces(text string) (pieces []piece) {
	source := syntax.NewSource("", text)
	depthOf := map[string]int{"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}
	tokens, end := scanner.New(source, nil, scanner.Options{Dialect: s.dialect}), syntax.Offset(0)
	for {
		token := tokens.Scan()
		spelling := source.Spelling(token.Span)
		pieces = append(pieces, piece{source.Text()[end:token.Start], spelling, depthOf[spelling]})
		if end = token.End; token.Kind == syntax.EOT {
			return pieces
		}
	}
}

// cutRuns tries without each run of tokens whose brackets pair up, longest first.
func (s *shrinker) cutRuns() (progress bool) {
	for from := 0; from < len(s.pieces) && s.hasBudget(); from++ {
		var ends []int
		for to, depth := from, 0; to < len(s.pieces)-1 && depth >= 0; to++ {
			if depth += s.pieces[to].depth; depth == 0 {
				ends = append(ends, to+1)
			}
		}
		for _, to := range slices.Backward(ends) {
			rest := slices.Clone(s.pieces[to:])
			if strings.TrimSpace(rest[0].gap) == "" && s.pieces[from].gap != "" && rest[0].depth >= 0 {
				rest[0].gap = s.pieces[from].gap // What follows moves up.
			}
			if s.adopt(slices.Concat(s.pieces[:from], rest)) {
				progress, from = true, from-1
				break
			}
		}
	}
	return progress
}

// cutBrackets tries each pair of brackets without them, keeping what is inside.
func (s *shrinker) cutBrackets() (progress bool) {
	for from := 0; from < len(s.pieces) && s.hasBudget(); from++ {
		to := from
		for depth := s.pieces[from].depth; depth > 0 && to+1 < len(s.pieces); depth += s.pieces[to].depth {
			to++
		}
		if to > from && s.adopt(slices.Concat(s.pieces[:from], s.pieces[from+1:to], s.pieces[to+1:])) {
			progress = true
		}
	}
	return progress
}

// tidyGaps drops the comments that play no part.
func (s *shrinker) tidyGaps() {
	for i, p := range s.pieces {
		if strings.TrimSpace(p.gap) != "" {
			tidied := slices.Clone(s.pieces)
			if tidied[i].gap = " "; i == 0 {
				tidied[i].gap = ""
			} else if lineEnd := strings.LastIndex(p.gap, "\n"); lineEnd >= 0 && strings.TrimSpace(p.gap[lineEnd:]) == "" {
				tidied[i].gap = p.gap[lineEnd:]
			}
			s.adopt(tidied)
		}
	}
}

// adopt keeps a candidate that fails as the test did.
func (s *shrinker) adopt(pieces []piece) bool {
	candidate := Test{valid: s.test.valid, source: join(pieces)}
	if _, known := s.tried[candidate.source]; known || !s.hasBudget() {
		return false
	}
	tree, errors := s.label(candidate.source)
	if (errors == 0) != candidate.valid || errors > s.errors {
		return false
	}
	if s.test.tree != nil {
		candidate.tree = tree
	}
	s.runs++
	result, err := s.try(s.ctx, candidate)
	fails := err == nil && result.Outcome == s.outcome && s.ctx.Err() == nil
	if s.tried[candidate.source] = fails; fails {
		s.pieces, s.errors = pieces, errors
	}
	return fails
}

// label returns our parser's display of text, or how many errors it has, up to two.
func (s *shrinker) label(text string) (tree []string, errors int) {
	result := parser.Parse("", text, parser.Options{Dialect: s.dialect, MaxErrors: 2})
	errors = len(result.Errors())
	var display strings.Builder
	if errors == 0 && dump.Course(&display, result.Program) == nil {
		tree = displayIn(display.String())
	}
	return tree, errors
}

func join(pieces []piece) string {
	var text strings.Builder
	for _, p := range pieces {
		text.WriteString(p.gap + p.text)
	}
	return text.String()
}
