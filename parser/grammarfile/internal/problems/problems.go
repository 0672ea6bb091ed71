// Package problems collects what is wrong in a grammar's files.
package problems

import (
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// mostShown is how many errors in a grammar are reported, and how many warnings.
const mostShown = 20

// A Log takes the errors and the warnings about one grammar.
type Log struct{ *reporter.ErrorReporter }

// NewLog returns an empty log.
func NewLog() Log { return Log{&reporter.ErrorReporter{MaxErrors: mostShown}} }

// Fail reports a mistake that leaves no language.
func (l Log) Fail(place syntax.Span, message, help string) {
	l.Report(reporter.Diagnostic{Code: reporter.BadGrammar, Span: place, Message: message, Help: help})
}

// Warn reports something that may have been meant in another way.
func (l Log) Warn(place syntax.Span, message, help string) {
	l.Report(reporter.Diagnostic{
		Severity: reporter.Warning, Code: reporter.Notation, Span: place, Message: message, Help: help,
	})
}

// Suggest words a help with the candidate that a name is near to, or returns "".
func (l Log) Suggest(name string, candidates []string) string {
	if !l.Wants(reporter.Error) && !l.Wants(reporter.Warning) {
		return ""
	}
	near := spelling.Closest(name, candidates)
	for _, candidate := range candidates { // "Expr" for "Expression"
		const shortest = 3
		short, long := strings.ToLower(name), strings.ToLower(candidate)
		if len(short) > len(long) {
			short, long = long, short
		}
		if near == "" && len(short) >= shortest && strings.HasPrefix(long, short) {
			near = candidate
		}
	}
	if near == "" || len(name) == 1 && !strings.EqualFold(name, near) {
		return ""
	}
	return "the nearest is " + Quoted(near)
}

// Quoted sets a user's text off in a message.
func Quoted(text string) string {
	const longestShown = 40
	if strings.Contains(text, "'") && !strings.Contains(text, `"`) {
		return `"` + escape.Shorten(text, longestShown) + `"`
	}
	return "'" + escape.Shorten(text, longestShown) + "'"
}

// StartOf returns the place for a problem with a whole file.
func StartOf(file syntax.Span) syntax.Span { return syntax.Span{Start: file.Start, End: file.Start} }
