package files

import (
	"runtime/debug"
	"sync"
	"sync/atomic"

	"minijava/syntax"
)

const largeFile = 1 << 20 // Below this, copying a file is quicker than mapping it.

// AllParts maps a large file, has split cut its contents into parts, and reports
// whether accept, which is run on all of them at once, holds for each. Neither may
// keep the text. The answer is false for a file that is small or cannot be mapped.
func (f *File) AllParts(split func(string) []string, accept func(string) bool) (bool, error) {
	if f.size < largeFile || f.size > syntax.MaxSourceSize || f.isStdin { // which may have been read from already
		return false, nil
	}
	mapped, unmap, ok := mapFile(f.file, int(f.size))
	if !ok {
		return false, nil
	}
	defer unmap()
	var parts []string
	var hasFailed atomic.Bool
	guard(&hasFailed, func() { parts = split(asString(mapped)) })
	var running sync.WaitGroup
	for _, part := range parts {
		running.Go(func() {
			guard(&hasFailed, func() {
				if !accept(part) {
					hasFailed.Store(true)
				}
			})
		})
	}
	running.Wait()
	if sizeOf(f.file) < f.size {
		return false, errShrank
	}
	return len(parts) > 0 && !hasFailed.Load(), nil
}

// guard survives reading a mapped page that is no longer in the file.
func guard(hasFailed *atomic.Bool, read func()) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if recover() != nil {
			hasFailed.Store(true) // If it was a bug instead, the ordinary way reports it.
		}
	}()
	read()
}
