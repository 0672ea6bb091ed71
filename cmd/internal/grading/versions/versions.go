// Package versions chooses what to grade when a submission holds the same work several times.
// One rule serves for folders, archives and single files.
package versions

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"minijava/syntax/spelling"
)

// A Version is a folder, an archive or a file that could be graded.
type Version struct {
	Path     string // in the submission, with slashes
	Shown    string // how a note names it
	Upload   uint64 // Canvas's number, which is higher for a later upload; 0 elsewhere
	Modified time.Time
	Size     int64
	IsPacked bool // It is an archive, or lies in one.
	IsEmpty  bool // It holds no project that we know of.
}

// A step drops the versions that another one beats.
type step struct {
	reason string
	beats  func(a, b Version) bool
}

// Files that were copied or checked out together differ in time by no more than this.
const sameTime = 10 * time.Second

func steps(preferred string) []step {
	isPreferred := func(v Version) bool {
		return preferred != "" && slices.Contains(partsOf(v.Path), partsOf(preferred)[0])
	}
	return []step{
		{"the one archive with a project", func(a, b Version) bool { return !a.IsEmpty && b.IsEmpty }},
		{"as --prefer says", func(a, b Version) bool { return isPreferred(a) && !isPreferred(b) }},
		{"going by the names", func(a, b Version) bool { return Asides(a.Path) < Asides(b.Path) }},
		{"the newest", func(a, b Version) bool { return a.Upload > b.Upload }},
		{"the newest", func(a, b Version) bool { return a.Modified.Sub(b.Modified) > sameTime }},
		{"the last by its number", func(a, b Version) bool { return follows(a.Path, b.Path) }},
		{"the one that is in no archive", func(a, b Version) bool { return !a.IsPacked && b.IsPacked }},
		{"the nearest to the top", func(a, b Version) bool { return strings.Count(a.Path, "/") < strings.Count(b.Path, "/") }},
		{"the largest", func(a, b Version) bool { return a.Size > b.Size }},
		{"the last by its name", func(a, b Version) bool { return a.Path > b.Path }},
	}
}

// Choose returns the place of the version to grade, and a note that names the choice if there was one.
//
// Take starter, pa1 and pa2, all from one checkout. The name starter rules that one out. The
// times tell nothing. Then pa2 follows pa1, and so it is chosen.
func Choose(all []Version, preferred string) (chosen int, note string) {
	if len(all) == 1 {
		return 0, ""
	}
	left := all
	var reason string
	for _, s := range steps(preferred) {
		if len(left) > 1 {
			left = s.unbeaten(left)
			reason = s.reason
		}
	}
	best := left[0]
	return slices.Index(all, best), fmt.Sprintf("graded %s, %s, and not %s", best.Shown, reason, othersThan(best, all))
}

func (s step) unbeaten(rivals []Version) []Version {
	isBeaten := func(v Version) bool {
		return slices.ContainsFunc(rivals, func(rival Version) bool { return s.beats(rival, v) })
	}
	return slices.DeleteFunc(slices.Clone(rivals), isBeaten)
}

// othersThan leaves out what lies in one of the others, such as pa1/pa1.zip.
func othersThan(chosen Version, all []Version) string {
	const mostShown = 5
	var others []string
	for _, v := range all {
		isInAnother := slices.ContainsFunc(all, func(other Version) bool {
			return other.Path != chosen.Path && strings.HasPrefix(v.Path, other.Path+"/")
		})
		if v.Path != chosen.Path && !isInAnother {
			others = append(others, v.Shown)
		}
	}
	if more := len(others) - mostShown; more > 0 {
		others = append(others[:mostShown], fmt.Sprintf("%d more", more))
	}
	return spelling.Listed(others, "or")
}

// partsOf returns the names in a path, in lower case and without their endings: "PA1.tar.gz/src" gives pa1 and src.
func partsOf(path string) []string {
	return strings.Split(patterns().ending.ReplaceAllString(strings.ToLower(path), ""), "/")
}

var patterns = sync.OnceValue(func() (p struct{ word, number, ending *regexp.Regexp }) {
	p.word = regexp.MustCompile(`\p{Lu}?\p{Ll}+|\pL+`) // StarterCode has two.
	p.number = regexp.MustCompile(`\d+`)
	p.ending = regexp.MustCompile(`\.(7z|\pL\w*)`)
	return p
})

// asideWords name what is kept beside the real work.
var asideWords = strings.Fields(`starter skeleton template provided given old backup backups bak copy history
	test tests example examples doc docs report bin out build target lib libs vendor external tools`)

// Asides counts the words in a path that speak against it, such as "old" and "starter".
func Asides(path string) (count int) {
	for _, word := range patterns().word.FindAllString(path, -1) {
		if slices.Contains(asideWords, strings.ToLower(word)) {
			count++
		}
	}
	return count
}

// follows reports whether two paths first differ in a number, and the first has the higher.
// So pa10/src follows pa9, and "Parser (1).java" follows Parser.java.
func follows(a, b string) bool {
	partsOfB := partsOf(b)
	for i, part := range partsOf(a) {
		if i < len(partsOfB) && part != partsOfB[i] {
			isSameSeries := slices.Equal(patterns().word.FindAllString(part, -1), patterns().word.FindAllString(partsOfB[i], -1))
			return isSameSeries && slices.CompareFunc(numbersIn(part), numbersIn(partsOfB[i]), cmp.Compare) > 0
		}
	}
	return false
}

func numbersIn(name string) (numbers []uint64) {
	for _, digits := range patterns().number.FindAllString(name, -1) {
		number, _ := strconv.ParseUint(digits, 10, 64) // One that is too long counts as the highest.
		numbers = append(numbers, number)
	}
	return numbers
}
