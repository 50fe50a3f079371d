package adminkeys_test

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
)

// longImport is just too many keys for one transaction. Ten new users share them, and each has credits.
func longImport(more ...adminkeys.ImportedKey) []adminkeys.ImportedKey {
	rows := make([]adminkeys.ImportedKey, 201)
	for i := range rows {
		rows[i] = adminkeys.ImportedKey{
			Owner: fmt.Sprintf("owner%d@example.com", i%10), APIKey: adminkeys.Secret(fmt.Sprint("legacy-key-", i)),
			Scopes: []string{"a:read"}, Credits: &adminkeys.Credits{Balance: 100},
		}
	}
	return append(rows, more...)
}

// importDuring calls meanwhile once, when every key of the import has been checked and stored.
func (r *rig) importDuring(c adminkeys.Caller, rows []adminkeys.ImportedKey, meanwhile func()) tried[adminkeys.ImportResult] {
	r.t.Helper()
	steps := 0
	result := try(r.Keys.Import(r.ctx, c, adminkeys.Import{Keys: rows, Progress: func(p adminkeys.ImportProgress) {
		if p.Stored == p.Total {
			if steps++; steps == 2 { // the step after the last keys is that of the owners
				meanwhile()
			}
		}
	}}))
	if steps < 2 {
		r.t.Fatalf("the import ended early, with %v", result.err)
	}
	return result
}

// crashDuringImport leaves an import wholly staged, as a process that is killed would.
func (r *rig) crashDuringImport(rows []adminkeys.ImportedKey) {
	defer func() { same(r.t, "the crash", fmt.Sprint(recover()), "killed") }()
	r.importDuring(r.Host, rows, func() { panic("killed") })
}

func (r *rig) seesNoImport() {
	r.t.Helper()
	r.use("legacy-key-0").fails(r.t, adminkeys.ErrUnauthenticated)
	for _, page := range []adminkeys.Page{{}, {Number: 2, PerPage: 1, ExactTotal: true}} {
		keys := try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{Page: page, Search: "imported"})).ok(r.t)
		users := try(r.Users.List(r.ctx, r.Host, adminkeys.PrincipalQuery{Page: page, Search: "owner1"})).ok(r.t)
		same(r.t, "keys and users", len(keys.Data)+keys.Total+len(users.Data)+users.Total, 0)
	}
	if log := jsonText(r.t, r.Events(adminkeys.EventFilter{})); strings.Contains(log, "owner1@") || strings.Contains(log, `"imported":20`) {
		r.t.Errorf("the log tells of the import: %s", log)
	}
}

// storedKeys reads every key behind the service's back.
func (r *rig) storedKeys() (keys []store.Key) {
	r.t.Helper()
	succeeds(r.t, r.spy.View(r.ctx, func(tx store.Tx) (err error) {
		keys, err = tx.Keys().List(r.ctx, store.KeyFilter{}, store.Page{})
		return err
	}))
	return keys
}

func TestALongImportAppearsAtOnceAndHoldsNothingUp(t *testing.T) {
	eachRig(t, adminkeys.Config{MaxStaleness: 300 * time.Millisecond}, func(t *testing.T, r *rig) {
		other, victim := r.node(), r.Key()
		r.importKeys(adminkeys.ImportedKey{APIKey: foreignKey, Name: "earlier"}).ok(t) // so that nodes look for foreign keys already
		result := r.importDuring(r.Host, longImport(), func() {
			same(t, "staged keys", len(r.storedKeys()), 2+201)
			r.seesNoImport()
			other.seesNoImport()
			try(r.Keys.Get(r.ctx, r.Host, r.storedKeys()[0].ID)).fails(t, adminkeys.ErrNotFound)
			other.revoke(victim.ID)
			for range 60 { // more than the last transaction will check
				other.issue(victim.PrincipalID, adminkeys.NewKey{})
			}
		}).ok(t)
		same(t, "result", result, adminkeys.ImportResult{Imported: 201, UsersCreated: 10, Warnings: []string{}})

		succeeds(t, r.Settle(r.ctx))
		caller := other.use("legacy-key-200", "a:read").ok(t)
		same(t, "credits", other.reread(caller.KeyID()).Credits.Balance, 99)
		same(t, "keys", try(other.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{Search: "imported"})).ok(t).Total, 201)
		same(t, "events of the owners", strings.Count(jsonText(t, r.logged("user.create")), `"resource_name":"owner`), 10)
		other.revoke(caller.KeyID())
		other.use("legacy-key-200").unauthenticated(t, adminkeys.ReasonRevoked)
		succeeds(t, r.Maintain(r.ctx))
		r.use("legacy-key-0", "a:read").ok(t)
		r.chainVerifies()
	})
}

