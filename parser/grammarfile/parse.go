package grammarfile

import (
	"fmt"

	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/grammar"
)

// Options say how to parse. The zero value builds the tree, and reports every lexical error.
type Options struct {
	MaxErrors        int // 0 for all
	WarningsAsErrors bool
	Pedantic         bool // add the missing-newline warning
	SkipTree         bool // only judge
	SkipRecovery     bool // say only where the first syntax error is, and not what would repair it
}

// A Result is the verdict on a source, its diagnostics, and if it is valid its tree.
type Result struct {
	reporter.Report
	Tree dump.ParseNode
}

// Parse scans and parses the contents of a file, as it was saved.
func (l *Language) Parse(name, contents string, options Options) Result {
	if len(contents) > syntax.MaxSourceSize {
		const message = "the source is larger than the limit of 256 MiB"
		return Result{Report: reporter.Refusal(name, reporter.TooLarge, message, "")}
	}
	source := syntax.NewSource(name, contents)
	parseBy := l.parseByRules
	if l.isPredictive() {
		parseBy = l.parseByDescent
	}
	result := parseBy(source, options)
	if result.Status == reporter.Invalid && !options.SkipRecovery {
		l.pointToGaps(result.Report)
	}
	return result
}

func (l *Language) parseByRules(source *syntax.Source, options Options) Result {
	p := l.newParse(source, l.grammar, options)
	result := p.run()
	if p.isStuck && l.givesSecondChance() {
		p = l.newParse(source, l.grammar.Wider(), options)
		result = p.run()
	}
	if result.Status == reporter.Invalid && !options.SkipRecovery {
		result.Report = l.explain(result.Report, options)
	}
	return result
}

// givesSecondChance is true where the levels make short work of a valid text, but must not be what rejects it.
func (l *Language) givesSecondChance() bool {
	return l.grammar.Precedence().Policy == grammar.Lenient && l.grammar.Wider() != nil
}

func (l *Language) newParse(source *syntax.Source, g *grammar.Grammar, options Options) *parse {
	errors := &reporter.ErrorReporter{MaxErrors: options.MaxErrors, WarningsAsErrors: options.WarningsAsErrors}
	return &parse{
		Language: l,
		source:   source,
		errors:   errors,
		next:     l.lexicon.Open(source, errors, options.Pedantic),
		parser:   g.NewParser(!options.SkipTree),
		options:  options,
	}
}

// Accepts reports whether a text is a program.
func (l *Language) Accepts(text string) bool {
	if len(text) > syntax.MaxSourceSize {
		return false
	}
	source := syntax.NewSource("", text)
	if l.isPredictive() {
		return l.acceptsByDescent(source)
	}
	if l.acceptsBy(l.grammar, source) {
		return true
	}
	return l.givesSecondChance() && l.acceptsBy(l.grammar.Wider(), source)
}

// acceptsBy words no error, which for a short text would take much of the time.
func (l *Language) acceptsBy(g *grammar.Grammar, source *syntax.Source) bool {
	_, isWhole := l.newParse(source, g, Options{MaxErrors: 1, SkipTree: true}).takeAll()
	return isWhole
}

// IsLostToConflict reports whether a text is rejected only for the way that yacc takes out of an undeclared conflict,
// or for a choice that JavaCC's lookahead cannot make.
func (l *Language) IsLostToConflict(text string) bool {
	wider := l.grammar.Wider()
	if l.isPredictive() {
		wider = l.grammar
	}
	if wider == nil || l.givesSecondChance() || l.Accepts(text) {
		return false
	}
	return l.acceptsBy(wider, syntax.NewSource("", text))
}

// HasSettledTree reports whether a valid text has the tree that any right parser must give: one that the rules
// and the levels decide, but for a dangling else.
func (l *Language) HasSettledTree(text string) bool {
	settled := l.grammar.Settled()
	if settled == nil || l.grammar.IsLALR() && l.grammar.Wider() == nil {
		return settled != nil
	}
	p := l.newParse(syntax.NewSource("", text), settled, Options{MaxErrors: 1})
	return p.run().Status == reporter.Valid && !p.isAmbiguous
}

func (l *Language) hasSeveralTrees(source *syntax.Source) bool {
	p := l.newParse(source, l.grammar, Options{MaxErrors: 1})
	p.run()
	return p.isAmbiguous
}

