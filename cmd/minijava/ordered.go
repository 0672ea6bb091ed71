package main

import (
	"bytes"
	"runtime"
	"sync"
)

// inOrder runs jobs 0 to n-1, on every core if parallel, and writes what they
// print in the jobs' order.
func inOrder(c *console, n int, parallel bool, job func(i int, to streams)) {
	if n == 1 || !parallel {
		for i := range n {
			job(i, c.streams())
		}
		return
	}
	workers := runtime.GOMAXPROCS(0)
	// Small files take microseconds, so they are handed out in batches.
	batchSize := max(1, min(64, n/(8*workers)))
	var (
		mutex   sync.Mutex
		next    int
		turn    = make(chan struct{}) // closed when the batch before the next has been written
		running sync.WaitGroup
	)
	close(turn)
	take := func() (first int, mine, following chan struct{}) {
		mutex.Lock()
		defer mutex.Unlock()
		first = next
		mine = turn
		next += batchSize
		turn = make(chan struct{})
		return first, mine, turn
	}
	// Twice the cores, so that none idles while a worker waits for its turn.
	for range 2 * workers {
		running.Go(func() {
			var stdout, stderr bytes.Buffer
			for first, mine, following := take(); first < n; first, mine, following = take() {
				for i := first; i < min(n, first+batchSize); i++ {
					job(i, streams{&stdout, &stderr})
				}
				<-mine
				_, _ = stderr.WriteTo(c.stderr)
				_, _ = stdout.WriteTo(c.stdout)
				_ = c.stderr.Flush()
				close(following)
			}
		})
	}
	running.Wait()
}
