package automata

import "slices"

// An alphabet divides symbols into classes that no label tells apart, so that a
// table needs one column for [a-z] and not 26.
type alphabet struct {
	classes []Set
	within  [][]int // for each label, the classes that make it up
}

func alphabetOf(labels []Set) (alphabet, error) {
	// Cut the symbols into pieces wherever a label starts or ends.
	var cuts []rune
	for _, r := range slices.Concat(labels...) {
		cuts = append(cuts, r.low, r.high+1)
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)

	// Each label splits every group of pieces into those inside it and those outside.
	groupOf, groups, work := make([]int, len(cuts)), 0, 0
	piecesOf := make([][]int, len(labels))
	for l, label := range labels {
		inside := map[int]int{}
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
		if work += 8 * len(piecesOf[l]); work > maxEntries {
			return alphabet{}, errEntries
		}
	}

	a := alphabet{within: piecesOf}
	classOf := map[int]int{}
	for piece, group := range groupOf {
		if group == 0 { // in no label
			continue
		}
		if _, known := classOf[group]; !known {
			classOf[group] = len(a.classes)
			a.classes = append(a.classes, nil)
		}
		a.classes[classOf[group]] = append(a.classes[classOf[group]], symbolRange{cuts[piece], cuts[piece+1] - 1})
	}
	for l, pieces := range piecesOf {
		for i, piece := range pieces {
			pieces[i] = classOf[groupOf[piece]]
		}
		a.within[l] = sortedSet(pieces)
	}
	return a, nil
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
