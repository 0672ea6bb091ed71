//go:build written

package stages

import (
	"fmt"
	"testing"
)

// TestStages runs the same tests as "go run ./cmd/progress", up to the first that fails.
func TestStages(t *testing.T) {
	all, err := Load(".")
	if err != nil {
		t.Fatal(err)
	}
	for _, stage := range all {
		passes := t.Run(fmt.Sprint("stage", stage.Number), func(t *testing.T) {
			for _, test := range stage.Tests {
				if failure := test.Judge(); failure != nil {
					t.Fatal("\n" + failure.Describe(test))
				}
			}
		})
		if !passes {
			return
		}
	}
}
