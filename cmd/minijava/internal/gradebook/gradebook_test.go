package gradebook

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"minijava/cmd/minijava/internal/grade"
)

func TestCellsAreNoFormulas(t *testing.T) {
	for _, want := range []string{"Ada", "'=1+1", " '@x", "a;'-b", "Anne-Marie"} {
		cell := strings.ReplaceAll(want, "'", "")
		if got := asText(cell); got != want {
			t.Errorf("%q becomes %q, want %q", cell, got, want)
		}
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

func TestFill(t *testing.T) {
	const canvas = "Student,ID,SIS User ID,SIS Login ID,Section,PA1 (77),PA1 redo (78)\n" +
		"\"    Points Possible\",,,,,40.00,40.00\n"
	for name, c := range map[string]struct{ book, export, column, want, left string }{
		"Canvas's own files": {
			"doejo,12,,50\nroeal,7,,\nlimei,99,,100\n",
			canvas + "\"Doe, Jo\",12,7,jo,A,,3\n\"Roe, Al\",7,12,al,A,1,\n\"Li, Mei\",5,55,mei,A,,\n", "pa1",
			canvas + "\"Doe, Jo\",12,7,jo,A,20,3\n\"Roe, Al\",7,12,al,A,1,\n\"Li, Mei\",5,55,mei,A,,\n",
			"{1 [limei (99)] [roeal (7)] [Li, Mei]}",
		},
		"Gradescope's students, and folders by login": {
			"Jo Doe,007,j@example.edu,33.3\nal,,,100\n",
			canvas + "\"Doe, Jo\",12,007,jo,A,,\n\"Roe, Al\",7,8,al@example.edu,A\n", "PA1 (77)",
			canvas + "\"Doe, Jo\",12,007,jo,A,13.32,\n\"Roe, Al\",7,8,al@example.edu,A,40\n", "{2 [] [] []}",
		},
		"Moodle, as a spreadsheet saves it": {
			"Zoë Li,123,,51\n",
			"\uFEFFIdentifier;Full name;Grade;Maximum Grade\r\nParticipant 123;Zoë Li;;40,00\r\nParticipant 12;Zoë Li;;40,00\r\n", "Grade",
			"\uFEFFIdentifier;Full name;Grade;Maximum Grade\r\nParticipant 123;Zoë Li;20,4;40,00\r\nParticipant 12;Zoë Li;;40,00\r\n",
			"{1 [] [] [Zoë Li]}",
		},
		"namesakes, and two submissions of one student": {
			"Al Roe,,,100\nJo Doe,,,10\ndoe-jo,,,20\n",
			"Name,Grade\nAl Roe,\nAl Roe,\nJo Doe,\n", "Grade", "Name,Grade\nAl Roe,\nAl Roe,\nJo Doe,\n",
			"{0 [Al Roe Jo Doe doe-jo] [] [Al Roe Al Roe]}",
		},
	} {
		book := New(nil)
		if err := book.Read("student,id,email,score,passed\n" + c.book); err != nil {
			t.Fatal(err)
		}
		export, err := ReadExport(c.export, c.column)
		if err != nil {
			t.Fatal(err)
		}
		left := fmt.Sprint(export.Fill(book, 40))
		var got strings.Builder
		if err := export.Write(&got); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff([]string{c.want, c.left}, []string{got.String(), left}); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}
