package grade

import (
	"fmt"
	"slices"
	"strings"

	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// The starts of the lines that close a report. No other line of it starts so.
const (
	topicStart   = "Topic "
	excusedStart = "Excused, and not counted: "
	scoreStart   = "Score "
)

// closing is all of a report that weights and excuses bear on. Its last line is the summary.
func (r Report) closing() string { return r.topicLines() + r.Summary() + "\n" }

func (r Report) topicLines() string {
	var text strings.Builder
	widest := 0
	for _, topic := range r.Topics {
		widest = max(widest, len([]rune(escape.Terminal(topic.Name))))
	}
	for _, topic := range r.Topics {
		fmt.Fprintf(&text, "%s%-*s %5g, for %d of %s", topicStart, widest+1, escape.Terminal(topic.Name)+":",
			topic.Score, topic.Passed, spelling.Counted(topic.Total, "test"))
		if topic.Weight != nil {
			fmt.Fprintf(&text, ", with the weight %g", *topic.Weight)
		}
		text.WriteString("\n")
	}
	if r.Excused != nil {
		text.WriteString(excusedStart + escape.Terminal(spelling.FirstFew(r.Excused)) + "\n")
	}
	return text.String()
}

// WithNewScore returns the text of an earlier report, with this one's score in place of its own. All else in it stays.
func (r Report) WithNewScore(earlier string) string {
	isOfScore := func(line string) bool {
		startsLikeAScore := strings.HasPrefix(line, topicStart) || strings.HasPrefix(line, scoreStart)
		isAScore := startsLikeAScore && strings.Contains(line, ", for ") // and not a remark such as "Score raised"
		return isAScore || strings.HasPrefix(line, excusedStart)
	}
	lines := slices.Collect(strings.Lines(earlier))
	at := slices.IndexFunc(lines, isOfScore)
	if at < 0 {
		return earlier + "\n" + r.closing()
	}
	rest := slices.DeleteFunc(lines[at:], isOfScore)
	return strings.Join(lines[:at], "") + r.closing() + strings.Join(rest, "")
}

// Headline gives the score alone, or why there is none.
func (r Report) Headline() string {
	if r.Score == nil {
		first, _, _ := strings.Cut(r.whyNoScore(), "\n")
		return "No score: " + escape.Terminal(first)
	}
	return fmt.Sprintf("%s%g", scoreStart, *r.Score)
}

// Summary gives the score and the counts in one line.
func (r Report) Summary() string {
	summary := r.Headline()
	if r.Score == nil {
		return summary
	}
	summary += fmt.Sprintf(", for %d of %d valid and %d of %d invalid programs.",
		r.Valid.Passed, r.Valid.Total, r.Invalid.Passed, r.Invalid.Total)
	summary += fmt.Sprintf(" %d of %d tests passed (%g%%)", r.Passed, len(r.Tests), percent(r.Passed, len(r.Tests)))
	separator := "; failed: "
	for _, outcome := range Failures {
		if n := r.count(outcome); n > 0 {
			summary += fmt.Sprintf("%s%d %s", separator, n, outcome)
			separator = ", "
		}
	}
	return summary
}
