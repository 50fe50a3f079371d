//go:build unix

package repotest

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/keyward/keyward/internal/test/testserver"
)

// notFollowed names the guides whose steps need what a shell cannot provide.
var notFollowed = map[string]string{
	"single-sign-on.md": "it needs a provider and a browser, as the tests of adminkeys/sso and of the console have",
	"mail.md":           "it needs a mail server and someone to read the mail, as the tests of invites and notices have",
}

// What the guides ask the reader to replace with their own.
const (
	theirPostgres = "postgres://keyward:secret@db.example.com/keyward"
	theirRedis    = "redis://cache.example.com:6379"
)

var (
	saveAs       = regexp.MustCompile("Save this as `([\\w.-]+)`:$")
	loopbackAddr = regexp.MustCompile(`127\.0\.0\.1:\d+`)
)

func TestGuidesCanBeFollowed(t *testing.T) {
	testserver.Binary(t, "bash", "bash")
	testserver.Binary(t, "curl", "curl")
	testserver.Binary(t, "openssl", "openssl")
	env := readersEnvironment(t)
	for _, guide := range readPages(t) {
		if folder, name := path.Split(guide.name); folder == "docs/guides/" {
			t.Run(name, func(t *testing.T) {
				if why, ok := notFollowed[name]; ok {
					t.Skip(why)
				}
				t.Parallel()
				for _, mistake := range follow(t, withOwnServers(t, guide), env) {
					t.Error(mistake)
				}
			})
		}
	}

	t.Run("a wrong guide fails", func(t *testing.T) {
		for markdown, want := range map[string]string{
			"```sh\nkeyward keys lsit\ntrue\n```":             "wrong.md:2: a command failed",
			"```sh\nexport KEY=$(keyward keys lsit)\n```":     "wrong.md:2: a command failed",
			"```sh\nkeyward keys lsit | cat\n```":             "wrong.md:2: a command failed",
			"```sh\necho 401\n```\n```text\n200\n```":         "wrong.md:2: the guide shows",
			"```sh\necho a; echo b\n```\n```text\na…\n```":    "wrong.md:2: the guide shows",
			"```sh\ntrue\n```\nIt prints:\n```text\n200\n```": "wrong.md:2: the guide shows",
			"No steps.": "wrong.md has no steps",
		} {
			if got := strings.Join(follow(t, parsePage(t, "wrong.md", markdown), env), "\n"); !strings.Contains(got, want) {
				t.Errorf("%q drew %q, want %q", markdown, got, want)
			}
		}
	})
}

// readersEnvironment is that of someone who has followed the README's Install, and has set nothing else of Keyward's.
func readersEnvironment(t *testing.T) []string {
	t.Helper()
	checkout, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	bin := t.TempDir()
	// A guide's go get reads more modules than a build does, so download and graph put those in the cache.
	for _, args := range [][]string{{"mod", "download"}, {"mod", "graph"}, {"build", "-ldflags=-s -w", "-o", bin, "./cmd/keyward"}} {
		cmd := exec.Command("go", args...)
		cmd.Dir, cmd.Stderr = checkout, t.Output()
		if err := cmd.Run(); err != nil {
			t.Fatalf("go %v: %v", args, err)
		}
	}
	env := slices.DeleteFunc(os.Environ(), func(v string) bool {
		return strings.HasPrefix(v, "KEYWARD_") || strings.HasPrefix(v, "DATABASE_URL=")
	})
	// A step that asks a proxy for Keyward itself must fail, as it would for a reader. With GOPROXY=off it would pass.
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusForbidden) }))
	t.Cleanup(proxy.Close)
	return append(env, "KEYWARD_SRC="+checkout, "PATH="+bin+":"+os.Getenv("PATH"), "no_proxy=*", "GOPROXY="+proxy.URL, "GOSUMDB=off", "GOWORK=off",
		"GOFLAGS="+os.Getenv("GOFLAGS")+" -ldflags=-w") // a program without debug data links sooner
}

