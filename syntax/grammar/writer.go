package grammar

import (
	"fmt"
	"slices"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// A writer puts together the rules of one dialect. A piece of EBNF that the dialect
// lacks is the empty string, and drops out of whatever it is a part of.
type writer struct {
	syntax.Dialect
	text strings.Builder
}

// with returns the piece if the dialect has the features.
func (w *writer) with(features feature.Set, piece string) string {
	return w.either(features, piece, "")
}

func (w *writer) either(features feature.Set, piece, otherwise string) string {
	if w.Has(features) {
		return piece
	}
	return otherwise
}

// rule writes a rule, if the dialect has any of its choices.
func (w *writer) rule(name string, choices ...string) {
	choices = present(choices...)
	if len(choices) > 0 {
		w.text.WriteString(ruleText(name, choices) + "\n")
	}
}

// ruleText puts each choice on a line of its own if one line would be long.
func ruleText(name string, choices []string) string {
	const nameWidth, longestBody = 11, 66
	body := strings.Join(choices, " | ")
	if len(body) > longestBody {
		margin := strings.Repeat(" ", max(nameWidth, len(name)))
		body = strings.Join(choices, "\n"+margin+" | ")
	}
	return fmt.Sprintf("%-*s = %s .", nameWidth, name, body)
}

func present(pieces ...string) []string {
	return slices.DeleteFunc(pieces, func(piece string) bool { return piece == "" })
}

func sequence(parts ...string) string { return strings.Join(present(parts...), " ") }

func oneOf(choices ...string) string {
	choices = present(choices...)
	if len(choices) < 2 {
		return sequence(choices...)
	}
	return between("(", ")", choices)
}

func optional(choices ...string) string { return between("[", "]", choices) }
func repeated(choices ...string) string { return between("{", "}", choices) }

func between(open, shut string, choices []string) string {
	choices = present(choices...)
	if len(choices) == 0 {
		return ""
	}
	return open + " " + strings.Join(choices, " | ") + " " + shut
}
