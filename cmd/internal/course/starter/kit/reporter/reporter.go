// Package reporter collects errors and warnings. It is given.
package reporter

import (
	"fmt"
	"runtime/debug"

	"minijava/cmd/internal/course/starter/kit/syntax"
)

// A Diagnostic is one error or warning.
type Diagnostic struct {
	Severity string // "error" or "warning"
	Position syntax.Position
	Message  string
}

// String has the form that editors understand.
func (d Diagnostic) String() string {
	return fmt.Sprintf("%d:%d: %s: %s", d.Position.Line, d.Position.Column, d.Severity, d.Message)
}

// An ErrorReporter collects the diagnostics of one file. Its zero value is ready to use.
type ErrorReporter struct {
	Diagnostics []Diagnostic
	// FirstErrorStack has the functions that were running at the first error, so that progress can name yours.
	FirstErrorStack string
	// LastTokenStack has those that took the last token before it. That takes time, so it needs FollowsTokens.
	LastTokenStack string
	FollowsTokens  bool
}

// TookToken notes that the parser has accepted a token.
func (r *ErrorReporter) TookToken() {
	if r.FollowsTokens && !r.HasErrors() {
		r.LastTokenStack = string(debug.Stack())
	}
}

// Error reports something that makes the program invalid.
func (r *ErrorReporter) Error(at syntax.Position, message string) {
	if !r.HasErrors() {
		r.FirstErrorStack = string(debug.Stack())
	}
	r.add(Diagnostic{"error", at, message})
}

// Warning reports something that is allowed, but probably not meant.
func (r *ErrorReporter) Warning(at syntax.Position, message string) {
	r.add(Diagnostic{"warning", at, message})
}

// HasErrors reports whether Error was ever called.
func (r *ErrorReporter) HasErrors() bool { return r.FirstErrorStack != "" }

// Only the first hundred are kept, so that a loop which never ends cannot fill the memory.
func (r *ErrorReporter) add(d Diagnostic) {
	if len(r.Diagnostics) < 100 {
		r.Diagnostics = append(r.Diagnostics, d)
	}
}

// A ToDo is what a gap panics with, until you have filled it.
type ToDo struct {
	Function string
	Stage    int
}

func (t ToDo) String() string {
	return fmt.Sprintf("%s is still to do, in stage %d", t.Function, t.Stage)
}
