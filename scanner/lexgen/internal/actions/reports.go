package actions

import (
	"cmp"
	"regexp"
	"strings"
	"sync"
	"unicode"
)

const complaints = `err(?:ors?|os?|eurs?|ore|ori|ores|oneous)|fehler\w*|illegal(?:ly|es?)?|invalid[eoa]?s?|unknown|` +
	`unexpected(?:ly)?|unrecogni[sz](?:ed|able)|unterminated|unclosed|unmatched|undefined|bad(?:ly)?|mystery|` +
	`not (?:allowed|recogni[sz]ed|valid)`

// The expressions are compiled on first use, so that other commands do not pay for them.
var (
	// reporterName matches the functions that report an error: yyerror, lex_error, fatal.
	reporterName = compiledLater(`(?i)err(or)?(_?(msg|message|at))?$|^(lex_?)?error|fatal|panic|^die$`)
	// complaintWord matches the words that make a message one of an error, but not the "bad" of "badge".
	complaintWord = compiledLater(`\b((?i:` + complaints + `))(?:\b|[_0-9]|[A-Z][a-z])`)
	formatVerb    = compiledLater(`%[-0-9.*l]*[a-zA-Z]`)
)

func compiledLater(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// report reads a call that may print a complaint.
func (r *reader) report(name string, tokens code) Node {
	text := message(tokens)
	complaint := Node{Op: OpError, Text: cmp.Or(text, "'"+MatchMark+"' is reported as an error")}
	prints := isPrint(name)
	switch {
	case r.functions[name].quits || name == "YY_FATAL_ERROR":
		return andQuit(complaint)
	case name == "warning" || prints && strings.HasPrefix(strings.ToLower(text), "warning"):
		return Node{Op: OpWarning, Text: complaint.Text}
	case reporterName().MatchString(name), reporterName().MatchString(tokens[0]) && !prints: // "errors.add(…)"
		return complaint
	case r.complains(text):
		return complaint
	case prints && r.rule.IsFallback && strings.ContainsFunc(text, unicode.IsLetter):
		if !tokens.has("stderr", "cerr", "err") {
			complaint.Op = opFallbackPrint
		}
		return complaint
	case isUpperCase(name) && name != "ECHO":
		r.mayReturn = name
	}
	isOwn := strings.Contains(r.rule.Code, name) // and not of YY_USER_ACTION
	if isOwn && (text != "" || isMatch(tokens)) {
		r.program.MayComplain = true
	}
	return node(OpBlock)
}

func isPrint(name string) bool {
	others := code{"puts", "fputs", "cout", "cerr", "clog", "perror"}
	return strings.Contains(strings.ToLower(name), "print") || others.has(name)
}

// complains reports whether a message has a word of complaint. If the pattern has
// that word too, the message may just name a keyword.
func (r *reader) complains(message string) bool {
	found := complaintWord().FindStringSubmatch(message)
	return found != nil && !strings.Contains(strings.ToLower(r.rule.Pattern), strings.ToLower(found[1]))
}

// message returns the text that a statement prints or passes on, as far as its literals tell.
func message(tokens code) string {
	for len(tokens) > 0 && !isString(tokens[0]) {
		tokens = tokens[1:]
	}
	arguments := tokens[:tokens.find(")")].split(",")
	if len(arguments) == 0 {
		return ""
	}
	return strings.TrimSpace(filledIn(joined(arguments[0]), arguments[1:]))
}

// joined returns the text of parts that are joined by "+" or "<<".
func joined(sum code) string {
	var text strings.Builder
	for _, part := range sum.split("+", "<<") {
		switch {
		case isString(part.at(0)):
			for _, literal := range part {
				text.WriteString(stringValue(literal))
			}
		case isMatch(part):
			text.WriteString(MatchMark)
		case !part.has("endl", `'\n'`):
			text.WriteString("…")
		}
	}
	return text.String()
}

// filledIn does what printf would, for the arguments that are the match.
func filledIn(format string, arguments []code) string {
	return formatVerb().ReplaceAllStringFunc(format, func(verb string) string {
		if verb == "%n" { // Java's line end
			return " "
		}
		if len(arguments) == 0 {
			return verb
		}
		argument := arguments[0]
		arguments = arguments[1:]
		if isMatch(argument) {
			return MatchMark
		}
		return "…"
	})
}

func isMatch(expression code) bool { return expression.has("yytext", "YYText", "yycharat") }
