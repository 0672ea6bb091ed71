package tape

import (
	"sort"

	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Rescan returns the tokens of a piece of text, with offsets from its start, and
// whether it is free of lexical errors.
func (t *Tape) Rescan(text string) (tokens []syntax.Token, clean bool) {
	errors := &reporter.ErrorReporter{MaxErrors: 1}
	s := scanner.New(syntax.NewSource("", text), errors, scanner.Options{Dialect: t.Dialect.With(alwaysRead)})
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		tokens = append(tokens, token)
	}
	return tokens, !errors.HasErrors()
}

// lexicalFrom returns the index of the first lexical diagnostic at or after offset.
func (t *Tape) lexicalFrom(offset syntax.Offset) int {
	lexical := t.Facts.lexical
	return sort.Search(len(lexical), func(i int) bool { return lexical[i].Span.Start >= offset })
}

// WithdrawLexical withdraws the lexical diagnostics within span: a repair's diagnostic covers them.
func (t *Tape) WithdrawLexical(span syntax.Span) {
	for i := t.lexicalFrom(span.Start); i < len(t.withdrawn) && t.Facts.lexical[i].Span.Start < span.End; i++ {
		t.withdrawn[i] = true
	}
}

// LexicalLeft returns the lexical diagnostics that no repair has spoken for.
func (t *Tape) LexicalLeft() (left []reporter.Diagnostic) {
	for i, d := range t.Facts.lexical {
		if !t.withdrawn[i] {
			left = append(left, d)
		}
	}
	return left
}

// ScannersView returns the scanner's diagnostic for token i, a stray or a runaway.
func (t *Tape) ScannersView(i int) reporter.Diagnostic {
	return t.Facts.lexical[t.lexicalFrom(t.Token(i).Start)]
}

// StringKind is a string, or where the dialect has none a literal that stands in.
func (t *Tape) StringKind() syntax.Kind {
	if t.Dialect.Has(feature.Strings) {
		return syntax.String
	}
	return syntax.Integer
}
