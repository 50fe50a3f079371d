package clustertest

import (
	"sync/atomic"
	"testing"
	"time"
)

func TestKilledNodeWasPaidForEveryRequestThatItAdmitted(t *testing.T) {
	t.Parallel()
	onEachDatabase(t, func(t *testing.T, db database) {
		const balance, clients, kills = 1_000_000, 16, 2
		operator := db.start(t, config(t))
		key := keyWithCredits(t, operator, balance)
		// On PostgreSQL a busy node commits in another way, and must be killed while it does.
		optimisticCommits := func() int { return 0 }
		if db.isPostgres() {
			swaps := countSwaps(t, db.sql(t))
			optimisticCommits = func() int { _, wrote := swaps(); return wrote }
		}
		var admitted atomic.Int64
		for range kills {
			c, l := db.spawn(t), newLoad(t)
			for range clients {
				l.every(time.Millisecond, func() {
					if c.ask(key.APIKey) == 200 {
						admitted.Add(1)
					}
				})
			}
			enough, before := admitted.Load()+200, optimisticCommits()
			eventually(t, "requests are admitted", func() bool {
				return admitted.Load() >= enough && (!db.isPostgres() || optimisticCommits() > before)
			})
			c.kill()
			l.stop()
		}
		after, err := operator.Keys.Get(t.Context(), host, key.ID)
		check(t, err)
		// At each kill, every client may have had one request that was paid for and never answered.
		if paid := balance - after.Credits.Balance; paid < admitted.Load() || paid > admitted.Load()+clients*kills {
			t.Errorf("%d requests were admitted, and %d were paid for", admitted.Load(), paid)
		}
	})
}
