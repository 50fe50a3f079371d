// Package wire holds the conventions for values that clients see or send: how
// ids are made, how waits are rounded, and how deeply JSON may nest.
package wire

import (
	"encoding/binary"
	"encoding/json"
	"encoding/json/jsontext"
	jsonv2 "encoding/json/v2"
	"math/rand/v2"
	"time"

	"github.com/google/uuid"
)

// NewID returns a version 7 UUID, which sorts after all that this process has made.
// The standard library's UUIDs would lose that order when the clock is set back.
func NewID() string { return uuid.Must(uuid.NewV7()).String() } // crypto/rand does not fail

// NewRequestID returns an id of the same form as [NewID], for a request that began
// at a time. It is several times cheaper, and ids from one millisecond are in no order.
func NewRequestID(at time.Time) string {
	var id uuid.UUID
	const version, variant = 7 << 12, 2 << 62
	binary.BigEndian.PutUint64(id[:8], uint64(at.UnixMilli())<<16|version|rand.Uint64()>>52)
	binary.BigEndian.PutUint64(id[8:], variant|rand.Uint64()>>2)
	return id.String()
}

// Seconds rounds a wait up to whole seconds, so that a client which waits that long has waited enough.
func Seconds(d time.Duration) int64 { return int64((d + time.Second - 1) / time.Second) }

// JSON encodes a value of one of Keyward's own types, which cannot fail.
func JSON[T any](value T) json.RawMessage {
	encoded, _ := json.Marshal(value)
	return encoded
}

var verbatim = jsonv2.JoinOptions(json.DefaultOptionsV1(), jsontext.EscapeForHTML(false), jsontext.EscapeForJS(false))

// Verbatim is [json.Marshal] without the escapes for HTML and JavaScript. Those
// would respell a user's raw JSON, and could take it past a limit on its size.
func Verbatim[T any](value T) (json.RawMessage, error) { return jsonv2.Marshal(value, verbatim) }

// AppendQuoted quotes s as encoding/json does, so that it passes through that
// package unchanged.
func AppendQuoted(b []byte, s string) []byte {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&' {
			quoted, _ := json.Marshal(s) // a string always marshals
			return append(b, quoted...)
		}
	}
	return append(append(append(b, '"'), s...), '"')
}
