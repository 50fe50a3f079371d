package surfacetest

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"os"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

const sessionCookie = "keyward_console"

// must returns a result, and ends the test binary on an error in set-up.
func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

// A site is a service with its surfaces.
type site struct {
	*adminkeystest.Fixture
	agentSide *agents.Service
	rpc       *rpc.Server
	mux       *http.ServeMux
	last      netip.Addr
}

func newSite(kw *adminkeystest.Fixture, log *slog.Logger) *site {
	s := &site{
		Fixture: kw, agentSide: agents.New(kw.Service, nil), rpc: rpc.New(kw.Service, nil),
		mux: http.NewServeMux(), last: netip.MustParseAddr("10.0.0.0"),
	}
	rest := sync.OnceValue(func() http.Handler { return httpapi.New(kw.Service, nil) })
	pages := sync.OnceValue(func() http.Handler { return console.New(kw.Service, &console.Options{Logger: log}) })
	s.mux.HandleFunc("/api/v1/", func(w http.ResponseWriter, r *http.Request) { rest().ServeHTTP(w, r) })
	s.mux.HandleFunc("/admin/", func(w http.ResponseWriter, r *http.Request) { pages().ServeHTTP(w, r) })
	s.mux.Handle("/api/", s.rpc)
	return s
}

// A client has an address of its own, so that its failures are neither
// throttled nor folded into those of another.
type client struct {
	*site
	t      *testing.T
	key    adminkeys.Secret
	caller adminkeys.Caller // for Go, where verifying the key is a step of its own
	addr   netip.Addr
	header http.Header
}

func (s *site) client(t *testing.T, key adminkeys.Secret) *client {
	s.last = s.last.Next()
	return &client{site: s, t: t, key: key, addr: s.last, header: http.Header{}}
}

// An answer is what any surface said.
type answer struct {
	code adminkeys.Code // empty for success
	text string
}

// toSignIn is the console's answer to a browser that is not an admin's.
const toSignIn adminkeys.Code = "sent to sign in"

// http serves "METHOD target body".
func (c *client) http(prefix, request string) *httptest.ResponseRecorder {
	method, rest, _ := strings.Cut(request, " ")
	target, body, _ := strings.Cut(rest, " ")
	r := httptest.NewRequestWithContext(c.t.Context(), method, prefix+target, strings.NewReader(body))
	r.RemoteAddr, r.Header = netip.AddrPortFrom(c.addr, 40000).String(), c.header.Clone()
	if prefix == "/admin" {
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		r.Header.Set("Cookie", sessionCookie+"="+c.key.Reveal())
	} else if c.key != "" {
		r.Header.Set("Authorization", "Bearer "+c.key.Reveal())
	}
	w := httptest.NewRecorder()
	c.mux.ServeHTTP(w, r)
	return w
}

func httpAnswer(w *httptest.ResponseRecorder) answer {
	a := answer{text: fmt.Sprintln(w.Header()) + w.Body.String()}
	if w.Code >= http.StatusBadRequest {
		a.code = adminkeys.Code(fmt.Sprint("status ", w.Code))
	}
	if code, ok := map[int]adminkeys.Code{401: adminkeys.ErrUnauthenticated, 403: adminkeys.ErrForbidden, 404: adminkeys.ErrNotFound}[w.Code]; ok {
		a.code = code
	}
	return a
}

func (c *client) viaREST(request string) answer { return httpAnswer(c.http("/api/v1", request)) }

func (c *client) viaHTTP(request string) answer { return httpAnswer(c.http("", request)) }

func (c *client) viaConsole(request string) answer {
	w := c.http("/admin", request)
	if to := w.Header().Get("Location"); strings.HasPrefix(to, "/admin/sign-in") && !strings.HasSuffix(to, "signed-out") {
		return answer{code: toSignIn}
	}
	return httpAnswer(w)
}

// viaJSONRPC, viaNexus and viaBus take "method params".
func (c *client) viaJSONRPC(call string) answer {
	method, params, _ := strings.Cut(call, " ")
	return c.viaEnvelope(fmt.Sprintf(`/rpc {"jsonrpc":"2.0","id":1,"method":%q,"params":%s}`, method, params))
}

func (c *client) viaNexus(call string) answer {
	method, params, _ := strings.Cut(call, " ")
	return c.viaEnvelope(fmt.Sprintf(`/nfs/%s {"id":1,"params":%s}`, method, params))
}

