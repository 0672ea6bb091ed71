package foreign

import (
	"fmt"
	"slices"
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
}

type macro struct {
	name string
	rule TokenRule
}

type specLine struct {
	text  string
	place syntax.Span
}

// Spec writes the lexer for lexgen to read. There must be some rule.
func (l *Lexer) Spec(errors *reporter.ErrorReporter) Spec {
	w := &specWriter{errors: errors, named: map[string]TokenRule{}, isMacro: map[string]bool{}}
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

// macroFor returns the name of the macro for a rule. Where letter case is ignored, that holds within the rule too.
func (w *specWriter) macroFor(name Word, ignoresCase bool) string {
	rule, isDefined := w.named[name.Text]
	if !isDefined {
		w.current.Name = name
		w.fail("no rule defines the token '" + name.Text + "'")
		return name.Text
	}
	if ignoresCase && !rule.IgnoresCase {
		name.Text += "-any-case"
		rule.IgnoresCase = true
	}
	if !w.isMacro[name.Text] {
		w.isMacro[name.Text] = true
		w.macros = append(w.macros, macro{name.Text, rule})
	}
	return name.Text
}

func (w *specWriter) writePattern() string {
	return patternWriter{w, w.current.IgnoresCase}.write(w.current.Pattern)
}

func (w *specWriter) writeRule(rule TokenRule) string {
	w.current = rule
	modes := w.writeModes(rule.Modes)
	if rule.holdsItself() {
		return w.writeNestedComment(modes)
	}
	action := rule.Steps
	if rule.Returns != "" {
		action += " return " + javaFor(rule.Returns) + ";"
	}
	return fmt.Sprintf("%-31s { %s }", modes+w.writePattern(), strings.TrimSpace(action))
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

func (r TokenRule) holdsItself() (holds bool) {
	r.Pattern.walk(func(p Pattern) { holds = holds || p.Form == Reference && p.Name.Text == r.Name.Text })
	return holds
}

// writeNestedComment is for COMMENT : '(*' ( COMMENT | . )*? '*)', which no regular expression can match.
func (w *specWriter) writeNestedComment(modes string) string {
	p := w.current.Pattern
	if p.Form != InRow || len(p.Parts) != 3 || p.Parts[1].Form != Repeat {
		w.fail("this token holds itself, which we can read only in the form of a nested comment")
		return ""
	}
	inside := "IN_" + w.current.Name.Text
	w.declare(inside)
	writer := patternWriter{w, w.current.IgnoresCase}
	opener := writer.write(p.Parts[0])
	atTheEnd := ""
	if w.current.Returns != "" {
		atTheEnd = fmt.Sprintf(" if (YY_START != %s) return %s;", inside, javaFor(w.current.Returns))
	}
	return strings.Join([]string{
		fmt.Sprintf("%s%s { yy_push_state(%s); }", modes, opener, inside),
		fmt.Sprintf("<%s> %s { yy_push_state(%[1]s); }", inside, opener),
		fmt.Sprintf("<%s> %s { yy_pop_state();%s }", inside, writer.write(p.Parts[2]), atTheEnd),
		fmt.Sprintf("<%s> [^] { }", inside),
		fmt.Sprintf(`<%s> <<EOF>> { error("this comment is never closed"); }`, inside),
	}, "\n")
}
