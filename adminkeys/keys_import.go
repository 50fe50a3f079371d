package adminkeys

import (
	"cmp"
	"context"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

const (
	minImportedKeyBytes = 8
	minPrefixBytes      = 4
	maxPrefixBytes      = 64
	// maxKeysOnPrefix bounds the bcrypt comparisons that one request can cause.
	maxKeysOnPrefix = 4
)

var bcryptHash = regexp.MustCompile(`^\$2[aby]\$\d\d\$[./A-Za-z0-9]{53}$`)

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
	Key       Secret     `json:"key,omitempty"`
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
// against the caller's rate limits, as a guess would.
func (g Keys) Import(ctx context.Context, c Caller, in Import) (ImportResult, error) {
	result := ImportResult{DryRun: in.DryRun, Warnings: []string{}}
	c.exchange = nil // the body is full of keys that the redactor cannot spot
	actor, err := g.s.authorizeOnly(ctx, c, gate.KeysImport)
	if err != nil {
		return ImportResult{}, err
	}
	if !actor.platform() {
		if err := g.s.charge(ctx, &c, &Policy{Cost: int64(len(in.Keys)), Charge: ChargeRate}); err != nil {
			err.Message += ": each imported key counts as a request, so send fewer at a time"
			return ImportResult{}, g.s.conclude(ctx, newOp(c, gate.KeysImport), err)
		}
	}
	err = do(ctx, g.s, c, gate.KeysImport, func(o *op) error {
		if len(in.Keys) == 0 {
			return invalid("keys", "there are none to import")
		}
		im := importer{op: o, result: &result, owners: map[[2]string]*importOwner{}, lookups: map[string][]claim{}}
		for i, row := range in.Keys {
			row.Line, row.TenantID = cmp.Or(row.Line, i+1), cmp.Or(row.TenantID, in.TenantID, o.actor.tenantID)
			if err := im.add(row); err != nil {
				return atLine(row.Line, err)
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
	result  *ImportResult
	keys    []store.Key
	owners  map[[2]string]*importOwner // by tenant and owner as written
	byID    []*importOwner
	lookups map[string][]claim
}

type importOwner struct {
	store.Principal
	created bool
	keys    int
	line    int
}

// A claim is a row's use of a Lookup.
type claim struct {
	line int
	hash string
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
		if err := im.setGrants(&owner.Principal, "scopes", union(owner.Grants, named), false); err != nil {
			return err
		}
	}
	if err := im.mayGiveKey(owner.Principal, key); err != nil {
		return err
	}
	if isWorking(key, im.now) {
		owner.keys++
	}
	im.keys = append(im.keys, key)
	return im.warn(row.Line, owner.Principal, key)
}

func (im *importer) setImportedExpiry(key *store.Key, row ImportedKey) error {
	if row.ExpiresAt != nil && !row.ExpiresAt.After(im.now) {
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
	held, err := im.rightsOf(owner, false)
	if err != nil || len(im.result.Warnings) == 100 {
		return err
	}
	lacking := slices.IndexFunc(key.Scopes, func(scope string) bool { return !strings.Contains(scope, everything) && !held.set.Allows(scope) })
	if !isWorking(key, im.now) {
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
	p, err := im.tx.Principals().Get(im.ctx, name)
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
		p = im.blankPrincipal(row.TenantID, store.User, name)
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

// seal gives the key its hash, and notes each Lookup that a twin could have.
func (im *importer) seal(key *store.Key, row ImportedKey) error {
	hash := strings.TrimSpace(row.Hash.Reveal())
	var d digest
	switch {
	case (row.Key == "") == (hash == ""):
		return invalid("key", "give either the key or its hash")
	case len(row.Prefix) > maxPrefixBytes:
		return invalid("prefix", "must be at most %d bytes", maxPrefixBytes)
	case row.Key != "":
		if err := checkKeyText(row.Key); err != nil {
			return invalid("key", "%v", err)
		}
		if strings.Contains(row.Name+" "+row.Owner, row.Key.Reveal()) {
			return invalid("name", "must not contain the key")
		}
		d = digestOf(row.Key)
		if err := im.s.hasher.sealSecret(key, row.Key); err != nil {
			return err
		}
	case strings.HasPrefix(hash, "$"):
		if cost, err := bcrypt.Cost([]byte(hash)); err != nil || cost > maxBcryptCost || !bcryptHash.MatchString(hash) {
			return invalid("hash", "is not a bcrypt hash of cost %d or less", maxBcryptCost)
		}
		// A prefix makes every tenant's requests that start with it pay for bcrypt.
		if err := im.needPlatform(); err != nil {
			return forbidden("only a platform admin can import bcrypt hashes")
		}
		if len(row.Prefix) < minPrefixBytes {
			return invalid("prefix", "a bcrypt hash needs the first %d bytes or more of its key", minPrefixBytes)
		}
		key.Scheme, key.Hash, key.Prefix, key.Lookup = schemeImportedBcrypt, hash, row.Prefix, prefixLookup+row.Prefix
		im.claim(key.Lookup, claim{row.Line, hash})
		return checkName("prefix", row.Prefix)
	default:
		var ok bool
		if d, ok = parseDigest(hash); !ok {
			return invalid("hash", "is neither SHA-256, in hex or base64, nor bcrypt")
		}
		key.Prefix = row.Prefix
		if err := cmp.Or(checkLine("prefix", row.Prefix), im.s.hasher.seal(key, d)); err != nil {
			return err
		}
	}
	for _, lookup := range union(im.s.hasher.hashLookups(d), []string{key.Lookup}) {
		im.claim(lookup, claim{line: row.Line})
	}
	return nil
}

func (im *importer) claim(lookup string, c claim) { im.lookups[lookup] = append(im.lookups[lookup], c) }

func parseDigest(text string) (d digest, ok bool) {
	raw, err := hex.DecodeString(text)
	if err != nil || len(raw) != len(d) {
		text = strings.NewReplacer("-", "+", "_", "/").Replace(strings.TrimRight(text, "="))
		raw, err = base64.RawStdEncoding.DecodeString(text)
	}
	copy(d[:], raw)
	return d, err == nil && len(raw) == len(d)
}

// finish checks the rows against each other and the store, and writes them.
func (im *importer) finish() error {
	if err := im.checkTwins(); err != nil {
		return err
	}
	for _, owner := range im.byID {
		if err := im.checkKeyCap(owner.Principal, owner.keys); err != nil {
			return atLine(owner.line, err)
		}
		if owner.created {
			if err := im.tx.Principals().Put(im.ctx, owner.Principal); err != nil {
				return err
			}
		}
	}
	if err := im.announceLookups(im.keys...); err != nil {
		return err
	}
	im.result.Imported = len(im.keys)
	im.describeByTenant()
	return im.tx.Keys().Put(im.ctx, im.keys...)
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
	byTenant := map[string]importDetails{}
	for _, key := range im.keys {
		d := byTenant[key.TenantID]
		byTenant[key.TenantID] = importDetails{d.Imported + 1, cmp.Or(d.FirstKeyID, key.ID), key.ID}
	}
	for i, tenantID := range slices.Sorted(maps.Keys(byTenant)) {
		if i > 0 {
			im.recordEvent()
		}
		im.about(tenantID, "", "")
		im.event.Details = mustJSON(byTenant[tenantID])
	}
}

// checkTwins refuses a key that is there already, revoked or not.
func (im *importer) checkTwins() error {
	lookups := slices.SortedFunc(maps.Keys(im.lookups), func(a, b string) int { return cmp.Compare(im.lookups[a][0].line, im.lookups[b][0].line) })
	for batch := range slices.Chunk(lookups, 1000) {
		stored, err := im.tx.Keys().List(im.ctx, store.KeyFilter{Lookups: batch}, store.Page{})
		if err != nil {
			return err
		}
		for _, key := range stored {
			im.lookups[key.Lookup] = slices.Insert(im.lookups[key.Lookup], 0, claim{hash: key.Hash})
		}
	}
	for _, lookup := range lookups {
		claims := im.lookups[lookup]
		for i, c := range claims {
			if c.line == 0 {
				continue
			}
			twin := slices.IndexFunc(claims[:i], func(earlier claim) bool { return c.hash == "" || c.hash == earlier.hash })
			switch {
			case twin >= 0 && claims[twin].line > 0:
				return atLine(c.line, conflict("this key is also on line %d", claims[twin].line))
			case twin >= 0:
				return atLine(c.line, conflict("this key is in the store already"))
			case i >= maxKeysOnPrefix:
				return atLine(c.line, invalid("prefix", "more than %d keys share it: give a longer one", maxKeysOnPrefix))
			}
		}
	}
	return nil
}
