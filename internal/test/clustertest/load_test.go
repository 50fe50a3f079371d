package clustertest

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// A load is a set of paced loops.
type load struct {
	ctx  context.Context
	stop func() // waits for the calls in progress
	wg   sync.WaitGroup
}

// newLoad returns a load that stops, at the latest, when the test ends.
func newLoad(t testing.TB) *load {
	ctx, cancel := context.WithCancel(t.Context())
	l := &load{ctx: ctx}
	l.stop = func() {
		cancel()
		l.wg.Wait()
	}
	t.Cleanup(l.stop)
	return l
}

// every calls fn over and over, with a pause after each call.
func (l *load) every(pause time.Duration, fn func()) {
	l.wg.Go(func() {
		for ; l.ctx.Err() == nil; time.Sleep(pause) {
			fn()
		}
	})
}

// schedulerDelay returns a way to read the longest that the machine has kept
// a runnable goroutine waiting.
func (l *load) schedulerDelay() func() time.Duration {
	var worst atomic.Int64
	const nap = 5 * time.Millisecond
	last := time.Now()
	l.every(nap, func() {
		worst.Store(max(worst.Load(), int64(time.Since(last)-nap)))
		last = time.Now()
	})
	return func() time.Duration { return time.Duration(worst.Load()) }
}

// An answer is one request's. Promises are judged by when a request began,
// which a slow machine cannot turn against the node.
type answer struct {
	began  time.Time
	took   time.Duration
	status int
}

// A probe keeps presenting one key to one node, and records the answers.
type probe struct {
	mu      sync.Mutex
	answers []answer
}

func (l *load) probe(ask asker, key adminkeys.Secret) *probe {
	p := &probe{}
	l.every(20*time.Millisecond, func() {
		began := time.Now()
		status := ask(key)
		p.mu.Lock()
		defer p.mu.Unlock()
		p.answers = append(p.answers, answer{began, time.Since(began), status})
	})
	return p
}

// since returns the answers to the requests that began after from.
func (p *probe) since(from time.Time) []answer {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(p.answers), func(a answer) bool { return !a.began.After(from) })
}

// await waits for a request that began after from to be answered with status.
func (p *probe) await(t testing.TB, what string, from time.Time, status int) {
	t.Helper()
	eventually(t, what, func() bool {
		return slices.ContainsFunc(p.since(from), func(a answer) bool { return a.status == status })
	})
}

// wantOnly checks that each request that began after from got one of statuses.
func (p *probe) wantOnly(t testing.TB, what string, from time.Time, statuses ...int) {
	t.Helper()
	for _, a := range p.since(from) {
		if !slices.Contains(statuses, a.status) {
			t.Errorf("%s: a request that began %v later got %d, want one of %v", what, a.began.Sub(from), a.status, statuses)
			return
		}
	}
}

// inParallel makes n calls at once, and counts the statuses that they return.
func inParallel(n int, call func(i int) int) map[int]int {
	statuses, start := make([]int, n), make(chan struct{})
	var wg sync.WaitGroup
	for i := range n {
		wg.Go(func() {
			<-start
			statuses[i] = call(i)
		})
	}
	close(start)
	wg.Wait()
	counts := map[int]int{}
	for _, status := range statuses {
		counts[status]++
	}
	return counts
}
