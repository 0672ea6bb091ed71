package suite

import (
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax"
)

// Markers are the names and numbers that a check looks for. No tree has them by itself, and none is a part of another.
var (
	markerNames   = []string{"alpha", "beta", "gamma", "omega"}
	markerNumbers = []string{"7351", "2846", "9173", "5628"}
)

// marker returns a token of a class that is easy to find in an output, or "" if the class has none.
func (p *planner) marker(className string, index int) string {
	classes := p.Vocabulary().Classes
	class := slices.IndexFunc(classes, func(class grammarfile.Class) bool { return class.Name == className })
	if class < 0 {
		return ""
	}
	name := markerNames[index]
	number := markerNumbers[index]
	capitalised := strings.ToUpper(name[:1]) + name[1:]
	forms := []string{name, capitalised, strings.ToUpper(name), number, number + ".5", `"` + name + `"`, "'" + name + "'"}
	for _, form := range forms {
		if p.isOneToken(form, classes[class].Kind) {
			return form
		}
	}
	return ""
}

func (p *planner) isOneToken(text, kind string) bool {
	first := language.TokensOf(language.OfGrammar(p.Language), syntax.NewSource("", text))[0]
	return first.Kind == kind && first.Start == 0 && int(first.End) == len(text)
}

// isNameClass reports whether a word of a sentence stands for any name.
func (p *planner) isNameClass(word string) bool {
	return strings.EqualFold(p.marker(word, 0), markerNames[0])
}
