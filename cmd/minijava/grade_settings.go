package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/class"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/settings"
	"minijava/cmd/internal/grading/submissions"
)

// A settingsFile is what is left to do with --settings once kong has its values.
type settingsFile struct {
	typed    []string // the flags on the command line
	students []studentSettings
}

type studentSettings struct {
	name   string
	line   int
	values settings.Values
}

// isTyped reports whether a flag is on the command line. A file may hold one that this run has no use for.
func (f *gradingFlags) isTyped(flag string) bool { return slices.Contains(f.file.typed, flag) }

// readSettings has kong take from --settings whatever the command line leaves open.
func (f *gradingFlags) readSettings(ctx *kong.Context, command *[]string) error {
	path := ""
	for _, step := range ctx.Path {
		switch {
		case step.Flag != nil && step.Flag.Name == "settings":
			path = fmt.Sprint(ctx.FlagValue(step.Flag))
		case step.Flag != nil:
			f.file.typed = append(f.file.typed, step.Flag.Name)
		case step.Positional != nil:
			f.file.typed = append(f.file.typed, step.Positional.Name)
		}
	}
	if path == "" {
		return nil
	}
	saved, err := files.Input{Path: path}.Read(os.Stdin)
	if err != nil {
		return fmt.Errorf("cannot read %s: %s", path, files.Reason(err))
	}
	values, err := f.file.parse(saved, filepath.Dir(path))
	if err != nil {
		return fmt.Errorf("%s:%w", path, err)
	}
	values = values.Without(f.file.typed)
	if values["grammar"] != nil { // The file outranks MINIJAVA_DIALECT.
		f.Dialect = dialectValue{}
	}
	*command = values[settings.Command]
	ctx.AddResolver(values.Resolver())
	return nil
}

// parse returns the values for the whole class, and keeps those for single students.
func (s *settingsFile) parse(saved, folder string) (settings.Values, error) {
	file, err := settings.Read(saved)
	if err != nil {
		return nil, err
	}
	// One file serves both commands.
	all := settings.FlagsOf(kong.Must(&gradeCommand{}).Model.Node, kong.Must(&gradescopeCommand{}).Model.Node)
	values, err := all.Values(file.Entries, folder)
	if err != nil {
		return nil, err
	}
	own := settings.FlagsOf(kong.Must(&runningFlags{}).Model.Node)
	for _, table := range file.Students {
		for _, entry := range table.Entries {
			if all[entry.Flag] != nil && own[entry.Flag] == nil {
				return nil, &settings.Error{Line: entry.Line, Message: fmt.Sprintf(
					"%s is for the whole class, so it goes above the first table; a student can have %s",
					entry.Flag, strings.Join(own.Names(), ", "))}
			}
		}
		overrides, err := own.Values(table.Entries, folder)
		if err != nil {
			return nil, err
		}
		s.students = append(s.students, studentSettings{table.Student, table.Line, overrides})
	}
	return values, nil
}

// ownMethods returns how to grade each submission that has a table, by its place in the class.
func (cmd *gradeCommand) ownMethods(all []submissions.Submission, usual grade.Grader, c *console) (map[int]class.Method, error) {
	tables := map[int]studentSettings{}
	for _, table := range cmd.file.students {
		place, err := submissions.FindExactly(all, table.name)
		if errors.Is(err, submissions.ErrNoSuchStudent) {
			c.warnf("%s:%d: %v", cmd.Settings, table.line, err)
			continue
		}
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", cmd.Settings, table.line, err)
		}
		table.values = table.values.Over(tables[place].values) // Partners may each have one.
		tables[place] = table
	}
	methods := map[int]class.Method{}
	for _, place := range slices.Sorted(maps.Keys(tables)) {
		own, err := cmd.overriddenBy(tables[place].values)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", cmd.Settings, tables[place].line, err)
		}
		grader, err := own.withRunningFlags(usual)
		if err != nil {
			return nil, err
		}
		methods[place] = own.method(grader)
	}
	return methods, nil
}

// overriddenBy returns a copy of the flags, with one student's values in place of the class's.
func (cmd *gradeCommand) overriddenBy(table settings.Values) (*gradeCommand, error) {
	if cmd.Only != "" { // Then the command line is about this student too.
		table = table.Without(cmd.file.typed)
	}
	values := table.Over(cmd.runningFlags.values(cmd.Command))
	own := *cmd
	own.Command = values[settings.Command]
	if _, err := kong.Must(&own.runningFlags, kong.Resolvers(values.Resolver())).Parse(nil); err != nil {
		return nil, err
	}
	return &own, own.runningFlags.validate(own.Command)
}
