package importfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

type column int

const (
	unknownColumn column = iota
	ownerColumn
	nameColumn
	scopesColumn
	expiresColumn
	keyColumn
	hashColumn
	prefixColumn
	tenantColumn
	columnCount
)

var columnNames = [columnCount]string{
	ownerColumn: "owner", nameColumn: "name", scopesColumn: "scopes", expiresColumn: "expires_at",
	keyColumn: "key", hashColumn: "hash", prefixColumn: "prefix", tenantColumn: "tenant_id",
}

var columnsBySpelling = map[string]column{
	"owner": ownerColumn,
	"name":  nameColumn, "keyname": nameColumn,
	"scopes": scopesColumn, "scope": scopesColumn,
	"expiresat": expiresColumn, "expires": expiresColumn, "expiry": expiresColumn,
	"key": keyColumn, "apikey": keyColumn,
	"hash": hashColumn, "keyhash": hashColumn,
	"prefix": prefixColumn, "keyprefix": prefixColumn,
	"tenantid": tenantColumn, "tenant": tenantColumn,
}

// columnNamed ignores case, and whatever stands between the words of a heading.
func columnNamed(heading string) column {
	return columnsBySpelling[strings.Map(func(r rune) rune {
		if isPadding(r) || strings.ContainsRune("_-.", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, heading)]
}

// fault returns an error about c on the given line.
func (c column) fault(line int, cause string) *Error {
	return &Error{Line: line, Field: columnNames[c], Cause: cause}
}

// readsAsWords matches up to three short words, which a key is not.
var readsAsWords = regexp.MustCompile(`^(?:\pL\p{Ll}{0,11}|\p{Lu}{1,12})(?:[ _-](?:\pL\p{Ll}{0,11}|\p{Lu}{1,12})|\p{Lu}\p{Ll}{1,11}|I[Dd]){0,2}[ _]?\d?$`)

// unknownColumnError names a column by its heading, or by its position, counted
// from 1, if the heading might be a key.
func unknownColumnError(line int, heading string, position int) *Error {
	const longestHeading = 24
	field := heading
	if len(heading) > longestHeading || !readsAsWords.MatchString(heading) {
		field = fmt.Sprintf("column %d", position)
	}
	return &Error{Line: line, Field: field, Cause: "this unknown column holds data that would be lost; remove it, or rename it to one of " +
		strings.Join(columnNames[ownerColumn:], ", ")}
}

// A record holds the trimmed cells of a row, whichever format they came from.
type record [columnCount]string

func (r *record) row(line int, opts Options) (Row, error) {
	switch {
	case r[ownerColumn] == "":
		return Row{}, ownerColumn.fault(line, "is missing; every key needs an owner")
	case r[keyColumn] == "" && r[hashColumn] == "":
		return Row{}, keyColumn.fault(line, "is missing; give a key or a hash")
	case r[keyColumn] != "" && r[hashColumn] != "":
		return Row{}, keyColumn.fault(line, "give a key or a hash, not both")
	}
	for _, c := range []column{ownerColumn, keyColumn, hashColumn, prefixColumn, tenantColumn} {
		if err := checkIntact(r[c]); err != nil {
			return Row{}, c.fault(line, err.Error())
		}
	}
	if roundedNumber.MatchString(r[keyColumn]) {
		return Row{}, keyColumn.fault(line, errMangled.Error())
	}
	scopes, err := parseScopes(r[scopesColumn])
	if err != nil {
		return Row{}, scopesColumn.fault(line, err.Error())
	}
	expiresAt, err := parseExpiry(r[expiresColumn], opts.DateOrder)
	if err != nil {
		return Row{}, expiresColumn.fault(line, err.Error())
	}
	return Row{
		Line: line, Owner: plainSpaces.Replace(r[ownerColumn]), Name: plainSpaces.Replace(r[nameColumn]),
		Scopes: scopes, ExpiresAt: expiresAt,
		Key: r[keyColumn], Hash: r[hashColumn], Prefix: r[prefixColumn], TenantID: r[tenantColumn],
	}, nil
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
func checkIntact(cell string) error {
	if mangled.MatchString(cell) {
		return errMangled
	}
	if strings.ContainsFunc(cell, func(r rune) bool { return unicode.IsControl(r) || r == unicode.ReplacementChar }) {
		return errors.New("contains a line break, a control character or a damaged character")
	}
	return nil
}

func parseScopes(cell string) ([]string, error) {
	if strings.HasPrefix(cell, "[") {
		var scopes []string
		if json.Unmarshal([]byte(cell), &scopes) != nil {
			return nil, errors.New(`is not a JSON array of strings, such as ["reports:read"]`)
		}
		for i := range scopes {
			if scopes[i] = trim(scopes[i]); scopes[i] == "" {
				return nil, fmt.Errorf("item %d of the array is empty", i+1)
			}
		}
		return scopes, nil
	}
	scopes := strings.FieldsFunc(cell, func(r rune) bool { return isPadding(r) || strings.ContainsRune(",;|", r) })
	if len(scopes) == 0 {
		return nil, errors.New("is empty, which could mean everything or nothing; write * for all that the owner holds, or [] for nothing")
	}
	return scopes, nil
}
