package parser

import (
	"minijava/parser/internal/expect"
	"minijava/scanner"
	"minijava/syntax"
)

// A parser holds what the grammar functions share: the current token, and the
// means to move on from it.
type parser struct {
	token       syntax.Token
	previousEnd syntax.Offset

	// input is the scanner, or while it has more to do a detour: see input.go.
	input   interface{ Scan() syntax.Token }
	scanner *scanner.Scanner
	queue   []syntax.Token
	peeked  [1]syntax.Token // backs the queue after a peek

	source     *syntax.Source
	dialect    syntax.Dialect
	precedence *[256]int8
	keepsTree  bool
	slabs      slabs
	tracer     *tracer
	depth      int
	failure    *expect.Failure
	ownFailure expect.Failure // backs failure, so that failing allocates nothing
}

func newParser(source *syntax.Source, options Options) *parser {
	p := &parser{source: source, dialect: options.Dialect, precedence: &precedence, keepsTree: !options.SkipTree}
	if options.Dialect == syntax.Appel {
		p.precedence = &appelPrecedence
	}
	if options.Trace != nil {
		p.tracer = &tracer{out: options.Trace, source: source}
	}
	return p
}

func (p *parser) parse() *syntax.Program {
	p.failure = nil
	p.input, p.token = (*detour)(p), p.pull()
	return p.program()
}

// next accepts the current token.
func (p *parser) next() {
	p.previousEnd = p.token.End
	p.token = p.input.Scan()
}

func (p *parser) at(kind syntax.Kind) bool { return p.token.Kind == kind }

// before reports whether a list that ends with closer goes on.
func (p *parser) before(closer syntax.Kind) bool { return !p.at(closer) && !p.at(syntax.EOT) }

// got accepts the current token if it is of the given kind.
func (p *parser) got(kind syntax.Kind) bool {
	if p.token.Kind != kind {
		return false
	}
	p.next()
	return true
}

// want accepts the current token, which must be of the given kind.
func (p *parser) want(kind syntax.Kind) {
	if !p.at(kind) {
		p.fail(expect.Token(kind))
	}
	p.next()
}

func (p *parser) atWord(word syntax.Kind) bool {
	return p.at(word) || p.at(syntax.Identifier) && p.source.Spelling(p.token.Span) == expect.Spell(word)
}

// word accepts the current token, which must be the given word.
func (p *parser) word(word syntax.Kind) syntax.Ident {
	if !p.atWord(word) {
		p.fail(expect.Token(word))
	}
	name := syntax.Ident{Span: p.token.Span, Name: expect.Spell(word)}
	p.next()
	return name
}

// fail records the first failure and cuts the input off there. Every rule then
// sees EOT and returns, so no rule has to check for errors.
func (p *parser) fail(expected expect.Expectation) {
	if p.failure != nil {
		return
	}
	p.ownFailure = expect.Failure{Token: p.token, Unread: len(p.queue), Expected: expected}
	p.failure = &p.ownFailure
	if p.tracer != nil {
		p.tracer.fail(p.token, expected)
	}
	p.token.Kind = syntax.EOT
	p.pushBack(p.token)
}

// nest and unnest go around whatever can recur, to keep the call stack bounded.
func (p *parser) nest() {
	if p.depth++; p.depth > syntax.MaxNesting {
		p.fail(expect.LessNesting)
	}
}

func (p *parser) unnest() { p.depth-- }
