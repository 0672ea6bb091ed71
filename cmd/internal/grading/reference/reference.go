// Package reference asks real parsers about the tests that gen is about to write.
package reference

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/grading/causes"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/language"
)

// A Parser is a front end that the instructor trusts.
type Parser struct {
	Name string
	Job  grade.Job
}

// A Panel is the parsers that must all agree with the label of a test.
type Panel struct {
	Parsers   []Parser
	Language  language.Language
	Extension string // of the tests' files
	Progress  func(parser string, done, total int)

	hasRun bool
}

// Disputes reports, for each test, whether some parser does not give it its label. The first
// call must be for a whole suite. It fails if a parser disputes most of that, and so is likely set up wrongly.
func (p *Panel) Disputes(ctx context.Context, tests []suite.Test) ([]bool, error) {
	isDisputed := make([]bool, len(tests))
	for _, parser := range p.Parsers {
		report, err := p.run(ctx, parser, tests, nil)
		if err == nil && !p.hasRun && disputesMost(report) {
			err = p.refusalOf(ctx, parser, tests, report)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", parser.Name, err)
		}
		for i, result := range report.Tests {
			isDisputed[i] = isDisputed[i] || result.Outcome != grade.OK
		}
	}
	p.hasRun = true
	return isDisputed, nil
}

// disputesMost looks at each kind of test by itself. Most are invalid, and a parser that cannot even start may reject all.
func disputesMost(report grade.Report) bool {
	return 2*report.Valid.Passed < report.Valid.Total || 2*report.Invalid.Passed < report.Invalid.Total
}

// A Refusal says that a parser disputes most of the tests.
type Refusal struct {
	Valid, Invalid grade.Tally
	Advice         []string
}

func (r *Refusal) Error() string {
	return fmt.Sprintf("it agrees on only %d of %d valid and %d of %d invalid tests, so it is likely set up wrongly, or for another language",
		r.Valid.Passed, r.Valid.Total, r.Invalid.Passed, r.Invalid.Total)
}

// refusalOf runs a sample again, to say what may be wrong.
func (p *Panel) refusalOf(ctx context.Context, parser Parser, tests []suite.Test, first grade.Report) error {
	const sampleSize = 60
	refusal := &Refusal{Valid: first.Valid, Invalid: first.Invalid}
	report, err := p.run(ctx, parser, tests[:min(len(tests), sampleSize)], causes.NewExplainer(causes.ForAClass))
	if err == nil && len(report.Causes) > 0 {
		refusal.Advice = append(refusal.Advice, "For example, it "+report.Causes[0].Summary)
	}
	if report.Hint != "" {
		refusal.Advice = append(refusal.Advice, "Hint: "+report.Hint)
	}
	return refusal
}

func (p *Panel) run(ctx context.Context, parser Parser, tests []suite.Test, explainer grade.Explainer) (grade.Report, error) {
	var all grade.Suite
	for i, test := range tests {
		name := fmt.Sprintf("case%d.%s", i+1, p.Extension)
		all.Tests = append(all.Tests, grade.Test{Name: name, Valid: test.Valid, Source: test.Source, Language: p.Language})
	}
	job := parser.Job
	job.Explainer = explainer
	job.Language = p.Language
	job.Progress = func(done int) { p.Progress(parser.Name, done, len(tests)) }
	graded, err := job.Run(ctx, all)
	report := graded.Report
	switch {
	case err != nil:
		return report, err
	case report.Score == nil && report.Hint != "":
		return report, errors.New(report.Note + "; hint: " + report.Hint)
	case report.Score == nil:
		return report, errors.New(report.Note)
	}
	return report, nil
}

// A Dispute is one kind of program on which some parsers do not agree with the language.
type Dispute struct {
	Parsers []string
	Summary string // what they do, as in "rejects a valid program with 'f(, 1);'"
	Program string // the smallest that was found
	Cases   int
}

// Explain sorts the cases that were dropped from a suite into kinds, the commonest first.
func (p *Panel) Explain(ctx context.Context, checked suite.Suite) (disputes []Dispute, err error) {
	if len(checked.Dropped) == 0 {
		return nil, nil
	}
	explainer := causes.NewExplainer(causes.ForAReference)
	for _, parser := range p.Parsers {
		report, err := p.run(ctx, parser, slices.Concat(checked.Dropped, checked.Tests), explainer)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", parser.Name, err)
		}
		for _, cause := range report.Causes {
			disputes = withCause(disputes, parser.Name, cause)
		}
	}
	slices.SortStableFunc(disputes, func(a, b Dispute) int { return b.Cases - a.Cases })
	return disputes, nil
}

func withCause(disputes []Dispute, parser string, cause grade.Cause) []Dispute {
	same := slices.IndexFunc(disputes, func(d Dispute) bool { return d.Summary == cause.Summary })
	if same < 0 {
		return append(disputes, Dispute{Parsers: []string{parser}, Summary: cause.Summary, Program: cause.ShortInput(), Cases: cause.Count})
	}
	disputes[same].Parsers = append(disputes[same].Parsers, parser)
	disputes[same].Cases = max(disputes[same].Cases, cause.Count)
	return disputes
}
