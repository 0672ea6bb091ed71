package gradebook

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
	"minijava/cmd/internal/grading/submissions"
)

// workOf makes up a submission, with the kind of ID that its name implies.
func workOf(name, who, id string) Work {
	s := student.Student{Name: who}.With(submissions.KindOfIDIn(name), id)
	return Work{
		Submission: submissions.Submission{Name: name, Submitter: s, Students: []student.Student{s}},
		Basis:      Basis{Files: "files", Tests: "tests"},
	}
}

func scoring(score float64) grade.Report {
	return grade.Report{Score: &score, Passed: 1, Tests: []grade.Result{{Outcome: grade.OK}}}
}

// graded returns the book of a class in which everyone has one score.
func graded(score float64, class ...Work) *Book {
	b := New()
	b.Match(class)
	for place := range class {
		b.Put(place, MarkOf(scoring(score)), false)
	}
	return b
}

func textOf(t *testing.T, b *Book) string {
	t.Helper()
	var text strings.Builder
	if err := b.Write(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func mustRead(t *testing.T, saved string, class ...Work) *Book {
	t.Helper()
	b, err := Read(saved)
	if err != nil {
		t.Fatal(err)
	}
	b.Match(class)
	return b
}

func sheetOf(t *testing.T, b *Book) sheet.Sheet {
	t.Helper()
	s, err := sheet.Read(textOf(t, b))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// typed returns a book as saved after typing in its first row. A column that it lacks is added.
func typed(t *testing.T, b *Book, columnsAndCells ...string) string {
	t.Helper()
	s := sheetOf(t, b)
	for pair := range slices.Chunk(columnsAndCells, 2) {
		if !slices.Contains(s.Header, pair[0]) {
			s.Header = append(s.Header, pair[0])
		}
		s.Rows[0] = sheet.Padded(s.Rows[0], len(s.Header))
		s.Rows[0][slices.Index(s.Header, pair[0])] = pair[1]
	}
	var text strings.Builder
	if err := s.Write(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// wantCells compares some columns, with a line for each row.
func wantCells(t *testing.T, b *Book, columns string, want ...string) {
	t.Helper()
	s := sheetOf(t, b)
	var got []string
	for _, row := range s.Rows {
		var cells []string
		for column := range strings.SplitSeq(columns, ",") {
			cells = append(cells, append(row, "no such column")[slices.Index(append(s.Header, column), column)])
		}
		got = append(got, strings.Join(cells, ","))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s:\n%s", columns, diff)
	}
}

func TestEveryZeroHasANote(t *testing.T) {
	causes := []grade.Cause{{Summary: "crashes on programs of all kinds"}}
	for want, report := range map[string]grade.Report{
		"it crashes on programs of all kinds": {Score: new(0.0), Causes: causes},
		"hint: try --stdin":                   {Score: new(0.0), Causes: causes, Hint: "try --stdin"},
		"":                                    {Score: new(50.0), Causes: causes},
	} {
		if got := noteOf(report); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAMarkIsDueOnceItsBasisChanges(t *testing.T) {
	first := workOf("a_1_9004_pa1.zip", "a", "1")
	saved := textOf(t, graded(50, first))
	for want, change := range map[string]func(*Work){
		"false []":                             func(w *Work) { w.Name = "a_1_9100_pa1-1.zip" },
		"true [the files changed]":             func(w *Work) { w.Name, w.Files = "a_1_9100_pa1-1.zip", "other" },
		"true [the tests changed]":             func(w *Work) { w.Tests = "other" },
		"true [the settings changed (reject)]": func(w *Work) { w.Settings = map[string]string{"reject": "x"} },
	} {
		now := first
		change(&now)
		b := mustRead(t, saved, now)
		if mark := b.StateOfMark(0, true); fmt.Sprint(mark.IsDue, mark.Changes) != want {
			t.Errorf("got %+v, want %s", mark, want)
		}
		b.Put(0, MarkOf(scoring(100)), false)
		wantCells(t, b, "student,score,submission", "a,100,"+now.Name)
	}
}

func TestAnExceptionStandsUntilTheClassSettingsChange(t *testing.T) {
	usual := workOf("ada", "ada", "")
	own, other := usual, usual
	own.Settings = map[string]string{"reject-exit": "1"}
	other.Settings = map[string]string{"timeout": "9"}
	b := mustRead(t, textOf(t, graded(0, usual)), own)
	b.Put(0, MarkOf(scoring(100)), true)
	if mark := mustRead(t, textOf(t, b), usual).StateOfMark(0, true); mark.IsDue || !mark.IsException {
		t.Errorf("with the class's settings: %+v", mark)
	}
	if !mustRead(t, textOf(t, b), other).StateOfMark(0, true).IsDue {
		t.Error("it stands with new settings too")
	}
}

func TestBookSurvivesASpreadsheet(t *testing.T) {
	class := []Work{workOf("007", "007", ""), workOf("李梅", "李梅", "0012"), workOf("王伟", "王伟", "202401234567")}
	whole := textOf(t, graded(96.4, class...))
	saved := regexp.MustCompile(`[^\x00-\x7F]`).ReplaceAllString(strings.TrimPrefix(whole, "\uFEFF"), "?")
	saved = "sep=;\r\n" + strings.NewReplacer(
		"007,", "7;", ",0012,", ";12;", ",202401234567,", ";2,02401E+11;", "96.4", "96,4", ",", ";", "\n", "\r\n",
	).Replace(saved)
	b := mustRead(t, saved, class...)
	for place, work := range class {
		if who := b.entries[place].rows[0].who(); who != work.Submitter || b.StateOfMark(place, true).IsDue {
			t.Errorf("the row of %s is due, or is %s's", work.Name, who)
		}
		if notices := b.Keep(place); len(notices) > 0 {
			t.Error(notices)
		}
	}
	wantCells(t, b, "student,id,submission", "007,,007", "李梅,0012,李梅", "王伟,202401234567,王伟")
}

func TestWhatWasTypedIsKept(t *testing.T) {
	ada := workOf("ada", "ada", "")
	for name, c := range map[string]struct {
		typed    []string
		newScore float64
		want     string
		notices  int
	}{
		"columns":                   {[]string{"adjust", "-10%", "remark", "=A1"}, 80, "80,,-10%,=A1,no such column", 0},
		"a note":                    {[]string{"note", "seen", "remark", ""}, 80, "80,seen,,,no such column", 0},
		"a score, and the same run": {[]string{"score", "75", "remark", ""}, 50, "75,,,,no such column", 1},
		"a score, and another run":  {[]string{"score", "75", "remark", ""}, 80, "80,,,,score was 75", 1},
		"an excuse":                 {[]string{"score", "EX", "remark", ""}, 80, "EX,,,,no such column", 1},
		"a score that was deleted":  {[]string{"score", "", "remark", ""}, 50, "50,,,,no such column", 0},
	} {
		t.Run(name, func(t *testing.T) {
			b := mustRead(t, typed(t, graded(50, ada), c.typed...), ada)
			b.Withdraw(0)
			b = mustRead(t, textOf(t, b), ada) // after Ctrl-C
			if !b.StateOfMark(0, true).IsDue {
				t.Error("it is not due")
			}
			if notices := b.Put(0, MarkOf(scoring(c.newScore)), false); len(notices) != c.notices {
				t.Errorf("the notices are %q", notices)
			}
			wantCells(t, b, "score,note,adjust,remark,replaced", c.want)
		})
	}
}

func TestColumnsWithNoTitleOrTheSameAreKept(t *testing.T) {
	b := mustRead(t, "x,student,x,passed,\n1,ada,2,,3,4\n", workOf("ada", "ada", ""))
	b.Put(0, MarkOf(scoring(50)), false)
	if text := textOf(t, b); !strings.HasPrefix(text, "x,student,x,passed,,,failed,") || !strings.Contains(text, "\n1,ada,2,1,3,4,0,") {
		t.Error(text)
	}
}

func TestRowsOfOthers(t *testing.T) {
	ada, bob, cy := workOf("ada", "ada", ""), workOf("bob", "bob", ""), workOf("cy", "cy", "")
	saved := typed(t, graded(50, ada, bob, cy), "remark", "left") + "dee,,,99,,,,,,,,70\n"

	b := mustRead(t, saved, cy)
	if notices := b.CheckOthers(cy.Basis); len(notices) > 0 {
		t.Error(notices)
	}
	wantCells(t, b, "student,score", "cy,50", "ada,50", "bob,50", "dee,70")

	b.DropOthers()
	b.CheckOthers(Basis{Tests: "other"})
	wantCells(t, b, "student,score,note", "cy,50,", "ada,,the score of 50 is out of date: the tests changed", "dee,70,")
}

func TestARosterMovesAMark(t *testing.T) {
	work := workOf("pa1-octo", "pa1-octo", "")
	saved := typed(t, graded(50, work), "adjust", "+2")
	work.Students = []student.Student{{Name: "Jo Doe"}}
	b := mustRead(t, saved, work)
	b.Keep(0)
	wantCells(t, b, "student,score,adjust", "Jo Doe,50,+2")

	work.Students = []student.Student{{Name: "Al Roe"}}
	b = mustRead(t, textOf(t, b), work)
	b.CheckOthers(work.Basis)
	b.Put(0, MarkOf(scoring(50)), false)
	wantCells(t, b, "student,score,adjust", "Al Roe,50,", "Jo Doe,,+2")
}

func TestRowsOfAnEarlierRelease(t *testing.T) {
	const saved = "student,passed,total,note,score,id,submission\nZo?,1,1,,50,,Zo?\na,1,1,spoke to her,60,1,a_1_9004_pa1.zip\n"
	class := []Work{workOf("Zoë", "Zoë", ""), workOf("a_1_9100_pa1-1.zip", "a", "1")}
	b := mustRead(t, saved, class...)
	if diff := cmp.Diff(
		[]MarkState{{IsUnchecked: true}, {IsDue: true, Changes: []string{"it was handed in again"}, IsUnchecked: true}},
		[]MarkState{b.StateOfMark(0, true), b.StateOfMark(1, true)},
	); diff != "" {
		t.Error(diff)
	}
	b.Keep(0)
	b.Withdraw(1)
	b.Put(1, MarkOf(scoring(100)), false)
	wantCells(t, b, "student,score,note,replaced", "Zoë,50,,", "a,100,spoke to her,score was 60")
	if text := textOf(t, b); strings.Count(text, "could not be checked") != 1 || mustRead(t, text, class...).StateOfMark(0, true).IsDue {
		t.Error(text)
	}
}

func TestOverview(t *testing.T) {
	suite := grade.Suite{Tests: []grade.Test{{Name: "easy"}, {Name: "hard", Source: "a long one"}}}
	var class []Work
	for _, name := range strings.Fields("a b c d e") {
		work := workOf(name, name, "")
		work.Tests = suite.Fingerprint()
		work.IsLate = name == "a"
		class = append(class, work)
	}
	class[0].Students = append(class[0].Students, student.Student{Name: "partner"})
	b := New()
	b.Match(class)
	for place, score := range []float64{95, 90, 60, 0} {
		report := suite.Rescore([]grade.Outcome{grade.OK, grade.Crash})
		report.Score = &score
		bug := min(1, place)
		report.Causes = []grade.Cause{{Summary: fmt.Sprint("has bug ", bug), Input: fmt.Sprint("small ", bug), IsCutDown: true, Members: []int{1}}}
		b.Put(place, MarkOf(report), false)
	}
	b.Put(4, MarkOf(grade.Report{Note: "the build failed"}), false)
	var got strings.Builder
	if err := mustRead(t, textOf(t, b)).Overview(suite).WriteJSON(&got); err != nil {
		t.Fatal(err)
	}
	const want = `{"submissions":5,"perfect":0,"not_run":1,"late":1,"scores":{"lowest":0,"median":75,"mean":61.3,"highest":95,` +
		`"bands":[{"from":100,"count":0},{"from":90,"count":2},{"from":75,"count":0},{"from":50,"count":1},{"from":25,"count":0},` +
		`{"from":0,"count":1}]},"causes":[{"name":"has bug 1","count":3},{"name":"has bug 0","count":1}],` +
		`"hard_tests":[{"name":"hard","count":3,"input":"small 1"}]}` + "\n"
	if diff := cmp.Diff(want, got.String()); diff != "" {
		t.Error(diff)
	}
}

func TestLettersBeyondASCIICanBeCorrected(t *testing.T) {
	for name, c := range map[string]struct {
		ours, saved, want string
		isUnread          bool
	}{
		"Chinese":                        {"张伟", "张薇", "张薇", false},
		"an accent":                      {"Nguyễn", "Nguyên", "Nguyên", false},
		"an accent, in Windows-1252":     {"José", "Jos\xE8", "Josè", false},
		"the same, in Windows-1252":      {"José", "Jos\xE9", "José", false},
		"the same, in another Unicode":   {"José", "Jose\u0301", "José", false},
		"lost letters":                   {"张伟", "??", "张伟", false},
		"UTF-8 opened as Windows-1252":   {"José", "JosÃ©", "José", false},
		"a Chinese code page":            {"张伟", "\xD5\xC5\xCE\xB0", "张伟", true},
		"the code page of a Mac's Excel": {"José", "Jos\x8E", "José", true},
	} {
		t.Run(name, func(t *testing.T) {
			work := workOf("folder", c.ours, "1")
			report := scoring(50)
			report.Note = c.ours
			b := graded(50, work)
			b.Put(0, MarkOf(report), false)
			saved := strings.ReplaceAll(strings.TrimPrefix(textOf(t, b), "\uFEFF"), c.ours, c.saved)
			b = mustRead(t, saved, work)
			if isUnread := len(b.Unread) > 0; isUnread != c.isUnread {
				t.Errorf("unread are %q", b.Unread)
			}
			b.Withdraw(0)
			b = mustRead(t, textOf(t, b), work)
			if notices := b.Put(0, MarkOf(report), false); len(notices) > 0 {
				t.Error(notices)
			}
			wantCells(t, b, "student,note", c.want+","+c.want)
		})
	}
}

func TestANewNameBeyondASCIIKeepsATypedOneAside(t *testing.T) {
	b := mustRead(t, typed(t, graded(50, workOf("a", "张伟", "")), "student", "张薇"), withStudents(workOf("a", "张伟", ""), student.Student{Name: "张维"}))
	b.Keep(0)
	wantCells(t, b, "student,replaced", "张维,student was 张薇")
}
