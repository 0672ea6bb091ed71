package gradebook

import (
	"cmp"

	"golang.org/x/text/unicode/norm"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
)

// checksum is the same for a cell before and after a spreadsheet has saved it. So it cannot tell 张伟 from 张薇.
func checksum(cell string) string {
	if number, isNumber := sheet.Number(cell); isNumber {
		cell = sheet.FormatNumber(number)
	}
	const length = 6
	if cell = sheet.Blurred(cell); cell == "" {
		return ""
	}
	return files.NewFingerprint(cell).String()[:length]
}

// nameIn returns the part of the record that a column shows, or "" for a column that shows none.
func (r *record) nameIn(column string) string {
	switch column {
	case "student":
		return r.student.Name
	case "email":
		return r.student.IDs[student.Email]
	case "submission":
		return r.submission
	}
	return ""
}

// exactText returns what we put in a cell, where that is beyond ASCII and so beyond its checksum. Elsewhere it returns "".
func (r *record) exactText(column string) string {
	text := cmp.Or(r.texts[column], sheet.AsText(r.nameIn(column)))
	if sheet.IsASCII(text) || checksum(text) != r.written[column] {
		return ""
	}
	return text
}

// isOurs reports whether a cell says the same as what we last put in a column.
func (r *record) isOurs(column, cell string) bool {
	if text := r.exactText(column); text != "" {
		return isSameCell(text, cell)
	}
	return checksum(cell) == r.written[column]
}

func isSameCell(a, b string) bool {
	if sheet.IsASCII(a) && sheet.IsASCII(b) {
		return checksum(a) == checksum(b)
	}
	return norm.NFC.String(plainText(a)) == norm.NFC.String(plainText(b))
}

// isTyped reports whether a cell holds something other than what we put there.
func (r *row) isTyped(column string) bool {
	isRoundedID := column == "id" && sheet.MayBeSavedAs(r.student.ID(), r.text(column))
	return !r.isOurs(column, r.cells[column]) && !isRoundedID
}

// restoreLetters puts back what a spreadsheet has spoilt. It returns the texts that it
// could not read in their code page, and which may therefore have been corrected.
func (r *row) restoreLetters(isInCodePage bool) (unread []string) {
	for _, column := range watchedColumns {
		text, cell := r.exactText(column), r.cells[column]
		if text == "" || !r.isTyped(column) {
			continue
		}
		isWestern := sheet.IsWestern(text) && sheet.IsWestern(cell)
		switch {
		case sheet.Garbled(text, cell):
			r.cells[column] = text
		case isInCodePage && !isWestern && sheet.MayBeSavedAs(text, cell):
			r.cells[column] = text
			unread = append(unread, text)
		}
	}
	return unread
}

// set writes one of the watched cells. What a person typed there stays until we have something
// new to say. Then it moves to the column of replaced entries, and set returns it.
func (r *row) set(column, value string) (replaced string) {
	cell := sheet.AsText(value)
	isNews := !r.isOurs(column, cell)
	isTyped := r.isTyped(column) && !isSameCell(cell, r.cells[column])
	r.written[column] = checksum(cell)
	r.texts[column] = cell
	if isTyped && !isNews {
		return ""
	}
	if isTyped {
		replaced = r.keepAside(column)
	}
	r.cells[column] = cell
	return replaced
}