// viaEnvelope posts "target body". The answer leaves out the id, which
// JSON-RPC obliges a server to repeat.
func (c *client) viaEnvelope(request string) answer {
	w := c.http("/api", "POST "+request)
	var response struct {
		Result json.RawMessage
		Error  *rpc.Error
	}
	if err := json.Unmarshal(w.Body.Bytes(), &response); err != nil || w.Code != http.StatusOK {
		return answer{"not JSON-RPC", httpAnswer(w).text}
	}
	return rpcAnswer(response.Result, response.Error)
}

func rpcAnswer(result json.RawMessage, e *rpc.Error) answer {
	if e == nil {
		return answer{text: string(result)}
	}
	code, ok := map[rpc.Code]adminkeys.Code{-32003: adminkeys.ErrUnauthenticated, -32004: adminkeys.ErrForbidden, -32000: adminkeys.ErrNotFound}[e.Code]
	if !ok {
		code = adminkeys.Code(fmt.Sprint("code ", e.Code))
	}
	return answer{code, string(must(json.Marshal(e)))}
}

// A wire is a bus with one subscriber and room for one answer.
type wire struct {
	deliver func(context.Context, rpc.Message)
	answers chan rpc.Message
}

func (w *wire) Subscribe(_ string, deliver func(context.Context, rpc.Message)) (func(), error) {
	w.deliver = deliver
	return func() {}, nil
}

func (w *wire) Publish(_ context.Context, m rpc.Message) error {
	w.answers <- m
	return nil
}

func (c *client) viaBus(call string) answer {
	method, params, _ := strings.Cut(call, " ")
	bus := &wire{answers: make(chan rpc.Message, 1)}
	defer must(c.rpc.Listen(bus, "app"))()
	bus.deliver(context.Background(), rpc.Message{
		Topic: "app." + method, RequestID: c.header.Get("X-Request-Id"), APIKey: c.key, Params: json.RawMessage(params),
		Origin: adminkeys.Origin{Addr: c.addr, UserAgent: c.header.Get("User-Agent")},
	})
	m := <-bus.answers
	return rpcAnswer(m.Result, m.Error)
}

// viaGo takes "Group.Method arguments". They are the JSON of what follows the
// caller, with commas between them; those left out are zero.
func (c *client) viaGo(call string) answer {
	name, arguments, _ := strings.Cut(call, " ")
	group, name, _ := strings.Cut(name, ".")
	receiver := reflect.ValueOf(c.agentSide)
	if group != "agents" {
		receiver = reflect.ValueOf(c.Service).Elem().FieldByName(group)
	}
	method := receiver.MethodByName(name)

	var given []json.RawMessage
	if err := json.Unmarshal([]byte("["+arguments+"]"), &given); err != nil {
		c.t.Fatalf("%s: %v", call, err)
	}
	var output bytes.Buffer
	in := []reflect.Value{reflect.ValueOf(c.t.Context())}
	for i := 1; i < method.Type().NumIn(); i++ {
		argument := reflect.New(method.Type().In(i))
		switch p := argument.Interface().(type) {
		case *adminkeys.Caller:
			*p = c.caller.From(adminkeys.Origin{Addr: c.addr})
		case *audit.Sink:
			*p = audit.NewJSONLSink(&output)
		case *io.Writer:
			*p = &output
		case *io.Reader:
			*p, given = bytes.NewReader(given[0]), given[1:]
		default:
			if len(given) > 0 {
				if err := json.Unmarshal(given[0], p); err != nil {
					c.t.Fatalf("%s: %v", call, err)
				}
				given = given[1:]
			}
			if prune, ok := p.(*adminkeys.Prune); ok {
				prune.Archive = &output
			}
		}
		in = append(in, argument.Elem())
	}
	out := method.Call(in)
	if err, failed := out[len(out)-1].Interface().(error); failed {
		return answer{adminkeys.AsError(err).Code, err.Error()}
	}
	return answer{text: output.String() + string(must(json.Marshal(out[0].Interface())))}
}

// signIn trades the client's admin key for the one that a browser would keep.
func (c *client) signIn() {
	w := c.http("/admin", "POST /sign-in key="+c.key.Reveal())
	cookies := w.Result().Cookies()
	if len(cookies) != 1 {
		c.t.Fatalf("signing in: status %d, with %d cookies", w.Code, len(cookies))
	}
	c.key = adminkeys.Secret(cookies[0].Value)
}
