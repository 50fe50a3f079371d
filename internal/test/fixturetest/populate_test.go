package fixturetest

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"io"
	"net/netip"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

var (
	epoch    = time.Date(2026, time.January, 15, 12, 0, 0, 0, time.UTC)
	office   = netip.MustParseAddr("192.0.2.10")
	stranger = netip.MustParseAddr("203.0.113.9")
)

// An author fills a database, and notes what each secret must be answered.
type author struct {
	*adminkeystest.Fixture
	t       *testing.T
	minutes atomic.Int64
	mail    mailbox
	out     contents
}

func (a *author) now() time.Time { return epoch.Add(time.Duration(a.minutes.Load()) * time.Minute) }

// populate runs a service with no pepper, then with the old one and then with
// the current one. No key is used after its era, so each keeps its first hash.
func populate(t *testing.T, st store.Store, m manifest, export io.Writer) contents {
	a, ctx := &author{t: t, mail: make(mailbox, 1), out: contents{Unfinished: &unfinishedCase{}}}, t.Context()
	var received atomic.Int64
	sink := audit.SinkFunc(func(_ context.Context, events []audit.Event) error {
		received.Store(events[len(events)-1].Seq)
		return nil
	})
	begin := func(pepper string, old ...adminkeys.Secret) {
		if a.Fixture != nil {
			check(t, a.Close(ctx))
		}
		a.minutes.Add(1)
		cfg := config(a.now, sink, a.mail, pepper, old...)
		if pepper == m.Pepper {
			cfg.Audit.Sinks = append(cfg.Audit.Sinks, goneReceiver)
		}
		a.Fixture = adminkeystest.NewOn(t, st, cfg)
	}
	deliver := func() {
		check(t, a.Flush(ctx))
		a.out.SinkSeq = must(a.Audit.Checkpoint(ctx, a.Host)).Seq
		waitFor(t, "the sink", func() bool { return received.Load() == a.out.SinkSeq && a.Stats().Sinks[0].Lag == 0 })
	}

	a.minutes.Store(-2 * 60)
	begin("")
	a.estimate(a.planKey(externalID), 95)
	a.minutes.Store(1)
	must(a.Tenants.Create(ctx, a.Host, adminkeys.NewTenant{ID: customerTenant, Name: "Acme Søn & Co", DefaultKeyDays: 90, MaxKeyDays: 365}))
	must(a.Roles.Create(ctx, a.Host, adminkeys.NewRole{Name: customRole, TenantID: customerTenant, Permissions: []string{"reports:*"}}))
	a.minutes.Add(1)
	pruneBefore := a.now()
	a.secretsOfEra("none")
	begin(m.OldPepper)
	a.secretsOfEra("old")
	begin(m.Pepper, adminkeys.Secret(m.OldPepper))
	a.secretsOfEra("current")
	a.customer()
	a.spentSecrets()
	a.fleet()
	a.billing()
	a.people()
	a.format2Secrets()
	a.format2Limits()
	a.unsettledCharge()
	a.stuckSink()
	a.minutes.Add(2)
	check(t, a.Maintain(ctx))
	a.crashedImport()
	deliver()
	must(a.Audit.Prune(ctx, a.Host, adminkeys.Prune{Before: pruneBefore, Archive: io.Discard}))
	deliver()

	a.out.Now, a.out.Records = a.now(), askQuestions(t, a.Fixture)
	a.out.Chain = must(a.Audit.Verify(ctx, a.Host, audit.VerifyOptions{}))
	check(t, a.Audit.Export(ctx, a.Host, adminkeys.EventFilter{}, audit.NewJSONLSink(export)))
	check(t, a.Close(ctx))
	return a.out
}

func (a *author) expect(c keyCase) { a.out.Keys = append(a.out.Keys, c) }

func (a *author) admits(about string, key adminkeys.Secret, permission string) {
	a.expect(keyCase{About: about, Key: key.Reveal(), Permission: permission})
}

func (a *author) refuses(about string, key adminkeys.Secret, reason adminkeys.Reason) {
	a.expect(keyCase{About: about, Key: key.Reveal(), From: stranger, Code: adminkeys.ErrUnauthenticated, Reason: reason})
}

func (a *author) token(about, kind string, token adminkeys.IssuedToken, reason adminkeys.Reason) {
	a.out.Tokens = append(a.out.Tokens, tokenCase{about, kind, token.Secret.Reveal(), reason})
}

