package parser

// Recovery is linear because it counts its work, in tokens parsed, and searches
// less as the count grows. An ordinary file gets the widest search for every error.

// An effort is how widely to search for a repair.
type effort int

const (
	quick      effort = iota // lexical repairs, and deleting or inserting at the failure
	near                     // also idioms, and any edit within a few tokens
	exhaustive               // also the whole statement, and braces far back
)

// The work that may be spent, besides a share for each byte that has been read.
const (
	exhaustiveWork = 30_000_000
	nearWork       = 120_000_000
	allWork        = 150_000_000
)

func (m *mender) effort() effort {
	// Each trial reads the context again, and only a contrived one is long.
	m.buffer = m.appendContext(m.buffer[:0], m.stuck)
	context, bytesRead := len(m.buffer), int(m.token(m.stuck).Start)
	switch {
	case m.work < exhaustiveWork && context < 1500:
		return exhaustive
	case m.work < nearWork+bytesRead && context < 5000:
		return near
	}
	return quick
}

func (m *mender) isExhausted() bool {
	return int64(m.work) > allWork+40*int64(m.token(m.stuck).Start)+2000*int64(len(m.found))
}
