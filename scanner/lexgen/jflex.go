package lexgen

import (
	"regexp"
	"slices"
	"strings"

	"minijava/scanner/automata"
	"minijava/syntax"
)

// What only a JFlex file has, in each of its three sections.
const (
	javaHeader     = `(?m)^\s*(package|import) [\w.* ]+;`
	jflexDirective = `(?m)^\s*%(class|public|cup|unicode|line|column|char|type|int|standalone|x?states?|` +
		`implements|function|byaccj?|ignorecase|caseless|final|eofval)\b`
	jflexCall = `yytext\(\)|yybegin\(|<YYINITIAL>`
)

// isJFlex tells the two kinds of spec apart by their contents, since both may be called .flex or .lex.
func isJFlex(text string) bool {
	sections := regexp.MustCompile(`(?m)^%%`).Split(strings.ReplaceAll(text, "\r", "\n"), 3)
	if len(sections) < 3 {
		return false
	}
	for i, sign := range []string{javaHeader, jflexDirective, jflexCall} {
		if regexp.MustCompile(sign).MatchString(sections[i]) {
			return true
		}
	}
	// With no such sign: flex has its rules in the middle, and JFlex has them last.
	middle := sections[1]
	last := sections[2]
	hasMacros := regexp.MustCompile(`(?m)^\s*[A-Za-z]\w*\s*=\s*[^=\s]`).MatchString(middle)
	hasNoRules := !strings.Contains(middle, ";") && (hasMacros || strings.TrimSpace(middle) == "")
	return hasNoRules && strings.Contains(last, "{") && !strings.Contains(last, "main")
}

// JFlex = code "%%" { Directive | Macro } "%%" { Rule } .
func (r *specReader) jflexSections() error {
	r.conditions = []condition{{name: "YYINITIAL"}}
	for !r.got("%%") {
		r.nextLine()
	}
	var atEnd []rule
	for r.skipGap(); !r.got("%%"); r.skipGap() {
		var err error
		switch start := r.at; {
		case r.at == len(r.text):
			return r.errorAt(r.at, r.at, "the spec has no second '%%%%' line before its rules")
		case r.got("%eofval{"):
			err = r.skipPast("%eofval}")
			code := syntax.SpanOf(start+len("%eofval{"), r.at-len("%eofval}"))
			atEnd = []rule{{code: code, span: syntax.SpanOf(start, start+len("%eofval")), isImplied: true}}
			r.nextLine() // As after any directive, the rest of the line does not count.
		case r.text[r.at] == '%':
			err = r.jflexDirective()
		default:
			err = r.macro()
		}
		if err != nil {
			return err
		}
	}
	var open openRules
	for r.skipGap(); r.at < len(r.text); r.skipGap() {
		if len(open.scopes) > 0 && r.got("}") {
			open.scopes = open.scopes[:len(open.scopes)-1]
		} else if err := r.ruleOrScope(&open); err != nil {
			return err
		}
	}
	err := r.closeRules(open)
	r.rules = append(r.rules, atEnd...)
	return err
}

func (r *specReader) jflexDirective() error {
	words := strings.Fields(strings.ReplaceAll(r.restOfLine(), ",", " "))
	var err error
	switch name, _, isBlock := strings.Cut(words[0], "{"); {
	case name == "%" && isBlock:
		err = r.codeUpTo("%{", "%}")
	case isBlock:
		start := r.at
		err = r.skipPast(name + "}")
		r.warnOfEntryCode(start)
	case slices.Contains([]string{"%state", "%states", "%s", "%xstate", "%xstates", "%x"}, name):
		err = r.declareConditions(words[1:], name[1] == 'x')
	case name == "%ignorecase" || name == "%caseless":
		r.ignoreCase = true
	case name == "%lazy": // This one is ours, for the tokens of ANTLR.
		r.isLazy = true
	case name == "%standalone":
		r.echoes = true
	case name == "%include":
		return r.errorInLine("JFlex's %%include is not supported: put that file's text here")
	} // The others only shape the Java that JFlex writes.
	r.nextLine()
	return err
}

// Macro = name "=" pattern . It goes on up to the next macro or directive.
func (r *specReader) macro() error {
	nameAt := r.at
	name := r.take(automata.NameChars)
	r.skipGap()
	if name == "" || !r.got("=") {
		r.at = nameAt
		return r.errorInLine("expected a macro, such as 'Digit = [0-9]'; rules come after the second '%%%%' line")
	}
	r.skipGap()
	start := r.at
	for {
		end := automata.EndOfJFlexLine(r.text, r.at)
		r.at = end
		r.skipGap()
		if r.atMacroOrDirective() {
			return r.define(name, nameAt, start, end)
		}
	}
}

func (r *specReader) atMacroOrDirective() bool {
	rest := r.text[r.at:]
	afterName := strings.TrimLeft(rest, automata.NameChars)
	isMacro := len(afterName) < len(rest) && strings.HasPrefix(strings.TrimLeft(afterName, " \t\r\n"), "=")
	return rest == "" || rest[0] == '%' || isMacro
}
