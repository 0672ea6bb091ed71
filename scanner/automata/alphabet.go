package automata

import "slices"

// An alphabet divides symbols into classes that no label tells apart, so that a
// table needs one column for [a-z] and not 26.
type alphabet struct {
	classes []Set
	within  [][]int // for each label, the classes that make it up
}

func alphabetOf(labels []Set) (alphabet, error) {
	cuts := cutsOf(labels)
	groupOf, piecesOf, err := groupPieces(labels, cuts)
	if err != nil {
		return alphabet{}, err
	}
	a := alphabet{within: piecesOf}
	classOf := map[int]int{}
	for piece, group := range groupOf {
		if group == inNoLabel {
			continue
		}
		if _, known := classOf[group]; !known {
			classOf[group] = len(a.classes)
			a.classes = append(a.classes, nil)
		}
		class := classOf[group]
		a.classes[class] = append(a.classes[class], symbolRange{cuts[piece], cuts[piece+1] - 1})
	}
	for l, pieces := range piecesOf {
		for i, piece := range pieces {
			pieces[i] = classOf[groupOf[piece]]
		}
		a.within[l] = sortedSet(pieces)
	}
	return a, nil
}

// cutsOf cuts the symbols into pieces wherever a label starts or ends, and returns where each piece starts.
func cutsOf(labels []Set) (cuts []rune) {
	for _, r := range slices.Concat(labels...) {
		cuts = append(cuts, r.low, r.high+1)
	}
	slices.Sort(cuts)
	return slices.Compact(cuts)
}

const inNoLabel = 0

// groupPieces lets each label split every group of pieces into those inside it and those outside.
func groupPieces(labels []Set, cuts []rune) (groupOf []int, piecesOf [][]int, err error) {
	const entriesPerPiece = 8
	groupOf = make([]int, len(cuts))
	piecesOf = make([][]int, len(labels))
	var groups, entries int
	for l, label := range labels {
		inside := map[int]int{} // the new group for each old one
		for _, r := range label {
			for piece, _ := slices.BinarySearch(cuts, r.low); cuts[piece] <= r.high; piece++ {
				if inside[groupOf[piece]] == 0 {
					groups++
					inside[groupOf[piece]] = groups
				}
				groupOf[piece] = inside[groupOf[piece]]
				piecesOf[l] = append(piecesOf[l], piece)
			}
		}
		entries += entriesPerPiece * len(piecesOf[l])
		if entries > maxEntries {
			return nil, nil, errEntries
		}
	}
	return groupOf, piecesOf, nil
}

func sortedSet[T int | State](members []T) []T {
	slices.Sort(members)
	return slices.Compact(members)
}

// labelOfEachClass tells which of count disjoint labels, numbered from first on,
// holds each class: its place among those, or -1.
func (a alphabet) labelOfEachClass(first, count int) []int {
	labels := slices.Repeat([]int{-1}, len(a.classes))
	for label, classes := range a.within[first : first+count] {
		for _, class := range classes {
			labels[class] = label
		}
	}
	return labels
}

// alphabet also refuses an NFA whose edges, once split by class, would be too many.
func (n *NFA) alphabet() (alphabet, error) {
	a, err := alphabetOf(n.labels)
	entries := 0
	for s := 0; s < len(n.states) && err == nil; s++ {
		for _, e := range n.states[s].edges {
			if e.label != epsilon {
				entries += len(a.within[e.label])
			}
		}
		if entries > maxEntries {
			err = errEntries
		}
	}
	return a, err
}
