package auditlog

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

const (
	relayBatch = 500
	relayPoll  = time.Second
	// deliveryTimeout bounds one Write, unless the sink has a longer timeout of
	// its own. That one gets timeoutMargin on top, so that it is the one to end.
	deliveryTimeout = 20 * time.Second
	timeoutMargin   = 5 * time.Second
	// A lease outlasts a delivery by leaseMargin. Then another node takes the sink over.
	leaseMargin     = 10 * time.Second
	maxRelayBackoff = 15 * time.Second
	// relayFarewell is how long Close waits for the sinks to catch up.
	relayFarewell = 2 * time.Second
)

// A Destination is a sink that is fed from the stored log. Its fields are those of adminkeys.SinkConfig.
type Destination struct {
	Name      string
	Sink      audit.Sink
	Actions   []string
	FromStart bool
}

// A Progress is how a sink is keeping up. Its fields are those of adminkeys.SinkStats.
type Progress struct {
	Name    string
	Lag     int64
	Failing bool
}

// Progress returns how each sink was keeping up when this node last looked.
func (l *Log) Progress() []Progress {
	return collect.Map(l.relays, func(r *relay) Progress {
		return Progress{r.sink.Name, r.lag.Load(), r.failing.Load() || r.cursorFailing.Load()}
	})
}

// RetrySinks ends the pause of each sink that is failing on this node.
func (l *Log) RetrySinks() {
	for _, r := range l.relays {
		r.retry.Raise()
	}
}

// A relay feeds one sink from the stored log, so a slow sink delays only itself.
type relay struct {
	runner  *txn.Runner
	logger  *slog.Logger
	sink    Destination
	timeout time.Duration // of one Write
	note    txn.NoteKey[Cursor]
	// wake tells of new events, and retry also ends the pause after a failure.
	wake, retry loop.Signal
	// last asks for a final delivery, and done is closed when the relay has stopped.
	last loop.Signal
	done chan struct{}

	// cursor is as it was at the last claim, and unsaved is what became of the
	// delivery after that, until it is stored.
	cursor  Cursor
	unsaved *outcome
	leased  bool
	triage  triage

	lag atomic.Int64
	// failing is this node's own last attempt, and cursorFailing that of whichever node feeds the sink.
	failing, cursorFailing atomic.Bool
}

// An outcome is what became of one delivery.
type outcome struct {
	// through is the last event that the sink is done with.
	through int64
	// stuck is the event at which the sink stopped, if it named one.
	stuck *audit.Event
	// setAside says that stuck was given up on, so the delivery goes on after it.
	setAside bool
	err      error
}

func (o *outcome) failed() bool { return o.err != nil && !o.setAside }

func newRelay(runner *txn.Runner, sink Destination, logger *slog.Logger) *relay {
	r := &relay{
		runner: runner, logger: logger,
		sink: sink, timeout: deliveryTimeout, note: cursorNote(sink.Name),
		wake: runner.Logged(), retry: loop.NewSignal(), last: loop.NewSignal(), done: make(chan struct{}),
	}
	if timed, ok := sink.Sink.(audit.TimedSink); ok {
		r.timeout = max(r.timeout, timed.WriteTimeout()+timeoutMargin)
	}
	return r
}

func (r *relay) lease() time.Duration { return r.timeout + leaseMargin }

// run delivers events until ctx is done. When last is raised, it delivers once more and stops.
func (r *relay) run(ctx context.Context) {
	defer close(r.done)
	defer func() {
		if r.leased { // give the lease up, so that the next node need not wait for it to run out
			_ = r.settle(ctx, false)
		}
	}()
	outage := loop.Outage{Logger: r.logger, Task: "feeding the audit sink " + r.sink.Name}
	for pause := relayPoll; ; {
		last := len(r.last) > 0
		err := r.catchUp(ctx)
		outage.Note(ctx, err)
		r.failing.Store(err != nil)
		wake := r.wake
		if err == nil || errors.Is(err, context.DeadlineExceeded) { // a sink that timed out has already had a pause
			pause = relayPoll
		} else {
			pause, wake = min(2*pause, maxRelayBackoff), nil
		}
		if last {
			return
		}
		timer := time.NewTimer(pause)
		select {
		case <-ctx.Done():
			return
		case <-r.last:
			r.last.Raise()
		case <-wake:
		case <-r.retry:
		case <-timer.C:
		}
	}
}

func (r *relay) catchUp(ctx context.Context) error {
	for {
		if r.unsaved != nil {
			if err := r.settle(ctx, r.unsaved.failed()); err != nil {
				return err
			}
		}
		events, err := r.claim(ctx)
		if err != nil || len(events) == 0 {
			return err
		}
		result := r.deliver(ctx, events)
		if r.unsaved = result; !result.failed() {
			continue
		}
		// Keep the lease: only this node knows what the receiver has refused.
		if err := r.settle(ctx, true); err != nil {
			return errors.Join(result.err, err)
		}
		if !r.findWitness(ctx, result) {
			return result.err
		}
	}
}

