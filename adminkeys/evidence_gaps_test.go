package adminkeys_test

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// These check that locks, notices and events miss nothing, whatever a key's format or a request's fate.

func hexSHA256(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:])
}

// locksAfterGuesses reports whether wrong endings of a key lock it for their source, and only for that.
func (r *rig) locksAfterGuesses(key adminkeys.Secret) bool {
	r.t.Helper()
	for i := range 12 {
		r.useFrom(attackerAddr, key[:len(key)-2]+adminkeys.Secret(fmt.Sprintf("%02d", i))).fails(r.t, adminkeys.ErrUnauthenticated)
	}
	r.useFrom(ownerAddr, key).ok(r.t)
	return r.useFrom(attackerAddr, key).err != nil
}

func TestForeignKeysLockWhereAPrefixNamesThem(t *testing.T) {
	eachRig(t, adminkeys.Config{SourceFailures: 1000}, func(t *testing.T, r *rig) {
		const (
			chosen, hashed, slow = "chosen-by-the-operator-0123456789-abcdef", "acme_7f3a_0123456789abcdef", "slow_91bc_0123456789abcdef"
			plain, unnamed       = "plain-text-key-0123456789abcdef-x", "no-prefix-0123456789abcdef"
			twin, otherTwin      = "sk_live_aaaaaaaaaaaaaaaaaaaaaaaa", "sk_live_bbbbbbbbbbbbbbbbbbbbbbbb"
		)
		try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: "root@example.com", APIKey: chosen})).ok(t)
		r.importKeys(
			adminkeys.ImportedKey{Hash: adminkeys.Secret(hexSHA256(hashed)), Prefix: "acme_7f3a"},
			adminkeys.ImportedKey{Hash: adminkeys.Secret(try(bcrypt.GenerateFromPassword([]byte(slow), bcrypt.MinCost)).ok(t)), Prefix: "slow_91bc"},
			adminkeys.ImportedKey{Hash: adminkeys.Secret(hexSHA256(unnamed))},
			adminkeys.ImportedKey{APIKey: plain}, adminkeys.ImportedKey{APIKey: twin}, adminkeys.ImportedKey{APIKey: otherTwin},
		).ok(t)
		slowID := r.use(slow).ok(t).KeyID()
		waitUntil(t, "the key has a fast hash", func() bool {
			succeeds(t, r.Maintain(r.ctx))
			return r.storedKey(slowID).Scheme == "sha256"
		})
		for key, locks := range map[adminkeys.Secret]bool{chosen: true, hashed: true, slow: true, plain: true, unnamed: false, twin: false} {
			same(t, "locked: "+key.Reveal(), r.locksAfterGuesses(key), locks)
		}
		same(t, "notices", len(r.logged("auth.lockout")), 4)
	})
}

func TestForeignKeysOfAnEarlierReleaseLock(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	const key = "plain-text-key-0123456789abcdef-x"
	r.importKeys(adminkeys.ImportedKey{APIKey: key}).ok(t)
	succeeds(t, r.spy.Update(r.ctx, func(tx store.Tx) error {
		notes, err := tx.Notes().List(r.ctx, store.NoteFilter{Kind: "key-prefix"}, store.Page{})
		if err != nil || len(notes) != 1 {
			return fmt.Errorf("%d notes of prefixes: %w", len(notes), err)
		}
		return tx.Notes().Delete(r.ctx, notes[0].ID)
	}))
	succeeds(t, r.Maintain(r.ctx))
	same(t, "locked", r.locksAfterGuesses(key), true)
}

func TestNoticesOfNewNetworksNeitherMissNorFlood(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		seen := 0
		newNotices := func(key adminkeys.Secret, networks ...int) int {
			for _, n := range networks {
				r.useFrom(fmt.Sprintf("10.0.%d.1", n), key).ok(t)
			}
			succeeds(t, r.Maintain(r.ctx))
			before := seen
			seen = len(r.logged(adminkeys.NoticeNewNetwork))
			return seen - before
		}
		browsers := make([]int, 100)
		for i := range browsers {
			browsers[i] = 100 + i
		}
		key := r.Key()
		newNotices(key.APIKey, 1, 2, 3, 4)
		same(t, "notices of a fifth network", newNotices(key.APIKey, 1, 2, 3, 4, 1, 5, 2), 1)

		derived := try(r.Keys.Derive(r.ctx, r.Caller(key.APIKey), adminkeys.Derivation{})).ok(t)
		same(t, "notices of browsers", newNotices(derived.APIKey, browsers...), 0)
		same(t, "notices of the old networks afterwards", newNotices(key.APIKey, 1, 2, 3, 4, 5), 0)

		session := try(r.Keys.SignIn(r.ctx, r.Caller(key.APIKey), adminkeys.SignIn{})).ok(t)
		same(t, "notices of a sign-in's cookie used elsewhere", newNotices(session.APIKey, 6), 1)

		r.clock.Advance(oneDay)
		same(t, "notices of a key that roams", newNotices(key.APIKey, browsers[:20]...)+newNotices(key.APIKey, browsers[20:]...), 10)
	})
}

func TestMalformedTokensLeaveAFingerprint(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	fingerprintOf := func(text adminkeys.Secret) string {
		try(r.Invites.Redeem(r.ctx, adminkeys.Caller{}, adminkeys.InviteRedemption{Token: text})).unauthenticated(t, adminkeys.ReasonMalformed)
		events := r.logged("invite.redeem")
		var details struct{ Fingerprint string }
		_ = json.Unmarshal(events[len(events)-1].Details, &details)
		same(t, "the length of the fingerprint", len(details.Fingerprint), 64)
		return details.Fingerprint
	}
	cut := try(r.Invites.Create(r.ctx, r.Host, adminkeys.NewInvite{})).ok(t).Secret[:40]
	same(t, "the fingerprint of a token that was cut short", fingerprintOf(cut), hexSHA256(cut.Reveal()))

	password := fingerprintOf("hunter2")
	same(t, "the fingerprint of the same text", fingerprintOf("hunter2"), password)
	key := r.Key().APIKey
	same(t, "other text has the same fingerprint", fingerprintOf(key) == password, false)
	log := jsonText(t, r.Events(adminkeys.EventFilter{}))
	same(t, "the log has a secret's plain hash", strings.Contains(log, hexSHA256("hunter2")) || strings.Contains(log, hexSHA256(key.Reveal())), false)
}

func TestPlatformAdminsFailuresAndListsAreLoggedInTheirTenant(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.addTenant("acme")
		admin, customer := r.Caller(r.RoleKey(adminkeys.RoleSuperAdmin).APIKey), r.UserKey(adminkeys.NewUser{TenantID: "acme"})
		try(r.Users.Create(r.ctx, admin, adminkeys.NewUser{Name: "ann", TenantID: "acme", Roles: []string{"usre"}})).invalid(t, "roles")
		for _, q := range []adminkeys.KeyQuery{{TenantID: "acme"}, {PrincipalID: customer.PrincipalID}, {TenantID: "not-yet"}, {}} {
			try(r.Keys.List(r.ctx, admin, q)).ok(t)
		}
		tenantsOf := func(f adminkeys.EventFilter) (tenants []string) {
			for _, e := range r.Events(f) {
				tenants = append(tenants, e.TenantID)
			}
			return tenants
		}
		same(t, "the failure's tenant", tenantsOf(adminkeys.EventFilter{Outcome: audit.Failure}), []string{"acme"})
		same(t, "the lists' tenants", tenantsOf(adminkeys.EventFilter{Action: "key.list"}), []string{"acme", "acme", "default", "default"})
	})
}
