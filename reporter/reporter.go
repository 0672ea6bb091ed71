package reporter

import (
	"cmp"
	"fmt"
	"slices"

	"minijava/syntax"
)

// An ErrorReporter collects the diagnostics of one source. The zero value keeps
// them all. A nil *ErrorReporter discards them.
type ErrorReporter struct {
	// MaxErrors is how many errors are kept, and also how many warnings; 0 keeps all.
	MaxErrors int
	// WarningsAsErrors makes an error of every warning.
	WarningsAsErrors bool

	kept    []Diagnostic
	counts  [Note + 1]int
	leftOut [Note + 1]bool
}

// Report records d, or past the cap only that something was left out.
func (r *ErrorReporter) Report(d Diagnostic) {
	if r == nil {
		return
	}
	d.Severity = r.effective(d.Severity)
	r.counts[d.Severity]++
	if r.MaxErrors == 0 || r.counts[d.Severity] <= r.MaxErrors {
		r.kept = append(r.kept, d)
	} else {
		r.leftOut[d.Severity] = true
	}
}

// ReportAll reports diagnostics that were found out of order. It sorts them first,
// so that the cap keeps the earliest.
func (r *ErrorReporter) ReportAll(diagnostics []Diagnostic) {
	sortByPlace(diagnostics)
	if r != nil {
		r.kept = slices.Grow(r.kept, len(diagnostics))
	}
	for _, d := range diagnostics {
		r.Report(d)
	}
}

// GiveUp records that the search for errors ended before the source did.
func (r *ErrorReporter) GiveUp() {
	if r != nil {
		r.leftOut[Error] = true
	}
}

// Wants reports whether another diagnostic of this severity would make any
// difference. If not, a caller may save itself the work of wording one.
func (r *ErrorReporter) Wants(severity Severity) bool {
	return r != nil && !r.leftOut[r.effective(severity)]
}

func (r *ErrorReporter) effective(severity Severity) Severity {
	if severity == Warning && r.WarningsAsErrors {
		return Error
	}
	return severity
}

// HasErrors reports whether any error was reported.
func (r *ErrorReporter) HasErrors() bool { return r != nil && r.counts[Error] > 0 }

// Finish returns the verdict on source, with the diagnostics in source order
// and, last, a note if any were left out.
func (r *ErrorReporter) Finish(source *syntax.Source) Report {
	report := Report{Source: source, Status: Valid}
	if r == nil {
		return report
	}
	if r.HasErrors() {
		report.Status = Invalid
	}
	report.Diagnostics = slices.Clip(r.kept)
	sortByPlace(report.Diagnostics)
	for _, severity := range []Severity{Error, Warning} {
		if r.leftOut[severity] {
			message := fmt.Sprintf("too many %ss: the rest were left out", severity)
			if r.MaxErrors > 0 {
				message += " (--max-errors=0 shows all)"
			}
			report.Diagnostics = append(report.Diagnostics,
				Diagnostic{Severity: Note, Code: TooManyErrors, Message: message, leftOut: severity})
			break
		}
	}
	return report
}

func sortByPlace(diagnostics []Diagnostic) {
	slices.SortStableFunc(diagnostics, func(a, b Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
}

// AboutWarnings reports whether d is a warning, or the note that some were left out.
func (d Diagnostic) AboutWarnings() bool {
	return d.Severity == Warning || d.Code == TooManyErrors && d.leftOut == Warning
}
