package settings

import (
	"fmt"
	"maps"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"minijava/cmd/internal/files"
	"minijava/syntax/spelling"
)

// A flag's tag can say how a settings file is to be read, as in `setting:"path"`.
const (
	tag     = "setting"
	path    = "path"    // It is relative to the file.
	paths   = "paths"   // The same, for a list as in "a.jar:b.jar".
	commas  = "commas"  // A list stands for its items with commas between them.
	dialect = "dialect" // As commas, and a path after an @ is relative to the file.
	grammar = "grammar" // As commas, and each path is relative to the file.
	never   = "never"   // It is for the command line alone.
)

// Flags are the flags that may be keys, by their names.
type Flags map[string]*kong.Flag

// FlagsOf returns those of some commands.
func FlagsOf(commands ...*kong.Node) Flags {
	flags := Flags{}
	for _, command := range commands {
		for _, flag := range command.Flags {
			if flag.Name != "help" && flag.Tag.Get(tag) != never {
				flags[flag.Name] = flag
			}
		}
	}
	return flags
}

// Names returns the keys that a file may have.
func (f Flags) Names() []string { return append(slices.Sorted(maps.Keys(f)), Command) }

// Values checks entries as the command line would check their flags. Paths are taken from a folder.
func (f Flags) Values(entries []Entry, folder string) (Values, error) {
	values := Values{}
	for _, entry := range entries {
		var err error
		if values[entry.Flag], err = f.valuesOf(entry, folder); err != nil {
			return nil, &Error{entry.Line, err.Error()}
		}
	}
	return values, nil
}

func (f Flags) valuesOf(entry Entry, folder string) ([]string, error) {
	flag := f[entry.Flag]
	switch {
	case entry.Flag == Command:
		return commandOf(entry)
	case flag == nil:
		return nil, f.unknown(entry.Flag)
	}
	texts := slices.Clone(entry.Values)
	form := flag.Tag.Get(tag)
	if form == commas || form == dialect || form == grammar {
		texts = []string{strings.Join(texts, ",")}
	}
	if len(texts) != 1 && !flag.IsSlice() {
		return nil, fmt.Errorf("%s takes one value, and not a list", entry.Flag)
	}
	for i, text := range texts {
		texts[i] = withPathsFrom(folder, text, form)
		if err := check(flag, texts[i]); err != nil {
			return nil, err
		}
	}
	return texts, nil
}

func (f Flags) unknown(key string) error {
	meant := strings.TrimLeft(key, "-")
	if f[meant] == nil {
		meant = spelling.Closest(meant, f.Names())
	}
	if meant != "" {
		return fmt.Errorf("there is no setting '%s'; did you mean '%s'?", key, meant)
	}
	return fmt.Errorf("there is no setting '%s'; the keys are the flags' names, and '%s'", key, Command)
}

// commandOf splits a plain text at its blanks. No shell is involved, so it takes no quotes.
func commandOf(entry Entry) ([]string, error) {
	if entry.IsList {
		return entry.Values, nil
	}
	if strings.ContainsAny(entry.Values[0], `"'<>|&;$`) {
		return nil, fmt.Errorf(`no shell reads the command, so give its words as a list: %s = ["sh", "-c", "…"]`, Command)
	}
	return strings.Fields(entry.Values[0]), nil
}

func withPathsFrom(folder, text, form string) string {
	switch file, isFile := strings.CutPrefix(text, "@"); {
	case form == dialect && isFile:
		return "@" + within(folder, file)
	case form == path:
		return within(folder, text)
	case form == grammar:
		list := files.SplitAtCommasIn(folder, text)
		for i, entry := range list {
			list[i] = within(folder, entry)
		}
		return strings.Join(list, ",")
	case form == paths:
		list := filepath.SplitList(text)
		for i, entry := range list {
			list[i] = within(folder, entry)
		}
		return strings.Join(list, string(filepath.ListSeparator))
	}
	return text
}

func within(folder, file string) string {
	if file == "" || filepath.IsAbs(file) {
		return file
	}
	return filepath.Join(folder, file)
}

// check has kong read a value into a variable of its own, while the line of the value is still known.
func check(flag *kong.Flag, text string) error {
	if flag.Enum != "" && !flag.EnumMap()[text] {
		return fmt.Errorf("%s must be one of %s, but is '%s'", flag.Name, strings.Join(flag.EnumSlice(), ", "), text)
	}
	trial := *flag.Value
	return trial.Parse(kong.Scan().PushTyped(text, kong.FlagValueToken), reflect.New(flag.Target.Type()).Elem())
}

// Resolver gives kong the values for the flags that are not on the command line.
func (v Values) Resolver() kong.Resolver {
	// Kong's interface has no more precise types.
	return kong.ResolverFunc(func(_ *kong.Context, _ *kong.Path, flag *kong.Flag) (any, error) {
		texts := v[flag.Name]
		switch {
		case len(texts) == 0:
			return nil, nil
		case !flag.IsSlice():
			return texts[0], nil
		}
		list := make([]any, len(texts))
		for i, text := range texts {
			list[i] = text
		}
		return list, nil
	})
}
