package gradebook

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/student"
)

// A Basis is what a mark came from, as fingerprints. If any of it changes, the mark is out of date.
type Basis struct {
	Files    string
	Tests    string
	Scoring  string            // the weights and excuses; "" for none
	Settings map[string]string // of each flag that bears on the score and is not at its default
	// HasOwnSettings says that these are not the whole class's.
	HasOwnSettings bool
}

const scoringChanged = "the weights or excuses changed"

// changesTo says in words how another basis differs. It leaves out the settings unless asked.
func (b Basis) changesTo(now Basis, withSettings bool) (changes []string) {
	if b.Files != now.Files {
		changes = append(changes, "the files changed")
	}
	if b.Tests != now.Tests {
		changes = append(changes, "the tests changed")
	}
	if b.Tests == now.Tests && b.Scoring != now.Scoring {
		changes = append(changes, scoringChanged)
	}
	if names := differingKeys(b.Settings, now.Settings); withSettings && len(names) > 0 {
		changes = append(changes, "the settings changed ("+strings.Join(names, ", ")+")")
	}
	return changes
}

func differingKeys(a, b map[string]string) []string {
	keys := slices.Concat(slices.Collect(maps.Keys(a)), slices.Collect(maps.Keys(b)))
	slices.Sort(keys)
	return slices.DeleteFunc(slices.Compact(keys), func(key string) bool { return a[key] == b[key] })
}

func (b Basis) settingsFingerprint() string {
	sum := files.NewFingerprint()
	for _, name := range slices.Sorted(maps.Keys(b.Settings)) {
		sum.Add(name, b.Settings[name])
	}
	return sum.String()
}

// A record is what we know of a row, whatever becomes of its other cells. It is kept in
// one cell as a URL's query is, since a spreadsheet leaves such a text alone.
type record struct {
	Basis
	student    student.Student
	submission string
	written    map[string]string // for some columns, a checksum of what we put there
	texts      map[string]string // for some of those, the text itself
	// standsFor is the fingerprint of the class's settings, if this one student was then graded with others.
	standsFor string
	isDue     bool // A run meant to grade it again, and has not got to it.
	causes    []cause
	outcomes  outcomes
}

func newRecord() *record { return &record{written: map[string]string{}, texts: map[string]string{}} }

// isUnchecked reports whether the mark is from a release that kept no record.
func (r *record) isUnchecked() bool { return r.Tests == "" }

const (
	recordFormat   = "1"
	uncheckedWords = "from an earlier release and could not be checked "
	settingPrefix  = "set."
	writtenPrefix  = "w."
	textPrefix     = "t."
)

func (r *record) encoded() string {
	values := url.Values{}
	putCauses(values, r.causes)
	put := func(key, value string) {
		if value != "" {
			values.Set(key, value)
		}
	}
	put("format", recordFormat)
	put("name", r.student.Name)
	for _, kind := range student.Kinds() {
		put(kind.String(), r.student.IDs[kind])
	}
	put("submission", r.submission)
	put("files", r.Files)
	put("tests", r.Tests)
	put("for", r.standsFor)
	put("scoring", r.Scoring)
	put("failed", r.outcomes.failed.String())
	for kind, tests := range r.outcomes.byKind {
		put(string(kind), tests.String())
	}
	for name, fingerprint := range r.Settings {
		put(settingPrefix+name, fingerprint)
	}
	for column, checksum := range r.written {
		put(writtenPrefix+column, checksum)
		if r.nameIn(column) == "" {
			put(textPrefix+column, r.exactText(column))
		}
	}
	if r.HasOwnSettings {
		put("own", "yes")
	}
	if r.isDue {
		put("due", "yes")
	}
	if r.isUnchecked() {
		return uncheckedWords + values.Encode()
	}
	return values.Encode()
}

// parseRecord returns nil for a cell that is empty, or not ours.
func parseRecord(cell string) *record {
	values, err := url.ParseQuery(strings.TrimPrefix(strings.TrimSpace(cell), uncheckedWords))
	if err != nil || values.Get("format") != recordFormat {
		return nil
	}
	r := &record{
		Basis: Basis{
			Files:          values.Get("files"),
			Tests:          values.Get("tests"),
			Scoring:        values.Get("scoring"),
			Settings:       withPrefix(values, settingPrefix),
			HasOwnSettings: values.Has("own"),
		},
		student:    student.Student{Name: values.Get("name")},
		submission: values.Get("submission"),
		written:    withPrefix(values, writtenPrefix),
		texts:      withPrefix(values, textPrefix),
		standsFor:  values.Get("for"),
		isDue:      values.Has("due"),
		causes:     parseCauses(values),
	}
	for _, kind := range student.Kinds() {
		r.student = r.student.With(kind, values.Get(kind.String()))
	}
	var isRead bool
	if r.outcomes, isRead = parseOutcomes(values); !isRead {
		return nil
	}
	return r
}

func withPrefix(values url.Values, prefix string) map[string]string {
	found := map[string]string{}
	for key := range values {
		if name, ok := strings.CutPrefix(key, prefix); ok {
			found[name] = values.Get(key)
		}
	}
	return found
}
