package meter

import (
	"cmp"
	"context"
	"errors"
	"net/netip"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	usageLock = "usage"
	day       = 24 * time.Hour

	usageBatchSize    = 500    // tallies in one transaction, which keeps each transaction short
	maxCatchUp        = 20_000 // tallies that a reader will wait for
	maxKnownNetworks  = 32     // how many networks a key's record remembers
	maxNetworkNotices = 10     // for one key in a day
)

type usageBatch struct {
	id      string
	tallies []*tally
}

// Flush writes the usage that has been counted. A batch that fails is kept as it
// is and goes first the next time, while new counts gather in the ledger.
func (m *Meter) Flush(ctx context.Context) error {
	if err := m.writing.Acquire(ctx); err != nil {
		return err
	}
	defer m.writing.Release()
	if err := m.settleWaiting(ctx); err != nil {
		return err
	}
	if err := m.saveBatches(ctx); err != nil {
		return err
	}
	for tallies := range slices.Chunk(m.ledger.take(), usageBatchSize) {
		m.unsaved = append(m.unsaved, usageBatch{wire.NewID(), tallies})
	}
	return m.saveBatches(ctx)
}

// CatchUp is [Meter.Flush] for a reader who wants to see this node's latest usage.
// It does nothing on a node with so many active keys that the reader would wait for seconds.
func (m *Meter) CatchUp(ctx context.Context) error {
	if m.ledger.unwritten.Load() > maxCatchUp {
		return nil
	}
	return m.Flush(ctx)
}

func (m *Meter) saveBatches(ctx context.Context) error {
	// An error does not prove that a write failed. So each batch leaves its id in
	// the store, and a retry looks for that id before it writes.
	lastBatch := txn.Note[string]("usage-batch", m.opts.Runner.NodeID())
	for ; len(m.unsaved) > 0; m.unsaved = slices.Delete(m.unsaved, 0, 1) {
		batch := m.unsaved[0]
		err := m.opts.Runner.Update(ctx, usageLock, func(t *txn.Txn) error {
			if id, _, err := lastBatch.Get(t); err != nil || id == batch.id {
				return err
			}
			if err := lastBatch.Put(t, batch.id, t.Now.Add(7*day)); err != nil {
				return err
			}
			return addUsage(t, batch.tallies)
		})
		if err != nil {
			return err
		}
		m.ledger.unwritten.Add(-int64(len(batch.tallies)))
		clear(batch.tallies) // so that a long flush frees memory as it goes
	}
	return nil
}

func addUsage(t *txn.Txn, tallies []*tally) error {
	var rollups []store.Rollup
	var keyIDs []string
	for _, tally := range tallies {
		for i, count := range tally.counts {
			if count > 0 {
				rollups = append(rollups, store.Rollup{
					Hour: time.Unix(tally.hour*3600, 0).UTC(), TenantID: cmp.Or(tally.holder.TenantID, access.PlatformTenant),
					PrincipalID: tally.holder.PrincipalID, KeyID: tally.keyID, Outcome: outcomes[i], Count: count,
				})
			}
		}
		if tally.lastAt != 0 || tally.failures > 0 {
			keyIDs = append(keyIDs, tally.keyID)
		}
	}
	if err := t.Tx.Rollups().Add(t.Ctx, rollups); err != nil {
		return err
	}
	slices.Sort(keyIDs)
	keyIDs = slices.Compact(keyIDs)
	usage, err := t.Tx.KeyUsage().GetMany(t.Ctx, keyIDs)
	if err != nil {
		return err
	}
	if usage == nil {
		usage = map[string]store.KeyUsage{}
	}
	for _, tally := range tallies {
		record := usage[tally.keyID]
		news := tally.mergeInto(&record)
		for _, network := range news[:allowNetworkNotices(&record, len(news), t.Now)] {
			key, err := t.Tx.Keys().Get(t.Ctx, tally.keyID)
			if err != nil && !errors.Is(err, store.ErrNotFound) {
				return err
			}
			h := tally.holder
			t.Record(notice.AboutKey(notice.NewNetwork, h.TenantID, h.PrincipalID, tally.keyID, key.Name, notice.Details{Network: network}))
		}
		usage[tally.keyID] = record
	}
	return t.Tx.KeyUsage().Put(t.Ctx, collect.Map(keyIDs, func(id string) store.KeyUsage { return usage[id] })...)
}

