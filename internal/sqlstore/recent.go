package sqlstore

import (
	"hash/maphash"
	"slices"
	"sync/atomic"

	"github.com/keyward/keyward/store"
)

// recent remembers which records some texts were lately encoded from. A balance
// is read back as it was written by the request before, and comparing its text is
// far cheaper than decoding it. Every read still goes to the database, so
// nothing here can be out of date.
type recent[R any] struct {
	clone func(R) R
	slots [4096]atomic.Pointer[encoded[R]]
}

type encoded[R any] struct {
	data   string
	record R
}

var recentSeed = maphash.MakeSeed()

func (r *recent[R]) slot(data string) *atomic.Pointer[encoded[R]] {
	return &r.slots[maphash.String(recentSeed, data)%uint64(len(r.slots))]
}

func (r *recent[R]) remember(data string, record R) {
	r.slot(data).Store(&encoded[R]{data, r.clone(record)})
}

func (r *recent[R]) decode(data string, into *R) error {
	if last := r.slot(data).Load(); last != nil && last.data == data {
		*into = r.clone(last.record)
		return nil
	}
	return decodeRecord(data, into)
}

func cloneBalance(b store.Balance) store.Balance {
	if b.Spending != nil {
		b.Spending = new(*b.Spending)
		b.Spending.Days = slices.Clone(b.Spending.Days)
	}
	return b
}
