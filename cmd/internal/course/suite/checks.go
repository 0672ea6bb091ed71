package suite

import (
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/course/structure"
	"minijava/cmd/internal/language"
)

// StructureOf returns the checks of a language's trees, as a suite for it has them.
func StructureOf(l language.Language) structure.Plan {
	p := newPlanner(l)
	p.plan()
	return p.planChecks()
}

// A checkPlanner plans the checks of package structure.
type checkPlanner struct {
	*planner
	structure.Plan
	counts map[string]int // of the checks of each topic
}

func (p *planner) planChecks() structure.Plan {
	c := &checkPlanner{planner: p, counts: map[string]int{}}
	c.Checks = []structure.Check{}
	e, hasExpressions := c.expressionSite()
	if hasExpressions {
		c.planProbe(e)
		c.planGroupings(e)
		c.planOperatorChanges(e)
	}
	c.planOtherOperatorChanges()
	c.planLiteralChanges()
	c.planNameChecks()
	if hasExpressions {
		c.planOperandOrder(e)
	}
	c.planListOrders()
	hasNames := func(check structure.Check) bool { return len(check.Names) > 0 }
	if first := slices.IndexFunc(c.Checks, hasNames); c.Probe.Code == "" && first >= 0 {
		check := c.Checks[first]
		c.Probe = structure.Check{Before: check.Before, Code: check.Code, After: check.After, Names: check.Names}
	}
	return c.Plan
}

// A frame is the words around a piece of code.
type frame struct{ before, after []string }

func (f frame) around(code []string) []string { return slices.Concat(f.before, code, f.after) }

// checkOf returns a check with some code in a frame. It fails if that is no program, or depends on a gap.
func (c *checkPlanner) checkOf(f frame, code []string) (check structure.Check, isSure bool) {
	check = c.layOut(f, code)
	return check, c.isSure(check.ProgramWith(check.Code))
}

func (c *checkPlanner) layOut(f frame, code []string) structure.Check {
	d := draftOf(f.around(code), "")
	d.valid = true
	text, offsets := d.render(c.target, nil)
	last := len(f.before) + len(code) - 1
	start := offsets[len(f.before)]
	end := offsets[last] + len(d.spell(c.target, nil)[last])
	return structure.Check{Before: text[:start], Code: text[start:end], After: text[end:]}
}

// variantOf returns other code for the frame of a check, or "" if that would be no program.
func (c *checkPlanner) variantOf(check structure.Check, f frame, code []string) string {
	other := c.layOut(f, code)
	if !c.isSure(check.ProgramWith(other.Code)) {
		return ""
	}
	return other.Code
}

func (c *checkPlanner) isSure(text string) bool {
	return c.Accepts(text) && c.isFair(text, true) && language.Accepts(c.judge, text)
}

func (c *checkPlanner) addCheck(topic, about string, check structure.Check) {
	c.counts[topic]++
	check.Name = fmt.Sprintf("%s%03d", topic, c.counts[topic])
	check.Topic = topic
	check.About = about + strings.Join(strings.Fields(check.Code), " ")
	c.Checks = append(c.Checks, check)
}
