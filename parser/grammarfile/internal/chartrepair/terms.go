package chartrepair

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/problems"
	"minijava/parser/internal/layout"
	"minijava/syntax/grammar"
	"minijava/syntax/spelling"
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

// EndOfLine is what a message calls a line end that is a token.
const EndOfLine = "the end of the line"

// Shown returns what a message calls a token with some text.
func Shown(text string) string {
	switch {
	case text == "":
		return "the end of the file"
	case strings.TrimSpace(text) == "" && strings.ContainsAny(text, "\r\n"):
		return EndOfLine
	}
	return problems.Quoted(text)
}

func (t *Terms) nameOf(terminal grammar.Terminal) string {
	switch {
	case terminal == grammar.End:
		return Shown("")
	case t.isClass(terminal):
		return t.classes[terminal].InWords
	}
	return problems.Quoted(t.word(terminal))
}

// Describe lists what was expected. Where that is much, the names of rules stand for their first
// tokens, and "an operator" for all the operators.
func (t *Terms) Describe(expected grammar.Expectation) string {
	const few, mostListed = 3, 5
	var names []string
	terminals := expected.Terminals
	if len(terminals) > few {
		terminals = expected.Others
		for _, rule := range expected.Rules {
			names = append(names, t.ruleInWords(rule))
		}
	}
	isOther := func(terminal grammar.Terminal) bool { return !t.isOperatorSign(terminal) }
	operators := slices.DeleteFunc(slices.Clone(terminals), isOther)
	hasManyOperators := len(operators) >= few || slices.Contains(names, anOperator)
	for _, terminal := range terminals {
		if hasManyOperators && t.isOperatorSign(terminal) {
			names = append(names, anOperator)
		} else {
			names = append(names, t.nameOf(terminal))
		}
	}
	names = distinct(names)
	if hasManyOperators && len(names) > few { // What goes on with an operand is less likely than what ends it.
		names = slices.DeleteFunc(names, func(name string) bool { return slices.Contains([]string{"'.'", "'['", "'('"}, name) })
	}
	if len(names) > mostListed {
		names = append(names[:mostListed-1], fmt.Sprintf("one of %d more", len(names)-mostListed+1))
	}
	return spelling.Listed(names, "or")
}

const (
	anOperator   = "an operator"
	anExpression = "an expression"
)

func distinct(names []string) (kept []string) {
	for _, name := range names {
		if !slices.Contains(kept, name) {
			kept = append(kept, name)
		}
	}
	return kept
}

var abbreviations = map[string]string{
	"e": "expression", "exp": "expression", "expr": "expression", "s": "statement", "stm": "statement", "stat": "statement",
	"stmt": "statement", "dec": "declaration", "decl": "declaration", "def": "definition", "op": "operator",
	"param": "parameter", "arg": "argument", "var": "variable", "func": "function", "cond": "condition",
	"local": "local variable", "init": "initial value",
}

// spellOut makes "argument" of "arg", and "list of arguments" of "args".
func spellOut(word string) string {
	singular, isPlural := strings.CutSuffix(word, "s")
	if isPlural && abbreviations[singular] != "" {
		return "list of " + abbreviations[singular] + "s"
	}
	return cmp.Or(abbreviations[word], word)
}

// ruleInWords makes "a variable declaration" of VarDecl. A student need not know the levels of an expression by name.
func (t *Terms) ruleInWords(rule string) string {
	if t.isOperator[rule] {
		return anOperator
	}
	var spaced strings.Builder
	previous := ' '
	for _, c := range rule {
		if unicode.IsUpper(c) && unicode.IsLower(previous) {
			spaced.WriteRune(' ')
		}
		spaced.WriteRune(unicode.ToLower(c))
		previous = c
	}
	words := strings.FieldsFunc(spaced.String(), func(c rune) bool { return !unicode.IsLetter(c) })
	for i, word := range words {
		words[i] = spellOut(word)
	}
	switch {
	case len(words) == 0 || len(words) == 1 && len(words[0]) <= 2:
		return rule
	case slices.Contains([]string{"expression", "term", "factor", "operand", "primary", "unary"}, words[len(words)-1]):
		return anExpression
	case strings.ContainsAny(words[0][:1], "aeiou"):
		return "an " + strings.Join(words, " ")
	}
	return "a " + strings.Join(words, " ")
}
