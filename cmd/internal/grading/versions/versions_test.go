package versions

import (
	"testing"
	"time"
)

func TestChoose(t *testing.T) {
	noon := time.Date(2027, 2, 1, 12, 0, 0, 0, time.UTC)
	soonAfter, later := noon.Add(time.Second), noon.Add(time.Hour)
	for _, c := range []struct {
		preferred string
		all       []Version
		want      string
	}{
		{"", []Version{{Path: "a"}}, ""},
		{"", []Version{{Path: "a", Modified: later}, {Path: "b", Modified: noon}}, "graded a, the newest, and not b"},
		{"", []Version{{Path: "a", Upload: 9}, {Path: "b", Upload: 8, Modified: later}}, "graded a, the newest, and not b"},
		{"", []Version{{Path: "src", Modified: noon}, {Path: "StarterCode", Modified: later}}, "graded src, going by the names, and not StarterCode"},
		{"", []Version{{Path: "golden", Size: 2}, {Path: "new", Size: 1}}, "graded golden, the largest, and not new"},
		{
			"", []Version{{Path: "pa9/src", Modified: soonAfter, Size: 2}, {Path: "PA10", Modified: noon}, {Path: "pa1", Modified: noon}, {Path: "pa1/a.zip"}},
			"graded PA10, the last by its number, and not pa9/src or pa1",
		},
		{"", []Version{{Path: "P.java", Size: 2}, {Path: "P (1).java"}}, "graded P (1).java, the last by its number, and not P.java"},
		{"", []Version{{Path: "compiler", Size: 2}, {Path: "cup11", Size: 1}}, "graded compiler, the largest, and not cup11"},
		{"", []Version{{Path: "pa1"}, {Path: "pa1-final"}}, "graded pa1-final, the last by its name, and not pa1"},
		{"", []Version{{Path: "pa1"}, {Path: "pa2.zip", IsPacked: true}}, "graded pa2.zip, the last by its number, and not pa1"},
		{"", []Version{{Path: "P.java"}, {Path: "z.zip/P.java", IsPacked: true, Size: 9}}, "graded P.java, the one that is in no archive, and not z.zip/P.java"},
		{"", []Version{{Path: "src"}, {Path: "llvm/x", Size: 9}}, "graded src, the nearest to the top, and not llvm/x"},
		{"PA1", []Version{{Path: "x/pa1/src"}, {Path: "x/pa2/src", Modified: later}}, "graded x/pa1/src, as --prefer says, and not x/pa2/src"},
	} {
		for i := range c.all {
			c.all[i].Shown = c.all[i].Path
		}
		if _, note := Choose(c.all, c.preferred); note != c.want {
			t.Errorf("got %q, want %q", note, c.want)
		}
	}
}
