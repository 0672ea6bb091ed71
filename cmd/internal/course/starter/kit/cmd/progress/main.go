// Progress shows which stages pass, and what to do next. It is given.
package main

import (
	"fmt"
	"os"
	"strconv"

	"minijava/cmd/internal/course/starter/kit/stages"
)

// A script can read these exit codes.
const (
	allPass    = 0
	someFail   = 1
	wrongUsage = 2
)

func main() {
	if path := os.Getenv(workerVariable); path != "" {
		work(path)
		return
	}
	os.Exit(show(os.Args[1:]))
}

func show(args []string) (exitCode int) {
	all, err := stages.Load("stages")
	if err != nil {
		fmt.Printf("%v. Run this in the folder that holds go.mod.\n", err)
		return wrongUsage
	}
	if len(args) == 0 {
		return showStages(all, "Every stage passes. Well done!")
	}
	stage, isStage := numbered(args[0], all)
	if isStage && len(args) == 1 {
		return showStages([]stages.Stage{stage}, "This stage passes.")
	}
	if test, isTest := numbered(args[len(args)-1], stage.Tests); isTest && len(args) == 2 {
		return showTest(test)
	}
	fmt.Println("usage: go run ./cmd/progress [STAGE [TEST]]")
	fmt.Printf("STAGE is a number from 1 to %d, and TEST the number of a test in its folder.\n", len(all))
	return wrongUsage
}

// numbered returns the item with a number, counted from 1.
func numbered[Item stages.Stage | stages.Test](digits string, items []Item) (item Item, exists bool) {
	number, _ := strconv.Atoi(digits)
	if number < 1 || number > len(items) {
		return item, false
	}
	return items[number-1], true
}

func showStages(all []stages.Stage, praise string) (exitCode int) {
	next := "" // about the first stage that does not pass
	for _, stage := range all {
		if next != "" {
			fmt.Println("  later ", stage.Title)
			continue
		}
		passed, firstFailure := runApart(stage.Tests, nil) // What you print to debug would come hundreds of times.
		mark := "  passes"
		if firstFailure != "" {
			mark = "> next  "
			next = "Read " + stage.Brief + " for what to do. This is the first test that fails:\n" + firstFailure
		}
		fmt.Printf("%s %s (%d of %d tests pass)\n", mark, stage.Title, passed, len(stage.Tests))
	}
	if next != "" {
		fmt.Print("\n", next)
		return someFail
	}
	fmt.Println("\n" + praise)
	return allPass
}

func showTest(test stages.Test) (exitCode int) {
	if _, failure := runApart([]stages.Test{test}, os.Stdout); failure != "" {
		fmt.Print(failure)
		return someFail
	}
	fmt.Println(test.Path, "passes.")
	return allPass
}
