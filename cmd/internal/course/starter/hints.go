package starter

import (
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax/grammar"
	"minijava/syntax/spelling"
)

// hints say what the analysis of a grammar means for one who writes its parser.
type hints struct {
	language  *grammarfile.Language
	sets      []grammar.RuleSets
	obstacles []obstacle
}

func hintsOf(l *grammarfile.Language) hints { return hints{l, l.Analyse().Rules, obstaclesOf(l)} }

// needs reports whether any rule needs a technique.
func (h hints) needs(wanted technique) bool {
	return slices.ContainsFunc(h.obstacles, func(o obstacle) bool { return o.technique == wanted })
}

// of returns the lines that say what stands in the way in a rule, and what to do.
func (h hints) of(rule string) (lines []string) {
	for _, o := range h.obstacles {
		if o.rule.Name == rule {
			lines = slices.Concat(lines, h.describe(o.conflict), wrap(adviceOn(o), ""))
		}
	}
	return lines
}

func adviceOn(o obstacle) string {
	switch o.technique {
	case looping:
		return "This is left recursion: " + language.DescribeCircle(o.circle) +
			". A call would never end, so parse the other choices first, and then loop."
	case climbing:
		return "This rule is ambiguous, and the levels of precedence say how it groups. The brief shows how to parse by levels."
	case factoring:
		return "Parse what they share once, and decide where they differ."
	case peeking:
		return fmt.Sprintf("The next %d tokens are always enough to choose.", o.lookahead)
	case takingTheElse:
		return `No later token can choose either. Take the "else", so that it belongs to the nearest "if".`
	}
	return "No fixed number of tokens can choose. The brief says what to do."
}

// describe shows each way out of a conflict, with a whole program that takes it.
func (h hints) describe(conflict grammar.Conflict) []string {
	if len(conflict.Ways) == 0 {
		return nil
	}
	lines := wrap("One token cannot choose here. At "+h.oneOf(conflict.Tokens)+", these fit:", "")
	for _, way := range conflict.Ways {
		program := strings.Replace(language.Example(h.language, way), language.Mark, "<here>", 1)
		lines = append(lines, wrap("    "+way.Choice, "      ")...)
		lines = append(lines, wrap("        as in  "+program, "               ")...)
	}
	return lines
}

// start says what a rule can start with.
func (h hints) start(rule string) string {
	sets := h.sets[slices.IndexFunc(h.sets, func(r grammar.RuleSets) bool { return r.Name == rule })]
	switch {
	case len(sets.First) == 0:
		return "It takes no token."
	case sets.IsNullable:
		return fmt.Sprintf("It starts with %s, or takes no token at all.", h.oneOf(sets.First))
	}
	return fmt.Sprintf("It starts with %s.", h.oneOf(sets.First))
}

// oneOf lists tokens. Beside id it leaves out the words that are only names, such as "System".
func (h hints) oneOf(tokens []string) string {
	if slices.Contains(tokens, "id") {
		tokens = slices.DeleteFunc(slices.Clone(tokens), func(token string) bool {
			return token != "id" && slices.Contains(h.language.Vocabulary().Unreserved, strings.Trim(token, `"`))
		})
	}
	return spelling.Listed(tokens, "or")
}
