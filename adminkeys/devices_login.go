package adminkeys

import (
	"cmp"
	"context"
	"crypto/ed25519"
	"crypto/hmac"
	"crypto/rand"
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	challengeLife = 2 * time.Minute
	// challengeDomain keeps a signature from meaning anything elsewhere.
	challengeDomain = "keyward-login"
)

// A Challenge is text for a device to sign, once, on any node.
type Challenge struct {
	Challenge string    `json:"challenge"`
	ExpiresAt time.Time `json:"expires_at"`
}

// A DeviceLogin is the input of [Devices.Login].
type DeviceLogin struct {
	// PublicKey is the device's, in hex.
	PublicKey string `json:"public_key"`
	Challenge string `json:"challenge"`
	// Signature is ed25519 over the bytes of Challenge, in hex.
	Signature string `json:"signature"`
}

// Challenge returns a login challenge. It needs no key, and stores nothing, so
// strangers cannot fill the store: a challenge is noted only once it is used.
func (g Devices) Challenge(ctx context.Context, c Caller) (Challenge, error) {
	c.id = nil
	o := g.s.newOp(c, gate.DevicesChallenge)
	shared, err := g.s.runner.Settings(ctx)
	if err = cmp.Or(g.s.approach(ctx, o), err); err != nil {
		return Challenge{}, g.s.conclude(ctx, o, err)
	}
	expiresAt := g.s.runner.Now().Add(challengeLife).Truncate(time.Second)
	text := fmt.Sprintf("%s.%d.%s", challengeDomain, expiresAt.Unix(), rand.Text())
	return Challenge{text + "." + signChallenge(shared, text), expiresAt}, nil
}

func signChallenge(shared *txn.Settings, text string) string {
	return hex.EncodeToString(keyhash.MAC([]byte(shared.ChallengeKey), []byte(text)))
}

// Login gives a device that has signed a challenge a key that lives an hour.
// It needs no key, and counts against the device's rate limits.
// Every failure gets the same [ErrUnauthenticated].
func (g Devices) Login(ctx context.Context, c Caller, in DeviceLogin) (IssuedKey, error) {
	var login Caller // charged once, though admitted twice
	admit := func(o *op) (store.Key, error) {
		device, err := o.admitDevice(in)
		if err != nil {
			return device, err
		}
		login.id = o.actor
		if err := g.s.charge(o.Ctx, &login, &Policy{Charge: ChargeRate}); err != nil {
			return device, err
		}
		return device, nil
	}
	return runPublic(ctx, g.s, c, gate.DevicesLogin, admit, func(o *op, device store.Key) (IssuedKey, error) {
		// Kept well past the challenge's life, for nodes whose clocks differ.
		if err := usedChallenge(in.Challenge).Put(o.Txn, true, o.Now.Add(time.Hour)); err != nil {
			return IssuedKey{}, err
		}
		key := o.derivedKey(device, store.DerivedKey, maxDerivedLife)
		secret, err := o.mintKey(&key)
		if err != nil {
			return IssuedKey{}, err
		}
		o.event.TargetID = key.ID
		view, err := o.newKeyView(key)
		return IssuedKey{view, secret}, err
	})
}

func usedChallenge(challenge string) txn.NoteKey[bool] { return txn.Note[bool]("challenge", challenge) }

// admitDevice returns the device that signed a fresh challenge, and makes it the actor.
func (o *op) admitDevice(in DeviceLogin) (none store.Key, _ error) {
	public, err := parsePublicKey(in.PublicKey)
	if err != nil {
		fingerprint, err := o.attemptFingerprint(in.PublicKey)
		o.event.Details = wire.JSON(tokenAttempt{Fingerprint: fingerprint})
		return none, cmp.Or(err, error(unauthenticated(ReasonMalformed)))
	}
	o.event.Details = wire.JSON(tokenAttempt{Fingerprint: deviceFingerprint(public)})
	if err := o.checkChallenge(in.Challenge); err != nil {
		return none, err
	}
	if signature, err := hex.DecodeString(in.Signature); err != nil || !ed25519.Verify(public, []byte(in.Challenge), signature) {
		return none, unauthenticated(ReasonWrongSecret)
	}
	devices, err := o.workingKeys(store.KeyFilter{Lookups: []string{keyhash.DeviceLookup + deviceFingerprint(public)}})
	if err != nil || len(devices) == 0 {
		return none, cmp.Or(err, error(unauthenticated(ReasonUnknown)))
	}
	device := devices[0]
	id, err := o.Identify(device)
	if err != nil {
		return none, err
	}
	o.about(device.TenantID, device.ID, device.Name)
	o.actAs(store.Principal{ID: id.PrincipalID, Name: id.Name, Email: id.Email})
	if reason := id.Refused(o.Now, o.caller.origin.client()); reason != "" {
		return none, unauthenticated(Reason(reason))
	}
	o.actor = id
	return device, nil
}

func (o *op) checkChallenge(challenge string) error {
	shared, err := o.Settings()
	if err != nil {
		return err
	}
	parts := strings.SplitN(challenge, ".", 4)
	if len(parts) != 4 || !hmac.Equal([]byte(parts[3]), []byte(signChallenge(shared, strings.Join(parts[:3], ".")))) {
		return unauthenticated(ReasonMalformed)
	}
	if expiresAt, _ := strconv.ParseInt(parts[1], 10, 64); o.Now.Unix() >= expiresAt {
		return unauthenticated(ReasonExpired)
	}
	_, used, err := usedChallenge(challenge).Get(o.Txn)
	if used {
		return unauthenticated(ReasonSpent)
	}
	return err
}
