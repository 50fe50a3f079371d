package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"time"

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
	idle := newOp(c, gate.KeysReportLeaked)
	idle.event.Action = "key.leak_report"
	if err := g.s.takeFromSource(ctx, c.origin.source(), "leaks", leakReports); err != nil {
		return g.s.conclude(ctx, idle, err)
	}
	leaked, err := g.s.recognize(ctx, key, c.origin)
	if err == nil {
		err = do(ctx, g.s, c, gate.KeysReportLeaked, func(o *op) error {
			key, err := o.tx.Keys().Get(o.ctx, leaked.ID)
			if err != nil || !key.RevokedAt.IsZero() {
				return cmp.Or(err, errRolledBack)
			}
			o.aboutKey(key)
			return o.revokeKeys("leaked", key)
		})
	} else if errors.Is(err, ErrUnauthenticated) {
		g.s.fold(c, idle.event, AsError(err), AsError(err))
	}
	if err != nil && AsError(err).Code == ErrUnavailable {
		return AsError(err)
	}
	return nil
}

// recognize returns the stored key whose secret this is, working or not.
func (s *Service) recognize(ctx context.Context, key Secret, origin Origin) (store.Key, error) {
	if len(key) > maxKeyBytes || checkKeyText(key) != nil {
		return store.Key{}, unauthenticated(ReasonMalformed)
	}
	p := presented{key: key, digest: digestOf(key), origin: origin, known: true}
	candidates, err := s.candidates(ctx, time.Now().Add(s.storeDeadline()), p)
	if err != nil {
		return store.Key{}, err
	}
	found, err := s.match(ctx, p, candidates)
	return found.Key, err
}
