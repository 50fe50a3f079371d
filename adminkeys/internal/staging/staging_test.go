package staging_test

import (
	"errors"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

var start = time.Date(2027, 1, 1, 0, 0, 0, 0, time.UTC)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func update(t *testing.T, st store.Store, fn func(store.Tx) error) error {
	return st.Update(t.Context(), func(tx store.Tx) error { return fn(staging.Hide(tx)) })
}

// records makes n keys in two tenants, each with an owner, a balance and a usage record.
func records(n int, newID func() string) (r staging.Records) {
	for i := range n {
		owner := store.Principal{ID: newID(), TenantID: []string{"a", "b"}[i%2], Kind: store.UserPrincipal, Name: "owner"}
		id := newID()
		r.Principals = append(r.Principals, owner)
		r.Keys = append(r.Keys, store.Key{ID: id, TenantID: owner.TenantID, PrincipalID: owner.ID, Kind: store.APIKey,
			Name: "imported", Lookup: id, Scheme: "sha256", BalanceID: id})
		r.Balances, r.Usage = append(r.Balances, store.Balance{ID: id}), append(r.Usage, store.KeyUsage{ID: id})
	}
	return r
}

func stage(t *testing.T, st store.Store, now time.Time, n int) (*staging.Import, staging.Records) {
	t.Helper()
	im := staging.New()
	r := records(n, im.NewID)
	must(t, update(t, st, func(tx store.Tx) error { return im.Begin(t.Context(), tx, now) }))
	must(t, update(t, st, func(tx store.Tx) error { return im.Stage(t.Context(), tx, now, r) }))
	return im, r
}

func sweep(t *testing.T, st store.Store, now time.Time) {
	t.Helper()
	for more := true; more; {
		must(t, update(t, st, func(tx store.Tx) (err error) {
			if more, err = staging.NeedsSweep(t.Context(), tx, now); err != nil || !more {
				return err
			}
			emptied, err := staging.Sweep(t.Context(), tx, now, 7)
			if err != nil || emptied == "" {
				return err
			}
			return staging.Forget(t.Context(), tx, emptied)
		}))
	}
}

// looksLike asks both stores the same random questions.
func looksLike(t *testing.T, st, model store.Store, ids []string) {
	t.Helper()
	type answer struct {
		Keys         []store.Key
		Owners       []store.Principal
		NKeys, NUser int
		ByID         map[string]store.Key
		Found        bool
	}
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 2))
	for range 40 {
		pick := func(values ...int) int { return values[random.IntN(len(values))] }
		id, tenant := ids[random.IntN(len(ids))], []string{"", "a"}[pick(0, 1)]
		page := store.Page{Ascending: pick(0, 1) == 1, After: []string{"", id}[pick(0, 1)], Offset: pick(0, 0, 3, 12), Limit: pick(0, 1, 5, 300)}
		keys, owners := store.KeyFilter{TenantID: tenant, Search: []string{"", "port"}[pick(0, 1)]}, store.PrincipalFilter{TenantID: tenant}
		ask := func(tx store.Tx) (a answer) {
			var errs [5]error
			a.Keys, errs[0] = tx.Keys().List(ctx, keys, page)
			a.Owners, errs[1] = tx.Principals().List(ctx, owners, page)
			a.NKeys, errs[2] = tx.Keys().Count(ctx, keys, page.Limit)
			a.NUser, errs[3] = tx.Principals().Count(ctx, owners, page.Limit)
			a.ByID, errs[4] = tx.Keys().GetMany(ctx, []string{id, ids[0]})
			_, err := tx.Keys().Get(ctx, id)
			a.Found = err == nil
			must(t, errors.Join(errs[:]...))
			return a
		}
		var got, want answer
		must(t, st.View(ctx, func(tx store.Tx) error { got = ask(staging.Hide(tx)); return nil }))
		must(t, model.View(ctx, func(tx store.Tx) error { want = ask(tx); return nil }))
		if got.NKeys != want.NKeys || got.NUser != want.NUser || got.Found != want.Found || !reflect.DeepEqual(got.ByID, want.ByID) ||
			!sameRecords(got.Keys, want.Keys) || !sameRecords(got.Owners, want.Owners) {
			t.Fatalf("%+v with %+v: %s", page, keys, cmp.Diff(want, got, cmpopts.EquateEmpty()))
		}
		found, err := new(staging.Lookups).Lookup(ctx, st, []string{id})
		if must(t, err); want.Found != (len(found) == 1) || want.Found && found[0].Key.Scheme != "sha256" {
			t.Fatalf("a look-up gave %+v for a key that is visible: %t", found, want.Found)
		}
	}
}

