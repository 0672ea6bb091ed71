// Class writes the export of a made-up class of 150 to standard output, for "make bench-grade".
// Its argument is "gradescope" or "canvas".
package main

import (
	"fmt"
	"os"
	"slices"

	"minijava/tests/internal/students"
)

func main() {
	var bugs [][]string
	for _, kind := range students.Kinds {
		bugs = append(bugs, slices.Repeat([][]string{kind.Bugs}, kind.Share)...)
	}
	const size, stride = 150, 7 // The stride mixes the kinds.
	fmt.Print(students.Export(os.Args[len(os.Args)-1], size, func(i int) []string { return bugs[i*stride%len(bugs)] }))
}
