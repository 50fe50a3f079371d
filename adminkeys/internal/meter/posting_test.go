package meter

import (
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

func TestARefundDoesNotReviveEndedCreditsWithinABatch(t *testing.T) {
	midnight := time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC)
	b := &books{
		t:               &txn.Txn{Now: midnight},
		balances:        map[string]store.Balance{"moved": {ID: "moved", Cost: 1, ExpiresAt: midnight}},
		changedBalances: map[string]store.Balance{},
	}
	charge := Charge{BalanceID: "moved", At: midnight.Add(-time.Second)}
	b.takeFromKey(charge, -100)
	if b.refuses(charge, nil, 1) == nil {
		t.Error("the next request in the batch can spend credits that have ended")
	}
}

func TestARequestThatWaitedThroughARefillIsRefundedInFull(t *testing.T) {
	midnight := time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC)
	daily := store.Balance{ID: "daily", Cost: 1, RefillInterval: "daily", RefillAmount: 100, RefillAt: midnight}
	for who, now := range map[string]time.Time{"this node": midnight, "another node": midnight.Add(-time.Millisecond)} {
		b := &books{
			t:               &txn.Txn{Now: now},
			balances:        map[string]store.Balance{"daily": Refilled(daily, midnight), accountID("p"): {Spending: &store.Spending{}}},
			changedBalances: map[string]store.Balance{},
		}
		waited := Charge{PrincipalID: "p", BalanceID: "daily", At: midnight.Add(-time.Millisecond)}
		charge, err := b.apply(&posting{kind: spend, charge: waited, price: Price{Credits: 80}})
		if err == nil {
			_, err = b.apply(&posting{kind: refund, charge: charge})
		}
		if got := b.balances["daily"].Remaining; err != nil || got != 100 {
			t.Errorf("after a refill by %s the balance is %d, with error %v; want 100", who, got, err)
		}
	}
}
