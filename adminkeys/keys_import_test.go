package adminkeys_test

import (
	"encoding/base64"
	"encoding/hex"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/ratelimit"
)

func TestImportedKeysVerify(t *testing.T) {
	eachRig(t, adminkeys.Config{Pepper: firstPepper}, func(t *testing.T, r *rig) {
		ours := adminkeys.Secret(keyfmt.New("other", keyfmt.Live))
		rows := map[adminkeys.Secret]adminkeys.ImportedKey{
			"raw key, with ünïcode": {APIKey: "raw key, with ünïcode"},
			ours:                    {APIKey: ours},
			"key-in-hex":            {Hash: sha256Of("key-in-hex", hex.EncodeToString)},
			"key-in-upper-hex":      {Hash: adminkeys.Secret(strings.ToUpper(sha256Of("key-in-upper-hex", hex.EncodeToString).Reveal()))},
			"key-in-base64":         {Hash: sha256Of("key-in-base64", base64.StdEncoding.EncodeToString)},
			"key-in-url-base64":     {Hash: sha256Of("key-in-url-base64", base64.RawURLEncoding.EncodeToString)},
			"shared-start-one":      {Hash: bcryptOf(t, "shared-start-one"), Prefix: "shared-start"},
			"shared-start-two":      {Hash: bcryptOf(t, "shared-start-two"), Prefix: "shared-start"},
		}
		r.use("key-in-hex").fails(t, adminkeys.ErrUnauthenticated)
		result := r.importKeys(slices.Collect(maps.Values(rows))...).ok(t)
		same(t, "result", result, adminkeys.ImportResult{Imported: len(rows), UsersCreated: 1, Warnings: []string{}})

		ids := map[string]bool{}
		for key, row := range rows {
			caller := r.use(key, "a:read").ok(t)
			ids[caller.KeyID()] = true
			same(t, "owner", caller.Email(), "legacy@example.com")
			r.use(key, "a:write").fails(t, adminkeys.ErrForbidden)
			r.use(key+"x").fails(t, adminkeys.ErrUnauthenticated)
			r.use(row.Hash).fails(t, adminkeys.ErrUnauthenticated)
		}
		same(t, "different keys", len(ids), len(rows))

		succeeds(t, r.Flush(r.ctx))
		restarted := r.node()
		for key := range rows {
			record := r.storedKey(restarted.use(key).ok(t).KeyID())
			same(t, "still under bcrypt after use", strings.HasPrefix(record.Hash, "$2"), false)
			conceals(t, "the store", jsonText(t, record), key)
		}
	})
}

func TestImportIsAllOrNothing(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		existing := r.Key()
		good := adminkeys.ImportedKey{APIKey: foreignKey, Owner: "new@example.com", Scopes: []string{"a:read"}}
		for _, c := range []struct {
			row  adminkeys.ImportedKey
			want adminkeys.Code
		}{
			{adminkeys.ImportedKey{}, adminkeys.ErrInvalid},
			{adminkeys.ImportedKey{APIKey: "short"}, adminkeys.ErrInvalid},
			{adminkeys.ImportedKey{APIKey: "line\nbreak-in-key"}, adminkeys.ErrInvalid},
			{adminkeys.ImportedKey{APIKey: "key-and-hash", Hash: sha256Of("key-and-hash", hex.EncodeToString)}, adminkeys.ErrInvalid},
			{adminkeys.ImportedKey{Hash: "d41d8cd98f00b204e9800998ecf8427e"}, adminkeys.ErrInvalid},
			{adminkeys.ImportedKey{Hash: bcryptOf(t, "without-prefix")}, adminkeys.ErrInvalid},
			{adminkeys.ImportedKey{Hash: "$2a$31$" + bcryptOf(t, "far-too-slow-key")[7:], Prefix: "far-too-slow"}, adminkeys.ErrInvalid},
			{adminkeys.ImportedKey{APIKey: "unknown-scope", Scopes: []string{"c:read"}}, adminkeys.ErrInvalid},
			{adminkeys.ImportedKey{APIKey: "unknown-tenant", TenantID: "nowhere"}, adminkeys.ErrNotFound},
			{adminkeys.ImportedKey{APIKey: foreignKey}, adminkeys.ErrConflict},
			{adminkeys.ImportedKey{Hash: sha256Of(foreignKey, base64.StdEncoding.EncodeToString)}, adminkeys.ErrConflict},
			{adminkeys.ImportedKey{APIKey: existing.APIKey}, adminkeys.ErrConflict},
		} {
			mentions(t, r.importKeys(good, c.row).fails(t, c.want).Message, "line 2")
		}
		dry := try(r.Keys.Import(r.ctx, r.Host, adminkeys.Import{Keys: []adminkeys.ImportedKey{good}, DryRun: true})).ok(t)
		same(t, "a dry run", dry, adminkeys.ImportResult{Imported: 1, UsersCreated: 1, DryRun: true, Warnings: []string{}})

		r.use(foreignKey).fails(t, adminkeys.ErrUnauthenticated)
		same(t, "users", try(r.Users.List(r.ctx, r.Host, adminkeys.PrincipalQuery{})).ok(t).Total, 1)
		same(t, "user.create events", len(r.logged("user.create")), 1)
		r.importKeys(good).ok(t)
		r.importKeys(good).fails(t, adminkeys.ErrConflict)
	})
}

func TestImportGivesAnExistingOwnerNothing(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.UserKey(adminkeys.NewUser{Email: "ops@example.com", Roles: []string{adminkeys.RoleSuperAdmin}})
	result := r.importKeys(adminkeys.ImportedKey{Owner: " OPS@example.com", APIKey: foreignKey}).ok(t)
	same(t, "users created", result.UsersCreated, 0)
	mentions(t, strings.Join(result.Warnings, "\n"), "does not hold a:read")
	same(t, "what the key holds", r.holds(r.Caller(foreignKey)), nil)
}

