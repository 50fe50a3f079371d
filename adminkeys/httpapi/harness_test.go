package httpapi_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"mime"
	"net/http"
	"net/http/httptest"
	"os"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

const prefix = "/api/v1"

// An api is a handler whose every answer is checked against the OpenAPI document.
type api struct {
	*adminkeystest.Fixture
	t       testing.TB
	handler http.Handler
	spec    *spec
	root    string            // a super admin's key
	served  map[string]string // the id of a successful request, by route
}

func newAPI(t testing.TB) *api { return newAPIOn(t, memstore.New()) }

func newAPIOn(t testing.TB, st store.Store) *api {
	return newAPIWith(t, st, adminkeys.Config{PublicURL: "https://keys.example.com", Plans: plans, Mail: adminkeys.MailConfig{Mailer: unreadMail{}}})
}

func newAPIWith(t testing.TB, st store.Store, cfg adminkeys.Config) *api {
	t.Helper()
	cfg.StoreTimeout = time.Minute // a loaded machine is no outage
	cfg.Permissions = []string{"reports:read", "reports:write"}
	cfg.Tiers = map[string]ratelimit.Tier{"tiny": {{Limit: 2, Period: time.Hour}}}
	f := adminkeystest.NewOn(t, st, cfg)
	return &api{
		Fixture: f, t: t, handler: httpapi.New(f.Service, nil), spec: servedSpec(t, f.Service),
		root: f.RoleKey("super_admin").APIKey.Reveal(), served: map[string]string{},
	}
}

// with returns the same service behind a handler with other options.
func (a *api) with(opts httpapi.Options) *api {
	other := *a
	other.handler = httpapi.New(a.Service, &opts)
	return &other
}

func newRequest(key, line, body string) *http.Request {
	method, path, _ := strings.Cut(line, " ")
	r := httptest.NewRequest(method, prefix+path, strings.NewReader(body))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded") // as curl -d sends
	if key != "" {
		r.Header.Set("Authorization", "Bearer "+key)
	}
	return r
}

// call sends a request such as "POST /keys". With args, body is a format.
func (a *api) call(key, line, body string, args ...any) reply {
	a.t.Helper()
	if len(args) > 0 {
		body = fmt.Sprintf(body, args...)
	}
	answer := a.send(newRequest(key, line, body))
	if route := a.spec.route(answer.request); answer.Code < 300 && body != "" && json.Valid([]byte(body)) {
		if err := a.spec.validate(route, "requestBody/content/application~1json/schema", []byte(body)); err != nil {
			a.t.Errorf("%s took a body that the document does not allow: %v", route, err)
		}
	}
	return answer
}

func (a *api) admin(line, body string, args ...any) reply {
	a.t.Helper()
	return a.call(a.root, line, body, args...)
}

func (a *api) send(r *http.Request) reply {
	a.t.Helper()
	answer := reply{httptest.NewRecorder(), a.t, r}
	a.handler.ServeHTTP(answer.ResponseRecorder, r)
	route := a.spec.route(r)
	if err := a.spec.check(route, answer); err != nil {
		a.t.Errorf("%s: %v", answer, err)
	}
	if answer.Header().Get("Cache-Control") != "no-store" || answer.requestID() == "" {
		a.t.Errorf("%s: headers are %v", answer, answer.Header())
	}
	if answer.Code < 300 {
		a.served[route] = answer.requestID()
	}
	return answer
}

// events returns those that a request left.
func (a *api) events(requestID string) []audit.Event {
	a.t.Helper()
	return a.Events(adminkeys.EventFilter{Search: requestID})
}

type reply struct {
	*httptest.ResponseRecorder
	t       testing.TB
	request *http.Request
}

func (r reply) String() string {
	return fmt.Sprintf("%s %.200s answered %d %.600s", r.request.Method, r.request.URL, r.Code, r.Body)
}

func (r reply) requestID() string { return r.Header().Get("X-Request-Id") }

// want checks the status, and then pairs of a path into the JSON and its value.
func (r reply) want(status int, pairs ...string) reply {
	r.t.Helper()
	if r.Code != status {
		r.t.Fatalf("%s; want %d", r, status)
	}
	for i := 0; i < len(pairs); i += 2 {
		if got := r.get(pairs[i]); got != pairs[i+1] {
			r.t.Errorf("%s; %s is %s, want %s", r, pairs[i], got, pairs[i+1])
		}
	}
	return r
}

func (r reply) says(text string) reply {
	r.t.Helper()
	if !strings.Contains(r.Body.String(), text) {
		r.t.Errorf("%s; want it to say %q", r, text)
	}
	return r
}

// get returns the value at a path such as data.0.id: a string as it is, and anything else as JSON.
func (r reply) get(path string) string {
	r.t.Helper()
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(r.Body.Bytes()))
	if err != nil {
		r.t.Fatalf("%s: %v", r, err)
	}
	value, ok := lookup(value, strings.Split(path, ".")...)
	if !ok {
		return "(absent)"
	}
	if text, ok := value.(string); ok {
		return text
	}
	text, _ := json.Marshal(value)
	return string(text)
}

func lookup(value any, path ...string) (_ any, ok bool) {
	for _, name := range path {
		switch v := value.(type) {
		case map[string]any:
			if value, ok = v[name]; !ok {
				return nil, false
			}
		case []any:
			i, err := strconv.Atoi(name)
			if err != nil || i >= len(v) {
				return nil, false
			}
			value = v[i]
		default:
			return nil, false
		}
	}
	return value, true
}

