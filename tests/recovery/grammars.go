package main

import (
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"minijava/parser/grammarfile"
	"minijava/tests/internal/corpus"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func read(path string) string {
	contents, err := os.ReadFile(path)
	check(err)
	return string(contents)
}

// measureGrammar takes those of the files that are valid programs.
func measureGrammar(paths []string) {
	var files []grammarfile.File
	for path := range strings.SplitSeq(*grammarFiles, ",") {
		files = append(files, grammarfile.File{Name: path, Contents: read(path)})
	}
	l, reports := grammarfile.ReadFiles(files...)
	if l == nil {
		log.Fatal(reports[0].Errors())
	}
	var programs []string
	for _, path := range paths {
		if program := read(path); l.Accepts(program) && len(corpus.SpansOf(l, program)) > 0 {
			programs = append(programs, program)
		}
	}
	fmt.Printf("%d programs of %s, seed %d\n", len(programs), filepath.Base(files[0].Name), *seed)
	random := rand.New(rand.NewPCG(*seed, 0))
	for slips, label := range []string{"One slip: one error, on its line", "Two slips: two errors, on their lines"} {
		trials := corpus.GrammarTrials(random, programs, l, slips+1, *count)
		start := time.Now()
		ours := scoreGrammar(trials, l)
		each := time.Since(start).Seconds() * 1000 / float64(max(1, len(trials)))
		fmt.Printf("  %-40s %5.1f%% of %d, at %.1f ms each", label, ours.Percent(ours.OnLines), ours.Trials, each)
		if *antlrPath != "" {
			theirs := scoreANTLR(trials, files[0].Name, l.Grammar().Rules()[0].Name)
			fmt.Printf("; ANTLR %.1f%%", theirs.Percent(theirs.OnLines))
		}
		fmt.Println()
	}
	if cases, restored, harmed := corpus.DroppedTerminators(random, programs, l, *count); cases > 0 {
		fmt.Printf("  %-40s %5.1f%% of %d; %d others are changed\n",
			"A dropped ';' is put back safely", 100*float64(restored)/float64(cases), cases, harmed)
	}
}

func scoreGrammar(trials []corpus.Trial, l *grammarfile.Language) (score corpus.Score) {
	for _, trial := range trials {
		if report, isRight := score.AddByGrammar(trial, l); *show == "all" || *show == "failures" && !isRight {
			for _, slip := range trial.Slips {
				fmt.Printf("=== line %d: %s: %s\n", slip.Line, slip.Kind, strings.TrimSpace(strings.Split(trial.Text(), "\n")[slip.Line-1]))
			}
			check(report.WriteText(os.Stdout, false))
		}
	}
	return score
}

// scoreANTLR runs ANTLR's own parser, with its default recovery, on a combined grammar.
func scoreANTLR(trials []corpus.Trial, grammar, start string) (score corpus.Score) {
	folder, err := os.MkdirTemp("", "trials")
	check(err)
	defer os.RemoveAll(folder)
	for i, trial := range trials {
		check(os.WriteFile(filepath.Join(folder, strconv.Itoa(i)), []byte(trial.Text()), 0o644))
	}
	output, err := exec.Command("java", "-cp", *antlrPath, "tests/testdata/witnesses/AntlrErrors.java",
		grammar, start, folder, strconv.Itoa(len(trials))).Output()
	check(err)
	for i, line := range strings.Split(string(output), "\n")[:len(trials)] {
		var lines []int32
		for _, field := range strings.Fields(line) {
			number, err := strconv.ParseInt(field, 10, 32)
			check(err)
			lines = append(lines, int32(number))
		}
		score.Add(trials[i], lines)
	}
	return score
}
