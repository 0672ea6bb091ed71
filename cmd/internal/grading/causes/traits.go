package causes

import (
	"cmp"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/syntax"
)

// A trait is something that a test has, and that a front end may get wrong.
type trait struct {
	text   string
	detail int // of two that explain as much, the one with less is the better account
	// isFault is for what is wrong with an invalid test, and not just in it.
	isFault bool
}

func (t trait) isOfContents() bool { return !t.isFault && t != anything && t.detail != symptomDetail }

// traits holds where in a test each of its traits first shows.
type traits map[trait]int

func (t traits) add(text string, detail int, offset syntax.Offset) {
	t.put(trait{text: text, detail: detail}, offset)
}

func (t traits) put(found trait, offset syntax.Offset) {
	if _, known := t[found]; !known {
		t[found] = int(offset)
	}
}

// heldDetail is that of something that an invalid test holds, whatever is wrong with it.
const heldDetail = 8

// held returns the simplest of a test's contents, as what an invalid one holds.
func (t traits) held() traits {
	simplest := traits{}
	for found, offset := range t {
		if found.detail == 1 {
			simplest[trait{text: found.text, detail: heldDetail}] = offset
		}
	}
	return simplest
}

// lexicalDetail is the detail of the kind of a lexical error, and of no other trait of an invalid test.
const lexicalDetail = 0

// longestRead is how much of a test is looked at for traits.
const longestRead = 64 << 10

// contentsOf returns what a text holds: runs of up to three kinds of token, odd names and
// numbers, and the shapes of its comments and blanks.
func contentsOf(text string, l language.Language) traits {
	const longestRun = 3
	found := traits{}
	source := syntax.NewSource("", text[:min(len(text), longestRead)])
	vocabulary := l.Grammar().Vocabulary()
	tokens := language.TokensOf(l, source)
	var end syntax.Offset // of the token before
	for i, token := range tokens {
		for _, shape := range shapesOfGap(source.Text()[end:token.Start], token.IsEnd(), vocabulary.Comments) {
			found.add(shape, 1, end)
		}
		if shape := shapeOfWord(token.Kind, source.Spelling(token.Span), vocabulary); shape != "" {
			found.add(shape, 1, token.Start)
		}
		if i > 0 && end == token.Start {
			found.addAbutting(tokens[i-1], token)
		}
		found.addEndsOf(tokens[max(0, i+1-longestRun) : i+1])
		end = token.End
	}
	if l.Facts().HasSyntaxTree {
		found.addConstructs(l.Parse("", source.Text(), parser.Options{SkipRecovery: true}).Program)
	}
	return found
}

// addAbutting notes an operator with no blank beside it, which a scanner may run into its neighbour.
func (t traits) addAbutting(before, token language.Token) {
	if isOperator(token) || isOperator(before) && token.Kind != identifier {
		t.add(nameOf(before)+" right before "+nameOf(token), 2, token.Start)
	}
}

func isOperator(token language.Token) bool {
	return strings.ContainsAny(token.Kind, "+-*/%<>!&|") || token.Kind == "=="
}

// addEndsOf adds the last token of a run, then its last two, and so on. No run goes across two statements.
func (t traits) addEndsOf(run []language.Token) {
	last := run[len(run)-1]
	if last.IsEnd() {
		return
	}
	t.add(nameOf(last), 1, last.Start)
	code := sampleOf(last)
	for i := len(run) - 2; i >= 0 && !endsStatement(run[i], run[i+1]); i-- {
		code = sampleOf(run[i]) + " " + code
		t.add("code like '"+code+"'", len(run)-i, run[(i+len(run))/2].Start)
	}
}

func endsStatement(token, next language.Token) bool {
	switch token.Kind {
	case ";":
		return next.Kind != ";" && next.Kind != ")" && next.Kind != "else"
	case "{":
		return next.Kind != "}" && next.Kind != "{"
	}
	return token.Kind == "}" && next.Kind != "else"
}

