package surfacetest

import (
	"bytes"
	"cmp"
	"encoding/hex"
	"fmt"
	"io"
	"log/slog"
	"maps"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/adminkeys/promstats"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

const (
	pepper      = "pepper-7Hq2Lm9Xv4Rt8Bn3Kd6Wz1Fs5Yc0Pj"
	password    = "password-3Gt8Nw1Zk6Qe9Uv2Ra7Xm4Db"
	chosenKey   = "chosen-5Vb9Jx2Mq7Ts4Hn8Ce1Lw6Ry3Kz0Ga"
	importedKey = "imported-8Dn4Sy1Fk7Wp3Zc9Bv6Mh2Qx5Tj"
	// decoy is no secret. It goes where secrets go, and must be found.
	decoy = "decoy-2Xr6Pc9Ah4Yu7Eg1Vn5Jm8Sw3Lq"
)

// In each call <secret> is the secret under test. One that starts with
// "agent" is a REST call that an agent makes.
var (
	// inPassing puts it where no record keeps it.
	inPassing = []string{
		"http GET /host/<secret>?api_key=<secret>&next=<secret>",
		`http POST /host/orders {"note":"see <secret>","list":["<secret>"],"<secret>":1}`,
		`http POST /host/orders {"note":"<secret>`,
		"http POST /host/orders note=<secret>",
		"rest GET /<secret>",
		"rest GET /keys/<secret>",
		"rest PUT /keys/<secret>",
		"rest GET /keys?q=<secret>",
		"rest GET /keys?<secret>=1",
		"rest GET /keys?cursor=<secret>",
		"rest GET /keys?status=<secret>",
		"rest GET /admin/audit-logs?from=<secret>",
		"rest GET /admin/audit-logs/verify?checkpoint=<secret>",
		"rest GET /forward-auth?permission=<secret>",
		"rest GET /roles/<secret>",
		"rest DELETE /invites/<secret>",
		`rest POST /keys {"name":"k","scopes":["<secret>"]}`,
		`rest POST /keys {"name":"k","scopes":[],"tier":"<secret>"}`,
		`rest POST /keys {"name":"k","scopes":[],"allowed_cidrs":["<secret>"]}`,
		`rest POST /keys {"name":"k","scopes":[],"expires_at":"<secret>"}`,
		`rest POST /keys {"<secret>":1}`,
		`rest POST /keys {"name":"<secret>`,
		"rest POST /keys <secret>",
		`rest POST /admin/admins {"email":"<secret>","role":"<secret>"}`,
		`rest POST /admin/users {"name":"<name>","roles":["<secret>"]}`,
		`rest POST /admin/users {"name":"<name>","tenant_id":"<secret>"}`,
		"rest POST /keys/import owner,scopes,expires_at,key\nbilling,,<secret>,<secret>",
		"rpc admin.<secret> {}",
		`rpc admin.quota.get {"principal":"<secret>"}`,
		`rpc admin.agent.list {"<secret>":1}`,
		`rpc admin.caps.grant {"principal":"<user>","capabilities":["<secret>"]}`,
		`rpc admin.agent.create {"name":"<secret>`,
		"nexus <secret> {}",
		`nexus admin_get_key {"key_id":"<secret>"}`,
		`envelope /rpc {"jsonrpc":"2.0","id":"<secret>","method":"admin.agent.delete","params":{"principal":"none"}}`,
		`envelope /rpc {"jsonrpc":"<secret>","id":1,"method":"admin.agent.list"}`,
		"console GET /keys/<secret>",
		"console GET /<secret>",
		"console GET /audit?q=<secret>&cursor=<secret>",
		"console POST /invites/<secret>/revoke",
		"agent POST /agent/commands/<secret>/ack",
		`agent POST /agent/heartbeat {"status":"<secret>"}`,
		`agent POST /agent/ingest {"findings":["<secret>`,
	}
	// inRecords puts it where a record would keep it.
	inRecords = []string{
		`rest POST /admin/users {"name":"<name> <secret>"}`,
		`rest POST /admin/users {"name":"<name>","email":"<secret>@example.com"}`,
		`rest POST /admin/users {"name":"<name>","labels":{"note":"<secret>"}}`,
		`rest POST /admin/users {"name":"<name>","labels":{"<secret>":"note"}}`,
		`rest PATCH /keys/<key> {"name":"<secret>"}`,
		`rest PATCH /keys/<key> {"metadata":{"note":["<secret>"],"<secret>":1}}`,
		`rest DELETE /keys/<key>?reason=<secret>`,
		`rest PATCH /agents/<agent> {"description":"<secret>"}`,
		`rest PATCH /agents/<agent> {"capabilities":["<secret>"]}`,
		`rest PATCH /agents/<agent> {"config":{"note":"<secret>"}}`,
		`rest POST /roles {"name":"<secret>","permissions":[]}`,
		`rest POST /roles {"name":"<name>","description":"<secret>","permissions":[]}`,
		`rest POST /tenants {"id":"<secret>"}`,
		`rest POST /tenants {"id":"<name>","name":"<secret>"}`,
		`rest POST /registration-tokens {"name":"<secret>"}`,
		`rest POST /registration-tokens {"agent_name_prefix":"<secret>"}`,
		`rest POST /register {"token":"<token.secret>","name":"<secret>"}`,
		`rest POST /invites/redeem {"token":"<invite.secret>","display_name":"<secret>"}`,
		`rest POST /jobs {"type":"<secret>"}`,
		`rest POST /jobs {"type":"scan","payload":{"note":"<secret>"}}`,
		`rest PUT /principals/<user>/quota {"limits":{"<secret>":1}}`,
		`rest PUT /principals/<user>/usage/<secret> {"used":1}`,
		`rpc admin.agent.create {"name":"<secret>"}`,
		`rpc admin.invite.issue {"metadata":"<secret>"}`,
		`nexus admin_create_key {"user_id":"<secret>","name":"k"}`,
		`nexus admin_create_key {"user_id":"<name>","name":"k","subject_id":"<secret>"}`,
		"console POST /new/user name=<secret>",
		"console POST /new/agent name=<name>&type=agent&labels=note%3D<secret>",
		`agent POST /agent/heartbeat {"version":"<secret>","hostname":"<secret>","message":"<secret>"}`,
		`agent POST /agent/ingest {"findings":[{"match":"<secret>"}]}`,
		`agent PATCH /agent/config {"note":"<secret>"}`,
		`agent POST /agent/commands/<running>/complete {"result":{"output":"<secret>"}}`,
		`agent POST /agent/commands/<running>/fail {"error_message":"<secret>"}`,
	}
	// underItsName puts it where its place says that it is a secret.
	underItsName = []string{
		`http POST /host/orders {"password":"<secret>","deep":[{"API-Key":"<secret>","accessToken":"<secret>"}]}`,
		`http POST /host/orders {"password":"<secret>`,
		"http POST /host/orders user=ops&password=<secret>",
		"http GET /host/orders?password=<secret>",
		`rest POST /admin/users {"name":"<name>","password":"<secret>"}`,
		`rest POST /admin/users {"secret":"<secret>",`,
		`rest POST /keys/verify {"key":"<secret>"}`,
		`rest POST /keys/verify/batch {"checks":[{"key":"<secret>"}]}`,
		`rest POST /keys/import {"keys":[{"owner":"","scopes":[],"key":"<secret>"}]}`,
		`rest POST /register {"token":"<secret>","name":"<name>"}`,
		`rest POST /invites/redeem {"token":"<secret>"}`,
		`rest POST /pairings/redeem {"token":"<secret>","public_key":"<signer>"}`,
		`rpc admin.invite.revoke {"token":"<secret>"}`,
		`rpc admin.invite.redeem {"token":"<secret>"}`,
		`nexus admin_create_key {"user_id":"<name>","name":"k","private_key":"<secret>"}`,
		"door POST /sign-in key=<secret>",
		`agent POST /agent/heartbeat {"refresh_token":"<secret>"}`,
	}
)

// A database is a store, and a way to read all its bytes.
type database struct {
	store.Store
	io.Closer
	dump func() []byte
}

func sqliteDatabase(t *testing.T) database {
	dir := t.TempDir()
	st := must(sqlite.Open(t.Context(), filepath.Join(dir, "keyward.db")))
	return database{st, st, func() (all []byte) {
		for _, file := range must(os.ReadDir(dir)) {
			all = append(all, must(os.ReadFile(filepath.Join(dir, file.Name())))...)
		}
		return all
	}}
}

func postgresDatabase(t *testing.T) database {
	program, url := testserver.Binary(t, "pg_dump", "postgresql-client"), testserver.PostgresURL(t)
	st := must(postgres.Open(t.Context(), url))
	return database{st, st, func() []byte { return must(exec.CommandContext(t.Context(), program, url).Output()) }}
}

// A transcript collects what several goroutines write.
type transcript struct {
	mu   sync.Mutex
	text []byte
}

func (w *transcript) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.text = append(w.text, p...)
	return len(p), nil
}

