package adminkeys_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store/memstore"
)

func orExit[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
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

	query := adminkeys.EventQuery{EventFilter: adminkeys.EventFilter{Action: "scan.submit"}}
	event := orExit(svc.Audit.List(ctx, host, query)).Data[0]
	fmt.Println(event.ActorName, event.Outcome, string(event.RequestBody))
	// Output: scanner-1 success {"target":"db","password":"[REDACTED]"}
}
