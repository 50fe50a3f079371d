package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/wire"
)

// smallImport is the most keys that are imported in a single transaction. More are staged.
const smallImport = 200

// An ImportedKey is a key from another system. It has either APIKey or Hash.
type ImportedKey struct {
	// Line is where the key stands in its file, for errors. The default is its position.
	Line int `json:"-"`
	// Owner is a principal's email, name or id. One that is unknown is made,
	// and granted the scopes of its keys that are not revoked.
	Owner string `json:"owner,omitempty"`
	// ExternalID finds the owner by the host's own id. Owner is then optional, and only
	// supplies the email or name of a new user.
	ExternalID string `json:"external_id,omitempty"`
	// OwnerKind, if given, is the only kind of principal that Owner can be. An unknown owner is a user by default.
	OwnerKind PrincipalKind `json:"owner_kind,omitempty"`
	TenantID  string        `json:"tenant_id,omitempty"`
	Name      string        `json:"name,omitempty"`
	Scopes    []string      `json:"scopes"`
	ExpiresAt *time.Time    `json:"expires_at,omitempty"`
	APIKey    Secret        `json:"key,omitempty"`
	// Hash is the key's SHA-256 in hex or base64, its bcrypt hash, or a hash in
	// Django's notation that starts with sha512$$, pbkdf2_sha256$ or pbkdf2_sha1$.
	Hash Secret `json:"hash,omitempty"`
	// Prefix is the start of the key, and Suffix its end. Any hash but SHA-256
	// is found by one of them, which must be long enough to tell keys apart.
	Prefix string `json:"prefix,omitempty"`
	Suffix string `json:"suffix,omitempty"`
	// HashOmitsPrefix says that Hash is the SHA-256 of what follows Prefix, as in
	// Laravel Sanctum. Prefix must then end with the key's first "|". The key
	// works with or without it.
	HashOmitsPrefix bool `json:"hash_omits_prefix,omitempty"`

	// Revoked or RevokedAt imports the key as revoked, so that it can never work.
	Revoked    bool       `json:"revoked,omitempty"`
	RevokedAt  *time.Time `json:"revoked_at,omitempty"`
	CreatedAt  *time.Time `json:"created_at,omitempty"`
	LastUsedAt *time.Time `json:"last_used_at,omitempty"`

	// These are as in [NewKey].
	Environment  Environment     `json:"environment,omitempty"`
	Tier         string          `json:"tier,omitempty"`
	AllowedCIDRs []string        `json:"allowed_cidrs,omitempty"`
	Resources    []string        `json:"resources,omitzero"`
	Metadata     json.RawMessage `json:"metadata,omitempty"`
	Credits      *Credits        `json:"credits,omitempty"`
}

// An Import is the input of [Keys.Import].
type Import struct {
	Keys []ImportedKey `json:"keys"`
	// TenantID is for the keys that name none. The default is the caller's.
	TenantID string `json:"tenant_id,omitempty"`
	// DryRun checks everything and stores nothing.
	DryRun bool `json:"dry_run,omitempty"`
	// Progress, if set, is called between the steps of a long import, on the caller's goroutine.
	Progress func(ImportProgress) `json:"-"`
}

// ImportProgress says how far an import has got. Every key is checked before any is stored.
type ImportProgress struct {
	Total   int `json:"total"`
	Checked int `json:"checked"`
	// Stored keys do not work, and are not seen, until the import ends.
	Stored int `json:"stored"`
	// Waiting says that another import has to end first.
	Waiting bool `json:"waiting"`
}

// An ImportResult says what an import did, or would do.
type ImportResult struct {
	Imported int `json:"imported"`
	// Revoked is how many of the imported keys came in revoked.
	Revoked       int  `json:"revoked,omitempty"`
	UsersCreated  int  `json:"users_created"`
	AgentsCreated int  `json:"agents_created,omitempty"`
	DryRun        bool `json:"dry_run"`
	// Warnings names up to 100 keys that may not do what their rows mean.
	Warnings []string `json:"warnings"`
}

// Import stores keys from another system, all of them or none. They are never
// admin keys. A hash of another kind becomes Keyward's own when its key is first used.
//
// An import of more than 200 keys is written in short steps, behind other work,
// and appears all at once at its end. It fails with [ErrConflict] if a change
// made meanwhile has overtaken it, such as the deletion of an owner.
//
// A key must be unique across tenants, so an import tells whether one exists.
// For anyone but a platform admin, each row therefore counts as a request
// against the caller's rate limits, as a guess would. It needs key:import.
func (g Keys) Import(ctx context.Context, c Caller, in Import) (ImportResult, error) {
	c.exchange = nil // the body is full of keys that the redactor cannot spot
	actor, err := g.s.authorizeOnly(ctx, c, gate.KeysImport)
	if err != nil {
		return ImportResult{}, err
	}
	o := g.s.newOp(c, gate.KeysImport)
	if len(in.Keys) == 0 {
		return ImportResult{}, g.s.conclude(ctx, o, invalid("keys", "there are none to import"))
	}
	if !actor.Platform() {
		if err := g.s.charge(ctx, &c, &Policy{Cost: int64(len(in.Keys)), Charge: ChargeRate}); err != nil {
			err.Message += ": each imported key counts as a request, so send fewer at a time"
			return ImportResult{}, g.s.conclude(ctx, o, err)
		}
		o.caller = c
	}

	var result ImportResult
	if len(in.Keys) > smallImport || in.DryRun {
		steps := importSteps{op: o, in: in}
		result, err = steps.run(ctx)
		err = g.s.conclude(ctx, o, err)
	} else {
		result, err = run(ctx, g.s, c, gate.KeysImport, func(o *op) (ImportResult, error) { return o.importAtOnce(in) })
	}
	if err != nil {
		return ImportResult{}, err
	}
	return result, nil
}

func (o *op) importAtOnce(in Import) (ImportResult, error) {
	im := newImporter(o, in, wire.NewID)
	for !im.done() {
		if err := im.plan(smallImport); err != nil {
			return ImportResult{}, err
		}
	}
	// Only now, so that counting an owner's keys does not find the new ones too.
	planned := im.take()
	if err := im.indexExternalIDs(planned.Principals); err != nil {
		return ImportResult{}, err
	}
	if err := cmp.Or(planned.Put(o.Ctx, o.Tx), verifier.NotePrefixes(o.Txn, planned.Keys)); err != nil {
		return ImportResult{}, err
	}
	return im.result, im.announce()
}

func atLine(line int, err error) error {
	if e, ok := errors.AsType[*Error](err); ok {
		e.Message = fmt.Sprintf("line %d: %s", line, e.Message)
	}
	return err
}
