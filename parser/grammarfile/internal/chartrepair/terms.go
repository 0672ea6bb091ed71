package chartrepair

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/exp/ebnf"

	"minijava/parser/internal/layout"
	"minijava/syntax/grammar"
)

// A Class is a kind of token that has many spellings.
type Class struct {
	Name     string // as the rules have it
	InWords  string // such as "a name"
	Example  string
	IsOfName bool
}

// Terms are what recovery knows of a language. They are safe for concurrent use.
type Terms struct {
	grammar       *grammar.Grammar
	classes       map[grammar.Terminal]Class
	names         grammar.Terminal
	terminator    grammar.Terminal
	closerOf      map[grammar.Terminal]grammar.Terminal
	isCloser      map[grammar.Terminal]bool
	isLeader      map[grammar.Terminal]bool // the words that start a production, as "while" does
	commentOpener string                    // of one that ends with its line, if there is such
	isOperator    map[string]bool           // the rules that are only a choice of operators
	pieces        func() pieces
}

// TermsOf works out the terms of a grammar.
func TermsOf(g *grammar.Grammar, classes []Class, commentOpener string) *Terms {
	t := &Terms{
		grammar:       g,
		commentOpener: commentOpener,
		terminator:    cmp.Or(g.Terminal(";"), g.Terminal(".")),
		classes:       map[grammar.Terminal]Class{},
		closerOf:      map[grammar.Terminal]grammar.Terminal{},
		isCloser:      map[grammar.Terminal]bool{},
		isLeader:      map[grammar.Terminal]bool{},
		isOperator:    map[string]bool{},
	}
	t.pieces = sync.OnceValue(t.findPieces)
	for _, class := range classes {
		t.classes[g.Terminal(class.Name)] = class
		if class.IsOfName {
			t.names = g.Terminal(class.Name)
		}
	}
	for _, pair := range []string{"()", "[]", "{}"} {
		t.pair(pair[:1], pair[1:])
	}
	t.findWordBrackets()
	t.findLeaders()
	for _, rule := range g.Rules() {
		t.isOperator[rule.Name] = !slices.ContainsFunc(grammar.Choices(rule.Body), func(choice ebnf.Expression) bool {
			word, isToken := choice.(*ebnf.Token)
			return !isToken || !t.isOperatorSign(g.Terminal(word.String)) && word.String != "="
		})
	}
	return t
}

func (t *Terms) pair(opener, closer string) {
	if a, b := t.grammar.Terminal(opener), t.grammar.Terminal(closer); a != grammar.NoTerminal && b != grammar.NoTerminal {
		t.closerOf[a] = b
		t.isCloser[b] = true
	}
}

func (t *Terms) findLeaders() {
	for _, rule := range t.grammar.Rules() {
		for _, choice := range grammar.Choices(rule.Body) {
			parts, isSequence := choice.(ebnf.Sequence)
			if !isSequence || len(parts) == 0 {
				continue
			}
			if word, isToken := parts[0].(*ebnf.Token); isToken {
				t.isLeader[t.grammar.Terminal(word.String)] = true
			}
		}
	}
}

// findWordBrackets finds such pairs as "begin" and "end". The closer ends each sequence that it is in, and each
// of those has a word that is in no other kind of sequence.
func (t *Terms) findWordBrackets() {
	const none = "\x00"
	endOf := map[string]string{} // the last word of all the sequences that a word is in, or none
	var sequences [][]string
	for _, rule := range t.grammar.Rules() {
		for _, choice := range grammar.Choices(rule.Body) {
			words, last := wordsIn(choice)
			sequences = append(sequences, words)
			for _, word := range words {
				endOf[word] = cmp.Or(endOf[word], last, none)
				if endOf[word] != last {
					endOf[word] = none
				}
			}
		}
	}
	for _, words := range sequences {
		opener := slices.IndexFunc(words, func(word string) bool { return endOf[word] != none && endOf[word] != word })
		if opener < 0 {
			continue
		}
		closer := endOf[words[opener]]
		if endOf[closer] == closer {
			t.pair(words[opener], closer)
		}
	}
}

// wordsIn returns the keywords of a choice, and its last part if that is one.
func wordsIn(choice ebnf.Expression) (words []string, last string) {
	for e := range grammar.Walk(choice) {
		if word, isToken := e.(*ebnf.Token); isToken && isWord(word.String) {
			words = append(words, word.String)
		}
	}
	if parts, isSequence := choice.(ebnf.Sequence); isSequence && len(parts) > 2 {
		if word, isToken := parts[len(parts)-1].(*ebnf.Token); isToken && isWord(word.String) {
			last = word.String
		}
	}
	return words, last
}

func isWord(text string) bool { return strings.IndexFunc(text, unicode.IsLetter) == 0 }

func (t *Terms) word(terminal grammar.Terminal) string { return t.grammar.Word(terminal) }

func (t *Terms) isClass(terminal grammar.Terminal) bool {
	_, isClass := t.classes[terminal]
	return isClass
}

func (t *Terms) isKeyword(terminal grammar.Terminal) bool {
	return terminal != grammar.End && terminal != grammar.NoTerminal && !t.isClass(terminal) && isWord(t.word(terminal))
}

func (t *Terms) spellsKeyword(word string) bool { return t.isKeyword(t.grammar.Terminal(word)) }

// exampleOf returns the text that a fix puts in for a terminal.
func (t *Terms) exampleOf(terminal grammar.Terminal) string {
	return cmp.Or(t.classes[terminal].Example, t.word(terminal))
}

func (t *Terms) isName(token Token) bool {
	return token.Class == t.names && t.names != grammar.NoTerminal
}

func (t *Terms) isOpener(terminal grammar.Terminal) bool {
	return t.closerOf[terminal] != grammar.NoTerminal
}

// isOperatorSign is true of a symbol that is no punctuation.
func (t *Terms) isOperatorSign(terminal grammar.Terminal) bool {
	word := t.word(terminal)
	return !t.isClass(terminal) && word != "" && strings.Trim(word, "+-*/%<>=!&|^~") == "" && word != "="
}

// openerOf returns the first of a closer's openers.
func (t *Terms) openerOf(closer grammar.Terminal) (opener grammar.Terminal) {
	for candidate, its := range t.closerOf {
		if its == closer && (opener == grammar.NoTerminal || candidate < opener) {
			opener = candidate
		}
	}
	return opener
}

// isOfBlocks is true of the closers whose place the indentation shows.
func (t *Terms) isOfBlocks(closer grammar.Terminal) bool {
	return t.isCloser[closer] && (t.word(closer) == "}" || t.isKeyword(closer))
}

func (t *Terms) roleOf(terminal grammar.Terminal) layout.Role {
	switch word := t.word(terminal); {
	case t.isOfBlocks(t.closerOf[terminal]):
		return layout.Opener
	case t.isOfBlocks(terminal):
		return layout.Closer
	case terminal == t.terminator:
		return layout.Terminator
	case word == "else":
		return layout.Else
	case word == "if" || word == "while":
		return layout.Header
	}
	return layout.Plain
}

// countBrackets adds the openers among some tokens to the surplus, and takes the closers away; or the reverse.
func (t *Terms) countBrackets(surplus map[grammar.Terminal]int, sign int, tokens ...Token) {
	for _, token := range tokens {
		if t.isOpener(token.Word) {
			surplus[t.closerOf[token.Word]] += sign
		} else if t.isCloser[token.Word] {
			surplus[token.Word] -= sign
		}
	}
}
