package staging

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/keyward/keyward/store"
)

// trustFor is how long an import that was seen to be finished is taken to be so.
// It is short, since a restore or a failover can undo the last step of one.
const trustFor = 250 * time.Millisecond

// Lookups is [store.Store.Lookup] without the keys of unfinished imports. The zero value is ready to use.
type Lookups struct {
	finished sync.Map // from an import's id to when it was last seen to be finished
}

// Lookup takes a second read now and then, for a key that came in a large import.
func (l *Lookups) Lookup(ctx context.Context, st store.Store, lookups []string) ([]store.Credential, error) {
	found, err := l.lookUpOnce(ctx, st, lookups)
	// An import stages its new owners last, so it may have written this one, and finished, just after the read.
	if slices.ContainsFunc(found, func(c store.Credential) bool { return c.Principal.ID == "" && importOf(c.Key.PrincipalID) != "" }) {
		return l.lookUpOnce(ctx, st, lookups)
	}
	return found, err
}

func (l *Lookups) lookUpOnce(ctx context.Context, st store.Store, lookups []string) ([]store.Credential, error) {
	found, err := st.Lookup(ctx, lookups)
	if err != nil {
		return nil, err
	}
	visible := found[:0]
	for _, c := range found {
		ok, err := l.isVisible(ctx, st, c.Key.ID)
		if err != nil {
			return nil, err
		}
		if ok {
			visible = append(visible, store.Credential{Key: unmark(c.Key), Principal: c.Principal})
		}
	}
	return visible, nil
}

func (l *Lookups) isVisible(ctx context.Context, st store.Store, keyID string) (bool, error) {
	importID := importOf(keyID)
	if importID == "" {
		return true, nil
	}
	if seen, ok := l.finished.Load(importID); ok && time.Since(seen.(time.Time)) < trustFor {
		return true, nil
	}
	// An import also leaves the list when it has been swept, so the key is read again beside the list.
	began := time.Now()
	err := st.View(ctx, func(tx store.Tx) error {
		_, err := Hide(tx).Keys().Get(ctx, keyID)
		return err
	})
	if errors.Is(err, store.ErrNotFound) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	l.finished.Store(importID, began)
	return true, nil
}
