package surfacetest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"html"
	"log/slog"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/audit"
)

const (
	home = adminkeys.DefaultTenant
	away = "elsewhere"
)

// A cast is a set of callers.
type cast uint

const (
	super cast = 1 << iota
	ops
	viewer
	user
	scanner
	collector
	runner
	agent
	restricted
	tuner    // an agent with agent:write, which no type of agent has by itself
	outsider // a super admin of another tenant
	nobody

	operators = super | ops
	readers   = super | ops | viewer
	admins    = readers | outsider
	anyKey    = nobody - 1
	anyone    = anyKey | nobody
)

func (c cast) has(one cast) bool { return c&one != 0 }

var callers = []struct {
	cast
	name string // also the role, where there is one
}{
	{super, "super_admin"}, {ops, "ops_admin"}, {viewer, "viewer"}, {user, "user"}, {scanner, "scanner"}, {collector, "collector"},
	{runner, "runner"}, {agent, "agent"}, {restricted, "restricted"}, {tuner, "tuner"}, {outsider, "outsider"}, {nobody, "nobody"},
}

// An effect says what a success leaves in the audit log.
type effect int

const (
	read    effect = iota // an event for an admin key; others are only counted
	change                // an event
	public                // an event that owes nothing to any key presented
	keyless               // nothing
)

// A row is one thing to do, who may do it, and every way to ask for it.
// Whoever it does not mention is forbidden, or unauthenticated if nobody.
type row struct {
	method, action string
	effect         effect
	allowed        cast
	// walled says that the record is the default tenant's, so the outsider does not find it.
	walled bool
	// unlisted see a list of their own that lacks the record, so they do not find it either.
	unlisted cast
	// shows is in the answer of the default tenant's admins, and of no one else.
	shows string
	// tenant is the event's on success, if not the caller's.
	tenant string
	// derived has the callers present derived keys.
	derived bool

	args string // of the Go method, as viaGo takes them
	// calls each start with a key of surfaces.
	calls []string
}

// A surface is a way to reach the service.
type surface struct {
	name string
	send func(*client, string) answer
}

var surfaces = map[string][]surface{
	"go":      {{"Go", (*client).viaGo}},
	"rest":    {{"REST", (*client).viaREST}},
	"http":    {{"HTTP", (*client).viaHTTP}},
	"rpc":     {{"JSON-RPC", (*client).viaJSONRPC}, {"bus", (*client).viaBus}},
	"nexus":   {{"Nexus", (*client).viaNexus}, {"JSON-RPC", (*client).viaJSONRPC}},
	"console": {{"console", (*client).viaConsole}},
	"door":    {{"console", (*client).viaConsole}}, // its pages that need no sign-in
}

func (r row) allCalls() []string {
	if r.method == "" {
		return r.calls
	}
	return append([]string{"go " + r.method + " " + r.args}, r.calls...)
}

// configFor returns the configuration of a service on which a row can succeed.
func configFor(r row) adminkeys.Config {
	return adminkeys.Config{PublicURL: "https://keys.example.com", Mail: adminkeys.MailConfig{Mailer: stalledMailer{}}, Audit: auditFor(r), MaintenanceInterval: -1, Plans: plans}
}

func TestAccessMatrix(t *testing.T) {
	for _, r := range table {
		t.Run(cmp.Or(r.method, r.action), func(t *testing.T) {
			t.Parallel()
			for _, call := range r.allCalls() {
				kind, request, _ := strings.Cut(call, " ")
				for _, via := range surfaces[kind] {
					t.Run(via.name, func(t *testing.T) {
						s := newSite(adminkeystest.New(t, configFor(r)), slog.New(slog.NewTextHandler(t.Output(), nil)))
						s.RoleKey(adminkeys.RoleSuperAdmin) // so that no caller is the last one
						must(s.Tenants.Create(t.Context(), s.Host, adminkeys.NewTenant{ID: away}))
						for _, who := range callers {
							c := &trial{row: r, who: who.cast, kind: kind, label: request + " as " + who.name}
							c.enter(s.client(t, ""), who.name)
							c.run(via, request)
						}
					})
				}
			}
		})
	}
}

// A trial is one row, on one surface, by one caller.
type trial struct {
	row
	records
	who           cast
	kind, label   string
	actor, within string // the caller's id and tenant
}

