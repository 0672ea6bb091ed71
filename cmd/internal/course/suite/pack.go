package suite

import (
	"math/rand/v2"
	"slices"
)

// The limits on a packed file. One with operators may be longer, so that fewer files have them.
const (
	usualWords = 90
	mostWords  = 400
)

// A list is some statements, members or their like in a row, as a range of a draft's words.
type list struct{ from, to, depth int }

// A packed is a valid draft that may take more cases.
type packed struct {
	draft
	lists    []list
	hasBlock bool // Its cases have been put between braces.
}

// pack joins valid drafts of one topic, since one file can test many things. But a front end that lacks one
// operator should fail few files, so two are joined only if one has all the operators of the other.
//
//	class A { void f() { x = a + b; } }          ┐
//	class A { void f() { if (a + b) g(); } }     ┴  class A { void f() { x = a + b; if (a + b) g(); } }
func (p *planner) pack(drafts []draft) (all []draft) {
	var files []*packed
	var invalid []draft
	for _, d := range drafts {
		if !d.valid {
			invalid = append(invalid, d)
			continue
		}
		d.operators = p.operatorsIn(d)
		d.topic = p.topicOf(d)
		next := &packed{draft: d}
		if p.judge.Facts().HasSyntaxTree || p.HasSettledTree(d.plainly(p.target)) { // Or it would cost others their trees.
			next.lists = p.listsIn(d)
		}
		if !slices.ContainsFunc(filesFor(d, files), func(file *packed) bool { return p.packInto(file, next) }) {
			files = append(files, next)
		}
	}
	for _, file := range files {
		all = append(all, file.draft)
	}
	return append(all, invalid...)
}

// filesFor returns the files that a draft may go into, the latest first.
func filesFor(d draft, files []*packed) (fitting []*packed) {
	const recent, mostLookedAt = 3, 500
	for _, file := range slices.Backward(files[max(0, len(files)-mostLookedAt):]) {
		switch {
		case d.topic != file.topic:
		case (len(d.operators) == 0) != (len(file.operators) == 0):
		case len(d.operators) == 0 && len(fitting) == recent:
			return fitting
		case hasAll(file.operators, d.operators) || hasAll(d.operators, file.operators):
			fitting = append(fitting, file)
		}
	}
	return fitting
}

func hasAll(some, others []string) bool {
	return !slices.ContainsFunc(others, func(other string) bool { return !slices.Contains(some, other) })
}

// listsIn returns the lists of a valid draft, the innermost first. One whose layout is its case has none.
func (p *planner) listsIn(d draft) (lists []list) {
	if d.fixedGaps != nil || d.isTight {
		return nil
	}
	text, offsets := d.join(p.target, d.spell(p.target, nil), nil)
	for _, found := range p.Lists(text) {
		from, _ := slices.BinarySearch(offsets, int(found.Start))
		to, _ := slices.BinarySearch(offsets, int(found.End))
		lists = append(lists, list{from, to, found.Depth})
	}
	slices.SortStableFunc(lists, func(a, b list) int { return b.depth - a.depth })
	return lists
}

// packInto adds the case of one file to another, if they are the same but for one list. It reports whether it could.
func (p *planner) packInto(file, next *packed) bool {
	limit := usualWords
	if len(next.operators) > 0 {
		limit = mostWords
	}
	for _, added := range next.lists {
		// Whole programs are not joined: nearly any two could be, and then every file would test everything.
		isWhole := added.to == len(next.words) && added.depth < next.lists[0].depth
		if isWhole || len(file.words)+added.to-added.from > limit {
			return false
		}
		for _, own := range file.lists {
			if slices.Equal(file.words[:own.from], next.words[:added.from]) && slices.Equal(file.words[own.to:], next.words[added.to:]) {
				return p.extend(file, own, next.draft, next.words[added.from:added.to])
			}
		}
	}
	return false
}

// extend puts the items of a case at the end of a file's list, in the first way that is valid.
func (p *planner) extend(file *packed, own list, next draft, items []string) bool {
	ways := []struct {
		opener, separator, closer []string
	}{
		{},
		{separator: []string{";"}},
		{opener: []string{"{"}, closer: []string{"}"}}, // A main may hold just one statement.
	}
	at := own.to
	if file.hasBlock {
		at--
		ways = ways[:1]
	}
	for _, way := range ways {
		head := slices.Concat(file.words[:own.from], way.opener, file.words[own.from:at], way.separator)
		words := slices.Concat(head, items, way.closer, file.words[at:])
		if !p.hasSureSentence(words) {
			continue
		}
		grown := len(words) - len(file.words)
		file.cases = append(file.eachCase(), next)
		file.shiftStarts(at, grown)
		file.starts = append(file.starts, len(head))
		file.about = slices.Concat(file.about, next.about)
		file.operators = union(file.operators, next.operators)
		file.words = words
		file.hasBlock = file.hasBlock || way.opener != nil
		file.lists = []list{{own.from, own.to + grown, own.depth}}
		return true
	}
	return false
}

// eachCase returns the drafts that d was packed from, or else d itself.
func (d draft) eachCase() []draft {
	if d.cases == nil {
		return []draft{d}
	}
	return d.cases
}

// shiftStarts moves the cases that start at a word or later.
func (d *draft) shiftStarts(from, by int) {
	for i := range d.starts {
		if d.starts[i] >= from {
			d.starts[i] += by
		}
	}
}

// padded puts a part of a random program before the fault in an invalid draft. Valid
// files are packed, so otherwise the length of a test would tell its label.
func (p *planner) padded(d draft, random *rand.Rand) draft {
	const size = 60
	if d.fixedGaps != nil {
		return d
	}
	filler := draftOf(p.Random(random, size), "")
	parts := p.listsIn(filler)
	for _, place := range slices.Backward(p.listsIn(draftOf(d.meant, ""))) {
		isBeforeFault := place.from < len(d.words) && slices.Equal(d.words[:place.from+1], d.meant[:place.from+1])
		for _, part := range slices.Backward(parts) {
			if place.depth > 0 || part.depth > 0 || !isBeforeFault {
				break
			}
			items := filler.words[part.from:part.to]
			if meant := slices.Concat(d.meant[:place.from], items, d.meant[place.from:]); p.hasSentence(meant) {
				d.words = slices.Concat(d.words[:place.from], items, d.words[place.from:])
				d.meant = meant
				return d
			}
		}
	}
	return d
}
