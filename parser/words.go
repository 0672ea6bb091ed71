package parser

import "minijava/syntax"

// Appel's grammar asks for some identifiers by their spelling. The scanner never
// returns these kinds; they let a failure ask for such a word, and a repair make one up.
const (
	wordMain syntax.Kind = 100 + iota
	wordString
	wordSystem
	wordOut
	wordPrintln
	wordLength
)

// spell returns how a keyword, a symbol or one of the words above is written.
func spell(kind syntax.Kind) string {
	if kind < wordMain || kind > wordLength {
		return kind.String()
	}
	return [...]string{"main", "String", "System", "out", "println", "length"}[kind-wordMain]
}

func (p *parser) atWord(word syntax.Kind) bool {
	return p.at(word) || p.at(syntax.Identifier) && p.source.Spelling(p.token.Span) == spell(word)
}

// word accepts the current token, which must be the given word.
func (p *parser) word(word syntax.Kind) syntax.Ident {
	if !p.atWord(word) {
		p.fail(expectation{kind: word})
	}
	name := syntax.Ident{Span: p.token.Span, Name: spell(word)}
	p.next()
	return name
}
