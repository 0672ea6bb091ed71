package structure_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"minijava/cmd/internal/course/structure"
	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
)

const (
	outerRules = `Program = { Function } .
		Function = "def" id "(" [ id { "," id } ] ")" Block .
		Block = "{" { Statement } "}" .
		Statement = id "=" Expr ";" | "while" Expr Block | "if" Expr Block "else" Block | Block .
		Primary = id | integer | "true" | "false" | "(" Expr ")" | "call" id "(" Args ")" .
		Args = [ Expr { "," Expr } ] .
		`
	rightRules = `Expr = Expr "&&" Sum | Sum .
		Sum = Sum ( "+" | "-" ) Term | Term .
		Term = Term "*" Unary | Unary .
		Unary = "!" Unary | Postfix .
		Postfix = Postfix "[" Expr "]" | Primary .`
)

func languageOf(t *testing.T, expressionRules string) language.Language {
	t.Helper()
	file, report := grammarfile.Read("", outerRules+expressionRules)
	if file == nil {
		t.Fatal(report.Errors())
	}
	return language.OfGrammar(file)
}

var planOnce = sync.OnceValue(func() structure.Plan {
	file, _ := grammarfile.Read("", outerRules+rightRules)
	return suite.StructureOf(language.OfGrammar(file))
})

// A frontEnd parses by some rules, changes the tree in some ways, and prints it.
type frontEnd struct {
	rules   string
	changes []func(*tree) *tree
	print   func(*tree) string
}

// faults returns what the checks accuse it of, or why it cannot be judged.
func (f frontEnd) faults(t *testing.T) (faults []string, open int, err error) {
	t.Helper()
	l := languageOf(t, f.rules)
	run := func(program string) string {
		parsed := parseTreeOf(l, program)
		for _, change := range f.changes {
			parsed = rewrite(parsed, change)
		}
		return f.print(parsed)
	}
	plan := planOnce()
	outputs := structure.Outputs{}
	for _, check := range slices.Concat(plan.Checks, []structure.Check{plan.Probe}) {
		for _, program := range check.Programs() {
			if language.Accepts(l, program) {
				outputs[program] = run(program)
			}
		}
	}
	findings, err := plan.Judge(outputs, run(plan.Probe.Programs()[0]))
	for _, finding := range findings {
		if finding.Fault != "" {
			faults = append(faults, finding.Fault)
		}
		if finding.IsOpen {
			open++
		}
	}
	return faults, open, err
}

func style(print func(*tree) string, changes ...func(*tree) *tree) frontEnd {
	return frontEnd{rules: rightRules, changes: changes, print: print}
}

var styles = map[string]frontEnd{
	"brackets":                   style(inBrackets, abstract(dropped)),
	"indents":                    style(indented(labelOf), abstract(dropped)),
	"places and addresses":       style(indented(withPlaceAndAddress), abstract(dropped)),
	"numbers for operators":      style(indented(withNumberForOperator), abstract(dropped)),
	"a graph":                    style(asGraph, abstract(dropped)),
	"on its side":                style(onItsSide, abstract(dropped)),
	"a node for parentheses":     style(indented(labelOf), abstract(keptAsNode)),
	"the same, drawn with lines": style(drawn, abstract(keptAsNode)),
	"the same, as a graph":       style(asGraph, abstract(keptAsNode)),
	"a flag for parentheses":     style(indented(withFlag), abstract(keptAsFlag)),
	"a parse tree":               style(indented(labelOf)),
	"a parse tree in brackets":   style(inBrackets),
}

// forChildrenOf changes the children of each node that has a label.
func forChildrenOf(label string, change func([]*tree) []*tree) func(*tree) *tree {
	return func(t *tree) *tree {
		if t.label == label && len(t.children) > 0 {
			t.children = change(t.children)
		}
		return t
	}
}

func reversed(children []*tree) []*tree {
	slices.Reverse(children)
	return children
}

func sorted(children []*tree) []*tree {
	return slices.SortedFunc(slices.Values(children), func(a, b *tree) int { return strings.Compare(leavesOf(a), leavesOf(b)) })
}

func relabel(from, to string) func(*tree) *tree {
	return func(t *tree) *tree {
		if strings.TrimPrefix(t.label, "op") == from {
			t.label = strings.Replace(t.label, from, to, 1)
		}
		return t
	}
}

func TestNoStyleIsAccused(t *testing.T) {
	t.Parallel()
	const asLoops = `Expr = Sum { "&&" Sum } .
		Sum = Term { ( "+" | "-" ) Term } .
		Term = Unary { "*" Unary } .
		Unary = "!" Unary | Postfix .
		Postfix = Primary { "[" Expr "]" } .`
	fair := map[string]frontEnd{
		"sorted functions":        style(inBrackets, abstract(dropped), forChildrenOf("Program", sorted)),
		"a parse tree with loops": {rules: asLoops, print: indented(labelOf)},
		"the same, drawn":         {rules: asLoops, print: drawn},
		"the same, in brackets":   {rules: asLoops, print: inBrackets},
	}
	for _, all := range []map[string]frontEnd{styles, fair} {
		for name, f := range all {
			if faults, _, err := f.faults(t); faults != nil || err != nil {
				t.Errorf("%s: %q, %v", name, faults, err)
			}
		}
	}
}

