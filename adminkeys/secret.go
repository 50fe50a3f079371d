package adminkeys

import (
	"fmt"
	"io"
	"log/slog"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
)

const masked = auditlog.Masked

// A Secret is a key, a token or a pepper. It prints, logs and marshals
// masked; only [Secret.Reveal] gives its text. So a handler that answers with an
// [IssuedKey] must reveal the key itself, or the client gets only the mask.
type Secret string

// Reveal returns the secret's text.
func (s Secret) Reveal() string { return string(s) }

// String returns a mask.
func (Secret) String() string { return masked }

// Format writes a mask, whatever the verb.
func (Secret) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, masked) }

// LogValue returns a mask.
func (Secret) LogValue() slog.Value { return slog.StringValue(masked) }

// MarshalText returns a mask.
func (Secret) MarshalText() ([]byte, error) { return []byte(masked), nil }
