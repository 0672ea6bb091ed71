// Package antlr reads grammars for ANTLR 4.
//
//	antlr.go        the files, and which token a text in quotes stands for
//	rules.go        the parser's rules
//	tokens.go       the lexer's rules
//	precedence.go   the order of alternatives, as levels
package antlr

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/foreign"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/syntax/grammar"
)

// A joint is what all the files of a grammar say together.
type joint struct {
	*foreign.Grammar
	isDefined   map[string]bool
	literals    []foreign.Word // in the parser's rules
	wildcards   []wildcard
	groupsRight map[choiceAt]bool

	isRestricted       bool // to the tokens of the lexer, as a parser grammar is
	literalsIgnoreCase bool
}

// A choiceAt is the numbers of a rule and of one of its choices.
type choiceAt struct{ rule, choice int }

type reader struct {
	*foreign.Cursor
	*joint
	mode        string
	ignoresCase bool
	imports     []foreign.Word
	name        string
}

// Read reads a combined grammar, or a parser and a lexer, with any that they import.
func Read(files []*foreign.Cursor) *foreign.Grammar {
	j := &joint{Grammar: foreign.NewGrammar(), isDefined: map[string]bool{}, groupsRight: map[choiceAt]bool{}}
	j.Lexer = &foreign.Lexer{}
	var readers []*reader
	for _, c := range files {
		c.Signs = []string{"->", "..", "+=", "::", "=>"}
		r := &reader{Cursor: c, joint: j, mode: foreign.FirstMode}
		r.header()
		readers = append(readers, r)
	}
	for _, r := range importersFirst(readers) {
		r.rules()
	}
	j.nameLiterals()
	j.fillWildcards()
	j.findLevels(files[0])
	return j.Grammar
}

// importersFirst puts the files in the order in which their rules count, and sees that none is missing.
func importersFirst(readers []*reader) []*reader {
	isImported := map[string]int{}
	for _, r := range readers {
		for _, name := range r.imports {
			isImported[name.Text] = 1
			if !slices.ContainsFunc(readers, func(other *reader) bool { return other.name == name.Text }) {
				r.Stop(name.Span, "this grammar is imported, but not given", "add its file, after a comma")
			}
		}
	}
	slices.SortStableFunc(readers, func(a, b *reader) int { return isImported[a.name] - isImported[b.name] })
	return readers
}

// Header = [ "lexer" | "parser" ] "grammar" name ";" { Prequel } .
func (r *reader) header() {
	if r.At("parser") {
		r.isRestricted = true
	}
	r.Got("lexer", "parser")
	r.Want("grammar")
	r.name = r.WantName().Text
	r.Want(";")
	for r.prequel() {
	}
}

// Prequel = ( "options" | "tokens" | "channels" | "@" name ) block | "import" name { "," name } ";" .
func (r *reader) prequel() (isFound bool) {
	switch {
	case r.Got("options"):
		r.ignoresCase = r.options(r.ignoresCase)
	case r.At("tokens", "channels") && r.Second().Text == "{":
		r.tokenList()
	case r.At("@"):
		r.namedAction()
	case r.Got("import"):
		for more := true; more; more = r.Got(",") {
			r.imports = append(r.imports, r.WantName())
		}
		r.Want(";")
	default:
		return false
	}
	return true
}

// options returns whether letter case is ignored after them.
func (r *reader) options(ignoredCase bool) bool {
	block := r.Bracketed("{", "}")
	if option, isOld := r.Find(block, "output", "backtrack", "memoize", "k", "ASTLabelType"); isOld {
		r.refuseVersion3(option)
	}
	if option, isFound := r.Find(block, "superClass"); isFound {
		r.Warn(option.Span, "this class is never run", "if it adds or drops tokens, verdicts may differ from ANTLR's")
	}
	if _, isSet := r.Find(block, "caseInsensitive"); isSet {
		return foreign.Has(block.Text, `caseInsensitive\s*=\s*true`)
	}
	return ignoredCase
}

