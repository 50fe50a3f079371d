package clustertest

import (
	"context"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
)

// work puts requests and changes on each node.
func (b *books) work(nodes ...node) *load {
	l := newLoad(b.t)
	for _, n := range nodes {
		l.every(10*time.Millisecond, func() { b.request(n.Service) })
		l.every(40*time.Millisecond, func() { b.churn(n.Service) })
	}
	return l
}

// balance checks the books once the nodes have written all that they hold.
func (b *books) balance(operator node, nodes ...node) {
	b.t.Helper()
	b.checkRequests(append([]node{operator}, nodes...)...)
	b.checkChanges(operator)
	wantWholeChain(b.t, operator)
}

func TestPostgresRestartLosesNothing(t *testing.T) {
	t.Parallel()
	server := testserver.StartPostgres(t)
	db := withPassword(server.URL())
	operator := db.start(t, config(t))
	nodes := []node{db.start(t, outageConfig(t)), db.start(t, outageConfig(t)), db.start(t, outageConfig(t))}
	b := newBooks(t, operator)
	l := b.work(nodes...)

	b.awaitProgress()
	server.Restart()
	b.awaitProgress()

	server.Stop()
	time.Sleep(maxStaleness) // a key may have been read later than the feed
	for _, n := range nodes {
		eventually(t, "a node reports the outage", func() bool { return statusOf(t, n.Ready()) == 503 })
		ask(t, n).want(t, "a valid key during the outage", b.key.APIKey, 503)
	}
	server.Start()
	b.awaitProgress()
	l.stop()
	b.balance(operator, nodes...)
}

func TestCloseWaitsForPostgres(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	operator := db.start(t, config(t))
	proxied, proxy := db.behindProxy(t)
	cfg := config(t)
	cfg.MaxStaleness = patience // so that it admits requests while cut off
	b := newBooks(t, operator)  // first, or news of the key could evict it from the node's cache
	n := proxied.start(t, cfg)
	b.request(n.Service)

	proxy.Cut()
	for range 20 {
		b.request(n.Service)
	}
	time.AfterFunc(500*time.Millisecond, proxy.Heal)
	check(t, n.Close(t.Context()))
	if admitted := b.admitted.Load(); admitted != 21 {
		t.Errorf("%d requests were admitted, want 21", admitted)
	}
	b.balance(operator)
}

func TestRedisRestartRefusesNothing(t *testing.T) {
	t.Parallel()
	db, server := newPostgres(t), startRedis(t)
	operator := db.start(t, config(t))
	var nodes []node
	for range 3 {
		nodes = append(nodes, db.start(t, withRedis(t, config(t), server, 0)))
	}
	b := newBooks(t, operator)
	l := b.work(nodes...)
	awaitLimiters := func(what string, degraded bool) {
		for _, n := range nodes {
			eventually(t, what, func() bool { return n.Stats().LimiterDegraded == degraded })
		}
		b.awaitProgress()
	}

	awaitLimiters("the nodes use Redis", false)
	server.Stop()
	awaitLimiters("the nodes report that Redis is lost", true)
	server.Start()
	awaitLimiters("the nodes are back on Redis", false)
	l.stop()
	if n := b.unavailable.Load(); n > 0 {
		t.Errorf("%d calls got 503", n)
	}
	b.balance(operator, nodes...)
}

// A commitHook is a store that calls before just ahead of each COMMIT, and
// counts the commits that then return an error.
type commitHook struct {
	store.Store
	before  atomic.Pointer[func()]
	inDoubt atomic.Int64
}

func (h *commitHook) Update(ctx context.Context, fn func(store.Tx) error) error {
	committing := false
	err := h.Store.Update(ctx, func(tx store.Tx) error {
		if err := fn(tx); err != nil {
			return err
		}
		if before := h.before.Load(); before != nil {
			(*before)()
		}
		committing = true
		return nil
	})
	if committing && err != nil {
		h.inDoubt.Add(1)
	}
	return err
}

