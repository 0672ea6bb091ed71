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

func (cmd *automatonCommand) readOperand(text string, c *console) (operand, error) {
	path, isFile := strings.CutPrefix(text, "@")
	if !isFile {
		cmd.noteNotation(text, c)
		expr, err := automata.ParseIn(automata.Notation(cmd.Notation), text)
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

// noteNotation warns of an expression that may not mean what its author thinks.
func (cmd *automatonCommand) noteNotation(text string, c *console) {
	var notes reporter.ErrorReporter
	note := func(message string) {
		notes.Report(reporter.Diagnostic{Severity: reporter.Note, Code: reporter.Notation, Message: message})
	}
	if cmd.Notation == string(automata.Flex) && automata.LooksLikeTextbook(text) {
		note("here r+ is one or more of r, and ^, Not and Eol are input; if r+s is a choice, as in many books, try --notation=textbook")
	}
	if message := automata.NoteStraySign(text); message != "" {
		note(message)
	}
	text = strings.TrimSpace(text)
	if cmd.stage == "direct" && strings.HasSuffix(text, "#") && !strings.HasSuffix(text, `\#`) {
		note("'direct' adds the closing # itself, so yours is read as an input symbol; leave it out")
	}
	_ = notes.Finish(syntax.NewSource("<expression>", text)).WriteText(c.stderr, cmd.coloured(c))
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
