// Package loop runs background tasks, and holds the ways in which they wait.
package loop

import (
	"context"
	"log/slog"
	"sync"
	"time"
)

// A Group is the background goroutines of one piece of machinery.
type Group struct {
	ctx     context.Context
	stop    context.CancelFunc
	running sync.WaitGroup
	logger  *slog.Logger
}

// NewGroup returns a group whose tasks run until [Group.Stop]. They see the
// values of ctx, but do not end when it does.
func NewGroup(ctx context.Context, logger *slog.Logger) *Group {
	g := &Group{logger: logger}
	g.ctx, g.stop = context.WithCancel(context.WithoutCancel(ctx))
	return g
}

// Go runs a task, which must return once its context is done.
func (g *Group) Go(task func(context.Context)) { g.running.Go(func() { task(g.ctx) }) }

// Repeat runs a task after each interval, and sooner when wake is raised.
func (g *Group) Repeat(name string, interval time.Duration, wake Signal, task func(context.Context) error) {
	g.Go(func(ctx context.Context) {
		outage := Outage{Logger: g.logger, Task: name}
		for sleepOrWake(ctx, interval, wake) {
			outage.Note(ctx, task(ctx))
		}
	})
}

// Stop ends the group's tasks and waits for them. On a nil Group it does nothing.
func (g *Group) Stop() {
	if g != nil {
		g.stop()
		g.running.Wait()
	}
}

// An Outage logs when a repeated task starts to fail and when it recovers,
// rather than every attempt.
type Outage struct {
	Logger  *slog.Logger
	Task    string
	failing bool
}

// Note takes the result of one attempt.
func (o *Outage) Note(ctx context.Context, err error) {
	if ctx.Err() != nil || o.failing == (err != nil) {
		return
	}
	if o.failing = err != nil; o.failing {
		o.Logger.ErrorContext(ctx, "keyward: a background task is failing", "task", o.Task, "error", err)
	} else {
		o.Logger.InfoContext(ctx, "keyward: a background task recovered", "task", o.Task)
	}
}

// A Signal wakes a task early. Raising it twice is like raising it once.
type Signal chan struct{}

// NewSignal returns a signal that has not been raised.
func NewSignal() Signal { return make(Signal, 1) }

// Raise never blocks.
func (s Signal) Raise() {
	select {
	case s <- struct{}{}:
	default:
	}
}

// Sleep waits for d, and reports false if ctx ended first.
func Sleep(ctx context.Context, d time.Duration) bool { return sleepOrWake(ctx, d, nil) }

func sleepOrWake(ctx context.Context, d time.Duration, wake Signal) bool {
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-ctx.Done():
		return false
	case <-timer.C:
	case <-wake:
	}
	return true
}

// A Semaphore lets a fixed number of goroutines in at once.
type Semaphore chan struct{}

// Acquire waits for a place, or returns why ctx ended.
func (s Semaphore) Acquire(ctx context.Context) error {
	select {
	case s <- struct{}{}:
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}

// Release gives a place back.
func (s Semaphore) Release() { <-s }
