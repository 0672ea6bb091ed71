package gradebook

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode/utf8"

	"minijava/syntax"
	"minijava/syntax/escape"
)

// A table is a CSV file, and how it was saved.
type table struct {
	rows      [][]string
	separator rune
	hasMark   bool // of the byte order
	hasCRLF   bool
}

func readTable(saved string) (table, error) {
	text := syntax.NewSource("", saved).Text()
	t := table{hasMark: text != saved, hasCRLF: strings.Contains(text, "\r\n"), separator: ','}
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	header, _, _ := strings.Cut(text, "\n")
	for _, other := range ";\t" { // as a spreadsheet saves it in much of the world
		if strings.Count(header, string(other)) > strings.Count(header, string(t.separator)) {
			t.separator = other
		}
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = t.separator
	reader.FieldsPerRecord = -1
	var err error
	t.rows, err = reader.ReadAll()
	return t, err
}

func (t table) write(w io.Writer) error {
	if t.hasMark {
		_, _ = io.WriteString(w, "\uFEFF") // An error here comes again below.
	}
	writer := csv.NewWriter(w)
	writer.Comma = t.separator
	writer.UseCRLF = t.hasCRLF
	return writer.WriteAll(t.rows)
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// asText keeps a spreadsheet from running a cell as a formula, also one that splits
// cells at semicolons or tabs.
func asText(cell string) string {
	var safe strings.Builder
	atStart := true
	for _, r := range strings.ReplaceAll(escape.Terminal(cell), "\t", `\x09`) {
		if atStart && strings.ContainsRune("=+-@", r) {
			safe.WriteByte('\'')
		}
		safe.WriteRune(r)
		atStart = r == ';' || atStart && (r == ' ' || r == '"')
	}
	return safe.String()
}
