package grade

import (
	"strings"
	"testing"
)

const (
	header  = "======= AST Display =========================\n"
	footer  = "=============================================\n"
	display = header + "Package\n  ClassDeclList [0]\n" + footer
)

func TestOutcomes(t *testing.T) {
	valid, invalid := Test{valid: true, tree: displayIn(display)}, Test{}
	byExit, byLine, byTree := Grader{}, Grader{ByFirstLine: true}, Grader{CompareTrees: true}
	for name, c := range map[string]struct {
		grader Grader
		test   Test
		run    execution
		want   Outcome
	}{
		"accepts":               {byExit, valid, execution{}, OK},
		"rejects":               {byExit, invalid, execution{code: 4}, OK},
		"accepts wrongly":       {byExit, invalid, execution{}, AcceptedInvalid},
		"rejects wrongly":       {byExit, valid, execution{code: 4}, RejectedValid},
		"another code":          {byExit, invalid, execution{code: 1}, Crash},
		"too slow":              {byExit, invalid, execution{code: 4, timedOut: true}, Timeout},
		"Error, exit 0":         {byLine, invalid, execution{stdout: "Error\r\nmore"}, OK},
		"Success after a mark":  {byLine, valid, execution{stdout: "\uFEFFSuccess\n"}, OK},
		"a tree for a verdict":  {byLine, valid, execution{stdout: display}, OK},
		"no verdict":            {byLine, valid, execution{stdout: "success"}, Crash},
		"text around the tree":  {byTree, valid, execution{stdout: "hello\n" + strings.ReplaceAll(display, "\n", "\r\n") + "bye"}, OK},
		"another tree":          {byTree, valid, execution{stdout: strings.Replace(display, "[0]", "[1]", 1)}, WrongTree},
		"no tree":               {byTree, valid, execution{}, WrongTree},
		"the suite has no tree": {byTree, Test{valid: true}, execution{}, OK},
	} {
		if got := c.grader.judge(c.test, c.run); got.Outcome != c.want || (got.Expected == "") != (c.want == OK) {
			t.Errorf("%s: got %+v, want %s", name, got, c.want)
		}
	}
}

func TestFirstDifference(t *testing.T) {
	const want = "           1 |a|\nexpected   2 |b |\ngot          the end of the display\n"
	if got := firstDifference([]string{"a", "b "}, []string{"a"}); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
