package adminkeys_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/netip"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

// An enrolmentRig is two nodes on one database and one clock.
type enrolmentRig struct {
	*adminkeystest.Fixture // the first node
	other                  *adminkeystest.Fixture
	clock                  *adminkeystest.Clock
	// keysFail makes the first node's store refuse to write keys.
	keysFail atomic.Bool
	t        *testing.T
}

func onEnrolmentRig(t *testing.T, test func(*testing.T, *enrolmentRig)) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		r := &enrolmentRig{clock: adminkeystest.NewClock(), t: t}
		cfg := adminkeys.Config{Now: r.clock.Now, MaintenanceInterval: -1, StoreTimeout: time.Minute, Permissions: []string{"a:read", "a:write"}}
		r.Fixture = adminkeystest.NewOn(t, keyRefusingStore{connect(), &r.keysFail}, cfg)
		r.other = adminkeystest.NewOn(t, connect(), cfg)
		test(t, r)
	})
}

func (r *enrolmentRig) node(i int) *adminkeystest.Fixture {
	return []*adminkeystest.Fixture{r.Fixture, r.other}[i%2]
}

func (r *enrolmentRig) ok(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

// gives returns a check that a call, whatever else it returns, fails with code, or succeeds if that is nil.
func (r *enrolmentRig) gives(code error) func(any, error) {
	return func(_ any, err error) {
		r.t.Helper()
		if !errors.Is(err, code) {
			r.t.Errorf("got %v, want %v", err, code)
		}
	}
}

func (r *enrolmentRig) token(by adminkeys.Caller, in adminkeys.NewToken) adminkeys.IssuedToken {
	r.t.Helper()
	token, err := r.Tokens.Create(r.t.Context(), by, in)
	r.ok(err)
	return token
}

func (r *enrolmentRig) register(token adminkeys.Secret, name string) (adminkeys.IssuedAgent, error) {
	return r.Agents.Register(r.t.Context(), adminkeys.Caller{}, adminkeys.Registration{Token: token, Name: name})
}

func (r *enrolmentRig) verify(key adminkeys.Secret) (adminkeys.Caller, error) {
	return r.Verify(r.t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeNothing})
}

func (r *enrolmentRig) agentCount() int {
	r.t.Helper()
	list, err := r.Agents.List(r.t.Context(), r.Host, adminkeys.AgentQuery{})
	r.ok(err)
	return list.Total
}

// race runs n attempts at once, alternating between the nodes, and returns
// how many succeeded. The others must have failed with one of refusals.
func (r *enrolmentRig) race(n int, attempt func(i int, node *adminkeystest.Fixture) error, refusals ...error) int {
	var wg sync.WaitGroup
	var won atomic.Int32
	begin := make(chan struct{})
	for i := range n {
		wg.Go(func() {
			<-begin
			if err := attempt(i, r.node(i)); err == nil {
				won.Add(1)
			} else if !slices.ContainsFunc(refusals, func(refusal error) bool { return errors.Is(err, refusal) }) {
				r.t.Errorf("attempt %d: %v", i, err)
			}
		})
	}
	close(begin)
	wg.Wait()
	return int(won.Load())
}

// attempts returns the events of an action, once both nodes have written theirs.
func (r *enrolmentRig) attempts(action string) []audit.Event {
	r.other.Events(adminkeys.EventFilter{Action: action})
	return r.Events(adminkeys.EventFilter{Action: action})
}

type keyRefusingStore struct {
	store.Store
	refusing *atomic.Bool
}

func (s keyRefusingStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	return s.Store.Update(ctx, func(tx store.Tx) error {
		if s.refusing.Load() {
			tx = keyRefusingTx{tx}
		}
		return fn(tx)
	})
}

type keyRefusingTx struct{ store.Tx }

func (tx keyRefusingTx) Keys() store.Collection[store.Key, store.KeyFilter] {
	return keyRefusingTable{tx.Tx.Keys()}
}

type keyRefusingTable struct {
	store.Collection[store.Key, store.KeyFilter]
}

func (keyRefusingTable) Put(context.Context, ...store.Key) error { return errors.New("disk full") }

// A tokenKindUnderTest is one of the three uses of the token mechanism.
type tokenKindUnderTest struct {
	action string
	format keyfmt.Kind
	issue  func(by adminkeys.Caller) (adminkeys.IssuedToken, error)
	redeem func(on *adminkeystest.Fixture, token adminkeys.Secret) error
	// revoke ends a token that was issued by a key.
	revoke func(token adminkeys.IssuedToken, by adminkeys.Caller) (any, error)
}

