package txn

import (
	"context"
	"errors"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func TestAnOutageCostsAGroupsCallersOneTimeout(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const timeout = 1800 * time.Millisecond
		down := true
		g := NewGroup(func(context.Context, []int) error {
			if !down {
				return nil
			}
			time.Sleep(timeout)
			return errors.New("the store is silent")
		})
		var callers sync.WaitGroup
		for i := range 3 * maxBatch {
			time.Sleep(time.Millisecond)
			callers.Go(func() {
				began := time.Now()
				if err := g.Commit(t.Context(), i); err == nil || time.Since(began) > 2*time.Second {
					t.Errorf("got %v after %v", err, time.Since(began))
				}
			})
		}
		callers.Wait()
		down = false
		if err := g.Commit(t.Context(), 0); err != nil {
			t.Errorf("after the outage: %v", err)
		}
	})
}
