//go:build linux && (amd64 || arm64)

package sandbox

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"syscall"

	ll "github.com/landlock-lsm/go-landlock/landlock/syscall"
	"golang.org/x/sys/unix"
)

// A process can confine only itself. So we start our own program again, under another name, as a helper:
//
//	minijava-sandbox /usr/bin/make make clean
//
// That confines itself, and then becomes make.
const (
	ownProgram = "/proc/self/exe"
	helperName = "minijava-sandbox"
)

// The helper gets two files after the three standard ones.
const (
	rulesDescriptor   = 3
	failureDescriptor = 4 // a pipe, which closes empty if the command has started
)

func startConfined(command *exec.Cmd, rules *os.File) error {
	failures, theirEnd, err := os.Pipe()
	if err != nil {
		return err
	}
	defer failures.Close()
	command.Args = append([]string{helperName, command.Path}, command.Args...)
	command.Path = ownProgram
	command.ExtraFiles = []*os.File{rules, theirEnd}
	err = command.Start()
	theirEnd.Close()
	if err != nil {
		return err
	}
	if failure, _ := io.ReadAll(failures); len(failure) > 0 {
		_ = command.Wait() // It has said what went wrong.
		return errors.New(string(failure))
	}
	return nil
}

// RunIfHelper must be the first call in main. In a process that a [Box] has started, it does not return.
func RunIfHelper() {
	if len(os.Args) < 3 || os.Args[0] != helperName {
		return
	}
	runtime.LockOSThread() // Only this thread is confined, and only this one lives on in the command.
	syscall.CloseOnExec(rulesDescriptor)
	syscall.CloseOnExec(failureDescriptor)
	err := confineThread()
	if err == nil {
		err = syscall.Exec(os.Args[1], os.Args[2:], os.Environ())
	}
	fmt.Fprint(os.NewFile(failureDescriptor, "failure"), err)
	os.Exit(1)
}

func confineThread() error {
	var noCapabilities [2]unix.CapUserData // Root would have some that no other guard covers.
	err := errors.Join(
		unix.Setrlimit(unix.RLIMIT_CORE, &unix.Rlimit{}),
		lowerLimit(unix.RLIMIT_FSIZE, mostFileBytes),
		unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0),
		unix.Capset(&unix.CapUserHeader{Version: unix.LINUX_CAPABILITY_VERSION_3}, &noCapabilities[0]),
		ll.LandlockRestrictSelf(rulesDescriptor, 0),
		installFilter(),
	)
	if err != nil {
		return fmt.Errorf("the sandbox failed: %w", err)
	}
	return nil
}

func lowerLimit(resource int, most uint64) error {
	var limit unix.Rlimit
	if err := unix.Getrlimit(resource, &limit); err != nil {
		return err
	}
	return unix.Setrlimit(resource, &unix.Rlimit{Cur: min(limit.Cur, most), Max: min(limit.Max, most)})
}
