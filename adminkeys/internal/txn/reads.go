package txn

import (
	"context"
	"math"

	"github.com/keyward/keyward/store"
)

// reads holds the lines for the reads that callers can make slow. Together they
// leave the store connections for look-ups and writes, and one tenant never has every place.
type reads struct {
	people, agents, scans, urgent *line
	// streams bounds how many long reads a tenant has open. Each holds a page in
	// memory while its client reads, but no connection, so other tenants are not counted.
	streams *line
}

func newReads() reads {
	return reads{
		people: newLine(4, 2), agents: newLine(2, 2), scans: newLine(2, 1), urgent: newLine(2, 1), streams: newLine(math.MaxInt, 2),
	}
}

// View runs fn on a snapshot. It is for short reads: it waits for no turn.
func (r *Runner) View(ctx context.Context, fn func(*Txn) error) error {
	ctx, done := r.whileStoreAnswers(ctx, r.opts.Feed.Age)
	defer done()
	t := &Txn{runner: r, Ctx: ctx, Began: r.opts.Feed.Now(), Now: r.Now()}
	return explain(ctx, r.opts.Store.View(ctx, func(tx store.Tx) error {
		t.use(tx)
		return fn(t)
	}))
}

// ViewFor is View for an operation of a tenant's principal. Agents wait in a
// line of their own, so that a fleet cannot keep an admin waiting.
func (r *Runner) ViewFor(ctx context.Context, tenant string, kind store.PrincipalKind, fn func(*Txn) error) error {
	if kind == store.AgentPrincipal {
		return r.viewInTurn(ctx, r.reads.agents, tenant, fn)
	}
	return r.viewInTurn(ctx, r.reads.people, tenant, fn)
}

// ViewHeavy is View for a read that may go through a great many records, such as
// a search or a page of an export. A tenant runs one at a time, apart from its other reads.
func (r *Runner) ViewHeavy(ctx context.Context, tenant string, fn func(*Txn) error) error {
	return r.viewInTurn(ctx, r.reads.scans, tenant, fn)
}

// ViewUrgent is ViewHeavy for a read that a revocation is waiting for. It waits only for others of its kind.
func (r *Runner) ViewUrgent(ctx context.Context, tenant string, fn func(*Txn) error) error {
	return r.viewInTurn(ctx, r.reads.urgent, tenant, fn)
}

func (r *Runner) viewInTurn(ctx context.Context, l *line, tenant string, fn func(*Txn) error) error {
	ctx, done := r.whileStoreAnswers(ctx, r.opts.Feed.Age)
	defer done()
	if err := l.enter(ctx, tenant, Turn{Tenant: tenant}); err != nil {
		return err
	}
	defer l.leave(tenant)
	return r.View(ctx, fn)
}

// Stream waits until a tenant may begin one more long read, such as an export, and runs fn.
func (r *Runner) Stream(ctx context.Context, tenant string, fn func() error) error {
	if err := r.reads.streams.enter(ctx, tenant, Turn{Tenant: tenant}); err != nil {
		return err
	}
	defer r.reads.streams.leave(tenant)
	return fn()
}
