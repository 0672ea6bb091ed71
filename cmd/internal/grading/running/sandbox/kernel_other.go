//go:build !linux || !(amd64 || arm64)

package sandbox

import (
	"errors"
	"os"
	"os/exec"
)

// Here [New] always fails, so there is never a box to call the rest of this file.
var errUnsupported = errors.New("it needs Linux on amd64 or arm64")

type kernel struct{}

func findKernel() (kernel, error) { return kernel{}, errUnsupported }

func (kernel) warnings() []string { return nil }

func (kernel) newRules(_, _ []string, _ string) (*os.File, error) { return nil, errUnsupported }

type launcher struct{}

func startLauncher(*os.File, *exec.Cmd) (*launcher, error) { return nil, errUnsupported }

func (*launcher) start(*exec.Cmd) (*os.Process, error) { return nil, errUnsupported }

func (*launcher) session() int { return 0 }

func (*launcher) stop() {}

func membersOf(int) []member { return nil }

func endSession(int) {}

func killGroup(int) {}

func wroteTooMuch(*os.ProcessState) bool { return false }

// RunIfHelper does nothing on this system.
func RunIfHelper() {}
