package language

import (
	"io"

	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/syntax/dump"
)

// A File is the language of a grammar file.
type File struct{ *grammarfile.Language }

// String is a part of [Language].
func (f File) String() string { return f.Source().Name() }

// Parse is a part of [Language].
func (f File) Parse(name, contents string, options parser.Options) Result {
	result := f.Language.Parse(name, contents, grammarfile.Options{
		MaxErrors:        options.MaxErrors,
		WarningsAsErrors: options.WarningsAsErrors,
		Pedantic:         options.Pedantic,
		SkipTree:         options.SkipTree,
		SkipRecovery:     options.SkipRecovery,
	})
	return Result{result.Report, func(w io.Writer, format TreeFormat) error {
		switch format {
		case JSON:
			return dump.ParseJSON(w, result.Source, result.Tree)
		case DOT:
			return dump.ParseDOT(w, result.Source, result.Tree)
		}
		return dump.ParseText(w, result.Source, result.Tree)
	}}
}

// Split is a part of [Language]. Nothing says where a program of any grammar can be cut.
func (File) Split(string, int) []string { return nil }

// Grammar is a part of [Language].
func (f File) Grammar() *grammarfile.Language { return f.Language }
