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
		kept = append(kept, s.expand(pending, nil)...)
		pending = nil
		switch directive := line.at(1); {
		case directive == "if" || directive == "ifdef" || directive == "ifndef":
			holds := last.isActive && s.holds(directive, line[2:])
			open = append(open, branch{isActive: holds, wasTaken: holds || !last.isActive})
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
		m = macro{takesArguments: true, parameters: parameters.only(isName), body: rest[end:]}
	}
	s.macros[name] = m
}

// holds works out the condition of an #if, an #ifdef or an #ifndef, as far as its first name.
func (s *scope) holds(directive string, condition code) bool {
	isDefined := func(name string) bool {
		_, defined := s.macros[name]
		return defined
	}
	if directive != "if" {
		return isDefined(condition.at(0)) == (directive == "ifdef")
	}
	isNegated := condition.at(0) == "!"
	names := condition.only(isWord)
	if names.at(0) == "defined" {
		return isDefined(names.at(1)) != isNegated
	}
	value, _ := s.constant(names.at(0))
	if isNegated {
		return value == 0
	}
	return value != 0
}

// constant returns the value of a literal, or of a macro that is one. Such a macro is
// never expanded, since its name is the kind of a token.
func (s *scope) constant(token string) (value int, ok bool) {
	m, isMacro := s.macros[token]
	if !isMacro {
		return numberValue(token)
	}
	const longest = 5 // tokens: more than "( - 1 )"
	body := m.body[:min(len(m.body), longest)].only(func(token string) bool { return depthOf(token) == 0 })
	value, ok = numberValue(body.at(len(body) - 1))
	if len(body) == 2 && body[0] == "-" {
		return -value, ok && !m.takesArguments
	}
	return value, ok && len(body) == 1 && !m.takesArguments
}

// expand replaces the macros among tokens, but for those that it is already within.
func (s *scope) expand(tokens code, within []string) (out code) {
	const deepest = 30
	for i := 0; i < len(tokens); i++ {
		m, isMacro := s.macros[tokens[i]]
		_, isConstant := s.constant(tokens[i])
		lacksArguments := m.takesArguments && tokens.at(i+1) != "("
		if !isMacro || isConstant || lacksArguments || slices.Contains(within, tokens[i]) {
			out = append(out, tokens[i])
			continue
		}
		if s.expandedSoFar > mostExpanded || len(within) > deepest {
			s.isExhausted = true
			return out
		}
		name := tokens[i]
		var arguments []code
		if m.takesArguments {
			inside, end := tokens.group(i + 1)
			arguments = inside.split(",")
			i = end - 1
		}
		body := s.substitute(m, arguments, within)
		s.expandedSoFar += 1 + len(body)
		out = append(out, s.expand(body, append(slices.Clip(within), name))...)
	}
	return out
}

// substitute returns the body of a macro for some arguments.
func (s *scope) substitute(m macro, arguments []code, within []string) (body code) {
	for i, token := range m.body {
		isQuoted := m.body.at(i-1) == "#"
		isPasted := m.body.at(i-1) == "##"
		with := code{token}
		if n := slices.Index(m.parameters, token); n >= 0 && n < len(arguments) {
			with = arguments[n]
			if !isQuoted && !isPasted && m.body.at(i+1) != "##" {
				with = s.expand(with, append(slices.Clip(within), ""))
			}
		} else if token == "__VA_ARGS__" {
			with = slices.Concat(arguments[min(len(arguments), len(m.parameters)):]...)
		}
		switch last := body.at(len(body) - 1); {
		case token == "##" || token == "#" || len(body) > mostExpanded:
		case isQuoted:
			body = append(body, strconv.Quote(with.String()))
		case isPasted && len(with) > 0 && isWord(last) && len(last) < longestName:
			body[len(body)-1] += with[0]
			body = append(body, with[1:]...)
		default:
			body = append(body, with...)
		}
	}
	return body
}

const longestName = 200