func (r *enrolmentRig) tokenKinds() []tokenKindUnderTest {
	ctx, stranger := r.t.Context(), adminkeys.Caller{}
	return []tokenKindUnderTest{{
		"agent.register", keyfmt.Registration,
		func(by adminkeys.Caller) (adminkeys.IssuedToken, error) {
			return r.Tokens.Create(ctx, by, adminkeys.NewToken{})
		},
		func(on *adminkeystest.Fixture, token adminkeys.Secret) error {
			_, err := on.Agents.Register(ctx, stranger, adminkeys.Registration{Token: token})
			return err
		},
		func(token adminkeys.IssuedToken, by adminkeys.Caller) (any, error) {
			return r.Tokens.Revoke(ctx, by, token.ID)
		},
	}, {
		"invite.redeem", keyfmt.Invite,
		func(by adminkeys.Caller) (adminkeys.IssuedToken, error) {
			return r.Invites.Create(ctx, by, adminkeys.NewInvite{})
		},
		func(on *adminkeystest.Fixture, token adminkeys.Secret) error {
			_, err := on.Invites.Redeem(ctx, stranger, adminkeys.InviteRedemption{Token: token})
			return err
		},
		func(token adminkeys.IssuedToken, by adminkeys.Caller) (any, error) {
			return r.Invites.Revoke(ctx, by, token.Fingerprint)
		},
	}, {
		"pairing.redeem", keyfmt.Pairing,
		func(by adminkeys.Caller) (adminkeys.IssuedToken, error) {
			return r.Devices.CreatePairing(ctx, by, adminkeys.NewPairing{})
		},
		func(on *adminkeystest.Fixture, token adminkeys.Secret) error {
			_, err := on.Devices.Pair(ctx, stranger, adminkeys.PairingRedemption{Token: token, PublicKey: newSigningDevice().publicKey()})
			return err
		},
		func(_ adminkeys.IssuedToken, by adminkeys.Caller) (any, error) {
			return r.Keys.Revoke(ctx, r.Host, by.KeyID(), "")
		},
	}}
}

// issuedByAdmin returns a token of this kind, and the new super admin who issued it.
func (r *enrolmentRig) issuedByAdmin(kind tokenKindUnderTest) (adminkeys.IssuedToken, adminkeys.Caller) {
	r.t.Helper()
	admin := r.Caller(r.RoleKey(adminkeys.RoleSuperAdmin).APIKey)
	token, err := kind.issue(admin)
	r.ok(err)
	return token, admin
}

func TestRegistrationMakesWhatTheTokenDescribes(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		_, err := r.Tenants.Create(t.Context(), r.Host, adminkeys.NewTenant{ID: "acme"})
		r.ok(err)
		token := r.token(r.Host, adminkeys.NewToken{
			TenantID: "acme", AgentType: "scanner", AgentNamePrefix: "edge", Unlimited: true,
			DefaultCapabilities: []string{"nmap"}, DefaultLabels: map[string]string{"zone": "eu"},
		})
		agent, err := r.register(token.Secret, "")
		r.ok(err)
		if !strings.HasPrefix(agent.Name, "edge-") || agent.TenantID != "acme" || agent.Status != adminkeys.AgentPending ||
			agent.Labels["zone"] != "eu" || !slices.Equal(agent.Capabilities, []string{"nmap"}) {
			t.Errorf("got %+v", agent.Agent)
		}
		if c := r.other.Caller(agent.APIKey); !c.Can("ingest:write") || c.Can("commands:read") || c.IsAdmin() {
			t.Errorf("a scanner's key has the roles %v", c.Roles())
		}

		r.gives(nil)(r.Tokens.Revoke(t.Context(), r.Host, token.ID))
		r.gives(nil)(r.verify(agent.APIKey))
		r.ok(r.Agents.Delete(t.Context(), r.Host, agent.ID))
		r.gives(adminkeys.ErrUnauthenticated)(r.verify(agent.APIKey))
	})
}

