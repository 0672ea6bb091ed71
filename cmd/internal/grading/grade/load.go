package grade

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/files"
	"minijava/cmd/internal/language"
	"minijava/syntax"
)

// A Selection says which files are tests, and what is wanted of each.
type Selection struct {
	Folders        []string
	Valid, Invalid []files.Glob // which outrank what a name says; of the two, Invalid does
	Stage          Stage
	Expected       *OutputPattern    // nil if outputs are beside their tests
	NeedsOutput    bool              // leave out a test that has no expected output
	IsForRecording bool              // take every source, and no expected output
	Language       language.Language // to hold the labels against

	Weights          Weights
	Excuses, Visible []files.Glob // Each may also be a topic.
}

type loader struct {
	Selection
	Suite
	matched    map[files.Glob]bool
	folder     string // of the suite that is being read
	unlabelled []Test // in that
	other      string // a file that was passed over, as an example
}

// Load reads every labelled source in and below the folders, with what the stage compares.
func (s Selection) Load() (Suite, error) {
	l := loader{Selection: s, matched: map[files.Glob]bool{}}
	for _, folder := range s.Folders {
		if err := l.loadSuite(folder); err != nil {
			return l.Suite, err
		}
	}
	for _, glob := range slices.Concat(s.Valid, s.Invalid) {
		if !l.matched[glob] {
			return l.Suite, fmt.Errorf("'%s' matches no file of the suite; the paths there are like %s",
				glob, l.Tests[0].Name)
		}
	}
	var err error
	switch {
	case s.IsForRecording, s.Stage == Verdicts:
	case s.Stage == Structure:
		err = l.addChecks()
	default:
		err = l.checkOutputs()
	}
	if err == nil && !s.IsForRecording {
		err = l.applyScoring()
	}
	l.findDisputes()
	return l.Suite, err
}

// checkOutputs refuses a suite that has no expected output at all.
func (l *loader) checkOutputs() error {
	hasOutput := func(t Test) bool { return t.Expected != nil }
	switch hasAny := slices.ContainsFunc(l.Tests, hasOutput); {
	case !hasAny && l.Expected != nil:
		return fmt.Errorf("--expected finds no test's output: for %s it looked for %s",
			l.Tests[0].Name, cmp.Or(l.Tests[0].outputPath, "none"))
	case !hasAny:
		return fmt.Errorf("--stage=%s has nothing to compare: no test has a .out or .expected file beside it "+
			"(--record writes them, and --expected finds others)", l.Stage)
	case l.NeedsOutput:
		l.keepOnly(hasOutput)
	}
	return nil
}

func (l *loader) loadSuite(folder string) error {
	prefix := ""
	if len(l.Folders) > 1 {
		prefix = folder
	}
	before := len(l.Tests)
	l.folder = folder
	l.other = ""
	l.unlabelled = nil
	if err := l.loadFolder(folder, prefix, filepath.Base(folder)); err != nil {
		return err
	}
	if l.Expected != nil {
		l.dropOutputs()
	}
	for _, test := range l.unlabelled {
		l.Skipped = append(l.Skipped, test.Name)
	}
	return l.checkLabels(folder, len(l.Tests)-before)
}

// checkLabels refuses a folder of which too little would be run: a score on that would pass for one on the whole.
func (l *loader) checkLabels(folder string, labelled int) error {
	wasChosen := len(l.Valid)+len(l.Invalid) > 0 || l.Expected != nil
	switch {
	case labelled == 0 && l.other == "":
		return fmt.Errorf("the suite %s holds no file", folder)
	case labelled == 0 && l.Expected != nil:
		return fmt.Errorf("--expected finds no output for the files of %s, such as %s", folder, l.other)
	case labelled == 0:
		return fmt.Errorf("the suite %s has no passN.java, failN.java or other test with a label; %s", folder, l.howToLabel())
	case len(l.unlabelled) > labelled && !wasChosen:
		return fmt.Errorf("%d of the %d sources in %s have no label, such as %s; %s",
			len(l.unlabelled), len(l.unlabelled)+labelled, folder, l.unlabelled[0].Name, l.howToLabel())
	}
	return nil
}

func (l *loader) howToLabel() string {
	example := l.other
	if len(l.unlabelled) > 0 {
		example = path.Join(filepath.Base(filepath.Dir(l.unlabelled[0].file)), path.Base(l.unlabelled[0].Name))
	}
	advice := fmt.Sprintf("say which files are which, as in --valid='%s' and --invalid=GLOB",
		path.Join(path.Dir(example), "*"+path.Ext(example)))
	if l.Stage == Outputs {
		advice += ", or where their outputs are with --expected"
	}
	return advice
}

