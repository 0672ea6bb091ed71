package infer

import (
	"minijava/parser"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// habitsOf returns what all the samples have that is only an option in the dialect.
func habitsOf(samples []*syntax.Source, dialect syntax.Dialect) (habits []string) {
	const fewestSamples = 2
	if len(samples) < fewestSamples {
		return nil
	}
	for _, option := range []struct {
		feature feature.Set
		habit   string
	}{
		{feature.PublicClass, "'public class'"},
		{feature.Imports, "'package' or 'import'"},
		{feature.Throws, "'throws'"},
	} {
		if len(acceptedBy(dialect.Without(option.feature), samples)) == 0 {
			habits = append(habits, option.habit)
		}
	}
	if hasBracesThroughout(samples, dialect) {
		habits = append(habits, "braces around every body of 'if' and 'while'")
	}
	return habits
}

func hasBracesThroughout(samples []*syntax.Source, dialect syntax.Dialect) bool {
	const tooManyForChance = 20
	blocks := 0
	for _, sample := range samples {
		for node := range syntax.Walk(parser.Parse("", sample.Text(), parser.Options{Dialect: dialect}).Program) {
			var body syntax.Stmt
			switch node := node.(type) {
			case *syntax.IfStmt:
				body = node.Then
			case *syntax.WhileStmt:
				body = node.Body
			default:
				continue
			}
			if _, isBlock := body.(*syntax.Block); !isBlock {
				return false
			}
			blocks++
		}
	}
	return blocks >= tooManyForChance
}
