package scanner_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

func scan(text string, options scanner.Options) ([]syntax.Token, reporter.Report) {
	source := syntax.NewSource("", text)
	var errors reporter.ErrorReporter
	s := scanner.New(source, &errors, options)
	tokens := []syntax.Token{s.Scan()}
	for tokens[len(tokens)-1].Kind != syntax.EOT {
		tokens = append(tokens, s.Scan())
	}
	return append(tokens, s.Scan()), errors.Finish(source)
}

func TestTokensAndDiagnostics(t *testing.T) {
	checkScans(t, syntax.MiniJava, []scanCase{
		{"", "", ""},
		{"a<=b>=c==d!=e&&f||!g", "identifier:a <= identifier:b >= identifier:c == identifier:d != identifier:e && identifier:f || ! identifier:g", ""},
		{"= = < > --+ ===", "= = < > - - + == =", ""},
		{"if ifa i_f If", "if identifier:ifa identifier:i_f identifier:If", ""},
		{"12ab 10.50 10..50 1.", "integer:12 identifier:ab real:10.50 integer:10 . . integer:50 integer:1 .", ""},
		{"/**/a/***/b/*/*/c", "identifier:a identifier:b identifier:c", ""},
		{"/*/", "", "runaway-comment@0"},
		{"/*", "", "runaway-comment@0"},
		{"/", "/", ""},
		{`"`, `string:"`, "runaway-string@0"},
		{`"/*" // /* "` + "\rb", `string:"/*" identifier:b`, ""},
		{`/* " */ a // end`, "identifier:a", "missing-newline@16"},
		{"/* \x00\xff /* /* */", "", "unclosed-comment@7"},
		{`"\b\t\n\f\r\"\'\\é"`, `string:"\b\t\n\f\r\"\'\\é"`, ""},
		{"\"a\\\nb", `string:"a\ identifier:b`, "runaway-string@0"},
		{"\"a; \r\nb", `string:"a;  identifier:b`, "runaway-string@0"},
		{`"\q\é" a`, `string:"\q\é" identifier:a`, "bad-escape@1 bad-escape@3"},
		{"a\x00b", "identifier:a identifier:b", "illegal-character@1"},
		{"for$tnight _a #@?", "identifier:for identifier:tnight identifier:a", "illegal-character@3 illegal-character@11 illegal-character@14"},
		{"a&b|", "identifier:a &&:& identifier:b ||:|", "illegal-character@1 illegal-character@3"},
		{"2147483647 2147483648", "integer:2147483647 integer:2147483648", "integer-overflow@11"},
		{"(- 2147483648 -2147483648", "( - integer:2147483648 - integer:2147483648", "integer-overflow@15"},
		{"-2147483649", "- integer:2147483649", "integer-overflow@1"},
		{"0 0377 00000000001", "integer:0 integer:0377 integer:00000000001", "leading-zero@2 leading-zero@7"},
		{"\xca\xfe\xba\xbe\x00\x00\x00\x3d class", "", "binary-file@0"},
		{"%PDF-1.7\nclass", "", "binary-file@0"},
	})
}

func TestTokensFollowTheFeatures(t *testing.T) {
	checkScans(t, syntax.MiniJava.With(feature.All).Without(feature.LeadingZeros), []scanCase{
		{"a+++b---c % %= /= *= += -= + =", "identifier:a ++ + identifier:b -- - identifier:c % %= /= *= += -= + =", ""},
		{"1. .5 2e-3 1.5d 3F 1e 10..50 a.b", "real:1. real:.5 real:2e-3 real:1.5d real:3F integer:1 identifier:e real:10. real:.50 identifier:a . identifier:b", ""},
		{"_ _1a #_b#%", "identifier:_ identifier:_1a identifier:_b %", "illegal-character@6 illegal-character@9"},
		{"/* /* */ a */ b /*/*/*/*/", "identifier:b", "runaway-comment@16"},
		{"0 00 09.5", "integer:0 integer:00 real:09.5", "unsupported@2"},
		{"instanceof xinstanceof stanceof xcontinue", "instanceof identifier:xinstanceof identifier:stanceof identifier:xcontinue", ""},
	})
}

type scanCase struct{ text, tokens, diagnostics string }

func checkScans(t *testing.T, dialect syntax.Dialect, cases []scanCase) {
	t.Helper()
	for _, c := range cases {
		tokens, report := scan(c.text, scanner.Options{Dialect: dialect, Pedantic: true})
		var words, found []string
		for _, token := range tokens[:len(tokens)-2] {
			word := token.Kind.String()
			if spelling := report.Source.Spelling(token.Span); spelling != word {
				word += ":" + spelling
			}
			words = append(words, word)
		}
		for _, d := range report.Diagnostics {
			found = append(found, fmt.Sprintf("%s@%d", d.Code, d.Span.Start))
		}
		if strings.Join(words, " ") != c.tokens || strings.Join(found, " ") != c.diagnostics {
			t.Errorf("%q gives %q and %q,\nwant %q and %q", c.text, words, found, c.tokens, c.diagnostics)
		}
	}
}

