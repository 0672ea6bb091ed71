package grade

import (
	"cmp"
	"errors"
	"path"
	"path/filepath"
	"regexp"
	"strings"
)

// An OutputPattern says where a test's expected output is. It is written TO or FROM=TO, each with one *:
//
//	*_out.txt                  x.java has x_out.txt beside it
//	../outputs/*.out           the same, in a folder beside the test's own
//	in/*.mj=out/*.txt          the path of a test ends in FROM, and that of its output in TO
type OutputPattern struct {
	from    string // "" for a source of any name, of which the * takes all but the ending
	to      string
	matcher *regexp.Regexp
}

// ParseOutputPattern returns nil for "".
func ParseOutputPattern(text string) (*OutputPattern, error) {
	if text == "" {
		return nil, nil
	}
	p := &OutputPattern{to: filepath.ToSlash(text)}
	expression := `^(.*/)([^/]*)\.[^./]*$`
	if from, to, hasFrom := strings.Cut(p.to, "="); hasFrom {
		p.from = strings.TrimPrefix(from, "./")
		p.to = to
		before, after, _ := strings.Cut(strings.ToValidUTF8(p.from, "?"), "*")
		expression = `^(.*/)` + regexp.QuoteMeta(before) + `(.*)` + regexp.QuoteMeta(after) + `$`
	}
	if strings.Count(p.to, "*") != 1 || strings.Contains(text, "=") && strings.Count(p.from, "*") != 1 {
		return nil, errors.New("--expected needs one * for a test's name, as in '*_out.txt' or 'in/*.mj=out/*.txt'")
	}
	p.matcher = regexp.MustCompile(expression)
	return p, nil
}

// outputOf returns the path of a file's expected output, or "" if the pattern is not for that file.
func (p *OutputPattern) outputOf(file string) string {
	absolute, _ := filepath.Abs(file) // FROM may start above the suite's folder.
	match := p.matcher.FindStringSubmatch(filepath.ToSlash(absolute))
	if match == nil {
		return ""
	}
	return filepath.FromSlash(path.Join(match[1], strings.Replace(p.to, "*", match[2], 1)))
}

// picks reports whether the pattern itself says that a file is a test, whatever its ending.
func (p *OutputPattern) picks(file string) bool {
	return p != nil && p.from != "" && p.outputOf(file) != ""
}

// Beside returns the pattern for the same tests once each has its output beside it, in a file
// with ".out" added. It returns "" if none is needed, since that is where outputs usually are.
func (p *OutputPattern) Beside() string {
	if p == nil || p.from == "" {
		return ""
	}
	name := path.Base(p.from)
	if !strings.Contains(name, "*") {
		name = "*" + name
	}
	return name + "=" + name + ".out"
}

// outputBeside returns the path of the file that holds a test's output, or "". It takes those of a folder, by their
// names in lower case.
func outputBeside(name string, paths map[string]string) string {
	whole := strings.ToLower(name)
	stem := strings.TrimSuffix(whole, filepath.Ext(whole))
	found := cmp.Or(paths[whole+".out"], paths[stem+".out"], paths[whole+".expected"], paths[stem+".expected"])
	if found == paths[whole] {
		return ""
	}
	return found
}
