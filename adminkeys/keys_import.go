package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	// importBatch is the rows written at a time. It bounds memory, and keeps the
	// transaction from looking idle to the database.
	importBatch = 1000
)

// An ImportedKey is a key from another system. It has either Key or Hash.
type ImportedKey struct {
	// Line is where the key stands in its file, for errors. The default is its position.
	Line int `json:"-"`
	// Owner is a principal's email, name or id. One that is unknown is made
	// as a user, and granted the scopes of its keys.
	Owner     string     `json:"owner"`
	TenantID  string     `json:"tenant_id,omitempty"`
	Name      string     `json:"name,omitempty"`
	Scopes    []string   `json:"scopes"`
	ExpiresAt *time.Time `json:"expires_at,omitempty"`
	APIKey    Secret     `json:"key,omitempty"`
	// Hash is the key's SHA-256 in hex or base64, or its bcrypt hash.
	Hash Secret `json:"hash,omitempty"`
	// Prefix is the start of the key. A bcrypt hash is found by it, so it must
	// be long enough to tell keys apart.
	Prefix string `json:"prefix,omitempty"`
}

// An Import is the input of [Keys.Import].
type Import struct {
	Keys []ImportedKey `json:"keys"`
	// TenantID is for the keys that name none. The default is the caller's.
	TenantID string `json:"tenant_id,omitempty"`
	// DryRun checks everything and stores nothing.
	DryRun bool `json:"dry_run,omitempty"`
}

// An ImportResult says what an import did, or would do.
type ImportResult struct {
	Imported     int  `json:"imported"`
	UsersCreated int  `json:"users_created"`
	DryRun       bool `json:"dry_run"`
	// Warnings names up to 100 keys that will do less than their rows say.
	Warnings []string `json:"warnings"`
}

// Import stores keys from another system, all of them or none. They are
// never admin keys. A bcrypt hash becomes a fast one when its key is first used.
//
// A key must be unique across tenants, so an import tells whether one exists.
// For anyone but a platform admin, each row therefore counts as a request
// against the caller's rate limits, as a guess would. It needs key:import.
func (g Keys) Import(ctx context.Context, c Caller, in Import) (ImportResult, error) {
	result := ImportResult{DryRun: in.DryRun, Warnings: []string{}}
	c.exchange = nil // the body is full of keys that the redactor cannot spot
	actor, err := g.s.authorizeOnly(ctx, c, gate.KeysImport)
	if err != nil {
		return ImportResult{}, err
	}
	if !actor.Platform() {
		if err := g.s.charge(ctx, &c, &Policy{Cost: int64(len(in.Keys)), Charge: ChargeRate}); err != nil {
			err.Message += ": each imported key counts as a request, so send fewer at a time"
			return ImportResult{}, g.s.conclude(ctx, g.s.newOp(c, gate.KeysImport), err)
		}
	}
	err = do(ctx, g.s, c, gate.KeysImport, func(o *op) error {
		if len(in.Keys) == 0 {
			return invalid("keys", "there are none to import")
		}
		im := importer{
			op: o, result: &result, owners: map[[2]string]*importOwner{}, claims: map[string][]claim{}, byTenant: map[string]importDetails{},
		}
		for i, row := range in.Keys {
			row.Line, row.TenantID = cmp.Or(row.Line, i+1), cmp.Or(row.TenantID, in.TenantID, o.actor.TenantID)
			if err := im.add(row); err != nil {
				return atLine(row.Line, err)
			}
			if len(im.batch) == importBatch || i == len(in.Keys)-1 {
				if err := im.writeBatch(); err != nil {
					return err
				}
			}
		}
		if err := im.finish(); err != nil || !in.DryRun {
			return err
		}
		return errRolledBack
	})
	if err != nil {
		return ImportResult{}, err
	}
	return result, nil
}

func atLine(line int, err error) error {
	if e, ok := errors.AsType[*Error](err); ok {
		e.Message = fmt.Sprintf("line %d: %s", line, e.Message)
	}
	return err
}

type importer struct {
	*op
	result   *ImportResult
	owners   map[[2]string]*importOwner // by tenant and owner as written
	byID     []*importOwner
	byTenant map[string]importDetails
	claims   map[string][]claim // by Lookup

	// batch is the keys yet to be written, and claimed their claims.
	batch   []store.Key
	claimed []lookupClaim
}

type importOwner struct {
	store.Principal
	created bool
	gained  bool // a working key
	line    int
}

func (im *importer) add(row ImportedKey) (err error) {
	owner, err := im.owner(row)
	if err != nil {
		return err
	}
	key := im.blankKey(owner.Principal, store.APIKey, cmp.Or(row.Name, "imported"))
	if row.Scopes == nil {
		return invalid("scopes", "is required")
	}
	if key.Scopes, err = im.s.catalog.patterns("scopes", row.Scopes); err != nil {
		return err
	}
	if err := cmp.Or(checkName("name", key.Name), im.setImportedExpiry(&key, row), im.seal(&key, row)); err != nil {
		return err
	}
	if owner.created {
		named := slices.DeleteFunc(slices.Clone(key.Scopes), func(scope string) bool { return checkWildcards("", []string{scope}, false) != nil })
		if err := im.setGrants(&owner.Principal, "scopes", collect.Union(owner.Grants, named), false); err != nil {
			return err
		}
	}
	if err := im.mayGiveKey(owner.Principal, key); err != nil {
		return err
	}
	owner.gained = owner.gained || access.IsWorking(key, im.Now)
	im.batch = append(im.batch, key)
	return im.warn(row.Line, owner.Principal, key)
}

