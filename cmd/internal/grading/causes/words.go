package causes

import (
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/language"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// summarise words a cause. It says only what a run has shown: what the front end does with one small program.
func (q *search) summarise(members []int, small grade.Result, own traits, signs []string) string {
	source := syntax.NewSource("", small.Answer.Source)
	span, hasPlace := own.placeOf(signs)
	mistake, isInvalid := firstErrorIn(source.Text(), q.LanguageOf(q.Tests[members[0]]), false)
	if isInvalid {
		span = syntax.Span{Start: min(span.Start, mistake.Span.Start), End: max(span.End, mistake.Span.End)}
	}
	example := ", such as " + quote(source.Text())
	switch {
	case strings.Trim(source.Text(), " \n") == "":
		example = ", such as an empty file"
	case hasPlace && (isInvalid || q.signsAccountFor(members[0], source.Text(), signs)):
		example = ", such as one with " + quoteLinesAt(source, span)
	}
	switch {
	case q.topic != "":
		return small.Answer.Symptom
	case q.outcome == grade.Crash && (signs == nil || q.crash == grade.WithoutVerdict || !q.allHave(signs, members)):
		return q.crashes(members)
	case q.outcome == grade.Crash:
		return q.crashes(members) + " on programs" + example
	case q.outcome == grade.WrongTree && signs == nil:
		return "prints " + small.Answer.Symptom
	case q.outcome == grade.WrongTree:
		return "prints " + small.Answer.Symptom + " for programs" + example
	case q.outcome == grade.AcceptedInvalid:
		return fmt.Sprintf("%s%s: %s", failures[q.outcome], example, mistake.Message)
	}
	return failures[q.outcome] + example
}

// signsAccountFor reports whether a small program has little but its signs. If it needs much more to fail, they are there by chance.
func (q *search) signsAccountFor(i int, program string, signs []string) bool {
	const fewTokens = 6
	test := q.Tests[i]
	test.Source = program
	countTokens := func(t grade.Test) int { return len(language.TokensOf(q.LanguageOf(t), syntax.NewSource("", t.Source))) }
	return q.topic != "" || countTokens(test)-countTokens(q.cutDownTo(signs, i, test)) <= fewTokens
}

var failures = map[grade.Outcome]string{
	grade.AcceptedInvalid: "accepts invalid programs",
	grade.RejectedValid:   "rejects valid programs",
	grade.WrongTree:       "prints a wrong tree for programs",
	grade.WrongOutput:     "prints the wrong output for programs",
	grade.Timeout:         "does not end on programs",
}

// allHave leaves out the members with another label than the first, since those have traits of another sort.
func (q *search) allHave(signs []string, members []int) bool {
	return !slices.ContainsFunc(members, func(i int) bool {
		return q.Tests[i].Valid == q.Tests[members[0]].Valid && !q.traitsOfTest(i).hasAll(signs)
	})
}

// summariseUncut is for failures of which nothing is known but their outcome.
func (q *search) summariseUncut(members []int) string {
	example := q.results[members[0]]
	switch {
	case q.outcome == grade.Crash:
		return q.crashes(members)
	case q.topic != "":
		return example.Answer.Symptom + ", and fails other checks of " + q.topic
	}
	return fmt.Sprintf("%s, such as %s (not cut down)", failures[q.outcome], example.Name)
}

// quoteLinesAt returns the lines that a span is on.
func quoteLinesAt(source *syntax.Source, span syntax.Span) string {
	text := source.Text()
	body := strings.TrimRight(text, " \n")
	start := min(int(span.Start), len(body))
	end := max(start, min(int(span.End), len(body)))
	start = strings.LastIndex(text[:start], "\n") + 1
	restOfLine, _, endsLine := strings.Cut(text[end:], "\n")
	quoted := quote(text[start:end] + restOfLine)
	if !endsLine {
		quoted += " at the very end"
	}
	return quoted
}

// quote puts code on one line. Blanks that may be the trouble are spelt out.
func quote(code string) string {
	const longest = 100
	var lines []string
	for line := range strings.Lines(code) {
		if line = strings.Trim(line, " \n"); line != "" {
			lines = append(lines, line)
		}
	}
	lineEnd := " "
	if strings.Contains(code, "//") {
		lineEnd = `\n`
	}
	spelt := strings.NewReplacer("\t", `\t`, "\r", `\r`).Replace(strings.Join(lines, lineEnd))
	return "'" + escape.Shorten(spelt, longest) + "'"
}
