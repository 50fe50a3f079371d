package redislimit

import (
	"context"
	"fmt"
	"slices"
	"sync"
)

const (
	// maxTrips is how many round trips are under way before calls wait to share
	// one. With two, Redis works on one while this process prepares the next.
	maxTrips = 2
	// maxBatch is the size at which a batch leaves without waiting its turn, so
	// that a distant Redis does not bound the throughput.
	maxBatch = 128
)

// A queue holds the calls that wait for a round trip to end.
type queue struct {
	mu      sync.Mutex
	trips   int
	waiting *batch
}

// A batch is calls that go to Redis in one round trip.
type batch struct {
	calls []*call
	// ctx has the deadline of the first call, and is cancelled once answers is set.
	ctx     context.Context
	finish  context.CancelFunc
	answers []answer
}

// send runs the script for c: at once if Redis is not busy with earlier calls,
// and otherwise together with the others that wait. If no answer comes in time,
// it returns an error and the calls that shared the round trip.
func (l *Limiter) send(ctx context.Context, c *call) (_ answer, suspects []*call, _ error) {
	q := l.queue
	q.mu.Lock()
	if q.trips < maxTrips {
		q.trips++
		q.mu.Unlock()
		defer l.endTrip()
		ctx, cancel := context.WithTimeout(ctx, l.timeout)
		defer cancel()
		var a answer
		if !l.within(ctx, func() { a = l.run(ctx, c.keys, c.args) }) {
			return answer{}, []*call{c}, l.noAnswer()
		}
		return a, nil, nil
	}

	if q.waiting == nil {
		q.waiting = new(batch)
		q.waiting.ctx, q.waiting.finish = context.WithTimeout(ctx, l.timeout)
	}
	b, place := q.waiting, len(q.waiting.calls)
	if b.calls = append(b.calls, c); len(b.calls) == maxBatch {
		l.dispatch()
	}
	q.mu.Unlock()

	<-b.ctx.Done()
	if b.ctx.Err() == context.Canceled {
		return b.answers[place], nil, nil
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.waiting == b {
		q.waiting = nil
	}
	return answer{}, slices.Clone(b.calls), l.noAnswer()
}

func (l *Limiter) noAnswer() error {
	return fmt.Errorf("no answer within %v: %w", l.timeout, context.DeadlineExceeded)
}

// endTrip hands a finished round trip's turn to the waiting calls.
func (l *Limiter) endTrip() {
	q := l.queue
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.trips--; q.waiting != nil && q.trips < maxTrips {
		l.dispatch()
	}
}

// dispatch starts the round trip of the waiting calls. The caller holds the queue's lock.
func (l *Limiter) dispatch() {
	b := l.queue.waiting
	l.queue.waiting = nil
	l.queue.trips++
	go func() {
		defer l.endTrip()
		var answers []answer
		if l.within(b.ctx, func() { answers = l.runTogether(b.ctx, b.calls) }) {
			b.answers = answers
			b.finish()
		}
	}()
}

// within calls talk, and reports whether it returned. It gives up when ctx is
// done, even if the client does not.
func (l *Limiter) within(ctx context.Context, talk func()) bool {
	if l.obeysDeadlines {
		talk()
		return true
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		talk()
	}()
	select {
	case <-done:
		return true
	case <-ctx.Done():
		return false
	}
}
