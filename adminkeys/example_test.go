package adminkeys_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store/memstore"
)

func orExit[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// start returns a service that knows two permissions and two plans.
func start(ctx context.Context) *adminkeys.Service {
	return orExit(adminkeys.New(ctx, memstore.New(), adminkeys.Config{
		Permissions: []string{"reports:read", "reports:write"},
		Plans: map[string]adminkeys.Plan{
			"free": {Permissions: []string{"reports:read"}, Allowance: &adminkeys.PlanAllowance{Amount: 100}},
			"pro":  {Permissions: []string{"reports:*"}, Allowance: &adminkeys.PlanAllowance{Amount: 10_000}},
		},
	}))
}

// signUp makes the customer cus_42 on the free plan, and returns a key of theirs.
func signUp(ctx context.Context, svc *adminkeys.Service) adminkeys.IssuedKey {
	host := adminkeys.Host("signup")
	user := orExit(svc.Users.Ensure(ctx, host, "cus_42", adminkeys.UserUpdate{Email: new("ada@example.com"), Plan: new("free")}))
	return orExit(svc.Keys.Create(ctx, host, adminkeys.NewKey{PrincipalID: user.ID, Name: "laptop", Scopes: []string{"*"}}))
}

// Give a customer a key, check a request, and revoke the key.
func Example() {
	ctx := context.Background()
	svc := orExit(adminkeys.New(ctx, memstore.New(), adminkeys.Config{
		Permissions: []string{"reports:read", "reports:write"},
		Roles:       []rbac.Role{{Name: "analyst", Permissions: []string{"reports:*"}}},
	}))
	defer svc.Close(ctx)

	host := adminkeys.Host("signup")
	user := orExit(svc.Users.Create(ctx, host, adminkeys.NewUser{Email: "billing@example.com", Roles: []string{"analyst"}}))
	key := orExit(svc.Keys.Create(ctx, host, adminkeys.NewKey{PrincipalID: user.ID, Name: "dashboard", Scopes: []string{"reports:read"}}))

	try := func(permission string) {
		caller, err := svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{All: []string{permission}})
		fmt.Printf("%s: %q, %v\n", permission, caller.Email(), err)
	}
	try("reports:read")
	try("reports:write")
	orExit(svc.Keys.Revoke(ctx, host, key.ID, "no longer needed"))
	try("reports:read")
	// Output:
	// reports:read: "billing@example.com", <nil>
	// reports:write: "", this needs the permission reports:write
	// reports:read: "", the credential is missing or not valid: revoked
}

// A host with its own login acts for a principal, under that principal's rights.
func ExampleService_CallerFor() {
	ctx := context.Background()
	svc := orExit(adminkeys.New(ctx, memstore.New(), adminkeys.Config{}))
	defer svc.Close(ctx)
	user := orExit(svc.Users.Create(ctx, adminkeys.Host("signup"), adminkeys.NewUser{Email: "billing@example.com"}))

	caller := orExit(svc.CallerFor(ctx, adminkeys.HostLogin{PrincipalID: user.ID}))
	key := orExit(svc.Keys.Create(ctx, caller, adminkeys.NewKey{Name: "laptop", Scopes: []string{"*"}}))
	fmt.Println(key.Name, key.APIKey)

	_, err := svc.Admins.List(ctx, caller, adminkeys.PrincipalQuery{})
	fmt.Println(errors.Is(err, adminkeys.ErrForbidden), adminkeys.AsError(err).RequiredPermission)
	// Output:
	// laptop [REDACTED]
	// true admin:list
}

func ExampleKeys_Rotate() {
	ctx := context.Background()
	svc := orExit(adminkeys.New(ctx, memstore.New(), adminkeys.Config{}))
	defer svc.Close(ctx)
	host := adminkeys.Host("deploy")
	agent := orExit(svc.Agents.Create(ctx, host, adminkeys.NewAgent{Name: "scanner-1", Type: "scanner"}))

	successor := orExit(svc.Keys.Rotate(ctx, host, agent.KeyID, adminkeys.Rotation{GraceSeconds: new(int64(3600))}))
	for _, key := range []adminkeys.Secret{agent.APIKey, successor.APIKey} {
		fmt.Println(orExit(svc.Verify(ctx, key, adminkeys.Origin{}, adminkeys.Policy{})).Name())
	}
	// Output:
	// scanner-1
	// scanner-1
}

