package foreign

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/grammarfile/internal/notation"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// An Input is where some files stand in a source.
type Input struct {
	Source  *syntax.Source
	Parser  syntax.Span  // the first file with rules
	Scanner *syntax.Span // for flex or JFlex, if there is one
}

// Convert writes what another tool's files say in our notation, and then reads that, so a grammar
// that is printed and read back cannot differ from the one that was given. It returns nil if it logs an error.
func Convert(g *Grammar, input Input, log problems.Log) *notation.File {
	c := converter{Grammar: g, log: log, names: map[string]string{}}
	steps := []func(){
		func() { c.compileScanner(input) },
		c.gatherRules,
		c.checkNames,
		func() { notation.CheckRules(c.rules, func(name string) syntax.Span { return c.heads[name] }, log) },
		c.doubtEnds,
		c.writeOurs,
	}
	for _, step := range steps {
		step()
		if log.HasErrors() {
			return nil
		}
	}
	// What there is to warn of has been said, at its place in the course's own file.
	source := syntax.NewSource(input.Source.Name(), c.ours)
	second := problems.NewLog()
	file := notation.Read(notation.Input{Source: source, Rules: syntax.SpanOf(0, len(source.Text())), Spec: c.spec}, second)
	for _, mistake := range second.Finish(source).Errors() {
		log.Fail(problems.StartOf(input.Parser), mistake.Message, mistake.Help)
	}
	return file
}

type converter struct {
	*Grammar
	log     problems.Log
	spec    *lexicon.Spec
	rules   []grammar.Rule
	heads   map[string]syntax.Span // the first of each name
	choices map[string][]Choice    // of each rule
	names   map[string]string      // of each rule, in our notation
	ours    string
}

func (c *converter) compileScanner(input Input) {
	if input.Scanner != nil {
		c.spec = lexicon.ReadSpecAt(input.Source, *input.Scanner, c.log)
	} else if spec := c.Lexer.Spec(c.log.ErrorReporter); !c.log.HasErrors() {
		c.spec = lexicon.ReadSpec(spec.Text, c.log, func(place syntax.Span) syntax.Span { return spec.PlaceOf(place.Start) })
	}
}

// gatherRules joins the rules of one name, and puts the start first.
func (c *converter) gatherRules() {
	c.heads = map[string]syntax.Span{}
	c.choices = map[string][]Choice{}
	for _, rule := range c.Rules {
		if _, isKnown := c.heads[rule.Name.Text]; !isKnown {
			c.heads[rule.Name.Text] = rule.Name.Span
			c.rules = append(c.rules, grammar.Rule{Name: rule.Name.Text})
		}
		c.choices[rule.Name.Text] = append(c.choices[rule.Name.Text], rule.Choices...)
	}
	for i, rule := range c.rules {
		var bodies ebnf.Alternative
		for _, choice := range c.choices[rule.Name] {
			bodies = append(bodies, choice.Body)
		}
		c.rules[i].Body = bodies
	}
	if c.checkLimits(); c.log.HasErrors() {
		return
	}
	start := slices.IndexFunc(c.rules, func(rule grammar.Rule) bool { return rule.Name == c.Start.Text })
	if c.Start.Text == "" {
		start = widestRule(c.rules)
	} else if start < 0 {
		c.log.Fail(c.Start.Span, "no rule defines the start, "+problems.Quoted(c.Start.Text), "")
		return
	}
	c.rules = startingWith(start, c.rules)
}

func (c *converter) checkLimits() {
	if len(c.rules) > notation.MostRules {
		c.log.Fail(c.heads[c.rules[notation.MostRules].Name], notation.TooManyRules, "")
		return
	}
	parts := 0
	for _, rule := range c.rules {
		for range grammar.Walk(rule.Body) {
			if parts++; parts > 3*notation.MostSymbols { // The symbols themselves are counted in our notation.
				c.log.Fail(c.heads[rule.Name], notation.TooManySymbols, "")
				return
			}
		}
	}
}

func startingWith(start int, rules []grammar.Rule) []grammar.Rule {
	return slices.Concat(rules[start:start+1], rules[:start], rules[start+1:])
}

