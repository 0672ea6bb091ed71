//go:build linux && (amd64 || arm64)

package sandbox

import (
	"fmt"
	"os"
	"strconv"
	"syscall"
)

// usageOf adds up the processes of each of some groups.
func usageOf(groups map[int]bool) map[int]usage {
	if len(groups) == 0 {
		return nil
	}
	usages := map[int]usage{}
	entries, _ := os.ReadDir("/proc") // See findKernel.
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		if group, err := syscall.Getpgid(pid); err == nil && groups[group] {
			usages[group] = usage{bytes: usages[group].bytes + residentBytes(pid), processes: usages[group].processes + 1}
		}
	}
	return usages
}

// residentBytes returns 0 for a process that has ended meanwhile.
func residentBytes(pid int) int64 {
	text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/statm", pid))
	var reservedPages, residentPages int64
	_, _ = fmt.Sscan(string(text), &reservedPages, &residentPages)
	return residentPages * int64(os.Getpagesize())
}

func killGroup(group int) { _ = syscall.Kill(-group, syscall.SIGKILL) }

// wroteTooMuch also knows the exit code of a shell whose command did.
func wroteTooMuch(ended *os.ProcessState) bool {
	status, _ := ended.Sys().(syscall.WaitStatus)
	return status.Signal() == syscall.SIGXFSZ || status.ExitStatus() == 128+int(syscall.SIGXFSZ)
}
