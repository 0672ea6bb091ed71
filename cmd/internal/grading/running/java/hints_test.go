package java

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func folderWith(t *testing.T, names string) string {
	t.Helper()
	folder := t.TempDir()
	for _, name := range strings.Fields(names) {
		if err := writeFile(filepath.Join(folder, name), []byte(name)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestHintOnAFailedBuild(t *testing.T) {
	const noSymbol, noPackage = "A.java:1: error: cannot find symbol", "A.java:1: error: package java_cup.runtime does not exist"
	for _, c := range []struct {
		files string
		build FailedBuild
		want  string
	}{
		{"A.java", FailedBuild{Words: noSymbol}, ""},
		{"Makefile pa1/pom.xml", FailedBuild{Words: noSymbol}, "it has pom.xml, which --java does not use: give its build, as in --build='mvn -q compile'"},
		{"build.xml", FailedBuild{Words: noSymbol, HadCommand: true}, ""},
		{"src/Java.jj", FailedBuild{Words: noSymbol}, "it has Java.jj: if sources must be made from that first, give the command with --build"},
		{"A.java", FailedBuild{Words: noPackage}, "the package java_cup.runtime may be in a jar to give with --classpath"},
		{"A.java", FailedBuild{Words: noPackage, HadClassPath: true}, ""},
		{"java_cup/B.java", FailedBuild{Words: noPackage}, ""},
	} {
		c.build.Folder = folderWith(t, c.files)
		if got := c.build.Hint(); got != c.want {
			t.Errorf("%s, %+v: got %q", c.files, c.build, got)
		}
	}
}

func TestHintOnTheJDK(t *testing.T) {
	const needs21 = "it needs JDK 21 or later, and the one here is 17"
	for _, c := range []struct {
		words    string
		declared int
		want     string
	}{
		{"error: invalid target release: 21", 0, needs21},
		{"class file has wrong version 65.0, should be 61.0", 0, needs21},
		{"  symbol:   method getFirst()\n  location: variable tokens of type List<Token>", 0, needs21},
		{"patterns in switch statements are a preview feature", 0, "it needs a newer JDK than the one here, which is 17"},
		{"A.java:1: error: <identifier> expected", 22, "it was written for JDK 22, and may need a newer one than the 17 here"},
		{"A.java:1: error: <identifier> expected", 17, ""},
		{"(use -source 14 or higher to enable switch expressions)", 0, ""},
	} {
		if got := (FailedBuild{Words: c.words}).hintOnJDK(c.declared, func() int { return 17 }); got != c.want {
			t.Errorf("%s: got %q", c.words, got)
		}
	}
}

func TestClassPathIsCopiedWithItsJarsAndClasses(t *testing.T) {
	course := folderWith(t, "cup.jar lib/a.jar lib/ast/Node.class lib/Solution.java")
	found, err := FindClassPath([]string{filepath.Join(course, "cup.jar"), filepath.Join(course, "lib", "*")})
	copied, copyErr := found.CopyTo(t.TempDir())
	if err := errors.Join(err, copyErr); err != nil || len(copied) != 3 {
		t.Fatal(copied, err)
	}
	for path, want := range map[string]string{
		copied[0]: "cup.jar", copied[1] + "/ast/Node.class": "lib/ast/Node.class", copied[2]: "lib/a.jar", copied[1] + "/Solution.java": "",
	} {
		if got, _ := os.ReadFile(path); string(got) != want {
			t.Errorf("%s holds %q, want %q", path, got, want)
		}
	}
	if found.Fingerprint() != copied.Fingerprint() || found.Fingerprint() == found[:1].Fingerprint() {
		t.Error("the fingerprint does not go by the contents")
	}
}
