package cli

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestParseDatabase(t *testing.T) {
	for text, want := range map[string]database{
		"keyward.db":                  {path: "keyward.db"},
		"data/ops@example.com.db":     {path: "data/ops@example.com.db"},
		`C:\data\keyward.db`:          {path: `C:\data\keyward.db`},
		"sqlite:///var/lib/my%20k.db": {path: filepath.FromSlash("/var/lib/my k.db")},
		"sqlite:///./keyward.db":      {path: "keyward.db"},
		"sqlite://keyward.db":         {path: "keyward.db"},
		"POSTGRESQL://db/keyward":     {url: "postgresql://db/keyward"},
	} {
		if got, err := parseDatabase(text); got != want || err != nil {
			t.Errorf("parseDatabase(%q) = %#v, %v", text, got, err)
		}
	}
	for _, text := range []string{
		"", "sqlite://", "sqlite:///k.db?password=hunter2", "mysql://u:hunter2@db/k", "postgres:/u:hunter2@db/k",
		"host=db password=hunter2", "u:hunter2@db/k", "file:k.db",
	} {
		if got, err := parseDatabase(text); err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("parseDatabase(%q) = %#v, %v", text, got, err)
		}
	}
}

func TestADatabaseIsNamedWithoutItsPassword(t *testing.T) {
	for _, url := range []string{"postgres://u:hunter2@db.example.com:6432/keys", "postgres://db.example.com:6432/keys?password=hunter2"} {
		if got := (database{url: url}).String(); got != "the PostgreSQL database keys at db.example.com:6432" {
			t.Errorf("%s is named %q", url, got)
		}
	}
	// These passwords were not percent-encoded, or are in the wrong place.
	for _, url := range []string{
		"postgres://u:12/hunter2@db/keys", "postgres://u:x@hunter2/y@db/keys", "postgres://u:x@hunter2?y@db", "postgres://u:x@hunter2#y@db",
		"postgres://u:x@hunter2@db/keys", "postgres://db/keys&password=hunter2", "postgres://u:hunter2/keys", "postgres://u:hunter2@%zz",
	} {
		if got := (database{url: url}).String(); strings.Contains(got, "hunter2") {
			t.Errorf("%s is named %q", url, got)
		}
	}
}

func FuzzParseDatabase(f *testing.F) {
	for _, seed := range []string{"k.db", "sqlite:///k.db", "sqlite:///./", "postgres://u:p@db/k", "host=db"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if db, err := parseDatabase(text); err == nil && (db.path == "") == (db.url == "") {
			t.Errorf("parseDatabase(%q) = %#v, want either a path or a URL", text, db)
		}
	})
}