// claim takes the sink's lease and returns the next events, unless there are none, the
// sink has stopped, or another node has the lease.
func (r *relay) claim(ctx context.Context) (events []audit.Event, err error) {
	var cursor Cursor
	due := false
	read := func(t *txn.Txn) (err error) {
		if cursor, _, err = r.note.Get(t); err != nil {
			return err
		}
		head, err := t.Tx.Events().Head(t.Ctx)
		if err != nil {
			return err
		}
		r.lag.Store(max(0, head.Seq-cursor.Seq))
		r.cursorFailing.Store(cursor.Failure != "")
		// Leases keep real time, whatever the service's clock says. One that has
		// far too long to run was taken before the clock was set back.
		left := time.Until(cursor.LeaseUntil)
		due = head.Seq > cursor.Seq && !cursor.Stopped && (cursor.Node == r.runner.NodeID() || left < 0 || left > 2*r.lease())
		return nil
	}
	if err := r.runner.View(ctx, read); err != nil || !due {
		return nil, err
	}
	err = r.runner.Update(ctx, r.note.ID(), func(t *txn.Txn) (err error) {
		if err := read(t); err != nil || !due {
			return err
		}
		if events, err = eventsAfter(t, cursor.Seq); err != nil {
			return err
		}
		cursor.Name, cursor.Node, cursor.ServedAt, cursor.LeaseUntil = r.sink.Name, r.runner.NodeID(), time.Now(), time.Now().Add(r.lease())
		return r.note.Put(t, cursor, time.Time{})
	})
	if err != nil || !due {
		return nil, err
	}
	if cursor.Moves != r.cursor.Moves {
		r.triage = triage{}
	}
	r.cursor, r.leased = cursor, true
	return events, nil
}

func eventsAfter(t *txn.Txn, seq int64) ([]audit.Event, error) {
	return t.Tx.Events().List(t.Ctx, store.EventFilter{AfterSeq: seq}, store.Page{Ascending: true, Limit: relayBatch})
}

func (r *relay) leavesOut(e audit.Event) bool {
	return !audit.MatchAction(r.sink.Actions, e.Action) || slices.Contains(r.cursor.Skips, e.Seq) || e.Seq == r.triage.witness
}

func (r *relay) deliver(ctx context.Context, events []audit.Event) *outcome {
	result := &outcome{through: events[len(events)-1].Seq}
	if events = slices.DeleteFunc(events, r.leavesOut); len(events) == 0 {
		return result
	}
	ctx, cancel := context.WithTimeout(ctx, r.timeout)
	defer cancel()
	delivered := len(events)
	if result.err = r.write(ctx, events); result.err != nil {
		delivered = 0
		if stopped, ok := errors.AsType[*audit.DeliveryError](result.err); ok {
			if i := slices.IndexFunc(events, func(e audit.Event) bool { return e.ID == stopped.EventID }); i >= 0 {
				delivered, result.stuck = i, &events[i]
			}
		}
		result.through = events[delivered].Seq - 1
	}
	if delivered > 0 && errors.Is(result.err, context.DeadlineExceeded) {
		result.err = nil // the receiver is only slow
	}
	r.triage.judge(result, delivered > 0)
	return result
}

func (r *relay) write(ctx context.Context, events []audit.Event) (err error) {
	defer func() {
		if recover() != nil { // the panic's value could hold a secret, so it is not logged
			err = fmt.Errorf("the sink %s panicked", r.sink.Name)
		}
	}()
	return r.sink.Sink.Write(ctx, events)
}

// settle stores what became of the last delivery, and renews or gives up the
// lease. It does nothing if another node has taken the lease over.
func (r *relay) settle(ctx context.Context, renew bool) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), r.runner.Timeout())
	defer cancel()
	err := r.runner.Update(ctx, r.note.ID(), func(t *txn.Txn) error {
		cursor, _, err := r.note.Get(t)
		if err != nil || cursor.Node != r.runner.NodeID() {
			return err
		}
		if r.unsaved != nil && cursor.Moves == r.cursor.Moves {
			r.apply(t, &cursor, r.unsaved)
		}
		if cursor.LeaseUntil = time.Now().Add(r.lease()); !renew || cursor.Stopped {
			cursor.Node, cursor.LeaseUntil = "", time.Time{}
		}
		return r.note.Put(t, cursor, time.Time{})
	})
	if err == nil {
		r.unsaved, r.leased = nil, renew
	}
	return err
}

// apply brings the cursor up to date, and records an event that was set aside
// or a sink that has stopped.
func (r *relay) apply(t *txn.Txn, cursor *Cursor, result *outcome) {
	cursor.advance(result.through)
	cursor.Failure = ""
	switch {
	case result.err == nil:
	case result.stuck != nil && result.stuck.Seq <= cursor.Seq: // an operator skipped it meanwhile
	case result.setAside:
		cursor.advance(result.stuck.Seq)
		cursor.SetAside++
		// A receiver that refuses these notices would otherwise cause them without end.
		if result.stuck.Action != notice.SinkSetAside {
			t.Record(r.notice(notice.SinkSetAside, result))
		}
	default:
		cursor.Failure = shownCause(result.err)
		if cursor.Stopped = errors.Is(result.err, audit.ErrReceiverGone); cursor.Stopped {
			t.Record(r.notice(notice.SinkStopped, result))
		}
	}
}

// awaitRelays waits for the relays to stop, but not for a sink that ignores its context.
func (l *Log) awaitRelays(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, relayFarewell)
	defer cancel()
	for _, r := range l.relays {
		select {
		case <-r.done:
		case <-ctx.Done():
		}
	}
}
