package tests

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"minijava/parser/grammarfile"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
)

// bison, CUP, ANTLR and JavaCC are the witnesses for their own files. WITNESS_GRAMMARS sets how many grammars each gets.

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
		if child.Start < child.End {
			parts = append(parts, shapeOf(source, child))
		}
	}
	switch {
	case n.IsToken:
		return source.Spelling(n.Span)
	case len(parts) < 2:
		return strings.Join(parts, "")
	}
	return "[" + strings.Join(parts, " ") + "]"
}

// A trial is a random grammar, and some programs for it.
type trial struct {
	files     []grammarfile.File
	language  *grammarfile.Language
	isRefused bool // by its tool, as we say
	programs  []string
	claims    []claim // about the first programs
}

func newTrial(t *testing.T, texts ...string) trial {
	t.Helper()
	var tr trial
	for i, text := range texts {
		tr.files = append(tr.files, grammarfile.File{Name: fmt.Sprint("file", i), Contents: text})
	}
	var reports []reporter.Report
	if tr.language, reports = grammarfile.ReadFiles(tr.files...); tr.language == nil {
		t.Fatalf("%v for\n%s", reports[0].Errors(), texts[0])
	}
	tr.isRefused = slices.ContainsFunc(reports[0].Diagnostics, func(d reporter.Diagnostic) bool {
		return strings.Contains(d.Message, "would refuse")
	})
	return tr
}

// withPrograms adds texts that the rules derive, a third of them with one token dropped, changed or added.
func (tr trial) withPrograms(random *rand.Rand, tokens string) trial {
	for i := range programsPerGrammar {
		text := strings.Join(tr.language.Spell(tr.language.Grammar().Random(random, i%12), nil), "")
		if at := random.IntN(len(text) + 1); i%3 == 0 {
			text = text[:at] + randomText(random, tokens, random.IntN(2)) + text[min(len(text), at+random.IntN(2)):]
		}
		tr.programs = append(tr.programs, text[:min(len(text), 30)])
	}
	return tr
}

// yaccTrial makes every other grammar one of operators.
func yaccTrial(t *testing.T, seed int, write func(yaccGrammar) string) trial {
	t.Helper()
	random := rand.New(rand.NewPCG(uint64(seed), 1))
	if seed%2 == 1 {
		return newTrial(t, write(randomYaccGrammar(random)), operatorScanner()).withPrograms(random, "a+*!(")
	}
	g := randomOperatorGrammar(random)
	tr := newTrial(t, write(g), operatorScanner())
	tr.programs = g.programs(random, programsPerGrammar)
	return tr
}

