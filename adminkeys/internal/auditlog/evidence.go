package auditlog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

const (
	streamPage = 1000 // the most events that one read returns
	// streamSpan is the most events that one read looks through. Without it, a
	// filter that matches little would make a single read of the whole log.
	streamSpan = 20_000
)

var errPrunedMeanwhile = errors.New("the log was pruned while it was being read: try again")

// A Conflict says why the state of the log does not allow what was asked.
type Conflict string

func (c Conflict) Error() string { return string(c) }

// pages reads the matching events for a tenant's caller a page at a time, oldest
// first, as far as the log went when the reading began. It holds one page in
// memory, and no snapshot between pages. A page may be empty.
func (l *Log) pages(ctx context.Context, tenant string, filter store.EventFilter) iter.Seq2[[]audit.Event, error] {
	return func(yield func([]audit.Event, error) bool) {
		for rest := filter; ; {
			var events []audit.Event
			err := l.opts.Runner.ViewHeavy(ctx, tenant, func(t *txn.Txn) (err error) {
				events, err = nextEvents(t, &rest)
				return err
			})
			if err != nil {
				yield(nil, err)
				return
			}
			if !yield(events, nil) || rest.AfterSeq+1 >= rest.BeforeSeq {
				return
			}
		}
	}
}

// nextEvents reads a page, and moves the filter past it.
func nextEvents(t *txn.Txn, rest *store.EventFilter) ([]audit.Event, error) {
	log := t.Tx.Events()
	if rest.BeforeSeq == 0 {
		head, err := log.Head(t.Ctx)
		if err != nil {
			return nil, err
		}
		rest.BeforeSeq = head.Seq + 1
	}
	oldest, err := log.List(t.Ctx, store.EventFilter{}, store.Page{Ascending: true, Limit: 1})
	switch {
	case err != nil:
		return nil, err
	case rest.AfterSeq > 0 && (len(oldest) == 0 || oldest[0].Seq > rest.AfterSeq+1):
		return nil, errPrunedMeanwhile
	}
	span := *rest
	// The span starts at the next event, since a damaged log can have a gap of any size.
	next, err := log.List(t.Ctx, store.EventFilter{AfterSeq: rest.AfterSeq}, store.Page{Ascending: true, Limit: 1})
	if err != nil {
		return nil, err
	}
	if len(next) > 0 && next[0].Seq < rest.BeforeSeq-streamSpan {
		span.BeforeSeq = next[0].Seq + streamSpan
	}
	events, err := log.List(t.Ctx, span, store.Page{Ascending: true, Limit: streamPage})
	if rest.AfterSeq = span.BeforeSeq - 1; len(events) == streamPage {
		rest.AfterSeq = events[len(events)-1].Seq
	}
	return events, err
}

// A WriteError reports that the destination of an export failed, and not the store.
type WriteError struct{ Err error }

func (e WriteError) Error() string { return "writing events: " + e.Err.Error() }

func (e WriteError) Unwrap() error { return e.Err }

// Export writes the matching events to a sink, oldest first, for a caller of the
// given tenant. It writes at least once. A tenant's exports wait for each other.
func (l *Log) Export(ctx context.Context, tenant string, filter store.EventFilter, to audit.Sink) error {
	return l.opts.Runner.Stream(ctx, tenant, func() error {
		for events, err := range l.pages(ctx, tenant, filter) {
			if err != nil {
				return err
			}
			if err := to.Write(ctx, events); err != nil {
				return WriteError{err}
			}
		}
		return nil
	})
}

// Verify checks the whole hash chain. It starts again if the log is pruned meanwhile.
func (l *Log) Verify(ctx context.Context, opts audit.VerifyOptions) (audit.VerifyResult, error) {
	log := func(yield func(audit.Event, error) bool) {
		for events, err := range l.pages(ctx, access.PlatformTenant, store.EventFilter{}) {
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
		if report, err := l.opts.Chain.Verify(log, opts); !errors.Is(err, errPrunedMeanwhile) {
			return report, err
		}
	}
}

// Archive writes out the events from before a time, and returns the range of
// their seqs. It returns a [Conflict] if they may not be pruned, because the
// chain is broken or a sink has yet to receive them.
func (l *Log) Archive(ctx context.Context, before time.Time, to io.Writer) (first, last int64, err error) {
	if err := l.stored.Flush(ctx); err != nil {
		return 0, 0, err
	}
	err = l.opts.Runner.View(ctx, func(t *txn.Txn) error {
		head, err := t.Tx.Events().Head(t.Ctx)
		if err != nil {
			return err
		}
		kept, err := t.Tx.Events().List(t.Ctx, store.EventFilter{From: before}, store.Page{Ascending: true, Limit: 1})
		if last = head.Seq; len(kept) > 0 {
			last = kept[0].Seq - 1
		}
		return cmp.Or(err, checkDelivered(t, last))
	})
	if err != nil {
		return 0, 0, err
	}
	report, err := l.Verify(ctx, audit.VerifyOptions{})
	switch {
	case err != nil:
		return 0, 0, err
	case !report.Valid:
		return 0, 0, Conflict(fmt.Sprintf("the chain is broken at seq %d, so nothing was pruned: %s", report.FirstBadSeq, report.Reason))
	case report.Checked == 0 || last < report.FirstSeq:
		return 1, 0, nil
	}
	err = l.Export(ctx, access.PlatformTenant, store.EventFilter{BeforeSeq: last + 1}, audit.NewJSONLSink(to))
	if file, ok := to.(interface{ Sync() error }); ok && err == nil {
		err = file.Sync()
	}
	return report.FirstSeq, last, err
}

// PruneThrough removes the events up to seq, and returns the last of them. The
// transaction must record that checkpoint, which vouches for where the log now starts.
func PruneThrough(t *txn.Txn, seq int64) (audit.Checkpoint, error) {
	events, err := t.Tx.Events().List(t.Ctx, store.EventFilter{AfterSeq: seq - 1, BeforeSeq: seq + 1}, store.Page{Limit: 1})
	if err != nil || len(events) == 0 {
		return audit.Checkpoint{}, cmp.Or(err, error(Conflict("another prune is under way")))
	}
	t.AfterLog(func() error { return t.Tx.Events().DeleteThrough(t.Ctx, seq) })
	return audit.Checkpoint{Seq: seq, Hash: events[0].Hash}, nil
}
