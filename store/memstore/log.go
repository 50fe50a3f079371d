package memstore

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

type eventTable struct {
	*table[int64, audit.Event]
	id, tenant, actor, key, action, resource *index[int64, audit.Event]
}

func newEvents() *eventTable {
	type R = audit.Event
	t := newTable(func(r *R) int64 { return r.Seq }, func(r *R) { own(&r.RequestBody, &r.Details) })
	return &eventTable{
		table:    t,
		id:       t.index(func(r *R) string { return r.ID }),
		tenant:   t.index(func(r *R) string { return r.TenantID }),
		actor:    t.index(func(r *R) string { return r.ActorID }),
		key:      t.index(func(r *R) string { return r.KeyID }),
		action:   t.index(func(r *R) string { return r.Action }),
		resource: t.index(func(r *R) string { return r.ResourceID }),
	}
}

func (t *eventTable) compile(f store.EventFilter) query[int64, audit.Event] {
	found := search(f.Search)
	q := where(func(r *audit.Event) bool {
		return is(r.ActorEmail, f.ActorEmail) && is(r.ResourceType, f.ResourceType) && among(r.Outcome, f.Outcomes) &&
			!slices.Contains(f.NotActions, r.Action) &&
			since(r.CreatedAt, f.From) && before(r.CreatedAt, f.To) &&
			found(r.Action, r.ActorEmail, r.ActorName, r.ResourceID, r.ResourceName, r.ErrorMessage, r.RequestPath, r.IPAddress, r.RequestID)
	}, t.tenant.is(f.TenantID), t.actor.is(f.ActorID), t.key.is(f.KeyID), t.action.is(f.Action), t.resource.is(f.ResourceID))
	q.above, q.below = f.AfterSeq, f.BeforeSeq
	return q
}

type events struct {
	tx    *tx
	table *eventTable
}

func (e events) Head(ctx context.Context) (audit.Checkpoint, error) {
	last, err := lastEntry(ctx, e.tx, e.table.table)
	return audit.Checkpoint{Seq: last.Seq, Hash: last.Hash}, err
}

func (e events) Append(ctx context.Context, events []audit.Event) error {
	return appendEntries(ctx, e.tx, e.table.table, events...)
}

func (e events) Get(ctx context.Context, id string) (audit.Event, error) {
	found, err := e.table.list(ctx, e.tx, where(nil, e.table.id.in(set{id: true})), store.Page{Ascending: true, Limit: 1}, nil)
	if len(found) == 0 {
		return audit.Event{}, cmp.Or(err, store.ErrNotFound)
	}
	return found[0], nil
}

func (e events) List(ctx context.Context, filter store.EventFilter, page store.Page) ([]audit.Event, error) {
	return e.table.list(ctx, e.tx, e.table.compile(filter), page, nil)
}

func (e events) Count(ctx context.Context, filter store.EventFilter, limit int) (int, error) {
	return e.table.count(ctx, e.tx, e.table.compile(filter), limit)
}

func (e events) Tally(ctx context.Context, filter store.EventFilter) ([]store.EventTally, error) {
	counts := map[store.EventTally]int64{}
	err := e.table.scan(ctx, e.tx, e.table.compile(filter), func(r *audit.Event) bool {
		counts[store.EventTally{Action: r.Action, Outcome: r.Outcome}] += r.Count
		return true
	})
	if err != nil {
		return nil, err
	}
	tallies := make([]store.EventTally, 0, len(counts))
	for tally, count := range counts {
		tally.Count = count
		tallies = append(tallies, tally)
	}
	slices.SortFunc(tallies, func(a, b store.EventTally) int {
		return cmp.Or(cmp.Compare(a.Action, b.Action), cmp.Compare(a.Outcome, b.Outcome))
	})
	return tallies, nil
}

func (e events) DeleteThrough(ctx context.Context, seq int64) error {
	return deleteThrough(ctx, e.tx, e.table.table, seq)
}

type changes struct {
	tx    *tx
	table *table[int64, store.Change]
}

func (c changes) Last(ctx context.Context) (store.Change, error) {
	return lastEntry(ctx, c.tx, c.table)
}

func (c changes) Append(ctx context.Context, change store.Change) error {
	if err := appendEntries(ctx, c.tx, c.table, change); err != nil {
		return err
	}
	c.tx.feedGrew = true
	return nil
}

func (c changes) From(ctx context.Context, seq int64, limit int) ([]store.Change, error) {
	q := query[int64, store.Change]{above: max(seq, 1) - 1, test: func(r *store.Change) bool { return r.Seq >= seq }}
	return c.table.list(ctx, c.tx, q, store.Page{Ascending: true, Limit: limit}, nil)
}

func (c changes) DeleteThrough(ctx context.Context, seq int64) error {
	return deleteThrough(ctx, c.tx, c.table, seq)
}

func lastEntry[R any](ctx context.Context, tx *tx, log *table[int64, R]) (last R, err error) {
	found, err := log.list(ctx, tx, query[int64, R]{}, store.Page{Limit: 1}, nil)
	if len(found) == 0 {
		return last, err
	}
	return found[0], nil
}

func appendEntries[R any](ctx context.Context, tx *tx, log *table[int64, R], entries ...R) error {
	if err := tx.mayWrite(ctx); err != nil {
		return err
	}
	start := len(tx.undo)
	for i := range entries {
		seq := log.key(&entries[i])
		if _, taken := log.rows.Get(seq); taken {
			tx.rollBackTo(start)
			return fmt.Errorf("memstore: seq %d is taken", seq)
		}
		log.put(tx, entries[i])
	}
	return nil
}

func deleteThrough[R any](ctx context.Context, tx *tx, log *table[int64, R], seq int64) error {
	if err := tx.mayWrite(ctx); err != nil {
		return err
	}
	log.trim(tx, func(key int64) bool { return key <= seq })
	return nil
}
