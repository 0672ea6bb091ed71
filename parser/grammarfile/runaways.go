package grammarfile

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/chartrepair"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/parser/internal/fixkind"
	"minijava/parser/internal/layout"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A course's own tokens have no rule for a string or a comment that is never closed. Its scanner stumbles over the
// opener, and then reads the rest as code. So recovery finds such an opener, blanks out what follows, and scans again.

// scanForRecovery returns all the tokens of a source, and its lexical diagnostics.
func (l *Language) scanForRecovery(source *syntax.Source, options Options) (tokens []chartrepair.Token, lexical reporter.Report) {
	const mostRunaways = 8
	var patchedOver []reporter.Diagnostic
	var text string
	scan := func(patched string) {
		text = patched
		tokens, lexical = l.scanAll(syntax.NewSource("", text), options)
	}
	scan(source.Text())
	if refusal, isRefused := l.refusedLineEnds(lexical); isRefused {
		patchedOver = append(patchedOver, refusal)
		scan(strings.ReplaceAll(text, "\r\n", " \n"))
	}
	for rounds := 0; ; rounds++ {
		if lookalikes, retyped := retypeLookalikes(text, lexical); len(lookalikes) > 0 && rounds == 0 {
			patchedOver = append(patchedOver, lookalikes...)
			scan(retyped)
			continue
		}
		runaway, patched := l.findRunaway(text, tokens, lexical)
		if patched == "" {
			runaway, patched = findLongString(text, lexical)
		}
		if patched == "" || rounds == mostRunaways {
			lexical.Diagnostics = append(lexical.Diagnostics, patchedOver...)
			return tokens, lexical
		}
		patchedOver = append(patchedOver, runaway)
		scan(patched)
	}
}

func (l *Language) scanAll(source *syntax.Source, options Options) (tokens []chartrepair.Token, lexical reporter.Report) {
	errors := &reporter.ErrorReporter{MaxErrors: fixkind.MostLexical(options.MaxErrors)}
	next := l.lexicon.Open(source, errors, options.Pedantic)
	for found := (lexicon.Token{}); !found.IsEnd(); {
		found = next()
		if isLoneByte(source.Spelling(found.Span)) && found.Terminals == (grammar.Token{}) {
			errors.Report(reporter.Diagnostic{Code: reporter.IllegalCharacter, Span: found.Span})
		} else {
			tokens = append(tokens, chartrepair.Token{Token: found.Terminals, Span: found.Span})
		}
	}
	lexical = errors.Finish(source)
	lexical.Diagnostics = l.nameCharacters(source, lexical.Diagnostics)
	return tokens, lexical
}

// isLoneByte is true of a part of a character, which flex's rule ". return yytext[0];" gives as a token.
func isLoneByte(text string) bool { return len(text) == 1 && text[0] > unicode.MaxASCII }

// nameCharacters words again what a course's scanner has refused beyond ASCII: by whole characters, and with
// their lookalikes. It leaves out the notes.
func (l *Language) nameCharacters(source *syntax.Source, diagnostics []reporter.Diagnostic) (named []reporter.Diagnostic) {
	for _, d := range diagnostics {
		rest := source.Text()[d.Span.Start:]
		isWithinCharacter := rest != "" && !utf8.RuneStart(rest[0])
		if d.Severity == reporter.Note || isWithinCharacter {
			continue
		}
		character, size := utf8.DecodeRuneInString(rest)
		isRefusedByScanner := l.lexicon.Spec != nil && d.Code == reporter.IllegalCharacter
		if isRefusedByScanner && character > unicode.MaxASCII {
			d.Span.End = max(d.Span.End, d.Span.Start+syntax.Offset(size))
			d = l.lexicon.DescribeIllegal(source, d.Span)
			d.Help = "" // It is about the dialects' names.
		}
		named = append(named, d)
	}
	return named
}

// refusedLineEnds returns one error for all the CRLFs of a source, if a course's own scanner stumbles over them.
func (l *Language) refusedLineEnds(lexical reporter.Report) (d reporter.Diagnostic, isRefused bool) {
	if l.lexicon.Spec == nil {
		return d, false
	}
	for _, first := range lexical.Errors() {
		following := lexical.Source.Text()[first.Span.End:]
		if lexical.Source.Spelling(first.Span) == "\r" && strings.HasPrefix(following, "\n") {
			return reporter.Diagnostic{
				Code: first.Code, Span: first.Span,
				Message: "this file has Windows line ends (CRLF), which the grammar's scanner does not take",
				Help:    `save the file with Unix line ends (LF), or let the scanner skip '\r'`,
			}, true
		}
	}
	return d, false
}

// retypeLookalikes returns the errors for characters such as curly quotes, and the text with those that were meant.
// Blanks fill it up, so that each offset stays.
func retypeLookalikes(text string, lexical reporter.Report) (lookalikes []reporter.Diagnostic, retyped string) {
	patched := []byte(text)
	done := syntax.Offset(0)
	for _, d := range lexical.Errors() {
		if d.Span.Start < done || !fixkind.IsOfLookalikes(lexical.Source, d) {
			continue
		}
		meant := d.Fixes[0].Text
		isInWord := meant == "" || strings.ContainsFunc(meant, unicode.IsLetter) // Blanks would part that.
		if isInWord || len(meant) > len(lexical.Source.Spelling(d.Fixes[0].Span)) {
			continue
		}
		if closer, isCurly := closingQuote(text, d.Span.End); meant == `"` && isCurly {
			d.Fixes = []reporter.Fix{d.Fixes[0], {Span: closer, Text: meant}}
		}
		for _, fix := range d.Fixes {
			copy(patched[fix.Span.Start:fix.Span.End], fix.Text+strings.Repeat(" ", int(fix.Span.End-fix.Span.Start)))
			done = fix.Span.End
		}
		lookalikes = append(lookalikes, d)
	}
	return lookalikes, string(patched)
}

