package sqlstore

import (
	"slices"
	"sync"

	"github.com/keyward/keyward/store"
)

const maxKnownBalances = 4096

// knownBalances holds the balances that this process wrote lately. Any of them may be
// out of date, so one is used only if its text turns out to be the stored text.
// It then saves decoding that text, and lets an optimistic update do without a read.
type knownBalances struct {
	mu   sync.Mutex
	byID map[string]knownBalance
}

type knownBalance struct {
	balanceRow
	// contested says that the last read found another text, so another node probably spends this balance too.
	contested bool
}

// A balanceRow is a balance together with the text that stores it.
type balanceRow struct {
	record store.Balance
	data   string
}

func newBalanceRow(b store.Balance) (balanceRow, error) {
	data, err := encodeRecord(&b)
	return balanceRow{cloneBalance(b), data}, err
}

func (k *knownBalances) wrote(rows []balanceRow) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.byID == nil {
		k.byID = map[string]knownBalance{}
	}
	for _, row := range rows {
		k.byID[row.record.ID] = knownBalance{row, k.byID[row.record.ID].contested}
	}
	if len(k.byID) <= maxKnownBalances {
		return
	}
	for id := range k.byID { // which forgets balances at random
		if delete(k.byID, id); len(k.byID) == maxKnownBalances {
			return
		}
	}
}

// decode returns the balance in a text that was just read.
func (k *knownBalances) decode(id, data string) (b store.Balance, err error) {
	k.mu.Lock()
	known, found := k.byID[id]
	if differs := known.data != data; found && known.contested != differs {
		known.contested = differs
		k.byID[id] = known
	}
	k.mu.Unlock()
	if found && !known.contested {
		return cloneBalance(known.record), nil
	}
	err = decodeRecord(data, &b)
	return b, err
}

// guess returns what is probably stored for a balance.
func (k *knownBalances) guess(id string) (_ balanceRow, ok bool) {
	k.mu.Lock()
	defer k.mu.Unlock()
	known, found := k.byID[id]
	return known.balanceRow, found && !known.contested
}

func cloneBalance(b store.Balance) store.Balance {
	if b.Spending != nil {
		b.Spending = new(*b.Spending)
		b.Spending.Days = slices.Clone(b.Spending.Days)
	}
	return b
}
