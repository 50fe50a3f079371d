package clustertest

import (
	"maps"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
)

// startWithRedis starts three nodes that never take a slow Redis for a lost one.
func startWithRedis(t *testing.T, cfg adminkeys.Config) []node {
	db, server := newPostgres(t), startRedis(t)
	nodes := make([]node, 3)
	for i := range nodes {
		nodes[i] = db.start(t, withRedis(t, cfg, server, patience))
	}
	return nodes
}

func keyWithCredits(t *testing.T, n node, balance int64) adminkeys.IssuedKey {
	in := newKeyFor(n.Key(permission).PrincipalID)
	in.Credits = &adminkeys.Credits{Balance: balance}
	key, err := n.Keys.Create(t.Context(), host, in)
	check(t, err)
	return key
}

// storedKey returns a key's record once the nodes have written their usage.
func storedKey(t testing.TB, id string, nodes ...node) adminkeys.Key {
	t.Helper()
	for _, n := range nodes {
		eventually(t, "a node has written what it queued", func() bool { return n.Flush(t.Context()) == nil })
	}
	key, err := nodes[0].Keys.Get(t.Context(), host, id)
	check(t, err)
	return key
}

func TestLimitIsSharedExactly(t *testing.T) {
	t.Parallel()
	cfg := config(t)
	cfg.Tiers["standard"] = ratelimit.Tier{{Limit: 100, Period: time.Hour}}
	nodes := startWithRedis(t, cfg)
	key := nodes[0].Key(permission)

	got := inParallel(1000, func(i int) int { return ask(t, nodes[i%len(nodes)])(key.APIKey) })
	if want := map[int]int{200: 100, 429: 900}; !maps.Equal(got, want) {
		t.Errorf("statuses: got %v, want %v", got, want)
	}
	if used := storedKey(t, key.ID, nodes...).UseCount; used != 100 {
		t.Errorf("the use count is %d, want 100", used)
	}
	wantWholeChain(t, nodes[0])
}

func TestLockoutCountIsShared(t *testing.T) {
	t.Parallel()
	nodes := startWithRedis(t, config(t))
	key := nodes[0].Key(permission)

	for i := range lockThreshold {
		ask(t, nodes[0]).want(t, "the key, short of the threshold", key.APIKey, 200)
		ask(t, nodes[i%len(nodes)]).want(t, "a wrong secret", wrongSecret(key), 401)
	}
	check(t, nodes[0].Settle(t.Context()))
	for _, n := range nodes {
		ask(t, n).want(t, "the key, from the locked source", key.APIKey, 401)
	}
	if locks := nodes[0].Events(adminkeys.EventFilter{Action: adminkeys.NoticeLockout}); len(locks) != 1 {
		t.Errorf("got %d lockout events, want 1", len(locks))
	}
}

func TestCreditsAreNeverOverspent(t *testing.T) {
	t.Parallel()
	onEachDatabase(t, func(t *testing.T, db database) {
		nodes := []node{db.start(t, config(t)), db.start(t, config(t)), db.start(t, config(t))}
		key := keyWithCredits(t, nodes[0], 100)

		got := inParallel(300, func(i int) int { return ask(t, nodes[i%len(nodes)])(key.APIKey) })
		if want := map[int]int{200: 100, 429: 200}; !maps.Equal(got, want) {
			t.Errorf("statuses: got %v, want %v", got, want)
		}
		if left := storedKey(t, key.ID, nodes...).Credits.Balance; left != 0 {
			t.Errorf("%d credits are left, want 0", left)
		}
		if notices := nodes[0].Events(adminkeys.EventFilter{Action: adminkeys.NoticeLowCredits}); len(notices) != 1 {
			t.Errorf("got %d notices of low credits, want 1", len(notices))
		}
		wantWholeChain(t, nodes[0])
	})
}

func TestLastTwoAdminsCannotDemoteEachOther(t *testing.T) {
	t.Parallel()
	onEachDatabase(t, func(t *testing.T, db database) {
		ctx := t.Context()
		nodes := []node{db.start(t, config(t)), db.start(t, config(t))}
		var admins []adminkeys.IssuedAdmin
		for _, email := range []string{"ops@example.com", "security@example.com"} {
			admin, err := nodes[0].Admins.Create(ctx, host, adminkeys.NewAdmin{Email: email, Role: "super_admin"})
			check(t, err)
			admins = append(admins, admin)
		}

		for round := range 10 {
			callers := []adminkeys.Caller{nodes[0].Caller(admins[0].APIKey), nodes[1].Caller(admins[1].APIKey)}
			got := inParallel(2, func(i int) int {
				_, err := nodes[i].Admins.Update(ctx, callers[i], admins[1-i].ID, adminkeys.AdminUpdate{Role: new("viewer")})
				return statusOf(t, err)
			})
			if want := map[int]int{200: 1, 403: 1}; !maps.Equal(got, want) {
				t.Fatalf("round %d: got %v, want %v", round, got, want)
			}
			demoted := 0
			for i, n := range nodes {
				admin, err := n.Admins.Get(ctx, host, admins[i].ID)
				check(t, err)
				if admin.Role != "super_admin" {
					demoted++
					_, err = n.Admins.Update(ctx, host, admin.ID, adminkeys.AdminUpdate{Role: new("super_admin")})
					check(t, err)
				}
			}
			if demoted != 1 {
				t.Fatalf("round %d: %d admins were demoted, want 1", round, demoted)
			}
		}
		wantWholeChain(t, nodes[0])
	})
}