// widestRule finds the start for ANTLR and JavaCC, whose parsers can be called at any rule. It is the first
// that leads to the most others, among those that have EOF if any do. A rule that another has led to cannot lead to more.
func widestRule(rules []grammar.Rule) (widest int) {
	isLedTo := map[string]bool{}
	most := 0
	for i, rule := range rules {
		if isLedTo[rule.Name] && !hasEOF(rule) {
			continue
		}
		used := grammar.Used(startingWith(i, rules))
		maps.Copy(isLedTo, used)
		width := len(used)
		if hasEOF(rule) {
			width *= 2
		}
		if width > most {
			widest = i
			most = width
		}
	}
	return widest
}

func hasEOF(rule grammar.Rule) bool {
	for e := range grammar.Walk(rule.Body) {
		if strings.Trim(grammar.NameOf(e), "<>") == "EOF" {
			return true
		}
	}
	return false
}

// kindFor returns the scanner's kind for a name in a rule, or nil if the scanner returns no such token.
func (c *converter) kindFor(name string) *lexicon.Kind {
	token := c.TokenFor(name)
	return cmp.Or(c.spec.KindNamed(c.Prefix+token), c.spec.KindNamed(token), c.spec.KindNamed(strings.Trim(token, `"'`)))
}

func (c *converter) isTheEnd(name string) bool {
	k := c.kindFor(name)
	return slices.Contains(c.Ends, c.TokenFor(name)) && (k == nil || len(k.Texts) == 0) || k != nil && k.IsTheEnd
}

// checkNames reports each name that is neither a rule nor a token of the scanner, at its first use.
func (c *converter) checkNames() {
	isChecked := map[string]bool{Error: true}
	for _, rule := range c.rules {
		for e := range grammar.Walk(rule.Body) {
			name, isName := e.(*ebnf.Name)
			if !isName || isChecked[name.String] {
				continue
			}
			isChecked[name.String] = true
			if _, isRule := c.heads[name.String]; !isRule && c.kindFor(name.String) == nil && !c.isTheEnd(name.String) {
				c.reportUnknown(name)
			}
		}
	}
}

func (c *converter) reportUnknown(name *ebnf.Name) {
	token := c.TokenFor(name.String)
	_, isDeclared := c.Tokens[token]
	if isDeclared || !chars.IsWord(token) {
		c.log.Report(reporter.Diagnostic{
			Severity: reporter.Warning, Code: reporter.UnusedRule, Span: PlaceOf(name),
			Message: "the scanner never returns " + shownToken(token) + ", so no program has the choices that need it",
			Help:    c.log.Suggest(token, c.spec.Names()),
		})
		return
	}
	candidates := slices.Concat(slices.Sorted(maps.Keys(c.heads)), slices.Sorted(maps.Keys(c.Tokens)))
	c.log.Fail(PlaceOf(name), fmt.Sprintf("no rule or token is named %s", problems.Quoted(token)), c.log.Suggest(token, candidates))
}

func shownToken(token string) string {
	if chars.IsWord(token) {
		return token
	}
	return problems.Quoted(strings.Trim(token, token[:1]))
}

// doubtEnds is for `line : text ( NEWLINE | EOF )`. The end can be left out only where nothing follows it.
func (c *converter) doubtEnds() {
	isInLoop := map[string]bool{}
	for _, rule := range c.rules {
		for e := range grammar.Walk(rule.Body) {
			if loop, isLoop := e.(*ebnf.Repetition); isLoop {
				isInLoop[grammar.NameOf(loop.Body)] = true
			}
		}
	}
	for _, rule := range c.rules {
		for _, choice := range c.choices[rule.Name] {
			for e := range grammar.Walk(choice.Body) {
				name, isName := e.(*ebnf.Name)
				if !isName || c.choices[name.String] != nil || !c.isTheEnd(name.String) {
					continue
				}
				isLast := choice.Body[len(choice.Body)-1] == e
				isNearStart := rule.Name == c.rules[0].Name || len(c.choices[rule.Name]) == 1 && !isInLoop[rule.Name]
				if !isLast || !isNearStart {
					c.log.Warn(PlaceOf(name), "the end of the text is taken to match anywhere, as if it were not written",
						"programs in which more follows here may be accepted")
				}
			}
		}
	}
}
