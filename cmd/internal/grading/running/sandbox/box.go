package sandbox

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"time"
)

// Folders are those that the commands in one box can write in.
type Folders struct {
	Home, Temp, Project string
	// Shared is where we put files for the commands while they run. So that they cannot
	// lead us astray there, they can make only plain files and folders in it, and no links.
	Shared string
}

func (f Folders) own() []string { return []string{f.Home, f.Temp, f.Project} }

func (f Folders) all() []string { return append(f.own(), f.Shared) }

// A Box is the sandbox of one submission. A nil *Box confines nothing. It is safe for concurrent use.
type Box struct {
	sandbox *Sandbox
	folders Folders
	rules   *os.File // as the kernel holds them
	closed  chan struct{}
	watcher sync.WaitGroup

	mutex    sync.Mutex
	launcher *launcher // nil before the first command
	notes    map[string]bool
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
		closed: make(chan struct{}), notes: map[string]bool{},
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

// Close ends all that runs in the box. It returns a note for each limit that they ran into.
func (b *Box) Close() (notes []string) {
	if b == nil {
		return nil
	}
	close(b.closed)
	b.watcher.Wait()
	if b.launcher != nil {
		b.launcher.stop()
	}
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

// Start starts a command whose streams are files, in a process group of its own. Wait for the process, and not for the command.
func (b *Box) Start(command *exec.Cmd) (_ *os.Process, err error) {
	switch {
	case b == nil:
		err = command.Start()
		return command.Process, err
	case command.Err != nil: // It is not on the PATH.
		return nil, command.Err
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.launcher == nil {
		if b.launcher, err = startLauncher(b.rules, command); err != nil {
			return nil, err
		}
	}
	return b.launcher.start(command)
}

// NoteEnding looks at how a command has ended, for a sign that it ran into a limit.
func (b *Box) NoteEnding(ended *os.ProcessState) {
	if b != nil && wroteTooMuch(ended) {
		b.noteLargeFile()
	}
}

// EndProcesses ends whatever the commands so far have left running.
func (b *Box) EndProcesses() {
	if session, isStarted := b.session(); isStarted {
		endSession(session)
	}
}

func (b *Box) session() (session int, isStarted bool) {
	if b == nil {
		return 0, false
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.launcher == nil {
		return 0, false
	}
	return b.launcher.session(), true
}
