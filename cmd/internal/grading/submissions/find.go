package submissions

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/student"
)

// ErrNoSuchStudent is wrapped by the error for a name that fits no submission.
var ErrNoSuchStudent = errors.New("no submission is by")

// Find returns the place of the submission that a person means. It takes what
// [FindExactly] does, or else a part of a name that only one submission has.
func Find(class []Submission, wanted string) (int, error) {
	place, err := FindExactly(class, wanted)
	if !errors.Is(err, ErrNoSuchStudent) {
		return place, err
	}
	return findOne(class, wanted, func(s student.Student) bool {
		return strings.Contains(strings.ToLower(s.Name), strings.ToLower(wanted))
	})
}

// FindExactly takes a whole name, ID, email or file name.
func FindExactly(class []Submission, wanted string) (int, error) {
	return findOne(class, wanted, func(s student.Student) bool { return s.IsCalled(wanted) })
}

func findOne(class []Submission, wanted string, fits func(student.Student) bool) (int, error) {
	var places []int
	for place, s := range class {
		if strings.EqualFold(s.Name, wanted) || fits(s.Submitter) || slices.ContainsFunc(s.Students, fits) {
			places = append(places, place)
		}
	}
	switch len(places) {
	case 0:
		return 0, fmt.Errorf("%w '%s'; the first is by %s", ErrNoSuchStudent, wanted, class[0].Students[0])
	case 1:
		return places[0], nil
	}
	return 0, fmt.Errorf("'%s' fits several submissions, such as %s and %s", wanted, class[places[0]].Name, class[places[1]].Name)
}