// Begin serves a transport that has no middleware, such as a queue, and records how each message ended.
func ExampleService_Begin() {
	ctx := context.Background()
	svc := orExit(adminkeys.New(ctx, memstore.New(), adminkeys.Config{}))
	defer svc.Close(ctx)
	host := adminkeys.Host("deploy")
	agent := orExit(svc.Agents.Create(ctx, host, adminkeys.NewAgent{Name: "scanner-1", Type: "scanner"}))

	policy := adminkeys.Policy{All: []string{"ingest:write"}, Action: "scan.submit"}
	_, trail, err := svc.Begin(ctx, agent.APIKey, adminkeys.Origin{Path: "scans"}, policy)
	if err != nil {
		fmt.Println(err)
		return
	}
	trail.End(202, []byte(`{"target":"db","password":"hunter2"}`))

	query := adminkeys.EventQuery{Action: "scan.submit"}
	event := orExit(svc.Audit.List(ctx, host, query)).Data[0]
	fmt.Println(event.ActorName, event.Outcome, string(event.RequestBody))
	// Output: scanner-1 success {"target":"db","password":"[REDACTED]"}
}

func ExampleNew() {
	ctx := context.Background()
	// For keys that outlive the process, use sqlite.Open or postgres.Open.
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{Permissions: []string{"reports:read"}})
	if err != nil {
		fmt.Println(err)
		return
	}
	defer svc.Close(ctx)

	fmt.Println("has an admin:", orExit(svc.HasAdmin(ctx)))
	// Output: has an admin: false
}

// A misspelt permission is found before the service starts.
func ExampleConfig() {
	cfg := adminkeys.Config{
		KeyPrefix:   "acme",
		Permissions: []string{"reports:read", "reports:write"},
		Roles:       []rbac.Role{{Name: "analyst", Permissions: []string{"reports:raed"}}},
	}
	fmt.Println(cfg.Validate())
	// Output: Config.Roles: role "analyst": unknown permission "reports:raed"; did you mean "reports:read"?
}

// With FirstOnly, a host can call Bootstrap at every start.
func ExampleAdmins_Bootstrap() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)

	for range 2 {
		admin, err := svc.Admins.Bootstrap(ctx, adminkeys.Bootstrap{Email: "ops@example.com", FirstOnly: true})
		switch {
		case errors.Is(err, adminkeys.ErrConflict):
			fmt.Println("there is an admin already")
		case err != nil:
			fmt.Println(err)
		default:
			fmt.Println("the first admin's key starts with", admin.APIKey.Reveal()[:14])
		}
	}
	// Output:
	// the first admin's key starts with kw_admin_live_
	// there is an admin already
}

func ExampleService_Ready() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)

	readyz := func(w http.ResponseWriter, _ *http.Request) {
		if svc.Ready() != nil {
			w.WriteHeader(http.StatusServiceUnavailable)
		}
	}
	w := httptest.NewRecorder()
	readyz(w, httptest.NewRequest(http.MethodGet, "/readyz", nil))
	fmt.Println(w.Code)
	// Output: 200
}

// Usage is counted in memory, and Close writes it to the store.
func ExampleService_Close() {
	ctx := context.Background()
	db, host := memstore.New(), adminkeys.Host("deploy")
	svc := orExit(adminkeys.New(ctx, db, adminkeys.Config{}))
	agent := orExit(svc.Agents.Create(ctx, host, adminkeys.NewAgent{Name: "scanner-1"}))
	orExit(svc.Verify(ctx, agent.APIKey, adminkeys.Origin{}, adminkeys.Policy{}))
	if err := svc.Close(ctx); err != nil {
		fmt.Println(err)
	}

	restarted := orExit(adminkeys.New(ctx, db, adminkeys.Config{}))
	defer restarted.Close(ctx)
	fmt.Println("uses:", orExit(restarted.Keys.Get(ctx, host, agent.KeyID)).UseCount)
	// Output: uses: 1
}

func ExampleService_Verify() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	origin := adminkeys.Origin{Addr: netip.MustParseAddr("203.0.113.7")} // for lockout, and for the audit log
	for _, presented := range []adminkeys.Secret{key.APIKey, "a guess"} {
		caller, err := svc.Verify(ctx, presented, origin, adminkeys.Policy{All: []string{"reports:read"}})
		if err != nil {
			fmt.Println("refused with", adminkeys.AsError(err).Code.HTTPStatus())
			continue
		}
		fmt.Println("welcome,", caller.Email())
	}
	// Output:
	// welcome, ada@example.com
	// refused with 401
}

