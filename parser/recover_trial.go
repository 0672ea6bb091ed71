package parser

import "minijava/syntax"

// run parses the buffer, and returns the index in it of the token that fails.
// That is the length of the buffer if it is the start of a program, and one more
// if it is a whole one.
func (m *mender) run() int {
	size := len(m.buffer)
	m.buffer = append(m.buffer, syntax.Token{Kind: syntax.EOT})
	m.judge.queue = m.buffer
	m.judge.parse()
	m.buffer = m.buffer[:size]
	at := size + 1
	if f := m.judge.failure; f != nil && f.token.Kind == syntax.EOT {
		at = size
	} else if f != nil {
		at = size - f.unread
	}
	m.work += at + size/4 + 8
	return at
}

// nextFailure parses on from token from, and sets m.stuck to the failure, if any.
func (m *mender) nextFailure(from int) (failure, bool) {
	const leastChunk, overlap = 64, 4
	for chunk := leastChunk; ; chunk = min(2*chunk, 4096) {
		m.buffer = m.appendContext(m.buffer[:0], from)
		context := len(m.buffer)
		// No shorter than its context, so that parsing contexts again stays linear.
		to := m.clamp(from + max(chunk, context))
		m.buffer = append(m.buffer, m.tokens[from:to]...)
		at := max(from, from+m.run()-context)
		if at < to || m.kind(to) == syntax.EOT {
			m.stuck = min(at, to)
			if at > to {
				return failure{}, false
			}
			return *m.judge.failure, true
		}
		from = to - overlap // The parser peeks, so its last steps were not final.
	}
}

// baseFor returns where to start the trial of an edit at token i. The start of
// its item is best, because there a context still holds the item before.
func (m *mender) baseFor(i int) int {
	return max(m.itemStart(i), i-longestItem)
}

const (
	longestItem = 80  // tokens of one statement that are looked at again
	lookahead   = 150 // tokens that a trial reads beyond the failure
)

// fill puts the tokens from base up to horizon into the buffer, with r applied.
// It returns the index in the buffer of the first token after the repair.
func (m *mender) fill(base int, r repair, horizon int) int {
	m.buffer = m.appendContext(m.buffer[:0], base)
	m.buffer = append(append(m.buffer, m.tokens[base:r.from]...), r.with...)
	after := len(m.buffer)
	m.buffer = append(m.buffer, m.tokens[r.to:max(r.to, horizon)]...)
	return after
}

// try returns the index of the token at which the parser fails once r is applied:
// horizon+1 if it does not, and -1 if it fails before the repair is over.
func (m *mender) try(r repair, horizon int) int {
	after := m.fill(m.baseFor(r.from), r, horizon)
	at := m.run()
	switch {
	case at < after:
		return -1
	case at > len(m.buffer), at == len(m.buffer) && m.kind(horizon) != syntax.EOT:
		return horizon + 1
	}
	return r.to + at - after
}

// isSound reports whether the parser got far enough after r to trust it: through
// three more tokens, or to the end of an item.
func (m *mender) isSound(r repair) bool {
	resumed := max(r.to, m.stuck)
	for i := resumed; i < r.reach; i++ {
		if i >= resumed+2 || isBoundary(m.kind(i)) || m.kind(i) == syntax.EOT {
			return true
		}
	}
	return r.reach > m.stuck && r.reach >= r.to && r.to > r.from && len(r.with) > 0 && r.with[len(r.with)-1].Kind == syntax.Semicolon
}

// closeProgram returns tokens that make a whole program of those before token i.
func (m *mender) closeProgram(i int) []syntax.Token {
	m.buffer = m.appendContext(m.buffer[:0], i)
	context := len(m.buffer)
	for limit := m.work + exhaustiveWork; m.work < limit && m.run() == len(m.buffer); {
		wanted := m.madeUp(i, m.judge.failure.expected.kind)[0]
		m.buffer = append(m.buffer, wanted)
		if wanted.Kind == syntax.RightBrace || wanted.Kind == syntax.RightParen {
			// Offer many at once, and keep those that the parser takes.
			for range context {
				m.buffer = append(m.buffer, wanted)
			}
			m.buffer = m.buffer[:min(m.run(), len(m.buffer))]
		}
	}
	return append([]syntax.Token(nil), m.buffer[min(context, len(m.buffer)):]...)
}
