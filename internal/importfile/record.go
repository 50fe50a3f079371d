package importfile

import (
	"cmp"
	"encoding/json"
	"errors"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/keyward/keyward/adminkeys"
)

// A record holds the trimmed cells of a row, by column.
type record struct {
	line   int
	cells  [columnCount]string
	states []state
	// hashOmitsPrefix is set by a source whose hash covers only what follows the prefix.
	hashOmitsPrefix bool
}

// A state is a cell that says whether a key is revoked.
type state struct {
	column        column
	heading, cell string
}

// key parses the cells. The service checks what they mean, such as whether a scope exists.
func (r *record) key(order DateOrder) (adminkeys.ImportedKey, error) {
	cells := &r.cells
	key := adminkeys.ImportedKey{
		Line: r.line, Owner: plainSpaces.Replace(cells[ownerColumn]), Name: plainSpaces.Replace(cells[nameColumn]),
		OwnerKind: adminkeys.PrincipalKind(strings.ToLower(cells[ownerKindColumn])), TenantID: cells[tenantColumn],
		ExternalID: cells[externalIDColumn], APIKey: adminkeys.Secret(cells[keyColumn]), Hash: adminkeys.Secret(cells[hashColumn]),
		Prefix: cells[prefixColumn], Suffix: cells[suffixColumn], HashOmitsPrefix: r.hashOmitsPrefix,
		Environment: adminkeys.Environment(strings.ToLower(cells[environmentColumn])), Tier: cells[tierColumn],
	}
	date := func(cell string) (*time.Time, error) { return parseMoment(cell, order) }
	err := cmp.Or(
		r.checkIdentifiers(),
		parse(r, scopesColumn, &key.Scopes, parseScopes),
		parse(r, expiresColumn, &key.ExpiresAt, date),
		parse(r, createdColumn, &key.CreatedAt, unlessZero(date)),
		parse(r, lastUsedColumn, &key.LastUsedAt, unlessZero(date)),
		parse(r, networksColumn, &key.AllowedCIDRs, parseList),
		parse(r, resourcesColumn, &key.Resources, parseResources),
		parse(r, metadataColumn, &key.Metadata, parseMetadata),
		r.parseCredits(&key),
		r.parseStates(&key, unlessZero(date)),
	)
	return key, err
}

// parse reads the cell of one column into a field.
func parse[T any](r *record, c column, into *T, read func(cell string) (T, error)) (err error) {
	if *into, err = read(r.cells[c]); err != nil {
		return c.fault(r.line, err.Error())
	}
	return nil
}

// unlessZero takes 0 for "it has not happened", as tables of Unix times do. An
// expiry of 0 is not read so, since it could also mean "long ago".
func unlessZero(date func(string) (*time.Time, error)) func(string) (*time.Time, error) {
	return func(cell string) (*time.Time, error) {
		if cell == "0" {
			return nil, nil
		}
		return date(cell)
	}
}

func (r *record) checkIdentifiers() error {
	switch key, hash := r.cells[keyColumn], r.cells[hashColumn]; {
	case r.cells[ownerColumn]+r.cells[externalIDColumn] == "":
		return ownerColumn.fault(r.line, "is missing; every key needs an owner")
	case key == "" && hash == "":
		return keyColumn.fault(r.line, "is missing; give a key or a hash")
	case key != "" && hash != "":
		return keyColumn.fault(r.line, "give a key or a hash, not both")
	case roundedNumber.MatchString(key):
		return keyColumn.fault(r.line, errMangled.Error())
	}
	return r.checkIntact(ownerColumn, externalIDColumn, keyColumn, hashColumn, prefixColumn, suffixColumn, tenantColumn)
}

