package answer

import (
	"cmp"
	"errors"
	"iter"
	"regexp"
	"strings"

	"minijava/parser"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/dump"
)

func (q question) dialect() (dialect syntax.Dialect, err error) {
	err = dialect.UnmarshalText([]byte(q.Dialect))
	return dialect, err
}

type verdict struct {
	Status      string       `json:"status"`
	Diagnostics []diagnostic `json:"diagnostics"`
}

// mostErrors is the command line's default, so that both say the same.
const mostErrors = 20

func (q question) check() (verdict, error) {
	dialect, err := q.dialect()
	report := parser.Parse("", q.Text, parser.Options{Dialect: dialect, MaxErrors: mostErrors, SkipTree: true}).Report
	return verdict{string(report.Status), newDocument(q.Text).diagnostics(report)}, err
}

func (d document) tokens(dialect syntax.Dialect) iter.Seq[syntax.Token] {
	return func(yield func(syntax.Token) bool) {
		s := scanner.New(d.Source, nil, scanner.Options{Dialect: dialect})
		for token := s.Scan(); yield(token) && token.Kind != syntax.EOT; {
			token = s.Scan()
		}
	}
}

type colour struct {
	Range
	Style string `json:"style"`
}

func styleOf(kind syntax.Kind) string {
	switch {
	case kind == syntax.String || kind == syntax.Character:
		return "string"
	case kind == syntax.Integer || kind == syntax.Real:
		return "number"
	case kind.IsKeyword():
		return "keyword"
	}
	return ""
}

func (q question) colours() ([]colour, error) {
	dialect, err := q.dialect()
	d := newDocument(q.Text)
	colours := []colour{}
	end := syntax.Offset(0)
	for token := range d.tokens(dialect) {
		// Between tokens, only a comment has a slash.
		if slash := strings.IndexByte(d.Text()[end:token.Start], '/'); slash >= 0 {
			colours = append(colours,
				colour{d.rangeOf(syntax.Span{Start: end + syntax.Offset(slash), End: token.Start}), "comment"})
		}
		end = token.End
		if styleOf(token.Kind) != "" {
			colours = append(colours, colour{d.rangeOf(token.Span), styleOf(token.Kind)})
		}
	}
	return colours, err
}

func (q question) tokens() (rows, error) {
	dialect, err := q.dialect()
	d := newDocument(q.Text)
	list := noRows()
	for token := range d.tokens(dialect) {
		if !list.add(row{
			Range: d.rangeOf(token.Span),
			Style: styleOf(token.Kind),
			Cells: []string{d.placeOf(token.Start), token.Kind.String(), d.Spelling(token.Span)},
		}) {
			break
		}
	}
	return list, err
}

// In a tree's picture, the node nN is row N.
type tree struct {
	rows
	DOT        string `json:"dot"` // "" if it is too large to draw
	IsRepaired bool   `json:"isRepaired"`
}

func (q question) tree() (tree, error) {
	dialect, err := q.dialect()
	result := parser.Parse("", q.Text, parser.Options{Dialect: dialect, MaxErrors: mostErrors})
	d := newDocument(q.Text)
	t := tree{rows: noRows(), IsRepaired: len(result.Errors()) > 0}
	if result.Program == nil {
		return t, errors.New(result.Diagnostics[0].Message)
	}
	for node, depth := range syntax.Walk(result.Program) {
		kind, text := dump.Describe(node)
		if !t.add(row{Range: d.rangeOf(node.Bounds()), Depth: depth, Cells: []string{kind, text}}) {
			break
		}
	}
	if len(t.Rows) <= mostDrawn {
		var dot strings.Builder
		err = errors.Join(err, dump.DOT(&dot, result.Program))
		t.DOT = dot.String()
	}
	return t, err
}

// descent gives a row for each line of the parser's trace.
func (q question) descent() (rows, error) {
	dialect, err := q.dialect()
	var trace clipped
	parser.Parse("", q.Text, parser.Options{Dialect: dialect, SkipTree: true, SkipRecovery: true, Trace: &trace})
	d := newDocument(q.Text)
	list := noRows()
	tokenAt := map[string]syntax.Span{}
	for token := range d.tokens(dialect) {
		tokenAt[d.placeOf(token.Start)] = token.Span
		if len(tokenAt) > mostRows {
			break
		}
	}
	traceLine := regexp.MustCompile(`(?m)^ *(\d+:\d+) +((?:\| )*)((accept|stuck)?.*)$`)
	for _, line := range traceLine.FindAllStringSubmatch(trace.String(), mostRows+1) {
		list.add(row{
			Range: d.rangeOf(tokenAt[line[1]]),
			Depth: len(line[2]) / len("| "),
			Cells: []string{line[3]},
			Style: cmp.Or(line[4], "rule"),
		})
	}
	return list, err
}