func (w *transcript) bytes() []byte {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Clone(w.text)
}

// A canary sends secrets, and keeps the errors that come back.
type canary struct {
	*site
	t                     *testing.T
	admin, session, agent adminkeys.Secret
	errors                []byte
	secrets               map[string]string // what each is called
}

// send makes each call with the secret in it, and in the headers if they are
// named. A key, if given, is presented in place of the usual ones.
func (c *canary) send(calls []string, secret string, key adminkeys.Secret, headers ...string) {
	ways := maps.Clone(surfaces)
	ways["agent"], ways["envelope"] = ways["rest"], []surface{{"JSON-RPC", (*client).viaEnvelope}}
	usual := map[string]adminkeys.Secret{"agent": c.agent, "console": c.session}
	for _, call := range calls {
		kind, request, _ := strings.Cut(call, " ")
		for _, via := range ways[kind] {
			r := records{c.client(c.t, cmp.Or(key, usual[kind], c.admin)), map[string]string{"secret": secret}}
			for _, name := range headers {
				r.header.Set(name, secret)
			}
			got := via.send(r.client, r.fill(request))
			switch at := find([]byte(got.text), secret); {
			case got.code == "":
			case len(at) > 0 && secret != decoy:
				c.t.Errorf("%s: the error of %q repeats %s: %q", via.name, request, c.secrets[secret], at[0])
			default:
				c.errors = append(c.errors, got.text...)
			}
			for name, value := range r.values {
				if strings.HasSuffix(name, ".secret") {
					c.secrets[value] = "a fresh " + name
				}
			}
		}
	}
}