// closingQuote finds the next double quote on a line. The scanner may have taken it together with what is before it.
func closingQuote(text string, from syntax.Offset) (quote syntax.Span, isCurly bool) {
	const longest = 1000
	line := chars.FirstLine(text[from:min(len(text), int(from)+longest)])
	i := strings.IndexAny(line, `“”"`)
	return syntax.SpanOf(int(from)+i, int(from)+i+len("”")), i >= 0 && line[i] != '"'
}

// findRunaway returns the first, and the text without it; or no text.
func (l *Language) findRunaway(text string, tokens []chartrepair.Token, lexical reporter.Report) (reporter.Diagnostic, string) {
	starts := make([]syntax.Offset, 0, len(tokens))
	for _, token := range tokens {
		starts = append(starts, token.Start)
	}
	for _, d := range lexical.Errors() {
		if d.Code == reporter.IllegalCharacter || d.Code == reporter.SpecAction {
			starts = append(starts, d.Span.Start)
		}
	}
	slices.Sort(starts)
	quotes := l.ownQuotes()
	firstOverLines := -1 // A string that goes on to another line may have taken the next one's quote.
	for _, start := range starts {
		rest := text[start:]
		for _, comment := range l.lexicon.Comments {
			if comment.Closer != "" && strings.HasPrefix(rest, comment.Opener) && l.lexicon.Spec != nil && !l.hasSymbol(comment.Opener) {
				return lexicon.RunawayComment(comment, syntax.SpanOf(int(start), int(start)+len(comment.Opener))), text[:start] + " "
			}
		}
		if rest == "" || !strings.Contains(quotes, rest[:1]) {
			continue
		}
		i, isToken := slices.BinarySearchFunc(tokens, start, func(t chartrepair.Token, at syntax.Offset) int { return int(t.Start - at) })
		isString := isToken && tokens[i].End > start+1
		if firstOverLines < 0 && (!isString || strings.ContainsFunc(text[start:tokens[i].End], chars.IsLineEnd)) {
			firstOverLines = int(start)
		}
		if !isString {
			return l.badString(text, firstOverLines)
		}
	}
	return reporter.Diagnostic{}, ""
}

// findLongString returns the first runaway string that a later line ends, and the text with those lines as one.
func findLongString(text string, lexical reporter.Report) (reporter.Diagnostic, string) {
	for _, d := range lexical.Errors() {
		if d.Code != reporter.RunawayString {
			continue
		}
		lineEnd := d.Span.Start + syntax.Offset(len(chars.FirstLine(text[d.Span.Start:])))
		closer, fixes := layout.StringOverLines(text, lineEnd)
		isMissingQuote := strings.HasSuffix(strings.TrimSpace(text[:lineEnd]), ";")
		if fixes != nil && !isMissingQuote && strings.Count(chars.FirstLine(text[closer:]), `"`)%2 == 1 {
			d.Fixes = fixes
			d.Applicability = reporter.Guess
			d.Label = `write \n for each line end`
			return d, text[:lineEnd] + strings.Repeat(" ", int(closer-lineEnd)) + text[closer:]
		}
	}
	return reporter.Diagnostic{}, ""
}

func (l *Language) hasSymbol(start string) bool {
	return slices.ContainsFunc(l.lexicon.Symbols, func(symbol string) bool { return strings.HasPrefix(symbol, start) })
}

// ownQuotes returns the characters that start and end the texts of a class that the course has defined.
func (l *Language) ownQuotes() (quotes string) {
	for _, class := range l.lexicon.Classes {
		quote := chars.PrefixAmong(class.UsualText(), `"`, "'", "`")
		if class.Pattern != "" && strings.HasSuffix(class.UsualText(), quote) && !l.hasSymbol(quote) {
			quotes += quote
		}
	}
	return quotes
}

// badString returns the error for a quote that starts no token, and the text with a sound string in its place.
func (l *Language) badString(text string, start int) (reporter.Diagnostic, string) {
	written := chars.FirstLine(text[start:])
	quote := written[:1]
	d := reporter.Diagnostic{
		Code: reporter.RunawayString, Span: syntax.SpanOf(start, start+len(written)), Message: "this string has no closing quote",
	}
	if pieces, isClosed := piecesOfString(written); isClosed {
		written = quote + strings.Join(pieces, "") + quote
		d.Code = reporter.BadEscape
		d.Span = syntax.SpanOf(start, start+len(written))
		d.Message = "the grammar has no token like " + problems.Quoted(written)
		isRefused := func(piece string) bool { return l.lexicon.PatternOf(quote+piece+quote) == nil }
		if i := slices.IndexFunc(pieces, isRefused); i >= 0 {
			d.Message = "this string cannot hold " + problems.Quoted(pieces[i])
		}
	}
	sound := (quote + "a" + quote + strings.Repeat(" ", len(written)))[:len(written)]
	if len(written) < len(`"a"`) {
		sound = strings.Repeat(" ", len(written))
	}
	return d, text[:start] + sound + text[start+len(written):]
}

// piecesOfString returns the characters and escapes of the string that a line starts with: a, \q and b for "a\qb".
func piecesOfString(line string) (pieces []string, isClosed bool) {
	for _, character := range strings.Split(line[1:], "") {
		switch last := len(pieces) - 1; {
		case last >= 0 && pieces[last] == `\`:
			pieces[last] += character
		case character == line[:1]:
			return pieces, true
		default:
			pieces = append(pieces, character)
		}
	}
	return nil, false
}
