package grade

import (
	"os/exec"
	"strings"
	"testing"
	"time"

	"minijava/cmd/internal/language"
	"minijava/syntax"
)

func TestShrinking(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("needs sh, which is not installed")
	}
	const program = "class A { int n; /* note */ void f(int a) { if (a < 1) { n = (a + 1) / 2; } g(a); } } class B { }"
	for name, c := range map[string]struct {
		test         Test
		script, want string
	}{
		"rejects division":   {Test{valid: true, source: program}, `grep -q '[^*]/[^*]' "$0" && exit 4; exit 0`, "class A { void f() { n = 1 / 2; } }"},
		"accepts anything":   {Test{source: strings.Replace(program, "g(a);", "g(a)", 1)}, "exit 0", "{ }"},
		"a disputed label":   {Test{source: program}, "exit 0", "nothing"},
		"manifest's dialect": {Test{valid: true, source: "class A { int m; int null; }", language: language.OfDialect(syntax.Comp520)}, `grep -q null "$0" && exit 4; exit 0`, "class A { int null; }"},
	} {
		grader := Grader{Protocol: Protocol{RejectCodes: []int{4}}, Command: []string{"sh", "-c", c.script}, Timeout: time.Minute, Jobs: 1, Examples: Shrink, Language: language.OfDialect(syntax.MiniJava)}
		report, err := grader.Run(t.Context(), Suite{Tests: []Test{c.test}}, "")
		if err != nil {
			t.Fatal(err)
		}
		got := "nothing"
		if shrunk := report.Tests[0].Shrunk; shrunk != nil {
			got = strings.TrimSpace(*shrunk)
		}
		if got != c.want {
			t.Errorf("%s: shrunk to %q, want %q", name, got, c.want)
		}
	}
}
