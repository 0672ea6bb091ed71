package repair

import (
	"slices"

	"minijava/parser/internal/advice"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// People write by lines. One that stops short, such as "int low =", often parses on into
// the next, where a small edit would join the two. So the parser is asked how the line
// could end, and if the next line then reads by itself, that is the repair.

const (
	mostOpenLines  = 3   // that are tried for one failure
	farthestHeader = 600 // tokens back, for a line that has lost its '{'
	longestEnding  = 12  // tokens
	costPerMadeUp  = 2   // each token of an ending
	costUnfinished = 40
)

// earliestUnfinished returns the first token at which an unfinished line may be the cause
// of the failure. A header that has lost its '{' may go unnoticed for many lines.
func (s *search) earliestUnfinished() int {
	if s.Facts.OpenBraces != 0 && s.effort == exhaustive {
		return max(0, s.stuck-farthestHeader)
	}
	return s.BaseFor(s.stuck)
}

// finishLine returns the best way to finish a line that ends after token earliest, and before the failure.
func (s *search) finishLine(earliest int) (repair, bool) {
	var viable []repair
	tried := 0
	for next := s.stuck; next > earliest && tried < mostOpenLines && s.effort > quick; next-- {
		if !s.isUntouched(next - 1) {
			break
		}
		if s.followsOpenLine(next) {
			tried++
			viable = append(viable, s.finishings(next)...)
		}
	}
	if len(viable) == 0 {
		return repair{}, false
	}
	return chooser{s.attempt}.best(viable), true
}

// followsOpenLine reports whether token next starts a line, and the line before may have been meant to go on.
func (t *trial) followsOpenLine(next int) bool {
	if !t.StartsLine(next) {
		return false
	}
	if t.Kind(next-1) == syntax.RightBrace {
		return t.isDeeper(next, next-1) // It may lack an "else {".
	}
	return t.ItemStart(next) < next
}

// isDeeper reports whether the line of token i is indented more than that of another.
func (t *trial) isDeeper(i, other int) bool { return t.Indentation(i) > t.Indentation(other) }

// finishings returns the endings that get past the failure, for the line before token next.
func (s *search) finishings(next int) (viable []repair) {
	for _, ending := range s.endings(next) {
		if ending[0] == syntax.LeftBrace && (len(ending) == 1 || s.Kind(next) == syntax.LeftBrace) {
			continue // Such a header is whole. A brace that it lacks is a plain edit, and must beat an extra '}'.
		}
		edit := tape.Edit{From: next, To: next, With: s.MadeUp(next, ending...), Finishes: true}
		r := s.tried(advice.Proposal{Edit: edit, Cost: costUnfinished + costPerMadeUp*len(ending)}, s.horizon)
		if r.reach > s.stuck && s.isSound(r) && s.readsAfresh(edit) && !s.upsetsBraces(edit) {
			r.Explain = s.adviser.Unfinished(edit)
			viable = append(viable, r)
		}
	}
	return viable
}

// readsAfresh is false where the layout says that the next line goes on with a statement that e would end.
func (s *search) readsAfresh(e tape.Edit) bool {
	last := e.With[len(e.With)-1].Kind
	endsItem := last == syntax.Semicolon || last == syntax.RightBrace
	return e.From == s.stuck || !endsItem || !s.isDeeper(e.From, s.startOfLine(e.From))
}

// startOfLine returns the first token of the statement that is open before token next, without any header before it.
func (t *trial) startOfLine(next int) int {
	start := next - 1
	for ; start > t.BaseFor(next); start-- {
		if t.StartsLine(start) && t.MayStartStatement(start) {
			break
		}
	}
	return start
}

// endings returns ways to go on from the tokens before next, up to where a new line could start.
func (t *trial) endings(next int) (endings [][]syntax.Kind) {
	if t.Kind(next-1) == syntax.RightBrace {
		return [][]syntax.Kind{{syntax.Else, syntax.LeftBrace}, {syntax.Else}}
	}
	stem, last := t.shortestEnding(next)
	tails := tailsOfStatement
	if last == syntax.LeftBrace {
		tails = tailsOfHeader
	}
	for _, tail := range tails {
		if ending := slices.Concat(stem, tail); len(ending) > 0 && !slices.Equal(ending, emptyBlock) {
			endings = append(endings, ending)
		}
	}
	return endings
}

// What may stand in place of the ';' or the '{' that the parser asks for.
var (
	tailsOfStatement = [][]syntax.Kind{
		{syntax.Semicolon},
		{syntax.Assign, syntax.Integer, syntax.Semicolon},
		{syntax.Identifier, syntax.Semicolon},
		{syntax.LeftParen, syntax.Integer, syntax.RightParen, syntax.Semicolon},
		{syntax.Semicolon, syntax.RightBrace},
		{syntax.LeftParen, syntax.RightParen, syntax.LeftBrace},
		{syntax.LeftParen, syntax.RightParen},
		{syntax.LeftParen, syntax.RightParen, syntax.LeftBrace, syntax.RightBrace},
	}
	tailsOfHeader = [][]syntax.Kind{
		{syntax.LeftBrace},
		{},
		{syntax.LeftBrace, syntax.RightBrace},
	}
)

// emptyBlock is no ending: a header that needs just that is whole, and lacks its statement.
var emptyBlock = []syntax.Kind{syntax.LeftBrace, syntax.RightBrace}

// shortestEnding gives the parser what it asks for after the tokens before next, until that is a ';' or a brace.
func (t *trial) shortestEnding(next int) (stem []syntax.Kind, last syntax.Kind) {
	t.buffer = t.AppendContext(t.buffer[:0], next)
	inHeader := t.InForHeader(next)
	for len(stem) < longestEnding && t.run() == len(t.buffer) {
		last = t.failure.Expected.Kind
		partsHeader := inHeader && last == syntax.Semicolon
		if tape.IsBoundary(last) && !partsHeader {
			break
		}
		stem = append(stem, last)
		t.buffer = append(t.buffer, t.MadeUp(next, last)...)
	}
	return stem, last
}

// beats reports whether an unfinished line explains the failure better than the best other repair does.
func (s *search) beats(unfinished, other repair) bool {
	base := s.BaseFor(min(unfinished.From, other.From))
	leavesMore := s.usesWith(base, unfinished.Edit, s.horizon) - s.usesWith(base, other.Edit, s.horizon)
	isNamed := other.Cost <= advice.CostNamed
	staysOnLine := other.To <= unfinished.From
	switch {
	case unfinished.reach != other.reach:
		getsFurther := unfinished.reach > other.reach
		getsMuchFurther := unfinished.clean > other.clean+nearby
		return getsMuchFurther || getsFurther && !isNamed
	case isNamed && other.Explain != nil && staysOnLine:
		return false
	case s.closesLine(other, unfinished.From):
		return leavesMore < 0
	}
	return s.surplusAfter(unfinished) <= s.surplusAfter(other) && leavesMore <= 0
}

// closesLine reports whether the line before token next lacks no more than its last mark, or has a wrong one.
func (s *search) closesLine(r repair, next int) bool {
	if len(r.With) != 1 || r.To != next {
		return false
	}
	kind := r.With[0].Kind
	if r.IsInsertion() {
		return tape.IsBoundary(kind) || kind.IsCloser()
	}
	return kind == syntax.Semicolon && (s.Is(r.From, syntax.Comma, syntax.Stray) || s.Text(r.From) == ":")
}

// usesBeyond counts the constructs that the dialect lacks once r has finished a line, but for those on that line.
func (s *search) usesBeyond(base int, r repair) (count int) {
	s.usesWith(base, r.Edit, s.horizon)
	end := s.EndBefore(r.From)
	for _, use := range s.uses {
		if use.Whole.Start > end || use.Whole.End < end {
			count++
		}
	}
	return count
}

// mayJoinLines reports whether a construct's statement goes on into a line that is not indented as if it did.
func (t *trial) mayJoinLines(use expect.Use) bool {
	last := t.IndexAt(use.Mark.End) - 1
	for next := last; next > t.BaseFor(max(0, last)); next-- {
		if t.followsOpenLine(next) && !t.MayStartStatement(next) && !t.isDeeper(next, t.startOfLine(next)) {
			return true
		}
	}
	return false
}
