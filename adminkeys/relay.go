package adminkeys

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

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
	abandonedAfter = 7 * day

	sinkNotes = "sink"
)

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
	s    *Service
	sink SinkConfig
	note noteKey[sinkCursor]
	wake signal
	// last asks for a final delivery, and done is closed when the relay has stopped.
	last signal
	done chan struct{}

	// delivered is how far the sink has got, while that is not yet stored; else 0.
	delivered int64
	leased    bool

	lag     atomic.Int64
	failing atomic.Bool
}

func newRelay(s *Service, sink SinkConfig) *relay {
	return &relay{
		s: s, sink: sink, note: noteKey[sinkCursor]{sinkNotes, sink.Name},
		wake: newSignal(), last: newSignal(), done: make(chan struct{}),
	}
}

func (r *relay) lock() string { return r.note.id() }

// enrol gives a sink that is new its place in the log.
func (r *relay) enrol(t *txn) error {
	if _, found, err := r.note.get(t); found || err != nil {
		return err
	}
	cursor := sinkCursor{Name: r.sink.Name, ServedAt: time.Now()}
	if !r.sink.FromStart {
		head, err := t.tx.Events().Head(t.ctx)
		if err != nil {
			return err
		}
		cursor.Seq = head.Seq
	}
	return r.note.put(t, cursor, time.Time{})
}

// run delivers until ctx is done, or once more when asked for the last time.
func (r *relay) run(ctx context.Context) {
	defer close(r.done)
	defer func() {
		if r.leased { // or the next node would wait for the lease to run out
			_ = r.settle(ctx, false)
		}
	}()
	watch := outage{s: r.s, task: "feeding the audit sink " + r.sink.Name}
	for pause := relayPoll; ; {
		last := len(r.last) > 0
		err := r.catchUp(ctx)
		watch.note(ctx, err)
		r.failing.Store(err != nil)
		wake := r.wake
		if err == nil || errors.Is(err, context.DeadlineExceeded) { // a slow sink has had its pause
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
			r.last.raise()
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

// claim takes the lease and returns the next events, unless there are none
// or another node has it. Leases keep real time.
func (r *relay) claim(ctx context.Context) (events []audit.Event, err error) {
	var cursor sinkCursor
	due := false
	read := func(t *txn) (err error) {
		if cursor, _, err = r.note.get(t); err != nil {
			return err
		}
		head, err := t.tx.Events().Head(t.ctx)
		if err == nil {
			r.lag.Store(max(0, head.Seq-cursor.Seq))
		}
		due = err == nil && head.Seq > cursor.Seq && (cursor.Node == r.s.nodeID || time.Now().After(cursor.LeaseUntil))
		return err
	}
	if err := r.s.view(ctx, read); err != nil || !due {
		return nil, err
	}
	err = r.s.update(ctx, r.lock(), func(t *txn) (err error) {
		if err := read(t); err != nil || !due {
			return err
		}
		events, err = t.tx.Events().List(t.ctx, store.EventFilter{AfterSeq: cursor.Seq}, store.Page{Ascending: true, Limit: relayBatch})
		if err != nil {
			return err
		}
		cursor.Name, cursor.Node, cursor.ServedAt, cursor.LeaseUntil = r.sink.Name, r.s.nodeID, time.Now(), time.Now().Add(relayLease)
		return r.note.put(t, cursor, time.Time{})
	})
	return events, err
}

func (r *relay) deliver(ctx context.Context, events []audit.Event) (err error) {
	events = slices.DeleteFunc(events, func(e audit.Event) bool { return !audit.MatchAction(r.sink.Actions, e.Action) })
	if len(events) == 0 {
		return nil
	}
	defer func() {
		if recover() != nil { // its value could hold anything, so it is not logged
			err = fmt.Errorf("the sink %s panicked", r.sink.Name)
		}
	}()
	ctx, cancel := context.WithTimeout(ctx, deliveryTimeout)
	defer cancel()
	return r.sink.Sink.Write(ctx, events)
}

// settle stores how far the sink has got, and renews or gives up the lease,
// if this node still has it.
func (r *relay) settle(ctx context.Context, renew bool) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), r.s.storeDeadline())
	defer cancel()
	err := r.s.update(ctx, r.lock(), func(t *txn) error {
		cursor, _, err := r.note.get(t)
		if err != nil || cursor.Node != r.s.nodeID {
			return err
		}
		cursor.Seq, cursor.LeaseUntil = max(cursor.Seq, r.delivered), time.Now().Add(relayLease)
		if !renew {
			cursor.Node, cursor.LeaseUntil = "", time.Time{}
		}
		return r.note.put(t, cursor, time.Time{})
	})
	if err == nil {
		r.delivered, r.leased = 0, renew
	}
	return err
}

func (s *Service) wakeRelays() {
	for _, r := range s.relays {
		r.wake.raise()
	}
}

// drainRelays gives the sinks a moment to take the last events. What they
// miss is delivered after the next start.
func (s *Service) drainRelays(ctx context.Context) {
	for _, r := range s.relays {
		r.last.raise()
	}
	s.awaitRelays(ctx)
}

// awaitRelays waits for the relays to stop, but not for a sink that ignores its context.
func (s *Service) awaitRelays(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, relayFarewell)
	defer cancel()
	for _, r := range s.relays {
		select {
		case <-r.done:
		case <-ctx.Done():
		}
	}
}

// checkDelivered refuses to let events go that a sink has yet to receive.
func (t *txn) checkDelivered(seq int64) error {
	notes, err := t.tx.Notes().List(t.ctx, store.NoteFilter{Kind: sinkNotes}, store.Page{})
	if err != nil {
		return err
	}
	for _, note := range notes {
		var cursor sinkCursor
		if err := json.Unmarshal(note.Value, &cursor); err != nil {
			return err
		}
		if cursor.Seq < seq && time.Since(cursor.ServedAt) < abandonedAfter {
			return conflict("the sink %s has yet to receive the events after seq %d, so nothing was pruned", cursor.Name, cursor.Seq)
		}
	}
	return nil
}
