// Package settings holds the values of flags apart from a command line.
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
