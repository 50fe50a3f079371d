package adminkeys_test

import (
	"bytes"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
)

func madeKinds(found adminkeys.KeyTrailFindings) map[string]int {
	kinds := map[string]int{}
	for _, made := range found.Made {
		kinds[made.Kind]++
	}
	return kinds
}

func TestTrailFollowsAThiefThroughEveryStep(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.addTenant("acme")
		owner := r.Caller(r.RoleKey(adminkeys.RoleSuperAdmin).APIKey)
		stolen, customer := r.RoleKey(adminkeys.RoleSuperAdmin), r.UserKey(adminkeys.NewUser{TenantID: "acme"})
		thief := r.Caller(stolen.APIKey)
		earlier := try(r.Agents.Create(r.ctx, thief, adminkeys.NewAgent{Name: "earlier"})).ok(t)
		session := r.Caller(try(r.Keys.SignIn(r.ctx, thief, adminkeys.SignIn{})).ok(t).APIKey)
		r.clock.Advance(time.Hour)
		since := r.clock.Now()

		admin := try(r.Admins.Create(r.ctx, session, adminkeys.NewAdmin{Email: "thief@example.com", Role: adminkeys.RoleSuperAdmin})).ok(t)
		token := try(r.Tokens.Create(r.ctx, r.Caller(admin.APIKey), adminkeys.NewToken{TenantID: "acme", Unlimited: true, ExpiresAt: new(since.Add(9 * oneDay))})).ok(t)
		agent := try(r.Agents.Register(r.ctx, adminkeys.Caller{}, adminkeys.Registration{Token: token.Secret})).ok(t)
		device := try(r.pairDevice(thief)).ok(t)
		login := r.Caller(try(r.logInDevice(device)).ok(t).APIKey)
		planted := try(r.Keys.Create(r.ctx, login, filledKey(adminkeys.NewKey{PrincipalID: customer.PrincipalID}))).ok(t)
		renewed := try(r.Keys.Rotate(r.ctx, r.Caller(planted.APIKey), planted.ID, adminkeys.Rotation{GraceSeconds: new(int64(0))})).ok(t)
		try(r.Keys.Import(r.ctx, thief, adminkeys.Import{Keys: []adminkeys.ImportedKey{{Owner: customer.PrincipalID, TenantID: "acme", Scopes: []string{"*"}, APIKey: foreignKey}}})).ok(t)
		innocent := []adminkeys.Secret{earlier.APIKey, customer.APIKey, r.child(customer, adminkeys.NewKey{}).APIKey, r.issue(stolen.PrincipalID, adminkeys.NewKey{}).APIKey}
		succeeds(t, r.Keys.ReportLeaked(r.ctx, adminkeys.Caller{}, stolen.APIKey))
		r.clock.Advance(oneDay)
		succeeds(t, r.Maintain(r.ctx)) // sweeps the sign-in, the login and the pairing

		trail := try(r.Keys.Trail(r.ctx, owner, stolen.ID, adminkeys.KeyTrailQuery{Since: since})).ok(t)
		same(t, "made", madeKinds(trail.KeyTrailFindings), map[string]int{"admin": 1, "agent": 1, "device": 1, "key": 5, "registration_token": 1})
		actions := map[string]bool{}
		for _, e := range trail.Events.Data {
			actions[e.Action] = true
		}
		same(t, "actions", slices.Sorted(maps.Keys(actions)), []string{
			"admin.create", "agent.register", "auth.login", "auth.success", "key.create", "key.import",
			"key.leaked", "key.rotate", "pairing.issue", "pairing.redeem", "token.create",
		})

		var paged []audit.Event
		for page := (adminkeys.Page{PerPage: 3}); len(paged) == 0 || page.Cursor != ""; {
			events := try(r.Keys.Trail(r.ctx, r.Host, stolen.ID, adminkeys.KeyTrailQuery{Page: page, Since: since})).ok(t).Events
			paged, page.Cursor = append(paged, events.Data...), events.NextCursor
		}
		same(t, "the events, in pages", paged[len(paged)-len(trail.Events.Data):], trail.Events.Data)

		try(r.logInDevice(device)).ok(t)
		ended := try(r.Keys.RevokeTrail(r.ctx, owner, stolen.ID, adminkeys.KeyTrailRevocation{Since: &since})).ok(t)
		same(t, "ended", madeKinds(ended), map[string]int{"admin": 1, "agent": 1, "derived_key": 1, "device": 1, "key": 4, "registration_token": 1})
		for _, key := range []adminkeys.Secret{admin.APIKey, agent.APIKey, renewed.APIKey, foreignKey} {
			r.use(key).unauthenticated(t, adminkeys.ReasonRevoked)
		}
		try(r.logInDevice(device)).fails(t, adminkeys.ErrUnauthenticated)
		try(r.Agents.Register(r.ctx, adminkeys.Caller{}, adminkeys.Registration{Token: token.Secret})).unauthenticated(t, adminkeys.ReasonRevoked)
		same(t, "the admin is active", try(r.Admins.Get(r.ctx, r.Host, admin.ID)).ok(t).IsActive, false)
		for _, key := range innocent {
			r.use(key).ok(t)
		}
		mentions(t, string(r.onlyEvent("key.revoke_trail").Details), `"principals_deactivated":2`)
		same(t, "revocations that acme sees", len(r.Events(adminkeys.EventFilter{TenantID: "acme", Action: "key.revoke"})), 3)

		same(t, "ended by a repeat", try(r.Keys.RevokeTrail(r.ctx, owner, stolen.ID, adminkeys.KeyTrailRevocation{Since: &since})).ok(t).MadeTotal, 0)
		try(r.Keys.RevokeTrail(r.ctx, owner, stolen.ID, adminkeys.KeyTrailRevocation{})).ok(t)
		r.use(earlier.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
		r.chainVerifies()
	})
}

