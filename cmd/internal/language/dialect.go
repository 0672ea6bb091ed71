package language

import (
	"io"
	"iter"
	"sync"

	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/grammar"
)

// A dialect is the language of a base and some features.
type dialect struct {
	syntax.Dialect
	asFile func() *grammarfile.Language
}

// OfDialect returns a dialect as a language. That costs nothing until its grammar is asked for.
func OfDialect(d syntax.Dialect) Language {
	return dialect{d, sync.OnceValue(func() *grammarfile.Language { return grammarfile.Of(d) })}
}

func (d dialect) Facts() Facts {
	return Facts{Title: "MiniJava", Extension: "mj", Dialect: &d.Dialect, HasSyntaxTree: true, ScansAsJava: true}
}

func (d dialect) Parse(name, contents string, options parser.Options) Result {
	options.Dialect = d.Dialect
	parsed := parser.Parse(name, contents, options)
	result := Result{Report: parsed.Report, Program: parsed.Program}
	result.WriteTree = func(w io.Writer, format TreeFormat) error {
		switch format {
		case JSON:
			return dump.JSON(w, parsed.Source, parsed.Program)
		case Shape:
			return writeShape(w, d, parsed.Source, nodesOf(parsed.Program))
		case DOT:
			return dump.DOT(w, parsed.Program)
		}
		return dump.Course(w, parsed.Program)
	}
	if parsed.Program != nil {
		result.Nodes = nodesOf(parsed.Program)
	}
	return result
}

func (d dialect) Fix(name, contents string) (string, reporter.Report) {
	return parser.Fix(name, contents, d.Dialect)
}

func nodesOf(program *syntax.Program) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		roles := map[syntax.Node]string{}
		for node, depth := range syntax.Walk(program) {
			kind, text := dump.Describe(node)
			if !yield(Node{Span: node.Bounds(), Depth: depth, Kind: kind, Text: text, Role: roles[node]}) {
				return
			}
			delete(roles, node)
			for _, child := range syntax.AppendChildren(nil, node) {
				roles[child.Node] = child.Role
			}
		}
	}
}

var kindsByName = sync.OnceValue(func() map[string]syntax.Kind {
	kinds := map[string]syntax.Kind{}
	for kind := range syntax.Kinds() {
		kinds[kind.String()] = kind
	}
	return kinds
})

func (dialect) StyleOf(name string) Style {
	switch kind := kindsByName()[name]; {
	case kind == syntax.String || kind == syntax.Character:
		return Quoted
	case kind == syntax.Integer || kind == syntax.Real:
		return Number
	case kind.IsKeyword():
		return Keyword
	}
	return Plain
}

func (dialect) Precedence(operator string) int { return kindsByName()[operator].Precedence() }

func (d dialect) Tokens(source *syntax.Source, errors *reporter.ErrorReporter, pedantic bool) dump.Tokens {
	return func(yield func(string, syntax.Span) bool) {
		s := scanner.New(source, errors, scanner.Options{Dialect: d.Dialect, Pedantic: pedantic})
		for {
			token := s.Scan()
			if !yield(token.Kind.String(), token.Span) || token.Kind == syntax.EOT {
				return
			}
		}
	}
}

func (d dialect) Split(text string, parts int) []string {
	return syntax.SplitAtClasses(text, d.Dialect, parts)
}

func (d dialect) Handout() string { return grammar.Of(d.Dialect).Handout() }

func (d dialect) Grammar() *grammarfile.Language { return d.asFile() }
