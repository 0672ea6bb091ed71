package grade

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

// Windows finds a process's children only while it lives, so these two can do nothing.

func killLeftovers(*os.Process) {}
func killMarked(string)         {}
