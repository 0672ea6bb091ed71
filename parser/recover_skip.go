package parser

import "minijava/syntax"

// lastResort finds a way on when no small edit fits. It fails only for a program
// that cannot be closed with the work that is left.
func (s *search) lastResort() (repair, bool) {
	switch s.kind(s.stuck) {
	case stray:
		return repair{from: s.stuck, to: s.stuck + 1, forced: true}, true
	case runaway:
		r := s.replacement(s.stuck, s.stringKind(), 0)
		r.forced = true
		return r, true
	case syntax.EOT:
		r := repair{from: s.stuck, to: s.stuck, with: s.closeProgram(s.stuck)}
		return r, s.try(r, s.stuck) > s.stuck
	}
	if s.effort > quick {
		if s.complete(); len(s.viable) > 0 {
			return s.viable[0], true
		}
	}
	r, ok := s.skipItem()
	if !ok {
		r = s.skipUnusable()
	}
	r.forced, r.explain = true, s.explainSkip
	return r, true
}

// complete inserts the first few tokens that would close the program.
func (s *search) complete() {
	const most = 4
	closers := s.closeProgram(s.stuck)
	for n := 2; n <= min(most, len(closers)) && len(s.viable) == 0; n++ {
		// Closing a block is no way out of a statement that makes no sense.
		if closers[n-1].Kind == syntax.RightBrace && s.facts.openBraces < -braceSurplus(closers[:n]...) {
			return
		}
		if s.startsLine(s.stuck) || isBoundary(s.kind(s.stuck)) {
			s.offer(repair{from: s.stuck, to: s.stuck, with: closers[:n]})
		}
	}
}

// standIns take the place of an item that is left out, or of its header.
var standIns = [][]syntax.Kind{
	{syntax.If, syntax.LeftParen, syntax.True, syntax.RightParen},
	{},
	{syntax.LeftBrace, syntax.RightBrace},
	{syntax.Void, syntax.Identifier, syntax.LeftParen, syntax.RightParen},
	{syntax.Public, syntax.Int, syntax.Identifier, syntax.LeftParen, syntax.RightParen},
	{syntax.Return, syntax.Integer, syntax.Semicolon},
	{syntax.Class, syntax.Identifier},
}

// skipItem leaves out the item that the parser is stuck in, up to the nearest
// place where parsing can go on.
func (s *search) skipItem() (repair, bool) {
	from, depth, tried := s.itemStart(s.stuck), 0, 0
	for to := s.stuck; to <= s.horizon && depth >= 0 && tried < 6; to++ {
		kind := s.kind(to)
		resumes := isBoundary(s.kind(to-1)) || kind == syntax.LeftBrace || kind == syntax.RightBrace ||
			kind == syntax.EOT || kind == syntax.Class || to > s.stuck && s.startsLine(to)
		if depth == 0 && to > from && resumes {
			tried++
			for n, standIn := range standIns {
				if n == 0 && (kind != syntax.LeftBrace || s.kind(from) != syntax.If) {
					continue
				}
				r := repair{from: from, to: to, with: s.madeUp(from, standIn...)}
				if r.reach = s.try(r, s.horizon); s.isSound(r) || r.reach == to && isBoundary(s.kind(to-1)) && to > s.stuck {
					return r, true
				}
			}
		}
		depth += braceSurplus(s.token(to))
	}
	return repair{}, false
}

// skipUnusable deletes tokens up to one that the parser accepts here.
func (s *search) skipUnusable() repair {
	var unusable [256]bool
	r := repair{from: s.stuck, to: s.stuck + 1}
	for ; s.kind(r.to) != syntax.EOT; r.to++ {
		if kind := s.kind(r.to); !unusable[kind] {
			if s.try(r, s.clamp(r.to+1)) > r.to {
				break
			}
			unusable[kind] = true
		}
	}
	return r
}