func TestLostCommitRepliesDuplicateNothing(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	operator := db.start(t, config(t))
	proxied, proxy := db.behindProxy(t)
	hook := &commitHook{Store: proxied.connect(t)}
	n := adminkeystest.NewOn(t, hook, outageConfig(t))
	b := newBooks(t, operator)

	// Requests go alone at first, so that the commits are those of events and usage.
	l := newLoad(t)
	l.every(10*time.Millisecond, func() { b.request(n.Service) })
	var commits atomic.Int64
	hook.before.Store(new(func() {
		if commits.Add(1)%3 == 0 {
			proxy.DropNextReply()
		}
	}))
	eventually(t, "replies are lost", func() bool { return hook.inDoubt.Load() >= 20 })
	l.every(10*time.Millisecond, func() { b.churn(n.Service) })
	eventually(t, "changes lose their replies", func() bool { return b.unavailable.Load() >= 5 })
	hook.before.Store(nil)
	b.awaitProgress()
	l.stop()
	b.balance(operator, n)
}

// A COMMIT that the network holds back arrives after the node has given up on
// it, and races the node's next attempt.
func TestLateCommitDuplicatesNothing(t *testing.T) {
	t.Parallel()
	for name, policy := range map[string]adminkeys.Policy{"events": audited, "usage": reading} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			db := newPostgres(t)
			operator := db.start(t, config(t))
			key := operator.Key(permission)
			proxied, proxy := db.behindProxy(t)
			hook := &commitHook{Store: proxied.connect(t)}
			cfg := outageConfig(t)
			cfg.MaintenanceInterval = -1
			n := adminkeystest.NewOn(t, hook, cfg)
			defer proxy.Heal()

			hook.before.Store(new(func() {
				hook.before.Store(nil)
				proxy.Stall()
			}))
			_, err := n.Verify(t.Context(), key.APIKey, loopback, policy)
			check(t, err)
			eventually(t, "the node gives up on a commit", func() bool { return hook.inDoubt.Load() > 0 })
			proxy.Heal()

			if used := storedKey(t, key.ID, operator, n).UseCount; used != 1 {
				t.Errorf("the use count is %d, want 1", used)
			}
			if policy.Action != "" {
				if events := operator.Events(adminkeys.EventFilter{Action: policy.Action}); len(events) != 1 {
					t.Errorf("got %d events, want 1", len(events))
				}
			}
			wantWholeChain(t, operator)
		})
	}
}

func TestFailureToConnectHidesThePassword(t *testing.T) {
	t.Parallel()
	good := string(newPostgres(t))
	cut, proxy := database(good).behindProxy(t)
	proxy.Cut()
	for name, url := range map[string]string{
		"connection closed": string(cut),
		"unknown database":  strings.Replace(good, "/test_", "/absent_", 1),
		"unknown role":      strings.Replace(good, "//postgres:", "//absent:", 1),
		"no TLS":            strings.Replace(good, "sslmode=disable", "sslmode=require", 1),
		"bad parameter":     good + "&connect_timeout=soon",
		"bad escape":        strings.Replace(good, password, password+"%zz", 1),
	} {
		if _, err := database(url).open(t.Context()); err == nil || strings.Contains(err.Error(), password) {
			t.Errorf("%s: got %v, want an error without the password", name, err)
		}
	}
}

// Were slow reads to take every connection, the node could no longer follow
// the feed or look keys up, and would refuse everyone.
func TestSlowReadsLeaveRoomForKeys(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	n := db.start(t, config(t))
	key := n.Key(permission)
	conn := db.sql(t)
	blocker, err := conn.BeginTx(t.Context(), nil)
	check(t, err)
	_, err = blocker.Exec("LOCK TABLE keyward_reports")
	check(t, err)

	l := newLoad(t)
	for range 40 {
		l.every(time.Millisecond, func() { _, _ = n.Reports.List(l.ctx, host, adminkeys.ReportQuery{}) })
	}
	eventually(t, "reads are blocked", func() bool {
		var blocked int
		check(t, conn.QueryRow("SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'").Scan(&blocked))
		return blocked > 0
	})
	time.Sleep(maxStaleness) // for the rest to take what they can

	ctx, cancel := context.WithTimeout(t.Context(), 5*storeTimeout)
	defer cancel()
	_, err = n.Verify(ctx, key.APIKey, loopback, reading)
	check(t, err)
	awaitFeed(t, n, time.Now())
}
