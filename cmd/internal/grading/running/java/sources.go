package java

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/internal/files"
	"minijava/syntax"
)

// A source is a .java file of a submission.
type source struct {
	path string // within the submission, with slashes
	home string // where javac looks for it: "miniJava/Compiler.java"
	text string // in UTF-8, however it was saved
	code string // the same without comments and strings
}

var patterns = sync.OnceValue(func() (p struct{ notCode, packageName, aside *regexp.Regexp }) {
	p.notCode = regexp.MustCompile(`(?s)//[^\r\n]*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`)
	p.packageName = regexp.MustCompile(`^\s*package\s+([\pL\pN_$.\s]+);`)
	p.aside = regexp.MustCompile(`(?i)(^|[^a-z])(tests?|old|backups?|bak|copy|bin|out|build|target|history)([^a-z]|$)`)
	return p
})

// survey returns the sources and the jars in and below a folder.
func survey(folder string) (sources []source, jars []string, err error) {
	const largestSource = 8 << 20
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && (files.IsLitter(entry.Name()) || strings.HasPrefix(entry.Name(), ".")):
			return fs.SkipDir
		case files.IsLitter(entry.Name()) || !entry.Type().IsRegular():
		case strings.EqualFold(path.Ext(name), ".jar"):
			jars = append(jars, filepath.Join(folder, name))
		case path.Ext(name) == ".java" && entry.Name() != "module-info.java":
			if info, err := entry.Info(); err == nil && info.Size() <= largestSource {
				saved, err := os.ReadFile(filepath.Join(folder, name))
				sources = append(sources, newSource(name, string(saved)))
				return err
			}
		}
		return nil
	})
	return sources, jars, err
}

func newSource(name, saved string) source {
	s := source{path: name, home: path.Base(name), text: syntax.NewSource("", saved).Text()}
	s.code = patterns().notCode.ReplaceAllString(s.text, " ")
	if match := patterns().packageName.FindStringSubmatch(s.code); match != nil {
		s.home = path.Join(strings.ReplaceAll(strings.Join(strings.Fields(match[1]), ""), ".", "/"), s.home)
		s.home = strings.TrimPrefix(s.home, "/")
	}
	return s
}

func homeOf(class string) string { return strings.ReplaceAll(class, ".", "/") + ".java" }

// projectOf returns the source of a class, and then one source for each other home: of
// several copies, the nearest. It returns nothing if the class has no source.
func projectOf(class string, sources []source) []source {
	mains := slices.DeleteFunc(slices.Clone(sources), func(s source) bool { return s.home != homeOf(class) })
	if len(mains) == 0 {
		return nil
	}
	asides := func(s source) int { return len(patterns().aside.FindAllString(s.path, -1)) }
	main := slices.MinFunc(mains, func(a, b source) int {
		return cmp.Or(asides(a)-asides(b), strings.Count(a.path, "/")-strings.Count(b.path, "/"),
			-strings.Compare(a.path, b.path))
	})
	shared := func(s source) (n int) {
		for n < min(len(s.path), len(main.path)) && s.path[n] == main.path[n] {
			n++
		}
		return strings.Count(s.path[:n], "/")
	}
	slices.SortStableFunc(sources, func(a, b source) int { return cmp.Or(shared(b)-shared(a), asides(a)-asides(b)) })
	project := []source{main}
	taken := map[string]bool{main.home: true}
	for _, s := range sources {
		// Test inputs are in no package, and one may well be called String.java.
		isApartFromMain := strings.Contains(main.home, "/") || path.Dir(s.path) != path.Dir(main.path)
		isInput := !strings.Contains(s.home, "/") && isApartFromMain
		if !isInput && !taken[s.home] {
			project = append(project, s)
			taken[s.home] = true
		}
	}
	return project
}

// declares reports whether the source declares a class that its name does not tell of.
func (s source) declares(class string) bool {
	return regexp.MustCompile(`\b(class|enum|interface|record)\s+` + regexp.QuoteMeta(class) + `\b`).MatchString(s.code)
}
