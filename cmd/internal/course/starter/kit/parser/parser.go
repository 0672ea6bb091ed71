// Package parser checks tokens against the grammar, by recursive descent.
// It has one function for each rule, with the rule as its comment.
//
// Each function starts with the first token of its rule in p.token, and must leave
// the first token after it there. This file is given.
package parser

import (
	"fmt"

	"minijava/cmd/internal/course/starter/kit/reporter"
	"minijava/cmd/internal/course/starter/kit/scanner"
	"minijava/cmd/internal/course/starter/kit/syntax"
)

type parser struct {
	scanner *scanner.Scanner
	token   syntax.Token
	errors  *reporter.ErrorReporter
	// if peeks

	scanned []syntax.Token // every token so far, and those that peek has seen
	index   int            // of token in that
	// fi
	// if tries-ahead

	trying int // how many calls of lookingAt are under way
	// fi
}

// if tree

// Parse reads a program. If errors.HasErrors() afterwards, the program is invalid.
func Parse(text string, errors *reporter.ErrorReporter) (program *syntax.Program) {
	run(text, errors, func(p *parser) { program = p.program() })
	return program
}

// fi
// insert parse
// inserted

// stop is what fail panics with, to leave every rule at once.
type stop struct{}

func run(text string, errors *reporter.ErrorReporter, startRule func(*parser)) {
	defer func() {
		if r := recover(); r != nil && r != (stop{}) {
			panic(r)
		}
	}()
	p := &parser{scanner: scanner.New(text, errors), errors: errors}
	p.token = p.scanner.Scan()
	// if peeks
	p.scanned = append(p.scanned, p.token)
	// fi
	startRule(p)
	if !p.at(syntax.EOT) {
		p.fail("the end of the text")
	}
}

// at reports whether the current token is of one of the kinds.
func (p *parser) at(kinds ...syntax.Kind) bool {
	for _, kind := range kinds {
		if p.token.Kind == kind {
			return true
		}
	}
	return false
}

// next accepts the current token, whatever it is, and returns it.
func (p *parser) next() syntax.Token {
	accepted := p.token
	// if tries-ahead
	if p.trying == 0 {
		p.errors.TookToken()
	}
	// fi
	// insert took
	// inserted
	// if peeks
	p.index++
	p.token = p.peek(0)
	// fi
	// insert scan
	// inserted
	return accepted
}

// if peeks

// peek returns a later token: 1 is the one after the current token. Use it where one token cannot choose.
func (p *parser) peek(distance int) syntax.Token {
	for len(p.scanned) <= p.index+distance {
		p.scanned = append(p.scanned, p.scanner.Scan())
	}
	return p.scanned[p.index+distance]
}

// fi

// if tries-ahead

// lookingAt reports whether some code can parse what comes next. It accepts nothing, and reports no syntax error.
func (p *parser) lookingAt(parse func()) (fits bool) {
	start := p.index
	p.trying++
	defer func() {
		p.trying--
		p.index = start
		p.token = p.peek(0)
		if r := recover(); r != nil && r != (stop{}) {
			panic(r)
		}
	}()
	parse()
	return true
}

// fi

// if unreserved

// atName reports whether the current token is a word that a rule spells out, but that is no keyword.
func (p *parser) atName(spelling string) bool { return p.token.Spelling == spelling }

// wantName accepts the current token, which must be that word.
func (p *parser) wantName(spelling string) {
	if !p.atName(spelling) {
		p.fail(fmt.Sprintf("%q", spelling))
	}
	p.next()
}

// fi

// got accepts the current token if it is of the given kind. Use it for [ ] and { }.
func (p *parser) got(kind syntax.Kind) bool {
	if !p.at(kind) {
		return false
	}
	p.next()
	return true
}

// want accepts the current token, which must be of one of the kinds, and returns it.
func (p *parser) want(kinds ...syntax.Kind) syntax.Token {
	if !p.at(kinds...) {
		expected := fmt.Sprintf("%q", kinds[0])
		for _, kind := range kinds[1:] {
			expected += fmt.Sprintf(" or %q", kind)
		}
		p.fail(expected)
	}
	return p.next()
}

// fail reports a syntax error at the current token, and stops the parse: it never returns.
func (p *parser) fail(expected string) {
	// if tries-ahead
	if p.trying > 0 {
		panic(stop{})
	}
	// fi
	found := fmt.Sprintf("%q", p.token.Spelling)
	if p.at(syntax.EOT) {
		found = "the end of the text"
	}
	p.errors.Error(p.token.Position, "expected "+expected+" but found "+found)
	panic(stop{})
}

// toDo is what a gap panics with, until you have filled it.
func toDo(function string, stage int) reporter.ToDo {
	return reporter.ToDo{Function: function, Stage: stage}
}

// if by-hand
// gap 7: once nothing calls this any more, you can delete it.
// end: func stopAt(gap reporter.ToDo) { panic(gap) }
// fi
