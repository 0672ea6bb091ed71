package repair

import "math"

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

	// Enough for quick repairs, so that only contrived input is ever given up on.
	workPerByte  = 40
	workPerError = 2000
)

// Each trial reads the context again, and only a contrived one has more tokens than these.
const (
	longestExhaustiveContext = 1500
	longestNearContext       = 5000
)

func (t *trial) effortAt(stuck int) effort {
	t.buffer = t.AppendContext(t.buffer[:0], stuck)
	context := len(t.buffer)
	bytesRead := int(t.Token(stuck).Start)
	switch {
	case t.Spent() < exhaustiveWork && context < longestExhaustiveContext:
		return exhaustive
	case t.Spent() < nearWork+bytesRead && context < longestNearContext:
		return near
	}
	return quick
}

func (rc *recovery) isExhausted() bool {
	allowance := allWork + workPerByte*int64(rc.Token(rc.stuck).Start) + workPerError*int64(len(rc.found))
	return int64(rc.Spent()) > allowance
}

// mostUsesFor returns how many constructs that the dialect lacks are surely enough for
// maxErrors messages, although several may share one.
func mostUsesFor(maxErrors int) int {
	const spare, least = 16, 1000
	if maxErrors == 0 || maxErrors > math.MaxInt32/(2*spare) {
		return math.MaxInt
	}
	return least + spare*maxErrors
}
