package advice

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// closersOf holds, for each quote that the language lacks, those that people close it with.
var closersOf = map[rune]string{'\'': "'", '`': "`'", '‘': "’‘'", '’': "’'", '“': `”“"`, '”': `”“"`, '„': `“”"`}

// foreignQuote repairs text between quotes that the language lacks, from token i on.
func (a Adviser) foreignQuote(i int) []Proposal {
	if a.Text(i-1) == `""` && a.Abuts(i) && a.Token(i-1).Start >= a.Settled {
		i--
	}
	start := a.Token(i).Start
	rest := a.Source.Text()[start:]
	if strings.HasPrefix(rest, tripleQuote) {
		return a.textBlock(i)
	}
	opener, size := utf8.DecodeRuneInString(rest)
	if a.Kind(i) != syntax.Stray || closersOf[opener] == "" {
		return nil
	}
	isDoubled := a.Text(i) == "''" && a.Abuts(i+1) && isWord(a.Kind(i+1)) // to look like a double quote
	if isDoubled {
		size++
	}
	inside, closerSize := upToCloser(rest[size:min(len(rest), tape.LongestLine)], opener, isDoubled)
	if closerSize == 0 {
		return nil
	}
	whole := syntax.Span{Start: start, End: start + syntax.Offset(size+len(inside)+closerSize)}
	d := a.explainForeignQuote(whole, opener, inside)
	if repairs := a.asLiteral(i, whole.End, d); len(repairs) > 0 || opener != '\'' || len(d.Fixes) == 0 {
		return repairs
	}
	return a.doubleAllQuotes(i, d)
}

// doubleAllQuotes is for 'ab'+'cd', where the scanner has taken '+' for a character.
// It goes from token i to the last stray on its line.
func (a Adviser) doubleAllQuotes(i int, d reporter.Diagnostic) []Proposal {
	to := i + 1
	for next := to; next < i+tape.LongestItem && a.Kind(next) != syntax.EOT && !a.StartsLine(next); next++ {
		if a.Kind(next) == syntax.Stray {
			to = next + 1
		}
	}
	span := a.Span(i, to)
	d.Fixes = nil
	for offset := span.Start; offset < span.End; offset++ {
		if a.Source.Text()[offset] == '\'' {
			d.Fixes = append(d.Fixes, reporter.Fix{Span: syntax.Span{Start: offset, End: offset + 1}, Text: `"`})
		}
	}
	d.Applicability = reporter.Guess
	return a.retype(i, to, d)
}

// upToCloser returns the text before the closing quote on the first line, and that quote's size, or 0.
func upToCloser(text string, opener rune, isDoubled bool) (inside string, closerSize int) {
	line := text[:strings.IndexAny(text+"\n", "\r\n")]
	length := strings.IndexAny(strings.Replace(line, `\'`, "..", 1), closersOf[opener])
	if length < 0 {
		length = strings.IndexByte(line, '"')
	}
	if length < 0 {
		return "", 0
	}
	_, closerSize = utf8.DecodeRuneInString(line[length:])
	if isDoubled && strings.HasPrefix(line[length:], "''") {
		closerSize++
	}
	return line[:length], closerSize
}

