package notation

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/reporter"
	"minijava/syntax/spelling"
)

// Whatever is not notation is a terminal. These are the warnings of terminals that were hardly meant as such.

func isOnNoKeyboard(c rune) bool { return c > unicode.MaxASCII && !chars.IsInWord(c) }

// warnOfUntypable is for "≤", which a handout prints where programs have "<=".
func (w warner) warnOfUntypable() {
	for _, word := range w.words.inOrder {
		isConfirmed := hasText(w.reserved, word) || w.spec != nil
		if strings.ContainsFunc(word, isOnNoKeyboard) && !isConfirmed && !w.hasCodePage {
			w.log.Warn(w.words.places[word], "programs would need the character "+problems.Quoted(word)+", which is on no keyboard",
				"write what they type for it; if it is meant, add the line: %reserved "+word)
		}
	}
}

// warnOfNotation is for what other notations have, in a file that quotes nothing.
func (w warner) warnOfNotation(d definition) {
	for i, l := range d.body {
		if l.form != sign {
			continue
		}
		after := d.body[i+1:]
		goesOn := len(after) > 0 && !after[0].isFirstInLine
		abuts := goesOn && after[0].Start == l.End
		isBeforeWord := goesOn && after[0].form == bareName && after[0].is == someTerminals
		isWholeChoice := (i == 0 || d.body[i-1].isBar()) && (len(after) == 0 || after[0].isBar())
		switch message := "this " + problems.Quoted(l.text) + " is a terminal"; {
		case l.text == "#" && goesOn && !after[0].isBar(), l.text == "--" && isBeforeWord && i > 0:
			w.log.Warn(l.Span, message+", and so is what follows it", "start a remark with //")
		case l.text == "...", l.text == ".." && isWholeChoice:
			w.log.Warn(l.Span, message, "write out what it stands for; for a range of characters, write a line such as: %token digit [0-9]")
		case l.text == `\` && abuts, l.text == "$" && abuts, l.text == "&" && abuts && len(after) > 1 && after[1].text == ";":
			w.log.Warn(l.Span, message, "write the character itself, and not its form in LaTeX, HTML or Markdown")
		}
	}
}

// warnOfBareBrackets is for `E -> E '+' T | ( E )`, where the quotes around one terminal make notation of the brackets.
func (w warner) warnOfBareBrackets(d definition) {
	quotesBrackets := w.words.has("(") || w.words.has("[") || w.words.has("{")
	for i, opener := range d.body {
		if opener.is != anOperator || !opener.isOpener() || w.words.has(opener.text) {
			continue
		}
		length := slices.IndexFunc(d.body[i+1:], func(l lexeme) bool { return l.is == anOperator || l.is == someTerminals })
		closer := i + 1 + length
		if length < 0 || !d.body[closer].isCloser() || d.body[closer].is != anOperator {
			continue
		}
		isRepeated := closer+1 < len(d.body) && d.body[closer+1].is == anOperator && strings.ContainsAny(d.body[closer+1].text, "?*+")
		isTextbooks := w.separator != "=" && w.separator != "::=" && !quotesBrackets
		if opener.text == "(" && !isRepeated || opener.text != "(" && isTextbooks {
			w.log.Warn(opener.Span, "this "+problems.Quoted(opener.text)+" is notation, since the file has terminals in quotes", quoteHelp(opener))
		}
	}
}

// warnOfTokenRule is for `name : letter ( letter | digit )*` and `digit = "0" | "1" | ...`.
func (w warner) warnOfTokenRule(d definition) {
	const tooManyToBeWords = 8
	characters := 0
	hasClassOfCharacters := false
	for _, l := range d.body {
		if len(l.terminals) == 1 && len(l.terminals[0]) == 1 && chars.IsInWord(chars.FirstOf(l.terminals[0])) {
			characters++
		}
		isCharacters := slices.Contains([]string{"letter", "digit"}, strings.ToLower(l.text))
		hasClassOfCharacters = hasClassOfCharacters || isCharacters && l.form != inQuotes && l.is != aClass
	}
	const help = "remove the rule, and use the class id or integer, or a line such as: %token name [a-z][a-z0-9]*"
	switch {
	case characters >= tooManyToBeWords:
		w.log.Warn(d.head.Span, "each character in this rule is a token of its own, so blanks may stand between them", help)
	case hasClassOfCharacters:
		w.log.Warn(d.head.Span, "this looks like the form of one token, but it is read as a rule for several", help)
	}
}

// warnOfWords is for a bare word that looks as if it were meant for a rule, or for nothing.
func (w warner) warnOfWords() {
	names := slices.Sorted(maps.Keys(w.heads))
	isLetterOnly := func(name string) bool { return len(strings.TrimRight(name, "'")) == 1 }
	usesLetters := !slices.ContainsFunc(names, func(name string) bool { return !isLetterOnly(name) })
	words := w.bareWords()
	likeRules := w.wordsLikeRules(words)
	for _, word := range words {
		if !w.log.Wants(reporter.Warning) {
			return
		}
		message := problems.Quoted(word) + " is not a rule, so it is a word of the language"
		holdsName := slices.ContainsFunc(names, func(name string) bool { return strings.Contains(word, name) }) && !isJavas(word)
		isForNothing := slices.Contains([]string{"e", "empty", "lambda", "nothing"}, strings.ToLower(word)) && w.isOnlyEverAlone(word)
		switch meant := spelling.Closest(word, names); {
		case isForNothing:
			w.log.Warn(w.words.places[word], message, "for nothing at all, write ε")
		case isBetweenUnderscores(word):
			w.log.Warn(w.words.places[word], message, "if its underscores are Markdown's, remove them; if not, add the line: %reserved "+word)
		case usesLetters && holdsName && unicode.IsUpper(chars.FirstOf(names[0])):
			w.log.Warn(w.words.places[word], message, "put blanks between the symbols")
		case w.isSlipFor(word, meant):
			w.log.Warn(w.words.places[word], message, "did you mean "+problems.Quoted(w.source.Spelling(w.heads[meant].Span))+"? If not, add the line: %reserved "+word)
		case likeRules[word]:
			w.log.Warn(w.words.places[word], message, "add its rule; or if it is a keyword, add the line: %reserved "+word)
		}
	}
}

func isBetweenUnderscores(word string) bool {
	return len(word) > 1 && strings.HasPrefix(word, "_") && strings.HasSuffix(word, "_")
}

func isJavas(word string) bool { return word == "System" || word == "String" }

// bareWords returns the words that are terminals only because nothing defines them.
func (w warner) bareWords() (words []string) {
	isListed := map[string]bool{}
	for _, confirmed := range slices.Concat(w.reserved, w.unreserved) {
		isListed[confirmed.text] = true
	}
	for _, d := range w.definitions {
		for _, l := range d.body {
			for _, word := range l.terminals {
				if l.form == bareName && chars.IsWord(word) && !isListed[word] {
					isListed[word] = true
					words = append(words, word)
				}
			}
		}
	}
	return words
}

// A style is a way to use capitals in a name.
type style int

const (
	lowerCase   style = iota
	compound          // arg_list, argList
	capitalised       // Expr, E
	upperCase
)

func styleOf(name string) style {
	switch hasLower := strings.ContainsFunc(name, unicode.IsLower); {
	case unicode.IsUpper(chars.FirstOf(name)) && (hasLower || len(chars.Run(name, unicode.IsLetter)) == 1):
		return capitalised
	case !hasLower:
		return upperCase
	case strings.ContainsFunc(name, func(c rune) bool { return c == '_' || unicode.IsUpper(c) }):
		return compound
	}
	return lowerCase
}

// wordsLikeRules returns the words that are written as the rules' names are, if the keywords are not.
func (w warner) wordsLikeRules(words []string) map[string]bool {
	const few = 2
	isOfRules := map[style]bool{}
	for name, head := range w.heads {
		if head.form == bareName {
			isOfRules[styleOf(name)] = true
		}
	}
	isOfRules[compound] = isOfRules[compound] || isOfRules[lowerCase]
	alike := map[string]bool{}
	for _, word := range words {
		if s := styleOf(word); isOfRules[s] && s != lowerCase && !isJavas(word) && w.words.standsAlone[word] {
			alike[word] = true
		}
	}
	if len(alike) > few && 2*len(alike) > len(words) {
		return nil
	}
	return alike
}

func (w warner) isOnlyEverAlone(word string) bool {
	for _, d := range w.definitions {
		for _, choice := range d.choices() {
			if len(choice) > 1 && slices.ContainsFunc(choice, func(l lexeme) bool { return l.text == word && l.is == someTerminals }) {
				return false
			}
		}
	}
	return true
}

// isSlipFor is true of "expr" beside "Expr". It is false for "if" beside "Id", and for "class" beside a rule Class that has it.
func (w warner) isSlipFor(word, name string) bool {
	const shortest = 3
	if len(name) < shortest {
		return false
	}
	if strings.EqualFold(word, name) {
		return !w.isKeywordOf(word, name)
	}
	isInSameCase := unicode.IsUpper(chars.FirstOf(word)) == unicode.IsUpper(chars.FirstOf(name))
	return isInSameCase && w.heads[name].form == bareName
}

// isKeywordOf reports whether a word is in each choice of a rule that is not empty, and there is such a choice.
func (w warner) isKeywordOf(word, rule string) (isIn bool) {
	for _, d := range w.definitions {
		for _, choice := range d.choices() {
			isEmpty := !slices.ContainsFunc(choice, func(l lexeme) bool { return l.is != nothing && l.is != aLevel })
			if d.head.text != rule || isEmpty {
				continue
			}
			if !slices.ContainsFunc(choice, func(l lexeme) bool { return slices.Contains(l.terminals, word) }) {
				return false
			}
			isIn = true
		}
	}
	return isIn
}
