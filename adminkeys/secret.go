package adminkeys

import (
	"fmt"
	"io"
	"log/slog"
	"strings"
	"unsafe"
)

const masked = "[REDACTED]"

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

// A hiddenKey is a presented key that the redactor cannot spot, kept so that
// it can be masked in its own request. It is not a string, because fmt prints
// those even from unexported fields; nor a *string, which would allocate.
type hiddenKey struct {
	data *byte
	size int
}

func hide(key Secret) hiddenKey {
	if len(key) < minImportedKeyBytes { // no key is so short, and masking it would mangle other text
		return hiddenKey{}
	}
	return hiddenKey{unsafe.StringData(key.Reveal()), len(key)}
}

func (k hiddenKey) maskText(text string) string {
	if k.size == 0 {
		return text
	}
	return strings.ReplaceAll(text, unsafe.String(k.data, k.size), masked)
}

// maskBytes returns a masked copy, or nil for nil.
func (k hiddenKey) maskBytes(data []byte) []byte {
	if data == nil {
		return nil
	}
	return []byte(k.maskText(string(data)))
}
