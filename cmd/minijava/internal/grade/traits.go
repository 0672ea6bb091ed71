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
	"minijava/syntax/feature"
)

// A trait is something that a test has, and that a front end may get wrong.
type trait struct {
	text   string
	detail int // of two that explain as much, the one with less is the better account
}

// traits holds where in a test each of its traits first shows, or -1.
type traits map[trait]int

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
	found, source := traits{}, syntax.NewSource("", text[:min(len(text), longestRead)])
	var run []syntax.Token
	for tokens, end := scanner.New(source, nil, scanner.Options{Dialect: dialect}), syntax.Offset(0); ; {
		token := tokens.Scan()
		for _, shape := range shapesOfGap(source.Text()[end:token.Start], token.Kind == syntax.EOT) {
			found.add(shape, 1, end)
		}
		if shape := shapeOfWord(token.Kind, source.Spelling(token.Span)); shape != "" {
			found.add(shape, 1, token.Start)
		}
		run = append(run[max(0, len(run)-longestRun+1):], token)
		if last := len(run) - 1; last > 0 && end == token.Start && (run[last-1].Kind.IsOperator() && token.Kind != syntax.Identifier || token.Kind.IsOperator()) {
			found.add("'"+nameOf(run[last-1].Kind)+"' right before '"+nameOf(token.Kind)+"'", 2, token.Start)
		}
		words := ""
		for i := len(run) - 1; i >= 0; i-- {
			words = strings.TrimSpace(nameOf(run[i].Kind) + " " + words)
			found.add("'"+words+"'", len(run)-i, run[(i+len(run))/2].Start)
		}
		if end = token.End; token.Kind == syntax.EOT {
			found.addConstructs(source.Text(), dialect)
			return found
		}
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
			construct = "a call with " + []string{"no arguments", "one argument", "several arguments"}[min(2, len(node.Args))]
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
	return cmp.Or(map[syntax.Kind]string{syntax.Identifier: "name", syntax.EOT: "(the end)"}[kind], kind.String())
}

func shapeOfWord(kind syntax.Kind, text string) string {
	reserved := syntax.MiniJava.With(feature.All).Keywords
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
	for _, keyword := range reserved() {
		if word := keyword.String(); strings.EqualFold(text, word) {
			return "the name '" + text + "'"
		} else if len(word) > 1 && strings.HasPrefix(text, word) {
			return "a name that starts like a keyword"
		}
	}
	if slices.Contains([]string{"String", "main", "System", "out", "println", "length"}, text) {
		return "the name '" + text + "'"
	}
	return ""
}

func shapesOfGap(gap string, endsFile bool) (shapes []string) {
	for _, shape := range [][2]string{
		{"/*", "a /* comment */"}, {"//", "a // comment"}, {"**/", "a comment that ends in **/"}, {"/**/", "an empty comment"}, {"/*/", "a comment that starts with /*/"},
		{"*//*", "two comments in a row"}, {"//\n", "an empty // comment"}, {"\t", "a tab"}, {"\r", "a CR"},
	} {
		if strings.Contains(gap, shape[0]) {
			shapes = append(shapes, shape[1])
		}
	}
	if strings.Count(gap, "/*") > strings.Count(gap, "*/") || strings.Contains(gap, "/*") && strings.Contains(gap, "//") {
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
	found, options := traits{}, parser.Options{Dialect: dialect, SkipTree: true, MaxErrors: 1}
	explained := parser.Parse("", text, options)
	options.SkipRecovery = true
	strict := parser.Parse("", text, options).Errors()
	if len(strict) == 0 || len(explained.Errors()) == 0 {
		return found
	}
	d, stuck := explained.Errors()[0], strict[0].Span
	quotedName := regexp.MustCompile(`'[A-Za-z0-9][^' ]*'`)
	found.add("this fault: "+quotedName.ReplaceAllString(d.Message, "…"), 3, d.Span.Start)
	for _, name := range d.Features.Names() {
		found.add("the feature '"+name+"'", 1, d.Span.Start)
	}
	if lexical := strict[0].Code; lexical != reporter.UnexpectedToken && lexical != reporter.Unsupported {
		found.add("the lexical error "+string(lexical), lexicalDetail, stuck.Start)
		return found
	}

	source, previous, depth := explained.Source, syntax.EOT, 0
	tokens := scanner.New(source, nil, scanner.Options{Dialect: dialect})
	token := tokens.Scan()
	for ; token.Start < stuck.Start && token.Kind != syntax.EOT; previous, token = token.Kind, tokens.Scan() {
		depth += map[syntax.Kind]int{syntax.LeftBrace: 1, syntax.RightBrace: -1}[token.Kind]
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
