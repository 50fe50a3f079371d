package adminkeys_test

import (
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
)

// A signingDevice is the private half of a device.
type signingDevice ed25519.PrivateKey

func newSigningDevice() signingDevice {
	_, private, _ := ed25519.GenerateKey(nil)
	return signingDevice(private)
}

func (d signingDevice) publicKey() string { return hex.EncodeToString(d[ed25519.SeedSize:]) }

func (d signingDevice) sign(challenge string) adminkeys.DeviceLogin {
	signature := ed25519.Sign(ed25519.PrivateKey(d), []byte(challenge))
	return adminkeys.DeviceLogin{PublicKey: d.publicKey(), Challenge: challenge, Signature: hex.EncodeToString(signature)}
}

func (r *enrolmentRig) pairing(by adminkeys.Secret) adminkeys.Secret {
	r.t.Helper()
	token, err := r.Devices.CreatePairing(r.t.Context(), r.Caller(by), adminkeys.NewPairing{})
	r.ok(err)
	return token.Secret
}

func (r *enrolmentRig) pair(token adminkeys.Secret, publicKey string) (adminkeys.Device, error) {
	return r.other.Devices.Pair(r.t.Context(), adminkeys.Caller{}, adminkeys.PairingRedemption{Token: token, PublicKey: publicKey})
}

// pairedDevice adds a new device to the principal of a key.
func (r *enrolmentRig) pairedDevice(by adminkeys.Secret) (signingDevice, adminkeys.Device) {
	r.t.Helper()
	d := newSigningDevice()
	device, err := r.pair(r.pairing(by), d.publicKey())
	r.ok(err)
	return d, device
}

// challenge comes from the second node, and login goes to the first.
func (r *enrolmentRig) challenge() string {
	r.t.Helper()
	challenge, err := r.other.Devices.Challenge(r.t.Context(), adminkeys.Caller{})
	r.ok(err)
	return challenge.Challenge
}

func (r *enrolmentRig) login(in adminkeys.DeviceLogin) (adminkeys.IssuedKey, error) {
	return r.Devices.Login(r.t.Context(), adminkeys.Caller{}, in)
}

func (r *enrolmentRig) loggedIn(d signingDevice) adminkeys.Secret {
	r.t.Helper()
	key, err := r.login(d.sign(r.challenge()))
	r.ok(err)
	return key.APIKey
}

func TestDeviceLogsInOnAnyNodeForAnHour(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		owner := r.Key("self:*", "a:read")
		d, device := r.pairedDevice(owner.APIKey)
		key := r.loggedIn(d)
		if c := r.other.Caller(key); c.PrincipalID() != owner.PrincipalID || !c.Can("a:read") || c.Can("a:write") {
			t.Errorf("logged in as %s", c.Name())
		}
		events := r.attempts("auth.login")
		if len(events) != 1 || events[0].ActorID != owner.PrincipalID || !strings.Contains(string(events[0].Details), device.Fingerprint) {
			t.Errorf("the login is logged as %+v", events)
		}
		log, err := json.Marshal(r.Events(adminkeys.EventFilter{}))
		if r.ok(err); strings.Contains(string(log), key.Reveal()) {
			t.Error("the key is in the log")
		}
		// Its key can pair a second device, and make nothing else that lasts longer.
		if second, _ := r.pairedDevice(key); r.Caller(r.loggedIn(second)).PrincipalID() != owner.PrincipalID {
			t.Error("the second device logs in as someone else")
		}
		handedOn := try(r.Keys.Derive(t.Context(), r.Caller(key), adminkeys.Derivation{})).ok(t)
		r.gives(adminkeys.ErrForbidden)(r.Devices.CreatePairing(t.Context(), r.Caller(handedOn.APIKey), adminkeys.NewPairing{}))
		r.gives(adminkeys.ErrForbidden)(r.Keys.Create(t.Context(), r.Caller(key), adminkeys.NewKey{Name: "lasting", Scopes: []string{}}))

		r.clock.Advance(59 * time.Minute)
		r.gives(nil)(r.verify(key))
		r.clock.Advance(2 * time.Minute)
		r.gives(adminkeys.ErrUnauthenticated)(r.verify(key))
		r.gives(nil)(r.verify(r.loggedIn(d)))
	})
}

