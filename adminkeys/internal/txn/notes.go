package txn

import (
	"encoding/json"

	"github.com/keyward/keyward/adminkeys/internal/collect"
)

// GetNotes returns the values of those of the notes that exist, in one read. With no keys it reads nothing.
func GetNotes[T any](t *Txn, keys []NoteKey[T]) (map[NoteKey[T]]T, error) {
	values := make(map[NoteKey[T]]T, len(keys))
	if len(keys) == 0 {
		return values, nil
	}
	stored, err := t.Tx.Notes().GetMany(t.Ctx, collect.Map(keys, NoteKey[T].ID))
	if err != nil {
		return nil, err
	}
	for _, key := range keys {
		if note, found := stored[key.ID()]; found {
			var value T
			if err := json.Unmarshal(note.Value, &value); err != nil {
				return nil, err
			}
			values[key] = value
		}
	}
	return values, nil
}