func TestRevokingATrailKeepsToTheRules(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	last := r.RoleKey(adminkeys.RoleSuperAdmin)
	try(r.Keys.RevokeTrail(r.ctx, r.Host, last.ID, adminkeys.KeyTrailRevocation{})).fails(t, adminkeys.ErrConflict)

	stolen := r.Key("user:management:write", "self:*")
	try(r.Users.Create(r.ctx, r.Caller(stolen.APIKey), adminkeys.NewUser{Name: "planted"})).ok(t)
	refusal := try(r.Keys.RevokeTrail(r.ctx, r.Caller(r.Key("key:revoke").APIKey), stolen.ID, adminkeys.KeyTrailRevocation{})).fails(t, adminkeys.ErrForbidden)
	same(t, "the permission", refusal.RequiredPermission, "user:management:write")
	try(r.Keys.RevokeTrail(r.ctx, r.Host, stolen.ID, adminkeys.KeyTrailRevocation{Since: new(r.clock.Now().Add(time.Hour))})).invalid(t, "since")
	r.use(stolen.APIKey).ok(t)

	try(r.Agents.Create(r.ctx, r.Caller(last.APIKey), adminkeys.NewAgent{Name: "theirs", TenantID: "acme"})).ok(t)
	walledIn := try(r.Keys.Trail(r.ctx, r.Caller(r.Key("audit:read", "key:list").APIKey), last.ID, adminkeys.KeyTrailQuery{})).ok(t)
	same(t, "another tenant's records are shown", bytes.Contains([]byte(jsonText(t, walledIn)), []byte("theirs")), false)
	try(r.Keys.Trail(r.ctx, r.Caller(r.Key("audit:read").APIKey), last.ID, adminkeys.KeyTrailQuery{})).fails(t, adminkeys.ErrForbidden)
}

func TestTrailSparesSomeoneWhomTheThiefOnlyPromoted(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.RoleKey(adminkeys.RoleSuperAdmin)
	stolen, colleague := r.RoleKey(adminkeys.RoleSuperAdmin), r.UserKey(adminkeys.NewUser{Name: "colleague"})
	planted := try(r.Keys.CreateForOwner(r.ctx, r.Caller(stolen.APIKey), adminkeys.NewOwnedKey{Owner: "colleague", Name: "planted", IsAdmin: true})).ok(t)
	try(r.Keys.RevokeTrail(r.ctx, r.Host, stolen.ID, adminkeys.KeyTrailRevocation{})).ok(t)
	r.use(planted.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
	r.use(colleague.APIKey).ok(t)
}

func TestRevokingATrailOutrunsAThiefWhoKeepsMakingKeys(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		stolen, other := r.RoleKey(adminkeys.RoleUser), r.node()
		started := make(chan struct{})
		race(2, func(i int) error {
			if i == 0 {
				<-started
				return try(r.Keys.RevokeTrail(r.ctx, r.Host, stolen.ID, adminkeys.KeyTrailRevocation{})).err
			}
			for n, key := 0, stolen; n < 500; n++ {
				if n == 5 {
					close(started)
				}
				c, err := other.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeNothing})
				if err == nil {
					key, err = other.Keys.Create(r.ctx, c, filledKey(adminkeys.NewKey{}))
				}
				if err != nil && n < 5 {
					close(started)
				}
				if err != nil {
					return err
				}
			}
			return nil
		})
		same(t, "working keys", try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{PrincipalID: stolen.PrincipalID})).ok(t).Total, 0)
	})
}

