package suite

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"minijava/cmd/internal/language"
)

func TestCatchesBugsInAFrontEndForPascal(t *testing.T) {
	t.Parallel()
	file := exampleGrammar(t, "pascal.bnf")
	suite, err := Generate(Options{Language: language.OfGrammar(file), Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	known := map[string]bool{}
	isCaught := func(bug string) bool {
		return slices.ContainsFunc(suite.Tests, func(test Test) bool {
			return (&pascal{bug: bug, known: known}).accepts(test.Source) != test.Valid
		})
	}
	if isCaught("") {
		t.Fatal("without a bug, the front end fails a test")
	}
	bugs := slices.Sorted(maps.Keys(known))
	missed := slices.DeleteFunc(slices.Clone(bugs), isCaught)
	t.Logf("%d of %d planted bugs are caught", len(bugs)-len(missed), len(bugs))
	if len(bugs) < 100 || len(missed) > 1 {
		t.Errorf("of %d bugs, these are missed:\n%s", len(bugs), strings.Join(missed, "\n"))
	}
}

// pascal is a front end for docs/examples/grammars/pascal.bnf, with at most one bug.
type pascal struct {
	bug    string
	known  map[string]bool
	tokens []string
	failed bool
}

func (p *pascal) has(bug string) bool {
	p.known[bug] = true
	return p.bug == bug
}

func (p *pascal) either(bug, buggy, right string) string {
	if p.has(bug) {
		return buggy
	}
	return right
}

var pascalPatterns sync.Map

func (p *pascal) match(text *string, pattern string) string {
	compiled, ok := pascalPatterns.Load(pattern)
	if !ok {
		compiled = regexp.MustCompile(`\A(?:` + pattern + `)`)
		pascalPatterns.Store(pattern, compiled)
	}
	found := compiled.(*regexp.Regexp).FindString(*text)
	*text = (*text)[len(found):]
	return found
}

func (p *pascal) scan(text string) {
	for text != "" && !p.failed {
		blanks := "[ \n" + p.either("no tabs", "", "\t") + p.either("no CR", "", "\r") + "]"
		if p.match(&text, blanks) != "" || p.comment(&text) {
			continue
		}
		p.tokens = append(p.tokens, p.token(&text))
	}
}

func (p *pascal) comment(text *string) bool {
	braces := p.either("braces end with the line", `\{[^}\n]*\}`, p.either("no empty braces", `\{[^}]+\}`, `\{[^}]*\}`))
	if p.match(text, braces+p.either("open braces pass", `|\{[^}]*`, "")+p.either("// is a comment", `|//.*`, "")) != "" {
		return true
	}
	if p.match(text, `\(\*`) == "" {
		return false
	}
	if p.has("(*) is a comment") && p.match(text, `\)`) != "" {
		return true
	}
	for depth := 1; depth > 0; {
		switch {
		case *text == "":
			p.failed = !p.has("an open comment passes")
			return true
		case p.match(text, p.either("a star ends a comment", `\*\)?`, `\*\)`)) != "":
			depth--
		case !p.has("comments do not nest") && (depth < 2 || !p.has("comments nest once")) && p.match(text, `\(\*`) != "":
			depth++
		case p.has("a star takes what follows") && p.match(text, `\*.`) != "":
		default:
			*text = (*text)[1:]
		}
	}
	return true
}

func (p *pascal) token(text *string) string {
	start := p.either("names start with _", "[A-Za-z_]", p.either("no capital first", "[a-z]", "[A-Za-z]"))
	rest := p.either("no _ in names", "[A-Za-z0-9]*", p.either("no digits in names", "[A-Za-z_]*", `\w*`))
	hex := p.either("small hex", "[0-9A-Fa-f]", p.either("hex up to G", "[0-9A-G]", p.either("hex up to E", "[0-9A-E]", "[0-9A-F]")))
	hex += p.either("$ is a number", "*", p.either("one hex digit", "", "+"))
	digits := p.either("reals", `\d+(\.\d+)?`, p.either("no 0", `[1-9]\d*`, `\d+`))
	inside := p.either("strings span lines", "[^']", `[^'\r\n]`) + p.either("no doubled quote", "", "|''")
	quoted := "'(" + inside + ")" + p.either("no empty string", "+", "*") + p.either("open strings pass", "'?", "'")
	symbols := p.either("a blank in :=", `: *=|`, `:=|`) + p.either("a blank in <=", `< *=|`, `<=|`) + `[;.:,\[\]()=+*-]`
	switch word := p.match(text, start+rest); {
	case word != "":
		return p.kindOf(word)
	case p.match(text, digits+`|\$`+hex) != "":
		return "number"
	case p.match(text, quoted+p.either("double quotes", `|"[^"]*"`, "")) != "":
		return "string"
	case p.has("< is <=") && p.match(text, "<=?") != "":
		return "<="
	}
	symbol := strings.ReplaceAll(p.match(text, symbols), " ", "")
	if symbol == "" && p.has("illegal characters are skipped") {
		*text = " " + (*text)[1:]
		return "skip"
	}
	p.failed = symbol == ""
	return symbol
}

func (p *pascal) kindOf(word string) string {
	const keywords = "program var integer boolean array of procedure begin end call write if then else while do not div"
	for keyword := range strings.FieldsSeq(keywords) {
		isLike := p.has("keywords in any case") && strings.EqualFold(word, keyword)
		if word == keyword || isLike || p.has("a keyword is a prefix") && strings.HasPrefix(word, keyword) {
			return keyword
		}
	}
	return "name"
}

func (p *pascal) accepts(text string) bool {
	p.scan(text)
	p.tokens = slices.DeleteFunc(p.tokens, func(kind string) bool { return kind == "skip" })
	if len(p.tokens) == 0 && p.has("an empty file passes") {
		return !p.failed
	}
	p.want("program", "program", "name", ";")
	p.variables()
	for p.got("procedure") {
		p.want("procedure", "name", ";")
		if !p.has("no local variables") {
			p.variables()
		}
		p.body("procedure")
		p.want("procedure's end", ";")
		if p.has("one procedure") {
			break
		}
	}
	p.body("program")
	p.want("program", ".")
	return !p.failed && (len(p.tokens) == 0 || p.has("text after the end"))
}

func (p *pascal) at(kind string) bool { return !p.failed && len(p.tokens) > 0 && p.tokens[0] == kind }

func (p *pascal) got(kind string) bool {
	if !p.at(kind) {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

// want has two bugs for each token: that it may be left out, and that any token will do.
func (p *pascal) want(place string, kinds ...string) {
	for _, kind := range kinds {
		isOptional := p.has(place + ": " + kind + " is optional")
		takesAny := p.has(place + ": any token for " + kind)
		switch {
		case p.got(kind), isOptional:
		case takesAny && len(p.tokens) > 0:
			p.tokens = p.tokens[1:]
		default:
			p.failed = true
		}
	}
}

func (p *pascal) body(place string) {
	if p.has(place + ": any statement as the body") {
		p.statement()
	} else {
		p.block()
	}
}

func (p *pascal) variables() {
	if !p.got("var") || p.has("var alone") && !p.at("name") {
		return
	}
	for more := true; more; more = p.at("name") && !p.has("one variable") {
		p.want("variable", "name")
		for commas := 0; (commas == 0 || !p.has("two names")) && p.got(","); commas++ {
			p.want("names", "name")
		}
		p.want("variable", ":")
		p.typ(0)
		p.want("variable", ";")
	}
}

func (p *pascal) typ(depth int) {
	switch {
	case p.got("integer"), !p.has("no boolean") && p.got("boolean"), p.has("a name is a type") && p.got("name"):
	case depth > 0 && p.has("no arrays of arrays"), !p.got("array"):
		p.failed = true
	default:
		p.want("array", "[")
		if p.has("an expression as a size") {
			p.expression()
		} else {
			p.want("array", "number")
		}
		p.want("array", "]", "of")
		p.typ(depth + 1)
	}
}

func (p *pascal) block() {
	p.want("block", "begin")
	if p.has("an empty block") && p.got("end") {
		return
	}
	p.statement()
	for n := 0; (n == 0 || !p.has("two statements")) && p.got(";"); n++ {
		if !p.has("a ; before end") || !p.at("end") {
			p.statement()
		}
	}
	p.want("block", "end")
}

func (p *pascal) statement() {
	switch {
	case p.failed:
	case p.got("call"):
		p.want("call", "name")
	case p.got("write"):
		p.want("write", "(", "string", ")")
	case p.got("if"):
		p.condition()
		p.want("if", "then")
		p.statement()
		for p.got("else") {
			p.statement()
			if !p.has("several elses") {
				return
			}
		}
		p.failed = p.failed || p.has("else is compulsory")
	case p.got("while"):
		p.condition()
		p.want("while", "do")
		if p.has("while needs a block") {
			p.block()
		} else {
			p.statement()
		}
	case p.at("begin"):
		p.block()
	default:
		p.assignment()
	}
}

func (p *pascal) assignment() {
	if p.has("any factor as a target") {
		p.factor()
	} else {
		p.target()
	}
	if !p.has("= for :=") || !p.got("=") {
		p.want("assignment", ":=")
	}
	p.expression()
}

func (p *pascal) target() {
	p.want("target", "name")
	for p.got("[") {
		p.expression()
		p.want("index", "]")
		if !p.has("several indexes") {
			break
		}
	}
}

func (p *pascal) condition() {
	for p.got("not") && !p.has("one not") {
		continue
	}
	p.expression()
	for more := true; more; more = p.has("chained comparisons") && p.at("=") {
		if !p.got("=") && !p.got("<=") {
			p.failed = !p.has("any expression as a condition") || p.failed
			return
		}
		p.expression()
	}
}

func (p *pascal) expression() {
	p.term()
	for p.got("+") || !p.has("no -") && p.got("-") {
		p.term()
		if p.has("two terms") {
			break
		}
	}
}

func (p *pascal) term() {
	p.factor()
	for p.got("*") || !p.has("no div") && p.got("div") {
		p.factor()
		if p.has("two factors") {
			break
		}
	}
}

func (p *pascal) factor() {
	switch {
	case p.got("number"), p.has("a string is a factor") && p.got("string"):
	case p.has("a prefix -") && p.got("-"):
		p.factor()
	case p.got("("):
		p.expression()
		p.want("parentheses", ")")
	case p.has("no index in a factor"):
		p.want("target", "name")
	default:
		p.target()
	}
}
