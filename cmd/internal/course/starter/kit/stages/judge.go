package stages

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"minijava/cmd/internal/course/starter/kit/reporter"
)

// Judge runs your code. It returns nil if the test passes.
func (t Test) Judge() *Failure {
	input, err := os.ReadFile(t.Path)
	if err != nil {
		return &Failure{Expected: "a test to read", Actual: err.Error()}
	}
	a := attempt(t, t.command(), string(input))
	if a.isStuck {
		return &Failure{Expected: t.verdict(), Actual: a.crash, IsStuck: true}
	}
	expected := linesOf(t.Path + ".out")
	printed := lines(a.output.String())
	same := sharedStart(expected, printed)
	lacksOutput := same < len(expected)
	switch {
	case expected != nil && same < len(printed): // A wrong token comes before the crash that it leads to.
		return t.difference(expected, printed)
	case a.crash != "" && lacksOutput && t.command() == "tokens":
		return &Failure{Expected: token(expected, same), Actual: a.crash}
	case a.crash != "":
		return t.WrongVerdict(a.crash)
	case t.isValid() && a.errors.HasErrors():
		first := a.errors.Diagnostics[0]
		actual := "it is rejected at " + first.String() + yourFunctionsIn(a.errors.FirstErrorStack) + a.lastToken()
		return &Failure{Expected: t.verdict(), Actual: actual, Line: first.Position.Line}
	case !t.isValid() && !a.errors.HasErrors():
		return t.WrongVerdict("it is accepted, with no error")
	case lacksOutput:
		return t.difference(expected, printed)
	}
	// if tree
	if positions := linesOf(t.Path + ".pos"); positions != nil {
		actual := attempt(t, "positions", string(input)).output.String()
		return display(expected).misplacedNode(positions, lines(actual))
	}
	// fi
	return t.judgePlaces(a.errors.Diagnostics)
}

// WrongVerdict returns the failure of a test on which your code has done something else than it should.
func (t Test) WrongVerdict(actual string) *Failure {
	return &Failure{Expected: t.verdict(), Actual: actual, Line: lineOf(t.Fault)}
}

// lineOf returns 3 for "3:14: some message", and 0 for an empty text.
func lineOf(place string) int {
	line, _ := strconv.Atoi(strings.Split(place, ":")[0])
	return line
}

func (t Test) judgePlaces(diagnostics []reporter.Diagnostic) *Failure {
	var places []string
	for _, d := range diagnostics {
		places = append(places, fmt.Sprintf("%d:%d: %s", d.Position.Line, d.Position.Column, d.Severity))
	}
	listed := linesOf(t.Path + ".err")
	var wanted []string
	for _, line := range listed {
		if place, isOptional := strings.CutSuffix(line, "?"); !isOptional || slices.Contains(places, place) {
			wanted = append(wanted, place)
		}
	}
	expected := strings.Join(wanted, ", ")
	actual := strings.Join(places, ", ")
	switch {
	case listed == nil || expected == actual:
		return nil
	case actual == "":
		return &Failure{Expected: expected, Actual: "no error or warning"}
	}
	return &Failure{Expected: expected, Actual: actual}
}

func (t Test) verdict() string {
	switch {
	case t.isValid():
		return "it is accepted"
	case t.Fault == "":
		return "it is rejected"
	}
	return "it is rejected, as at " + t.Fault
}
