package adminkeys_test

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

const (
	firstPepper  adminkeys.Secret = "the-first-pepper-0a1b2c3d4e5f6a7b"
	secondPepper adminkeys.Secret = "the-second-pepper-9f8e7d6c5b4a3f2e"
)

// printings returns a value in every way that a host might show it by accident.
func printings(value any) string {
	var out bytes.Buffer
	for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%q", "%d", "%100s"} {
		fmt.Fprintf(&out, verb+"\n", value)
	}
	slog.New(slog.NewTextHandler(&out, nil)).Info("", "value", value)
	slog.New(slog.NewJSONHandler(&out, nil)).Info("", "value", value)
	if err := json.NewEncoder(&out).Encode(value); err != nil {
		fmt.Fprint(&out, err)
	}
	return out.String()
}

func TestSecretsPrintMasked(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	for _, value := range []any{
		key.APIKey, &key.APIKey, []adminkeys.Secret{key.APIKey}, key, &key, adminkeys.IssuedAdmin{APIKey: key.APIKey}, adminkeys.KeyCheck{APIKey: key.APIKey},
		adminkeys.Bootstrap{APIKey: key.APIKey}, adminkeys.Import{Keys: []adminkeys.ImportedKey{{APIKey: key.APIKey, Hash: key.APIKey}}},
		adminkeys.Config{Pepper: key.APIKey, OldPeppers: []adminkeys.Secret{key.APIKey}},
	} {
		conceals(t, fmt.Sprintf("a %T", value), printings(value), key.APIKey)
	}
	same(t, "a Secret in hex", fmt.Sprintf("%x", key.APIKey), key.APIKey.String())
}

func TestCallerPrintsNoSecret(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key().APIKey
	conceals(t, "a Caller", printings(r.Caller(key)), key)
	caller := try(r.Verify(r.ctx, key, adminkeys.Origin{Path: "/keys/" + key.Reveal()}, adminkeys.Policy{})).ok(t)
	conceals(t, "a Caller whose path held its key", printings(caller), key)
}

func TestServicePrintsNoPepper(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{Pepper: secondPepper, OldPeppers: []adminkeys.Secret{firstPepper}})
	succeeds(t, r.Close(r.ctx)) // printing reads its fields without their locks
	shown := fmt.Sprintf("%v %+v %#v", r.Service, r.Service, r.Service)
	conceals(t, "a Service", shown, firstPepper)
	conceals(t, "a Service", shown, secondPepper)
}

func TestSecretInALog(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		var seen bytes.Buffer
		r := newRig(t, connect, adminkeys.Config{Logger: slog.New(slog.NewTextHandler(&seen, nil))})
		root := r.RoleKey(adminkeys.RoleSuperAdmin)
		token := try(r.Tokens.Create(r.ctx, r.Host, adminkeys.NewToken{})).ok(t).Secret
		var answers []string
		for _, secret := range []adminkeys.Secret{root.APIKey, token} {
			text := secret.Reveal()
			origin := adminkeys.Origin{Path: "/x/" + text, UserAgent: "curl " + text, RequestID: "request"}
			c := try(r.Verify(r.ctx, root.APIKey, origin, adminkeys.Policy{})).ok(t).WithExchange([]byte(`{"note":"`+text+`"}`), 200)
			for _, err := range []error{
				try(r.Verify(r.ctx, secret+"x", origin, adminkeys.Policy{})).err,
				try(r.Keys.Create(r.ctx, c, filledKey(adminkeys.NewKey{Name: "my " + text}))).err,
				try(r.Keys.Create(r.ctx, c, filledKey(adminkeys.NewKey{Scopes: []string{text}}))).err,
				try(r.Keys.Create(r.ctx, c, filledKey(adminkeys.NewKey{AllowedCIDRs: []string{text}}))).err,
				try(r.Keys.Create(r.ctx, c, filledKey(adminkeys.NewKey{Metadata: json.RawMessage(`{"a":"` + text + `"}`)}))).err,
				try(r.Keys.Revoke(r.ctx, c, text, "")).err,
				try(r.Keys.Revoke(r.ctx, c, root.ID, text)).err,
				try(r.Users.Create(r.ctx, c, adminkeys.NewUser{Name: text})).err,
				try(r.Users.Create(r.ctx, c, adminkeys.NewUser{Name: "x", Roles: []string{text}})).err,
				try(r.Users.Create(r.ctx, c, adminkeys.NewUser{Name: "x", Labels: map[string]string{"a": text}})).err,
				try(r.Roles.Create(r.ctx, c, adminkeys.NewRole{Name: "x", Description: text})).err,
				try(r.Tenants.Create(r.ctx, c, adminkeys.NewTenant{Name: text})).err,
				try(r.Principals.Explain(r.ctx, c, root.PrincipalID, text)).err,
				adminkeys.AsError(errors.New("the driver quotes " + text)),
			} {
				if err == nil {
					t.Fatalf("input %d holds a secret, and was accepted", len(answers))
				}
				answers = append(answers, err.Error()+adminkeys.AsError(err).Message)
			}
		}
		events := jsonText(t, r.logged(""))
		succeeds(t, r.Close(r.ctx))
		for _, secret := range []adminkeys.Secret{root.APIKey, token} {
			conceals(t, "an error", strings.Join(answers, "\n"), secret)
			conceals(t, "an event", events, secret)
			conceals(t, "the log", seen.String(), secret)
		}
	})
}

