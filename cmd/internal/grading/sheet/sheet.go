// Package sheet reads and writes CSV files as spreadsheets and course systems save them.
package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"minijava/syntax"
)

// A Sheet is a CSV file, and how it was saved. Every row is at least as long as the header.
type Sheet struct {
	Header []string
	Rows   [][]string
	// HasMark says that the file starts with a byte-order mark, without which Excel does not read UTF-8.
	HasMark bool
	// IsInCodePage says that the file was not saved as Unicode. Unless that was Windows-1252, its letters are misread.
	IsInCodePage bool

	separator rune
	hasCRLF   bool
}

// Read takes a file in any usual encoding, with commas, semicolons or tabs between its cells.
func Read(saved string) (Sheet, error) {
	if isWorkbook(saved) {
		return Sheet{}, errors.New("it is a spreadsheet's own file, or a zip: save it as CSV")
	}
	text := syntax.NewSource("", saved).Text()
	s := Sheet{HasMark: text != saved, hasCRLF: strings.Contains(text, "\r\n")}
	isUTF16 := strings.Contains(saved, "\x00")
	s.IsInCodePage = !utf8.ValidString(saved) && !isUTF16
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	s.separator, text = cutSeparator(text)
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = s.separator
	reader.FieldsPerRecord = -1
	rows, err := reader.ReadAll()
	if err != nil {
		return s, err
	}
	if len(rows) == 0 {
		return s, errors.New("it is empty")
	}
	s.Header = rows[0]
	for _, row := range rows[1:] {
		s.Rows = append(s.Rows, Padded(row, len(s.Header)))
	}
	return s, nil
}

func isWorkbook(saved string) bool {
	const xlsx, xls = "PK\x03\x04", "\xD0\xCF\x11\xE0"
	return strings.HasPrefix(saved, xlsx) || strings.HasPrefix(saved, xls)
}

// cutSeparator goes by a first line such as "sep=;", which it takes out, or else by the header.
func cutSeparator(text string) (separator rune, rest string) {
	first, below, _ := strings.Cut(text, "\n")
	named, isNamed := strings.CutPrefix(strings.ToLower(strings.TrimLeft(first, `"`)), "sep=")
	if isNamed && named != "" && strings.ContainsRune(",;\t|", rune(named[0])) {
		return rune(named[0]), "\n" + below // The blank line keeps the numbers of the others right.
	}
	header, _, _ := strings.Cut(strings.TrimLeft(text, "\r\n"), "\n")
	separator = ','
	for _, other := range ";\t" {
		if strings.Count(header, string(other)) > strings.Count(header, string(separator)) {
			separator = other
		}
	}
	return separator, text
}

// HasSemicolons reports whether those stand between the cells.
func (s Sheet) HasSemicolons() bool { return s.separator == ';' }

// Padded returns a row with empty cells added, up to a width.
func Padded(row []string, width int) []string {
	for len(row) < width {
		row = append(row, "")
	}
	return row
}

// Column returns the cells of one column that are not blank.
func (s Sheet) Column(i int) (cells []string) {
	for _, row := range s.Rows {
		if cell := strings.TrimSpace(row[i]); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// Write writes the sheet as it was saved, but in UTF-8.
func (s Sheet) Write(w io.Writer) error {
	if s.HasMark {
		_, _ = io.WriteString(w, "\uFEFF") // An error here comes again below.
	}
	writer := csv.NewWriter(w)
	if s.separator != 0 {
		writer.Comma = s.separator
	}
	writer.UseCRLF = s.hasCRLF
	return writer.WriteAll(append([][]string{s.Header}, s.Rows...))
}
