package arith

import (
	"fmt"
	"testing"
)

func TestCheck(t *testing.T) {
	for text, want := range map[string]string{
		"(1 + 23) * 4": "<nil>",
		"1 + + 2":      "column 5: expected a number but found '+'",
		"(1":           "column 3: expected ')' but found the end of the text",
		"1 - 2":        "column 3: expected the end of the text but found an illegal character",
	} {
		if got := fmt.Sprint(Check(text)); got != want {
			t.Errorf("\ninput:    %q\nexpected: %s\nactual:   %s", text, want, got)
		}
	}
}
