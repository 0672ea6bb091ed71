package starter

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/cmd/internal/course/starter/stages"
	"minijava/cmd/internal/language"
	"minijava/syntax/grammar"
	"minijava/syntax/spelling"
)

// lessons teaches each technique that a stage needs, on one of the stage's own rules.
func (w *writer) lessons(stage stages.Stage) string {
	var lessons []string
	for _, t := range techniques {
		needing := slices.DeleteFunc(slices.Clone(w.hints.obstacles), func(o obstacle) bool {
			isOfStage := slices.ContainsFunc(stage.Rules, func(rule grammar.Rule) bool { return rule.Name == o.rule.Name })
			return o.technique != t || !isOfStage
		})
		if len(needing) > 0 {
			lessons = append(lessons, w.lesson(needing))
		}
	}
	return cmp.Or(strings.Join(lessons, "\n\n"), "In these rules the next token always tells which way to go.")
}

// lesson takes all the obstacles of one technique, and teaches on the simplest.
func (w *writer) lesson(obstacles []obstacle) string {
	o := slices.MinFunc(obstacles, func(a, b obstacle) int {
		return cmp.Or(len(a.circle)-len(b.circle), len(a.rule.String())-len(b.rule.String()))
	})
	precedence := w.hints.language.Grammar().Precedence()
	levels := levelsOf(precedence, o.rule)
	w.holds["direct"] = len(o.circle) == 1
	w.holds["unranked-are-loosest"] = precedence.OthersAreLoosest
	w.holds["unchained"] = slices.ContainsFunc(levels, func(l grammar.Level) bool { return l.Grouping == grammar.NoChain })
	w.holds["shares-a-start"] = len(o.conflict.Ways) > 0 && len(sharedParts(o.conflict.Ways)) > 0
	w.holds["can-try"] = w.holds["tries-ahead"] && !w.hints.takesTooMuch(tellingStart(o.conflict.Ways))

	phrases := []string{
		"{{name}}", code(grammar.ShowName(o.rule.Name)),
		"{{rule}}", block(linesOf(o.rule)),
		"{{as a loop}}", block(linesOf(withLoop(o.rule))),
		"{{levels}}", block(describeLevels(levels)),
		"{{lookahead}}", strconv.Itoa(o.lookahead),
		"{{distance}}", strconv.Itoa(o.lookahead - 1),
		"{{ways}}", block(w.hints.describe(o.conflict)),
	}
	if len(o.circle) > 0 {
		phrases = append(phrases, "{{circle}}", block(wrap(language.DescribeCircle(o.circle), "")))
	}
	if len(o.conflict.Ways) > 0 {
		phrases = append(phrases,
			"{{factored}}", block(wrap(grammar.Show(factored(o.conflict.Ways)), "    ")),
			"{{telling start}}", block(wrap(grammar.Show(tellingStart(o.conflict.Ways)), "    ")))
	}
	text := strings.NewReplacer(phrases...).Replace(w.tailored("lessons/" + string(o.technique) + ".md"))
	return strings.TrimSpace(text + "\n" + otherRules(obstacles, o.rule.Name))
}

func otherRules(obstacles []obstacle, taught string) string {
	var names []string
	for _, o := range obstacles {
		if name := code(grammar.ShowName(o.rule.Name)); o.rule.Name != taught && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) == 0 {
		return ""
	}
	return strings.Join(wrap("The same goes for "+spelling.Listed(names, "and")+".", ""), "\n")
}

// factored writes the ways of a conflict with their shared start once: a b | a c is a ( b | c ).
func factored(ways []grammar.Way) ebnf.Expression {
	shared := sharedParts(ways)
	var rests []ebnf.Expression
	for _, way := range ways {
		rests = append(rests, ebnf.Sequence(partsOf(way.Body)[len(shared):]))
	}
	return slices.Concat(ebnf.Sequence(shared), asParts(rests))
}

// tellingStart returns one way up to a token that comes after something else, such as var "=". Failing that, it
// returns the whole of the longest way.
func tellingStart(ways []grammar.Way) ebnf.Expression {
	var longest ebnf.Sequence
	for _, way := range ways {
		parts := partsOf(way.Body)
		for i := 1; i < len(parts); i++ {
			if _, isToken := parts[i].(*ebnf.Token); isToken && grammar.NameOf(parts[i-1]) != "" {
				return ebnf.Sequence(parts[:i+1])
			}
		}
		if len(parts) > len(longest) {
			longest = parts
		}
	}
	return longest
}

// takesTooMuch reports whether one of the rules in a sequence cannot tell where to stop, as A cannot in
// B = A "." id with A = id { "." id }. Trying that sequence would then always fail.
func (h hints) takesTooMuch(parts ebnf.Expression) bool {
	return slices.ContainsFunc(h.obstacles, func(o obstacle) bool {
		isNamed := func(part ebnf.Expression) bool { return grammar.NameOf(part) == o.rule.Name }
		return o.technique == tryingAhead && o.conflict.Ways[0].TakesOption && slices.ContainsFunc(partsOf(parts), isNamed)
	})
}
