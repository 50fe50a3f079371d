package adminkeys_test

import (
	"crypto/pbkdf2"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// foreignHashes gives a row for each way in which another system can have hashed the key.
func foreignHashes(key adminkeys.Secret) map[string]adminkeys.ImportedKey {
	text := key.Reveal()
	id, secret, _ := strings.Cut(text, "|")
	bySHA256, _ := pbkdf2.Key(sha256.New, text, []byte("salt"), 10, 50)
	bySHA1, _ := pbkdf2.Key(sha1.New, text, []byte("salt"), 10, 20)
	hash := func(format string, args ...any) adminkeys.Secret {
		return adminkeys.Secret(fmt.Sprintf(format, args...))
	}
	return map[string]adminkeys.ImportedKey{
		"bytea":         {Hash: hash(`\x%x`, sha256.Sum256([]byte(text)))},
		"after the bar": {Hash: sha256Of(adminkeys.Secret(secret), hex.EncodeToString), Prefix: id + "|", HashOmitsPrefix: true},
		"sha512":        {Hash: hash("sha512$$%x", sha512.Sum512([]byte(text))), Prefix: text[:8]},
		"pbkdf2_sha256": {Hash: hash("pbkdf2_sha256$10$salt$%s", base64.StdEncoding.EncodeToString(bySHA256)), Suffix: text[len(text)-8:]},
		"pbkdf2_sha1":   {Hash: hash("pbkdf2_sha1$10$salt$%s", base64.StdEncoding.EncodeToString(bySHA1)), Prefix: text[:8]},
	}
}

const barredKey adminkeys.Secret = "12|made-up-secret-0123456789"

func TestForeignHashesMoveToTheCurrentPepper(t *testing.T) {
	for name, row := range foreignHashes(barredKey) {
		t.Run(name, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{Pepper: firstPepper})
			r.importKeys(row).ok(t)
			r.importKeys(row).fails(t, adminkeys.ErrConflict)
			for _, wrong := range []adminkeys.Secret{row.Hash, "13" + barredKey[2:], barredKey + "\x00", barredKey[:12] + "X" + barredKey[13:]} {
				r.use(wrong).fails(t, adminkeys.ErrUnauthenticated)
			}
			rotated := r.node(func(cfg *adminkeys.Config) {
				cfg.Pepper, cfg.OldPeppers = secondPepper, []adminkeys.Secret{firstPepper}
			})
			id := rotated.use(barredKey, "a:read").ok(t).KeyID()
			succeeds(t, rotated.Flush(r.ctx))
			same(t, "the scheme is our own", strings.HasPrefix(r.storedKey(id).Scheme, "sha256"), true)

			last := r.node(func(cfg *adminkeys.Config) { cfg.Pepper = secondPepper })
			last.use(barredKey, "a:read").ok(t)
			last.use(try(last.Keys.Rotate(r.ctx, r.Host, id, adminkeys.Rotation{})).ok(t).APIKey, "a:read").ok(t)
		})
	}
}

func TestASanctumTokenWorksWithoutItsID(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.importKeys(foreignHashes(barredKey)["after the bar"]).ok(t)
	r.revoke(r.use(barredKey[3:]).ok(t).KeyID())
	r.use(barredKey).unauthenticated(t, adminkeys.ReasonRevoked)
}

func TestAKeyImportedAsRevokedNeverComesBack(t *testing.T) {
	forms := foreignHashes(barredKey)
	forms["raw"] = adminkeys.ImportedKey{APIKey: barredKey}
	for first, revoked := range forms {
		for second, twin := range forms {
			t.Run(first+" then "+second, func(t *testing.T) {
				r := memoryRig(t, adminkeys.Config{})
				revoked.Revoked = true
				same(t, "revoked", r.importKeys(revoked).ok(t).Revoked, 1)
				r.use(barredKey).unauthenticated(t, adminkeys.ReasonRevoked)
				r.importKeys(twin)
				r.use(barredKey).unauthenticated(t, adminkeys.ReasonRevoked)
			})
		}
	}
}

func TestALockOnARevokedKeyDoesNotUncoverItsTwin(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.importKeys(foreignHashes(barredKey)["sha512"]).ok(t)
	for i := range 12 {
		r.useFrom("192.0.2.1", barredKey+adminkeys.Secret(fmt.Sprint(i)))
	}
	locked := try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{Locked: true})).ok(t).Data
	same(t, "locked keys", len(locked), 1)
	r.revoke(locked[0].ID)
	r.importKeys(adminkeys.ImportedKey{APIKey: barredKey}).ok(t)
	r.useFrom("192.0.2.1", barredKey).fails(t, adminkeys.ErrUnauthenticated)
}

