package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/grade"
)

// gradingFlags are the flags that grade and gradescope share. Their groups are named in newKong.
type gradingFlags struct {
	Suite     []string     `group:"tests" required:"" sep:"none" placeholder:"DIR" help:"One or more folders of tests, such as gen writes."`
	Valid     []files.Glob `group:"tests" sep:"none" placeholder:"GLOB" help:"Take these files as valid tests, whatever their names."`
	Invalid   []files.Glob `group:"tests" sep:"none" placeholder:"GLOB" help:"Take these as invalid ones."`
	KeepNames bool         `group:"tests" help:"Give each test its own file name, and not Test.java."`

	languageFlags `group:"tests"`

	Java    string        `group:"running" placeholder:"CLASS" help:"Build and run this main class, in place of a command."`
	Build   string        `group:"running" placeholder:"COMMAND" help:"Have the shell run this first, in the project's folder."`
	Stdin   bool          `group:"running" help:"Give the test on standard input, and not as a path."`
	Timeout time.Duration `group:"running" default:"4s" help:"The time for one test."`
	GiveUp  uint16        `group:"running" default:"20" placeholder:"N" help:"Stop after so many time-outs in a row (default 20; 0 for never)."`

	Protocol   string `group:"answers" enum:"exit,verdict,none" default:"exit" placeholder:"HOW" help:"exit (default): by the exit code. verdict: a first line of Success or Error. none: only the output counts."`
	RejectExit string `group:"answers" default:"4" placeholder:"N,..." help:"The exit codes that reject a program (default 4), or nonzero."`
	Accept     string `group:"answers" placeholder:"REGEX" help:"It accepts a program by printing this, whatever the exit code."`
	Reject     string `group:"answers" placeholder:"REGEX" help:"It rejects one by printing this. Either flag is enough."`
	Stage      string `group:"answers" enum:"verdict,ast,output" default:"verdict" placeholder:"STAGE" help:"verdict (default); ast to compare trees too; output to compare all that is printed."`
	Stream     string `group:"answers" enum:"stdout,stderr,both" default:"stdout" placeholder:"STREAM" help:"What --stage compares: stdout (default), stderr or both."`

	Points     float64 `group:"report" placeholder:"N" help:"What a score of 100 is worth, in Gradescope or a --gradebook."`
	Visibility string  `group:"report" enum:"visible,hidden,after_due_date,after_published" default:"visible" placeholder:"WHEN" help:"For Gradescope: visible (default), hidden, after_due_date or after_published."`
}

func (f *gradingFlags) validate(command []string) error {
	switch {
	case f.Java == "" && len(command) == 0:
		return errors.New("name the front end: a command after --, or a class with --java")
	case f.Java != "" && !regexp.MustCompile(`^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$`).MatchString(f.Java):
		return errors.New("--java takes the name of a class, such as miniJava.Compiler")
	case f.Java != "" && len(command) > 0 && command[0] == "java":
		return errors.New("--java takes the place of the command; after -- come only the class's arguments")
	case f.Timeout <= 0:
		return errors.New("--timeout must be more than 0")
	case !(f.Points >= 0 && f.Points <= 1e6):
		return errors.New("--points must be from 0 to 1,000,000")
	}
	for _, glob := range slices.Concat(f.Valid, f.Invalid) {
		if glob == "" || glob.Check() != nil {
			return fmt.Errorf("'%s' is no glob, such as 'good/*.txt'", glob)
		}
	}
	_, err := f.protocol()
	return err
}

func (f *gradingFlags) protocol() (p grade.Protocol, err error) {
	p = grade.Protocol{UsesStdin: f.Stdin, KeepsNames: f.KeepNames, Stage: f.stage(), Stream: grade.Stream(f.Stream)}
	hasWords := f.Accept != "" || f.Reject != ""
	switch {
	case hasWords && (f.Protocol != "exit" || f.RejectExit != "4"):
		return p, errors.New("--accept and --reject stand in place of --protocol and --reject-exit")
	case hasWords:
		p.Way = grade.ByWords
	case f.Protocol != "exit":
		p.Way = grade.Way(f.Protocol)
	}
	p.RejectCodes, err = readExitCodes(f.RejectExit)
	if err == nil {
		p.Accept, err = readPattern("--accept", f.Accept)
	}
	if err == nil {
		p.Reject, err = readPattern("--reject", f.Reject)
	}
	return p, err
}

func (f *gradingFlags) stage() grade.Stage {
	if f.Protocol == string(grade.NoVerdict) && f.Stage == string(grade.Verdicts) {
		return grade.Outputs
	}
	return grade.Stage(f.Stage)
}

// readExitCodes returns none for "nonzero".
func readExitCodes(list string) (codes []int, err error) {
	if list == "nonzero" {
		return nil, nil
	}
	for text := range strings.SplitSeq(list, ",") {
		code, err := strconv.ParseUint(strings.TrimSpace(text), 10, 8)
		if err != nil || code == 0 {
			return nil, errors.New("--reject-exit must be from 1 to 255, or several of those as in 1,2, or nonzero")
		}
		codes = append(codes, int(code))
	}
	return codes, nil
}

func readPattern(flag, text string) (*regexp.Regexp, error) {
	if text == "" {
		return nil, nil
	}
	pattern, err := grade.CompilePattern(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", flag, err)
	}
	return pattern, nil
}

func (f *gradingFlags) selection() grade.Selection {
	return grade.Selection{
		Folders: f.Suite, Valid: f.Valid, Invalid: f.Invalid, Stage: f.stage(),
		NeedsOutput: f.Protocol == string(grade.NoVerdict), Language: f.language,
	}
}

// loadSuite reads the tests, and says what it had to skip, and which labels are in doubt.
func (f *gradingFlags) loadSuite(c *console, selection grade.Selection) (grade.Suite, error) {
	suite, err := selection.Load()
	if err != nil {
		return suite, err
	}
	why := "nothing says whether they are valid (see --valid and --invalid)"
	if selection.NeedsOutput {
		why = "they have no expected output"
	}
	if n := len(suite.Skipped); n > 0 {
		c.warnf("skipped %d of the suite's sources, such as %s: %s", n, suite.Skipped[0], why)
	}
	if !f.namesLanguage() || selection.NeedsOutput {
		return suite, nil
	}
	if names := suite.Disputed.Invalid; len(names) > 0 {
		c.warnf("%d of the tests that are labelled invalid have valid syntax in %s, so a right parser fails them. "+
			"They may be type errors: %s", len(names), f.language, firstFew(names))
	}
	if names := suite.Disputed.Valid; len(names) > 0 {
		c.warnf("%d of the tests that are labelled valid have a syntax error in %s: %s",
			len(names), f.language, firstFew(names))
	}
	return suite, nil
}

func firstFew(names []string) string {
	const few = 8
	if len(names) <= few {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:few], ", "), len(names)-few)
}
