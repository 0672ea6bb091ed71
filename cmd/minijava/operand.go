package main

import (
	"errors"
	"strings"

	"minijava/cmd/minijava/internal/files"
	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
)

// An operand is a language as the automaton command is given it.
type operand struct {
	expr *automata.Expr // nil for a table
	nfa  *automata.NFA
}

// A badInput is an error with a diagnostic to show. Its code is never exitWrong,
// which would read as the answer "no".
type badInput struct {
	report reporter.Report
	code   exitCode
}

func (b *badInput) Error() string { return b.report.Diagnostics[0].Message }

func readOperand(text string, c *console) (operand, error) {
	path, isFile := strings.CutPrefix(text, "@")
	if !isFile {
		expr, err := automata.Parse(text)
		if err != nil {
			return operand{}, badExpression(text, err)
		}
		return operand{expr, automata.Thompson(expr, nil)}, nil
	}
	in := files.Input{Path: path}
	contents, err := in.Read(c.stdin)
	if err != nil {
		return operand{}, &badInput{refusal(in, err), exitUnjudged}
	}
	source := syntax.NewSource(in.Name(), contents)
	nfa, err := automata.ParseTable(source.Text())
	return operand{nfa: nfa}, positioned(err, source, reporter.BadTable, exitUnjudged)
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