func ExamplePolicy() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	admits := func(policy adminkeys.Policy) bool {
		_, err := svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, policy)
		return err == nil
	}
	// The key's owner can read but not write, and has 100 credits.
	fmt.Println("both:", admits(adminkeys.Policy{All: []string{"reports:read", "reports:write"}}))
	fmt.Println("either:", admits(adminkeys.Policy{Any: []string{"reports:read", "reports:write"}}))
	fmt.Println("500 credits:", admits(adminkeys.Policy{Credits: 500}))
	// Output:
	// both: false
	// either: true
	// 500 credits: false
}

// In a handler behind the middleware, httpauth.Caller(r.Context()) returns the Caller.
func ExampleCaller() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	caller := orExit(svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{}))
	fmt.Println(caller.ExternalID(), caller.Plan(), caller.TenantID())
	fmt.Println(caller.Can("reports:read"), caller.Can("reports:write"))
	// Output:
	// cus_42 free default
	// true false
}

func ExampleAsError() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	_, err := svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{All: []string{"reports:write"}})
	fmt.Println(errors.Is(err, adminkeys.ErrForbidden))

	refusal := adminkeys.AsError(err)
	fmt.Println(refusal.Code.HTTPStatus(), refusal.Message) // Message is safe to show to the client
	// Output:
	// true
	// 403 this needs the permission reports:write
}

// A host caller holds every permission, and the audit log shows the name that you give it.
func ExampleHost() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)

	host := adminkeys.Host("signup")
	orExit(svc.Users.Create(ctx, host, adminkeys.NewUser{Email: "ada@example.com"}))

	query := adminkeys.EventQuery{Action: "user.create"}
	fmt.Println("created by", orExit(svc.Audit.List(ctx, host, query)).Data[0].ActorName)
	// Output: created by signup
}

func ExampleUsers_Create() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)

	host, ada := adminkeys.Host("signup"), adminkeys.NewUser{Email: "ada@example.com", Grants: []string{"reports:read"}}
	user := orExit(svc.Users.Create(ctx, host, ada))
	fmt.Println(user.Email, user.Roles, user.Grants)

	_, err := svc.Users.Create(ctx, host, ada)
	fmt.Println("taken:", errors.Is(err, adminkeys.ErrConflict))
	// Output:
	// ada@example.com [user] [reports:read]
	// taken: true
}

// The user may read and write, but the key's scopes let it only read.
func ExampleKeys_Create() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)

	host := adminkeys.Host("signup")
	user := orExit(svc.Users.Create(ctx, host, adminkeys.NewUser{Email: "ada@example.com", Grants: []string{"reports:*"}}))
	key := orExit(svc.Keys.Create(ctx, host, adminkeys.NewKey{
		PrincipalID: user.ID, Name: "dashboard", Scopes: []string{"reports:read"}, ExpiresDays: new(90),
	}))

	// Show key.APIKey.Reveal() to the user now. Keyward keeps only its hash.
	caller := orExit(svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{}))
	fmt.Println(caller.Can("reports:read"), caller.Can("reports:write"))
	// Output: true false
}

func ExampleSecret() {
	key := adminkeys.Secret("kw_live_example")
	fmt.Println(key)
	fmt.Println(string(orExit(json.Marshal(key))))
	fmt.Println(key.Reveal())
	// Output:
	// [REDACTED]
	// "[REDACTED]"
	// kw_live_example
}

func ExampleKeys_List() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	query := adminkeys.KeyQuery{PrincipalID: key.PrincipalID}
	for {
		page := orExit(svc.Keys.List(ctx, adminkeys.Host("support"), query))
		for _, k := range page.Data {
			fmt.Println(k.Name, k.Status)
		}
		if query.Cursor = page.NextCursor; query.Cursor == "" {
			break
		}
	}
	// Output: laptop active
}

func ExampleTokens_Create() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)

	token := orExit(svc.Tokens.Create(ctx, adminkeys.Host("deploy"), adminkeys.NewToken{AgentType: "runner", MaxUses: new(2)}))

	// An agent sends this request over HTTP, with package agentclient. It has no key yet.
	for _, name := range []string{"runner-1", "runner-2", "runner-3"} {
		_, err := svc.Agents.Register(ctx, adminkeys.Caller{}, adminkeys.Registration{Token: token.Secret, Name: name})
		fmt.Println(name, "registered:", err == nil)
	}
	// Output:
	// runner-1 registered: true
	// runner-2 registered: true
	// runner-3 registered: false
}

