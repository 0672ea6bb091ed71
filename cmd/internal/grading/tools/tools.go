// Package tools knows the programs that students' projects are built and run with.
package tools

import (
	"path"
	"slices"
	"strings"
)

// A tool is a program that a build or a command may name.
type tool struct {
	name          string
	ubuntuPackage string
	files         []string // that it looks for in a project
}

var all = []tool{
	{"make", "build-essential", []string{"Makefile", "makefile", "GNUmakefile"}},
	{"cmake", "cmake", []string{"CMakeLists.txt"}},
	{"ant", "ant", []string{"build.xml"}},
	{"mvn", "maven", []string{"pom.xml"}},
	{"gradle", "gradle", []string{"build.gradle", "build.gradle.kts"}},
	{"go", "golang-go", []string{"go.mod"}},
	{"cargo", "cargo", []string{"Cargo.toml"}},
	{"npm", "npm", []string{"package.json"}},
	{"dune", "ocaml-dune", []string{"dune-project"}},
	{"cc", "build-essential", nil}, {"gcc", "build-essential", nil}, {"g++", "build-essential", nil},
	{"c++", "build-essential", nil}, {"clang", "clang", nil}, {"clang++", "clang", nil},
	{"flex", "flex", nil}, {"lex", "flex", nil}, {"bison", "bison", nil}, {"yacc", "bison", nil},
	{"jflex", "jflex", nil}, {"cup", "cup", nil}, {"javacc", "javacc", nil}, {"jjtree", "javacc", nil}, {"antlr4", "antlr4", nil},
	{"python3", "python3", nil}, {"python", "python-is-python3", nil}, {"node", "nodejs", nil},
	{"rustc", "rustc", nil}, {"ghc", "ghc", nil}, {"ocamlopt", "ocaml", nil}, {"ocamlc", "ocaml", nil}, {"menhir", "menhir", nil},
}

// called returns the tool that a program such as "ant" or "/usr/bin/ant" is.
func called(program string) (_ tool, isKnown bool) {
	i := slices.IndexFunc(all, func(t tool) bool { return t.name == path.Base(program) })
	if i < 0 {
		return tool{}, false
	}
	return all[i], true
}

// BuildFiles returns the files that any tool looks for.
func BuildFiles() (files []string) {
	for _, t := range all {
		files = append(files, t.files...)
	}
	return files
}

// FilesOf returns the files that the tools in a shell's line look for.
func FilesOf(line string) (files []string) {
	for _, program := range ProgramsIn(line) {
		t, _ := called(program)
		files = append(files, t.files...)
	}
	return files
}

// ProgramsIn returns the programs that a shell's line runs: "cd src && CC=gcc make -s" gives cd and make.
func ProgramsIn(line string) (programs []string) {
	line = strings.NewReplacer(">&", ">", "&>", ">", "sh -c ", "sh;").Replace(line) // 2>&1 ends no command, and sh -c starts one.
	for command := range strings.FieldsFuncSeq(line, func(r rune) bool { return strings.ContainsRune(";&|(`\n", r) }) {
		words := strings.Fields(command)
		if i := slices.IndexFunc(words, func(word string) bool { return !isBeforeProgram(word) }); i >= 0 {
			programs = append(programs, strings.Trim(words[i], `'")`))
		}
	}
	return programs
}

// isBeforeProgram takes the words that only lead up to a program, as in "then timeout 60 make".
func isBeforeProgram(word string) bool {
	isArgument := strings.ContainsAny(word[:1], "-0123456789<>") || strings.Contains(word, "=")
	return isArgument || slices.Contains(strings.Fields("if then else elif do while ! { exec env time timeout nice xargs"), word)
}

// alwaysThere are in every autograder: the shell's own words, the usual commands, and the JDK.
var alwaysThere = strings.Fields(`. : [ [[ } case cd done echo esac exit export false fi for printf pwd set source test true ulimit unset
	awk bash cat chmod cp cut dirname find grep head ln ls mkdir mv rm sed sh sort tail tar tee touch tr wc
	jar java javac`)

// PackagesFor returns the packages that some programs need, and the programs of which we cannot tell.
func PackagesFor(programs []string) (packages, unknown []string) {
	for _, program := range programs {
		isProjects := strings.Contains(program, "/") && !path.IsAbs(program)
		switch t, isKnown := called(program); {
		case isProjects, slices.Contains(alwaysThere, path.Base(program)):
		case isKnown:
			packages = append(packages, t.ubuntuPackage)
		default:
			unknown = append(unknown, program)
		}
	}
	return packages, unknown
}
