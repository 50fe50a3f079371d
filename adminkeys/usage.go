package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"hash/maphash"
	"net/netip"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/store"
)

// counted lists the outcomes that usage counts, in the order of tally.counts.
var counted = [...]Code{"success", ErrUnauthenticated, ErrForbidden, ErrRateLimited, ErrOutOfCredits}

const (
	usageLock = "usage"

	usageBatchSize = 1000 // tallies a transaction, so that none hogs the store
	fullShard      = 2000 // tallies in one shard that bring a write forward

	maxNewNetworks   = 4 // noted for a key between two writes
	maxKnownNetworks = 32
)

// A ledger counts requests in memory until they are written behind.
type ledger struct {
	seed   maphash.Seed
	shards [64]ledgerShard
	full   signal

	unsaved []usageBatch // for whoever holds Service.flushing
}

type ledgerShard struct {
	mu      sync.Mutex
	tallies map[tallyKey]*tally
}

type tallyKey struct {
	keyID string
	hour  int64
}

// A tally is one key's requests in one hour, since the last write.
type tally struct {
	tallyKey
	ledger *ledger
	holder *holder

	mu sync.Mutex
	// taken says that it has left the ledger, and shortcut is where a key still points to it.
	taken    bool
	shortcut *atomic.Pointer[tally]
	counts   [len(counted)]int64
	lastAt   int64 // Unix microseconds
	lastAddr netip.Addr
	failures int64 // wrong secrets since lastAt
	// earlier are the networks that it was used from before that of lastAddr.
	earlier []netip.Prefix
}

type usageBatch struct {
	id      string
	tallies []*tally
}

func newLedger() *ledger {
	return &ledger{seed: maphash.MakeSeed(), full: newSignal()}
}

// open returns a key's tally, locked. A derived key counts as its root.
func (l *ledger) open(id *identity, now time.Time) *tally {
	key := tallyKey{id.rootID, now.Unix() / 3600}
	if t := id.tally.Load(); t != nil && t.hour == key.hour && t.ledger == l {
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
		t = &tally{tallyKey: key, ledger: l, holder: id.holder}
		if shard.tallies[key] = t; len(shard.tallies) == fullShard {
			l.full.raise()
		}
	}
	t.mu.Lock()
	t.shortcut = &id.tally
	id.tally.Store(t)
	return t
}

func (l *ledger) countSuccess(id *identity, now time.Time, addr netip.Addr) {
	t := l.open(id, now)
	defer t.mu.Unlock()
	if addr != t.lastAddr && t.lastAddr.IsValid() && len(t.earlier) < maxNewNetworks {
		if left := networkOf(t.lastAddr); !slices.Contains(t.earlier, left) {
			t.earlier = append(t.earlier, left)
		}
	}
	t.counts[0]++
	t.lastAt, t.lastAddr, t.failures = now.UnixMicro(), addr, 0
}

// retractSuccess takes back a success, unless it has been written already.
func (l *ledger) retractSuccess(id *identity, now time.Time) {
	t := l.open(id, now)
	defer t.mu.Unlock()
	t.counts[0] = max(0, t.counts[0]-1)
}

func (l *ledger) countRefusal(id *identity, now time.Time, cause *Error) {
	i := slices.Index(counted[:], cause.Code)
	if i < 0 || id.keyID == "" && id != nobody {
		return
	}
	t := l.open(id, now)
	defer t.mu.Unlock()
	if t.counts[i]++; cause.Reason == ReasonWrongSecret {
		t.failures++
	}
}

// networkOf returns the network by which an address counts as new or known.
func networkOf(addr netip.Addr) netip.Prefix {
	bits := 48
	if addr.Is4() {
		bits = 24
	}
	network, _ := addr.Prefix(bits)
	return network
}

