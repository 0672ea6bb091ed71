// Package student says who is who, when several systems each have their own name and number for a person.
//
//	student.go      a student, and the kinds of ID
//	names.go        whether two spellings can be one name
//	directory.go    finding a student among others
//	pair.go         finding many at once, so that no two share a place
//	columns.go      the students in the rows of a CSV file
package student

import (
	"cmp"
	"slices"
	"strings"
)

// A Kind is who gave out an ID. IDs are compared only with others of their kind.
type Kind int

// The kinds.
const (
	Canvas    Kind = iota // Canvas's own number for a user
	Anonymous             // Canvas's code for a student in one anonymous assignment
	Moodle                // Moodle's number for a participant in one assignment, or for a group
	School                // Canvas's "SIS User ID", Moodle's "ID number", Gradescope's "sid"
	Login
	Email
	kinds
)

// String returns the kind's name in our gradebook's records, which must not change.
func (k Kind) String() string {
	return [kinds]string{"canvas", "anonymous", "moodle", "school", "login", "email"}[k]
}

// Kinds returns every kind.
func Kinds() []Kind { return []Kind{Canvas, Anonymous, Moodle, School, Login, Email} }

// A Student is all that one source says of a person. Any of it may be empty.
// With no ID, the name is only a label, such as that of a folder: it may as well be a login.
type Student struct {
	Name string
	IDs  [kinds]string
}

// With returns the student with an ID set.
func (s Student) With(kind Kind, id string) Student {
	s.IDs[kind] = strings.TrimSpace(id)
	return s
}

// HasID reports whether more is known than a name.
func (s Student) HasID() bool { return s.IDs != [kinds]string{} }

// MainKind returns the kind of the ID that stands for the student in lists. It is School if there is none.
func (s Student) MainKind() Kind {
	for kind := range Email {
		if s.IDs[kind] != "" {
			return kind
		}
	}
	return School
}

// ID returns the ID of the main kind, or "".
func (s Student) ID() string { return s.IDs[s.MainKind()] }

// FilledFrom returns the student with whatever else another source knows.
func (s Student) FilledFrom(other Student) Student {
	s.Name = cmp.Or(s.Name, other.Name)
	for kind, id := range other.IDs {
		s.IDs[kind] = cmp.Or(s.IDs[kind], id)
	}
	return s
}

// IsCalled reports whether a text is the student's whole name, in any order, or any of the IDs.
func (s Student) IsCalled(text string) bool {
	isText := func(known string) bool { return known != "" && strings.EqualFold(known, text) }
	return isText(s.Name) || slices.ContainsFunc(s.IDs[:], isText) || slices.Contains(spellingsOf(s.Name), Squeezed(text))
}

// String returns the name and the ID, as in "Jo Doe (12)".
func (s Student) String() string {
	if s.Name == "" || s.ID() == "" || s.ID() == s.Name {
		return cmp.Or(s.Name, s.ID(), s.IDs[Email])
	}
	return s.Name + " (" + s.ID() + ")"
}