func ExamplePlan() {
	ctx := context.Background()
	svc := orExit(adminkeys.New(ctx, memstore.New(), adminkeys.Config{
		Permissions: []string{"reports:read"},
		Plans: map[string]adminkeys.Plan{"free": {
			Permissions: []string{"reports:read"},
			RateLimits:  ratelimit.Tier{{Limit: 60, Period: time.Minute}},
			Allowance:   &adminkeys.PlanAllowance{Amount: 2}, // credits a month
			MaxKeys:     1,
		}},
	}))
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	for range 3 {
		_, err := svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{All: []string{"reports:read"}})
		fmt.Println("out of credits:", errors.Is(err, adminkeys.ErrOutOfCredits))
	}
	// Output:
	// out of credits: false
	// out of credits: false
	// out of credits: true
}

// The same call signs a customer up and changes their plan.
func ExampleUsers_Ensure() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)

	host := adminkeys.Host("billing")
	signedUp := orExit(svc.Users.Ensure(ctx, host, "cus_42", adminkeys.UserUpdate{Email: new("ada@example.com"), Plan: new("free")}))
	upgraded := orExit(svc.Users.Ensure(ctx, host, "cus_42", adminkeys.UserUpdate{Plan: new("pro")}))
	fmt.Println(upgraded.ID == signedUp.ID, upgraded.Email, upgraded.Plan)
	// Output: true ada@example.com pro
}

// A request spends an estimate, and Charge replaces the estimate with the real cost.
func ExampleService_Charge() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	used := func() int64 {
		return orExit(svc.Principals.Allowance(ctx, adminkeys.Host("billing"), key.PrincipalID)).Used
	}
	caller := orExit(svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Credits: 50}))
	fmt.Println("estimate:", used())

	if err := svc.Charge(ctx, caller, 12); err != nil {
		fmt.Println(err)
	}
	fmt.Println("real cost:", used())
	// Output:
	// estimate: 50
	// real cost: 12
}

// The plan gives 100 credits. A payment's webhook that arrives twice adds its 500 only once.
func ExamplePrincipals_TopUp() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	for range 2 {
		payment := adminkeys.TopUp{Amount: 500, IdempotencyKey: "pay_123"}
		fmt.Println(orExit(svc.Principals.TopUp(ctx, adminkeys.Host("billing"), key.PrincipalID, payment)).Remaining)
	}
	// Output:
	// 600
	// 600
}

func ExampleSystem_Billing() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	orExit(svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Credits: 30}))

	period := adminkeys.Period{From: time.Now().AddDate(0, -1, 0), To: time.Now()}
	for _, row := range orExit(svc.System.Billing(ctx, adminkeys.Host("billing"), adminkeys.BillingQuery{Period: period})).Data {
		fmt.Println(row.ExternalID, row.Plan, row.Credits)
	}
	// Output: cus_42 free 30
}

func ExampleKeys_Revoke() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	orExit(svc.Keys.Revoke(ctx, adminkeys.Host("support"), key.ID, "the laptop was lost"))

	// This node refuses the key at once. To wait until every node does, call svc.Settle.
	_, err := svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{})
	fmt.Println(errors.Is(err, adminkeys.ErrUnauthenticated))
	// Output: true
}

// A thief uses a stolen key to make a spare. RevokeTrail stops both.
func ExampleKeys_RevokeTrail() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	thief := orExit(svc.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{}))
	spare := orExit(svc.Keys.Create(ctx, thief, adminkeys.NewKey{Name: "spare", Scopes: []string{"*"}}))

	orExit(svc.Keys.RevokeTrail(ctx, adminkeys.Host("support"), key.ID, adminkeys.KeyTrailRevocation{Reason: "stolen"}))
	for _, secret := range []adminkeys.Secret{key.APIKey, spare.APIKey} {
		_, err := svc.Verify(ctx, secret, adminkeys.Origin{}, adminkeys.Policy{})
		fmt.Println(adminkeys.AsError(err).Reason)
	}
	// Output:
	// revoked
	// revoked
}

// A key's history, newest first.
func ExampleAudit_List() {
	ctx := context.Background()
	svc := start(ctx)
	defer svc.Close(ctx)
	key := signUp(ctx, svc)

	host := adminkeys.Host("support")
	orExit(svc.Keys.Revoke(ctx, host, key.ID, "the laptop was lost"))

	query := adminkeys.EventQuery{ResourceID: key.ID}
	for _, event := range orExit(svc.Audit.List(ctx, host, query)).Data {
		fmt.Println(event.Action, "by", event.ActorName)
	}
	// Output:
	// key.revoke by support
	// key.create by signup
}
