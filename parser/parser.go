package parser

import (
	"math"

	"minijava/parser/internal/expect"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A parser holds what the rules share: the current token, and the means to move on from it.
type parser struct {
	token       syntax.Token  // the current one
	previousEnd syntax.Offset // of the last one accepted
	input       tokenBuffer   // the tokens after the current one

	features   feature.Set
	owesReturn bool // the current method has a result, and its closing return is still to come
	depth      int  // of nesting

	source    *syntax.Source
	keepsTree bool
	slabs     slabs
	tracer    *tracer // nil unless the descent is to be printed

	warnings *reporter.ErrorReporter // nil unless this is the strict pass

	uses            []expect.Use  // of features that the dialect lacks
	stopsAtUseAfter syntax.Offset // a use that ends later than this is a failure
	failure         *expect.Failure
	ownFailure      expect.Failure // backs failure, so that failing allocates nothing
}

// Offsets before and after any source.
const (
	always = -1
	never  = math.MaxInt32
)

func newParser(source *syntax.Source, options Options) *parser {
	p := &parser{
		source:          source,
		features:        options.Dialect.Features(),
		keepsTree:       !options.SkipTree,
		stopsAtUseAfter: never,
	}
	if options.Trace != nil {
		p.tracer = &tracer{out: options.Trace, source: source}
	}
	return p
}

// parse reads the input as a program. Error recovery calls it many times on one parser.
func (p *parser) parse() *syntax.Program {
	p.failure = nil
	p.uses = p.uses[:0]
	p.owesReturn = false
	p.previousEnd = 0
	p.token = p.input.peek(1)
	p.input.take()
	return p.program()
}

// want accepts the current token, which must be of the given kind.
func (p *parser) want(kind syntax.Kind) {
	if !p.at(kind) {
		p.fail(expect.Token(kind))
	}
	if p.tracer != nil {
		p.tracer.accept(p.token)
	}
	p.previousEnd = p.token.End
	if p.input.isEmpty() {
		p.token = p.input.scanner.Scan()
	} else {
		p.token = p.input.take()
	}
}

// next accepts the current token, whatever it is.
func (p *parser) next() { p.want(p.token.Kind) }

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

// name accepts the current token, which must be a name.
func (p *parser) name() syntax.Ident {
	if !p.atName() {
		p.fail(expect.Name)
	}
	span := p.token.Span
	p.next()
	return syntax.Ident{Span: span, Name: p.spelling(span)}
}

func (p *parser) atName() bool { return p.at(syntax.Identifier) || p.token.Kind.IsFixedName() }

// fail records the first failure and cuts the input off there. Every rule then
// sees EOT and returns, so no rule has to check for errors.
func (p *parser) fail(expected expect.Expectation) {
	if p.failure != nil {
		return
	}
	p.ownFailure = expect.Failure{Token: p.token, Unread: len(p.input.waiting), Expected: expected}
	p.failure = &p.ownFailure
	if p.tracer != nil {
		p.tracer.stop(p.token, "expected "+expected.String())
	}
	p.token.Kind = syntax.EOT
	p.input.cutOff(p.token)
}

// nest and unnest go around whatever can recur, to keep the call stack bounded.
func (p *parser) nest() {
	p.depth++
	if p.depth > syntax.MaxNesting {
		p.fail(expect.LessNesting)
	}
}

func (p *parser) unnest() { p.depth-- }
