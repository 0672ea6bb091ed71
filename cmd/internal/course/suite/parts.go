package suite

import (
	"slices"

	"minijava/cmd/internal/language"
	"minijava/parser"
)

// A part is a node of a sentence's tree, as a range of its words.
type part struct {
	from, to     int
	kind, parent string
	isToken      bool // that a rule spells out
}

// partsOf returns the nodes of a sentence in the tree of some language, each before its children.
// Of nodes that have the same words, it returns only the outermost. An invalid sentence has none.
func (p *planner) partsOf(words []string, l language.Language) (parts []part) {
	d := draftOf(words, "")
	text, offsets := d.join(p.target, d.spell(p.target, nil), nil)
	result := l.Parse("", text, parser.Options{SkipRecovery: true})
	if result.Nodes == nil || len(result.Errors()) > 0 {
		return nil
	}
	ancestors := []string{""}
	for node := range result.Nodes {
		ancestors = append(ancestors[:node.Depth+1], node.Kind)
		from, _ := slices.BinarySearch(offsets, int(node.Start))
		to, _ := slices.BinarySearch(offsets, int(node.End))
		isOnlyChild := len(parts) > 0 && parts[len(parts)-1].isAt(from, to)
		if from < to && !isOnlyChild {
			isToken := to == from+1 && node.Kind == words[from]
			parts = append(parts, part{from: from, to: to, kind: node.Kind, parent: ancestors[node.Depth], isToken: isToken})
		}
	}
	return parts
}

// rulesIn is partsOf for the tree that has a node for each rule and each token.
func (p *planner) rulesIn(words []string) []part {
	return p.partsOf(words, language.OfGrammar(p.Language))
}

func (p part) isAt(from, to int) bool { return p.from == from && p.to == to }
