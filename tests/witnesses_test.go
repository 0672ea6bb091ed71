package tests

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"minijava/parser/grammarfile"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
)

// bison, CUP and ANTLR are the witnesses for their own files. WITNESS_GRAMMARS sets how many grammars each gets.

const programsPerGrammar = 300

func grammarCount(usual int) int {
	if count, err := strconv.Atoi(os.Getenv("WITNESS_GRAMMARS")); err == nil {
		return count
	}
	return usual
}

func shapeOf(source *syntax.Source, n dump.ParseNode) string {
	var parts []string
	for _, child := range n.Children {
		parts = append(parts, shapeOf(source, child))
	}
	switch {
	case n.IsToken:
		return source.Spelling(n.Span)
	case len(parts) == 1:
		return parts[0]
	}
	return "[" + strings.Join(parts, " ") + "]"
}

// wantSameAnswers takes the witness's answer to each program: its shape, or "invalid". They must hold for the files
// and for the grammar that is printed from them.
func wantSameAnswers(t *testing.T, programs, answers []string, files ...grammarfile.File) {
	t.Helper()
	given, reports := grammarfile.ReadFiles(files...)
	if given == nil || len(answers) != len(programs) {
		t.Fatalf("%d answers, and %v for\n%s", len(answers), reports[0].Errors(), files[0].Contents)
	}
	printed, _ := grammarfile.Read("printed", given.Handout())
	for _, l := range []*grammarfile.Language{given, printed} {
		for i, program := range programs {
			got := "invalid"
			if result := l.Parse("", program, grammarfile.Options{SkipRecovery: true}); result.Status == reporter.Valid {
				got = shapeOf(result.Source, result.Tree)
			}
			if got != answers[i] {
				t.Errorf("%s is %s, and not %s, by\n%s", program, got, answers[i], files[0].Contents)
				return
			}
		}
	}
}

func linesFrom(t *testing.T, folder string, input []string, args ...string) []string {
	t.Helper()
	command := exec.Command(args[0], args[1:]...)
	command.Dir = folder
	command.Stdin = strings.NewReader(strings.Join(input, "\n") + "\n")
	var complaints strings.Builder
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%.2000s", args[0], err, complaints.String())
	}
	return strings.Split(strings.TrimSpace(string(output)), "\n")
}

func TestBisonGivesTheSameVerdictsAndTrees(t *testing.T) {
	need(t, "bison", "cc")
	t.Parallel()
	folder := t.TempDir()
	for seed := range grammarCount(12) {
		random := rand.New(rand.NewPCG(uint64(seed), 1))
		g := randomOperatorGrammar(random)
		programs := g.programs(random, programsPerGrammar)
		write(t, filepath.Join(folder, "parser.y"), g.forBison())
		linesFrom(t, folder, nil, "bison", "-o", "parser.c", "parser.y")
		linesFrom(t, folder, nil, "cc", "-w", "-o", "parser", "parser.c")
		wantSameAnswers(t, programs, linesFrom(t, folder, programs, "./parser"),
			grammarfile.File{Name: "parser.y", Contents: g.forBison()}, grammarfile.File{Name: "lexer.l", Contents: operatorScanner()})
	}
}

// needJars returns a class path of the folder itself and some of Debian's libraries.
func needJars(t *testing.T, names ...string) string {
	t.Helper()
	path := []string{"."}
	for _, name := range names {
		jar := "/usr/share/java/" + name + ".jar"
		if _, err := os.Stat(jar); err != nil {
			t.Skipf("this test needs %s", jar)
		}
		path = append(path, jar)
	}
	return strings.Join(path, string(filepath.ListSeparator))
}

// askJava compiles a witness with all the sources in a folder, and gives it lines of a grammar's number and a program.
func askJava(t *testing.T, folder, classPath, witness string, programs [][]string) [][]string {
	t.Helper()
	write(t, filepath.Join(folder, witness+".java"), read(t, filepath.Join("testdata", "witnesses", witness+".java")))
	linesFrom(t, folder, nil, append([]string{"javac", "-nowarn", "-cp", classPath}, glob(t, folder, "*.java")...)...)
	var input []string
	for number, ofGrammar := range programs {
		for _, program := range ofGrammar {
			input = append(input, fmt.Sprint(number, " ", program))
		}
	}
	return slices.Collect(slices.Chunk(linesFrom(t, folder, input, "java", "-cp", classPath, witness), programsPerGrammar))
}

func TestJVMCUPGivesTheSameVerdictsAndTrees(t *testing.T) {
	needSlow(t, "cup", "javac", "java")
	classPath := needJars(t, "cup")
	t.Parallel()
	folder := t.TempDir()
	var grammars []string
	var programs [][]string
	for seed := range grammarCount(8) {
		random := rand.New(rand.NewPCG(uint64(seed), 2))
		g := randomOperatorGrammar(random)
		grammars = append(grammars, g.forCUP())
		programs = append(programs, g.programs(random, programsPerGrammar))
		linesFrom(t, folder, []string{g.forCUP()}, "cup", "-expect", "999", "-parser", fmt.Sprint("Parser", seed))
	}
	for i, answers := range askJava(t, folder, classPath, "CupWitness", programs) {
		wantSameAnswers(t, programs[i], answers,
			grammarfile.File{Name: "parser.cup", Contents: grammars[i]}, grammarfile.File{Name: "lexer.l", Contents: operatorScanner()})
	}
}

func TestJVMANTLRGivesTheSameVerdictsAndTrees(t *testing.T) {
	needSlow(t, "javac", "java")
	classPath := needJars(t, "antlr4", "antlr4-runtime", "antlr3-runtime", "stringtemplate4")
	t.Parallel()
	folder := t.TempDir()
	var grammars []string
	var programs [][]string
	for seed := range grammarCount(20) {
		random := rand.New(rand.NewPCG(uint64(seed), 3))
		g := randomOperatorGrammar(random)
		grammars = append(grammars, g.forANTLR(fmt.Sprint("G", seed)))
		programs = append(programs, g.programs(random, programsPerGrammar))
		write(t, filepath.Join(folder, fmt.Sprintf("G%d.g4", seed)), grammars[seed])
	}
	for i, answers := range askJava(t, folder, classPath, "AntlrWitness", programs) {
		wantSameAnswers(t, programs[i], answers, grammarfile.File{Name: "G.g4", Contents: grammars[i]})
	}
}