func TestParallelRedemptionsSpendExactlyTheUses(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		token := r.token(r.Host, adminkeys.NewToken{MaxUses: new(10)})
		// From one address, so that the throttled attempts must be accounted for too.
		stranger := adminkeys.Caller{}.From(adminkeys.Origin{Addr: netip.MustParseAddr("192.0.2.1")})
		won := r.race(200, func(_ int, node *adminkeystest.Fixture) error {
			_, err := node.Agents.Register(t.Context(), stranger, adminkeys.Registration{Token: token.Secret})
			return err
		}, adminkeys.ErrUnauthenticated, adminkeys.ErrRateLimited)

		after, err := r.Tokens.Get(t.Context(), r.Host, token.ID)
		r.ok(err)
		if won != 10 || r.agentCount() != 10 || after.UseCount != 10 || after.Status != adminkeys.StatusSpent {
			t.Errorf("%d succeeded and made %d agents; the token is %s after %d uses", won, r.agentCount(), after.Status, after.UseCount)
		}
		counted := map[bool]int64{}
		for _, e := range r.attempts("agent.register") {
			counted[e.Success] += e.Count
		}
		if counted[true] != 10 || counted[false] != 190 {
			t.Errorf("the log accounts for %d successes and %d refusals, want 10 and 190", counted[true], counted[false])
		}
	})
}

func TestSingleUseTokenHasOneWinner(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		for _, kind := range r.tokenKinds() {
			token, _ := r.issuedByAdmin(kind)
			redeem := func(_ int, node *adminkeystest.Fixture) error { return kind.redeem(node, token.Secret) }
			if won := r.race(50, redeem, adminkeys.ErrUnauthenticated); won != 1 {
				t.Errorf("%s: %d of 50 succeeded", kind.action, won)
			}
		}
		if n := r.agentCount(); n != 1 {
			t.Errorf("made %d agents", n)
		}
	})
}

func TestFailedRedemptionSpendsNoUse(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		for _, kind := range r.tokenKinds() {
			token, _ := r.issuedByAdmin(kind)
			r.keysFail.Store(true)
			r.gives(adminkeys.ErrUnavailable)(nil, kind.redeem(r.Fixture, token.Secret))
			r.keysFail.Store(false)
			if events := r.attempts(kind.action); len(events) != 1 || events[0].Success {
				t.Errorf("%s: the failure is logged as %+v", kind.action, events)
			}
			r.ok(kind.redeem(r.Fixture, token.Secret))
		}
		if n := r.agentCount(); n != 1 {
			t.Errorf("there are %d agents, so the failure left one behind", n)
		}

		token := r.token(r.Host, adminkeys.NewToken{})
		r.gives(adminkeys.ErrConflict)(r.register(token.Secret, r.Agent("runner").Name))
		r.gives(adminkeys.ErrInvalid)(r.register(token.Secret, strings.Repeat("n", 256)))
		r.gives(nil)(r.register(token.Secret, "free"))
	})
}

func TestEveryBadTokenGetsOneAnswer(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		answers, kinds := map[string][]string{}, r.tokenKinds()
		for i, kind := range kinds {
			expired, _ := r.issuedByAdmin(kind)
			r.clock.Advance(8 * 24 * time.Hour)
			spent, _ := r.issuedByAdmin(kind)
			r.ok(kind.redeem(r.Fixture, spent.Secret))
			revoked, admin := r.issuedByAdmin(kind)
			r.gives(nil)(kind.revoke(revoked, admin))
			otherKind, _ := r.issuedByAdmin(kinds[(i+1)%len(kinds)])
			orphan, admin := r.issuedByAdmin(kind)
			r.gives(nil)(r.Users.Update(t.Context(), r.Host, admin.PrincipalID(), adminkeys.UserUpdate{IsActive: new(false)}))

			ours := map[string]adminkeys.Secret{
				"wrong": adminkeys.Secret(keyfmt.New("kw", kind.format)), "expired": expired.Secret, "spent": spent.Secret,
				"revoked": revoked.Secret, "of another kind": otherKind.Secret, "of a disabled issuer": orphan.Secret,
			}
			try := func(why string, token adminkeys.Secret) {
				err := kind.redeem(r.other, token)
				r.gives(adminkeys.ErrUnauthenticated)(nil, err)
				shown := *adminkeys.AsError(err)
				shown.Reason, shown.RequestID = "", ""
				answer := fmt.Sprintf("%#v", shown)
				answers[answer] = append(answers[answer], kind.action+" "+why)
			}
			try("empty", "")
			try("a password", "correct horse")
			for why, token := range ours {
				try(why, token)
			}

			events := r.attempts(kind.action)
			log, err := json.Marshal(r.Events(adminkeys.EventFilter{}))
			r.ok(err)
			for why, token := range ours {
				text := token.Reveal()
				refused := func(e audit.Event) bool {
					return !e.Success && strings.Contains(string(e.Details), keyfmt.Fingerprint(text))
				}
				if !slices.ContainsFunc(events, refused) || strings.Contains(string(log), text[len(text)-20:]) {
					t.Errorf("%s, %s: want a refusal in the log with the fingerprint, and never the token", kind.action, why)
				}
			}
			if i := slices.IndexFunc(events, func(e audit.Event) bool { return e.Success }); i < 0 || !strings.Contains(string(events[i].Details), spent.Fingerprint) {
				t.Errorf("%s: the success is not logged with its fingerprint", kind.action)
			}
			if strings.Contains(string(log), keyfmt.Fingerprint("correct horse")) {
				t.Errorf("%s: the hash of what may be a password is in the log", kind.action)
			}
		}
		if len(answers) != 1 {
			t.Errorf("the answers differ: %v", answers)
		}
	})
}

