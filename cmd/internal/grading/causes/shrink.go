package causes

import (
	"context"
	"slices"
	"strings"
	"time"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/syntax"
)

// The bounds on cutting one test down.
const (
	mostShrinkTime = 30 * time.Second
	longestCut     = 32 << 10 // bytes
)

// A shrinker cuts pieces out of an input for as long as our parser gives it the same
// label, and something else still holds.
type shrinker struct {
	holds   func(grade.Test) bool
	canGoOn func() bool
	tried   map[string]bool

	language language.Language
	test     grade.Test // as cut so far
	stuckAt  string     // see [shrinker.whereStuck]; a cut must not change it
	errors   int        // that our parser finds; a cut must not add any
	pieces   []piece
}

// A piece is a token, with the blanks and comments before it.
type piece struct {
	gap, text string
	index     int // among the tokens of the whole test
	depth     int // 1 for an opening bracket, -1 for a closing one
}

// canShrink is false if our parser disputes a test's label, and so cannot be the judge of its pieces.
func (s *session) canShrink(test grade.Test) bool {
	return len(test.Source) <= longestCut && language.Accepts(s.LanguageOf(test), test.Source) == test.Valid
}

// cutDown shrinks a test by a question that takes no run of the front end. Its result is the same for every front end.
func (s *session) cutDown(test grade.Test, holds func(grade.Test) bool) grade.Test {
	return s.shrink(context.Background(), test, func() bool { return true }, holds)
}

// shrink first cuts by halves, then by quarters, and so on, since each try may take a run.
func (s *session) shrink(ctx context.Context, test grade.Test, hasRuns func() bool, holds func(grade.Test) bool) grade.Test {
	const fewPieces = 8
	c := s.newShrinker(test, func() bool { return hasRuns() && ctx.Err() == nil }, holds)
	for longest := len(c.pieces) / 2; longest > fewPieces; longest = min(longest, len(c.pieces)) / 2 {
		c.cutChunks(longest)
	}
	c.cutAll()
	return c.test
}

func (s *session) newShrinker(test grade.Test, canGoOn func() bool, holds func(grade.Test) bool) *shrinker {
	if s.Stage == grade.Outputs { // Only its verdict is known for a piece.
		test.Expected = nil
	}
	deadline := time.Now().Add(mostShrinkTime)
	c := &shrinker{
		holds:    func(candidate grade.Test) bool { return !s.mayBeDisputed(candidate) && holds(candidate) },
		canGoOn:  func() bool { return canGoOn() && time.Now().Before(deadline) },
		tried:    map[string]bool{},
		language: s.LanguageOf(test),
		test:     test,
	}
	c.stuckAt = c.whereStuck(test.Source)
	c.errors = c.countErrors(test.Source)
	c.pieces = c.cutIntoPieces(test.Source)
	return c
}

func (s *shrinker) cutAll() {
	s.tidyGaps()
	for progress := true; progress && s.canGoOn(); {
		progress = s.cutRuns()
		progress = s.cutBrackets() || progress
	}
}

