// Package java builds a front end that is written in Java, and runs it many times in one JVM.
package java

import (
	"archive/zip"
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/running/process"
)

//go:embed Host.java
var hostSource string

const hostPackage = "minijavahost"

// A Program is a submission that has been built.
type Program struct {
	class     string
	classPath []string
	hostPath  string
	scratch   string
	rights    process.Rights
	Folder    string // the one to run it in
	// Borrowed are the sources that were compiled from another version of the project, since the chosen one lacks them.
	Borrowed []string
}

// CheckTools reports whether there is a JDK.
func CheckTools() error {
	for _, tool := range []string{"javac", "java"} {
		if _, err := exec.LookPath(tool); err != nil {
			return fmt.Errorf("--java needs a JDK, 11 or later, but %s is not on the PATH", tool)
		}
	}
	return nil
}

// A Project is a class to build, from wherever its sources lie below a folder.
type Project struct {
	Class      string
	Folder     string
	MainFolder string    // of the source to take, if there are several; see [MainFolders]
	ClassPath  ClassPath // comes after the project's own jars
	Scratch    string    // the one folder that is written in
	Rights     process.Rights
}

// Build compiles a class and what it needs. It first lays the sources out by package, and in UTF-8.
func (j *Javac) Build(ctx context.Context, what Project) (*Program, error) {
	class, folder, user := what.Class, what.Folder, what.Rights.User
	scratch := filepath.Join(what.Scratch, "java")
	sources, jars, err := survey(folder, "")
	if err != nil {
		return nil, err
	}
	mainFolder, _ := filepath.Rel(folder, what.MainFolder) // Without one, any source will do.
	project := projectOf(class, filepath.ToSlash(mainFolder), sources)
	if project == nil {
		return nil, &process.BuildError{Words: noSuchClass(class, sources)}
	}
	p := &Program{
		class:     class,
		classPath: []string{filepath.Join(scratch, "classes")},
		hostPath:  filepath.Join(scratch, "host"),
		scratch:   scratch,
		rights:    what.Rights,
		Folder:    folder,
	}
	for _, s := range append(slices.Clip(project), source{home: hostPackage + "/Host.java", text: hostSource}) {
		err = errors.Join(err, writeFile(filepath.Join(scratch, "src", s.home), []byte(s.text)))
	}
	for i, jar := range jars { // under names that a JVM can open in any locale
		contents, readErr := os.ReadFile(jar)
		if readable(contents) {
			p.classPath = append(p.classPath, filepath.Join(scratch, "jars", fmt.Sprint(i, ".jar")))
			err = errors.Join(err, readErr, writeFile(p.classPath[len(p.classPath)-1], contents))
		}
	}
	p.classPath = append(p.classPath, what.ClassPath...)
	err = errors.Join(err, os.Mkdir(p.classPath[0], 0o700), os.Mkdir(p.hostPath, 0o700), user.Own(scratch))
	if err != nil {
		return nil, err
	}
	if err := p.compile(ctx, j, project); err != nil {
		return nil, err
	}
	p.Borrowed = p.borrowed(project, sourcesOf(class, sources))
	if root, ok := strings.CutSuffix(project[0].path, project[0].home); ok { // for its resources
		root, err = filepath.Abs(filepath.Join(folder, root))
		if err == nil && !strings.ContainsFunc(root, isAwkward) {
			p.classPath = append(p.classPath, root)
		}
	}
	return p, p.setHostApart()
}

func (p *Program) borrowed(project, mains []source) (paths []string) {
	for _, s := range project {
		isNearer := func(main source) bool { return s.nearnessTo(main) > s.nearnessTo(project[0]) }
		if slices.ContainsFunc(mains, isNearer) && p.hasCompiled(s) {
			paths = append(paths, s.path)
		}
	}
	return paths
}

