package stages

import (
	"slices"
	"strings"
	"unicode/utf8"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
)

// A lexicalPlanner proposes texts for the scanner's stages. The language's own scanner
// says what is in each, and one that needs a later stage is left out.
type lexicalPlanner struct {
	language.Language
	Lexicon
	stages []Stage
	seen   map[string]bool
}

func lexicalStages(l language.Language) []Stage {
	p := &lexicalPlanner{Language: l, Lexicon: LexiconOf(l), seen: map[string]bool{}}
	for number, plan := range []func(){p.singleTokens, p.longestMatch, p.comments, p.recovery} {
		p.stages = append(p.stages, Stage{Number: SingleTokens + number, Command: PrintTokens})
		plan()
		if stage := &p.stages[number]; len(stage.Tests) == 0 {
			stage.Tests = p.stages[0].Tests[:1] // There is nothing to do, but a suite needs a test.
		}
	}
	return p.stages
}

func (p *lexicalPlanner) singleTokens() {
	symbols := slices.Clone(p.Symbols)
	if i := slices.Index(symbols, "("); i > 0 {
		symbols[i] = symbols[0]
		symbols[0] = "("
	}
	if len(symbols) > 0 {
		first := symbols[0]
		last := symbols[len(symbols)-1]
		p.add("one symbol", first)
		p.add("blanks around a symbol", "  "+first+" ")
		p.add("a tab is one column", first+"\t"+last)
		p.add("lines", first+"\n "+last+"\n\n"+first)
		p.add("the line ends of Windows", first+"\r\n "+last)
		p.add("no blank between two symbols", first+last)
		p.add("every symbol", strings.Join(symbols, " "))
	}
	p.add("an empty text", "")
	p.add("only blanks", " \t ")
}

func (p *lexicalPlanner) longestMatch() {
	for _, operator := range p.Operators {
		p.add("the symbol "+operator, operator)
	}
	for _, operator := range p.Operators {
		first, size := utf8.DecodeRuneInString(operator)
		p.add("a blank within "+operator, operator[:size]+" "+operator[size:])
		p.add("the longest match", operator+string(first))
		p.add("the longest match", operator+operator[size:])
	}
	for _, class := range p.Classes {
		p.add(class.Kind, p.Grammar().Spell([]string{class.Name}, nil)[0])
		p.add("more of the kind "+class.Kind, strings.Join(class.Examples, " "))
	}
	for _, keyword := range p.Keywords[:min(2, len(p.Keywords))] {
		p.add("a keyword", keyword)
		p.add("a name that starts with a keyword", keyword+"s "+keyword+"1 "+keyword+"_")
		p.add("a name that ends with a keyword", "a"+keyword)
	}
	p.add("every keyword", strings.Join(p.Keywords, " "))
	p.add("every keyword in capitals", strings.ToUpper(strings.Join(p.Keywords, " ")))
	p.add("words that are no keywords", strings.Join(p.Grammar().Vocabulary().Unreserved, " "))
	p.add("a number and then a name", "12ab")
	p.add("there are no negative numbers", "x-1")
	p.add("zeros", "0 10 007")
	p.add("zeros", "0 10")
	p.add("a name may start with _", "_a _")
	p.add("an exponent needs digits", "1e 1e+")
	p.add("a real or a dot", "a.b 1.5.5")
}

func (p *lexicalPlanner) comments() {
	for _, comment := range p.Comments {
		shapes := []string{
			"{token} {open} note\n{token}", "{token} {open} note", "{open}\n{token}",
			"{token}{open} \" ' $ \\ {open}\r\n{token}", "{open} a\n{open} b\n{token}",
		}
		if comment.Closer != "" {
			shapes = []string{
				"{token} {open} note {close} {token}", "{open}{close}{token}", "{token}{open} one\n two {close}{token}",
				"{open} a {close}{open} b {close}{token}", "{open} \" ' $ \\ {close}{token}",
				"{open} a {half} b {half}{close}{token}", "{open}{rest} a {close}{token}",
			}
		}
		if comment.Nests {
			shapes = append(shapes,
				"{open} a {open} b {close} c {close}{token}", "{open} {open} {open} {close} {close} {close}{token}",
				"{open} a {open}{rest} b {close} c {close}{token}",
			)
		}
		for _, shape := range shapes {
			p.add("a comment that starts with "+comment.Opener, p.shaped(shape, comment))
		}
	}
}

