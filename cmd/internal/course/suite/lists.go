package suite

import (
	"slices"
	"strings"
)

// A listSite is a place in a short program where several items can stand in a row.
type listSite struct {
	before, after []string
	separator     []string   // "," or ";", or none
	items         [][]string // that fit there, the shortest first
}

// joined returns some items with the site's separator between them.
func (s listSite) joined(items ...[]string) (words []string) {
	for i, item := range items {
		if i > 0 {
			words = append(words, s.separator...)
		}
		words = append(words, item...)
	}
	return words
}

// with returns the program that has some items at the site.
func (s listSite) with(items ...[]string) []string {
	return slices.Concat(s.before, s.joined(items...), s.after)
}

// describe returns some words at the site, with one more on either side.
func (s listSite) describe(words []string) string {
	return strings.Join(slices.Concat(s.before[max(0, len(s.before)-1):], words, s.after[:min(1, len(s.after))]), " ")
}

// continues reports whether a site is the same list as another, or the rest of that after some items.
func (s listSite) continues(other listSite) bool {
	if !hasPrefix(s.before, other.before) || !slices.Equal(s.separator, other.separator) {
		return false
	}
	passed := s.before[len(other.before):]
	isPassed := func(item []string) bool { return slices.Equal(passed, slices.Concat(item, s.separator)) }
	return len(passed) == 0 || slices.ContainsFunc(other.items, isPassed)
}

// findLists needs no rule to be written in a certain way. It takes each kind of part of a sentence, and tries that three
// times in a row. "f ( int id )" stays valid as "f ( int id , int id , int id )", so that is a list with the separator ",".
func (p *planner) findLists() (sites []listSite) {
	const mostSites = 60 // Each is held against every sentence.
	isTried := map[string]bool{}
	for _, words := range p.sentences {
		for _, part := range withContentsOfBrackets(p.rulesIn(words), words) {
			place := part.kind + " in " + part.parent
			if isTried[place] || len(sites) == mostSites {
				continue
			}
			isTried[place] = true
			site, isList := p.listAround(words, part)
			if isList && !slices.ContainsFunc(sites, site.continues) {
				site.items = p.itemsAt(site, words[part.from:part.to])
				sites = append(sites, site)
			}
		}
	}
	return sites
}

// withContentsOfBrackets adds what may have no rule of its own, as in "(" [ Type id { "," Type id } ] ")".
func withContentsOfBrackets(parts []part, words []string) []part {
	for _, token := range parts {
		if closer := matchingBracket(words, token.from); token.to == token.from+1 && closer > token.to {
			parts = append(parts, part{from: token.to, to: closer, kind: token.kind + "…", parent: token.parent})
		}
	}
	return parts
}

func (p *planner) listAround(words []string, item part) (site listSite, isList bool) {
	site = listSite{before: words[:item.from], after: words[item.to:]}
	for _, site.separator = range [][]string{{","}, nil, {";"}} {
		isTerminator := slices.Equal(site.separator, []string{";"}) && hasPrefix(site.after, site.separator)
		if !isTerminator && p.canRepeat(site, words[item.from:item.to]) {
			return site, true
		}
	}
	return site, false
}

// canRepeat reports whether three of some words at a site are three items. Those of "- a - a - a"
// are not. Nor are those of "x = a ; a ; a", where the first belongs with what stands before it.
func (p *planner) canRepeat(site listSite, item []string) bool {
	first, last := item[0], item[len(item)-1]
	startsWithSymbol := slices.Contains(p.Vocabulary().Symbols, first) && first != "{"
	hasOperatorAtAnEnd := slices.Contains(p.operators.binary, first) || slices.Contains(p.operators.binary, last)
	if startsWithSymbol || hasOperatorAtAnEnd {
		return false
	}
	words := site.with(item, item, item)
	start := len(site.before)
	end := len(words) - len(site.after)
	isWithinAnItem := func(at int) bool {
		offset := (at - start) % (len(item) + len(site.separator))
		return start < at && at < end && 0 < offset && offset < len(item)
	}
	straddles := func(other part) bool {
		reachesIn := other.from < start && start < other.to && other.to < end
		reachesOut := isWithinAnItem(other.from) && other.to > end
		return reachesIn || reachesOut
	}
	parts := p.rulesIn(words)
	return parts != nil && !slices.ContainsFunc(parts, straddles)
}

func hasPrefix(words, prefix []string) bool {
	return len(prefix) <= len(words) && slices.Equal(words[:len(prefix)], prefix)
}

// itemsAt returns what the sentences have at a site: the shortest for each two words that it can start with, and each last word.
func (p *planner) itemsAt(site listSite, first []string) [][]string {
	const mostItems = 24
	endsOf := func(item []string) string { return strings.Join(item[:min(2, len(item))], " ") + item[len(item)-1] }
	items := [][]string{first}
	isTaken := map[string]bool{endsOf(first): true}
	for _, words := range p.sentences {
		end := len(words) - len(site.after)
		if end <= len(site.before) || !hasPrefix(words, site.before) || !slices.Equal(words[end:], site.after) {
			continue
		}
		item := words[len(site.before):end]
		ends := endsOf(item)
		isSeveral := site.separator != nil && slices.Contains(item, site.separator[0])
		if isTaken[ends] || isSeveral || len(items) == mostItems {
			continue
		}
		isTaken[ends] = true
		if p.canRepeat(site, item) {
			items = append(items, item)
		}
	}
	return items
}

// itemsStartingWithNames returns such items of any list. A rule's alternatives are all among the sentences at only one of its uses.
func (p *planner) itemsStartingWithNames() (items [][]string) {
	const mostItems = 8
	for _, site := range p.lists {
		for _, item := range site.items {
			isKnown := slices.ContainsFunc(items, func(other []string) bool { return slices.Equal(other, item) })
			if len(items) < mostItems && len(item) > 1 && p.isNameClass(item[0]) && !isKnown {
				items = append(items, item)
			}
		}
	}
	return items
}

// planLists plans what goes wrong at the two ends of a list.
func (p *planner) planLists() {
	p.lists = p.findLists()
	for _, site := range p.lists {
		if site.separator != nil {
			p.planSeparators(site)
		}
		p.planBorders(site)
	}
}

// planSeparators finds a list that is written as "L = | X | L ',' X", and a loop that takes a separator too many.
func (p *planner) planSeparators(site listSite) {
	item := site.items[0]
	// In such a list, the rules' own samples of three items all start with a comma.
	three := site.joined(item, item, item)
	p.add(&p.essential, draftOf(site.with(three), "three in a list: "+site.describe(three)))
	for _, items := range [][][]string{{nil, item}, {item, nil}, {item, nil, item}} {
		list := site.joined(items...)
		d := draftOf(site.with(list), "a separator too many: "+site.describe(list))
		d.meant = site.with(item)
		p.addInvalid(&p.essential, d)
	}
}

// planBorders plans where one list ends and the next starts, as in "{ int x ; x = 1 ; }". Both
// items can start with a name there, so a parser may stay in the first list for too long.
func (p *planner) planBorders(site listSite) {
	for _, later := range slices.Concat(site.items, p.itemsStartingWithNames()) {
		mustPrecede := func(earlier []string) bool {
			return p.hasSentence(site.with(earlier, later)) && !p.hasSentence(site.with(later, earlier))
		}
		if i := slices.IndexFunc(site.items, mustPrecede); i >= 0 {
			both := site.joined(site.items[i], later)
			p.add(&p.essential, draftOf(site.with(both), "one list after another: "+site.describe(both)))
		}
	}
}
