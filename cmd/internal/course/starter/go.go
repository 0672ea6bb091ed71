package starter

import (
	"fmt"
	"go/format"
	"path"
	"regexp"
	"strconv"
	"strings"

	"minijava/cmd/internal/course/starter/stages"
)

type goHost struct{}

func (goHost) declaredIn(line string) string {
	header, isFunction := strings.CutPrefix(line, "func ")
	if !isFunction {
		return ""
	}
	if strings.HasPrefix(header, "(") {
		_, header, _ = strings.Cut(header, ") ")
	}
	name, _, _ := strings.Cut(header, "(")
	return name
}

func (goHost) stop(function string, stage int) string {
	return fmt.Sprintf("panic(toDo(%q, %d))", function, stage)
}

func (goHost) solvedLine(line string, _ int) string { return line }
func (goHost) translate(code string) string         { return code }
func (goHost) quote(text string) string             { return strconv.Quote(text) }
func (goHost) kindName(words []string) string       { return capitalised(words) }

func (goHost) functionName(words []string) string {
	if len(words) == 1 && words[0] == "type" {
		return "typ"
	}
	return words[0] + capitalised(words[1:])
}

// takenInGo are the keywords of Go, and what the parser has already.
const takenInGo = "break case chan const continue default defer else fallthrough for func go goto if import " +
	"interface map package range return select struct switch var " +
	"scanner token errors scanned index trying lookingAt at next peek atName wantName got want fail"

func (k *kit) addGo() error {
	m := k.newMaker(goHost{})
	functions := m.functions(takenInGo)
	m.pieces = map[string][]string{
		"kinds":    m.goKinds(),
		"cases":    m.goCases(),
		"blanks":   {"func isBlank(c rune) bool { return " + m.blanks() + " }"},
		"patterns": m.goPatterns(),
		"commands": {"var commands = []string{" + m.quotedCommands() + "}"},
	}
	if !m.holds["peeks"] {
		m.pieces["scan"] = []string{"p.token = p.scanner.Scan()"}
	}
	if !m.holds["tries-ahead"] {
		m.pieces["took"] = []string{"p.errors.TookToken()"}
	}
	if !m.holds["tree"] {
		m.pieces["parse"] = goParse(functions[0])
		m.pieces["shape"] = []string{"fmt.Fprint(stdout, dump.Shape(program))"}
	}
	code := map[string]string{}
	for _, source := range filesBelow("kit") {
		name, isWanted := m.goPathOf(source)
		text, err := m.make(source)
		if err != nil {
			return err
		}
		if isWanted && text != "" {
			code[name] = text
		}
	}
	if !k.isByHand {
		m.addGoSkeleton(code, functions)
	}
	k.files["go.mod"] = "module minijava\n\ngo 1.22\n"
	return k.addFormatted(code)
}

func (k *kit) addFormatted(code map[string]string) error {
	const importedHereAs = `"minijava/cmd/internal/course/starter/kit/`
	buildConstraint := regexp.MustCompile(`^//go:build .*\n\n`)
	for name, text := range code {
		text = strings.ReplaceAll(buildConstraint.ReplaceAllString(text, ""), importedHereAs, `"minijava/`)
		formatted, err := format.Source([]byte(text))
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		k.files[name] = string(formatted)
	}
	return nil
}

// goPathOf returns where a source goes in the kit. Of the hand-written parsers, at most one is wanted.
func (m *maker) goPathOf(source string) (name string, isWanted bool) {
	folder, file := path.Split(strings.TrimPrefix(source, "kit/"))
	if base, rest, isOfABase := strings.Cut(file, "_"); isOfABase && folder == "parser/" {
		return folder + rest, m.isByHand && base == m.base.String()
	}
	// Here the command has another name, or "go install ./..." would install two minijavas.
	return strings.Replace(folder, "cmd/frontend/", "cmd/minijava/", 1) + file, true
}

func (m *maker) goKinds() (lines []string) {
	for _, group := range m.kindGroups() {
		if len(group.texts) == 0 {
			continue
		}
		lines = append(lines, "// "+group.about, "const (")
		for _, text := range group.texts {
			lines = append(lines, m.kinds[text]+" Kind = "+m.quote(text))
		}
		lines = append(lines, ")", "")
	}
	for _, group := range m.kindLists() {
		lines = append(lines, "// "+group.list+" lists t"+group.about[1:], "var "+group.list+" = []Kind{")
		if len(group.texts) > 0 {
			lines = append(lines, wrap(m.namesOf(group.texts)+",", "")...)
		}
		lines = append(lines, "}", "")
	}
	return lines
}

func (m *maker) goCases() (lines []string) {
	for _, b := range m.branches() {
		lines = append(lines, "case "+b.condition+":", b.action)
	}
	return lines
}

func (m *maker) goPatterns() (lines []string) {
	for _, class := range m.patternClasses() {
		lines = append(lines, fmt.Sprintf("{syntax.%s, longest(`%s`)},", m.kinds[class.Kind], portable(class)))
	}
	return lines
}

func goParse(start function) []string {
	return []string{
		"// Parse reads a program. If errors.HasErrors() afterwards, the program is invalid.",
		"func Parse(text string, errors *reporter.ErrorReporter) (program *syntax.Rule) {",
		"run(text, errors, func(p *parser) { program = p." + start.name + "() })",
		"return program",
		"}",
	}
}

func (m *maker) addGoSkeleton(code map[string]string, functions []function) {
	for _, f := range functions {
		name := "parser/" + m.goFileOf(f.stage)
		if code[name] == "" {
			code[name] = "package parser\n\nimport \"minijava/syntax\"\n"
		}
		code[name] += "\n" + strings.Join(m.goFunction(f), "\n") + "\n"
	}
}

// goFileOf returns the file in the folder parser that holds the rules of a stage.
func (k *kit) goFileOf(stage int) string {
	if !k.Language.Facts().HasSyntaxTree {
		return "rules.go"
	}
	return []string{"declarations.go", "statements.go", "expressions.go"}[stage-stages.OuterRules]
}

func (m *maker) goFunction(f function) []string {
	lines := comments(f.rule)
	if len(lines) > 1 { // gofmt keeps the columns only in a block of code.
		for i, line := range lines {
			lines[i] = "//\t" + strings.TrimPrefix(line, "// ")
		}
		lines = append([]string{"// " + f.name + " parses this rule:", "//"}, lines...)
	}
	lines = append(lines, fmt.Sprintf("func (p *parser) %s() %s {", f.name, f.result.inGo))
	for _, line := range comments(f.hint) {
		lines = append(lines, "\t"+line) // At the margin, gofmt would take it for documentation.
	}
	lines = append(lines, f.accepts...)
	if f.isEntry {
		return append(lines, "return nil", "}")
	}
	return append(lines, m.stop(f.name, f.stage), "}")
}
