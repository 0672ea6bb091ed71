package parser

import (
	"cmp"
	"slices"
	"strings"

	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

// Two kinds that exist only on the tape. No rule accepts them, so each lexical
// error that may upset the syntax is mended like any other failure.
const (
	stray   syntax.Kind = 200 + iota // characters that the scanner deleted
	runaway                          // a string that the scanner closed
)

// A tape is the token stream under repair. It is scanned as far as it is read.
type tape struct {
	source  *syntax.Source
	dialect syntax.Dialect
	facts   survey
	tokens  []syntax.Token
	links   []link // for the tokens known to be valid; see recover_context.go

	scanner     *scanner.Scanner
	nextLexical int
	claimed     []bool // the lexical errors that a repair has spoken for
}

func newTape(source *syntax.Source, options Options, facts survey) *tape {
	return &tape{
		source: source, dialect: options.Dialect, facts: facts,
		scanner: scanner.New(source, nil, options.forScanner()), claimed: make([]bool, len(facts.lexical)),
	}
}

// clamp scans up to token i, and returns i, or the index of EOT if that is less.
func (t *tape) clamp(i int) int {
	for len(t.tokens) <= i && (len(t.tokens) == 0 || t.tokens[len(t.tokens)-1].Kind != syntax.EOT) {
		t.scanOne()
	}
	return min(i, len(t.tokens)-1)
}

func (t *tape) scanOne() {
	token := t.scanner.Scan()
	for ; t.nextLexical < len(t.facts.lexical); t.nextLexical++ {
		d := t.facts.lexical[t.nextLexical]
		if d.Span.Start > token.Start {
			break
		}
		if d.Code == reporter.IllegalCharacter && d.Span.Start < token.Start {
			t.tokens = append(t.tokens, syntax.Token{Kind: stray, Span: d.Span})
		} else if d.Code == reporter.RunawayString {
			token.Kind = runaway
		}
	}
	t.tokens = append(t.tokens, token)
}

// token returns token i. Before the first and after the last there is EOT.
func (t *tape) token(i int) syntax.Token {
	if i < 0 {
		return syntax.Token{}
	}
	return t.tokens[t.clamp(i)]
}

func (t *tape) kind(i int) syntax.Kind { return t.token(i).Kind }
func (t *tape) text(i int) string      { return t.source.Spelling(t.token(i).Span) }

func (t *tape) sourceEnd() syntax.Offset { return syntax.Offset(len(t.source.Text())) }

func (t *tape) line(offset syntax.Offset) int32 { return t.source.Position(offset).Line }

func (t *tape) endBefore(i int) syntax.Offset { return t.token(i - 1).End }

// abuts reports whether token i follows the one before with nothing between.
func (t *tape) abuts(i int) bool { return i > 0 && t.endBefore(i) == t.token(i).Start }

// startsLine reports whether token i is the first on its line.
func (t *tape) startsLine(i int) bool {
	return i == 0 || strings.ContainsAny(t.gapBefore(i), "\r\n")
}

// gapBefore returns the text between token i and the one before, or just its end:
// deletions can make a gap as long as the file.
func (t *tape) gapBefore(i int) string {
	start := t.token(i).Start
	return t.source.Text()[min(start, max(t.endBefore(i), start-longestLine)):start]
}

// span returns the text of tokens[from:to], or if there are none the place before them.
func (t *tape) span(from, to int) syntax.Span {
	if from == to {
		return syntax.Span{Start: t.endBefore(from), End: t.endBefore(from)}
	}
	return syntax.Span{Start: t.token(from).Start, End: t.endBefore(to)}
}

// madeUp returns stand-ins of the given kinds, to go before token i.
func (t *tape) madeUp(i int, kinds ...syntax.Kind) []syntax.Token {
	tokens := make([]syntax.Token, len(kinds))
	for n, kind := range kinds {
		tokens[n] = standIn(kind, t.endBefore(i))
	}
	return tokens
}

// standIn returns a made-up token. It takes no room.
func standIn(kind syntax.Kind, at syntax.Offset) syntax.Token {
	return syntax.Token{Kind: kind, Span: syntax.Span{Start: at, End: at}}
}

// rescan returns the tokens of a piece of text, with offsets from its start, and
// whether it is free of lexical errors.
func (t *tape) rescan(text string) (tokens []syntax.Token, clean bool) {
	errors := &reporter.ErrorReporter{MaxErrors: 1}
	s := scanner.New(syntax.NewSource("", text), errors, scanner.Options{Dialect: t.dialect})
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		tokens = append(tokens, token)
	}
	return tokens, !errors.HasErrors()
}

// lexicalFrom returns the index of the first lexical diagnostic at or after offset.
func (t *tape) lexicalFrom(offset syntax.Offset) int {
	i, _ := slices.BinarySearchFunc(t.facts.lexical, offset, func(d reporter.Diagnostic, offset syntax.Offset) int {
		return cmp.Compare(d.Span.Start, offset)
	})
	return i
}

// claim withdraws the lexical diagnostics within span: a repair's diagnostic covers them.
func (t *tape) claim(span syntax.Span) {
	for i := t.lexicalFrom(span.Start); i < len(t.claimed) && t.facts.lexical[i].Span.Start < span.End; i++ {
		t.claimed[i] = true
	}
}

func (t *tape) appendUnclaimed(left []reporter.Diagnostic) []reporter.Diagnostic {
	for i, d := range t.facts.lexical {
		if !t.claimed[i] {
			left = append(left, d)
		}
	}
	return left
}
