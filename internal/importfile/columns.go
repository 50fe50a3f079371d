package importfile

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// A column is what the cells under a heading mean.
type column int

const (
	unknownColumn column = iota

	// Any file may have these.
	ownerColumn
	externalIDColumn
	ownerKindColumn
	nameColumn
	scopesColumn
	expiresColumn
	keyColumn
	hashColumn
	prefixColumn
	suffixColumn
	tenantColumn
	createdColumn
	lastUsedColumn
	environmentColumn
	tierColumn
	networksColumn
	resourcesColumn
	metadataColumn
	creditsColumn
	refillAmountColumn
	refillIntervalColumn
	// Each of these can say that a key is revoked, and a file may have several.
	revokedAtColumn
	revokedColumn
	activeColumn
	statusColumn

	// Only a source has these, and its adapt function turns them into the others.
	idColumn
	ownerIDColumn
	ownerTypeColumn
	groupIDColumn
	saltColumn
	lifeColumn
	refillPeriodColumn

	skippedColumn     // holds nothing that matters
	unsupportedColumn // holds a setting that Keyward has no place for
	columnCount
)

var columnNames = [columnCount]string{
	ownerColumn: "owner", ownerKindColumn: "owner_kind", nameColumn: "name", scopesColumn: "scopes", expiresColumn: "expires_at",
	externalIDColumn: "external_id", keyColumn: "key", hashColumn: "hash", prefixColumn: "prefix", suffixColumn: "suffix", tenantColumn: "tenant_id",
	createdColumn: "created_at", lastUsedColumn: "last_used_at", environmentColumn: "environment", tierColumn: "tier",
	networksColumn: "allowed_cidrs", resourcesColumn: "resources", metadataColumn: "metadata",
	creditsColumn: "credits", refillAmountColumn: "refill_amount", refillIntervalColumn: "refill_interval",
	revokedAtColumn: "revoked_at", revokedColumn: "revoked", activeColumn: "active", statusColumn: "status",
	idColumn: "id", ownerIDColumn: "owner", ownerTypeColumn: "owner", groupIDColumn: "owner",
	saltColumn: "salt", lifeColumn: "ttl", refillPeriodColumn: "refill_interval",
}

func ownColumnNames() string { return strings.Join(columnNames[ownerColumn:idColumn], ", ") }

func (c column) saysIfRevoked() bool { return c >= revokedAtColumn && c <= statusColumn }

// single reports whether a row may have only one cell of this column.
func (c column) single() bool { return c != unknownColumn && c < skippedColumn && !c.saysIfRevoked() }

// fault returns an error about c on the given line.
func (c column) fault(line int, cause string) *Error {
	return &Error{Line: line, Field: columnNames[c], Cause: cause}
}

// headings gives the column of each heading, by its [spelling].
type headings map[string]column

// headed builds headings from lists of them, which have spaces between.
func headed(lists map[column]string) headings {
	h := headings{}
	for c, list := range lists {
		for heading := range strings.FieldsSeq(list) {
			h[spelling(heading)] = c
		}
	}
	return h
}

var ownHeadings = func() headings {
	h := headed(map[column]string{
		nameColumn: "key_name", scopesColumn: "scope", expiresColumn: "expires expiry", keyColumn: "api_key",
		hashColumn: "key_hash", prefixColumn: "key_prefix", tenantColumn: "tenant", createdColumn: "created",
		revokedAtColumn: "deleted_at disabled_at deactivated_at",
		revokedColumn:   "is_revoked disabled is_disabled deleted is_deleted blocked is_blocked",
		activeColumn:    "is_active enabled is_enabled",
	})
	for c := ownerColumn; c < idColumn; c++ {
		h[spelling(columnNames[c])] = c
	}
	return h
}()

// likelyHeadings often have these meanings, but not always. They only shape advice.
var likelyHeadings = headed(map[column]string{
	ownerColumn:  "user_id user username email owner_id customer_id account_id",
	scopesColumn: "permissions abilities",
	hashColumn:   "hashed_key token_hash secret_hash digest sha256",
})

// spelling drops the case of a heading, and whatever stands between its words.
func spelling(heading string) string {
	return strings.Map(func(r rune) rune {
		if isPadding(r) || r == '_' || r == '-' || r == '.' {
			return -1
		}
		return unicode.ToLower(r)
	}, heading)
}

// parseMap reads [Options.Map].
func parseMap(pairs string) (headings, error) {
	fault := func(format string, args ...any) error {
		return &Error{Field: "map", Cause: fmt.Sprintf(format, args...)}
	}
	mapped := headings{}
	for pair := range strings.SplitSeq(pairs, ",") {
		if trim(pair) == "" {
			continue
		}
		heading, target, ok := strings.Cut(pair, "=")
		from, to := spelling(heading), ownHeadings[spelling(target)]
		if trim(target) == "-" {
			to = skippedColumn
		}
		switch {
		case !ok || from == "":
			return nil, fault("write each pair as HEADING=COLUMN, such as user_id=owner, or as HEADING=- to leave a column out")
		case to == unknownColumn:
			return nil, fault("%q is not a column; after the = write one of %s, or - to leave the data out", trim(target), ownColumnNames())
		case mapped[from] != unknownColumn:
			return nil, fault("%q is mapped twice", trim(heading))
		}
		mapped[from] = to
	}
	return mapped, nil
}

// readsAsWords matches up to four short words, which a key is not.
var readsAsWords = regexp.MustCompile(`^(?:\pL\p{Ll}{0,11}|\p{Lu}{1,12})(?:[ _-](?:\pL\p{Ll}{0,11}|\p{Lu}{1,12})|\p{Lu}\p{Ll}{1,11}|I[Dd]){0,3}[ _]?\d?$`)

// safeToQuote reports false for a heading that might be a key.
func safeToQuote(heading string) bool {
	const longestHeading = 24
	return len(heading) <= longestHeading && readsAsWords.MatchString(heading)
}
