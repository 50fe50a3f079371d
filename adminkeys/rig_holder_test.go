package adminkeys_test

import (
	"crypto/ed25519"
	"encoding/hex"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
)

// These extend the rig with what the holder of a key can do.

var fivePerDay = adminkeys.Config{Tiers: map[string]ratelimit.Tier{
	"trial": {{Limit: 5, Period: oneDay}}, "pro": {{Limit: 50, Period: oneDay}},
}}

func dailyCredits(n int64) *adminkeys.Credits {
	return &adminkeys.Credits{Balance: n, Refill: &adminkeys.Refill{Interval: adminkeys.RefillDaily, Amount: n}}
}

// child has a key make another for its own principal.
func (r *rig) child(maker adminkeys.IssuedKey, in adminkeys.NewKey) adminkeys.IssuedKey {
	r.t.Helper()
	return try(r.Keys.Create(r.ctx, r.Caller(maker.APIKey), filledKey(in))).ok(r.t)
}

// served makes requests until one is refused, up to 100, and counts those that pass.
func (r *rig) served(key adminkeys.Secret) (n int) {
	for n < 100 && r.use(key).err == nil {
		n++
	}
	return n
}

// A pairedDevice can log in.
type pairedDevice struct {
	adminkeys.Device
	private ed25519.PrivateKey
}

func (r *rig) pairDevice(c adminkeys.Caller) (d pairedDevice, _ error) {
	token, err := r.Devices.CreatePairing(r.ctx, c, adminkeys.NewPairing{})
	if err != nil {
		return d, err
	}
	public, private, _ := ed25519.GenerateKey(nil)
	d.private = private
	d.Device, err = r.Devices.Pair(r.ctx, adminkeys.Caller{}, adminkeys.PairingRedemption{Token: token.Secret, PublicKey: hex.EncodeToString(public)})
	return d, err
}

func (r *rig) logInDevice(d pairedDevice) (adminkeys.IssuedKey, error) {
	challenge, err := r.Devices.Challenge(r.ctx, adminkeys.Caller{})
	if err != nil {
		return adminkeys.IssuedKey{}, err
	}
	return r.Devices.Login(r.ctx, adminkeys.Caller{}, adminkeys.DeviceLogin{
		PublicKey: hex.EncodeToString(d.private.Public().(ed25519.PublicKey)), Challenge: challenge.Challenge,
		Signature: hex.EncodeToString(ed25519.Sign(d.private, []byte(challenge.Challenge))),
	})
}
