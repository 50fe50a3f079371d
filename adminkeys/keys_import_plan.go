package adminkeys

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const maxImportWarnings = 100

// An importer checks the rows of an import and turns them into records. It only
// reads the store, and each of its steps may be in another transaction.
type importer struct {
	*op
	in     Import
	newID  func() string
	result ImportResult
	warned map[string]bool

	// The rows are planned first and then the owners, whose grants depend on all their keys.
	ownersPlanned int
	planned       staging.Records

	owners  importOwners
	tenants map[string]*importTenant
	twins   twinCheck
	formats keyhash.Formats
	// oldestFormat is the format of records that a node must know to verify the keys.
	oldestFormat int
	// confined says that some key is confined.
	confined bool
}

// An importTenant is what an import adds to one tenant. Its JSON is the details
// of the tenant's event. An import's ids are consecutive, so the first and the
// last of them stand for all.
type importTenant struct {
	Imported     int    `json:"imported"`
	FirstKeyID   string `json:"first_key_id"`
	LastKeyID    string `json:"last_key_id"`
	Owners       int    `json:"owners_created,omitempty"`
	FirstOwnerID string `json:"first_owner_id,omitempty"`
	LastOwnerID  string `json:"last_owner_id,omitempty"`

	// lastToExpire is the working key that lives longest, without its secret, and line is its row's.
	lastToExpire *store.Key
	line         int
}

func newImporter(o *op, in Import, newID func() string) *importer {
	return &importer{
		op: o, in: in, newID: newID, result: ImportResult{DryRun: in.DryRun, Warnings: []string{}}, warned: map[string]bool{},
		owners:  importOwners{byName: map[ownerName]*importOwner{}, byID: map[string]*importOwner{}},
		tenants: map[string]*importTenant{}, twins: twinCheck{claims: map[string][]claim{}},
	}
}

func (im *importer) done() bool {
	return im.result.Imported == len(im.in.Keys) && im.ownersPlanned == len(im.owners.all)
}

// plan checks up to n more rows, or else owners, and adds their records to those that take returns.
func (im *importer) plan(n int) error {
	rows := im.in.Keys[im.result.Imported:]
	if len(rows) == 0 {
		return im.planOwners(n)
	}
	for _, row := range rows[:min(n, len(rows))] {
		im.result.Imported++
		row.Line, row.TenantID = cmp.Or(row.Line, im.result.Imported), cmp.Or(row.TenantID, im.in.TenantID, im.actor.TenantID)
		if err := im.planKey(row); err != nil {
			return atLine(row.Line, err)
		}
	}
	return im.twins.check(im.Txn)
}

func (im *importer) take() (planned staging.Records) {
	planned, im.planned = im.planned, staging.Records{}
	return planned
}

func (im *importer) planKey(row ImportedKey) error {
	owner, err := im.owner(row)
	if err != nil {
		return err
	}
	key, err := im.draftImportedKey(owner.Principal, row)
	if err != nil {
		return err
	}
	if err := im.giveKey(owner, key); err != nil {
		return err
	}
	im.tenants[key.TenantID].add(key, row.Line, im.Now)
	if err := cmp.Or(im.seal(&key, row), im.planActivity(&key, row)); err != nil {
		return err
	}
	im.formats.Add(key)
	im.confined = im.confined || key.Resources != nil
	im.oldestFormat = max(im.oldestFormat, keyhash.OldestFormat(key))
	im.planned.Keys = append(im.planned.Keys, key)
	if !key.RevokedAt.IsZero() {
		im.result.Revoked++
		return nil
	}
	return im.warnOfKey(row.Line, owner, key)
}

func (t *importTenant) add(key store.Key, line int, now time.Time) {
	t.Imported, t.FirstKeyID, t.LastKeyID = t.Imported+1, cmp.Or(t.FirstKeyID, key.ID), key.ID
	if access.IsWorking(key, now) && (t.lastToExpire == nil || !earliest(key.ExpiresAt, t.lastToExpire.ExpiresAt).Equal(key.ExpiresAt)) {
		t.lastToExpire, t.line = &store.Key{TenantID: key.TenantID, ExpiresAt: key.ExpiresAt}, line
	}
}

// draftImportedKey checks a row and turns it into a key that has no hash yet.
func (im *importer) draftImportedKey(owner store.Principal, row ImportedKey) (key store.Key, err error) {
	key = im.blankKey(owner, store.APIKey, cmp.Or(row.Name, "imported"))
	key.ID = im.newID()
	key.LineageID, key.CreatedAt = key.ID, im.notAfterNow(row.CreatedAt)
	if row.Revoked || row.RevokedAt != nil {
		key.RevokedAt, key.RevokedReason = im.notAfterNow(row.RevokedAt), "revoked before it was imported"
	}
	if row.Scopes == nil {
		return key, invalid("scopes", "is required")
	}
	if key.Scopes, err = im.s.catalog.patterns("scopes", row.Scopes); err != nil {
		return key, err
	}
	if key.AllowedCIDRs, err = parseCIDRs(row.AllowedCIDRs); err != nil {
		return key, err
	}
	if err := askResources(&key, row.Resources); err != nil {
		return key, err
	}
	if err := im.mayGiveResources(key.Resources); err != nil {
		return key, err
	}
	key.Fence = fenceIf(key.Resources != nil)
	if key.Metadata, err = compactObject("metadata", row.Metadata); err != nil {
		return key, err
	}
	if key.Environment = cmp.Or(string(row.Environment), key.Environment); !im.s.accepts(key) {
		err = invalid("environment", "this service accepts %s keys only", im.s.cfg.Environment)
	}
	return key, cmp.Or(
		checkName("name", key.Name), checkOneOf("environment", row.Environment, "", EnvLive, EnvTest), err,
		im.setTier(&key, row.Tier), im.setImportedExpiry(&key, row.ExpiresAt),
	)
}

