package adminkeys_test

import (
	"context"
	"crypto/ed25519"
	"encoding/hex"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

const projectA, projectB = "project:a", "project:b"

func (r *rig) useOn(resource string, key adminkeys.Secret) tried[adminkeys.Caller] {
	return try(r.Verify(r.ctx, key, adminkeys.Origin{}, adminkeys.Policy{Resource: resource}))
}

// reachesOnlyA fails unless a key works on project A, and neither on B nor where no resource is named.
func (r *rig) reachesOnlyA(t *testing.T, key adminkeys.Secret) {
	t.Helper()
	names, _ := r.useOn(projectA, key).ok(t).Resources()
	same(t, "resources", names, []string{projectA})
	_, confined := adminkeys.Caller{}.Resources()
	same(t, "whether the zero Caller is confined", confined, true)
	r.useOn(projectB, key).fails(t, adminkeys.ErrForbidden)
	r.use(key).fails(t, adminkeys.ErrForbidden)
}

// confinedAdmin returns a super admin's key with every permission, confined to project A.
func (r *rig) confinedAdmin() adminkeys.IssuedKey {
	r.t.Helper()
	return r.issue(r.RoleKey(adminkeys.RoleSuperAdmin).PrincipalID, adminkeys.NewKey{IsAdmin: true, Resources: []string{projectA}})
}

// loginOfNewDevice hands a new public key to enrol, and logs in with it.
func (r *rig) loginOfNewDevice(t *testing.T, enrol func(publicKey string)) adminkeys.Secret {
	t.Helper()
	public, private, err := ed25519.GenerateKey(nil)
	succeeds(t, err)
	enrol(hex.EncodeToString(public))
	challenge := try(r.Devices.Challenge(r.ctx, adminkeys.Caller{})).ok(t).Challenge
	return try(r.Devices.Login(r.ctx, adminkeys.Caller{}, adminkeys.DeviceLogin{
		PublicKey: hex.EncodeToString(public), Challenge: challenge, Signature: hex.EncodeToString(ed25519.Sign(private, []byte(challenge))),
	})).ok(t).APIKey
}

func TestWhateverAConfinedKeyMakesIsConfined(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		ctx, stranger, all := r.ctx, adminkeys.Caller{}, []string{"*"}
		other := r.keyWith(adminkeys.NewKey{}).PrincipalID
		imported := func(t *testing.T, c adminkeys.Caller, n int) adminkeys.Secret {
			rows := make([]adminkeys.ImportedKey, n)
			for i := range rows {
				rows[i] = adminkeys.ImportedKey{Owner: "importer", Scopes: []string{"a:read"}, APIKey: adminkeys.Secret(fmt.Sprintf("a-foreign-key-of-some-length-%d-%d", n, i))}
			}
			try(r.Keys.Import(ctx, c, adminkeys.Import{Keys: rows})).ok(t)
			return rows[n-1].APIKey
		}
		for means, made := range map[string]func(*testing.T, adminkeys.Caller) adminkeys.Secret{
			"create": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				return try(r.Keys.Create(ctx, c, adminkeys.NewKey{Name: "k", Scopes: all})).ok(t).APIKey
			},
			"create for another": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				return try(r.Keys.Create(ctx, c, adminkeys.NewKey{PrincipalID: other, Name: "k", Scopes: all})).ok(t).APIKey
			},
			"create for an owner": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				return try(r.Keys.CreateForOwner(ctx, c, adminkeys.NewOwnedKey{Owner: "owner", Name: "k"})).ok(t).APIKey
			},
			"derive": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				return try(r.Keys.Derive(ctx, c, adminkeys.Derivation{Scopes: all})).ok(t).APIKey
			},
			"rotate": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				return try(r.Keys.Rotate(ctx, c, c.KeyID(), adminkeys.Rotation{})).ok(t).APIKey
			},
			"sign in, then create": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				session := try(r.Keys.SignIn(ctx, c, adminkeys.SignIn{})).ok(t).APIKey
				r.reachesOnlyA(t, session)
				return try(r.Keys.Create(ctx, r.Caller(session), adminkeys.NewKey{Name: "k", Scopes: all})).ok(t).APIKey
			},
			"pair, though the key is freed meanwhile": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				token := try(r.Devices.CreatePairing(ctx, c, adminkeys.NewPairing{})).ok(t).Secret
				try(r.Keys.Update(ctx, r.Host, c.KeyID(), adminkeys.KeyUpdate{Unconfine: true})).ok(t)
				return r.loginOfNewDevice(t, func(public string) {
					try(r.Devices.Pair(ctx, stranger, adminkeys.PairingRedemption{Token: token, PublicKey: public})).ok(t)
				})
			},
			"invite": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				token := try(r.Invites.Create(ctx, c, adminkeys.NewInvite{})).ok(t).Secret
				return try(r.Invites.Redeem(ctx, stranger, adminkeys.InviteRedemption{Token: token})).ok(t).APIKey
			},
			"invite a device": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				token := try(r.Invites.Create(ctx, c, adminkeys.NewInvite{})).ok(t).Secret
				return r.loginOfNewDevice(t, func(public string) {
					try(r.Invites.Redeem(ctx, stranger, adminkeys.InviteRedemption{Token: token, PublicKey: public})).ok(t)
				})
			},
			"registration token": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				token := try(r.Tokens.Create(ctx, c, adminkeys.NewToken{Name: "fleet"})).ok(t).Secret
				return try(r.Agents.Register(ctx, stranger, adminkeys.Registration{Token: token, Name: "registered"})).ok(t).APIKey
			},
			"agent": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				return try(r.Agents.Create(ctx, c, adminkeys.NewAgent{Name: "made"})).ok(t).APIKey
			},
			"admin": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret {
				return try(r.Admins.Create(ctx, c, adminkeys.NewAdmin{Email: "made@example.com", Role: adminkeys.RoleViewer})).ok(t).APIKey
			},
			"import":        func(t *testing.T, c adminkeys.Caller) adminkeys.Secret { return imported(t, c, 1) },
			"staged import": func(t *testing.T, c adminkeys.Caller) adminkeys.Secret { return imported(t, c, 201) },
		} {
			t.Run(means, func(t *testing.T) { r.reachesOnlyA(t, made(t, r.Caller(r.confinedAdmin().APIKey))) })
		}
	})
}

