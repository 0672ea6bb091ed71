package grammarfile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/foreign"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/reporter"
	"minijava/scanner/lexgen"
	"minijava/syntax"
)

// A spec is the course's own scanner, for flex or JFlex.
type spec struct {
	text    string
	lexer   *lexgen.Lexer
	inOrder []*kind
	kinds   map[string]*kind // by the scanner's name, as kindNamed spells that
	byWord  map[string]*kind
}

// A kind is what the scanner calls some tokens. If it has few spellings, the rules and
// the messages use those, as in ";" for SEMI. Otherwise it is a class.
type kind struct {
	lexgen.Kind
	words []string
	class *Class

	usual    *pattern
	patterns map[string]*pattern // for the texts that the rules spell out
}

// scannerLine ends the rules. The rest of the file is a spec.
const scannerLine = "%scanner"

func (s *spec) section() string {
	return "\n// The tokens are those of this scanner, in the syntax of flex or JFlex.\n" +
		scannerLine + "\n" + strings.TrimRight(s.text, "\r\n") + "\n"
}

// cutOffScanner returns the part of a file before its %scanner line, and the part after, if it has one.
func (r *reader) cutOffScanner(file syntax.Span) (rules syntax.Span, scanner *syntax.Span) {
	for at, line := range linesOf(r.source.Spelling(file)) {
		if strings.TrimRightFunc(line, chars.IsBlank) == scannerLine {
			end := int(file.Start) + at + len(line)
			start := end + len(chars.PrefixAmong(r.text[end:file.End], "\r\n", "\n", "\r"))
			return syntax.SpanOf(int(file.Start), end-len(line)), &syntax.Span{Start: syntax.Offset(start), End: file.End}
		}
	}
	return file, nil
}

func (r *reader) readSpecAt(file syntax.Span) {
	r.readSpec(r.source.Spelling(file), func(place syntax.Span) syntax.Span {
		return syntax.Span{Start: min(file.Start+place.Start, file.End), End: min(file.Start+place.End, file.End)}
	})
}

// readSpec compiles a scanner. A place in its text is shown where placeOf says.
func (r *reader) readSpec(text string, placeOf func(syntax.Span) syntax.Span) {
	source := syntax.NewSource("", text)
	errors := problems.NewLog()
	lexer, err := lexgen.Compile(source, lexgen.DFA, errors.ErrorReporter)
	for _, d := range errors.Finish(source).Diagnostics {
		d.Span = placeOf(d.Span)
		if d.Code == reporter.NoTokens {
			r.log.Fail(d.Span, "no action of this scanner returns a token", "give the scanner that is built with the parser")
		} else if d.Severity != reporter.Note {
			r.log.Report(d)
		}
	}
	if err != nil {
		r.log.Fail(placeOf(syntax.Span{}), "the tokens are too many or too intricate: "+err.Error(), "")
	}
	if !r.log.HasErrors() {
		r.spec = &spec{text: text, lexer: lexer, kinds: map[string]*kind{}, byWord: map[string]*kind{}}
		r.spec.findKinds()
	}
}

// oneSpelling makes one name of '+', as "return '+'" gives it, and of +, as "return yytext[0]" does.
func oneSpelling(name string) string {
	switch {
	case len(name) > 2 && name[0] == '\'' && name[len(name)-1] == '\'':
		return foreign.LiteralKind(foreign.Unquote(name))
	case utf8.RuneCountInString(name) == 1 && !chars.IsWord(name):
		return foreign.LiteralKind([]rune(name))
	}
	return name
}

// kindNamed returns nil if the scanner was not seen to return it.
func (s *spec) kindNamed(name string) *kind {
	if k := s.kinds[name]; k != nil {
		return k
	}
	return s.kinds[oneSpelling(name)]
}

func (s *spec) findKinds() {
	for _, found := range s.lexer.Survey() {
		found.Name = oneSpelling(found.Name)
		if s.kinds[found.Name] == nil {
			s.kinds[found.Name] = &kind{Kind: found, patterns: map[string]*pattern{}}
			s.inOrder = append(s.inOrder, s.kinds[found.Name])
		}
	}
	for _, k := range s.inOrder {
		s.spell(k)
	}
	for i, k := range s.inOrder {
		if k.words == nil {
			k.class = &Class{Name: s.classNameFor(k, i+1), Kind: k.Name}
		}
	}
	s.findRoles()
}

