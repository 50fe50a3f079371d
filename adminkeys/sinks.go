package adminkeys

import (
	"context"
	"errors"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// A SinkProgress is a sink's place in the audit log, which all nodes share.
type SinkProgress struct {
	Name string `json:"name"`
	// Seq is the last event that the sink is done with, and Lag how many follow it.
	Seq int64 `json:"seq"`
	Lag int64 `json:"lag"`
	// Skips are later events that the sink has been told to leave out.
	Skips []int64 `json:"skips"`
	// SetAside counts the events that were left out because the receiver refused them.
	SetAside int64 `json:"set_aside"`
	// Stopped says that the receiver asked for no more events.
	Stopped bool `json:"stopped"`
	// Failure is why the last delivery failed, and empty if it did not.
	Failure string `json:"failure"`
}

func sinkProgress(c auditlog.Cursor, head int64) SinkProgress {
	return SinkProgress{
		Name: c.Name, Seq: c.Seq, Lag: max(head-c.Seq, 0), Skips: append([]int64{}, c.Skips...),
		SetAside: c.SetAside, Stopped: c.Stopped, Failure: c.Failure,
	}
}

// A SinkQuery selects a page of sinks.
type SinkQuery struct{ Page }

// Sinks returns the state of every sink that any node has been configured with.
// It needs system:monitoring.
func (g Audit) Sinks(ctx context.Context, c Caller, q SinkQuery) (List[SinkProgress], error) {
	return run(ctx, g.s, c, gate.AuditSinks, func(o *op) (List[SinkProgress], error) {
		head, err := logHead(o)
		if err != nil {
			return List[SinkProgress]{}, err
		}
		cursors, err := auditlog.Cursors(o.Txn)
		if err != nil {
			return List[SinkProgress]{}, err
		}
		states := collect.Map(cursors, func(c auditlog.Cursor) SinkProgress { return sinkProgress(c, head.Seq) })
		return paginate(q.Page, inMemory(states, func(s SinkProgress) string { return s.Name }, strings.Compare), each(itself[SinkProgress]))
	})
}

// SkipEvent has a sink leave out the event with the given seq, which stays in
// the log. It also restarts a sink that has stopped. It is for platform admins.
// It needs audit:prune.
func (g Audit) SkipEvent(ctx context.Context, c Caller, sink string, seq int64) (SinkProgress, error) {
	return g.editSink(ctx, c, gate.AuditSkipEvent, sink, seq, 1, func(cursor *auditlog.Cursor) error { return cursor.Skip(seq) })
}

// MoveSink has a sink go on with the event after seq: an earlier seq sends
// events again, and a later one leaves them out. It also restarts a sink that
// has stopped. It is for platform admins. It needs audit:prune.
func (g Audit) MoveSink(ctx context.Context, c Caller, sink string, seq int64) (SinkProgress, error) {
	return g.editSink(ctx, c, gate.AuditMoveSink, sink, seq, 0, func(cursor *auditlog.Cursor) error {
		cursor.Move(seq)
		return nil
	})
}

// editSink changes a sink's cursor. seq must be in the log, and least or more.
func (g Audit) editSink(ctx context.Context, c Caller, spec *gate.Operation, sink string, seq, least int64, edit func(*auditlog.Cursor) error) (SinkProgress, error) {
	state, err := run(ctx, g.s, c, spec, func(o *op) (SinkProgress, error) {
		head, err := logHead(o)
		if err != nil {
			return SinkProgress{}, err
		}
		cursor, err := auditlog.EditCursor(o.Txn, sink, func(cursor *auditlog.Cursor) error {
			o.event.ResourceID, o.event.ResourceName = sink, sink
			o.event.Details = wire.JSON(struct {
				Seq          int64 `json:"seq"`
				CursorBefore int64 `json:"cursor_before"`
			}{seq, cursor.Seq})
			if err := checkRange("seq", seq, least, head.Seq); err != nil {
				return err
			}
			return edit(cursor)
		})
		if errors.Is(err, store.ErrNotFound) {
			err = notFound("sink")
		}
		return sinkProgress(cursor, head.Seq), err
	})
	if err == nil {
		g.s.log.RetrySinks()
	}
	return state, err
}
