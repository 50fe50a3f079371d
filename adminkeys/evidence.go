package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

const (
	streamPage = 1000   // events read at a time
	pruneStep  = 20_000 // events removed in one transaction
)

var errPrunedMeanwhile = errors.New("the log was pruned while it was being read: try again")

// eventPages reads the matching events a page at a time, oldest first, as far
// as the log went when it began. Neither memory nor a snapshot is held for
// the length of the log.
func (s *Service) eventPages(ctx context.Context, filter store.EventFilter) iter.Seq2[[]audit.Event, error] {
	return func(yield func([]audit.Event, error) bool) {
		for rest := filter; ; {
			var events []audit.Event
			err := s.view(ctx, func(t *txn) (err error) {
				events, err = t.nextEvents(&rest)
				return err
			})
			if err != nil {
				yield(nil, AsError(err))
				return
			}
			if !yield(events, nil) || len(events) < streamPage {
				return
			}
		}
	}
}

// nextEvents reads a page, and moves the filter past it.
func (t *txn) nextEvents(rest *store.EventFilter) ([]audit.Event, error) {
	log := t.tx.Events()
	if rest.BeforeSeq == 0 {
		head, err := log.Head(t.ctx)
		if err != nil {
			return nil, err
		}
		rest.BeforeSeq = head.Seq + 1
	}
	if rest.AfterSeq > 0 {
		oldest, err := log.List(t.ctx, store.EventFilter{}, store.Page{Ascending: true, Limit: 1})
		if err != nil || len(oldest) == 0 || oldest[0].Seq > rest.AfterSeq+1 {
			return nil, cmp.Or(err, errPrunedMeanwhile)
		}
	}
	events, err := log.List(t.ctx, *rest, store.Page{Ascending: true, Limit: streamPage})
	if len(events) > 0 {
		rest.AfterSeq = events[len(events)-1].Seq
	}
	return events, err
}

func (s *Service) copyEvents(ctx context.Context, filter store.EventFilter, to audit.Sink) error {
	for events, err := range s.eventPages(ctx, filter) {
		if err != nil {
			return err
		}
		if err := to.Write(ctx, events); err != nil {
			return fmt.Errorf("writing events: %w", err)
		}
	}
	return nil
}

// Export streams the matching events to a sink, oldest first, as far as the
// log went when it began. The sink is not written to if the call is refused,
// and otherwise at least once. See [audit.NewJSONLSink] and [audit.NewCSVSink].
// It needs audit:read.
func (g Audit) Export(ctx context.Context, c Caller, in EventFilter, to audit.Sink) error {
	filter, err := run(ctx, g.s, c, gate.AuditExport, func(o *op) (store.EventFilter, error) { return o.eventFilter(in) })
	if err != nil {
		return err
	}
	return g.s.copyEvents(ctx, filter, to)
}

// Checkpoint returns the end of the log. Keep it where the database's admins
// cannot reach: with it, [Audit.Verify] also finds a tail that was cut off.
// It needs audit:read.
func (g Audit) Checkpoint(ctx context.Context, c Caller) (audit.Checkpoint, error) {
	return run(ctx, g.s, c, gate.AuditCheckpoint, logHead)
}

func logHead(o *op) (audit.Checkpoint, error) { return o.tx.Events().Head(o.ctx) }

// Verify checks the whole hash chain. A broken chain is no error: the report
// says so, and names the first bad event. It needs audit:read.
func (g Audit) Verify(ctx context.Context, c Caller, opts audit.VerifyOptions) (audit.VerifyResult, error) {
	if err := do(ctx, g.s, c, gate.AuditVerify, func(*op) error {
		if opts.Partial {
			return invalid("partial", "is for exports: the stored log must have no gap")
		}
		return nil
	}); err != nil {
		return audit.VerifyResult{}, err
	}
	return g.s.verifyChain(ctx, opts)
}

func (s *Service) verifyChain(ctx context.Context, opts audit.VerifyOptions) (audit.VerifyResult, error) {
	log := func(yield func(audit.Event, error) bool) {
		for events, err := range s.eventPages(ctx, store.EventFilter{}) {
			if err != nil {
				yield(audit.Event{}, err)
				return
			}
			for _, e := range events {
				if !yield(e, nil) {
					return
				}
			}
		}
	}
	for {
		if report, err := s.chain.Verify(log, opts); !errors.Is(err, errPrunedMeanwhile) {
			return report, err
		}
	}
}

