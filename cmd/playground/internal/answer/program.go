package answer

import (
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/syntax"
)

type verdict struct {
	Status      string       `json:"status"`
	Diagnostics []diagnostic `json:"diagnostics"`
}

// mostErrors is the command line's default, so that both say the same.
const mostErrors = 20

func (q question) check(l language.Language, d document) verdict {
	report := l.Parse("", q.Text, parser.Options{MaxErrors: mostErrors, SkipTree: true}).Report
	v := verdict{string(report.Status), d.diagnostics(report)}
	if dialect, ok := l.(language.Dialect); ok {
		for i, found := range report.Diagnostics {
			v.Diagnostics[i].offerDialect(found, dialect.Dialect)
		}
	}
	return v
}

type colour struct {
	Range
	Style string `json:"style"`
}

// stylesOf returns the style of each kind of token that has one.
func stylesOf(l language.Language) map[string]string {
	styles := map[string]string{}
	file, ok := l.(language.File)
	if !ok {
		for kind := range syntax.Kinds() {
			styles[kind.String()] = styleOf(kind)
		}
		return styles
	}
	for _, keyword := range file.Vocabulary().Keywords {
		styles[keyword] = "keyword"
	}
	for _, class := range file.Vocabulary().Classes {
		styles[class.Kind] = map[grammarfile.Role]string{
			grammarfile.Integers: "number", grammarfile.Reals: "number",
			grammarfile.Strings: "string", grammarfile.Characters: "string",
		}[class.Role]
	}
	return styles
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

func coloursOf(l language.Language, d document) []colour {
	styles := stylesOf(l)
	colours := []colour{}
	end := syntax.Offset(0)
	for kind, token := range l.Tokens(d.Source, nil, false) {
		// Between tokens, all that is no blank is a comment, or else has its own diagnostic.
		if gap := strings.TrimSpace(d.Text()[end:token.Start]); len(gap) > 1 {
			start := end + syntax.Offset(strings.Index(d.Text()[end:], gap))
			colours = append(colours, colour{d.rangeOf(syntax.Span{Start: start, End: token.Start}), "comment"})
		}
		end = token.End
		if styles[kind] != "" {
			colours = append(colours, colour{d.rangeOf(token), styles[kind]})
		}
	}
	return colours
}

func tokensOf(l language.Language, d document) rows {
	styles := stylesOf(l)
	list := noRows()
	for kind, token := range l.Tokens(d.Source, nil, false) {
		cells := []string{d.placeOf(token.Start), kind, d.Spelling(token)}
		if !list.add(row{Range: d.rangeOf(token), Style: styles[kind], Cells: cells}) {
			break
		}
	}
	return list
}
