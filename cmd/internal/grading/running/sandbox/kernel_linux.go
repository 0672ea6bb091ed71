//go:build linux && (amd64 || arm64)

package sandbox

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/landlock-lsm/go-landlock/landlock"
	ll "github.com/landlock-lsm/go-landlock/landlock/syscall"
	"golang.org/x/sys/unix"
)

// A kernel is the most that Landlock can guard on this system.
type kernel struct{ config landlock.Config }

// findKernel tries the versions in turn. The library's "best effort" is of no use here, since it may guard nothing.
func findKernel() (kernel, error) {
	if _, err := unix.PrctlRetInt(unix.PR_GET_SECCOMP, 0, 0, 0, 0); err != nil {
		return kernel{}, errors.New("this kernel has no seccomp")
	}
	if _, err := os.Stat(ownProgram); err != nil {
		return kernel{}, errors.New("this system has no /proc")
	}
	versions := []landlock.Config{ // Those that are left out guard no more than the next.
		landlock.V10, landlock.V9, landlock.V6, landlock.V5, landlock.V4, landlock.V3, landlock.V2, landlock.V1,
	}
	for _, config := range versions {
		if rules, _, err := config.NewRulesetFD(); err == nil {
			return kernel{config}, unix.Close(rules)
		}
	}
	return kernel{}, errors.New("this kernel has no Landlock, or has it turned off")
}

func (k kernel) guards(access landlock.AccessFSSet) bool { return k.config.HandledAccessFS&access != 0 }

// warnings names each part that is missing. The network is not among them, since seccomp guards that.
func (k kernel) warnings() (warnings []string) {
	if !k.guards(ll.AccessFSRefer) {
		warnings = append(warnings, "in this kernel's sandbox a build cannot move a file to another folder; that needs Linux 5.19")
	}
	if !k.guards(ll.AccessFSTruncate) {
		warnings = append(warnings, "this kernel's sandbox cannot keep students' code from truncating your files; that needs Linux 6.2")
	}
	if k.config.Scoped&ll.ScopeSignal == 0 {
		warnings = append(warnings,
			"this kernel's sandbox cannot keep students' code from sending signals to your processes; that needs Linux 6.12")
	}
	return warnings
}

// The rights that the kinds of path get, as far as the kernel knows them.
const (
	reading      = ll.AccessFSExecute | ll.AccessFSReadFile | ll.AccessFSReadDir
	plainWriting = reading | ll.AccessFSWriteFile | ll.AccessFSTruncate |
		ll.AccessFSMakeReg | ll.AccessFSMakeDir | ll.AccessFSRemoveFile | ll.AccessFSRemoveDir
	writing = plainWriting | ll.AccessFSMakeSym | ll.AccessFSMakeFifo | ll.AccessFSMakeSock | ll.AccessFSRefer

	ofAFile = ll.AccessFSExecute | ll.AccessFSReadFile | ll.AccessFSWriteFile | ll.AccessFSTruncate
)

// newRules returns a set of rules that is not in force yet. See [Folders] for the shared folder.
func (k kernel) newRules(readable, writable []string, shared string) (*os.File, error) {
	rules := slices.Concat(k.grant(reading, readable...), k.grant(writing, writable...), k.grant(plainWriting, shared))
	descriptor, _, err := k.config.NewRulesetFD(rules...)
	if err != nil {
		return nil, fmt.Errorf("landlock: %w", err)
	}
	return os.NewFile(uintptr(descriptor), "rules"), nil
}

// grant passes over the paths that we cannot reach ourselves.
func (k kernel) grant(rights landlock.AccessFSSet, paths ...string) (rules []landlock.Rule) {
	rights &= k.config.HandledAccessFS
	for _, path := range paths {
		switch info, err := os.Stat(path); {
		case err != nil:
		case info.IsDir():
			rules = append(rules, landlock.PathAccess(rights, path).IgnoreIfMissing())
		default:
			rules = append(rules, landlock.PathAccess(rights&ofAFile, path).IgnoreIfMissing())
		}
	}
	return rules
}
