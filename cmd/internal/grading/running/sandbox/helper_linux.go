//go:build linux && (amd64 || arm64)

package sandbox

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"runtime"
	"strconv"
	"syscall"

	ll "github.com/landlock-lsm/go-landlock/landlock/syscall"
	"golang.org/x/sys/unix"
)

// The helper gets two files after the three standard ones.
const (
	rulesDescriptor    = 3
	requestsDescriptor = 4
)

// RunIfHelper must be the first call in main. In the process of a [launcher], it does not return.
func RunIfHelper() {
	if len(os.Args) != 1 || os.Args[0] != helperName {
		return
	}
	runtime.LockOSThread() // Only this thread is confined, and so only this one may start commands.
	failure := confine()
	buffer := make([]byte, 1<<20)
	for {
		r, streams, err := receive(buffer)
		if err != nil { // minijava has ended, and may have been killed before it could end the commands.
			endSession(os.Getpid())
			os.Exit(0)
		}
		answer := fmt.Sprint("the sandbox failed: ", failure)
		if failure == nil {
			answer = launch(r, streams)
		}
		_, _ = unix.Write(requestsDescriptor, []byte(answer)) // An error here comes again with the next request.
	}
}

func confine() error {
	var noCapabilities [2]unix.CapUserData // Root would have some that no other guard covers.
	return errors.Join(
		unix.Prctl(unix.PR_SET_DUMPABLE, 0, 0, 0, 0), // so that no command can look into the helper, or steer it
		unix.Setrlimit(unix.RLIMIT_CORE, &unix.Rlimit{}),
		lowerLimit(unix.RLIMIT_FSIZE, mostFileBytes),
		unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0),
		unix.Capset(&unix.CapUserHeader{Version: unix.LINUX_CAPABILITY_VERSION_3}, &noCapabilities[0]),
		ll.LandlockRestrictSelf(rulesDescriptor, 0),
		// Landlock does not guard a file that is open already, as one that a shell has passed to minijava.
		unix.CloseRange(rulesDescriptor, math.MaxUint32, unix.CLOSE_RANGE_CLOEXEC),
		installFilter(),
	)
}

func lowerLimit(resource int, most uint64) error {
	var limit unix.Rlimit
	if err := unix.Getrlimit(resource, &limit); err != nil {
		return err
	}
	return unix.Setrlimit(resource, &unix.Rlimit{Cur: min(limit.Cur, most), Max: min(limit.Max, most)})
}

func receive(buffer []byte) (r request, streams []int, err error) {
	const roomForStreams = 64
	attachment := make([]byte, roomForStreams)
	size, attachmentSize, _, _, err := unix.Recvmsg(requestsDescriptor, buffer, attachment, unix.MSG_CMSG_CLOEXEC)
	if err != nil {
		return r, nil, err
	}
	parts, err := unix.ParseSocketControlMessage(attachment[:attachmentSize])
	if err != nil || len(parts) != 1 {
		return r, nil, io.ErrUnexpectedEOF
	}
	streams, err = unix.ParseUnixRights(&parts[0])
	return decodeRequest(buffer[:size]), streams, err
}

// launch returns the number of the new process, or why there is none.
func launch(r request, streams []int) string {
	attributes := syscall.ProcAttr{
		Dir: r.folder, Env: r.variables,
		// With CLONE_PARENT it is minijava's child and not the helper's, so minijava can wait for it as for any other.
		Sys: &syscall.SysProcAttr{Setpgid: true, Cloneflags: unix.CLONE_PARENT},
	}
	for _, stream := range streams {
		attributes.Files = append(attributes.Files, uintptr(stream))
	}
	pid, err := syscall.ForkExec(r.path, r.args, &attributes)
	for _, stream := range streams {
		_ = unix.Close(stream)
	}
	if err != nil {
		return err.Error()
	}
	return strconv.Itoa(pid)
}
