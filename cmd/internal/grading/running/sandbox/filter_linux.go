//go:build linux && (amd64 || arm64)

package sandbox

import (
	"runtime"
	"unsafe"

	"golang.org/x/sys/unix"
)

// refusals are the system calls that get past Landlock, each with the error that it gives instead.
var refusals = []struct {
	call  uint32
	errno unix.Errno
}{
	// Landlock misses multipath TCP, and in most kernels UDP and the desktop's local sockets.
	{unix.SYS_SOCKET, unix.ENETDOWN},
	{unix.SYS_IO_URING_SETUP, unix.ENOSYS}, // It opens sockets too.
	// A keyring holds the user's logins.
	{unix.SYS_KEYCTL, unix.ENOSYS}, {unix.SYS_ADD_KEY, unix.ENOSYS}, {unix.SYS_REQUEST_KEY, unix.ENOSYS},
	// These share memory and messages with other processes.
	{unix.SYS_SHMGET, unix.ENOSYS}, {unix.SYS_SHMAT, unix.ENOSYS}, {unix.SYS_MSGGET, unix.ENOSYS},
	// This seems to succeed, but the process stays in the box's session. So all are measured, and all are ended.
	{unix.SYS_SETSID, 0},
}

// The kernel shows the filter a system call as a record, with these offsets.
const (
	callAt          = 0
	architectureAt  = 4
	firstArgumentAt = 16
)

// filter returns a program for the kernel, which decides on each system call.
func filter() []unix.SockFilter {
	const firstX32Call = 0x40000000
	architecture := uint32(unix.AUDIT_ARCH_X86_64)
	if runtime.GOARCH == "arm64" {
		architecture = unix.AUDIT_ARCH_AARCH64
	}
	program := []unix.SockFilter{
		// A 32-bit program has other numbers for the calls.
		load(architectureAt), skipIf(unix.BPF_JEQ, architecture), answer(unix.SECCOMP_RET_KILL_PROCESS),
		load(callAt), skipUnless(unix.BPF_JGE, firstX32Call), refuse(unix.ENOSYS),
	}
	for _, refusal := range refusals {
		program = append(program, skipUnless(unix.BPF_JEQ, refusal.call), refuse(refusal.errno))
	}
	// A process may set its own limits, which it calls those of process 0. It may not set ours.
	return append(program,
		skipIf(unix.BPF_JEQ, unix.SYS_PRLIMIT64), answer(unix.SECCOMP_RET_ALLOW),
		load(firstArgumentAt), skipIf(unix.BPF_JEQ, 0), refuse(unix.EPERM),
		answer(unix.SECCOMP_RET_ALLOW),
	)
}

func load(offset uint32) unix.SockFilter {
	return unix.SockFilter{Code: unix.BPF_LD | unix.BPF_W | unix.BPF_ABS, K: offset}
}

// skipIf skips the next instruction if what was loaded compares so with a value.
func skipIf(comparison uint16, value uint32) unix.SockFilter {
	return unix.SockFilter{Code: unix.BPF_JMP | comparison, K: value, Jt: 1}
}

func skipUnless(comparison uint16, value uint32) unix.SockFilter {
	return unix.SockFilter{Code: unix.BPF_JMP | comparison, K: value, Jf: 1}
}

func answer(action uint32) unix.SockFilter { return unix.SockFilter{Code: unix.BPF_RET, K: action} }

func refuse(errno unix.Errno) unix.SockFilter { return answer(unix.SECCOMP_RET_ERRNO | uint32(errno)) }

// installFilter puts the filter in force for this thread, and for all that it runs.
func installFilter() error {
	instructions := filter()
	program := unix.SockFprog{Len: uint16(len(instructions)), Filter: &instructions[0]}
	_, _, errno := unix.Syscall(unix.SYS_SECCOMP, unix.SECCOMP_SET_MODE_FILTER, 0, uintptr(unsafe.Pointer(&program)))
	if errno != 0 {
		return errno
	}
	return nil
}
