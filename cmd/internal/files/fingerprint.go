package files

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash"
	"io"
)

// A Fingerprint sums up some texts, to tell later whether any has changed. Gradebooks
// keep these sums, so the way that they are made must stay as it is.
type Fingerprint struct{ sum hash.Hash }

// NewFingerprint returns the fingerprint of some texts, to which more can be added.
func NewFingerprint(texts ...string) Fingerprint {
	f := Fingerprint{sha256.New()}
	f.Add(texts...)
	return f
}

// Add takes in more texts.
func (f Fingerprint) Add(texts ...string) {
	for _, text := range texts {
		fmt.Fprintf(f.sum, "%d:%s", len(text), text)
	}
}

// AddFrom takes in what can be read, and returns its size. A failure counts as a part of it.
func (f Fingerprint) AddFrom(r io.Reader) int64 {
	size, err := io.Copy(f.sum, r)
	fmt.Fprintf(f.sum, ":%d:%t", size, err == nil)
	return size
}

func (f Fingerprint) String() string {
	const bytesShown = 8
	return hex.EncodeToString(f.sum.Sum(nil)[:bytesShown])
}
