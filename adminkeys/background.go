package adminkeys

import (
	"context"
	"time"
)

// A signal wakes a loop early. Raising it twice is like raising it once.
type signal chan struct{}

func newSignal() signal { return make(signal, 1) }

func (s signal) raise() {
	select {
	case s <- struct{}{}:
	default:
	}
}

// sleep waits for d, and reports false if ctx ended first.
func sleep(ctx context.Context, d time.Duration) bool { return sleepOrWake(ctx, d, nil) }

func sleepOrWake(ctx context.Context, d time.Duration, wake signal) bool {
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

// repeat runs a task at an interval and when woken, until ctx is done.
func (s *Service) repeat(ctx context.Context, name string, interval time.Duration, wake signal, task func(context.Context) error) {
	s.background.Go(func() {
		watch := outage{s: s, task: name}
		for sleepOrWake(ctx, interval, wake) {
			watch.note(ctx, task(ctx))
		}
	})
}

// An outage logs when a repeated task starts to fail and when it recovers,
// rather than every attempt.
type outage struct {
	s       *Service
	task    string
	failing bool
}

func (o *outage) note(ctx context.Context, err error) {
	if ctx.Err() != nil || o.failing == (err != nil) {
		return
	}
	if o.failing = err != nil; o.failing {
		o.s.cfg.Logger.ErrorContext(ctx, "keyward: a background task is failing", "task", o.task, "error", err)
	} else {
		o.s.cfg.Logger.InfoContext(ctx, "keyward: a background task recovered", "task", o.task)
	}
}
