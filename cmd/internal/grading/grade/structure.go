package grade

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"minijava/cmd/internal/course/structure"
	"minijava/cmd/internal/course/suite"
	"minijava/syntax/spelling"
)

// addChecks puts the checks of structure after the tests. They are the same for every seed, so the first manifest's are enough.
func (l *loader) addChecks() error {
	first := slices.IndexFunc(l.Tests, func(t Test) bool { return t.Language != nil })
	if first < 0 {
		return errors.New("--stage=structure needs a suite from 'minijava gen', with its manifest.json")
	}
	model := l.Tests[first]
	if l.plan == nil { // The suite is from a release that wrote none.
		l.plan = new(suite.StructureOf(model.Language))
	}
	if len(l.plan.Checks) == 0 || len(l.plan.Probe.Names) == 0 || l.plan.Probe.Code == "" {
		return errors.New("--stage=structure has nothing to check: the suite's language has no names to look for in a tree")
	}
	if l.NeedsOutput {
		l.Tests = nil
	}
	for _, check := range l.plan.Checks {
		if check.Code == "" {
			return fmt.Errorf("the check %s in the suite's manifest has no code", check.Name)
		}
		l.Tests = append(l.Tests, Test{
			Name:     check.Name + path.Ext(model.Name),
			Valid:    true,
			Topic:    check.Topic,
			Source:   check.ProgramWith(check.Code),
			Language: model.Language,
			Check:    &check,
			path:     check.Name + path.Ext(model.Name),
		})
	}
	return nil
}

// runs returns what a front end is run on. That is each test but the checks, then each program that the checks
// need, and last the probe once more.
func (s Suite) runs() []Test {
	first := s.firstCheck()
	runs := slices.Clone(s.Tests[:first])
	if first == len(s.Tests) {
		return runs
	}
	runOf := func(program string) Test {
		return Test{Name: s.Tests[first].Name, Valid: true, Source: program, keepsOutput: true}
	}
	checks := append(slices.Clip(s.plan.Checks), s.plan.Probe)
	for _, program := range structure.ProgramsOf(checks...) {
		runs = append(runs, runOf(program))
	}
	return append(runs, runOf(s.plan.Probe.Programs()[0]))
}

// RunCount returns how often a front end is run for the whole suite.
func (s Suite) RunCount() int { return len(s.runs()) }

// firstCheck returns the number of tests if none is a check.
func (s Suite) firstCheck() int {
	if first := slices.IndexFunc(s.Tests, func(t Test) bool { return t.Check != nil }); first >= 0 {
		return first
	}
	return len(s.Tests)
}

// judgeChecks turns the results of [Suite.runs] into one for each test. An error says why the trees cannot be judged.
func (s Suite) judgeChecks(ofRuns []Result) (results []Result, note string, err error) {
	first := s.firstCheck()
	results = slices.Clone(ofRuns[:first])
	if first == len(s.Tests) {
		return results, "", nil
	}
	again := ofRuns[len(ofRuns)-1]
	byProgram := map[string]Result{}
	outputs := structure.Outputs{}
	for _, result := range ofRuns[first : len(ofRuns)-1] {
		byProgram[result.Answer.Source] = result
		if result.Outcome == OK {
			outputs[result.Answer.Source] = result.Answer.compared
		}
	}
	if again.Outcome != OK {
		delete(outputs, again.Answer.Source)
	}
	findings, err := s.plan.Judge(outputs, again.Answer.compared)
	if err != nil {
		return results, "", withAdviceOnStream(err, again, s.plan.Probe.Names[0])
	}
	var open []string
	for i, finding := range findings {
		test := s.Tests[first+i]
		results = append(results, resultOfCheck(test, finding, byProgram))
		if finding.IsOpen {
			open = append(open, strings.Join(strings.Fields(test.Check.Code), " "))
		}
	}
	if open != nil {
		note = fmt.Sprintf("for %s, such as '%s', its output does not show the grouping; those checks count as passed",
			spelling.Counted(len(open), "expression"), open[0])
	}
	return results, note, nil
}

func withAdviceOnStream(err error, probe Result, name string) error {
	if probe.Outcome == OK && !strings.Contains(probe.Answer.compared, name) && strings.Contains(Both.Of(probe.Answer.Run), name) {
		return fmt.Errorf("%w (its other stream has that: try --stream=both)", err)
	}
	return err
}

// resultOfCheck is that of the first of its programs that is not accepted, or else the finding.
func resultOfCheck(test Test, finding structure.Finding, byProgram map[string]Result) Result {
	result := byProgram[test.Source]
	for _, program := range test.Check.Programs() {
		if result.Outcome == OK && byProgram[program].Outcome != OK {
			result = byProgram[program]
		}
	}
	result.Name = test.Name
	if finding.Fault != "" {
		result.Outcome = WrongTree
		result.Input = excerpt(test.Source, longestInput)
		result.Expected = finding.Expected
		result.Got = "it " + finding.Fault
		result.Output = linesAround(result.Answer.compared, test.Check.Names)
		result.Answer.Symptom = finding.Fault
	}
	if result.Outcome != OK {
		result.About = test.Check.About
	}
	result.Answer.compared = ""
	return result
}

// linesAround returns the part of a tree that has some names, with a few lines before it. It returns "" if none is there.
func linesAround(tree string, names []string) string {
	const linesBefore, mostLines = 5, 20
	lines := slices.Collect(strings.Lines(tree))
	first, last := -1, -1
	for i, line := range lines {
		if slices.ContainsFunc(names, func(name string) bool { return strings.Contains(line, name) }) {
			last = i
			if first < 0 {
				first = i
			}
		}
	}
	return excerpt(strings.Join(lines[max(0, first-linesBefore):last+1], ""), mostLines)
}
