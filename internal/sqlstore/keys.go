package sqlstore

import (
	"context"
	"database/sql"
	"slices"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/store"
)

var keys = table[store.Key, store.KeyFilter]{
	name:    "keyward_keys",
	id:      func(k *store.Key) string { return k.ID },
	columns: "tenant_id principal_id kind lookup lineage_id pepper_id admin revoked expires_at locked_until created_at search",
	values: func(k *store.Key) []any {
		var lockedUntil time.Time
		for _, lock := range k.Lockout.Locks {
			if lock.Until.After(lockedUntil) {
				lockedUntil = lock.Until
			}
		}
		return []any{
			k.TenantID, k.PrincipalID, string(k.Kind), k.Lookup, k.LineageID, k.PepperID,
			flag(k.Admin), flag(!k.RevokedAt.IsZero()), optionalTime(k.ExpiresAt), optionalTime(lockedUntil),
			k.CreatedAt.UnixMicro(), searchText(k.Name, k.Prefix),
		}
	},
	filter: filterKeys,
}

func filterKeys(w *where, f store.KeyFilter) {
	tenant, kinds, admin := equals("tenant_id", f.TenantID), anyOf(w.Dialect, "kind", f.Kinds), flagged("admin", f.Admin)
	old := compare("created_at <", f.UnusedSince)

	w.index(inAnyOrder, anyOf(w.Dialect, "lookup", f.Lookups))
	w.index(inAnyOrder, equals("lineage_id", f.LineageID))
	w.index(len(f.PrincipalIDs) == 1, anyOf(w.Dialect, "principal_id", f.PrincipalIDs))
	w.index(inAnyOrder, compare("locked_until >", f.LockedAt))
	w.index(inIDOrder, admin.when(f.Admin != nil && *f.Admin))
	if !f.ExpiresBy.IsZero() {
		w.index(inAnyOrder, kinds, and(compare("expires_at <=", f.ExpiresBy), compare("expires_at >", f.ExpiresAfter)))
	}
	if f.PepperID != nil {
		w.index(inIDOrder, is("pepper_id", *f.PepperID))
	}
	if old.set() && w.counting { // oldest first, where the unused keys gather
		w.index(inAnyOrder, and(tenant, old))
	}
	w.offerSearch(f.Search)
	// Nearly all keys are API keys, so any other kind narrows more than a tenant.
	w.index(len(f.Kinds) == 1, kinds.when(!slices.Contains(f.Kinds, store.APIKey)))
	w.index(inIDOrder, tenant)
	w.index(inIDOrder, kinds.when(len(f.Kinds) == 1))

	w.require(kinds, admin, flagged("revoked", f.Revoked), unexpired(f.ExpiresAfter), old,
		compare("u.last_used_at >=", f.UnusedSince).
			within("(SELECT 1 FROM keyward_key_usage u WHERE u.id = keyward_keys.id AND ", ") IS NULL"))
}

// LookupQuery returns a query for [Credentials]. PostgreSQL has it in the
// function keyward_lookup instead.
func LookupQuery(lookups []string) (query string, args []any) {
	const head = routineMark + "SELECT k.data, p.data FROM keyward_keys k LEFT JOIN keyward_principals p ON p.id = k.principal_id WHERE "
	match := anyOf(SQLite, "k.lookup", lookups)
	if !match.set() {
		match = never
	}
	return head + match.sql, match.args
}

// LookupArray returns a PostgreSQL array of lookups, as the lookup column spells them.
func LookupArray(lookups []string) string {
	array := append(make([]byte, 0, 128), '{')
	for _, lookup := range lookups {
		if !Storable(lookup) {
			continue
		}
		if len(array) > 1 {
			array = append(array, ',')
		}
		array = appendQuoted(array, escape(lookup))
	}
	return string(append(array, '}'))
}

// DecodeCredential decodes the data of a key and of its principal, which may be empty.
func DecodeCredential(key, principal string, into *store.Credential) error {
	if err := decodeRecord(key, &into.Key); err != nil || principal == "" {
		return err
	}
	return decodeRecord(principal, &into.Principal)
}

// Credentials runs a query for the data of keys and of their principals.
func Credentials(ctx context.Context, conn Conn, query string, args ...any) ([]store.Credential, error) {
	var found []store.Credential
	err := conn.Query(ctx, func(rows *sqlx.Rows) error {
		var key, principal sql.NullString
		if err := rows.Scan(&key, &principal); err != nil {
			return err
		}
		found = append(found, store.Credential{})
		return DecodeCredential(key.String, principal.String, &found[len(found)-1])
	}, query, args...)
	if err != nil {
		return nil, err
	}
	return found, nil
}
