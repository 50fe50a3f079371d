package cli

import (
	"context"
	"errors"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// A service writes as it starts: it adopts the pepper that it was given, for
// one. On the two stores here it cannot, so a command that only looks never
// seals the log or changes what servers need.

// A rehearsal is a store whose every update is rolled back.
type rehearsal struct{ store.Store }

var errRehearsed = errors.New("rehearsed")

func (r rehearsal) Update(ctx context.Context, fn func(store.Tx) error) error {
	err := r.Store.Update(ctx, func(tx store.Tx) error {
		if err := fn(tx); err != nil {
			return err
		}
		return errRehearsed
	})
	if errors.Is(err, errRehearsed) {
		return nil
	}
	return err
}

// An inspection is a store that runs updates on a snapshot, and drops their
// writes. Unlike a rehearsal it takes no lock and needs no right to write, but
// an update does not see its own writes.
type inspection struct{ store.Store }

func (i inspection) Update(ctx context.Context, fn func(store.Tx) error) error {
	return i.View(ctx, func(tx store.Tx) error { return fn(frozenTx{tx}) })
}

type frozenTx struct{ tx store.Tx }

func (frozenTx) Lock(context.Context, string) error { return nil }

func (f frozenTx) Tenants() store.Collection[store.Tenant, store.TenantFilter] {
	return freeze(f.tx.Tenants())
}

func (f frozenTx) Principals() store.Collection[store.Principal, store.PrincipalFilter] {
	return freeze(f.tx.Principals())
}

func (f frozenTx) AgentStates() store.Collection[store.AgentState, store.AgentStateFilter] {
	return freeze(f.tx.AgentStates())
}

func (f frozenTx) Reports() store.Collection[store.Report, store.ReportFilter] {
	return freeze(f.tx.Reports())
}

func (f frozenTx) Tokens() store.Collection[store.Token, store.TokenFilter] {
	return freeze(f.tx.Tokens())
}

func (f frozenTx) Roles() store.Collection[store.Role, store.RoleFilter] { return freeze(f.tx.Roles()) }
func (f frozenTx) Keys() store.Collection[store.Key, store.KeyFilter]    { return freeze(f.tx.Keys()) }
func (f frozenTx) Notes() store.Collection[store.Note, store.NoteFilter] { return freeze(f.tx.Notes()) }
func (f frozenTx) KeyUsage() store.Table[store.KeyUsage] {
	return frozenTable[store.KeyUsage]{f.tx.KeyUsage()}
}
func (f frozenTx) Balances() store.Table[store.Balance] {
	return frozenTable[store.Balance]{f.tx.Balances()}
}
func (f frozenTx) Commands() store.Commands { return frozenCommands{f.tx.Commands()} }
func (f frozenTx) Rollups() store.Rollups   { return frozenRollups{f.tx.Rollups()} }
func (f frozenTx) Events() store.Events     { return frozenEvents{f.tx.Events()} }
func (f frozenTx) Changes() store.Changes   { return frozenChanges{f.tx.Changes()} }

type (
	frozenTable[R any]         struct{ store.Table[R] }
	frozenCollection[R, F any] struct{ store.Collection[R, F] }
	frozenCommands             struct{ store.Commands }
	frozenRollups              struct{ store.Rollups }
	frozenEvents               struct{ store.Events }
	frozenChanges              struct{ store.Changes }
)

func freeze[R, F any](c store.Collection[R, F]) store.Collection[R, F] {
	return frozenCollection[R, F]{c}
}

func (frozenTable[R]) Put(context.Context, ...R) error                 { return nil }
func (frozenTable[R]) Delete(context.Context, ...string) error         { return nil }
func (frozenCollection[R, F]) Put(context.Context, ...R) error         { return nil }
func (frozenCollection[R, F]) Delete(context.Context, ...string) error { return nil }
func (frozenCommands) Put(context.Context, ...store.Command) error     { return nil }
func (frozenCommands) Delete(context.Context, ...string) error         { return nil }
func (frozenRollups) Add(context.Context, []store.Rollup) error        { return nil }
func (frozenRollups) DeleteBefore(context.Context, time.Time) error    { return nil }
func (frozenEvents) Append(context.Context, []audit.Event) error       { return nil }
func (frozenEvents) DeleteThrough(context.Context, int64) error        { return nil }
func (frozenChanges) Append(context.Context, store.Change) error       { return nil }
func (frozenChanges) DeleteThrough(context.Context, int64) error       { return nil }
