package automata

import (
	"regexp"
	"strings"
	"unicode"
)

// atomOfNotation reads an atom that flex does not have, if one is next.
func (p *exprParser) atomOfNotation() (e *Expr, ok bool, err error) {
	start := p.at
	rest := p.text[p.at:]
	switch {
	case p.notation == jflex:
		return p.jflexAtom()
	case p.notation != Textbook:
		return nil, false, nil
	case strings.HasPrefix(rest, "Eol"):
		p.at += len("Eol")
		return newLeaf(SetOf('\n'), "Eol"), true, nil
	case strings.HasPrefix(rest, "Not") && strings.HasPrefix(strings.TrimLeft(rest[len("Not"):], " "), "("):
		p.at += strings.IndexByte(rest, '(')
		e, err = p.group()
		if err != nil {
			return nil, true, err
		}
		// As in the lectures: of symbols it is any other symbol, and of strings any other string.
		if symbols, ok := e.asSet(); ok {
			return newLeaf(symbols.allBut(unicode.MaxRune), p.since(start)), true, nil
		}
		e, err = complementOf(e, p.since(start))
	case p.peek() == '\'':
		e, err = p.quoted()
	case p.peek() == '.':
		err = p.errorHere(`books use '.' both for joining and for itself: leave it out, or write '.' in quotes`)
	default:
		return nil, false, nil
	}
	return e, true, err
}

// atTextbookChoice tells the '+' of "a+b" from that of "a+" and "(a+)b".
func (p *exprParser) atTextbookChoice() bool {
	if p.notation != Textbook || p.peek() != '+' {
		return false
	}
	after := exprParser{text: p.text, at: p.at + 1}
	after.skipBlanks()
	return after.at < len(p.text) && !strings.ContainsRune(")|+*?"+choiceSigns+joinSigns, after.peek())
}

// gotRaised takes "^*" or "^+", as a superscript is typed.
func (p *exprParser) gotRaised(sign string) bool {
	found := p.notation == Textbook && strings.HasPrefix(p.text[p.at:], "^"+sign)
	if found {
		p.at += len("^*")
	}
	return found
}

// signsOfChoice match a '+' that reads as a choice, and not as a repetition.
var signsOfChoice = []string{
	`\([^()]*\+\s*[\pL\d(]`,    // (a+b)
	`\s\+\s`,                   // a + b
	`[*∗ελϵΛ]\s*\+\s*[\pL\d(]`, // a*+b
	`\+\s*[ελϵΛ∅]`,             // a+ε
	`^[\pL\d]+(\+[\pL\d]+)+$`,  // ab+c
}

// LooksLikeTextbook reports whether an expression is more likely in that notation than in flex's.
func LooksLikeTextbook(text string) bool {
	bare := regexp.MustCompile(`\\.|"[^"]*"|\[[^]]*\]\+?`).ReplaceAllString(text, "x")
	if regexp.MustCompile(`Not\s*\(|Eol|.\^[*+]`).MatchString(bare) {
		return true
	}
	hasOtherChoice := strings.ContainsAny(bare, "|"+choiceSigns)
	return !hasOtherChoice && regexp.MustCompile(strings.Join(signsOfChoice, "|")).MatchString(bare)
}
