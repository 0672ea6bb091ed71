package causes

import (
	"context"
	"math"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/syntax"
)

// Shrinking runs the command many times, so it is bounded.
const (
	mostShrunk     = 10 // failures of one front end
	mostShrinkRuns = 400
	mostShrinkTime = 30 * time.Second
	longestCut     = 8 << 10 // bytes of a test that is cut down unasked
)

// A shrinker cuts pieces out of an input for as long as our parser gives it the same
// label, and something else still holds.
type shrinker struct {
	holds    func(grade.Test) bool
	ctx      context.Context
	deadline time.Time
	runs     int // of holds, that are left
	tried    map[string]bool

	language language.Language
	test     grade.Test // as cut so far
	errors   int        // that our parser finds; a cut must not add any
	pieces   []piece
}

// A piece is a token, with the blanks and comments before it.
type piece struct {
	gap, text string
	depth     int // 1 for an opening bracket, -1 for a closing one
}

// shrinkAcross shrinks a test of each cause, then another of each, and so on.
func (s *session) shrinkAcross(ctx context.Context, causes []grade.Cause, results []grade.Result) {
	var chosen []int
	for round := range mostShrunk {
		for _, cause := range causes {
			if round < len(cause.Members) && len(chosen) < mostShrunk {
				chosen = append(chosen, cause.Members[round])
			}
		}
	}
	shown := make([]grade.Result, len(chosen))
	var workers errgroup.Group
	workers.SetLimit(s.Jobs)
	for n, i := range chosen {
		workers.Go(func() error {
			shown[n] = s.shrinkFailure(ctx, s.Tests[i], &results[i])
			return nil
		})
	}
	_ = workers.Wait() // None fails.
	for n := range min(len(causes), len(chosen)) {
		if len(shown[n].Input) < len(causes[n].Input) {
			causes[n].Input = shown[n].Input
			causes[n].Shown = shown[n]
		}
	}
}

// shrinkFailure notes in a result the smallest input that fails in the same way, and returns what came of that.
func (s *session) shrinkFailure(ctx context.Context, test grade.Test, failed *grade.Result) grade.Result {
	smallest := *failed
	shrunk, ok := s.shrink(ctx, test, mostShrinkRuns, func(candidate grade.Test) bool {
		result, err := s.Try(ctx, candidate)
		fails := err == nil && result.Outcome == failed.Outcome && result.Answer.WasRun
		if fails {
			result.About = failed.About
			smallest = result
		}
		return fails
	})
	if ok {
		failed.Shrunk = &shrunk.Source
	}
	return smallest
}

// cutDown shrinks a test by a question that takes no run of the front end.
func (s *session) cutDown(ctx context.Context, test grade.Test, holds func(text string) bool) (grade.Test, bool) {
	return s.shrink(ctx, test, math.MaxInt, func(candidate grade.Test) bool { return holds(candidate.Source) })
}

// shrink fails if our parser disputes the test's label, or cannot know its output, and so cannot be the judge.
func (s *session) shrink(ctx context.Context, test grade.Test, runs int, holds func(grade.Test) bool) (grade.Test, bool) {
	c := shrinker{
		holds: holds, ctx: ctx, deadline: time.Now().Add(mostShrinkTime), runs: runs, tried: map[string]bool{},
		language: s.LanguageOf(test), test: test,
	}
	_, c.errors = c.label(test.Source)
	isDisputed := (c.errors == 0) != test.Valid
	hasOwnOutput := s.Stage == grade.Outputs && (test.Expected != nil || test.Places != nil)
	isTooLong := runs > mostShrinkRuns && len(test.Source) > longestCut
	if isDisputed || hasOwnOutput || isTooLong {
		return test, false
	}
	c.pieces = c.cutIntoPieces(test.Source)
	for progress := true; progress && c.hasBudget(); {
		progress = c.cutRuns()
		progress = c.cutBrackets() || progress
	}
	c.tidyGaps()
	return c.test, true
}

func (s *shrinker) hasBudget() bool {
	return s.runs > 0 && s.ctx.Err() == nil && time.Now().Before(s.deadline)
}

func (s *shrinker) cutIntoPieces(text string) (pieces []piece) {
	depths := map[string]int{"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}
	source := syntax.NewSource("", text)
	end := syntax.Offset(0)
	for _, token := range language.TokensOf(s.language, source) {
		gap := source.Text()[end:token.Start]
		pieces = append(pieces, piece{gap: gap, text: source.Spelling(token.Span), depth: depths[token.Kind]})
		end = token.End
	}
	return pieces
}

// cutRuns tries without each run of tokens whose brackets pair up, longest first.
func (s *shrinker) cutRuns() (progress bool) {
	for from := 0; from < len(s.pieces) && s.hasBudget(); from++ {
		var ends []int
		depth := 0
		for to := from; to < len(s.pieces)-1 && depth >= 0; to++ {
			depth += s.pieces[to].depth
			if depth == 0 {
				ends = append(ends, to+1)
			}
		}
		for _, to := range slices.Backward(ends) {
			rest := slices.Clone(s.pieces[to:])
			if strings.TrimSpace(rest[0].gap) == "" && s.pieces[from].gap != "" && rest[0].depth >= 0 {
				rest[0].gap = s.pieces[from].gap // What follows moves up.
			}
			if s.adopt(slices.Concat(s.pieces[:from], rest)) {
				progress = true
				from-- // Other tokens are here now.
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
		if strings.TrimSpace(p.gap) == "" {
			continue
		}
		tidied := slices.Clone(s.pieces)
		switch lineEnd := strings.LastIndex(p.gap, "\n"); {
		case i == 0:
			tidied[i].gap = ""
		case lineEnd >= 0 && strings.TrimSpace(p.gap[lineEnd:]) == "":
			tidied[i].gap = p.gap[lineEnd:]
		default:
			tidied[i].gap = " "
		}
		s.adopt(tidied)
	}
}

// adopt keeps a candidate for which all still holds.
func (s *shrinker) adopt(pieces []piece) bool {
	candidate := grade.Test{Name: s.test.Name, Valid: s.test.Valid, Source: join(pieces)}
	if s.tried[candidate.Source] || !s.hasBudget() {
		return false
	}
	tree, errors := s.label(candidate.Source)
	if (errors == 0) != candidate.Valid || errors > s.errors {
		return false
	}
	if s.test.Expected != nil {
		candidate.Expected = tree
	}
	s.runs--
	holds := s.holds(candidate)
	s.tried[candidate.Source] = true
	if holds {
		s.test = candidate
		s.pieces = pieces
		s.errors = errors
	}
	return holds
}

// label returns our parser's display of text, or how many errors it has, up to two.
func (s *shrinker) label(text string) (tree []string, errors int) {
	result := s.language.Parse("", text, parser.Options{MaxErrors: 2, SkipTree: true, SkipRecovery: s.test.Valid})
	errors = len(result.Errors())
	if errors == 0 && s.test.Expected != nil {
		tree = grade.Trees.ExpectedIn(language.TreeToExpect(s.language, text))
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
