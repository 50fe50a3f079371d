// Package auditlog is the machinery around the stored audit log. It queues the
// events of requests, feeds the sinks, and reads the log back to export, verify
// or prune it. The events of changes do not pass through here: package txn
// commits those with their change.
package auditlog

import (
	"cmp"
	"context"
	"errors"
	"log/slog"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// Options configures a [Log]. The last five fields are those of adminkeys.AuditConfig.
type Options struct {
	Runner   *txn.Runner
	Chain    *audit.Chain
	Redactor txn.Redactor
	Logger   *slog.Logger

	Sinks        []Destination
	EveryRequest bool
	RequestSink  audit.Sink
	QueueSize    int
	DropWhenFull bool
}

// A Log is safe for concurrent use once it has been started.
type Log struct {
	opts   Options
	stored *audit.Queue // writes to the stored log
	// ordinary takes the events of ordinary requests. It is nil if those are only counted.
	ordinary   *audit.Queue
	open       openRequests
	relays     []*relay
	stopRelays context.CancelFunc
}

// New returns a Log that has not started.
func New(opts Options) *Log {
	opts.QueueSize = cmp.Or(opts.QueueSize, defaultQueueSize)
	l := &Log{opts: opts}
	for _, sink := range opts.Sinks {
		l.relays = append(l.relays, newRelay(opts.Runner, sink, opts.Logger))
	}
	return l
}

// Start begins to write the queues and to feed the sinks. Call [Log.EnrolSinks] first.
func (l *Log) Start(ctx context.Context) {
	options := audit.QueueOptions{Size: l.opts.QueueSize, Drop: l.opts.DropWhenFull, Logger: l.opts.Logger, Prepare: l.prepare}
	l.stored = audit.NewQueue(&logWriter{runner: l.opts.Runner}, options)
	if l.opts.EveryRequest {
		l.ordinary = l.stored
	} else if l.opts.RequestSink != nil {
		l.ordinary = audit.NewQueue(l.opts.RequestSink, options)
	}
	ctx, l.stopRelays = context.WithCancel(context.WithoutCancel(ctx))
	for _, r := range l.relays {
		go r.run(ctx)
	}
}

// Close writes what is queued, and gives the sinks a moment to take the last
// events. What a sink misses is delivered after the next start.
func (l *Log) Close(ctx context.Context) (err error) {
	for _, q := range l.queues() {
		err = errors.Join(err, q.Close(ctx))
	}
	for _, r := range l.relays {
		r.last.Raise()
	}
	l.awaitRelays(ctx)
	l.stopRelays()
	l.awaitRelays(ctx)
	return err
}

func (l *Log) queues() []*audit.Queue {
	if l.ordinary == nil || l.ordinary == l.stored {
		return []*audit.Queue{l.stored}
	}
	return []*audit.Queue{l.stored, l.ordinary}
}

// Add queues an event for the stored log. It fails if the queue stays full.
func (l *Log) Add(ctx context.Context, e audit.Event) error { return l.stored.Add(ctx, e) }

// Fold queues the event of a failure. Strangers can cause failures, so like
// ones are merged into one event, and they cannot fill the queue.
func (l *Log) Fold(e audit.Event) { l.stored.Fold(e) }

// FlushStored writes what is queued for the stored log.
func (l *Log) FlushStored(ctx context.Context) error { return l.stored.Flush(ctx) }

// Flush writes all that is queued.
func (l *Log) Flush(ctx context.Context) (err error) {
	for _, q := range l.queues() {
		err = cmp.Or(err, q.Flush(ctx))
	}
	return err
}

// Backlog returns how many events are waiting to be written, and how many were dropped.
func (l *Log) Backlog() (waiting int, dropped uint64) {
	for _, q := range l.queues() {
		waiting += q.Len()
		dropped += q.Dropped()
	}
	return waiting, dropped
}

func (l *Log) prepare(e *audit.Event) {
	e.TenantID = cmp.Or(e.TenantID, access.PlatformTenant)
	l.opts.Redactor.Redact(e)
}

// A logWriter appends a queue's batches to the stored log.
type logWriter struct {
	runner *txn.Runner
	// inDoubt is the first event of the last batch. If that batch comes again, its
	// write reported an error, but may have been committed all the same.
	inDoubt string
}

func (w *logWriter) Write(ctx context.Context, events []audit.Event) error {
	if len(events) == 0 {
		return nil
	}
	retry := w.inDoubt == events[0].ID
	w.inDoubt = events[0].ID
	return w.runner.Update(ctx, txn.LogLock, func(t *txn.Txn) error {
		if retry {
			if _, err := t.Tx.Events().Get(t.Ctx, events[0].ID); !errors.Is(err, store.ErrNotFound) {
				return err
			}
		}
		t.RecordPrepared(events)
		return nil
	})
}