func TestKeywordsOfEachDialect(t *testing.T) {
	for _, dialect := range append(syntax.Dialects(), syntax.Comp520.With(feature.For|feature.Break), syntax.Appel.With(feature.JavaKeywords)) {
		for _, keyword := range dialect.With(feature.All).Keywords() {
			want := syntax.Identifier
			if slices.Contains(dialect.Keywords(), keyword) {
				want = keyword
			}
			word := keyword.String()
			tokens, _ := scan(fmt.Sprintf("%s %sx %s %s", word, word, word[1:], word), scanner.Options{Dialect: dialect})
			for i, kind := range []syntax.Kind{want, syntax.Identifier, syntax.Identifier, want} {
				if tokens[i].Kind != kind {
					t.Errorf("%s: word %d made from %q is %s, want %s", dialect, i, word, tokens[i].Kind, kind)
				}
			}
		}
	}
}

func TestLookAlikesAreNamedAndFixed(t *testing.T) {
	for text, want := range map[string][2]string{
		"\u00a0": {"no-break space", " "}, "“": {"curly quote", `"`}, "–": {"en dash", "-"},
		"；": {"full-width", ";"}, "\u200b": {"zero-width", ""}, "о": {"Cyrillic", "o"}, "\x1b": {"U+001B", ""},
	} {
		_, report := scan(text, scanner.Options{})
		if d := report.Diagnostics[0]; !strings.Contains(d.Message, want[0]) || report.Fixed() != want[1] {
			t.Errorf("%q: %q, fixed to %q", text, d.Message, report.Fixed())
		}
	}
}

var (
	blanksAndComments = regexp.MustCompile(`\A(?:[ \t\r\n]|//[^\r\n]*|/\*(?s:.*?)\*/)*\z`)
	wholeName         = regexp.MustCompile(`\A[A-Za-z]\w*`)
)

// checkCover checks that tokens, errors and what may be skipped make up the text exactly.
func checkCover(t *testing.T, text string) {
	t.Helper()
	tokens, report := scan(text, scanner.Options{})
	left := []byte(report.Source.Text())
	for _, d := range report.Diagnostics {
		switch d.Code {
		case reporter.BinaryFile:
			return
		case reporter.RunawayComment:
			d.Span.End = syntax.Offset(len(left))
			fallthrough
		case reporter.IllegalCharacter:
			copy(left[d.Span.Start:], strings.Repeat(" ", int(d.Span.End-d.Span.Start)))
		}
	}
	var end syntax.Offset
	for _, token := range tokens {
		if token.Start < end || !blanksAndComments.Match(left[end:token.Start]) || (token.Start == token.End) != (token.Kind == syntax.EOT) {
			t.Fatalf("in %q, %v follows offset %d", text, token, end)
		}
		if name := wholeName.FindString(report.Source.Text()[token.Start:]); name != "" && name != report.Source.Spelling(token.Span) {
			t.Fatalf("in %q, %v is not the whole name", text, token)
		}
		end = token.End
	}
	if int(end) != len(left) {
		t.Fatalf("in %q, the tokens end at %d", text, end)
	}
}

func FuzzScan(f *testing.F) {
	f.Add("class A { /* c */ int x_1 = 0377 + 1.5; // d\r\n \"s\\n\\q \n & é \x00 } /*")
	f.Add("\xff\xfea\x00=\x00")
	f.Fuzz(checkCover)
}

func TestTheLeastIntNeedsAPrefixMinus(t *testing.T) {
	options := scanner.Options{Dialect: syntax.MiniJava.With(feature.Casts | feature.Increment)}
	for text, overflows := range map[string]int{
		"x = -2147483648":                   0,
		"a - /* so */ -2147483648":          0,
		"(int) -2147483648":                 0,
		"(A[]) -2147483648":                 0,
		"f(-2147483648, -2147483648)":       0,
		"-2147483648 -2147483648":           1,
		"(a) -2147483648":                   1,
		"(a[1]) -2147483648":                1,
		"(a instanceof int) -2147483648":    1,
		"i++ -2147483648 + i-- -2147483648": 2,
		"-2147483649":                       1,
	} {
		var found reporter.ErrorReporter
		source := syntax.NewSource("", text)
		for s := scanner.New(source, &found, options); s.Scan().Kind != syntax.EOT; {
			continue
		}
		if got := found.Finish(source).Diagnostics; len(got) != overflows {
			t.Errorf("%s: got %v, want %d warnings", text, got, overflows)
		}
	}
}
