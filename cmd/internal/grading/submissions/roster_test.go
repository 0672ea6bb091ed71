package submissions

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestRoster(t *testing.T) {
	for name, c := range map[string]struct {
		files, roster string
		want          []string // for each submission, and then the gaps
	}{
		"a row for each student of a submission": {
			"one/run two.zip three/run", "submission;student;email\none;Jo Doe;jo@x.edu\nONE;Al Roe;\ntwo;Mei Li;\nfour;Cy Fox;\n",
			[]string{"[{Jo Doe email=jo@x.edu} {Al Roe}]", "[{three}]", "[{Mei Li}]", "{[three] [four] []}"},
		},
		"GitHub Classroom": {
			"pa1-octo-cat/run pa1-ann-lee/run pa1-lee/run",
			"identifier,github_username,github_id,name\nJo Doe,Octo-Cat,1,jojo\nal@x.edu,lee,2,\nMei Li,,,\n",
			[]string{"[{pa1-ann-lee}]", "[{al@x.edu email=al@x.edu}]", "[{Jo Doe}]", "{[pa1-ann-lee] [] []}"},
		},
		"GitHub Classroom's teams": {
			"pa1-team-a/run pa1-b/run", "identifier,github_username,group_name\njo,j,Team A\nal,a,Team A\nmei,m,B\n",
			[]string{"[{mei}]", "[{jo} {al}]", "{[] [] []}"},
		},
		"partners on Canvas": {
			"doejo_12_1_run limei_5_2_run", "student,partner\nAl Roe,Jo Doe\n",
			[]string{"[{Al Roe} {Jo Doe canvas=12}]", "[{limei canvas=5}]", "{[] [] []}"},
		},
		"only the partner is listed": {
			"doejo_12_1_run limei_5_2_run", "submission,student,canvas id\ndoejo,Al Roe,7\n",
			[]string{"[{Al Roe canvas=7} {doejo canvas=12}]", "[{limei canvas=5}]", "{[] [] []}"},
		},
		"both partners hand in": {
			"doejo_12_1_run roeal_7_2_run", "student 1,student 2\nAl Roe,Jo Doe\n",
			[]string{
				"[{Jo Doe canvas=12}]", "[{Al Roe canvas=7}]",
				"{[] [] [Al Roe handed in roeal_7_2_run, and so gets its mark and not that of doejo_12_1_run " +
					"Jo Doe handed in doejo_12_1_run, and so gets its mark and not that of roeal_7_2_run]}",
			},
		},
		"Canvas's list of groups": {
			"teama_12_1_run foxcy_5_2_run",
			"name,canvas_user_id,login_id,group_name\n\"Doe, Jo\",12,jo,Team A\n\"Roe, Al\",7,al,Team A\n\"Li, Mei\",5,mei,B\n",
			[]string{
				"[{foxcy canvas=5}]", "[{Doe, Jo canvas=12 login=jo} {Roe, Al canvas=7 login=al}]",
				"{[] [B] [the roster is not used for foxcy (5): that ID belongs to Li, Mei]}",
			},
		},
	} {
		contents := map[string]string{}
		for _, file := range strings.Fields(c.files) {
			contents[file] = ""
		}
		class := classOf(t, contents).Submissions
		roster, err := ReadRoster(c.roster)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		gaps, err := roster.Apply(class)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var got []string
		for _, s := range class {
			got = append(got, studentsIn(s))
		}
		if diff := cmp.Diff(c.want, append(got, fmt.Sprint(gaps))); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestRosterThatSaysNothing(t *testing.T) {
	class := classOf(t, map[string]string{"a/run": "", "b/run": ""}).Submissions
	for saved, want := range map[string]string{
		"a,Jo Doe\nb,Al Roe\n":           "its first row must name the columns",
		"submission,points\na,12\n":      "it lists no student",
		"submission,student\nc,Jo Doe\n": "it fits no submission; the first is called a",
	} {
		roster, err := ReadRoster(saved)
		if err == nil {
			_, err = roster.Apply(class)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", saved, err)
		}
	}
}
