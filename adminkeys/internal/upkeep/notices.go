package upkeep

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const minNoticedFailures = 100

// expiryWarnings are how many days before a key expires a notice is due, the fewest first.
var expiryWarnings = []int{1, 7, 14}

func inDays(now time.Time, n int) time.Time { return now.Add(time.Duration(n) * day) }

// noticeExpiringKeys warns of keys that are about to stop working.
func (k *Keeper) noticeExpiringKeys(ctx context.Context) error {
	r, now := k.opts.Runner, k.opts.Runner.Now()
	filter := access.Working(store.KeyFilter{Kinds: []store.KeyKind{store.APIKey}, ExpiresBy: inDays(now, slices.Max(expiryWarnings))}, now)
	return txn.Select(store.Tx.Keys, filter, keyID).Scan(ctx, r, func(keys []store.Key) error {
		var usage map[string]store.KeyUsage
		rotated := slices.DeleteFunc(slices.Clone(keys), func(key store.Key) bool { return key.ReplacedBy == "" })
		err := r.View(ctx, func(t *txn.Txn) (err error) {
			usage, err = t.Tx.KeyUsage().GetMany(t.Ctx, collect.Map(rotated, keyID))
			return err
		})
		if err != nil {
			return err
		}
		var due []notice.Due
		for _, key := range keys {
			action, details := notice.KeyExpiring, notice.Details{Prefix: key.Prefix, ExpiresAt: key.ExpiresAt.UTC()}
			if key.ReplacedBy == "" {
				details.Days = expiryWarnings[slices.IndexFunc(expiryWarnings, func(n int) bool { return !key.ExpiresAt.After(inDays(now, n)) })]
			} else {
				action, details.LastSeenAt = notice.GraceInUse, usage[key.ID].LastUsedAt
				if lastQuarter := key.ExpiresAt.Add(-key.ExpiresAt.Sub(key.ReplacedAt) / 4); details.LastSeenAt.Before(lastQuarter) {
					continue
				}
			}
			due = append(due, notice.Due{
				ID:    fmt.Sprintf("%s/%s/%d/%d", action, key.ID, key.ExpiresAt.Unix(), details.Days),
				Until: key.ExpiresAt,
				Event: notice.AboutKey(action, key.TenantID, key.PrincipalID, key.ID, key.Name, details),
			})
		}
		return notice.RecordOnce(ctx, r, due)
	})
}

// noticeFailureRates warns of tenants whose requests fail authentication unusually
// often. Failures that match no key count against the platform's tenant.
func (k *Keeper) noticeFailureRates(ctx context.Context) error {
	from := k.opts.Runner.Now().Add(-time.Hour).Truncate(time.Hour)
	var due []notice.Due
	hoursWithFailures := func(t *txn.Txn, tenantID string) ([]meter.Hour, error) {
		hours, _, err := meter.Hours(t, store.RollupQuery{TenantID: tenantID, From: from})
		return slices.DeleteFunc(hours, func(h meter.Hour) bool { return h.Unauthenticated < minNoticedFailures }), err
	}
	err := k.opts.Runner.View(ctx, func(t *txn.Txn) error {
		if hours, err := hoursWithFailures(t, ""); err != nil || len(hours) == 0 {
			return err
		}
		tenants, err := t.Tx.Tenants().List(t.Ctx, store.TenantFilter{}, store.Page{})
		if err != nil {
			return err
		}
		for _, tenant := range tenants {
			hours, err := hoursWithFailures(t, tenant.ID)
			if err != nil {
				return err
			}
			for _, h := range hours {
				if h.Unauthenticated*4 >= h.Requests {
					e := notice.Event(notice.FailureRate, tenant.ID, "tenant", tenant.ID, tenant.Name)
					e.Details = wire.JSON(notice.Details{Hour: h.Start, Failures: h.Unauthenticated, Requests: h.Requests})
					id := fmt.Sprintf("%s/%s/%d", e.Action, tenant.ID, h.Start.Unix())
					due = append(due, notice.Due{ID: id, Until: h.Start.Add(2 * time.Hour), Event: e})
				}
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	return notice.RecordOnce(ctx, k.opts.Runner, due)
}