func TestACrashedImportIsNeverSeenAndIsSwept(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.importKeys(adminkeys.ImportedKey{APIKey: foreignKey, Name: "earlier"}).ok(t)
		r.crashDuringImport(longImport())
		restarted := r.node()
		restarted.seesNoImport()
		succeeds(t, restarted.Maintain(r.ctx))
		same(t, "keys, while the import might be alive", len(r.storedKeys()), 202)

		r.clock.Advance(time.Minute)
		succeeds(t, restarted.Maintain(r.ctx))
		same(t, "keys after the sweep", len(r.storedKeys()), 1)
		restarted.seesNoImport()
	})
}

func TestAnImportWaitsOutOneThatCrashed(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.crashDuringImport(longImport())
	waited := false
	try(r.Keys.Import(r.ctx, r.Host, adminkeys.Import{Keys: longImport(), Progress: func(p adminkeys.ImportProgress) {
		if p.Waiting {
			waited = true
			r.clock.Advance(time.Minute)
		}
	}})).ok(t)
	same(t, "waited", waited, true)
	same(t, "keys", len(r.storedKeys()), 201)
	r.use("legacy-key-0", "a:read").ok(t)
}

func TestAnImportThatStopsLeavesNothing(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.importDuring(r.Host, longImport(), func() {
		r.clock.Advance(time.Minute)
		succeeds(t, r.Maintain(r.ctx))
	}).fails(t, adminkeys.ErrConflict)
	r.seesNoImport()

	cancelled := *r
	ctx, cancel := context.WithCancel(r.ctx)
	cancelled.ctx = ctx
	cancelled.importDuring(r.Host, longImport(), cancel).fails(t, adminkeys.ErrUnavailable)
	succeeds(t, r.Maintain(r.ctx))
	same(t, "keys", len(r.storedKeys()), 0)
}

func TestAnOlderReleaseCannotUseStagedKeys(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	oldestFormat := func() int {
		var shared struct {
			OldestFormat int `json:"oldest_format"`
		}
		succeeds(t, r.spy.View(r.ctx, func(tx store.Tx) error {
			note, _ := tx.Notes().Get(r.ctx, "settings/shared")
			return json.Unmarshal(note.Value, &shared)
		}))
		return shared.OldestFormat
	}
	r.importKeys(longImport(adminkeys.ImportedKey{APIKey: "short"})...).invalid(t, "key")
	try(r.Keys.Import(r.ctx, r.Host, adminkeys.Import{Keys: longImport(), DryRun: true})).ok(t)
	same(t, "the format after a refusal and a dry run", oldestFormat(), 0)

	r.crashDuringImport(longImport())
	same(t, "the format", oldestFormat(), 2)
	for _, key := range r.storedKeys() {
		same(t, "a scheme that the first release does not know", key.Scheme, "staged/sha256")
	}
}

