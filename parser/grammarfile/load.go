package grammarfile

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"minijava/parser/grammarfile/internal/foreign"
	"minijava/parser/grammarfile/internal/foreign/antlr"
	"minijava/parser/grammarfile/internal/foreign/bison"
	"minijava/parser/grammarfile/internal/foreign/cup"
	"minijava/parser/grammarfile/internal/foreign/javacc"
	"minijava/parser/grammarfile/internal/notation"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/reporter"
)

// A loader finds out what some files are for, and hands them to their reader.
type loader struct {
	fileSet
	log         problems.Log
	hasCodePage bool
	start       string // "" for the files' own

	mayLackScanner bool
}

func newLoader(start string, files []File) *loader {
	l := &loader{fileSet: join(files), log: problems.NewLog(), start: start}
	if len(files) == 1 {
		l.hasCodePage = !utf8.ValidString(files[0].Contents) && !strings.Contains(files[0].Contents, "\x00") // UTF-16 has those.
	}
	return l
}

func (l *loader) read() (*Language, []reporter.Report) {
	file := l.load()
	report := l.log.Finish(l.source)
	if report.Status == reporter.Invalid {
		report.Status = reporter.Unjudged
		return nil, l.split(report)
	}
	return languageOf(file, l.fileSet), l.split(report)
}

// load returns nil if it logs an error.
func (l *loader) load() *notation.File {
	switch b, ok := l.sortFiles(); {
	case !ok:
		return nil
	case b.grammars == nil:
		l.log.Fail(problems.StartOf(*b.scanner), "this is a scanner, and has no grammar",
			"give the parser's file too, as in --grammar=parser.y,lexer.l; 'minijava lex' runs a scanner alone")
		return nil
	case b.tool == ourNotation:
		return l.readOurs(b)
	case b.tool == forANTLR && len(b.grammars) == 1:
		return l.readEither(b)
	default:
		return l.readForeign(b)
	}
}

// readEither is for a file that starts with "grammar Name;". That may be just the title of rules in our notation.
func (l *loader) readEither(b bundle) *notation.File {
	if file := l.readForeign(b); file != nil {
		return file
	}
	if foreign.Has(l.source.Text(), `(?m)^\s*(lexer|parser)\s+grammar\s`) { // "lexer grammar Words;" is no title.
		return nil
	}
	asOurs := *l
	asOurs.log = problems.NewLog()
	file := asOurs.readOurs(b)
	if file != nil {
		l.log = asOurs.log
	}
	return file
}

func (l *loader) readOurs(b bundle) *notation.File {
	input := notation.Input{Source: l.source, Rules: b.grammars[0], Scanner: b.scanner, Start: l.start, HasCodePage: l.hasCodePage}
	return notation.Read(input, l.log)
}

func (l *loader) readForeign(b bundle) *notation.File {
	if matched := l.match(l.runReader(b), b); matched != nil {
		return matched.Convert()
	}
	return nil
}

// match returns nil if there has been an error, or if it logs one.
func (l *loader) match(g *foreign.Grammar, b bundle) *foreign.Converter {
	if !l.log.HasErrors() {
		l.checkParts(g, b)
	}
	if l.log.HasErrors() {
		return nil
	}
	return foreign.Match(g, foreign.Input{Source: l.source, Parser: b.grammars[0], Scanner: b.scanner, Start: l.start})
}

func (l *loader) runReader(b bundle) *foreign.Grammar {
	var files []*foreign.Cursor
	for _, file := range b.grammars {
		files = append(files, foreign.NewCursor(l.source.Text(), file, l.log.ErrorReporter))
	}
	switch b.tool {
	case forBison:
		return bison.Read(files[0])
	case forCUP:
		return cup.Read(files[0])
	case forJavaCC:
		return javacc.Read(files[0])
	}
	return antlr.Read(files)
}

func (l *loader) checkParts(g *foreign.Grammar, b bundle) {
	place := problems.StartOf(b.grammars[0])
	switch hasTokens := g.HasTokens(); {
	case len(g.Rules) == 0 && hasTokens:
		l.log.Fail(place, "this file has only tokens", "give the parser's file too, after a comma")
	case len(g.Rules) == 0:
		l.log.Fail(place, "there is no rule in this file", "")
	case b.scanner == nil && !hasTokens && l.mayLackScanner:
		g.AddStandInScanner()
	case b.scanner == nil && !hasTokens:
		example := map[tool]string{forBison: "parser.y,lexer.l", forCUP: "parser.cup,lexer.flex"}[b.tool]
		l.log.Fail(place, "this grammar for "+string(b.tool)+" needs its scanner, which says what the tokens look like",
			"give both files, as in --grammar="+cmp.Or(example, "MyParser.g4,MyLexer.g4"))
	}
}
