package grammarfile

import (
	"fmt"
	"slices"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/scanner/automata"
	"minijava/scanner/lexgen"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Vocabulary is a language's tokens and comments, in the order of the file.
type Vocabulary struct {
	Keywords   []string // reserved, whether or not a rule has them
	Unreserved []string // spelt out in a rule, but scanned as one of a class
	Symbols    []string
	Classes    []Class // of two that match a text, the earlier wins
	Comments   []Comment
}

// A Comment is one kind of comment.
type Comment struct {
	Opener string
	Closer string // "" for the end of the line
	Nests  bool

	place syntax.Span
}

// Vocabulary returns the language's tokens. The caller must not change it.
func (l *Language) Vocabulary() Vocabulary { return l.vocabulary }

// IsOfAClass reports whether one of the classes would match the whole of a word, were that not reserved.
func (l *Language) IsOfAClass(word string) bool { return l.scanner.isOfAClass(word) }

// patternOf returns the pattern that matches the whole of a text, or nil.
func (l *Language) patternOf(text string) *pattern {
	if p, end := l.scanner.first(text); end == len(text) {
		return p
	}
	return nil
}

func (l *Language) classWith(role Role) *Class {
	for i, class := range l.vocabulary.Classes {
		if class.Role == role {
			return &l.vocabulary.Classes[i]
		}
	}
	return nil
}

// A pattern is what one of the scanner's expressions stands for: a comment, a token, or else a blank.
type pattern struct {
	comment *Comment
	class   *Class // nil for a keyword or a symbol
	kind    string
	token   grammar.Token
}

func (r *reader) buildScanner(l *Language) {
	if r.spec != nil {
		r.adoptSpec(l)
		return
	}
	l.ignoresCase = r.ignoresCase
	l.vocabulary.Comments = r.comments
	if !r.replacesComments {
		l.vocabulary.Comments = []Comment{{Opener: "//"}, {Opener: "/*", Closer: "*/"}}
	}
	b := scannerBuilder{reader: r, language: l, table: &tokenTable{}}
	l.scanner = b.table
	for _, class := range r.classes {
		if r.ignoresCase {
			class.expr = class.expr.InAnyCase()
		}
		l.vocabulary.Classes = append(l.vocabulary.Classes, *class)
		b.classExprs = append(b.classExprs, class.expr)
	}
	names := l.classWith(Names)
	b.table.hasUsualNames = names != nil && names.Pattern == ""
	b.table.classMatcher = b.compile(b.classExprs)
	if b.table.classMatcher == nil {
		return
	}
	// Of two equally long matches, the one that is added first wins.
	b.addComments()
	b.addWords()
	b.addClasses()
	b.addBlanks()
	b.table.matcher = b.compile(b.exprs)
	if b.table.matcher != nil {
		b.findExamples()
	}
}

type scannerBuilder struct {
	*reader
	language   *Language
	table      *tokenTable
	exprs      []*automata.Expr
	classExprs []*automata.Expr
}

func (b *scannerBuilder) compile(exprs []*automata.Expr) *lexgen.Matcher {
	matcher, err := lexgen.NewMatcher(exprs)
	if err != nil {
		b.log.Fail(syntax.Span{}, "the tokens are too many or too intricate: "+err.Error(), "")
	}
	return matcher
}

func (b *scannerBuilder) add(expr *automata.Expr, p pattern) {
	b.exprs = append(b.exprs, expr)
	b.table.patterns = append(b.table.patterns, p)
}

func (b *scannerBuilder) addLiteral(text string, place syntax.Span, p pattern) {
	expr, err := automata.Literal(text)
	if err != nil {
		b.log.Fail(place, err.Error(), "")
		return
	}
	if b.ignoresCase {
		expr = expr.InAnyCase()
	}
	b.add(expr, p)
}

func (b *scannerBuilder) addComments() {
	for i, comment := range b.language.vocabulary.Comments {
		b.addLiteral(comment.Opener, comment.place, pattern{comment: &b.language.vocabulary.Comments[i]})
		if b.words.has(comment.Opener) {
			b.log.Fail(b.words.places[comment.Opener], problems.Quoted(comment.Opener)+" starts a comment, so it can be no token",
				`say what the comments are, as in %comment "#"; or write %comment none`)
		}
	}
}

func (b *scannerBuilder) addWords() {
	isReserved := map[string]bool{}
	for _, word := range b.words.inOrder {
		isReserved[word] = chars.IsWord(word) && b.words.standsAlone[word]
	}
	for _, word := range b.reserved {
		b.words.add([]string{word.text}, word.Span)
		isReserved[word.text] = true
	}
	for _, word := range b.unreserved {
		b.checkUnreserved(word)
		isReserved[word.text] = false
	}
	vocabulary := &b.language.vocabulary
	for _, word := range b.words.inOrder {
		p := pattern{kind: word, token: grammar.Token{Word: b.language.grammar.Terminal(word)}}
		switch class := b.classOf(word); {
		case class != nil && !isReserved[word]:
			p.kind = class.Kind
			p.token.Class = b.language.grammar.Terminal(class.Name)
			vocabulary.Unreserved = append(vocabulary.Unreserved, word)
		case chars.IsWord(word):
			vocabulary.Keywords = append(vocabulary.Keywords, word)
		default:
			vocabulary.Symbols = append(vocabulary.Symbols, word)
		}
		b.addLiteral(word, b.words.places[word], p)
	}
}

func (b *scannerBuilder) checkUnreserved(word lexeme) {
	switch {
	case slices.ContainsFunc(b.reserved, func(other lexeme) bool { return other.text == word.text }):
		b.log.Fail(word.Span, problems.Quoted(word.text)+" is also %reserved", "")
	case b.words.has(word.text) && b.classOf(word.text) == nil:
		b.log.Warn(word.Span, problems.Quoted(word.text)+" stays reserved, since it could be no other token", "")
	}
}

// classOf returns the class that matches the whole of a word, or nil.
func (b *scannerBuilder) classOf(word string) *Class {
	number, end := b.table.classMatcher.In(word)(0)
	if end < len(word) {
		return nil
	}
	return &b.language.vocabulary.Classes[number]
}

func (b *scannerBuilder) addClasses() {
	for i := range b.language.vocabulary.Classes {
		class := &b.language.vocabulary.Classes[i]
		token := grammar.Token{Class: b.language.grammar.Terminal(class.Name)}
		b.add(class.expr, pattern{class: class, kind: class.Kind, token: token})
	}
}

// addBlanks matches them one by one, so that a %token for a line end is as long, and wins.
func (b *scannerBuilder) addBlanks() {
	for _, blank := range " \t\r\n" {
		b.addLiteral(string(blank), syntax.Span{}, pattern{})
	}
}

func (b *scannerBuilder) findExamples() {
	for i := range b.language.vocabulary.Classes {
		class := &b.language.vocabulary.Classes[i]
		b.language.findExamples(class, nil)
		if len(class.usual) == 0 {
			b.log.Fail(class.place, fmt.Sprintf("no text is ever scanned as %s", problems.Quoted(class.Name)),
				"all that it matches is a quoted word, a comment, or of an earlier %token")
		}
	}
}

// ClassesOfUnreserved returns the class of each unreserved word, such as "id" for "main".
func (l *Language) ClassesOfUnreserved() map[string]string {
	classes := map[string]string{}
	for _, word := range l.vocabulary.Unreserved {
		if p := l.patternOf(word); p != nil && p.token.Class != grammar.NoTerminal {
			classes[word] = l.grammar.Word(p.token.Class)
		}
	}
	return classes
}

// Analyse says whether one token of lookahead is enough for the language's rules.
func (l *Language) Analyse() grammar.Analysis { return l.grammar.Analyse(l.ClassesOfUnreserved()) }