// object returns the JSON object at a path, or nil.
func object(value any, path ...string) map[string]any {
	value, _ = lookup(value, path...)
	found, _ := value.(map[string]any)
	return found
}

// A spec is an OpenAPI document, ready to validate against.
type spec struct {
	text       []byte
	doc        any
	operations map[string]map[string]any // by route, as in "GET /keys/{id}"

	mu       sync.Mutex
	compiler *jsonschema.Compiler
}

func parseSpec(t testing.TB, text []byte) *spec {
	t.Helper()
	doc, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	s := &spec{text: text, doc: doc}
	s.index()
	return s
}

func (s *spec) index() {
	s.operations = map[string]map[string]any{}
	for path, item := range object(s.doc, "paths") {
		for method, op := range object(item) {
			s.operations[strings.ToUpper(method)+" "+path] = object(op)
		}
	}
}

func fetchSpec(t testing.TB, h http.Handler, path string) *spec {
	t.Helper()
	w := httptest.NewRecorder()
	h.ServeHTTP(w, httptest.NewRequest(http.MethodGet, path+"/openapi.json", nil))
	if w.Code != http.StatusOK {
		t.Fatalf("the document answered %d %s", w.Code, w.Body)
	}
	return parseSpec(t, w.Body.Bytes())
}

var shared struct {
	sync.Mutex
	spec *spec
}

// servedSpec compiles the document once for all tests. Objects are closed
// first, so that a field which it does not describe fails validation.
func servedSpec(t testing.TB, svc *adminkeys.Service) *spec {
	t.Helper()
	shared.Lock()
	defer shared.Unlock()
	if shared.spec == nil {
		s := fetchSpec(t, httpapi.New(svc, nil), prefix)
		for _, schema := range object(s.doc, "components", "schemas") {
			object(schema)["additionalProperties"] = false
		}
		s.compiler = jsonschema.NewCompiler()
		s.compiler.AssertFormat()
		if err := s.compiler.AddResource("urn:openapi", s.doc); err != nil {
			t.Fatal(err)
		}
		shared.spec = s
	}
	return shared.spec
}

// route returns the most specific route that a request matches, or "".
func (s *spec) route(r *http.Request) (best string) {
	method, path := r.Method, strings.TrimPrefix(r.URL.EscapedPath(), prefix)
	if path == "/forward-auth" || method == http.MethodHead {
		method = http.MethodGet
	}
	sent := strings.Split(method+" "+path, "/")
routes:
	for route := range s.operations {
		segments := strings.Split(route, "/")
		if len(segments) != len(sent) {
			continue
		}
		for i, segment := range segments {
			if segment != sent[i] && segment[0] != '{' {
				continue routes
			}
		}
		if best == "" || strings.Count(route, "{") < strings.Count(best, "{") {
			best = route
		}
	}
	return best
}

func (s *spec) check(route string, answer reply) error {
	mediaType, _, _ := mime.ParseMediaType(answer.Header().Get("Content-Type"))
	if answer.Code >= 400 {
		if mediaType != "application/problem+json" || answer.get("status") != strconv.Itoa(answer.Code) || answer.get("request_id") != answer.requestID() {
			return fmt.Errorf("not its own problem JSON, but %s", mediaType)
		}
		return s.validateAt("/components/schemas/Problem", answer.Body.Bytes())
	}
	status := strconv.Itoa(answer.Code)
	described := object(s.operations[route], "responses", status)
	for name := range object(described, "headers") {
		if answer.Header().Get(name) == "" {
			return fmt.Errorf("no header %s", name)
		}
	}
	switch {
	case described == nil:
		return fmt.Errorf("the document has no status %s for %q", status, route)
	case described["content"] == nil && answer.Body.Len() == 0:
		return nil
	case object(described, "content", mediaType) == nil:
		return fmt.Errorf("the document has no media type %q", mediaType)
	case mediaType != "application/json":
		return nil
	}
	return s.validate(route, "responses/"+status+"/content/application~1json/schema", answer.Body.Bytes())
}

func (s *spec) validate(route, pointer string, body []byte) error {
	method, path, _ := strings.Cut(route, " ")
	path = strings.NewReplacer("/", "~1", "{", "%7B", "}", "%7D").Replace(path)
	return s.validateAt("/paths/"+path+"/"+strings.ToLower(method)+"/"+pointer, body)
}

func (s *spec) validateAt(pointer string, body []byte) error {
	s.mu.Lock()
	schema, err := s.compiler.Compile("urn:openapi#" + pointer)
	s.mu.Unlock()
	if err != nil {
		return err
	}
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(body))
	if err != nil {
		return err
	}
	return schema.Validate(value)
}

// A counter is an endless body of spaces that counts what is read of it.
type counter struct{ read int }

func (c *counter) Read(p []byte) (int, error) {
	c.read += copy(p, bytes.Repeat([]byte{' '}, len(p)))
	return len(p), nil
}

func endless(key, line string) (*http.Request, *counter) {
	r, body := newRequest(key, line, ""), new(counter)
	r.Body, r.ContentLength = io.NopCloser(body), -1
	return r, body
}
