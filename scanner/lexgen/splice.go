package lexgen

import (
	"errors"
	"regexp"
	"strings"
	"sync"

	"minijava/scanner/automata"
)

// Flex puts parentheses around a definition, unless it starts with '^' or ends with '$'.
// Such a one is pasted in as it is, so what those signs mean depends on where it is used:
//
//	last   [a-z]+$      {last}    is [a-z]+$    at the end of a line
//	sign   _|$          {sign}a   is _|$a       with a dollar sign

// A parseFunc reads the pattern at an offset of a text.
type parseFunc func(text string, start int) (automata.Pattern, error)

// parse reads the pattern of a rule or a definition, which ends no later than end.
func (r *specReader) parse(start, end int, parse parseFunc) (automata.Pattern, error) {
	if !r.pastesAny {
		return parse(r.text[:end], start)
	}
	written := patternAt(r.text[start:end])
	spliced, err := r.splice(written, 0)
	if err != nil {
		return automata.Pattern{}, err
	}
	if spliced == written {
		return parse(r.text[:end], start)
	}
	if r.depth > 0 { // It is within the parentheses of another definition.
		spliced = "(" + spliced + ")"
	}
	pattern, err := parse(spliced, 0)
	pattern.End = start + len(written)
	if mistake, ok := errors.AsType[*automata.SyntaxError](err); ok {
		err = r.errorAt(start, pattern.End, "%s", mistake.Message)
	}
	return pattern, err
}

// piece matches what a pattern is made of: an escape, a string, a class, a {name}, or any other character but a blank.
var piece = sync.OnceValue(func() *regexp.Regexp {
	const escape, class = `\\.`, `\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]\n])*\]`
	return regexp.MustCompile(`^(?:` + escape + `|"(?:\\.|[^"\n])*"|` + class + `|\{[\w-]+\}|\S)`)
})

// patternAt returns the pattern that text starts with.
func patternAt(text string) string {
	length := 0
	for next := piece().FindString(text); next != ""; next = piece().FindString(text[length:]) {
		length += len(next)
	}
	return text[:length]
}

// splice pastes in the definitions that get no parentheses.
func (r *specReader) splice(pattern string, depth int) (string, error) {
	const mostPasted = 1 << 20 // bytes in a whole spec, which stops a blow-up
	var spliced strings.Builder
	for pattern != "" {
		next := piece().FindString(pattern)
		pattern = pattern[len(next):]
		d := r.pastedFor(next)
		if d == nil {
			spliced.WriteString(next)
			continue
		}
		if depth == deepestDefinition {
			return "", r.tooDeep(d)
		}
		r.pastedSoFar += len(d.pasted)
		if r.pastedSoFar > mostPasted {
			return "", automata.ErrStates
		}
		text, err := r.splice(d.pasted, depth+1)
		if err != nil {
			return "", err
		}
		spliced.WriteString(text)
	}
	return spliced.String(), nil
}

// pastedFor returns the definition that a piece names, if that is one to paste in.
func (r *specReader) pastedFor(piece string) *definition {
	name, isReference := strings.CutPrefix(piece, "{")
	d := r.definitions[strings.TrimSuffix(name, "}")]
	if !isReference || d == nil || d.pasted == "" {
		return nil
	}
	return d
}

// pastedText returns the pattern of a definition if it is one to paste in, or else "".
func pastedText(definition string) string {
	pattern := patternAt(definition)
	if strings.HasPrefix(pattern, "^") || strings.HasSuffix(pattern, "$") {
		return pattern
	}
	return ""
}
