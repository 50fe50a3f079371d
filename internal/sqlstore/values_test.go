package sqlstore

import "testing"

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
