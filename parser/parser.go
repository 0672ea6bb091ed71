package parser

import (
	"math"

	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A parser holds what the grammar functions share: the current token, and the
// means to move on from it.
type parser struct {
	token       syntax.Token
	previousEnd syntax.Offset

	// input is the scanner, or while it has more to do a detour: see input.go.
	input   interface{ Scan() syntax.Token }
	scanner interface{ Scan() syntax.Token }
	queue   []syntax.Token
	peeked  [expect.Lookahead]syntax.Token // backs the queue after a peek

	features   feature.Set
	form       form // of the expression that was parsed last
	owesReturn bool // the current method has a result, and its closing return is still to come
	depth      int

	source    *syntax.Source
	keepsTree bool
	slabs     slabs
	tracer    *tracer

	uses            []expect.Use // of features that the dialect lacks
	stopsAtUseAfter syntax.Offset
	failure         *expect.Failure
	ownFailure      expect.Failure // backs failure, so that failing allocates nothing
}

// Offsets before and after any source.
const always, never = -1, math.MaxInt32

func newParser(source *syntax.Source, options Options) *parser {
	p := &parser{source: source, features: options.Dialect.Features(), keepsTree: !options.SkipTree, stopsAtUseAfter: never}
	if options.Trace != nil {
		p.tracer = &tracer{out: options.Trace, source: source}
	}
	return p
}

func (p *parser) parse() *syntax.Program {
	p.failure, p.uses, p.previousEnd, p.owesReturn = nil, p.uses[:0], 0, false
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
	p.previousEnd, p.token = p.token.End, p.input.Scan() // next, spelt out so that the compiler inlines this
	return true
}

// want accepts the current token, which must be of the given kind.
func (p *parser) want(kind syntax.Kind) {
	if !p.at(kind) {
		p.fail(expect.Token(kind))
	}
	p.next()
}

// name accepts the current token, which must be a name.
func (p *parser) name() syntax.Ident {
	if !p.atName() {
		p.fail(expect.Name)
	}
	token := p.token
	p.next()
	return syntax.Ident{Span: token.Span, Name: p.spelling(token)}
}

func (p *parser) atName() bool { return p.at(syntax.Identifier) || expect.IsWord(p.token.Kind) }

// fail records the first failure and cuts the input off there. Every rule then
// sees EOT and returns, so no rule has to check for errors.
func (p *parser) fail(expected expect.Expectation) {
	if p.failure != nil {
		return
	}
	p.ownFailure = expect.Failure{Token: p.token, Unread: len(p.queue), Expected: expected}
	p.failure = &p.ownFailure
	if p.tracer != nil {
		p.tracer.stop(p.token, "expected "+expected.String())
	}
	p.token.Kind = syntax.EOT
	p.queue, p.input = append(p.peeked[:0], p.token), (*detour)(p)
}

// nest and unnest go around whatever can recur, to keep the call stack bounded.
func (p *parser) nest() {
	if p.depth++; p.depth > syntax.MaxNesting {
		p.fail(expect.LessNesting)
	}
}

func (p *parser) unnest() { p.depth-- }
