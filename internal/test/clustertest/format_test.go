package clustertest

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

// format1Commit is the last commit whose nodes know only format 1.
const format1Commit = "47c389f282f5c11c95875cffa5b12ddb97066486"

// buildFormat1 builds testdata/format1 from the repository's history.
func buildFormat1(t *testing.T) string {
	if testing.Short() {
		t.Skip("it builds an earlier commit")
	}
	dir := t.TempDir()
	run := func(in string, args ...string) error {
		cmd := exec.CommandContext(t.Context(), args[0], args[1:]...)
		cmd.Dir = in
		if out, err := cmd.CombinedOutput(); err != nil {
			return fmt.Errorf("%s: %w: %s", args[0], err, out)
		}
		return nil
	}
	if err := run("../../..", "git", "archive", "-o", filepath.Join(dir, "tree.tar"), format1Commit); err != nil {
		t.Skipf("the history is not at hand: %v", err)
	}
	check(t, run(dir, "tar", "-xf", "tree.tar"))
	check(t, os.CopyFS(filepath.Join(dir, "cmd", "format1"), os.DirFS("testdata/format1")))
	// Built like the test itself, its dependencies come from the build cache.
	info, _ := debug.ReadBuildInfo()
	race := slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
	check(t, run(dir, "go", "build", fmt.Sprint("-race=", race), "-ldflags=-s -w", "-o", "format1", "./cmd/format1"))
	return filepath.Join(dir, "format1")
}

func TestAFormat1NodeAdmitsNothingThatItCannotJudge(t *testing.T) {
	t.Parallel()
	binary := buildFormat1(t)
	// Each of these restricts a key that the old node has already cached.
	restrictions := map[string]func(*testing.T, node, adminkeys.IssuedKey) (keylessToo bool){
		"resources": func(t *testing.T, n node, key adminkeys.IssuedKey) bool {
			_, err := n.Keys.Update(t.Context(), host, key.ID, adminkeys.KeyUpdate{Resources: &[]string{"project:42"}})
			check(t, err)
			return false
		},
		"plan": func(t *testing.T, n node, key adminkeys.IssuedKey) bool {
			_, err := n.Users.Update(t.Context(), host, key.PrincipalID, adminkeys.UserUpdate{Plan: new("empty")})
			check(t, err)
			return true
		},
	}
	for name, restrict := range restrictions {
		t.Run(name, func(t *testing.T) {
			onEachDatabase(t, func(t *testing.T, db database) {
				old := startChild(t, exec.Command(binary, string(db)))
				n := db.start(t, config(t))
				key, unused := n.Key(permission), n.Key(permission)
				id := key.PrincipalID
				paths := []string{"/read", "/kept/key/" + id, "/create/" + id, "/keyless/" + id, "/kept/keyless/" + id}
				for _, path := range paths {
					if status, body := old.post(path, key.APIKey); status != 200 {
						t.Fatalf("%s, while nothing of format 2 is stored: %d %s", path, status, body)
					}
				}

				restrict(t, n, unused)
				if keylessToo := restrict(t, n, key); !keylessToo {
					paths = paths[:3]
				}
				check(t, n.Settle(t.Context()))
				for _, path := range paths {
					if status, body := old.post(path, key.APIKey); status != 503 {
						t.Errorf("%s: %d %s, want 503", path, status, body)
					}
				}
				asker(old.ask).want(t, "a key that was never cached", unused.APIKey, 503)
				if out, err := exec.CommandContext(t.Context(), binary, string(db)).CombinedOutput(); err == nil || !bytes.Contains(out, []byte("upgrade Keyward")) {
					t.Errorf("starting another old node: %v: %s", err, out)
				}
			})
		})
	}
}
