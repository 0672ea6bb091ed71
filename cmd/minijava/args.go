package main

import (
	"errors"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// A command is a struct of flags for kong to fill, and what to do with them.
type command interface {
	run(c *console) exitCode
}

type commandEntry struct {
	name, group, summary string
	flags                command
}

func commands() []commandEntry {
	const students, lectures, instructors = "Check a program:", "Learn how scanners are built:", "Run a course:"
	return []commandEntry{
		{"check", students, "Judge files or folders (the default command).", &checkCommand{}},
		{"fix", students, "Show or apply the fixes that are safe.", &fixCommand{}},
		{"tokens", students, "Print the tokens of a file.", &tokensCommand{}},
		{"ast", students, "Print the syntax tree of a file.", &astCommand{}},
		{"automaton", lectures, "Build, run and compare automata for regular expressions.", &automatonCommand{}},
		{"lex", lectures, "Run a flex or JFlex file on a text, or write its scanner as Go.", &lexCommand{}},
		{"dialect", instructors, "Check, show, analyse or compare grammars, or infer a dialect. Also called grammar.", &dialectCommand{}},
		{"gen", instructors, "Write a fresh test suite.", &genCommand{}},
		{"grade", instructors, "Grade a student's front end, or a whole class, on a test suite.", &gradeCommand{}},
		{"gradescope", instructors, "Write an autograder for Gradescope, as one zip.", &gradescopeCommand{}},
		{"starter", instructors, "Write the starter kit for students.", &starterCommand{}},
	}
}

const description = `Scan and parse MiniJava, and explain what is wrong.

Examples:

  minijava Stack.java                  check one file
  minijava --dialect=comp520 tests/    check every file in a folder
  minijava ast Stack.java              print its syntax tree
  minijava automaton min '(a|b)*abb'   minimise an automaton
  minijava grade --settings=pa1.toml   grade a class

The exit code is 0 for a valid file and 4 for an invalid one. It is 3 if the file
could not be judged, 2 for wrong usage, and 1 for a bug in minijava.`

// parseArgs returns the command to run, or nil and the code to exit with.
func parseArgs(args []string, c *console) (command, exitCode) {
	// Kong would take an empty value for a name, and could not tell the variable from the flag.
	if os.Getenv("MINIJAVA_DIALECT") == "" || hasGrammarFlag(args) {
		_ = os.Unsetenv("MINIJAVA_DIALECT")
	}
	entries := commands()
	helpCommand := "minijava --help"
	chosen, args := splitCommand(args, entries)
	if chosen == &entries[0] && areOnlyPaths(args) { // The commonest call is spared kong's start.
		return checkOf(args), exitOK
	}
	if chosen != nil {
		// Kong builds its model by reflection at each start: give it only what is needed.
		entries = []commandEntry{*chosen}
		args = append([]string{chosen.name}, spreadSuites(args)...)
		helpCommand = "minijava " + chosen.name + " --help"
	}

	finished := false // by --help or --version
	parsed, err := newKong(entries, c, func(int) { finished = true }).Parse(args)
	switch {
	case finished:
		return nil, exitOK
	case len(args) == 0:
		err = errors.New("name a file to check, as in 'minijava Stack.java'")
	case err != nil && len(args) > 1 && args[0] == "check" && commandHint(args[1]) != "":
		err = fmt.Errorf("there is no command '%s': %s", args[1], commandHint(args[1]))
		helpCommand = "minijava --help"
	case err != nil && args[0] == "automaton" && hasBareDash(args):
		err = fmt.Errorf("%w; put -- before an expression or a string that starts with a dash", err)
	case err == nil:
		if parent, ok := entries[0].flags.(interface{ choose(subcommand string) }); ok {
			parent.choose(parsed.Selected().Name)
		}
		return entries[0].flags, exitOK
	}
	c.failf(exitUsage, "%v", err)
	fmt.Fprintf(c.stderr, "Run '%s' for usage.\n", helpCommand)
	return nil, exitUsage
}

func areOnlyPaths(args []string) bool {
	isFlag := func(arg string) bool { return strings.HasPrefix(arg, "-") }
	return len(args) > 0 && !slices.ContainsFunc(args, isFlag) && os.Getenv("MINIJAVA_DIALECT") == ""
}

func hasGrammarFlag(args []string) bool {
	if end := slices.Index(args, "--"); end >= 0 {
		args = args[:end]
	}
	return slices.ContainsFunc(args, func(arg string) bool { return strings.HasPrefix(arg+"=", "--grammar=") })
}

// hasBareDash reports whether an argument such as "-a" would be taken for a flag.
func hasBareDash(args []string) bool {
	startsWithDash := func(arg string) bool { return len(arg) > 1 && arg[0] == '-' && arg[1] != '-' }
	return slices.ContainsFunc(args, startsWithDash) && !slices.Contains(args, "--")
}

func newKong(entries []commandEntry, c *console, exit func(int)) *kong.Kong {
	options := []kong.Option{
		kong.Name("minijava"), kong.Description(description), kong.Vars{"version": "minijava " + version},
		kong.Writers(c.stdout, c.stderr), kong.Exit(exit),
		kong.ConfigureHelp(kong.HelpOptions{
			Compact: true, NoExpandSubcommands: true, FlagsLast: true, WrapUpperBound: 100,
		}),
		kong.Groups{
			"tests": "The tests:", "running": "Running a front end:", "answers": "Reading its answers:",
			"sandbox": "The sandbox:", "score": "The score:",
			"report": "The report:", "class": "A class:", "record": "Recording a reference:",
		},
		kong.KindMapper(reflect.String, kong.MapperFunc(decodeVerbatim)),
	}
	for _, entry := range entries {
		options = append(options, kong.DynamicCommand(entry.name, entry.summary, entry.group, entry.flags))
	}
	return kong.Must(&struct {
		Version kong.VersionFlag `help:"Print the version."`
	}{}, options...)
}

// decodeVerbatim replaces kong's decoder, whose trip through JSON would damage a
// file name that is not UTF-8.
func decodeVerbatim(ctx *kong.DecodeContext, target reflect.Value) error {
	token, err := ctx.Scan.PopValue("a")
	if err == nil {
		target.SetString(fmt.Sprint(token.Value))
	}
	return err
}

// splitCommand takes the command's name out of args. Flags may stand before it.
// It returns no command if args ask only about the program as a whole.
func splitCommand(args []string, entries []commandEntry) (*commandEntry, []string) {
	takesValue := []string{"--dialect", "--grammar", "--extension", "--format", "--max-errors", "--color"}
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		if slices.Contains(takesValue, args[i]) {
			i++
			continue
		}
		name := commandNameIn(args[i:])
		if n := slices.IndexFunc(entries, func(e commandEntry) bool { return e.name == name }); n >= 0 {
			return &entries[n], slices.Concat(args[:i], args[i+1:])
		}
		if !strings.HasPrefix(args[i], "-") || args[i] == "-" {
			break
		}
	}
	if len(args) > 0 && args[0] == "help" {
		return splitCommand(append(args[1:len(args):len(args)], "--help"), entries)
	}
	if len(args) == 0 || slices.Contains([]string{"--help", "-h", "--version"}, args[0]) {
		return nil, args
	}
	return &entries[0], args
}

// commandNameIn takes "grammar" for "dialect", unless it can only be a folder to check.
func commandNameIn(args []string) string {
	if args[0] != "grammar" {
		return args[0]
	}
	isForCommand := func(arg string) bool {
		return slices.Contains([]string{"show", "check", "analyse", "analyze", "compare", "infer", "features", "--help", "-h"}, arg)
	}
	if _, err := os.Stat(args[0]); err == nil && !slices.ContainsFunc(args, isForCommand) {
		return args[0]
	}
	return "dialect"
}

// spreadSuites lets "--suite a b" name two folders, as long as "--" ends the flags.
func spreadSuites(args []string) []string {
	var spread []string
	flags := slices.Index(args, "--")
	inSuites := false
	for i, arg := range args {
		if i >= flags || strings.HasPrefix(arg, "-") {
			inSuites = i < flags && (arg == "--suite" || strings.HasPrefix(arg, "--suite="))
		} else if inSuites && args[i-1] != "--suite" {
			spread = append(spread, "--suite")
		}
		spread = append(spread, arg)
	}
	return spread
}
