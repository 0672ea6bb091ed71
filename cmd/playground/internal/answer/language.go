package answer

import (
	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

type language struct {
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

func (q question) language() (language, error) {
	dialect, err := q.dialect()
	if toggled := feature.Named(q.Toggle); dialect.Has(toggled) {
		dialect = dialect.Without(toggled)
	} else {
		dialect = dialect.With(toggled)
	}
	l := language{Dialect: dialect.String(), Base: dialect.Base().String(), Grammar: grammar.Of(dialect).Handout()}
	for _, base := range syntax.Dialects() {
		l.Bases = append(l.Bases, base.String())
	}
	for entry := range feature.All.Entries() {
		l.Features = append(l.Features,
			featureSwitch{entry.Name, entry.Group, entry.Adds, entry.Example, dialect.Has(entry.Feature)})
	}
	return l, err
}
