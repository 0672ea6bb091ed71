package submissions

import (
	"errors"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
)

// These headers are squeezed: "group_name" is groupname.
var (
	// keyHeaders are those of the columns that name a submission, the most exact first.
	keyHeaders = slices.Concat(
		[]string{"submission", "studentrepositoryname", "repository", "repo", "folder", "file"},
		groupHeaders,
		[]string{"githubusername", "github"},
	)
	groupHeaders = []string{"groupname", "group", "teamname", "team"}
	timeHeaders  = []string{"submitted", "submissiontimestamp"}
)

// A Roster is an instructor's list of the students that each submission belongs to.
type Roster struct {
	members []member
	teams   []*team
	byKey   []map[string]*team // for each column that names submissions, by its cells in lower case
}

type member struct {
	student.Student
	team *team // by the first key of the row
}

// A team is the students in the rows that have one key. It may be of one student.
type team struct {
	key       string
	isGroup   bool  // The key is a group's name.
	members   []int // places in the roster
	submitted string
}

// ReadRoster reads a CSV file. Each row has a submission or a group, and a student or several partners.
func ReadRoster(saved string) (*Roster, error) {
	s, err := sheet.Read(saved)
	if err != nil {
		return nil, err
	}
	layout := rosterLayoutOf(s)
	if len(layout.keys)+len(layout.partners) == 0 {
		return nil, errors.New("its first row must name the columns, as in 'submission,student' or 'student,partner'")
	}
	r := &Roster{}
	for range layout.keys {
		r.byKey = append(r.byKey, map[string]*team{})
	}
	for _, row := range s.Rows {
		r.addRow(row, layout)
	}
	if len(r.members) == 0 {
		return nil, errors.New("it lists no student: they go in a column called student, email, login or sid")
	}
	return r, nil
}

type rosterLayout struct {
	headers  []string
	keys     []int
	partners []int
	time     int // -1 if there is none
	students student.Columns
}

func rosterLayoutOf(s sheet.Sheet) (l rosterLayout) {
	for i, header := range s.Header {
		l.headers = append(l.headers, student.Squeezed(header))
		if isPartnerHeader(l.headers[i]) {
			l.partners = append(l.partners, i)
		}
	}
	for _, header := range keyHeaders {
		if i := slices.Index(l.headers, header); i >= 0 {
			l.keys = append(l.keys, i)
		}
	}
	l.time = slices.IndexFunc(l.headers, func(header string) bool { return slices.Contains(timeHeaders, header) })
	l.students = student.ColumnsOf(withoutColumns(s, slices.Concat(l.keys, l.partners)))
	return l
}

// isPartnerHeader takes "partner", "Partner email", "member 2" and "student 2".
func isPartnerHeader(header string) bool {
	stem := strings.TrimRight(header, "0123456789")
	isNumbered := stem != header && slices.Contains([]string{"student", "name", "email", "login"}, stem)
	return isNumbered || strings.HasPrefix(header, "partner") || strings.HasPrefix(header, "member")
}

// withoutColumns blanks some columns out, so that nothing takes their cells for a student's name or email.
func withoutColumns(s sheet.Sheet, columns []int) sheet.Sheet {
	rest := sheet.Sheet{Header: s.Header}
	for _, row := range s.Rows {
		row = slices.Clone(row)
		for _, column := range columns {
			row[column] = ""
		}
		rest.Rows = append(rest.Rows, row)
	}
	return rest
}

func (l rosterLayout) studentsIn(row []string) (students []student.Student) {
	if s := l.students.StudentIn(row); s != (student.Student{}) {
		students = append(students, s)
	}
	for _, column := range l.partners {
		if label := strings.TrimSpace(row[column]); label != "" {
			students = append(students, student.Student{Name: label})
		}
	}
	return students
}

func (r *Roster) addRow(row []string, layout rosterLayout) {
	students := layout.studentsIn(row)
	if len(students) == 0 {
		return
	}
	teams := r.teamsOf(row, layout)
	for _, s := range students {
		for _, t := range teams {
			t.members = append(t.members, len(r.members))
		}
		r.members = append(r.members, member{s, teams[0]})
	}
}

// teamsOf returns a team for each key of a row. Partners with no key are a team too.
func (r *Roster) teamsOf(row []string, layout rosterLayout) (teams []*team) {
	for i, column := range layout.keys {
		key := strings.TrimSpace(row[column])
		if key == "" {
			continue
		}
		t := r.byKey[i][strings.ToLower(key)]
		if t == nil {
			t = &team{key: key, isGroup: slices.Contains(groupHeaders, layout.headers[column])}
			r.byKey[i][strings.ToLower(key)] = t
			r.teams = append(r.teams, t)
		}
		if layout.time >= 0 {
			t.submitted = strings.TrimSpace(row[layout.time])
		}
		teams = append(teams, t)
	}
	if len(teams) == 0 {
		return []*team{{}}
	}
	return teams
}
