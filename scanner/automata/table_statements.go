package automata

import (
	"regexp"
	"strings"
	"sync"
)

// A statement stands beside a table, such as "F = {q2}" or "Start state: A".
type statement struct {
	about  statementKind
	states word
}

type statementKind int

const (
	aboutStart statementKind = iota + 1 // These are the numbers of the groups in statementShape.
	aboutAccepting
	aboutOthers // the states and the alphabet, which the table shows anyway
)

var statementShape = sync.OnceValue(func() *regexp.Regexp {
	const (
		states    = `(?:[ \t]+states?(?:\(s\))?)?(?:[ \t]*\(?[A-Z]0?\)?)??`
		start     = `((?i:(?:the )?(?:start|starting|initial))` + states + `|q_?0|q₀|s0?|S)`
		accepting = `((?i:(?:the )?(?:set of )?(?:finals?|accept|accepting))` + states + `|F'?|F_?[DN])`
		others    = `(Q'?|Σ|∑|(?i:states|alphabet|sigma))`
		verb      = `[ \t]*(?:=|:|[ \t]is[ \t]|[ \t]are[ \t])[ \t]*`
		set       = `\{(?:[^{}\r\n]|\{[^{}\r\n]*\})*\}`
		name      = `(?:` + set + `|\[[^][\r\n]*\]|[^\s,;.{}=:"]+)`
		names     = `(` + set + `|` + name + `(?:(?:,[ \t]*|,? and )` + name + `)*)`
	)
	subject := `(?:` + start + `|` + accepting + `|` + others + `)`
	return regexp.MustCompile(`(?m)(?:^|[\s,;"])` + subject + verb + names + `[.,;"]?`)
})

// cutStatements returns the text with blanks in place of its statements, so that all else stays where it is.
func cutStatements(text string) (rest string, statements []statement) {
	blanked := []byte(text)
	for _, line := range linesOf(text) {
		line.text, _, _ = strings.Cut(line.text, " #")
		for at := 0; ; {
			found, start, end := nextStatement(line.slice(at, len(line.text)))
			if end == 0 {
				break
			}
			statements = append(statements, found)
			copy(blanked[line.offset+at+start:], strings.Repeat(" ", end-start))
			at += end
		}
	}
	return string(blanked), statements
}

func nextStatement(line word) (found statement, start, end int) {
	hasVerb := strings.Contains(line.text, " is ") || strings.Contains(line.text, " are ")
	if !hasVerb && !strings.ContainsAny(line.text, "=:") {
		return found, 0, 0 // Most lines are rows, and this is much quicker.
	}
	match := statementShape().FindStringSubmatchIndex(line.text)
	if match == nil {
		return found, 0, 0
	}
	found.about = aboutStart
	for match[2*found.about] < 0 {
		found.about++
	}
	from := match[len(match)-2]
	to := match[len(match)-1]
	end = match[1]
	// In "start = A, F = {B}", the F is no state.
	if comma := strings.LastIndexByte(line.text[from:to], ','); comma >= 0 && startsWithVerb(line.text[to:]) {
		to = from + comma
		end = to + 1
	}
	found.states = line.slice(from, to)
	return found, match[0], end
}

func startsWithVerb(text string) bool {
	text = strings.TrimLeft(text, " \t")
	return strings.HasPrefix(text, "=") || strings.HasPrefix(text, ":") || strings.HasPrefix(text, "state")
}

// apply marks the states that statements name. Where rows have marks too, the two must agree.
func (t *tableParser) apply(statements []statement) error {
	hasStars := t.hasAcceptingState()
	named := map[State]bool{}
	var last word
	for _, each := range statements {
		if each.about == aboutOthers {
			continue
		}
		states, err := t.statesIn(word{strings.ReplaceAll(each.states.text, " and ", " ,   "), each.states.offset})
		switch {
		case err != nil:
			return err
		case each.about == aboutAccepting:
			last = each.states
			for _, s := range states {
				named[s] = true
			}
		case len(states) != 1:
			return each.states.errorf("only one state can be the start")
		case t.hasStart && t.Start != states[0]:
			return each.states.errorf("the start is given as %s too", shorten(t.name(t.Start)))
		default:
			t.Start = states[0]
			t.hasStart = true
		}
	}
	if last.text == "" {
		return nil
	}
	for s := range State(t.Len()) {
		if hasStars && named[s] != (t.states[s].accepts != 0) {
			name := shorten(t.name(s))
			return last.errorf("this line and the marks in the table disagree on whether %s is accepting", name)
		}
		if named[s] {
			t.Accept(s, 1)
		}
	}
	return nil
}
