package answer

import (
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

// A dialectChoice is a dialect, with all that could be chosen for it.
type dialectChoice struct {
	Dialect  string          `json:"dialect"`
	Base     string          `json:"base"`
	Bases    []string        `json:"bases"`
	Features []featureSwitch `json:"features"`
	Grammar  string          `json:"grammar"`
}

type featureSwitch struct {
	Name    string `json:"name"`
	Group   string `json:"group"`
	Adds    string `json:"adds"`
	Example string `json:"example"`
	IsOn    bool   `json:"isOn"`
}

func (q question) dialectChoice() (dialectChoice, error) {
	dialect, err := q.dialect()
	if toggled := feature.Named(q.Toggle); dialect.Has(toggled) {
		dialect = dialect.Without(toggled)
	} else {
		dialect = dialect.With(toggled)
	}
	l := dialectChoice{Dialect: dialect.String(), Base: dialect.Base().String()}
	l.Grammar = strings.Replace(grammar.Of(dialect).File(), "--dialect=", "in the dialect ", 1)
	for _, base := range syntax.Dialects() {
		l.Bases = append(l.Bases, base.String())
	}
	for entry := range feature.All.Entries() {
		l.Features = append(l.Features,
			featureSwitch{entry.Name, entry.Group, entry.Adds, entry.Example, dialect.Has(entry.Feature)})
	}
	return l, err
}

func (q question) dialect() (dialect syntax.Dialect, err error) {
	err = dialect.UnmarshalText([]byte(q.Dialect))
	return dialect, err
}
