package meter_test

import (
	"errors"
	"net/netip"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/coretest"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func newMeter(n *coretest.Node) *meter.Meter {
	return meter.New(meter.Options{Runner: n.Runner, Interval: time.Hour, Logger: n.Logger})
}

// payer returns the identity of a key that spends a balance.
func payer(n *coretest.Node, balanceID string) *access.Identity {
	declared, err := rbac.NewCatalog(nil, nil)
	n.Must(err)
	realm := access.NewCompiler(access.Options{Catalog: access.NewCatalog(declared)}).Realm(store.Tenant{ID: "acme", Active: true}, nil)
	id, err := realm.Identity(store.Principal{ID: "p", TenantID: "acme", Active: true}, []store.Key{{ID: "key-" + balanceID, PrincipalID: "p", BalanceID: balanceID}})
	n.Must(err)
	return &id
}

func TestSharedTransactionsSpendExactlyWhatThereIs(t *testing.T) {
	st := memstore.New()
	n := coretest.NewNode(t, st)
	meters := []*meter.Meter{newMeter(n), newMeter(coretest.NewNode(t, st))}
	n.Write(func(tx *txn.Txn) error {
		return tx.Tx.Balances().Put(tx.Ctx, store.Balance{ID: "small", Remaining: 100, Cost: 1}, store.Balance{ID: "large", Remaining: 1000, Cost: 2})
	})
	bought := map[string]*atomic.Int64{"small": {}, "large": {}, "missing": {}}
	var requests sync.WaitGroup
	for balanceID, count := range bought {
		id := payer(n, balanceID)
		for i := range 300 {
			requests.Go(func() {
				if _, err := meters[i%2].Spend(t.Context(), meter.NewCharge(id, time.Now()), nil, meter.Price{Requests: 1}); err == nil {
					count.Add(1)
				} else if _, short := errors.AsType[meter.Shortfall](err); !short {
					t.Error(err)
				}
			})
		}
	}
	requests.Wait()
	left := coretest.Read(n, func(tx *txn.Txn) (store.Balance, error) { return tx.Tx.Balances().Get(tx.Ctx, "large") })
	if small, large, missing := bought["small"].Load(), bought["large"].Load(), bought["missing"].Load(); small != 100 || large != 300 || missing != 0 || left.Remaining != 400 {
		t.Errorf("bought %d, %d and %d, and %d is left; want 100, 300, 0 and 400", small, large, missing, left.Remaining)
	}
}

func TestUsageIsWrittenOnceByHourAndOutcome(t *testing.T) {
	n := coretest.NewNode(t, memstore.New())
	m, account := newMeter(n), meter.Account{Identity: payer(n, ""), Shortcut: new(meter.Shortcut)}
	noon := time.Date(2026, 3, 1, 12, 0, 0, 0, time.UTC)
	m.CountSuccess(account, noon, netip.Addr{})
	m.CountRefusal(account, noon, meter.Forbidden, false)
	n.Must(m.Flush(t.Context()))
	m.CountSuccess(account, noon.Add(time.Hour), netip.Addr{})
	n.Must(m.Flush(t.Context()))
	n.Must(m.Flush(t.Context()))

	n.Must(n.View(t.Context(), func(tx *txn.Txn) error {
		hours, total, err := meter.Hours(tx, store.RollupQuery{})
		if want := (meter.Counts{Requests: 3, Success: 2, Forbidden: 1}); len(hours) != 2 || total != want {
			t.Errorf("hours = %+v and total = %+v, want two hours and %+v", hours, total, want)
		}
		return err
	}))
}