// A Prune is the input of [Audit.Prune].
type Prune struct {
	// Before ends the pruning at the first event from this time on.
	Before time.Time
	// Archive gets the events as JSON Lines. If it has a method Sync() error,
	// as a file does, that is called before anything is removed.
	Archive io.Writer
}

// A PruneResult says what was pruned.
type PruneResult struct {
	Pruned int64 `json:"pruned"`
	// Through is the last event that was removed.
	Through audit.Checkpoint `json:"through"`
}

// Prune archives the oldest events and then removes them; the rest still
// verifies. It refuses to remove a broken chain, which is evidence, or what
// a sink has yet to receive. If it fails part way, the archive holds at
// least what the result says was removed. It needs audit:prune.
func (g Audit) Prune(ctx context.Context, c Caller, in Prune) (result PruneResult, err error) {
	if _, err := g.s.authorizeOnly(ctx, c, gate.AuditPrune); err != nil {
		return result, err
	}
	first, last, err := g.s.archive(ctx, in)
	if err != nil {
		return result, g.s.conclude(ctx, newOp(c, gate.AuditPrune), err)
	}
	for from := first; from <= last; from += pruneStep {
		through, err := run(ctx, g.s, c, gate.AuditPrune, func(o *op) (audit.Checkpoint, error) {
			return o.pruneThrough(min(from+pruneStep-1, last))
		})
		if err != nil {
			return result, err
		}
		result = PruneResult{through.Seq - first + 1, through}
	}
	return result, nil
}

// archive writes out the events that may be pruned, and returns their range.
func (s *Service) archive(ctx context.Context, in Prune) (first, last int64, err error) {
	switch {
	case in.Before.IsZero():
		return 0, 0, invalid("before", "is required")
	case in.Archive == nil:
		return 0, 0, invalid("archive", "is required: events are archived before they are removed")
	}
	if err := cmp.Or(checkTime("before", in.Before), s.queue.Flush(ctx)); err != nil {
		return 0, 0, err
	}
	err = s.view(ctx, func(t *txn) error {
		head, err := t.tx.Events().Head(t.ctx)
		if err != nil {
			return err
		}
		kept, err := t.tx.Events().List(t.ctx, store.EventFilter{From: in.Before}, store.Page{Ascending: true, Limit: 1})
		if last = head.Seq; len(kept) > 0 {
			last = kept[0].Seq - 1
		}
		return cmp.Or(err, t.checkDelivered(last))
	})
	if err != nil {
		return 0, 0, err
	}
	report, err := s.verifyChain(ctx, audit.VerifyOptions{})
	switch {
	case err != nil:
		return 0, 0, err
	case !report.Valid:
		return 0, 0, conflict("the chain is broken at seq %d, so nothing was pruned: %s", report.FirstBadSeq, report.Reason)
	case report.Checked == 0 || last < report.FirstSeq:
		return 1, 0, nil
	}
	err = s.copyEvents(ctx, store.EventFilter{BeforeSeq: last + 1}, audit.NewJSONLSink(in.Archive))
	if file, ok := in.Archive.(interface{ Sync() error }); ok && err == nil {
		err = file.Sync()
	}
	return report.FirstSeq, last, err
}

// pruneThrough removes events up to seq. Its own event vouches for where the log now starts.
func (o *op) pruneThrough(seq int64) (audit.Checkpoint, error) {
	events, err := o.tx.Events().List(o.ctx, store.EventFilter{AfterSeq: seq - 1, BeforeSeq: seq + 1}, store.Page{Limit: 1})
	if err != nil || len(events) == 0 {
		return audit.Checkpoint{}, cmp.Or(err, conflict("another prune is under way"))
	}
	through := audit.Checkpoint{Seq: seq, Hash: events[0].Hash}
	o.event.Details = mustJSON(through)
	o.afterLog = func() error { return o.tx.Events().DeleteThrough(o.ctx, seq) }
	return through, nil
}
