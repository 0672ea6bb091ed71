package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func needSandbox(t *testing.T) {
	t.Helper()
	if !hasSandbox() {
		t.Skip("needs Linux with Landlock")
	}
}

// javaThat returns a front end that runs some statements, and so accepts every program unless those throw.
func javaThat(statements string) string {
	return "import java.nio.file.*; public class Main { public static void main(String[] a) throws Exception { " + statements + " } }"
}

func TestJVMInTheSandbox(t *testing.T) {
	needSlow(t, "javac", "java", "jar")
	needSandbox(t)
	t.Parallel()
	root := t.TempDir()
	for name, text := range map[string]string{
		"suite/pass1.java":     "class A { }",
		"solution/Secret.java": "public class Secret { }",
		// The first of these files is in the same folder as the test, where compilers often put their output.
		"class/plain/Main (1).java": javaThat(`Files.copy(Path.of(a[0]), Path.of(a[0] + ".out")); Files.createTempFile("a", "b");`),
		"class/reader/Main.java":    javaThat(fmt.Sprintf(`Files.readString(Path.of(%q));`, filepath.Join(root, "suite/pass1.java"))),
		"class/two/pa1/Main.java":   javaThat(`System.exit(4);`),
		"class/two/pa2/Main.java":   javaThat(`new given.Token();`),
		"class/two/pa1/Token.java":  "package given; public class Token { }",
		"class/two/pa1/Unused.java": "package given; public class Unused { }",
		// javac follows the class path in a jar's manifest, wherever that leads.
		"class/user/Main.java": javaThat(`new Secret();`),
		"manifest.txt":         "Class-Path: " + filepath.Join(root, "solution") + "/\n",
	} {
		write(t, filepath.Join(root, name), text)
	}
	mustRun(t, root, "sh", "-c", "javac solution/Secret.java && jar cfm class/user/a.jar manifest.txt manifest.txt")
	grade := func(flags ...string) string {
		args := []string{"grade", "--suite", root + "/suite", "--java=Main", "--submissions", root + "/class", "--jobs=1"}
		gradebook, _ := minijava(append(args, flags...)...)
		return gradebook
	}
	if gradebook := grade(); strings.Count(gradebook, ",1,0,1,100,") != 4 {
		t.Errorf("without the sandbox, not all pass:\n%s", gradebook)
	}
	runs := [][]string{{"--sandbox"}}
	if os.Geteuid() == 0 {
		runs = append(runs, []string{"--sandbox", "--user=nobody"})
	}
	for _, flags := range runs {
		gradebook := grade(flags...)
		for _, row := range []string{`plain,1,0,`, `reader,0,1,`, `two,1,0,.*graded pa2, .* and not pa1; what that lacks was taken from pa1/Token.java"`, `user,,.*the build failed`} {
			if !regexp.MustCompile(`(?m)^`+row).MatchString(gradebook) || strings.Contains(gradebook, "Picked up") {
				t.Errorf("with %s, no row matches %s:\n%s", flags, row, gradebook)
			}
		}
	}
}

func TestJVMThatACommandStartsInTheSandbox(t *testing.T) {
	needSlow(t, "javac", "java")
	needSandbox(t)
	t.Parallel()
	root := t.TempDir()
	write(t, filepath.Join(root, "suite/pass1.java"), "class A { }")
	write(t, filepath.Join(root, "suite/pass1.java.out"), "done")
	write(t, filepath.Join(root, "project/Main.java"), javaThat(`Files.createTempFile("a", "b");
		Files.createFile(Path.of(System.getProperty("user.home"), "c")); System.out.println("done");`))
	output, code := minijava("grade", "--sandbox", "--suite", root+"/suite", "--project", root+"/project", "--timeout=60s",
		"--stage=output", "--stream=both", "--build=javac Main.java", "--", "java", "Main")
	if code != 0 {
		t.Error(output)
	}
}
