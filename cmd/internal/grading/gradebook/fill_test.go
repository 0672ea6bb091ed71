package gradebook

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"minijava/cmd/internal/grading/grade"
)

func mustReadExport(t *testing.T, saved, column string) *Export {
	t.Helper()
	export, err := ReadExport(saved, column)
	if err != nil {
		t.Fatal(err)
	}
	return export
}

func TestFill(t *testing.T) {
	const canvas = "Student,ID,SIS User ID,SIS Login ID,Section,PA1 (77),PA1 redo (78) \n    Points Possible,,,,,40.00,40.00\n"
	const teams = "Participant 501,Jo Doe,Team A,,40\nParticipant 502,Al Roe,Team B,,40\nParticipant 503,Mei Li,Team A,,40\n"
	const teamA = "Team A,502,50,Team A_502_assignsubmission_file\n"
	for name, c := range map[string]struct {
		book, export, column string
		points               string // of each student's row
		want                 Filling
	}{
		"Canvas's own files": {
			"doejo,12,50,doejo_12_1_a\nroeal,7,,roeal_7_2_a\nlimei,99,100,limei_99_3_a\n",
			canvas + "\"Doe, Jo\",12,7,jo,A,,3\n\"Roe, Al\",7,12,al,A,1,\n\"Li, Mei\",5,55,mei,A,,\n", "pa1", "20|1|",
			Filling{
				Filled: 1, Warnings: []string{"limei (99): Li, Mei has that name, but another ID"},
				NoScore: []string{"roeal (7)"}, NoSubmission: []string{"Li, Mei"},
			},
		},
		"Gradescope's sid is not Canvas's ID, and a folder may be a login": {
			"Jo Doe,12,33.3,submission_1\nal,,100,al\nCy Fox,5,100,submission_2\n",
			canvas + "\"Doe, Jo\",5,012,jo,A,,\n\"Roe, Al\",12,8,al@example.edu,A\n", "PA1 (77)", "13.32|40",
			Filling{Filled: 2, NoRow: []string{"Cy Fox (5)"}},
		},
		"a blank after the column's name, and a row of sums": {
			"jo,,50,jo\n,,50,\n", canvas + "Jo,1,,jo,A,,\n", "PA1 redo", "20", Filling{Filled: 1},
		},
		"entries that are there": {
			"jo,,50,jo\nal,,50,al\nmei,,50,mei\n", canvas + "Jo,1,,jo,A,EX,\nAl,2,,al,A,35.00,\nMei,3,,mei,A,20.00,\n", "PA1", "EX|20|20",
			Filling{Filled: 2, Changed: []string{"Al from 35.00 to 20"}, NoNumber: []string{"Jo (EX)"}},
		},
		"a section that looks like a number": {
			"jo,,93.75,jo\n", canvas + "Jo,1,,jo,\"1,2\",,\n", "PA1", "37.5", Filling{Filled: 1},
		},
		"the same, with no other number": {"jo,,93.75,jo\n", "Name,Section,PA1\njo,\"1,2\",\n", "PA1", "37.5", Filling{Filled: 1}},
		"decimal commas in Canvas": {
			"jo,,93.75,jo\n", "Student;ID;PA1\nPoints Possible;;40,00\nJo;1;\n", "PA1", "37,5", Filling{Filled: 1},
		},
		"decimal commas in a spreadsheet": {"jo,,93.75,jo\n", "Name;PA0;PA1\njo;12,5;\n", "PA1", "37,5", Filling{Filled: 1}},
		"a draft and a locked grade": {
			"Jo Doe,,50,jo\nAl Roe,,50,al\nMei Li,,50,mei\n",
			"Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (submission),Feedback comments\n" +
				"Participant 1,Jo Doe,Draft (not submitted) - Graded,,40,Yes,-,No\nParticipant 2,Al Roe,Submitted for grading,7,40,No,-,\n" +
				"Participant 3,Mei Li,Submitted for grading,,40,Yes,-,\n",
			"Grade", "20|7|20", Filling{Filled: 2, Drafts: []string{"Jo Doe: Draft (not submitted) - Graded"}, Locked: []string{"Al Roe"}},
		},
		"the same in Chinese, with a marking workflow": {
			"Jo Doe,,50,jo\nAl Roe,,50,al\n",
			"ID,姓名,狀態,成績,最高,流程,可改\n參與者1,Jo Doe,草稿（尚未繳交）,,40,未評分,是\n參與者2,Al Roe,已繳交,,40,未評分,否\n",
			"成績", "20|", Filling{Filled: 1, Drafts: []string{"Jo Doe: 草稿（尚未繳交）"}, Locked: []string{"Al Roe"}},
		},
		"Moodle's groups": {
			teamA, "Identifier,Full name,Group,Grade,Maximum grade\n" + teams, "Grade", "20||20",
			Filling{Filled: 2, NoSubmission: []string{"Al Roe"}},
		},
		"Moodle's groups in French": {
			teamA, "Identifiant,Nom complet,Groupe,Note,Note maximale\n" + teams, "Note", "20||20",
			Filling{Filled: 2, NoSubmission: []string{"Al Roe"}},
		},
		"a group, and no column of groups": {
			teamA, "Identifier,Full name,Grade\nParticipant 502,Al Roe,\n", "Grade", "",
			Filling{Warnings: []string{"Team A (502): that ID belongs to Al Roe"}, NoSubmission: []string{"Al Roe"}},
		},
		"a participant's number is no ID number": {
			"Jo Doe,503,51,Jo Doe_503_assignsubmission_file_\n",
			"ID,Vollständiger Name,ID number,Bewertung,Bestwertung\nTeilnehmer/in9,Al Roe,503,,\"40,00\"\nTeilnehmer/in503,Jo Doe,9,,\"40,00\"\n",
			"Bewertung", "|20,4", Filling{Filled: 1, NoSubmission: []string{"Al Roe"}},
		},
		"blind marking, with the names shown since": {
			"Participant,502,50,Participant_502_assignsubmission_file_\n", "Identifier,Full name,Group,Grade,Maximum grade\n" + teams,
			"Grade", "|20|", Filling{Filled: 1, NoSubmission: []string{"Jo Doe", "Mei Li"}},
		},
		"Moodle's whole gradebook": {
			"Jo Doe,7,50,Jo Doe_7_assignsubmission_file_\n", "First name,Last name,ID number,PA1\nAl,Roe,7,-\nJo,Doe,8,-\n",
			"PA1", "-|20", Filling{Filled: 1, NoSubmission: []string{"Al Roe"}},
		},
		"two submissions of one student that score the same": {
			"Jo Doe,,10,Jo Doe\ndoe-jo,,10,doe-jo\n", "Name,Grade\nJo Doe,\n", "Grade", "",
			Filling{Warnings: []string{"Jo Doe: both Jo Doe and doe-jo fit that row"}},
		},
		"namesakes, and two submissions of one student": {
			"Al Roe,,100,Al Roe\nJo Doe,,10,Jo Doe\ndoe-jo,,20,doe-jo\n", "Name,Grade\nAl Roe,\nAl Roe,\nJo Doe,\n", "Grade", "||",
			Filling{
				Warnings:     []string{"Al Roe: it could be Al Roe or Al Roe", "Jo Doe: both Jo Doe and doe-jo fit that row"},
				NoSubmission: []string{"Al Roe", "Al Roe"},
			},
		},
	} {
		export := mustReadExport(t, c.export, c.column)
		got := export.Fill(mustRead(t, "student,id,score,submission,passed\n"+c.book), 40)
		var points []string
		for _, row := range export.rows {
			points = append(points, row[export.points])
		}
		if diff := cmp.Diff(c.want, got) + cmp.Diff(c.points, strings.Join(points, "|")); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestAdjustments(t *testing.T) {
	for adjust, want := range map[string]string{
		"": "20", "-10%": "18", "−10,00 %": "18", "'+2": "22", "2": "22", "-0.5": "19.5", "-30": "0",
		"late": "the adjust column has 'late' for ada; write points or a share, as in +2 or -10%",
	} {
		b := mustRead(t, typed(t, graded(50, workOf("ada", "ada", "")), "adjust", adjust))
		points := b.rows()[0].pointsOf(40)
		got := fmt.Sprint(points)
		if err := b.CheckAdjustments(); err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q: got %s, want %s", adjust, got, want)
		}
	}
}

func TestMaximum(t *testing.T) {
	for saved, want := range map[string]string{
		"Student,ID,PA1 (7)\n,,Manual Posting\n    Points Possible,,30.00\nJo,1,\n": "30 true",
		"ID,Name,PA1,Bestwertung\nTeilnehmer/in1,Jo,,\"12,50\"\n":                   "12.5 true",
		"Name,PA1,PA2\nJo,,7\n": "0 false",
	} {
		if got := fmt.Sprint(mustReadExport(t, saved, "PA1").Maximum()); got != want {
			t.Errorf("%q: got %s, want %s", saved, got, want)
		}
	}
}

func TestWorksheetGetsCommentsAndGivesTimes(t *testing.T) {
	const worksheet = "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Bewertet,Kommentar\n" +
		"Teilnehmer/in1,Jo Doe,Abgegeben - 3 Minuten zu spät,,40,Ja,\"3. Mai 2027, 00:03\",-,Gut. Automatic tests: «old» Bis bald\n" +
		"Teilnehmer/in2,Al Roe,\"Abgegeben - Verlängert bis 5. Mai 2027, 12:00\",,40,Ja,\"4. Mai 2027, 09:00\",-,\n"
	b := graded(50, workOf("Jo Doe_1_assignsubmission_file", "Jo Doe", "1"), workOf("Al Roe_2_assignsubmission_file", "Al Roe", "2"))
	report := scoring(50)
	report.Causes = []grade.Cause{{Summary: "crashes on programs with '<'"}}
	b.Put(1, MarkOf(report), false)
	export := mustReadExport(t, worksheet, "Bewertung")
	export.AskForComments()
	if diff := cmp.Diff(Filling{Filled: 2, Late: []string{"Jo Doe"}, HasNewTimes: true}, export.Fill(b, 40)); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]string{
		"Gut. Automatic tests: «1 of 1 tests passed.» Bis bald",
		"Automatic tests: «1 of 1 tests passed. It crashes on programs with &#39;&lt;&#39;.»",
	}, export.sheet.Column(8)); diff != "" {
		t.Error(diff)
	}
	b.Keep(0)
	wantCells(t, b, "late,submitted", "late,3. Mai 2027, 00:03", ",4. Mai 2027, 09:00")

	withoutComments := mustReadExport(t, "Identifier,Grade,Maximum,Changeable,Graded\nParticipant 1,,40,Yes,-\n", "Grade")
	if withoutComments.AskForComments(); withoutComments.comments != noColumn {
		t.Error("a column of times is taken for the comments")
	}
}

func TestAScoreThatIsOutOfDateIsNotExported(t *testing.T) {
	// An earlier release's score stays in its cell until there is a new one, since it may have been typed.
	b := mustRead(t, "student,passed,total,score,submission\njo,1,1,50,jo\n", workOf("jo", "jo", ""))
	b.Withdraw(0)
	wantCells(t, b, "student,score", "jo,50")
	filling := mustReadExport(t, "Name,Grade\njo,\n", "Grade").Fill(mustRead(t, textOf(t, b)), 40)
	if diff := cmp.Diff(Filling{NoScore: []string{"jo"}}, filling); diff != "" {
		t.Error(diff)
	}
}
