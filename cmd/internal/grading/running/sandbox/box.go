package sandbox

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// The limits besides that on memory.
const (
	mostFileBytes = 256 << 20
	mostBoxBytes  = 2 << 30
	mostProcesses = 1000 // of one command
)

// Folders are those that the commands in one box can write in.
type Folders struct {
	Home, Temp string
	Project    string // "" for none
	// Shared is where we put files for the commands while they run. So that they cannot
	// lead us astray there, they can make only plain files and folders in it, and no links.
	Shared string
}

func (f Folders) own() []string {
	return slices.DeleteFunc([]string{f.Home, f.Temp, f.Project}, func(folder string) bool { return folder == "" })
}

func (f Folders) all() []string { return append(f.own(), f.Shared) }

// A Box is the sandbox of one submission. A nil *Box confines nothing. It is safe for concurrent use.
type Box struct {
	sandbox *Sandbox
	folders Folders
	rules   *os.File // as the kernel holds them
	closed  chan struct{}
	watcher sync.WaitGroup

	mutex  sync.Mutex
	groups map[int]bool // of the commands that are running
	notes  map[string]bool
}

// Open returns a box for some folders. If those fill up, it calls whenFull. With nil for that, they are not measured.
func (s *Sandbox) Open(folders Folders, whenFull func()) (*Box, error) {
	if s == nil {
		return nil, nil
	}
	rules, err := s.kernel.newRules(s.readable, slices.Concat(s.writable, writableDevices, folders.own()), folders.Shared)
	if err != nil {
		return nil, fmt.Errorf("cannot set up the sandbox: %w", err)
	}
	b := &Box{
		sandbox: s, folders: folders, rules: rules,
		closed: make(chan struct{}), groups: map[int]bool{}, notes: map[string]bool{},
	}
	b.every(100*time.Millisecond, b.checkMemory)
	if whenFull != nil {
		b.every(time.Second, func() {
			if b.checkFiles() {
				whenFull()
			}
		})
	}
	return b, nil
}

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

// Close is for when all its commands have ended. It returns a note for each limit that they ran into.
func (b *Box) Close() (notes []string) {
	if b == nil {
		return nil
	}
	close(b.closed)
	b.watcher.Wait()
	b.rules.Close()
	b.checkFiles()
	return slices.Sorted(maps.Keys(b.notes))
}

// javaOptions are needed since a JVM goes by neither HOME nor TMPDIR.
func (b *Box) javaOptions() string {
	options := fmt.Sprintf(`-XX:-UsePerfData "-Duser.home=%s" "-Djava.io.tmpdir=%s"`, b.folders.Home, b.folders.Temp)
	return strings.TrimSpace(options + " " + b.sandbox.Getenv("JAVA_TOOL_OPTIONS"))
}

// Environment returns the variables that a command starts with. Of two with one name, the later counts.
func (b *Box) Environment() []string {
	return slices.Concat(
		[]string{"HOME=" + b.folders.Home, "USER=student", "LOGNAME=student"},
		b.sandbox.variables,
		[]string{"JAVA_TOOL_OPTIONS=" + b.javaOptions()},
	)
}

// WithoutTraces takes the line out of some output that a JVM prints only because it is in the box.
func (b *Box) WithoutTraces(output string) string {
	if b == nil {
		return output
	}
	return strings.ReplaceAll(output, "Picked up JAVA_TOOL_OPTIONS: "+b.javaOptions()+"\n", "")
}

// Start starts a command, which must lead a process group of its own. Call [Box.Release] when that group has ended.
func (b *Box) Start(command *exec.Cmd) error {
	if b == nil {
		return command.Start()
	}
	if err := startConfined(command, b.rules); err != nil {
		return err
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.groups[command.Process.Pid] = true
	return nil
}

// Release stops watching a command that has ended.
func (b *Box) Release(ended *os.ProcessState) {
	if b == nil {
		return
	}
	if wroteTooMuch(ended) {
		b.noteLargeFile()
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	delete(b.groups, ended.Pid())
}

func (b *Box) note(note string) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.notes[note] = true
}

func (b *Box) noteLargeFile() {
	b.note(fmt.Sprintf("it wrote a file up to the sandbox's limit of %d MiB", mostFileBytes>>20))
}

// A usage is what one command takes, with its children.
type usage struct {
	bytes     int64
	processes int
}

// checkMemory measures what is in use, where a limit of the kernel's would count what is merely
// reserved. The JVM, Go and C's sanitisers reserve far more than they use, and would not start.
func (b *Box) checkMemory() {
	b.mutex.Lock()
	groups := maps.Clone(b.groups)
	b.mutex.Unlock()
	for group, used := range usageOf(groups) {
		switch {
		case used.processes > mostProcesses:
			b.note(fmt.Sprintf("it was stopped at the sandbox's limit of %d processes", mostProcesses))
		case used.bytes > b.sandbox.mostMemory:
			b.note(fmt.Sprintf("it was stopped at the sandbox's limit of %d MiB of memory (see --memory)", b.sandbox.mostMemory>>20))
		default:
			continue
		}
		killGroup(group)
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
