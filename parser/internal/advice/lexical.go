package advice

import (
	"strings"
	"unicode/utf8"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// The scanner's repairs are blind: it closes a string at the end of the line, and
// splits a name at a character that it deletes. These proposals edit the text in
// other ways and scan it again, so that one slip does not bring false errors.

// The ways to mend a quote, the likeliest first.
const (
	costWholeQuote   = costLexical - 1 // both quotes are there, but of the wrong kind
	costQuoteAtEnd   = costLexical + 1
	costQuoteWithin  = costLexical + 2
	costOpeningQuote = costLexical + 3
	costStrayQuote   = costLexical + 4
)

// Lexical returns the proposals for stray characters and quotes at the failure.
func (a Adviser) Lexical() []Proposal {
	var repairs []Proposal
	for i := a.stuck; a.Facts.HasRunaways && i < a.stuck+tape.LongestItem && (i == a.stuck || !a.StartsLine(i)); i++ {
		if a.Kind(i) == syntax.Runaway {
			repairs = append(a.quoteRepairs(i), a.twoLineString(i)...)
		}
	}
	for i := a.stuck; i <= a.stuck+1; i++ {
		if a.Kind(i) == syntax.Stray && (i == a.stuck || a.Abuts(i)) {
			return append(append(a.foreignQuote(i), a.joinWord(i)...), repairs...)
		}
	}
	return append(a.foreignQuote(a.stuck), repairs...)
}

// retype returns the repair that applies fixes to the text of tokens[from:to].
func (a Adviser) retype(from, to int, d reporter.Diagnostic) []Proposal {
	whole := a.Span(from, to)
	if whole.End-whole.Start > tape.LongestLine {
		return nil
	}
	var text []byte
	var origin []syntax.Offset // of each byte of text
	at := whole.Start
	for _, fix := range append(d.Fixes[:len(d.Fixes):len(d.Fixes)], reporter.Fix{Span: a.Span(to, to)}) {
		for ; at < fix.Span.Start; at++ {
			text, origin = append(text, a.Source.Text()[at]), append(origin, at)
		}
		for i := range len(fix.Text) {
			text, origin = append(text, fix.Text[i]), append(origin, at)
		}
		at = fix.Span.End
	}
	origin = append(origin, whole.End)
	tokens, clean := a.Rescan(string(text))
	if a.Work += workOfRescan + len(text); !clean {
		return nil
	}
	for i, token := range tokens {
		tokens[i].Span = syntax.Span{Start: origin[token.Start], End: origin[token.End]}
		if token.Kind == syntax.String {
			tokens[i].Kind = a.StringKind()
		}
	}
	return []Proposal{{Edit: tape.Edit{From: from, To: to, With: tokens}, Cost: costLexical, Explain: a.claiming(whole, d)}}
}

// claiming returns an explanation that stands for the lexical errors in span.
func (a Adviser) claiming(span syntax.Span, d reporter.Diagnostic) func() reporter.Diagnostic {
	return func() reporter.Diagnostic {
		a.Claim(span)
		return d
	}
}

// claimLoneHalf withdraws the advice to double a '&' or '|' that has to go anyway.
func (a Adviser) claimLoneHalf(i int) {
	if a.Kind(i) == syntax.And || a.Kind(i) == syntax.Or {
		a.Claim(a.Token(i).Span)
	}
}

// twoLineString tries the first quote on the next line as the end of runaway string i.
func (a Adviser) twoLineString(i int) []Proposal {
	end := a.Token(i).End
	rest := a.Source.Text()[end:min(a.SourceEnd(), end+tape.LongestLine)]
	nextLine := strings.TrimLeft(rest, "\r\n")
	quote := strings.IndexAny(nextLine, "\"\r\n")
	if quote < 0 || nextLine[quote] != '"' {
		return nil
	}
	d := a.ScannersView(i)
	d.Fixes = []reporter.Fix{{Span: syntax.Span{Start: end, End: end + syntax.Offset(len(rest)-len(nextLine))}, Text: `\n`}}
	repairs := a.quoted(i, d.Fixes[0].Span.End+syntax.Offset(quote+1), d)
	for n := range repairs {
		repairs[n].Cost = CostNamed
	}
	return repairs
}

// joinWord applies the scanner's fixes to the word around stray token i: "for$tnight"
// becomes one name, and a dash from a PDF a minus.
func (a Adviser) joinWord(i int) []Proposal {
	const mostPieces = 12 // that the scanner may have cut one word into
	from, to := i, i+1
	if a.Abuts(i) && (isWord(a.Kind(i-1)) || a.Kind(i-1).IsOperator() || a.Kind(i-1) == syntax.Assign) && a.Token(i-1).Start >= a.Settled {
		from--
	}
	d := a.ScannersView(i)
	for ; a.Abuts(to) && to < i+mostPieces; to++ {
		// The same slip twice in a word, as in "résumé", is still one mistake.
		if a.Kind(to) == syntax.Stray && d.Help != "" && a.ScannersView(to).Help == d.Help {
			d.Fixes = append(d.Fixes[:len(d.Fixes):len(d.Fixes)], a.ScannersView(to).Fixes...)
		} else if !isWord(a.Kind(to)) && a.Kind(to) != syntax.Assign {
			break
		}
	}
	repairs := a.retype(from, to, d)
	if len(repairs) > 0 && d.Fixes[0].Text == "" {
		repairs[0].Cost = CostNamed // "a#b" may be anything but the name "ab".
	}
	return repairs
}

// quoteRepairs tries the missing quote at each place on the line of runaway string i.
func (a Adviser) quoteRepairs(i int) []Proposal {
	from := i
	for from > i-tape.LongestItem && !a.StartsLine(from) && a.Token(from-1).Start >= a.Settled && a.Text(from-1) != "" {
		from--
	}
	from = min(from, a.stuck)
	text, quote, end := a.Source.Text(), a.Token(i).Start, a.Token(i).End
	var repairs []Proposal
	offer := func(span syntax.Span, with string, cost int, message, label string) {
		d := a.ScannersView(i)
		d.Fixes, d.Applicability = []reporter.Fix{{Span: span, Text: with}}, safeIf(cost != costStrayQuote && cost != costQuoteAtEnd)
		if message != "" {
			d.Message, d.Label, d.Help, d.Span.End = message, label, "", d.Span.Start+1
		} else if span.Start < end {
			d.Span.End, d.Label, d.Help = span.Start, `end it after this, with a '"'`, ""
		}
		for _, r := range a.retype(from, i+1, d) {
			r.Cost = cost
			repairs = append(repairs, r)
		}
	}
	offer(a.Span(i+1, i+1), a.ScannersView(i).Fixes[0].Text, costQuoteAtEnd, "", "")
	for at := end - 1; at > max(quote, end-tape.LongestLine); at-- {
		switch curly := "”"; {
		case strings.HasPrefix(text[at:], curly) || strings.HasPrefix(text[at:], "“"):
			offer(syntax.Span{Start: at, End: at + syntax.Offset(len(curly))}, `"`, costLexical, "", "")
		case text[at] == '\'' && at+1 < end && strings.ContainsRune(`);,+ `, rune(text[at+1])):
			offer(syntax.Span{Start: at, End: at + 1}, `"`, costLexical, "", "")
		case text[at] == '"' && text[at-1] == '\\' && at+1 < end && strings.ContainsRune(`);,`, rune(text[at+1])):
			offer(syntax.Span{Start: at, End: at}, `\`, costLexical, "a backslash before the closing quote keeps this string open", `write '\\' for a backslash`)
		case text[at] == '+' && text[at-1] == ' ' && a.startsWithVariable(text[at+1:end]):
			offer(syntax.Span{Start: at, End: at}, `" `, costQuoteAtEnd, "", "")
		case strings.ContainsRune(`);,+] `, rune(text[at])):
			offer(syntax.Span{Start: at, End: at}, `"`, costQuoteWithin, "", "")
		}
	}
	for at := max(a.Token(from).Start, quote-tape.LongestLine); at < quote; at++ {
		if at == 0 || strings.ContainsRune(`(,+= `, rune(text[at-1])) != (text[at] == ' ') {
			offer(syntax.Span{Start: at, End: at}, `"`, costOpeningQuote, "this quote has no partner", `add a '"' earlier on this line`)
		}
	}
	offer(syntax.Span{Start: quote, End: quote + 1}, "", costStrayQuote, "this quote has no partner", "remove it")
	return repairs
}

func (a Adviser) startsWithVariable(text string) bool {
	tokens, _ := a.Rescan(text[:min(len(text), tape.LongestItem)])
	return len(tokens) > 0 && a.names.RolesOf(text[tokens[0].Start:tokens[0].End])&evidence.Variable != 0
}

// foreignQuote mends text between quotes that the language lacks, from token i on.
func (a Adviser) foreignQuote(i int) []Proposal {
	if a.Text(i-1) == `""` && a.Abuts(i) && a.Token(i-1).Start >= a.Settled {
		i--
	}
	start := a.Token(i).Start
	rest := a.Source.Text()[start:]
	if strings.HasPrefix(rest, `"""`) {
		a.Work += len(rest) / bytesPerWork
		length := strings.Index(rest[3:], `"""`)
		if length < 0 {
			return nil
		}
		return a.quoted(i, start+syntax.Offset(length+6), reporter.Diagnostic{
			Code: reporter.Unsupported, Span: syntax.Span{Start: start, End: start + 3},
			Message: lacks(a.Dialect, "text blocks"), Help: `keep each string on one line, with \n for a line end; start a comment with '//'`,
		})
	}

	opener, size := utf8.DecodeRuneInString(rest)
	closers := map[rune]string{'\'': "'", '`': "`'", '‘': "’‘'", '’': "’'", '“': `”“"`, '”': `”"`, '„': `“”"`}[opener]
	if a.Kind(i) != syntax.Stray || closers == "" {
		return nil
	}
	if strings.HasPrefix(rest, "''") && a.Text(i) == "''" && a.Abuts(i+1) && isWord(a.Kind(i+1)) { // for a double quote
		size++
	}
	line := rest[size:min(len(rest), tape.LongestLine)]
	line = line[:strings.IndexAny(line+"\n", "\r\n")]
	length := strings.IndexAny(strings.Replace(line, `\'`, "..", 1), closers)
	if length < 0 {
		length = strings.IndexByte(line, '"')
	}
	if length < 0 {
		return nil
	}
	_, closerSize := utf8.DecodeRuneInString(line[length:])
	if opener == '\'' && size == 2 && strings.HasPrefix(line[length:], "''") {
		closerSize++
	}
	whole := syntax.Span{Start: start, End: start + syntax.Offset(size+length+closerSize)}
	d := reporter.Diagnostic{Code: reporter.IllegalCharacter, Span: whole}
	inside := line[:length]
	text, sureness := `"`+inside+`"`, safeIf(!strings.ContainsAny(inside, `"\`))
	switch {
	case opener == '`':
		text, sureness = concatenation(strings.ReplaceAll(inside, `"`, `\"`))
		d.Message, d.Help = "a string cannot stand between backquotes", "write double quotes, and join values to it with '+'"
	case strings.Contains(closers, `"`):
		d.Message, d.Label = "illegal character '"+string(opener)+"' (a curly quote, as pasted from a PDF)", `write straight quotes: "`
	case utf8.RuneCountInString(inside) == 1 || strings.HasPrefix(inside, `\`):
		d.Message, d.Help = lacks(a.Dialect, "character literals"), "use an int with the character's code, such as 97 for 'a'"
		return a.quoted(i, whole.End, d)
	default:
		d.Message, d.Label = "a string cannot stand between single quotes", `write double quotes: "`
	}
	d.Fixes, d.Applicability = []reporter.Fix{{Span: whole, Text: text}}, sureness
	return a.quoted(i, whole.End, d)
}

// quoted makes one literal of the text from token i up to end. The scanner may
// have taken a quote in there to open a string, so what follows is scanned again.
func (a Adviser) quoted(i int, end syntax.Offset, d reporter.Diagnostic) []Proposal {
	to := i
	for a.Kind(to) != syntax.EOT && a.Token(to).Start < end {
		to++
	}
	a.Work += to - i
	rest, clean := a.Rescan(a.Source.Text()[min(end, a.EndBefore(to)):a.EndBefore(to)])
	if !clean || i > a.stuck {
		return nil
	}
	with := []syntax.Token{{Kind: a.StringKind(), Span: syntax.Span{Start: a.Token(i).Start, End: end}}}
	for _, token := range rest {
		token.Start, token.End = token.Start+end, token.End+end
		with = append(with, token)
	}
	return []Proposal{{Edit: tape.Edit{From: i, To: to, With: with}, Cost: costWholeQuote, Explain: a.claiming(a.Span(i, to), d)}}
}
