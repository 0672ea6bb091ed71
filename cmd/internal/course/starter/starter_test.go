package starter

import (
	"fmt"
	"strings"
	"testing"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax"
)

const rules = `
Program   = { Statement } .
Statement = "if" Sum "then" Statement [ "else" Statement ] | id ":=" Sum Label | id "(" ")" .
Label     = [ "@" id ] .
Sum       = Sum "+" id | id .
`

func languageOf(t *testing.T, rules string) *grammarfile.Language {
	t.Helper()
	file, report := grammarfile.Read("", rules)
	if file == nil {
		t.Fatal(report.Diagnostics)
	}
	return file
}

func TestHints(t *testing.T) {
	l := languageOf(t, rules)
	h := hintsOf(l)
	for _, c := range [][2]string{
		{h.start("Statement"), `It starts with "if" or id.`},
		{h.start("Label"), `It starts with "@", or takes no token at all.`},
		{strings.Join(h.of("Sum"), " "), "This is left recursion: Sum can start with itself."},
		{strings.Join(h.of("Statement"), " "), `At id, these fit:     id ":=" Sum Label         as in  <here> count := total`},
		{strings.Join(h.of("Statement"), " "), `Take the "else", so that it belongs to the nearest "if"`},
	} {
		if !strings.Contains(c[0], c[1]) {
			t.Errorf("got %s\nwant %s", c[0], c[1])
		}
	}
	if got := strings.Join(h.of("Statement"), " "); strings.Count(got, "nearest") != 1 || len(h.of("Label")) > 0 {
		t.Errorf("a hint is given where there is no such conflict: %s", got)
	}
}

func TestTailor(t *testing.T) {
	holds := conditions{"yes": true, "no": false}
	for source, want := range map[string]string{
		"a\n// if yes\nb\n// fi\n":                       "a\nb\n",
		"// if no\n  // if yes\nb\n  // fi\n// fi\nc\n":  "c\n",
		"// if no|!no\nb\n// fi\n// if !yes\nc\n// fi\n": "b\n",
		"// if maybe\n// fi\n":                           `there is no condition "maybe"`,
		"// fi\n":                                        "a fi has no if",
		"// if yes\n":                                    "an if has no fi",
	} {
		got, err := tailor(source, holds)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", source, got, want)
		}
	}
}

func TestNames(t *testing.T) {
	space := newNameSpace(capitalised, "Class")
	for _, c := range [][2]string{
		{"if_stmt", "IfStmt"}, {"ifStmt", "IfStmtRule"}, {"if-stmt", "IfStmtRule2"}, {"class", "ClassRule"},
		{"<=", "LessEqual"}, {"<<=", "LessLessAssign"}, {"E'", "EQuote"}, {"λ", "U03bb"}, {"2d", "The2d"},
	} {
		if got := space.reserve(wordsOf(c[0]), "rule"); got != c[1] {
			t.Errorf("%s is called %s, want %s", c[0], got, c[1])
		}
	}
}

// A kit is only built under "make test-kits". This is what a student reads in one.
func TestWhatAKitHolds(t *testing.T) {
	for _, c := range []struct {
		options    Options
		has, lacks map[string]string // some text, by its file
	}{
		{
			Options{Language: language.OfGrammar(languageOf(t, rules)), Host: Java, Solved: 1},
			map[string]string{
				"src/miniJava/Parser.java":    "It starts with \"@\", or takes no token",
				"src/miniJava/Scanner.java":   "TODO(stage 2)",
				"src/miniJava/TokenKind.java": `BECOMES(":=")`,
				"stages/stage5/grammar.ebnf":  "Statement",
			},
			map[string]string{"src/miniJava/Scanner.java": "TODO(stage 1)", "stages/stage8.md": "Stage 8"},
		},
		{
			Options{Language: language.OfDialect(syntax.Appel), Host: Go, Solved: 5},
			map[string]string{
				"parser/statements.go": "TODO(stage 6)", "stages/stage8.md": "Stage 8", "go.mod": "module minijava",
				"stages/stage4/tests.tsv": "an opener within a comment",
			},
			map[string]string{"parser/declarations.go": "TODO(stage 5)", "parser/parser.go": "cmd/internal"},
		},
	} {
		files, err := filesOf(c.options)
		if err != nil {
			t.Fatal(err)
		}
		for name, text := range c.has {
			if !strings.Contains(files[name], text) {
				t.Errorf("%s lacks %q", name, text)
			}
		}
		for name, text := range c.lacks {
			if strings.Contains(files[name], text) {
				t.Errorf("%s has %q", name, text)
			}
		}
	}
}

