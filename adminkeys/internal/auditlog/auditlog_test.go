package auditlog_test

import (
	"context"
	"errors"
	"io"
	"slices"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/coretest"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func startLog(t *testing.T, opts auditlog.Options) (*auditlog.Log, *coretest.Node) {
	n := coretest.NewNode(t, memstore.New())
	opts.Runner, opts.Chain, opts.Redactor, opts.Logger = n.Runner, n.Chain, n.Redactor, n.Logger
	l := auditlog.New(opts)
	n.Write(l.EnrolSinks)
	l.Start(t.Context())
	t.Cleanup(func() { n.Must(l.Close(context.Background())) })
	return l, n
}

func TestOnePartysOpenRequestsShutOutNoOther(t *testing.T) {
	const size = 8
	l, n := startLog(t, auditlog.Options{QueueSize: size})
	open := func(by auditlog.Party) (*auditlog.Request, error) {
		return l.Open(t.Context(), by, time.Now(), true, auditlog.Mask{}, func(e *audit.Event) { e.Action = "stream.open" })
	}
	streamer := auditlog.Party{Tenant: "acme"}
	var requests []*auditlog.Request
	for _, by := range append(slices.Repeat([]auditlog.Party{streamer}, size), auditlog.Party{Tenant: "acme", Admin: true}, auditlog.Party{Tenant: "other"}) {
		r, err := open(by)
		n.Must(err)
		requests = append(requests, r)
	}
	if _, err := open(streamer); !errors.Is(err, audit.ErrQueueFull) || l.OpenRequests() != len(requests) {
		t.Errorf("past its bound: %v, with %d open", err, l.OpenRequests())
	}
	for _, r := range requests {
		r.End(200, nil)
	}
	n.Must(l.Flush(t.Context()))
	if stored := n.Events("stream.open"); len(stored) != len(requests) || l.OpenRequests() != 0 {
		t.Errorf("%d of %d events were stored, and %d requests are open", len(stored), len(requests), l.OpenRequests())
	}
}

func TestAnEndedRequestLeavesNoMarkOnTheNext(t *testing.T) {
	l, n := startLog(t, auditlog.Options{})
	open := func(describe func(*audit.Event)) *auditlog.Request {
		r, err := l.Open(t.Context(), auditlog.Party{}, time.Now(), true, auditlog.Mask{}, describe)
		n.Must(err)
		return r
	}
	const pairs = 20 // the race detector makes a pool drop some of what it is given
	for range pairs {
		ended := open(func(e *audit.Event) { e.Action, e.ActorName = "first.request", "Ada" })
		ended.End(500, []byte(`{"a":1}`))
		next := open(func(*audit.Event) {})
		ended.Require("late:permission")
		if ended.Name("late.name") || ended.Absorb(audit.Event{Action: "late.read"}) {
			t.Error("an ended request still stands for what comes after it")
		}
		ended.End(403, nil)
		next.End(200, nil)
	}
	n.Must(l.Flush(t.Context()))
	clean := slices.DeleteFunc(n.Events(auditlog.ActionRequest), func(e audit.Event) bool {
		return e.ActorName != "" || e.RequiredPermission != "" || e.RequestBody != nil || e.Outcome != audit.Success
	})
	if first := n.Events("first.request"); len(clean) != pairs || len(first) != pairs {
		t.Errorf("%d first events and %d unmarked ones, want %d of each", len(first), len(clean), pairs)
	}
}

type sinkFunc func([]audit.Event) error

func (f sinkFunc) Write(_ context.Context, events []audit.Event) error { return f(events) }

func TestAnExportFindsMatchesThatLieFarApart(t *testing.T) {
	l, n := startLog(t, auditlog.Options{})
	// The gaps stand in for events that do not match. One is far too wide to step through.
	seqs := []int64{1, 20_000, 20_001, 60_000, 1 << 60}
	n.Write(func(tx *txn.Txn) error {
		return tx.Tx.Events().Append(tx.Ctx, collect.Map(seqs, func(seq int64) audit.Event { return audit.Event{Seq: seq, ID: wire.NewID(), Action: "rare.event"} }))
	})
	var exported []int64
	n.Must(l.Export(t.Context(), "acme", store.EventFilter{Action: "rare.event"}, sinkFunc(func(events []audit.Event) error {
		exported = append(exported, collect.Map(events, func(e audit.Event) int64 { return e.Seq })...)
		return nil
	})))
	if !slices.Equal(exported, seqs) {
		t.Errorf("exported %v, want %v", exported, seqs)
	}
}

func TestNothingIsArchivedThatASinkStillNeeds(t *testing.T) {
	down := sinkFunc(func([]audit.Event) error { return errors.New("down") })
	l, n := startLog(t, auditlog.Options{Sinks: []auditlog.Destination{{Name: "siem", Sink: down}}})
	n.Must(l.Add(t.Context(), audit.Event{Action: "test.event", Outcome: audit.Success}))
	_, _, err := l.Archive(t.Context(), time.Now().Add(time.Hour), io.Discard)
	if _, refused := errors.AsType[auditlog.Conflict](err); !refused {
		t.Errorf("Archive = %v, want a conflict", err)
	}
	if report, err := l.Verify(t.Context(), audit.VerifyOptions{}); err != nil || !report.Valid || report.Checked != 1 {
		t.Errorf("Verify = %+v, %v", report, err)
	}
}
