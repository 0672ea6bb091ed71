package tests

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestCourse(t *testing.T) {
	t.Parallel()
	folder := course(t)
	for _, dialect := range []string{"--dialect=minijava", "--dialect=comp520"} {
		for _, path := range glob(t, folder, "*", "*.java") {
			want := 0
			if strings.HasPrefix(filepath.Base(path), "fail") {
				want = 4
			}
			if _, code := minijava(dialect, path); code != want {
				t.Errorf("%s %s exits with %d, want %d", dialect, path, code, want)
			}
		}
		for _, path := range glob(t, folder, "*", "*.java.out") {
			tree, _ := minijava("ast", dialect, strings.TrimSuffix(path, ".out"))
			if diff := cmp.Diff(read(t, path), tree); diff != "" {
				t.Errorf("%s %s (-want +got):\n%s", dialect, path, diff)
			}
		}
	}
}