func TestRegistrationTokenYieldsNoMoreThanItsIssuerHolds(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		ctx := t.Context()
		issuer := r.Caller(r.Key("token:create", "a:read").APIKey)
		for _, in := range []adminkeys.NewToken{{}, {AgentType: "scanner"}, {DefaultScopes: []string{"a:write"}}, {DefaultScopes: []string{"a:*"}}} {
			r.gives(adminkeys.ErrForbidden)(r.Tokens.Create(ctx, issuer, in))
		}
		narrow, err := r.Keys.Create(ctx, r.Host, adminkeys.NewKey{PrincipalID: issuer.PrincipalID(), Name: "narrow", Scopes: []string{"token:create"}})
		r.ok(err)
		in := adminkeys.NewToken{DefaultScopes: []string{"a:read"}, Unlimited: true}
		r.gives(adminkeys.ErrForbidden)(r.Tokens.Create(ctx, r.Caller(narrow.APIKey), in))

		token := r.token(issuer, in)
		for _, tc := range []struct {
			holds []string
			want  error
		}{
			{[]string{"token:create"}, adminkeys.ErrUnauthenticated},
			{[]string{"a:read"}, adminkeys.ErrUnauthenticated},
			{[]string{"token:create", "a:read", "a:write"}, nil},
		} {
			r.gives(nil)(r.other.Principals.SetGrants(ctx, r.Host, issuer.PrincipalID(), adminkeys.Grants{Permissions: tc.holds}))
			agent, err := r.register(token.Secret, "")
			if r.gives(tc.want)(agent, err); err == nil && !slices.Equal(agent.Scopes, in.DefaultScopes) {
				t.Errorf("the agent holds %v", agent.Scopes)
			}
		}
		r.gives(nil)(r.Principals.SetDenies(ctx, r.Host, issuer.PrincipalID(), []string{"a:read"}))
		r.gives(adminkeys.ErrUnauthenticated)(r.register(token.Secret, ""))
		r.ok(r.Users.Delete(ctx, r.Host, issuer.PrincipalID()))
		r.gives(adminkeys.ErrUnauthenticated)(r.register(token.Secret, ""))
	})
}

func TestInviteYieldsNoMoreThanItsIssuerHolds(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		ctx := t.Context()
		r.gives(nil)(r.Roles.Create(ctx, r.Host, adminkeys.NewRole{Name: "reader", Permissions: []string{"a:read"}}))
		issuer := r.Caller(r.Key("invite:issue", "a:read").APIKey)
		for _, role := range []string{adminkeys.RoleSuperAdmin, adminkeys.RoleViewer, adminkeys.RoleUser} {
			r.gives(adminkeys.ErrForbidden)(r.Invites.Create(ctx, issuer, adminkeys.NewInvite{Role: role}))
		}
		r.gives(adminkeys.ErrInvalid)(r.Invites.Create(ctx, issuer, adminkeys.NewInvite{Role: "reader", TTLSeconds: 30*24*3600 + 1}))
		invite, err := r.Invites.Create(ctx, issuer, adminkeys.NewInvite{Role: "reader", Unlimited: true})
		r.ok(err)
		redeem := func() (adminkeys.IssuedUser, error) {
			return r.other.Invites.Redeem(ctx, adminkeys.Caller{}, adminkeys.InviteRedemption{Token: invite.Secret})
		}
		user, err := redeem()
		r.ok(err)
		if c := r.Caller(user.APIKey); !c.Can("a:read") || c.Can("a:write") || c.Can("invite:issue") || c.Kind() != store.UserPrincipal {
			t.Errorf("the invited user has the roles %v", c.Roles())
		}

		// The role outgrows the issuer, and then the issuer shrinks.
		r.gives(nil)(r.Roles.Update(ctx, r.Host, "", "reader", adminkeys.RoleUpdate{Permissions: &[]string{"a:read", "a:write"}}))
		r.gives(adminkeys.ErrUnauthenticated)(redeem())
		r.gives(nil)(r.Roles.Update(ctx, r.Host, "", "reader", adminkeys.RoleUpdate{Permissions: &[]string{"a:read"}}))
		r.gives(nil)(redeem())
		r.gives(nil)(r.Principals.SetGrants(ctx, r.Host, issuer.PrincipalID(), adminkeys.Grants{Permissions: []string{"invite:issue"}}))
		r.gives(adminkeys.ErrUnauthenticated)(redeem())
	})
}

