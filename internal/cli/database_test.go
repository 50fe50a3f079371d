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