// Reach returns how many tokens of a text another grammar over the same words can take. Its end counts as one.
func (l *Language) Reach(other *grammar.Grammar, text string) (taken int) {
	translate := func(t grammar.Terminal) grammar.Terminal { return other.Translate(l.grammar, t) }
	parser := other.NewParser(false)
	scan := l.lexicon.Open(syntax.NewSource("", text), nil, false)
	for {
		next := scan()
		if !parser.Take(grammar.Token{Word: translate(next.Terminals.Word), Class: translate(next.Terminals.Class)}) {
			return taken
		}
		taken++
		if next.IsEnd() {
			return taken
		}
	}
}

type parse struct {
	*Language
	source      *syntax.Source
	errors      *reporter.ErrorReporter
	next        func() lexicon.Token
	parser      *grammar.Parser
	options     Options
	previous    lexicon.Token   // the last that was taken; its pattern is nil before the first
	taken       []lexicon.Token // all of them, for the tree
	isStuck     bool            // at a syntax error
	isAmbiguous bool
}

// takeAll gives tokens to the parser, up to the end of the text or the first that it cannot take.
func (p *parse) takeAll() (current lexicon.Token, isWhole bool) {
	current = p.next()
	// After a lexical error, a syntax error would most likely be its echo.
	for !p.errors.HasErrors() && p.parser.Take(current.Terminals) {
		if !p.options.SkipTree {
			p.taken = append(p.taken, current)
		}
		if current.IsEnd() {
			return current, true
		}
		p.parser.Forget(p.parser.Mark())
		p.previous = current
		current = p.next()
	}
	return current, false
}

func (p *parse) run() Result {
	current, isWhole := p.takeAll()
	if isWhole {
		return p.accept()
	}
	if p.parser.IsExhausted() {
		return p.refuse(tooMuchWork(current.Span))
	}
	if !p.errors.HasErrors() {
		p.isStuck = true
		p.errors.Report(p.complain(current))
	}
	for p.errors.Wants(reporter.Error) && !current.IsEnd() {
		current = p.next()
	}
	return Result{Report: p.errors.Finish(p.source)}
}

func tooMuchWork(place syntax.Span) reporter.Diagnostic {
	const million = 1_000_000
	return reporter.Diagnostic{
		Code: reporter.TooMuchWork, Span: place,
		Message: fmt.Sprintf(
			"parsing up to here passes the limit of %d million steps and %d a token, or %d million items",
			grammar.FreeSteps/million, grammar.StepsPerToken, grammar.MostKept/million),
		Help: "a long text that has very many trees does that; " +
			"'minijava dialect analyse' shows where rules are ambiguous",
	}
}

func (p *parse) refuse(reason reporter.Diagnostic) Result {
	report := reporter.Report{Source: p.source, Status: reporter.Unjudged, Diagnostics: []reporter.Diagnostic{reason}}
	return Result{Report: report}
}

func (p *parse) accept() Result {
	if p.options.SkipTree {
		return Result{Report: p.errors.Finish(p.source)}
	}
	return p.acceptWith(p.parser.Tree())
}

func (p *parse) acceptWith(tree grammar.Tree, err error) Result {
	if err != nil {
		const help = "'minijava check' can still judge it. A list that is written with { } adds no levels"
		return p.refuse(reporter.Diagnostic{Code: reporter.TooDeep, Message: err.Error(), Help: help})
	}
	if ambiguous := tree.Doubt; ambiguous != nil {
		p.isAmbiguous = true
		p.errors.Report(reporter.Diagnostic{
			Severity: reporter.Note, Code: reporter.Ambiguous, Span: p.spanOf(*ambiguous),
			Message: fmt.Sprintf("the rules can derive this in more than one way, within %s; one tree is shown",
				problems.Quoted(ambiguous.Rule)),
		})
	}
	return Result{Report: p.errors.Finish(p.source), Tree: p.nodeOf(tree.Root)}
}

func (p *parse) spanOf(n grammar.Node) syntax.Span {
	switch {
	case n.First < n.End:
		return syntax.Span{Start: p.taken[n.First].Start, End: p.taken[n.End-1].End}
	case n.First > 0:
		return syntax.Span{Start: p.taken[n.First-1].End, End: p.taken[n.First-1].End}
	}
	return syntax.Span{}
}

func (p *parse) nodeOf(n grammar.Node) dump.ParseNode {
	node := dump.ParseNode{Kind: n.Rule, Span: p.spanOf(n), IsToken: n.Rule == ""}
	if node.IsToken {
		node.Kind = p.taken[n.First].Kind
	}
	for _, child := range n.Children {
		below := p.nodeOf(child)
		below.Start = max(below.Start, node.Start) // An empty rule stands within its parent.
		below.End = max(below.End, node.Start)
		node.Children = append(node.Children, below)
	}
	return node
}
