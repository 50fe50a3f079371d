package verifier

import (
	"errors"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/store"
)

// IsLinkSession reports whether a key is the session that a portal link started.
// It has no parent, and it is stored with no scopes, so that a customer who
// copies it out of their browser cannot get round what the portal offers.
func IsLinkSession(key store.Key) bool {
	return key.Kind == store.SessionKey && key.ParentID == "" && len(key.Scopes) == 0
}

// confineLinkSession makes such a session, and any key derived from it, reach no resource.
// Having no scopes would not keep it off a host's route that asks for no permission.
func confineLinkSession(chain []store.Key) []store.Key {
	if root := len(chain) - 1; IsLinkSession(chain[root]) {
		chain = slices.Clone(chain)
		chain[root].Resources = []string{}
	}
	return chain
}

// SelfService reads an identity again, as the portal lets it act. Its admin
// roles count for their self: permissions alone.
func (r *Records) SelfService(e *Entry) (*Entry, error) {
	key, err := r.storedKey(e)
	if errors.Is(err, store.ErrNotFound) {
		return nil, access.Revoked
	} else if err != nil {
		return nil, err
	}
	p, err := r.Tx.Principals().Get(r.Ctx, key.PrincipalID)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	if p.Admin && key.Admin {
		full, err := r.FullRights(p)
		if err != nil {
			return nil, err
		}
		p.Grants = slices.Concat(p.Grants, slices.DeleteFunc(r.v.opts.Compiler.SelfForms(), func(form string) bool { return !full.Set.Allows(form) }))
	}
	if key.Admin = false; IsLinkSession(key) {
		key.Scopes = []string{access.Everything}
	}
	entry, err := r.identifyAs(p, key)
	if err == nil {
		entry.SelfService = true
	}
	return entry, err
}

// KeyOf returns the key that an identity acts with. In the portal, a session
// from a link acts as its principal does without a key, so the keys that it
// makes may outlive it.
func (r *Records) KeyOf(e *Entry) (store.Key, error) {
	key, err := r.storedKey(e)
	if e.SelfService {
		if IsLinkSession(key) {
			key = Keyless(key.PrincipalID)
		}
		key.Admin = false
	}
	return key, err
}
