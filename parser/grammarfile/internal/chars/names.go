package chars

import "strings"

// NameOf returns the name that text starts with, as it is written, or "".
func NameOf(text string) string {
	if inner, isBracketed := strings.CutPrefix(text, "<"); isBracketed {
		return bracketedNameOf(inner)
	}
	if !IsWord(text) {
		return ""
	}
	end := len(Run(text, IsInWord))
	for strings.HasPrefix(text[end:], "-") && IsWord(text[end+1:]) { // class-decl
		end += 1 + len(Run(text[end+1:], IsInWord))
	}
	if !opensTerminal(text[end:]) { // Expr'
		end += len(Run(text[end:], isPrime))
	}
	return text[:end]
}

func bracketedNameOf(inner string) string {
	name := Run(inner, func(c rune) bool { return IsInWord(c) || isPrime(c) || c == ' ' || c == '-' })
	if !IsWord(name) || strings.HasSuffix(name, " ") || !strings.HasPrefix(inner[len(name):], ">") {
		return ""
	}
	return "<" + name + ">"
}

// opensTerminal tells the quote in "id'='Expr" from the primes in "E' | T'".
func opensTerminal(text string) bool {
	inside, hasQuote := strings.CutPrefix(text, "'")
	if !hasQuote {
		return false
	}
	terminal := Run(inside, func(c rune) bool { return !IsBlank(c) && c != '\'' })
	isNextChoice := len(terminal) > 1 && terminal[0] == '|' && terminal != "||"
	return terminal != "" && !isNextChoice && strings.HasPrefix(inside[len(terminal):], "'")
}
