package parser

import (
	"strings"
	"unicode/utf8"

	"minijava/reporter"
	"minijava/syntax"
)

// The scanner's repairs are blind: it closes a string at the end of the line, and
// splits a name at a character that it deletes. These repairs edit the text in
// other ways and scan it again, so that one slip does not bring false errors.

const longestLine = 400 // bytes that are worth scanning again

func (m *mender) lexicalRepairs() []repair {
	var repairs []repair
	for i := m.stuck; m.facts.hasRunaways && i < m.stuck+longestItem && (i == m.stuck || !m.startsLine(i)); i++ {
		if m.kind(i) == runaway {
			repairs = append(m.quoteRepairs(i), m.twoLineString(i)...)
		}
	}
	for i := m.stuck; i <= m.stuck+1; i++ {
		if m.kind(i) == stray && (i == m.stuck || m.abuts(i)) {
			return append(append(m.foreignQuote(i), m.joinWord(i)...), repairs...)
		}
	}
	return append(m.foreignQuote(m.stuck), repairs...)
}

// stringKind is a string, or where the dialect has none a literal that stands in.
func (m *mender) stringKind() syntax.Kind {
	if m.dialect == syntax.MiniJava {
		return syntax.String
	}
	return syntax.Integer
}

// scannersView returns the scanner's diagnostic for token i, a stray or a runaway.
func (m *mender) scannersView(i int) reporter.Diagnostic {
	return m.facts.lexical[m.lexicalFrom(m.token(i).Start)]
}

// retype returns the repair that applies fixes to the text of tokens[from:to].
func (m *mender) retype(from, to int, d reporter.Diagnostic) []repair {
	whole := m.span(from, to)
	if whole.End-whole.Start > longestLine {
		return nil
	}
	var text []byte
	var origin []syntax.Offset // of each byte of text
	at := whole.Start
	for _, fix := range append(d.Fixes[:len(d.Fixes):len(d.Fixes)], reporter.Fix{Span: m.span(to, to)}) {
		for ; at < fix.Span.Start; at++ {
			text, origin = append(text, m.source.Text()[at]), append(origin, at)
		}
		for i := range len(fix.Text) {
			text, origin = append(text, fix.Text[i]), append(origin, at)
		}
		at = fix.Span.End
	}
	origin = append(origin, whole.End)
	tokens, clean := m.rescan(string(text))
	if m.work += 100 + len(text); !clean {
		return nil
	}
	for i, token := range tokens {
		tokens[i].Span = syntax.Span{Start: origin[token.Start], End: origin[token.End]}
		if token.Kind == syntax.String {
			tokens[i].Kind = m.stringKind()
		}
	}
	return []repair{{from: from, to: to, with: tokens, cost: costLexical, explain: m.claiming(whole, d)}}
}

// claiming returns an explanation that stands for the lexical errors in span.
func (m *mender) claiming(span syntax.Span, d reporter.Diagnostic) func() reporter.Diagnostic {
	return func() reporter.Diagnostic {
		m.claim(span)
		return d
	}
}

// claimLoneHalf withdraws the advice to double a '&' or '|' that has to go anyway.
func (m *mender) claimLoneHalf(i int) {
	if m.kind(i) == syntax.And || m.kind(i) == syntax.Or {
		m.claim(m.token(i).Span)
	}
}

// twoLineString tries the first quote on the next line as the end of runaway string i.
func (m *mender) twoLineString(i int) []repair {
	end := m.token(i).End
	rest := m.source.Text()[end:min(m.sourceEnd(), end+longestLine)]
	nextLine := strings.TrimLeft(rest, "\r\n")
	quote := strings.IndexAny(nextLine, "\"\r\n")
	if quote < 0 || nextLine[quote] != '"' {
		return nil
	}
	d := m.scannersView(i)
	d.Fixes = []reporter.Fix{{Span: syntax.Span{Start: end, End: end + syntax.Offset(len(rest)-len(nextLine))}, Text: `\n`}}
	repairs := m.quoted(i, d.Fixes[0].Span.End+syntax.Offset(quote+1), d)
	for n := range repairs {
		repairs[n].cost = costNamed
	}
	return repairs
}

// joinWord applies the scanner's fixes to the word around stray token i: "for$tnight"
// becomes one name, and a dash from a PDF a minus.
func (m *mender) joinWord(i int) []repair {
	isWord := func(i int) bool {
		kind := m.kind(i)
		return kind == syntax.Identifier || kind == syntax.Integer || kind.IsKeyword()
	}
	from, to := i, i+1
	if m.abuts(i) && (isWord(i-1) || m.kind(i-1).IsOperator() || m.kind(i-1) == syntax.Assign) && m.token(i-1).Start >= m.last.end {
		from--
	}
	d := m.scannersView(i)
	for ; m.abuts(to) && to < i+nearby; to++ {
		// The same slip twice in a word, as in "résumé", is still one mistake.
		if m.kind(to) == stray && d.Help != "" && m.scannersView(to).Help == d.Help {
			d.Fixes = append(d.Fixes[:len(d.Fixes):len(d.Fixes)], m.scannersView(to).Fixes...)
		} else if !isWord(to) && m.kind(to) != syntax.Assign {
			break
		}
	}
	repairs := m.retype(from, to, d)
	if len(repairs) > 0 && d.Fixes[0].Text == "" {
		repairs[0].cost = costNamed // "a%b" is a remainder, not the name "ab".
	}
	return repairs
}

