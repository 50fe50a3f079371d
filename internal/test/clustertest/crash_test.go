package clustertest

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/adminkeystest"
)

func TestKilledNodeLosesNoAcknowledgedChange(t *testing.T) {
	t.Parallel()
	onEachDatabase(t, func(t *testing.T, db database) {
		// No other node stays up, so each child has to recover from the last one's death.
		first, err := db.open(t.Context())
		check(t, err)
		operator := adminkeystest.NewOn(t, first, config(t))
		b := newBooks(t, operator)
		check(t, operator.Close(t.Context()), first.Close())

		random := rand.New(rand.NewPCG(6, 9))
		for range 6 {
			c, l := db.spawn(t), newLoad(t)
			answered := func(status int, body string) bool {
				if status != 0 && status != 200 {
					t.Errorf("got %d: %s", status, body)
				}
				return status == 200
			}
			l.every(2*time.Millisecond, func() { answered(c.post("/audited", b.key.APIKey)) })
			for range 3 {
				l.every(time.Millisecond, func() {
					if status, id := c.post("/create/"+b.key.PrincipalID, ""); answered(status, id) {
						b.acknowledge("key.create", id)
						if answered(c.post("/revoke/"+id, "")) {
							b.acknowledge("key.revoke", id)
						}
					}
				})
			}
			enough := b.changeCount() + 4 + random.IntN(12)
			eventually(t, "changes are acknowledged", func() bool { return b.changeCount() >= enough })
			time.Sleep(time.Duration(random.Int64N(int64(50 * time.Millisecond))))
			c.kill()
			l.stop()
		}

		survivor := db.start(t, config(t))
		b.checkChanges(survivor)
		wantWholeChain(t, survivor)
	})
}