// wantAnswers takes the witness's answer to each program: its shape, or "invalid". They must hold for the files and
// for the grammar that is printed from them, unless we say that they depend on a gap. Of the trees, only those
// count that a suite would ask for, unless all are to count.
func (tr trial) wantAnswers(t *testing.T, answers []string, allTreesCount bool) {
	t.Helper()
	if len(answers) != len(tr.programs) {
		t.Fatalf("%d answers for\n%s", len(answers), tr.files[0].Contents)
	}
	tr.wantClaimsToHold(t, answers)
	printed, _ := grammarfile.Read("printed", tr.language.Handout())
	for _, l := range []*grammarfile.Language{tr.language, printed} {
		for i, program := range tr.programs {
			got := "invalid"
			if result := l.Parse("", program, grammarfile.Options{SkipRecovery: true}); result.Status == reporter.Valid {
				got = shapeOf(result.Source, result.Tree)
			}
			_, depends := l.GapIn(program)
			isOtherTree := got != "invalid" && answers[i] != "invalid"
			if got == answers[i] || depends || isOtherTree && !allTreesCount && !l.HasSettledTree(program) {
				continue
			}
			t.Errorf("%q is %s, and not %s, by\n%s", program, got, answers[i], tr.files[0].Contents)
			return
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
	return strings.Split(strings.TrimSuffix(string(output), "\n"), "\n")
}

func TestBisonGivesTheSameVerdictsAndTrees(t *testing.T) {
	need(t, "bison", "cc")
	t.Parallel()
	folder := t.TempDir()
	for seed := range grammarCount(12) {
		tr := yaccTrial(t, seed, yaccGrammar.forBison).withClaims()
		write(t, filepath.Join(folder, "parser.y"), tr.files[0].Contents)
		tr.wantConflicts(t, conflictsByBison(t, folder))
		linesFrom(t, folder, nil, "cc", "-w", "-o", "parser", "parser.c")
		tr.wantAnswers(t, linesFrom(t, folder, tr.programs, "./parser"), true)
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
func askJava(t *testing.T, folder, classPath, witness string, trials []trial) [][]string {
	t.Helper()
	write(t, filepath.Join(folder, witness+".java"), read(t, filepath.Join("testdata", "witnesses", witness+".java")))
	linesFrom(t, folder, nil, append([]string{"javac", "-nowarn", "-cp", classPath}, glob(t, folder, "*.java")...)...)
	var input []string
	for number, tr := range trials {
		for _, program := range tr.programs {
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
	var trials []trial
	for seed := range grammarCount(16) {
		trials = append(trials, yaccTrial(t, seed, yaccGrammar.forCUP).withClaims())
		trials[seed].wantConflictsOfCUP(t, folder, fmt.Sprint("Parser", seed))
	}
	for i, answers := range askJava(t, folder, classPath, "CupWitness", trials) {
		trials[i].wantAnswers(t, answers, true)
	}
}

// ANTLR gets grammars of three kinds in turn: of operators, of any rules, and of any tokens.
func TestJVMANTLRGivesTheSameVerdictsAndTrees(t *testing.T) {
	needSlow(t, "javac", "java")
	classPath := needJars(t, "antlr4", "antlr4-runtime", "antlr3-runtime", "stringtemplate4")
	t.Parallel()
	folder := t.TempDir()
	var trials []trial
	for seed := range grammarCount(90) {
		random := rand.New(rand.NewPCG(uint64(seed), 3))
		name := fmt.Sprint("G", seed)
		var tr trial
		switch seed % 3 {
		case 0:
			g := randomOperatorGrammar(random)
			tr = newTrial(t, g.forANTLR(name))
			tr.programs = g.programs(random, programsPerGrammar)
		case 1:
			tr = newTrial(t, randomANTLRRules(random, name)).withPrograms(random, ebnfTokens)
		default:
			tr = newTrial(t, randomANTLRTokens(random, name))
			for i := range programsPerGrammar {
				tr.programs = append(tr.programs, randomText(random, ebnfTokens, i%9))
			}
		}
		trials = append(trials, tr.withClaims())
		write(t, filepath.Join(folder, name+".g4"), tr.files[0].Contents)
	}
	for i, answers := range askJava(t, folder, classPath, "AntlrWitness", trials) {
		if tr := trials[i]; tr.isRefused != (answers[0] == "refused") {
			t.Errorf("we say that it is refused: %v\n%s", tr.isRefused, tr.files[0].Contents)
		} else if !tr.isRefused {
			tr.wantAnswers(t, answers, i%3 == 0)
		}
	}
}

func TestJVMJavaCCGivesTheSameVerdictsAndTrees(t *testing.T) {
	needSlow(t, "javacc", "javac", "java")
	t.Parallel()
	folder := t.TempDir()
	var trials []trial
	for seed := range grammarCount(24) {
		random := rand.New(rand.NewPCG(uint64(seed), 4))
		tr := newTrial(t, randomJavaCCRules(random, fmt.Sprint("Parser", len(trials)))).withPrograms(random, ebnfTokens)
		write(t, filepath.Join(folder, "G.jj"), tr.files[0].Contents)
		javacc := exec.Command("javacc", "G.jj")
		javacc.Dir = folder
		output, err := javacc.CombinedOutput()
		if tr.isRefused != (err != nil) {
			t.Fatalf("we say that it is refused: %v\n%s\n%s", tr.isRefused, output, tr.files[0].Contents)
		}
		if !tr.isRefused {
			labelDeadCases(t, filepath.Join(folder, fmt.Sprintf("Parser%d.java", len(trials))))
			trials = append(trials, tr.withClaims())
		}
	}
	for i, answers := range askJava(t, folder, ".", "JavaccWitness", trials) {
		trials[i].wantAnswers(t, answers, true)
	}
}

// labelDeadCases gives a label that no token has to each alternative that earlier ones hide. JavaCC gives it none,
// and javac would refuse it as unreachable.
func labelDeadCases(t *testing.T, path string) {
	t.Helper()
	label := -100
	write(t, path, regexp.MustCompile(`\}\{`).ReplaceAllStringFunc(read(t, path), func(string) string {
		label--
		return fmt.Sprintf("} case %d: {", label)
	}))
}
