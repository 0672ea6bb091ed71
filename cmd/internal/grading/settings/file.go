package settings

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"minijava/syntax"
)

// studentTable is the start of the name of each student's table, as in [student."Jo Doe"].
const studentTable = "student"

// weightsTable has topics as its keys. Its entries become the values of the flag of that name.
const weightsTable = "weights"

// A File is a settings file in TOML, with flags as its keys.
type File struct {
	Entries  []Entry
	Students []Table
}

// A Table is the entries for one student.
type Table struct {
	Student string
	Line    int
	Entries []Entry
}

// An Entry is a flag and its value, as text.
type Entry struct {
	Flag   string
	Values []string
	IsList bool // It was written in brackets.
	Line   int
}

// An Error is a mistake on a line of a settings file.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("%d: %s", e.Line, e.Message) }

// Read parses a file as it was saved. It knows nothing of which flags there are.
func Read(saved string) (*File, error) {
	source := syntax.NewSource("", saved)
	text := source.Text()
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	// Decoding finds every mistake of syntax, but only the parser tells the line of each key.
	if err := toml.Unmarshal([]byte(text), &struct{}{}); err != nil {
		return nil, syntaxError(err, text)
	}
	r := reader{source: source}
	r.parser.Reset([]byte(text))
	var table []string
	for r.parser.NextExpression() {
		var err error
		if node := r.parser.Expression(); node.Kind == unstable.KeyValue {
			err = r.addEntry(table, node)
		} else {
			table, err = r.startTable(node)
		}
		if err != nil {
			return nil, err
		}
	}
	return &r.file, r.parser.Error()
}

func syntaxError(err error, text string) error {
	mistake, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return &Error{1, err.Error()}
	}
	line, _ := mistake.Position()
	message := strings.TrimPrefix(mistake.Error(), "toml: ")
	lines := strings.Split(text, "\n")
	written := lines[min(line, len(lines))-1]
	_, value, hasValue := strings.Cut(written, "=")
	switch {
	case strings.Contains(written, "\u00A0"):
		message = "this line has a no-break space, as from a web page: type a plain one"
	case strings.Contains(value, `\`) && !strings.Contains(value, "'"):
		message += `; a text with a \ goes in single quotes, as in 'line \d+'`
	case hasValue && !strings.ContainsAny(value, `"'[{`):
		message += `; a text goes in straight quotes, as in suite = "tests"`
	}
	return &Error{line, message}
}

type reader struct {
	source *syntax.Source
	parser unstable.Parser
	file   File
}

// keyOf returns the parts of a key such as student.ada.java.
func (r *reader) keyOf(node *unstable.Node) (parts []string, line int) {
	for key := node.Key(); key.Next(); {
		parts = append(parts, string(key.Node().Data))
		line = int(r.source.Position(syntax.Offset(key.Node().Raw.Offset)).Line)
	}
	return parts, line
}

func unknownTable(name []string, line int) error {
	const message = `there is no table [%s]; flags stand at the top, and a student's own under [%s."Jo Doe"]; ` +
		`the only other table is [%s]`
	return &Error{line, fmt.Sprintf(message, strings.Join(name, "."), studentTable, weightsTable)}
}

func (r *reader) startTable(node *unstable.Node) ([]string, error) {
	name, line := r.keyOf(node)
	isKnown := name[0] == studentTable && len(name) <= 2 || slices.Equal(name, []string{weightsTable})
	if node.Kind != unstable.Table || !isKnown {
		return nil, unknownTable(name, line)
	}
	return name, nil
}

func (r *reader) addEntry(table []string, node *unstable.Node) error {
	key, line := r.keyOf(node)
	path := slices.Concat(table, key)
	if node.Value().Kind == unstable.InlineTable {
		for inner := node.Value().Children(); inner.Next(); {
			if err := r.addEntry(path, inner.Node()); err != nil {
				return err
			}
		}
		return nil
	}
	entry, err := entryOf(path[len(path)-1], node.Value(), line)
	switch {
	case err != nil:
		return err
	case len(path) == 1:
		r.file.Entries = append(r.file.Entries, entry)
	case len(path) == 2 && path[0] == weightsTable:
		return r.addWeight(path[1], node.Value(), line)
	case len(path) == 3 && path[0] == studentTable:
		own := r.tableOf(path[1], line)
		own.Entries = append(own.Entries, entry)
	default:
		return unknownTable(path[:len(path)-1], line)
	}
	return nil
}

func (r *reader) addWeight(topic string, value *unstable.Node, line int) error {
	if value.Kind != unstable.Integer && value.Kind != unstable.Float {
		return &Error{line, fmt.Sprintf("the weight of '%s' must be a number; other settings go above [%s]", topic, weightsTable)}
	}
	at := slices.IndexFunc(r.file.Entries, func(e Entry) bool { return e.Flag == weightsTable })
	if at < 0 {
		at = len(r.file.Entries)
		r.file.Entries = append(r.file.Entries, Entry{Flag: weightsTable, IsList: true, Line: line})
	}
	weights := &r.file.Entries[at]
	weights.Values = append(weights.Values, topic+"="+string(value.Data))
	return nil
}

func (r *reader) tableOf(student string, line int) *Table {
	last := len(r.file.Students) - 1
	if last < 0 || r.file.Students[last].Student != student {
		r.file.Students = append(r.file.Students, Table{Student: student, Line: line})
		last++
	}
	return &r.file.Students[last]
}

func entryOf(key string, value *unstable.Node, line int) (Entry, error) {
	entry := Entry{Flag: strings.ReplaceAll(key, "_", "-"), IsList: value.Kind == unstable.Array, Line: line}
	if !entry.IsList {
		entry.Values = []string{string(value.Data)}
		return entry, nil
	}
	for items := value.Children(); items.Next(); {
		if kind := items.Node().Kind; kind == unstable.Array || kind == unstable.InlineTable {
			return entry, &Error{line, fmt.Sprintf("the list of %s can hold only texts and numbers", key)}
		}
		entry.Values = append(entry.Values, string(items.Node().Data))
	}
	return entry, nil
}
