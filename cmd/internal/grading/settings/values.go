// Package settings reads a file that gives the values of flags.
//
//	values.go    the values of some flags, and which of two sets wins
//	file.go      the TOML
//	flags.go     the keys that there are, and how their values get to kong
package settings

import (
	"maps"
	"slices"
)

// Command is the key for the words after "--".
const Command = "command"

// Values holds what is given for some flags, by their names. Most have one value.
type Values map[string][]string

// Put sets a flag, unless the value is its usual one.
func (v Values) Put(flag, value, usual string) {
	if value != usual {
		v[flag] = []string{value}
	}
}

// PutList sets a flag that has several values, unless there are none.
func (v Values) PutList(flag string, values []string) {
	if len(values) > 0 {
		v[flag] = values
	}
}

// Arguments returns the values as a command line.
func (v Values) Arguments() (args []string) {
	for _, flag := range slices.Sorted(maps.Keys(v)) {
		for _, value := range v[flag] {
			if flag != Command {
				args = append(args, "--"+flag+"="+value)
			}
		}
	}
	if len(v[Command]) > 0 {
		args = append(args, "--")
	}
	return append(args, v[Command]...)
}

// Without returns the values that still hold once some other flags are given. Of two flags that
// say the same thing in different ways, such as --dialect and --grammar, the one given wins.
func (v Values) Without(given []string) Values {
	rest := Values{}
	maps.Copy(rest, v)
	for _, flag := range given {
		delete(rest, flag)
		for _, rival := range v.rivalsOf(flag) {
			delete(rest, rival)
		}
	}
	return rest
}

func (v Values) rivalsOf(flag string) []string {
	ofAClass := []string{"submissions", "roster", "feedback", "overview", "resume", "only", "gradebook", "column", "fill"}
	switch flag {
	case "dialect":
		return []string{"grammar", "start"}
	case "grammar":
		return []string{"dialect"}
	case "accept", "reject":
		return []string{"protocol", "reject-exit"}
	case "protocol", "reject-exit":
		return []string{"accept", "reject", "verdict-stands"}
	case Command:
		return []string{"java"}
	case "java":
		if v["java"] == nil { // Otherwise the command is the class's arguments.
			return []string{Command}
		}
	case "submissions":
		return []string{"project"}
	case "project", "record":
		if v["submissions"] != nil || v["gradebook"] != nil { // Then the output is the class's too.
			return append(ofAClass, "output")
		}
		return ofAClass
	}
	return nil
}

// Over returns the values, and those of another set that they leave in force.
func (v Values) Over(under Values) Values {
	all := under.Without(slices.Collect(maps.Keys(v)))
	maps.Copy(all, v)
	return all
}
