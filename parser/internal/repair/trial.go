package repair

import (
	"slices"

	"minijava/parser/internal/advice"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// A trial has the judge parse a stretch of the tape, with or without an edit.
type trial struct {
	*tape.Tape
	judge   Judge
	buffer  []syntax.Token  // the tokens of the latest run
	failure *expect.Failure // how it ended
	uses    []expect.Use    // and what it found that the dialect lacks

	mostUses int           // that are still worth finding
	counted  syntax.Offset // up to here
}

const (
	lookahead = 150 // tokens that a trial reads beyond the failure

	copiesPerParse = 4 // Copying a token into the buffer is that much cheaper than parsing it.
	workOfStarting = 8 // Starting the judge takes as long as parsing this many tokens.
)

// run parses the buffer, and returns the index in it of the token that fails.
// That is the length of the buffer if it is the start of a program, and one more
// if it is a whole one.
func (t *trial) run() (at int) {
	size := len(t.buffer)
	t.buffer = append(t.buffer, syntax.Token{Kind: syntax.EOT})
	t.failure, t.uses = t.judge.Judge(t.buffer)
	t.buffer = t.buffer[:size]
	switch {
	case t.failure == nil:
		at = size + 1
	case t.failure.Token.Kind == syntax.EOT:
		at = size
	default:
		at = size - t.failure.Unread
	}
	t.Spend(at + size/copiesPerParse + workOfStarting)
	return at
}

// An obstacle is a failure, a suspect construct, or else the end of what is worth reading.
type obstacle struct {
	at      int // index of the failure's token, or of the construct's last
	failure *expect.Failure
	use     *expect.Use
}

// The tape is parsed in chunks: small ones while errors are dense, and then ones that
// are large enough to hide the cost of their context.
const (
	leastChunk   = 64
	largestChunk = 4096
	overlap      = expect.Lookahead // The parser peeks, so its last steps are not final.
)

// nextObstacle parses on from token from. It passes constructs that end before examined.
func (t *trial) nextObstacle(from int, examined syntax.Offset) obstacle {
	for chunk := leastChunk; ; chunk = min(2*chunk, largestChunk) {
		t.buffer = t.AppendContext(t.buffer[:0], from)
		context := len(t.buffer)
		// No shorter than its context, so that parsing contexts again stays linear.
		to := t.Clamp(from + max(chunk, context))
		t.buffer = append(t.buffer, t.Slice(from, to)...)
		at := max(from, from+t.run()-context)
		if use := t.firstSuspectUse(examined); use != nil {
			return obstacle{at: t.IndexAt(use.Whole.End) - 1, use: use}
		}
		if at < to || t.Kind(to) == syntax.EOT {
			return obstacle{at: min(at, to), failure: t.failure}
		}
		from = to - overlap
		if t.mostUses < 0 {
			return obstacle{at: from}
		}
		if chunk == largestChunk {
			t.skim(from)
		}
	}
}

// firstSuspectUse counts the uses of the latest run, up to a suspect one that ends after examined.
func (t *trial) firstSuspectUse(examined syntax.Offset) *expect.Use {
	for _, use := range t.uses {
		if use.Whole.End > t.counted {
			t.counted = use.Whole.End
			t.mostUses--
		}
		isNew := use.Whole.End > max(examined, t.Settled)
		if isNew && (advice.IsSuspect(t.Source, use) || t.mayJoinLines(use)) {
			suspect := use
			return &suspect
		}
	}
	return nil
}

// skim finds how far the source parses on from token i, straight from the scanner.
func (t *trial) skim(i int) {
	if read, rest := t.Unread(i); rest != nil {
		t.buffer = append(t.AppendContext(t.buffer[:0], i), read...)
		t.Spend(len(t.buffer))
		t.Trust(t.judge.Skim(t.buffer, rest))
	}
}

// fill puts the tokens from base up to horizon into the buffer, with e applied.
// It returns the index in the buffer of the first token after the edit.
func (t *trial) fill(base int, e tape.Edit, horizon int) int {
	t.buffer = t.AppendContext(t.buffer[:0], base)
	t.buffer = append(t.buffer, t.Slice(base, e.From)...)
	t.buffer = append(t.buffer, e.With...)
	after := len(t.buffer)
	t.buffer = append(t.buffer, t.Slice(e.To, max(e.To, horizon))...)
	return after
}

const failsWithinEdit = -1

// try returns the index of the token at which the parser fails once e is applied:
// horizon+1 if it does not, and failsWithinEdit if it fails before the edit is over.
func (t *trial) try(e tape.Edit, horizon int) int {
	after := t.fill(t.BaseFor(e.From), e, horizon)
	at := t.run()
	switch {
	case at < after:
		return failsWithinEdit
	case at > len(t.buffer), at == len(t.buffer) && t.Kind(horizon) != syntax.EOT:
		return horizon + 1
	}
	return e.To + at - after
}

// closeProgram returns tokens that make a whole program of those before token i.
func (t *trial) closeProgram(i int) []syntax.Token {
	t.buffer = t.AppendContext(t.buffer[:0], i)
	context := len(t.buffer)
	limit := t.Spent() + exhaustiveWork
	for t.Spent() < limit && t.run() == len(t.buffer) {
		wanted := t.MadeUp(i, t.failure.Expected.Kind)[0]
		t.buffer = append(t.buffer, wanted)
		if wanted.Kind == syntax.RightBrace || wanted.Kind == syntax.RightParen {
			// Offer many at once, and keep those that the parser takes.
			for range context {
				t.buffer = append(t.buffer, wanted)
			}
			t.buffer = t.buffer[:min(t.run(), len(t.buffer))]
		}
	}
	return append([]syntax.Token(nil), t.buffer[min(context, len(t.buffer)):]...)
}

// tried returns p with how far it gets.
func (t *trial) tried(p advice.Proposal, horizon int) repair {
	reach := t.try(p.Edit, horizon)
	r := repair{Proposal: p, reach: reach, clean: reach}
	for _, use := range t.uses {
		if advice.DependsOnReading(use) && use.Mark.Start >= t.Token(p.To).Start {
			r.clean = min(r.clean, t.IndexAt(use.Mark.Start)+1)
		}
	}
	return r
}

// usesWith counts the constructs that the dialect lacks from base up to end, with e applied.
func (t *trial) usesWith(base int, e tape.Edit, end int) int {
	t.fill(base, e, end)
	t.run()
	return len(t.uses)
}

// inventsUse reports whether e, which has just been tried, parses only by making up
// something that the dialect lacks.
func (t *trial) inventsUse(e tape.Edit) bool {
	replaced := t.Span(e.From, e.To)
	isInvented := func(use expect.Use) bool { return advice.IsMadeBy(use, replaced) }
	return t.inventsLoneExpression(e) || slices.ContainsFunc(t.uses, isInvented)
}

func (t *trial) inventsLoneExpression(e tape.Edit) bool {
	return slices.ContainsFunc(t.uses, func(use expect.Use) bool {
		touchesEdit := use.Whole.Start <= t.Token(e.To).Start && t.EndBefore(e.From) <= use.Whole.End
		return touchesEdit && advice.IsLoneExpression(use)
	})
}

// treeWith returns the tree from base up to end, with e applied.
func (t *trial) treeWith(base int, e tape.Edit, end int) *syntax.Program {
	const workPerToken = 10 // of building the tree, and looking through it
	t.fill(base, e, end)
	t.Spend(workPerToken * len(t.buffer))
	return t.judge.Tree(append(t.buffer, tape.StandIn(syntax.EOT, t.Token(end).Start)))
}
