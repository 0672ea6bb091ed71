package grammarfile

import (
	"slices"

	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Descent is the way through the rules to the end of a text, or to its first error.
type Descent struct {
	// Root has one token more than was taken if the descent is stuck: one that could have come next.
	Root   grammar.Call
	Tokens []syntax.Span // those that were taken, and then the next
	Stuck  string        // why the last of them was not taken; "" if nothing was wrong
	IsCut  bool
}

// Descend follows the rules through at most so many tokens of a source.
func (l *Language) Descend(source *syntax.Source, mostTokens int) (d Descent, err error) {
	p := l.newParse(source, l.grammar, Options{MaxErrors: 1, SkipTree: true, SkipRecovery: true})
	var tokens []grammar.Token
	for !d.IsCut && !p.previous.IsEnd() {
		current := p.next()
		if p.errors.HasErrors() || !p.parser.Take(current.Terminals) {
			var place syntax.Span
			d.Stuck, place = p.whyStuck(current)
			d.Tokens = append(d.Tokens, place)
			tokens = append(tokens, grammar.Token{Word: p.likeliestNext()})
			break
		}
		d.Tokens = append(d.Tokens, current.Span)
		tokens = append(tokens, current.Terminals)
		p.previous = current
		d.IsCut = len(tokens) > mostTokens
	}
	d.Root, err = l.grammar.Descend(tokens)
	return d, err
}

func (p *parse) whyStuck(found lexicon.Token) (string, syntax.Span) {
	if p.errors.HasErrors() {
		lexical := p.errors.Finish(p.source).Errors()[0]
		return lexical.Message, lexical.Span
	}
	return p.complain(found).Message, found.Span
}

// likeliestNext prefers what closes a construct, since a descent skips all that is optional before it gives up.
func (p *parse) likeliestNext() grammar.Terminal {
	expected := p.parser.Expected().Terminals
	if len(expected) == 0 || slices.Contains(expected, grammar.End) {
		return grammar.End
	}
	for _, closer := range []string{";", ")", "]", "}", "end", "."} {
		if t := p.grammar.Terminal(closer); slices.Contains(expected, t) {
			return t
		}
	}
	return expected[0]
}
