package auditlog

import (
	"strings"
	"unsafe"

	"github.com/keyward/keyward/adminkeys/internal/keyhash"
)

// Masked is what stands in place of a secret.
const Masked = "[REDACTED]"

// A Mask removes a presented key from the events of its own request. It is for
// keys that the redactor cannot recognize. The zero Mask removes nothing.
//
// It does not hold the key as a string, because fmt prints strings even from
// unexported fields. A *string would cost an allocation.
type Mask struct {
	data *byte
	size int
}

// MaskOf returns the mask for a presented key.
func MaskOf(key string) Mask {
	if len(key) < keyhash.MinKeyBytes { // no key is this short, and masking it would damage other text
		return Mask{}
	}
	return Mask{unsafe.StringData(key), len(key)}
}

// IsZero reports whether the mask removes nothing.
func (m Mask) IsZero() bool { return m.size == 0 }

// Text returns text without the key.
func (m Mask) Text(text string) string {
	if m.size == 0 {
		return text
	}
	return strings.ReplaceAll(text, unsafe.String(m.data, m.size), Masked)
}

// Bytes returns a copy of data without the key, or nil for nil.
func (m Mask) Bytes(data []byte) []byte {
	if data == nil {
		return nil
	}
	return []byte(m.Text(string(data)))
}
