package lexicon

import (
	"cmp"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/scanner/lexgen"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// Lexicon returns the scanner's tokens as those of a grammar, whose rules spell out some words.
func (s *Spec) Lexicon(g *grammar.Grammar, words []Word) *Lexicon {
	l := &Lexicon{Spec: s, scanner: s, hasErrorRules: hasErrorRules(g)}
	l.Comments = s.comments()
	l.Classes = make([]Class, 0, len(s.Kinds)) // Patterns point into it.
	for _, k := range s.Kinds {
		if k.Class != nil {
			l.adoptClass(k, g)
		} else {
			l.adoptWords(k, g)
		}
	}
	for _, w := range words {
		word := w.Text
		if kinds, _, _ := s.Scanned(word); s.byWord[word] == nil && len(kinds) == 1 {
			unreserved := *kinds[0].usual
			unreserved.Terminals.Word = g.Terminal(word)
			kinds[0].patterns[word] = &unreserved
			l.Unreserved = append(l.Unreserved, word)
		}
	}
	for i := range l.Classes {
		class := &l.Classes[i]
		l.findExamples(class, s.byName[class.Kind].Texts)
		if len(class.usual) == 0 { // It is returned only in some start condition.
			class.usual = s.byName[class.Kind].Texts
		}
	}
	return l
}

func (l *Lexicon) adoptWords(k *Kind, g *grammar.Grammar) {
	for _, word := range k.Words {
		terminal := g.Terminal(word)
		k.patterns[word] = &Pattern{Kind: word, Terminals: grammar.Token{Word: terminal}}
		k.usual = cmp.Or(k.usual, k.patterns[word])
		if chars.IsWord(word) && (terminal != grammar.NoTerminal || len(word) > 1) {
			l.Keywords = append(l.Keywords, word)
		} else if terminal != grammar.NoTerminal {
			l.Symbols = append(l.Symbols, word)
		}
	}
}

func (l *Lexicon) adoptClass(k *Kind, g *grammar.Grammar) {
	k.usual = &Pattern{Kind: k.Name, class: k.Class, Terminals: grammar.Token{Class: g.Terminal(k.Class.Name)}}
	if k.usual.Terminals.Class == grammar.NoTerminal {
		return
	}
	class := *k.Class
	class.Pattern = k.plainPattern()
	var err error
	if class.expr, err = automata.Parse(class.Pattern); err != nil {
		class.Pattern = "."
		class.expr, _ = automata.Parse(class.Pattern)
	}
	l.Classes = append(l.Classes, class)
	k.usual.class = &l.Classes[len(l.Classes)-1]
}

func (s *Spec) open(source *syntax.Source, errors *reporter.ErrorReporter, _ bool) func() Token {
	feed := s.lexer.Open(source, errors)
	return func() Token { return s.next(feed, source) }
}

func (s *Spec) next(feed *lexgen.Feed, source *syntax.Source) Token {
	name, place := feed.Next()
	if name == "" {
		return Token{endOfText, place}
	}
	return Token{s.patternFor(name, source.Spelling(place)), place}
}

func (s *Spec) patternFor(name, text string) *Pattern {
	k := s.KindNamed(name)
	switch {
	case k == nil:
		return &Pattern{Kind: name}
	case k.Class != nil:
		return cmp.Or(k.patterns[text], k.usual)
	case len(k.Words) > 1:
		return cmp.Or(k.patterns[WordOf(text)], k.patterns[strings.ToLower(WordOf(text))], k.usual)
	}
	return k.usual
}

// first adds a blank, as scanned does.
func (s *Spec) first(text string) (*Pattern, int) {
	errors := &reporter.ErrorReporter{MaxErrors: 1}
	found := s.open(syntax.NewSource("", text+" "), errors, false)()
	if found.Start > 0 || found.Pattern == endOfText || errors.HasErrors() {
		return nil, 0
	}
	return found.Pattern, int(found.End)
}

// isOfAClass can only guess, since the scanner gives a keyword as itself.
func (s *Spec) isOfAClass(word string) bool {
	return s.classOf(word) != nil || s.classOf(word+"x") != nil
}
