package student

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/sheet"
)

// ErrNotFound means that nobody in a directory is like a student.
var ErrNotFound = errors.New("nobody has that name or ID")

// A Directory finds a student in a list that came from another source.
type Directory struct {
	students []Student
	byID     [kinds]index
	byName   index
	byLabel  index
	// onlyLabelled has those of whom the list has just a label.
	onlyLabelled index
}

// An index holds places in the list.
type index map[string][]int

func (x index) add(key string, place int) {
	places := x[key]
	isRepeated := len(places) > 0 && places[len(places)-1] == place
	if key != "" && !isRepeated {
		x[key] = append(places, place)
	}
}

// keyOf lets 007 match 7, since a spreadsheet drops the zeros.
func keyOf(id string) string {
	if sheet.IsDigits(id) {
		return sheet.Blurred(id)
	}
	return strings.ToLower(id)
}

// NewDirectory indexes a list of students.
func NewDirectory(students []Student) *Directory {
	d := &Directory{students: students, byName: index{}, byLabel: index{}, onlyLabelled: index{}}
	for kind := range kinds {
		d.byID[kind] = index{}
	}
	for place, s := range students {
		for kind, id := range s.IDs {
			d.byID[kind].add(keyOf(id), place)
		}
		for _, spelling := range spellingsOf(s.Name) {
			d.byName.add(spelling, place)
		}
		for _, label := range labelsOf(s) {
			d.byLabel.add(keyOf(label), place)
		}
		if !s.HasID() {
			d.onlyLabelled.add(keyOf(s.Name), place)
		}
	}
	return d
}

// labelsOf returns what a person may call a student, besides the name.
func labelsOf(s Student) []string {
	mailbox, _, _ := strings.Cut(s.IDs[Email], "@")
	return []string{s.IDs[School], s.IDs[Login], s.IDs[Email], mailbox}
}

// Find returns the place of a student in the list. It never guesses: the error
// is [ErrNotFound], or says what speaks against the only match.
func (d *Directory) Find(s Student) (int, error) {
	if !s.HasID() {
		return d.theOnly(slices.Concat(d.byLabel[keyOf(s.Name)], d.byName[Squeezed(s.Name)]))
	}
	if withID := d.sharingID(s); len(withID) > 0 {
		return d.confirmedByName(s, withID)
	}
	return d.findByName(s)
}

func (d *Directory) sharingID(s Student) (places []int) {
	for kind, id := range s.IDs {
		alike := d.byID[kind][keyOf(id)]
		exact := slices.DeleteFunc(slices.Clone(alike), func(place int) bool { return d.students[place].IDs[kind] != id })
		if len(exact) > 0 { // The list may have both 007 and 7.
			alike = exact
		}
		places = append(places, alike...)
	}
	return places
}

func (d *Directory) confirmedByName(s Student, withID []int) (int, error) {
	agreeing := slices.DeleteFunc(slices.Clone(withID), func(place int) bool { return !mayBeOne(s, d.students[place]) })
	if len(agreeing) == 0 {
		return 0, fmt.Errorf("that ID belongs to %s", d.students[withID[0]].Name)
	}
	return d.theOnly(agreeing)
}

// mayBeOne reports whether the names of two who share an ID bear that out. Nobody
// mistypes an email into another's, so with one email Bob Roe may be Robert Roe.
func mayBeOne(a, b Student) bool {
	sharesEmail := a.IDs[Email] != "" && strings.EqualFold(a.IDs[Email], b.IDs[Email])
	return namesAgree(a.Name, b.Name) || sharesEmail && sharesWord(wordsOf(a.Name), wordsOf(b.Name))
}

// findByName is for a student whose IDs are in no row.
func (d *Directory) findByName(s Student) (int, error) {
	namesakes := d.byName[Squeezed(s.Name)]
	possible := slices.DeleteFunc(slices.Clone(namesakes), func(place int) bool { return differInID(s, d.students[place]) })
	for _, label := range labelsOf(s) {
		possible = append(possible, d.onlyLabelled[keyOf(label)]...)
	}
	if len(namesakes) > 0 && len(possible) == 0 {
		return 0, fmt.Errorf("%s has that name, but another ID", d.students[namesakes[0]].Name)
	}
	return d.theOnly(possible)
}

// differInID leaves out logins and emails, of which a person may have several. It also allows for an
// ID that was filed under the wrong kind, as from a column that is called just "id".
func differInID(s, other Student) bool {
	for _, kind := range []Kind{Canvas, Moodle, School} {
		bothHaveOne := s.IDs[kind] != "" && other.IDs[kind] != ""
		if bothHaveOne && !mayBeMisfiled(s, other, kind) {
			return true
		}
	}
	return false
}

func mayBeMisfiled(s, other Student, kind Kind) bool {
	return kind == School && slices.Contains(other.IDs[:], s.IDs[kind])
}

func (d *Directory) theOnly(places []int) (int, error) {
	places = slices.Compact(slices.Sorted(slices.Values(places)))
	switch len(places) {
	case 0:
		return 0, ErrNotFound
	case 1:
		return places[0], nil
	}
	return 0, fmt.Errorf("it could be %s or %s", d.students[places[0]], d.students[places[1]])
}