func TestEachObstacleGetsItsTechnique(t *testing.T) {
	for rules, want := range map[string]string{
		`E = E "+" id | id .`:                                                "E left-recursion 0",
		`A = B "x" | id . B = A "y" .`:                                       "A left-recursion 0",
		"E = E \"+\" E | \"-\" E | id .\n%left \"+\" \"-\"":                  "E precedence 0",
		`S = id "=" id | id "(" ")" .`:                                       "S left-factoring 0",
		`S = T id | id "[" integer "]" . T = id "[" "]" .`:                   "S lookahead 3",
		`S = { T id ";" } { id "=" id } . T = id | "int" .`:                  "S lookahead 2",
		`E = V "=" E | F . F = V | integer . V = id [ "[" E "]" ] .`:         "E no-fixed-lookahead 0",
		`S = "if" id S | "if" id S "else" S | "go" .`:                        "S dangling-else 0",
		`S = "if" id S Rest | "go" . Rest = "else" S | ε .`:                  "Rest dangling-else 0",
		`S = "if" id S "fi" | "if" id S "else" S "fi" | "go" .`:              "S left-factoring 0",
		`S = "if" id S [ "else" S ] "fi" | "(" { S } ")" | id "=" integer .`: "",
	} {
		var got []string
		for _, o := range obstaclesOf(languageOf(t, strings.ReplaceAll(rules, " . ", " .\n"))) {
			got = append(got, fmt.Sprint(o.rule.Name, " ", o.technique, " ", o.lookahead))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s needs %q, want %q", rules, got, want)
		}
	}
}

func TestABriefTeachesOnItsOwnRules(t *testing.T) {
	files, err := filesOf(Options{Language: language.OfGrammar(languageOf(t, rules)), Host: None})
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`Label       = [ "@" id ] .`, `Sum         = id { "+" id } .`, `id ( ":=" Sum Label | "(" ")" )`, "## The dangling else"} {
		if !strings.Contains(files["stages/stage6.md"], want) {
			t.Errorf("the brief lacks %s:\n%s", want, files["stages/stage6.md"])
		}
	}
}

func TestTheTreesBriefSpeaksOfPrecedenceOnlyWhereThereAreLevels(t *testing.T) {
	const sum = "E = E \"+\" E | id .\n%left \"+\"\n"
	for grammar, hasLevels := range map[string]bool{sum: true, rules: false} {
		files, err := filesOf(Options{Language: language.OfGrammar(languageOf(t, grammar)), Host: Java})
		if err != nil {
			t.Fatal(err)
		}
		briefs := files["stages/stage6.md"] + files["stages/stage7.md"]
		if !strings.Contains(briefs, "A list has the shape of its rule") || strings.Contains(briefs, "loop for precedence") != hasLevels {
			t.Errorf("for %s the briefs are:\n%s", grammar, briefs)
		}
	}
}

func TestNoGapSaysToPeekWhereItsHintSaysToFactor(t *testing.T) {
	for _, dialect := range []syntax.Dialect{syntax.Appel, syntax.Comp520} {
		files, err := filesOf(Options{Language: language.OfDialect(dialect), Host: Java})
		if err != nil {
			t.Fatal(err)
		}
		for method := range strings.SplitSeq(files["src/miniJava/Parser.java"], "\n\n") {
			if strings.Contains(method, "Parse what they share once") && strings.Contains(method, "peek") {
				t.Errorf("the advice is at odds in:\n%s", method)
			}
		}
	}
}

func TestASolvedKitTakesTheNearestHandWrittenParser(t *testing.T) {
	for dialect, want := range map[syntax.Dialect]syntax.Dialect{
		syntax.Appel: syntax.Appel, syntax.Comp520: syntax.Comp520, syntax.MiniJava: syntax.Comp520,
	} {
		options := Options{Language: language.OfDialect(dialect), Solved: ScannerStages + 1}
		if base, isOther := options.OtherBase(); base != want || isOther != (dialect != want) {
			t.Errorf("%s takes that of %s, and isOther is %v", dialect, base, isOther)
		}
	}
}