// spell gives a kind its words, if it has few, and they are no other kind's and can be written in quotes.
func (s *spec) spell(k *kind) {
	const mostWords = 8
	var words []string
	for _, text := range k.Texts {
		word := wordOf(text)
		if word == "" || strings.ContainsFunc(word, unicode.IsControl) || s.byWord[word] != nil {
			return
		}
		if !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	if k.HasOthers || len(words) > mostWords {
		return
	}
	k.words = words
	for _, word := range words {
		s.byWord[word] = k
	}
}

// wordOf leaves one blank wherever a token may have several, as "else if" does.
func wordOf(text string) string {
	if !strings.ContainsFunc(text, chars.IsBlank) {
		return text
	}
	return strings.Join(strings.FieldsFunc(text, chars.IsBlank), " ")
}

func (s *spec) classNameFor(k *kind, number int) string {
	name := k.Name
	switch {
	case name == "'\n'":
		name = "newline"
	case chars.NameOf(name) != name || !chars.IsWord(name):
		name = fmt.Sprintf("token_%d", number)
	}
	for s.byWord[name] != nil || name != k.Name && s.kinds[name] != nil {
		name += "_literal"
	}
	return name
}

// expression returns what stands for the kind in a rule.
func (k *kind) expression() ebnf.Expression {
	if k.class != nil {
		return &ebnf.Name{String: k.class.Name}
	}
	var words ebnf.Alternative
	for _, word := range k.words {
		words = append(words, &ebnf.Token{String: word})
	}
	if len(words) == 1 {
		return words[0]
	}
	return &ebnf.Group{Body: words}
}

// scanned returns the kind and the span of each token of a short text. It is not ok after a lexical error.
// A blank is put after the text, since some scanners know a keyword only by that.
func (s *spec) scanned(text string) (kinds []*kind, places []syntax.Span, ok bool) {
	source := syntax.NewSource("", text+" ")
	errors := &reporter.ErrorReporter{MaxErrors: 1}
	feed := s.lexer.Open(source, errors)
	for name, place := feed.Next(); name != ""; name, place = feed.Next() {
		if int(place.Start) < len(text) {
			kinds = append(kinds, s.kindNamed(name))
			places = append(places, place)
		}
	}
	mistakes := errors.Finish(source).Errors()
	isSound := len(mistakes) == 0 || int(mistakes[0].Span.Start) == len(text)
	return kinds, places, isSound && !slices.Contains(kinds, nil)
}

// classOf returns the class that a whole text is scanned as, or nil.
func (s *spec) classOf(text string) *Class {
	kinds, places, ok := s.scanned(text)
	if !ok || len(kinds) != 1 || places[0] != syntax.SpanOf(0, len(text)) {
		return nil
	}
	return kinds[0].class
}

// findRoles tells the classes by what they are given for, whatever the scanner calls them.
func (s *spec) findRoles() {
	texts := []string{"count", "42", "1.5", `"text"`, `'a'`}
	for i, role := range []Role{Names, Integers, Reals, Strings, Characters} {
		if class := s.classOf(texts[i]); class != nil && class.Role == "" {
			class.Role = role
		}
	}
}

// comments returns those of the usual kinds that the scanner skips.
func (s *spec) comments() (found []Comment) {
	isSkipped := func(text string) bool {
		kinds, _, ok := s.scanned(text)
		return ok && len(kinds) == 0
	}
	for _, pair := range strings.Fields("// /*,*/ (*,*) -- # {,} % ; {-,-}") {
		opener, closer, _ := strings.Cut(pair, ",")
		c := Comment{Opener: opener, Closer: closer}
		isOfAnother := slices.ContainsFunc(found, func(other Comment) bool { return strings.HasPrefix(opener, other.Opener) })
		if !isOfAnother && isSkipped(opener+" note 1 "+closer+"\n") {
			c.Nests = closer != "" && isSkipped(opener+" "+opener+" "+closer+" note "+closer+"\n")
			found = append(found, c)
		}
	}
	return found
}

// plainPattern returns an expression for a %token that is much like the kind.
func (k *kind) plainPattern() string {
	var choices []string
	for _, pattern := range k.Patterns {
		portable, ok := pattern.Portable()
		if !ok {
			choices = nil
			break
		}
		choices = append(choices, portable)
	}
	if choices == nil && k.class.Role != "" {
		return strings.Replace(builtIn[k.class.Role], `[\"\\]?`, `\"`, 1) // without what matches a damaged string
	}
	if choices == nil {
		for _, text := range k.Texts {
			choices = append(choices, regexp.QuoteMeta(text))
		}
	}
	inOurs := strings.NewReplacer(`\\`, `\\`, `\x{`, `\u{`, " ", `\x20`, `"`, `\"`, "/", `\/`, "\n", `\n`, "\r", `\r`, "\t", `\t`)
	return inOurs.Replace(strings.Join(choices, "|"))
}