func TestTrailSaysWhenItsEventsWerePruned(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	stolen := r.RoleKey(adminkeys.RoleUser)
	r.child(stolen, adminkeys.NewKey{})
	r.clock.Advance(oneDay)
	same(t, "pruned", try(r.Keys.Trail(r.ctx, r.Host, stolen.ID, adminkeys.KeyTrailQuery{})).ok(t).Pruned, false)
	try(r.Audit.Prune(r.ctx, r.Host, adminkeys.Prune{Before: r.clock.Now().Add(-time.Hour), Archive: new(bytes.Buffer)})).ok(t)
	same(t, "pruned", try(r.Keys.Trail(r.ctx, r.Host, stolen.ID, adminkeys.KeyTrailQuery{})).ok(t).Pruned, true)
	same(t, "pruned since now", try(r.Keys.Trail(r.ctx, r.Host, stolen.ID, adminkeys.KeyTrailQuery{Since: r.clock.Now()})).ok(t).Pruned, false)
}

func TestRevokingATrailUnlinksTheThiefsSignOnAccount(t *testing.T) {
	for _, pseudonymous := range []bool{false, true} {
		r := memoryRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{Pseudonymous: pseudonymous}})
		owner, stolen := r.Caller(r.RoleKey(adminkeys.RoleSuperAdmin).APIKey), r.RoleKey(adminkeys.RoleSuperAdmin)
		thief := r.Caller(stolen.APIKey)
		link := func(by adminkeys.Caller, userID, subject string) {
			try(r.Users.LinkSSO(r.ctx, by, userID, adminkeys.SSOAccount{Issuer: "https://login.example.com", Subject: subject})).ok(t)
		}
		signIn := func(subject string) adminkeys.Secret {
			login := gate.Login{Provider: "company", TenantID: adminkeys.DefaultTenant, State: subject, Issuer: "https://login.example.com", Subject: subject, Roles: []string{adminkeys.RoleSuperAdmin}}
			return adminkeys.Secret(try(gate.Open[adminkeys.Caller](r.Service).SSO.Enter(r.ctx, adminkeys.Caller{}, login)).ok(t).Key)
		}
		victim, mended, untouched := r.Key(), r.Key(), r.Key()

		link(thief, victim.PrincipalID, "thief")
		session := signIn("thief")
		planted := try(r.Admins.Create(r.ctx, r.Caller(session), adminkeys.NewAdmin{Email: "planted@example.com", Role: adminkeys.RoleViewer})).ok(t)

		link(thief, mended.PrincipalID, "accomplice")
		try(r.Users.UnlinkSSO(r.ctx, owner, mended.PrincipalID)).ok(t)
		link(owner, mended.PrincipalID, "rightful")
		link(owner, untouched.PrincipalID, "colleague")
		link(thief, untouched.PrincipalID, "colleague")
		innocent := []adminkeys.Secret{signIn("rightful"), signIn("colleague"), victim.APIKey}

		lesser := r.Caller(r.Key("key:revoke", "admin:update", "user:management:write").APIKey)
		try(r.Keys.RevokeTrail(r.ctx, lesser, stolen.ID, adminkeys.KeyTrailRevocation{})).fails(t, adminkeys.ErrForbidden)
		ended := try(r.Keys.RevokeTrail(r.ctx, owner, stolen.ID, adminkeys.KeyTrailRevocation{})).ok(t)
		same(t, "ended", madeKinds(ended), map[string]int{"sso_link": 1, "derived_key": 1, "admin": 1, "key": 1})
		r.use(session).unauthenticated(t, adminkeys.ReasonRevoked)
		r.use(planted.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
		for id, linked := range map[string]bool{victim.PrincipalID: false, mended.PrincipalID: true, untouched.PrincipalID: true} {
			same(t, "linked", try(r.Users.Get(r.ctx, r.Host, id)).ok(t).SSO != nil, linked)
		}
		for _, key := range innocent {
			r.use(key).ok(t)
		}
		same(t, "ended by a repeat", try(r.Keys.RevokeTrail(r.ctx, owner, stolen.ID, adminkeys.KeyTrailRevocation{})).ok(t).MadeTotal, 0)
	}
}
