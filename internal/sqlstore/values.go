package sqlstore

import (
	"database/sql"
	"encoding/json"
	"encoding/json/jsontext"
	jsonv2 "encoding/json/v2"
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
	"unsafe"

	"github.com/keyward/keyward/internal/wire"
)

// Storable reports whether every database takes s as text. Nothing is ever
// found by a string that is not.
func Storable(s string) bool {
	return strings.IndexByte(s, 0) < 0 && utf8.ValidString(s)
}

// escapeMark starts an escaped value. Unicode keeps it for such private uses.
const escapeMark = "\uFFFF"

// escape makes any bytes storable, and leaves ordinary text as it is.
func escape(s string) string {
	if Storable(s) && !strings.HasPrefix(s, escapeMark) {
		return s
	}
	return escapeMark + strconv.Quote(s)
}

// unescape undoes escape. It takes no other spelling of a value, which would
// let an edit hide an event from a filter while its hash still held.
func unescape(s string) string {
	if quoted, ok := strings.CutPrefix(s, escapeMark); ok {
		if plain, err := strconv.Unquote(quoted); err == nil && escape(plain) == s {
			return plain
		}
	}
	return s
}

func encodeRaw(raw json.RawMessage) any {
	if raw == nil {
		return nil
	}
	return escape(string(raw))
}

func decodeRaw(column sql.NullString) json.RawMessage {
	if !column.Valid {
		return nil
	}
	return json.RawMessage(unescape(column.String))
}

func encodeRecord(record any) (string, error) {
	data, err := wire.Verbatim(record)
	if err != nil {
		return "", fmt.Errorf("encode a %T: %w", record, err)
	}
	return escape(string(data)), nil
}

// inOnePass reads as [json.Unmarshal] does, but does not check all of the syntax before it begins.
var inOnePass = jsonv2.JoinOptions(json.DefaultOptionsV1(), json.ReportErrorsWithLegacySemantics(false))

// decodeRecord may leave a part of the record filled in when it fails.
func decodeRecord(data string, record any) error {
	data = unescape(data)
	text := unsafe.Slice(unsafe.StringData(data), len(data)) // which the decoder neither changes nor keeps
	if err := jsonv2.Unmarshal(text, record, inOnePass); err != nil {
		return fmt.Errorf("decode a stored %T: %s", record, faultOf(err))
	}
	return nil
}

// faultOf says where a record is damaged. The decoder's own error can quote a hash, and
// for a record that is cut short it wraps the same error as a lost connection does.
func faultOf(err error) string {
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		return fmt.Sprintf("its JSON is malformed at byte %d", syntax.ByteOffset)
	}
	if mismatch, ok := errors.AsType[*jsonv2.SemanticError](err); ok {
		return fmt.Sprintf("the value at byte %d is not a valid %v", mismatch.ByteOffset, mismatch.GoType)
	}
	return "its JSON is malformed"
}

func flag(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

func optionalTime(t time.Time) any {
	if t.IsZero() {
		return nil
	}
	return t.UnixMicro()
}

// searchText is what a Search filter looks in. An upper-case letter parts the
// fields: no lower-cased search has one, so none matches across two fields.
func searchText(fields ...string) string {
	for i, field := range fields {
		fields[i] = strings.ReplaceAll(strings.ToLower(field), "\x00", "X")
	}
	return "X" + strings.Join(fields, "X")
}

// wordList encodes a set so that it contains the wordList of each member alone,
// and of nothing else.
func wordList(words ...string) string {
	var list strings.Builder
	for _, word := range words {
		list.WriteString("<" + url.QueryEscape(word) + ">")
	}
	return list.String()
}

func lowerASCII(s string) string {
	lower := []byte(s)
	for i, c := range lower {
		if 'A' <= c && c <= 'Z' {
			lower[i] = c + 'a' - 'A'
		}
	}
	return string(lower)
}
