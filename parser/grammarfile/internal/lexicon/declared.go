package lexicon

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

// A Word is a terminal, with the place where it first stands.
type Word struct {
	syntax.Span
	Text        string
	StandsAlone bool // in some rule, and not only within a longer terminal
}

// Declarations are what a grammar with no scanner of its own says of its tokens.
type Declarations struct {
	Words                []Word // of the rules
	Reserved, Unreserved []Word
	Classes              []*Class // of two that match a text, the earlier wins
	Comments             []Comment
	IgnoresCase          bool   // in every word and class
	InAnyCase            []Word // the words in which it does
}

// Lexicon builds the scanner for a grammar. The result is of no use if the log has an error.
func (d Declarations) Lexicon(g *grammar.Grammar, log problems.Log) *Lexicon {
	b := scannerBuilder{Declarations: d, grammar: g, log: log, table: &tokenTable{}}
	l := &Lexicon{Vocabulary: Vocabulary{Comments: d.Comments}, IgnoresCase: d.IgnoresCase, scanner: b.table}
	b.lexicon = l
	for _, class := range d.Classes {
		if d.IgnoresCase {
			class.expr = class.expr.InAnyCase()
		}
		l.Classes = append(l.Classes, *class)
		b.classExprs = append(b.classExprs, class.expr)
	}
	names := l.classWith(Names)
	b.table.hasUsualNames = names != nil && names.Pattern == ""
	b.table.classMatcher = b.compile(b.classExprs)
	if b.table.classMatcher == nil {
		return l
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
	return l
}

// indexOf returns -1 if none of the words has that text.
func indexOf(text string, words []Word) int {
	return slices.IndexFunc(words, func(w Word) bool { return w.Text == text })
}

type scannerBuilder struct {
	Declarations
	grammar    *grammar.Grammar
	log        problems.Log
	lexicon    *Lexicon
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

func (b *scannerBuilder) add(expr *automata.Expr, p Pattern) {
	b.exprs = append(b.exprs, expr)
	b.table.patterns = append(b.table.patterns, p)
}

func (b *scannerBuilder) addLiteral(text string, place syntax.Span, p Pattern) {
	expr, err := automata.Literal(text)
	if err != nil {
		b.log.Fail(place, err.Error(), "")
		return
	}
	if b.IgnoresCase || indexOf(text, b.InAnyCase) >= 0 {
		expr = expr.InAnyCase()
	}
	b.add(expr, p)
}

func (b *scannerBuilder) addComments() {
	for i, comment := range b.lexicon.Comments {
		b.addLiteral(comment.Opener, comment.Place, Pattern{comment: &b.lexicon.Comments[i]})
		if at := indexOf(comment.Opener, b.Words); at >= 0 {
			b.log.Fail(b.Words[at].Span, problems.Quoted(comment.Opener)+" starts a comment, so it can be no token",
				`say what the comments are, as in %comment "#"; or write %comment none`)
		}
	}
}

func (b *scannerBuilder) addWords() {
	isReserved := map[string]bool{}
	for _, word := range b.Words {
		isReserved[word.Text] = chars.IsWord(word.Text) && word.StandsAlone
	}
	for _, word := range b.Reserved {
		if _, isKnown := isReserved[word.Text]; !isKnown {
			b.Words = append(b.Words, word)
		}
		isReserved[word.Text] = true
	}
	for _, word := range b.Unreserved {
		b.checkUnreserved(word)
		isReserved[word.Text] = false
	}
	for _, word := range b.InAnyCase {
		if indexOf(word.Text, b.Words) < 0 {
			b.log.Warn(word.Span, problems.Quoted(word.Text)+" is no word of this grammar", "spell it as the rules do")
		}
	}
	vocabulary := &b.lexicon.Vocabulary
	for _, w := range b.Words {
		word := w.Text
		p := Pattern{Kind: word, Terminals: grammar.Token{Word: b.grammar.Terminal(word)}}
		switch class := b.classOf(word); {
		case class != nil && !isReserved[word]:
			p.Kind = class.Kind
			p.Terminals.Class = b.grammar.Terminal(class.Name)
			vocabulary.Unreserved = append(vocabulary.Unreserved, word)
		case chars.IsWord(word):
			vocabulary.Keywords = append(vocabulary.Keywords, word)
		default:
			vocabulary.Symbols = append(vocabulary.Symbols, word)
		}
		b.addLiteral(word, w.Span, p)
	}
}

func (b *scannerBuilder) checkUnreserved(word Word) {
	switch {
	case indexOf(word.Text, b.Reserved) >= 0:
		b.log.Fail(word.Span, problems.Quoted(word.Text)+" is also %reserved", "")
	case indexOf(word.Text, b.Words) >= 0 && b.classOf(word.Text) == nil:
		b.log.Warn(word.Span, problems.Quoted(word.Text)+" stays reserved, since it could be no other token", "")
	}
}

// classOf returns the class that matches the whole of a word, or nil.
func (b *scannerBuilder) classOf(word string) *Class {
	number, end := b.table.classMatcher.In(word)(0)
	if end < len(word) {
		return nil
	}
	return &b.lexicon.Classes[number]
}

func (b *scannerBuilder) addClasses() {
	for i := range b.lexicon.Classes {
		class := &b.lexicon.Classes[i]
		token := grammar.Token{Class: b.grammar.Terminal(class.Name)}
		b.add(class.expr, Pattern{class: class, Kind: class.Kind, Terminals: token})
	}
}

// addBlanks matches them one by one, so that a %token for a line end is as long, and wins.
func (b *scannerBuilder) addBlanks() {
	for _, blank := range " \t\r\n" {
		b.addLiteral(string(blank), syntax.Span{}, Pattern{})
	}
}

func (b *scannerBuilder) findExamples() {
	for i := range b.lexicon.Classes {
		class := &b.lexicon.Classes[i]
		b.lexicon.findExamples(class, nil)
		if len(class.usual) == 0 {
			b.log.Fail(class.Place, fmt.Sprintf("no text is ever scanned as %s", problems.Quoted(class.Name)),
				"all that it matches is a quoted word, a comment, or of an earlier %token")
		}
	}
}
