package suite

import (
	"slices"

	"minijava/cmd/internal/course/structure"
)

// shuffles are the orders of the markers in a list. The first is neither sorted nor the reverse of that.
var shuffles = [][]int{{2, 0, 3, 1}, {0, 1, 2, 3}, {3, 2, 0, 1}}

func (c *checkPlanner) planOperandOrder(e expressionSite) {
	if slices.Contains(c.operators.binary, "-") {
		check := c.layOut(e.frame, []string{e.a, "-", e.b})
		check.Names = []string{e.a, e.b}
		c.addCheck(structure.Order, "the order of the operands in ", check)
	}
}

// planListOrders plans a check for each list, and a second if some of its items have a body. So fields and methods each get one.
func (c *checkPlanner) planListOrders() {
	for _, site := range c.lists {
		isPlanned := map[bool]bool{}
		for _, item := range slices.Concat(c.itemsWithNamesFor(site), site.items) {
			hasBody := item[len(item)-1] == "}"
			if !isPlanned[hasBody] && slices.ContainsFunc(item, c.isNameClass) {
				isPlanned[hasBody] = c.planOrder(site, item)
			}
		}
	}
}

// itemsWithNamesFor returns the plainest items, such as assignments. The shortest may have no name, or be a "return".
func (c *checkPlanner) itemsWithNamesFor(site listSite) [][]string {
	var items [][]string
	for _, class := range c.Vocabulary().Classes {
		items = append(items, []string{class.Name})
	}
	items = append(items, c.itemsStartingWithNames()...)
	return slices.DeleteFunc(items, func(item []string) bool { return !c.canRepeat(site, item) })
}

// planOrder reports whether it could plan a check.
func (c *checkPlanner) planOrder(site listSite, item []string) bool {
	f := frame{site.before, site.after}
	code, names := c.markedList(site, item, shuffles[0])
	check, isSure := c.checkOf(f, code)
	check.Names = names
	if c.isOfDeclarations(site, item) {
		for _, shuffle := range shuffles[1:] {
			code, _ := c.markedList(site, item, shuffle)
			check.Shuffled = append(check.Shuffled, c.variantOf(check, f, code))
		}
	}
	if isSure {
		c.addCheck(structure.Order, "the order of ", check)
	}
	return isSure
}

// ownNameIn returns the index of the name that an item declares or assigns: the "f" of "Tree f ( Tree t ) { }".
func (c *checkPlanner) ownNameIn(item []string) int {
	endsOfHead := []string{"(", "{", "=", ":", ":=", ";"}
	own := slices.IndexFunc(item, c.isNameClass)
	for i := own; i < len(item) && !slices.Contains(endsOfHead, item[i]); i++ {
		if c.isNameClass(item[i]) {
			own = i
		}
	}
	return own
}

// markedList returns copies of an item, each with another marker for its own name.
func (c *checkPlanner) markedList(site listSite, item []string, shuffle []int) (code, names []string) {
	own := c.ownNameIn(item)
	var copies [][]string
	for _, index := range shuffle {
		marked := slices.Clone(item)
		marked[own] = c.marker(item[own], index)
		copies = append(copies, marked)
		names = append(names, marked[own])
	}
	return site.joined(copies...), names
}

// isOfDeclarations reports whether a list is of classes, members or variables, which a front end may keep in a table.
func (c *checkPlanner) isOfDeclarations(site listSite, item []string) bool {
	if len(site.before) > 0 && site.before[len(site.before)-1] == "(" {
		return false
	}
	first := len(site.before)
	second := first + len(item) + len(site.separator)
	isInnerRule := func(part part) bool { // Whichever way a list recurs, one of its two items is a node of its own.
		return (part.isAt(first, first+len(item)) || part.isAt(second, second+len(item))) && c.division.IsInner(part.kind)
	}
	return !slices.ContainsFunc(c.rulesIn(site.with(item, item)), isInnerRule)
}
