package main

import (
	"errors"
	"io"
	"os"
	"strings"
	"unsafe"

	"minijava/syntax"
)

var (
	errTooLarge = errors.New("the source is larger than the limit of 256 MiB")
	errShrank   = errors.New("it shrank while it was being read")
)

// readAll reads a file into one buffer, which becomes the string. A stream, whose
// size is 0, is read in pieces and copied once.
func readAll(file *os.File, size int64) (string, error) {
	const smallestPiece, largestPiece = 4 << 10, 1 << 20
	var pieces []string
	total := 0
	// The spare byte shows the end, or that there is more.
	for room := size + 1; size <= syntax.MaxSourceSize && total <= syntax.MaxSourceSize; room = min(2*room+smallestPiece, largestPiece) {
		piece := make([]byte, room)
		n, err := io.ReadFull(file, piece)
		pieces, total = append(pieces, asString(piece[:n])), total+n
		switch {
		case err == nil || total > syntax.MaxSourceSize:
		case !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF):
			return "", err
		case int64(total) < size && sizeOf(file) < size:
			return "", errShrank
		default:
			return strings.Join(pieces, ""), nil
		}
	}
	return "", errTooLarge
}

// sizeOf returns the size of a regular file, and 0 for anything else.
func sizeOf(file *os.File) int64 {
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return 0
	}
	return info.Size()
}

// asString saves a copy. The bytes must not be written to afterwards.
func asString(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }
