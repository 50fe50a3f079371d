package adminkeys_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"net/netip"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/sqlite"
)

const canaryName, canaryEmail, canaryAddr = "Zenobia", "quillfeather@example.com", "203.0.113.77"

// canariesIn returns those of the person's facts that a text holds.
func canariesIn(text string) (found []string) {
	for _, canary := range []string{"zenobia", "quillfeather", canaryAddr} {
		if strings.Contains(strings.ToLower(text), canary) {
			found = append(found, canary)
		}
	}
	return found
}

// liveAsCanary takes a person through all that leaves a name, an email or an address, and returns their first key.
func (r *rig) liveAsCanary(t *testing.T) adminkeys.IssuedUser {
	t.Helper()
	ctx, labels := r.ctx, map[string]string{canaryName: canaryEmail}
	origin := adminkeys.Origin{Addr: netip.MustParseAddr(canaryAddr), Path: "/people/" + canaryEmail, UserAgent: canaryName + "'s script"}
	invite := try(r.Invites.Create(ctx, r.Host, adminkeys.NewInvite{Name: "for " + canaryName})).ok(t)
	try(r.Invites.Create(ctx, r.Host, adminkeys.NewInvite{Name: "again for " + canaryEmail})).ok(t)
	user := try(r.Invites.Redeem(ctx, adminkeys.Caller{}.From(origin), adminkeys.InviteRedemption{Token: invite.Secret, DisplayName: "Z " + canaryName})).ok(t)
	try(r.Users.Update(ctx, r.Host, user.ID, adminkeys.UserUpdate{
		Name: new(canaryName), Email: new(canaryEmail), ExternalID: new(canaryEmail), Labels: &labels,
	})).ok(t)
	try(r.Users.LinkSSO(ctx, r.Host, user.ID, adminkeys.SSOAccount{Issuer: "https://login.example.com", Subject: canaryName})).ok(t)
	try(r.Keys.CreateForOwner(ctx, r.Host, adminkeys.NewOwnedKey{Owner: canaryName, SubjectType: "service", Name: canaryName + "'s cron"})).ok(t)
	try(r.Keys.CreateForOwner(ctx, r.Host, adminkeys.NewOwnedKey{Owner: canaryName, SubjectType: "agent", SubjectID: canaryName, Name: "k"})).ok(t)
	try(r.Users.Create(ctx, r.Host, adminkeys.NewUser{Email: canaryEmail})).fails(t, adminkeys.ErrConflict)

	c := try(r.Verify(ctx, user.APIKey, origin, adminkeys.Policy{Action: "profile.read"})).ok(t).WithExchange([]byte(`{"about":"`+canaryName+`"}`), 200)
	key := try(r.Keys.Create(ctx, c, filledKey(adminkeys.NewKey{
		Name: canaryName + "'s laptop", AllowedCIDRs: []string{canaryAddr}, Metadata: json.RawMessage(`{"owner":"` + canaryName + `"}`),
	}))).ok(t)
	try(r.Keys.Derive(ctx, r.useFrom(canaryAddr, key.APIKey).ok(t), adminkeys.Derivation{})).ok(t)
	next := try(r.Keys.Rotate(ctx, c, key.ID, adminkeys.Rotation{})).ok(t)
	try(r.Keys.Rename(ctx, c, next.ID, canaryEmail)).ok(t)
	try(r.Keys.Revoke(ctx, c, key.ID, canaryName+" lost it")).ok(t)
	for range 20 {
		_ = r.useFrom(canaryAddr, wrongSecret(next)) // how each fails depends on the lockout
	}
	same(t, "locks", len(r.reread(next.ID).Locks), 1)
	pairing := try(r.Devices.CreatePairing(ctx, c, adminkeys.NewPairing{Name: canaryName + "'s phone"})).ok(t)
	r.loginOfNewDevice(t, func(public string) {
		try(r.Devices.Pair(ctx, adminkeys.Caller{}.From(origin), adminkeys.PairingRedemption{Token: pairing.Secret, PublicKey: public})).ok(t)
	})
	try(r.Users.List(ctx, c, adminkeys.PrincipalQuery{})).fails(t, adminkeys.ErrForbidden)
	succeeds(t, r.Flush(ctx))
	succeeds(t, r.Maintain(ctx))
	return user
}

// records returns the JSON of all that the store holds of people, without the audit log.
func (r *rig) records(t *testing.T) (text string) {
	t.Helper()
	succeeds(t, r.spy.View(r.ctx, func(tx store.Tx) error {
		keys := try(tx.Keys().List(r.ctx, store.KeyFilter{}, store.Page{})).ok(t)
		var ids []string
		for _, key := range keys {
			ids = append(ids, key.ID)
		}
		text = jsonText(t, keys) + jsonText(t, try(tx.KeyUsage().GetMany(r.ctx, ids)).ok(t)) +
			jsonText(t, try(tx.Principals().List(r.ctx, store.PrincipalFilter{}, store.Page{})).ok(t)) +
			jsonText(t, try(tx.Tokens().List(r.ctx, store.TokenFilter{}, store.Page{})).ok(t)) +
			jsonText(t, try(tx.Notes().List(r.ctx, store.NoteFilter{}, store.Page{})).ok(t))
		return nil
	}))
	return text
}

// keptEvents is a sink that keeps what it gets.
type keptEvents struct {
	mu    sync.Mutex
	lines bytes.Buffer
}

func (k *keptEvents) Write(ctx context.Context, events []audit.Event) error {
	k.mu.Lock()
	defer k.mu.Unlock()
	return audit.NewJSONLSink(&k.lines).Write(ctx, events)
}

func (k *keptEvents) String() string {
	k.mu.Lock()
	defer k.mu.Unlock()
	return k.lines.String()
}

func TestErasureLeavesNoTraceWithPseudonymousEvents(t *testing.T) {
	eachRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{Pseudonymous: true}}, func(t *testing.T, other *rig) {
		var sink, requests keptEvents
		r := other.node(func(cfg *adminkeys.Config) {
			cfg.Audit.Sinks, cfg.Audit.RequestSink = []adminkeys.SinkConfig{{Name: "all", Sink: &sink, FromStart: true}}, &requests
		})
		user := r.liveAsCanary(t)
		same(t, "facts before erasure", len(canariesIn(r.records(t))), 3)
		same(t, "actor found by email", r.Events(adminkeys.EventFilter{ActorEmail: canaryEmail, Action: "profile.read"})[0].ActorID, user.ID)
		other.useFrom(canaryAddr, user.APIKey).ok(t) // this node writes the address only after the erasure

		succeeds(t, r.Users.Erase(r.ctx, r.Host, user.ID))
		succeeds(t, other.Flush(r.ctx))
		r.useFrom(canaryAddr, user.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
		succeeds(t, r.Flush(r.ctx))
		waitUntil(t, "the sink to get the last event", func() bool { return strings.Contains(sink.String(), "not valid: revoked") })

		for where, text := range map[string]string{
			"records": r.records(t), "log": jsonText(t, r.Events(adminkeys.EventFilter{})), "sink": sink.String(), "request sink": requests.String(),
		} {
			mentions(t, text, user.ID)
			for _, canary := range canariesIn(text) {
				at := strings.Index(strings.ToLower(text), canary)
				t.Errorf("the %s holds %s: %s", where, canary, text[max(0, at-200):at])
			}
		}
		same(t, "address", r.onlyEvent("profile.read").IPAddress, "203.0.113.0/24")
		r.chainVerifies()
	})
}

func TestErasureLeavesNoTraceInASQLiteFile(t *testing.T) {
	dir := t.TempDir()
	st := try(sqlite.Open(t.Context(), filepath.Join(dir, "keyward.db"))).ok(t)
	r := newRig(t, func() store.Store { return st }, adminkeys.Config{Audit: adminkeys.AuditConfig{Pseudonymous: true, EveryRequest: true}})
	user := r.liveAsCanary(t)
	succeeds(t, errors.Join(r.Users.Erase(r.ctx, r.Host, user.ID), r.Close(r.ctx), st.Close()))
	var stored []byte
	for _, file := range try(os.ReadDir(dir)).ok(t) {
		stored = append(stored, try(os.ReadFile(filepath.Join(dir, file.Name()))).ok(t)...)
	}
	same(t, "the id is there", bytes.Contains(stored, []byte(user.ID)), true)
	same(t, "facts in the file", canariesIn(string(stored)), nil)
}

func TestErasureWithOrdinaryEvents(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		user, bystander := r.liveAsCanary(t), r.keyWith(adminkeys.NewKey{Name: "stays", AllowedCIDRs: []string{"192.0.2.1"}})
		succeeds(t, r.Users.Erase(r.ctx, r.Host, user.ID))
		same(t, "facts in records", canariesIn(r.records(t)), nil)
		same(t, "facts in the log", len(canariesIn(jsonText(t, r.Events(adminkeys.EventFilter{})))), 3)
		same(t, "facts in the erasure's event", canariesIn(jsonText(t, r.onlyEvent("user.delete"))), nil)
		same(t, "another's key", r.reread(bystander.ID), bystander.Key)
		r.chainVerifies()
	})
}

func TestADeletedUserCanBeErasedLater(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.keyWith(adminkeys.NewKey{Name: canaryName})
		id := key.PrincipalID
		try(r.Users.Update(r.ctx, r.Host, id, adminkeys.UserUpdate{ExternalID: new("cus_42")})).ok(t)
		succeeds(t, r.Users.Delete(r.ctx, r.Host, id))
		r.addTenant("acme")
		outsider := try(r.Admins.Create(r.ctx, r.Host, adminkeys.NewAdmin{TenantID: "acme", Email: "a@example.com", Role: adminkeys.RoleSuperAdmin})).ok(t)
		failsWith(t, r.Users.Erase(r.ctx, r.Caller(outsider.APIKey), id), adminkeys.ErrNotFound)
		same(t, "name", r.reread(key.ID).Name, canaryName)

		for range 2 {
			succeeds(t, r.Users.Erase(r.ctx, r.Host, id))
		}
		same(t, "facts in records", canariesIn(r.records(t)), nil)
		bill := try(r.System.Billing(r.ctx, r.Host, adminkeys.BillingQuery{PrincipalID: id})).ok(t)
		same(t, "the id on the bill", bill.Data[0].ExternalID, "cus_42")
		for _, noUser := range []string{"", "nobody", r.Agent("agent").ID} {
			failsWith(t, r.Users.Erase(r.ctx, r.Host, noUser), adminkeys.ErrNotFound)
		}
	})
}

func TestErasureBlanksOnlyTheTokensThatNameThePerson(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	blanked := map[string]bool{
		"ann@example.com": true, "for Ann@Example.com.": true, "Ann <ann@example.com>": true, "'ann@example.com'": true, "joann@example.com, ann@example.com": true,
		"joann@example.com": false, "mary.ann@example.com": false, "d'ann@example.com": false, "ann@example.com.au": false, "ann@example.community": false,
	}
	names := map[string]string{}
	for name := range blanked {
		names[try(r.Invites.Create(r.ctx, r.Host, adminkeys.NewInvite{Name: name})).ok(t).ID] = name
	}
	succeeds(t, r.Users.Erase(r.ctx, r.Host, try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Email: "ann@example.com"})).ok(t).ID))
	got := map[string]bool{}
	for _, invite := range try(r.Invites.List(r.ctx, r.Host, adminkeys.TokenQuery{})).ok(t).Data {
		got[names[invite.ID]] = invite.Name == "erased"
	}
	same(t, "blanked", got, blanked)
}

func TestAnOwnerWithNoUserIsErasedThroughAUserOfThatName(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	var keys []adminkeys.IssuedKey
	for _, subject := range []adminkeys.NewOwnedKey{{SubjectType: "agent", SubjectID: "crawler"}, {SubjectType: "service"}, {SubjectType: "agent", SubjectID: canaryName}} {
		subject.Owner, subject.Name = canaryName, canaryName+"'s key"
		keys = append(keys, try(r.Keys.CreateForOwner(r.ctx, r.Host, subject)).ok(t))
	}
	succeeds(t, r.Users.Erase(r.ctx, r.Host, try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: canaryName})).ok(t).ID))
	same(t, "facts in records", canariesIn(r.records(t)), nil)
	for _, key := range keys {
		r.use(key.APIKey).ok(t)
	}
}