// secretsOfEra makes a secret of every kind and hashing scheme.
func (a *author) secretsOfEra(pepper string) {
	ctx, era := a.t.Context(), ", pepper: "+pepper
	foreign := func() adminkeys.Secret { return adminkeys.Secret("legacy_" + rand.Text()) }

	admin := must(a.Admins.Create(ctx, a.Host, adminkeys.NewAdmin{Email: "ops+" + pepper + "@example.com", Role: adminkeys.RoleSuperAdmin}))
	a.admits("admin key under bcrypt"+era, admin.APIKey, "tenant:manage")
	a.admits("sign-in"+era, must(a.Keys.SignIn(ctx, a.Caller(admin.APIKey), adminkeys.SignIn{})).APIKey, "tenant:manage")
	chosen := must(a.Admins.Bootstrap(ctx, adminkeys.Bootstrap{Email: "root+" + pepper + "@example.com", APIKey: foreign()}))
	a.admits("chosen admin key"+era, chosen.APIKey, "tenant:manage")

	key := a.Key("reports:read", "self:auth:pair").APIKey
	a.admits("user's key"+era, key, "reports:read")
	a.admits("derived key"+era, must(a.Keys.Derive(ctx, a.Caller(key), adminkeys.Derivation{TTLSeconds: 3600})).APIKey, "reports:read")

	raw, hashed, slow := foreign(), foreign(), foreign()
	sum, owner, scopes := sha256.Sum256([]byte(hashed)), "imported-"+pepper, []string{"self:key:list"}
	must(a.Keys.Import(ctx, a.Host, adminkeys.Import{Keys: []adminkeys.ImportedKey{
		{Owner: owner, Scopes: scopes, APIKey: raw},
		{Owner: owner, Scopes: scopes, Hash: adminkeys.Secret(hex.EncodeToString(sum[:]))},
		{Owner: owner, Scopes: scopes, Hash: adminkeys.Secret(must(bcrypt.GenerateFromPassword([]byte(slow), bcrypt.MinCost))), Prefix: slow.Reveal()[:14]},
	}}))
	a.admits("imported key"+era, raw, scopes[0])
	a.admits("imported SHA-256 hash"+era, hashed, scopes[0])
	a.admits("imported bcrypt hash"+era, slow, scopes[0])

	a.token("registration token"+era, "registration", must(a.Tokens.Create(ctx, a.Host, adminkeys.NewToken{
		Name: "runners", AgentType: adminkeys.RoleRunner, AgentNamePrefix: "ci", DefaultLabels: map[string]string{"zone": "eu"}, MaxUses: new(5),
	})), "")
	a.token("invite"+era, "invite", must(a.Invites.Create(ctx, a.Host, adminkeys.NewInvite{TenantID: customerTenant, Role: customRole})), "")
	a.token("pairing token"+era, "pairing", must(a.Devices.CreatePairing(ctx, a.Caller(key), adminkeys.NewPairing{TTLSeconds: 3600})), "")
}

