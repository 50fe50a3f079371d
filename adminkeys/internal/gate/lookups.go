package gate

import "context"

// RecordNames names the records that a page is about to show. It is not in [All],
// because no caller can ask for it. It needs no permission of its own: each name
// is given only to a caller who could read it some other way.
var RecordNames = &Operation{"console.Names", "name.get", "", "", Read, 0}

// A Name is what people call a record.
type Name struct {
	// Kind is the record's resource type in the audit log, such as "key" or "agent".
	Kind string
	Text string
	// Owner is the name of a key's principal.
	Owner string
}

// Holdings are the declared permissions that a principal's keys can hold.
type Holdings struct {
	AnyKey []string
	// AdminKey also counts the principal's admin roles.
	AdminKey []string
}

// Lookups is the part of a [Passage] that web pages use to explain what they show.
type Lookups[C any] interface {
	// Names returns the names of keys, devices, principals, tokens and tenants, by id.
	// It leaves out the records that are gone, and those that the caller may not see.
	Names(ctx context.Context, c C, ids []string) (map[string]Name, error)
	// Holdings needs the same permission as [PrincipalsExplain].
	Holdings(ctx context.Context, c C, principalID string) (Holdings, error)
	// KeyWarnings says which of a key's scopes have no effect now. It needs the same permission as [KeysGet].
	// For another principal's key it says nothing, unless the caller also has that of [PrincipalsExplain].
	KeyWarnings(ctx context.Context, c C, keyID string) ([]string, error)
}
