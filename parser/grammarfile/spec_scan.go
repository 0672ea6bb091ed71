package grammarfile

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// meaningInSpec is what a name or a terminal stands for, where the tokens are the scanner's.
func (n namer) meaningInSpec(l lexeme) (m meaning, isFound bool) {
	if l.form == inQuotes {
		return meaning{is: someTerminals, terminals: n.wordsInSpec(l)}, true
	}
	for _, k := range n.spec.inOrder {
		if k.class != nil && k.class.Name == l.text && !k.IsTheEnd {
			return n.use(k.class), true
		}
	}
	if k := n.spec.kinds[l.text]; k != nil && len(k.words) == 1 {
		return meaning{is: someTerminals, terminals: k.words}, true
	}
	for _, k := range n.spec.inOrder {
		if k.class != nil && k.class.Role != "" && k.class.Role == builtInNamed(l.text) {
			return n.use(k.class), true
		}
	}
	return meaning{}, false
}

func (r *reader) use(class *Class) meaning {
	if !slices.Contains(r.classes, class) {
		r.classes = append(r.classes, class)
	}
	return meaning{is: aClass, class: class}
}

// wordsInSpec cuts a terminal as the scanner does.
func (n namer) wordsInSpec(terminal lexeme) (words []string) {
	if n.spec.byWord[terminal.text] != nil {
		return []string{terminal.text}
	}
	kinds, places, ok := n.spec.scanned(terminal.text)
	if !ok || kinds == nil && terminal.text != "" {
		n.log.Fail(terminal.Span, "the scanner has no token for "+problems.Quoted(terminal.text), "add a rule for it below %scanner")
		return nil
	}
	for i, k := range kinds {
		word := wordOf(terminal.text[places[i].Start:min(int(places[i].End), len(terminal.text))])
		if k.class == nil && !slices.Contains(k.words, word) { // in another letter case
			word = k.words[0]
		}
		words = append(words, word)
	}
	return words
}

// adoptSpec makes the spec the language's scanner.
func (r *reader) adoptSpec(l *Language) {
	l.spec = r.spec
	l.scanner = r.spec
	l.vocabulary.Comments = r.spec.comments()
	l.vocabulary.Classes = make([]Class, 0, len(r.spec.inOrder)) // Patterns point into it.
	for _, k := range r.spec.inOrder {
		if k.class != nil {
			l.adoptClass(k)
		} else {
			l.adoptWords(k)
		}
	}
	for _, word := range r.words.inOrder {
		if kinds, _, _ := r.spec.scanned(word); r.spec.byWord[word] == nil && len(kinds) == 1 {
			unreserved := *kinds[0].usual
			unreserved.token.Word = l.grammar.Terminal(word)
			kinds[0].patterns[word] = &unreserved
			l.vocabulary.Unreserved = append(l.vocabulary.Unreserved, word)
		}
	}
	for i := range l.vocabulary.Classes {
		class := &l.vocabulary.Classes[i]
		l.findExamples(class, r.spec.kinds[class.Kind].Texts)
		if len(class.usual) == 0 { // It is returned only in some start condition.
			class.usual = r.spec.kinds[class.Kind].Texts
		}
	}
}

func (l *Language) adoptWords(k *kind) {
	for _, word := range k.words {
		terminal := l.grammar.Terminal(word)
		k.patterns[word] = &pattern{kind: word, token: grammar.Token{Word: terminal}}
		k.usual = cmp.Or(k.usual, k.patterns[word])
		if chars.IsWord(word) && (terminal != grammar.NoTerminal || len(word) > 1) {
			l.vocabulary.Keywords = append(l.vocabulary.Keywords, word)
		} else if terminal != grammar.NoTerminal {
			l.vocabulary.Symbols = append(l.vocabulary.Symbols, word)
		}
	}
}

func (l *Language) adoptClass(k *kind) {
	k.usual = &pattern{kind: k.Name, class: k.class, token: grammar.Token{Class: l.grammar.Terminal(k.class.Name)}}
	if k.usual.token.Class == grammar.NoTerminal {
		return
	}
	class := *k.class
	class.Pattern = k.plainPattern()
	var err error
	if class.expr, err = automata.Parse(class.Pattern); err != nil {
		class.Pattern = "."
		class.expr, _ = automata.Parse(class.Pattern)
	}
	l.vocabulary.Classes = append(l.vocabulary.Classes, class)
	k.usual.class = &l.vocabulary.Classes[len(l.vocabulary.Classes)-1]
}

func (s *spec) open(source *syntax.Source, errors *reporter.ErrorReporter, _ bool) func() token {
	feed := s.lexer.Open(source, errors)
	return func() token {
		name, place := feed.Next()
		if name == "" {
			return token{endOfText, place}
		}
		return token{s.patternFor(name, source.Spelling(place)), place}
	}
}

func (s *spec) patternFor(name, text string) *pattern {
	k := s.kindNamed(name)
	switch {
	case k == nil:
		return &pattern{kind: name}
	case k.class != nil:
		return cmp.Or(k.patterns[text], k.usual)
	case len(k.words) > 1:
		return cmp.Or(k.patterns[wordOf(text)], k.patterns[strings.ToLower(wordOf(text))], k.usual)
	}
	return k.usual
}

// first adds a blank, as scanned does.
func (s *spec) first(text string) (*pattern, int) {
	errors := &reporter.ErrorReporter{MaxErrors: 1}
	found := s.open(syntax.NewSource("", text+" "), errors, false)()
	if found.Start > 0 || found.pattern == endOfText || errors.HasErrors() {
		return nil, 0
	}
	return found.pattern, int(found.End)
}

// isOfAClass can only guess, since the scanner gives a keyword as itself.
func (s *spec) isOfAClass(word string) bool {
	return s.classOf(word) != nil || s.classOf(word+"x") != nil
}

// WithPlainTokens returns the nearest language whose tokens are just words in one letter case, %token lines
// and comments. A scanner can be written by hand for that. It is l itself if its tokens are such.
func (l *Language) WithPlainTokens() (*Language, error) {
	if l.spec == nil && !l.ignoresCase {
		return l, nil
	}
	plain, report := Read(l.source.Name(), l.rulesAndLevels()+l.tokenLines())
	if plain == nil {
		return nil, errors.New("the scanner's tokens cannot be written as %token lines: " + report.Errors()[0].Message)
	}
	return plain, nil
}
