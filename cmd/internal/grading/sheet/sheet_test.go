package sheet

import (
	"fmt"
	"strings"
	"testing"
)

func TestReadAndWriteBack(t *testing.T) {
	for _, c := range []struct{ saved, cells, written string }{
		{"a,b\n1,2\n", "[a b] [[1 2]]", "a,b\n1,2\n"},
		{"\uFEFFa;b\r\n1,5;2\r\n", "[a b] [[1,5 2]]", "\uFEFFa;b\r\n1,5;2\r\n"},
		{"sep=;\na,x,y;b\n1\n", "[a,x,y b] [[1 ]]", "a,x,y;b\n1;\n"},
		{"\"sep=,\"\r\na,b\r\n", "[a b] []", "a,b\r\n"},
		{"a\tb\rZo\xEB\t2", "[a b] [[Zoë 2]]", "\uFEFFa\tb\nZoë\t2\n"},
		{"\na;b\n1;2;3\n", "[a b] [[1 2 3]]", "a;b\n1;2;3\n"},
	} {
		s, err := Read(c.saved)
		if err != nil {
			t.Fatalf("%q: %v", c.saved, err)
		}
		var written strings.Builder
		if err := s.Write(&written); err != nil {
			t.Fatal(err)
		}
		if cells := fmt.Sprint(s.Header, s.Rows); cells != c.cells || written.String() != c.written {
			t.Errorf("%q is read as %s, and written as %q", c.saved, cells, &written)
		}
	}
}

func TestRefusals(t *testing.T) {
	for saved, want := range map[string]string{
		"": "it is empty", "PK\x03\x04…": "save it as CSV", "sep=;\na;b\n1;\"2\"x\n": "line 3",
	} {
		if _, err := Read(saved); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", saved, err, want)
		}
	}
}

func TestNumber(t *testing.T) {
	for cell, want := range map[string]string{
		"12": "12 true", "12,5": "12.5 true", "1,000.50": "1000.5 true", "-2": "-2 true",
		"": "0 false", "-": "0 false", "EX": "0 false", "NaN": "0 false", "50%": "0 false",
	} {
		if got := fmt.Sprint(Number(cell)); got != want {
			t.Errorf("%q: got %s, want %s", cell, got, want)
		}
	}
}

func TestCellsAreNoFormulas(t *testing.T) {
	for _, want := range []string{"Ada", "'=1+1", " '@x", "a;'-b", "Anne-Marie"} {
		cell := strings.ReplaceAll(want, "'", "")
		if got := AsText(cell); got != want {
			t.Errorf("%q becomes %q, want %q", cell, got, want)
		}
	}
}

func TestWhatASpreadsheetDoesToACell(t *testing.T) {
	for _, c := range []struct {
		text, cell string
		want       bool
	}{
		{"007", "7", true}, {"000", "0", true}, {"李梅", "??", true}, {"José", "JosÃ©", true}, {"'=1", "=1", true},
		{"202401234567", "2,02401E+11", true},
		{"007", "70", false}, {"Zoë", "Zoe Li", false}, {"202401234567", "3.1E+11", false}, {"0", "", false},
	} {
		if got := MayBeSavedAs(c.text, c.cell); got != c.want {
			t.Errorf("%q saved as %q: got %v", c.text, c.cell, got)
		}
	}
}

func TestGarbledOrCorrected(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"Zoë", "Zo?"}: true, {"李梅", "??"}: true, {"Zoë 李", "Zoë ?"}: true, {"Zoë", "Zo\uFFFD"}: true,
		{"Zoë", "ZoÃ«"}: true, {"张伟", "å¼\u00A0ä¼Ÿ"}: true,
		{"Zoë", "Zoë"}: false, {"Zoë", "Zoé"}: false, {"张伟", "张薇"}: false, {"Ян", "Юлия"}: false, {"Zoë", "Jo?"}: false,
	} {
		if Garbled(pair[0], pair[1]) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
}
