package bench

import (
	"bufio"
	"context"
	"flag"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

var (
	ownCommand  = flag.String("command", "", "the keyward command to measure; by default it is built from this checkout")
	peerCommand = flag.String("peer", "", "another build of the keyward command, to compare with")
)

// servedConfig is the configuration file of `keyward serve`. Its limits are never reached.
const servedConfig = `
permissions: [thing0:read]
tiers:
  standard: [{limit: 1000000000, per: 1m}, {limit: 1000000000, per: 1h}, {limit: 1000000000, per: 1d}]
  elevated: [{limit: 1000000000, per: 1m}]
`

// A site is a database that syncs each commit, and the files that its commands need.
type site struct {
	b               *testing.B
	db, dir, config string
}

func newSite(b *testing.B, kind string) *site {
	s := &site{b: b, dir: b.TempDir()}
	if s.db = filepath.Join(s.dir, "keyward.db"); kind == "postgres" {
		s.db = testserver.DurablePostgresURL(b)
	}
	s.config = s.write("keyward.yaml", servedConfig)
	return s
}

func onDurableStores(b *testing.B, run func(b *testing.B, newSite func(*testing.B) *site)) {
	for _, kind := range []string{"sqlite", "postgres"} {
		b.Run(kind, func(b *testing.B) { run(b, func(b *testing.B) *site { return newSite(b, kind) }) })
	}
}

func (s *site) write(name, content string) (path string) {
	path = filepath.Join(s.dir, name)
	check(os.WriteFile(path, []byte(content), 0o600))
	return path
}

// populate lets fill work on the database through a service of its own, which is then closed.
func (s *site) populate(fill func(*adminkeystest.Fixture, store.Store)) {
	var st interface {
		store.Store
		io.Closer
	}
	if strings.HasPrefix(s.db, "postgres") {
		st = must(postgres.Open(s.b.Context(), s.db))
	} else {
		st = must(sqlite.Open(s.b.Context(), s.db))
	}
	f := adminkeystest.NewOn(s.b, st, adminkeys.Config{Permissions: []string{needed}})
	fill(f, st)
	check(f.Close(s.b.Context()))
	check(st.Close())
}

func buildCommand(b *testing.B) (path string) {
	if *ownCommand != "" {
		return *ownCommand
	}
	path = filepath.Join(b.TempDir(), "keyward")
	build := exec.Command("go", "build", "-o", path, "./cmd/keyward")
	build.Dir, build.Stderr = "..", b.Output()
	check(build.Run())
	return path
}

// serve runs `keyward serve` until the benchmark ends, and returns the URL of its API.
func (s *site) serve(command string) (api string) {
	cmd := exec.Command(command, "serve", "-addr", "127.0.0.1:0", "-db", s.db, "-config", s.config, "-log-level", "error")
	cmd.Stderr = os.Stderr
	stdout := must(cmd.StdoutPipe())
	check(cmd.Start())
	s.b.Cleanup(func() {
		check(cmd.Process.Signal(syscall.SIGTERM))
		check(cmd.Wait())
	})
	return regexp.MustCompile(`http://[\d.:]+`).FindString(must(bufio.NewReader(stdout).ReadString('\n'))) + "/api/v1"
}

// call makes one request, reads the whole answer, and returns an error unless it succeeded.
func call(ctx context.Context, method, url string, key adminkeys.Secret) error {
	r := must(http.NewRequestWithContext(ctx, method, url, nil))
	r.Header.Set("X-API-Key", key.Reveal())
	answer, err := http.DefaultClient.Do(r)
	if err != nil {
		return err
	}
	defer answer.Body.Close()
	if _, err := io.Copy(io.Discard, answer.Body); err != nil || answer.StatusCode < 300 {
		return err
	}
	return fmt.Errorf("%s %s: %s", method, url, answer.Status)
}

// traffic is wrk sending one kind of request with each of some keys in turn.
type traffic struct {
	method, url string
	connections int
	keys        []adminkeys.Secret
	body        string
}

// send runs the traffic for a time, and returns the nanoseconds between two answers.
func (t traffic) send(s *site, lasting time.Duration) float64 {
	var lines []string
	for _, key := range t.keys {
		lines = append(lines, key.Reveal()+" 192.0.2.1")
	}
	script := s.write("turns.lua", wrkScript+fmt.Sprintf("wrk.method = %q\nif %t then wrk.body = %q end", t.method, t.body != "", t.body))
	report := string(must(exec.Command(testserver.Binary(s.b, "wrk", "wrk"), "-t1", fmt.Sprint("-c", t.connections), fmt.Sprint("-d", lasting),
		"--timeout", "10s", "-s", script, t.url, "--", s.write("requests", strings.Join(lines, "\n"))).Output()))
	if strings.Contains(report, "Non-2xx") || strings.Contains(report, "Socket errors") {
		panic("some requests failed:\n" + report)
	}
	_, rate, _ := strings.Cut(report, "Requests/sec:")
	return float64(time.Second) / must(strconv.ParseFloat(strings.Fields(rate)[0], 64))
}

func (t traffic) side(name string, s *site) side {
	return side{name, func() float64 { return t.send(s, 2*time.Second) }}
}
