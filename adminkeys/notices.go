package adminkeys

import (
	"context"
	"fmt"
	"net/netip"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// The actions of notices: events that want someone's attention. Each is
// recorded once, however many nodes run.
const (
	NoticeKeyExpiring = "key.expiring"      // 14, 7 and 1 days before
	NoticeGraceInUse  = "key.grace_in_use"  // a rotated key, used in the last quarter of its grace
	NoticeNewNetwork  = "key.new_network"   // an IPv4 /24 or IPv6 /48 that the key has not used of late
	NoticeLowCredits  = "key.low_credits"   // down to a tenth
	NoticeKeyLeaked   = "key.leaked"        // reported by its holder
	NoticeLockout     = "auth.lockout"      // too many wrong secrets
	NoticeFailureRate = "auth.failure_rate" // in one hour, 100 or more failures that are a quarter of a tenant's requests
	NoticeAgentSilent = "agent.silent"      // for Config.AgentSilence
)

// Notices returns the actions of all notices, for [SinkConfig].Actions.
func Notices() []string {
	return []string{
		NoticeKeyExpiring, NoticeGraceInUse, NoticeNewNetwork, NoticeLowCredits,
		NoticeKeyLeaked, NoticeLockout, NoticeFailureRate, NoticeAgentSilent,
	}
}

const (
	minNoticedFailures = 100
	noticesLock        = "notices"
)

// expiryWarnings are in days, soonest first.
var expiryWarnings = []int{1, 7, 14}

// noticeDetails is the details of any notice; each fills in its own.
type noticeDetails struct {
	Prefix     string       `json:"prefix,omitempty"`
	Days       int          `json:"days,omitempty"`
	ExpiresAt  time.Time    `json:"expires_at,omitzero"`
	LastSeenAt time.Time    `json:"last_seen_at,omitzero"`
	Network    netip.Prefix `json:"network,omitzero"`
	Balance    *int64       `json:"balance,omitempty"`
	Hour       time.Time    `json:"hour,omitzero"`
	Failures   int64        `json:"failures,omitempty"`
	Requests   int64        `json:"requests,omitempty"`
}

func keyNotice(action, tenantID, principalID, keyID, name string, details noticeDetails) audit.Event {
	e := serviceEvent(action, tenantID, "key", keyID, name)
	e.TargetID, e.Details = principalID, mustJSON(details)
	return e
}

// A dueNotice is one that any node may find, any number of times.
type dueNotice struct {
	id    string
	until time.Time // when it can no longer be found
	event audit.Event
}

// notifyOnce records those of the notices that no node has recorded yet.
func (s *Service) notifyOnce(ctx context.Context, due []dueNotice) error {
	unsent := func(t *txn) error {
		sent, err := t.tx.Notes().GetMany(t.ctx, mapped(due, func(n dueNotice) string { return "notice/" + n.id }))
		due = slices.DeleteFunc(due, func(n dueNotice) bool { return sent["notice/"+n.id].ID != "" })
		return err
	}
	if len(due) == 0 {
		return nil
	}
	if err := s.view(ctx, unsent); err != nil || len(due) == 0 {
		return err
	}
	return s.update(ctx, noticesLock, func(t *txn) error {
		if err := unsent(t); err != nil {
			return err
		}
		return t.tx.Notes().Put(t.ctx, mapped(due, func(n dueNotice) store.Note {
			t.record(n.event)
			return store.Note{ID: "notice/" + n.id, Kind: "notice", ExpiresAt: n.until.Add(day)}
		})...)
	})
}

// noticeExpiringKeys warns of keys that are about to stop working.
func (s *Service) noticeExpiringKeys(ctx context.Context) error {
	now := s.now()
	filter := working(store.KeyFilter{Kinds: apiKeys, ExpiresBy: now.Add(days(slices.Max(expiryWarnings)))}, now)
	return scan(ctx, s, store.Tx.Keys, filter, keyID, func(keys []store.Key) error {
		var usage map[string]store.KeyUsage
		rotated := slices.DeleteFunc(slices.Clone(keys), func(k store.Key) bool { return k.ReplacedBy == "" })
		err := s.view(ctx, func(t *txn) (err error) {
			usage, err = t.tx.KeyUsage().GetMany(t.ctx, mapped(rotated, keyID))
			return err
		})
		if err != nil {
			return err
		}
		var due []dueNotice
		for _, k := range keys {
			action, details := NoticeKeyExpiring, noticeDetails{Prefix: k.Prefix, ExpiresAt: k.ExpiresAt.UTC()}
			if k.ReplacedBy == "" {
				details.Days = expiryWarnings[slices.IndexFunc(expiryWarnings, func(n int) bool { return !k.ExpiresAt.After(now.Add(days(n))) })]
			} else {
				action, details.LastSeenAt = NoticeGraceInUse, usage[k.ID].LastUsedAt
				if late := k.ExpiresAt.Add(-k.ExpiresAt.Sub(k.ReplacedAt) / 4); details.LastSeenAt.Before(late) {
					continue
				}
			}
			id := fmt.Sprintf("%s/%s/%d/%d", action, k.ID, k.ExpiresAt.Unix(), details.Days)
			due = append(due, dueNotice{id, k.ExpiresAt, keyNotice(action, k.TenantID, k.PrincipalID, k.ID, k.Name, details)})
		}
		return s.notifyOnce(ctx, due)
	})
}

// noticeFailureRates warns of tenants whose requests fail authentication
// unusually often. Failures that match no key fall to the default tenant.
func (s *Service) noticeFailureRates(ctx context.Context) error {
	from := s.now().Add(-time.Hour).Truncate(time.Hour)
	var due []dueNotice
	hoursWithFailures := func(t *txn, tenantID string) (hours []UsageHour, err error) {
		rollups, err := t.tx.Rollups().Sum(t.ctx, store.RollupQuery{TenantID: tenantID, From: from})
		return slices.DeleteFunc(byHour(rollups), func(h UsageHour) bool { return h.Unauthenticated < minNoticedFailures }), err
	}
	err := s.view(ctx, func(t *txn) error {
		if hours, err := hoursWithFailures(t, ""); err != nil || len(hours) == 0 {
			return err
		}
		tenants, err := t.tx.Tenants().List(t.ctx, store.TenantFilter{}, store.Page{})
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
					e := serviceEvent(NoticeFailureRate, tenant.ID, "tenant", tenant.ID, tenant.Name)
					e.Details = mustJSON(noticeDetails{Hour: h.Hour, Failures: h.Unauthenticated, Requests: h.Requests})
					due = append(due, dueNotice{fmt.Sprintf("%s/%s/%d", e.Action, tenant.ID, h.Hour.Unix()), h.Hour.Add(2 * time.Hour), e})
				}
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	return s.notifyOnce(ctx, due)
}

// noticeSilentAgents marks the agents that have stopped heartbeating as
// inactive. The mark is what keeps a second node from noticing again.
func (s *Service) noticeSilentAgents(ctx context.Context) error {
	alive := []string{string(AgentActive), string(AgentError)}
	filter := store.AgentStateFilter{Statuses: alive, SeenBefore: s.now().Add(-s.cfg.AgentSilence)}
	agentID := func(state store.AgentState) string { return state.ID }
	return scan(ctx, s, store.Tx.AgentStates, filter, agentID, func(found []store.AgentState) error {
		ids := mapped(found, agentID)
		return s.update(ctx, gate.AgentStateLock, func(t *txn) error {
			states, err := t.tx.AgentStates().GetMany(t.ctx, ids)
			if err != nil {
				return err
			}
			agents, err := t.tx.Principals().GetMany(t.ctx, ids)
			if err != nil {
				return err
			}
			var silent []store.AgentState
			for id, state := range states {
				if !slices.Contains(alive, state.Status) || !t.silent(state.LastSeenAt) {
					continue
				}
				state.Status = string(AgentInactive)
				silent = append(silent, state)
				if agents[id].Active {
					e := serviceEvent(NoticeAgentSilent, state.TenantID, "agent", id, agents[id].Name)
					e.Details = mustJSON(noticeDetails{LastSeenAt: state.LastSeenAt})
					t.record(e)
				}
			}
			return t.tx.AgentStates().Put(t.ctx, silent...)
		})
	})
}
