package notation

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/scanner/automata"
	"minijava/syntax"
)

// A meaning is what a lexeme stands for.
type meaning struct {
	is        sense
	class     *lexicon.Class
	terminals []string
}

type sense int

const (
	anOperator sense = iota // of the notation
	aRule
	aClass
	someTerminals
	nothing
	theEnd
	aLevel // for the choice that it stands in
	noted
)

// A wordList holds the terminals of all the rules.
type wordList struct {
	inOrder     []string
	places      map[string]syntax.Span // the first of each
	standsAlone map[string]bool        // and not only within a longer terminal
}

func (l *wordList) has(word string) bool {
	_, has := l.places[word]
	return has
}

func (l *wordList) add(words []string, place syntax.Span) {
	for _, word := range words {
		if !l.has(word) {
			l.inOrder = append(l.inOrder, word)
			l.places[word] = place
		}
		l.standsAlone[word] = l.standsAlone[word] || len(words) == 1
	}
}

func (r *reader) findMeanings() {
	r.words = wordList{places: map[string]syntax.Span{}, standsAlone: map[string]bool{}}
	r.classesByName = map[string]*lexicon.Class{}
	for _, class := range r.ownClasses {
		if head, isRule := r.heads[class.Name]; isRule {
			r.log.Fail(head.Span, problems.Quoted(class.Name)+" is both a rule and a %token", "")
		}
	}
	n := namer{reader: r, isName: r.testForOwnNames(), bracketsClasses: r.bracketsClasses()}
	n.undefined = sync.OnceValue(r.undefinedNames)
	for i := range r.definitions {
		d := &r.definitions[i]
		for j := range d.body {
			d.body[j].meaning = n.meaningOf(d.body[j])
			r.classesByName[d.body[j].text] = cmp.Or(r.classesByName[d.body[j].text], d.body[j].class)
		}
		if !r.hasQuotes {
			d.body = joinDottedWords(d.body)
		}
		for _, l := range d.body {
			r.words.add(l.terminals, l.Span)
		}
	}
	if r.spec == nil {
		r.nameClasses()
	}
}

type namer struct {
	*reader
	isName          func(text string) bool
	bracketsClasses bool
	undefined       func() map[string]bool
}

// testForOwnNames lets a terminal such as "set!" be one word, if the file's names can be like that.
func (r *reader) testForOwnNames() func(string) bool {
	for _, class := range r.ownClasses {
		if builtInNamed(class.Name) == lexicon.Names {
			return automata.Thompson(class.Expression(), nil).Match
		}
	}
	return func(string) bool { return false }
}

// bracketsClasses reports whether the file writes a class as <integer>. Then a bare "integer" is a word.
func (r *reader) bracketsClasses() bool {
	for _, d := range r.definitions {
		for _, l := range d.body {
			if _, isRule := r.heads[l.text]; l.form == bracketedName && !isRule && builtInNamed(l.text) != "" {
				return true
			}
		}
	}
	return false
}

func (n namer) meaningOf(l lexeme) meaning {
	head, isRule := n.heads[l.text]
	// In BNF, "<if> ::= if <expr> ..." has a rule and a word of one spelling.
	isWordOnly := !n.hasQuotes && l.form == bareName && head.form == bracketedName
	switch {
	case l.form == aMark:
		return meaning{is: aLevel}
	case l.form == aNote:
		return meaning{is: noted}
	case isRule && !isWordOnly && l.form != inQuotes:
		return meaning{is: aRule}
	}
	if n.spec != nil && l.form != sign {
		if m, isFound := n.meaningInSpec(l); isFound {
			return m
		}
	}
	switch {
	case l.form == inQuotes && hasText(n.reserved, l.text): // It is meant just as it is, and as one token.
		return meaning{is: someTerminals, terminals: []string{l.text}}
	case l.form == inQuotes:
		return meaning{is: someTerminals, terminals: n.tokensOf(typed(l.text))}
	case n.isOwnClass(l):
		return meaning{is: aClass, class: n.classNamed(l)}
	case meansNothing(l):
		return meaning{is: nothing}
	case l.form == sign && (n.hasQuotes || l.text == "|"):
		return meaning{is: anOperator}
	case l.form == sign:
		return meaning{is: someTerminals, terminals: []string{l.text}}
	case strings.EqualFold(l.text, "eot") || strings.EqualFold(l.text, "EOF"):
		return meaning{is: theEnd}
	}
	return n.meaningOfUndefined(l)
}