func (im *importer) setImportedExpiry(key *store.Key, row ImportedKey) error {
	if row.ExpiresAt != nil && !row.ExpiresAt.After(im.Now) {
		key.ExpiresAt = row.ExpiresAt.UTC().Truncate(time.Microsecond)
		if key.ExpiresAt.Unix() <= 0 { // often a stand-in for "never"
			return invalid("expires_at", "is before 1970: leave it empty for a key that never expires")
		}
		return nil
	}
	at, err := im.askedExpiry(row.ExpiresAt, nil)
	if err == nil && at.IsZero() {
		at, err = im.defaultExpiry(key.TenantID)
	}
	return cmp.Or(err, im.setExpiry(key, at))
}

func (im *importer) warn(line int, owner store.Principal, key store.Key) error {
	held, err := im.RightsOf(owner, false)
	if err != nil || len(im.result.Warnings) == 100 {
		return err
	}
	lacking := slices.IndexFunc(key.Scopes, func(scope string) bool { return !strings.Contains(scope, everything) && !held.Set.Allows(scope) })
	if !access.IsWorking(key, im.Now) {
		im.result.Warnings = append(im.result.Warnings, fmt.Sprintf("line %d: the key has expired", line))
	} else if lacking >= 0 {
		im.result.Warnings = append(im.result.Warnings, fmt.Sprintf("line %d: the owner does not hold %s", line, key.Scopes[lacking]))
	}
	return nil
}

// owner finds or makes the principal that a row names.
func (im *importer) owner(row ImportedKey) (*importOwner, error) {
	name := strings.TrimSpace(row.Owner)
	filter := store.PrincipalFilter{TenantID: row.TenantID, Name: name}
	if email := normalEmail(name); checkEmail(email) == nil {
		name, filter = email, store.PrincipalFilter{TenantID: row.TenantID, Email: email}
	}
	if owner := im.owners[[2]string{row.TenantID, name}]; owner != nil {
		return owner, nil
	}
	_, err := im.tenantFor(row.TenantID)
	if err = cmp.Or(err, checkName("owner", name)); err != nil {
		return nil, err
	}
	p, err := im.Tx.Principals().Get(im.Ctx, name)
	found := err == nil && p.TenantID == row.TenantID
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	if !found {
		if p, found, err = im.onePrincipal("owner", filter); err != nil {
			return nil, err
		}
	}
	if found {
		err = im.mayChange(p)
	} else {
		p = im.blankPrincipal(row.TenantID, store.UserPrincipal, name)
		p.Email = filter.Email
		p, err = im.createOwner(p)
		im.result.UsersCreated++
	}
	// One principal can be named in several ways.
	owner := im.owners[[2]string{"", p.ID}]
	if owner == nil {
		owner = &importOwner{Principal: p, created: !found, line: row.Line}
		im.byID = append(im.byID, owner)
	}
	im.owners[[2]string{"", p.ID}], im.owners[[2]string{row.TenantID, name}] = owner, owner
	return owner, err
}

func (im *importer) writeBatch() error {
	if err := im.checkTwins(); err != nil {
		return err
	}
	if err := im.AnnounceFormats(im.batch...); err != nil {
		return err
	}
	for _, key := range im.batch {
		d := im.byTenant[key.TenantID]
		im.byTenant[key.TenantID] = importDetails{d.Imported + 1, cmp.Or(d.FirstKeyID, key.ID), key.ID}
	}
	im.result.Imported += len(im.batch)
	err := im.Tx.Keys().Put(im.Ctx, im.batch...)
	im.batch, im.claimed = nil, nil
	return err
}

// finish checks and writes the owners, now that all their keys are known.
func (im *importer) finish() error {
	for _, owner := range im.byID {
		if owner.gained {
			if err := im.checkKeyCap(owner.Principal, 0); err != nil {
				return atLine(owner.line, err)
			}
		}
		if owner.created {
			if err := im.Tx.Principals().Put(im.Ctx, owner.Principal); err != nil {
				return err
			}
		}
	}
	im.describeByTenant()
	return nil
}

// importDetails is what an event says of an import. The ids between the two
// are the import's own, as they were made in one transaction.
type importDetails struct {
	Imported   int    `json:"imported"`
	FirstKeyID string `json:"first_key_id"`
	LastKeyID  string `json:"last_key_id"`
}

// describeByTenant leaves an event in each tenant that got keys.
func (im *importer) describeByTenant() {
	for i, tenantID := range slices.Sorted(maps.Keys(im.byTenant)) {
		if i > 0 {
			im.recordEvent()
		}
		im.about(tenantID, "", "")
		im.event.Details = wire.JSON(im.byTenant[tenantID])
	}
}
