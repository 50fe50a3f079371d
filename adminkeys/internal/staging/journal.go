package staging

import (
	"context"
	"encoding/json"

	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const journalKind = "import-journal"

// Changes names records that were written or deleted while an import was unfinished.
type Changes struct {
	KeyIDs       []string `json:"key_ids,omitempty"` // of API keys only
	PrincipalIDs []string `json:"principal_ids,omitempty"`
	TenantIDs    []string `json:"tenant_ids,omitempty"`
	RoleNames    []string `json:"role_names,omitempty"`
	// ExternalIDs are those of the principals as they were written, which they may since have given up.
	ExternalIDs []ExternalID `json:"external_ids,omitempty"`
}

// An ExternalID is a host's own id for a user.
type ExternalID struct {
	TenantID string `json:"tenant_id"`
	ID       string `json:"id"`
}

// A Journal is some of the entries that [Hide] has written.
type Journal struct {
	Changes
	noteIDs []string
}

// ReadJournal returns up to limit entries.
func ReadJournal(ctx context.Context, tx store.Tx, limit int) (Journal, error) {
	notes, err := tx.Notes().List(ctx, store.NoteFilter{Kind: journalKind}, store.Page{Ascending: true, Limit: limit})
	if err != nil {
		return Journal{}, err
	}
	var j Journal
	for _, n := range notes {
		var c Changes
		if err := json.Unmarshal(n.Value, &c); err != nil {
			return Journal{}, err
		}
		j.noteIDs, j.ExternalIDs = append(j.noteIDs, n.ID), append(j.ExternalIDs, c.ExternalIDs...)
		j.KeyIDs, j.PrincipalIDs = append(j.KeyIDs, c.KeyIDs...), append(j.PrincipalIDs, c.PrincipalIDs...)
		j.TenantIDs, j.RoleNames = append(j.TenantIDs, c.TenantIDs...), append(j.RoleNames, c.RoleNames...)
	}
	return j, nil
}

// Len returns the number of entries.
func (j Journal) Len() int { return len(j.noteIDs) }

// Size returns the number of records that the entries name.
func (c Changes) Size() int {
	return len(c.KeyIDs) + len(c.PrincipalIDs) + len(c.TenantIDs) + len(c.RoleNames)
}

// Delete removes the entries. An import must hold its lease to do so, or it
// could delete those of the import that took over.
func (j Journal) Delete(ctx context.Context, tx store.Tx) error {
	return tx.Notes().Delete(ctx, j.noteIDs...)
}

// journal adds an entry, if any import is unfinished.
func (t *hidingTx) journal(ctx context.Context, c Changes) error {
	if c.Size() == 0 {
		return nil
	}
	unfinished, err := t.unfinished(ctx)
	if err != nil || len(unfinished) == 0 {
		return err
	}
	entry := note(journalKind+"/"+wire.NewID(), c)
	entry.Kind = journalKind
	return t.Notes().Put(ctx, entry)
}

// A journalled collection tells the journal of each write.
type journalled[R, F any] struct {
	store.Collection[R, F]
	tx *hidingTx
	// put and deleted add a record to the changes, if an import could care about it.
	put     func(*Changes, R)
	deleted func(c *Changes, id string)
}

func (j journalled[R, F]) Put(ctx context.Context, records ...R) error {
	var c Changes
	for _, record := range records {
		j.put(&c, record)
	}
	if err := j.tx.journal(ctx, c); err != nil {
		return err
	}
	return j.Collection.Put(ctx, records...)
}

func (j journalled[R, F]) Delete(ctx context.Context, ids ...string) error {
	var c Changes
	for _, id := range ids {
		if j.deleted != nil {
			j.deleted(&c, id)
		}
	}
	if err := j.tx.journal(ctx, c); err != nil {
		return err
	}
	return j.Collection.Delete(ctx, ids...)
}

func (c *Changes) addKey(key store.Key) {
	if key.Kind == store.APIKey {
		c.KeyIDs = append(c.KeyIDs, key.ID)
	}
}

func (c *Changes) addPrincipal(p store.Principal) {
	if c.addPrincipalID(p.ID); p.ExternalID != "" {
		c.ExternalIDs = append(c.ExternalIDs, ExternalID{p.TenantID, p.ExternalID})
	}
}

func (c *Changes) addPrincipalID(id string) { c.PrincipalIDs = append(c.PrincipalIDs, id) }
func (c *Changes) addTenantID(id string)    { c.TenantIDs = append(c.TenantIDs, id) }
func (c *Changes) addTenant(t store.Tenant) { c.addTenantID(t.ID) }
func (c *Changes) addRole(r store.Role)     { c.RoleNames = append(c.RoleNames, r.Name) }
