package upkeep_test

import (
	"context"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/coretest"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/upkeep"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestTwoNodesSweepAndWarnOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		st := memstore.New()
		var n *coretest.Node
		for range 2 {
			n = coretest.NewNode(t, st)
			k := upkeep.New(upkeep.Options{
				Runner: n.Runner, Fleet: fleet.Watch{Runner: n.Runner, Silence: time.Minute}, Interval: time.Minute, Logger: n.Logger,
				Flush: func(context.Context) error { return nil },
			})
			k.Start(t.Context())
			defer k.Stop()
		}
		n.Write(func(tx *txn.Txn) error {
			return tx.Tx.Keys().Put(tx.Ctx,
				store.Key{ID: "expiring", Kind: store.APIKey, ExpiresAt: tx.Now.Add(72 * time.Hour)},
				store.Key{ID: "just-expired", Kind: store.DerivedKey, ExpiresAt: tx.Now},
				store.Key{ID: "long-expired", Kind: store.DerivedKey, ExpiresAt: tx.Now.Add(-time.Hour)})
		})
		time.Sleep(3 * time.Minute)

		left := coretest.Read(n, func(tx *txn.Txn) ([]store.Key, error) {
			return tx.Tx.Keys().List(tx.Ctx, store.KeyFilter{}, store.Page{Ascending: true})
		})
		if ids := collect.Map(left, func(k store.Key) string { return k.ID }); !slices.Equal(ids, []string{"expiring", "just-expired"}) {
			t.Errorf("keys left = %v", ids)
		}
		if notices := n.Events(notice.KeyExpiring); len(notices) != 1 || notices[0].ResourceID != "expiring" {
			t.Errorf("notices = %+v, want one about the expiring key", notices)
		}
	})
}
