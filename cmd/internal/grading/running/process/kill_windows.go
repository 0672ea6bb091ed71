package process

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

func startOwnGroup(command *exec.Cmd) {
	command.SysProcAttr = &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP}
}

func killGroup(leader *os.Process) {
	_ = exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(leader.Pid)).Run()
	_ = leader.Kill()
}

// Windows finds a process's children only while it lives, so this can do nothing.
func killLeftovers(*os.Process) {}

// KillMarked does nothing on Windows.
func KillMarked(string) {}

// Shell returns the command that has the system's shell run a line.
func Shell(line string) []string { return []string{"cmd", "/C", line} }
