package clustertest

import (
	"fmt"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store/postgres"
)

// A withdrawal is one way to take access away from a key.
type withdrawal struct {
	name    string
	key     adminkeys.IssuedKey
	apply   func(adminkeys.IssuedKey) error
	refusal int

	appliedAt time.Time
	probes    []*probe // one for each node
}

func withdrawals(t *testing.T, operator node) []*withdrawal {
	ctx := t.Context()
	roleKey := func(role string) adminkeys.IssuedKey {
		_, err := operator.Roles.Create(ctx, host, adminkeys.NewRole{Name: role, Permissions: []string{permission}})
		check(t, err)
		return operator.RoleKey(role)
	}
	return []*withdrawal{
		{name: "revocation", key: operator.Key(permission), refusal: 401, apply: func(key adminkeys.IssuedKey) error {
			_, err := operator.Keys.Revoke(ctx, host, key.ID, "")
			return err
		}},
		{name: "deactivation", key: operator.Key(permission), refusal: 401, apply: func(key adminkeys.IssuedKey) error {
			_, err := operator.Users.Update(ctx, host, key.PrincipalID, adminkeys.UserUpdate{IsActive: new(false)})
			return err
		}},
		{name: "loss of a role", key: roleKey("analyst"), refusal: 403, apply: func(key adminkeys.IssuedKey) error {
			_, err := operator.Users.Update(ctx, host, key.PrincipalID, adminkeys.UserUpdate{Roles: &[]string{"restricted"}})
			return err
		}},
		{name: "lock", key: operator.Key(permission), refusal: 401, apply: func(key adminkeys.IssuedKey) error {
			for range lockThreshold {
				ask(t, operator).want(t, "a wrong secret", wrongSecret(key), 401)
			}
			return nil
		}},
		{name: "edit of a role", key: roleKey("reader"), refusal: 403, apply: func(adminkeys.IssuedKey) error {
			_, err := operator.Roles.Update(ctx, host, "", "reader", adminkeys.RoleUpdate{Permissions: &[]string{"agent:read"}})
			return err
		}},
	}
}

const lockThreshold = 10

// A trial withdraws keys that are in constant use on every node.
type trial struct {
	t           *testing.T
	load        *load
	withdrawals []*withdrawal
	bystanders  []*probe // of a key that stays valid, one for each node
}

// newTrial returns once every node has accepted, and so cached, every key.
func newTrial(t *testing.T, operator node, nodes ...asker) *trial {
	tr := &trial{t: t, load: newLoad(t), withdrawals: withdrawals(t, operator)}
	bystander := operator.Key(permission)
	warm := func(ask asker, key adminkeys.Secret) *probe {
		p := tr.load.probe(ask, key)
		p.await(t, "a valid key is accepted", time.Time{}, 200)
		return p
	}
	for _, ask := range nodes {
		tr.bystanders = append(tr.bystanders, warm(ask, bystander.APIKey))
		for _, w := range tr.withdrawals {
			w.probes = append(w.probes, warm(ask, w.key.APIKey))
		}
	}
	return tr
}

// withdraw applies each withdrawal, and waits until all must hold everywhere.
// An edit of a role empties the caches, so the others get their time first.
func (tr *trial) withdraw() {
	for i, w := range tr.withdrawals {
		check(tr.t, w.apply(w.key))
		if w.appliedAt = time.Now(); i >= len(tr.withdrawals)-2 {
			time.Sleep(maxStaleness + 200*time.Millisecond)
		}
	}
}

// judge waits until every node gives its verdict on every key, and then
// checks all the answers that were given.
func (tr *trial) judge() {
	now := time.Now()
	for i, bystander := range tr.bystanders {
		bystander.await(tr.t, fmt.Sprintf("node %d accepts a valid key", i), now, 200)
		bystander.wantOnly(tr.t, fmt.Sprintf("node %d, a valid key", i), time.Time{}, 200, 503)
		for _, w := range tr.withdrawals {
			what := fmt.Sprintf("node %d, 1 s after the %s", i, w.name)
			w.probes[i].await(tr.t, what+", refuses", now, w.refusal)
			w.probes[i].wantOnly(tr.t, what, w.appliedAt.Add(maxStaleness), w.refusal, 503)
		}
	}
	tr.load.stop()
}

func threeNodes(t *testing.T, db database, opts ...postgres.Option) []asker {
	return []asker{ask(t, db.start(t, config(t), opts...)), ask(t, db.start(t, config(t), opts...)), ask(t, db.start(t, config(t), opts...))}
}

