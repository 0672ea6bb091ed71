package answer

import (
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/reporter"
)

// An analysis is what there is to say of a grammar file. After an error it has only diagnostics.
type analysis struct {
	Diagnostics []diagnostic `json:"diagnostics"`
	Sets        []ruleSets   `json:"sets"`
	Conflicts   []conflict   `json:"conflicts"`
	Verdict     string       `json:"verdict"`
}

type ruleSets struct {
	Rule   string `json:"rule"`
	First  string `json:"first"`
	Follow string `json:"follow"`
}

type conflict struct {
	Title string `json:"title"`
	Ways  []way  `json:"ways"`
}

type way struct {
	Choice  string `json:"choice"`
	Example string `json:"example"`
}

// withFindings joins what reading a grammar has said with what 'grammar check' says. Much of that is the same.
func withFindings(read, checked reporter.Report) reporter.Report {
	all := &reporter.ErrorReporter{}
	all.ReportAll(checked.Diagnostics)
	for _, d := range read.Diagnostics {
		isSame := func(other reporter.Diagnostic) bool { return other.Span == d.Span && other.Code == d.Code }
		if !slices.ContainsFunc(checked.Diagnostics, isSame) {
			all.Report(d)
		}
	}
	return all.Finish(read.Source)
}

func (q question) analysis() analysis {
	file := grammarfile.File{Contents: q.Grammar}
	l, reports := grammarfile.ReadParser("", file)
	report := withFindings(reports[0], grammarfile.Check("", file)[0])
	a := analysis{Diagnostics: newDocument(q.Grammar).diagnostics(report), Sets: []ruleSets{}, Conflicts: []conflict{}}
	if l == nil {
		return a
	}
	found := l.Analyse()
	a.Verdict = language.Verdict(found)
	for _, rule := range found.Rules {
		first := rule.First
		if rule.IsNullable {
			first = append(first, "ε")
		}
		a.Sets = append(a.Sets, ruleSets{rule.Name, strings.Join(first, " "), strings.Join(rule.Follow, " ")})
	}
	for _, circle := range found.LeftRecursion {
		a.Conflicts = append(a.Conflicts, conflict{"Left recursion: " + language.DescribeCircle(circle), []way{}})
	}
	for _, each := range found.Conflicts {
		next := conflict{Title: fmt.Sprintf("In %s, on %s", each.Rule, strings.Join(each.Tokens, " "))}
		for _, side := range each.Ways {
			next.Ways = append(next.Ways, way{side.Choice, language.Example(l, side)})
		}
		a.Conflicts = append(a.Conflicts, next)
	}
	if found.IsLL1() {
		return a
	}
	ambiguity := l.Grammar().FindAmbiguity()
	a.Verdict += " " + forThePage(language.AmbiguityVerdict(found, ambiguity))
	if program, trees := language.TwoTrees(l, ambiguity); trees != nil {
		ways := []way{{"one tree", trees[0]}, {"another tree", trees[1]}}
		a.Conflicts = append([]conflict{{"Ambiguous: " + program, ways}}, a.Conflicts...)
	}
	return a
}