// notAfterNow returns a time of the past as records hold it, and now for any other, or for none.
func (im *importer) notAfterNow(at *time.Time) time.Time {
	if at == nil || at.After(im.Now) || at.Unix() <= 0 {
		return im.Now
	}
	return at.UTC().Truncate(time.Microsecond)
}

func (im *importer) setImportedExpiry(key *store.Key, asked *time.Time) error {
	if asked != nil && asked.Year() >= 9999 { // how many tables say "never"
		asked = nil
	}
	switch revoked := !key.RevokedAt.IsZero(); {
	case asked != nil && asked.Unix() <= 0: // which might mean "never", or "long ago"
		return invalid("expires_at", "is before 1970: leave it empty for a key that never expires")
	case asked != nil && (revoked || !asked.After(im.Now)):
		key.ExpiresAt = asked.UTC().Truncate(time.Microsecond)
		return nil
	case revoked:
		return nil
	}
	at, err := im.askedExpiry(asked, nil)
	if err == nil && at.IsZero() {
		at, err = im.defaultExpiry(key.TenantID)
	}
	return cmp.Or(err, im.setExpiry(key, at))
}

// planActivity adds the records that change as the key is used.
func (im *importer) planActivity(key *store.Key, row ImportedKey) error {
	if row.LastUsedAt != nil {
		im.planned.Usage = append(im.planned.Usage, store.KeyUsage{ID: key.ID, LastUsedAt: im.notAfterNow(row.LastUsedAt)})
	}
	if row.Credits == nil {
		return nil
	}
	balance, err := newBalance(wire.NewID(), *row.Credits, im.Now)
	key.BalanceID, im.planned.Balances = balance.ID, append(im.planned.Balances, balance)
	return err
}

// checkKeyIsNotShown refuses a row that would store its key in the clear.
func checkKeyIsNotShown(row ImportedKey) error {
	if strings.Contains(row.Name+" "+row.Owner+" "+row.ExternalID, row.APIKey.Reveal()) {
		return invalid("name", "must not contain the key")
	}
	if bytes.Contains(row.Metadata, []byte(row.APIKey)) {
		return invalid("metadata", "must not contain the key")
	}
	return nil
}

func (im *importer) warnOfKey(line int, owner *importOwner, key store.Key) error {
	if owner.created && slices.Contains(key.Scopes, everything) {
		im.warnOnce(line, "* is all that the owner holds, and a new owner holds only its role and the permissions that its other keys name")
	}
	if owner.created && owner.Kind == store.UserPrincipal && slices.Contains(key.Scopes, "agent:heartbeat") {
		im.warnOnce(line, "the new owner is a user, which cannot act as an agent: to make an agent, give the row an owner_kind of agent")
	}
	if len(im.result.Warnings) >= maxImportWarnings {
		return nil
	}
	held, err := im.RightsOf(owner.Principal, false)
	if err != nil {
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

// warnOnce is for a mistake that is likely to be on every row. Its warning goes first, so that no others crowd it out.
func (im *importer) warnOnce(line int, text string) {
	if !im.warned[text] {
		im.warned[text] = true
		warnings := slices.Insert(im.result.Warnings, 0, fmt.Sprintf("line %d, and any like it: %s", line, text))
		im.result.Warnings = warnings[:min(len(warnings), maxImportWarnings)]
	}
}

// announce tells the other nodes and the audit log of the import. It belongs in
// the transaction in which the import appears.
func (im *importer) announce() error {
	// An event for each of many new owners would make that transaction long. The import's own event then has to do.
	if im.result.UsersCreated+im.result.AgentsCreated <= smallImport {
		for _, owner := range im.owners.created {
			spec := gate.UsersCreate
			if owner.Kind == store.AgentPrincipal {
				spec = gate.AgentsCreate
			}
			im.alsoRecord(spec, owner.TenantID, owner.ID, owner.Name)
		}
	}
	for i, tenantID := range slices.Sorted(maps.Keys(im.tenants)) {
		if i > 0 { // the gate records the last
			im.recordEvent()
		}
		im.about(tenantID, "", "")
		im.event.Details = wire.JSON(im.tenants[tenantID])
	}
	if im.confined {
		if err := im.requireKeyBounds(); err != nil {
			return err
		}
	}
	if im.oldestFormat > 1 {
		if err := im.RequireFormat(im.oldestFormat); err != nil {
			return err
		}
	}
	return im.Announce(im.formats)
}
