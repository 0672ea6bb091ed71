package main

import (
	"errors"
	"io"
	"os"
	"unsafe"

	"minijava/syntax"
)

var (
	errTooLarge = errors.New("the source is larger than the limit of 256 MiB")
	errShrank   = errors.New("it shrank while it was being read")
)

// readAll reads a file or a stream into one buffer, which becomes the string.
func readAll(file *os.File, size int64) (string, error) {
	if size > syntax.MaxSourceSize {
		return "", errTooLarge
	}
	const smallStream = 256 << 10
	buffer := make([]byte, size+1) // The spare byte shows the end, or that there is more.
	n, err := io.ReadFull(file, buffer)
	// Memory costs nothing until it is touched, so a stream soon gets room for the most it may need.
	for _, room := range []int{smallStream, syntax.MaxSourceSize + 1} {
		if err == nil && room > n {
			larger := make([]byte, room)
			copy(larger, buffer)
			var more int
			more, err = io.ReadFull(file, larger[n:])
			buffer, n = larger, n+more
		}
	}
	switch {
	case err == nil:
		return "", errTooLarge
	case !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF):
		return "", err
	case int64(n) < size && sizeOf(file) < size:
		return "", errShrank
	}
	return asString(buffer[:n]), nil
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
