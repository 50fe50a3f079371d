package txn

import (
	"encoding/json"
	"errors"
	"time"

	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// NotesLock guards the notes that no other lock does, and the sweep of expired ones.
const NotesLock = "notices"

// A NoteKey names a [store.Note] that holds a T as JSON.
type NoteKey[T any] struct{ kind, name string }

// Note returns the key of a note.
func Note[T any](kind, name string) NoteKey[T] { return NoteKey[T]{kind, name} }

// ID returns the note's id in the store.
func (k NoteKey[T]) ID() string { return k.kind + "/" + k.name }

// Get returns the note's value, and whether the note exists.
func (k NoteKey[T]) Get(t *Txn) (value T, found bool, err error) {
	note, err := t.Tx.Notes().Get(t.Ctx, k.ID())
	if errors.Is(err, store.ErrNotFound) {
		return value, false, nil
	} else if err != nil {
		return value, false, err
	}
	err = json.Unmarshal(note.Value, &value)
	return value, true, err
}

// Holding returns the note with a value in it. It is swept after expiresAt, unless that is zero.
func (k NoteKey[T]) Holding(value T, expiresAt time.Time) store.Note {
	return store.Note{ID: k.ID(), Kind: k.kind, Value: wire.JSON(value), ExpiresAt: expiresAt}
}

// Put stores the note that [NoteKey.Holding] returns.
func (k NoteKey[T]) Put(t *Txn, value T, expiresAt time.Time) error {
	return t.Tx.Notes().Put(t.Ctx, k.Holding(value, expiresAt))
}
