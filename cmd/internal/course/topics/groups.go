package topics

import (
	"maps"
	"slices"

	"minijava/syntax/grammar"
)

// A ruleSet holds names of rules.
type ruleSet map[string]bool

// A ruleGraph knows which rules each rule calls.
type ruleGraph struct {
	rules []grammar.Rule
	calls map[string][]string
	size  map[string]int // how many symbols and brackets it has
}

// groupRules gives the two largest circles of rules, such as those around Statement and
// Expr, a group each. Every other rule goes with the first group that needs it.
func groupRules(g *grammar.Grammar) []Group {
	graph := graphOf(g.Rules())
	starts := append([]ruleSet{{graph.rules[0].Name: true}}, graph.largestCircles()...)
	var groups []Group
	earlier := ruleSet{}
	for i, start := range starts {
		closed := maps.Clone(earlier)
		for _, later := range starts[i+1:] {
			maps.Copy(closed, later)
		}
		own := graph.reach(slices.Collect(maps.Keys(start)), closed)
		var group Group
		for _, rule := range graph.rules {
			if !own[rule.Name] {
				continue
			}
			group.Rules = append(group.Rules, rule)
			if graph.isCalledFrom(earlier, rule.Name) {
				group.Entries = append(group.Entries, Entry{rule.Name, g.Shortest(rule.Name)})
			}
		}
		groups = append(groups, group)
		maps.Copy(earlier, own)
	}
	return groups
}

func graphOf(rules []grammar.Rule) ruleGraph {
	graph := ruleGraph{rules: rules, calls: map[string][]string{}, size: map[string]int{}}
	for _, rule := range rules {
		graph.calls[rule.Name] = nil
	}
	for _, rule := range rules {
		for e := range grammar.Walk(rule.Body) {
			graph.size[rule.Name]++
			if _, isRule := graph.calls[grammar.NameOf(e)]; isRule {
				graph.calls[rule.Name] = append(graph.calls[rule.Name], grammar.NameOf(e))
			}
		}
	}
	return graph
}

// reach returns some rules and all that they lead to, without entering those that are closed.
func (g ruleGraph) reach(from []string, closed ruleSet) ruleSet {
	reached := ruleSet{}
	for pending := slices.Clone(from); len(pending) > 0; pending = pending[1:] {
		if name := pending[0]; !reached[name] && !closed[name] {
			reached[name] = true
			pending = append(pending, g.calls[name]...)
		}
	}
	return reached
}

func (g ruleGraph) isCalledFrom(callers ruleSet, name string) bool {
	for caller := range callers {
		if slices.Contains(g.calls[caller], name) {
			return true
		}
	}
	return false
}

// A circle is some rules that all lead to one another.
type circle struct {
	first   string
	members ruleSet
	size    int
}

// largestCircles returns up to two, the one that leads to the other first.
func (g ruleGraph) largestCircles() (sets []ruleSet) {
	const most, smallest = 2, 12 // A list by recursion is not worth a group.
	leadsTo := map[string]ruleSet{}
	for _, rule := range g.rules {
		leadsTo[rule.Name] = g.reach(g.calls[rule.Name], nil)
	}
	circles := slices.DeleteFunc(g.circles(leadsTo), func(c circle) bool {
		return c.size < smallest || c.members[g.rules[0].Name]
	})
	slices.SortStableFunc(circles, func(a, b circle) int { return b.size - a.size })
	circles = circles[:min(most, len(circles))]
	if len(circles) == most && leadsTo[circles[1].first][circles[0].first] {
		slices.Reverse(circles)
	}
	for _, c := range circles {
		sets = append(sets, c.members)
	}
	return sets
}

func (g ruleGraph) circles(leadsTo map[string]ruleSet) (circles []circle) {
	placed := ruleSet{}
	for _, rule := range g.rules {
		if placed[rule.Name] {
			continue
		}
		c := circle{first: rule.Name, members: ruleSet{}}
		for other := range leadsTo[rule.Name] {
			if leadsTo[other][rule.Name] {
				c.members[other] = true
				c.size += g.size[other]
			}
		}
		maps.Copy(placed, c.members)
		circles = append(circles, c)
	}
	return circles
}
