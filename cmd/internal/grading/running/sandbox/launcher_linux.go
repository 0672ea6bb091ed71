//go:build linux && (amd64 || arm64)

package sandbox

import (
	"errors"
	"net"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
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
	path, folder    string
	args, variables []string
}

// encoded puts a NUL between the texts, since none of them can hold one. The first is the number of arguments.
func (r request) encoded() []byte {
	head := []string{strconv.Itoa(len(r.args)), r.path, r.folder}
	return []byte(strings.Join(slices.Concat(head, r.args, r.variables), "\x00"))
}

func decodeRequest(message []byte) request {
	texts := strings.Split(string(message), "\x00")
	count, _ := strconv.Atoi(texts[0]) // Only minijava can send one.
	head, rest := texts[:3], texts[3:]
	return request{path: head[1], folder: head[2], args: rest[:count], variables: rest[count:]}
}

// startLauncher takes the user, if any, from a command that it is to start.
func startLauncher(rules *os.File, first *exec.Cmd) (*launcher, error) {
	ends, err := unix.Socketpair(unix.AF_UNIX, unix.SOCK_SEQPACKET|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	theirEnd := os.NewFile(uintptr(ends[1]), "requests")
	defer theirEnd.Close()
	ourEnd := os.NewFile(uintptr(ends[0]), "requests")
	defer ourEnd.Close()
	connection, err := net.FileConn(ourEnd)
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
	return &launcher{helper, connection.(*net.UnixConn)}, nil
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
	if err := l.connection.SetDeadline(time.Now().Add(patience)); err != nil {
		return "", err
	}
	if _, _, err := l.connection.WriteMsgUnix(r.encoded(), unix.UnixRights(descriptors...), nil); err != nil {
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