func TestAConfinedKeyCannotReachFurther(t *testing.T) {
	eachRig(t, adminkeys.Config{PublicURL: "https://keys.example.com"}, func(t *testing.T, r *rig) {
		key, free := r.confinedAdmin(), r.keyWith(adminkeys.NewKey{})
		ctx, c, wider := r.ctx, r.Caller(key.APIKey), []string{projectA, projectB}
		row := adminkeys.ImportedKey{Owner: "o", Scopes: []string{}, APIKey: "a-foreign-key-of-some-length", Resources: wider}
		for attempt, err := range map[string]error{
			"create":                try(r.Keys.Create(ctx, c, filledKey(adminkeys.NewKey{Resources: wider}))).err,
			"derive":                try(r.Keys.Derive(ctx, c, adminkeys.Derivation{Resources: wider})).err,
			"import":                try(r.Keys.Import(ctx, c, adminkeys.Import{Keys: []adminkeys.ImportedKey{row}})).err,
			"widen itself":          try(r.Keys.Update(ctx, c, key.ID, adminkeys.KeyUpdate{Resources: &wider})).err,
			"free itself":           try(r.Keys.Update(ctx, c, key.ID, adminkeys.KeyUpdate{Unconfine: true})).err,
			"extend a free key":     try(r.Keys.Update(ctx, c, free.ID, adminkeys.KeyUpdate{ExpiresDays: new(900)})).err,
			"rotate a free key":     try(r.Keys.Rotate(ctx, c, free.ID, adminkeys.Rotation{})).err,
			"rotate its admin keys": try(r.Admins.RotateKey(ctx, c, key.PrincipalID, adminkeys.Rotation{})).err,
			"link an account":       try(r.Users.LinkSSO(ctx, c, free.PrincipalID, adminkeys.SSOAccount{Issuer: "https://login.example.com", Subject: "1"})).err,
			"open a portal":         try(r.Users.CreatePortalLink(ctx, c, free.PrincipalID)).err,
		} {
			t.Run(attempt, func(t *testing.T) { mentions(t, failsWith(t, err, adminkeys.ErrForbidden).Message, "confined") })
		}
		r.reachesOnlyA(t, key.APIKey)

		customer := r.keyWith(adminkeys.NewKey{Resources: []string{projectA}})
		own, sibling := r.Caller(customer.APIKey), r.issue(customer.PrincipalID, adminkeys.NewKey{})
		r.reachesOnlyA(t, try(r.Keys.Create(ctx, own, filledKey(adminkeys.NewKey{}))).ok(t).APIKey)
		try(r.Keys.Rotate(ctx, own, sibling.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrForbidden)
	})
}

func TestResourcesAreExactAndFollowTheParent(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		free := r.keyWith(adminkeys.NewKey{})
		r.useOn(projectB, free.APIKey).ok(t)
		child := try(r.Keys.Derive(r.ctx, r.Caller(free.APIKey), adminkeys.Derivation{Resources: []string{projectB, projectA, projectB}})).ok(t)
		same(t, "resources", child.Resources, []string{projectA, projectB})
		for _, near := range []string{"project:", "project:A", "project:a ", "project:aa", "project:*", "*"} {
			r.useOn(near, child.APIKey).fails(t, adminkeys.ErrForbidden)
		}

		stream, other := r.useOn(projectB, child.APIKey).ok(t), r.node()
		other.useOn(projectB, child.APIKey).ok(t)
		try(r.Keys.Update(r.ctx, r.Host, free.ID, adminkeys.KeyUpdate{Resources: &[]string{projectA}})).ok(t)
		_, _, err := r.Admit(r.ctx, stream, adminkeys.Policy{})
		failsWith(t, err, adminkeys.ErrForbidden)
		waitUntil(t, "the other node to see it", func() bool { return other.useOn(projectB, child.APIKey).err != nil })
		other.reachesOnlyA(t, child.APIKey)

		nowhere := r.keyWith(adminkeys.NewKey{Resources: []string{}})
		same(t, "an empty list", other.reread(nowhere.ID).Resources, []string{})
		other.useOn(projectA, nowhere.APIKey).fails(t, adminkeys.ErrForbidden)
		try(r.Keys.Update(r.ctx, r.Host, nowhere.ID, adminkeys.KeyUpdate{Unconfine: true})).ok(t)
		r.use(nowhere.APIKey).ok(t)
	})
}

