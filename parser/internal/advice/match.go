package advice

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
)

// A match is a place where an idiom's pattern fits.
type match struct {
	matcher
	entry *compiledIdiom
	start int
	edges []int // of the regions, as token indexes
}

// region returns the first token of region n and the one after it, counting from 1.
func (m match) region(n int) (from, to int) { return m.edges[2*n-2], m.edges[2*n-1] }

// captured returns the text of region n, or for 0 of what is before the regions.
func (m match) captured(n int) string {
	if n == 0 {
		return m.Source.Spelling(m.Span(m.start, m.edges[0]))
	}
	return m.Source.Spelling(m.Span(m.region(n)))
}

// expand fills a template in, with each captured text passed through show.
func (m match) expand(template string, show func(string) string) string {
	if !strings.Contains(template, "$") {
		return template
	}
	pairs := []string{"$N", layout.LineEndNear(m.Source.Text(), m.Token(m.edges[0]).End) + m.MarginOfLine(m.start)}
	for n := range len(m.edges)/2 + 1 {
		pairs = append(pairs, "$"+strconv.Itoa(n), show(m.captured(n)))
	}
	return strings.NewReplacer(pairs...).Replace(template)
}

// propose returns the proposal of the idiom, unless its rewrite finds that it does not hold here.
func (m match) propose() []Proposal {
	edit, texts := m.rewrite()
	if len(texts) == 0 {
		return nil
	}
	traits := m.entry.traits
	m.Spend(workOfRescan)
	return []Proposal{{
		Edit:         tape.Edit{From: m.edges[0], To: m.edges[len(m.edges)-1], With: m.tokensWith(texts)},
		Cost:         traits.cost(),
		Unmistakable: traits.has(unmistakable),
		IsRewrite:    edit.offered,
		Renames:      traits.has(renames),
		IsPartOfLast: traits.has(joinsPrevious),
		Explain:      func() reporter.Diagnostic { return m.explain(edit, texts) },
	}}
}

// rewrite returns the idiom's rewrite for this place, and the new text of each region.
func (m match) rewrite() (edit rewrite, texts []string) {
	edit = m.entry.edit
	if edit.compose == nil {
		for template := range strings.SplitSeq(edit.with, "¦") {
			texts = append(texts, m.expand(template, func(text string) string { return text }))
		}
		return edit, texts
	}
	edit.with, edit.sureness = edit.compose(m)
	if edit.with == "" {
		return edit, nil
	}
	return edit, strings.SplitN(edit.with, "¦", len(m.edges)/2)
}

// tokensWith returns the tokens from the first region to the last, once they hold these texts.
func (m match) tokensWith(texts []string) (tokens []syntax.Token) {
	if strings.HasPrefix(texts[0], "//") || strings.HasPrefix(texts[0], "/*") {
		return nil // All of it becomes a comment.
	}
	_, previousEnd := m.region(1)
	for n, text := range texts {
		from, to := m.region(n + 1)
		if n > 0 {
			tokens = append(tokens, m.Slice(previousEnd, from)...)
		}
		previousEnd = to
		scanned, _ := m.Rescan(text)
		for _, token := range scanned {
			tokens = append(tokens, tape.StandIn(token.Kind, m.Span(from, to).Start))
		}
	}
	return tokens
}

// inMessage returns code on one line, and not too long.
func inMessage(code string) string {
	const longest = 40
	return onOneLine(code, longest)
}

func onOneLine(code string, longest int) string {
	words := strings.Fields(escape.Shorten(code, tape.LongestLine))
	return escape.Shorten(strings.Join(words, " "), longest)
}

func (m match) explain(edit rewrite, texts []string) reporter.Diagnostic {
	entry := m.entry
	d := reporter.Diagnostic{
		Code:          m.code(),
		Span:          m.Span(m.region(1)),
		Message:       m.word(entry.message, texts[0]),
		Help:          m.word(entry.help, texts[0]),
		Applicability: edit.sureness,
	}
	if entry.lacks != "" {
		d.Message = lacks(m.Dialect, m.word(entry.lacks, texts[0]))
	}
	if missing := m.takenBy(edit, texts[0]) &^ m.Dialect.Features(); missing != feature.None {
		d.Help = helpWithout(m.Dialect, missing)
		edit.offered = false
	}
	if entry.unless != feature.None && entry.lacks != "" {
		d = d.Needing(entry.unless)
	}
	if m.goesWithNextToken(1, texts[0]) {
		d.Span = m.Token(m.edges[0]).Span
	}
	for n := range texts {
		m.WithdrawLexical(m.Span(m.region(n + 1)))
	}
	if edit.offered {
		d.Fixes = m.fixes(texts)
	}
	if entry.holds != 0 {
		m.LeaveUnread(m.edges[0], m.edges[1], entry.holds)
	}
	return d
}

// word fills in the template of a message.
func (m match) word(template, firstEdit string) string {
	before, after, quotesEdit := strings.Cut(template, "$E")
	if quotesEdit {
		return m.expand(before, inMessage) + inMessage(firstEdit) + m.expand(after, inMessage)
	}
	return m.expand(template, inMessage)
}

func (m match) code() reporter.Code {
	if from, to := m.region(1); to > from && m.Kind(from) == syntax.Stray {
		return reporter.IllegalCharacter // as the language definition has it
	}
	return cmp.Or(m.entry.code, reporter.Unsupported)
}

// takenBy returns the features that the help relies on, such as that of an operator which it offers.
func (m match) takenBy(edit rewrite, firstEdit string) feature.Set {
	if tokens, _ := m.Rescan(firstEdit); edit.offered && len(tokens) == 1 {
		return m.entry.takes | tokens[0].Kind.Feature()
	}
	return m.entry.takes
}

// goesWithNextToken reports whether text for region n is inserted at the start of the
// token after it, and not at the end of the one before.
func (m match) goesWithNextToken(n int, text string) bool {
	from, to := m.region(n)
	if region := m.Span(from, to); region.Start < region.End {
		return false
	}
	leadsOn := strings.TrimRight(text, " .(/*") != text // as "int ", "this." and "(" do
	startsMatch := n == 1 && m.start == from
	return leadsOn && !m.StartsLine(from) || startsMatch
}

func (m match) fixes(texts []string) (fixes []reporter.Fix) {
	for n, text := range texts {
		from, to := m.region(n + 1)
		region := m.Span(from, to)
		if m.goesWithNextToken(n+1, text) {
			region = at(m.Token(from).Start)
			if m.Abuts(from) && strings.HasSuffix(text, "(") && m.Kind(from-1).IsKeyword() { // "if (", not "if("
				text = " " + text
			}
		}
		switch {
		case text == m.Source.Spelling(region):
		case text == "" && len(texts) == 1:
			fixes = append(fixes, layout.Removal(m.Source, region))
		default:
			fixes = append(fixes, m.fix(region, text))
		}
	}
	return slices.Clip(fixes)
}
