package submissions

import (
	"io"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
)

// Fingerprint sums up the names and contents of the files. It is the same for a download and its unzipped folder.
func (s Submission) Fingerprint() string {
	sum := files.NewFingerprint()
	left := int64(mostBytes) // What is larger is not graded anyway.
	byName := func(a, b entry) int { return strings.Compare(a.name, b.name) }
	for _, e := range slices.SortedFunc(slices.Values(s.entries), byName) {
		if !e.mode.IsRegular() {
			continue
		}
		sum.Add(e.name)
		if in, err := e.open(); err == nil {
			left -= sum.AddFrom(io.LimitReader(in, left))
			in.Close()
		}
	}
	return sum.String()
}
