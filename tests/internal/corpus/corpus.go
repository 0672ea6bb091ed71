// Package corpus loads folders of programs for tests and measurements, and
// damages them as a student's fingers might.
package corpus

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"minijava/parser"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

// Load returns the text of every .java file below the folders that is valid in
// the dialect and has any tokens, in a fixed order.
func Load(dialect syntax.Dialect, folders ...string) ([]string, error) {
	var programs []string
	for _, folder := range folders {
		err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || filepath.Ext(path) != ".java" {
				return err
			}
			contents, err := os.ReadFile(path)
			result := parser.Parse(path, string(contents), parser.Options{Dialect: dialect})
			if result.Status == reporter.Valid && len(result.Program.Classes) > 0 {
				programs = append(programs, result.Source.Text())
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	if len(programs) == 0 {
		return nil, fmt.Errorf("no valid %s program in %q", dialect, folders)
	}
	return programs, nil
}

// Tokens returns the tokens of text, without the EOT.
func Tokens(text string, dialect syntax.Dialect) []syntax.Token {
	var tokens []syntax.Token
	s := scanner.New(syntax.NewSource("", text), nil, scanner.Options{Dialect: dialect})
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		tokens = append(tokens, token)
	}
	return tokens
}

// IsValid reports whether text is a program of the dialect.
func IsValid(text string, dialect syntax.Dialect) bool {
	return parser.Parse("", text, parser.Options{
		Dialect: dialect, SkipTree: true, SkipRecovery: true, MaxErrors: 1,
	}).Status == reporter.Valid
}
