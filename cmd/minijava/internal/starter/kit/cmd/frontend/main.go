// Minijava runs your scanner and parser on a file. It is given.
package main

import (
	"fmt"
	"os"

	"minijava/cmd/minijava/internal/starter/kit/parser"
	"minijava/cmd/minijava/internal/starter/kit/reporter"
	"minijava/cmd/minijava/internal/starter/kit/scanner"
	"minijava/cmd/minijava/internal/starter/kit/syntax"
	"minijava/cmd/minijava/internal/starter/kit/syntax/dump"
)

// Grading scripts read these. A valid program gives 0.
const (
	exitCrash      = 1
	exitUsage      = 2
	exitUnreadable = 3
	exitInvalid    = 4
)

func main() {
	command, args := "ast", os.Args[1:]
	if len(args) == 2 {
		command, args = args[0], args[1:]
	}
	if len(args) != 1 || command != "tokens" && command != "check" && command != "ast" {
		exit(exitUsage, "usage: minijava [tokens|check|ast] FILE")
	}
	text, err := os.ReadFile(args[0])
	if err != nil {
		exit(exitUnreadable, err.Error())
	}
	os.Exit(run(command, args[0], string(text)))
}

func run(command, path, text string) int {
	defer func() {
		if crash := recover(); crash != nil {
			exit(exitCrash, fmt.Sprint(crash, "\nTo see what to do next: go run ./cmd/progress"))
		}
	}()

	var errors reporter.ErrorReporter
	if command == "tokens" {
		printTokens(scanner.New(text, &errors))
	} else if program := parser.Parse(text, &errors); command == "ast" && !errors.HasErrors() {
		fmt.Print(dump.Course(program))
	}
	for _, d := range errors.Diagnostics {
		fmt.Fprintf(os.Stderr, "%s:%s\n", path, d)
	}
	if errors.HasErrors() {
		return exitInvalid
	}
	return 0
}

func printTokens(s *scanner.Scanner) {
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		fmt.Printf("%d:%d\t%s\t%q\n", token.Position.Line, token.Position.Column, token.Kind, token.Spelling)
	}
}

func exit(code int, message string) {
	fmt.Fprintln(os.Stderr, message)
	os.Exit(code)
}
