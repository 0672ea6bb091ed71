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

	"minijava/reporter"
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
		measureCuts(path+", a line cut short", corpus.CutLines(random, programs, dialect, *count))
	}
}

func showIfAsked(m corpus.Mistake, report reporter.Report, faults []string) {
	isAsked := func(fault string) bool { return fault == "valid" || strings.Contains(*show, fault) }
	if !slices.ContainsFunc(faults, isAsked) {
		return
	}
	fmt.Println("===", faults, m.Name, "on line", m.FirstLine)
	if err := report.WriteText(os.Stdout, false); err != nil {
		log.Fatal(err)
	}
}

func measureCuts(title string, mistakes []corpus.Mistake) {
	var cuts corpus.Cuts
	for _, m := range mistakes {
		report, faults := cuts.Add(m)
		showIfAsked(m, report, faults)
	}
	fmt.Printf("%s: %d cases\n", title, cuts.Cases)
	fmt.Printf("  %-42s %5.1f%%\n", "One error, on its line", cuts.Percent(cuts.OnLine))
	fmt.Printf("  %-42s %5.1f%%\n", "  which says that it is unfinished", cuts.Percent(cuts.Unfinished))
	fmt.Printf("  %-42s %5.1f%%\n", "A safe fix ends the line, but not as meant", cuts.Percent(cuts.Guessed))
	fmt.Printf("  %-42s %5d\n", "A safe fix changes another line", cuts.OthersEdited)
}

func measure(title string, mistakes []corpus.Mistake) {
	var trust corpus.Trust
	for _, m := range mistakes {
		report, faults := trust.Add(m)
		showIfAsked(m, report, faults)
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
