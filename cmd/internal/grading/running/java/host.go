package java

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"minijava/cmd/internal/grading/running/process"
)

// Hosts keeps JVMs running for one program. See Host.java for their side. It is safe for concurrent use.
type Hosts struct {
	program *Program
	mutex   sync.Mutex
	idle    []*host
}

// ErrNoHost means that a JVM would not start as a host, so each run needs its own.
var ErrNoHost = errors.New("no JVM could be kept running")

// Hosts returns hosts for the program. None is started until it is needed.
func (p *Program) Hosts() *Hosts { return &Hosts{program: p} }

// Run does what [process.Run] would for a job that runs the program's [Program.Command].
func (h *Hosts) Run(ctx context.Context, job process.Job) (process.Result, error) {
	jvm, err := h.take(ctx)
	if err != nil {
		return process.Result{}, err
	}
	request := append([]string{job.Stdin}, job.Args[len(h.program.Command()):]...)
	_, _ = io.WriteString(jvm.requests, strings.Join(request, "\x00")+"\n") // If it has died, its answer says so.
	result, isReusable := jvm.answer(ctx, job.Timeout, job.MostOutput)
	if isReusable {
		h.mutex.Lock()
		defer h.mutex.Unlock()
		h.idle = append(h.idle, jvm)
	}
	return result, nil
}

func (h *Hosts) take(ctx context.Context) (*host, error) {
	h.mutex.Lock()
	if last := len(h.idle) - 1; last >= 0 {
		defer h.mutex.Unlock()
		jvm := h.idle[last]
		h.idle = h.idle[:last]
		return jvm, nil
	}
	h.mutex.Unlock()
	return h.program.startHost(ctx)
}

// Close ends the JVMs.
func (h *Hosts) Close() {
	for _, jvm := range h.idle {
		jvm.stop()
	}
	h.idle = nil
}

// A host is one JVM.
type host struct {
	mark     string
	requests *os.File
	pipes    [2]*os.File // its standard output and error
	streams  [2]*bufio.Reader
	kill     context.CancelFunc
	ended    chan process.Result
}

func (p *Program) startHost(ctx context.Context) (*host, error) {
	const longestStart = time.Minute
	h := &host{mark: fmt.Sprintf("%016x%016x", rand.Uint64(), rand.Uint64()), ended: make(chan process.Result, 1)}
	var theirs [3]*os.File
	var errs [3]error
	theirs[0], h.requests, errs[0] = os.Pipe()
	for i := range h.pipes {
		h.pipes[i], theirs[i+1], errs[i+1] = os.Pipe()
		h.streams[i] = bufio.NewReader(h.pipes[i])
	}
	job := process.Job{
		Args:   jvm("-cp", p.hostPath, hostPackage+".Host", h.mark, p.class, p.joinedPath()),
		Folder: p.Folder,
		Mark:   filepath.Join(p.scratch, h.mark),
		Rights: p.rights,
	}
	var running process.Process
	err := errors.Join(errs[:]...)
	if err == nil {
		running, err = process.Start(job, theirs[0], theirs[1], theirs[2])
	}
	for _, end := range theirs {
		end.Close()
	}
	if err != nil {
		h.closePipes()
		return nil, err
	}
	life, kill := context.WithCancel(context.Background())
	h.kill = kill
	go func() { h.ended <- running.Wait(life) }()
	if _, isReady := h.answer(ctx, longestStart, 0); !isReady {
		return nil, cmp.Or(ctx.Err(), ErrNoHost)
	}
	return h, nil
}

// answer waits for the end of a run. Unless the JVM is fit for another, it is ended.
func (h *host) answer(ctx context.Context, timeout time.Duration, limit int) (result process.Result, isReusable bool) {
	var texts, endings [2]string
	var readers sync.WaitGroup
	for i, stream := range h.streams {
		readers.Go(func() { texts[i], endings[i] = readRun(stream, h.mark, limit) })
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	callOff := context.AfterFunc(ctx, func() {
		h.kill()
		h.closePipes()
	})
	readers.Wait()
	timedOut := !callOff()
	if _, err := fmt.Sscan(endings[0], &result.Code, &isReusable); err == nil && !timedOut {
		result.Status = fmt.Sprint("exit status ", result.Code)
		if !isReusable {
			h.stop()
		}
	} else { // The JVM has ended, as by Runtime.halt, or is being ended.
		const patience = 5 * time.Second
		defer time.AfterFunc(patience, h.kill).Stop()
		result = <-h.ended
		isReusable = false
		h.kill()
		h.closePipes()
	}
	result.Stdout = texts[0]
	result.Stderr = texts[1]
	result.TimedOut = timedOut
	return result, isReusable
}

// readRun returns the start of what one run printed, and what followed the mark.
func readRun(stream *bufio.Reader, mark string, limit int) (text, ending string) {
	var kept []byte
	for {
		chunk, err := stream.ReadSlice(0)
		before := len(kept)
		kept = append(kept, chunk[:min(len(chunk), limit+1-before)]...)
		if err == nil {
			if next, _ := stream.Peek(len(mark)); string(next) == mark {
				ending, _ = stream.ReadString('\n')
				return string(kept[:min(len(kept), before+len(chunk)-1, limit)]), ending[len(mark):]
			}
		} else if !errors.Is(err, bufio.ErrBufferFull) {
			return string(kept[:min(len(kept), limit)]), ""
		}
	}
}

func (h *host) stop() {
	h.kill()
	<-h.ended
	h.closePipes()
}

func (h *host) closePipes() {
	for _, pipe := range []*os.File{h.requests, h.pipes[0], h.pipes[1]} {
		pipe.Close()
	}
}