func (a Adviser) explainForeignQuote(whole syntax.Span, opener rune, inside string) reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.IllegalCharacter, Span: whole}
	text := `"` + inside + `"`
	sureness := safeIf(!strings.ContainsAny(inside, `"\`))
	isMeantAsCharacter := utf8.RuneCountInString(inside) == 1 || strings.HasPrefix(inside, `\`)
	switch {
	case opener == '`':
		text, sureness = concatenation(strings.ReplaceAll(inside, `"`, `\"`))
		d.Message = "a string cannot stand between backquotes"
		d.Help = "write double quotes, and join values to it with '+'"
	case strings.Contains(closersOf[opener], `"`):
		d.Message = "illegal character '" + string(opener) + "' (a curly quote, as pasted from a PDF)"
		d.Label = `write straight quotes: "`
	case isMeantAsCharacter && !a.Dialect.Has(feature.Characters):
		d.Message = lacks(a.Dialect, "character literals")
		d.Help = helpForCharacter
		return d
	case isMeantAsCharacter && opener != '\'':
		text = "'" + inside + "'"
		d.Message = "illegal character '" + string(opener) + "' (a curly quote, as pasted from a PDF)"
		d.Label = "write straight quotes: '"
	case strings.HasPrefix(inside, `\u`):
		d.Message = lacks(a.Dialect, `'\u' escapes`)
		d.Help = "write the character itself"
		return d
	case isMeantAsCharacter, inside == "" && a.Dialect.Has(feature.Characters):
		d.Message = "a character literal holds exactly one character, between two single quotes"
		d.Help = `the escapes are \b \t \n \f \r \" \' and \\`
		return d
	case opener == '\'' && mayBeOneCharacter(inside):
		d.Message = "this may be one character that was saved in another encoding"
		d.Help = "type it again, and save the file as UTF-8"
		return d
	default:
		d.Message = "a string cannot stand between single quotes"
		d.Label = `write double quotes: "`
	}
	d.Fixes = []reporter.Fix{{Span: whole, Text: text}}
	d.Applicability = sureness
	return d
}

// mayBeOneCharacter is true of "Ã©" and "Γÿà": the bytes of one character, each shown by an old code page.
// Hardly a word has Latin letters, but none of ASCII.
func mayBeOneCharacter(text string) bool {
	isASCII := func(c rune) bool { return c <= unicode.MaxASCII }
	isLatin := func(c rune) bool { return unicode.Is(unicode.Latin, c) }
	isShort := utf8.RuneCountInString(text) <= utf8.UTFMax
	return isShort && strings.ContainsFunc(text, isLatin) && !strings.ContainsFunc(text, isASCII)
}

const helpForCharacter = "use an int with the character's code, such as 97 for 'a'"

const tripleQuote = `"""`

func (a Adviser) textBlock(i int) []Proposal {
	start := int(a.Token(i).Start)
	body := start + len(tripleQuote)
	a.Spend((len(a.Source.Text()) - start) / bytesPerWork)
	length := strings.Index(a.Source.Text()[body:], tripleQuote)
	if length < 0 {
		return nil
	}
	return a.asLiteral(i, syntax.Offset(body+length+len(tripleQuote)), reporter.Diagnostic{
		Code: reporter.Unsupported, Span: syntax.SpanOf(start, body),
		Message: lacks(a.Dialect, "text blocks"),
		Help:    `keep each string on one line, with \n for a line end; start a comment with '//'`,
	})
}

// asLiteral makes one literal of the text from token i up to end. The scanner may
// have taken a quote in there to open a string, so what follows is scanned again.
func (a Adviser) asLiteral(i int, end syntax.Offset, d reporter.Diagnostic) []Proposal {
	to := i
	for a.Kind(to) != syntax.EOT && a.Token(to).Start < end {
		to++
	}
	if a.EndBefore(to) > end { // Then each quote on the rest of that line was taken the wrong way round.
		for limit := to + tape.LongestItem; to < limit && a.Kind(to) != syntax.EOT && !a.StartsLine(to); {
			to++
		}
	}
	a.Spend(to - i)
	rest, clean := a.Rescan(a.Source.Text()[min(end, a.EndBefore(to)):a.EndBefore(to)])
	if !clean || i > a.stuck {
		return nil
	}
	with := []syntax.Token{{Kind: a.StringKind(), Span: syntax.Span{Start: a.Token(i).Start, End: end}}}
	for _, token := range rest {
		token.Start += end
		token.End += end
		with = append(with, token)
	}
	edit := tape.Edit{From: i, To: to, With: with}
	return []Proposal{{Edit: edit, Cost: costWholeQuote, Explain: a.inPlaceOfLexical(a.Span(i, to), d)}}
}
