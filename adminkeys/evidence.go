package adminkeys

import (
	"context"
	"errors"
	"io"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
)

// pruneStep is how many events are removed in one transaction.
const pruneStep = 20_000

// Export streams the matching events to a sink, oldest first, as far as the
// log went when it began. The sink is not written to if the call is refused,
// and otherwise at least once. See [audit.NewJSONLSink] and [audit.NewCSVSink].
// It needs audit:read.
func (g Audit) Export(ctx context.Context, c Caller, in EventFilter, to audit.Sink) error {
	selected, err := run(ctx, g.s, c, gate.AuditExport, func(o *op) (selection, error) { return o.selectEvents(in) })
	if err != nil {
		return err
	}
	err = g.s.log.Export(ctx, c.TenantID(), selected.whole, audit.SinkFunc(func(ctx context.Context, events []audit.Event) error {
		return to.Write(ctx, slices.DeleteFunc(slices.Clone(events), func(e audit.Event) bool { return !selected.passes(e) }))
	}))
	if _, ofSink := errors.AsType[auditlog.WriteError](err); ofSink {
		return err
	}
	return errorOrNil(err)
}

// Checkpoint returns the end of the log. Keep it where the database's admins
// cannot reach: with it, [Audit.Verify] also finds a tail that was cut off.
// It needs audit:read.
func (g Audit) Checkpoint(ctx context.Context, c Caller) (audit.Checkpoint, error) {
	return run(ctx, g.s, c, gate.AuditCheckpoint, logHead)
}

func logHead(o *op) (audit.Checkpoint, error) { return o.Tx.Events().Head(o.Ctx) }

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
	report, err := g.s.log.Verify(ctx, opts)
	return report, errorOrNil(err)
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
		return result, g.s.conclude(ctx, g.s.newOp(c, gate.AuditPrune), err)
	}
	for from := first; from <= last; from += pruneStep {
		through, err := run(ctx, g.s, c, gate.AuditPrune, func(o *op) (audit.Checkpoint, error) {
			through, err := auditlog.PruneThrough(o.Txn, min(from+pruneStep-1, last))
			o.event.Details = wire.JSON(through)
			return through, err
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
	if err := checkTime("before", in.Before); err != nil {
		return 0, 0, err
	}
	return s.log.Archive(ctx, in.Before, in.Archive)
}
