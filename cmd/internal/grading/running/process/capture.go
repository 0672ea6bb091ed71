package process

import (
	"io"
	"os"
	"time"
)

// A capture keeps the start of what comes through a pipe. The pipes of os/exec would
// not do: with those, a child that outlives the command delays the news of its end.
type capture struct {
	reader, writer *os.File
	text           chan string
}

func newCapture(limit int) (*capture, error) {
	reader, writer, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	c := &capture{reader, writer, make(chan string, 1)}
	go func() {
		kept, _ := io.ReadAll(io.LimitReader(reader, int64(limit)))
		if len(kept) == limit {
			_, _ = io.Copy(io.Discard, reader)
		}
		c.text <- string(kept)
	}()
	return c, nil
}

func (c *capture) finish() string {
	const patience = time.Second // for a process that got away, and holds the pipe open
	c.writer.Close()
	defer c.reader.Close()
	defer time.AfterFunc(patience, func() { c.reader.Close() }).Stop()
	return <-c.text
}
