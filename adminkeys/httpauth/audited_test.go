package httpauth_test

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/audit"
)

var (
	named       = adminkeys.Policy{Action: "report.run"}
	namedEvents = adminkeys.EventFilter{Action: named.Action}
)

// listen serves an audited handler on loopback. done is closed once the
// middleware has returned from the first request.
func (s site) listen(t *testing.T, h http.HandlerFunc) (_ *httptest.Server, done <-chan struct{}) {
	returned, guarded := make(chan struct{}), s.Enforce(named)(h)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		defer close(returned)
		guarded.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server, returned
}

func send(t *testing.T, server *httptest.Server, key adminkeys.Secret, body io.Reader, headers ...string) *http.Response {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	r, err := http.NewRequestWithContext(ctx, http.MethodPost, server.URL, body)
	if err != nil {
		t.Fatal(err)
	}
	r.Header = request(key, headers...).Header
	resp, err := server.Client().Do(r)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { resp.Body.Close() })
	return resp
}

func readLine(t *testing.T, r *bufio.Reader) string {
	t.Helper()
	line, err := r.ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func TestEventHasTheRealOutcome(t *testing.T) {
	for status, want := range map[int]audit.Outcome{204: audit.Success, 403: audit.Denied, 404: audit.Failure, 500: audit.Failure} {
		s := newSite(t, adminkeys.Config{}, nil)
		key := s.Key()
		h := s.Enforce(named)(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(status) }))
		r := httptest.NewRequest(http.MethodPut, "/reports?page=2", strings.NewReader(`{"n":1}`))
		r.Header = request(key.APIKey, "User-Agent", "curl", "X-Request-Id", "r1").Header
		expect(t, status, h, r)
		e := s.onlyEvent(t, namedEvents)
		same(t, "outcome", e.Outcome, want)
		same(t, "response_status", e.ResponseStatus, status)
		same(t, "the request",
			[]string{e.KeyID, e.RequestMethod, e.RequestPath, e.IPAddress, e.UserAgent, e.RequestID, string(e.RequestBody)},
			[]string{key.ID, "PUT", "/reports", "192.0.2.1", "curl", "r1", `{"n":1}`})
	}
}

func TestStackedRoutesLeaveOneEvent(t *testing.T) {
	for name, cfg := range map[string]adminkeys.Config{"by default": {}, "with every request": {Audit: adminkeys.AuditConfig{EveryRequest: true}}} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t, cfg, nil)
			for _, role := range []string{adminkeys.RoleViewer, adminkeys.RoleUser} {
				for _, c := range []struct {
					outer, inner adminkeys.Policy
					want         string
				}{
					{adminkeys.Policy{}, named, "report.run 200"},
					{named, adminkeys.Policy{}, "report.run 200"},
					{adminkeys.Policy{}, adminkeys.Policy{All: []string{"a:read"}}, "auth.denied 403"},
					{adminkeys.Policy{}, adminkeys.Policy{All: []string{"a:read"}, Action: named.Action}, "report.run 403"},
				} {
					key := s.RoleKey(role)
					serve(s.Enforce(c.outer)(s.Enforce(c.inner)(whoami)), request(key.APIKey))
					e := s.onlyEvent(t, adminkeys.EventFilter{KeyID: key.ID})
					same(t, "the event of a "+role, fmt.Sprint(e.Action, " ", e.ResponseStatus), c.want)
				}
			}
		})
	}
}

func TestWrappedWriterStreamsEvents(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	next := make(chan struct{})
	server, _ := s.listen(t, func(w http.ResponseWriter, r *http.Request) {
		if err := http.NewResponseController(w).SetWriteDeadline(time.Now().Add(time.Hour)); err != nil {
			t.Error(err)
		}
		for i := range 2 {
			fmt.Fprintf(w, "data: %d\n", i)
			w.(http.Flusher).Flush()
			select {
			case <-next:
			case <-r.Context().Done():
			}
		}
	})
	stream := bufio.NewReader(send(t, server, s.Key().APIKey, nil).Body)
	for _, want := range []string{"data: 0\n", "data: 1\n"} {
		same(t, "event", readLine(t, stream), want)
		next <- struct{}{}
	}
}

func TestWrappedWriterUpgrades(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	server, done := s.listen(t, func(w http.ResponseWriter, _ *http.Request) {
		conn, buffered, err := w.(http.Hijacker).Hijack()
		if err != nil {
			t.Error(err)
			return
		}
		defer conn.Close()
		fmt.Fprint(conn, "HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n")
		if line, err := buffered.ReadString('\n'); err == nil {
			fmt.Fprint(conn, line)
		}
	})
	resp := send(t, server, s.Key().APIKey, nil, "Connection", "Upgrade", "Upgrade", "websocket")
	same(t, "status", resp.StatusCode, 101)
	fmt.Fprintln(resp.Body.(io.Writer), "ping")
	same(t, "echo", readLine(t, bufio.NewReader(resp.Body)), "ping\n")
	<-done
	same(t, "response_status", s.onlyEvent(t, namedEvents).ResponseStatus, 101)
}