func sameRecords[R any](a, b []R) bool { return len(a)+len(b) == 0 || reflect.DeepEqual(a, b) }

func TestOnlyFinishedImportsAreSeen(t *testing.T) {
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		ctx, st, model := t.Context(), connect(), memstore.New()
		var ids []string
		know := func(r staging.Records) {
			for _, key := range r.Keys[:10] {
				ids = append(ids, key.ID)
			}
		}
		addOrdinary := func() {
			time.Sleep(2 * time.Millisecond) // so that these sort between the imports
			r := records(10, wire.NewID)
			know(r)
			for _, each := range []store.Store{st, model} {
				must(t, update(t, each, func(tx store.Tx) error { return r.Put(ctx, tx) }))
			}
		}
		later := start.Add(staging.Lease)
		addOrdinary()
		_, lost := stage(t, st, start, 20)
		addOrdinary()
		live, staged := stage(t, st, later, 270)
		addOrdinary()
		know(lost)
		know(staged)
		looksLike(t, st, model, ids)

		sweep(t, st, later)
		must(t, update(t, st, func(tx store.Tx) error { return live.Finish(ctx, tx) }))
		must(t, update(t, st, func(tx store.Tx) error { return live.Abandon(ctx, tx) }))
		sweep(t, st, later)
		must(t, update(t, model, func(tx store.Tx) error { return staged.Put(ctx, tx) }))
		looksLike(t, st, model, ids)

		must(t, st.View(ctx, func(tx store.Tx) error {
			notes, _ := tx.Notes().Count(ctx, store.NoteFilter{}, 0)
			balances, _ := tx.Balances().GetMany(ctx, []string{lost.Keys[0].ID})
			usage, err := tx.KeyUsage().GetMany(ctx, []string{lost.Keys[0].ID})
			if notes+len(balances)+len(usage) > 0 {
				t.Errorf("left behind: %d notes, %v, %v", notes, balances, usage)
			}
			return err
		}))
	})
}

func TestAnImportThatLosesItsLeaseCannotGoOn(t *testing.T) {
	ctx, st := t.Context(), memstore.New()
	slow, r := stage(t, st, start, 3)
	err := update(t, st, func(tx store.Tx) error { return staging.New().Begin(ctx, tx, start.Add(staging.Lease-1)) })
	if !errors.Is(err, staging.ErrBusy) {
		t.Errorf("a second import began with %v", err)
	}
	sweep(t, st, start.Add(staging.Lease))
	for _, step := range []func(store.Tx) error{
		func(tx store.Tx) error { return slow.Stage(ctx, tx, start, r) },
		func(tx store.Tx) error { return slow.Finish(ctx, tx) },
	} {
		if err := update(t, st, step); !errors.Is(err, staging.ErrAbandoned) {
			t.Errorf("a swept import went on with %v", err)
		}
	}
}

func TestTheJournalHoldsWhatOthersChange(t *testing.T) {
	ctx, st := t.Context(), memstore.New()
	change := func(tx store.Tx) error {
		return errors.Join(
			tx.Keys().Put(ctx, store.Key{ID: "key", Kind: store.APIKey}, store.Key{ID: "derived", Kind: store.DerivedKey}),
			tx.Principals().Put(ctx, store.Principal{ID: "made"}), tx.Principals().Delete(ctx, "gone"),
			tx.Tenants().Delete(ctx, "acme"), tx.Roles().Put(ctx, store.Role{ID: "1", Name: "support"}))
	}
	must(t, update(t, st, change)) // before the import, so of no interest to it
	stage(t, st, start, 3)
	must(t, update(t, st, change))
	must(t, st.View(ctx, func(tx store.Tx) error {
		journal, err := staging.ReadJournal(ctx, tx, 100)
		slices.Sort(journal.PrincipalIDs)
		want := staging.Changes{KeyIDs: []string{"key"}, PrincipalIDs: []string{"gone", "made"}, TenantIDs: []string{"acme"}, RoleNames: []string{"support"}}
		if diff := cmp.Diff(want, journal.Changes); diff != "" {
			t.Error(diff)
		}
		return err
	}))
}
