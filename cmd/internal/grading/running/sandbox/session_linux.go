//go:build linux && (amd64 || arm64)

package sandbox

import (
	"fmt"
	"os"
	"strconv"
	"syscall"

	"golang.org/x/sys/unix"
)

// membersOf returns the processes of a session, but for its leader.
func membersOf(session int) (members []member) {
	entries, _ := os.ReadDir("/proc") // See findKernel.
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil || pid == session {
			continue
		}
		if its, err := unix.Getsid(pid); err != nil || its != session {
			continue
		}
		if group, err := unix.Getpgid(pid); err == nil {
			members = append(members, member{pid: pid, group: group, bytes: residentBytes(pid)})
		}
	}
	return members
}

// residentBytes returns 0 for a process that has ended.
func residentBytes(pid int) int64 {
	text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/statm", pid))
	var reservedPages, residentPages int64
	_, _ = fmt.Sscan(string(text), &reservedPages, &residentPages)
	return residentPages * int64(os.Getpagesize())
}

func killGroup(group int) { _ = syscall.Kill(-group, syscall.SIGKILL) }

// endSession ends all but the leader, unless a process has joined the leader's group.
func endSession(session int) {
	const mostRounds = 20 // They may be forking meanwhile.
	isEnded := map[int]bool{}
	for range mostRounds {
		before := len(isEnded)
		for _, m := range membersOf(session) {
			killGroup(m.group)
			_ = syscall.Kill(m.pid, syscall.SIGKILL) // It may have moved to another group.
			isEnded[m.pid] = true
		}
		if len(isEnded) == before {
			return
		}
	}
}

// wroteTooMuch also knows the exit code of a shell whose command did.
func wroteTooMuch(ended *os.ProcessState) bool {
	status, _ := ended.Sys().(syscall.WaitStatus)
	return status.Signal() == syscall.SIGXFSZ || status.ExitStatus() == 128+int(syscall.SIGXFSZ)
}
