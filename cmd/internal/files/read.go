package files

import (
	"errors"
	"io"
	"os"
	"strings"
	"unsafe"

	"minijava/syntax"
)

// ErrTooLarge is returned for an input past the limit on a source's size.
var ErrTooLarge = errors.New("the source is larger than the limit of 256 MiB")

var errShrank = errors.New("it shrank while it was being read")

// A File is an open input.
type File struct {
	file    *os.File
	size    int64 // when it was opened; 0 for a stream
	isStdin bool
}

// Open opens the input, which may be stdin.
func (in Input) Open(stdin *os.File) (*File, error) {
	switch {
	case in.err != nil:
		return nil, in.err
	case in.Path == StandardInput:
		return &File{stdin, sizeOf(stdin), true}, nil
	}
	file, err := os.Open(in.Path)
	if err != nil {
		return nil, err
	}
	return &File{file: file, size: sizeOf(file)}, nil
}

// Close closes any file but standard input.
func (f *File) Close() {
	if !f.isStdin {
		f.file.Close()
	}
}

// Read returns the contents of the input, as they were saved.
func (in Input) Read(stdin *os.File) (string, error) {
	file, err := in.Open(stdin)
	if err != nil {
		return "", err
	}
	defer file.Close()
	return file.ReadAll()
}

// ReadAll reads the file into one buffer, which becomes the string. A stream, whose
// size is 0, is read in pieces and copied once.
func (f *File) ReadAll() (string, error) {
	file := f.file
	size := f.size
	const smallestPiece, largestPiece = 4 << 10, 1 << 20
	var pieces []string
	total := 0
	// The spare byte shows the end, or that there is more.
	for room := size + 1; max(size, int64(total)) <= syntax.MaxSourceSize; room = min(2*room+smallestPiece, largestPiece) {
		piece := make([]byte, room)
		n, err := io.ReadFull(file, piece)
		pieces = append(pieces, asString(piece[:n]))
		total += n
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
	return "", ErrTooLarge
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
