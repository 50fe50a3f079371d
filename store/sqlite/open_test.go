package sqlite_test

import (
	"bytes"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/keyward/keyward/store/sqlite"
)

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func TestBadDatabaseIsLeftAlone(t *testing.T) {
	original := newPath(t)
	must(t, open(t, original).Close())
	sound := readFile(t, original)
	garbage := bytes.Repeat([]byte("garbage!"), 512)

	for _, test := range []struct {
		name, want string
		content    []byte
		mode       os.FileMode
		statement  string
	}{
		{name: "text", want: "not a SQLite database", content: garbage},
		{name: "one byte", want: "not a SQLite database", content: []byte("\n")},
		{name: "cut short", want: "corrupt", content: sound[:len(sound)/2]},
		{name: "overwritten page", want: "corrupt", content: append(bytes.Clone(sound[:len(sound)-len(garbage)]), garbage...)},
		{name: "read-only", want: "read-only", content: sound, mode: 0o444},
		{name: "newer", want: "version 999, newer", content: sound, statement: "INSERT INTO keyward_migrations VALUES (999)"},
		{name: "table dropped", want: "keyward_keys", content: sound, statement: "DROP TABLE keyward_keys"},
		{name: "name taken", want: "keyward_notes already exists", statement: "CREATE TABLE keyward_notes (mine)"},
	} {
		t.Run(test.name, func(t *testing.T) {
			path := newPath(t)
			must(t, os.WriteFile(path, test.content, 0o644))
			if test.statement != "" {
				must(t, execute(t, path, test.statement))
			}
			if test.mode != 0 {
				must(t, os.Chmod(path, test.mode))
			}
			before := readFile(t, path)
			infoBefore, err := os.Stat(path)
			must(t, err)

			_, err = sqlite.Open(t.Context(), path)
			wantError(t, err, test.want)
			wantError(t, err, path)

			info, err := os.Stat(path)
			must(t, err)
			if !bytes.Equal(before, readFile(t, path)) || info.Mode() != infoBefore.Mode() {
				t.Error("the file was changed")
			}
			if files, _ := filepath.Glob(path + "*"); len(files) != 1 {
				t.Errorf("files left behind: %q", files)
			}
		})
	}
}

func TestBadPath(t *testing.T) {
	dir := t.TempDir()
	for path, want := range map[string]string{
		"":                                 "a file name is needed",
		":memory:":                         "memstore",
		dir:                                "not a SQLite database",
		filepath.Join(dir, "none", "a.db"): filepath.Join("none", "a.db"),
	} {
		_, err := sqlite.Open(t.Context(), path)
		wantError(t, err, want)
	}
}

func TestFilesArePrivateWhateverTheirName(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has neither these names nor file modes")
	}
	for _, name := range []string{"a b?mode=ro#c%20.db", "file:é&.db", "shared.db"} {
		t.Chdir(t.TempDir())
		if name == "shared.db" {
			must(t, open(t, name).Close())
			must(t, os.Chmod(name, 0o666))
		}
		must(t, increment(t.Context(), open(t, name), "a"))
		files, err := os.ReadDir(".")
		must(t, err)
		if len(files) != 3 {
			t.Errorf("got files %v, want the database, its -wal and its -shm", files)
		}
		for _, file := range files {
			info, err := file.Info()
			must(t, err)
			if !strings.HasPrefix(file.Name(), name) || info.Mode().Perm() != 0o600 {
				t.Errorf("opening %q made %q with mode %v", name, file.Name(), info.Mode())
			}
		}
	}
}

func TestOpenAtOnce(t *testing.T) {
	for range 3 {
		path := newPath(t)
		const stores = 6
		var wg sync.WaitGroup
		for range stores {
			wg.Go(func() {
				s, err := sqlite.Open(t.Context(), path)
				if err == nil {
					defer s.Close()
					err = increment(t.Context(), s, "a")
				}
				if err != nil {
					t.Error(err)
				}
			})
		}
		wg.Wait()
		if got := balance(t, open(t, path), "a"); got != stores {
			t.Errorf("%d writes were kept, want %d", got, stores)
		}
	}
}

func TestBackupWhileOpen(t *testing.T) {
	path, backup := newPath(t), newPath(t)
	must(t, increment(t.Context(), open(t, path), "a"))
	must(t, execute(t, path, "VACUUM INTO '"+backup+"'"))
	if got := balance(t, open(t, backup), "a"); got != 1 {
		t.Errorf("the backup has balance %d, want 1", got)
	}
}
