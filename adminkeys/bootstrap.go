package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/store"
)

const minChosenKeyBytes = 32

// Bootstrap is the input of [Admins.Bootstrap].
type Bootstrap struct {
	Email string
	// Name defaults to the first part of Email.
	Name string
	// Role defaults to "super_admin", or with Force to the admin role they have.
	Role string
	// APIKey is a key of your choosing, in any format, of 32 bytes or more.
	// The default is a new one.
	APIKey Secret
	// Force is the way back in. If the admin exists it replaces their admin
	// keys, reactivates them, and lifts their denies, locks, suspension and quota's rate limits.
	Force bool
	// FirstOnly fails with [ErrConflict], and leaves no event, if the platform
	// has any admin. It is for code that runs at every start.
	FirstOnly bool
}

// Bootstrap makes an admin of the default tenant and their key, on the
// host's own authority. Without Force it fails with [ErrConflict] if the
// admin exists.
func (g Admins) Bootstrap(ctx context.Context, in Bootstrap) (IssuedAdmin, error) {
	done := false
	issued, err := run(ctx, g.s, Host("bootstrap"), gate.AdminsBootstrap, func(o *op) (issued IssuedAdmin, err error) {
		if in.FirstOnly {
			if done, err = hasAdmin(o.Txn); done || err != nil {
				return issued, cmp.Or(err, errRolledBack)
			}
		}
		p, err := o.bootstrapAdmin(in)
		if err != nil {
			return issued, err
		}
		if issued.KeyID, issued.APIKey, err = o.bootstrapKey(p, in.APIKey); err != nil {
			return issued, err
		}
		issued.Admin, err = o.adminView(p)
		return issued, err
	})
	if done {
		return IssuedAdmin{}, conflict("the platform already has an admin")
	}
	return issued, err
}

func (o *op) bootstrapAdmin(in Bootstrap) (store.Principal, error) {
	email := normalEmail(in.Email)
	if err := checkEmail(email); err != nil {
		return store.Principal{}, err
	}
	p, found, err := o.onePrincipal("email", store.PrincipalFilter{TenantID: DefaultTenant, Email: email})
	switch {
	case err != nil:
		return p, err
	case !found:
		return o.createAdmin(NewAdmin{Email: email, Name: in.Name, Role: cmp.Or(in.Role, RoleSuperAdmin)})
	case !in.Force:
		return p, conflict("%s already exists", email)
	}
	return o.editPrincipal("user", p.ID, func(p *store.Principal) error {
		p.Name, p.Active, p.Denies, p.Lockout = cmp.Or(in.Name, p.Name), true, nil, verifier.Lifted(p.Lockout)
		p.Quota.RateLimits, p.SSO.SuspendsAt = nil, time.Time{}
		if in.Role == "" && p.Admin {
			return nil
		}
		return o.setAdminRole(p, cmp.Or(in.Role, RoleSuperAdmin))
	})
}

func (o *op) bootstrapKey(p store.Principal, chosen Secret) (keyID string, _ Secret, _ error) {
	old, err := o.adminKeys(p)
	if err == nil && chosen != "" {
		err = o.claimChosenKey(chosen, old)
	}
	if err == nil {
		err = o.revokeKeys("replaced by bootstrap", old...)
	}
	if err != nil {
		return "", "", err
	}
	if chosen == "" {
		return o.mintFirstKey(p)
	}
	key, err := o.draftFirstKey(p)
	if err == nil {
		err = o.s.hasher.SealSecret(&key, chosen.Reveal())
	}
	if err == nil {
		err = o.AnnounceFormats(key)
	}
	if err != nil {
		return "", "", err
	}
	o.event.TargetID = key.ID
	return key.ID, chosen, o.Tx.Keys().Put(o.Ctx, key)
}

// claimChosenKey refuses a key that is someone else's, or was revoked. One
// that is being replaced may be chosen again, so that a script can repeat:
// its old record then gives up the secret.
func (o *op) claimChosenKey(chosen Secret, replacing []store.Key) error {
	if len(chosen) < minChosenKeyBytes {
		return invalid("api_key", "must be %d characters or more", minChosenKeyBytes)
	}
	if err := keyhash.CheckText(chosen.Reveal()); err != nil {
		return invalid("api_key", "%v", err)
	}
	shared, err := o.Settings()
	if err != nil {
		return err
	}
	shared.ForeignKeys = true // so that there is always something to look up
	d := keyhash.DigestOf(chosen.Reveal())
	stored, err := o.Tx.Keys().List(o.Ctx, store.KeyFilter{Lookups: o.s.hasher.Lookups(chosen.Reveal(), d, shared.Formats)}, store.Page{})
	if err != nil {
		return err
	}
	for _, key := range stored {
		if same, _ := o.s.hasher.Matches(o.Ctx, key, chosen.Reveal(), d); !same && !strings.HasPrefix(key.Lookup, keyhash.IDLookup) {
			continue
		}
		i := slices.IndexFunc(replacing, func(k store.Key) bool { return k.ID == key.ID })
		if i < 0 {
			return conflict("that key is already in use, or has been revoked: choose another")
		}
		replacing[i].Lookup, replacing[i].Scheme, replacing[i].Hash = "reissued:"+key.ID, "", ""
	}
	return nil
}