// enter makes the caller, whom texts know as <me>.
func (c *trial) enter(cl *client, role string) {
	var keyID string
	c.within = home
	switch ctx := cl.t.Context(); c.who {
	case super, ops, viewer, outsider:
		if c.who == outsider {
			role, c.within = adminkeys.RoleSuperAdmin, away
		}
		a := must(cl.Admins.Create(ctx, cl.Host, adminkeys.NewAdmin{Email: newName() + "@example.com", Role: role, TenantID: c.within}))
		c.actor, keyID, cl.key = a.ID, a.KeyID, a.APIKey
	case user, restricted:
		k := cl.RoleKey(role)
		c.actor, keyID, cl.key = k.PrincipalID, k.ID, k.APIKey
	case nobody:
	default:
		in := adminkeys.NewAgent{Name: newName(), Type: role}
		if c.who == tuner {
			in.Type, in.Scopes = adminkeys.RoleAgent, []string{"agent:write"}
		}
		a := must(cl.Agents.Create(ctx, cl.Host, in))
		c.actor, keyID, cl.key = a.ID, a.KeyID, a.APIKey
	}
	c.records = records{cl, map[string]string{
		"me": cmp.Or(c.actor, "none"), "me.key": cmp.Or(keyID, "none"), "me.secret": cmp.Or(cl.key.Reveal(), "none"),
	}}
	switch {
	case c.kind == "console" && admins.has(c.who):
		cl.signIn()
	case c.derived && c.who != nobody:
		cl.key = must(cl.Keys.Derive(cl.t.Context(), cl.Caller(cl.key), adminkeys.Derivation{})).APIKey
	}
	if c.kind == "go" && c.who != nobody {
		cl.caller = cl.Caller(cl.key)
	}
}

func (c *trial) errorf(format string, args ...any) {
	c.t.Helper()
	c.t.Errorf("%s: %s", c.label, fmt.Sprintf(format, args...))
}

func (c *trial) verdict() adminkeys.Code {
	switch {
	case c.kind == "console" && !admins.has(c.who):
		return toSignIn
	case c.allowed.has(c.who) && (c.kind != "nexus" || admins.has(c.who)): // Nexus has no self: forms
		return ""
	case c.who == nobody:
		return adminkeys.ErrUnauthenticated
	case c.walled && c.who == outsider, c.unlisted.has(c.who):
		return adminkeys.ErrNotFound
	}
	return adminkeys.ErrForbidden
}

func (c *trial) run(via surface, request string) {
	want, shown := c.verdict(), c.fill(c.shows)
	if request = c.fill(request); c.kind == "console" && strings.HasPrefix(request, "POST ") {
		request = c.openForm(request, want)
	}
	before := must(c.Audit.Checkpoint(c.t.Context(), c.Host))
	got := via.send(c.client, request)
	if got.code != want {
		c.errorf("the answer is %q, want %q: %.300s", got.code, want, gist(got.text))
		return
	}
	if sees := want == "" && readers.has(c.who); shown != "" && want == "" && strings.Contains(got.text, shown) != sees {
		c.errorf("the answer shows %s: %t, want %t", c.shows, !sees, sees)
	}

	var events []entry
	for _, e := range must(c.Audit.List(c.t.Context(), c.Host, adminkeys.EventQuery{PerPage: 5})).Data {
		if e.Seq > before.Seq && e.ActorName != "keyward" { // notices are the service's own
			events = append(events, entry{e.Action, e.Outcome, e.ActorID, e.TenantID})
		}
	}
	if wanted := c.trail(want, events); !slices.Equal(events, wanted) {
		c.errorf("the events are %+v, want %+v", events, wanted)
	}
}

var (
	rememberedField = regexp.MustCompile(`name="(was\.[^"]+)" value="([^"]*)"`)
	pageMain        = regexp.MustCompile(`(?s)<main.*`)
	markup          = regexp.MustCompile(`<[^>]*>|\s+`)
)

// gist drops what surrounds the words of a page.
func gist(text string) string {
	return strings.Join(strings.Fields(markup.ReplaceAllString(cmp.Or(pageMain.FindString(text), text), " ")), " ")
}

