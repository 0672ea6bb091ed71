// Minijava runs your scanner and parser on a file. It is given.
package main

import (
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"minijava/cmd/internal/course/starter/kit/frontend"
	"minijava/cmd/internal/course/starter/kit/reporter"
)

// The exit codes for a file that is not judged.
const (
	exitCrash      = 1
	exitUsage      = 2
	exitUnreadable = 3
)

// commands lists what the program can do. The last is the default.
var commands = []string{"tokens", "check", "ast"}

func main() {
	command := commands[len(commands)-1]
	args := os.Args[1:]
	if len(args) == 2 {
		command = args[0]
		args = args[1:]
	}
	if len(args) != 1 || !slices.Contains(commands, command) {
		exit(exitUsage, "usage: minijava ["+strings.Join(commands, "|")+"] FILE")
	}
	text, err := os.ReadFile(args[0])
	if err != nil {
		exit(exitUnreadable, err.Error())
	}
	os.Exit(run(command, args[0], string(text)))
}

func run(command, path, text string) int {
	defer func() {
		crash := recover()
		if _, isGap := crash.(reporter.ToDo); isGap {
			exit(exitCrash, "This file needs a function that you have not written yet. To see what to do next: go run ./cmd/progress")
		}
		if crash != nil {
			exit(exitCrash, fmt.Sprintf("panic: %v\n%s", crash, debug.Stack()))
		}
	}()
	return frontend.Run(command, path, text, os.Stdout, os.Stderr)
}

func exit(code int, message string) {
	fmt.Fprintln(os.Stderr, message)
	os.Exit(code)
}
