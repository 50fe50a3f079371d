package cli_test

import (
	"bufio"
	"bytes"
	"crypto/rand"
	"crypto/x509"
	"database/sql"
	"encoding/pem"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/keyward/keyward/internal/cli"
	"github.com/keyward/keyward/internal/test/testserver"
)

type withServers struct{ *testing.M }

func (m withServers) Run() int { return testserver.Main(m.M) }

func TestMain(m *testing.M) {
	testscript.Main(withServers{m}, map[string]func(){"keyward": func() { os.Exit(cli.Run(os.Args)) }})
}

func TestScripts(t *testing.T) { runScripts(t, "testdata/script", nil) }

// The scripts in testdata/stores name no database, and run on each.
func TestScriptsOnSQLite(t *testing.T) { runScripts(t, "testdata/stores", nil) }

func TestScriptsOnPostgres(t *testing.T) {
	testserver.PostgresURL(t) // skips here, if it must
	runScripts(t, "testdata/stores", func(env *testscript.Env) { env.Setenv("DATABASE_URL", testserver.PostgresURL(t)) })
}

func TestScriptsWithRedis(t *testing.T) {
	single := testserver.StartRedis(t, "requirepass hunter2")
	sentinel, cluster := testserver.StartRedisSentinel(t), testserver.StartRedisCluster(t)
	down := testserver.StartProxy(t, single.Addr())
	down.Cut()
	runScripts(t, "testdata/redis", func(env *testscript.Env) {
		env.Setenv("SINGLE", "redis://:hunter2@"+single.Addr())
		env.Setenv("SENTINEL", "redis://"+sentinel.Addrs[0]+"?master_name="+sentinel.MasterName)
		env.Setenv("CLUSTER", "redis+cluster://"+cluster[0])
		env.Setenv("DOWN", "redis://:hunter2@"+down.Addr())
	})
}

func runScripts(t *testing.T, dir string, setup func(*testscript.Env)) {
	if runtime.GOOS == "windows" {
		t.Skip("the scripts stop the server with SIGTERM")
	}
	// A busy machine is no outage.
	config := filepath.Join(t.TempDir(), "patient.yaml")
	if err := os.WriteFile(config, []byte("store_timeout: 1m\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: dir, RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			env.Setenv("KEYWARD_CONFIG", config)
			env.Values[serverKey{}] = new(server)
			if setup != nil {
				setup(env)
			}
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"capture": capture, "certificate": certificate, "exits": exits, "http": request, "mode": mode,
			"serve": serve, "sql": execSQL, "stop": stop, "stop-under-load": stopUnderLoad,
		},
	})
}

// capture NAME [REGEXP] sets a variable to the last standard output, or to the pattern's group in it.
func capture(ts *testscript.TestScript, _ bool, args []string) {
	value := strings.TrimSpace(ts.ReadFile("stdout"))
	if len(args) > 1 {
		match := regexp.MustCompile("(?m)" + args[1]).FindStringSubmatch(ts.ReadFile("stdout") + ts.ReadFile("stderr"))
		if match == nil {
			ts.Fatalf("no match for %s", args[1])
		}
		value = match[1]
	}
	ts.Setenv(args[0], value)
}

// exits CODE ARGS... runs keyward, which must exit with that code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	if err := ts.Exec("keyward", args[1:]...); fmt.Sprint(err) != "exit status "+args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
}

// mode OCTAL FILE checks a file's permissions.
func mode(ts *testscript.TestScript, _ bool, args []string) {
	info, err := os.Stat(ts.MkAbs(args[1]))
	ts.Check(err)
	if got := strconv.FormatUint(uint64(info.Mode().Perm()), 8); got != args[0] {
		ts.Fatalf("the mode is %s", got)
	}
}

// sql FILE STATEMENTS changes a SQLite database behind Keyward's back. "unguard" drops its triggers.
func execSQL(ts *testscript.TestScript, _ bool, args []string) {
	db, err := sql.Open("sqlite", ts.MkAbs(args[0]))
	ts.Check(err)
	defer db.Close()
	statements := args[1]
	if statements == "unguard" {
		ts.Check(db.QueryRow(`SELECT group_concat('DROP TRIGGER ' || name, ';') FROM sqlite_schema WHERE type = 'trigger'`).Scan(&statements))
	}
	_, err = db.Exec(statements)
	ts.Check(err)
}

// certificate writes cert.pem and key.pem, which are good for 127.0.0.1.
func certificate(ts *testscript.TestScript, _ bool, _ []string) {
	donor := httptest.NewTLSServer(nil)
	donor.Close()
	pair := donor.TLS.Certificates[0]
	key, err := x509.MarshalPKCS8PrivateKey(pair.PrivateKey)
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs("cert.pem"), pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: pair.Certificate[0]}), 0o600))
	ts.Check(os.WriteFile(ts.MkAbs("key.pem"), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}), 0o600))
}

