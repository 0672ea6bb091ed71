package actions

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

var patterns = sync.OnceValue(func() (p struct{ reporter, complaint, format *regexp.Regexp }) {
	p.reporter = regexp.MustCompile(`(?i)err(or)?(_?(msg|message|at))?$|^(lex_?)?error|fatal|panic|^die$`)
	p.complaint = regexp.MustCompile(`(?i)\b(err(ors?|o|eur|ore)|fehler|illegal|invalid|unknown|unexpected|unrecogni[sz]|unterminated|unclosed|unmatched|undefined|bad|mystery|not (allowed|recogni|valid))`)
	p.format = regexp.MustCompile(`%[-0-9.*l]*[a-zA-Z]`)
	return p
})

// doubtReading is for code that reads the input by itself.
func (r *reader) doubtReading(tokens code) {
	for i, token := range tokens {
		switch {
		case tokens.at(i+1) != "(" || tokens.at(i-1) == ".":
		case slices.Contains(code{"input", "yyinput", "unput", "yy_set_bol", "yy_switch_to_buffer", "yypush_buffer_state", "yypushStream", "yyreset", "yyrestart"}, token):
			r.doubt("its " + token + "() is ignored, so the scan goes on right after the match")
		case r.functions[token].steers:
			r.doubt("its " + token + "() steers the scanner, and is ignored")
		}
	}
}

// call reads a statement that is a call, or one of flex's macros.
func (r *reader) call(tokens code) (step Node, ok bool) {
	open := tokens.find("(", "<<", "=")
	inside, _ := tokens.group(open)
	first := slices.Concat(inside.split(","), []code{nil})[0]
	name := tokens.at(open - 1)
	switch {
	case tokens.at(0) == "BEGIN":
		return node("begin", r.condition("BEGIN", tokens[1:])), true
	case tokens.at(open) == "=" || !isName(name) || open == len(tokens) && (len(tokens) > 1 || name != strings.ToUpper(name)):
		return step, false
	case name == "yybegin":
		return node("begin", r.condition(name, first)), true
	case name == "yy_push_state":
		return node("push", r.condition(name, first)), true
	case name == "yy_pop_state":
		return node("pop"), true
	case name == "yymore":
		return node("more"), true
	case name == "yyless":
		return node("less", r.value(first)), true
	case name == "yypushback":
		return node("less", node("-", node("length"), r.value(first))), true
	case name == "yyterminate", name == "yyclose":
		return node("stop"), true
	case name == "exit" && (first.String() == "0" || first.String() == "EXIT_SUCCESS"):
		return node("stop"), true
	case name == "exit" || name == "abort":
		return node("block", Node{Op: "quit", Text: "'" + Matched + "' makes the scanner exit with an error"}, node("stop")), true
	}
	r.loseChanged(tokens)
	return r.report(name, tokens), true
}

// report reads a call that may print a complaint.
func (r *reader) report(name string, tokens code) Node {
	text := message(tokens)
	complaint := Node{Op: "error", Text: cmp.Or(text, "'"+Matched+"' is reported as an error")}
	isPrint := strings.Contains(strings.ToLower(name), "print") || slices.Contains(code{"puts", "fputs", "cout", "cerr", "clog", "perror"}, name)
	word := patterns().complaint.FindString(text)
	switch {
	case r.functions[name].quits || name == "YY_FATAL_ERROR":
		return node("block", complaint, node("stop"))
	case name == "warning" || isPrint && strings.HasPrefix(strings.ToLower(text), "warning"):
		return Node{Op: "warning", Text: complaint.Text}
	case patterns().reporter.MatchString(name) || patterns().reporter.MatchString(tokens[0]) && !isPrint:
		return complaint
	case word != "" && !strings.Contains(strings.ToLower(r.rule.Pattern), strings.ToLower(word)): // or it may just name a keyword
		return complaint
	case isPrint && r.rule.IsFallback && strings.ContainsFunc(text, unicode.IsLetter):
		if complaint.Op = "grumble"; tokens.has("stderr", "cerr", "err") {
			complaint.Op = "error"
		}
		return complaint
	case name == strings.ToUpper(name) && name != "ECHO":
		r.mayReturn = name
	}
	return node("block")
}

func (r *reader) condition(call string, tokens code) Node {
	value := r.value(tokens)
	if value.Op == "number" && (value.Number < 0 || value.Number >= len(r.conditions)) || len(tokens) == 0 {
		r.program.Mistake = needsCondition(call, tokens.String())
	}
	value.Text = needsCondition(call, strings.Trim(tokens.String(), "()"))
	return value
}

func needsCondition(call, given string) string {
	return call + " needs the name of a declared start condition, not '" + given + "'"
}

// message returns the text that a statement prints or passes on, as far as its literals tell.
func message(tokens code) string {
	var text strings.Builder
	first := slices.IndexFunc(tokens, func(token string) bool { return token[0] == '"' })
	if first < 0 {
		return ""
	}
	isMatch := func(part code) bool { return part.has("yytext", "YYText", "yycharat") }
	rest := tokens[first:]
	rest = rest[:rest.find(")")]
	arguments := rest.split(",")
	for _, part := range arguments[0].split("+", "<<") {
		switch {
		case part.at(0) != "" && part[0][0] == '"':
			for _, literal := range part {
				text.WriteString(stringValue(literal))
			}
		case isMatch(part):
			text.WriteString(Matched)
		case !part.has("endl", `'\n'`):
			text.WriteString("…")
		}
	}
	filled := patterns().format.ReplaceAllStringFunc(text.String(), func(verb string) string {
		if verb == "%n" { // Java's line end
			return " "
		} else if len(arguments) == 1 {
			return verb
		} else if arguments = arguments[1:]; isMatch(arguments[0]) {
			return Matched
		}
		return "…"
	})
	return strings.TrimSpace(filled)
}