func (p *Program) hasCompiled(s source) bool {
	_, err := os.Stat(filepath.Join(p.classPath[0], strings.TrimSuffix(s.home, ".java")+".class"))
	return err == nil
}

// setHostApart stays within the scratch folder, whatever links another user has put there.
func (p *Program) setHostApart() error {
	root, err := os.OpenRoot(p.scratch)
	if err != nil {
		return err
	}
	defer root.Close()
	return root.Rename(filepath.Join("classes", hostPackage), filepath.Join("host", hostPackage))
}

func isAwkward(r rune) bool { return r > '~' || r == filepath.ListSeparator }

// readable reports whether a jar is whole. One that is not would stop javac, needed or not.
func readable(jar []byte) bool {
	_, err := zip.NewReader(bytes.NewReader(jar), int64(len(jar)))
	return err == nil
}

func writeFile(path string, contents []byte) error {
	return errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, contents, 0o600))
}

func noSuchClass(class string, sources []source) string {
	if len(sources) == 0 {
		return "there is no .java file"
	}
	wanted := path.Base(homeOf(class))
	for _, s := range sources {
		if strings.EqualFold(path.Base(s.home), wanted) {
			return fmt.Sprintf("there is no class %s, but %s holds %s",
				class, s.path, strings.ReplaceAll(strings.TrimSuffix(s.home, ".java"), "/", "."))
		}
	}
	return fmt.Sprintf("there is no class %s: none of the %d .java files is called %s", class, len(sources), wanted)
}

// compile runs javac, which finds a class only in the file of its name. So it is run
// again with the files that declare what it missed.
func (p *Program) compile(ctx context.Context, javac *Javac, project []source) error {
	sources := filepath.Join(p.scratch, "src")
	roots := []string{project[0].home, hostPackage + "/Host.java"}
	missed := regexp.MustCompile(`symbol: +(?:class|variable) (\w+)`)
	for {
		args := []string{
			"-encoding", "UTF-8", "-nowarn", "-proc:none", "-Xprefer:source",
			"-sourcepath", sources, "-cp", p.joinedPath(), "-d", p.classPath[0],
		}
		for _, root := range roots {
			args = append(args, filepath.Join(sources, root))
		}
		err := process.Build(ctx, process.Job{Args: args, Folder: sources, Mark: p.scratch, Rights: p.rights}, javac.run)
		failure, failed := errors.AsType[*process.BuildError](err)
		if !failed {
			return err
		}
		before := len(roots)
		for _, match := range missed.FindAllStringSubmatch(failure.Words, -1) {
			for _, s := range project {
				if !slices.Contains(roots, s.home) && !strings.Contains(s.code, "junit") && s.declares(match[1]) {
					roots = append(roots, s.home)
				}
			}
		}
		if len(roots) == before {
			words := strings.ReplaceAll(failure.Words, sources+string(filepath.Separator), "")
			return &process.BuildError{Words: withOwnPaths(words, project)}
		}
	}
}

// withOwnPaths names the files in javac's messages as the submission does.
func withOwnPaths(words string, project []source) string {
	return regexp.MustCompile(`(?m)^\S+\.java:`).ReplaceAllStringFunc(words, func(place string) string {
		home := path.Clean(filepath.ToSlash(strings.TrimSuffix(place, ":")))
		if i := slices.IndexFunc(project, func(s source) bool { return s.home == home }); i >= 0 {
			return project[i].path + ":"
		}
		return place
	})
}

func (p *Program) joinedPath() string {
	return strings.Join(p.classPath, string(filepath.ListSeparator))
}

// Without this limit, each JVM in an endless loop would take a quarter of the machine's memory.
const heapLimit = "-Xmx512m"

func jvm(args ...string) []string {
	return append([]string{
		"java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", heapLimit,
		"-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8",
	}, args...)
}

// Command returns the command that runs the program in a JVM of its own.
func (p *Program) Command() []string { return jvm("-cp", p.joinedPath(), p.class) }
