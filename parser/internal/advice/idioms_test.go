package advice

import (
	"strings"
	"testing"

	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/scanner"
	"minijava/syntax"
)

func TestIdiomsAreWellFormed(t *testing.T) {
	source := syntax.NewSource("", "x")
	adviser := At(tape.New(source, scanner.Options{}, 0), 0, expect.Name)
	m := matcher{&adviser}
	for _, entry := range idioms() {
		regions := strings.Count(entry.pattern, "«")
		if regions == 0 || regions != strings.Count(entry.pattern, "»") || entry.edit.compose == nil && regions != strings.Count(entry.edit.with, "¦")+1 {
			t.Errorf("%q: its regions and their replacements %q do not pair up", entry.pattern, entry.edit.with)
		}
		if (entry.lacks == "") == (entry.message == "") || entry.help == "" || entry.in == 0 {
			t.Errorf("%q needs a place, one message and help", entry.pattern)
		}
		for _, e := range entry.compiled {
			for _, choice := range e.choices {
				m.matchOnce(element{choices: []string{choice}}, 0) // panics on an unknown class
			}
		}
	}
}
