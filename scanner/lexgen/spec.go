// Package lexgen builds scanners from flex files. It runs them directly, or
// writes them out as Go. C code is never run: an action is read for what it does.
//
//	spec.go, rules.go, action.go  reading the file
//	compile.go                    one automaton for all the rules
//	tables.go                     its compressed table
//	driver.go                     longest match, backing up and trailing context
//	scan.go, emit.go              running the driver, and writing it out
package lexgen

import (
	"fmt"
	"strings"

	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
)

// A spec is a flex file that has been read.
type spec struct {
	conditions []condition
	rules      []rule
}

type condition struct {
	name      string
	exclusive bool
}

type rule struct {
	automata.Pattern // without a Head for <<EOF>>
	action
	conditions []int // nil for a rule that names none
	span       syntax.Span
}

const mostConditions = 250

// A specReader reads a spec line by line. It stops at the first mistake.
type specReader struct {
	spec
	text        string
	at          int
	errors      *reporter.ErrorReporter
	ignoreCase  bool
	definitions map[string]*definition
	depth       int // of definitions within definitions
}

type definition struct {
	start, end int
	expr       *automata.Expr
	reading    bool
}

func readSpec(text string, errors *reporter.ErrorReporter) (*spec, error) {
	r := &specReader{text: text, errors: errors, definitions: map[string]*definition{}}
	r.conditions = []condition{{name: "INITIAL"}}
	if err := r.definitionSection(); err != nil {
		return nil, err
	}
	return &r.spec, r.ruleSection()
}

func (r *specReader) definitionSection() error {
	for r.at < len(r.text) {
		line := r.restOfLine()
		var err error
		switch {
		case strings.HasPrefix(line, "%%"):
			r.nextLine()
			return nil
		case strings.HasPrefix(line, "%{"):
			err = r.skipPast("%}")
		case strings.HasPrefix(line, "%top"):
			err = r.skipPast("\n}")
		case strings.HasPrefix(strings.TrimSpace(line), "/*"):
			err = r.skipPast("*/")
		case strings.HasPrefix(line, "%"):
			err = r.directive(strings.Fields(line))
		case line != "" && !isBlank(line[0]): // An indented line is C code.
			err = r.definition()
		}
		if err != nil {
			return err
		}
		r.nextLine()
	}
	return r.errorAt(r.at, r.at, "the spec has no '%%%%' line before its rules")
}

func (r *specReader) directive(words []string) error {
	switch name := strings.ToLower(words[0]); name {
	case "%s", "%start", "%state", "%x":
		for _, word := range words[1:] {
			if strings.HasPrefix(word, "/*") {
				break
			}
			if len(r.conditions) == mostConditions {
				return r.errorInLine("a spec may have at most %d start conditions", mostConditions)
			}
			r.conditions = append(r.conditions, condition{word, name == "%x"})
		}
	case "%option":
		for _, option := range words[1:] {
			switch option {
			case "case-insensitive", "caseless":
				r.ignoreCase = true
			case "lex-compat", "posix-compat", "reject", "yymore", "stack":
				return r.errorInLine("flex's '%%option %s' is not supported", option)
			} // The other options only shape the C that flex writes.
		}
	case "%array", "%pointer", "%a", "%e", "%k", "%n", "%o", "%p":
	default:
		return r.errorInLine("the directive '%s' is not supported", words[0])
	}
	return nil
}

func (r *specReader) definition() error {
	start := r.at
	name := r.take(automata.NameChars)
	if name == "" || r.take(" \t") == "" || r.restOfLine() == "" {
		r.at = start
		return r.errorInLine("expected a definition, such as 'digit [0-9]'; rules come after the '%%%%' line")
	}
	if r.definitions[name] != nil {
		return r.errorAt(start, start+len(name), "{%s} is defined twice", name)
	}
	r.definitions[name] = &definition{start: r.at, end: r.at + len(r.restOfLine())}
	return nil
}

func (r *specReader) syntax() automata.RuleSyntax {
	return automata.RuleSyntax{IgnoreCase: r.ignoreCase, Definition: r.lookUp}
}

// lookUp reads a definition when it is first used, so it may use later ones.
func (r *specReader) lookUp(name string) (*automata.Expr, error) {
	const deepest = 20 // Each may hold thousands of levels of parentheses.
	d := r.definitions[name]
	switch {
	case d == nil:
		return nil, nil
	case d.expr != nil:
		return d.expr, nil
	case d.reading:
		return nil, r.errorAt(d.start, d.end, "{%s} is defined in terms of itself", name)
	case r.depth == deepest:
		return nil, r.errorAt(d.start, d.end, "definitions pass the limit of %d levels of nesting", deepest)
	}
	d.reading, r.depth = true, r.depth+1
	pattern, err := r.syntax().Parse(r.text, d.start)
	if r.depth--; err != nil {
		return nil, err
	}
	if pattern.AtLineStart || pattern.Tail != nil {
		return nil, r.errorAt(d.start, d.end, "'^', '$' and trailing context are not supported in a definition: put them in the rule")
	}
	if rest := strings.TrimSpace(r.text[pattern.End:d.end]); rest != "" && !strings.HasPrefix(rest, "/*") {
		return nil, r.errorAt(pattern.End, d.end, `a blank ends the definition; for a space, write " "`)
	}
	d.expr = pattern.Head
	return d.expr, nil
}

func isBlank(c byte) bool { return c == ' ' || c == '\t' }

func (r *specReader) restOfLine() string {
	rest := r.text[r.at:]
	if end := strings.IndexAny(rest, "\r\n"); end >= 0 {
		return rest[:end]
	}
	return rest
}

func (r *specReader) nextLine() {
	r.at += len(r.restOfLine())
	r.got("\r")
	r.got("\n")
}

func (r *specReader) got(prefix string) bool {
	found := strings.HasPrefix(r.text[r.at:], prefix)
	if found {
		r.at += len(prefix)
	}
	return found
}

// take reads a run of the given characters.
func (r *specReader) take(chars string) string {
	start := r.at
	r.at = len(r.text) - len(strings.TrimLeft(r.text[r.at:], chars))
	return r.text[start:r.at]
}

func (r *specReader) skipPast(closer string) error {
	length := strings.Index(r.text[r.at:], closer)
	if length < 0 {
		return r.errorInLine("this is never closed by '%s'", strings.TrimSpace(closer))
	}
	r.at += length + len(closer)
	return nil
}

func (r *specReader) errorInLine(format string, args ...any) error {
	return r.errorAt(r.at, r.at+len(r.restOfLine()), format, args...)
}

func (r *specReader) errorAt(start, end int, format string, args ...any) error {
	return &automata.SyntaxError{Start: start, End: end, Message: fmt.Sprintf(format, args...)}
}
