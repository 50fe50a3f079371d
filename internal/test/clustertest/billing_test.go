package clustertest

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
)

const allowanceAmount = 1_000_000

var plans = map[string]adminkeys.Plan{
	"metered":   {Permissions: []string{permission}, Allowance: &adminkeys.PlanAllowance{Amount: allowanceAmount}},
	"unlimited": {Permissions: []string{permission}, Allowance: &adminkeys.PlanAllowance{Amount: 1 << 50}},
	"empty":     {Allowance: &adminkeys.PlanAllowance{}},
	"flat":      {Permissions: []string{permission}},
}

func newCustomer(t testing.TB, n node, externalID, plan string) adminkeys.IssuedKey {
	t.Helper()
	user, err := n.Users.Ensure(t.Context(), host, externalID, adminkeys.UserUpdate{Plan: &plan})
	check(t, err)
	key, err := n.Keys.Create(t.Context(), host, newKeyFor(user.ID))
	check(t, err)
	return key
}

// billingRoutes lets a test spend, settle and top up on a child.
func billingRoutes(svc *adminkeys.Service, handle func(string, func(context.Context, string) (any, error))) {
	handle("/estimate/{id}", func(ctx context.Context, key string) (any, error) {
		verdict, err := svc.Keys.Check(ctx, host, adminkeys.KeyCheck{APIKey: adminkeys.Secret(key), Credits: new(int64(estimate))})
		return verdict.ChargeID, err
	})
	handle("/settle/{id}", func(ctx context.Context, chargeID string) (any, error) {
		return svc.Keys.Charge(ctx, host, adminkeys.KeyCharge{ChargeID: chargeID, Credits: new(int64(realCost))})
	})
	handle("/top-up/{id...}", func(ctx context.Context, ids string) (any, error) {
		principalID, payment, _ := strings.Cut(ids, "/")
		return svc.Principals.TopUp(ctx, host, principalID, adminkeys.TopUp{Amount: 1, IdempotencyKey: payment})
	})
}

const (
	estimate = 3
	realCost = 10
)

// storedCharges counts the charges that the database holds. It includes those whose answer was lost.
func storedCharges(t *testing.T, st store.Store) (n int64) {
	check(t, st.View(t.Context(), func(tx store.Tx) error {
		count, err := tx.Notes().Count(t.Context(), store.NoteFilter{Kind: "charge"}, 0)
		n = int64(count)
		return err
	}))
	return n
}

func TestBillingIsExactAfterCrashes(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("it kills nodes and a database")
	}
	t.Run("sqlite", func(t *testing.T) {
		t.Parallel()
		billThroughCrashes(t, newSQLite(t), func() {})
	})
	t.Run("postgres", func(t *testing.T) {
		t.Parallel()
		server := testserver.StartPostgres(t)
		billThroughCrashes(t, withPassword(server.URL()), func() {
			server.Crash()
			server.Start()
		})
	})
}

func billThroughCrashes(t *testing.T, db database, crashDatabase func()) {
	began := time.Now()
	first, err := db.open(t.Context())
	check(t, err)
	operator := adminkeystest.NewOn(t, first, config(t))
	key := newCustomer(t, operator, "c", "metered")
	// The customer's month must not end during the test.
	_, err = operator.Users.Update(t.Context(), host, key.PrincipalID, adminkeys.UserUpdate{BillingDay: new((began.UTC().Day()+13)%28 + 1)})
	check(t, err, operator.Close(t.Context()), first.Close())

	var mu sync.Mutex
	var admitted, unanswered int64
	var payments atomic.Int64
	var owed []string // the calls that must be repeated until one is answered
	call := func(c *child, path string) {
		if status, _ := c.post(path, ""); status != 200 {
			mu.Lock()
			defer mu.Unlock()
			owed = append(owed, path)
		}
	}
	count := func(n *int64, add int64) int64 {
		mu.Lock()
		defer mu.Unlock()
		*n += add
		return *n
	}
	for round := range 2 {
		children, l := []*child{db.spawn(t), db.spawn(t)}, newLoad(t)
		for i := range 6 {
			l.every(time.Millisecond, func() {
				status, chargeID := children[i%2].post("/estimate/"+key.APIKey.Reveal(), "")
				if status != 200 {
					count(&unanswered, 1)
					return
				}
				count(&admitted, 1)
				call(children[1-i%2], "/settle/"+chargeID)
			})
		}
		l.every(20*time.Millisecond, func() { call(children[0], fmt.Sprint("/top-up/", key.PrincipalID, "/", payments.Add(1))) })
		progress := func() {
			enough := count(&admitted, 0) + 25
			eventually(t, "requests are admitted", func() bool { return count(&admitted, 0) >= enough })
		}
		if progress(); round == 0 {
			crashDatabase()
			progress()
		}
		children[0].kill()
		children[1].kill()
		l.stop()
	}

	last := db.spawn(t)
	for _, path := range owed {
		if status, body := last.post(path, ""); status != 200 {
			t.Fatalf("repeating %s: %d %s", path, status, body)
		}
	}
	st := db.connect(t)
	survivor := adminkeystest.NewOn(t, st, config(t))
	// An estimate whose answer was lost may have been stored, and then it stands.
	orphans := storedCharges(t, st) - admitted
	if orphans < 0 || orphans > unanswered {
		t.Fatalf("%d charges are stored beyond the %d that were answered, and %d calls had no answer", orphans, admitted, unanswered)
	}
	want := admitted*realCost + orphans*estimate
	allowance, allowanceErr := survivor.Principals.Allowance(t.Context(), host, key.PrincipalID)
	bill, billErr := survivor.System.Billing(t.Context(), host, adminkeys.BillingQuery{From: began})
	check(t, allowanceErr, billErr)
	if allowance.Used != want || allowance.Extra != payments.Load() || bill.Data[0].Credits != want {
		t.Errorf("allowance = %+v and bill = %+v, want %d credits and %d top-ups", allowance, bill.Data[0], want, payments.Load())
	}
	t.Logf("%d requests, %d estimates that stand, %d calls repeated", admitted, orphans, len(owed))
	wantWholeChain(t, survivor)
}