var (
	// What a spreadsheet leaves of text that it took for a number or a formula.
	// An exponent needs a sign or a decimal mark, since "12e34" is also hex.
	mangled = regexp.MustCompile(`^(?:-?\d(?:[.,]\d+[Ee][+-]?|[Ee][+-])\d{1,3}|#+|#[A-Z/0]+[?!]|#N/A|Err:\d+)$`)
	// Spreadsheets keep 15 digits of a number and write zeros for the rest.
	roundedNumber = regexp.MustCompile(`^\d{15}0{4,}$`)

	errMangled = errors.New("a spreadsheet has turned this value into a number or a formula error; export it again with the column formatted as text")
)

// checkIntact refuses an identifier or secret that is no longer what was issued.
func (r *record) checkIntact(columns ...column) error {
	for _, c := range columns {
		if mangled.MatchString(r.cells[c]) {
			return c.fault(r.line, errMangled.Error())
		}
		if strings.ContainsFunc(r.cells[c], func(r rune) bool { return unicode.IsControl(r) || r == unicode.ReplacementChar }) {
			return c.fault(r.line, "contains a line break, a control character or a damaged character")
		}
	}
	return nil
}

func parseMetadata(cell string) (json.RawMessage, error) {
	if cell == "" || cell == "[]" { // PHP writes an empty map as []
		return nil, nil
	}
	if cell[0] != '{' || !json.Valid([]byte(cell)) {
		return nil, errors.New(`is not a JSON object, such as {"plan":"pro"}`)
	}
	return json.RawMessage(cell), nil
}

func (r *record) parseCredits(key *adminkeys.ImportedKey) error {
	interval := strings.ToLower(r.cells[refillIntervalColumn])
	refills := r.cells[refillAmountColumn] != "" || interval != ""
	if r.cells[creditsColumn] == "" {
		if refills {
			return creditsColumn.fault(r.line, "is empty, but the row has a refill; write the key's present balance")
		}
		return nil
	}
	key.Credits = new(adminkeys.Credits)
	if err := parse(r, creditsColumn, &key.Credits.Balance, parseCount); err != nil || !refills {
		return err
	}
	key.Credits.Refill = &adminkeys.Refill{Interval: adminkeys.RefillInterval(interval)}
	return parse(r, refillAmountColumn, &key.Credits.Refill.Amount, parseCount)
}

// parseCount refuses separators, since 1,000 and 1.000 are each one in some
// countries. It takes 1000.0, as a column of decimals prints a whole number.
func parseCount(cell string) (int64, error) {
	n, err := strconv.ParseInt(strings.TrimSuffix(strings.TrimSuffix(cell, ".00"), ".0"), 10, 64)
	if err != nil || n < 0 {
		return 0, errors.New("is not a whole number of 0 or more, in digits alone")
	}
	return n, nil
}

// parseStates revokes the key if any one of its states says so.
func (r *record) parseStates(key *adminkeys.ImportedKey, date func(string) (*time.Time, error)) error {
	for _, s := range r.states {
		var revoked bool
		var err error
		if s.column == revokedAtColumn {
			var at *time.Time
			at, err = date(s.cell)
			revoked, key.RevokedAt = at != nil, cmp.Or(key.RevokedAt, at)
		} else {
			revoked, err = s.revoked()
		}
		if err != nil {
			return &Error{Line: r.line, Field: s.heading, Cause: err.Error()}
		}
		key.Revoked = key.Revoked || revoked
	}
	return nil
}

func (s state) revoked() (bool, error) {
	word := strings.ToLower(s.cell)
	switch {
	case word == "" && s.column == revokedColumn:
		return false, nil
	case word == "":
		return false, errors.New("is empty, so it does not say whether the key works; fill it in")
	case s.column == statusColumn:
		switch word {
		case "active", "enabled", "valid":
			return false, nil
		case "revoked", "disabled", "inactive", "deleted", "blocked", "suspended", "expired":
			return true, nil
		}
		return false, errors.New("is not a status that is known here; write active or revoked")
	}
	switch word {
	case "true", "t", "yes", "y", "1":
		return s.column == revokedColumn, nil
	case "false", "f", "no", "n", "0":
		return s.column == activeColumn, nil
	}
	return false, errors.New("is neither true nor false")
}
