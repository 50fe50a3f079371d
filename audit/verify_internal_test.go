package audit

import "testing"

// Link refuses to make these links, so the test makes them as a forger would.
func TestVerifyRefusesDowngradeAndUnsealedUpgrade(t *testing.T) {
	chain := NewChain([]byte("pepper"))
	for _, ids := range [][]string{{chain.signer, unkeyedID, chain.signer}, {unkeyedID, chain.signer}} {
		for _, partial := range []bool{false, true} {
			report, err := chain.Verify(func(yield func(Event, error) bool) {
				var e Event
				for _, id := range ids {
					e = Event{Seq: e.Seq + 1, PrevHash: e.Hash}
					if e.Hash = string(chain.hasher(id).sum(&e)); !yield(e, nil) {
						return
					}
				}
			}, VerifyOptions{Partial: partial})
			if err != nil || report.Valid || report.FirstBadSeq != 2 {
				t.Errorf("links by %v: Verify = %+v, %v", ids, report, err)
			}
		}
	}
}
