package sqlstore

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/keyward/keyward/store"
)

func FuzzEscape(f *testing.F) {
	for _, seed := range []string{"", "plain", "a\x00", "\xff", escapeMark, escapeMark + `"a"`, escapeMark + `"\x00"`, escapeMark + `"\000"`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		if stored := escape(s); !Storable(stored) || unescape(stored) != s {
			t.Errorf("%q is stored as %q and read as %q", s, stored, unescape(stored))
		}
		if read := unescape(s); read != s && escape(read) != s {
			t.Errorf("%q is a second spelling of %q", s, read)
		}
	})
}

func TestLockIDNeverChanges(t *testing.T) {
	if got, want := DatabaseLockID("management"), int64(7396741457213745415); got != want {
		t.Errorf("LockID = %d, want %d: nodes of two releases would not exclude each other", got, want)
	}
}

// The error reaches logs, and the code that tells whether a connection has died.
func TestADamagedRecordsErrorSaysOnlyWhere(t *testing.T) {
	for _, data := range []string{
		`{"id":"k","h5ecre7","admin":true}`,
		`{"id":"k","metadata":{"5ecre7":tru}}`,
		`{"id":"k","expires_at":"5ecre7"}`,
		`{"id":"k","allowed_cidrs":["5ecre7"]}`,
		`{"id":"k","hash":"5ecre7`,
		``,
	} {
		err := decodeRecord(data, new(store.Key))
		if err == nil || strings.Contains(err.Error(), "5ecre7") || !strings.Contains(err.Error(), "at byte") {
			t.Errorf("%s: %v", data, err)
		}
		if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
			t.Errorf("%s: the error passes for a lost connection", data)
		}
	}
}
