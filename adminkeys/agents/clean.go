package agents

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
)

const (
	maxLineLength    = 255
	maxMessageLength = 2000
)

// cleanText makes text safe to store. It masks last, since dropping a NUL can
// join the halves of a key.
func cleanText(text string) string {
	return keyfmt.Mask(strings.ReplaceAll(strings.ToValidUTF8(text, "\uFFFD"), "\x00", ""))
}

func cleanMessage(text string) string { return cut(cleanText(text), maxMessageLength) }

func cleanLine(text string) string {
	return cut(cleanText(strings.Map(func(r rune) rune {
		if r != 0 && unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)), maxLineLength)
}

// cut returns the first n characters, without keeping the rest alive.
func cut(text string, n int) string {
	for i := range text {
		if n--; n < 0 {
			return strings.Clone(text[:i])
		}
	}
	return text
}

func tooLarge(field string, limit int) error {
	size := fmt.Sprintf("%d KiB", limit>>10)
	if limit >= 1<<20 {
		size = fmt.Sprintf("%d MiB", limit>>20)
	}
	return badField(adminkeys.ErrTooLarge, field, "must be at most %s", size)
}

// cleanDocument checks JSON, and returns a compact copy with every string
// cleaned; nil for none or null.
func cleanDocument(field string, raw []byte, limit int) (json.RawMessage, error) {
	if len(raw) == 0 {
		return nil, nil
	}
	if len(raw) > limit {
		return nil, tooLarge(field, limit)
	}
	if err := wire.CheckDepth(raw); err != nil {
		return nil, badField(adminkeys.ErrInvalid, field, "%v", err)
	}
	if err := json.Unmarshal(raw, new(element)); err != nil {
		return nil, badField(adminkeys.ErrInvalid, field, "must be valid JSON: %v", err)
	}
	doc, err := cleanStrings(compact(raw))
	switch {
	case err != nil || string(doc) == "null":
		return nil, err
	case len(doc) > limit: // each invalid byte has become three
		return nil, tooLarge(field, limit)
	}
	return doc, nil
}

// compact removes the space from valid JSON. [json.Compact] would allocate six times the size of a large report.
func compact(valid []byte) []byte {
	out, quoted := make([]byte, 0, len(valid)), false
	for i := 0; i < len(valid); i++ {
		c := valid[i]
		if quoted || c > ' ' {
			out = append(out, c)
		}
		switch c {
		case '\\':
			i++
			out = append(out, valid[i])
		case '"':
			quoted = !quoted
		}
	}
	return out
}

// cleanObject is cleanDocument for what must be an object.
func cleanObject(field string, raw []byte, limit int) (json.RawMessage, error) {
	doc, err := cleanDocument(field, raw, limit)
	if err == nil && !isObject(doc) {
		return nil, badField(adminkeys.ErrInvalid, field, "must be a JSON object")
	}
	return doc, err
}

// cleanStrings applies cleanText to each string of a valid document, names
// included. Masking the document as a whole could split an escape, and would
// miss a key that is spelled with escapes. A clean document is not copied.
func cleanStrings(doc []byte) ([]byte, error) {
	var out []byte
	copied := 0
	for start := 0; start < len(doc); start++ {
		if doc[start] != '"' {
			continue
		}
		end := start + 1
		for ; doc[end] != '"'; end++ {
			if doc[end] == '\\' {
				end++
			}
		}
		if literal := doc[start : end+1]; mayBeUnclean(literal) {
			var text string
			if err := json.Unmarshal(literal, &text); err != nil {
				return nil, err
			}
			cleaned, err := wire.Verbatim(cleanText(text))
			if err != nil {
				return nil, err
			}
			out = append(append(out, doc[copied:start]...), cleaned...)
			copied = end + 1
		}
		start = end
	}
	if copied == 0 {
		return doc, nil
	}
	return append(out, doc[copied:]...), nil
}

func mayBeUnclean(literal []byte) bool {
	return !utf8.Valid(literal) || bytes.Contains(literal, []byte(`\u`)) || keyfmt.Contains(string(literal))
}
