package httpapi

import (
	"bytes"
	"encoding/json"
	"unicode/utf8"
)

// tokens splits JSON that is known to be valid. [json.Decoder.Token] would cost
// more than all the rest of a request to verify a key.
type tokens struct{ rest []byte }

// A token is a bracket, a brace, a string with its quotes, a number, true, false or null.
type token []byte

func (t *tokens) skipSeparators() {
	for len(t.rest) > 0 && (t.rest[0] <= ' ' || t.rest[0] == ',' || t.rest[0] == ':') {
		t.rest = t.rest[1:]
	}
}

// more reports whether the open object or array has another member.
func (t *tokens) more() bool {
	t.skipSeparators()
	return t.rest[0] != '}' && t.rest[0] != ']'
}

func (t *tokens) next() token {
	t.skipSeparators()
	end := 1
	switch t.rest[0] {
	case '{', '}', '[', ']':
	case '"':
		for ; t.rest[end] != '"'; end++ {
			if t.rest[end] == '\\' {
				end++
			}
		}
		end++
	default:
		for end < len(t.rest) && t.rest[end] > ' ' && t.rest[end] != ',' && t.rest[end] != '}' && t.rest[end] != ']' {
			end++
		}
	}
	next := t.rest[:end]
	t.rest = t.rest[end:]
	return next
}

// text returns what a string token stands for.
func (t token) text() string {
	if bytes.IndexByte(t, '\\') < 0 && utf8.Valid(t) {
		return string(t[1 : len(t)-1])
	}
	var text string
	_ = json.Unmarshal(t, &text) // it is valid
	return text
}
