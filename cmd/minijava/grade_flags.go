package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"minijava/cmd/internal/course/structure"
	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/settings"
	"minijava/syntax/spelling"
)

// gradingFlags are the flags that grade and gradescope share. Their groups are named in newKong.
type gradingFlags struct {
	Settings string `setting:"never" placeholder:"FILE" help:"Read any of the other flags from this TOML file. A flag on the command line overrides the file."`
	file     settingsFile

	Suite     []string     `setting:"path" group:"tests" sep:"none" placeholder:"DIR" help:"A folder of tests, such as 'minijava gen' writes. You can give several."`
	Valid     []files.Glob `group:"tests" sep:"none" placeholder:"GLOB" help:"Take these files as valid tests, whatever their names."`
	Invalid   []files.Glob `group:"tests" sep:"none" placeholder:"GLOB" help:"Take these files as invalid tests, whatever their names."`
	Expected  string       `group:"tests" placeholder:"PATTERN" help:"Where each test's expected output is, as in '*_out.txt' or '../outputs/*.out'."`
	KeepNames bool         `group:"tests" help:"Pass each test to the front end under its own file name, and not as Test.java."`

	languageFlags `group:"tests"`
	runningFlags

	Classpath []string `setting:"paths" group:"running" sep:"none" placeholder:"JARS" help:"The course's own jars, or folders of jars or classes."`
	GiveUp    uint16   `group:"running" default:"20" placeholder:"N" help:"Stop testing a front end after N time-outs in a row (default 20). 0 never stops."`
	Stage     string   `group:"answers" enum:"verdict,ast,structure,output" default:"verdict" placeholder:"STAGE" help:"What to check besides the verdict: nothing (verdict, the default), the tree in our format (ast), the tree in any format (structure), or all that is printed (output)."`
	Stream    string   `group:"answers" enum:"stdout,stderr,both" default:"stdout" placeholder:"STREAM" help:"Which output --stage compares: stdout (default), stderr or both."`

	Weights []string     `group:"score" placeholder:"TOPIC=N" sep:"none" help:"Make the score the weighted mean of the topics' scores. Give this once for each topic, or a table [weights] in the settings."`
	Excuse  []files.Glob `group:"score" sep:"none" placeholder:"GLOB" help:"Take these tests, or this topic, out of the score."`

	Visible    []files.Glob `group:"report" sep:"none" placeholder:"GLOB" help:"In Gradescope, show these tests or this topic at once. The others are hidden, or shown when --visibility says."`
	Points     float64      `group:"report" placeholder:"N" help:"The points for a score of 100, in Gradescope or in the --gradebook file."`
	Visibility string       `group:"report" enum:"visible,hidden,after_due_date,after_published" default:"visible" placeholder:"WHEN" help:"When Gradescope shows the tests to students: visible (default), hidden, after_due_date or after_published."`
}

func (f *gradingFlags) validatePoints() error {
	if !(f.Points >= 0 && f.Points <= 1e6) { // It may be NaN.
		return errors.New("--points must be from 0 to 1,000,000")
	}
	return nil
}

func (f *gradingFlags) validate(command []string) error {
	if len(f.Suite) == 0 {
		return errors.New("name the tests with --suite=DIR")
	}
	for _, glob := range slices.Concat(f.Valid, f.Invalid, f.Excuse, f.Visible) {
		if glob == "" || glob.Check() != nil {
			return fmt.Errorf("'%s' is not a glob pattern, such as 'good/*.txt'", glob)
		}
	}
	_, patternErr := grade.ParseOutputPattern(f.Expected)
	_, weightsErr := grade.ParseWeights(f.Weights)
	return cmp.Or(patternErr, weightsErr, f.runningFlags.validate(command), f.validatePoints())
}

// values returns the flags that bear on the outcomes and are not at their defaults. The tests are not among them.
func (f *gradingFlags) values(command []string) settings.Values {
	values := f.runningFlags.values(command)
	values.Put("keep-names", fmt.Sprint(f.KeepNames), "false")
	values.Put("give-up", fmt.Sprint(f.GiveUp), "20")
	values.Put("stage", string(f.stage()), "verdict")
	values.Put("stream", f.Stream, "stdout")
	return values
}

func (f *gradingFlags) stage() grade.Stage {
	wantsOutput := f.Protocol == string(grade.NoVerdict) || f.Expected != ""
	if wantsOutput && f.Stage == string(grade.Verdicts) {
		return grade.Outputs
	}
	return grade.Stage(f.Stage)
}

// visibility is that of the tests that --visible does not pick.
func (f *gradingFlags) visibility() string {
	if len(f.Visible) > 0 && f.Visibility == "visible" {
		return "hidden"
	}
	return f.Visibility
}

func (f *gradingFlags) selection() grade.Selection {
	expected, _ := grade.ParseOutputPattern(f.Expected) // See validate.
	weights, _ := grade.ParseWeights(f.Weights)
	return grade.Selection{
		Folders: f.Suite, Valid: f.Valid, Invalid: f.Invalid, Stage: f.stage(), Expected: expected,
		NeedsOutput: f.Protocol == string(grade.NoVerdict), Language: f.language,
		Weights: weights, Excuses: f.Excuse, Visible: f.Visible,
	}
}

// loadSuite reads the tests, and says what it had to skip, and which labels may be wrong.
func (f *gradingFlags) loadSuite(c *console, selection grade.Selection) (grade.Suite, error) {
	suite, err := selection.Load()
	if err != nil {
		return suite, err
	}
	why := "nothing says whether they are valid (see --valid and --invalid)"
	if selection.NeedsOutput || selection.Expected != nil {
		why = "they have no expected output"
	}
	if n := len(suite.Skipped); n > 0 {
		c.warnf("skipped %d of the suite's sources, such as %s: %s", n, suite.Skipped[0], why)
	}
	if selection.Stage == grade.Structure && !selection.IsForRecording && !slices.Contains(suite.Topics(), structure.Grouping) {
		c.warnf("precedence is not checked, since the suite's grammar settles the grouping of no operators, or has no parentheses")
	}
	if !f.namesLanguage() || selection.NeedsOutput {
		return suite, nil
	}
	if names := suite.Disputed.Invalid; len(names) > 0 {
		c.warnf("%d of the tests that are labelled invalid have valid syntax in %s, so a right parser fails them. "+
			"They may be type errors: %s", len(names), f.language, spelling.FirstFew(names))
	}
	if names := suite.Disputed.Valid; len(names) > 0 {
		c.warnf("%d of the tests that are labelled valid have a syntax error in %s: %s",
			len(names), f.language, spelling.FirstFew(names))
	}
	return suite, nil
}
