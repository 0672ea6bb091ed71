package sandbox

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// The limits besides that on memory.
const (
	mostFileBytes = 256 << 20
	mostBoxBytes  = 2 << 30
	mostProcesses = 1000
)

// every runs a check until the box is closed.
func (b *Box) every(pause time.Duration, check func()) {
	b.watcher.Go(func() {
		for {
			select {
			case <-b.closed:
				return
			case <-time.After(pause):
				check()
			}
		}
	})
}

func (b *Box) note(note string) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.notes[note] = true
}

func (b *Box) noteLargeFile() {
	b.note(fmt.Sprintf("it wrote a file up to the sandbox's limit of %d MiB", mostFileBytes>>20))
}

// A member is a process in a box. A command and its children are one group.
type member struct {
	pid, group int
	bytes      int64
}

// checkMemory measures what is in use, where a limit of the kernel's would count what is merely
// reserved. The JVM, Go and C's sanitisers reserve far more than they use, and would not start.
func (b *Box) checkMemory() {
	session, isStarted := b.session()
	if !isStarted {
		return
	}
	hasEnded := func(m member) bool { return m.bytes == 0 } // In a container, nobody may be there to clear those away.
	members := slices.DeleteFunc(membersOf(session), hasEnded)
	if len(members) > mostProcesses {
		b.note(fmt.Sprintf("it was stopped at the sandbox's limit of %d processes", mostProcesses))
		endSession(session)
	}
	bytesOf := map[int]int64{}
	for _, m := range members {
		bytesOf[m.group] += m.bytes
	}
	for group, bytes := range bytesOf {
		if bytes > b.sandbox.mostMemory {
			b.note(fmt.Sprintf("it was stopped at the sandbox's limit of %d MiB of memory (see --memory)", b.sandbox.mostMemory>>20))
			killGroup(group)
		}
	}
}

func (b *Box) checkFiles() (isFull bool) {
	const smallestFile = 4 << 10 // on disk, so that a flood of empty files counts too
	var total int64
	for _, folder := range b.folders.all() {
		_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
			if info, err := os.Lstat(path); err == nil {
				total += max(info.Size(), smallestFile)
				if info.Size() >= mostFileBytes {
					b.noteLargeFile()
				}
			}
			return nil
		})
	}
	if total > mostBoxBytes {
		b.note(fmt.Sprintf("it was stopped at the sandbox's limit of %d GiB for all its files", mostBoxBytes>>30))
	}
	return total > mostBoxBytes
}