func TestWithdrawalsHoldWithinASecond(t *testing.T) {
	t.Parallel()
	for name, start := range map[string]func(*testing.T) (database, []asker){
		"postgres": func(t *testing.T) (database, []asker) {
			db := newPostgres(t)
			return db, threeNodes(t, db)
		},
		"postgres without a listener": func(t *testing.T) (database, []asker) {
			db := newPostgres(t)
			return db, threeNodes(t, db, postgres.WithListenURL(""))
		},
		"pgbouncer": func(t *testing.T) (database, []asker) {
			db := database(testserver.StartPgBouncer(t, string(newPostgres(t))))
			return db, threeNodes(t, db)
		},
		"processes on one sqlite file": func(t *testing.T) (database, []asker) {
			db := newSQLite(t)
			return db, []asker{db.spawn(t).ask, db.spawn(t).ask}
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			db, nodes := start(t)
			tr := newTrial(t, db.start(t, config(t)), nodes...)
			tr.withdraw()
			tr.judge()
		})
	}
}

func TestWithdrawalsHoldWhileListenersAreKilled(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	tr := newTrial(t, db.start(t, config(t)), threeNodes(t, db)...)

	conn, killed := db.sql(t), 0
	tr.load.every(50*time.Millisecond, func() {
		var n int
		err := conn.QueryRow(`SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity
			WHERE datname = current_database() AND query LIKE 'LISTEN%'`).Scan(&n)
		if killed += n; err != nil {
			t.Error(err)
		}
	})
	tr.withdraw()
	tr.judge()
	if killed < 4 {
		t.Errorf("killed %d listeners, want that of each of the 4 nodes", killed)
	}
}

var networkFaults = map[string]func(*testserver.Proxy){"cut": (*testserver.Proxy).Cut, "stalled": (*testserver.Proxy).Stall}

func TestIsolatedNodeRefusesInTimeAndRecovers(t *testing.T) {
	t.Parallel()
	for name, fail := range networkFaults {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			db := newPostgres(t)
			operator := db.start(t, config(t))
			proxied, proxy := db.behindProxy(t)
			cfg := config(t)
			cfg.StoreTimeout = storeTimeout
			isolated := proxied.start(t, cfg)
			defer proxy.Heal()
			unseen := operator.Key(permission)
			metered := keyWithCredits(t, operator, 1_000_000)
			eventually(t, "a key with credits is accepted", func() bool { return ask(t, isolated)(metered.APIKey) == 200 })
			tr := newTrial(t, operator, ask(t, isolated), ask(t, db.start(t, config(t))), ask(t, db.start(t, config(t))))

			schedulerDelay := tr.load.schedulerDelay()
			fail(proxy)
			failedAt := time.Now()
			valid := map[string]*probe{
				"a cached key":       tr.bystanders[0],
				"a key not yet seen": tr.load.probe(ask(t, isolated), unseen.APIKey),
				"a key with credits": tr.load.probe(ask(t, isolated), metered.APIKey),
			}
			tr.withdraw()
			for what, p := range valid {
				p.await(t, what+" gets 503", failedAt.Add(maxStaleness), 503)
				p.wantOnly(t, what+", 1 s into the outage", failedAt.Add(maxStaleness), 503)
				// An answer takes a few wake-ups, each of which the machine may delay.
				// It can also hold up one thread alone, so one answer may be a little late.
				answers, grace := p.since(failedAt), storeTimeout/2
				bound := storeTimeout + 3*schedulerDelay()
				for _, a := range answers {
					if a.took > bound && a.took <= bound+grace {
						grace = 0
					} else if a.took > bound {
						t.Errorf("%s was answered after %v, want at most %v", what, a.took, bound)
					}
				}
			}
			if isolated.Ready() == nil {
				t.Error("the isolated node says that it is ready")
			}

			proxy.Heal()
			healedAt := time.Now()
			for what, p := range valid {
				p.await(t, what+" works again", healedAt, 200)
				p.wantOnly(t, what, time.Time{}, 200, 503)
			}
			eventually(t, "the node is ready again", func() bool { return isolated.Ready() == nil })
			tr.judge()
		})
	}
}

func TestSettleOutlastsTheSlowestNode(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	operator := db.start(t, config(t))
	key := operator.Key(permission)

	// This node hears nothing, and trusts its cache for longer than the operator's would.
	proxied, proxy := db.behindProxy(t)
	cfg := config(t)
	cfg.MaxStaleness = 3 * maxStaleness
	isolated := ask(t, proxied.start(t, cfg))
	defer proxy.Heal()
	connected := ask(t, db.start(t, config(t)))
	isolated.want(t, "before the revocation", key.APIKey, 200)
	connected.want(t, "before the revocation", key.APIKey, 200)

	proxy.Cut()
	revoke(t, operator, key)
	check(t, operator.Settle(t.Context()))
	isolated.want(t, "the isolated node after Settle", key.APIKey, 503)
	connected.want(t, "a connected node after Settle", key.APIKey, 401)
}
