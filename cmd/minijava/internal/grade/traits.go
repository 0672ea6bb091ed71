package grade

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"minijava/parser"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

// A trait is something that a test has, and that a front end may get wrong.
type trait struct {
	text   string
	detail int // of two that explain as much, the one with less is the better account
}

// traits holds where in a test each of its traits first shows.
type traits map[trait]int

// nowhere is the offset of a trait that has no place.
const nowhere = -1

func (t traits) add(text string, detail int, offset syntax.Offset) {
	if _, known := t[trait{text, detail}]; !known {
		t[trait{text, detail}] = int(offset)
	}
}

// lexicalDetail is the detail of the kind of a lexical error, and of no other trait of an invalid test.
const lexicalDetail = 0

// longestRead is how much of a test is looked at for traits.
const longestRead = 64 << 10

func (s *session) dialectOf(test Test) (dialect syntax.Dialect) {
	_ = dialect.UnmarshalText([]byte(cmp.Or(test.dialect, s.Dialect))) // Or else the default will do.
	return dialect
}

// contentsOf returns what a text holds: runs of up to four kinds of token, odd names and
// numbers, and the shapes of its comments and blanks.
func contentsOf(text string, dialect syntax.Dialect) traits {
	const longestRun = 4
	found := traits{}
	source := syntax.NewSource("", text[:min(len(text), longestRead)])
	tokens := scanner.New(source, nil, scanner.Options{Dialect: dialect})
	var run []syntax.Token
	var end syntax.Offset // of the token before
	for {
		token := tokens.Scan()
		for _, shape := range shapesOfGap(source.Text()[end:token.Start], token.Kind == syntax.EOT) {
			found.add(shape, 1, end)
		}
		if shape := shapeOfWord(token.Kind, source.Spelling(token.Span)); shape != "" {
			found.add(shape, 1, token.Start)
		}
		if len(run) > 0 && end == token.Start {
			found.addAbutting(run[len(run)-1].Kind, token)
		}
		run = append(run[max(0, len(run)-longestRun+1):], token)
		found.addEndsOf(run)
		if token.Kind == syntax.EOT {
			found.addConstructs(source.Text(), dialect)
			return found
		}
		end = token.End
	}
}

// addAbutting notes an operator with no blank beside it, which a scanner may run into its neighbour.
func (t traits) addAbutting(before syntax.Kind, token syntax.Token) {
	if token.Kind.IsOperator() || before.IsOperator() && token.Kind != syntax.Identifier {
		t.add("'"+nameOf(before)+"' right before '"+nameOf(token.Kind)+"'", 2, token.Start)
	}
}

// addEndsOf adds the last token of a run, then its last two, and so on.
func (t traits) addEndsOf(run []syntax.Token) {
	words := ""
	for i, token := range slices.Backward(run) {
		words = strings.TrimSpace(nameOf(token.Kind) + " " + words)
		middle := run[(i+len(run))/2]
		t.add("'"+words+"'", len(run)-i, middle.Start)
	}
}

// addConstructs adds what the tokens alone do not tell.
func (t traits) addConstructs(text string, dialect syntax.Dialect) {
	program := parser.Parse("", text, parser.Options{Dialect: dialect, SkipRecovery: true}).Program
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

func nameOf(kind syntax.Kind) string {
	switch kind {
	case syntax.Identifier:
		return "name"
	case syntax.EOT:
		return "(the end)"
	}
	return kind.String()
}

func shapeOfWord(kind syntax.Kind, text string) string {
	switch {
	case kind == syntax.Integer && len(text) >= len("2147483647"):
		return "a large number"
	case kind == syntax.Integer && len(text) > 1 && text[0] == '0':
		return "a number with a leading zero"
	case kind == syntax.String && strings.Contains(text, `\`):
		return "an escape in a string"
	case kind != syntax.Identifier:
		return ""
	case len(text) > 60:
		return "a long name"
	case strings.Contains(text, "_"):
		return "a name with '_'"
	case strings.ContainsAny(text, "0123456789"):
		return "a name with a digit"
	}
	for kind := range syntax.Kinds() {
		switch word := kind.String(); {
		case kind.IsKeyword() && strings.EqualFold(text, word), kind.IsFixedName() && text == word:
			return "the name '" + text + "'"
		case kind.IsKeyword() && strings.HasPrefix(text, word):
			return "a name that starts like a keyword"
		}
	}
	return ""
}

// gapShapes name what may be between two tokens, by a piece of its text.
var gapShapes = []struct{ piece, name string }{
	{"/*", "a /* comment */"},
	{"//", "a // comment"},
	{"**/", "a comment that ends in **/"},
	{"/**/", "an empty comment"},
	{"/*/", "a comment that starts with /*/"},
	{"*//*", "two comments in a row"},
	{"//\n", "an empty // comment"},
	{"\t", "a tab"},
	{"\r", "a CR"},
}

func shapesOfGap(gap string, endsFile bool) (shapes []string) {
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
	if endsFile && strings.Contains(gap, "/") && !strings.HasSuffix(gap, "\n") {
		shapes = append(shapes, "a comment at the very end")
	}
	return shapes
}

// faultsOf returns what is wrong with an invalid text, in ever more detail.
func faultsOf(text string, dialect syntax.Dialect) traits {
	found := traits{}
	options := parser.Options{Dialect: dialect, SkipTree: true, MaxErrors: 1}
	explained := parser.Parse("", text, options)
	options.SkipRecovery = true
	strict := parser.Parse("", text, options).Errors()
	if len(strict) == 0 || len(explained.Errors()) == 0 {
		return found
	}
	d := explained.Errors()[0]
	stuck := strict[0].Span
	quotedName := regexp.MustCompile(`'[A-Za-z0-9][^' ]*'`)
	found.add("this fault: "+quotedName.ReplaceAllString(d.Message, "…"), 3, d.Span.Start)
	for _, name := range d.Features.Names() {
		found.add("the feature '"+name+"'", 1, d.Span.Start)
	}
	if lexical := strict[0].Code; lexical != reporter.UnexpectedToken && lexical != reporter.Unsupported {
		found.add("the lexical error "+string(lexical), lexicalDetail, stuck.Start)
		return found
	}

	previous := syntax.EOT
	depth := 0
	tokens := scanner.New(explained.Source, nil, scanner.Options{Dialect: dialect})
	token := tokens.Scan()
	for token.Start < stuck.Start && token.Kind != syntax.EOT {
		switch token.Kind {
		case syntax.LeftBrace:
			depth++
		case syntax.RightBrace:
			depth--
		}
		previous = token.Kind
		token = tokens.Scan()
	}
	if depth == 0 && (previous == syntax.RightBrace || previous == syntax.EOT) {
		found.add("text outside any class", 2, stuck.Start)
	}
	found.add("'"+nameOf(token.Kind)+"' out of place", 4, stuck.Start)
	found.add("'"+nameOf(token.Kind)+"' after '"+nameOf(previous)+"'", 4, stuck.Start)
	if needed, ok := strings.CutPrefix(strict[0].Message, "expected "); ok {
		found.add(needed+" missing", 4, stuck.Start)
		found.add(needed+" missing after '"+nameOf(previous)+"'", 5, stuck.Start)
	}
	return found
}
