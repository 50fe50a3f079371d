package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/upkeep"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	// importReadStep is how many rows or owners are checked on one snapshot.
	importReadStep = 500
	// importPoll is how often an import looks whether the one before it has ended.
	importPoll = 200 * time.Millisecond
)

// importSteps runs an import that is too long for one transaction, or is a dry run.
//
// It checks every row first, so that a faulty file writes nothing. It then checks
// them again as it stages them, since only what changes after staging has begun
// is journalled. Last, it rechecks what the journal names, and finishes.
type importSteps struct {
	*op
	in       Import
	progress ImportProgress
	// firstActor is the actor as it was at the first step. Every row is checked against it.
	firstActor *verifier.Entry

	staged   *staging.Import
	pepperID string // the store's, when staging began
}

// run returns errRolledBack with the result of a dry run.
func (st *importSteps) run(ctx context.Context) (ImportResult, error) {
	began := time.Now()
	st.progress.Total = len(st.in.Keys)
	im := newImporter(st.op, st.in, wire.NewID)
	for !im.done() {
		if err := st.read(ctx, func() error { return im.plan(importReadStep) }); err != nil {
			return ImportResult{}, err
		}
		im.take()
		st.progress.Checked = im.result.Imported
		st.report()
	}
	if st.in.DryRun {
		return im.result, errRolledBack
	}

	err := st.begin(ctx)
	if err == nil {
		im = newImporter(st.op, st.in, st.staged.NewID)
		err = st.stage(ctx, im)
	}
	if err == nil {
		err = st.finish(ctx, im, began)
	}
	if err != nil {
		st.abandon(ctx)
	}
	return im.result, err
}

func (st *importSteps) report() {
	if st.in.Progress != nil {
		st.in.Progress(st.progress)
	}
}

// enterStep authorizes the import afresh, in each transaction that reads for it.
func (st *importSteps) enterStep(t *txn.Txn) error {
	if st.s.closed.Load() {
		return errClosed
	}
	st.Records = st.s.verifier.Records(t)
	if err := st.enter(); err != nil {
		return err
	}
	now := st.actor
	st.firstActor = cmp.Or(st.firstActor, now)
	if st.actor = st.firstActor; st.actor.Platform() && !now.Platform() {
		return forbidden("the caller ceased to be a platform admin during the import")
	}
	if !access.ResourcesWithin(st.actor.Resources(), now.Resources()) {
		return forbidden("the calling key was confined further during the import")
	}
	return checkCovers(now.Set, st.actor.Set, "the caller lost a permission during the import")
}

func (st *importSteps) read(ctx context.Context, fn func() error) error {
	step := func(t *txn.Txn) error {
		if err := st.enterStep(t); err != nil {
			return err
		}
		return fn()
	}
	if st.staged == nil { // any number of imports may be checking their rows
		return st.s.runner.ViewHeavy(ctx, st.actor.TenantID, step)
	}
	return st.s.runner.View(ctx, step) // only one is staging, and a wait could cost it its lease
}

// manage runs fn under both the management lock and that of staging.
func (st *importSteps) manage(ctx context.Context, priority txn.Priority, fn func() error) error {
	return st.s.runner.UpdateAs(ctx, txn.Turn{Priority: priority, Tenant: st.actor.TenantID}, txn.ManageLock, func(t *txn.Txn) error {
		if err := t.Lock(staging.Lock); err != nil {
			return err
		}
		if err := st.enterStep(t); err != nil {
			return err
		}
		return refuseIfAbandoned(fn())
	})
}

// write runs fn under the lock of staging alone, behind all other work.
func (st *importSteps) write(ctx context.Context, fn func(*txn.Txn) error) error {
	turn := txn.Turn{Priority: txn.Bulk, Tenant: st.actor.TenantID}
	return st.s.runner.UpdateAs(ctx, turn, staging.Lock, func(t *txn.Txn) error { return refuseIfAbandoned(fn(t)) })
}

// refuseIfAbandoned keeps a lost lease from counting as a failure of the store.
func refuseIfAbandoned(err error) error {
	if errors.Is(err, staging.ErrAbandoned) {
		return conflict("%v", err)
	}
	return err
}

// begin waits until no other import is running, and clears what dead ones have left.
func (st *importSteps) begin(ctx context.Context) error {
	for {
		if err := upkeep.SweepImports(ctx, st.s.runner); err != nil {
			return err
		}
		st.staged = staging.New()
		err := st.manage(ctx, txn.Normal, func() error {
			shared, err := st.Settings()
			if err != nil {
				return err
			}
			st.pepperID = shared.PepperID
			err = st.staged.Begin(st.Ctx, st.Tx, st.Now)
			if st.progress.Waiting = errors.Is(err, staging.ErrBusy); st.progress.Waiting {
				return nil
			} else if err != nil {
				return err
			}
			// An older release would list the staged records, and would keep no journal.
			return st.RequireFormat(txn.Format2)
		})
		if err != nil || !st.progress.Waiting {
			return err
		}
		if st.report(); !loop.Sleep(ctx, importPoll) {
			return context.Cause(ctx)
		}
	}
}

func (st *importSteps) stage(ctx context.Context, im *importer) error {
	var pace staging.Pace
	for !im.done() {
		if err := st.read(ctx, func() error { return im.plan(pace.Size()) }); err != nil {
			return err
		}
		records := im.take()
		var err error
		if slices.ContainsFunc(records.Principals, func(p store.Principal) bool { return p.ExternalID != "" }) {
			err = st.manage(ctx, txn.Bulk, func() error {
				defer pace.Measure(time.Now())
				if err := im.indexExternalIDs(records.Principals); err != nil {
					return overtaken(err)
				}
				return st.staged.Stage(st.Ctx, st.Tx, st.Now, records)
			})
		} else {
			err = st.write(ctx, func(t *txn.Txn) error {
				defer pace.Measure(time.Now())
				return st.staged.Stage(t.Ctx, t.Tx, t.Now, records)
			})
		}
		if err != nil {
			return err
		}
		pace.Rest()
		st.progress.Stored = im.result.Imported
		st.report()
	}
	return nil
}

// abandon lets maintenance or the next import sweep the staged records at once.
// If it fails, they do so when the lease has run out.
func (st *importSteps) abandon(ctx context.Context) {
	if st.staged == nil {
		return
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), st.s.runner.Timeout())
	defer cancel()
	_ = st.s.runner.Update(ctx, staging.Lock, func(t *txn.Txn) error { return st.staged.Abandon(t.Ctx, t.Tx) })
}
