// Package answer answers the playground's questions, so that the page needs no language
// logic. page/src/answers.ts has the same types. Offsets count UTF-16 units, as JavaScript's do.
package answer

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// A question holds the fields of every kind of question.
type question struct {
	Text, Dialect          string
	Grammar                string // if there is one, it stands in place of the dialect
	Toggle                 string // a feature to switch
	Toggled                []int  // nodes of a tree that have been folded or unfolded
	IsPicture              bool
	Notation, Stage, Input string
	Other                  string // a second language, or a scanner spec
}

// A page would freeze over more than these.
const (
	longestText = 1 << 20
	mostRows    = 50_000 // of a list, of which the page shows a few thousand at a time
	mostSteps   = 4000   // of a construction, or of a run through an automaton
	mostStates  = 200    // of a picture
	mostDrawn   = 1200   // nodes of a tree's picture
)

// An Engine answers questions. It keeps the last language, since each key asks several about the same.
type Engine struct {
	dialect, grammar string
	language         language.Language
}

// JSON answers a question of the given kind with {"value": ...} or {"problem": "..."}.
func (e *Engine) JSON(kind, request string) (response string) {
	defer func() {
		if bug := recover(); bug != nil {
			response = problem(fmt.Sprintf("internal error: %v (this is a bug in minijava)", bug))
		}
	}()
	var q question
	if err := json.Unmarshal([]byte(request), &q); err != nil {
		return problem(err.Error())
	}
	if max(len(q.Text), len(q.Other), len(q.Input), len(q.Grammar)) > longestText {
		return problem("This is more than the playground's limit of 1 MiB. The command line takes up to 256 MiB.")
	}
	switch kind {
	case "dialect":
		return encode(q.dialectChoice())
	case "analysis":
		return encode(q.analysis(), nil)
	case "automaton":
		return encode(q.automaton())
	case "compare":
		return encode(q.compare())
	case "scan":
		return encode(q.scan())
	}
	return e.aboutProgram(kind, q)
}

func (e *Engine) aboutProgram(kind string, q question) string {
	l, err := e.languageOf(q)
	if err != nil {
		return problem(err.Error())
	}
	d := newDocument(q.Text)
	switch kind {
	case "check":
		return encode(q.check(l, d), nil)
	case "colours":
		return encode(coloursOf(l, d), nil)
	case "tokens":
		return encode(tokensOf(l, d), nil)
	case "tree":
		return encode(q.tree(l, d))
	case "descent":
		return encode(descentOf(l, d))
	}
	return problem("there is no such question: " + kind)
}

func (e *Engine) languageOf(q question) (language.Language, error) {
	if e.language != nil && e.dialect == q.Dialect && e.grammar == q.Grammar {
		return e.language, nil
	}
	l, err := q.language()
	*e = Engine{q.Dialect, q.Grammar, l}
	return l, err
}

func (q question) language() (language.Language, error) {
	if q.Grammar != "" {
		file, report := grammarfile.Read("", q.Grammar)
		if file == nil {
			return nil, errors.New("the grammar has a mistake: " + report.Errors()[0].Message)
		}
		return language.OfGrammar(file), nil
	}
	dialect, err := q.dialect()
	if err != nil {
		return nil, err
	}
	return language.OfDialect(dialect), nil
}

type answer interface {
	verdict | []colour | rows | tree | descent | dialectChoice | analysis | automaton | comparison | scan
}

func encode[T answer](value T, err error) string {
	if err != nil {
		return problem(err.Error())
	}
	encoded, _ := json.Marshal(value) // None of these types can fail.
	return `{"value":` + string(encoded) + "}"
}

func problem(message string) string {
	encoded, _ := json.Marshal(message)
	return `{"problem":` + string(encoded) + "}"
}

// isBlank is true of a box in which nothing has been typed. That is no mistake.
func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

// A Range is a stretch of an editor's text.
type Range struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// A document is an editor's text as a source.
type document struct {
	*syntax.Source
	units []int32 // before each byte; nil if all are ASCII
}

func newDocument(text string) document {
	d := document{Source: syntax.NewSource("", text)}
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return d
	}
	units := int32(0)
	if strings.HasPrefix(text, "\uFEFF") { // which the source has dropped
		units++
	}
	for _, r := range d.Text() {
		for range utf8.RuneLen(r) {
			d.units = append(d.units, units)
		}
		units += int32(utf16.RuneLen(r))
	}
	d.units = append(d.units, units)
	return d
}

func (d document) rangeOf(span syntax.Span) Range {
	if d.units == nil {
		return Range{int(span.Start), int(span.End)}
	}
	return Range{int(d.units[span.Start]), int(d.units[span.End])}
}

func (d document) placeOf(offset syntax.Offset) string {
	at := d.Position(offset)
	return fmt.Sprintf("%d:%d", at.Line, at.Column)
}

// A row is a line of a list that stands for some text.
type row struct {
	Range
	Cells []string `json:"cells"`
	Depth int      `json:"depth"`
	Style string   `json:"style"`
	Rule  *Range   `json:"rule,omitempty"` // in a scanner spec
	role  string   // of a node in its parent
}

type rows struct {
	Rows  []row `json:"rows"`
	IsCut bool  `json:"isCut"`
}

// add reports whether there was room.
func (r *rows) add(next row) bool {
	const longestCell = 80
	r.IsCut = len(r.Rows) == mostRows
	if !r.IsCut {
		for i, cell := range next.Cells {
			next.Cells[i] = escape.Terminal(escape.Shorten(cell, longestCell))
		}
		r.Rows = append(r.Rows, next)
	}
	return !r.IsCut
}

func noRows() rows { return rows{Rows: []row{}} }

// A clipped keeps the start of what is written to it.
type clipped struct{ strings.Builder }

func (c *clipped) Write(p []byte) (int, error) {
	const longest = 400 << 10
	if c.Len() < longest {
		c.Builder.Write(p)
		if c.Len() >= longest {
			c.Builder.WriteString("\n… (the rest is left out)\n")
		}
	}
	return len(p), nil
}

// WriteString hides the builder's own, which has no limit.
func (c *clipped) WriteString(s string) (int, error) { return c.Write([]byte(s)) }
