// Package meter counts and charges requests. Usage is counted in memory and
// written a few seconds later. Credits are spent durably, before the request is served.
package meter

import (
	"context"
	"hash/maphash"
	"log/slog"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/txn"
)

// maxSpendings is how many requests pay in one transaction.
const maxSpendings = 256

// Options configures a [Meter].
type Options struct {
	Runner *txn.Runner
	Plans  access.Plans
	// Interval is how often usage is written.
	Interval time.Duration
	Logger   *slog.Logger
}

// A Meter is safe for concurrent use.
type Meter struct {
	opts      Options
	ledger    *ledger
	tasks     *loop.Group
	postings  *txn.Group[*posting]
	unsettled unsettled

	writing loop.Semaphore // held while usage is written
	unsaved []usageBatch   // guarded by writing
}

// An Account is whose requests are being counted.
type Account struct {
	*access.Identity
	// Shortcut is kept with the identity, to find its count without a search.
	Shortcut *Shortcut
}

// New returns a Meter.
func New(opts Options) *Meter {
	m := &Meter{opts: opts, ledger: &ledger{seed: maphash.MakeSeed(), full: loop.NewSignal()}, writing: make(loop.Semaphore, 1)}
	m.postings = txn.NewGroup(opts.Runner, txn.GroupOptions{MaxBatch: maxSpendings, Optimistic: true}, m.postAll)
	return m
}

// Start begins to write usage in the background.
func (m *Meter) Start(ctx context.Context) {
	m.tasks = loop.NewGroup(ctx, m.opts.Logger)
	m.tasks.Repeat("writing usage", m.opts.Interval, m.ledger.full, m.Flush)
}

// Stop ends the background writes. Call [Meter.Flush] first, to write what has been counted.
func (m *Meter) Stop() { m.tasks.Stop() }
