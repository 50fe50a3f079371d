package verifier

import (
	"errors"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// MaxDerivations is how many times a key can be derived from a root key in a row.
const MaxDerivations = 3

// Records reads identities and rights inside one transaction, past the cache.
type Records struct {
	*txn.Txn
	v      *Verifier
	realms map[string]*access.Realm
}

// Records returns the records that a transaction sees.
func (v *Verifier) Records(t *txn.Txn) *Records { return &Records{Txn: t, v: v} }

// Realm reads a tenant's realm, once. A tenant that is gone reads as inactive.
func (r *Records) Realm(tenantID string) (*access.Realm, error) {
	if realm := r.realms[tenantID]; realm != nil {
		return realm, nil
	}
	tenant, err := r.Tx.Tenants().Get(r.Ctx, tenantID)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	roles, err := r.Tx.Roles().List(r.Ctx, store.RoleFilter{TenantIDs: []string{"", tenantID}}, store.Page{})
	if err != nil {
		return nil, err
	}
	if r.realms == nil {
		r.realms = map[string]*access.Realm{}
	}
	r.realms[tenantID] = r.v.opts.Compiler.Realm(tenant, roles)
	return r.realms[tenantID], nil
}

// ForgetRealms makes [Records.Realm] read again. Call it after changing a tenant or a role.
func (r *Records) ForgetRealms() { clear(r.realms) }

// RightsOf is [access.Realm.Rights] in the principal's own realm.
func (r *Records) RightsOf(p store.Principal, adminKey bool, scopes ...[]string) (*access.Rights, error) {
	realm, err := r.Realm(p.TenantID)
	if err != nil {
		return nil, err
	}
	return realm.Rights(p, adminKey, scopes...)
}

// FullRights returns all that a principal holds, whatever its keys allow.
func (r *Records) FullRights(p store.Principal) (*access.Rights, error) { return r.RightsOf(p, true) }

// Chain returns a key followed by its parents, as far as they exist.
func (r *Records) Chain(key store.Key) ([]store.Key, error) {
	chain := []store.Key{key}
	for key.ParentID != "" && len(chain) <= MaxDerivations {
		var err error
		if key, err = r.Tx.Keys().Get(r.Ctx, key.ParentID); errors.Is(err, store.ErrNotFound) {
			break
		} else if err != nil {
			return nil, err
		}
		chain = append(chain, key)
	}
	return chain, nil
}

// Identify reads a key's principal, parents and realm, and compiles its identity.
func (r *Records) Identify(key store.Key) (*Entry, error) {
	p, err := r.Tx.Principals().Get(r.Ctx, key.PrincipalID)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	return r.identifyAs(p, key)
}

func (r *Records) identifyAs(p store.Principal, key store.Key) (*Entry, error) {
	chain, err := r.Chain(key)
	if err != nil {
		return nil, err
	}
	realm, err := r.Realm(p.TenantID)
	if err != nil {
		return nil, err
	}
	return r.v.entry(realm, r.Began, p, chain)
}

// Reidentify reads an identity again, as the store has it now.
func (r *Records) Reidentify(e *Entry) (*Entry, error) {
	if e.SelfService {
		return r.SelfService(e)
	}
	key, err := r.storedKey(e)
	if errors.Is(err, store.ErrNotFound) {
		return nil, access.Revoked
	} else if err != nil {
		return nil, err
	}
	return r.Identify(key)
}

func (r *Records) storedKey(e *Entry) (store.Key, error) {
	if e.KeyID == "" {
		return Keyless(e.PrincipalID), nil
	}
	return r.Tx.Keys().Get(r.Ctx, e.KeyID)
}

// Keyless returns what stands in for the key of a principal that acts without one.
func Keyless(principalID string) store.Key {
	return store.Key{PrincipalID: principalID, Kind: store.APIKey, Admin: true, Scopes: []string{access.Everything}}
}

// AnnounceFormats makes every node look for keys of the same formats as these,
// if any is foreign. The transaction must hold [txn.ManageLock].
func (r *Records) AnnounceFormats(keys ...store.Key) error {
	var formats keyhash.Formats
	for _, key := range keys {
		formats.Add(key)
	}
	if err := NotePrefixes(r.Txn, keys); err != nil {
		return err
	}
	return r.Announce(formats)
}

// Announce is [Records.AnnounceFormats] for formats that have been gathered already.
func (r *Records) Announce(formats keyhash.Formats) error {
	if !formats.ForeignKeys {
		return nil
	}
	shared, err := r.Settings()
	if err != nil {
		return err
	}
	shared.Merge(formats)
	return r.SaveSettings(shared)
}
