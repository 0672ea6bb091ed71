package foreign

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
)

// A Lexer is the token rules of an ANTLR or JavaCC file. Of two that match the same text, the earlier wins.
type Lexer struct {
	Rules        []TokenRule
	Declarations string // Java, for the actions
}

// A TokenRule is a pattern, and what becomes of its matches.
type TokenRule struct {
	Name        Word // its text is empty if it has none
	Pattern     Pattern
	Modes       []string // in which it counts; [AllModes] may be one
	IsFragment  bool     // it is only a part of others
	IgnoresCase bool

	Steps   string // Java, as in a JFlex action
	Gap     string // why we cannot be sure of its matches, or ""
	IsAtEnd bool   // It has no pattern, and its steps are taken at the end of the text.
	Returns string // the kind of token; "" for none
}

// The names of modes that are not the file's own.
const (
	FirstMode = "YYINITIAL"
	AllModes  = "*"
)

// A Spec is a lexer in JFlex's syntax.
type Spec struct {
	Text   string
	starts []int         // of the parts of the text
	places []syntax.Span // that each of those was written for
}

// PlaceOf returns the name of the token rule that an offset of the text was written for.
func (s Spec) PlaceOf(offset syntax.Offset) syntax.Span {
	after, _ := slices.BinarySearch(s.starts, int(offset)+1)
	return s.places[max(0, after-1)]
}

type specWriter struct {
	errors  *reporter.ErrorReporter
	named   map[string]TokenRule
	current TokenRule
	modes   []string
	macros  []macro
	isMacro map[string]bool
	work    int
	isLazy  bool // some pattern needs what the directive %lazy adds
	reach   map[string]reach
	level   int // of recursion, in the macro that is being written
}

type macro struct {
	name  string
	rule  TokenRule
	level int
}

type specLine struct {
	text  string
	place syntax.Span
}

// Spec writes the lexer for lexgen to read. There must be some rule.
func (l *Lexer) Spec(errors *reporter.ErrorReporter) Spec {
	w := &specWriter{errors: errors, named: map[string]TokenRule{}, isMacro: map[string]bool{}, reach: map[string]reach{}}
	for _, rule := range slices.Backward(l.Rules) {
		w.named[rule.Name.Text] = rule
	}
	var rules, macros []specLine
	for _, rule := range l.Rules {
		if !rule.IsFragment {
			rules = append(rules, specLine{w.writeRule(rule), rule.Name.Span})
		}
	}
	for i := 0; i < len(w.macros); i++ { // Writing one may call for more.
		w.current = w.macros[i].rule
		w.level = w.macros[i].level
		macros = append(macros, specLine{w.macros[i].name + " = " + w.writePattern(), w.current.Name.Span})
	}
	start := l.Rules[0].Name.Span
	return specOf(slices.Concat([]specLine{{w.header(l.Declarations), start}}, macros, []specLine{{"%%", start}}, rules))
}

func specOf(lines []specLine) (s Spec) {
	var text strings.Builder
	for _, line := range lines {
		s.starts = append(s.starts, text.Len())
		s.places = append(s.places, line.place)
		text.WriteString(line.text + "\n")
	}
	s.Text = text.String()
	return s
}

func (w *specWriter) header(declarations string) string {
	header := "%%\n%unicode"
	if w.isLazy {
		header += "\n%lazy"
	}
	if len(w.modes) > 0 {
		header += "\n%xstate " + strings.Join(w.modes, ", ")
	}
	if declarations != "" {
		header += "\n%{\n" + declarations + "\n%}"
	}
	return header
}

func (w *specWriter) fail(message string) {
	if !w.errors.HasErrors() {
		w.errors.Report(reporter.Diagnostic{Code: reporter.BadGrammar, Span: w.current.Name.Span, Message: message})
	}
}

// writeReference asks for a macro for a rule. Where letter case is ignored, that holds within the rule too.
// A rule that holds itself gets a macro for each level of nesting, up to a limit.
func (w *specWriter) writeReference(name Word, ignoresCase bool) string {
	rule, isDefined := w.named[name.Text]
	if !isDefined {
		w.current.Name = name
		w.fail("no rule defines the token '" + name.Text + "'")
		return name.Text
	}
	m := macro{name: inASCII(name.Text), rule: rule}
	if w.reachOfNamed(name.Text).holdsRecursion {
		m.level = w.level + 1
		m.name += fmt.Sprintf("-%d", m.level)
	}
	if m.level > deepestRecursion {
		return noText
	}
	if ignoresCase && !rule.IgnoresCase {
		m.name += "-any-case"
		m.rule.IgnoresCase = true
	}
	if !w.isMacro[m.name] {
		w.isMacro[m.name] = true
		w.macros = append(w.macros, m)
	}
	return "{" + m.name + "}"
}

// inASCII spells a name so that JFlex's syntax can have it.
func inASCII(name string) string {
	return strings.NewReplacer(`"`, "", `\`, "_", "$", "_S").Replace(strconv.QuoteToASCII(name))
}

func (w *specWriter) writePattern() string {
	return patternWriter{w, w.current.IgnoresCase}.write(w.current.Pattern)
}

func (w *specWriter) writeRule(rule TokenRule) string {
	w.current = rule
	modes := w.writeModes(rule.Modes)
	if rule.isNestedComment() {
		return w.writeNestedComment(modes)
	}
	action := rule.Steps
	if gap := w.reachOf(rule).gap; gap != "" {
		action = "yygap(" + strconv.Quote(gap) + "); " + action
	}
	if rule.Returns != "" {
		action += " return " + javaFor(rule.Returns) + ";"
	}
	pattern := "<<EOF>>"
	if !rule.IsAtEnd {
		pattern = w.writePattern()
	}
	return fmt.Sprintf("%-31s { %s }", modes+pattern, strings.TrimSpace(action))
}

func javaFor(kind string) string {
	if (Word{Text: kind}).IsName() {
		return "sym." + kind
	}
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`, "\t", `\t`).Replace(kind) + `"`
}

func (w *specWriter) writeModes(modes []string) string {
	for _, mode := range modes {
		w.declare(mode)
	}
	if len(modes) == 0 || slices.Equal(modes, []string{FirstMode}) {
		return ""
	}
	return "<" + strings.Join(modes, ",") + "> "
}

func (w *specWriter) declare(mode string) {
	const tooMany = 300 // lexgen words the limit
	if mode != FirstMode && mode != AllModes && len(w.modes) < tooMany && !slices.Contains(w.modes, mode) {
		w.modes = append(w.modes, mode)
	}
}
