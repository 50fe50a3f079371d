package importfile

import (
	"cmp"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A source is another system whose export is read as it comes. Keyward's own
// columns may be added to any export, such as an owner from a join.
type source struct {
	name, title string
	headings    headings
	// marks are headings that together suggest this system.
	marks []string
	// revokedBy are the headings without which a revoked key would look like any other.
	revokedBy []string
	// caveat is a way in which the system refuses keys that no export can show.
	caveat string
	// adapt rewrites a row in Keyward's own columns.
	adapt func(*reader, *record) error
}

var sources = []*source{
	{
		name: "unkey", title: "Unkey", adapt: adaptUnkey,
		marks: []string{"key_auth_id", "hash"}, revokedBy: []string{"enabled"},
		headings: headed(map[column]string{
			idColumn: "id", ownerIDColumn: "owner_id", groupIDColumn: "identity_id",
			prefixColumn: "start", scopesColumn: "permissions", metadataColumn: "meta", networksColumn: "ip_whitelist",
			createdColumn: "created_at_m", revokedAtColumn: "deleted_at_m",
			creditsColumn: "remaining_requests", refillPeriodColumn: "refill_day",
			skippedColumn: "pk key_auth_id workspace_id prefix end updated_at_m last_refill_at total_uses ratelimit_async ratelimit_type",
			unsupportedColumn: `for_workspace_id pending_migration_id roles ratelimits
				ratelimit_limit ratelimit_duration ratelimit_refill_rate ratelimit_refill_interval`,
		}),
	},
	{
		name: "better-auth", title: "Better Auth", adapt: adaptBetterAuth,
		marks: []string{"key", "start", "enabled"}, revokedBy: []string{"enabled"},
		headings: headed(map[column]string{
			ownerIDColumn: "referenceId userId", hashColumn: "key", prefixColumn: "start", scopesColumn: "permissions",
			lastUsedColumn: "lastRequest", creditsColumn: "remaining", refillPeriodColumn: "refillInterval",
			skippedColumn:     "id configId prefix updatedAt lastRefillAt requestCount rateLimitEnabled rateLimitTimeWindow rateLimitWindowStart",
			unsupportedColumn: "rateLimitMax",
		}),
	},
	{
		name: "sanctum", title: "Laravel Sanctum", adapt: adaptSanctum,
		marks:  []string{"tokenable_id", "token"},
		caveat: "if config/sanctum.php sets an expiration, the export must add it to expires_at, or tokens that it has ended will work here",
		headings: headed(map[column]string{
			idColumn: "id", ownerIDColumn: "tokenable_id", ownerTypeColumn: "tokenable_type",
			hashColumn: "token", scopesColumn: "abilities", skippedColumn: "updated_at",
		}),
	},
	{
		name: "drf", title: "djangorestframework-api-key", adapt: adaptDRF,
		marks: []string{"hashed_key", "prefix", "expiry_date"}, revokedBy: []string{"revoked"},
		headings: headed(map[column]string{
			hashColumn: "hashed_key", expiresColumn: "expiry_date", ownerIDColumn: "user user_id", skippedColumn: "id pk model",
		}),
	},
	{
		name: "kong", title: "Kong", adapt: adaptKong,
		marks: []string{"key", "ttl"},
		headings: headed(map[column]string{
			ownerColumn: "username", ownerIDColumn: "custom_id", groupIDColumn: "consumer_id",
			lifeColumn: "ttl", skippedColumn: "id ws_id updated_at", unsupportedColumn: "tags",
		}),
	},
	{
		name: "litellm", title: "LiteLLM", adapt: adaptLiteLLM,
		marks: []string{"token", "key_alias"}, revokedBy: []string{"blocked"},
		headings: headed(map[column]string{
			ownerColumn: "user_email", ownerIDColumn: "user_id", groupIDColumn: "team_id",
			hashColumn: "token", nameColumn: "key_alias", lastUsedColumn: "last_active", revokedColumn: "team_blocked",
			skippedColumn: `key_name key_type spend total_spend model_spend soft_budget_cooldown budget_reset_at organization_id org_id
				project_id agent_id team_alias created_by updated_by updated_at settings_updated_at
				rotation_count auto_rotate last_rotation_at key_rotation_at`,
			// LiteLLM's metadata can hold the credentials of logging services.
			unsupportedColumn: `models aliases config permissions metadata policies allowed_routes allowed_cache_controls router_settings
				max_budget model_max_budget budget_id budget_duration budget_limits budget_fallbacks rotation_interval
				tpm_limit rpm_limit tpd_limit max_parallel_requests object_permission_id access_group_ids`,
		}),
	},
	{
		name: "gitea", title: "Gitea", adapt: adaptGitea,
		marks: []string{"token_salt", "token_last_eight"}, revokedBy: []string{"prohibit_login"},
		headings: headed(map[column]string{
			ownerIDColumn: "uid", hashColumn: "token_hash", saltColumn: "token_salt", suffixColumn: "token_last_eight",
			createdColumn: "created_unix", lastUsedColumn: "updated_unix", revokedColumn: "prohibit_login", skippedColumn: "id",
		}),
	},
}

// Sources returns the values that [Options.From] takes.
func Sources() []string {
	names := make([]string, len(sources))
	for i, s := range sources {
		names[i] = s.name
	}
	return names
}

func sourceNamed(name string) *source {
	if i := slices.IndexFunc(sources, func(s *source) bool { return s.name == name }); i >= 0 {
		return sources[i]
	}
	return nil
}

func (s *source) recognises(names []string) bool {
	for _, mark := range s.marks {
		if !slices.ContainsFunc(names, func(name string) bool { return spelling(name) == spelling(mark) }) {
			return false
		}
	}
	return true
}

// ownBy gives the row the first of these owners that is not empty, unless it has one.
func (r *record) ownBy(owners ...string) {
	r.cells[ownerColumn] = cmp.Or(r.cells[ownerColumn], cmp.Or(owners...))
}

// qualified keeps another system's number or label from matching an unrelated principal's name.
func qualified(kind, id string) string {
	if id == "" {
		return ""
	}
	return kind + ":" + id
}

// keepRefill gives the row a refill, or drops one that could never apply.
func (r *record) keepRefill(interval string) {
	if amount := r.cells[refillAmountColumn]; amount == "" || amount == "0" || r.cells[creditsColumn] == "" {
		interval = ""
	}
	if r.cells[refillIntervalColumn] = interval; interval == "" {
		r.cells[refillAmountColumn] = ""
	}
}

// Unkey stores the key's SHA-256 in base64. A refill is monthly if it names a day, and otherwise daily.
func adaptUnkey(r *reader, rec *record) error {
	cells := &rec.cells
	rec.ownBy(cells[externalIDColumn], cells[ownerIDColumn], cells[groupIDColumn], cells[idColumn])
	interval, day := cmp.Or(cells[refillIntervalColumn], "daily"), cells[refillPeriodColumn]
	if day != "" && day != "0" {
		interval = "monthly"
	}
	if rec.keepRefill(interval); cells[refillIntervalColumn] == "monthly" && cmp.Or(day, "1") != "1" {
		r.warn(rec.line, "credits are refilled on the first of the month here, not on refill_day")
	}
	// Unkey's environment is any text, and changes nothing about a key.
	if env := strings.ToLower(cells[environmentColumn]); env != "" && env != "live" && env != "test" {
		cells[environmentColumn] = ""
		r.warn(rec.line, "an environment other than live or test is not imported")
	}
	return nil
}

var base64URLDigest = regexp.MustCompile(`^[\w-]{43}$`)

// Better Auth stores the key's SHA-256 in unpadded base64url, in a column that it names key.
func adaptBetterAuth(r *reader, rec *record) error {
	cells := &rec.cells
	rec.ownBy(cells[ownerIDColumn])
	if hash := cells[hashColumn]; hash != "" && !base64URLDigest.MatchString(hash) {
		return keyColumn.fault(rec.line, "is not a hash as Better Auth writes them; if it ran with disableKeyHashing, pass "+r.option("map", "key=key"))
	}
	// Some releases encoded metadata twice.
	var inner string
	if json.Unmarshal([]byte(cells[metadataColumn]), &inner) == nil {
		if cells[metadataColumn] = inner; isNull(inner) {
			cells[metadataColumn] = ""
		}
	}

	const day = 24 * 60 * 60 * 1000
	var interval string
	switch period, _ := strconv.ParseInt(cells[refillPeriodColumn], 10, 64); {
	case period == day:
		interval = "daily"
	case period == 30*day || period == 31*day:
		interval = "monthly"
	case cells[refillPeriodColumn] != "" && cells[creditsColumn] != "":
		r.warn(rec.line, "the key keeps its balance but gets no refill, since refillInterval is neither a day nor a month")
	}
	rec.keepRefill(interval)
	return r.adaptWildcards(rec, "")
}

// A Sanctum token is its row's id, a bar and a secret. The hash covers the secret alone.
func adaptSanctum(r *reader, rec *record) error {
	cells := &rec.cells
	rec.ownBy(qualified(cmp.Or(cells[ownerTypeColumn], "sanctum"), cells[ownerIDColumn]))
	if cells[idColumn] == "" {
		return idColumn.fault(rec.line, "is missing; each token starts with it, so the export must have it")
	}
	cells[prefixColumn], rec.hashOmitsPrefix = cells[idColumn]+"|", true
	return cmp.Or(rec.checkIntact(idColumn, ownerIDColumn), r.adaptWildcards(rec, "*"))
}

// The key of djangorestframework-api-key is a prefix, a dot and a secret, hashed whole. It has no owner.
func adaptDRF(_ *reader, rec *record) error {
	rec.ownBy(qualified("drf-user", rec.cells[ownerIDColumn]), qualified("drf", rec.cells[prefixColumn]))
	return rec.checkIntact(ownerIDColumn)
}

// Kong stores the key itself. Its table has ttl as a time, and its Admin API as the seconds that are left.
func adaptKong(r *reader, rec *record) error {
	cells := &rec.cells
	rec.ownBy(cells[ownerIDColumn], cells[groupIDColumn])
	expiry := cells[lifeColumn]
	if seconds, err := strconv.ParseInt(expiry, 10, 30); err == nil { // 30 bits exclude a Unix time
		expiry = r.opts.Now.Add(time.Duration(seconds) * time.Second).UTC().Format(time.RFC3339)
		r.warn(rec.line, "ttl is counted from now, so the key lives longer by the age of the export")
	}
	cells[expiresColumn] = cmp.Or(cells[expiresColumn], expiry)
	return nil
}

// LiteLLM stores the key's SHA-256 in hex, and uses that as the key's id.
func adaptLiteLLM(_ *reader, rec *record) error {
	const idLength = 12
	cells := &rec.cells
	rec.ownBy(cells[ownerIDColumn], qualified("team", cells[groupIDColumn]))
	if hash := cells[hashColumn]; len(hash) == 64 {
		rec.ownBy(qualified("litellm", hash[:idLength]))
	} else if hash != "" {
		return &Error{Line: rec.line, Field: "token", Cause: "is not a SHA-256 in hex, as LiteLLM writes them"}
	}
	return nil
}

// Gitea stores 50 bytes of salted PBKDF2, and finds a token by its last eight characters.
func adaptGitea(r *reader, rec *record) error {
	const hashBytes, scheme = 50, "pbkdf2_sha256$10000$"
	cells := &rec.cells
	rec.ownBy(qualified("gitea", cells[ownerIDColumn]))
	hash, err := hex.DecodeString(cells[hashColumn])
	switch {
	case err != nil || len(hash) != hashBytes:
		return &Error{Line: rec.line, Field: "token_hash", Cause: "is not the 100 hex digits that Gitea writes"}
	case cells[saltColumn] == "":
		return &Error{Line: rec.line, Field: "token_salt", Cause: "is missing"}
	case len(cells[suffixColumn]) != 8:
		return &Error{Line: rec.line, Field: "token_last_eight", Cause: "is not 8 characters; if a spreadsheet took it for a number, export it again"}
	}
	cells[hashColumn] = scheme + cells[saltColumn] + "$" + base64.StdEncoding.EncodeToString(hash)

	scopes, err := parseList(cells[scopesColumn])
	if err != nil {
		return scopesColumn.fault(rec.line, err.Error())
	}
	for _, scope := range scopes {
		// In Gitea, writing includes reading.
		if category, ok := strings.CutPrefix(scope, "write:"); ok && !slices.Contains(scopes, "read:"+category) {
			scopes = append(scopes, "read:"+category)
		}
		if scope == "public-only" {
			r.warn(rec.line, "public-only becomes a permission like any other, and limits the key only where your own code looks for it")
		}
	}
	rec.setScopes(scopes)
	return cmp.Or(rec.checkIntact(ownerIDColumn, saltColumn), r.adaptWildcards(rec, "all"))
}

// adaptWildcards translates the source's word for every permission, if it has
// one. It refuses any other star, which was plain text there and would match more here.
func (r *reader) adaptWildcards(rec *record, everything string) error {
	if rec.cells[scopesColumn] == "" {
		return nil
	}
	var scopes []string
	if err := parse(rec, scopesColumn, &scopes, parseScopes); err != nil {
		return err
	}
	adapted := []string{}
	for _, scope := range scopes {
		switch {
		case scope == everything:
			all, _ := parseScopes(cmp.Or(trim(r.opts.Scopes), "*")) // newReader has checked it
			adapted = append(adapted, all...)
			if r.opts.Scopes == "" {
				r.warn(rec.line, everything+" gives a key only what its owner holds here; say which permissions it stood for with "+r.option("scopes", "PERMISSIONS"))
			}
		case strings.Contains(scope, "*"):
			return scopesColumn.fault(rec.line, "has a * that "+r.source.title+" compares as plain text, but that would be a wildcard here; list the permissions instead")
		default:
			adapted = append(adapted, scope)
		}
	}
	rec.setScopes(adapted)
	return nil
}

func (r *record) setScopes(scopes []string) {
	if scopes != nil {
		cell, _ := json.Marshal(scopes) // strings always encode
		r.cells[scopesColumn] = string(cell)
	}
}