// isOwnClass is true even of a %token with a name such as "eof" or "String".
func (n namer) isOwnClass(l lexeme) bool {
	class := n.ownClassNamed(l.text)
	mustBeWord := !n.hasQuotes && l.form == bareName && n.bracketsClasses
	return class != nil && class.Name == l.text && !mustBeWord
}

func (n namer) meaningOfUndefined(name lexeme) meaning {
	mayBeWord := !n.hasQuotes && name.form == bareName && !strings.Contains(name.text, "'")
	isJavasWord := name.text == "String" // as in "main ( String [ ] id )"
	if n.spec == nil && !n.isTypesName(name) && (!mayBeWord || !isJavasWord && !n.bracketsClasses) {
		if class := n.classNamed(name); class != nil {
			return meaning{is: aClass, class: class}
		}
	}
	if mayBeWord {
		return meaning{is: someTerminals, terminals: n.tokensOf(name.text)}
	}
	n.reportUndefined(name)
	return meaning{is: nothing}
}

// isTypesName tells the keyword INT from the class INT. It is the keyword if the
// class has another name too, or if the file has other keywords in capitals.
func (n namer) isTypesName(name lexeme) bool {
	if !slices.Contains(typesOrClasses, name.text) {
		return false
	}
	for other := range n.undefined() {
		role := builtInNamed(other)
		isKeyword := role == "" && styleOf(other) == upperCase && name.form == bareName && other != "EOF"
		if isKeyword || role == builtInNamed(name.text) && other != name.text {
			return true
		}
	}
	return false
}

func (r *reader) undefinedNames() map[string]bool {
	names := map[string]bool{}
	for _, d := range r.definitions {
		for _, l := range d.body {
			_, isRule := r.heads[l.text]
			if !isRule && (l.form == bareName || l.form == bracketedName) && !meansNothing(l) && r.ownClassNamed(l.text) == nil {
				names[l.text] = true
			}
		}
	}
	return names
}

func meansNothing(l lexeme) bool {
	signs := []string{"ε", "ϵ", "ɛ", "∈", "λ", "eps", "epsilon"}
	name := strings.ToLower(l.text)
	return slices.Contains(signs, name) || l.form == bracketedName && name == "empty"
}

func (n namer) reportUndefined(name lexeme) {
	candidates := slices.Sorted(maps.Keys(n.heads))
	for _, class := range n.ownClasses {
		candidates = append(candidates, class.Name)
	}
	for _, role := range slices.Sorted(slices.Values(lexicon.Roles())) {
		candidates = append(candidates, string(role))
	}
	if n.spec != nil {
		candidates = append(candidates, n.spec.Names()...)
	}
	help := n.log.Suggest(name.text, candidates)
	if slices.Contains([]string{"letter", "digit"}, strings.ToLower(name.text)) {
		help = "a token's form is not a rule: use the class id or integer, or a line such as: %token name [a-z][a-z0-9]*"
	} else if n.hasQuotes && name.form == bareName {
		help = strings.TrimPrefix(help+"; for the word itself, put it in quotes", "; ")
	}
	n.log.Fail(name.Span, "no rule or %token defines "+problems.Quoted(name.text), help)
}

// tokensOf cuts a terminal into words and symbols. "[]" is two tokens, but ":=" is one.
func (n namer) tokensOf(terminal string) (tokens []string) {
	const brackets = "()[]{}"
	for _, rest := range strings.FieldsFunc(terminal, chars.IsBlank) {
		if chars.IsWord(rest) && n.isName(rest) {
			tokens = append(tokens, rest)
			continue
		}
		for rest != "" {
			token := cmp.Or(chars.Run(rest, chars.IsInWord), chars.Run(rest, func(c rune) bool { return !chars.IsInWord(c) }))
			if strings.Trim(token, brackets+";,.") == "" && strings.ContainsAny(token, brackets) {
				token = token[:1]
			}
			tokens = append(tokens, token)
			rest = rest[len(token):]
		}
	}
	return tokens
}

// joinDottedWords makes one terminal of System.out.println, as quotes would.
func joinDottedWords(body []lexeme) (joined []lexeme) {
	isBareWord := func(l lexeme) bool { return l.is == someTerminals && l.form == bareName }
	for _, l := range body {
		joined = append(joined, l)
		if len(joined) < 3 {
			continue
		}
		word := &joined[len(joined)-3]
		dot := joined[len(joined)-2]
		abut := word.End == dot.Start && dot.End == l.Start
		if abut && dot.text == "." && isBareWord(*word) && isBareWord(l) {
			word.terminals = slices.Concat(word.terminals, dot.terminals, l.terminals)
			word.End = l.End
			joined = joined[:len(joined)-2]
		}
	}
	return joined
}