func TestSwallowedBody(t *testing.T) {
	large := bytes.Repeat([]byte("0123456789abcdef"), 1<<16)
	for name, c := range map[string]struct {
		body    []byte
		chunked bool
	}{"chunked": {large, true}, "sized": {large, false}, "small": {large[:100], false}} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t, adminkeys.Config{}, nil)
			server, done := s.listen(t, func(_ http.ResponseWriter, r *http.Request) {
				same(t, "chunked", r.ContentLength < 0, c.chunked)
				if read, err := io.ReadAll(r.Body); err != nil || !bytes.Equal(read, c.body) {
					t.Errorf("the handler read %d bytes of %d: %v", len(read), len(c.body), err)
				}
			})
			var body io.Reader = bytes.NewReader(c.body)
			if c.chunked {
				body = iotest.HalfReader(body)
			}
			same(t, "status", send(t, server, s.Key().APIKey, body).StatusCode, 200)
			<-done
			if kept := len(s.onlyEvent(t, namedEvents).RequestBody); kept > 8<<10 {
				t.Errorf("the event keeps %d bytes", kept)
			}
		})
	}
}

func TestBodyErrorReachesTheHandler(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	r := request(s.Key().APIKey)
	r.Body, r.ContentLength = io.NopCloser(io.MultiReader(strings.NewReader("half"), iotest.ErrReader(io.ErrUnexpectedEOF))), 8
	w := serve(s.Enforce(named)(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		read, err := io.ReadAll(r.Body)
		fmt.Fprintf(w, "%s: %v", read, err)
	})), r)
	same(t, "what the handler read", w.Body.String(), "half: unexpected EOF")
}

func TestLostEventWhenClientHangsUp(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	server, done := s.listen(t, func(w http.ResponseWriter, r *http.Request) {
		w.(http.Flusher).Flush()
		<-r.Context().Done()
	})
	send(t, server, s.Key().APIKey, nil).Body.Close()
	<-done
	s.onlyEvent(t, namedEvents)
}

func TestLostEventWhenHandlerPanics(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	h := s.Enforce(named)(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic("a bug") }))
	same(t, "the panic", panicOf(func() { serve(h, request(s.Key().APIKey)) }), "a bug")
	e := s.onlyEvent(t, namedEvents)
	same(t, "outcome", e.Outcome, audit.Failure)
	same(t, "response_status", e.ResponseStatus, 500)
}

func TestSecretInALog(t *testing.T) {
	var seen bytes.Buffer
	s := newSite(t, adminkeys.Config{Logger: slog.New(slog.NewTextHandler(&seen, nil))}, nil)
	const foreign, password = "sk-legacy-5f1c9a7e3b2d4c6e8a0b", "correct-horse-battery"
	if _, err := s.Keys.Import(t.Context(), s.Host, adminkeys.Import{Keys: []adminkeys.ImportedKey{{Owner: "legacy", Scopes: []string{}, APIKey: foreign}}}); err != nil {
		t.Fatal(err)
	}
	drain := http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { _, _ = io.Copy(io.Discard, r.Body) })
	keys := []string{s.Key().APIKey.Reveal(), foreign, wrongSecret(s.Key()).Reveal()}
	var answers strings.Builder
	for _, key := range keys {
		for _, body := range []string{
			`{"note":"` + key + `","password":"` + password + `"}`,
			`note=` + key + `&password=` + password,
			`{"password":"` + password + `","note":"` + key + `","long":"` + strings.Repeat("x", 20_000) + `"}`,
			strings.Repeat("x ", 4070) + key + strings.Repeat(" x", 4000), // across the limit
		} {
			for _, guard := range []httpauth.Middleware{s.Enforce(named), s.RequireAdmin()} {
				r := httptest.NewRequest(http.MethodPost, "/keys/"+key+"?key="+key, strings.NewReader(body))
				r.Header = request(adminkeys.Secret(key), "User-Agent", key, "X-Request-Id", key).Header
				w := serve(guard(drain), r)
				fmt.Fprint(&answers, w.Header(), w.Body)
			}
		}
	}
	events, err := json.Marshal(s.Events(adminkeys.EventFilter{}))
	if err := errors.Join(err, s.Close(t.Context())); err != nil {
		t.Fatal(err)
	}
	for where, text := range map[string]string{"an event": string(events), "an answer": answers.String(), "the log": seen.String()} {
		for _, secret := range []string{keys[0][20:36], foreign[10:26], keys[2][len(keys[2])-12:], password} {
			if i := strings.Index(text, secret); i >= 0 {
				t.Errorf("a secret is in %s: %.200s", where, text[max(0, i-100):])
			}
		}
	}
}
