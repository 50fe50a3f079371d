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
