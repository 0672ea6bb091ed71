package language

import (
	"io"
	"slices"

	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
)

// A file is the language of a grammar file.
type file struct{ *grammarfile.Language }

// OfGrammar returns what a grammar file describes as a language.
func OfGrammar(l *grammarfile.Language) Language { return file{l} }

func (f file) String() string { return f.Source().Name() }

func (file) Facts() Facts { return Facts{Extension: "txt"} }

func (f file) Parse(name, contents string, options parser.Options) Result {
	if options.Trace != nil {
		f.Trace(options.Trace, name, contents)
	}
	parsed := f.Language.Parse(name, contents, grammarfile.Options{
		MaxErrors:        options.MaxErrors,
		WarningsAsErrors: options.WarningsAsErrors,
		Pedantic:         options.Pedantic,
		SkipTree:         options.SkipTree,
		SkipRecovery:     options.SkipRecovery,
	})
	result := Result{Report: parsed.Report}
	nodes := func(yield func(Node) bool) { walk(parsed.Source, parsed.Tree, 0, yield) }
	result.WriteTree = func(w io.Writer, format TreeFormat) error {
		switch format {
		case JSON:
			return dump.ParseJSON(w, parsed.Source, parsed.Tree)
		case Shape:
			return writeShape(w, f, parsed.Source, nodes)
		case DOT:
			return dump.ParseDOT(w, parsed.Source, parsed.Tree)
		}
		return dump.ParseText(w, parsed.Source, parsed.Tree)
	}
	if parsed.Status == reporter.Valid && !options.SkipTree {
		result.Nodes = nodes
	}
	return result
}

// walk reports whether more nodes are wanted.
func walk(source *syntax.Source, parsed dump.ParseNode, depth int, yield func(Node) bool) bool {
	node := Node{Span: parsed.Span, Depth: depth, Kind: parsed.Kind}
	if parsed.IsToken && source.Spelling(parsed.Span) != parsed.Kind {
		node.Text = source.Spelling(parsed.Span)
	}
	isWanted := yield(node)
	for _, child := range parsed.Children {
		isWanted = isWanted && walk(source, child, depth+1, yield)
	}
	return isWanted
}

var stylesOfRoles = map[grammarfile.Role]Style{
	grammarfile.Integers: Number, grammarfile.Reals: Number, grammarfile.Strings: Quoted, grammarfile.Characters: Quoted,
}

func (f file) StyleOf(kind string) Style {
	vocabulary := f.Vocabulary()
	for _, class := range vocabulary.Classes {
		if class.Kind == kind {
			return stylesOfRoles[class.Role]
		}
	}
	if slices.Contains(vocabulary.Keywords, kind) {
		return Keyword
	}
	return Plain
}

func (file) Precedence(string) int { return 0 }

// Split returns none, since nothing says where a program of any grammar can be cut.
func (file) Split(string, int) []string { return nil }

func (f file) Grammar() *grammarfile.Language { return f.Language }
