package adminkeys

import (
	"cmp"
	"context"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// ReportLeaked revokes a key on the word of whoever holds it. It needs no other
// key, is limited by source, and succeeds whatever it is given, so that it tells
// nothing about a key. The last super admin key is kept, and the refusal is
// recorded.
func (g Keys) ReportLeaked(ctx context.Context, c Caller, key Secret) error {
	c = Caller{origin: c.origin} // the body is the key, and the reporter is of no account
	c.conceal(key)
	// Under another action, so that strangers cannot raise leak notices.
	idle := g.s.newOp(c, gate.KeysReportLeaked)
	idle.event.Action = "key.leak_report"
	if err := g.s.verifier.LimitSource(ctx, c.origin.client().Source(), "leaks", leakReports); err != nil {
		return g.s.conclude(ctx, idle, err)
	}
	leaked, err := g.s.verifier.Recognize(ctx, key.Reveal(), c.origin.client())
	if err == nil {
		err = do(ctx, g.s, c, gate.KeysReportLeaked, func(o *op) error {
			key, err := o.Tx.Keys().Get(o.Ctx, leaked.ID)
			if err != nil || !key.RevokedAt.IsZero() {
				return cmp.Or(err, errRolledBack)
			}
			o.aboutKey(key)
			if err := o.revokeKeys("leaked", key); err != nil {
				return err
			}
			return o.withdrawPromotionsOf([]store.Key{key})
		})
	} else if hasCode(err, ErrUnauthenticated) {
		g.s.fold(c, idle.event, AsError(err), AsError(err))
	}
	if hasCode(err, ErrUnavailable) {
		return AsError(err)
	}
	return nil
}
