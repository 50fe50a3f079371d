// Package upkeep does the housekeeping that no request asks for: it records the
// notices that are due, sweeps what has expired, and applies retention. Any
// number of nodes may do it at once.
package upkeep

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/store"
)

const (
	day = 24 * time.Hour
	// sweepAfter keeps an expired derived key or pairing a little longer, so
	// that a late use of it is still recorded as "expired".
	sweepAfter = 10 * time.Minute
	// firstRun is soon after the start, or a process that restarts often would never do any upkeep.
	firstRun = 5 * time.Second
)

// Options configures a [Keeper].
type Options struct {
	Runner *txn.Runner
	Fleet  fleet.Watch
	// Flush writes the usage that this node has counted, which some notices depend on.
	Flush func(context.Context) error
	// Interval is the time between runs. If it is not positive, nothing runs by itself.
	Interval time.Duration
	// How long usage, reports and finished jobs are kept. Zero keeps them for good.
	KeepUsage, KeepReports, KeepJobs time.Duration
	Logger                           *slog.Logger
}

// A Keeper is safe for concurrent use.
type Keeper struct {
	opts  Options
	tasks *loop.Group
}

// New returns a Keeper.
func New(opts Options) *Keeper { return &Keeper{opts: opts} }

// Start has [Keeper.Run] called at each interval, until [Keeper.Stop].
func (k *Keeper) Start(ctx context.Context) {
	if k.opts.Interval <= 0 {
		return
	}
	k.tasks = loop.NewGroup(ctx, k.opts.Logger)
	k.tasks.Go(func(ctx context.Context) {
		outage := loop.Outage{Logger: k.opts.Logger, Task: "maintenance"}
		for pause := min(firstRun, k.opts.Interval); loop.Sleep(ctx, pause); pause = k.opts.Interval {
			outage.Note(ctx, k.Run(ctx))
		}
	})
}

// Stop ends the runs that [Keeper.Start] began.
func (k *Keeper) Stop() { k.tasks.Stop() }

// Run does each task once. A task that fails does not keep the others from running.
func (k *Keeper) Run(ctx context.Context) error {
	var errs []error
	for _, task := range []func(context.Context) error{
		k.opts.Flush, k.noticeExpiringKeys, k.noticeFailureRates,
		k.opts.Fleet.NoticeSilentAgents, k.opts.Fleet.ExpireJobs, k.opts.Fleet.ReclaimJobs,
		k.sweepExpired, k.applyRetention, k.keepLeaders, k.scanPrefixes, k.sweepImports,
	} {
		errs = append(errs, task(ctx))
	}
	return errors.Join(errs...)
}

func (k *Keeper) keepLeaders(ctx context.Context) error { return meter.KeepLeaders(ctx, k.opts.Runner) }

func (k *Keeper) scanPrefixes(ctx context.Context) error {
	return verifier.ScanPrefixes(ctx, k.opts.Runner)
}

func keyID(k store.Key) string { return k.ID }

func (k *Keeper) sweepExpired(ctx context.Context) error {
	r := k.opts.Runner
	by := r.Now().Add(-sweepAfter)
	derived := txn.Select(store.Tx.Keys, store.KeyFilter{Kinds: []store.KeyKind{store.DerivedKey, store.SessionKey}, ExpiresBy: by}, keyID)
	tokens := func(kind store.TokenKind) error {
		return txn.Select(store.Tx.Tokens, store.TokenFilter{Kind: kind, ExpiresBy: by}, func(t store.Token) string { return t.ID }).Delete(ctx, r, txn.ManageLock)
	}
	notes := txn.Select(store.Tx.Notes, store.NoteFilter{ExpiresBy: by}, func(n store.Note) string { return n.ID })
	return errors.Join(derived.Delete(ctx, r, txn.ManageLock), tokens(store.PairingToken), tokens(store.PortalToken), notes.Delete(ctx, r, txn.NotesLock))
}

func (k *Keeper) applyRetention(ctx context.Context) error {
	const lock = "retention"
	var errs []error
	r, now := k.opts.Runner, k.opts.Runner.Now()
	if keep := k.opts.KeepReports; keep > 0 {
		old := txn.Select(store.Tx.Reports, store.ReportFilter{CreatedBefore: now.Add(-keep)}, func(r store.Report) string { return r.ID })
		errs = append(errs, old.Delete(ctx, r, lock))
	}
	if keep := k.opts.KeepJobs; keep > 0 {
		errs = append(errs, fleet.Jobs(store.CommandFilter{FinishedBefore: now.Add(-keep)}).Delete(ctx, r, lock))
	}
	if keep := k.opts.KeepUsage; keep > 0 {
		errs = append(errs, meter.DeleteUsageBefore(ctx, r, now.Add(-keep)))
	}
	return errors.Join(errs...)
}
