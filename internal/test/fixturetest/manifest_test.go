package fixturetest

import (
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"net/netip"
	"os"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

// The files of a set.
const (
	manifestFile = "manifest.json"
	sqliteFile   = "keyward.sqlite"
	postgresFile = "postgres.sql"
	exportFile   = "audit.jsonl" // the whole log of the SQLite file
)

// A manifest describes a set. Its secrets are strings, since an
// [adminkeys.Secret] would be written masked.
type manifest struct {
	Pepper    string   `json:"pepper"`
	OldPepper string   `json:"old_pepper"`
	SQLite    contents `json:"sqlite"`
	Postgres  contents `json:"postgres"`
}

// contents is what one database holds, as of Now.
type contents struct {
	Now    time.Time          `json:"now"`
	Keys   []keyCase          `json:"keys"`
	Tokens []tokenCase        `json:"tokens"`
	Device string             `json:"device_seed"` // ed25519, in hex
	Chain  audit.VerifyResult `json:"chain"`
	// SinkSeq is the last event that the sink has received.
	SinkSeq int64 `json:"sink_seq"`
	// Records is what the service answered to each of the questions.
	Records map[string]any `json:"records"`
	// These are nil in version 1.
	Billing    *billingCase    `json:"billing,omitempty"`
	People     *peopleCase     `json:"people,omitempty"`
	Unfinished *unfinishedCase `json:"unfinished,omitempty"`
}

// A keyCase is a request and its answer. They are made in order.
type keyCase struct {
	About      string           `json:"about"`
	Key        string           `json:"key"`
	From       netip.Addr       `json:"from,omitzero"`
	Permission string           `json:"permission,omitempty"`
	Resource   string           `json:"resource,omitempty"`
	Code       adminkeys.Code   `json:"code,omitempty"` // empty if the key is admitted
	Reason     adminkeys.Reason `json:"reason,omitempty"`
}

// A tokenCase is a redemption and its answer.
type tokenCase struct {
	About  string           `json:"about"`
	Kind   string           `json:"kind"` // registration, invite, pairing or portal
	Token  string           `json:"token"`
	Reason adminkeys.Reason `json:"reason,omitempty"` // empty if it is accepted
}

func config(now func() time.Time, sink audit.Sink, mail mailbox, pepper string, old ...adminkeys.Secret) adminkeys.Config {
	return adminkeys.Config{
		Permissions: []string{"reports:read", "reports:write"}, Pepper: adminkeys.Secret(pepper), OldPeppers: old,
		BcryptAdminKeys: true, BcryptCost: 4, Now: now, MaintenanceInterval: -1, StoreTimeout: time.Minute,
		Plans: plans, PublicURL: publicURL, Mail: adminkeys.MailConfig{Mailer: mail},
		Audit: adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{{Name: "archive", Sink: sink, FromStart: true}}},
	}
}

// must returns a result, and ends the test binary on an error in set-up.
func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func waitFor(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

// askQuestions reads every kind of record, and returns the answers as decoded JSON.
func askQuestions(t *testing.T, kw *adminkeystest.Fixture) (answers map[string]any) {
	t.Helper()
	ctx, host := t.Context(), kw.Host
	users := must(kw.Users.List(ctx, host, adminkeys.PrincipalQuery{Email: customerEmail})).Data
	reports := must(kw.Reports.List(ctx, host, adminkeys.ReportQuery{})).Data
	if len(users) != 1 || len(reports) != 1 {
		t.Fatalf("there are %d customers and %d reports, want one of each", len(users), len(reports))
	}
	check(t, json.Unmarshal(must(json.Marshal(map[string]any{
		"tenants": must(kw.Tenants.List(ctx, host, adminkeys.TenantQuery{})).Data,
		"role":    must(kw.Roles.Get(ctx, host, customerTenant, customRole)),
		"user":    users[0],
		"usage":   must(kw.Principals.Usage(ctx, host, users[0].ID, adminkeys.Period{})),
		"keys":    must(kw.Keys.List(ctx, host, adminkeys.KeyQuery{PrincipalID: users[0].ID, IncludeRevoked: true, IncludeExpired: true})).Data,
		"admins":  must(kw.Admins.List(ctx, host, adminkeys.PrincipalQuery{})).Data,
		"agents":  must(kw.Agents.List(ctx, host, adminkeys.AgentQuery{})).Data,
		"tokens":  must(kw.Tokens.List(ctx, host, adminkeys.TokenQuery{})).Data,
		"invites": must(kw.Invites.List(ctx, host, adminkeys.TokenQuery{})).Data,
		"devices": must(kw.Devices.List(ctx, host, adminkeys.DeviceQuery{})).Data,
		"jobs":    must(kw.Jobs.List(ctx, host, adminkeys.JobQuery{})).Data,
		"report":  must(kw.Reports.Get(ctx, host, reports[0].ID)),
		"peppers": must(kw.System.Peppers(ctx, host)),
	})), &answers))
	return answers
}

const (
	customerTenant = "acme"
	customerEmail  = "billing@example.com"
	customRole     = "analyst"
)

func logIn(t *testing.T, kw *adminkeystest.Fixture, seed string) (adminkeys.IssuedKey, error) {
	private := ed25519.NewKeyFromSeed(must(hex.DecodeString(seed)))
	challenge := must(kw.Devices.Challenge(t.Context(), adminkeys.Caller{})).Challenge
	return kw.Devices.Login(t.Context(), adminkeys.Caller{}, adminkeys.DeviceLogin{
		PublicKey: hex.EncodeToString(private[ed25519.SeedSize:]), Challenge: challenge,
		Signature: hex.EncodeToString(ed25519.Sign(private, []byte(challenge))),
	})
}

func newDevice() (seed, publicKey string) {
	public, private, _ := ed25519.GenerateKey(nil)
	return hex.EncodeToString(private.Seed()), hex.EncodeToString(public)
}
