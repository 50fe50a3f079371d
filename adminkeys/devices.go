package adminkeys

import (
	"cmp"
	"context"
	"crypto/ed25519"
	"encoding/hex"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	defaultPairingLife = 5 * time.Minute
	maxPairingLife     = time.Hour
	maxDevices         = 32 // of one principal
)

var deviceKeys = []store.KeyKind{store.DeviceKey}

// Devices manages the ed25519 keys with which a principal's devices log in.
// A device is a key whose secret Keyward never sees, and each login is a key
// derived from it.
type Devices struct{ s *Service }

// A Device is a public key that can log in as a principal.
type Device struct {
	ID          string `json:"id"`
	PrincipalID string `json:"principal_id"`
	TenantID    string `json:"tenant_id"`
	Name        string `json:"name"`
	// Fingerprint is the SHA-256 of the public key's lower-case hex, which
	// stands for it in the audit log.
	Fingerprint string     `json:"fingerprint"`
	IsAdmin     bool       `json:"is_admin"`
	Scopes      []string   `json:"scopes"`
	Resources   []string   `json:"resources,omitzero"`
	ExpiresAt   *time.Time `json:"expires_at"`
	LastUsedAt  *time.Time `json:"last_used_at"`
	CreatedAt   time.Time  `json:"created_at"`
}

// NewPairing is the input of [Devices.CreatePairing].
type NewPairing struct {
	// Name is the device's, unless it brings its own.
	Name string `json:"name,omitempty"`
	// TTLSeconds is at most an hour. The default is 5 minutes.
	TTLSeconds int64 `json:"expires_secs,omitempty"`
}

// A PairingRedemption is the input of [Devices.Pair].
type PairingRedemption struct {
	Token Secret `json:"token"`
	// PublicKey is an ed25519 key in hex.
	PublicKey string `json:"public_key"`
	Name      string `json:"name,omitempty"`
}

// A DeviceQuery selects devices.
type DeviceQuery struct {
	Page
	TenantID    string
	PrincipalID string
	// Search looks in the name.
	Search string
}

// CreatePairing makes a single-use token that adds a device to the caller's
// own principal. It works only while the calling key does. It needs self:auth:pair.
func (g Devices) CreatePairing(ctx context.Context, c Caller, in NewPairing) (IssuedToken, error) {
	return run(ctx, g.s, c, gate.DevicesCreatePairing, func(o *op) (IssuedToken, error) {
		if o.actor.Host {
			return IssuedToken{}, forbidden("a pairing is bound to its caller, and the host is no principal")
		}
		_, err := o.ceiling()
		expiresAt, expiryErr := o.expiryInSeconds(in.TTLSeconds, defaultPairingLife, maxPairingLife)
		if err = cmp.Or(err, expiryErr); err != nil {
			return IssuedToken{}, err
		}
		return o.issueToken(store.Token{Kind: store.PairingToken, TenantID: o.actor.TenantID, Name: in.Name, MaxUses: 1, ExpiresAt: expiresAt})
	})
}

// Pair adds a device in exchange for a pairing token. It needs no key. The
// device takes the scopes, expiry, addresses, limits and credits of the key
// that issued the token.
func (g Devices) Pair(ctx context.Context, c Caller, in PairingRedemption) (Device, error) {
	return redeem(ctx, g.s, c, gate.DevicesPair, store.PairingToken, in.Token, func(o *op, token store.Token) (Device, error) {
		p, err := o.Tx.Principals().Get(o.Ctx, token.IssuerID)
		if err != nil {
			return Device{}, err
		}
		issuing, err := o.ceiling()
		if err != nil {
			return Device{}, err
		}
		key := o.blankKey(p, store.DeviceKey, cmp.Or(in.Name, token.Name, "device"))
		if err := cmp.Or(checkName("name", key.Name), o.inherit(&key, &NewKey{})); err != nil {
			return Device{}, err
		}
		// The issuing key may have been widened since.
		key.Admin, key.Scopes, key.ExpiresAt = o.actor.Admin && token.IssuerAdmin, issuing.Scopes, issuing.ExpiresAt
		if issuing.ID == "" { // there is no key to take an expiry from
			if key.ExpiresAt, err = o.defaultExpiry(p.TenantID); err != nil {
				return Device{}, err
			}
		}
		key.Resources = access.CommonResources(key.Resources, token.IssuerResources)
		if err := o.checkScopesWithin(key.Scopes, token.IssuerScopes); err != nil {
			return Device{}, err
		}
		device, err := o.addDevice(key, in.PublicKey)
		if err == nil {
			o.about(key.TenantID, key.ID, key.Name)
			o.actAs(p)
		}
		return device, err
	})
}

