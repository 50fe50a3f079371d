package adminkeys_test

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/adminkeys"
)

func bcryptOf(t testing.TB, key adminkeys.Secret) adminkeys.Secret {
	t.Helper()
	return adminkeys.Secret(try(bcrypt.GenerateFromPassword([]byte(key), bcrypt.MinCost)).ok(t))
}

func sha256Of(key adminkeys.Secret, encode func([]byte) string) adminkeys.Secret {
	sum := sha256.Sum256([]byte(key))
	return adminkeys.Secret(encode(sum[:]))
}

func peppered(current adminkeys.Secret, old ...adminkeys.Secret) func(*adminkeys.Config) {
	return func(c *adminkeys.Config) { c.Pepper, c.OldPeppers = current, old }
}

func TestBcrypts72Bytes(t *testing.T) {
	eachRig(t, adminkeys.Config{BcryptAdminKeys: true}, func(t *testing.T, r *rig) {
		chosen, imported := adminkeys.Secret(strings.Repeat("c", 74)), adminkeys.Secret(strings.Repeat("i", 72))
		admin := try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: "ops@example.com", APIKey: chosen})).ok(t)
		try(bcrypt.Cost([]byte(r.storedKey(admin.KeyID).Hash))).ok(t)
		r.importKeys(adminkeys.ImportedKey{Hash: bcryptOf(t, imported), Prefix: "iiiiiiiiiiii"}).ok(t)
		for _, key := range []adminkeys.Secret{chosen, imported} {
			for _, near := range []adminkeys.Secret{key[:len(key)-1] + "x", key + "x", key[:len(key)-1]} {
				r.use(near).fails(t, adminkeys.ErrUnauthenticated)
			}
			r.use(key).ok(t)
		}
	})
}

func TestKeysMoveToTheCurrentSchemeOnUse(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		admin := r.RoleKey(adminkeys.RoleViewer)
		same(t, "the hash", r.storedKey(admin.ID).Hash, sha256Of(admin.APIKey, hex.EncodeToString).Reveal())
		for _, slow := range []bool{true, false} {
			node := r.node(func(c *adminkeys.Config) { c.BcryptAdminKeys = slow })
			node.use(wrongSecret(admin)).fails(t, adminkeys.ErrUnauthenticated)
			node.use(admin.APIKey).ok(t)
			succeeds(t, node.Close(r.ctx))
			same(t, "stored with bcrypt", strings.HasPrefix(r.storedKey(admin.ID).Hash, "$2"), slow)
		}
		r.use(admin.APIKey).ok(t)
	})
}

func TestRehashKeepsARevocation(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	r = r.node(peppered(firstPepper))
	r.use(key.APIKey).ok(t)
	r.revoke(key.ID)
	succeeds(t, r.Flush(r.ctx))
	r.node().use(key.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
}

func TestPepperRotation(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		restart := func(edit func(*adminkeys.Config)) {
			succeeds(t, r.Close(r.ctx))
			r = r.node(edit)
		}
		counts := func() (keys []int) {
			for _, use := range try(r.System.Peppers(r.ctx, r.Host)).ok(t) {
				keys = append(keys, use.Keys)
			}
			return keys
		}
		plain := r.Key()
		restart(peppered(firstPepper))
		first := r.Key()
		r.importKeys(adminkeys.ImportedKey{Hash: sha256Of(foreignKey, hex.EncodeToString)}).ok(t)
		conceals(t, "a peppered record", jsonText(t, r.storedKey(first.ID)), sha256Of(first.APIKey, hex.EncodeToString))

		restart(peppered(secondPepper, firstPepper))
		same(t, "keys on the second pepper, the first and none", counts(), []int{0, 2, 1})
		keys := []adminkeys.Secret{plain.APIKey, first.APIKey, foreignKey}
		for _, key := range keys {
			r.use(key).ok(t)
		}
		same(t, "the same after use", counts(), []int{3, 0, 0})
		r.chainVerifies()

		restart(peppered(secondPepper))
		for _, key := range keys {
			r.use(key).ok(t)
		}
	})
}

// During a rolling restart, some nodes have the new pepper and some do not.
func TestPepperRollsOutNodeByNode(t *testing.T) {
	for name, before := range map[string][]adminkeys.Secret{"first pepper": nil, "next pepper": {firstPepper}} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				behind := memoryRig(t, adminkeys.Config{Pepper: cmp.Or(before...)})
				ahead := behind.node(peppered(secondPepper, before...))
				behind.use(ahead.Key().APIKey).fails(t, adminkeys.ErrUnavailable)
				changeErr, closeErr := try(behind.Users.Create(behind.ctx, behind.Host, adminkeys.NewUser{Name: "x"})).err, behind.Close(behind.ctx)
				if before == nil { // with no pepper at all it cannot add to a keyed log, and says so
					failsWith(t, changeErr, adminkeys.ErrUnavailable)
					mentions(t, fmt.Sprint(closeErr), "pepper is missing")
				} else {
					succeeds(t, errors.Join(changeErr, closeErr))
				}
				ahead.Key()
				ahead.chainVerifies()
			})
		})
	}
}

func TestWrongPepperStopsTheStart(t *testing.T) {
	eachRig(t, adminkeys.Config{Pepper: firstPepper}, func(t *testing.T, r *rig) {
		key := r.Key()
		refused := func(cause string, cfg adminkeys.Config) {
			t.Helper()
			before := r.logged("")
			cfg.StoreTimeout = time.Minute
			svc, err := adminkeys.New(r.ctx, r.spy, cfg)
			if err == nil {
				t.Fatalf("the service started (and closed with %v)", svc.Close(r.ctx))
			}
			mentions(t, err.Error(), cause)
			conceals(t, "the error", err.Error(), secondPepper)
			same(t, "the log", r.logged(""), before)
		}
		refused("none is configured", adminkeys.Config{})
		refused("wrong pepper", adminkeys.Config{Pepper: secondPepper})
		r.node() // the store still takes the right one

		r = r.node(peppered(secondPepper, firstPepper))
		refused("still need the old pepper", adminkeys.Config{Pepper: secondPepper})
		r.use(key.APIKey).ok(t)
	})
}