// addConstructs adds what the tokens alone do not tell.
func (t traits) addConstructs(program *syntax.Program) {
	if program == nil {
		return
	}
	for node := range syntax.Walk(program) {
		construct := ""
		switch node := node.(type) {
		case *syntax.UnaryExpr:
			construct = "a prefix '" + node.Operator.String() + "'"
		case *syntax.CallExpr:
			counts := []string{"no arguments", "one argument", "several arguments"}
			construct = "a call with " + counts[min(len(node.Args), len(counts)-1)]
		case *syntax.CallStmt:
			construct = "a call as a statement"
		case *syntax.VarDecl:
			construct = "a local variable"
		case *syntax.FieldDecl:
			construct = "a field"
		case *syntax.IndexExpr:
			construct = "an element of an array"
		case *syntax.IfStmt:
			if node.Else == nil {
				construct = "an 'if' without 'else'"
			}
		}
		if construct != "" {
			t.add(construct, 1, node.Bounds().Start)
		}
	}
}

// The kinds of token that any language calls so.
const (
	identifier = "identifier"
	integer    = "integer"
)

// nameOf says a token as a student would.
func nameOf(token language.Token) string {
	switch {
	case token.Kind == "":
		return "the start of the file"
	case token.IsEnd():
		return "the end of the file"
	case token.Kind == identifier:
		return "a name"
	case token.Kind == integer:
		return "a number"
	}
	return "'" + token.Kind + "'"
}

func sampleOf(token language.Token) string {
	return cmp.Or(map[string]string{identifier: "x", integer: "1"}[token.Kind], token.Kind)
}

func shapeOfWord(kind, text string, vocabulary grammarfile.Vocabulary) string {
	switch {
	case kind == integer && len(text) >= len("2147483647"):
		return "a large number"
	case kind == integer && len(text) > 1 && text[0] == '0':
		return "a number that starts with a zero"
	case kind == "string" && strings.Contains(text, `\`):
		return "an escape in a string"
	case kind != identifier:
		return ""
	case len(text) > 60:
		return "a long name"
	case strings.Contains(text, "_"):
		return "a name with '_'"
	case strings.ContainsAny(text, "0123456789"):
		return "a name with a digit"
	}
	words := slices.Clone(vocabulary.Keywords)
	for kind := range syntax.Kinds() {
		if kind.IsKeyword() || kind.IsFixedName() && kind.String() == text {
			words = append(words, kind.String())
		}
	}
	isLike := func(word string) bool { return strings.EqualFold(text, word) }
	startsLike := func(word string) bool { return strings.HasPrefix(text, word) }
	switch {
	case slices.ContainsFunc(words, isLike):
		return "'" + text + "' as a name"
	case slices.ContainsFunc(vocabulary.Keywords, startsLike):
		return "a name that starts like a keyword"
	}
	return ""
}

// gapShapes name what may be between two tokens, by a piece of its text.
var gapShapes = []struct{ piece, name string }{
	{"**/", "a comment that ends in **/"},
	{"/**/", "an empty comment"},
	{"/*/", "a comment that starts with /*/"},
	{"*//*", "two comments in a row"},
	{"//\n", "an empty // comment"},
	{"\t", "a tab"},
	{"\r", "a CR"},
}

func shapesOfGap(gap string, endsFile bool, comments []grammarfile.Comment) (shapes []string) {
	for _, comment := range comments {
		if strings.Contains(gap, comment.Opener) {
			shapes = append(shapes, strings.TrimSpace("a "+comment.Opener+" comment "+comment.Closer))
		}
	}
	for _, shape := range gapShapes {
		if strings.Contains(gap, shape.piece) {
			shapes = append(shapes, shape.name)
		}
	}
	hasBothKinds := strings.Contains(gap, "/*") && strings.Contains(gap, "//")
	if hasBothKinds || strings.Count(gap, "/*") > strings.Count(gap, "*/") {
		shapes = append(shapes, "a comment's marks within a comment")
	}
	if strings.ContainsFunc(gap, func(r rune) bool { return r > '~' }) {
		shapes = append(shapes, "a comment that is not ASCII")
	}
	if endsFile && strings.TrimSpace(gap) != "" && !strings.HasSuffix(gap, "\n") {
		shapes = append(shapes, "a comment at the very end")
	}
	return shapes
}
