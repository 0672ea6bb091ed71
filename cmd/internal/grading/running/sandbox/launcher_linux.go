//go:build linux && (amd64 || arm64)

package sandbox

import (
	"bytes"
	"encoding/gob"
	"errors"
	"net"
	"os"
	"os/exec"
	"strconv"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// A launcher starts the commands of one box.
//
// A process can confine only itself, and its children inherit that. So we run our own program
// again under another name, and that confines itself; see helper_linux.go. We then send it each
// command with its three streams, and it answers with the number of the new process. That
// costs far less than a helper for each test. All that it starts stays in its session.
type launcher struct {
	helper     *exec.Cmd
	connection *net.UnixConn
}

const (
	ownProgram = "/proc/self/exe"
	helperName = "minijava-sandbox"
)

// A request is a command to start.
type request struct {
	Path, Folder    string
	Args, Variables []string
}

// startLauncher takes the user, if any, from a command that it is to start.
func startLauncher(rules *os.File, first *exec.Cmd) (*launcher, error) {
	ends, err := unix.Socketpair(unix.AF_UNIX, unix.SOCK_SEQPACKET|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	theirEnd := os.NewFile(uintptr(ends[1]), "requests")
	defer theirEnd.Close()
	connection, err := connectionOf(ends[0])
	if err != nil {
		return nil, err
	}
	helper := &exec.Cmd{
		Path: ownProgram, Args: []string{helperName}, Dir: "/", Env: []string{"GOMAXPROCS=1"},
		ExtraFiles:  []*os.File{rules, theirEnd},
		SysProcAttr: &syscall.SysProcAttr{Setsid: true, Credential: first.SysProcAttr.Credential},
	}
	if err := helper.Start(); err != nil {
		return nil, errors.Join(err, connection.Close())
	}
	return &launcher{helper, connection}, nil
}

func connectionOf(descriptor int) (*net.UnixConn, error) {
	file := os.NewFile(uintptr(descriptor), "requests")
	defer file.Close()
	connection, err := net.FileConn(file)
	local, _ := connection.(*net.UnixConn)
	return local, err
}

// start takes a command whose streams are files. It is not safe for concurrent use.
func (l *launcher) start(command *exec.Cmd) (*os.Process, error) {
	input, hasInput := command.Stdin.(*os.File)
	if !hasInput {
		var err error
		if input, err = os.Open(os.DevNull); err != nil {
			return nil, err
		}
		defer input.Close()
	}
	output, _ := command.Stdout.(*os.File)
	errorOutput, _ := command.Stderr.(*os.File)
	answer, err := l.ask(request{command.Path, command.Dir, command.Args, command.Environ()}, input, output, errorOutput)
	if err != nil {
		_ = l.connection.Close() // A late answer must not pass for that to the next request.
		return nil, errors.New("the sandbox's helper has been stopped")
	}
	pid, err := strconv.Atoi(answer)
	if err != nil {
		return nil, errors.New(answer)
	}
	return os.FindProcess(pid)
}

func (l *launcher) ask(r request, streams ...*os.File) (string, error) {
	const patience, longestAnswer = 30 * time.Second, 1 << 10
	var descriptors []int
	for _, stream := range streams {
		descriptors = append(descriptors, int(stream.Fd()))
	}
	var message bytes.Buffer
	if err := errors.Join(gob.NewEncoder(&message).Encode(r), l.connection.SetDeadline(time.Now().Add(patience))); err != nil {
		return "", err
	}
	if _, _, err := l.connection.WriteMsgUnix(message.Bytes(), unix.UnixRights(descriptors...), nil); err != nil {
		return "", err
	}
	answer := make([]byte, longestAnswer)
	n, err := l.connection.Read(answer)
	return string(answer[:n]), err
}

func (l *launcher) session() int { return l.helper.Process.Pid }

func (l *launcher) stop() {
	endSession(l.session())
	_ = l.connection.Close()
	_ = l.helper.Process.Kill()
	_ = l.helper.Wait() // Only now can another process get its number, which is the session's too.
}
