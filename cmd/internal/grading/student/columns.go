package student

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"minijava/cmd/internal/grading/sheet"
)

// Columns says which cells of a sheet's rows tell who a student is.
type Columns struct {
	names []int
	ids   map[Kind]int
	// Participant is the word before each number in a Moodle worksheet, in the site's language. Elsewhere it is "".
	Participant string
}

// These headers are squeezed: "SIS User ID" is sisuserid.
var (
	nameHeaders = []string{"student", "name", "fullname", "studentname", "students"}
	partHeaders = []string{"firstname", "givenname", "lastname", "surname", "familyname"}
	idHeaders   = map[string]Kind{
		"canvasid": Canvas, "canvasuserid": Canvas,
		"id": School, "sid": School, "sisid": School, "sisuserid": School, "userid": School, "idnumber": School,
		"studentid": School, "studentnumber": School,
		"login": Login, "loginid": Login, "sisloginid": Login, "username": Login, "netid": Login,
		"email": Email, "emailaddress": Email, "mail": Email,
	}
	// labelHeaders are GitHub Classroom's. An instructor may have put names, logins or IDs there.
	labelHeaders = []string{"identifier", "rosteridentifier"}
)

// ColumnsOf finds the columns by their headers, and where those are in another language by their cells.
func ColumnsOf(s sheet.Sheet) Columns {
	headers := make([]string, len(s.Header))
	for i, header := range s.Header {
		headers[i] = Squeezed(header)
	}
	c := Columns{names: nameColumns(headers), ids: idColumns(headers)}
	c.findEmails(s)
	label := slices.IndexFunc(headers, func(header string) bool { return slices.Contains(labelHeaders, header) })
	switch participant := participantWord(s, headers); {
	case participant != "":
		c.takeAsWorksheet(s, participant)
	case label >= 0:
		c.names = []int{label}
	case len(c.names) == 0:
		c.names = leadingNames(s, c.ids)
	}
	return c
}

func nameColumns(headers []string) (parts []int) {
	for i, header := range headers {
		if slices.Contains(partHeaders, header) {
			parts = append(parts, i)
		}
	}
	whole := slices.IndexFunc(headers, func(header string) bool { return slices.Contains(nameHeaders, header) })
	if whole >= 0 && len(parts) < 2 {
		return append(parts, whole) // "Name" may be just the first name, beside "Surname".
	}
	return parts
}

func idColumns(headers []string) map[Kind]int {
	ids := map[Kind]int{}
	for i, header := range headers {
		kind, isID := idHeaders[header]
		if header == "id" && startsAsCanvas(headers[:i]) {
			kind = Canvas
		}
		if _, isTaken := ids[kind]; isID && !isTaken {
			ids[kind] = i
		}
	}
	return ids
}

// startsAsCanvas takes the headers before "ID". Canvas writes these in English on every site.
func startsAsCanvas(before []string) bool {
	return slices.Equal(before, []string{"student"}) || slices.Equal(before, []string{"lastname", "firstname"})
}

// findEmails also finds logins that are emails.
func (c *Columns) findEmails(s sheet.Sheet) {
	if _, isKnown := c.ids[Email]; isKnown {
		return
	}
	for i := range s.Header {
		if slices.ContainsFunc(s.Column(i), isEmail) {
			c.ids[Email] = i
			return
		}
	}
}

func isEmail(cell string) bool { return strings.Index(cell, "@") > 0 && !strings.Contains(cell, " ") }

// participantWord returns the word that each cell of the first column has before its number,
// as in "Participant 501" or "Teilnehmer/in501". It returns "" if the sheet is no Moodle worksheet.
func participantWord(s sheet.Sheet, headers []string) string {
	cells := s.Column(0)
	kind, isID := idHeaders[headers[0]]
	isOtherID := isID && (kind != School || headers[0] != "id")
	if len(cells) == 0 || isOtherID || slices.Contains(nameHeaders, headers[0]) || slices.Contains(headers, "githubusername") {
		return ""
	}
	word, _ := cutNumber(cells[0])
	for _, cell := range cells {
		if own, number := cutNumber(cell); own != word || number == "" {
			return ""
		}
	}
	if !isWord(word) {
		return ""
	}
	return word
}

// isWord tells "Participant" from the "s", "stud" or "STUD" that a school's IDs may all start with.
func isWord(text string) bool {
	const shortest = 4
	isCapitalised := text != strings.ToLower(text) && text != strings.ToUpper(text)
	return !sheet.IsASCII(text) || isCapitalised && len(text) >= shortest
}

func cutNumber(cell string) (word, number string) {
	cell = strings.TrimSpace(cell)
	word = strings.TrimRight(cell, "0123456789")
	return strings.TrimSpace(word), cell[len(word):]
}

// takeAsWorksheet relies on Moodle's order: the participant, and then the name unless marking is blind.
func (c *Columns) takeAsWorksheet(s sheet.Sheet, participant string) {
	c.Participant = participant
	c.ids[Moodle] = 0
	if at, isKnown := c.ids[School]; isKnown && at == 0 { // The German header is "ID".
		delete(c.ids, School)
	}
	if len(c.names) == 0 && len(s.Header) > 1 && holdsNames(s, 1) && !holdsStatuses(s, 1) {
		c.names = []int{1}
	}
}

// holdsStatuses tells "Submitted for grading" from names, of which few repeat.
func holdsStatuses(s sheet.Sheet, column int) bool {
	if header := Squeezed(s.Header[column]); strings.HasPrefix(header, "stat") || strings.HasPrefix(header, "esta") {
		return true
	}
	cells := s.Column(column)
	different := slices.Compact(slices.Sorted(slices.Values(cells)))
	return 2*len(different) <= len(cells) && len(cells) > 2
}

// leadingNames is for a sheet such as "Vorname;Nachname;ID-Nummer", which starts with one or two columns of names.
func leadingNames(s sheet.Sheet, ids map[Kind]int) (columns []int) {
	isID := func(column int) bool { return slices.Contains(slices.Collect(maps.Values(ids)), column) }
	for i := range min(2, len(s.Header)) {
		if isID(i) || !holdsNames(s, i) {
			break
		}
		columns = append(columns, i)
	}
	return columns
}

func holdsNames(s sheet.Sheet, column int) bool {
	cells := s.Column(column)
	names := 0
	for _, cell := range cells {
		if !isEmail(cell) && (strings.ContainsFunc(cell, unicode.IsLetter) || strings.Contains(cell, "?")) {
			names++
		}
	}
	return 2*names > len(s.Rows)
}

// AreKnown reports whether any column tells who a student is.
func (c Columns) AreKnown() bool { return len(c.names)+len(c.ids) > 0 }

// HasName reports whether a column holds students' names.
func (c Columns) HasName(column int) bool { return slices.Contains(c.names, column) }

// Has reports whether a column holds a kind of ID.
func (c Columns) Has(kind Kind) bool {
	_, has := c.ids[kind]
	return has
}

// StudentIn returns the student of a row.
func (c Columns) StudentIn(row []string) (s Student) {
	var words []string
	for _, column := range c.names {
		words = append(words, strings.Fields(row[column])...)
	}
	s.Name = strings.Join(words, " ")
	for kind, column := range c.ids {
		s = s.With(kind, row[column])
	}
	if !isEmail(s.IDs[Email]) {
		s.IDs[Email] = ""
	}
	if c.Participant != "" {
		_, s.IDs[Moodle] = cutNumber(s.IDs[Moodle])
	}
	return s
}