// find returns what surrounds each copy of a secret: as text, in lower case
// or in hex. It looks for a piece of the end, so a cut copy is found too and a
// key's public prefix is not.
func find(haystack []byte, secret string) (found []string) {
	piece := secret[len(secret)-24 : len(secret)-8]
	for _, needle := range []string{piece, strings.ToLower(piece), hex.EncodeToString([]byte(piece))} {
		for from := 0; len(found) < 3; {
			i := bytes.Index(haystack[from:], []byte(needle))
			if i < 0 {
				break
			}
			from += i + len(needle)
			found = append(found, string(haystack[max(0, from-200):min(len(haystack), from+40)]))
		}
	}
	return found
}

func TestCanary(t *testing.T) {
	for name, open := range map[string]func(*testing.T) database{"sqlite": sqliteDatabase, "postgres": postgresDatabase} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			db := open(t)
			t.Cleanup(func() { _ = db.Close() })
			testCanary(t, db)
		})
	}
}

func testCanary(t *testing.T, db database) {
	var logs, sink, requests transcript
	ctx, log := t.Context(), slog.New(slog.NewJSONHandler(&logs, &slog.HandlerOptions{Level: slog.LevelDebug}))
	kw := adminkeystest.NewOn(t, db.Store, adminkeys.Config{
		Pepper: pepper, Logger: log, StoreTimeout: time.Minute,
		Audit: adminkeys.AuditConfig{RequestSink: audit.NewJSONLSink(&requests), Sinks: []adminkeys.SinkConfig{
			{Name: "file", Sink: audit.NewJSONLSink(&sink), FromStart: true},
			{Name: "log", Sink: audit.NewSlogSink(log), FromStart: true},
			// The name of a sink is the one text of the host's that metrics carry.
			{Name: strings.ToLower(decoy), Sink: audit.NewCSVSink(&sink), FromStart: true},
		}},
	})
	registry := prometheus.NewRegistry()
	registry.MustRegister(promstats.New(kw.Service))
	c := &canary{site: newSite(kw, log), t: t, admin: kw.RoleKey(adminkeys.RoleSuperAdmin).APIKey}
	c.mux.Handle("/host/", httpauth.New(kw.Service, nil).Enforce(adminkeys.Policy{Action: "order.create"})(
		http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
			_, _ = io.Copy(io.Discard, r.Body)
			log.InfoContext(r.Context(), "order", "caller", httpauth.Caller(r.Context()), "context", fmt.Sprintf("%+v", r.Context()))
		})))

	c.agent = must(kw.Agents.Create(ctx, kw.Host, adminkeys.NewAgent{Name: "canary", Scopes: []string{
		"agent:heartbeat", "agent:write", "ingest:write", "commands:execute",
	}})).APIKey
	browser := c.client(t, c.admin)
	browser.signIn()
	c.session = browser.key
	must(kw.Admins.Bootstrap(ctx, adminkeys.Bootstrap{Email: "ops@example.com", APIKey: chosenKey}))
	must(kw.Keys.Import(ctx, kw.Host, adminkeys.Import{Keys: []adminkeys.ImportedKey{{Owner: "billing", Scopes: []string{"*"}, APIKey: importedKey}}}))
	made := records{c.client(t, ""), map[string]string{}}
	key, token := made.get("key.secret"), made.get("token.secret")
	c.secrets = map[string]string{
		pepper: "the pepper", password: "a password", chosenKey: "the chosen key", importedKey: "the imported key",
		c.admin.Reveal(): "an admin key", c.session.Reveal(): "a sign-in", c.agent.Reveal(): "an agent's key", key: "a key",
		token: "a token", made.get("invite.secret"): "an invite", made.get("pairing.secret"): "a pairing token",
	}
	each := slices.Sorted(maps.Keys(c.secrets))

	// Ours are known by their form, anywhere. Others are known by their place,
	// or by being the key that the request presents.
	headers := []string{"User-Agent", "X-Request-Id", "X-Forwarded-For", "Referer", "Content-Encoding"}
	inHeaders := []string{"http GET /host/orders", "rest POST /keys/derive {}", "rpc admin.agent.list {}", "console GET /keys", "agent POST /agent/ingest {}"}
	for _, secret := range []string{key, token} {
		c.send(slices.Concat(inPassing, inRecords), secret, "")
	}
	for _, secret := range each {
		c.send(inHeaders, secret, adminkeys.Secret(secret), headers...)
		if strings.HasPrefix(secret, "kw_") {
			c.send(inHeaders, secret, "", headers...)
		}
	}
	for _, secret := range []string{token, password, pepper, importedKey} {
		c.send(underItsName, secret, "")
	}
	for _, secret := range []string{chosenKey, importedKey} {
		c.send(inPassing, secret, adminkeys.Secret(secret))
	}
	c.send([]string{`rest POST /keys/leaked {"key":"<secret>"}`}, importedKey, "")
	c.send([]string{`rest POST /admin/users {"name":"<secret>"}`, "console POST /new/user name=<secret>&email=none"}, decoy, "")
	c.send([]string{"rest GET /whoami"}, decoy, c.agent, "User-Agent")

	if err := kw.Flush(ctx); err != nil {
		t.Fatal(err)
	}
	last := must(kw.Audit.Checkpoint(ctx, kw.Host)).Hash
	for deadline := time.Now().Add(time.Minute); bytes.Count(sink.bytes(), []byte(last)) < 2 || !bytes.Contains(logs.bytes(), []byte(last)); {
		if time.Now().After(deadline) {
			t.Fatal("the sinks did not get the whole log")
		}
		time.Sleep(10 * time.Millisecond)
	}
	metrics := fmt.Append(nil, must(registry.Gather()))
	if err := kw.Close(ctx); err != nil {
		t.Fatal(err)
	}
	for place, content := range map[string][]byte{
		"the database": db.dump(), "the sinks": sink.bytes(), "the request sink": requests.bytes(),
		"the log": logs.bytes(), "the metrics": metrics, "the errors": c.errors,
	} {
		if len(find(content, decoy)) == 0 {
			t.Errorf("the decoy is not in %s, so the search proves nothing there", place)
		}
		for secret, name := range c.secrets {
			for _, around := range find(content, secret) {
				t.Errorf("%s is in %s: %q", name, place, around)
			}
		}
	}
}
