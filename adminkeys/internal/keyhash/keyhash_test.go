package keyhash_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

func TestAKeyIsFoundAndMatchedAcrossAPepperRotation(t *testing.T) {
	const first, second = "the first pepper of all", "the second pepper of all"
	before := keyhash.New(keyhash.Options{Peppers: []string{first}})
	during := keyhash.New(keyhash.Options{Peppers: []string{second, first}})
	after := keyhash.New(keyhash.Options{Peppers: []string{second}})
	for _, secret := range []string{keyfmt.New("kw", keyfmt.Live), "legacy_0123456789abcdef"} {
		var key store.Key
		var formats keyhash.Formats
		if err := before.SealSecret(&key, secret); err != nil {
			t.Fatal(err)
		}
		formats.Add(key)
		digest := keyhash.DigestOf(secret)
		if lookups := during.Lookups(secret, digest, formats); !slices.Contains(lookups, key.Lookup) {
			t.Errorf("the key is stored under %s, and looked for under %v", key.Lookup, lookups)
		}
		if ok, err := during.Matches(t.Context(), key, secret, digest); !ok || err != nil || !during.Outdated(key) {
			t.Errorf("under the old pepper: match = %v, %v, outdated = %v", ok, err, during.Outdated(key))
		}
		if ok, _ := during.Matches(t.Context(), key, secret+"x", keyhash.DigestOf(secret+"x")); ok {
			t.Error("a wrong secret matches")
		}
		if _, err := after.Matches(t.Context(), key, secret, digest); !errors.Is(err, keyhash.ErrPepperMissing) {
			t.Errorf("without the old pepper: %v", err)
		}
		if err := during.Seal(&key, digest); err != nil {
			t.Fatal(err)
		}
		if ok, err := after.Matches(t.Context(), key, secret, digest); !ok || err != nil {
			t.Errorf("after a rehash: match = %v, %v", ok, err)
		}
	}
}