const foreignKey adminkeys.Secret = "sk-legacy-5f1c9a7e3b2d4c6e8a0b"

func TestForeignKeyIsInNoEvent(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	origin := adminkeys.Origin{Path: "/x/" + foreignKey.Reveal(), UserAgent: foreignKey.Reveal(), RequestID: foreignKey.Reveal()}
	try(r.Verify(r.ctx, foreignKey, origin, adminkeys.Policy{})).fails(t, adminkeys.ErrUnauthenticated)
	importer := r.Host.WithExchange([]byte(`{"keys":[{"key":"`+foreignKey.Reveal()+`"}]}`), 200)
	try(r.Keys.Import(r.ctx, importer, adminkeys.Import{Keys: []adminkeys.ImportedKey{{Owner: "legacy", Scopes: []string{}, APIKey: foreignKey}}})).ok(t)
	try(r.Verify(r.ctx, foreignKey, origin, adminkeys.Policy{Action: "report.read"})).ok(t)
	try(r.Verify(r.ctx, foreignKey, origin, adminkeys.Policy{Admin: true})).fails(t, adminkeys.ErrForbidden)
	succeeds(t, r.Keys.ReportLeaked(r.ctx, importer.From(origin), foreignKey))
	conceals(t, "an event", jsonText(t, r.logged("")), foreignKey)
}

func TestCheckRecordsNoForeignKey(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.importKeys(adminkeys.ImportedKey{APIKey: foreignKey}).ok(t)
	body := []byte(`{"key":"` + foreignKey.Reveal() + `"}`)
	admin, stranger := r.Caller(r.RoleKey(adminkeys.RoleSuperAdmin).APIKey), r.Caller(r.Key().APIKey)
	try(r.Keys.Check(r.ctx, admin.WithExchange(body, 200), adminkeys.KeyCheck{APIKey: foreignKey})).ok(t)
	try(r.Keys.Check(r.ctx, stranger.WithExchange(body, 200), adminkeys.KeyCheck{APIKey: foreignKey})).fails(t, adminkeys.ErrForbidden)
	conceals(t, "an event", jsonText(t, r.logged("key.verify")), foreignKey)
}

func TestKeySentAsATokenLeavesNoHash(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key().APIKey
	try(r.Agents.Register(r.ctx, adminkeys.Caller{}, adminkeys.Registration{Token: key})).fails(t, adminkeys.ErrUnauthenticated)
	conceals(t, "the event", jsonText(t, r.onlyEvent("agent.register")), sha256Of(key, hex.EncodeToString))
}
