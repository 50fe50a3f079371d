package remote

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpapi"
)

// A spy keeps the method and URL of each request that it passes on.
type spy struct {
	http.Handler
	mu       sync.Mutex
	requests []string
}

func (s *spy) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	s.requests = append(s.requests, r.Method+" "+r.URL.String())
	s.mu.Unlock()
	s.Handler.ServeHTTP(w, r)
}

func (s *spy) seen() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return strings.Join(s.requests, "\n")
}

func createUser(t *testing.T, svc *adminkeys.Service, in adminkeys.NewUser) adminkeys.Principal {
	t.Helper()
	user, err := svc.Users.Create(t.Context(), adminkeys.Host("test"), in)
	if err != nil {
		t.Fatal(err)
	}
	return user
}

func TestANamesakeOnALaterPageIsFound(t *testing.T) {
	svc := newService(t)
	oldest := createUser(t, svc, adminkeys.NewUser{Name: "billing", Email: "one@example.com"})
	for i := range pageSize {
		createUser(t, svc, adminkeys.NewUser{Name: fmt.Sprint("billing-", i)})
	}
	newest := createUser(t, svc, adminkeys.NewUser{Name: "billing", Email: "two@example.com"})

	server := &spy{Handler: httpapi.New(svc, nil)}
	_, err := run(t, server, "users", "delete", "billing")
	if err == nil || !strings.Contains(err.Error(), oldest.ID) || !strings.Contains(err.Error(), newest.ID) || strings.Contains(err.Error(), "billing-") {
		t.Errorf("got %v, want the two namesakes and nobody else", err)
	}
	if strings.Contains(server.seen(), "DELETE") {
		t.Error("somebody was deleted")
	}
}

func TestAListThatCannotBeReadToItsEndDecidesNothing(t *testing.T) {
	t.Setenv("KEYWARD_API_KEY", "a-key")
	for name, laterPage := range map[string]func(http.ResponseWriter, string){
		"too many records": func(w http.ResponseWriter, cursor string) { fmt.Fprintf(w, `{"data":[],"next_cursor":"%sx"}`, cursor) },
		"503":              func(w http.ResponseWriter, _ string) { w.WriteHeader(http.StatusServiceUnavailable) },
	} {
		server := &spy{Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if cursor := r.FormValue("cursor"); cursor != "" {
				laterPage(w, cursor)
				return
			}
			fmt.Fprint(w, `{"data":[{"id":"1","name":"ci","status":"active"}],"next_cursor":"x"}`)
		})}
		if _, err := run(t, server, "keys", "revoke", "ci"); err == nil || !strings.Contains(err.Error(), name) || strings.Contains(server.seen(), "DELETE") {
			t.Errorf("%s: got %v, after\n%s", name, err, server.seen())
		}
	}
}

func TestAnIDCostsNoLookUp(t *testing.T) {
	svc := newService(t)
	user := createUser(t, svc, adminkeys.NewUser{Name: "billing"})
	server := &spy{Handler: httpapi.New(svc, nil)}
	if _, err := run(t, server, "keys", "list", "-principal", user.ID, "-tenant", "default"); err != nil || strings.Count(server.seen(), "GET") != 1 {
		t.Errorf("got %v, after\n%s", err, server.seen())
	}
}

func TestASecretInPlaceOfAnIDIsNeitherSentNorShown(t *testing.T) {
	svc := newService(t)
	own, err := svc.Admins.Bootstrap(t.Context(), adminkeys.Bootstrap{Email: "security@example.com"})
	if err != nil {
		t.Fatal(err)
	}
	const imported = "Zq3vN8xW1mK5pR7tY2bC4dF6"
	whereKeysGo := []string{"keys revoke", "keys trail", "keys list -lineage", "analytics -key"}
	elsewhere := []string{"users get", "tenants get", "keys create -name ci -scopes * -principal", "keys get ci -tenant", "jobs create -type scan -agent"}
	for secret, lines := range map[string][]string{own.APIKey.Reveal(): append(elsewhere, whereKeysGo...), imported: whereKeysGo} {
		for _, line := range lines {
			server := &spy{Handler: httpapi.New(svc, nil)}
			out, notes, err := runNoting(t, server, append(strings.Fields(line), secret)...)
			if all := fmt.Sprint(out, notes, err, server.seen()); strings.Contains(all, secret[len(secret)-7:]) {
				t.Errorf("%s gave it away:\n%s", line, all)
			}
			if err == nil && !strings.Contains(notes, "found no key") {
				t.Errorf("%s reported nothing", line)
			}
		}
	}
}

func TestLongUsageIsSummedByDay(t *testing.T) {
	t.Setenv("KEYWARD_API_KEY", "a-key")
	const id = "0199a3c4-7d10-7b52-9c1e-5f0a8e6d2b43"
	server := answering(200, `{"from":"2027-03-01T00:00:00Z","to":"2027-03-31T00:00:00Z","requests":15,"hours":[
		{"hour":"2027-03-04T00:00:00Z","requests":3,"success":1},
		{"hour":"2027-03-04T23:00:00Z","requests":5,"success":5},
		{"hour":"2027-03-05T00:00:00Z","requests":7,"success":0}]}`)
	out, err := run(t, server, "principals", "usage", id)
	if want := "days:\nDAY         REQUESTS  SUCCESS\n2027-03-04  8         6\n2027-03-05  7         0\n"; err != nil || !strings.HasSuffix(out, want) {
		t.Errorf("got %v and\n%s", err, out)
	}
	if out, err = run(t, server, "principals", "usage", id, "-hourly"); err != nil || !strings.Contains(out, "\n2027-03-04T23:00:00Z  5 ") {
		t.Errorf("with -hourly, got %v and\n%s", err, out)
	}
}

func TestNoCellHoldsJSON(t *testing.T) {
	t.Setenv("KEYWARD_API_KEY", "a-key")
	out, err := run(t, answering(200, `{"ports":[80,443],"mixed":[1,{"a":[[2]]}],"findings":[{"id":"f1","places":[{"line":7}]},{}]}`), "reports", "get", "1")
	want := `ports          80,443
mixed.0        1
mixed.1.a.0    2
findings.0.id  f1
findings.1     -

findings.0.places:
LINE
7
`
	if err != nil || out != want {
		t.Errorf("got %v and\n%s", err, out)
	}
}

// Payloads, reports and metadata are users' own JSON, of any shape.
func FuzzFlatten(f *testing.F) {
	for _, seed := range []string{`{"a":[{"b":[{"c":1}]},{}]}`, `{"a":[1,[2,{"b":null}]]}`, `{"":{"":[]}}`, `[{"a":1},{"b":2}]`} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if !json.Valid(data) {
			t.Skip()
		}
		_, lists := splitFields("", flatten(nil, "", data))
		for _, list := range lists {
			if n := len(columnsOf(list.rows)); n == 0 || n > maxColumns {
				t.Errorf("%s is a table of %d columns", list.name, n)
			}
		}
	})
}
