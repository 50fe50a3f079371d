package staging

import (
	"context"
	"slices"
	"strings"

	"github.com/keyward/keyward/store"
)

// schemeMark starts the Scheme of a key as it was staged. A release that knows
// nothing of staging knows no such scheme, so it never admits the key.
const schemeMark = "staged/"

// pageSize is how many records are read at a time while some are hidden.
const pageSize = 256

// Hide returns a transaction that does not see the keys and principals of
// unfinished imports, and that journals its writes while there are any.
func Hide(tx store.Tx) store.Tx { return &hidingTx{Tx: tx} }

// Unwrap returns the transaction that was given to [Hide], or any other as it is.
func Unwrap(tx store.Tx) store.Tx {
	if hiding, ok := tx.(*hidingTx); ok {
		return hiding.Tx
	}
	return tx
}

type hidingTx struct {
	store.Tx
	importIDs []string
	listRead  bool
}

// Lock forgets the list, since whoever held the lock before may have changed it.
func (t *hidingTx) Lock(ctx context.Context, name string) error {
	t.listRead = false
	return t.Tx.Lock(ctx, name)
}

func (t *hidingTx) unfinished(ctx context.Context) (_ []string, err error) {
	if !t.listRead {
		t.importIDs, err = read[[]string](ctx, t.Tx, unfinishedNote)
		t.listRead = err == nil
	}
	return t.importIDs, err
}

func (t *hidingTx) hides(ctx context.Context, id string) (bool, error) {
	importID := importOf(id)
	if importID == "" {
		return false, nil
	}
	unfinished, err := t.unfinished(ctx)
	return slices.Contains(unfinished, importID), err
}

func (t *hidingTx) Keys() store.Collection[store.Key, store.KeyFilter] {
	visible := hiding[store.Key, store.KeyFilter]{
		Collection: t.Tx.Keys(), tx: t, id: func(k store.Key) string { return k.ID }, restore: unmark,
		missesStaged: func(f store.KeyFilter) bool {
			return f.Admin != nil && *f.Admin || len(f.Kinds) > 0 && !slices.Contains(f.Kinds, store.APIKey)
		},
	}
	return journalled[store.Key, store.KeyFilter]{visible, t, (*Changes).addKey, nil}
}

func unmark(key store.Key) store.Key {
	key.Scheme = strings.TrimPrefix(key.Scheme, schemeMark)
	return key
}

func (t *hidingTx) Principals() store.Collection[store.Principal, store.PrincipalFilter] {
	visible := hiding[store.Principal, store.PrincipalFilter]{
		Collection: t.Tx.Principals(), tx: t, id: func(p store.Principal) string { return p.ID },
		restore:      func(p store.Principal) store.Principal { return p },
		missesStaged: func(f store.PrincipalFilter) bool { return f.Admin != nil && *f.Admin },
	}
	return journalled[store.Principal, store.PrincipalFilter]{visible, t, (*Changes).addPrincipal, (*Changes).addPrincipalID}
}

func (t *hidingTx) Tenants() store.Collection[store.Tenant, store.TenantFilter] {
	return journalled[store.Tenant, store.TenantFilter]{t.Tx.Tenants(), t, (*Changes).addTenant, (*Changes).addTenantID}
}

func (t *hidingTx) Roles() store.Collection[store.Role, store.RoleFilter] {
	return journalled[store.Role, store.RoleFilter]{t.Tx.Roles(), t, (*Changes).addRole, nil}
}

// A hiding collection lacks the records of unfinished imports.
type hiding[R, F any] struct {
	store.Collection[R, F]
	tx *hidingTx
	id func(R) string
	// restore undoes what staging did to a record.
	restore func(R) R
	// missesStaged reports whether a filter cannot match a staged record, which saves reading the list.
	missesStaged func(F) bool
}

func (h hiding[R, F]) Get(ctx context.Context, id string) (none R, _ error) {
	record, err := h.Collection.Get(ctx, id)
	if err != nil {
		return none, err
	}
	if hidden, err := h.tx.hides(ctx, id); err != nil {
		return none, err
	} else if hidden {
		return none, store.ErrNotFound
	}
	return h.restore(record), nil
}

func (h hiding[R, F]) GetMany(ctx context.Context, ids []string) (map[string]R, error) {
	records, err := h.Collection.GetMany(ctx, ids)
	if err != nil {
		return nil, err
	}
	for id, record := range records {
		hidden, err := h.tx.hides(ctx, id)
		if err != nil {
			return nil, err
		}
		if records[id] = h.restore(record); hidden {
			delete(records, id)
		}
	}
	return records, nil
}

func (h hiding[R, F]) hiddenFrom(ctx context.Context, filter F) ([]string, error) {
	if h.missesStaged(filter) {
		return nil, nil
	}
	return h.tx.unfinished(ctx)
}

func (h hiding[R, F]) List(ctx context.Context, filter F, page store.Page) (records []R, _ error) {
	hidden, err := h.hiddenFrom(ctx, filter)
	switch {
	case err != nil:
	case len(hidden) == 0:
		records, err = h.Collection.List(ctx, filter, page)
	default:
		skip := page.Offset
		err = h.walk(ctx, filter, page, hidden, func(record R) bool {
			if skip--; skip < 0 {
				records = append(records, record)
			}
			return page.Limit == 0 || len(records) < page.Limit
		})
	}
	if err != nil {
		return nil, err
	}
	for i := range records {
		records[i] = h.restore(records[i])
	}
	return records, nil
}

// walk visits the visible records after page.After, until visit returns false.
// An import's ids are consecutive, so it steps over all of them at once.
func (h hiding[R, F]) walk(ctx context.Context, filter F, page store.Page, hidden []string, visit func(R) bool) error {
	next := store.Page{Ascending: page.Ascending, After: page.After, Limit: pageSize}
	if page.Limit > 0 {
		next.Limit = min(page.Offset+page.Limit, pageSize)
	}
	for more := true; more; {
		records, err := h.Collection.List(ctx, filter, next)
		if err != nil {
			return err
		}
		more = len(records) == next.Limit
		for _, record := range records {
			next.After = h.id(record)
			if importID := importOf(next.After); !slices.Contains(hidden, importID) {
				if !visit(record) {
					return nil
				}
			} else if next.After = importID; page.Ascending {
				next.After += pastEnd
			}
		}
	}
	return nil
}

// A prefixCounter is a collection that can count without the records whose ids
// start in certain ways. The SQL stores are; any other is counted by reading.
type prefixCounter[F any] interface {
	CountExcept(ctx context.Context, filter F, limit int, idPrefixes []string) (int, error)
}

func (h hiding[R, F]) Count(ctx context.Context, filter F, limit int) (n int, _ error) {
	hidden, err := h.hiddenFrom(ctx, filter)
	if err != nil {
		return 0, err
	}
	if len(hidden) == 0 {
		return h.Collection.Count(ctx, filter, limit)
	}
	if counter, ok := h.Collection.(prefixCounter[F]); ok {
		return counter.CountExcept(ctx, filter, limit, hidden)
	}
	err = h.walk(ctx, filter, store.Page{Limit: limit}, hidden, func(R) bool {
		n++
		return n != limit
	})
	return n, err
}