func TestBadResourcesAreRefused(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	owner, most := r.Key().PrincipalID, make([]string, 256)
	for i := range most {
		most[i] = fmt.Sprint("project:", i)
	}
	key := r.issue(owner, adminkeys.NewKey{Resources: most})
	for _, resource := range most {
		try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Resource: resource, Charge: adminkeys.ChargeNothing})).ok(t)
	}
	for _, bad := range [][]string{append(most, "one more"), {""}, {" "}, {"a\nb"}, {"\xff"}, {strings.Repeat("x", 256)}, {key.APIKey.Reveal()}} {
		try(r.Keys.Create(r.ctx, r.Host, filledKey(adminkeys.NewKey{PrincipalID: owner, Resources: bad}))).invalid(t, "resources")
	}
	try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{Resources: &most, Unconfine: true})).invalid(t, "resources")
}

func TestTheLastSuperAdminKeyCannotBeConfined(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	last := r.RoleKey(adminkeys.RoleSuperAdmin)
	try(r.Keys.Update(r.ctx, r.Host, last.ID, adminkeys.KeyUpdate{Resources: &[]string{projectA}})).fails(t, adminkeys.ErrConflict)
}

// forgetfulStore is an adapter that keeps only the fields of a key that it was written for.
type forgetfulStore struct{ store.Store }

func (s forgetfulStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	return s.Store.Update(ctx, func(tx store.Tx) error { return fn(forgetfulTx{tx}) })
}

type forgetfulTx struct{ store.Tx }

func (tx forgetfulTx) Keys() store.Collection[store.Key, store.KeyFilter] {
	return forgetfulKeys{tx.Tx.Keys()}
}

type forgetfulKeys struct {
	store.Collection[store.Key, store.KeyFilter]
}

func (c forgetfulKeys) Put(ctx context.Context, keys ...store.Key) error {
	keys = slices.Clone(keys)
	for i := range keys {
		keys[i].Resources, keys[i].RateLimits = nil, nil
	}
	return c.Collection.Put(ctx, keys...)
}

func TestAnAdapterThatDropsAKeysBoundsIsToldSo(t *testing.T) {
	connect := eachstore.Memory(t)
	r := newRig(t, func() store.Store { return forgetfulStore{connect()} }, adminkeys.Config{})
	key, resources := r.keyWith(adminkeys.NewKey{}), []string{projectA}
	for _, err := range []error{
		try(r.Keys.Create(r.ctx, r.Host, filledKey(adminkeys.NewKey{PrincipalID: key.PrincipalID, Resources: resources}))).err,
		try(r.Keys.Derive(r.ctx, r.Caller(key.APIKey), adminkeys.Derivation{Resources: resources})).err,
		try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{Resources: &resources})).err,
		try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{RateLimits: new(perDay(1))})).err,
	} {
		mentions(t, failsWith(t, err, adminkeys.ErrConflict).Message, "adapter")
	}
}

func FuzzResourcePattern(f *testing.F) {
	for _, pattern := range []string{"project:{id}", "{id}", "{id}/{id}", "plain", "{", "}", "{}", "{{id}}", "{id...}", "a}{id}"} {
		f.Add(pattern, "42")
	}
	svc, err := adminkeys.New(f.Context(), memstore.New(), adminkeys.Config{})
	succeeds(f, err)
	f.Cleanup(func() { succeeds(f, svc.Close(context.Background())) })
	host := adminkeys.Host("fuzz")
	user := try(svc.Users.Create(f.Context(), host, adminkeys.NewUser{Name: "holder"})).ok(f)
	f.Fuzz(func(t *testing.T, pattern, value string) {
		request := new(http.Request)
		request.SetPathValue("id", value)
		policy := adminkeys.Policy{Resource: pattern, PathValues: request, Charge: adminkeys.ChargeNothing}
		if svc.CheckPolicy(policy) != nil {
			return
		}
		want := strings.ReplaceAll(pattern, "{id}", value)
		key, err := svc.Keys.Create(t.Context(), host, filledKey(adminkeys.NewKey{PrincipalID: user.ID, Resources: []string{want}}))
		if err != nil {
			return
		}
		filled := !strings.Contains(strings.ReplaceAll(pattern, "{id}", ""), "{") && (value != "" || want == pattern)
		_, err = svc.Verify(t.Context(), key.APIKey, adminkeys.Origin{}, policy)
		same(t, "admitted", err == nil, filled)
	})
}
