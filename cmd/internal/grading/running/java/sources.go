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
	"unicode"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/versions"
	"minijava/syntax"
)

// A source is a .java file of a submission.
type source struct {
	path string // within the submission, with slashes
	home string // where javac looks for it: "miniJava/Compiler.java"
	text string // in UTF-8, however it was saved
	code string // the same without comments and strings

	declared []string // its classes
}

var patterns = sync.OnceValue(func() (p struct{ notCode, packageName, declaration *regexp.Regexp }) {
	p.notCode = regexp.MustCompile(`(?s)//[^\r\n]*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`)
	p.packageName = regexp.MustCompile(`^\s*package\s+([\pL\pN_$.\s]+);`)
	p.declaration = regexp.MustCompile(`(public\s+(?:\w+\s+)*?)?\b(?:class|enum|interface|record)\s+([\pL_$][\pL\pN_$]*)`)
	return p
})

// survey returns the sources and the jars in and below a folder. It takes only the sources that have a word in their names.
func survey(folder, word string) (sources []source, jars []string, err error) {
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
		case path.Ext(name) == ".java" && entry.Name() != "module-info.java" && strings.Contains(entry.Name(), word):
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
	s := source{path: name, text: syntax.NewSource("", saved).Text()}
	s.code = patterns().notCode.ReplaceAllString(s.text, " ")
	for _, match := range patterns().declaration.FindAllStringSubmatch(s.code, -1) {
		s.declared = append(s.declared, match[2])
	}
	s.home = s.mainClass() + ".java"
	if match := patterns().packageName.FindStringSubmatch(s.code); match != nil {
		s.home = path.Join(strings.ReplaceAll(strings.Join(strings.Fields(match[1]), ""), ".", "/"), s.home)
		s.home = strings.TrimPrefix(s.home, "/")
	}
	return s
}

// mainClass returns the class that the file should be named after. "Compiler-2.java" and "mine.java" may
// both hold Compiler. A test input is left its name, since it may well declare a class called String.
func (s source) mainClass() string {
	stem := strings.TrimSuffix(path.Base(s.path), ".java")
	if s.declares(stem) {
		return stem
	}
	words := strings.FieldsFunc(stem, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if i := slices.IndexFunc(words, s.declares); i >= 0 {
		return words[i]
	}
	first := patterns().declaration.FindStringSubmatch(s.code)
	if isPublic := first != nil && first[1] != ""; isPublic {
		return first[2]
	}
	return stem
}

func (s source) isRenamed() bool { return path.Base(s.path) != path.Base(s.home) }

func homeOf(class string) string { return strings.ReplaceAll(class, ".", "/") + ".java" }

// sourcesOf returns those that hold a class. One with another name counts only if none has the right one.
func sourcesOf(class string, sources []source) []source {
	all := slices.DeleteFunc(slices.Clone(sources), func(s source) bool { return s.home != homeOf(class) })
	if named := slices.DeleteFunc(slices.Clone(all), source.isRenamed); len(named) > 0 {
		return named
	}
	return all
}

// MainFolders returns each folder below another that has a source of a class.
func MainFolders(class, folder string) (folders []string) {
	sources, _, _ := survey(folder, class[strings.LastIndex(class, ".")+1:]) // An error comes again in the build.
	for _, s := range sourcesOf(class, sources) {
		folders = append(folders, filepath.Join(folder, path.Dir(s.path)))
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}

// projectOf returns the source of a class, and then one source for each other home: of
// several copies, the nearest. It returns nothing if the class has no source.
func projectOf(class, mainFolder string, sources []source) []source {
	mains := sourcesOf(class, sources)
	if len(mains) == 0 {
		return nil
	}
	main := mains[max(0, slices.IndexFunc(mains, func(s source) bool { return path.Dir(s.path) == mainFolder }))]
	slices.SortStableFunc(sources, func(a, b source) int {
		return cmp.Or(main.nearnessTo(b)-main.nearnessTo(a), versions.Asides(a.path)-versions.Asides(b.path))
	})
	project := []source{main}
	taken := map[string]bool{main.home: true}
	named := slices.DeleteFunc(slices.Clone(sources), source.isRenamed)
	for _, s := range slices.Concat(named, sources) {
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

// nearnessTo counts the folders that the paths of two sources start with alike.
func (s source) nearnessTo(other source) int {
	n := 0
	for n < min(len(s.path), len(other.path)) && s.path[n] == other.path[n] {
		n++
	}
	return strings.Count(s.path[:n], "/")
}

func (s source) declares(class string) bool { return slices.Contains(s.declared, class) }
