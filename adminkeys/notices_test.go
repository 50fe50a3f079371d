package adminkeys_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
)

// maintainTogether has the nodes do their housekeeping at once, twice each.
func maintainTogether(t *testing.T, nodes ...*rig) {
	t.Helper()
	for _, node := range nodes {
		succeeds(t, node.Flush(node.ctx))
	}
	race(2*len(nodes), func(i int) error {
		err := nodes[i%len(nodes)].Maintain(t.Context())
		if err != nil {
			t.Error(err)
		}
		return err
	})
}

func TestExpiryNoticesComeOnce(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		other, key := r.node(), r.keyWith(adminkeys.NewKey{ExpiresDays: new(20)})
		r.revoke(r.issue(key.PrincipalID, adminkeys.NewKey{ExpiresDays: new(20)}).ID)
		for _, step := range []struct{ daysLeft, notices int }{{15, 0}, {14, 1}, {10, 1}, {7, 2}, {2, 2}, {1, 3}, {-5, 3}} {
			r.clock.Advance(key.ExpiresAt.AddDate(0, 0, -step.daysLeft).Sub(r.clock.Now()))
			maintainTogether(t, r, other)
			same(t, fmt.Sprintf("notices with %d days left", step.daysLeft), len(r.logged(adminkeys.NoticeKeyExpiring)), step.notices)
		}
	})
}

func TestOtherNoticesComeOnce(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		nodes := []*rig{r, r.node()}
		noticed := func(action string, want int) {
			t.Helper()
			maintainTogether(t, nodes...)
			same(t, action+" notices", len(r.logged(action)), want)
		}
		onBoth := func(addr string, key adminkeys.Secret) {
			for _, node := range nodes {
				node.useFrom(addr, key).ok(t)
			}
		}

		old := r.Key()
		try(r.Keys.Rotate(r.ctx, r.Host, old.ID, adminkeys.Rotation{})).ok(t)
		onBoth("192.0.2.1", old.APIKey)
		r.clock.Advance(20 * time.Hour)
		noticed(adminkeys.NoticeGraceInUse, 0)
		onBoth("192.0.2.200", old.APIKey)
		noticed(adminkeys.NoticeGraceInUse, 1)

		noticed(adminkeys.NoticeNewNetwork, 0)
		onBoth("198.51.100.1", old.APIKey)
		noticed(adminkeys.NoticeNewNetwork, 1)
		same(t, "the key's name", r.onlyEvent(adminkeys.NoticeNewNetwork).ResourceName, old.Name)

		for i := range 99 {
			nodes[i%2].use("not a key at all")
		}
		noticed(adminkeys.NoticeFailureRate, 0)
		r.use("not a key at all")
		noticed(adminkeys.NoticeFailureRate, 1)

		leaked := r.Key()
		same(t, "reports answered", race(4, func(i int) error { return nodes[i%2].Keys.ReportLeaked(r.ctx, adminkeys.Caller{}, leaked.APIKey) }), 4)
		noticed(adminkeys.NoticeKeyLeaked, 1)

		agent := r.Agent(adminkeys.RoleScanner)
		succeeds(t, r.spy.Update(r.ctx, func(tx store.Tx) error {
			state := store.AgentState{ID: agent.ID, TenantID: agent.TenantID, Status: string(adminkeys.AgentActive), LastSeenAt: r.clock.Now()}
			return tx.AgentStates().Put(r.ctx, state)
		}))
		r.clock.Advance(4 * time.Minute)
		noticed(adminkeys.NoticeAgentSilent, 0)
		r.clock.Advance(2 * time.Minute)
		noticed(adminkeys.NoticeAgentSilent, 1)

		for _, action := range []string{adminkeys.NoticeGraceInUse, adminkeys.NoticeNewNetwork, adminkeys.NoticeFailureRate} {
			r.onlyEvent(action)
		}
	})
}

func TestLeakReportFloodRaisesNoNotice(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key, stranger := r.Key(), adminkeys.Caller{}.From(fromAddr(attackerAddr))
	for range 20 {
		for _, guess := range []adminkeys.Secret{"", wrongSecret(key), adminkeys.Secret(strings.Repeat("x", 600))} {
			succeeds(t, r.Keys.ReportLeaked(r.ctx, stranger, guess))
		}
	}
	failsWith(t, r.Keys.ReportLeaked(r.ctx, stranger, wrongSecret(key)), adminkeys.ErrRateLimited)
	r.use(key.APIKey).ok(t)
	same(t, "notices", len(r.logged(adminkeys.NoticeKeyLeaked)), 0)
}

func TestRetention(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		start, key := r.clock.Now(), r.Key()
		for _, id := range []string{"old", "new"} {
			r.use(key.APIKey).ok(t)
			job := try(r.Jobs.Create(r.ctx, r.Host, adminkeys.NewJob{Type: id})).ok(t)
			try(r.Jobs.Cancel(r.ctx, r.Host, job.ID)).ok(t)
			try(r.Jobs.Create(r.ctx, r.Host, adminkeys.NewJob{Type: "unfinished", ExpiresAt: new(start.Add(25 * oneDay))})).ok(t)
			succeeds(t, r.spy.Update(r.ctx, func(tx store.Tx) error {
				return tx.Reports().Put(r.ctx, store.Report{ID: id, TenantID: adminkeys.DefaultTenant, CreatedAt: r.clock.Now()})
			}))
			r.clock.Advance(6 * oneDay)
		}
		left := func(node *rig) []int {
			succeeds(t, node.Maintain(r.ctx))
			return []int{
				len(try(r.Keys.Usage(r.ctx, r.Host, key.ID, adminkeys.Period{From: start})).ok(t).Hours),
				try(r.Reports.List(r.ctx, r.Host, adminkeys.ReportQuery{})).ok(t).Total,
				try(r.Jobs.List(r.ctx, r.Host, adminkeys.JobQuery{})).ok(t).Total,
				len(r.logged("job.cancel")),
			}
		}
		same(t, "hours, reports, jobs and events by default", left(r), []int{2, 2, 4, 2})
		const week = 7 * oneDay
		tidy := r.node(func(c *adminkeys.Config) { c.Retention = adminkeys.Retention{Usage: week, Reports: week, Jobs: week} })
		same(t, "those kept for a week", left(tidy), []int{1, 1, 3, 2})
	})
}
