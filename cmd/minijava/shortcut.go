package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"sync"
	"sync/atomic"

	"minijava/parser"
	"minijava/syntax"
)

// A large file with nothing to report takes a shortcut, with the same parser: it
// is mapped instead of copied, and its classes are judged on all cores. Any
// diagnostic at all sends it the ordinary way, so the shortcut words nothing.

const largeFile = 1 << 20

// isSpotless reports whether the file is large, valid and free of warnings.
func isSpotless(file *os.File, size int64, options parser.Options) (bool, error) {
	if size < largeFile || size > syntax.MaxSourceSize || options.Trace != nil {
		return false, nil
	}
	mapped, unmap, ok := mapFile(file, int(size))
	if !ok {
		return false, nil
	}
	defer unmap()
	parts := []string{asString(mapped)}
	var doubt atomic.Bool
	if options.Dialect != syntax.Appel { // There only the first part would have a main class.
		guard(&doubt, func() { parts = splitAtClasses(parts[0], runtime.GOMAXPROCS(0)) })
	}
	options.MaxErrors = 1
	var running sync.WaitGroup
	for _, part := range parts {
		running.Go(func() {
			guard(&doubt, func() {
				result := parser.Parse("", part, options)
				// A part that had to be decoded may have been cut within a character.
				if len(result.Diagnostics) > 0 || !strings.HasSuffix(part, result.Source.Text()) {
					doubt.Store(true)
				}
			})
		})
	}
	running.Wait()
	if sizeOf(file) < size {
		return false, errShrank
	}
	return !doubt.Load(), nil
}

// guard survives reading a mapped page that is no longer in the file.
func guard(doubt *atomic.Bool, read func()) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if recover() != nil {
			doubt.Store(true) // If it was a bug instead, the ordinary way reports it.
		}
	}()
	read()
}

// splitAtClasses cuts text into at most n parts, before lines that start with
// "class". If every part is a program, so is the whole; a cut within a comment or
// a class only leaves a part invalid.
func splitAtClasses(text string, n int) []string {
	var parts []string
	for ; n > 1; n-- {
		share := len(text) / n
		further := strings.Index(text[share:min(len(text), share+largeFile)], "\nclass ")
		if further >= 0 {
			parts, text = append(parts, text[:share+further+1]), text[share+further+1:]
		}
	}
	return append(parts, text)
}
