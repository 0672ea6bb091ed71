// Recovery measures error recovery on programs with random slips, beside javac's
// parser. "make recovery" runs it; docs/recovery.md gives the method.
package main

import (
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"

	"minijava/syntax"
	"minijava/tests/internal/corpus"
)

var (
	dialectName = flag.String("dialect", "minijava", "the dialect of the programs")
	seed        = flag.Uint64("seed", 1, "the seed of the slips")
	count       = flag.Int("n", 3000, "trials with one slip, and as many with two")
	javacClass  = flag.String("javac", "", "the folder that holds JavacParse.class; without it, javac is left out")
	show        = flag.String("show", "", "print the diagnostics of the 'failures', or of 'all' trials")

	grammarFiles = flag.String("grammar", "", "a grammar in place of the dialect; each argument is then one program")
	antlrPath    = flag.String("antlr", "", "ANTLR's class path, to measure its recovery on the same .g4 file")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if *grammarFiles != "" {
		measureGrammar(flag.Args())
		return
	}
	var dialect syntax.Dialect
	if err := dialect.UnmarshalText([]byte(*dialectName)); err != nil {
		log.Fatal(err)
	}
	programs, err := corpus.Load(dialect, flag.Args()...)
	if err != nil {
		log.Fatal(err)
	}
	random := rand.New(rand.NewPCG(*seed, 0))
	var ours, javac [2]corpus.Score
	for i := range 2 {
		ours[i], javac[i], err = measure(corpus.Trials(random, programs, dialect, i+1, *count), dialect)
		if err != nil {
			log.Fatal(err)
		}
	}

	fmt.Printf("%d %s programs, seed %d: %d trials with one slip, %d with two\n\n",
		len(programs), dialect, *seed, ours[0].Trials, ours[1].Trials)
	fmt.Printf("%-44s %8s %8s\n", "", "minijava", "javac")
	row := func(label string, ours, javac corpus.Score, part func(corpus.Score) int) {
		theirs := "-"
		if javac.Trials > 0 {
			theirs = fmt.Sprintf("%.1f%%", javac.Percent(part(javac)))
		}
		fmt.Printf("%-44s %7.1f%% %8s\n", label, ours.Percent(part(ours)), theirs)
	}
	exact := func(s corpus.Score) int { return s.Exact }
	onLines := func(s corpus.Score) int { return s.OnLines }
	row("One slip: exactly one error", ours[0], javac[0], exact)
	row("  and on the slip's line", ours[0], javac[0], onLines)
	row("Two slips: exactly two errors", ours[1], javac[1], exact)
	row("  and both on their lines", ours[1], javac[1], onLines)
	both := corpus.Score{Trials: ours[0].Trials + ours[1].Trials, Fixed: ours[0].Fixed + ours[1].Fixed}
	row("Applying all the fixes gives a valid program", both, corpus.Score{}, func(s corpus.Score) int {
		return s.Fixed
	})
}

func measure(trials []corpus.Trial, dialect syntax.Dialect) (ours, javac corpus.Score, err error) {
	var javacLines map[string][]int32
	if *javacClass != "" {
		javacLines, err = runJavac(*javacClass, trials)
		if err != nil {
			return ours, javac, err
		}
	}
	for _, trial := range trials {
		if javacLines != nil {
			if !javacRejectsEachSlip(javacLines, trial) {
				continue
			}
			javac.Add(trial, javacLines[trial.Text()])
		}
		if report, perfect := ours.AddOurs(trial, dialect); *show == "all" || *show == "failures" && !perfect {
			for _, slip := range trial.Slips {
				fmt.Printf("=== line %d: %s\n", slip.Line, slip.Kind)
			}
			if err := report.WriteText(os.Stdout, false); err != nil {
				return ours, javac, err
			}
		}
	}
	return ours, javac, nil
}
