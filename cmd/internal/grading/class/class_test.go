package class

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/settings"
	"minijava/cmd/internal/grading/sheet"
)

// These front ends are scripts, for a suite whose valid test says yes.
const (
	right      = `grep -q yes "$1" || exit 4`
	acceptsAll = `exit 0`
)

// A course is a folder with the work of ada, bo and cy, and the options to grade that.
type course struct {
	*testing.T
	Options
	folder   string
	warnings []string
	// afterStudent is called before a student's mark is entered. It may be nil.
	afterStudent func(name string)
}

func newCourse(t *testing.T) *course {
	t.Helper()
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("needs sh, which is not installed")
	}
	c := &course{T: t, folder: t.TempDir()}
	c.Suite = grade.Suite{Tests: []grade.Test{{Name: "pass", Valid: true, Source: "yes"}, {Name: "fail", Source: "no"}}}
	c.Method.Grader = grade.Grader{
		Protocol: grade.Protocol{RejectCodes: []int{4}}, Command: []string{"sh", "run"}, Timeout: time.Minute, Jobs: 1,
	}
	c.Submissions = c.path("class")
	c.Output = c.path("grades.csv")
	c.write("class/ada/run", right)
	c.write("class/bo/run", acceptsAll)
	c.write("class/cy/run", right)
	return c
}

func (c *course) path(name string) string { return filepath.Join(c.folder, name) }

func (c *course) write(name, text string) {
	c.Helper()
	_ = os.MkdirAll(filepath.Dir(c.path(name)), 0o700) // An error comes again below.
	if err := os.WriteFile(c.path(name), []byte(text), 0o600); err != nil {
		c.Fatal(err)
	}
}

func (c *course) read(name string) string {
	text, _ := os.ReadFile(c.path(name)) // A missing file counts as empty.
	return string(text)
}

func (c *course) console(graded *[]string) Console {
	return Console{
		Stdout: io.Discard, Stderr: io.Discard,
		Warn: func(message string) { c.warnings = append(c.warnings, message) },
		Note: func(message string) {
			if !strings.HasPrefix(message, "[") { // as in "[1/3] ada: Score 100"
				return
			}
			name := strings.TrimSuffix(strings.Fields(message)[1], ":")
			*graded = append(*graded, name)
			if c.afterStudent != nil {
				c.afterStudent(name)
			}
		},
	}
}

// grade returns the names of those who were graded.
func (c *course) grade(ctx context.Context) (string, error) {
	var graded []string
	_, err := Grade(ctx, c.Options, c.console(&graded))
	return strings.Join(graded, " "), err
}

func (c *course) mustGrade() string {
	c.Helper()
	graded, err := c.grade(c.Context())
	if err != nil {
		c.Fatal(err)
	}
	return graded
}

func (c *course) sheetOf(saved string) sheet.Sheet {
	c.Helper()
	s, err := sheet.Read(saved)
	if err != nil {
		c.Fatal(err)
	}
	return s
}

// typeIn saves a gradebook with one cell changed.
func (c *course) typeIn(saved string, row int, column, cell string) {
	c.Helper()
	s := c.sheetOf(saved)
	s.Rows[row][slices.Index(s.Header, column)] = cell
	var text strings.Builder
	_ = s.Write(&text)
	c.write("grades.csv", text.String())
}

func (c *course) wantColumn(column, want string) {
	c.Helper()
	s := c.sheetOf(c.read("grades.csv"))
	var cells []string
	for _, row := range s.Rows {
		cells = append(cells, row[slices.Index(s.Header, column)])
	}
	if got := strings.Join(cells, ","); got != want {
		c.Errorf("the column %s has %s, want %s", column, got, want)
	}
}

