package actions

import (
	"slices"
	"strconv"
)

type macro struct {
	takesArguments bool
	parameters     code
	body           code
}

// mostExpanded bounds the tokens that macros may add to a spec, and so stops a blow-up.
const mostExpanded = 1 << 20

// expanded returns the tokens of a piece of code, as the preprocessor leaves them.
func (s *scope) expanded(text string) code {
	type branch struct{ isActive, wasTaken bool }
	var kept, pending code
	open := []branch{{isActive: true}}
	for _, line := range linesOf(text) {
		last := &open[len(open)-1]
		if line.at(0) != "#" {
			if last.isActive {
				pending = append(pending, line...)
			}
			continue
		}
		kept, pending = append(kept, s.expand(pending, nil)...), nil
		switch directive := line.at(1); {
		case directive == "if" || directive == "ifdef" || directive == "ifndef":
			holds := last.isActive && s.holds(directive, line[2:])
			open = append(open, branch{holds, holds || !last.isActive})
		case (directive == "else" || directive == "elif") && len(open) > 1:
			last.isActive = !last.wasTaken && (directive == "else" || s.holds("if", line[2:]))
			last.wasTaken = last.wasTaken || last.isActive
		case directive == "endif" && len(open) > 1:
			open = open[:len(open)-1]
		case directive == "undef" && last.isActive:
			delete(s.macros, line.at(2))
		case directive == "define" && last.isActive && len(line) > 2:
			s.define(line[2], line[3:])
		}
	}
	return append(kept, s.expand(pending, nil)...)
}

func (s *scope) define(name string, rest code) {
	m := macro{body: rest[min(1, len(rest)):]} // after the gap
	if rest.at(0) == "(" {
		parameters, end := rest.group(0)
		m = macro{true, slices.DeleteFunc(slices.Clone(parameters), func(token string) bool { return !isName(token) }), rest[end:]}
	}
	s.macros[name] = m
}

func (s *scope) holds(directive string, condition code) bool {
	isDefined := func(name string) bool {
		_, defined := s.macros[name]
		return defined
	}
	if directive != "if" {
		return isDefined(condition.at(0)) == (directive == "ifdef")
	}
	isNegated := condition.at(0) == "!"
	names := slices.DeleteFunc(slices.Clone(condition), func(token string) bool { return !isWordChar(token[0]) })
	if names.at(0) == "defined" {
		return isDefined(names.at(1)) != isNegated
	}
	value, _ := s.constant(names.at(0))
	return value != 0 != isNegated
}

// constant returns the value of a literal, or of a macro that is one. Such a macro is
// never expanded, since its name is the kind of a token.
func (s *scope) constant(token string) (value int, ok bool) {
	m, isMacro := s.macros[token]
	if !isMacro {
		return numberValue(token)
	}
	const longest = 5 // tokens: more than "( - 1 )"
	body := slices.DeleteFunc(slices.Clone(m.body[:min(len(m.body), longest)]), func(token string) bool { return depthOf(token) != 0 })
	if value, ok = numberValue(body.at(len(body) - 1)); len(body) == 2 && body[0] == "-" {
		return -value, ok && !m.takesArguments
	}
	return value, ok && len(body) == 1 && !m.takesArguments
}

func (s *scope) expand(tokens code, within []string) (out code) {
	const deepest = 30
	for i := 0; i < len(tokens); i++ {
		m, isMacro := s.macros[tokens[i]]
		if _, isConstant := s.constant(tokens[i]); !isMacro || isConstant || m.takesArguments && tokens.at(i+1) != "(" || slices.Contains(within, tokens[i]) {
			out = append(out, tokens[i])
			continue
		}
		if s.expandedSoFar > mostExpanded || len(within) > deepest {
			s.isExhausted = true
			return out
		}
		name, arguments := tokens[i], []code(nil)
		if m.takesArguments {
			inside, end := tokens.group(i + 1)
			arguments, i = inside.split(","), end-1
		}
		body := s.substitute(m, arguments, within)
		s.expandedSoFar += 1 + len(body)
		out = append(out, s.expand(body, append(slices.Clip(within), name))...)
	}
	return out
}

func (s *scope) substitute(m macro, arguments []code, within []string) (body code) {
	for i, token := range m.body {
		with := code{token}
		if n := slices.Index(m.parameters, token); n >= 0 && n < len(arguments) {
			if with = arguments[n]; m.body.at(i-1) != "##" && m.body.at(i+1) != "##" && m.body.at(i-1) != "#" {
				with = s.expand(with, append(slices.Clip(within), ""))
			}
		} else if token == "__VA_ARGS__" {
			with = slices.Concat(arguments[min(len(arguments), len(m.parameters)):]...)
		}
		switch last := len(body) - 1; {
		case token == "##" || token == "#" || len(body) > mostExpanded:
		case m.body.at(i-1) == "#":
			body = append(body, strconv.Quote(with.String()))
		case m.body.at(i-1) == "##" && last >= 0 && len(with) > 0 && isWordChar(body[last][0]) && len(body[last]) < longestName:
			body[last] += with[0]
			body = append(body, with[1:]...)
		default:
			body = append(body, with...)
		}
	}
	return body
}

const longestName = 200
