package txn

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/keyward/keyward/internal/optimistic"
)

var errAbandoned = errors.New("the shared transaction did not finish")

// backToBack is how soon after one batch the next may be optimistic. An optimistic update that meets
// a dead connection cannot be tried again, so it is kept for when the store has only just answered.
const backToBack = 10 * time.Millisecond

// GroupOptions configures a [Group].
type GroupOptions struct {
	// Lock is held by each transaction. Without one, the group's function takes its own locks.
	Lock     string
	Priority Priority
	// ReadOnly runs each batch on a snapshot, which is taken after all its items have arrived.
	ReadOnly bool
	// Optimistic lets a busy group use [optimistic] updates. Its function may then
	// be called again with the same items, and must replace all that it noted in them.
	Optimistic bool
	// MaxBatch keeps a transaction short, however many items wait.
	MaxBatch int
	// Rest is the least time between two batches, for work that should not keep the store busy.
	Rest time.Duration
}

// A Group serves the items of concurrent callers in one transaction, so that
// they share its locks and its sync to disk. While one batch is being written
// the next gathers, and one of its callers then writes it. A caller that is
// alone waits for nobody.
type Group[T any] struct {
	runner *Runner
	opts   GroupOptions
	serve  func(*Txn, []T) error
	// lastEnd is when the last batch ended. Only the caller that is leading uses it, and lastFailed.
	lastEnd    time.Time
	lastFailed bool

	mu      sync.Mutex
	leading bool
	waiting []*member[T]
	rounds  rounds
}

type member[T any] struct {
	item  T
	round uint64
	// wake is closed once err is final, or once leads has been set.
	wake  chan struct{}
	leads bool
	err   error
}

// NewGroup returns a Group that hands each batch to serve. An error from serve
// fails the whole batch. To refuse one item and commit the others, serve notes
// the refusal in that item, and writes nothing for it.
func NewGroup[T any](r *Runner, opts GroupOptions, serve func(*Txn, []T) error) *Group[T] {
	return &Group[T]{runner: r, opts: opts, serve: serve}
}

// Commit returns once the transaction that served item has committed or failed.
// When more items wait than a batch takes, the tenants take turns. If ctx ends
// while the item is still waiting, the item is never served.
func (g *Group[T]) Commit(ctx context.Context, tenant string, item T) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	m := &member[T]{item: item, wake: make(chan struct{})}
	if g.join(m, tenant) {
		return g.lead(ctx, m)
	}
	select {
	case <-m.wake:
	case <-ctx.Done():
		if g.withdraw(m) {
			return context.Cause(ctx)
		}
		<-m.wake // the item is in a batch, and serve may be using it
	}
	if m.leads {
		return g.lead(ctx, m)
	}
	return m.err
}

// join reports whether the member must lead, since nobody else is. Otherwise it adds the member to those who wait.
func (g *Group[T]) join(m *member[T], tenant string) (leads bool) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if !g.leading {
		g.leading = true
		return true
	}
	m.round = g.rounds.next(Turn{Tenant: tenant})
	g.waiting = append(g.waiting, m)
	return false
}

// withdraw removes a member, and reports whether it was still waiting.
func (g *Group[T]) withdraw(m *member[T]) bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	i := slices.Index(g.waiting, m)
	if i >= 0 {
		g.waiting = slices.Delete(g.waiting, i, i+1)
	}
	return i >= 0
}

// take removes up to n of the waiting members. The caller holds g.mu.
func (g *Group[T]) take(n int) []*member[T] {
	taken := g.waiting
	if len(taken) <= n {
		g.waiting, g.rounds = nil, rounds{}
		return taken
	}
	slices.SortStableFunc(taken, func(a, b *member[T]) int { return cmp.Compare(a.round, b.round) })
	g.waiting = slices.Clone(taken[n:])
	g.rounds.reach(Normal, g.waiting[0].round)
	return taken[:n]
}

// lead serves the leader's item together with those that wait.
func (g *Group[T]) lead(ctx context.Context, leader *member[T]) (err error) {
	var others []*member[T]
	gather := func() []T {
		g.letOthersJoin()
		g.mu.Lock()
		others = append(others, g.take(g.opts.MaxBatch-1-len(others))...)
		g.mu.Unlock()
		items := append(make([]T, 0, 1+len(others)), leader.item)
		for _, m := range others {
			items = append(items, m.item)
		}
		return items
	}
	err = errAbandoned // which is what the others get if serve panics
	defer func() { g.finish(others, err) }()

	time.Sleep(g.opts.Rest - time.Since(g.lastEnd))
	ctx = context.WithoutCancel(ctx) // the others must not fail because the leader's client hung up
	if g.opts.ReadOnly {
		items := gather()
		return g.runner.View(ctx, func(t *Txn) error { return g.serve(t, items) })
	}
	// The batch is gathered once the transaction has begun, so it takes in all who came meanwhile.
	update := func(ctx context.Context) error {
		return g.runner.UpdateAs(ctx, Turn{Priority: g.opts.Priority}, g.opts.Lock, func(t *Txn) error { return g.serve(t, gather()) })
	}
	if g.opts.Optimistic && !g.lastFailed && time.Since(g.lastEnd) < backToBack {
		if err := update(optimistic.Allow(ctx, g.runner.opts.Store)); !errors.Is(err, optimistic.ErrRetry) {
			return err
		}
	}
	return update(ctx)
}

// letOthersJoin gives way to the goroutines that are ready to run, for as long as
// they keep joining. It never waits for anyone, so a batch grows at no cost in idle time.
func (g *Group[T]) letOthersJoin() {
	for before := 0; ; runtime.Gosched() {
		g.mu.Lock()
		waiting := len(g.waiting)
		g.mu.Unlock()
		if waiting <= before || waiting >= g.opts.MaxBatch {
			return
		}
		before = waiting
	}
}

// finish answers the members of a batch, and chooses the next leader. After a
// failure it also fails those who were waiting: they have waited out one
// timeout already, and nothing has been written for them.
func (g *Group[T]) finish(served []*member[T], err error) {
	g.lastEnd, g.lastFailed = time.Now(), err != nil
	g.mu.Lock()
	if err != nil {
		served = append(served, g.take(len(g.waiting))...)
	}
	next := g.take(1)
	g.leading = len(next) > 0
	g.mu.Unlock()

	// The next leader goes first, so that its transaction begins while the others answer their clients.
	for _, m := range next {
		m.leads = true
		close(m.wake)
	}
	for _, m := range served {
		m.err = err
		close(m.wake)
	}
}