// loadFolder takes the folder's name in reports, and the path that may label what is in it.
func (l *loader) loadFolder(folder, prefix, labelled string) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	manifest := readManifest(folder)
	ofManifest, err := languageOf(manifest, folder)
	if err != nil {
		return err
	}
	l.takeIn(manifest, folder)
	cases := map[string]suite.ManifestEntry{}
	paths := map[string]string{} // by the name in lower case
	for _, file := range manifest.Files {
		cases[file.Name] = file
	}
	for _, entry := range entries {
		paths[strings.ToLower(entry.Name())] = filepath.Join(folder, entry.Name())
	}
	for _, entry := range entries {
		name := entry.Name()
		test := Test{Name: filepath.ToSlash(filepath.Join(prefix, name)), cases: cases[name], Language: ofManifest}
		switch {
		case files.IsLitter(name), name == ".git":
		case entry.IsDir():
			err = l.loadFolder(filepath.Join(folder, name), test.Name, path.Join(labelled, name))
		default:
			test.file = filepath.Join(folder, name)
			test.outputPath, test.hasOutput = l.outputOf(test.file, paths)
			test.placesPath = paths[strings.ToLower(name)+".err"]
			err = l.add(test, path.Join(labelled, name))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// outputOf returns the path of the file that holds a test's output, or would.
func (l *loader) outputOf(file string, neighbours map[string]string) (output string, exists bool) {
	if l.Expected == nil {
		output = outputBeside(filepath.Base(file), neighbours)
		return cmp.Or(output, file+".out"), output != ""
	}
	output = l.Expected.outputOf(file)
	_, err := os.Stat(output)
	return output, err == nil
}

func (l *loader) add(test Test, labelled string) (err error) {
	label := l.labelByGlobs(labelled)
	isSource := files.IsSource(test.file) || test.cases.Name != "" || l.Expected.picks(test.file)
	if label == files.Unlabelled && !isSource {
		l.other = cmp.Or(l.other, labelled)
		return nil
	}
	label = cmp.Or(label, files.LabelOf(labelled))
	isForItsOutput := l.IsForRecording && test.outputPath != "" || l.Stage == Outputs && test.hasOutput
	if label == files.Unlabelled && !isForItsOutput || l.IsForRecording && test.outputPath == "" {
		l.unlabelled = append(l.unlabelled, test)
		l.other = labelled
		return nil
	}
	test.path = labelled
	test.Topic = cmp.Or(test.cases.Topic, l.topicOf(test.file))
	test.Valid = label != files.Invalid
	test.isLabelled = label != files.Unlabelled
	test.Source, err = readFile(test.file)
	if err != nil {
		return err
	}
	isCompared := l.Stage == Outputs || l.Stage == Trees && test.Valid
	if test.hasOutput && isCompared && !l.IsForRecording {
		test.Expected, err = l.readExpected(test.outputPath)
	}
	if err == nil && l.Stage == Outputs && test.placesPath != "" && !l.IsForRecording {
		test.Places, err = readPlaces(test.placesPath)
	}
	l.Tests = append(l.Tests, test)
	return err
}

// dropOutputs takes out the files that a glob or an ending let in, but that are other tests' outputs.
func (l *loader) dropOutputs() {
	isOutput := map[string]bool{}
	for _, test := range l.Tests {
		isOutput[test.outputPath] = test.hasOutput
	}
	isAnOutput := func(test Test) bool {
		absolute, _ := filepath.Abs(test.file)
		return isOutput[absolute]
	}
	l.Tests = slices.DeleteFunc(l.Tests, isAnOutput)
	l.unlabelled = slices.DeleteFunc(l.unlabelled, isAnOutput)
}

func (l *loader) readExpected(file string) ([]string, error) {
	saved, err := readFile(file)
	if err != nil {
		return nil, err
	}
	lines := l.Stage.ExpectedIn(syntax.NewSource("", saved).Text())
	if lines == nil {
		return nil, fmt.Errorf("%s holds no tree display; for other output, use --stage=output", file)
	}
	return lines, nil
}

func (l *loader) labelByGlobs(labelled string) (label files.Label) {
	try := func(globs []files.Glob, as files.Label) {
		for _, glob := range globs {
			namesItsKind := strings.HasSuffix(string(glob), cmp.Or(path.Ext(labelled), path.Base(labelled)))
			if (namesItsKind || !standsBesideTests(labelled)) && glob.Matches(labelled) {
				l.matched[glob] = true
				label = as
			}
		}
	}
	try(l.Valid, files.Valid)
	try(l.Invalid, files.Invalid)
	return label
}

// standsBesideTests reports whether a file is one that a glob such as good/* is not meant for.
func standsBesideTests(file string) bool {
	name := strings.ToLower(path.Base(file))
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "readme") || name == suite.ManifestName ||
		slices.Contains([]string{".out", ".expected", ".err", ".ebnf", ".class"}, path.Ext(name))
}

func (l *loader) keepOnly(isKept func(Test) bool) {
	for _, test := range l.Tests {
		if !isKept(test) {
			l.Skipped = append(l.Skipped, test.Name)
		}
	}
	l.Tests = slices.DeleteFunc(l.Tests, func(t Test) bool { return !isKept(t) })
}

func (l *loader) findDisputes() {
	for _, test := range l.Tests {
		if test.Language != nil || !test.isLabelled || language.Accepts(l.Language, test.Source) == test.Valid {
			continue
		}
		if test.Valid {
			l.Disputed.Valid = append(l.Disputed.Valid, test.Name)
		} else {
			l.Disputed.Invalid = append(l.Disputed.Invalid, test.Name)
		}
	}
}

// readFile refuses what would hang the run or fill the memory.
func readFile(path string) (string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", err
	}
	if !info.Mode().IsRegular() || info.Size() > syntax.MaxSourceSize {
		return "", &fs.PathError{Op: "read", Path: path, Err: errors.New("not a regular file of at most 256 MiB")}
	}
	contents, err := os.ReadFile(path)
	return string(contents), err
}
