package staging

import (
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/store"
)

// NeedsSweep reports whether [Sweep] may have anything to do. A snapshot is enough for it.
func NeedsSweep(ctx context.Context, tx store.Tx, now time.Time) (bool, error) {
	held, err := read[lease](ctx, tx, leaseNote)
	if err != nil {
		return false, err
	}
	unfinished, err := read[[]string](ctx, tx, unfinishedNote)
	if err != nil {
		return false, err
	}
	if now.Before(held.Until) {
		return len(unfinished) > 1, nil
	}
	journal, err := ReadJournal(ctx, tx, 1)
	return len(unfinished) > 0 || journal.Len() > 0, err
}

// Sweep deletes up to limit records that dead imports have left. Once an import
// has none, it returns that import's id, for [Forget].
func Sweep(ctx context.Context, tx store.Tx, now time.Time, limit int) (emptied string, _ error) {
	tx = Unwrap(tx)
	held, err := read[lease](ctx, tx, leaseNote)
	if err != nil {
		return "", err
	}
	if !now.Before(held.Until) {
		// Without its lease, an import that was only slow can write no more.
		held = lease{}
		if err := tx.Notes().Delete(ctx, leaseNote); err != nil {
			return "", err
		}
		journal, err := ReadJournal(ctx, tx, limit)
		if err != nil {
			return "", err
		} else if journal.Len() > 0 {
			return "", journal.Delete(ctx, tx)
		}
	}
	unfinished, err := read[[]string](ctx, tx, unfinishedNote)
	dead := slices.IndexFunc(unfinished, func(id string) bool { return id != held.ImportID })
	if err != nil || dead < 0 {
		return "", err
	}
	deleted, err := deleteSome(ctx, tx, unfinished[dead], limit)
	if err != nil || deleted > 0 {
		return "", err
	}
	return unfinished[dead], nil
}

func deleteSome(ctx context.Context, tx store.Tx, importID string, limit int) (deleted int, _ error) {
	page := store.Page{Ascending: true, After: importID, Limit: limit}
	keys, err := tx.Keys().List(ctx, store.KeyFilter{}, page)
	if err != nil {
		return 0, err
	}
	var ids, balanceIDs []string
	for _, key := range keys {
		if importOf(key.ID) != importID {
			break
		}
		if ids = append(ids, key.ID); key.BalanceID != "" {
			balanceIDs = append(balanceIDs, key.BalanceID)
		}
	}
	if len(ids) > 0 {
		if err := tx.Balances().Delete(ctx, balanceIDs...); err != nil {
			return 0, err
		}
		if err := tx.KeyUsage().Delete(ctx, ids...); err != nil {
			return 0, err
		}
		return len(ids), tx.Keys().Delete(ctx, ids...)
	}

	principals, err := tx.Principals().List(ctx, store.PrincipalFilter{}, page)
	if err != nil {
		return 0, err
	}
	for _, p := range principals {
		if importOf(p.ID) != importID {
			break
		}
		if err := releaseExternalID(ctx, tx, p); err != nil {
			return 0, err
		}
		ids = append(ids, p.ID)
	}
	return len(ids), tx.Principals().Delete(ctx, ids...)
}

// ExternalIDKind is the kind of the notes that find a user by an external id. Each holds the user's id.
const ExternalIDKind = "external-id"

// ExternalIDName returns the name of such a note.
func ExternalIDName(tenantID, externalID string) string { return tenantID + "/" + externalID }

// releaseExternalID deletes the note that finds a staged user, unless another user has since taken
// the external id. That id may be an email, and no erasure would ever find the note.
func releaseExternalID(ctx context.Context, tx store.Tx, p store.Principal) error {
	if p.ExternalID == "" {
		return nil
	}
	id := ExternalIDKind + "/" + ExternalIDName(p.TenantID, p.ExternalID)
	holder, err := read[string](ctx, tx, id)
	if err != nil || holder != p.ID {
		return err
	}
	return tx.Notes().Delete(ctx, id)
}

// Forget takes an import off the list of those that are unfinished.
func Forget(ctx context.Context, tx store.Tx, importID string) error {
	unfinished, err := read[[]string](ctx, tx, unfinishedNote)
	if err != nil {
		return err
	}
	if unfinished = slices.DeleteFunc(unfinished, func(id string) bool { return id == importID }); len(unfinished) == 0 {
		return tx.Notes().Delete(ctx, unfinishedNote)
	}
	return tx.Notes().Put(ctx, note(unfinishedNote, unfinished))
}
