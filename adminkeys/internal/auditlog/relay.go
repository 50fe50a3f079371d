package auditlog

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

const (
	relayBatch = 500
	relayPoll  = time.Second
	// A delivery must end well before its lease, after which another node
	// takes the sink over.
	deliveryTimeout = 20 * time.Second
	relayLease      = 30 * time.Second
	maxRelayBackoff = 15 * time.Second
	// relayFarewell is how long Close waits for the sinks to catch up.
	relayFarewell = 2 * time.Second
	// abandonedAfter is how long a sink that no node serves holds up pruning.
	abandonedAfter = 7 * 24 * time.Hour

	sinkNotes = "sink"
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
	return collect.Map(l.relays, func(r *relay) Progress { return Progress{r.sink.Name, r.lag.Load(), r.failing.Load()} })
}

// EnrolSinks gives each sink that is new to the store its place in the log.
func (l *Log) EnrolSinks(t *txn.Txn) error {
	for _, r := range l.relays {
		if err := r.enrol(t); err != nil {
			return err
		}
	}
	return nil
}

// sinkCursor is a sink's place in the log, and which node is feeding it.
type sinkCursor struct {
	Name       string    `json:"name"`
	Seq        int64     `json:"seq"`
	Node       string    `json:"node,omitempty"`
	LeaseUntil time.Time `json:"lease_until,omitzero"`
	ServedAt   time.Time `json:"served_at"`
}

// A relay feeds one sink from the stored log, so a slow sink delays only itself.
type relay struct {
	runner *txn.Runner
	logger *slog.Logger
	sink   Destination
	note   txn.NoteKey[sinkCursor]
	wake   loop.Signal
	// last asks for a final delivery, and done is closed when the relay has stopped.
	last loop.Signal
	done chan struct{}

	// delivered is the last seq that the sink took, until that is stored. Otherwise it is 0.
	delivered int64
	leased    bool

	lag     atomic.Int64
	failing atomic.Bool
}

func newRelay(runner *txn.Runner, sink Destination, logger *slog.Logger) *relay {
	return &relay{
		runner: runner, logger: logger, sink: sink, note: txn.Note[sinkCursor](sinkNotes, sink.Name),
		wake: runner.Logged(), last: loop.NewSignal(), done: make(chan struct{}),
	}
}

func (r *relay) lock() string { return r.note.ID() }

func (r *relay) enrol(t *txn.Txn) error {
	if _, found, err := r.note.Get(t); found || err != nil {
		return err
	}
	cursor := sinkCursor{Name: r.sink.Name, ServedAt: time.Now()}
	if !r.sink.FromStart {
		head, err := t.Tx.Events().Head(t.Ctx)
		if err != nil {
			return err
		}
		cursor.Seq = head.Seq
	}
	return r.note.Put(t, cursor, time.Time{})
}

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
		case <-timer.C:
		}
	}
}

func (r *relay) catchUp(ctx context.Context) error {
	for {
		if r.delivered > 0 {
			if err := r.settle(ctx, false); err != nil {
				return err
			}
		}
		events, err := r.claim(ctx)
		if err != nil || len(events) == 0 {
			return err
		}
		r.leased = true
		seq := events[len(events)-1].Seq
		if err := r.deliver(ctx, events); err != nil {
			// Keep the lease: only this node's sink knows how far it got.
			return errors.Join(err, r.settle(ctx, true))
		}
		r.delivered = seq
	}
}

// claim takes the sink's lease and returns the next events, unless there are none
// or another node has the lease. Leases keep real time, whatever the service's clock says.
func (r *relay) claim(ctx context.Context) (events []audit.Event, err error) {
	var cursor sinkCursor
	due := false
	read := func(t *txn.Txn) (err error) {
		if cursor, _, err = r.note.Get(t); err != nil {
			return err
		}
		head, err := t.Tx.Events().Head(t.Ctx)
		if err == nil {
			r.lag.Store(max(0, head.Seq-cursor.Seq))
		}
		due = err == nil && head.Seq > cursor.Seq && (cursor.Node == r.runner.NodeID() || time.Now().After(cursor.LeaseUntil))
		return err
	}
	if err := r.runner.View(ctx, read); err != nil || !due {
		return nil, err
	}
	err = r.runner.Update(ctx, r.lock(), func(t *txn.Txn) (err error) {
		if err := read(t); err != nil || !due {
			return err
		}
		events, err = t.Tx.Events().List(t.Ctx, store.EventFilter{AfterSeq: cursor.Seq}, store.Page{Ascending: true, Limit: relayBatch})
		if err != nil {
			return err
		}
		cursor.Name, cursor.Node, cursor.ServedAt, cursor.LeaseUntil = r.sink.Name, r.runner.NodeID(), time.Now(), time.Now().Add(relayLease)
		return r.note.Put(t, cursor, time.Time{})
	})
	return events, err
}

func (r *relay) deliver(ctx context.Context, events []audit.Event) (err error) {
	events = slices.DeleteFunc(events, func(e audit.Event) bool { return !audit.MatchAction(r.sink.Actions, e.Action) })
	if len(events) == 0 {
		return nil
	}
	defer func() {
		if recover() != nil { // the panic's value could hold a secret, so it is not logged
			err = fmt.Errorf("the sink %s panicked", r.sink.Name)
		}
	}()
	ctx, cancel := context.WithTimeout(ctx, deliveryTimeout)
	defer cancel()
	return r.sink.Sink.Write(ctx, events)
}

// settle stores how far the sink has got, and renews or gives up the lease.
// It does nothing if another node has taken the lease over.
func (r *relay) settle(ctx context.Context, renew bool) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), r.runner.Timeout())
	defer cancel()
	err := r.runner.Update(ctx, r.lock(), func(t *txn.Txn) error {
		cursor, _, err := r.note.Get(t)
		if err != nil || cursor.Node != r.runner.NodeID() {
			return err
		}
		cursor.Seq, cursor.LeaseUntil = max(cursor.Seq, r.delivered), time.Now().Add(relayLease)
		if !renew {
			cursor.Node, cursor.LeaseUntil = "", time.Time{}
		}
		return r.note.Put(t, cursor, time.Time{})
	})
	if err == nil {
		r.delivered, r.leased = 0, renew
	}
	return err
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

// checkDelivered refuses to let events go that a sink has yet to receive.
func checkDelivered(t *txn.Txn, seq int64) error {
	notes, err := t.Tx.Notes().List(t.Ctx, store.NoteFilter{Kind: sinkNotes}, store.Page{})
	if err != nil {
		return err
	}
	for _, note := range notes {
		var cursor sinkCursor
		if err := json.Unmarshal(note.Value, &cursor); err != nil {
			return err
		}
		if cursor.Seq < seq && time.Since(cursor.ServedAt) < abandonedAfter {
			return Conflict(fmt.Sprintf("the sink %s has yet to receive the events after seq %d, so nothing was pruned", cursor.Name, cursor.Seq))
		}
	}
	return nil
}