// mergeInto adds the tally to a key's record, and returns the networks that
// are new to the key. The first network that a key is ever used from is not returned.
func (t *tally) mergeInto(u *store.KeyUsage) (news []netip.Prefix) {
	u.ID = t.keyID
	u.UseCount += t.counts[0]
	if at := time.UnixMicro(t.lastAt).UTC(); t.lastAt != 0 && !at.Before(u.LastUsedAt) {
		u.LastUsedAt, u.LastUsedIP, u.Failures = at, access.AddrText(t.lastAddr), 0
	}
	u.Failures += t.failures
	if u.Erased {
		u.LastUsedIP = ""
		return nil
	}

	for _, network := range t.networks {
		if i := slices.Index(u.Networks, network); i >= 0 {
			u.Networks = slices.Delete(u.Networks, i, i+1)
		} else if len(u.Networks) > 0 {
			news = append(news, network)
		}
		u.Networks = append(u.Networks[max(0, len(u.Networks)-maxKnownNetworks+1):], network)
	}
	return news
}

// allowNetworkNotices returns how many of n notices of new networks a key may still have today, and
// counts them. A key that roams, as one in a CI service does, would otherwise bury every other notice.
func allowNetworkNotices(u *store.KeyUsage, n int, now time.Time) int {
	if n == 0 {
		return 0
	}
	if now.Sub(u.NetworkNoticesSince) >= day {
		u.NetworkNotices, u.NetworkNoticesSince = 0, now
	}
	n = max(0, min(n, maxNetworkNotices-u.NetworkNotices))
	u.NetworkNotices += n
	return n
}

// ForgetFailures sets the count of a key's wrong secrets back to zero.
func ForgetFailures(t *txn.Txn, keyID string) error {
	if err := t.Tx.Lock(t.Ctx, usageLock); err != nil {
		return err
	}
	usage, err := t.Tx.KeyUsage().Get(t.Ctx, keyID)
	if errors.Is(err, store.ErrNotFound) {
		return nil
	} else if err != nil {
		return err
	}
	usage.Failures = 0
	return t.Tx.KeyUsage().Put(t.Ctx, usage)
}

// EraseAddresses blanks where keys were used from. It marks their records, since
// other nodes may have counted requests that they have yet to write.
func EraseAddresses(t *txn.Txn, keyIDs []string) error {
	if err := t.Lock(usageLock); err != nil {
		return err
	}
	usage, err := t.Tx.KeyUsage().GetMany(t.Ctx, keyIDs)
	if err != nil {
		return err
	}
	return t.Tx.KeyUsage().Put(t.Ctx, collect.Map(keyIDs, func(id string) store.KeyUsage {
		return store.KeyUsage{ID: id, UseCount: usage[id].UseCount, LastUsedAt: usage[id].LastUsedAt, Erased: true}
	})...)
}

// DeleteUsageBefore removes the rollups of the hours that ended by a time.
func DeleteUsageBefore(ctx context.Context, r *txn.Runner, before time.Time) error {
	return r.Update(ctx, usageLock, func(t *txn.Txn) error { return t.Tx.Rollups().DeleteBefore(t.Ctx, before.Truncate(time.Hour)) })
}

// Counts is a number of requests, and how they ended.
type Counts struct {
	Requests, Success, Unauthenticated, Forbidden, RateLimited, OutOfCredits int64
}

// Add counts a rollup in.
func (c *Counts) Add(r store.Rollup) {
	c.Requests += r.Count
	byOutcome := [len(outcomes)]*int64{&c.Success, &c.Unauthenticated, &c.Forbidden, &c.RateLimited, &c.OutOfCredits}
	if i := slices.Index(outcomes[:], r.Outcome); i >= 0 {
		*byOutcome[i] += r.Count
	}
}

// An Hour is the requests of one hour.
type Hour struct {
	Start time.Time
	Counts
}

// Hours returns the requests that a query selects, by hour and in total. It leaves out the hours that had none.
func Hours(t *txn.Txn, q store.RollupQuery) (hours []Hour, total Counts, err error) {
	rollups, err := t.Tx.Rollups().Sum(t.Ctx, q)
	for _, r := range rollups {
		if len(hours) == 0 || !hours[len(hours)-1].Start.Equal(r.Hour) {
			hours = append(hours, Hour{Start: r.Hour.UTC()})
		}
		hours[len(hours)-1].Add(r)
		total.Add(r)
	}
	return hours, total, err
}
