package repotest

import (
	"bufio"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/internal/test/testserver"
)

var goBlock = regexp.MustCompile("(?s)```go\n(.*?)```")

// buildOutside builds a program in a module of its own, as a user would.
func buildOutside(t *testing.T, source string) (binary string) {
	t.Helper()
	checkout, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	goMod := strings.Replace(readFile(t, filepath.Join(root, "go.mod")), "module "+module, "module example.com/app", 1)
	goMod += fmt.Sprintf("\nrequire %s v0.0.0\nreplace %[1]s => %q\n", module, checkout)
	for name, text := range map[string]string{"main.go": source, "go.mod": goMod, "go.sum": readFile(t, filepath.Join(root, "go.sum"))} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	binary = filepath.Join(dir, "app.exe")
	build := exec.Command("go", "build", "-o", binary)
	build.Dir = dir
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, out)
	}
	return binary
}

func TestTheReadmeProgramRuns(t *testing.T) {
	if testing.Short() {
		t.Skip("-short builds no program")
	}
	addr := testserver.FreeAddr(t)
	source := goBlock.FindStringSubmatch(readFile(t, filepath.Join(root, "README.md")))[1]
	app := exec.CommandContext(t.Context(), buildOutside(t, strings.ReplaceAll(source, "127.0.0.1:8080", addr)))
	app.Dir, app.Stderr = t.TempDir(), t.Output()
	stdout, err := app.StdoutPipe()
	if err == nil {
		err = app.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = app.Wait() })
	line, _ := bufio.NewReader(stdout).ReadString('\n')
	key := regexp.MustCompile(`kw_admin_live_\w+`).FindString(line)

	status := func(key string) int {
		req, _ := http.NewRequest(http.MethodGet, "http://"+addr+"/reports", nil)
		req.Header.Set("Authorization", "Bearer "+key)
		for range 300 {
			if resp, err := http.DefaultClient.Do(req); err == nil {
				resp.Body.Close()
				return resp.StatusCode
			}
			time.Sleep(50 * time.Millisecond)
		}
		return 0
	}
	if good, bad := status(key), status("wrong"); good != http.StatusOK || bad != http.StatusUnauthorized {
		t.Errorf("the printed key got %d and a wrong one %d, want 200 and 401", good, bad)
	}
}
