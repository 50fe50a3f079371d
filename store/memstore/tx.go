package memstore

import (
	"context"
	"errors"
	"slices"

	"github.com/keyward/keyward/store"
)

var (
	errReadOnly = errors.New("memstore: a View cannot write")
	errEnded    = errors.New("memstore: the transaction has ended")
)

// A tx writes straight to the tables, and logs how to take each write back.
type tx struct {
	data     *schema
	writable bool
	ended    bool
	feedGrew bool
	undo     []func()
}

func (t *tx) commit() { t.undo = nil }

// end takes back whatever was not committed.
func (t *tx) end() {
	t.rollBackTo(0)
	t.ended = true
}

// rollBackTo takes back all but the first n writes.
func (t *tx) rollBackTo(n int) {
	for _, undo := range slices.Backward(t.undo[n:]) {
		undo()
	}
	t.undo = slices.Delete(t.undo, n, len(t.undo))
}

func (t *tx) mayRead(ctx context.Context) error {
	if t.ended {
		return errEnded
	}
	return ctx.Err()
}

func (t *tx) mayWrite(ctx context.Context) error {
	if !t.writable {
		return errReadOnly
	}
	return t.mayRead(ctx)
}

// Lock has nothing to wait for, since an Update runs alone.
func (t *tx) Lock(ctx context.Context, _ string) error { return t.mayWrite(ctx) }

func (t *tx) Tenants() store.Collection[store.Tenant, store.TenantFilter] {
	return bind(t, t.data.tenants)
}

func (t *tx) Roles() store.Collection[store.Role, store.RoleFilter] {
	return bind(t, t.data.roles)
}

func (t *tx) Principals() store.Collection[store.Principal, store.PrincipalFilter] {
	return bind(t, t.data.principals)
}

func (t *tx) Keys() store.Collection[store.Key, store.KeyFilter] {
	return bind(t, t.data.keys)
}

func (t *tx) Tokens() store.Collection[store.Token, store.TokenFilter] {
	return bind(t, t.data.tokens)
}

func (t *tx) AgentStates() store.Collection[store.AgentState, store.AgentStateFilter] {
	return bind(t, t.data.agentStates)
}

func (t *tx) Reports() store.Collection[store.Report, store.ReportFilter] {
	return bind(t, t.data.reports)
}

func (t *tx) Notes() store.Collection[store.Note, store.NoteFilter] {
	return bind(t, t.data.notes)
}

func (t *tx) Commands() store.Commands { return commands{bind(t, t.data.commands)} }

func (t *tx) KeyUsage() store.Table[store.KeyUsage] { return records[store.KeyUsage]{t, t.data.usage} }

func (t *tx) Balances() store.Table[store.Balance] { return records[store.Balance]{t, t.data.balances} }

func (t *tx) Rollups() store.Rollups { return rollups{t, t.data.rollups} }

func (t *tx) Events() store.Events { return events{t, t.data.events} }

func (t *tx) Changes() store.Changes { return changes{t, t.data.changes} }
