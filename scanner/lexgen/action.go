package lexgen

import (
	"slices"
	"strconv"
	"strings"

	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
)

// A cToken is a word, a literal or a symbol of C.
type cToken struct {
	text  string
	start int
}

// action reads the C code up to the end of the line on which its braces are closed.
func (r *specReader) action() (action, error) {
	start := r.at
	code, err := r.cTokens()
	if err != nil {
		return action{}, err
	}
	var a action
	doubt, returned := "", false
	for i, token := range code {
		statement := statementAt(code[i+1:])
		switch name := token.text; {
		case slices.Contains([]string{"REJECT", "yymore", "yyless", "unput", "yy_push_state", "yy_pop_state", "yy_set_bol"}, name),
			(name == "input" || name == "yyinput") && len(statement) > 0 && code[i+1].text == "(":
			return a, r.errorAt(token.start, token.start+len(name), "flex's %s is not supported", name)
		case slices.Contains([]string{"if", "while", "for", "do", "switch", "goto"}, name):
			doubt = "its '" + name + "' is ignored, and the statements are taken in order, up to the first 'return'"
		case returned:
		case name == "BEGIN":
			if a.begins = r.conditionNumber(r.spelling(statement)) + 1; a.begins == 0 {
				return a, r.errorAt(token.start, token.start+len(name), "BEGIN needs the name of a declared start condition, not '%s'", r.spelling(statement))
			}
		case (name == "error" || name == "warning") && len(statement) > 0 && code[i+1].text == "(":
			message := stringValue(statement[0].text)
			if len(statement) > 1 || message == statement[0].text {
				doubt = "its message is not a plain string"
			}
			a.reports = append(a.reports, report{message, name == "warning"})
		case name == "yyterminate":
			a.stops, returned = true, true
		case name == "return":
			a.kind, returned = stringValue(r.spelling(statement)), true
			a.stops = slices.Contains([]string{"", "0", "YY_NULL", "eot"}, a.kind)
			if len(statement) > 1 && doubt == "" {
				doubt = "the kind of its tokens is the text of the expression, not its value"
			}
		}
	}
	if doubt != "" {
		r.errors.Report(reporter.Diagnostic{
			Severity: reporter.Warning, Code: reporter.DependsOnC, Span: syntax.SpanOf(start, r.at),
			Message: "the meaning of this action depends on C, which is never run", Help: doubt,
		})
	}
	return a, nil
}

// statementAt returns the tokens up to the next ';', without parentheses around them all.
func statementAt(code []cToken) []cToken {
	const longest = 100
	code = code[:min(len(code), longest)]
	if end := slices.IndexFunc(code, func(t cToken) bool { return t.text == ";" || t.text == "}" }); end >= 0 {
		code = code[:end]
	}
	for len(code) > 2 && code[0].text == "(" && slices.IndexFunc(code, func(t cToken) bool { return t.text == ")" }) == len(code)-1 {
		code = code[1 : len(code)-1]
	}
	return code
}

func (r *specReader) spelling(code []cToken) string {
	if len(code) == 0 {
		return ""
	}
	last := code[len(code)-1]
	return r.text[code[0].start : last.start+len(last.text)]
}

// stringValue returns what a C string literal stands for, and any other text as it is.
func stringValue(text string) string {
	if value, err := strconv.Unquote(strings.ReplaceAll(text, `\'`, "'")); err == nil && text[0] == '"' {
		return value
	}
	return text
}

func (r *specReader) cTokens() ([]cToken, error) {
	var code []cToken
	opener := r.at
	for depth := 0; r.at < len(r.text) || depth > 0; {
		start := r.at
		switch {
		case r.at == len(r.text):
			return nil, r.errorAt(opener, opener+1, "the '{' of this action is never closed")
		case depth <= 0 && strings.IndexByte("\r\n", r.text[r.at]) >= 0:
			return code, nil
		case r.take(" \t") != "" || r.got("\r") || r.got("\n"):
			continue
		case r.got("//"):
			r.at += len(r.restOfLine())
			continue
		case r.got("/*"):
			if err := r.skipPast("*/"); err != nil {
				return nil, err
			}
			continue
		case r.got("{"):
			depth++
		case r.got("}"):
			depth--
		case r.got(`"`) || r.got("'"):
			r.skipLiteral(r.text[start])
		case r.take(strings.TrimSuffix(automata.NameChars, "-")) == "":
			r.at++
		}
		code = append(code, cToken{r.text[start:r.at], start})
	}
	return code, nil
}

func (r *specReader) skipLiteral(quote byte) {
	for r.at < len(r.text) && r.text[r.at] != '\n' && !r.got(string(quote)) {
		r.got(`\`)
		r.at = min(r.at+1, len(r.text))
	}
}
