package advice

import (
	"slices"
	"strconv"
	"strings"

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
	pairs := []string{"$N", lineEndNear(m.Source, m.Token(m.edges[0]).End) + m.marginOfLine(m.start)}
	for n := range len(m.edges)/2 + 1 {
		pairs = append(pairs, "$"+strconv.Itoa(n), show(m.captured(n)))
	}
	return strings.NewReplacer(pairs...).Replace(template)
}

func (m match) propose() []Proposal {
	edit, texts := m.entry.edit, strings.Split(m.entry.edit.with, "¦")
	for n := range texts {
		texts[n] = m.expand(texts[n], func(text string) string { return text })
	}
	if edit.compose != nil {
		if edit.with, edit.sureness = edit.compose(m); edit.with == "" {
			return nil
		}
		texts = strings.SplitN(edit.with, "¦", len(m.edges)/2)
	}
	like := m.entry.mistakenFor
	r := Proposal{
		Edit: tape.Edit{From: m.edges[0], To: m.edges[len(m.edges)-1]}, Cost: CostIdiom,
		Unmistakable: like&nothing != 0, IsRewrite: edit.offered, Renames: like&aName != 0, IsPartOfLast: like&thePrevious != 0,
	}
	opensComment := strings.HasPrefix(texts[0], "//") || strings.HasPrefix(texts[0], "/*")
	for n := 0; n < len(texts) && !opensComment; n++ {
		if n > 0 {
			r.With = append(r.With, m.Slice(m.edges[2*n-1], m.edges[2*n])...)
		}
		tokens, _ := m.Rescan(texts[n])
		for _, token := range tokens {
			r.With = append(r.With, tape.StandIn(token.Kind, m.Span(m.region(n+1)).Start))
		}
	}
	if m.Work += workOfRescan; like&aSlip != 0 {
		r.Cost = CostUnlikely
	} else if like&anyOther != 0 {
		r.Cost = costLikeASlip
	}
	r.Explain = func() reporter.Diagnostic { return m.explain(edit, texts) }
	return []Proposal{r}
}

// inMessage returns code on one line, and not too long.
func inMessage(code string) string {
	const longest = 40
	return escape.Shorten(strings.Join(strings.Fields(escape.Shorten(code, tape.LongestLine)), " "), longest)
}

func (m match) explain(edit rewrite, texts []string) reporter.Diagnostic {
	entry := m.entry
	word := func(template string) string {
		before, after, quotesEdit := strings.Cut(template, "$E")
		if quotesEdit {
			return m.expand(before, inMessage) + inMessage(texts[0]) + m.expand(after, inMessage)
		}
		return m.expand(template, inMessage)
	}
	d := reporter.Diagnostic{
		Code: entry.code, Span: m.Span(m.region(1)), Message: word(entry.message), Applicability: edit.sureness,
		Help: word(entry.help),
	}
	if entry.lacks != "" {
		d.Message = lacks(m.Dialect, word(entry.lacks))
	}
	if m.Kind(m.edges[0]) == syntax.Stray && m.edges[1] > m.edges[0] {
		d.Code = reporter.IllegalCharacter // as the language definition has it
	} else if d.Code == "" {
		d.Code = reporter.Unsupported
	}
	takes := entry.takes
	if tokens, _ := m.Rescan(texts[0]); edit.offered && len(tokens) == 1 {
		takes |= tokens[0].Kind.Feature()
	}
	if missing := takes &^ m.Dialect.Features(); missing != feature.None {
		d.Help, edit.offered = helpWithout(m.Dialect, missing), false
	}
	if entry.unless != feature.None && entry.lacks != "" {
		d = d.Needing(entry.unless)
	}
	for n, text := range texts {
		region := m.Span(m.region(n + 1))
		m.Claim(region)
		// Text that ends in a space, a dot or an opener belongs with the token after it.
		if region.Start == region.End && strings.TrimRight(text, " .(/*") != text && !m.StartsLine(m.edges[2*n]) || region.Start == region.End && n == 0 && m.start == m.edges[0] {
			region = at(m.Token(m.edges[2*n]).Start)
			if m.Abuts(m.edges[2*n]) && strings.HasSuffix(text, "(") && m.Kind(m.edges[2*n]-1).IsKeyword() {
				text = " " + text
			}
			if n == 0 {
				d.Span = m.Token(m.edges[0]).Span
			}
		}
		switch {
		case !edit.offered || text == m.Source.Spelling(region):
		case text == "" && len(texts) == 1:
			d.Fixes = append(d.Fixes, removal(m.Source, region))
		default:
			d.Fixes = append(d.Fixes, m.fix(region, text))
		}
	}
	d.Fixes = slices.Clip(d.Fixes)
	return d
}