func TestAHashIsNotTakenForAKey(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	hashes := foreignHashes(barredKey)
	for _, hash := range []adminkeys.Secret{
		bcryptOf(t, foreignKey), hashes["sha512"].Hash, hashes["pbkdf2_sha256"].Hash, "$argon2id$v=19$m=65536,t=3,p=4$c2FsdA$aGFzaGhhc2g",
	} {
		mentions(t, r.importKeys(adminkeys.ImportedKey{APIKey: hash}).invalid(t, "key").Message, "column hash")
	}
	result := r.importKeys(
		adminkeys.ImportedKey{APIKey: sha256Of("one", base64.RawURLEncoding.EncodeToString)},
		adminkeys.ImportedKey{APIKey: sha256Of("two", hex.EncodeToString)}).ok(t)
	same(t, "warnings", len(result.Warnings), 1)
	mentions(t, result.Warnings[0], "column hash")

	slow := hashes["pbkdf2_sha256"]
	slow.Hash = adminkeys.Secret(strings.Replace(slow.Hash.Reveal(), "$10$", "$3000000$", 1))
	mentions(t, r.importKeys(slow).invalid(t, "hash").Message, "iterations")
}

func TestAnImportedKeyKeepsItsSettings(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	created, used := time.Date(2024, 1, 2, 0, 0, 0, 0, time.UTC), time.Date(2025, 3, 4, 0, 0, 0, 0, time.UTC)
	r.importKeys(
		adminkeys.ImportedKey{
			APIKey: foreignKey, Scopes: []string{"*"}, CreatedAt: &created, LastUsedAt: &used, ExpiresAt: new(time.Date(9999, 12, 31, 23, 59, 59, 0, time.UTC)),
			AllowedCIDRs: []string{"192.0.2.0/24"}, Metadata: json.RawMessage(`{"plan":"pro"}`), Credits: &adminkeys.Credits{Balance: 1},
		},
		adminkeys.ImportedKey{APIKey: "revoked-but-wide", Scopes: []string{"b:read"}, RevokedAt: &used},
	).ok(t)
	keys := try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{IncludeRevoked: true})).ok(t).Data
	same(t, "times", []*time.Time{&keys[1].CreatedAt, keys[1].LastUsedAt, keys[1].ExpiresAt, keys[0].RevokedAt}, []*time.Time{&created, &used, nil, &used})
	same(t, "metadata", string(keys[1].Metadata), `{"plan":"pro"}`)

	r.useFrom("198.51.100.1", foreignKey).unauthenticated(t, adminkeys.ReasonWrongAddress)
	same(t, "holds what a revoked key named", r.useFrom("192.0.2.1", foreignKey).ok(t).Can("b:read"), false)
	r.useFrom("192.0.2.1", foreignKey).fails(t, adminkeys.ErrOutOfCredits)
}

func TestARowSaysWhichKindOfOwnerToMake(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	row := func(owner string, kind adminkeys.PrincipalKind, n int) adminkeys.ImportedKey {
		return adminkeys.ImportedKey{Owner: owner, OwnerKind: kind, Scopes: []string{"agent:heartbeat"}, APIKey: adminkeys.Secret(fmt.Sprint("agent-key-", n))}
	}
	result := r.importKeys(row("edge", "agent", 1), row("edge", "", 2), row("core", "", 3)).ok(t)
	same(t, "agents and users", []int{result.AgentsCreated, result.UsersCreated}, []int{1, 1})
	mentions(t, strings.Join(result.Warnings, "\n"), "line 3, and any like it: the new owner is a user")
	same(t, "kind", r.use("agent-key-2", "agent:heartbeat").ok(t).Kind(), "agent")
	r.onlyEvent("agent.create")

	mentions(t, r.importKeys(row("edge", "agent", 4)).fails(t, adminkeys.ErrConflict).Message, "at most 2 working keys")
	r.importKeys(row("new", "agent", 5), row("new", "user", 6)).invalid(t, "owner_kind")
	r.importKeys(row("new", "robot", 7)).invalid(t, "owner_kind")
}

func TestAnImportFindsOrMakesACustomerByExternalID(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	known := try(r.Users.Ensure(r.ctx, r.Host, "cus_1", adminkeys.UserUpdate{})).ok(t)
	row := func(externalID, owner string, key adminkeys.Secret) adminkeys.ImportedKey {
		return adminkeys.ImportedKey{ExternalID: externalID, Owner: owner, APIKey: key}
	}
	result := r.importKeys(row("cus_1", "", "first-key"), row("cus_2", "two@example.com", "second-key"), row("", "two@example.com", "third-key")).ok(t)
	same(t, "users created", result.UsersCreated, 1)
	same(t, "the known customer", r.Caller("first-key").PrincipalID(), known.ID)
	made := try(r.Users.Ensure(r.ctx, r.Host, "cus_2", adminkeys.UserUpdate{})).ok(t)
	same(t, "the new customer", []string{r.Caller("second-key").PrincipalID(), r.Caller("third-key").PrincipalID()}, []string{made.ID, made.ID})

	r.importKeys(row("cus_3", "two@example.com", "fourth-key")).fails(t, adminkeys.ErrConflict)
	r.importKeys(row("cus_3", "new@example.com", "fourth-key"), row("cus_4", "new@example.com", "fifth-key")).invalid(t, "owner")
}
