package feed_test

import (
	"context"
	"errors"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/coretest"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// A severable store can be cut off from its node.
type severable struct {
	store.Store
	cut atomic.Bool
}

func (s *severable) View(ctx context.Context, fn func(store.Tx) error) error {
	if s.cut.Load() {
		return errors.New("cut off")
	}
	return s.Store.View(ctx, fn)
}

func TestHowLongAReadingIsTrusted(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		shared := memstore.New()
		link := &severable{Store: shared}
		f, other := coretest.NewNode(t, link).Feed, coretest.NewNode(t, shared)
		change := func(subject string) { other.Write(func(tx *txn.Txn) error { tx.Invalidate(subject); return nil }) }
		after := func(wait time.Duration, r feed.Reading, want bool, when string) {
			t.Helper()
			if time.Sleep(wait); f.Trusts(r, f.Uptime()) != want {
				t.Errorf("%s: trusted = %v", when, !want)
			}
		}
		change("start")
		time.Sleep(time.Second)

		reading := f.Reading(f.Now(), "key")
		after(time.Hour, reading, true, "while the feed shows no change")
		change("key")
		after(300*time.Millisecond, reading, false, "a poll after another node changed its subject")

		reading = f.Reading(f.Now(), "key")
		link.cut.Store(true)
		after(500*time.Millisecond, reading, true, "early in an outage")
		after(500*time.Millisecond, reading, false, "MaxStaleness into an outage")
		link.cut.Store(false)
		after(time.Second, reading, false, "after an outage, in which a failover may have undone it")
	})
}
