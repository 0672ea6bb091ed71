package starter

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf16"

	"minijava/scanner/automata"
)

type javaHost struct {
	method  *regexp.Regexp
	newNode *regexp.Regexp
}

func newJavaHost() javaHost {
	return javaHost{
		method:  regexp.MustCompile(`^    (?:private|public|protected) [^=(]* (\w+)\(`),
		newNode: regexp.MustCompile(`^(.*(?:return|=)) new [A-Z]\w*\(.*\);\n$`),
	}
}

func (h javaHost) declaredIn(line string) string {
	if match := h.method.FindStringSubmatch(line); match != nil {
		return match[1]
	}
	return ""
}

func (javaHost) stop(method string, stage int) string {
	return fmt.Sprintf("throw new ToDo(%q, %d);", method, stage)
}

// solvedLine leaves the nodes out until the last stage.
func (h javaHost) solvedLine(line string, solved int) string {
	if solved == Stages {
		return line
	}
	return h.newNode.ReplaceAllString(line, "$1 null; // "+toDo(Stages, "make the node.")+"\n")
}

func (javaHost) translate(code string) string {
	return strings.NewReplacer(
		"s.peekChar()", "peekChar(1)", "s.matchLength()", "longestMatch().text().length()",
		"syntax.Operators", "TokenKind.OPERATORS", "syntax.Symbols", "TokenKind.SYMBOLS",
		"p.want(syntax.", "accept(", "p.wantName(", "acceptName(",
		"s.", "", "c ==", "currentChar ==", "(c)", "(currentChar)",
	).Replace(code)
}

// quote writes ASCII alone, since the compiler's encoding depends on the machine.
func (javaHost) quote(text string) string {
	var quoted strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		switch {
		case unit == '"', unit == '\\':
			quoted.WriteString(`\` + string(rune(unit)))
		case unit < ' ':
			fmt.Fprintf(&quoted, `\%03o`, unit)
		case unit > '~':
			fmt.Fprintf(&quoted, `\u%04x`, unit)
		default:
			quoted.WriteRune(rune(unit))
		}
	}
	return `"` + quoted.String() + `"`
}

func (javaHost) kindName(words []string) string     { return strings.ToUpper(strings.Join(words, "_")) }
func (javaHost) functionName(words []string) string { return "parse" + capitalised(words) }

func (k *kit) addJava() error {
	m := k.newMaker(newJavaHost())
	functions := m.functions("")
	nodes, err := m.javaNodes()
	if err != nil {
		return err
	}
	patterns, err := m.javaPatterns()
	if err != nil {
		return err
	}
	m.pieces = map[string][]string{
		"kinds":    m.javaKinds(),
		"cases":    m.javaCases(),
		"blanks":   {"return " + m.blanks() + ";"},
		"patterns": patterns,
		"rules":    m.javaRules(functions),
		"nodes":    nodes,
		"commands": {"private static final List<String> COMMANDS = List.of(" + m.quotedCommands() + ");"},
	}
	if !k.isByHand {
		m.pieces["parse"] = []string{functions[0].result.inJava + " program = " + functions[0].name + "();"}
	}
	for _, source := range append(filesBelow("javakit/src"), "javakit/Progress.java") {
		name := strings.TrimPrefix(source, "javakit/")
		if name == "src/miniJava/Parser.java" && k.isByHand {
			source = "javakit/solutions/" + k.base.String() + "/Parser.java"
		}
		text, err := m.make(source)
		if err != nil {
			return err
		}
		if text != "" {
			k.files[name] = text
		}
	}
	return nil
}

func (m *maker) javaKinds() (lines []string) {
	for _, group := range m.kindGroups() {
		if len(group.texts) > 0 {
			lines = append(lines, "", "// "+group.about)
		}
		for _, text := range group.texts {
			lines = append(lines, m.kinds[text]+"("+m.quote(text)+"),")
		}
	}
	lines[len(lines)-1] = strings.TrimSuffix(lines[len(lines)-1], ",") + ";"
	for _, group := range m.kindLists() {
		list := "public static final List<TokenKind> " + strings.ToUpper(group.list) + " = List.of("
		lines = append(lines, "")
		lines = append(lines, wrap(list+m.namesOf(group.texts)+");", "        ")...)
	}
	return lines[1:]
}

func (m *maker) javaCases() (lines []string) {
	for _, b := range m.branches() {
		lines = append(lines, "} else if ("+b.condition+") {", "    "+b.action+";")
	}
	return lines
}

func (m *maker) javaPatterns() (lines []string, err error) {
	for _, class := range m.patternClasses() {
		dfa, err := automata.Thompson(class.Expression(), nil).Determinise(nil)
		if err != nil {
			return nil, err
		}
		lines = append(lines, comments([]string{portable(class)})...)
		lines = append(lines, m.javaAutomaton(m.kinds[class.Kind], dfa.Minimise(nil))...)
	}
	if last := len(lines) - 1; last >= 0 {
		lines[last] = strings.TrimSuffix(lines[last], ",") + ");"
	}
	return lines, nil
}

func (m *maker) javaAutomaton(kind string, dfa *automata.DFA) []string {
	var accepting, moves []string
	for state := range automata.State(dfa.Len()) {
		if dfa.Accepts(state) != 0 {
			accepting = append(accepting, fmt.Sprint(state))
		}
		for to, characters := range dfa.PortableMoves(state) {
			moves = append(moves, fmt.Sprintf("        new Move(%d, Pattern.compile(%s), %d),", state, m.quote(characters), to))
		}
	}
	lines := []string{fmt.Sprintf("new Automaton(TokenKind.%s, List.of(%s),", kind, strings.Join(accepting, ", "))}
	lines = append(lines, moves...)
	lines[len(moves)] = strings.TrimSuffix(lines[len(moves)], ",") + "),"
	return lines
}

func (m *maker) javaRules(functions []function) (lines []string) {
	for _, f := range functions {
		lines = append(lines, "")
		lines = append(lines, comments(f.rule)...)
		lines = append(lines, fmt.Sprintf("private %s %s() {", f.result.inJava, f.name))
		for _, line := range m.javaBody(f) {
			lines = append(lines, "    "+line)
		}
		lines = append(lines, "}")
	}
	return lines
}

func (m *maker) javaBody(f function) []string {
	lines := comments(f.hint)
	for _, statement := range f.accepts {
		lines = append(lines, statement+";")
	}
	if f.isEntry {
		return append(lines, "return null;")
	}
	return append(lines, m.stop(f.name, f.stage))
}
