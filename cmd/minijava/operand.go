package main

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
)

// A badInput is an error with a diagnostic to show. Its code is never exitWrong,
// which would read as the answer "no".
type badInput struct {
	report reporter.Report
	code   exitCode
}

func (b *badInput) Error() string { return b.report.Diagnostics[0].Message }

func (cmd *automatonCommand) readOperand(text string, c *console) (automata.Reading, error) {
	reader := automata.Reader{Notation: automata.Notation(cmd.Notation)}
	if cmd.Alphabet != nil {
		var err error
		reader.Alphabet, err = automata.ParseSet(*cmd.Alphabet)
		if err != nil {
			return automata.Reading{}, badExpression(*cmd.Alphabet, err)
		}
	}
	path, isFile := strings.CutPrefix(text, "@")
	if !isFile {
		return cmd.readExpression(reader, text, c)
	}
	in := files.Input{Path: path}
	contents, err := in.Read(c.stdin)
	if err != nil {
		return automata.Reading{}, &badInput{refusal(in, err), exitUnjudged}
	}
	source := syntax.NewSource(in.Name(), contents)
	reading, err := reader.Any(source.Text())
	cmd.noteWarnings(reading, source, c)
	return reading, positioned(err, source, reporter.BadTable, exitUnjudged)
}

func (cmd *automatonCommand) readExpression(reader automata.Reader, text string, c *console) (automata.Reading, error) {
	source := syntax.NewSource("<expression>", text)
	text = source.Text()
	if isFileName(text) {
		const advice = "this is the name of a file: to read that, put @ before it. " +
			"For the expression, put it in parentheses"
		return automata.Reading{}, badExpression(text, &automata.SyntaxError{End: len(text), Message: advice})
	}
	reading, err := reader.Expression(text)
	warn := func(message string) { reading.Doubts = append(reading.Doubts, automata.Warning{Message: message}) }
	if isFile(text) {
		warn("this is read as an expression; for the file of that name, put @ before it")
	}
	bare := strings.TrimSpace(text)
	hasEndMarker := strings.HasSuffix(bare, "#") && !strings.HasSuffix(bare, `\#`)
	if cmd.stage == "direct" && hasEndMarker {
		warn("'direct' adds the closing # itself, so yours is read as an input symbol; leave it out")
	}
	cmd.noteWarnings(reading, source, c)
	return reading, badExpression(text, err)
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// isFileName is false for a bare word, so that a file called "ab" changes no answer.
func isFileName(text string) bool {
	extension := strings.ToLower(filepath.Ext(text))
	isUsual := slices.Contains([]string{".txt", ".csv", ".tsv", ".md", ".jff", ".xml", ".dfa", ".nfa"}, extension)
	hasOperator := strings.ContainsAny(text, `*+?|()[]{}"`) || strings.Contains(text, `\.`)
	looksLikeOne := isUsual && !hasOperator && text != extension
	return looksLikeOne || len(extension) > len(".a") && isFile(text)
}

// noteWarnings speaks of what may not mean what its author thinks.
func (cmd *automatonCommand) noteWarnings(reading automata.Reading, source *syntax.Source, c *console) {
	if reading.MayBeTextbook {
		reading.Doubts = append(reading.Doubts, automata.Warning{
			Message: "here r+ is one or more of r, and Not and Eol are input; " +
				"if r+s is a choice, as in many books, try --notation=textbook",
		})
	}
	var notes reporter.ErrorReporter
	for _, warning := range reading.Doubts {
		notes.Report(reporter.Diagnostic{
			Severity: reporter.Note, Code: reporter.Notation,
			Message: warning.Message, Span: syntax.SpanOf(warning.Start, warning.End),
		})
	}
	_ = notes.Finish(source).WriteText(c.stderr, cmd.coloured(c))
}

func badExpression(text string, err error) error {
	return positioned(err, syntax.NewSource("<expression>", text), reporter.BadExpression, exitUsage)
}

// positioned makes a badInput of a syntax error, and leaves any other error as it is.
func positioned(err error, source *syntax.Source, code reporter.Code, exit exitCode) error {
	mistake, ok := errors.AsType[*automata.SyntaxError](err)
	if !ok {
		return err
	}
	var errors reporter.ErrorReporter
	size := len(source.Text()) // Decoding an argument may have shortened it.
	errors.Report(reporter.Diagnostic{
		Code: code, Message: mistake.Message,
		Span: syntax.SpanOf(min(size, mistake.Start), min(size, mistake.End)),
	})
	return &badInput{errors.Finish(source), exit}
}