func (r *reader) refuseVersion3(sign foreign.Word) {
	r.Stop(sign.Span, "this is a grammar for ANTLR 3, and we read only ANTLR 4",
		"take out its '^', '!', '=>', rewrites and options, and write '-> skip' for what the lexer hides")
}

func (r *reader) tokenList() {
	areTokens := r.Next().Text == "tokens"
	r.Want("{")
	for r.Peek().IsName() {
		if name := r.Next(); areTokens {
			r.Declare(name)
		}
		r.Got(",")
	}
	if r.At("=", ";") {
		r.refuseVersion3(r.Peek())
	}
	r.Want("}")
}

// NamedAction = "@" name [ "::" name ] block .
func (r *reader) namedAction() {
	r.Want("@")
	for more := true; more; more = r.Got("::") {
		r.WantName()
	}
	if method, isFound := r.Find(r.Bracketed("{", "}"), "nextToken", "emit"); isFound {
		r.Warn(method.Span, "this code is never run, and it could add or drop tokens", "")
	}
}

// Rules = { Prequel | "mode" name ";" | ParserRule | TokenRule } .
func (r *reader) rules() {
	for !r.AtEnd() {
		switch {
		case r.prequel():
		case r.At("mode") && r.Second().IsName():
			r.Next()
			r.mode = modeNamed(r.Next().Text)
			r.Want(";")
		case r.At("fragment") || isTokenName(r.Peek().Text):
			r.tokenRule()
		default:
			r.parserRule()
		}
	}
}

func isTokenName(name string) bool { return strings.IndexFunc(name, unicode.IsUpper) == 0 }

// isFirstDefinition is false for an imported rule that is overridden.
func (j *joint) isFirstDefinition(name foreign.Word) bool {
	wasDefined := j.isDefined[name.Text]
	j.isDefined[name.Text] = true
	return !wasDefined
}

// nameLiterals gives each text in quotes the token whose rule is just that text. If there is none, then
// in a combined grammar it is a token of its own, and wins over all the others.
func (j *joint) nameLiterals() {
	kinds := map[string]string{}
	for _, rule := range slices.Backward(j.Lexer.Rules) {
		if rule.Pattern.Form == foreign.Letters && !rule.IsFragment {
			kinds[string(rule.Pattern.Text)] = rule.Name.Text
		}
	}
	var implied []foreign.TokenRule
	for _, literal := range j.literals {
		text := chars.Unquote(literal.Text)
		if kinds[string(text)] == "" && !j.isRestricted {
			kinds[string(text)] = lexicon.LiteralKind(text)
			implied = append(implied, foreign.TokenRule{
				Name: foreign.Word{Span: literal.Span}, Pattern: foreign.Pattern{Form: foreign.Letters, Text: text},
				Returns: kinds[string(text)], IgnoresCase: j.literalsIgnoreCase,
			})
		}
		j.Aliases[literal.Text] = kinds[string(text)]
	}
	j.Lexer.Rules = append(implied, j.Lexer.Rules...)
}

// A wildcard is '.' or '~X' in a parser's rule. It can be filled in only once all the tokens are known.
type wildcard struct {
	group  *ebnf.Group
	except ebnf.Expression
}

func (j *joint) fillWildcards() {
	const mostChoices = 20_000 // The limit on symbols is lower, and words the error.
	choices := 0
	for _, w := range j.wildcards {
		isTaken := map[string]bool{"": true}
		for e := range grammar.Walk(w.except) {
			isTaken[j.TokenFor(grammar.NameOf(e))] = true
		}
		var tokens ebnf.Alternative
		for _, rule := range j.Lexer.Rules {
			if !isTaken[rule.Returns] {
				isTaken[rule.Returns] = true
				tokens = append(tokens, foreign.Use(foreign.Word{Span: rule.Name.Span, Text: rule.Returns}))
			}
		}
		w.group.Body = tokens
		if choices += len(tokens); choices > mostChoices {
			return
		}
	}
}