func (l *ledger) take() []*tally {
	var taken []*tally
	for i := range l.shards {
		shard := &l.shards[i]
		shard.mu.Lock()
		for _, t := range shard.tallies {
			t.mu.Lock()
			if t.taken = true; t.shortcut != nil { // or an idle key would keep it alive
				t.shortcut.CompareAndSwap(t, nil)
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

// flushUsage writes the ledger. A batch that fails is kept as it is and goes
// first next time, while new counts gather in the bounded shards.
func (s *Service) flushUsage(ctx context.Context) error {
	l := s.usage
	if err := s.saveUsage(ctx); err != nil {
		return err
	}
	for tallies := range slices.Chunk(l.take(), usageBatchSize) {
		l.unsaved = append(l.unsaved, usageBatch{newID(), tallies})
	}
	return s.saveUsage(ctx)
}

func (s *Service) saveUsage(ctx context.Context) error {
	// An error does not prove that a write failed, so each batch leaves its
	// id behind and a retry looks for it.
	lastBatch := noteKey[string]{"usage-batch", s.nodeID}
	for l := s.usage; len(l.unsaved) > 0; l.unsaved = slices.Delete(l.unsaved, 0, 1) {
		batch := l.unsaved[0]
		err := s.update(ctx, usageLock, func(t *txn) error {
			if id, _, err := lastBatch.get(t); err != nil || id == batch.id {
				return err
			}
			if err := lastBatch.put(t, batch.id, t.now.Add(7*day)); err != nil {
				return err
			}
			return t.addUsage(batch.tallies)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *txn) addUsage(tallies []*tally) error {
	var rollups []store.Rollup
	var keyIDs []string
	for _, tally := range tallies {
		for i, count := range tally.counts {
			if count > 0 {
				rollups = append(rollups, store.Rollup{
					Hour: time.Unix(tally.hour*3600, 0).UTC(), TenantID: cmp.Or(tally.holder.tenantID, DefaultTenant),
					PrincipalID: tally.holder.principalID, KeyID: tally.keyID, Outcome: string(counted[i]), Count: count,
				})
			}
		}
		if tally.lastAt != 0 || tally.failures > 0 {
			keyIDs = append(keyIDs, tally.keyID)
		}
	}
	if err := t.tx.Rollups().Add(t.ctx, rollups); err != nil {
		return err
	}
	slices.Sort(keyIDs)
	keyIDs = slices.Compact(keyIDs)
	usage, err := t.tx.KeyUsage().GetMany(t.ctx, keyIDs)
	if err != nil {
		return err
	}
	if usage == nil {
		usage = map[string]store.KeyUsage{}
	}
	for _, tally := range tallies {
		record := usage[tally.keyID]
		for _, network := range tally.mergeInto(&record) {
			key, err := t.tx.Keys().Get(t.ctx, tally.keyID)
			if err != nil && !errors.Is(err, store.ErrNotFound) {
				return err
			}
			h := tally.holder
			t.record(keyNotice(NoticeNewNetwork, h.tenantID, h.principalID, tally.keyID, key.Name, noticeDetails{Network: network}))
		}
		usage[tally.keyID] = record
	}
	return t.tx.KeyUsage().Put(t.ctx, mapped(keyIDs, func(id string) store.KeyUsage { return usage[id] })...)
}

// mergeInto adds the tally to a key's record, and returns the networks that
// are new to it. A key's very first network is no news.
func (t *tally) mergeInto(u *store.KeyUsage) (news []netip.Prefix) {
	u.ID = t.keyID
	u.UseCount += t.counts[0]
	if at := time.UnixMicro(t.lastAt).UTC(); t.lastAt != 0 && !at.Before(u.LastUsedAt) {
		u.LastUsedAt, u.LastUsedIP, u.Failures = at, addrText(t.lastAddr), 0
	}
	u.Failures += t.failures

	networks := slices.Clip(t.earlier)
	if t.lastAddr.IsValid() {
		networks = append(networks, networkOf(t.lastAddr))
	}
	for _, network := range networks {
		if i := slices.Index(u.Networks, network); i >= 0 {
			u.Networks = slices.Delete(u.Networks, i, i+1)
		} else if len(u.Networks) > 0 {
			news = append(news, network)
		}
		u.Networks = append(u.Networks[max(0, len(u.Networks)-maxKnownNetworks+1):], network)
	}
	return news
}
