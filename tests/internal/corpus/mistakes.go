package corpus

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"minijava/syntax"
)

// A Mistake is a program as it was written, and as it was meant.
type Mistake struct {
	Name                string
	Dialect             syntax.Dialect
	Written             string
	Meant               string // "" if the text does not tell
	FirstLine, LastLine int32
	Cause               *regexp.Regexp // what a message that names the cause holds; may be nil
}

var (
	section = regexp.MustCompile(`^\[(\S+) (statement|member|file)\]$`)
	heading = regexp.MustCompile(`(?m)^-- (\S+) (\S+) (\d+) --\n`)
	change  = regexp.MustCompile(`(?s)«(.*?)¦(.*?)»`)
)

// ReadMistakes reads a list of mistakes. In each, «a¦b» stands for a as written and
// b as meant, and «a¦?» for a where the text does not tell what was meant.
//
// A list is either of whole programs, each after "-- NAME DIALECT LINE --", or of
// lines "CODE ⇒ CAUSE" after "[DIALECT PLACE]". There ⏎ is a line end, CAUSE is a
// regular expression, and the code goes into a program as a statement, a member or the file.
func ReadMistakes(list string) (mistakes []Mistake) {
	if headings := heading.FindAllStringSubmatch(list, -1); headings != nil {
		for i, program := range heading.Split(list, -1)[1:] {
			m := newMistake(headings[i][1], headings[i][2], program)
			line, _ := strconv.Atoi(headings[i][3])
			m.FirstLine = int32(line)
			m.LastLine = int32(line)
			mistakes = append(mistakes, m)
		}
		return mistakes
	}
	var dialect, place string
	for line := range strings.Lines(list) {
		line = strings.TrimRight(line, "\r\n")
		if match := section.FindStringSubmatch(line); match != nil {
			dialect = match[1]
			place = match[2]
		} else if code, cause, ok := strings.Cut(line, " ⇒ "); ok {
			m := newMistake(code, dialect, Embed(Dialect(dialect), place, code))
			m.Cause = regexp.MustCompile("(?i)" + cause)
			mistakes = append(mistakes, m)
		}
	}
	return mistakes
}

func newMistake(name, dialect, marked string) Mistake {
	m := Mistake{Name: name, Dialect: Dialect(dialect), Written: change.ReplaceAllString(marked, "$1")}
	if !strings.Contains(marked, "¦?»") {
		m.Meant = change.ReplaceAllString(marked, "$2")
	}
	lineOf := func(end int) int32 {
		return 1 + int32(strings.Count(change.ReplaceAllString(marked[:end], "$1"), "\n"))
	}
	m.FirstLine = lineOf(strings.Index(marked, "«"))
	m.LastLine = lineOf(strings.LastIndex(marked, "»") + len("»"))
	return m
}

// Embed returns a program of a base dialect that holds code as a "statement", a "member" or the "file".
func Embed(dialect syntax.Dialect, place, code string) string {
	var main, member, statement string
	locals := "int sum = 0;\n        boolean done = false;"
	switch place {
	case "file":
		return strings.ReplaceAll(code, "⏎", "\n") + "\n"
	case "member":
		member = "    " + strings.ReplaceAll(code, "⏎", "\n    ") + "\n"
	default:
		statement = "        " + strings.ReplaceAll(code, "⏎", "\n        ") + "\n"
	}
	reset := "void reset() {\n        balance = 0;\n    }"
	if dialect.Base() == syntax.Appel {
		main = "class Main {\n    public static void main(String[] args) {\n        System.out.println(0);\n    }\n}\n\n"
		locals = "int sum;\n        boolean done;"
		reset = "int reset() {\n        return 0;\n    }"
	}
	return fmt.Sprintf(frame, main, member, reset, locals, statement)
}

const frame = `%sclass Account {
    int balance;
    boolean open;
    Account next;

%s
    public int add(int p, int q) {
        return p + q;
    }

    public %s

    public int run(int n, int k, int[] data, String name) {
        %s
%s        return sum;
    }

    public int total(int[] values) {
        return values[0];
    }
}
`
