package promstats_test

import (
	"context"
	"errors"
	"log/slog"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/promstats"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// A fillingStore refuses writes while it is full.
type fillingStore struct {
	store.Store
	full atomic.Bool
}

func (s *fillingStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	if s.full.Load() {
		return errors.New("no space left on device")
	}
	return s.Store.Update(ctx, fn)
}

func TestHealthAMetricAndTheLogSayThatWritesFail(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		st, log := &fillingStore{Store: memstore.New()}, new(strings.Builder)
		kw := adminkeystest.NewOn(t, st, adminkeys.Config{Logger: slog.New(slog.NewTextHandler(log, nil))})
		n := node{kw, t, promstats.New(kw.Service)}
		for _, full := range []bool{true, false} {
			st.full.Store(full)
			time.Sleep(2 * time.Second) // with nothing to write
			health, err := kw.System.Health(t.Context(), kw.Host)
			if err != nil || (health.Status == adminkeys.HealthDegraded) != full || strings.Contains(health.Backends[0].Detail, "no space left") != full {
				t.Errorf("full: %v; health = %+v, %v", full, health, err)
			}
			if series := n.scrape(); (series["keyward_store_writes_failing error"] == 1) != full || series["keyward_store_write_failures_total"] != 1 {
				t.Errorf("full: %v; metrics = %v", full, series)
			}
		}
		if text := log.String(); !strings.Contains(text, "no space left") || !strings.Contains(text, "work again") {
			t.Errorf("log = %s", text)
		}
	})
}
