package causes

import (
	"os/exec"
	"strings"
	"testing"
	"time"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/language"
	"minijava/syntax"
)

func TestShrinking(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("needs sh, which is not installed")
	}
	const program = "class A { int n; /* note */ void f(int a) { if (a < 1) { n = (a + 1) / 2; } g(a); } } class B { }"
	for name, c := range map[string]struct {
		test         grade.Test
		script, want string
	}{
		"rejects division":   {grade.Test{Valid: true, Source: program}, `grep -q '[^*]/[^*]' "$0" && exit 4; exit 0`, "class A { void f() { n = 1 / 2; } }"},
		"keeps the lines":    {grade.Test{Valid: true, Source: "class A {\n  private int n;\n}\n"}, `grep -q int "$0" && exit 4; exit 0`, "class A {\n  int n;\n}"},
		"accepts anything":   {grade.Test{Source: strings.Replace(program, "g(a);", "g(a)", 1)}, "exit 0", "class A { void }"},
		"a disputed label":   {grade.Test{Source: program}, "exit 0", "nothing"},
		"manifest's dialect": {grade.Test{Valid: true, Source: "class A { int m; int null; }", Language: language.OfDialect(syntax.Comp520)}, `grep -q null "$0" && exit 4; exit 0`, "class A { int null; }"},
	} {
		grader := grade.Grader{Protocol: grade.Protocol{RejectCodes: []int{4}}, Command: []string{"sh", "-c", c.script}, Timeout: time.Minute, Jobs: 1, Explainer: NewExplainer(Shrink), Language: language.OfDialect(syntax.MiniJava)}
		report, err := grader.Run(t.Context(), grade.Suite{Tests: []grade.Test{c.test}}, "")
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

func TestAShrunkTestOfTreesExpectsItsOwnTree(t *testing.T) {
	l := language.OfDialect(syntax.Comp520)
	s := session{Session: &grade.Session{}, disputed: func() []string { return nil }}
	test := grade.Test{Valid: true, Source: "class Small { } class Large { }", Expected: []string{"a larger tree"}, Language: l}
	cut := s.cutDown(test, func(candidate grade.Test) bool { return strings.Contains(candidate.Source, "Small") })
	if tree := strings.Join(cut.Expected, "\n"); !strings.Contains(tree, "Small") || strings.Contains(tree, "Large") {
		t.Errorf("got %q", tree)
	}
}
