package grammar

// A trace says how an item got past the symbol before its dot.
type trace struct {
	dot, origin int32
	previous    traceID // of the item before that symbol
	child       traceID // of the production that the symbol stands for, unless it is a token or empty
	split, end  int32   // the tokens of that symbol
	chain       int32   // if child is only the foot of a chain: one more than its first link
	ambiguous   traceID // if the item was reached in two ways: the trace of the text in question
}

type traceID int32

const noTrace traceID = 0

// traces is nil if no tree is wanted.
type traces []trace

func (all *traces) add(t trace) traceID {
	if *all == nil {
		return noTrace
	}
	*all = append(*all, t)
	return traceID(len(*all) - 1)
}

// addOtherWay records an ambiguity. Of the two ways it keeps the one whose last symbol
// is shorter, so that "a - b - c" groups to the left and an "else" goes to the nearest "if".
func (all traces) addOtherWay(id traceID, other trace) {
	if all == nil {
		return
	}
	known := &all[id]
	ambiguous := id
	if other.split == known.split && other.child != noTrace {
		ambiguous = known.child
	}
	if all.isBetter(other, *known) {
		*known = other
	}
	known.ambiguous = ambiguous
}

func (all traces) isBetter(other, known trace) bool {
	if other.chain != 0 || known.chain != 0 || other.split <= known.split {
		return false
	}
	// Before an empty symbol, the text could be that of this very item, as with "A = A [ x ]".
	return other.split < other.end || all[other.previous].isDivided()
}

// isDivided reports whether the last symbol surely has some of the item's text, and not all.
func (t trace) isDivided() bool { return t.chain == 0 && t.origin < t.split && t.split < t.end }
