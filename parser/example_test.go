package parser_test

import (
	"fmt"
	"log"
	"os"

	"minijava/parser"
	"minijava/syntax"
)

func ExampleParse() {
	result := parser.Parse("Counter.java", "class Counter { int n; void reset() { n = 0; } }", parser.Options{})
	fmt.Println(result.Status)
	for node := range syntax.Walk(result.Program) {
		if method, ok := node.(*syntax.MethodDecl); ok {
			fmt.Println(method.Name.Name, "is at", result.Source.Position(method.Start))
		}
	}
	// Output:
	// valid
	// reset is at {1 24}
}

func ExampleParse_errors() {
	result := parser.Parse("A.java", "class A { int n }", parser.Options{})
	if err := result.WriteText(os.Stdout, false); err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Fixed())
	// Output:
	// A.java:1:16: error: missing ';' after this field [missing-token]
	//     1 | class A { int n }
	//       |                ^ insert ';'
	// class A { int n; }
}
