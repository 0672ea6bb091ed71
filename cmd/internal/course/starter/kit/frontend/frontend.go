// Package frontend runs your scanner and parser on a text. It is given.
package frontend

import (
	"fmt"
	"io"
	"strings"

	"minijava/cmd/internal/course/starter/kit/parser"
	"minijava/cmd/internal/course/starter/kit/reporter"
	"minijava/cmd/internal/course/starter/kit/scanner"
	"minijava/cmd/internal/course/starter/kit/syntax"
	"minijava/cmd/internal/course/starter/kit/syntax/dump"
)

// Grading scripts read these exit codes.
const (
	Valid   = 0
	Invalid = 4
)

// Run carries out a command on the text of a file, and returns the exit code.
func Run(command, path, text string, stdout, stderr io.Writer) int {
	text = strings.TrimPrefix(text, "\uFEFF") // Some editors put this mark first.
	var errors reporter.ErrorReporter
	Process(command, text, &errors, stdout)
	for _, d := range errors.Diagnostics {
		fmt.Fprintf(stderr, "%s:%s\n", path, d)
	}
	if errors.HasErrors() {
		return Invalid
	}
	return Valid
}

// Process is the part of Run that calls your code. The stages' tests call it too.
func Process(command, text string, errors *reporter.ErrorReporter, stdout io.Writer) {
	if command == "tokens" {
		printTokens(stdout, scanner.New(text, errors))
		return
	}
	program := parser.Parse(text, errors)
	if command == "ast" && !errors.HasErrors() {
		// if tree
		fmt.Fprint(stdout, dump.Course(program))
		// fi
		// insert shape
		// inserted
	}
	// if tree
	if command == "positions" {
		fmt.Fprint(stdout, dump.Positions(program))
	}
	// fi
}

func printTokens(w io.Writer, s *scanner.Scanner) {
	for {
		token := s.Scan()
		fmt.Fprintf(w, "%d:%d\t%s", token.Position.Line, token.Position.Column, token.Kind)
		if token.Kind == syntax.EOT {
			fmt.Fprintln(w)
			return
		}
		fmt.Fprintf(w, "\t%s\n", token.Spelling)
	}
}
