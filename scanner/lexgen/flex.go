package lexgen

import (
	"slices"
	"strings"

	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
)

// Flex = Definitions "%%" Rules [ "%%" code ] .
func (r *specReader) flexSections() error {
	r.conditions = []condition{{name: "INITIAL"}}
	if err := r.definitionSection(); err != nil {
		return err
	}
	err := r.ruleSection()
	r.declarations = append(r.declarations, r.text[r.at:])
	return err
}

func (r *specReader) definitionSection() error {
	var indented strings.Builder // C code
	for r.at < len(r.text) {
		line := r.restOfLine()
		var err error
		switch {
		case strings.HasPrefix(line, "%%"):
			r.declarations = append(r.declarations, indented.String())
			r.nextLine()
			return nil
		case strings.HasPrefix(strings.TrimSpace(line), "%{"):
			r.take(" \t")
			err = r.codeUpTo("%{", "%}")
		case strings.HasPrefix(line, "%top"):
			err = r.codeUpTo("%top{", "\n}")
		case strings.HasPrefix(strings.TrimSpace(line), "/*"):
			err = r.skipPast("*/")
		case strings.HasPrefix(line, "%"):
			err = r.directive(strings.Fields(line))
		case line == "" || isBlank(line[0]) || strings.HasPrefix(line, "//"):
			indented.WriteString(line + "\n")
		default:
			err = r.definition()
		}
		if err != nil {
			return err
		}
		r.nextLine()
	}
	return r.errorAt(r.at, r.at, "the spec has no '%%%%' line before its rules")
}

// outputDirectives are those of flexc++ that only shape the C++ that it writes.
var outputDirectives = []string{
	"%baseclass-header", "%class-header", "%class-name", "%debug", "%filenames", "%implementation-header",
	"%input-implementation", "%input-inline", "%input-interface", "%interactive", "%lex-function-name", "%lex-source",
	"%namespace", "%no-lines", "%print-tokens", "%skeleton-directory", "%startcondition-name", "%target-directory",
}

func (r *specReader) directive(words []string) error {
	switch name, _, _ := strings.Cut(strings.ToLower(words[0]), "="); name {
	case "%s", "%start", "%state", "%x":
		return r.declareConditions(words[1:], name == "%x")
	case "%option":
		for _, option := range words[1:] {
			switch option {
			case "case-insensitive", "caseless", "nocaseful", "nocase-sensitive":
				r.ignoreCase = true
			case "case-sensitive", "caseful", "nocaseless", "nocase-insensitive":
				r.ignoreCase = false
			case "nodefault":
				r.jams = true
			case "lex-compat", "posix-compat":
				return r.errorInLine("flex's '%%option %s' is not supported", option)
			} // The other options only shape the C that flex writes.
		}
	case "%case-insensitive":
		r.ignoreCase = true
	case "%array", "%pointer", "%a", "%e", "%k", "%n", "%o", "%p":
	default:
		if !slices.Contains(outputDirectives, name) {
			return r.errorInLine("the directive '%s' is not supported", words[0])
		}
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
	return r.define(name, start, r.at, r.at+len(r.restOfLine()))
}

func (r *specReader) ruleSection() error {
	var open openRules
	for ; r.at < len(r.text) && !r.got("%%"); r.nextLine() {
		indented := r.take(" \t") != ""
		line := strings.TrimSpace(r.restOfLine())
		start := r.at
		var err error
		switch isBeforeRules := len(r.rules) == 0 && len(open.scopes) == 0; {
		case line == "" || strings.HasPrefix(line, "//"):
		case strings.HasPrefix(line, "%{"):
			err = r.codeUpTo("%{", "%}")
			r.warnOfEntryCode(start)
		case strings.HasPrefix(line, "/*"):
			err = r.skipPast("*/")
		case len(open.scopes) > 0 && line[0] == '}':
			open.scopes = open.scopes[:len(open.scopes)-1]
		case indented && isBeforeRules:
			r.declarations = append(r.declarations, line)
			r.at += len(r.restOfLine())
			r.warnOfEntryCode(start)
		default:
			err = r.ruleOrScope(&open)
		}
		if err != nil {
			return err
		}
	}
	return r.closeRules(open)
}

// warnOfEntryCode warns of code before the first rule that does more than declare.
func (r *specReader) warnOfEntryCode(start int) {
	code := r.text[start:r.at]
	if strings.Contains(strings.ToUpper(code), "BEGIN") || strings.Contains(code, "return") {
		r.entryCode = syntax.SpanOf(start, r.at)
		r.errors.Report(reporter.Diagnostic{
			Severity: reporter.Warning, Code: reporter.DependsOnC, Span: r.entryCode,
			Message: "this code is outside the rules, and is never run",
			Help:    "if it is flex's first rule, do not indent it",
		})
	}
}
