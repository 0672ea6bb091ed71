package submissions

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"io"
	"strconv"
	"strings"

	"minijava/syntax"
)

// rosterName is the file in Gradescope's export that says who made each submission:
//
//	submission_123:
//	  :submitters:
//	  - :name: Ada Lovelace
//	    :sid: '0042'
//	    :email: ada@example.edu
//
// This reads just that much of YAML: a whole library would slow every start by a twentieth.
const rosterName = "submission_metadata.yml"

// A yamlLine is a key and its value, with the lines that continue that.
type yamlLine struct {
	column     int // of the key
	startsItem bool
	key, value string
}

// readRoster returns the students of each submission. The file may be missing.
func readRoster(file []entry) (map[string][]Student, error) {
	roster := map[string][]Student{}
	if len(file) == 0 {
		return roster, nil
	}
	in, err := file[0].open()
	if err != nil {
		return nil, err
	}
	defer in.Close()
	saved, err := io.ReadAll(io.LimitReader(in, syntax.MaxSourceSize))
	var submission, section string
	sectionColumn := 0
	anchors := map[string]string{}
	for _, line := range yamlLines(syntax.NewSource("", string(saved)).Text()) {
		switch students := roster[submission]; {
		case line.column == 0:
			submission = line.key
			section = ""
			sectionColumn = 0
		case sectionColumn == 0 || line.column <= sectionColumn:
			section = line.key
			sectionColumn = line.column
		case section == "submitters" && (line.startsItem || len(students) > 0):
			if line.startsItem {
				students = append(students, Student{})
			}
			last := &students[len(students)-1]
			fields := map[string]*string{"name": &last.Name, "sid": &last.ID, "email": &last.Email}
			if field := fields[line.key]; field != nil {
				*field = yamlScalar(line.value, anchors)
			}
			last.Name = cmp.Or(last.Name, last.Email)
			roster[submission] = students
		}
	}
	if err == nil && len(roster) == 0 && len(saved) > len("--- {}\r\n") {
		err = fmt.Errorf("cannot read %s: it has no ':submitters:' with a list below it", rosterName)
	}
	return roster, err
}

func yamlLines(text string) (lines []yamlLine) {
	for line := range strings.Lines(text) {
		line = strings.TrimRight(line, " \r\n")
		rest := strings.TrimLeft(line, " ")
		const longestValue = 1000 // A name is never longer; a test's output may be.
		if last := len(lines) - 1; last >= 0 && lines[last].value != "" && len(line)-len(rest) > lines[last].column {
			if len(lines[last].value) < longestValue {
				lines[last].value += " " + rest
			}
			continue
		}
		entry := strings.TrimLeft(strings.TrimPrefix(rest, "- "), " ")
		if key, value, ok := strings.Cut(entry+" ", ": "); ok && rest[0] != '#' {
			lines = append(lines,
				yamlLine{len(line) - len(entry), entry != rest, strings.Trim(key, `:"'`), strings.TrimSpace(value)})
		}
	}
	return lines
}

func yamlScalar(text string, anchors map[string]string) string {
	first, rest, _ := strings.Cut(text, " ")
	switch {
	case text == "" || text == "null" || text == "~":
		return ""
	case text[0] == '&':
		anchors[first[1:]] = yamlScalar(rest, anchors)
		return anchors[first[1:]]
	case text[0] == '*':
		return anchors[text[1:]]
	case strings.HasSuffix(first, "!binary"): // as Ruby writes some names that are not ASCII
		decoded, _ := base64.StdEncoding.DecodeString(strings.Trim(strings.ReplaceAll(rest, " ", ""), `|-"`))
		return string(decoded)
	case text[0] == '!' || text[0] == '|' || text[0] == '>':
		return yamlScalar(rest, anchors)
	case text[0] == '\'':
		return strings.ReplaceAll(strings.TrimSuffix(text[1:], "'"), "''", "'")
	case text[0] == '"':
		// In YAML, \xE9 is a character and not a byte, and a '\' may end a line.
		asInGo := strings.NewReplacer(`\\`, `\\`, `\x`, `\u00`, `\ \ `, " ", `\ `, "").Replace(text)
		if unquoted, err := strconv.Unquote(asInGo); err == nil {
			return unquoted
		}
	}
	return text
}
