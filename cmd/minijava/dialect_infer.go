package main

import (
	"fmt"
	"strings"

	"minijava/cmd/internal/course/infer"
	"minijava/cmd/internal/files"
	"minijava/syntax"
	"minijava/syntax/escape"
)

func (cmd *dialectCommand) infer(c *console) exitCode {
	inputs, err := files.Find(cmd.Infer.Paths, cmd.Infer.Extension)
	if err != nil {
		return c.failf(exitUsage, "%v", err)
	}
	question, code := cmd.readSamples(inputs, c)
	if len(question.Valid) == 0 && len(question.Invalid) > 0 {
		return c.failf(exitUsage, "all the samples are labelled invalid; give valid ones too")
	}
	if cmd.Dialect.isGiven {
		question.Base = &cmd.Dialect.dialect
	}

	answer := infer.From(question)
	for _, stray := range answer.LeftOut {
		fmt.Fprintf(c.stderr, "%s: left out: %s\n", escape.Terminal(stray.Report.Source.Name()), stray.Reason)
		_ = stray.Report.WriteText(c.stderr, cmd.coloured(c))
		code = code.and(exitCodeOf(stray.Report))
	}
	if accepted := len(question.Valid) - len(answer.LeftOut); accepted > 0 {
		showEvidence(c, question, answer, accepted)
		fmt.Fprintln(c.stdout, answer.Dialect)
	}
	pointToGrammar(c, answer)
	return code
}

// pointToGrammar says when the course's language may be one that no features give.
func pointToGrammar(c *console, answer infer.Answer) {
	for _, primitive := range answer.Primitives {
		c.warnf("%s: '%s' is read as the name of a class, since no dialect has that type. "+
			"It may be the only reason for a feature above, such as arrays of objects", primitive.Place, primitive.Name)
	}
	for _, habit := range answer.Habits {
		fmt.Fprintf(c.stderr, "Every sample has %s, which a dialect can allow but not demand.\n", habit)
	}
	if len(answer.Primitives)+len(answer.Habits)+len(answer.LeftOut)+len(answer.StillAccepted) > 0 {
		fmt.Fprintf(c.stderr, "If the language has more or less than the dialect, edit its grammar and use --grammar:\n"+
			"  minijava dialect show --dialect=%s --format=grammar > course.ebnf\n", answer.Dialect)
	}
}

func (cmd *dialectCommand) readSamples(inputs []files.Input, c *console) (question infer.Question, code exitCode) {
	for _, in := range inputs {
		switch contents, err := in.Read(c.stdin); {
		case err != nil:
			_ = refusal(in, err).WriteText(c.stderr, cmd.coloured(c))
			code = exitUnjudged
		case in.Label() == files.Invalid:
			question.Invalid = append(question.Invalid, syntax.NewSource(in.Name(), contents))
		default:
			question.Valid = append(question.Valid, syntax.NewSource(in.Name(), contents))
		}
	}
	return question, code
}

func showEvidence(c *console, question infer.Question, answer infer.Answer, accepted int) {
	row := func(word, reason string) { fmt.Fprintf(c.stderr, "%-23s %s\n", word+":", escape.Terminal(reason)) }
	if question.Base == nil {
		row(answer.Dialect.Base().String(), reasonForBase(answer, accepted))
	}
	for _, change := range answer.Changes {
		switch {
		case change.Files > 0:
			row(change.Word, fmt.Sprintf("%d of %d files, for example at %s", change.Files, accepted, change.Place))
		case change.Rejects > 0:
			row(change.Word, fmt.Sprintf("rejects %d of %d invalid files, for example at %s",
				change.Rejects, len(question.Invalid), change.Place))
		}
	}
	for _, name := range answer.StillAccepted {
		fmt.Fprintf(c.stderr, "%s: labelled invalid, but accepted: it may have a type error\n", escape.Terminal(name))
	}
}

func reasonForBase(answer infer.Answer, accepted int) string {
	const mostShown = 3
	places := answer.WithoutMainClass
	switch {
	case len(places) > 0:
		shown := strings.Join(places[:min(mostShown, len(places))], ", ")
		return fmt.Sprintf("%d of %d files do not start with a class of just main, for example at %s; --dialect names a base",
			len(places), accepted, shown)
	case answer.Dialect.Base() == syntax.Appel:
		return "every file starts with a class of just main"
	}
	return "it accepts every file as it stands, and appel does not"
}