func (s *shrinker) cutIntoPieces(text string) (pieces []piece) {
	depths := map[string]int{"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}
	source := syntax.NewSource("", text)
	end := syntax.Offset(0)
	for i, token := range language.TokensOf(s.language, source) {
		gap := source.Text()[end:token.Start]
		pieces = append(pieces, piece{gap: gap, text: source.Spelling(token.Span), index: i, depth: depths[token.Kind]})
		end = token.End
	}
	return pieces
}

// cutChunks goes through the pieces once. From each place it tries only the longest
// run that our parser can do without, and then moves past it.
func (s *shrinker) cutChunks(longest int) {
	for from := 0; from < len(s.pieces) && s.canGoOn(); {
		next := from + 1
		for _, to := range s.endsOfRuns(from, longest) {
			if to-from <= longest/4 {
				break
			}
			rest := s.without(from, to)
			if candidate, keepsLabel := s.candidateOf(rest); keepsLabel {
				next = to
				if s.adoptIfHolds(candidate, rest) {
					next = from
				}
				break
			}
		}
		from = next
	}
}

// cutRuns tries without each run of tokens, longest first.
func (s *shrinker) cutRuns() (progress bool) {
	for from := 0; from < len(s.pieces) && s.canGoOn(); from++ {
		for _, to := range s.endsOfRuns(from, len(s.pieces)) {
			if s.adopt(s.without(from, to)) {
				progress = true
				from-- // Other tokens are here now.
				break
			}
		}
	}
	return progress
}

// endsOfRuns returns where a run of tokens whose brackets pair up can end, the furthest first.
func (s *shrinker) endsOfRuns(from, longest int) (ends []int) {
	depth := 0
	for to := from; to < min(from+longest, len(s.pieces)-1) && depth >= 0; to++ {
		depth += s.pieces[to].depth
		if depth == 0 && !s.leavesAFixedName(from, to+1) {
			ends = append(ends, to+1)
		}
	}
	slices.Reverse(ends)
	return ends
}

// leavesAFixedName reports whether a cut would make a variable of the "length" in "a.length". Most front ends reserve such words.
func (s *shrinker) leavesAFixedName(from, to int) bool {
	isFixed := func(i int) bool {
		return i >= 0 && slices.Contains(s.language.Grammar().Vocabulary().Unreserved, s.pieces[i].text)
	}
	losesDotAfter := isFixed(from-1) && s.pieces[from].text == "." // as "System" would
	losesDotBefore := s.pieces[to-1].text == "." && isFixed(to)
	return losesDotAfter || losesDotBefore
}

func (s *shrinker) without(from, to int) []piece {
	rest := slices.Clone(s.pieces[to:])
	isBlank := func(gap string) bool { return strings.Trim(gap, " \n") == "" }
	next := &rest[0]
	hasBlanksOnly := isBlank(next.gap) && isBlank(s.pieces[from].gap)
	staysWhereItIs := next.depth < 0 || next.text == "" // as a closing bracket does, and the end of the text
	if hasBlanksOnly && !staysWhereItIs && (from == 0 || s.pieces[from].gap != "") {
		next.gap = s.pieces[from].gap // What follows moves up.
	}
	return slices.Concat(s.pieces[:from], rest)
}

// cutBrackets tries each pair of brackets without them, keeping what is inside.
func (s *shrinker) cutBrackets() (progress bool) {
	for from := 0; from < len(s.pieces) && s.canGoOn(); from++ {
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

// tidyGaps drops the comments, tabs and CRs that play no part. It tries all at once, then each half, and so on.
func (s *shrinker) tidyGaps() { s.tidyGapsWithin(0, len(s.pieces)) }

func (s *shrinker) tidyGapsWithin(from, to int) {
	tidied := slices.Clone(s.pieces)
	for i := from; i < to; i++ {
		tidied[i].gap = tidy(tidied[i].gap)
		if i == 0 && tidied[i].text != "" {
			tidied[i].gap = ""
		}
	}
	if !slices.Equal(tidied, s.pieces) && !s.adopt(tidied) && to-from > 1 {
		s.tidyGapsWithin(from, (from+to)/2)
		s.tidyGapsWithin((from+to)/2, to)
	}
}

// tidy keeps the last line end of a gap, and the indent after it.
func tidy(gap string) string {
	lineEnd := strings.LastIndex(gap, "\n")
	switch {
	case gap == "":
		return ""
	case lineEnd >= 0 && strings.TrimSpace(gap[lineEnd:]) == "":
		return strings.ReplaceAll(gap[lineEnd:], "\t", "    ")
	}
	return " "
}

// adopt keeps some pieces if all still holds for them.
func (s *shrinker) adopt(pieces []piece) bool {
	candidate, keepsLabel := s.candidateOf(pieces)
	return keepsLabel && s.adoptIfHolds(candidate, pieces)
}

// candidateOf returns the test that some pieces make, if it is new and our parser says the same of it.
func (s *shrinker) candidateOf(pieces []piece) (candidate grade.Test, keepsLabel bool) {
	text := s.join(pieces)
	if s.tried[text] || !s.canGoOn() || !s.isJudgedAlike(text) {
		return candidate, false
	}
	// The course's real parser may differ from ours there.
	if _, dependsOnGap := s.language.Grammar().GapIn(text); dependsOnGap {
		return candidate, false
	}
	candidate = grade.Test{Name: s.test.Name, Valid: s.test.Valid, Source: text, Language: s.test.Language}
	if s.test.Expected != nil {
		candidate.Expected = grade.Trees.ExpectedIn(language.TreeToExpect(s.language, text))
	}
	return candidate, true
}

func (s *shrinker) adoptIfHolds(candidate grade.Test, pieces []piece) bool {
	s.tried[candidate.Source] = true
	if !s.holds(candidate) {
		return false
	}
	s.test = candidate
	s.pieces = pieces
	return true
}

func (s *shrinker) isJudgedAlike(text string) bool {
	if s.test.Valid {
		return language.Accepts(s.language, text)
	}
	return s.whereStuck(text) == s.stuckAt && s.countErrors(text) <= s.errors
}

// whereStuck returns the kind of the token at which a parser is stuck, or "" for a valid text.
func (s *shrinker) whereStuck(text string) string {
	if d, isStuck := firstErrorIn(text, s.language, true); isStuck {
		tokens := tokensUpTo(d, syntax.NewSource("", text), s.language)
		return tokens[len(tokens)-1].Kind
	}
	return ""
}

// countErrors counts up to two.
func (s *shrinker) countErrors(text string) int {
	return len(s.language.Parse("", text, parser.Options{MaxErrors: 2, SkipTree: true}).Errors())
}

func (s *shrinker) join(pieces []piece) string {
	var text strings.Builder
	for i, p := range pieces {
		areNewNeighbours := i > 0 && pieces[i-1].index+1 != p.index
		if areNewNeighbours && p.gap == "" && p.text != "" && !s.language.Grammar().StayApart(pieces[i-1].text, p.text) {
			text.WriteString(" ")
		}
		text.WriteString(p.gap + p.text)
	}
	return text.String()
}