// quoteRepairs tries the missing quote at each place on the line of runaway string i.
func (m *mender) quoteRepairs(i int) []repair {
	from := i
	for from > i-longestItem && !m.startsLine(from) && m.token(from-1).Start >= m.last.end && m.text(from-1) != "" {
		from--
	}
	from = min(from, m.stuck)
	text, quote, end := m.source.Text(), m.token(i).Start, m.token(i).End
	var repairs []repair
	offer := func(span syntax.Span, with string, cost int, message, label string) {
		d := m.scannersView(i)
		d.Fixes = []reporter.Fix{{Span: span, Text: with}}
		if message != "" {
			d.Message, d.Label, d.Span.End = message, label, d.Span.Start+1
		} else if span.Start < end {
			d.Related = []reporter.Related{{Span: span, Message: "the closing '\"' belongs here"}}
			d.Span.End = span.Start
		}
		for _, r := range m.retype(from, i+1, d) {
			r.cost = cost
			repairs = append(repairs, r)
		}
	}
	offer(m.span(i+1, i+1), m.scannersView(i).Fixes[0].Text, costLexical+1, "", "")
	for at := end - 1; at > max(quote, end-longestLine); at-- {
		if curly := "”"; strings.HasPrefix(text[at:], curly) || strings.HasPrefix(text[at:], "“") {
			offer(syntax.Span{Start: at, End: at + syntax.Offset(len(curly))}, `"`, costLexical, "", "")
		} else if strings.ContainsRune(`);,+] '`, rune(text[at])) {
			offer(syntax.Span{Start: at, End: at}, `"`, costLexical+2, "", "")
		}
	}
	for at := max(m.token(from).Start, quote-longestLine); at < quote; at++ {
		if at == 0 || strings.ContainsRune(`(,+= `, rune(text[at-1])) != (text[at] == ' ') {
			offer(syntax.Span{Start: at, End: at}, `"`, costLexical+3, "this quote has no partner", "a '\"' is missing earlier on this line")
		}
	}
	offer(syntax.Span{Start: quote, End: quote + 1}, "", costLexical+4, "this quote has no partner", "remove it")
	return repairs
}

// foreignQuote mends text between quotes that the language lacks, from token i on.
func (m *mender) foreignQuote(i int) []repair {
	if m.text(i-1) == `""` && m.abuts(i) && m.token(i-1).Start >= m.last.end {
		i--
	}
	start := m.token(i).Start
	rest := m.source.Text()[start:]
	if strings.HasPrefix(rest, `"""`) {
		m.work += len(rest) / 32
		length := strings.Index(rest[3:], `"""`)
		if length < 0 {
			return nil
		}
		return m.quoted(i, start+syntax.Offset(length+6), reporter.Diagnostic{
			Code: reporter.Unsupported, Span: syntax.Span{Start: start, End: start + 3},
			Message: m.lacks("text blocks"), Help: `keep each string on one line, with \n for a line end`,
		})
	}

	opener, size := utf8.DecodeRuneInString(rest)
	closers := map[rune]string{'\'': "'", '‘': "’‘'", '’': "’'", '“': `”“"`, '”': `”"`, '„': `“”"`}[opener]
	if m.kind(i) != stray || closers == "" {
		return nil
	}
	line := rest[size:min(len(rest), longestLine)]
	line = line[:strings.IndexAny(line+"\n", "\r\n")]
	length := strings.IndexAny(strings.Replace(line, `\'`, "..", 1), closers)
	if length < 0 {
		return nil
	}
	_, closerSize := utf8.DecodeRuneInString(line[length:])
	whole := syntax.Span{Start: start, End: start + syntax.Offset(size+length+closerSize)}
	d := reporter.Diagnostic{Code: reporter.IllegalCharacter, Span: whole}
	inside := line[:length]
	switch {
	case strings.Contains(closers, `"`):
		d.Message, d.Label = "illegal character '"+string(opener)+"' (a curly quote, as pasted from a PDF)", `write straight quotes: "`
	case utf8.RuneCountInString(inside) == 1 || strings.HasPrefix(inside, `\`):
		d.Message, d.Help = m.lacks("character literals"), "use an int with the character's code, such as 97 for 'a'"
		return m.quoted(i, whole.End, d)
	default:
		d.Message, d.Label = "a string cannot stand between single quotes", `write double quotes: "`
	}
	d.Fixes = []reporter.Fix{{Span: whole, Text: `"` + inside + `"`}}
	return m.quoted(i, whole.End, d)
}

// quoted makes one literal of the text from token i up to end. The scanner may
// have taken a quote in there to open a string, so what follows is scanned again.
func (m *mender) quoted(i int, end syntax.Offset, d reporter.Diagnostic) []repair {
	to := i
	for m.kind(to) != syntax.EOT && m.token(to).Start < end {
		to++
	}
	m.work += to - i
	rest, clean := m.rescan(m.source.Text()[min(end, m.endBefore(to)):m.endBefore(to)])
	if !clean || i > m.stuck {
		return nil
	}
	with := []syntax.Token{{Kind: m.stringKind(), Span: syntax.Span{Start: m.token(i).Start, End: end}}}
	for _, token := range rest {
		token.Start, token.End = token.Start+end, token.End+end
		with = append(with, token)
	}
	return []repair{{from: i, to: to, with: with, cost: costLexical - 1, explain: m.claiming(m.span(i, to), d)}}
}