func TestAgentNeverHasThreeWorkingKeys(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		ctx := t.Context()
		for _, grace := range []int64{3600, 0, 3600, 0} {
			agent := r.Agent("runner")
			checkKeys := func(node *adminkeystest.Fixture) (int, error) {
				keys, err := node.Agents.ListKeys(ctx, r.Host, agent.ID, adminkeys.KeyQuery{})
				if len(keys.Data) > 2 {
					t.Errorf("the agent has %d working keys", len(keys.Data))
				}
				return len(keys.Data), err
			}
			r.race(24, func(i int, node *adminkeystest.Fixture) (err error) {
				switch rotation := (adminkeys.Rotation{GraceSeconds: &grace}); i / 2 % 4 {
				case 0:
					_, err = node.Agents.CreateKey(ctx, r.Host, agent.ID, adminkeys.NewKey{})
				case 1:
					_, err = node.Keys.Create(ctx, r.Host, adminkeys.NewKey{PrincipalID: agent.ID, Name: "more", Scopes: []string{"*"}})
				case 2:
					_, err = node.Agents.RotateKey(ctx, r.Host, agent.ID, agent.KeyID, rotation)
				default:
					_, err = node.Keys.Rotate(ctx, r.Host, agent.KeyID, rotation)
				}
				if _, listErr := checkKeys(node); listErr != nil {
					return listErr
				}
				return err
			}, adminkeys.ErrConflict)
			if n, err := checkKeys(r.other); n != 2 || err != nil {
				t.Errorf("ended with %d working keys (%v), want 2", n, err)
			}
		}
	})
}

func TestAgentRotationUnderLoadFailsNoRequest(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		ctx, agent := t.Context(), r.Agent("runner")
		var current atomic.Pointer[adminkeys.Secret]
		current.Store(&agent.APIKey)
		// A request holds this to read, so that taking it waits out those that use the old key.
		var inFlight sync.RWMutex
		served, stop := make(chan struct{}), make(chan struct{})
		var wg sync.WaitGroup
		defer wg.Wait()
		defer close(stop)
		for i := range 6 {
			wg.Go(func() {
				for {
					inFlight.RLock()
					policy := adminkeys.Policy{All: []string{"commands:read"}, Charge: adminkeys.ChargeNothing}
					if _, err := r.node(i).Verify(ctx, *current.Load(), adminkeys.Origin{}, policy); err != nil {
						t.Errorf("a request failed: %v", err)
					}
					inFlight.RUnlock()
					select {
					case <-stop:
						return
					case served <- struct{}{}:
					case <-time.After(100 * time.Microsecond):
					}
				}
			})
		}
		serve := func() {
			for range 30 {
				<-served
			}
		}
		for i, keyID := 0, agent.KeyID; i < 8; i++ {
			next, err := r.node(i).Agents.RotateKey(ctx, r.Host, agent.ID, keyID, adminkeys.Rotation{GraceSeconds: new(int64(60))})
			r.ok(err)
			serve()
			old := current.Swap(&next.APIKey)
			serve()
			inFlight.Lock()
			r.clock.Advance(61 * time.Second)
			inFlight.Unlock()
			_, err = r.node(i).Verify(ctx, *old, adminkeys.Origin{}, adminkeys.Policy{})
			r.gives(adminkeys.ErrUnauthenticated)(nil, err)
			keyID = next.ID
		}
	})
}