func TestTheRulesHoldWhenALongImportAppears(t *testing.T) {
	type scene struct {
		*rig
		importer adminkeys.IssuedKey
		role     adminkeys.Role
		owner    string // of an existing user, who gets the key foreignKey
	}
	for name, tt := range map[string]struct {
		meanwhile func(s scene) error
		want      adminkeys.Code
	}{
		"an unrelated change": {func(s scene) error {
			return try(s.Users.Update(s.ctx, s.Host, s.owner, adminkeys.UserUpdate{Name: new("renamed")})).err
		}, ""},
		"the importer is revoked": {func(s scene) error { s.revoke(s.importer.ID); return nil }, adminkeys.ErrUnauthenticated},
		"the importer loses a permission": {func(s scene) error {
			return try(s.Keys.Update(s.ctx, s.Host, s.importer.ID, adminkeys.KeyUpdate{Scopes: &[]string{"key:import"}})).err
		}, adminkeys.ErrForbidden},
		"the owner is deleted": {func(s scene) error { return s.Users.Delete(s.ctx, s.Host, s.owner) }, adminkeys.ErrConflict},
		"the owner's email changes": {func(s scene) error {
			return try(s.Users.Update(s.ctx, s.Host, s.owner, adminkeys.UserUpdate{Email: new("other@example.com")})).err
		}, adminkeys.ErrConflict},
		"the owner's role outgrows the importer": {func(s scene) error {
			return try(s.Roles.Update(s.ctx, s.Host, s.role.TenantID, "support", adminkeys.RoleUpdate{Permissions: &[]string{"a:read", "b:read"}})).err
		}, adminkeys.ErrForbidden},
		"the owner's quota fills": {func(s scene) error { s.issue(s.owner, adminkeys.NewKey{}); return nil }, adminkeys.ErrConflict},
		"a new owner's email is taken": {func(s scene) error {
			return try(s.Users.Create(s.ctx, s.Host, adminkeys.NewUser{Name: "first", Email: "owner3@example.com"})).err
		}, adminkeys.ErrConflict},
		"a new owner's external id is used for a while": {func(s scene) error {
			return s.Users.Delete(s.ctx, s.Host, try(s.Users.Ensure(s.ctx, s.Host, "cus_7", adminkeys.UserUpdate{})).ok(s.t).ID)
		}, adminkeys.ErrConflict},
		"a twin is imported": {func(s scene) error {
			return s.importKeys(adminkeys.ImportedKey{APIKey: "legacy-key-7", Name: "twin", Revoked: true}).err
		}, adminkeys.ErrConflict},
		"a twin is imported as bcrypt": {func(s scene) error {
			return s.importKeys(adminkeys.ImportedKey{Hash: bcryptOf(s.t, "legacy-key-7"), Prefix: "legacy", Name: "twin", Revoked: true}).err
		}, adminkeys.ErrConflict},
		"the tenant bounds the life of keys": {func(s scene) error {
			return try(s.Tenants.Update(s.ctx, s.Host, adminkeys.DefaultTenant, adminkeys.TenantUpdate{MaxKeyDays: new(30)})).err
		}, adminkeys.ErrConflict},
		"the pepper changes": {func(s scene) error {
			s.node(func(cfg *adminkeys.Config) {
				cfg.Pepper, cfg.OldPeppers = secondPepper, []adminkeys.Secret{firstPepper}
			})
			return nil
		}, adminkeys.ErrConflict},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := memoryRig(t, adminkeys.Config{Pepper: firstPepper, OldPeppers: []adminkeys.Secret{secondPepper}})
			role := try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "support", Permissions: []string{"a:read"}})).ok(t)
			owner := try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "known", Email: "known@example.com", Roles: []string{"support"}})).ok(t)
			try(r.Principals.SetQuota(r.ctx, r.Host, owner.ID, adminkeys.Quota{MaxKeys: 1})).ok(t)
			s := scene{r, r.Key("key:import", "a:read", "self:*"), role, owner.ID}

			rows := longImport(adminkeys.ImportedKey{Owner: owner.Email, APIKey: foreignKey, Scopes: []string{"*"}},
				adminkeys.ImportedKey{ExternalID: "cus_7", APIKey: "key-of-a-customer", Scopes: []string{}})
			result := r.importDuring(r.Caller(s.importer.APIKey), rows, func() { succeeds(t, tt.meanwhile(s)) })
			if tt.want == "" {
				result.ok(t)
				r.use(foreignKey, "a:read").ok(t)
				customer := try(r.Users.Ensure(r.ctx, r.Host, "cus_7", adminkeys.UserUpdate{})).ok(t)
				same(t, "the customer", r.Caller("key-of-a-customer").PrincipalID(), customer.ID)
				return
			}
			result.fails(t, tt.want)
			r.seesNoImport()
		})
	}
}

func TestALongImportNeedsItsTenantToTheEnd(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	rows := longImport(adminkeys.ImportedKey{TenantID: "acme", Owner: "shop", APIKey: foreignKey, Scopes: []string{}})
	r.importDuring(r.Host, rows, func() { succeeds(t, r.Tenants.Delete(r.ctx, r.Host, "acme")) }).fails(t, adminkeys.ErrConflict)
	r.seesNoImport()
}

func TestALongImportFailsIfItsCallerIsConfinedMeanwhile(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	importer := r.Key("key:import", "a:read", "self:*")
	r.importDuring(r.Caller(importer.APIKey), longImport(), func() {
		try(r.Keys.Update(r.ctx, r.Host, importer.ID, adminkeys.KeyUpdate{Resources: &[]string{"project:a"}})).ok(t)
	}).fails(t, adminkeys.ErrForbidden)
	r.seesNoImport()
}

func TestAConfinedCallersLongImportOutlastsAChangeToAnOwner(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	importer, owner := r.Key("key:import", "a:read", "self:*"), r.Key("a:read").PrincipalID
	try(r.Keys.Update(r.ctx, r.Host, importer.ID, adminkeys.KeyUpdate{Resources: &[]string{"project:a"}})).ok(t)
	rows := longImport(adminkeys.ImportedKey{Owner: owner, APIKey: foreignKey, Scopes: []string{"a:read"}})
	r.importDuring(r.Caller(importer.APIKey), rows, func() { r.issue(owner, adminkeys.NewKey{}) }).ok(t)
}

func TestSweepingAnImportTakesItsExternalIDsAndNoOthers(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.crashDuringImport(append(longImport(),
			adminkeys.ImportedKey{ExternalID: canaryEmail, APIKey: "key-of-a-customer", Scopes: []string{}},
			adminkeys.ImportedKey{ExternalID: "cus_7", APIKey: "key-of-another-customer", Scopes: []string{}}))
		restarted := r.node()
		user := try(restarted.Users.Ensure(r.ctx, r.Host, "cus_7", adminkeys.UserUpdate{})).ok(t)
		mentions(t, restarted.records(t), "external-id/default/"+canaryEmail)

		r.clock.Advance(time.Minute)
		succeeds(t, restarted.Maintain(r.ctx))
		same(t, "facts in records", canariesIn(restarted.records(t)), nil)
		same(t, "the user who has taken the other id", try(restarted.Users.Ensure(r.ctx, r.Host, "cus_7", adminkeys.UserUpdate{})).ok(t).ID, user.ID)
	})
}