// customer makes a user whose keys have every setting and state.
func (a *author) customer() {
	ctx := a.t.Context()
	user := must(a.Users.Create(ctx, a.Host, adminkeys.NewUser{
		Name: `Billing "EU" \ O'Hara`, Email: customerEmail, TenantID: customerTenant, Roles: []string{customRole},
		Grants: []string{"self:auth:pair"}, Labels: map[string]string{"plan": "pro"},
	}))
	must(a.Principals.SetDenies(ctx, a.Host, user.ID, []string{"reports:write"}))
	must(a.Principals.SetQuota(ctx, a.Host, user.ID, adminkeys.Quota{
		RateLimits: []adminkeys.RateLimit{{Limit: 500, WindowSeconds: 60}}, MaxKeys: 20, Limits: map[string]int64{"storage_bytes": 1 << 30},
	}))
	check(a.t, a.Principals.SetUsed(ctx, a.Host, user.ID, "storage_bytes", 4096))
	issue := func(in adminkeys.NewKey) adminkeys.IssuedKey {
		in.PrincipalID, in.Scopes = user.ID, []string{"*"}
		return must(a.Keys.Create(ctx, a.Host, in))
	}

	plain := issue(adminkeys.NewKey{Name: "plain", Environment: adminkeys.EnvTest, Tier: "elevated", Metadata: json.RawMessage(`{"order":42}`)})
	a.admits("test key, by a custom role", plain.APIKey, "reports:read")
	a.expect(keyCase{About: "denied permission", Key: plain.APIKey.Reveal(), Permission: "reports:write", Code: adminkeys.ErrForbidden})

	metered := issue(adminkeys.NewKey{Name: "metered", Credits: &adminkeys.Credits{Balance: 2, Refill: &adminkeys.Refill{Interval: "monthly", Amount: 2}}})
	must(a.Verify(ctx, metered.APIKey, adminkeys.Origin{Addr: office}, adminkeys.Policy{}))
	a.admits("last credit", metered.APIKey, "")
	a.expect(keyCase{About: "no credit left", Key: metered.APIKey.Reveal(), Code: adminkeys.ErrOutOfCredits})

	fenced := issue(adminkeys.NewKey{Name: "fenced", AllowedCIDRs: []string{"192.0.2.0/24"}})
	a.expect(keyCase{About: "allowed address", Key: fenced.APIKey.Reveal(), From: office})
	a.refuses("other address", fenced.APIKey, adminkeys.ReasonWrongAddress)

	locked := issue(adminkeys.NewKey{Name: "locked"})
	guess := adminkeys.Secret(keyfmt.WithChecksum(locked.Prefix + strings.Repeat("x", 43)))
	for range 10 {
		_, _ = a.Verify(ctx, guess, adminkeys.Origin{Addr: stranger}, adminkeys.Policy{})
	}
	a.refuses("locked for this source", locked.APIKey, adminkeys.ReasonLocked)
	a.expect(keyCase{About: "locked for another source", Key: locked.APIKey.Reveal(), From: office})

	rotated := issue(adminkeys.NewKey{Name: "rotated"})
	a.admits("successor", must(a.Keys.Rotate(ctx, a.Host, rotated.ID, adminkeys.Rotation{})).APIKey, "reports:read")
	a.admits("rotated key in its grace", rotated.APIKey, "reports:read")

	revoked := issue(adminkeys.NewKey{Name: "revoked"})
	must(a.Keys.Revoke(ctx, a.Host, revoked.ID, "no longer needed"))
	a.refuses("revoked key", revoked.APIKey, adminkeys.ReasonRevoked)
	a.refuses("expired key", issue(adminkeys.NewKey{Name: "expired", ExpiresAt: new(a.now().Add(time.Minute))}).APIKey, adminkeys.ReasonExpired)

	var publicKey string
	a.out.Device, publicKey = newDevice()
	pairing := must(a.Devices.CreatePairing(ctx, a.Caller(plain.APIKey), adminkeys.NewPairing{}))
	must(a.Devices.Pair(ctx, adminkeys.Caller{}, adminkeys.PairingRedemption{Token: pairing.Secret, PublicKey: publicKey, Name: "laptop"}))
	a.token("used pairing token", "pairing", pairing, adminkeys.ReasonSpent)
	a.admits("device's login", must(logIn(a.t, a.Fixture, a.out.Device)).APIKey, "reports:read")
}

// spentSecrets makes secrets that must stay dead.
func (a *author) spentSecrets() {
	ctx := a.t.Context()
	suspended, deleted := a.Key(), a.Key()
	must(a.Users.Update(ctx, a.Host, suspended.PrincipalID, adminkeys.UserUpdate{IsActive: new(false)}))
	a.refuses("inactive user's key", suspended.APIKey, adminkeys.ReasonInactive)
	check(a.t, a.Users.Delete(ctx, a.Host, deleted.PrincipalID))
	a.refuses("deleted user's key", deleted.APIKey, adminkeys.ReasonRevoked)

	invite := must(a.Invites.Create(ctx, a.Host, adminkeys.NewInvite{}))
	must(a.Invites.Revoke(ctx, a.Host, invite.ID))
	a.token("revoked invite", "invite", invite, adminkeys.ReasonRevoked)
}

// fleet makes an agent with its state, a report, and commands at each stage.
func (a *author) fleet() {
	ctx, side := a.t.Context(), agents.New(a.Service, nil)
	agent := must(a.Agents.Create(ctx, a.Host, adminkeys.NewAgent{
		Name: "scanner-eu-1", Capabilities: []string{"sast"}, Config: json.RawMessage(`{"depth":3}`), Labels: map[string]string{"zone": "eu"},
	}))
	a.admits("agent's key", agent.APIKey, "ingest:write")
	caller := a.Caller(agent.APIKey).From(adminkeys.Origin{Addr: office})
	must(side.Heartbeat(ctx, caller, agents.Heartbeat{Version: "1.4.2", Hostname: "build-1"}))
	must(side.Ingest(ctx, caller, strings.NewReader(report), ""))
	a.out.Unfinished.AgentKey = agent.APIKey.Reveal()

	job := func(in adminkeys.NewJob) string {
		in.Type, in.Payload = "scan", json.RawMessage(`{"target":"example.com"}`)
		return must(a.Jobs.Create(ctx, a.Host, in)).ID
	}
	claimed := func() string { return must(side.Acknowledge(ctx, caller, job(adminkeys.NewJob{AgentID: agent.ID}))).ID }
	running := func() string { return must(side.Start(ctx, caller, claimed())).ID }
	job(adminkeys.NewJob{Priority: "high"})
	must(a.Jobs.Cancel(ctx, a.Host, job(adminkeys.NewJob{})))
	claimed()
	running()
	must(side.Complete(ctx, caller, running(), json.RawMessage(`{"findings":1}`)))
	must(side.Fail(ctx, caller, running(), "the target did not answer"))
}
