//go:build unix

package process

import (
	"bytes"
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

func startOwnGroup(command *exec.Cmd) { command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func killGroup(leader *os.Process) {
	_ = leader.Kill() // It may have moved to another group.
	killLeftovers(leader)
}

func killLeftovers(leader *os.Process) { _ = syscall.Kill(-leader.Pid, syscall.SIGKILL) }

// KillMarked ends the processes that left their group, but still carry the marker
// of something in or below folder. It finds none on a system without /proc.
func KillMarked(folder string) {
	mark := []byte(marker + "=" + folder + "/")
	for found, rounds := true, 0; found && rounds < 20; rounds++ { // They may be forking meanwhile.
		found = false
		entries, _ := os.ReadDir("/proc")
		for _, entry := range entries {
			pid, err := strconv.Atoi(entry.Name())
			if err != nil {
				continue
			}
			if environment, _ := os.ReadFile("/proc/" + entry.Name() + "/environ"); bytes.Contains(environment, mark) {
				found = syscall.Kill(pid, syscall.SIGKILL) == nil || found
			}
		}
	}
}

// Shell returns the command that has the system's shell run a line.
func Shell(line string) []string { return []string{"sh", "-c", line} }