type serverKey struct{}

// A server is a script's running keyward serve.
type server struct {
	*exec.Cmd
	log *bytes.Buffer
}

// serve ARGS... starts a server on a free port, and points $KEYWARD_URL at it.
func serve(ts *testscript.TestScript, _ bool, args []string) {
	cmd, log := exec.Command("keyward", append([]string{"serve", "-addr", "127.0.0.1:0"}, args...)...), new(bytes.Buffer)
	cmd.Dir, cmd.Stderr = ts.MkAbs("."), log
	for _, name := range strings.Fields("GORACE GOCOVERDIR DATABASE_URL KEYWARD_CONFIG KEYWARD_PEPPER KEYWARD_OLD_PEPPERS SSO_SECRET") {
		cmd.Env = append(cmd.Env, name+"="+ts.Getenv(name))
	}
	out, err := cmd.StdoutPipe()
	ts.Check(err)
	ts.Check(cmd.Start())
	ts.Defer(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
	url, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		ts.Fatalf("serve ended: %v\n%s", cmd.Wait(), log)
	}
	ts.Setenv("KEYWARD_URL", strings.TrimSpace(url))
	*ts.Value(serverKey{}).(*server) = server{cmd, log}
}

// stop sends the newest server SIGTERM, expects it to exit with 0, and makes its log the standard error.
func stop(ts *testscript.TestScript, _ bool, _ []string) {
	s := ts.Value(serverKey{}).(*server)
	ts.Check(s.Process.Signal(syscall.SIGTERM))
	if err := s.Wait(); err != nil {
		ts.Fatalf("%v\n%s", err, s.log)
	}
	fmt.Fprint(ts.Stderr(), s.log)
}

// http METHOD PATH [HEADER:VALUE | BODY]... prints the status and the body of the server's answer.
func request(ts *testscript.TestScript, _ bool, args []string) {
	var body io.Reader
	header := http.Header{}
	for _, arg := range args[2:] {
		if strings.HasPrefix(arg, "{") {
			body = strings.NewReader(arg)
		} else {
			name, value, _ := strings.Cut(arg, ":")
			header.Set(name, value)
		}
	}
	req, err := http.NewRequest(args[0], ts.Getenv("KEYWARD_URL")+args[1], body)
	ts.Check(err)
	req.Header = header
	resp, err := (&http.Transport{DisableKeepAlives: true}).RoundTrip(req)
	ts.Check(err)
	defer resp.Body.Close()
	fmt.Fprintln(ts.Stdout(), "status", resp.StatusCode, resp.Header.Get("Location"))
	_, err = io.Copy(ts.Stdout(), resp.Body)
	ts.Check(err)
}

// stop-under-load stops the server amid reads and changes, and checks that each
// request that was answered is in the audit log.
func stopUnderLoad(ts *testscript.TestScript, _ bool, _ []string) {
	const clients, beforeStopping, perClient = 6, 120, 500
	base, key := ts.Getenv("KEYWARD_URL")+"/api/v1/admin/users", ts.Getenv("KEYWARD_API_KEY")
	client := &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: clients}, Timeout: time.Minute}
	defer client.CloseIdleConnections()

	var answered sync.Map
	var count atomic.Int64
	var load sync.WaitGroup
	busy, idle := make(chan struct{}), make(chan struct{})
	for i := range clients {
		load.Go(func() {
			for range perClient {
				id := rand.Text()
				req, _ := http.NewRequest(http.MethodGet, base+"?per_page=1", nil)
				if i == 0 {
					req, _ = http.NewRequest(http.MethodPost, base, strings.NewReader(`{"name":"`+id+`"}`))
				}
				req.Header = http.Header{"X-Api-Key": {key}, "X-Request-Id": {id}}
				resp, err := client.Do(req)
				if err != nil {
					return
				}
				_, _ = io.Copy(io.Discard, resp.Body)
				resp.Body.Close()
				if resp.StatusCode >= http.StatusBadRequest {
					continue
				}
				if answered.Store(id, true); count.Add(1) == beforeStopping {
					close(busy)
				}
			}
		})
	}
	go func() {
		load.Wait()
		close(idle)
	}()
	select {
	case <-busy:
	case <-idle:
		ts.Fatalf("only %d requests succeeded", count.Load())
	}
	stop(ts, false, nil)
	<-idle

	export := exec.Command("keyward", "audit", "export")
	export.Dir, export.Env = ts.MkAbs("."), ts.Value(serverKey{}).(*server).Env
	events, err := export.Output()
	ts.Check(err)
	for id := range answered.Range {
		if !bytes.Contains(events, fmt.Appendf(nil, `"request_id":%q`, id)) {
			ts.Fatalf("request %s was answered, and has no event", id)
		}
	}
	ts.Logf("all %d answered requests have their events", count.Load())
}