func parsePublicKey(text string) (ed25519.PublicKey, error) {
	raw, err := hex.DecodeString(strings.TrimSpace(text))
	if err != nil || len(raw) != ed25519.PublicKeySize {
		return nil, invalid("public_key", "must be an ed25519 public key: 64 hex digits")
	}
	return raw, nil
}

func deviceFingerprint(public ed25519.PublicKey) string {
	return keyfmt.Fingerprint(hex.EncodeToString(public))
}

// addDevice stores a drafted key as a device.
func (o *op) addDevice(key store.Key, publicKey string) (Device, error) {
	public, err := parsePublicKey(publicKey)
	if err != nil {
		return Device{}, err
	}
	if err := o.confine(&key); err != nil {
		return Device{}, err
	}
	key.Kind, key.PublicKey, key.Lookup = store.DeviceKey, hex.EncodeToString(public), keyhash.DeviceLookup+deviceFingerprint(public)
	if err := o.boundDevice(&key); err != nil {
		return Device{}, err
	}
	same, err := o.workingKeys(store.KeyFilter{Lookups: []string{key.Lookup}})
	if err != nil {
		return Device{}, err
	}
	n, err := o.Tx.Keys().Count(o.Ctx, access.Working(store.KeyFilter{PrincipalIDs: []string{key.PrincipalID}, Kinds: deviceKeys}, o.Now), 0)
	switch {
	case err != nil:
		return Device{}, err
	case len(same) > 0:
		return Device{}, conflict("this public key is already a device")
	case n >= maxDevices:
		return Device{}, conflict("a principal has at most %d devices: remove one first", maxDevices)
	}
	return deviceView(key, store.KeyUsage{}), o.Tx.Keys().Put(o.Ctx, key)
}

// boundDevice holds a device to its tenant's limit on a key's life. The device may
// have been paired with no key at all, or with one that is older than the limit.
func (o *op) boundDevice(key *store.Key) error {
	r, err := o.Realm(key.TenantID)
	if err == nil {
		key.ExpiresAt = earliest(key.ExpiresAt, o.expiryIn(r.Tenant.MaxKeyDays))
	}
	return err
}

func deviceView(k store.Key, used store.KeyUsage) Device {
	return Device{
		ID: k.ID, PrincipalID: k.PrincipalID, TenantID: k.TenantID, Name: k.Name,
		Fingerprint: strings.TrimPrefix(k.Lookup, keyhash.DeviceLookup), IsAdmin: k.Admin, Scopes: orEmpty(k.Scopes), Resources: k.Resources,
		ExpiresAt: optionalTime(k.ExpiresAt), LastUsedAt: optionalTime(used.LastUsedAt), CreatedAt: k.CreatedAt.UTC(),
	}
}

// List returns the devices that can log in, newest first.
// It needs key:list or self:key:list.
func (g Devices) List(ctx context.Context, c Caller, q DeviceQuery) (List[Device], error) {
	return run(ctx, g.s, c, gate.DevicesList, func(o *op) (List[Device], error) {
		filter := access.Working(store.KeyFilter{TenantID: o.tenantFilter(q.TenantID), Kinds: deviceKeys, Search: q.Search}, o.Now)
		if err := o.filterByOwner(&filter, KeyQuery{PrincipalID: q.PrincipalID}); err != nil {
			return List[Device]{}, err
		}
		return paginate(q.Page, matches(o, o.Tx.Keys(), filter, keyID), func(keys []store.Key) ([]Device, error) {
			usage, err := o.Tx.KeyUsage().GetMany(o.Ctx, collect.Map(keys, keyID))
			return collect.Map(keys, func(k store.Key) Device { return deviceView(k, usage[k.ID]) }), err
		})
	})
}

// Remove ends a device, and every key that it logged in for.
// It needs key:revoke or self:key:revoke.
func (g Devices) Remove(ctx context.Context, c Caller, id string) error {
	return do(ctx, g.s, c, gate.DevicesRemove, func(o *op) error {
		key, _, err := o.keyToChange(id)
		if err != nil {
			return err
		}
		o.event.Details = wire.JSON(deviceView(key, store.KeyUsage{}))
		return o.revokeKeys("device removed", key)
	})
}