func TestWhoIsGradedAgain(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*course)
		want   string
	}{
		"nothing has changed": {func(*course) {}, ""},
		"without --resume":    {func(c *course) { c.Resume = false }, "ada bo cy"},
		"new files":           {func(c *course) { c.write("class/bo/run", right) }, "bo"},
		"a new student":       {func(c *course) { c.write("class/di/run", right) }, "di"},
		"other tests":         {func(c *course) { c.Suite.Tests[1].Source = "never" }, "ada bo cy"},
		"other settings":      {func(c *course) { c.Method.Settings = settings.Values{"timeout": {"9s"}} }, "ada bo cy"},
		"a deleted score":     {func(c *course) { c.typeIn(c.read("grades.csv"), 2, "score", "") }, "cy"},
		"a typed score":       {func(c *course) { c.typeIn(c.read("grades.csv"), 1, "score", "50") }, ""},
		"missing reports":     {func(c *course) { c.Feedback = c.path("reports") }, "ada bo cy"},
		"--only":              {func(c *course) { c.Resume, c.Only = false, "BO" }, "bo"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := newCourse(t)
			c.mustGrade()
			c.Resume = true
			test.change(c)
			if got := c.mustGrade(); got != test.want {
				t.Errorf("graded %q, want %q", got, test.want)
			}
		})
	}
}

func TestWhatIsSavedDuringARunIsKept(t *testing.T) {
	for name, test := range map[string]struct {
		wasOpenedBefore bool // the run, and so has the marks of the last one
		row             int
		column, cell    string
		wantIn, want    string
		scores          string
	}{
		"for one who has been graded":       {false, 0, "adjust", "+2", "adjust", "+2,,", "100,100,100"},
		"for one who has not":               {false, 2, "adjust", "+2", "adjust", ",,+2", "100,100,100"},
		"in a copy from before the run":     {true, 1, "note", "seen", "note", ",seen,", "100,100,100"},
		"a score over the new one":          {false, 0, "score", "90", "adjust", ",,", "90,100,100"},
		"a score that the run then betters": {true, 1, "score", "20", "replaced", ",score was 20,", "100,100,100"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := newCourse(t)
			c.mustGrade()
			opened := c.read("grades.csv")
			c.write("class/bo/run", right)
			c.afterStudent = func(name string) {
				if name != "cy" {
					return
				}
				if !test.wasOpenedBefore {
					opened = c.read("grades.csv")
				}
				c.typeIn(opened, test.row, test.column, test.cell)
			}
			c.mustGrade()
			c.wantColumn(test.wantIn, test.want)
			c.wantColumn("score", test.scores)
		})
	}
}

func TestAnotherFileSavedDuringARunIsKeptAside(t *testing.T) {
	c := newCourse(t)
	c.afterStudent = func(name string) {
		if name == "bo" {
			c.write("grades.csv", "my notes")
		}
	}
	c.mustGrade()
	c.wantColumn("score", "100,0,100")
	if kept := c.read("grades.csv.kept"); kept != "my notes" || len(c.warnings) != 1 {
		t.Errorf("kept %q, with the warnings %q", kept, c.warnings)
	}
}

func TestASecondRunIsRefused(t *testing.T) {
	c := newCourse(t)
	var refusals []string
	c.afterStudent = func(name string) {
		if name == "bo" {
			_, err := Grade(t.Context(), c.Options, c.console(new([]string)))
			refusals = append(refusals, fmt.Sprint(err), fmt.Sprint(Export{}.Fill(c.Output, c.console(nil))))
		}
	}
	c.mustGrade()
	want := "another run of minijava is using " + c.Output + "; wait for that to end, or stop it"
	if diff := cmp.Diff([]string{want, want}, refusals); diff != "" {
		t.Error(diff)
	}
	if left, _ := filepath.Glob(c.path(".*")); len(left) > 0 {
		t.Errorf("%q is left", left)
	}
}

func TestAnInterruptedRunSavesEveryMark(t *testing.T) {
	c := newCourse(t)
	for i := range 150 { // So many are not saved after each one.
		c.write(fmt.Sprintf("class/z%d/run", i), right)
	}
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	c.afterStudent = func(name string) {
		if name == "cy" {
			interrupt()
		}
	}
	if _, err := c.grade(ctx); !strings.HasPrefix(fmt.Sprint(err), "interrupted after 3 of 153 submissions") {
		t.Error(err)
	}
	c.wantColumn("score", "100,0,100")
}

func TestSavesDoNotGrowWithTheClass(t *testing.T) {
	for students, want := range map[int]int{1: 1, 150: 1, 151: 2, 1500: 10} {
		if got := studentsPerSave(students); got != want {
			t.Errorf("%d students are saved %d at a time, want %d", students, got, want)
		}
	}
}
