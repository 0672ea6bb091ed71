package repair

import (
	"minijava/parser/internal/advice"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// lastResort finds a way on when no small edit fits. It fails only for a program
// that cannot be closed with the work that is left.
func (s *search) lastResort() (repair, bool) {
	asScanned := func() reporter.Diagnostic { return s.adviser.ExplainAsScanned(s.stuck) }
	switch s.Kind(s.stuck) {
	case syntax.Stray:
		return forced(tape.Deletion(s.stuck), asScanned), true
	case syntax.Runaway:
		return forced(s.Replacement(s.stuck, s.StringKind()), asScanned), true
	case syntax.EOT:
		closing := tape.Edit{From: s.stuck, To: s.stuck, With: s.closeProgram(s.stuck)}
		return repair{Proposal: advice.Proposal{Edit: closing}}, s.try(closing, s.stuck) > s.stuck
	}
	if s.effort > quick {
		s.complete()
		if len(s.viable) > 0 {
			return s.viable[0], true
		}
	}
	edit, ok := s.skipItem()
	if !ok {
		edit = s.skipUnusable()
	}
	return forced(edit, s.adviser.ExplainSkip), true
}

func forced(edit tape.Edit, explain func() reporter.Diagnostic) repair {
	return repair{Proposal: advice.Proposal{Edit: edit, Explain: explain}, forced: true}
}

// complete inserts the first few tokens that would close the program.
func (s *search) complete() {
	const most = 4
	closers := s.closeProgram(s.stuck)
	for n := 2; n <= min(most, len(closers)) && len(s.viable) == 0; n++ {
		// Closing a block is no way out of a statement that makes no sense.
		if closers[n-1].Kind == syntax.RightBrace && s.Facts.OpenBraces < -tape.BraceSurplus(closers[:n]...) {
			return
		}
		if s.StartsLine(s.stuck) || tape.IsBoundary(s.Kind(s.stuck)) {
			s.offer(tape.Edit{From: s.stuck, To: s.stuck, With: closers[:n]}, 0)
		}
	}
}

// ifHeader takes the place of the header of an "if", so that its "else" still has one.
var ifHeader = []syntax.Kind{syntax.If, syntax.LeftParen, syntax.True, syntax.RightParen}

// standIns take the place of an item that is left out, or of its header.
var standIns = [][]syntax.Kind{
	{},
	{syntax.LeftBrace, syntax.RightBrace},
	{syntax.Void, syntax.Identifier, syntax.LeftParen, syntax.RightParen},
	{syntax.Public, syntax.Int, syntax.Identifier, syntax.LeftParen, syntax.RightParen},
	{syntax.Return, syntax.Integer, syntax.Semicolon},
	{syntax.Class, syntax.Identifier},
}

// skipItem leaves out the item that the parser is stuck in, up to the nearest
// place where parsing can go on.
func (s *search) skipItem() (tape.Edit, bool) {
	const mostPlaces = 6 // Further on, too much would go unchecked.
	from := s.ItemStart(s.stuck)
	depth := 0
	tried := 0
	for to := s.stuck; to <= s.horizon && depth >= 0 && tried < mostPlaces; to++ {
		if depth == 0 && to > from && s.mayResumeAt(to) {
			tried++
			if edit, ok := s.standInFor(from, to); ok {
				return edit, true
			}
		}
		depth += tape.BraceSurplus(s.Token(to))
	}
	return tape.Edit{}, false
}

func (s *search) mayResumeAt(i int) bool {
	startsLaterLine := i > s.stuck && s.StartsLine(i)
	isLandmark := s.Is(i, syntax.LeftBrace, syntax.RightBrace, syntax.Class, syntax.EOT)
	return s.FollowsBoundary(i) || startsLaterLine || isLandmark
}

// standInFor finds tokens that parse in the place of those from one index up to another.
func (s *search) standInFor(from, to int) (tape.Edit, bool) {
	candidates := standIns
	if s.Kind(from) == syntax.If && s.Kind(to) == syntax.LeftBrace {
		candidates = append([][]syntax.Kind{ifHeader}, standIns...)
	}
	for _, kinds := range candidates {
		var r repair
		r.Edit = tape.Edit{From: from, To: to, With: s.MadeUp(from, kinds...)}
		r.reach = s.try(r.Edit, s.horizon)
		reachesNextItem := r.reach == to && to > s.stuck && s.FollowsBoundary(to)
		if s.isSound(r) || reachesNextItem {
			return r.Edit, true
		}
	}
	return tape.Edit{}, false
}

// skipUnusable deletes tokens up to one that the parser accepts here.
func (s *search) skipUnusable() tape.Edit {
	var unusable [256]bool
	r := tape.Deletion(s.stuck)
	for ; s.Kind(r.To) != syntax.EOT; r.To++ {
		if kind := s.Kind(r.To); !unusable[kind] {
			if s.try(r, s.Clamp(r.To+1)) > r.To {
				break
			}
			unusable[kind] = true
		}
	}
	return r
}
