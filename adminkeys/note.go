package adminkeys

import (
	"encoding/json"
	"errors"
	"time"

	"github.com/keyward/keyward/store"
)

// A noteKey names a store.Note that holds a T as JSON.
type noteKey[T any] struct{ kind, name string }

func (k noteKey[T]) id() string { return k.kind + "/" + k.name }

// get returns the note's value, and whether there is one.
func (k noteKey[T]) get(t *txn) (value T, found bool, err error) {
	note, err := t.tx.Notes().Get(t.ctx, k.id())
	if errors.Is(err, store.ErrNotFound) {
		return value, false, nil
	} else if err != nil {
		return value, false, err
	}
	err = json.Unmarshal(note.Value, &value)
	return value, true, err
}

// holding returns the note with a value, to be swept after expiresAt unless that is zero.
func (k noteKey[T]) holding(value T, expiresAt time.Time) store.Note {
	return store.Note{ID: k.id(), Kind: k.kind, Value: mustJSON(value), ExpiresAt: expiresAt}
}

func (k noteKey[T]) put(t *txn, value T, expiresAt time.Time) error {
	return t.tx.Notes().Put(t.ctx, k.holding(value, expiresAt))
}

// mustJSON encodes one of this package's own types, which cannot fail.
func mustJSON[T any](value T) json.RawMessage {
	encoded, _ := json.Marshal(value)
	return encoded
}
