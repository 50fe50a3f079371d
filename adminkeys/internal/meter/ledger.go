package meter

import (
	"cmp"
	"hash/maphash"
	"net/netip"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/loop"
)

// The outcomes that usage counts, as rollups hold them. Each refusal has the text of its adminkeys.Code.
const (
	Success         = "success"
	Unauthenticated = "unauthenticated"
	Forbidden       = "forbidden"
	RateLimited     = "rate_limited"
	OutOfCredits    = "out_of_credits"
)

// outcomes gives the order of tally.counts.
var outcomes = [...]string{Success, Unauthenticated, Forbidden, RateLimited, OutOfCredits}

const fullShard = 2000 // a shard with this many tallies has the ledger written early

// A ledger counts requests in memory until they are written.
type ledger struct {
	seed   maphash.Seed
	shards [64]ledgerShard
	full   loop.Signal
	// unwritten counts the tallies that are in the ledger, or have left it and are not stored yet.
	unwritten atomic.Int64
}

type ledgerShard struct {
	mu      sync.Mutex
	tallies map[tallyKey]*tally
}

type tallyKey struct {
	keyID string
	hour  int64
}

// A tally is one key's requests in one hour, since the ledger was last written.
type tally struct {
	tallyKey
	ledger *ledger
	holder *access.Holder

	mu       sync.Mutex
	taken    bool      // the tally has left the ledger, and must count no more
	shortcut *Shortcut // the last one that was pointed at this tally
	counts   [len(outcomes)]int64
	lastAt   int64 // when the key last worked, in Unix microseconds
	lastAddr netip.Addr
	failures int64 // wrong secrets since lastAt
	// networks are those that the key itself was used from, and lastOwnAddr is the latest address among them.
	networks    []netip.Prefix
	lastOwnAddr netip.Addr
	// receipts is how many the tally has given out, and retracted holds the numbers of those that came back.
	receipts  int64
	retracted map[int64]bool
}

// A Receipt stands for one request that was counted as a success. The zero Receipt stands for none.
type Receipt struct {
	tally  *tally
	number int64
}

// redeem reports whether the receipt stands for a request that has not been retracted before.
func (r Receipt) redeem() bool {
	t := r.tally
	if t == nil {
		return false
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.retracted[r.number] {
		return false
	}
	if t.retracted == nil {
		t.retracted = map[int64]bool{}
	}
	t.retracted[r.number] = true
	return true
}

// A Shortcut points to the tally that an account last counted in. The zero value is ready to use.
type Shortcut struct{ tally atomic.Pointer[tally] }

// open returns an account's tally, locked. A derived key counts as its root key.
func (l *ledger) open(a Account, now time.Time) *tally {
	key := tallyKey{a.RootID, now.Unix() / 3600}
	if t := a.Shortcut.tally.Load(); t != nil && t.hour == key.hour && t.ledger == l {
		if t.mu.Lock(); !t.taken {
			return t
		}
		t.mu.Unlock()
	}
	shard := &l.shards[maphash.String(l.seed, key.keyID)%uint64(len(l.shards))]
	shard.mu.Lock()
	defer shard.mu.Unlock()
	t := shard.tallies[key]
	if t == nil {
		if shard.tallies == nil {
			shard.tallies = map[tallyKey]*tally{}
		}
		t = &tally{tallyKey: key, ledger: l, holder: a.Holder}
		l.unwritten.Add(1)
		if shard.tallies[key] = t; len(shard.tallies) == fullShard {
			l.full.Raise()
		}
	}
	t.mu.Lock()
	t.shortcut = a.Shortcut
	a.Shortcut.tally.Store(t)
	return t
}

// CountSuccess counts a request that was admitted.
func (m *Meter) CountSuccess(a Account, now time.Time, addr netip.Addr) Receipt {
	t := m.ledger.open(a, now)
	defer t.mu.Unlock()
	// A derived key is made to be handed to a browser or a job, so a new network is no news.
	if addr != t.lastOwnAddr && addr.IsValid() && !a.HandedOn {
		t.lastOwnAddr = addr
		if network := access.NetworkOf(addr); len(t.networks) <= maxKnownNetworks && !slices.Contains(t.networks, network) {
			t.networks = append(t.networks, network)
		}
	}
	t.counts[0]++
	t.lastAt, t.lastAddr, t.failures = now.UnixMicro(), addr, 0
	t.receipts++
	return Receipt{t, t.receipts}
}

// RetractSuccess takes back the count of a request that a later check refused,
// once for each receipt. It lowers only a count that has not been written yet.
func (m *Meter) RetractSuccess(a Account, r Receipt, now time.Time) {
	if !r.redeem() {
		return
	}
	t := m.ledger.open(a, now)
	defer t.mu.Unlock()
	t.counts[0] = max(0, t.counts[0]-1)
}

// CountRefusal counts a request that was refused. It ignores an outcome that usage
// does not count, and a principal that acts without a key.
func (m *Meter) CountRefusal(a Account, now time.Time, outcome string, wrongSecret bool) {
	i := slices.Index(outcomes[:], outcome)
	if i < 0 || a.KeyID == "" && (a.PrincipalID != "" || a.Host) {
		return
	}
	t := m.ledger.open(a, now)
	defer t.mu.Unlock()
	if t.counts[i]++; wrongSecret {
		t.failures++
	}
}

// take empties the ledger, and returns its tallies in order of hour and key.
func (l *ledger) take() []*tally {
	var taken []*tally
	for i := range l.shards {
		shard := &l.shards[i]
		shard.mu.Lock()
		for _, t := range shard.tallies {
			t.mu.Lock()
			if t.taken = true; t.shortcut != nil { // an idle key must not keep the tally in memory
				t.shortcut.tally.CompareAndSwap(t, nil)
			}
			t.mu.Unlock()
			taken = append(taken, t)
		}
		shard.tallies = nil
		shard.mu.Unlock()
	}
	slices.SortFunc(taken, func(a, b *tally) int { return cmp.Or(cmp.Compare(a.hour, b.hour), cmp.Compare(a.keyID, b.keyID)) })
	return taken
}