// storedForms is each form in which a secret can be in the store already.
var storedForms = map[string]func(*rig) adminkeys.Secret{
	"our format": func(r *rig) adminkeys.Secret { return r.Key().APIKey },
	"raw": func(r *rig) adminkeys.Secret {
		r.importKeys(adminkeys.ImportedKey{APIKey: foreignKey}).ok(r.t)
		return foreignKey
	},
	"bcrypt": func(r *rig) adminkeys.Secret {
		r.importKeys(adminkeys.ImportedKey{Hash: bcryptOf(r.t, foreignKey), Prefix: foreignKey.Reveal()[:14]}).ok(r.t)
		return foreignKey
	},
}

// eachTwin tests a stored key against a row that holds the same secret in any
// form. Its import may be refused, or the new record may lie idle.
func eachTwin(t *testing.T, test func(t *testing.T, r *rig, key adminkeys.Secret, keyID string, twin adminkeys.ImportedKey)) {
	for name, issue := range storedForms {
		for _, as := range []string{"raw", "sha256", "bcrypt"} {
			t.Run(name+" as "+as, func(t *testing.T) {
				r := memoryRig(t, adminkeys.Config{})
				key := issue(r)
				test(t, r, key, try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{})).ok(t).Data[0].ID, map[string]adminkeys.ImportedKey{
					"raw":    {APIKey: key},
					"sha256": {Hash: sha256Of(key, hex.EncodeToString)},
					"bcrypt": {Hash: bcryptOf(t, key), Prefix: key.Reveal()[:14]},
				}[as])
			})
		}
	}
}

func TestImportCannotReviveRevokedKey(t *testing.T) {
	eachTwin(t, func(t *testing.T, r *rig, key adminkeys.Secret, keyID string, twin adminkeys.ImportedKey) {
		r.revoke(keyID)
		r.importKeys(twin)
		r.use(key).fails(t, adminkeys.ErrUnauthenticated)
	})
}

func TestImportCannotTakeOverKey(t *testing.T) {
	eachTwin(t, func(t *testing.T, r *rig, key adminkeys.Secret, keyID string, twin adminkeys.ImportedKey) {
		r.addTenant("acme")
		twin.TenantID = "acme"
		r.importKeys(twin)
		same(t, "whose key it is", r.Caller(key).TenantID(), adminkeys.DefaultTenant)
		r.revoke(keyID)
		r.use(key).fails(t, adminkeys.ErrUnauthenticated)
	})
}

func TestBcryptRowsCannotTaxOtherTenants(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	tenantAdmin := r.Caller(r.UserKey(adminkeys.NewUser{TenantID: "acme", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)
	row := func(prefix string) adminkeys.ImportedKey {
		return adminkeys.ImportedKey{Owner: "legacy", Scopes: []string{}, Hash: bcryptOf(t, foreignKey), Prefix: prefix}
	}
	try(r.Keys.Import(r.ctx, tenantAdmin, adminkeys.Import{Keys: []adminkeys.ImportedKey{row("sk-legacy")}})).fails(t, adminkeys.ErrForbidden)
	r.importKeys(row("sk-")).invalid(t, "prefix")
	r.importKeys(row("sk-l"), row("sk-l"), row("sk-l"), row("sk-l")).ok(t)
	r.importKeys(row("sk-l")).invalid(t, "prefix")
}

func TestImportIsNoFreeWayToGuessKeys(t *testing.T) {
	r := memoryRig(t, withTier(ratelimit.Window{Limit: 10, Period: time.Minute}))
	importer := r.Key("key:import")
	guesses := adminkeys.Import{DryRun: true}
	for i := range 6 {
		guesses.Keys = append(guesses.Keys, adminkeys.ImportedKey{Owner: importer.PrincipalID, Scopes: []string{}, APIKey: foreignKey + adminkeys.Secret(strconv.Itoa(i))})
	}
	try(r.Keys.Import(r.ctx, r.Caller(importer.APIKey), guesses)).ok(t)
	try(r.Keys.Import(r.ctx, r.Caller(importer.APIKey), guesses)).fails(t, adminkeys.ErrRateLimited)
}

func TestImportLeavesAnEventInEachTenant(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	rows := []adminkeys.ImportedKey{{TenantID: "acme", APIKey: "key-of-acme"}, {TenantID: adminkeys.DefaultTenant, APIKey: "key-of-default"}}
	r.importKeys(rows...).ok(t)
	for _, row := range rows {
		events := r.Events(adminkeys.EventFilter{TenantID: row.TenantID, Action: "key.import"})
		same(t, "events in "+row.TenantID, len(events), 1)
		mentions(t, jsonText(t, events), r.Caller(row.APIKey).KeyID())
	}
}

func TestALongImportIsAllOrNothing(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		rows := make([]adminkeys.ImportedKey, 1100)
		for i := range rows {
			rows[i].APIKey = adminkeys.Secret("legacy-key-" + strconv.Itoa(i))
		}
		mentions(t, r.importKeys(append(rows, rows[6])...).fails(t, adminkeys.ErrConflict).Message, "line 1101: this key is also on line 7")
		r.use(rows[0].APIKey).fails(t, adminkeys.ErrUnauthenticated)

		same(t, "imported", r.importKeys(rows...).ok(t).Imported, len(rows))
		r.use(rows[1].APIKey).ok(t)
		r.use(rows[1099].APIKey).ok(t)
	})
}
