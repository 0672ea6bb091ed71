// Package students makes up Java front ends, and whole classes of them as Gradescope and Canvas export those.
package students

import (
	"archive/zip"
	"bytes"
	_ "embed"
	"fmt"
	"maps"
	"slices"
	"strings"
)

var (
	//go:embed Parser.java
	parserSource string
	//go:embed Compiler.java
	compilerSource string
)

// Unbuildable is a bug that keeps a project from compiling. The others are in the Java sources.
const Unbuildable = "does not compile"

// Project returns the files of a comp520 front end with the given bugs, amid the usual clutter.
func Project(bugs ...string) map[string]string {
	test := fmt.Sprintf("%q.contains(bug)", strings.Join(bugs, ", "))
	if slices.Contains(bugs, Unbuildable) {
		test = "bgu"
	}
	return map[string]string{
		"pa1/src/miniJava/Compiler.java":      strings.Replace(compilerSource, "é", "\xE9", 1),
		"pa1/src/miniJava/._Compiler.java":    "\x00\x05\x16\x07",
		"pa1/src/miniJava/syntax/Parser.java": "\uFEFF// café\n" + parserSource,
		"pa1/src/miniJava/syntax/Bugs.java":   "package miniJava.syntax;\npublic class Bugs { public static boolean has(String bug) { return " + test + " && Helper.ON; } }",
		"pa1/src/miniJava/syntax/Misc.java":   "package miniJava.syntax;\nclass Helper { static final boolean ON = true; }",
		"pa1/src/miniJava/ParserTest.java":    "package miniJava;\nimport org.junit.Test;\nclass ParserTest { }",
		"pa1/old/miniJava/Compiler.java":      "package miniJava;\nclass Compiler { unfinished",
		"pa1/tests/String.java":               "class String { int 1x; }",
	}
}

// Kinds are the bugs of each kind of student in a made-up class, by how many in 30 are of that kind.
var Kinds = []struct {
	Share int
	Bugs  []string
}{
	{16, nil}, {
		5, []string{"needs a value after return", "ignores what follows the last class"},
	}, {4, []string{"crashes on ||"}},
	{2, []string{"loops"}}, {2, []string{Unbuildable}}, {1, []string{"keeps state outside its classes"}},
}

// Export returns the zip of a class, for "gradescope" or "canvas". Student i has the bugs that bugsOf gives.
func Export(form string, size int, bugsOf func(i int) []string) string {
	contents := map[string]string{}
	for i := range size {
		if form == "canvas" {
			contents[fmt.Sprintf("student%03d_%s%d_9%d_pa1.zip", i, map[bool]string{true: "LATE_"}[i%7 == 1], 1000+i, i)] = Zip(Project(bugsOf(i)...))
			continue
		}
		contents["export/submission_metadata.yml"] += fmt.Sprintf(
			"submission_%03d:\n  :submitters:\n  - :name: Élève %03[1]d\n    :sid: '%d'\n    :email: s%[1]d@example.edu\n", i, 1000+i)
		for name, text := range Project(bugsOf(i)...) {
			contents[fmt.Sprintf("export/submission_%03d/%s", i, name)] = text
		}
	}
	return Zip(contents)
}

// Zip packs files.
func Zip(contents map[string]string) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		if file, err := archive.Create(name); err == nil {
			fmt.Fprint(file, contents[name])
		}
	}
	_ = archive.Close() // A buffer takes all.
	return packed.String()
}
