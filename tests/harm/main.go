// Harm applies the safe fixes to valid Java, such as the JDK's sources, and counts the
// files that they damage. docs/recovery.md gives the method.
package main

import (
	"archive/zip"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"minijava/parser"
	"minijava/syntax"
	"minijava/syntax/feature"
)

var (
	javacClass = flag.String("javac", "", "the folder that holds JavacParse.class")
	seed       = flag.Uint64("seed", 1, "the seed of the choice of files")
	count      = flag.Int("n", 600, "how many files to take")
	under      = flag.String("under", "", "a regular expression for the paths to choose from")
	keep       = flag.String("keep", "", "a folder in which to leave each changed file beside its original")
)

const largestFile = 20 << 10 // bytes; larger ones take long, and are no different

func main() {
	log.SetFlags(0)
	flag.Parse()
	archive, err := zip.OpenReader(flag.Arg(0))
	check(err)
	folder := *keep
	if folder == "" {
		folder, err = os.MkdirTemp("", "harm")
		check(err)
		defer os.RemoveAll(folder)
	}
	dialects := append(syntax.Dialects(), syntax.MiniJava.With(feature.All))
	paths := choose(archive.File)
	var changed []string
	lost := 0
	for i, path := range paths {
		original, err := fs.ReadFile(archive, path)
		check(err)
		fixed, _ := parser.Fix(path, string(original), dialects[i%len(dialects)])
		if fixed == string(original) {
			continue
		}
		if word := lostWord(string(original), fixed); word != "" {
			fmt.Printf("%s loses %s\n", path, word)
			lost++
		}
		name := filepath.Join(folder, fmt.Sprint(i%len(dialects), "-", strings.ReplaceAll(path, "/", ".")))
		check(os.WriteFile(name+".original", original, 0o600))
		check(os.WriteFile(name, []byte(fixed), 0o600))
		changed = append(changed, name)
	}
	broken := unparsed(changed)
	fmt.Printf("%d files of valid Java, of which the safe fixes change %d\n", len(paths), len(changed))
	fmt.Printf("  %-42s %5d\n", "javac no longer parses", broken)
	fmt.Printf("  %-42s %5d\n", "A name, number or string is lost", lost)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func choose(files []*zip.File) (paths []string) {
	wanted := regexp.MustCompile(*under)
	for _, file := range files {
		isSource := strings.HasSuffix(file.Name, ".java") && file.UncompressedSize64 <= largestFile
		if isSource && wanted.MatchString(file.Name) {
			paths = append(paths, file.Name)
		}
	}
	random := rand.New(rand.NewPCG(*seed, 0))
	random.Shuffle(len(paths), func(i, j int) { paths[i], paths[j] = paths[j], paths[i] })
	return paths[:min(*count, len(paths))]
}

var word = regexp.MustCompile(`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|[\pL\pN_$]+`)

// lostWord returns a word that fixed has fewer times than original, but for Java's keywords.
func lostWord(original, fixed string) string {
	spare := map[string]int{}
	for _, w := range word.FindAllString(fixed, -1) {
		spare[w]++
	}
	for _, keyword := range syntax.MiniJava.With(feature.All).Keywords() {
		spare[keyword.String()] = len(original)
	}
	for _, w := range word.FindAllString(original, -1) {
		spare[w]--
		if spare[w] < 0 {
			return w
		}
	}
	return ""
}

// unparsed prints and counts the files in which javac's parser finds an error.
func unparsed(paths []string) (n int) {
	java := exec.Command("java", append([]string{"-cp", *javacClass, "JavacParse"}, paths...)...)
	java.Stderr = os.Stderr
	output, err := java.Output()
	check(err)
	for row := range strings.Lines(string(output)) {
		if fields := strings.Fields(row); len(fields) > 1 {
			fmt.Printf("%s does not parse, at line %s\n", filepath.Base(fields[0]), fields[1])
			n++
		}
	}
	return n
}
