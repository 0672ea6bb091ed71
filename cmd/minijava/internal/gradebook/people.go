package gradebook

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// nobody is the row of a student who is not in an export.
const nobody = -1

// A person is a student's row in an export.
type person struct {
	row   int
	shown string
}

// people finds the students of an export by their IDs, logins, emails and names.
type people struct {
	all        []person
	byKey      map[string][]int // an ID, a login or an email, in lower case
	byName     map[string][]int
	hasOwnKeys bool // the IDs that the same system puts in the names of its files
}

func peopleOf(t table) people {
	p := people{byKey: map[string][]int{}, byName: map[string][]int{}}
	for at := 1; at < len(t.rows); at++ {
		var keys, names []string
		for i, cell := range t.rows[at][:min(len(t.rows[at]), len(t.rows[0]))] {
			column := strings.ToLower(strings.TrimSpace(t.rows[0][i]))
			p.hasOwnKeys = p.hasOwnKeys || column == "id" || column == "identifier"
			switch cell = strings.TrimSpace(cell); {
			case cell == "":
			case column == "identifier": // "Participant 123", in the site's language
				keys = append(keys, cell[strings.LastIndexFunc(cell, isNoDigit)+1:])
			case holdsKeys(column):
				login, _, _ := strings.Cut(cell, "@")
				keys = append(keys, cell, login)
			case holdsNames(column):
				names = append(names, cell)
			}
		}
		p.add(at, keys, names)
	}
	return p
}

func isNoDigit(r rune) bool { return r < '0' || r > '9' }

func holdsKeys(column string) bool {
	words := strings.FieldsFunc(column, func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(words, func(word string) bool {
		return slices.Contains([]string{"id", "sid", "login", "username", "email", "mail"}, word)
	})
}

func holdsNames(column string) bool {
	return slices.Contains([]string{"student", "name", "full name", "first name", "last name", "surname"}, column)
}

func (p *people) add(at int, keys, names []string) {
	name := strings.Join(names, " ")
	if len(keys) == 0 && (name == "" || p.hasOwnKeys) { // such as Canvas's "Points Possible"
		return
	}
	p.all = append(p.all, person{at, cmp.Or(name, strings.Join(keys[:min(1, len(keys))], ""))})
	enter := func(index map[string][]int, key string) {
		if key != "" && !slices.Contains(index[key], at) {
			index[key] = append(index[key], at)
		}
	}
	for _, key := range keys {
		enter(p.byKey, strings.ToLower(key))
	}
	// "Doe, Jane" is also "Jane Doe", and in the name of a file "doejane".
	words := strings.Fields(strings.ReplaceAll(name, ",", " "))
	for first := range words {
		enter(p.byName, lettersOf(strings.Join(slices.Concat(words[first:], words[:first]), "")))
	}
}

func lettersOf(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// find returns the one row that most of what is known of a student fits.
func (p people) find(r row) int {
	fits := map[int]int{}
	for _, key := range []string{r["id"], r["email"], r["student"]} { // A folder may be named by a login.
		for _, at := range p.byKey[strings.ToLower(key)] {
			fits[at]++
		}
	}
	// With an ID from the same system that is in no row, one of the same name is someone else.
	isStranger := len(fits) == 0 && p.hasOwnKeys && r["id"] != "" && r["email"] == ""
	if !isStranger {
		for _, at := range p.byName[lettersOf(r["student"])] {
			fits[at]++
		}
	}
	best := nobody
	most := 0
	for at, count := range fits {
		if count > most {
			best = at
			most = count
		} else if count == most {
			best = nobody
		}
	}
	return best
}
