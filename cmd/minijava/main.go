// Minijava scans and parses MiniJava programs. Run "minijava --help" to begin.
package main

import (
	"os"
	"os/signal"
	"syscall"

	"minijava/cmd/internal/grading/running/sandbox"
)

// version is set by the Makefile.
var version = "development"

func main() {
	sandbox.RunIfHelper()
	// A closed pipe must come back as a write error, so that it gets its exit code.
	signal.Ignore(syscall.SIGPIPE)
	os.Exit(int(run(os.Args[1:], newConsole(os.Stdin, os.Stdout, os.Stderr))))
}

func run(args []string, c *console) (code exitCode) {
	defer func() {
		if bug := recover(); bug != nil {
			code = c.failf(exitBug, "internal error: %v (this is a bug in minijava)", bug)
		}
		code = code.and(c.close())
	}()
	chosen, code := parseArgs(args, c)
	if chosen == nil {
		return code
	}
	if flags, ok := chosen.(interface{ load(*console) exitCode }); ok {
		code = flags.load(c)
	}
	if code != exitOK {
		return code
	}
	return chosen.run(c)
}
