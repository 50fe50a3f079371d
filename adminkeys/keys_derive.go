package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	defaultDerivedLife = 15 * time.Minute
	maxDerivedLife     = time.Hour
	signInLife         = 8 * time.Hour
)

// A Derivation is the input of [Keys.Derive].
type Derivation struct {
	// Scopes default to those of the calling key.
	Scopes []string `json:"scopes,omitempty"`
	// Resources confine the key, as in [NewKey]. They default to those of the calling key.
	Resources []string `json:"resources,omitzero"`
	// TTLSeconds is at most an hour. The default is 15 minutes.
	TTLSeconds int64 `json:"ttl_seconds,omitempty"`
}

// Derive issues a short-lived key under the calling one. It is never wider
// than its parent, spends its parent's limits and credits, and dies with it.
func (g Keys) Derive(ctx context.Context, c Caller, in Derivation) (IssuedKey, error) {
	return run(ctx, g.s, c, g.s.derivationSpec(in), func(o *op) (IssuedKey, error) {
		life, err := lifeOf("ttl_seconds", in.TTLSeconds, defaultDerivedLife, maxDerivedLife)
		if err != nil {
			return IssuedKey{}, err
		}
		chain, err := o.callingChain()
		if err != nil {
			return IssuedKey{}, err
		}
		if len(chain) > verifier.MaxDerivations {
			return IssuedKey{}, forbidden("keys can be derived at most %d deep", verifier.MaxDerivations)
		}
		key := o.derivedKey(chain[0], store.DerivedKey, life)
		if err := askResources(&key, in.Resources); err != nil {
			return IssuedKey{}, err
		}
		if in.Scopes != nil {
			if key.Scopes, err = o.s.catalog.patterns("scopes", in.Scopes); err != nil {
				return IssuedKey{}, err
			}
			if err := cmp.Or(o.mayNameScopes(key.Scopes), o.checkScopesWithin(key.Scopes, access.ScopesOf(chain)...)); err != nil {
				return IssuedKey{}, err
			}
		}
		issued, err := o.issueKey(key)
		if err != nil || in.Scopes == nil && in.Resources == nil { // it can do all that its parent can
			return issued, err
		}
		owner, err := o.Tx.Principals().Get(o.Ctx, key.PrincipalID)
		if err == nil {
			issued.Warnings, err = o.keyWarnings(owner, key)
		}
		return issued, err
	})
}

// A SignIn is the input of [Keys.SignIn].
type SignIn struct {
	// TTLSeconds is at most 8 hours, which is the default.
	TTLSeconds int64
}

// SignIn issues a derived key for a browser's cookie. It acts with the
// authority of the calling key, which must not be derived.
func (g Keys) SignIn(ctx context.Context, c Caller, in SignIn) (IssuedKey, error) {
	return run(ctx, g.s, c, gate.KeysSignIn, func(o *op) (IssuedKey, error) {
		life, err := lifeOf("ttl_seconds", in.TTLSeconds, signInLife, signInLife)
		if err != nil {
			return IssuedKey{}, err
		}
		chain, err := o.callingChain()
		if err != nil {
			return IssuedKey{}, err
		}
		if len(chain) > 1 {
			return IssuedKey{}, forbidden("a derived key cannot sign in")
		}
		key := o.derivedKey(chain[0], store.SessionKey, life)
		key.Scopes = []string{everything}
		return o.issueKey(key)
	})
}

// SignOut revokes the calling key, which must be derived or a sign-in.
func (g Keys) SignOut(ctx context.Context, c Caller) error {
	return do(ctx, g.s, c, gate.KeysSignOut, func(o *op) error {
		chain, err := o.callingChain()
		if err != nil {
			return err
		}
		if len(chain) == 1 && chain[0].Kind != store.SessionKey {
			return conflict("only a derived key can sign out")
		}
		o.aboutKey(chain[0])
		return o.revokeKeys("signed out", chain[0])
	})
}

// callingChain returns the key that the actor presented, and its parents.
func (o *op) callingChain() ([]store.Key, error) {
	if o.actor.KeyID == "" {
		return nil, forbidden("this acts on the calling key, and the caller has none")
	}
	key, err := o.KeyOf(o.actor)
	if err != nil {
		return nil, err
	}
	return o.Chain(key)
}

// derivedKey drafts a key under parent. It copies no address or balance:
// those are read from the parent, so that changing them there holds here.
func (o *op) derivedKey(parent store.Key, kind store.KeyKind, life time.Duration) store.Key {
	return store.Key{
		ID: wire.NewID(), LineageID: parent.LineageID, ParentID: parent.ID, PrincipalID: parent.PrincipalID, TenantID: parent.TenantID,
		Kind: kind, Name: parent.Name, Environment: parent.Environment, Admin: parent.Admin, Scopes: parent.Scopes,
		ExpiresAt: earliest(o.Now.Add(life), parent.ExpiresAt), CreatedAt: o.Now, CreatedBy: parent.PrincipalID,
		Resources: slices.Clone(o.actor.Resources()),
	}
}
