// Mistakes measures how far messages and fixes can be trusted. Each argument is a list
// of mistakes, or a folder of programs to damage. docs/recovery.md gives the method.
package main

import (
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"slices"
	"strings"

	"minijava/tests/internal/corpus"
)

var (
	dialectName = flag.String("dialect", "minijava", "the dialect of the programs in a folder")
	seed        = flag.Uint64("seed", 1, "the seed of the damage")
	count       = flag.Int("n", 2000, "how many times to damage them in each way")
	show        = flag.String("show", "",
		"print the cases that are any of: misplaced, unnamed, misleading, harmful, unsure")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	for _, path := range flag.Args() {
		if list, err := os.ReadFile(path); err == nil {
			measure(path, corpus.ReadMistakes(string(list)))
			continue
		}
		dialect := corpus.Dialect(*dialectName)
		random := rand.New(rand.NewPCG(*seed, 0))
		programs, err := corpus.Load(dialect, path)
		if err != nil {
			log.Fatal(err)
		}
		measure(path+", a dropped ; ) ] or }", corpus.DroppedClosers(random, programs, dialect, *count))
		var slips []corpus.Mistake
		for _, trial := range corpus.Trials(random, programs, dialect, 1, *count) {
			slips = append(slips, trial.Mistake(dialect))
		}
		measure(path+", any slip", slips)
	}
}

func measure(title string, mistakes []corpus.Mistake) {
	var trust corpus.Trust
	for _, m := range mistakes {
		report, faults := trust.Add(m)
		if slices.ContainsFunc(faults, func(fault string) bool { return fault == "valid" || strings.Contains(*show, fault) }) {
			fmt.Println("===", faults, m.Name)
			if err := report.WriteText(os.Stdout, false); err != nil {
				log.Fatal(err)
			}
		}
	}
	fmt.Printf("%s: %d cases\n", title, trust.Cases)
	row := func(label string, count int) { fmt.Printf("  %-42s %5.1f%%\n", label, trust.Percent(count)) }
	if strings.HasSuffix(title, ".txt") {
		row("One error, on its line", trust.OnLine)
	}
	if trust.Named > 0 {
		row("The message names the cause", trust.Named)
		row("  or claims none", trust.Named+trust.NoClaim)
	}
	row("The safe fix gives the tree that was meant", trust.SafeRight)
	row("A safe fix gives another", trust.SafeHarmed)
}