// shaped fills in a shape. {half} is the first character of the closer, and {rest} is what follows that.
// With Java's comments, "{open}{rest} a {half}{close}{token}" gives "/*/ a **/;".
func (p *lexicalPlanner) shaped(shape string, comment grammarfile.Comment) string {
	_, size := utf8.DecodeRuneInString(comment.Closer)
	placeholders := strings.NewReplacer("{token}", p.someToken(), "{open}", comment.Opener, "{close}", comment.Closer,
		"{half}", comment.Closer[:size], "{rest}", comment.Closer[size:])
	return placeholders.Replace(shape)
}

func (p *lexicalPlanner) someToken() string {
	if slices.Contains(p.Symbols, ";") {
		return ";"
	}
	candidates := slices.Concat(p.Keywords, p.Symbols, p.Operators)
	for _, class := range p.Classes {
		candidates = append(candidates, class.Examples...)
	}
	return append(candidates, "")[0]
}

func (p *lexicalPlanner) recovery() {
	token := p.someToken()
	isLegal := func(c string) bool { return len(scan(p.Language, c).errors) == 0 }
	illegal := slices.DeleteFunc(strings.Fields("# $ @ ? ~ ^ `"), isLegal) // Beyond ASCII, flex would count bytes.
	if len(illegal) > 0 {
		p.add("an illegal character", illegal[0])
		p.add("the scanner goes on after an error", token+" "+illegal[0]+" "+token)
		p.add("two errors", illegal[0]+" "+token+"\n"+illegal[len(illegal)-1]+" "+token)
	}
	for _, half := range p.LoneHalves {
		p.add("half of "+half+half, token+" "+half+" "+token)
	}
	if p.ReadsByHand(grammarfile.Integers) {
		p.add("an integer with a leading zero", "007")
	}
	p.quotes(token, illegal)
	for _, comment := range p.Comments {
		p.runawayComments(comment)
	}
}

func (p *lexicalPlanner) quotes(token string, illegal []string) {
	if p.HasStrings {
		for _, text := range []string{`"text"`, `"" "a b"`, `"\b\t\n\f\r\"\'\\"`, `"/* // #"`} {
			p.add("a string", text+" "+token)
		}
		p.add("a string ends at its closing quote", `"a" `+token+` "b" `+token)
		p.add("an unknown escape", `"a\qb" `+token)
		p.add("a runaway string", token+` "text`)
		p.add("a runaway string ends with its line", `"text`+"\n"+token)
	}
	if p.HasCharacters {
		p.add("characters", `'a' ' ' '"'`)
		p.add("escapes", `'\n' '\'' '\\'`)
		p.addErrors("an empty character", `''`, nil)
	}
	if p.RefusesStrings {
		p.addErrors("a string is one error, whatever it holds", token+` "a `+illegal[0], []string{"1:3: error"})
		afterClosed := []string{"1:1: error" + optional, "1:5: error"} // A closed string may be left to the parser.
		p.addErrors("a string ends at its closing quote", `"a" `+illegal[0], afterClosed)
		places := []string{"1:1: error", "2:1: error"}
		p.addErrors("a runaway string ends with its line", `"text`+"\n"+illegal[0], places)
	}
}

func (p *lexicalPlanner) runawayComments(comment grammarfile.Comment) {
	if comment.Closer == "" {
		return
	}
	p.add("a comment that is never closed", p.shaped("{token} {open} note", comment))
	if comment.Nests {
		p.add("one closer for two comments", p.shaped("{open} a {open} b {close}", comment))
	} else if comment.Opener != comment.Closer {
		before := p.shaped("{open} a ", comment)
		column := utf8.RuneCountInString(before) + 1
		p.addWarning("an opener within a comment", before+p.shaped("{open} b {open} c {close} {token}", comment), column)
	}
}