// openForm gets a form as a browser would before it posts, and adds to the
// request what the form remembers of the fields being set.
func (c *trial) openForm(request string, want adminkeys.Code) string {
	path, body, _ := strings.Cut(strings.TrimPrefix(request, "POST "), " ")
	page := c.viaConsole("GET " + path)
	// Some forms ask their question without looking at the record or the tenant.
	if page.code != want && c.who != outsider {
		c.errorf("the form's page is %q, want %q", page.code, want)
	}
	form := must(url.ParseQuery(body))
	for _, field := range rememberedField.FindAllStringSubmatch(page.text, -1) {
		if form.Has(strings.TrimPrefix(field[1], "was.")) {
			form.Set(field[1], html.UnescapeString(field[2]))
		}
	}
	return "POST " + path + " " + form.Encode()
}

// An entry is the part of an event that the matrix checks.
type entry struct {
	Action        string
	Outcome       audit.Outcome
	Actor, Tenant string
}

// trail returns the events that the trial must leave.
func (c *trial) trail(verdict adminkeys.Code, got []entry) []entry {
	e := entry{c.action, audit.Success, c.actor, c.within}
	switch verdict {
	case "":
		e.Tenant = cmp.Or(c.fill(c.tenant), e.Tenant)
		switch {
		case c.effect == keyless, c.effect == read && !admins.has(c.who), c.effect == change && c.who == nobody:
			return nil
		case c.method == "Admins.Bootstrap", c.method == "Keys.ReportLeaked":
			e.Actor, e.Tenant = "", home
		case c.effect == public:
			// The actor is whoever the token or the signature stands for.
			if e.Actor, e.Tenant = "someone else", home; len(got) == 1 && got[0].Actor != "" && got[0].Actor != c.actor {
				e.Actor = got[0].Actor
			}
		}
	case toSignIn:
		if c.who == nobody {
			return nil // a browser with no cookie has not tried to authenticate
		}
		e.Action, e.Outcome = "auth.denied", audit.Denied
	case adminkeys.ErrUnauthenticated:
		if e.Outcome = audit.Failure; c.kind != "go" {
			e.Action = "auth.failure"
		}
	case adminkeys.ErrForbidden:
		if e.Outcome = audit.Denied; c.kind == "door" {
			e.Action = "auth.denied"
		}
		// A URL names the tenant before the permission is checked, and a platform admin sees that tenant.
		if c.tenant == "<tenant>" && c.kind != "go" && admins.has(c.who) && c.within == home {
			e.Tenant = c.fill(c.tenant)
		}
	default:
		if c.effect == read && !admins.has(c.who) {
			return nil
		}
		// A form reads its record first, and gets no further.
		if e.Outcome = audit.Failure; c.kind == "console" && len(got) == 1 && strings.HasSuffix(got[0].Action, ".get") {
			e.Action = got[0].Action
		}
	}
	return []entry{e}
}

func TestMatrixMissesNothing(t *testing.T) {
	asked := map[string]bool{}
	for _, r := range table {
		for _, call := range r.allCalls() {
			words := strings.Fields(call)
			if surfaces[words[0]] == nil {
				t.Errorf("%s: there is no such surface", call)
			}
			if words[0] == "rest" {
				path, _, _ := strings.Cut(words[2], "?")
				words[1] += " " + placeholder.ReplaceAllString(path, "{}")
			}
			asked[strings.Replace(words[0], "nexus", "rpc", 1)+" "+words[1]] = true
		}
	}

	var offered []string
	for _, op := range gate.All {
		offered = append(offered, "go "+op.Method)
	}
	for _, method := range rpc.Methods() {
		offered = append(offered, "rpc "+method)
	}
	var document struct {
		Paths map[string]map[string]json.RawMessage
	}
	served := newSite(adminkeystest.New(t, adminkeys.Config{}), nil).client(t, "").http("/api/v1", "GET /openapi.json")
	if err := json.Unmarshal(served.Body.Bytes(), &document); err != nil || len(document.Paths) == 0 {
		t.Fatalf("the OpenAPI document has no paths: %v", err)
	}
	parameter := regexp.MustCompile(`\{\w+\}`)
	for path, methods := range document.Paths {
		for method := range methods {
			offered = append(offered, "rest "+strings.ToUpper(method)+" "+parameter.ReplaceAllString(strings.TrimPrefix(path, "/api/v1"), "{}"))
		}
	}
	for _, call := range offered {
		if !asked[call] {
			t.Errorf("the table has no row for %s", call)
		}
	}
}