func TestInvitedDeviceLogsIn(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		invite, err := r.Invites.Create(t.Context(), r.Host, adminkeys.NewInvite{})
		r.ok(err)
		in, d := adminkeys.InviteRedemption{Token: invite.Secret, DisplayName: "On call", PublicKey: "not hex"}, newSigningDevice()
		r.gives(adminkeys.ErrInvalid)(r.Invites.Redeem(t.Context(), adminkeys.Caller{}, in))
		in.PublicKey = strings.ToUpper(d.publicKey())
		user, err := r.Invites.Redeem(t.Context(), adminkeys.Caller{}, in)
		if r.ok(err); user.APIKey != "" || user.Device == nil {
			t.Fatalf("got %+v, want a device and no key", user)
		}
		if c := r.Caller(r.loggedIn(d)); c.PrincipalID() != user.ID || c.Name() != "On call" || !c.HasRole(adminkeys.RoleUser) {
			t.Errorf("logged in as %s with the roles %v", c.Name(), c.Roles())
		}
	})
}

func TestChallengeCannotBeReplayed(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		owner := r.Key("self:*").APIKey
		d, _ := r.pairedDevice(owner)
		second, _ := r.pairedDevice(owner)
		signed := d.sign(r.challenge())
		won := r.race(20, func(_ int, node *adminkeystest.Fixture) error {
			_, err := node.Devices.Login(t.Context(), adminkeys.Caller{}, signed)
			return err
		}, adminkeys.ErrUnauthenticated)
		if won != 1 {
			t.Errorf("one signature logged in %d times", won)
		}
		r.gives(adminkeys.ErrUnauthenticated)(r.login(second.sign(signed.Challenge)))
		for _, wait := range []time.Duration{time.Minute, 2 * time.Hour} {
			r.clock.Advance(wait)
			r.ok(r.Maintain(t.Context()))
			r.gives(adminkeys.ErrUnauthenticated)(r.login(signed))
		}
	})
}

func TestEveryBadDeviceLoginGetsOneAnswer(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		d, _ := r.pairedDevice(r.Key("self:*").APIKey)
		disabled, device := r.pairedDevice(r.Key("self:*").APIKey)
		r.gives(nil)(r.Users.Update(t.Context(), r.Host, device.PrincipalID, adminkeys.UserUpdate{IsActive: new(false)}))
		stale := r.challenge()
		r.clock.Advance(3 * time.Minute)
		fresh := r.challenge()
		_, unknownKey := r.verify("")
		want := adminkeys.AsError(unknownKey).Message

		for why, in := range map[string]adminkeys.DeviceLogin{
			"nothing":                {},
			"an unknown device":      newSigningDevice().sign(fresh),
			"a disabled owner":       disabled.sign(fresh),
			"an expired challenge":   d.sign(stale),
			"a prolonged challenge":  d.sign(strings.Replace(stale, ".", ".9", 1)),
			"an invented challenge":  d.sign("keyward-login.9999999999.A.00"),
			"no signature":           {PublicKey: d.publicKey(), Challenge: fresh},
			"another's signature":    {PublicKey: d.publicKey(), Challenge: fresh, Signature: newSigningDevice().sign(fresh).Signature},
			"an old signature again": {PublicKey: d.publicKey(), Challenge: fresh, Signature: d.sign(stale).Signature},
		} {
			if _, err := r.login(in); !errors.Is(err, adminkeys.ErrUnauthenticated) || adminkeys.AsError(err).Message != want {
				t.Errorf("%s: got %v", why, err)
			}
		}
		r.gives(nil)(r.login(d.sign(fresh))) // failures do not use a challenge up
	})
}

