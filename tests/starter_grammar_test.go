package tests

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var kitGrammars = flag.Int("kit-grammars", 6, "for how many random grammars kits are built")

// randomTokenGrammar has simple rules over a random choice of words, classes and comments.
func randomTokenGrammar(random *rand.Rand) string {
	some := func(all string, most int) []string {
		words := strings.Fields(all)
		random.Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
		return words[:random.IntN(most+1)]
	}
	items := some(`"if" "end" "print" "e" "x1" "System.out" "(" ")" "[" ";" "," "." ".." "+" "++" "-" "->" "--" "*" "**" "/" "<" "<=" `+
		`"<<=" "=" "==" ":=" "&&" "||" "|" "!" "#" "$" "@" "?" "%" "_" "'" "0" "{" "}"`, 9)
	items = append(items, some("id id integer integer real string character", 3)...)
	directives := ""
	for _, name := range some("hex variable word quoted", 2) {
		items = append(items, name)
		pattern := map[string]string{"hex": `0x[0-9a-f]+`, "variable": `\$[a-z]+`, "word": `[A-Z][a-z\-]*`, "quoted": "`[^`\\n]*`"}[name]
		directives += "%token " + name + " " + pattern + "\n"
	}
	for _, comment := range some(`"#" "--" ";;" "(*"~"*)"~nested "{-"~"-}" "/*"~"*/" "//"`, 2) {
		directives += "%comment " + strings.ReplaceAll(comment, "~", " ") + "\n"
	}
	return `Program = "go" { Item } .` + "\nItem = " + strings.Join(append(items, `"~" Item`, `"stop"`), " | ") + " .\n" + directives
}

func TestKitScannersPassForRandomGrammars(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	grammars := []string{"E -> E + T | T\nT -> id | id [ E ] | ( E )\n"} // It has no numbers.
	for len(grammars) <= *kitGrammars {
		path := filepath.Join(t.TempDir(), "grammar.ebnf")
		write(t, path, randomTokenGrammar(random))
		if _, exit := minijava("grammar", "show", "--grammar="+path); exit == 0 { // A comment may hide a token.
			grammars = append(grammars, read(t, path))
		}
	}
	forEachHost(t, func(t *testing.T, host string) {
		for i, grammar := range grammars {
			t.Run(fmt.Sprint(i), func(t *testing.T) {
				t.Log(grammar)
				path := filepath.Join(t.TempDir(), "grammar.ebnf")
				write(t, path, grammar)
				newKit(t, host, "--grammar="+path, "--solved=4").wantPassed(4)
			})
		}
	})
}

// The solutions in testdata/kit are written as the briefs teach. Their grammar needs every technique.
func TestKitForAGrammarCanBeDoneToItsTree(t *testing.T) {
	const grammar = "--grammar=testdata/kit/tiny.ebnf"
	forEachHost(t, func(t *testing.T, host string) {
		k := newKit(t, host, grammar, "--solved=4")
		parser, solution := "parser/rules.go", "rules.go.txt"
		frontEnd := []string{"--", "./minijava"}
		if host == "java" {
			parser, solution = javaParser, "Parser.java"
			frontEnd = []string{"--java", "miniJava.Compiler"}
		}
		write(t, filepath.Join(k.folder, parser), read(t, filepath.Join("testdata", "kit", solution)))
		k.wantPassed(len(glob(t, k.folder, "stages", "*.md")))
		k.wantCommandsToWork()

		suite := t.TempDir()
		mustRun(t, "", binary, "gen", suite, grammar, "--seed=5")
		if output, err := k.run(binary, append([]string{"grade", "--stage=ast", "--suite", suite}, frontEnd...)...); err != nil {
			t.Errorf("the solution fails the held-back suite:\n%s", output)
		}

		undo := k.edit(parser, lateNode[host][0], lateNode[host][1])
		if output, _ := k.progress("8"); !strings.Contains(output, "but its first token is at") {
			t.Errorf("a node at its second token gives:\n%s", output)
		}
		undo()

		k.edit(parser, "(level + 1)", "(level)")
		output, _ := k.progress("8")
		if !regexp.MustCompile(`expected: .*\[\[a - b\] - c\].*\nactual: .*\[a - \[b - c\]\]`).MatchString(output) {
			t.Errorf("a minus that groups to the right gives:\n%s", output)
		}
	})
}

// tokensOf returns the list of tokens that a kit's front end prints for a text. Progress must have built it.
func (k kit) tokensOf(text string) string {
	k.Helper()
	write(k, filepath.Join(k.folder, "input.txt"), text)
	command := []string{"go", "run", "./cmd/minijava"}
	if k.host == "java" {
		command = []string{"java", "-cp", "out", "miniJava.Compiler"}
	}
	output, err := k.run(command[0], append(command[1:], "tokens", "input.txt")...)
	if err != nil {
		k.Errorf("the scanner gives %v:\n%.500s", err, output)
	}
	return output
}

func TestKitScannerKeepsLetterCaseAndTakesLongTokens(t *testing.T) {
	const grammar = `grammar Classes;
program : (CLASS TYPE | 'new' ID | STRING)+ ;
CLASS : [cC] [lL] [aA] [sS] [sS] ;
TYPE : [A-Z] [a-zA-Z]* ;
ID : [a-z] [a-zA-Z]* ;
STRING : '"' (~["\n] | '""')* '"' ;
BLANK : [ \r\n\t]+ -> skip ;
`
	forEachHost(t, func(t *testing.T, host string) {
		path := filepath.Join(t.TempDir(), "Classes.g4")
		write(t, path, grammar)
		k := newKit(t, host, "--grammar="+path, "--solved=4")
		k.wantClean()
		k.wantPassed(4)
		long := `"` + strings.Repeat(`a""`, 50_000) + `"`
		output := k.tokensOf("cLaSs\nCLASS\nNEW\nnew\n" + long)
		want := "1:1\tclass\tcLaSs\n2:1\tclass\tCLASS\n3:1\tTYPE\tNEW\n4:1\tnew\tnew\n5:1\tSTRING\t" + long + "\n"
		if !strings.HasPrefix(output, want) {
			t.Errorf("the tokens are:\n%.200s", output)
		}
	})
}

// lateNode makes the solution for tiny.ebnf give a sum the position of its operator, or of what follows that.
var lateNode = map[string][2]string{
	"java": {"new Rule(left.position,", "new Rule(position(),"},
	"go":   {"NewRule(left.Start(),", "NewRule(p.token.Position,"},
}
