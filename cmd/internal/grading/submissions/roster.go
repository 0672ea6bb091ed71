package submissions

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/student"
)

// RosterGaps is what an instructor should check after a roster has been applied.
type RosterGaps struct {
	NotListed    []string // submissions that nothing but their name says anything of
	NotSubmitted []string // the roster's names for submissions that are not there
	Warnings     []string // in whole sentences
}

// A matching applies one roster to one class.
type matching struct {
	*Roster
	RosterGaps
	directory *student.Directory
	groups    map[string][]*team // by their squeezed names
	prefix    string             // that most submissions have before their key, as in pa1-octocat
	handedIn  map[int]int        // the place in the class of each member's own submission
}

// Apply gives each submission of a class the students that the roster says.
func (r *Roster) Apply(class []Submission) (RosterGaps, error) {
	m := newMatching(r, class)
	teams := make([]*team, len(class))
	for i, s := range class {
		teams[i] = m.teamOf(s, i)
	}
	if !slices.ContainsFunc(teams, func(t *team) bool { return t != nil }) {
		return m.RosterGaps, fmt.Errorf("it fits no submission; the first is called %s", class[0].Name)
	}
	hasWork := map[int]bool{}
	for i, t := range teams {
		if t == nil {
			continue
		}
		class[i].Students = m.studentsOf(class, i, t)
		class[i].Submitted = cmp.Or(class[i].Submitted, t.submitted)
		for _, place := range t.members {
			hasWork[place] = true
		}
	}
	for _, t := range r.teams {
		first := t.members[0]
		if !hasWork[first] && r.members[first].team == t {
			m.NotSubmitted = append(m.NotSubmitted, t.key)
		}
	}
	return m.RosterGaps, nil
}

func newMatching(r *Roster, class []Submission) *matching {
	m := &matching{Roster: r, groups: map[string][]*team{}, handedIn: map[int]int{}}
	var students []student.Student
	for _, member := range r.members {
		students = append(students, member.Student)
	}
	m.directory = student.NewDirectory(students)
	for _, t := range r.teams {
		if name := student.Squeezed(t.key); t.isGroup {
			m.groups[name] = append(m.groups[name], t)
		}
	}
	m.prefix = m.commonPrefix(class)
	return m
}

// commonPrefix must be one for the whole class. Otherwise pa1-ann-lee, who is not listed, would go to lee.
func (m *matching) commonPrefix(class []Submission) string {
	counts := map[string]int{"": 0}
	for _, s := range class {
		name := s.Submitter.Name
		for i := range len(name) {
			if strings.ContainsRune("-_", rune(name[i])) && m.teamCalled(name[i+1:]) != nil {
				counts[name[:i+1]]++
				break
			}
		}
	}
	prefixes := slices.Sorted(maps.Keys(counts))
	prefix := slices.MaxFunc(prefixes, func(a, b string) int { return counts[a] - counts[b] })
	sharing := 0
	for _, s := range class {
		if strings.HasPrefix(s.Submitter.Name, prefix) {
			sharing++
		}
	}
	if 2*sharing <= len(class) {
		return ""
	}
	return prefix
}

// teamCalled also knows "Team A" as Canvas's teama and GitHub's team-a.
func (m *matching) teamCalled(name string) *team {
	for _, teams := range m.byKey {
		if t := teams[strings.ToLower(name)]; t != nil {
			return t
		}
	}
	if groups := m.groups[student.Squeezed(name)]; len(groups) == 1 {
		return groups[0]
	}
	return nil
}

// teamOf goes by a submission's name, or else by who handed it in. It returns nil if the roster has neither.
func (m *matching) teamOf(s Submission, place int) *team {
	by := s.Submitter
	submitter, err := m.directory.Find(by)
	if err == nil {
		m.handedIn[submitter] = place
	}
	for _, name := range []string{s.Name, by.Name, strings.TrimPrefix(by.Name, m.prefix), by.IDs[student.Canvas]} {
		if t := m.teamCalled(name); t != nil {
			return t
		}
	}
	switch {
	case err == nil:
		return m.members[submitter].team
	case !errors.Is(err, student.ErrNotFound):
		m.Warnings = append(m.Warnings, fmt.Sprintf("the roster is not used for %s: %v", by, err))
	case !by.HasID():
		m.NotListed = append(m.NotListed, s.Name)
	}
	return nil
}

// studentsOf returns a team's members, and those whom the export names and the roster does not.
func (m *matching) studentsOf(class []Submission, place int, t *team) (students []student.Student) {
	for _, member := range t.members {
		s := m.members[member].Student
		own, hasOwn := m.handedIn[member]
		if hasOwn && own != place && class[own].Submitter.HasID() {
			m.Warnings = append(m.Warnings, fmt.Sprintf("%s handed in %s, and so gets its mark and not that of %s",
				s, class[own].Name, class[place].Name))
			continue
		}
		students = append(students, s)
	}
	listed := student.NewDirectory(slices.Clone(students))
	for _, named := range class[place].Students {
		isGroupName := t.isGroup && student.Squeezed(named.Name) == student.Squeezed(t.key)
		if !named.HasID() || isGroupName {
			continue
		}
		switch i, err := listed.Find(named); {
		case err != nil:
			students = append(students, named)
		case strings.Contains(students[i].Name, " "):
			students[i] = students[i].FilledFrom(named)
		default: // What the roster has for a name may be a login.
			students[i] = named.FilledFrom(students[i])
		}
	}
	if len(students) == 0 {
		return class[place].Students
	}
	return students
}