func TestRemovingADeviceEndsItsKeys(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		ctx, owner := t.Context(), r.Key("self:*").APIKey
		d, device := r.pairedDevice(owner)
		kept, keptDevice := r.pairedDevice(owner)
		keys, keptKey := []adminkeys.Secret{r.loggedIn(d), r.loggedIn(d)}, r.loggedIn(kept)
		for _, key := range keys {
			r.Caller(key)
			r.other.Caller(key)
		}
		r.gives(adminkeys.ErrForbidden)(nil, r.Devices.Remove(ctx, r.Caller(r.Key("self:*").APIKey), device.ID))
		r.ok(r.Devices.Remove(ctx, r.Caller(owner), device.ID))

		for _, key := range keys {
			r.gives(adminkeys.ErrUnauthenticated)(r.verify(key))
		}
		r.gives(adminkeys.ErrUnauthenticated)(r.login(d.sign(r.challenge())))
		r.gives(nil)(r.verify(keptKey))
		r.gives(nil)(r.verify(owner))
		listed, err := r.Devices.List(ctx, r.Caller(owner), adminkeys.DeviceQuery{})
		if r.ok(err); len(listed.Data) != 1 || listed.Data[0].ID != keptDevice.ID {
			t.Errorf("the devices are %+v", listed.Data)
		}

		time.Sleep(time.Second) // the default MaxStaleness
		for _, key := range keys {
			r.gives(adminkeys.ErrUnauthenticated)(r.other.Verify(ctx, key, adminkeys.Origin{}, adminkeys.Policy{}))
		}
	})
}

func TestPairingYieldsNoMoreThanTheIssuingKey(t *testing.T) {
	onEnrolmentRig(t, func(t *testing.T, r *enrolmentRig) {
		ctx, admin := t.Context(), r.RoleKey(adminkeys.RoleSuperAdmin)
		user := r.Key("self:*", "a:read", "a:write")
		newKey := func(principalID string, scopes ...string) adminkeys.IssuedKey {
			key, err := r.Keys.Create(ctx, r.Host, adminkeys.NewKey{PrincipalID: principalID, Name: "narrow", Scopes: scopes, ExpiresDays: new(1)})
			r.ok(err)
			return key
		}
		r.gives(adminkeys.ErrForbidden)(r.Devices.CreatePairing(ctx, r.Caller(newKey(user.PrincipalID, "a:read").APIKey), adminkeys.NewPairing{}))
		r.gives(adminkeys.ErrForbidden)(r.Devices.CreatePairing(ctx, r.Host, adminkeys.NewPairing{}))
		r.gives(adminkeys.ErrInvalid)(r.Devices.CreatePairing(ctx, r.Caller(user.APIKey), adminkeys.NewPairing{TTLSeconds: 3601}))

		r.gives(nil)(r.Principals.Grant(ctx, r.Host, admin.PrincipalID, adminkeys.Grants{Permissions: []string{"self:*"}}))
		plain, _ := r.pairedDevice(newKey(admin.PrincipalID, "*").APIKey)
		if c := r.Caller(r.loggedIn(plain)); c.IsAdmin() || c.Can("admin:create") {
			t.Error("an admin's ordinary key paired an admin device")
		}

		narrow := newKey(user.PrincipalID, "self:auth:pair", "a:read")
		d, _ := r.pairedDevice(narrow.APIKey)
		if c := r.Caller(r.loggedIn(d)); !c.Can("a:read") || c.Can("a:write") || c.Can("self:key:create") {
			t.Error("the device's rights are not those of the key that paired it")
		}
		setScopes := func(scopes ...string) {
			r.gives(nil)(r.Keys.Update(ctx, r.Host, narrow.ID, adminkeys.KeyUpdate{Scopes: &scopes}))
		}
		token, late := r.pairing(narrow.APIKey), newSigningDevice()
		setScopes("*")
		r.gives(adminkeys.ErrUnauthenticated)(r.pair(token, late.publicKey()))
		setScopes("self:auth:pair")
		r.gives(adminkeys.ErrConflict)(r.pair(token, d.publicKey()))
		r.gives(nil)(r.pair(token, late.publicKey()))
		if r.Caller(r.loggedIn(late)).Can("a:read") {
			t.Error("the device holds what the key had lost before the pairing was redeemed")
		}

		r.clock.Advance(25 * time.Hour)
		r.gives(adminkeys.ErrUnauthenticated)(r.login(d.sign(r.challenge())))
	})
}
