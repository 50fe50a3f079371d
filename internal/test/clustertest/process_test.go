package clustertest

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
)

// childVariable, if set, makes the test binary a node on the database that it names.
const childVariable = "CLUSTERTEST_NODE"

func TestMain(m *testing.M) {
	if db := os.Getenv(childVariable); db != "" {
		if err := serve(database(db)); err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
		return
	}
	os.Exit(testserver.Main(m))
}

// serve prints its address, and serves until it is killed or its parent is gone.
func serve(db database) error {
	ctx := context.Background()
	st, err := db.open(ctx)
	if err != nil {
		return err
	}
	svc, err := adminkeys.New(ctx, st, baseConfig())
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	go func() { _ = http.Serve(listener, routes(svc)) }()
	fmt.Println(listener.Addr())
	_, err = io.Copy(io.Discard, os.Stdin)
	return err
}

func routes(svc *adminkeys.Service) http.Handler {
	auth, mux := httpauth.New(svc, nil), http.NewServeMux()
	nothing := http.HandlerFunc(func(http.ResponseWriter, *http.Request) {})
	mux.Handle("POST /read", auth.Require(permission)(nothing))
	mux.Handle("POST /audited", auth.Enforce(audited)(nothing))

	handle := func(path string, fn func(ctx context.Context, id string) (any, error)) {
		mux.HandleFunc("POST "+path, func(w http.ResponseWriter, r *http.Request) {
			if result, err := fn(r.Context(), r.PathValue("id")); err != nil {
				auth.Error(w, r, err)
			} else {
				fmt.Fprint(w, result)
			}
		})
	}
	handle("/create/{id}", func(ctx context.Context, principalID string) (any, error) {
		key, err := svc.Keys.Create(ctx, host, newKeyFor(principalID))
		return key.ID, err
	})
	handle("/revoke/{id}", func(ctx context.Context, keyID string) (any, error) {
		key, err := svc.Keys.Revoke(ctx, host, keyID, "")
		return key.ID, err
	})
	billingRoutes(svc, handle)
	handle("/verify", func(ctx context.Context, _ string) (any, error) {
		report, err := svc.Audit.Verify(ctx, host, audit.VerifyOptions{})
		return report.Checked, err
	})
	handle("/export", func(ctx context.Context, _ string) (any, error) {
		count, out := 0, audit.NewJSONLSink(io.Discard)
		err := svc.Audit.Export(ctx, host, adminkeys.EventFilter{}, audit.SinkFunc(func(ctx context.Context, events []audit.Event) error {
			count += len(events)
			return out.Write(ctx, events)
		}))
		return count, err
	})
	return mux
}

// A child is a node in a process of its own.
type child struct {
	pid    int
	url    string
	client *http.Client
	kill   func() // as kill -9
}

func (db database) spawn(t testing.TB) *child {
	t.Helper()
	self, err := os.Executable()
	check(t, err)
	cmd := exec.Command(self)
	cmd.Env = append(os.Environ(), childVariable+"="+string(db), "GORACE=halt_on_error=1")
	return startChild(t, cmd)
}

// startChild runs a node that prints its address.
func startChild(t testing.TB, cmd *exec.Cmd) *child {
	t.Helper()
	cmd.Stderr = watchedLog{t}
	_, stdinErr := cmd.StdinPipe()
	stdout, stdoutErr := cmd.StdoutPipe()
	check(t, stdinErr, stdoutErr)
	check(t, cmd.Start())

	c := &child{pid: cmd.Process.Pid, client: &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 16}}}
	c.kill = sync.OnceFunc(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait() // reports the kill
		if code := cmd.ProcessState.ExitCode(); code > 1 {
			t.Errorf("the child had already exited, with status %d", code)
		}
		c.client.CloseIdleConnections()
	})
	t.Cleanup(c.kill)
	addr, err := bufio.NewReader(stdout).ReadString('\n')
	check(t, err)
	c.url = "http://" + strings.TrimSpace(addr)
	return c
}

// post returns the status, which is 0 if there was no whole answer, and the body.
func (c *child) post(path string, key adminkeys.Secret) (status int, body string) {
	req, err := http.NewRequest(http.MethodPost, c.url+path, nil)
	if err != nil {
		return 0, err.Error()
	}
	req.Header.Set("X-API-Key", key.Reveal())
	res, err := c.client.Do(req)
	if err != nil {
		return 0, err.Error()
	}
	text, err := io.ReadAll(res.Body)
	if err := errors.Join(err, res.Body.Close()); err != nil {
		return 0, err.Error()
	}
	return res.StatusCode, string(text)
}

func (c *child) ask(key adminkeys.Secret) int {
	status, _ := c.post("/read", key)
	return status
}
