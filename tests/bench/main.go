// Bench times the front end beside flex, re2c, a getchar loop and javac's parser.
// "make bench" runs it; docs/performance.md gives the method.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"
	"time"
	"unsafe"

	"minijava/parser"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/tests/internal/corpus"
)

var (
	binary    = flag.String("binary", "bin/minijava", "the minijava to time")
	baselines = flag.String("baselines", ".cache/baselines", "the folder of the built baselines")
	scratch   = flag.String("scratch", ".cache/bench", "where to write the inputs")
	seed      = flag.Uint64("seed", 1, "the seed of the programs' order")
	rounds    = flag.Int("rounds", 21, "runs of each command; javac gets fewer")
	treeOf    = flag.String("tree", "", "only parse this file, keeping its tree (how that row gets a fresh process)")

	onlyGrammars = flag.Bool("grammars", false, "time only the grammar files")
)

const (
	mebibyte    = 1 << 20
	largeSize   = 32 * mebibyte
	javacRounds = 7
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if *treeOf != "" {
		parseWithTree(*treeOf)
		return
	}
	programs, err := corpus.Load(syntax.MiniJava, flag.Args()...)
	check(err)
	check(os.MkdirAll(*scratch, 0o755))
	fmt.Printf("%d programs, seed %d, %d cores; medians of %d runs in turn\n",
		len(programs), *seed, runtime.NumCPU(), *rounds)
	if *onlyGrammars {
		grammarFiles(programs)
		return
	}
	largeFile(programs)
	smallFiles(programs)
	grading()
	growth(programs)
	grammarFiles(programs)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func baseline(name string) string { return filepath.Join(*baselines, name) }

func javac(path string) job { return command("java", "-cp", *baselines, "JavacParse", path) }

func largeFile(programs []string) {
	text := shuffled(programs, largeSize)
	path := save("large.java", text)
	source := syntax.NewSource(path, text)
	tokens := 0
	scan := func() { tokens = countTokens(source) }
	self, err := os.Executable()
	check(err)
	times := inTurn(*rounds,
		command(baseline("flex"), path), command(baseline("re2c"), path), reading(path, baseline("getchar")),
		command(*binary, path), command("env", "GOMAXPROCS=1", *binary, path), inProcess(scan),
		command(baseline("flex-default"), path), command(baseline("emitted"), "-count", path))
	flex := times[0]
	re2c := times[1]
	getchar := times[2]
	ours := times[3]
	oneCore := times[4]
	scanning := times[5]
	flexDefault := times[6]
	emitted := times[7]
	times = inTurn(javacRounds, javac(path), command(self, "-tree", path))
	java := times[0]
	tree := times[1]

	fmt.Printf("\nOne file of %d MiB, %d tokens\n", len(text)/mebibyte, tokens)
	row("flex -Cf, counting tokens", flex, "")
	row("re2c, counting tokens", re2c, "%.1f ms of it user time", milliseconds(re2c.user))
	row("getchar loop", getchar, "")
	row("javac's parser", java, "")
	row("minijava check", ours, "%.2f x flex, %.2f x getchar; %.1f ms of processor time; peak %d MiB",
		ours.against(flex), ours.against(getchar), milliseconds(ours.processor), peakMemory(*binary, path)/mebibyte)
	row("  on one core", oneCore, "%.2f x flex, %.2f x getchar", oneCore.against(flex), oneCore.against(getchar))
	row("the scanner alone", scanning, "%.2f x flex, %.2f x re2c; %v allocations",
		scanning.against(flex), scanning.against(re2c), testing.AllocsPerRun(1, scan))
	row("parse, keeping the tree", tree, "%.1f x javac", tree.against(java))
	row("flex, default tables", flexDefault, "")
	row("the same spec by --emit-go", emitted, "%.2f x flex's default tables, %.2f x the hand-written scanner",
		emitted.against(flexDefault), emitted.against(scanning))
}

func countTokens(source *syntax.Source) (n int) {
	for s := scanner.New(source, nil, scanner.Options{}); s.Scan().Kind != syntax.EOT; {
		n++
	}
	return n
}

func parseWithTree(path string) {
	contents, err := os.ReadFile(path)
	check(err)
	text := unsafe.String(unsafe.SliceData(contents), len(contents)) // no copy, as in the command
	if parser.Parse(path, text, parser.Options{}).Status != reporter.Valid {
		log.Fatalf("%s is not valid", path)
	}
}

func smallFiles(programs []string) {
	path := save("small.java", programs[len(programs)/2])
	ours := inTurn(10**rounds, command(*binary, path))[0]
	java := inTurn(javacRounds, javac(path))[0]
	fmt.Println("\nSmall files")
	row("javac's parser, one file", java, "")
	row("minijava check, one file", ours, "%.0f x javac", ours.against(java))

	for i := range 10_000 {
		save(fmt.Sprintf("many/%05d.java", i), programs[i%len(programs)])
	}
	many := inTurn(*rounds, command(*binary, filepath.Join(*scratch, "many")))[0]
	row("minijava check, 10,000 files", many, "%.2f cores busy", float64(many.processor)/float64(many.wall))
}

// grading uses our own binary as the command. A slower one would hide the overhead.
func grading() {
	suite := filepath.Join(*scratch, "suite")
	check(os.RemoveAll(suite))
	command(*binary, "gen", suite)()
	grade := func(jobs int) job {
		return command(*binary, "grade", "--jobs", strconv.Itoa(jobs), "--suite", suite, "--", *binary)
	}
	loop := command("bash", "-c", `for f in "$1"/*.java; do "$0" "$f" >/dev/null 2>&1; done; true`, *binary, suite)
	times := inTurn(9, loop, grade(1), grade(runtime.NumCPU()))
	fmt.Println("\nGrading a generated suite")
	row("a shell loop", times[0], "")
	row("minijava grade --jobs=1", times[1], "%.2f of the loop's time", times[0].against(times[1]))
	row("minijava grade", times[2], "%.2f of the loop's time", times[0].against(times[2]))
}

func growth(programs []string) {
	fmt.Println("\nTen times the input")
	for _, shape := range shapes(programs) {
		small := save("once.java", shape.text(shape.size/10))
		large := save("tenfold.java", shape.text(shape.size))
		times := inTurn(5, command(*binary, "--max-errors=0", small), command(*binary, "--max-errors=0", large))
		row(shape.name, times[1], "%.1f x the time of a tenth of it", times[0].against(times[1]))
	}
}

func row(label string, t timing, format string, args ...any) {
	fmt.Printf("  %-30s %9.1f ms  %s\n", label, milliseconds(t.wall), fmt.Sprintf(format, args...))
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }
