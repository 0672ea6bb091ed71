package student

import (
	"fmt"
	"strings"
	"testing"

	"minijava/cmd/internal/grading/sheet"
)

// parse reads a student such as "Jo Doe canvas=12 email=jo@x.edu".
func parse(text string) (s Student) {
	var name []string
	for _, word := range strings.Fields(text) {
		key, id, isID := strings.Cut(word, "=")
		for _, kind := range Kinds() {
			if key == kind.String() && isID {
				s = s.With(kind, id)
			}
		}
		if !isID {
			name = append(name, word)
		}
	}
	s.Name = strings.Join(name, " ")
	return s
}

func TestNamesAgree(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"doejo", "Doe, Jo"}: true, {"Jo Doe", "Doe, Jo"}: true, {"delacruzana", "Ana de la Cruz"}: true,
		{"Zoe O'Neil", "ONeil, Zoë"}: true, {"Zo? Li", "Li, Zoë"}: true, {"lizo", "Li, Zoë"}: true, {"??", "李梅"}: true,
		{"Rob Roe", "Roe, Robert James"}: true, {"Team A-Jo Doe", "Jo Doe"}: true, {"jo@x.edu", "Jo Doe"}: true,
		{"Team A", "Al Roe"}: false, {"Jo Doe", "Al Doe"}: false, {"doejo", "Doe, Joan"}: false, {"王伟", "李梅"}: false,
		{"Student 1", "Student 12"}: false, {"A B", "Al Burr"}: false, {"Li Li", "Li Mei"}: false,
	} {
		if namesAgree(pair[0], pair[1]) != want || namesAgree(pair[1], pair[0]) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
}

func TestFind(t *testing.T) {
	var list []Student
	for _, text := range []string{
		"Doe, Jo canvas=12 school=007 login=jo", "Roe, Robert canvas=7 school=12 email=rr@x.edu",
		"Li, Mei canvas=5 school=55", "Li, Mei canvas=6 school=66", "Poe, Ed canvas=8 school=7",
	} {
		list = append(list, parse(text))
	}
	directory := NewDirectory(list)
	for wanted, want := range map[string]string{
		"doejo canvas=12":           "0",
		"Robert Roe school=12":      "1",
		"Jo Doe school=007":         "0",
		"Ed Poe school=7":           "4",
		"Jo Doe school=0007":        "0",
		"Bob Roe email=RR@x.edu":    "1",
		"limei canvas=6":            "3",
		"Jo Doe moodle=7":           "0",
		"Jo Doe school=jo":          "0",
		"jo":                        "0",
		"rr":                        "1",
		"55":                        "2",
		"doe-jo":                    "0",
		"5":                         ErrNotFound.Error(),
		"Cy Fox school=5":           ErrNotFound.Error(),
		"Cy Fox moodle=12":          ErrNotFound.Error(),
		"Cy Fox school=12":          "that ID belongs to Roe, Robert",
		"Jo Doe school=12":          "that ID belongs to Roe, Robert",
		"Bob Roe school=12":         "that ID belongs to Roe, Robert",
		"Cy Fox email=rr@x.edu":     "that ID belongs to Roe, Robert",
		"doejo canvas=99":           "Doe, Jo has that name, but another ID",
		"Mei Li":                    "it could be Li, Mei (5) or Li, Mei (6)",
		"Mei Li canvas=5 school=66": "it could be Li, Mei (5) or Li, Mei (6)",
	} {
		place, err := directory.Find(parse(wanted))
		got := fmt.Sprint(place)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", wanted, got, want)
		}
	}
}

func TestColumns(t *testing.T) {
	for saved, want := range map[string]string{
		"Student,ID,SIS User ID,SIS Login ID\n\"Doe, Jo\",12,007,jo":           "Doe, Jo canvas=12 school=007 login=jo",
		"LastName,FirstName,ID,SIS Login ID\nDoe,Jo,12,jo@x.edu":               "Doe Jo canvas=12 login=jo@x.edu email=jo@x.edu",
		"Name,ID,Grade\nJo Doe,s12,":                                           "Jo Doe school=s12",
		"ID,Name\nstud12,Jo Doe":                                               "Jo Doe school=stud12",
		"Username,Name\nuser12,Jo Doe":                                         "Jo Doe login=user12",
		"Identifier,Full name,ID number,Grade\nParticipant 501,Jo Doe,503,":    "Jo Doe moodle=501 school=503",
		"ID,Vollständiger Name,E-Mail-Adresse\nTeilnehmer/in501,Jo Doe,j@x.de": "Jo Doe moodle=501 email=j@x.de",
		"ID,フルネーム,評点\n参加者 501,山田 花子,":                                          "山田 花子 moodle=501",
		"Identifiant,Statut,Note\nParticipant501,Remis pour évaluation,":       "moodle=501",
		"Identifiant,Note\nParticipant501,12.5":                                "moodle=501",
		"Vorname;Nachname;ID-Nummer;E-Mail\nJo;Doe;7;j@x.de":                   "Jo Doe email=j@x.de",
		"identifier,github_username,github_id,name\nuser12,octo,99,Nick":       "user12",
	} {
		s, err := sheet.Read(saved)
		if err != nil {
			t.Fatal(err)
		}
		if got := ColumnsOf(s).StudentIn(s.Rows[0]); got != parse(want) {
			t.Errorf("%s\ngives %q, want %s", saved, got.IDs, want)
		}
	}
}