// withOwnServers moves the guide's addresses to free ports, and starts the servers that it asks the reader for.
func withOwnServers(t *testing.T, guide page) page {
	t.Helper()
	markdown := readFile(t, path.Join(root, guide.name))
	free := map[string]string{}
	markdown = loopbackAddr.ReplaceAllStringFunc(markdown, func(addr string) string {
		if free[addr] == "" {
			free[addr] = testserver.FreeAddr(t)
		}
		return free[addr]
	})
	if strings.Contains(markdown, theirPostgres) {
		markdown = strings.ReplaceAll(markdown, theirPostgres, testserver.StartPostgres(t).URL())
	}
	if strings.Contains(markdown, theirRedis) {
		markdown = strings.ReplaceAll(markdown, theirRedis, "redis://"+testserver.StartRedis(t).Addr())
	}
	return parsePage(t, guide.name, markdown)
}

// A step is a block of shell commands, and the output that the guide shows for them, if it shows any.
type step struct {
	block
	shown string
}

// script turns a guide into one shell script. Each step prints to a file in logs, which is named for the step's line.
func script(guide page, logs string) (text string, steps []step) {
	// The trap also sees a failure inside $(…), which export would hide.
	text = fmt.Sprintf("set -Eu -o pipefail\ntrap 'touch %q/$step.failed; exit 1' ERR\n", logs)
	for _, b := range guide.blocks {
		switch name := saveAs.FindStringSubmatch(b.lead); {
		case name != nil:
			text += fmt.Sprintf("cat > %s <<'END OF FILE'\n%sEND OF FILE\n", name[1], b.text)
		case b.language == "sh":
			text += fmt.Sprintf("step=%d\nexec > %q/$step 2>&1\n%s", b.line, logs, b.text)
			steps = append(steps, step{block: b})
		case b.language == "text" && len(steps) > 0:
			steps[len(steps)-1].shown += b.text
		}
	}
	return text + fmt.Sprintf("touch %q/finished\n", logs), steps
}

// follow runs a guide's steps in one shell in an empty folder, and returns what went otherwise than the guide says.
func follow(t *testing.T, guide page, env []string) (mistakes []string) {
	t.Helper()
	folder, logs := t.TempDir(), t.TempDir()
	text, steps := script(guide, logs)
	if len(steps) == 0 {
		return []string{guide.name + " has no steps"}
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	shell := exec.CommandContext(ctx, "bash", "-c", text)
	shell.Dir, shell.Env, shell.SysProcAttr = folder, env, &syscall.SysProcAttr{Setpgid: true}
	if err := shell.Start(); err != nil {
		t.Fatal(err)
	}
	ended := shell.Wait()
	_ = syscall.Kill(-shell.Process.Pid, syscall.SIGKILL) // any server that the guide left running

	exists := func(name string) bool {
		_, err := os.Stat(filepath.Join(logs, name))
		return err == nil
	}
	for i, s := range steps {
		name := fmt.Sprint(s.line)
		printed := readFile(t, filepath.Join(logs, name))
		nextBegan := exists("finished") || i+1 < len(steps) && exists(fmt.Sprint(steps[i+1].line))
		if exists(name+".failed") || !nextBegan {
			return append(mistakes, fmt.Sprintf("%s:%d: a command failed (shell: %v)\n%s\n%s%s", guide.name, s.line, ended, s.text, printed, serverLogs(t, folder)))
		}
		if s.shown != "" && !matches(s.shown, printed) {
			mistakes = append(mistakes, fmt.Sprintf("%s:%d: the guide shows\n%sbut the step printed\n%s", guide.name, s.line, s.shown, printed))
		}
	}
	return mistakes
}

// matches compares output word by word. In shown, … stands for any text within a line, or on a line of its own for any lines.
func matches(shown, printed string) bool {
	var pattern, text string
	for line := range strings.Lines(shown) {
		if line = strings.Join(strings.Fields(line), " "); line == "…" {
			pattern += `(.*\n)*`
		} else {
			pattern += strings.ReplaceAll(regexp.QuoteMeta(line), "…", ".*") + `\n`
		}
	}
	for line := range strings.Lines(printed) {
		text += strings.Join(strings.Fields(line), " ") + "\n"
	}
	return regexp.MustCompile(`\A` + pattern + `\z`).MatchString(text)
}

func serverLogs(t *testing.T, folder string) (text string) {
	t.Helper()
	files, _ := filepath.Glob(filepath.Join(folder, "*.log"))
	for _, file := range files {
		text += fmt.Sprintf("--- %s\n%s", filepath.Base(file), readFile(t, file))
	}
	return text
}
