package java

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// A FailedBuild is what is known of a build that failed.
type FailedBuild struct {
	Words        string // of the compiler or the build tool
	Folder       string
	HadCommand   bool // as --build gives
	HadClassPath bool
}

// Hint says what an instructor can do about a failed build, or returns "" if it seems the student's own fault.
func (b FailedBuild) Hint() string {
	found := surveyBuild(b.Folder)
	if hint := b.hintOnJDK(found.version, installedVersion); hint != "" {
		return hint
	}
	missing := buildSigns().missingPackage.FindStringSubmatch(b.Words)
	needsJars := missing != nil && !b.HadClassPath
	var hint string
	switch {
	case b.HadCommand && needsJars && !found.hasPackage(missing[1]):
		return fmt.Sprintf("if the package %s is in a jar of the course's, give that with --classpath", missing[1])
	case b.HadCommand:
		return ""
	case found.tool != "":
		hint = fmt.Sprintf("it has %s, which --java does not use: give its build, as in --build='%s'",
			found.file, found.tool)
	case found.grammar != "":
		hint = fmt.Sprintf("it has %s: if sources must be made from that first, give the command with --build", found.grammar)
	}
	if needsJars && !found.hasPackage(missing[1]) {
		hint += fmt.Sprintf("; the package %s may be in a jar to give with --classpath", missing[1])
	}
	return strings.TrimPrefix(hint, "; ")
}

var buildSigns = sync.OnceValue(func() (p struct{ missingPackage, wanted, classFile, newer, declared, java21 *regexp.Regexp }) {
	p.missingPackage = regexp.MustCompile(`package ([\w.]+) does not exist`)
	p.wanted = regexp.MustCompile(`(?:invalid (?:target|source) release:|release version|use -source) (\d+)`)
	p.classFile = regexp.MustCompile(`class file (?:has wrong )?version (\d+)`)
	p.newer = regexp.MustCompile(`(?:is|are) a preview (?:feature|API)`)
	// in pom.xml, build.gradle, IntelliJ's misc.xml and Eclipse's .classpath
	p.declared = regexp.MustCompile(`(?:compiler\.(?:source|release)>|<(?:source|release)>|JavaLanguageVersion\.of\(|` +
		`VERSION_|languageLevel="JDK_|JavaSE-)(\d+)`)
	p.java21 = regexp.MustCompile(`symbol: +method ((?:get|remove|add)(?:First|Last)|reversed)\(.*\n.*location:.*List\b`)
	return p
})

// hintOnJDK asks for the version here only if something speaks of one, since that starts a JVM.
func (b FailedBuild) hintOnJDK(declared int, installed func() int) string {
	const classFileOffset, withListEnds = 44, 21 // Java 17 writes class files of version 61.
	needed := numberIn(b.Words, buildSigns().wanted)
	needed = max(needed, numberIn(b.Words, buildSigns().classFile)-classFileOffset)
	if buildSigns().java21.MatchString(b.Words) {
		needed = max(needed, withListEnds)
	}
	switch {
	case needed > 0 && needed > installed():
		return fmt.Sprintf("it needs JDK %d or later, and the one here is %d", needed, installed())
	case buildSigns().newer.MatchString(b.Words):
		return fmt.Sprintf("it needs a newer JDK than the one here, which is %d", installed())
	case declared > 0 && declared > installed() && strings.Contains(b.Words, ".java"):
		return fmt.Sprintf("it was written for JDK %d, and may need a newer one than the %d here", declared, installed())
	}
	return ""
}

func numberIn(text string, pattern *regexp.Regexp) (number int) {
	if match := pattern.FindStringSubmatch(text); match != nil {
		number, _ = strconv.Atoi(match[1]) // One that is too long counts as none.
	}
	return number
}

// installedVersion returns 17 for "javac 17.0.2", and 0 if there is no javac.
var installedVersion = sync.OnceValue(func() int {
	output, _ := exec.Command("javac", "-version").CombinedOutput()
	return numberIn(string(output), regexp.MustCompile(`javac (?:1\.)?(\d+)`))
})

// buildTools gives a command for each file that says how a project is built, the likeliest first.
var buildTools = []struct{ file, command string }{
	{"pom.xml", "mvn -q compile"}, {"build.gradle", "gradle classes"}, {"build.gradle.kts", "gradle classes"},
	{"build.xml", "ant"}, {"Makefile", "make"}, {"makefile", "make"},
}

var grammarEndings = []string{".g4", ".cup", ".flex", ".jflex", ".lex", ".jj", ".jjt", ".y", ".sablecc"}

// A buildSurvey is what a project's files say of its build.
type buildSurvey struct {
	file, tool string
	grammar    string
	version    int // of Java
	folders    []string
}

func surveyBuild(folder string) (found buildSurvey) {
	best := len(buildTools)
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || entry.Name() == ".git":
			return fs.SkipDir
		case entry.IsDir():
			found.folders = append(found.folders, name)
		case !entry.Type().IsRegular():
			return nil
		}
		for rank, tool := range buildTools[:best] {
			if entry.Name() == tool.file {
				best = rank
				found.file = tool.file
				found.tool = tool.command
			}
		}
		if found.grammar == "" && slices.Contains(grammarEndings, path.Ext(name)) {
			found.grammar = entry.Name()
		}
		if slices.Contains([]string{"pom.xml", "build.gradle", "build.gradle.kts", "misc.xml", ".classpath"}, entry.Name()) {
			contents, _ := os.ReadFile(filepath.Join(folder, name))
			found.version = max(found.version, numberIn(string(contents), buildSigns().declared))
		}
		return nil
	})
	return found
}

// hasPackage reports whether a package is the project's own, or one that its build would make.
func (s buildSurvey) hasPackage(name string) bool {
	top, _, _ := strings.Cut(name, ".")
	isShared := slices.Contains([]string{"org", "com", "net"}, top)
	return !isShared && slices.ContainsFunc(s.folders, func(folder string) bool { return path.Base(folder) == top })
}
