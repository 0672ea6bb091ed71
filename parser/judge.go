package parser

import (
	"minijava/parser/internal/expect"
	"minijava/scanner"
	"minijava/syntax"
)

// A judge is the parser as a [repair.Judge], whose comments say what each method does.
type judge struct{ parser *parser }

func newJudge(source *syntax.Source, dialect syntax.Dialect) judge {
	return judge{newParser(source, Options{Dialect: dialect, SkipTree: true})}
}

func (j judge) Judge(tokens []syntax.Token) (*expect.Failure, []expect.Use) {
	p := j.parser
	p.input.fill(tokens)
	p.parse()
	return p.failure, p.uses
}

func (j judge) Tree(tokens []syntax.Token) *syntax.Program {
	p := j.parser
	p.input.fill(tokens)
	p.keepsTree = true
	program := p.parse()
	p.keepsTree = false
	return program
}

func (j judge) Skim(tokens []syntax.Token, rest *scanner.Scanner) syntax.Offset {
	p := j.parser
	p.input.fill(tokens)
	p.input.scanner = rest
	p.stopsAtUseAfter = tokens[len(tokens)-1].End
	p.parse()
	p.stopsAtUseAfter = never
	if p.failure != nil {
		return p.failure.Token.Start
	}
	return p.token.Start
}