func TestEachBugIsFoundInEachStyle(t *testing.T) {
	t.Parallel()
	for want, bug := range map[string]struct {
		rules  *strings.Replacer
		change func(*tree) *tree
	}{
		"reads 'alpha + beta * gamma' as '(alpha + beta) * gamma'": {
			rules: strings.NewReplacer(`"+" | "-"`, `"+" | "-" | "*"`, `Term "*" Unary | `, ""),
		},
		"reads 'alpha - beta - gamma' as 'alpha - (beta - gamma)'": {
			rules: strings.NewReplacer(`Sum ( "+" | "-" ) Term`, `Term ( "+" | "-" ) Sum`),
		},
		"reads 'alpha * beta[gamma]' as '(alpha * beta)[gamma]'": {
			rules: strings.NewReplacer(`Postfix "[" Expr "]" | `, "", `Term "*" Unary`, `Term "*" Unary | Term "[" Expr "]"`),
		},
		"for 'alpha - beta' as for 'alpha + beta'": {change: relabel("-", "+")},
		"for 'false' as for 'true'":                {change: relabel("false", "true")},
		"for '2846' as for '7351'":                 {change: relabel("2846", "7351")},
		"prints 'gamma, alpha, omega, beta' in":    {change: forChildrenOf("Args", reversed)},
		"prints 'def gamma":                        {change: forChildrenOf("Program", reversed)},
		"prints 'gamma = ":                         {change: forChildrenOf("Block", sorted)},
		"leaves 'alpha', 'omega' and 'beta' out":   {change: forChildrenOf("Args", func(all []*tree) []*tree { return all[:1] })},
	} {
		for name, f := range styles {
			if bug.rules != nil {
				f.rules = bug.rules.Replace(f.rules)
			} else {
				f.changes = append(slices.Clone(f.changes), bug.change)
			}
			faults, open, err := f.faults(t)
			if mayBeLL1 := name == "a parse tree" && strings.Contains(want, "alpha - beta - gamma"); mayBeLL1 && open > 0 {
				continue
			}
			isWanted := func(fault string) bool { return strings.Contains(strings.ReplaceAll(fault, ") [", ")["), want) }
			if !slices.ContainsFunc(faults, isWanted) || err != nil {
				t.Errorf("%s: want %s; got %.300q, %v", name, want, fmt.Sprint(faults), err)
			}
		}
	}
}

func TestWhatShowsNoTreeCannotBeJudged(t *testing.T) {
	t.Parallel()
	for want, f := range map[string]frontEnd{
		"it prints no tree: its output for 'alpha + beta' lacks": style(func(*tree) string { return "OK" }),
		"does not show how operators group":                      style(leavesOf),
		"or one that does not show how":                          style(leavesOf, abstract(dropped)),
		"other words each time":                                  style(func(t *tree) string { return inBrackets(t) + rand.N[nonce](1<<60).String() }),
	} {
		if _, _, err := f.faults(t); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %s; got %v", want, err)
		}
	}
}

// A nonce is a number that is spelt in letters, and so is not masked.
type nonce int64

func (n nonce) String() string {
	return strings.Map(func(digit rune) rune { return digit - '0' + 'p' }, fmt.Sprint(int64(n)))
}

func TestAGroupingThatIsNotShownIsLeftOpen(t *testing.T) {
	var print func(*tree) string
	print = func(t *tree) string { // It puts binary operators in parentheses, and nothing else.
		var parts []string
		for _, child := range t.children {
			parts = append(parts, print(child))
		}
		switch {
		case t.label == "op[":
			return parts[0] + "[" + parts[1] + "]"
		case len(parts) == 2:
			return "(" + parts[0] + t.label + " " + parts[1] + ")"
		}
		return t.label + " " + strings.Join(parts, " ")
	}
	if faults, open, err := style(print, abstract(dropped)).faults(t); faults != nil || open != 1 || err != nil {
		t.Errorf("got %q, %d open checks and %v; only '!a[b]' should be open", faults, open, err)
	}
}

func TestALanguageWithoutOperatorsStillNeedsATree(t *testing.T) {
	file, _ := grammarfile.Read("", "List = \"[\" [ Item { \",\" Item } ] \"]\" .\nItem = id | List .")
	l := language.OfGrammar(file)
	plan := suite.StructureOf(l)
	for name, c := range map[string]struct {
		print   func(program string) string
		isATree bool
	}{
		"the text":   {func(program string) string { return program }, false},
		"the tokens": {func(program string) string { return leavesOf(parseTreeOf(l, program)) }, false},
		"a tree":     {func(program string) string { return drawn(parseTreeOf(l, program)) }, true},
	} {
		outputs := structure.Outputs{}
		for _, check := range plan.Checks {
			for _, program := range check.Programs() {
				outputs[program] = c.print(program)
			}
		}
		if _, err := plan.Judge(outputs, outputs[plan.Probe.Programs()[0]]); (err == nil) != c.isATree {
			t.Errorf("%s: %v", name, err)
		}
	}
}
