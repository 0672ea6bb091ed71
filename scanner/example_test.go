package scanner_test

import (
	"fmt"

	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

func ExampleScanner_Scan() {
	source := syntax.NewSource("example", "if (x<=10) // small")
	var errors reporter.ErrorReporter
	s := scanner.New(source, &errors, scanner.Options{})
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		fmt.Println(token.Kind, source.Spelling(token.Span))
	}
	fmt.Println(errors.HasErrors())
	// Output:
	// if if
	// ( (
	// identifier x
	// <= <=
	// integer 10
	// ) )
	// false
}
