package notation

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/gaps"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// Notes stand within a rule, as %action, %gap(1) and %lookahead(2) do. A %gap line says what a gap is.

var noteForm = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:%(?:action|eof|never)\b|%(?:gap|lookahead)\([^()\r\n]{0,200}\))`)
})

// noteOf returns the note that a text starts with, as it is written, or "".
func noteOf(text string) string {
	if !strings.HasPrefix(text, "%") {
		return ""
	}
	return noteForm().FindString(text)
}

// note reads one that has been cut out as a lexeme. It returns nil for one that does not count.
func (p *ruleParser) note(l lexeme) *grammar.Note {
	kind, arguments, _ := strings.Cut(strings.TrimSuffix(l.text, ")"), "(")
	note := &grammar.Note{Kind: grammar.NoteKind(kind)}
	switch note.Kind {
	case grammar.Lookahead:
		p.readLookahead(note, arguments, l.Span)
	case grammar.Gap:
		note.Number = numberOf(arguments)
		if !p.hasGap[note.Number] {
			p.log.Warn(l.Span, "no %gap line has this number, so this is no gap", "")
			return nil
		}
	}
	return note
}

// readLookahead takes the arguments "2", "Declaration" or "2, Declaration".
func (p *ruleParser) readLookahead(note *grammar.Note, arguments string, place syntax.Span) {
	amount, rule, hasBoth := strings.Cut(arguments, ",")
	note.Number = numberOf(amount)
	if !hasBoth && note.Number < 0 {
		note.Number = grammar.NoLimit
		rule = amount
	}
	note.Rule = strings.TrimSpace(rule)
	_, isRule := p.heads[note.Rule]
	switch {
	case p.precedence.Policy != grammar.Predictive:
		p.stop(place, "a lookahead counts only for a parser that commits to its choices", "add the line: %ll 1")
	case note.Number < 0, !isRule && (note.Rule != "" || note.Number == grammar.NoLimit):
		p.stop(place, "a lookahead takes a number of tokens, the name of a rule, or both", "write, for example: %lookahead(2)")
	}
}

// numberOf returns -1 for a text that is not a number from 0 up.
func numberOf(text string) int {
	number, err := strconv.ParseUint(strings.TrimSpace(text), 10, 31)
	if err != nil {
		return -1
	}
	return int(number)
}

// readGap reads `%gap ( number | "all" | "rest" | "conflicts" | "ambiguous" | "lookahead" ) reason [ file line ]`.
func (r *reader) readGap(line syntax.Span, arguments []lexeme) {
	const example = `write its number and its reason, as in: %gap 1 "a name must have been declared"`
	hasPlace := len(arguments) == 4 && numberOf(arguments[3].text) >= 0
	if len(arguments) != 2 && !hasPlace {
		r.log.Fail(line, "this is not a gap", example)
		return
	}
	gap := gaps.Declared{Gap: r.locator.At(line, arguments[1].text)}
	if hasPlace {
		gap.File = arguments[2].text
		gap.Line = numberOf(arguments[3].text)
	}
	switch name := arguments[0].text; {
	case slices.Contains([]gaps.Extent{gaps.All, gaps.Rest, gaps.Conflicts, gaps.Ambiguous, gaps.Lookahead}, gaps.Extent(name)):
		gap.Extent = gaps.Extent(name)
	case numberOf(name) < 1:
		r.log.Fail(arguments[0].Span, problems.Quoted(name)+" is not a number from 1 up, nor all, rest, conflicts, ambiguous or lookahead", example)
	case r.hasGap[numberOf(name)]:
		r.log.Fail(arguments[0].Span, "there is already a gap with this number", "")
	default:
		gap.Number = numberOf(name)
		r.hasGap[gap.Number] = true
	}
	r.gaps = append(r.gaps, gap)
}

// gapsIn returns the declared gaps that touch some rules, and says of each noted one which rule it is in.
func gapsIn(rules []grammar.Rule, declared []gaps.Declared) (kept []gaps.Declared) {
	ruleOf := map[int]string{}
	for _, rule := range slices.Backward(rules) {
		for e := range grammar.Walk(rule.Body) {
			if grammar.KindOfNote(e) == grammar.Gap {
				ruleOf[e.(*grammar.Note).Number] = rule.Name
			}
		}
	}
	for _, gap := range declared {
		gap.Rule = ruleOf[gap.Number]
		if gap.Rule != "" || gap.Extent != gaps.Noted {
			kept = append(kept, gap)
		}
	}
	return kept
}

func gapsText(all []gaps.Declared) string {
	if len(all) == 0 {
		return ""
	}
	var text strings.Builder
	text.WriteString("\n// Gaps: where the real parser may differ. No test is made that depends on one.\n")
	inQuotes := func(words string) string {
		return grammar.Quote(strings.Join(strings.FieldsFunc(words, chars.IsBlank), " "))
	}
	for _, gap := range all {
		name := string(gap.Extent)
		if gap.Extent == gaps.Noted {
			name = strconv.Itoa(gap.Number)
		}
		fmt.Fprintf(&text, "%%gap %s %s %s %d\n", name, inQuotes(gap.Reason), inQuotes(gap.File), gap.Line)
	}
	return text.String()
}
