package grade

import (
	"strings"
	"testing"

	"minijava/cmd/internal/grading/running/process"
)

const (
	header  = "======= AST Display =========================\n"
	footer  = "=============================================\n"
	display = header + "Package\n  ClassDeclList [0]\n" + footer
)

func TestOutcomes(t *testing.T) {
	valid, invalid := Test{Valid: true, Expected: displayIn(display)}, Test{}
	byExit, byTree := Protocol{RejectCodes: []int{2, 4}}, Protocol{Stage: Trees}
	byLine := Protocol{RejectCodes: []int{4}, Way: ByFirstLine}
	byAny, byOutput, plain := Protocol{}, Protocol{Stage: Outputs}, Test{Valid: true}
	yes, _ := CompilePattern("^OK$")
	no, _ := CompilePattern("Parse error|ParseException")
	byYes, byNo := Protocol{Way: ByWords, Accept: yes}, Protocol{Way: ByWords, Reject: no}
	byBoth, byNothing := Protocol{Way: ByWords, Accept: yes, Reject: no}, Protocol{Way: NoVerdict, Stage: Outputs, Stream: Both}
	throws := func(before, class string) process.Result {
		return process.Result{Code: 1, Stderr: before + "Exception in thread \"main\" " + class + "\n\tat A.b(A.java:1)\n"}
	}
	printing := Test{Valid: true, Expected: Outputs.LinesOf("1\r\n2\r\n")}
	trimmed := Test{Valid: true, Expected: displayIn(strings.ReplaceAll(header+"\"n\"parametername\n"+footer, "\n", "\r"))}
	for name, c := range map[string]struct {
		protocol Protocol
		test     Test
		run      process.Result
		want     Outcome
	}{
		"accepts":                  {byExit, plain, process.Result{}, OK},
		"rejects":                  {byExit, invalid, process.Result{Code: 4}, OK},
		"accepts wrongly":          {byExit, invalid, process.Result{}, AcceptedInvalid},
		"rejects wrongly":          {byExit, plain, process.Result{Code: 4}, RejectedValid},
		"another code":             {byExit, invalid, process.Result{Code: 1}, Crash},
		"too slow":                 {byExit, invalid, process.Result{Code: 4, TimedOut: true}, Timeout},
		"Error, exit 0":            {byLine, invalid, process.Result{Stdout: "Error\r\nmore"}, OK},
		"Success after a mark":     {byLine, plain, process.Result{Stdout: "\uFEFFSuccess\n"}, OK},
		"a tree for a verdict":     {byLine, plain, process.Result{Stdout: display}, OK},
		"no verdict":               {byLine, plain, process.Result{Stdout: "success"}, Crash},
		"text around the tree":     {byTree, valid, process.Result{Stdout: "hello\n" + strings.ReplaceAll(display, "\n", "\r\n") + "bye"}, OK},
		"another tree":             {byTree, valid, process.Result{Stdout: strings.Replace(display, "[0]", "[1]", 1)}, WrongTree},
		"no tree":                  {byTree, valid, process.Result{}, WrongTree},
		"any code but 0":           {byAny, invalid, process.Result{Code: 1}, OK},
		"a signal is no code":      {byAny, invalid, process.Result{Code: -1}, Crash},
		"the same output":          {byOutput, printing, process.Result{Stdout: "1 \n2"}, OK},
		"other output":             {byOutput, printing, process.Result{Stdout: "1\n"}, WrongOutput},
		"a trimmed tree with CR":   {byTree, trimmed, process.Result{Stdout: header + "\"n\"parametername \n" + footer}, OK},
		"a mark before the tree":   {byTree, valid, process.Result{Stdout: "\uFEFF" + display}, OK},
		"words, whatever the code": {byBoth, plain, process.Result{Code: 3, Stderr: "note\r\nOK\r\n"}, OK},
		"both words":               {byBoth, invalid, process.Result{Stdout: "OK\nParse error"}, OK},
		"neither word":             {byBoth, invalid, process.Result{Code: 1}, Crash},
		"no yes":                   {byYes, invalid, process.Result{Stdout: "NOT OK"}, OK},
		"a type error":             {byNo, plain, process.Result{Code: 1, Stderr: "Type error"}, OK},
		"a crash is no yes":        {byNo, plain, throws("", "java.lang.IllegalStateException"), Crash},
		"a crash is no no":         {byYes, invalid, process.Result{Code: 139}, Crash},
		"it rejects by throwing":   {byNo, invalid, throws("", "ParseException"), OK},
		"it says no and gives up":  {byNo, invalid, throws("Parse error\n", "java.lang.Exception: Can't recover"), OK},
		"it says no and crashes":   {byNo, invalid, throws("Parse error\n", "java.lang.NullPointerException"), Crash},
		"only the output":          {byNothing, printing, process.Result{Code: 9, Stdout: "1", Stderr: "2\n"}, OK},
		"the suite has no tree":    {byTree, Test{Valid: true}, process.Result{}, OK},
	} {
		if got := c.protocol.judge(c.test, c.run); got.Outcome != c.want || (got.Expected == "") != (c.want == OK) {
			t.Errorf("%s: got %+v, want %s", name, got, c.want)
		}
	}
}

func TestFirstDifference(t *testing.T) {
	const want = "           1 |a|\nexpected   2 |b |\ngot          the end of the display\n"
	if got, _ := firstDifference([]string{"a", "b "}, []string{"a"}); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	const wantOfNothing = "expected     the end of the display\ngot        1 |a|\n"
	if got, _ := firstDifference(nil, []string{"a"}); got != wantOfNothing {
		t.Errorf("got\n%swant\n%s", got, wantOfNothing)
	}
}
