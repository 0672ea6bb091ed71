package starter

import (
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax/grammar"
)

// hints say what the analysis of a grammar means for one who writes its parser.
type hints struct {
	language *grammarfile.Language
	grammar.Analysis
}

func (k *kit) hints() hints {
	parsed := k.parsedLanguage()
	return hints{parsed, parsed.Analyse()}
}

// of returns the lines that say where one token cannot choose in a rule.
func (h hints) of(rule string) (lines []string) {
	for _, circle := range h.LeftRecursion {
		if circle[0] == rule {
			// Its conflicts come of that, and go with it.
			return wrap("This is left recursion: "+language.DescribeCircle(circle)+
				". A call would never end, so parse the other choices first, and then loop.", "")
		}
	}
	for _, conflict := range h.Conflicts {
		if conflict.Rule == rule {
			lines = append(lines, h.describe(conflict)...)
		}
	}
	return lines
}

func (h hints) describe(conflict grammar.Conflict) []string {
	const widest = 48
	lines := wrap("One token cannot choose here. At "+h.oneOf(conflict.Tokens)+", these fit:", "")
	width := 0
	for _, way := range conflict.Ways {
		width = min(max(width, len(way.Choice)), widest)
	}
	for _, way := range conflict.Ways {
		line := fmt.Sprintf("    %-*s   as in   %s", width, way.Choice, h.example(way, conflict.Ways))
		lines = append(lines, wrap(line, "        ")...)
	}
	if isDanglingElse(conflict.Ways[0]) {
		const advice = `No later token can choose either. Take it, so that an "else" belongs to the nearest "if".`
		lines = append(lines, advice)
	}
	return lines
}

func isDanglingElse(way grammar.Way) bool {
	return way.TakesOption && len(way.After) > 0 && way.After[0] == "else"
}

// example returns the text from the choice on, to a little past where the ways part.
func (h hints) example(way grammar.Way, all []grammar.Way) string {
	const beyond = 3
	shared := 0
	for _, other := range all {
		if other.Choice != way.Choice {
			shared = max(shared, sharedStart(way.After, other.After))
		}
	}
	end := min(shared+beyond, len(way.After))
	if end == 0 {
		return "the end of the text"
	}
	text := h.language.Line(h.language.Spell(way.After[:end], nil))
	if end < len(way.After) {
		text += " ..."
	}
	return text
}

func sharedStart(a, b []string) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

// start says what a rule can start with.
func (h hints) start(rule string) string {
	sets := h.Rules[slices.IndexFunc(h.Rules, func(r grammar.RuleSets) bool { return r.Name == rule })]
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
	last := len(tokens) - 1
	if last == 0 {
		return tokens[0]
	}
	return strings.Join(tokens[:last], ", ") + " or " + tokens[last]
}
